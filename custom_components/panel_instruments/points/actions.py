"""The actions that set and list the points of another make."""

from typing import Any

from homeassistant.core import ServiceCall

from .. import typed_input
from ..actions.access import require_read
from ..actions.calls import find_any_instrument
from ..devices.other_makes import DeclaredDriver
from ..errors import InputError
from ..runtime.instrument import Instrument
from ..runtime.registry import entity_of
from ..runtime.stored import load_instrument, update_instrument
from ..translate import error_text
from .addresses import NUMBERINGS
from .importing import change_points, read_points
from .table import write_table

_FIELDS = ("device_id", "points", "replace", "dry_run", "numbering")


async def set_points(call: ServiceCall) -> dict[str, Any]:
    """Add or change points, or replace them all. A bad row changes nothing."""
    hass = call.hass
    fields = typed_input.record(call.data, call.service, _FIELDS, ["points"])
    replace_all, dry_run = (
        typed_input.boolean(fields.get(name, False), name) for name in ("replace", "dry_run")
    )
    numbering = None
    if "numbering" in fields:
        numbering = typed_input.choice(fields["numbering"], "numbering", NUMBERINGS)
    config = _find(call)[0].config
    imported = await hass.async_add_executor_job(read_points, fields["points"], config, numbering)
    # The instrument may have been changed or deleted meanwhile.
    subject = _find(call)[0].subject
    entry = hass.config_entries.async_get_known_entry(subject.line_id)
    subentry = entry.subentries.get(subject.instrument_id)
    if subentry is None or (stored := load_instrument(subentry)).model is not config.model:
        raise InputError("unknown_device")
    change = change_points(stored, imported.points, replace_all=replace_all)
    if not dry_run:
        update_instrument(hass, entry, subject.instrument_id, change.config)
    return {
        "points": [point.dump() for point in change.points],
        "added": [point.name for point in change.added],
        "changed": [point.name for point in change.changed],
        "removed": [point.name for point in change.removed],
        "skipped": [{"name": n, "reason": error_text(hass, why)} for n, why in imported.skipped],
    }


async def list_points(call: ServiceCall) -> dict[str, Any]:
    """Give the points as a list and as a table. `set_points` takes either."""
    typed_input.record(call.data, call.service, ["device_id"])
    instrument, driver = _find(call)
    await require_read(call.hass, call.context, instrument.subject.device_id)
    listed, refused = [], driver.refused
    for point in driver.declarations:
        entity = entity_of(call.hass, instrument.unique_id, point.key)
        status = {"entity_id": entity and entity.entity_id, "refused": point.key in refused}
        listed.append(point.dump() | status)
    return {"points": listed, "table": write_table(driver.declarations)}


def _find(call: ServiceCall) -> tuple[Instrument, DeclaredDriver]:
    instrument = find_any_instrument(call)
    if not isinstance(instrument.driver, DeclaredDriver):
        raise InputError("not_supported", model=instrument.config.model.title)
    return instrument, instrument.driver
