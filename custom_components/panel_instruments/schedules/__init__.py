"""Schedules: their formats and library, and a controller's patterns, settings and backups."""

from homeassistant.core import HomeAssistant

from . import (
    actions,
    backups,
    controller_actions,
    first_backup,
    library,
    name_sensor,
    settings_websocket,
    unfinished,
    websocket,
)


async def set_up(hass: HomeAssistant) -> None:
    """Load what is stored, follow the controllers, and add the actions and commands."""
    await library.load(hass)
    await backups.load(hass)
    first_backup.follow(hass)
    name_sensor.follow(hass)
    unfinished.follow(hass)
    for module in (actions, controller_actions, settings_websocket, websocket):
        module.register(hass)
