"""Schedules: their formats and library, and a controller's patterns, settings and backups."""

from homeassistant.core import HomeAssistant

from . import actions, controller_actions, library, name_sensor, unfinished, websocket


async def set_up(hass: HomeAssistant) -> None:
    """Load the library, follow the controllers, and add the actions and commands."""
    await library.load(hass)
    name_sensor.follow(hass)
    unfinished.follow(hass)
    for module in (actions, controller_actions, websocket):
        module.register(hass)
