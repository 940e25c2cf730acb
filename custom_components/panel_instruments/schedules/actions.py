"""Writes firing schedules to a controller, and keeps the library of them."""

from collections.abc import Mapping
from typing import Any

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.core import HomeAssistant, ServiceCall, SupportsResponse
from homeassistant.exceptions import Unauthorized

from .. import typed_input
from ..actions.access import require_control, user_of
from ..actions.calls import find_instrument, register_action
from ..devices.pcb1 import Pcb1
from ..devices.pcb1.items import PATTERNS
from ..errors import InputError
from . import scheduling
from .formats import own
from .library import library, may_change_library
from .rules import units

_SWITCHES = ("dry_run", "spill", "overwrite_running")


def register(hass: HomeAssistant) -> None:
    """Add the actions."""
    register_action(hass, write_schedule, SupportsResponse.OPTIONAL)
    register_action(hass, save_schedule, SupportsResponse.OPTIONAL)
    register_action(hass, list_schedules, SupportsResponse.ONLY)
    register_action(hass, rename_schedule, SupportsResponse.NONE)
    register_action(hass, delete_schedule, SupportsResponse.NONE)


async def write_schedule(call: ServiceCall) -> Mapping[str, Any]:
    """Fit a schedule to a controller and write it, or list what that would change."""
    names = ("device_id", "pattern", "schedule", "name", "unit", *_SWITCHES)
    fields = typed_input.record(call.data, call.service, names, ["pattern"])
    instrument, _ = find_instrument(call, Pcb1)
    await require_control(call.hass, call.context, instrument.subject.device_id)
    first = typed_input.whole_number(fields["pattern"], "pattern", PATTERNS)
    dry_run, spill, overwrite = (typed_input.boolean(fields.get(n, False), n) for n in _SWITCHES)
    if ("schedule" in fields) == ("name" in fields):
        raise InputError("schedule_or_name")
    if "name" in fields:
        schedule = library(call.hass).get(typed_input.free_text(fields["name"], "name"))
        units.settle(schedule.unit, units.read_unit(fields.get("unit")))
    else:
        schedule = await scheduling.read_schedule(call.hass, fields["schedule"], fields.get("unit"))
    plan = await scheduling.make_plan(instrument, schedule, first, spill=spill)
    return await scheduling.write_plan(
        instrument, plan, call.context, dry_run=dry_run, overwrite_running=overwrite
    )


async def save_schedule(call: ServiceCall) -> Mapping[str, Any]:
    """Keep a schedule in the library, under the given name or else its own title."""
    names = ("name", "schedule", "unit", "overwrite")
    fields = typed_input.record(call.data, call.service, names, ["schedule"])
    await _require_right_to_change(call)
    overwrite = typed_input.boolean(fields.get("overwrite", True), "overwrite")
    schedule = await scheduling.read_schedule(call.hass, fields["schedule"], fields.get("unit"))
    if not (name := typed_input.free_text(fields.get("name", schedule.name), "name")):
        raise InputError("schedule_needs_name")
    kept, replaced = await library(call.hass).save(name, schedule, overwrite=overwrite)
    return {
        "name": name,
        "replaced": replaced,
        "schedule": own.export(kept),
        "notes": [scheduling.note_text(call.hass, note) for note in schedule.notes],
    }


async def list_schedules(call: ServiceCall) -> Mapping[str, Any]:
    """Give the library's schedules, or one of them, in a form that the other actions take."""
    fields = typed_input.record(call.data, call.service, ["name"])
    if name := typed_input.free_text(fields.get("name"), "name"):
        return {"schedules": [own.export(library(call.hass).get(name))]}
    return {"schedules": await library(call.hass).export()}


async def rename_schedule(call: ServiceCall) -> None:
    """Give a schedule of the library another name. Past firings keep the old one."""
    names = ("name", "new_name")
    fields = typed_input.record(call.data, call.service, names, names)
    await _require_right_to_change(call)
    name, new_name = (typed_input.free_text(fields[key], key) for key in names)
    if not new_name:
        raise InputError("schedule_needs_name")
    await library(call.hass).rename(name, new_name)


async def delete_schedule(call: ServiceCall) -> None:
    """Take a schedule out of the library. No controller is changed."""
    fields = typed_input.record(call.data, call.service, ["name"], ["name"])
    await _require_right_to_change(call)
    await library(call.hass).delete(typed_input.free_text(fields["name"], "name"))


async def _require_right_to_change(call: ServiceCall) -> None:
    if not may_change_library(await user_of(call.hass, call.context)):
        raise Unauthorized(context=call.context, permission=POLICY_CONTROL)
