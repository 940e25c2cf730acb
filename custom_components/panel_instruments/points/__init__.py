"""Declaring the points of another make: from a form, a table or a `modbus` configuration."""

from homeassistant.core import HomeAssistant, SupportsResponse

from ..actions.calls import register_action
from .actions import list_points, set_points


async def set_up(hass: HomeAssistant) -> None:
    """Add the actions."""
    register_action(hass, set_points, SupportsResponse.OPTIONAL, admin=True)
    register_action(hass, list_points, SupportsResponse.ONLY)
