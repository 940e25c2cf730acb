"""What the dashboard talks to: its bundle, websocket commands and downloads."""

from homeassistant.core import HomeAssistant

from . import alarms, bundle, downloads, firing_downloads, instruments, program


async def set_up(hass: HomeAssistant) -> None:
    """Register the commands and downloads, and serve the bundle."""
    for module in (alarms, downloads, firing_downloads, instruments, program):
        module.register(hass)
    await bundle.serve(hass)
