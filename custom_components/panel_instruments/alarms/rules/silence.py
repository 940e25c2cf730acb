"""The watches for an instrument that doesn't answer, and for a line on which none does."""

from collections.abc import Collection
from dataclasses import dataclass
from math import inf
from typing import NamedTuple

# A port can be late at start-up, such as an ESPHome proxy's.
_START_UP_GRACE = 30
# How long a silent instrument waits for the others to show whether the whole line is out.
_LONGEST_DOUBT = 60
# Instruments that fall silent together are found out one time-out after another. The first waits
# this long at most for the rest, so that they make one message.
_LONGEST_GATHERING = 20
# A poll's three tries take about this long. If it fails later, it was waiting for the line.
_TIME_TO_FAIL = 5


@dataclass(slots=True)
class _Outage:
    since: float
    # How long after `since` the poll failed. On a full line that can take half a minute.
    found_after: float = 0
    # None until a poll has failed.
    last_failure: float | None = None
    is_port_lost: bool = False
    is_start_up: bool = False

    @property
    def found_at(self) -> float:
        return self.since + self.found_after

    def has_lasted_until(self, due: float, now: float) -> bool:
        # A silent instrument is polled ever less often, so it may be back without our knowing.
        # Only a failure in the second half of the time shows that the outage wasn't a short one.
        return now >= due and (self.last_failure or self.since) >= (self.since + due) / 2


class Verdict(NamedTuple):
    """What to do about a line's silent instruments."""

    silent: list[str]
    is_line_down: bool = False
    # Instruments to poll now, since the verdict waits for their answer or silence.
    to_poll: tuple[str, ...] = ()


class LineSilence:
    """Follows the polls of one line's instruments. Times are from any steady clock."""

    def __init__(self) -> None:
        """Start with no instrument."""
        # How long each may be silent. None if it isn't watched.
        self._delays: dict[str, float | None] = {}
        self._outages: dict[str, _Outage] = {}
        self._answers: dict[str, float] = {}

    def is_undecided(self, already_silent: Collection[str]) -> bool:
        """Tell whether time alone could change the verdict."""
        return any(self._delays[i] and i not in already_silent for i in self._outages)

    def expect(self, instrument: str, delay: float | None, now: float) -> None:
        """Take note of an instrument that is being polled, or of its new delay."""
        if instrument not in self._delays:
            self._outages[instrument] = _Outage(now, is_start_up=True)
        self._delays[instrument] = delay

    def forget(self, instrument: str) -> None:
        """Drop an instrument that is no longer polled."""
        self._delays.pop(instrument, None)
        self._answers.pop(instrument, None)
        self._outages.pop(instrument, None)

    def answered(self, instrument: str, now: float) -> None:
        """Take note of a good poll."""
        self._answers[instrument] = now
        self._outages.pop(instrument, None)

    def failed(
        self, instrument: str, now: float, *, is_port_lost: bool, interval: float = inf
    ) -> None:
        """Take note of a poll that failed. It was due one `interval` after the last answer."""
        since = min(now, self._answers.get(instrument, now) + interval + _TIME_TO_FAIL)
        outage = self._outages.setdefault(instrument, _Outage(since, now - since))
        outage.last_failure, outage.is_port_lost = now, is_port_lost

    def start_again(self, now: float) -> None:
        """Give every instrument its full delay again, since a line returns one poll at a time."""
        self._outages = {instrument: _Outage(now) for instrument in self._outages}

    def judge(self, already_silent: Collection[str], now: float) -> Verdict:
        """Tell which instruments have newly been silent for too long, or that the line has."""
        due = {
            instrument: outage.since + max(delay, _START_UP_GRACE * outage.is_start_up)
            for instrument, outage in self._outages.items()
            if (delay := self._delays[instrument]) and instrument not in already_silent
        }
        overdue = [i for i, time in due.items() if self._outages[i].has_lasted_until(time, now)]
        unproven = tuple(i for i, time in due.items() if time <= now and i not in overdue)
        if not overdue:
            return Verdict([], to_poll=unproven)
        first_due = min(due[instrument] for instrument in overdue)
        # Another instrument's answer during an outage shows that the line isn't its cause.
        last_answer = max(self._answers.values(), default=-inf)
        alone = [i for i in overdue if self._outages[i].found_at < last_answer]
        if len(alone) == len(overdue):
            gathered_by = first_due + _LONGEST_GATHERING
            began = min(self._outages[instrument].since for instrument in overdue)
            is_gathering = now < gathered_by and any(
                time < gathered_by and self._answers.get(i, -inf) <= began
                for i, time in due.items()
                if i not in overdue
            )
            return Verdict([] if is_gathering else alone, to_poll=unproven)
        failing = {i: o for i, o in self._outages.items() if o.last_failure is not None}
        unheard = tuple(instrument for instrument in self._delays if instrument not in failing)
        if unheard and now < first_due + _LONGEST_DOUBT:
            return Verdict(alone, to_poll=unheard)
        if len(self._delays) > 1 or any(outage.is_port_lost for outage in failing.values()):
            return Verdict(alone, is_line_down=True)
        return Verdict(overdue)
