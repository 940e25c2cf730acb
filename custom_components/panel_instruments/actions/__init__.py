"""What the actions of all features share, and the actions of a bare instrument or line."""

from homeassistant.core import HomeAssistant, SupportsResponse

from .broadcast import broadcast
from .calls import register_action
from .items import read_items, write_items


async def set_up(hass: HomeAssistant) -> None:
    """Add the actions that belong to no feature."""
    register_action(hass, broadcast, SupportsResponse.NONE, admin=True)
    register_action(hass, read_items, SupportsResponse.ONLY)
    register_action(hass, write_items, SupportsResponse.OPTIONAL, admin=True)
