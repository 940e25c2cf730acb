"""The program card's websocket commands."""

from homeassistant.core import HomeAssistant

from . import program_controls, program_editor, program_status


def register(hass: HomeAssistant) -> None:
    """Add them all."""
    for module in (program_status, program_controls, program_editor):
        module.register(hass)
