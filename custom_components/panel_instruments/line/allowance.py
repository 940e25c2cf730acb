"""Shares out the time that a late line can spare for settings."""

import asyncio
from collections import deque
from collections.abc import Hashable
from dataclasses import dataclass, field
from enum import IntEnum
import math
from statistics import median_low


class Need(IntEnum):
    """Why a setting is to be read. The least goes first."""

    UNKNOWN = 0
    ROUTINE = 1


# What settings may add to a sweep, and so to an alarm's age.
_SHARES = {Need.UNKNOWN: 0.08, Need.ROUTINE: 0.03}
# Readings that take longer than usual, as when an alarm is confirmed, use up to this much of it.
_LARGEST_CUT = 0.5
_SWEEPS_KEPT = 9


@dataclass(slots=True, eq=False)
class LineUse:
    """One instrument's use of the line in its latest sweep. Times are in seconds."""

    # What its measurements and alarms take as a rule, and how much more they took this time.
    usual: float = 0
    excess: float = 0
    history: deque[float] = field(default_factory=lambda: deque(maxlen=_SWEEPS_KEPT))
    # What its settings took, and what the last read of one did.
    spent: float = 0
    last_read: float = 0
    # The kinds of read that were admitted, and the kind of one that was denied.
    admitted: set[Need] = field(default_factory=set)
    denied: Need | None = None
    # Its place in the queue: the last sweep in which it was not left waiting.
    served_at: float = -math.inf
    # When its last two sweeps came to their settings.
    seen_at: float = -math.inf
    seen_before: float = -math.inf

    @property
    def is_waiting(self) -> bool:
        """Whether it asked for a read and got none."""
        return self.denied is not None and not self.admitted

    def charge(self, seconds: float) -> None:
        """Note what a read of settings took."""
        self.spent += seconds
        self.last_read = seconds


class Allowance:
    """Limits the settings in any stretch of one sweep, whichever instrument it begins with.

    An alarm can wait for such a stretch, so a limit on the average would not be enough.
    """

    def __init__(self) -> None:
        """Start with no instrument."""
        self._clock = asyncio.get_running_loop().time
        self._uses: dict[Hashable, LineUse] = {}

    def open_sweep(self, station: Hashable, use: LineUse, readings_time: float) -> None:
        """Note that an instrument has read its measurements and alarms, and how long that took."""
        self._uses[station] = use
        # The first sweep also identifies the instrument, so it is no measure.
        if use.seen_at > -math.inf:
            use.history.append(readings_time)
            use.usual = median_low(use.history)
            use.excess = readings_time - use.usual
        if not use.is_waiting:
            use.served_at = use.seen_at
        use.spent, use.admitted, use.denied = 0, set(), None
        use.seen_before, use.seen_at = use.seen_at, self._clock()

    def admits(self, use: LineUse, need: Need) -> bool:
        """Tell whether one more read fits, with room left for all who are ahead in the queue."""
        needed = use.last_read
        usual = excess = 0.0
        is_first = True
        for other in self._uses.values():
            # One that has missed a whole sweep is offline or gone, and holds nobody up.
            if other.seen_at < use.seen_before:
                continue
            usual += other.usual
            excess += other.excess
            needed += other.spent
            if other.is_waiting and (other.denied, other.served_at) < (need, use.served_at):
                needed += other.last_read
                is_first = False
            elif need in other.admitted:
                is_first = False
        room = usual * _SHARES[need]
        room -= min(max(excess, 0), room * _LARGEST_CUT)
        # However little room there is, a sweep has one read, so that every setting gets its turn.
        if is_first or needed < room:
            use.admitted.add(need)
            return True
        use.denied = need
        return False
