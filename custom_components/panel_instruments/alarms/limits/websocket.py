"""Gives the dashboard the limits, and what a limit can be set on."""

from collections.abc import Iterator
from typing import Any

from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.components.websocket_api import async_register_command
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.decorators import websocket_command
from homeassistant.const import EVENT_CORE_CONFIG_UPDATE
from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.helpers.dispatcher import async_dispatcher_connect
import voluptuous as vol

from ...actions.access import may_read
from ...const import DOMAIN
from ...runtime.instrument import instruments
from ...runtime.registry import entity_name, entity_of
from ..manager import alarm_manager
from ..sources import place_of
from ..subscribers import Row, Subscribers
from .points import POINTS_CHANGED, guardable_points, states_of
from .store import LIMITS, LIMITS_EDITED
from .units import shown_unit
from .wording import limit_row


def register(hass: HomeAssistant) -> None:
    """Add the websocket commands."""
    sources = alarm_manager(hass).sources

    def rows() -> Iterator[Row]:
        for limit in list(hass.data[LIMITS].by_id.values()):
            if source := sources.instrument(limit.line_id, limit.instrument_id):
                yield source, limit_row(hass, limit, source)

    subscribers = Subscribers(hass, "limits", sources, rows)
    async_dispatcher_connect(hass, LIMITS_EDITED, subscribers.refresh)
    async_dispatcher_connect(hass, POINTS_CHANGED, subscribers.refresh)
    # Names and units.
    hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, subscribers.refresh)
    hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, subscribers.refresh)
    hass.bus.async_listen(EVENT_CORE_CONFIG_UPDATE, subscribers.refresh)
    async_register_command(hass, _list_readings)


@websocket_command({"type": f"{DOMAIN}/limits/readings", vol.Required("device_id"): str})
@callback
def _list_readings(
    hass: HomeAssistant, connection: ActiveConnection, message: dict[str, Any]
) -> None:
    """Send the enabled entities of an instrument and its cards that can have a limit."""
    place = place_of(hass, message["device_id"])
    if (instrument := instruments(hass).get((place and place.instrument_id) or "")) is None:
        connection.send_result(message["id"], [])
        return
    if not may_read(hass, connection.user, instrument.subject.device_id):
        raise Unauthorized(permission=POLICY_READ)
    instrument_id = instrument.unique_id
    readings = [
        {
            "entity_id": entity.entity_id,
            "name": entity_name(hass, instrument_id, point),
            "kind": "alarm" if point.alarm else "state" if states_of(point) else "number",
            "unit": shown_unit(hass, instrument_id, key, point.unit),
            "device_class": point.device_class,
            "states": states_of(point),
            "secondary": point.secondary,
        }
        for key, point in guardable_points(instrument).items()
        if (entity := entity_of(hass, instrument_id, key)) and not entity.disabled
    ]
    connection.send_result(message["id"], readings)
