"""Spreads the reading of settings over the sweeps."""

import asyncio
from collections import Counter
from collections.abc import Awaitable, Callable, Hashable, Sequence
import math

from ..errors import LineError
from ..line import TRIES, Link

# Short enough that a change at the keypad shows within a minute.
_ROUND = 40.0
# What a sweep spends on urgent reads, or on catching up, when the line has no time to spare.
_SHARE_WHEN_BUSY = 2


class Rota[K: Hashable]:
    """Reads everything once a round, oldest first. What was never read is urgent."""

    def __init__(self) -> None:
        """Start with everything urgent."""
        self._read_at: dict[K, float] = {}
        self._failures: Counter[K] = Counter()
        self._credit = 0.0
        self._last_run: float | None = None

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
        elapsed = 0 if self._last_run is None else clock() - self._last_run
        self._last_run = clock()
        most = max(_SHARE_WHEN_BUSY, math.ceil(len(pending) * interval / _ROUND))
        self._credit = min(self._credit + len(pending) * elapsed / _ROUND, most + 0.99)
        done = 0
        while pending:
            chore = min(pending, key=lambda chore: self._read_at.get(chore, -math.inf))
            if self._credit >= 1:
                self._credit -= 1
            elif chore in self._read_at:
                return
            elif done >= _SHARE_WHEN_BUSY:
                if clock() >= until:
                    return
                link.step_back()
            try:
                await read(link, chore)
            except LineError:
                self._failures[chore] += 1
                if self._failures[chore] >= TRIES:
                    self._read_at[chore] = clock()
                    lose(chore)
                return
            self._read_at[chore] = clock()
            del self._failures[chore]
            done += 1
            pending = chores()
