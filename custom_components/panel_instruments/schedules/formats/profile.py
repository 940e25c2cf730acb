"""The JSON of kiln-controller and kiln-profiles: points of seconds and temperature."""

from collections.abc import Mapping
from decimal import Decimal

from ...errors import InputError
from ..rules import units, values
from ..rules.schedule import Schedule, Step, check_step_count, located

_UNIT_KEYS = ("units", "temp_units", "unit")


def read(fields: Mapping[str, object], given_unit: str | None) -> Schedule:
    """Read a profile. Its first point is the room's temperature, not a step."""
    in_file = None
    for key in _UNIT_KEYS:
        if named := units.read_unit(fields.get(key), key):
            in_file = units.settle(in_file, named)
    unit = units.settle(in_file, given_unit)
    points = fields["data"]
    if not isinstance(points, list | tuple) or len(points) < 2:
        raise InputError("schedule_empty")
    check_step_count(len(points) - 1)
    with located(step=1):
        before, start = _point(points[0], unit)
    # A first point after time 0 delays the firing.
    steps = [Step(start, before)] if before else []
    for point in points[1:]:
        with located(step=len(steps) + 1):
            seconds, setpoint = _point(point, unit)
            if seconds < before:
                raise InputError("schedule_time_runs_back", value=seconds, before=before)
        steps.append(Step(setpoint, seconds - before))
        before = seconds
    name = fields.get("name")
    return Schedule(unit, tuple(steps), name if isinstance(name, str) else None, start)


def _point(point: object, unit: str) -> tuple[int, Decimal]:
    if not isinstance(point, list | tuple) or len(point) != 2:
        raise InputError("schedule_not_a_point")
    return values.counted_time(point[0], "time", 1), values.temperature(point[1], "setpoint", unit)
