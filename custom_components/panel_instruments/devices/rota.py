"""Spreads the reading of settings over the sweeps."""

import asyncio
from collections import Counter
from collections.abc import Awaitable, Callable, Hashable, Sequence
import math

from ..errors import LineError
from ..line import TRIES, Link

# Short enough that a change at the keypad shows within a minute.
_ROUND = 40.0
# On a line that can't keep its interval, settings get this much of the time that readings take.
_SHARE_WHEN_LATE = 0.06
# But a round takes no longer than this while a sweep is at most so many times its own readings.
_LONGEST_ROUND = 52.0
_ORDINARY_SWEEP = 22
# How many urgent reads a sweep makes when the line has no time to spare.
_URGENT_WHEN_LATE = 2
_GOLDEN_RATIO = (1 + math.sqrt(5)) / 2


def phase(link: Link) -> float:
    """Give a fraction that differs widely between neighbours, to keep them out of step."""
    converter = link.station.converter
    return (link.station.address + (converter.id if converter else 0)) * _GOLDEN_RATIO % 1


class Rota[K: Hashable]:
    """Reads everything once a round, oldest first. What was never read is urgent."""

    def __init__(self, *, may_lag: bool = False) -> None:
        """Start with everything urgent. It `may_lag` where changes are noticed in another way."""
        self._may_lag = may_lag
        self._read_at: dict[K, float] = {}
        self._failures: Counter[K] = Counter()
        # How many reads are owed.
        self._credit = 0.0
        self._last_run: float | None = None
        # The instrument's line time when the last run ended, and what a routine read takes.
        self._line_time = 0.0
        self._read_time = 0.0

    def expire(self) -> None:
        """Make everything urgent."""
        self._read_at.clear()

    async def run(
        self,
        link: Link,
        interval: float,
        until: float,
        chores: Callable[[], Sequence[K]],
        read: Callable[[Link, K], Awaitable[object]],
        lose: Callable[[K], object],
    ) -> None:
        """Do this sweep's share. `lose` is told of a chore that failed three times in a row."""
        clock = asyncio.get_running_loop().time
        pending = chores()
        self._read_at = {chore: self._read_at[chore] for chore in pending if chore in self._read_at}
        self._earn(link, len(pending), interval, until)
        done = 0
        while pending:
            chore = min(pending, key=lambda chore: self._read_at.get(chore, -math.inf))
            if self._credit >= 1:
                self._credit -= 1
            elif chore in self._read_at:
                return
            elif done >= _URGENT_WHEN_LATE:
                if clock() >= until:
                    return
                link.step_back()
            try:
                await read(link, chore)
            except LineError:
                self._line_time = link.counters.poll_time
                self._failures[chore] += 1
                if self._failures[chore] >= TRIES:
                    self._read_at[chore] = clock()
                    lose(chore)
                return
            took = link.counters.poll_time - self._line_time
            self._line_time += took
            # A first read is often repeated to confirm it, so it is no measure.
            if chore in self._read_at:
                self._read_time += (took - self._read_time) / (
                    len(pending) if self._read_time else 1
                )
            self._read_at[chore] = clock()
            del self._failures[chore]
            done += 1
            pending = chores()

    def _earn(self, link: Link, chores: int, interval: float, until: float) -> None:
        """Add the reads that the time since the last run calls for, or a late line can afford."""
        now = asyncio.get_running_loop().time()
        if self._last_run is None:
            # Neighbours start out of step: all reading a setting in one sweep would make it long.
            earned = phase(link)
        else:
            elapsed = now - self._last_run
            earned = chores * elapsed / _ROUND
            if now >= until and self._read_time:
                earned = min(earned, self._affordable(link, chores, elapsed))
        self._last_run, self._line_time = now, link.counters.poll_time
        owed, fraction = divmod(self._credit + earned, 1)
        most = max(_URGENT_WHEN_LATE, math.ceil(chores * interval / _ROUND))
        self._credit = min(owed, most) + fraction

    def _affordable(self, link: Link, chores: int, elapsed: float) -> float:
        readings_time = link.counters.poll_time - self._line_time
        share = _SHARE_WHEN_LATE * readings_time / self._read_time
        if self._may_lag or elapsed > _ORDINARY_SWEEP * readings_time:
            return share
        return max(share, chores * elapsed / _LONGEST_ROUND)
