"""The program card's websocket commands."""

from homeassistant.core import HomeAssistant

from . import controls, editor, status


def register(hass: HomeAssistant) -> None:
    """Add them all."""
    for module in (status, controls, editor):
        module.register(hass)
