"""The actions on what a PCB1 holds: its patterns, its settings by name, and backups."""

from collections.abc import Mapping
from typing import Any

from homeassistant.core import HomeAssistant, ServiceCall, SupportsResponse
from homeassistant.util import dt as dt_util

from .. import typed_input
from ..actions.access import require_control, require_read
from ..actions.calls import find_instrument, register_action
from ..const import LOGGER
from ..devices.pcb1 import Pcb1, backup, pattern, restore, settings
from ..devices.pcb1.items import PATTERNS
from ..line import Priority
from ..runtime.signals import Operation
from . import programs, scheduling

_MOST_NAMES = 100


def register(hass: HomeAssistant) -> None:
    """Add the actions."""
    register_action(hass, read_pattern, SupportsResponse.ONLY)
    register_action(hass, write_pattern, SupportsResponse.OPTIONAL)
    register_action(hass, read_settings, SupportsResponse.ONLY)
    register_action(hass, write_settings, SupportsResponse.OPTIONAL, admin=True)
    register_action(hass, backup_settings, SupportsResponse.ONLY)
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
    """Give every stored setting as a document."""
    typed_input.record(call.data, call.service, ["device_id"])
    instrument, driver = find_instrument(call, Pcb1)
    words = await instrument.perform(
        lambda link: restore.read_settings(driver, link), Priority.BULK, writes=False
    )
    created = dt_util.now().isoformat(timespec="seconds")
    return backup.to_document(instrument.config.model.key, words, created)


async def restore_settings(call: ServiceCall) -> Mapping[str, Any]:
    """Write a backup, or list what that would change."""
    names = ("device_id", "backup", "dry_run")
    fields = typed_input.record(call.data, call.service, names, ["backup"])
    dry_run = typed_input.boolean(fields.get("dry_run", False), "dry_run")
    words = await call.hass.async_add_executor_job(
        backup.from_document, find_instrument(call, Pcb1)[0].config.model.key, fields["backup"]
    )
    instrument, driver = find_instrument(call, Pcb1)
    differences, is_running, missing = await programs.transfer(
        instrument,
        Operation(instrument.subject, "command", call.service, call.context),
        lambda link, hooks: restore.restore_settings(driver, link, words, hooks, dry_run=dry_run),
        Priority.BULK,
        dry_run=dry_run,
    )
    if is_running and not dry_run:
        LOGGER.warning("%s is running a program after the restore", instrument.config.name)
    return {
        "dry_run": dry_run,
        "differences": [found._asdict() for found in differences],
        "running": is_running,
        **({"missing": missing} if missing else {}),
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
    values = settings.parse(driver.catalog, fields["settings"])
    outcome = await programs.transfer(
        instrument,
        Operation(instrument.subject, "command", call.service, call.context),
        lambda link, hooks: settings.write(driver, link, values, hooks, unit=unit, dry_run=dry_run),
        Priority.BULK,
        dry_run=dry_run,
    )
    return {
        "dry_run": dry_run,
        **outcome._asdict(),
        "differences": [change._asdict() for change in outcome.differences],
        "resets": [reset._asdict() for reset in outcome.resets],
    }
