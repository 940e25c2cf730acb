"""What the websocket commands and downloads of all features share, and the dashboard's bundle."""

from homeassistant.core import HomeAssistant

from . import bundle, instruments


async def set_up(hass: HomeAssistant) -> None:
    """Add the list of instruments, and serve the bundle."""
    instruments.register(hass)
    await bundle.serve(hass)
