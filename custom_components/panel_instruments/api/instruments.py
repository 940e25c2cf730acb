"""Tells the dashboard which instruments there are, and which of their entities to show."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from contextlib import suppress
from typing import Any

from homeassistant.components.websocket_api import async_register_command
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.decorators import async_response, websocket_command
from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr, entity_registry as er

from ..actions.access import may_control, may_read
from ..const import DOMAIN
from ..coordinator import LineEntry
from ..devices.points import Point, Role
from ..errors import InputError
from ..runtime.memory import Memory
from ..runtime.stored import load_instrument

# A gateway can have hundreds. The rest are on its device page.
MOST_OF_A_KIND = 4
# In the order that they are shown. The first that an instrument has stands for it.
_READING_ROLES = (Role.MAIN, Role.TARGET, None)

type Entities = Mapping[str, er.RegistryEntry]


def register(hass: HomeAssistant) -> None:
    """Add the websocket command."""
    async_register_command(hass, _list_instruments)


@websocket_command({"type": f"{DOMAIN}/instruments"})
@async_response
async def _list_instruments(
    hass: HomeAssistant, connection: ActiveConnection, message: dict[str, Any]
) -> None:
    devices, user, listed = dr.async_get(hass), connection.user, []
    for line in hass.config_entries.async_entries(DOMAIN):
        points, entities = await _points(hass, line), _entities(hass, line)
        for key in line.subentries:
            device = devices.async_get_device_by_identifier((DOMAIN, key), line.entry_id)
            if device and not device.disabled and may_read(hass, user, device.id):
                listed.append(
                    {"device_id": device.id, "may_control": may_control(hass, user, device.id)}
                    | _describe(points.get(key, ()), entities[key])
                )
    connection.send_result(message["id"], listed)


async def _points(hass: HomeAssistant, line: LineEntry) -> dict[str, tuple[Point, ...]]:
    """Give each instrument's points, from memory if its line isn't running.

    So the instruments of a line that failed to load are shown as unknown instead of vanishing.
    """
    if line.state is ConfigEntryState.LOADED:
        return {key: each.driver.points for key, each in line.runtime_data.instruments.items()}
    memory, points = Memory(hass, line.entry_id), {}
    await memory.load()
    for key, subentry in line.subentries.items():
        with suppress(InputError):
            points[key] = memory.make_driver(key, load_instrument(subentry)).points
    return points


def _entities(hass: HomeAssistant, line: LineEntry) -> Mapping[str | None, Entities]:
    """Give each instrument's entities by key."""
    found: defaultdict[str | None, dict[str, er.RegistryEntry]] = defaultdict(dict)
    for entity in er.async_entries_for_config_entry(er.async_get(hass), line.entry_id):
        key = entity.unique_id.removeprefix(f"{entity.config_subentry_id}_")
        found[entity.config_subentry_id][key] = entity
    return found


def _describe(points: Sequence[Point], entities: Entities) -> dict[str, object]:
    enabled = {key: entity.entity_id for key, entity in entities.items() if not entity.disabled}
    peaks, key_of = {point.peak for point in points}, {point.role: point.key for point in points}
    shown = [p for p in points if p.key in enabled and not (p.secondary or entities[p.key].hidden)]
    measured = [point for point in shown if point.statistics and point.key not in peaks]
    readings = [enabled[p.key] for role in _READING_ROLES for p in measured if p.role is role]
    setpoints = [enabled[point.key] for point in shown if point.role is Role.SETPOINT]
    program = {
        "state": enabled.get(key_of.get(Role.PROGRAM_STATE, "")),
        "step_setpoint": enabled.get(key_of.get(Role.STEP_SETPOINT, "")),
    }
    return {
        "connected": enabled.get("connected"),
        "any_alarm": enabled.get("any_alarm"),
        "reading": readings[0] if readings else None,
        "readings": readings[:MOST_OF_A_KIND],
        "setpoints": setpoints[:MOST_OF_A_KIND],
        "program": program if Role.PROGRAM_STATE in key_of else None,
    }
