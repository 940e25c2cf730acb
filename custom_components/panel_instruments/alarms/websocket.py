"""Keeps the alarm card up to date. It acknowledges and shelves through the actions."""

import asyncio
from typing import Any

from homeassistant.components.websocket_api import async_register_command
from homeassistant.components.websocket_api.connection import ActiveConnection
from homeassistant.components.websocket_api.decorators import websocket_command
from homeassistant.core import HomeAssistant, callback

from ..const import DOMAIN
from ..runtime.clock import now
from .manager import alarm_manager

# Changes that come faster than this are sent together.
PAUSE = 0.25


def register(hass: HomeAssistant) -> None:
    """Add the websocket command."""
    async_register_command(hass, _subscribe)


@websocket_command({"type": f"{DOMAIN}/alarms/subscribe"})
@callback
def _subscribe(hass: HomeAssistant, connection: ActiveConnection, message: dict[str, Any]) -> None:
    """Send the alarms that the user may see, now and after each change."""
    manager = alarm_manager(hass)
    changed = asyncio.Event()

    async def keep_sending() -> None:
        while True:
            changed.clear()
            event = {
                "alarms": await manager.listed_for(connection.user.id),
                "is_anybody_told": manager.is_anybody_told,
                "now": now(hass),
            }
            connection.send_event(message["id"], event)
            await asyncio.sleep(PAUSE)
            await changed.wait()

    connection.send_result(message["id"])
    stop_listening = manager.subscribe(changed.set)
    sender = hass.async_create_background_task(keep_sending(), f"{DOMAIN} alarm card")

    @callback
    def unsubscribe() -> None:
        stop_listening()
        sender.cancel()

    connection.subscriptions[message["id"]] = unsubscribe
