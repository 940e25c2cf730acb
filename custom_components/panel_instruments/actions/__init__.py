"""The integration's actions."""

from collections.abc import Awaitable, Callable, Coroutine
from typing import Any

from homeassistant.core import HomeAssistant, ServiceCall, SupportsResponse
from homeassistant.helpers.service import async_register_admin_service
import voluptuous as vol

from ..const import DOMAIN
from ..runtime.messages import translated_errors
from .broadcast import broadcast
from .items import read_items, write_items
from .programs import backup_settings, read_pattern, restore_settings, write_pattern

type _Handler = Callable[[ServiceCall], Awaitable[Any]]

_ACTIONS: dict[_Handler, SupportsResponse] = {
    read_pattern: SupportsResponse.ONLY,
    write_pattern: SupportsResponse.NONE,
    backup_settings: SupportsResponse.ONLY,
    read_items: SupportsResponse.ONLY,
}
_ADMIN_ACTIONS: dict[_Handler, SupportsResponse] = {
    broadcast: SupportsResponse.NONE,
    restore_settings: SupportsResponse.OPTIONAL,
    write_items: SupportsResponse.OPTIONAL,
}
# Each action checks its own fields, since a schema's errors aren't translated.
_ANY_FIELDS = vol.Schema({}, extra=vol.ALLOW_EXTRA)


def register_actions(hass: HomeAssistant) -> None:
    """Register each action under its function's name."""
    for handler, response in _ACTIONS.items():
        hass.services.async_register(
            DOMAIN, handler.__name__, _translated(handler), _ANY_FIELDS, response
        )
    for handler, response in _ADMIN_ACTIONS.items():
        async_register_admin_service(
            hass, DOMAIN, handler.__name__, _translated(handler), _ANY_FIELDS, response
        )


def _translated(handler: _Handler) -> Callable[[ServiceCall], Coroutine[Any, Any, Any]]:
    async def handle(call: ServiceCall) -> Any:
        with translated_errors(call.hass):
            return await handler(call)

    return handle
