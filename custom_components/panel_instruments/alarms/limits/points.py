"""Which points can have a limit, and whether a limit still fits its point."""

from collections.abc import Mapping
from decimal import Decimal
import math
from typing import Literal

from homeassistant.util.signal_type import SignalType

from ...const import DOMAIN
from ...devices.points import TOO_HIGH, TOO_LOW, Detailed, Kind, Point
from ...runtime.instrument import Instrument
from ..rules.limits import Limit, Value
from .units import converter

type Problem = Literal["no_reading", "unit_changed", "scale_changed"]

# With the ID of an instrument that has been started, or whose points have changed.
POINTS_CHANGED: SignalType[str] = SignalType(f"{DOMAIN}_points_changed")
ON, OFF = "on", "off"


def guardable_points(instrument: Instrument) -> Mapping[str, Point]:
    """Give the points that have a number or a state, by key."""
    points = instrument.publisher.points.values()
    return {point.key: point for point in points if states_of(point) or _is_number(point)}


def states_of(point: Point) -> tuple[str, ...]:
    """Give the states that a point can be in. A number has none."""
    return (ON, OFF) if point.kind in (Kind.FLAG, Kind.SWITCH) else point.options


def _is_number(point: Point) -> bool:
    return point.kind in (Kind.SENSOR, Kind.NUMBER) and point.device_class != "timestamp"


def value_of(point: Point, shown: object) -> Value | None:
    """Give a point's value as limits compare it, in the instrument's unit. None is unknown."""
    if isinstance(shown, Detailed):
        if shown in (TOO_HIGH, TOO_LOW):
            return math.inf if shown == TOO_HIGH else -math.inf
        shown = shown.state
    if shown is None:
        return None
    if point.kind in (Kind.FLAG, Kind.SWITCH):
        return ON if shown else OFF
    if point.options:
        return str(shown)
    return float(shown) if isinstance(shown, Decimal | int | float) else None


def problem_of(limit: Limit, point: Point | None) -> Problem | None:
    """Tell what has become of a limit's point. Only with a changed scale can it still be judged."""
    if point is None or (limit.is_own_alarm and not point.alarm):
        return "no_reading"
    if limit.state is not None:
        return None if limit.state in states_of(point) else "no_reading"
    if states_of(point):
        return "no_reading"
    if not converter(point.device_class, point.unit, limit.unit):
        return "unit_changed"
    return None if point.decimals == limit.decimals else "scale_changed"
