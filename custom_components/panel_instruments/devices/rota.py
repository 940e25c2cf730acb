"""Chooses which of an instrument's settings to read next. The line's scheduler rations them."""

import asyncio
from collections import Counter
from collections.abc import Awaitable, Callable, Hashable, Sequence
import math

from ..errors import LineError
from ..line import TRIES, Link

# Short enough that a change at the keypad shows within a minute.
_ROUND = 40.0
# With up to this many instruments, a late line keeps up the round.
_SMALL_LINE = 20
# After so many reads that aren't due, other instruments go first.
_READS_IN_A_ROW = 2
_GOLDEN_RATIO = (1 + math.sqrt(5)) / 2


def phase(link: Link) -> float:
    """Give a fraction that differs widely between neighbours, to keep them out of step."""
    converter = link.station.converter
    return (link.station.address + (converter.id if converter else 0)) * _GOLDEN_RATIO % 1


class Rota[K: Hashable]:
    """Makes each read, or chore, once a round, oldest first. One never made goes first."""

    def __init__(
        self, *, may_lag: bool = False, split: Callable[[K], Sequence[K]] = lambda chore: [chore]
    ) -> None:
        """Start with every setting unknown. A round `may_lag` if changes show in another way.

        `split` gives the short reads that make up a chore, for a line with no time for a long one.
        """
        self._may_lag = may_lag
        self._split = split
        self._read_at: dict[K, float] = {}
        self._parts_read: dict[K, int] = {}
        self._failures: Counter[K] = Counter()
        self._due_at: float | None = None

    def expire(self) -> None:
        """Count every setting as unknown."""
        self._read_at.clear()
        self._parts_read.clear()

    def hasten(self, chore: K) -> None:
        """Count one chore's settings as unknown."""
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
        clock, turns, pending = asyncio.get_running_loop().time, link.line.turns, chores()
        self._read_at = {chore: self._read_at[chore] for chore in pending if chore in self._read_at}
        self._parts_read = {c: n for c, n in self._parts_read.items() if c in pending}
        step, done = _ROUND / max(len(pending), 1), 0
        # Neighbours start out of step, and nobody catches up on more than an interval or two reads.
        self._due_at = max(
            self._due_at or clock() + step * phase(link), clock() - max(interval, 1.5 * step)
        )
        keeps_pace = not self._may_lag and len(link.line.polled) <= _SMALL_LINE
        while pending:
            chore = min(pending, key=lambda chore: self._read_at.get(chore, -math.inf))
            is_unknown, is_due = chore not in self._read_at, clock() >= self._due_at
            is_rationed = clock() >= until and not (is_due and keeps_pace)
            if not (is_unknown or is_due) or (
                is_rationed and not turns.admits_setting(link.station, is_unknown=is_unknown)
            ):
                return
            if not (is_due or is_rationed) and done >= _READS_IN_A_ROW:
                link.step_back()
            line_time = link.counters.poll_time
            try:
                await self._do(link, chore, read, in_parts=is_rationed)
            except LineError:
                self._failures[chore] += 1
                if self._failures[chore] >= TRIES:
                    self.note_read(chore)
                    lose(chore)
                return
            finally:
                if is_rationed:
                    turns.charge_setting(link.counters.poll_time - line_time, is_unknown=is_unknown)
                if is_due and not self._parts_read.get(chore):
                    self._due_at += step
            del self._failures[chore]
            done, pending = done + 1, chores()

    async def _do(
        self, link: Link, chore: K, read: Callable[[Link, K], Awaitable[object]], *, in_parts: bool
    ) -> None:
        """Read a chore, or its next part. It stays the oldest until its last part is read."""
        parts_read = self._parts_read.setdefault(chore, 0)
        parts = self._split(chore)[parts_read:] if in_parts else [chore]
        await read(link, parts[0])
        # If everything expired meanwhile, what was read until then is out of date.
        if chore in self._parts_read:
            self._parts_read[chore] += 1
            if len(parts) == 1:
                self.note_read(chore)
