"""The actions on what a PCB1 holds: its patterns, its settings by name, and backups."""

from collections.abc import Mapping
from typing import Any

from homeassistant.core import HomeAssistant, ServiceCall, SupportsResponse

from .. import typed_input
from ..actions.access import require_control, require_read
from ..actions.calls import find_instrument, register_action
from ..devices.pcb1 import Pcb1, pattern, settings
from ..devices.pcb1.items import PATTERNS
from ..errors import InputError
from ..line import Priority
from . import configuring, programs, scheduling
from .backups import BACKUPS

_MOST_NAMES = 100


def register(hass: HomeAssistant) -> None:
    """Add the actions."""
    register_action(hass, read_pattern, SupportsResponse.ONLY)
    register_action(hass, write_pattern, SupportsResponse.OPTIONAL)
    register_action(hass, read_settings, SupportsResponse.ONLY)
    register_action(hass, write_settings, SupportsResponse.OPTIONAL, admin=True)
    register_action(hass, backup_settings, SupportsResponse.OPTIONAL)
    register_action(hass, list_backups, SupportsResponse.ONLY)
    register_action(hass, restore_settings, SupportsResponse.OPTIONAL, admin=True)


async def read_pattern(call: ServiceCall) -> Mapping[str, Any]:
    """Give one pattern in the form that `write_pattern` takes."""
    fields = typed_input.record(call.data, call.service, ("device_id", "pattern"), ["pattern"])
    number = typed_input.whole_number(fields["pattern"], "pattern", PATTERNS)
    instrument, _ = find_instrument(call, Pcb1)
    limits, (found,) = await programs.read_patterns(instrument, [number])
    name = await scheduling.name_of(call.hass, found, limits)
    return {**found, "name": name} if name else found


async def write_pattern(call: ServiceCall) -> Mapping[str, Any]:
    """Write one pattern, or list what that would change."""
    instrument, driver = find_instrument(call, Pcb1)
    await require_control(call.hass, call.context, instrument.subject.device_id)
    flags = ("overwrite_running", "dry_run")
    names = ("device_id", *flags, *pattern.field_names(driver.items))
    fields = typed_input.record(call.data, call.service, names, ["pattern"])
    del fields["device_id"]
    overwrite, dry_run = (typed_input.boolean(fields.pop(flag, False), flag) for flag in flags)
    differences = await programs.write_patterns(
        instrument, [fields], context=call.context, overwrite_running=overwrite, dry_run=dry_run
    )
    return {"dry_run": dry_run, "differences": differences}


async def backup_settings(call: ServiceCall) -> Mapping[str, Any]:
    """Keep every stored setting, and give them as a document."""
    typed_input.record(call.data, call.service, ["device_id"])
    return (await configuring.back_up(*find_instrument(call, Pcb1))).document


async def list_backups(call: ServiceCall) -> Mapping[str, Any]:
    """Give the backups that are kept of a controller, newest first."""
    typed_input.record(call.data, call.service, ["device_id"])
    instrument, _ = find_instrument(call, Pcb1)
    await require_read(call.hass, call.context, instrument.subject.device_id)
    kept = call.hass.data[BACKUPS]
    return {"backups": [kept.summary(backup) for backup in kept.of(instrument.unique_id)]}


async def restore_settings(call: ServiceCall) -> Mapping[str, Any]:
    """Write a backup, or list what that would change."""
    names = ("device_id", "backup", "backup_id", "dry_run")
    needed = [] if call.data.get("backup_id") else ["backup"]
    fields = typed_input.record(call.data, call.service, names, needed)
    dry_run = typed_input.boolean(fields.get("dry_run", False), "dry_run")
    document = fields.get("backup")
    if not needed:
        if document:
            raise InputError("backup_given_twice")
        document = call.hass.data[BACKUPS].get(fields["backup_id"]).document
    words, labels = await configuring.open_backup(find_instrument(call, Pcb1)[0], document)
    instrument, driver = find_instrument(call, Pcb1)
    restored = await configuring.restore(instrument, driver, words, call.context, dry_run=dry_run)
    remarks = {
        "missing": restored.missing,
        "other_controller": configuring.other_controller(instrument, labels),
    }
    return {
        "dry_run": dry_run,
        "differences": [found._asdict() for found in restored.differences],
        "running": restored.running,
        **{key: remark for key, remark in remarks.items() if remark},
    }


async def read_settings(call: ServiceCall) -> Mapping[str, Any]:
    """Give all settings, or those that are named, in the form that `write_settings` takes."""
    fields = typed_input.record(call.data, call.service, ("device_id", "names"))
    instrument, driver = find_instrument(call, Pcb1)
    await require_read(call.hass, call.context, instrument.subject.device_id)
    names = fields.get("names") or ()
    entries = settings.select(
        driver.catalog, typed_input.sequence(names, "names", _MOST_NAMES) if names else ()
    )
    return await instrument.perform(
        lambda link: settings.read(driver, link, entries), Priority.BULK, writes=False
    )


async def write_settings(call: ServiceCall) -> Mapping[str, Any]:
    """Write settings, or list what that would change and reset."""
    # `units` and `missing` are ignored, so that a response of `read_settings` can be passed whole.
    names = ("device_id", "settings", "unit", "units", "missing", "dry_run")
    fields = typed_input.record(call.data, call.service, names, ["settings"])
    dry_run = typed_input.boolean(fields.get("dry_run", False), "dry_run")
    unit = typed_input.unit_symbol(fields.get("unit", "")) or None
    instrument, driver = find_instrument(call, Pcb1)
    outcome = await configuring.write(
        instrument, driver, fields["settings"], call.context, unit=unit, dry_run=dry_run
    )
    return {"dry_run": dry_run, **configuring.outcome_fields(outcome)}
