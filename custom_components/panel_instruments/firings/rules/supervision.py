"""Follows a controller's firings: when each will end, how it ended, and its watches."""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass
from decimal import Decimal
import math
from typing import Any, NamedTuple

from ...devices.pcb1.firing import RUNNING_STATES, Status
from ...devices.pcb1.firing_plan import Position, corners, seconds_after
from .countdown import STALE_POLLS, STALE_SECONDS, Countdown
from .ending import Outcome, Progress, continues, end_time, outcome
from .overheating import MEMORY, OverheatWatch
from .power_cut import Outage
from .stall import StallLimits, StallWatch
from .trend import Trend

# The finish time that is shown moves only by this many seconds or more, by what step times count.
_END_HYSTERESIS = {1: 10.0, 60: 30.0}
# A wait is as good as over when the PV is within this many degrees of its band.
_NEAR_BAND = 5.0


@dataclass(frozen=True, slots=True)
class Limits:
    """What the user can adjust."""

    stall: StallLimits
    hold_seconds: float
    overheat_margin: float = 30

    @classmethod
    def of(cls, settings: Mapping[str, Any]) -> Limits:
        """Take them from an instrument's watch settings."""
        stall = StallLimits(
            settings["stall_lag"],
            settings["stall_rate"],
            settings["stall_minutes"] * 60,
            settings["wait_minutes"] * 60,
        )
        return cls(stall, settings["hold_minutes"] * 60, settings["overheat_margin"])


class Ending(NamedTuple):
    """How and when a firing ended, and the last sight of it."""

    outcome: Outcome
    time: float
    last: Progress


class News(NamedTuple):
    """What one reading brought."""

    ending: Ending | None = None
    began: bool = False
    after_outage: bool = False
    # The seconds of an outage that has proved to be a power cut.
    power_cut: float | None = None
    # A step was cut short, from here or at the panel.
    advanced: bool = False


class Supervision:
    """The rules for one controller. It is given each reading, and the time."""

    def __init__(
        self, progress: Progress | None = None, past: Iterable[tuple[float, float]] = ()
    ) -> None:
        """Carry on from before a restart, which counts as an outage. `past` are times and PVs."""
        self.progress = progress
        self.stall = StallWatch()
        self.overheating = OverheatWatch()
        self._outage: Outage | None = None
        self.end: float | None = None
        self.rate: Decimal | None = None
        self._trend = Trend()
        self._slope: float | None = None
        self._trend_unit = progress.unit if progress else None
        for time, pv in past:
            self._trend.add(time, pv, math.inf)
            self._trend.miss()
        self._in_outage = True
        self._countdown = Countdown()
        self._polls_since_command = self._unclear_polls = 0

    def lose_contact(self) -> None:
        """Note that the controller isn't being read."""
        self._in_outage = True
        self._trend.miss()
        self.end = self.rate = None

    def note_command(self, now: float | None, command: str) -> None:
        """Note that a command of ours is about to go out or, with no time, that it failed."""
        if self.progress and command == "stop":
            self.progress.stop_sent = now
        elif self.progress and command == "advance":
            self.progress.advance_sent = now
        self._polls_since_command = 0

    def is_paused(self, limits: Limits) -> bool:
        """Tell whether the program went to hold across an outage, or has been held for long."""
        last = self.progress
        if last is None or last.held_since is None:
            return False
        return last.held_by_outage or last.seen - last.held_since >= limits.hold_seconds

    def observe(self, now: float, status: Status, limits: Limits) -> News | None:
        """Take a reading. None means that it doesn't tell where the program stands."""
        is_running = status.state in RUNNING_STATES
        if status.state is None or (is_running and None in (status.position, status.remaining)):
            # For a moment that is no outage: the words of a start can come in two polls.
            self._unclear_polls += 1
            if self._unclear_polls > STALE_POLLS and self._seconds_unseen(now) > STALE_SECONDS:
                self.lose_contact()
            return None
        self._unclear_polls = 0
        outage, self._in_outage = self._in_outage, False
        ending = None
        last = self.progress
        if last and not (is_running and continues(last, now, status, after_outage=outage)):
            how = outcome(last, now, status, after_outage=outage)
            ending = Ending(how, end_time(last, now, how, after_outage=outage), last)
            self.progress = self.end = self._outage = None
            self.stall = StallWatch()
        elif last and outage:
            self._outage = self._outage or Outage(last, now, status)
        advanced = bool(self.progress and not outage and _was_advanced(self.progress, now, status))
        began = is_running and self.progress is None
        if began and status.position:
            self.progress = Progress(now, now, "running", status.unit, status.position, status.tick)
            self._trend.clear()
        if self.progress and status.position:
            self._follow_hold(self.progress, now, status, after_outage=outage and not began)
            self._expire_commands(self.progress, now, status.position)
            self._follow_end(self.progress, now, status, afresh=outage or began)
            self._note_position(self.progress, now, status)
        self._follow_pv(now, status, limits)
        return News(ending, began, outage, self._judge_outage(status, limits), advanced)

    def ahead(self, status: Status) -> list[tuple[float, float]]:
        """Give the setpoint's path from the last reading on, as (time, value)."""
        last = self.progress
        if not (last and status.plan and status.position) or status.setpoint is None:
            return []
        remaining = status.remaining or 0.0
        if last.left < math.inf:
            remaining = max(last.left - seconds_after(status.plan, status.position), 0.0)
        path = corners(status.plan, status.position, status.setpoint, remaining)
        return [(round(last.seen + seconds, 1), float(value)) for seconds, value in path]

    def _seconds_unseen(self, now: float) -> float:
        return now - self.progress.seen if self.progress else math.inf

    def _judge_outage(self, status: Status, limits: Limits) -> float | None:
        outage = self._outage
        if outage is None or (was_cut := outage.was_power_cut(status, limits.stall.lag)) is None:
            return None
        self._outage = None
        return outage.seconds if was_cut else None

    def _follow_pv(self, now: float, status: Status, limits: Limits) -> None:
        if status.pv is None:
            self._trend.miss()
            self.rate = None
            return
        if status.unit != self._trend_unit:
            self._trend_unit = status.unit
            self._trend.clear()
        if self._trend.add(now, float(status.pv), max(limits.stall.memory, MEMORY)):
            self._slope = self._trend.rate()
            if self.progress:
                self.stall.check(self.progress, status, self._trend, limits.stall)
            self.overheating.check(now, status, self._trend, limits.overheat_margin)
        # A kiln at rest shows 0 at once, without the minute that a slope takes.
        slope = self._slope if self.progress or self._trend.has_moved else 0.0
        # It is as fine as the PV. Adding 0 turns -0 into 0.
        self.rate = None if slope is None else Decimal(slope).quantize(status.pv) + 0

    def _follow_hold(
        self, last: Progress, now: float, status: Status, *, after_outage: bool
    ) -> None:
        if status.state != "hold":
            last.held_since, last.held_by_outage = None, False
        elif last.held_since is None:
            last.held_since, last.held_by_outage = now, after_outage

    def _expire_commands(self, last: Progress, now: float, position: Position) -> None:
        """Forget a command that should have shown by now: a broadcast can get lost."""
        self._polls_since_command += 1
        if self._polls_since_command > STALE_POLLS:
            if last.stop_sent is not None and now - last.stop_sent > STALE_SECONDS:
                last.stop_sent = None
            if last.advance_sent is not None and now - last.advance_sent > STALE_SECONDS:
                last.advance_sent = None
        if position != last.position:
            last.advance_sent = None

    def _follow_end(self, last: Progress, now: float, status: Status, *, afresh: bool) -> None:
        if afresh:
            self._countdown = Countdown()
        last.left = self._countdown.update(last, now, status)
        if status.plan is None or (end := now + last.left) == math.inf:
            self.end = None
        elif self.end is None or abs(end - self.end) >= _END_HYSTERESIS[status.tick]:
            self.end = end

    def _note_position(self, last: Progress, now: float, status: Status) -> None:
        last.seen, last.tick = now, status.tick
        last.step_left = None if status.remaining == math.inf else status.remaining
        last.pv = None if status.pv is None else float(status.pv)
        last.state, last.position = status.state or last.state, status.position or last.position
        if status.plan is None:
            return
        last.patterns = tuple(pattern.number for pattern in status.plan)
        last.is_last_step = not seconds_after(status.plan, last.position)
        last.pattern_repeats = status.plan[0].repeat > 0
        last.marks_end = status.marks_end
        last.awaited = None
        step = status.plan[0].steps[last.position.step - 1]
        if step.wait and (status.remaining or 0) <= last.margin:
            target, reach = float(step.setpoint), float(status.plan[0].wait_band) + _NEAR_BAND
            if status.pv is None or abs(float(status.pv) - target) > reach:
                last.awaited = target - reach, target + reach


def _was_advanced(last: Progress, now: float, status: Status) -> bool:
    """Tell whether the step changed on our command, or long before its time."""
    if status.position == last.position:
        return False
    if last.advance_sent is not None:
        return True
    left = math.inf if last.step_left is None else last.step_left
    return left - (now - last.seen) > 2 * last.tick + STALE_SECONDS
