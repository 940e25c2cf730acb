"""Lays a fitted schedule out over a controller's patterns, within its limits."""

from collections.abc import Collection, Iterator
from decimal import Decimal
from typing import Any

from ...devices.pcb1.items import PATTERNS, STEPS
from ...devices.pcb1.limits import Limits
from ...devices.points import CELSIUS, TEMPERATURE_UNITS
from ...errors import InputError
from .fitting import Fit, FittedStep, Grid, on_grid
from .schedule import Note, Schedule, Step, located, plain
from .units import convert

# With a wait band of zero a step doesn't wait at all, so one that must wait is given this, in °C.
_USUAL_WAIT_BAND = Decimal(5)


def grid_of(limits: Limits) -> Grid:
    """Give what a schedule is fitted to."""
    return Grid(limits.unit, limits.decimals, limits.tick, limits.start_setpoint, limits.low)


def check_setpoint(step: Step, unit: str, limits: Limits) -> None:
    """Refuse a step, in `unit`, whose setpoint lies outside the controller's limits."""
    setpoint = on_grid(convert(step.setpoint, unit, limits.unit), limits.decimals)
    if limits.low <= setpoint <= limits.high:
        return
    value = f"{setpoint} {limits.unit}"
    raise InputError(
        "schedule_beyond_limits",
        field="setpoint",
        value=value if unit == limits.unit else f"{plain(step.setpoint)} {unit} ({value})",
        min=limits.low,
        max=limits.high,
        unit=limits.unit,
    )


def check_room(schedule: Schedule, fitted: Fit, first: int, limits: Limits, *, spill: bool) -> None:
    """Refuse a schedule that needs patterns which it may not take, and name the step."""
    room = len(STEPS) * (PATTERNS[-1] - first + 1 if spill else 1)
    count, needed = len(fitted.steps), len(fitted.patterns)
    if count > room:
        number = fitted.steps[room].source
        with located(step=number, line=schedule.steps[number - 1].line):
            if not spill:
                raise InputError("schedule_needs_spill", count=count, patterns=needed)
            raise InputError("schedule_no_room", patterns=needed, last=PATTERNS[-needed])
    if schedule.repeat and needed > 1:
        raise InputError("schedule_repeat_spills", count=count)
    if schedule.repeat and not limits.can_repeat:
        raise InputError("schedule_cannot_repeat")


def waiting_patterns(fitted: Fit, first: int) -> list[int]:
    """List the patterns that will have a step that waits."""
    numbered = enumerate(fitted.patterns, first)
    return [number for number, steps in numbered if any(step.wait for step in steps)]


def lay_out(
    schedule: Schedule, fitted: Fit, first: int, limits: Limits, without_band: Collection[int]
) -> tuple[list[dict[str, Any]], list[Note]]:
    """Give the patterns in the format of `write_pattern`, and notes on their wait bands.

    `without_band` are the waiting patterns whose wait band on the controller is zero.
    """
    patterns, notes = [], []
    for number, pattern in _patterns(schedule, fitted, first, limits):
        band = schedule.wait_band
        if band is not None:
            pattern["wait_band"] = _band(band, schedule.unit, limits)
        elif number in without_band and limits.unit in TEMPERATURE_UNITS:
            band = pattern["wait_band"] = _band(_USUAL_WAIT_BAND, CELSIUS, limits)
            given = {"pattern": number, "band": plain(band), "unit": limits.unit}
            notes.append(Note("wait_band_set", given))
        has_no_band = number in without_band if band is None else not band
        if has_no_band and number in waiting_patterns(fitted, first):
            notes.append(Note("wait_band_zero", {"pattern": number}))
        patterns.append(pattern)
    return patterns, notes


def _patterns(
    schedule: Schedule, fitted: Fit, first: int, limits: Limits
) -> Iterator[tuple[int, dict[str, Any]]]:
    # Links, repeats and waits are always given, or those of the old pattern would stay in force.
    last = first + len(fitted.patterns) - 1
    for number, steps in enumerate(fitted.patterns, first):
        pattern = {
            "pattern": number,
            "steps": [_step(step) for step in steps],
            "link": number < last or schedule.link,
        }
        yield number, pattern | ({"repeat": schedule.repeat} if limits.can_repeat else {})


def _step(step: FittedStep) -> dict[str, object]:
    time = "hold" if step.seconds is None else {"seconds": step.seconds}
    block = {} if step.pid_block is None else {"pid_block": step.pid_block}
    return {"setpoint": step.setpoint, "time": time, "wait": step.wait, **block}


def _band(band: Decimal, unit: str, limits: Limits) -> Decimal:
    """Convert a wait band. Rounding never makes it zero, which would switch waiting off."""
    rounded = on_grid(convert(band, unit, limits.unit, difference=True), limits.decimals)
    return max(rounded, Decimal(1).scaleb(-limits.decimals)) if band else rounded
