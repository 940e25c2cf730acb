"""Sees messages through to phones, and takes the answers that come back."""

from homeassistant.core import HomeAssistant

from . import actions, buttons
from .sender import SENDER, Sender
from .storage import DeliveryStore


async def set_up(hass: HomeAssistant) -> None:
    """Carry on with what the last run left unsent. The alarm list must be loaded."""
    store = DeliveryStore(hass)
    await store.load()
    hass.data[SENDER] = Sender(hass, store)
    actions.register(hass)
    buttons.listen(hass)
