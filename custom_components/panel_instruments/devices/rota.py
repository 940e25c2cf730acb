"""Spreads the reading of settings over the sweeps."""

import asyncio
from collections import Counter
from collections.abc import Awaitable, Callable, Hashable, Sequence
import math

from ..errors import LineError
from ..line import TRIES, Link
from ..line.allowance import LineUse, Need

# Short enough that a change at the keypad shows within a minute.
_ROUND = 40.0
# On a line that can't keep its interval, settings wait for the line's allowance. But a round
# takes no longer than this while a sweep is at most so many times the instrument's own readings.
_LONGEST_ROUND = 52.0
_ORDINARY_SWEEP = 22
# After so many reads, other instruments go first. On a late line, that ends the sweep.
_READS_IN_A_ROW = 2
_GOLDEN_RATIO = (1 + math.sqrt(5)) / 2


def phase(link: Link) -> float:
    """Give a fraction that differs widely between neighbours, to keep them out of step."""
    converter = link.station.converter
    return (link.station.address + (converter.id if converter else 0)) * _GOLDEN_RATIO % 1


class Rota[K: Hashable]:
    """Reads everything once a round, oldest first. What was never read is urgent."""

    def __init__(
        self, *, may_lag: bool = False, split: Callable[[K], Sequence[K]] = lambda chore: [chore]
    ) -> None:
        """Start with everything urgent. It `may_lag` where changes are noticed in another way.

        `split` gives the short reads that make up a chore, for a line with no time for a long one.
        """
        self._may_lag = may_lag
        self._split = split
        self._read_at: dict[K, float] = {}
        # How many parts have been read of a chore that was split.
        self._parts_read: dict[K, int] = {}
        self._failures: Counter[K] = Counter()
        # How many chores are due.
        self._reads_due = 0.0
        self._last_run: float | None = None
        self._use = LineUse()
        # The instrument's line time when the last run ended.
        self._line_time = 0.0

    def expire(self) -> None:
        """Make everything urgent."""
        self._read_at.clear()
        self._parts_read.clear()

    def hasten(self, chore: K) -> None:
        """Make one chore urgent."""
        self._read_at.pop(chore, None)
        self._parts_read.pop(chore, None)

    def note_read(self, chore: K) -> None:
        """Put a chore at the end of the round, also one that was read for another reason."""
        self._read_at[chore] = asyncio.get_running_loop().time()
        self._parts_read.pop(chore, None)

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
        clock, allowance = asyncio.get_running_loop().time, link.line.allowance
        pending = chores()
        self._read_at = {chore: self._read_at[chore] for chore in pending if chore in self._read_at}
        self._parts_read = {c: n for c, n in self._parts_read.items() if c in pending}
        allowance.open_sweep(link.station, self._use, self._take_line_time(link))
        keeps_pace = self._add_due_reads(link, len(pending), interval, until)
        done = 0
        while pending:
            chore = min(pending, key=lambda chore: self._read_at.get(chore, -math.inf))
            is_urgent, is_due = chore not in self._read_at, self._reads_due >= 1
            if not (is_urgent or is_due):
                return
            is_rationed = clock() >= until and not (is_due and keeps_pace)
            need = Need.UNKNOWN if is_urgent else Need.ROUTINE
            if is_rationed and not (done < _READS_IN_A_ROW and allowance.admits(self._use, need)):
                return
            if not is_due and done >= _READS_IN_A_ROW:
                link.step_back()
            try:
                await self._do(link, chore, read, in_parts=is_rationed)
            except LineError:
                self._failures[chore] += 1
                if self._failures[chore] >= TRIES:
                    self.note_read(chore)
                    lose(chore)
                return
            finally:
                self._use.charge(self._take_line_time(link))
                self._reads_due -= is_due and not self._parts_read.get(chore)
            del self._failures[chore]
            done += 1
            pending = chores()

    async def _do(
        self, link: Link, chore: K, read: Callable[[Link, K], Awaitable[object]], *, in_parts: bool
    ) -> None:
        """Read a chore, or its next part. It stays the oldest until its last part is read."""
        parts_read = self._parts_read.get(chore, 0)
        parts = self._split(chore)[parts_read:] if in_parts else [chore]
        self._parts_read[chore] = parts_read
        await read(link, parts[0])
        # If everything expired meanwhile, what was read until then is out of date.
        if chore not in self._parts_read:
            return
        self._parts_read[chore] = parts_read + 1
        if len(parts) == 1:
            self.note_read(chore)

    def _take_line_time(self, link: Link) -> float:
        """Give the line time that the instrument's polls have had since the last call."""
        before, self._line_time = self._line_time, link.counters.poll_time
        return self._line_time - before

    def _add_due_reads(self, link: Link, chores: int, interval: float, until: float) -> bool:
        """Add the reads that the time since the last run calls for. True if they can't wait."""
        now = asyncio.get_running_loop().time()
        if self._last_run is None:
            # Neighbours start out of step: all reading a setting in one sweep would make it long.
            added, keeps_pace = phase(link), False
        else:
            elapsed = now - self._last_run
            added = chores * elapsed / (_LONGEST_ROUND if now >= until else _ROUND)
            keeps_pace = not self._may_lag and elapsed <= _ORDINARY_SWEEP * self._use.usual
        self._last_run = now
        due, fraction = divmod(self._reads_due + added, 1)
        most = max(_READS_IN_A_ROW, math.ceil(chores * interval / _ROUND))
        self._reads_due = min(due, most) + fraction
        return keeps_pace
