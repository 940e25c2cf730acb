"""Records: the journal of what happens to every instrument, its CSV and the report."""

from homeassistant.core import HomeAssistant

from . import actions, downloads, notes
from .recording import RECORDING, Recording


async def set_up(hass: HomeAssistant) -> None:
    """Start the journal. This never waits for the disk."""
    hass.data[RECORDING] = Recording(hass)
    actions.register(hass)
    notes.register(hass)
    downloads.register(hass)
