"""Our own format: what `list_schedules` and `read_pattern` give, and the library stores."""

from collections.abc import Mapping
from typing import Any

from ... import typed_input
from ...devices.pcb1.items import BLOCKS, PCB1_ITEMS, STEPS
from ...errors import InputError
from ...typed_input.times import clock
from ..rules import units, values
from ..rules.schedule import Schedule, Step, check_step_count, located, plain, used_steps

FORMAT = "panel_instruments.schedule"
VERSION = 1
_STEP_FIELDS = ("setpoint", "time", "rate", "hold", "wait", "pid_block")
_FIELDS = ("format", "version", "name", "unit", "start", "steps", "wait_band", "repeat", "link")
# `read_pattern` also gives the pattern's number, alarm points and time signals. They are no part
# of a schedule.
_IGNORED = ("pattern", *(name for name in PCB1_ITEMS.pattern(1) if name not in _FIELDS))


def read(document: Mapping[str, object], given_unit: str | None) -> Schedule:
    """Read a schedule or a pattern."""
    if (version := document.get("version", VERSION)) not in (VERSION, str(VERSION)):
        raise InputError("schedule_version", version=typed_input.clean(version))
    fields = typed_input.record(document, "schedule", (*_FIELDS, *_IGNORED), ["steps"])
    unit = units.settle(units.read_unit(fields.get("unit")), given_unit)
    entries = fields["steps"] if isinstance(fields["steps"], list | tuple) else [fields["steps"]]
    check_step_count(len(entries))
    steps = []
    for number, entry in enumerate(entries, 1):
        with located(step=number):
            steps.append(read_step(entry, unit))
    if "pattern" in fields and len(steps) == len(STEPS):
        # A step with no time still counts if it waits.
        steps = steps[: used_steps([(s.setpoint, None if s.wait else s.seconds) for s in steps])]
    start, band, name = fields.get("start"), fields.get("wait_band"), fields.get("name")
    return Schedule(
        unit,
        tuple(steps),
        name if isinstance(name, str) else None,
        None if start is None else values.temperature(start, "start", unit),
        None if band is None else values.band(band, "wait_band", unit),
        typed_input.whole_number(fields.get("repeat", 0), "repeat", range(0x8000)),
        typed_input.boolean(fields.get("link", False), "link"),
    )


def read_step(entry: object, unit: str) -> Step:
    """Read one step. Its errors have the name of the field in their `field` placeholder."""
    fields = typed_input.record(entry, "steps", _STEP_FIELDS)
    if "setpoint" not in fields:
        raise InputError("schedule_needs_value", field="setpoint")
    setpoint = values.temperature(fields["setpoint"], "setpoint", unit)
    wait = typed_input.boolean(fields.get("wait", False), "wait")
    block = None
    if "pid_block" in fields:
        block = typed_input.whole_number(fields["pid_block"], "pid_block", BLOCKS)
    for_ever = typed_input.boolean(fields.get("hold", False), "hold")
    seconds = rate = None
    if isinstance(time := fields.get("time"), str) and typed_input.clean(time).lower() == "hold":
        for_ever = True
    elif time is not None:
        seconds = values.duration(time, "time")
    # The action editor fills in a time of zero beside a rate or a hold.
    if sum((for_ever, bool(seconds), "rate" in fields)) > 1:
        raise InputError("schedule_one_pace", field="time")
    if for_ever:
        seconds = None
    elif "rate" in fields:
        rate = values.rate(fields["rate"], "rate", unit)
        seconds, wait = (None, wait) if rate else (0, True)
    elif seconds is None:
        raise InputError("schedule_needs_pace", field="time")
    return Step(setpoint, seconds, rate, wait, block)


def export(schedule: Schedule) -> dict[str, Any]:
    """Give a schedule in the form that `read` takes."""
    optional = {
        "start": None if schedule.start is None else plain(schedule.start),
        "wait_band": None if schedule.wait_band is None else plain(schedule.wait_band),
        "repeat": schedule.repeat or None,
        "link": schedule.link or None,
    }
    return {
        "format": FORMAT,
        "version": VERSION,
        **({"name": schedule.name} if schedule.name else {}),
        "unit": schedule.unit,
        "steps": [_export_step(step) for step in schedule.steps],
        **{key: value for key, value in optional.items() if value is not None},
    }


def _export_step(step: Step) -> dict[str, object]:
    entry: dict[str, object] = {"setpoint": plain(step.setpoint)}
    if step.rate is not None:
        entry["rate"] = plain(step.rate)
    elif step.seconds is not None:
        entry["time"] = clock(step.seconds)
    else:
        entry["hold"] = True
    if step.wait:
        entry["wait"] = True
    if step.pid_block is not None:
        entry["pid_block"] = step.pid_block
    return entry
