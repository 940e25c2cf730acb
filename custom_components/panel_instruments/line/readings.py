"""The last numbers that each read gave, to notice a reply that may be somebody else's."""

from collections.abc import Sequence
from itertools import zip_longest

from .station import Station

# In counts. A block has room for more, since an output moves a lot and a repeat costs more.
_JUMP_IN_A_BLOCK = 100
_JUMP = 20


class LastReadings:
    """Keeps them by station and request. What was never read counts as zeros."""

    def __init__(self) -> None:
        """Start with none."""
        self._numbers: dict[tuple[Station, bytes], tuple[int, ...]] = {}

    def get(self, station: Station, frame: bytes) -> tuple[int, ...]:
        """Give what this request last read."""
        return self._numbers.get((station, frame), ())

    def keep(self, station: Station, frame: bytes, numbers: tuple[int, ...]) -> None:
        """Note what it read now."""
        self._numbers[station, frame] = numbers


def jumps(before: Sequence[int], after: Sequence[int]) -> bool:
    """Tell whether any number moves further than a measurement usually does between two polls."""
    limit = _JUMP_IN_A_BLOCK if len(after) > 1 else _JUMP
    return any(abs(new - old) > limit for old, new in zip_longest(before, after, fillvalue=0))
