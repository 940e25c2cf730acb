"""The measurement that goes with an instrument's own alarm."""

from typing import TypeGuard

from ..devices.points import Point, Worse


def is_measured(value: object, point: Point) -> TypeGuard[float]:
    """Tell a measurement from a code, such as an error's, which has no peak."""
    return point.statistics and isinstance(value, int | float)


def is_falling(alarm: Point | None, about: Point, value: float, before: object) -> bool:
    """Tell whether lower is worse: as declared, or else by the way that the value came."""
    if worse := (alarm and alarm.worse) or about.worse:
        return worse is Worse.LOWER
    return isinstance(before, int | float) and value < before
