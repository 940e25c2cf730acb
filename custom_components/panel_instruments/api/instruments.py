"""Tells the dashboard which instruments there are, and which of their entities to show."""

from collections import defaultdict
from collections.abc import Iterator, Mapping
from typing import Any

from homeassistant.components.websocket_api import async_register_command
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.decorators import websocket_command
from homeassistant.const import Platform
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers import device_registry as dr, entity_registry as er

from ..actions.access import may_control, may_read
from ..const import DOMAIN

# A gateway can have hundreds. The rest are on its device page.
MOST_OF_A_KIND = 4
# How the keys of the main readings end. The first that an instrument has stands for it.
_MAIN_READINGS = ("igr", "pv", "setpoint", "sp")

type Entities = Mapping[str, er.RegistryEntry]


def register(hass: HomeAssistant) -> None:
    """Add the websocket command."""
    async_register_command(hass, _list_instruments)


@websocket_command({"type": f"{DOMAIN}/instruments"})
@callback
def _list_instruments(
    hass: HomeAssistant, connection: ActiveConnection, message: dict[str, Any]
) -> None:
    user = connection.user
    listed = [
        _describe(device_id, entities) | {"may_control": may_control(hass, user, device_id)}
        for device_id, entities in _registered(hass)
        if may_read(hass, user, device_id)
    ]
    connection.send_result(message["id"], listed)


def _registered(hass: HomeAssistant) -> Iterator[tuple[str, Entities]]:
    """Give each enabled instrument's device ID, and its entities by key.

    They come from the registries, so that the instruments of a line that failed to load are
    shown as unknown instead of vanishing.
    """
    devices, entities = dr.async_get(hass), er.async_get(hass)
    for line in hass.config_entries.async_entries(DOMAIN):
        by_instrument: defaultdict[str | None, dict[str, er.RegistryEntry]] = defaultdict(dict)
        for entity in er.async_entries_for_config_entry(entities, line.entry_id):
            key = entity.unique_id.removeprefix(f"{entity.config_subentry_id}_")
            by_instrument[entity.config_subentry_id][key] = entity
        for instrument_id in line.subentries:
            device = devices.async_get_device_by_identifier((DOMAIN, instrument_id), line.entry_id)
            if device and not device.disabled:
                yield device.id, by_instrument[instrument_id]


def _describe(device_id: str, entities: Entities) -> dict[str, object]:
    enabled = {key: entity.entity_id for key, entity in entities.items() if not entity.disabled}
    shown = {
        key: entity
        for key, entity in entities.items()
        if not (entity.disabled or entity.hidden or entity.entity_category)
    }
    readings = sorted((key for key in shown if _is_reading(key, shown[key])), key=_rank)
    setpoints = sorted(key for key in shown if _is_setpoint(key, shown[key]))
    program = {"state": enabled.get("program_state"), "step_setpoint": enabled.get("step_setpoint")}
    return {
        "device_id": device_id,
        "connected": enabled.get("connected"),
        "any_alarm": enabled.get("any_alarm"),
        "reading": enabled[readings[0]] if readings else None,
        "readings": [enabled[key] for key in readings[:MOST_OF_A_KIND]],
        "setpoints": [enabled[key] for key in setpoints[:MOST_OF_A_KIND]],
        "program": program if "program_state" in entities else None,
    }


def _rank(key: str) -> tuple[int, int, str]:
    """Put the main readings first, and `card_2` before `card_10`."""
    ending = key.rpartition("_")[2]
    place = _MAIN_READINGS.index(ending) if ending in _MAIN_READINGS else len(_MAIN_READINGS)
    return place, len(key), key


def _is_reading(key: str, entity: er.RegistryEntry) -> bool:
    is_measured = "state_class" in (entity.capabilities or {})
    return is_measured and not key.endswith("_max") and not _is_setpoint(key, entity)


def _is_setpoint(key: str, entity: er.RegistryEntry) -> bool:
    # A step's setpoint changes a firing, so it is offered only beside the program.
    if key == "step_setpoint":
        return False
    # A read-only instrument's setpoints are sensors.
    return entity.domain == Platform.NUMBER or key.startswith("alarm_setpoint")
