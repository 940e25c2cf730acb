"""A ramp-and-soak program, as the value of a picture."""

from dataclasses import dataclass, replace
from decimal import Decimal
from typing import NamedTuple

# The position moves in this many hops, so that the picture isn't fetched anew on every sweep.
_HOPS = 200


class Segment(NamedTuple):
    """A ramp to `setpoint`. With no `seconds`, the setpoint is held for ever."""

    setpoint: Decimal
    seconds: int | None


@dataclass(frozen=True, slots=True)
class Curve:
    """One pattern, and how far it has run."""

    pattern: int
    unit: str | None
    start: Decimal
    segments: tuple[Segment, ...]
    # The running step, from 1, and the share of it that is done.
    step: int | None = None
    progress: float = 0

    def at(self, step: int, seconds_left: int) -> Curve:
        """Give the curve with its present position."""
        if not (length := self.segments[step - 1].seconds):
            return replace(self, step=step, progress=0.5)
        hop = sum(segment.seconds or 0 for segment in self.segments) / _HOPS
        done = max(length - seconds_left, 0) // hop * hop
        return replace(self, step=step, progress=done / length)
