"""A ramp-and-soak program, as the value of a picture."""

from dataclasses import dataclass, field, replace
from decimal import Decimal
from typing import NamedTuple

# The position moves in this many hops, so that the picture isn't fetched anew on every sweep.
_HOPS = 200
# The setpoint may be off the curve by this share of a ramp, since it is read at another moment.
_SLACK = Decimal("0.02")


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
    # The controller's start setpoint, once `start` has been moved to where the program began.
    start_setpoint: Decimal | None = field(default=None, compare=False)

    def at(self, step: int, seconds_left: int) -> Curve:
        """Give the curve with its present position."""
        if not (length := self.segments[step - 1].seconds):
            return replace(self, step=step, progress=0.5)
        hop = sum(segment.seconds or 0 for segment in self.segments) / _HOPS
        done = max(length - seconds_left, 0) // hop * hop
        return replace(self, step=step, progress=done / length)


class StartTracker:
    """Works out where a running pattern began: at the PV, or where a link or repeat left off."""

    def __init__(self) -> None:
        """Know of no start yet."""
        self._running: tuple[int, str | None] | None = None
        self._start: Decimal | None = None

    def fit(self, curve: Curve, setpoint: Decimal, seconds_left: int | None, tick: int) -> Curve:
        """Give the curve whose first step passes through the setpoint in force.

        The time left is exact to within `tick`.
        """
        running = (curve.pattern, curve.unit) if curve.step else None
        if running != self._running:
            self._running, self._start = running, None
        start = curve.start if self._start is None else self._start
        target, length = curve.segments[0]
        if curve.step == 1 and length and seconds_left:
            rise, share_left = target - start, Decimal(min(seconds_left, length)) / length
            # Keeping the earlier start while it fits spares the picture a change in every sweep.
            one_count = Decimal(1).scaleb(int(setpoint.as_tuple().exponent))
            slack = abs(rise) * max(_SLACK, Decimal(tick) / length) + one_count
            if abs(target - rise * share_left - setpoint) > slack:
                start = self._start = (target - (target - setpoint) / share_left).quantize(setpoint)
        return replace(curve, start=start, start_setpoint=curve.start)
