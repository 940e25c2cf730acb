"""A PCB1's patterns and backups."""

from collections.abc import Mapping
from typing import Any

from homeassistant.core import ServiceCall
from homeassistant.util import dt as dt_util
import yaml

from .. import typed_input
from ..devices.pcb1 import Pcb1, backup, pattern, programs, restore
from ..devices.pcb1.items import PATTERNS
from ..errors import InputError
from ..line import Priority
from ..runtime.access import require_control
from .targets import find_instrument

# A backup is about 14 kB.
_LONGEST_DOCUMENT = 200_000


async def read_pattern(call: ServiceCall) -> Mapping[str, Any]:
    """Give one pattern in the form that `write_pattern` takes."""
    fields = typed_input.record(call.data, call.service, ("device_id", "pattern"), ["pattern"])
    number = typed_input.whole_number(fields["pattern"], "pattern", PATTERNS)
    instrument, driver = find_instrument(call, Pcb1)
    return await instrument.perform(
        lambda link: programs.read_pattern(driver, link, number), Priority.BULK, writes=False
    )


async def write_pattern(call: ServiceCall) -> None:
    """Write one pattern."""
    instrument, driver = find_instrument(call, Pcb1)
    await require_control(call.hass, call.context, instrument.subject.device_id)
    names = ("device_id", "overwrite_running", *pattern.field_names(driver.items))
    fields = typed_input.record(call.data, call.service, names, ["pattern"])
    del fields["device_id"]
    overwrite = typed_input.boolean(fields.pop("overwrite_running", False), "overwrite_running")
    change = pattern.parse(driver.items, fields)
    await instrument.perform(
        lambda link: programs.write_pattern(driver, link, change, overwrite_running=overwrite)
    )
    instrument.refresh()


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
    instrument, driver = find_instrument(call, Pcb1)
    document = fields["backup"]
    if isinstance(document, str):
        document = await call.hass.async_add_executor_job(_load, document)
    words = backup.from_document(instrument.config.model.key, document)
    differences = await instrument.perform(
        lambda link: restore.restore_settings(driver, link, words, dry_run=dry_run),
        Priority.BULK,
        writes=not dry_run,
    )
    instrument.refresh()
    return {"dry_run": dry_run, "differences": [found._asdict() for found in differences]}


def _load(text: str) -> object:
    """Read a backup that was pasted as YAML or JSON. Each value stays text: 010 is not octal."""
    if len(text) > _LONGEST_DOCUMENT:
        raise InputError("backup_unreadable")
    try:
        return yaml.load(typed_input.narrow(text).expandtabs(2), yaml.BaseLoader)
    except (yaml.YAMLError, RecursionError) as error:
        raise InputError("backup_unreadable") from error
