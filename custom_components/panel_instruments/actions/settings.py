"""A PCB1's stored settings by name."""

from collections.abc import Mapping
from typing import Any

from homeassistant.core import ServiceCall

from .. import typed_input
from ..devices.pcb1 import Pcb1, settings
from ..line import Priority
from ..runtime import programs
from ..runtime.access import require_read
from ..runtime.signals import Operation
from .targets import find_instrument

_MOST_NAMES = 100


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
    # `units` is taken and ignored, so that a response of `read_settings` can be passed whole.
    names = ("device_id", "settings", "unit", "units", "dry_run")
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
