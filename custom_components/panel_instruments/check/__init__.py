"""The first day with real hardware: checking an instrument, and reading anything from it."""

from homeassistant.core import HomeAssistant, SupportsResponse

from ..actions.calls import register_action
from . import checks, websocket
from .actions import check_instrument, read_raw


async def set_up(hass: HomeAssistant) -> None:
    """Add the actions and the dashboard's command."""
    checks.set_up(hass)
    register_action(hass, check_instrument, SupportsResponse.OPTIONAL)
    register_action(hass, read_raw, SupportsResponse.ONLY, admin=True)
    websocket.register(hass)
