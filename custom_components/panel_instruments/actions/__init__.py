"""The integration's actions."""

from collections.abc import Awaitable, Callable, Coroutine
from typing import Any

from homeassistant.core import HomeAssistant, ServiceCall, SupportsResponse
from homeassistant.helpers.service import async_register_admin_service
import voluptuous as vol

from .. import typed_input
from ..const import DOMAIN
from ..runtime.messages import translated_errors
from .alarms import acknowledge, list_alarms, shelve
from .broadcast import broadcast
from .firings import list_firings
from .items import read_items, write_items
from .journal import read_journal
from .programs import backup_settings, read_pattern, restore_settings, write_pattern
from .schedules import delete_schedule, list_schedules, save_schedule, write_schedule
from .settings import read_settings, write_settings

type _Handler = Callable[[ServiceCall], Awaitable[Any]]

_ACTIONS: dict[_Handler, SupportsResponse] = {
    read_pattern: SupportsResponse.ONLY,
    write_pattern: SupportsResponse.OPTIONAL,
    read_settings: SupportsResponse.ONLY,
    list_firings: SupportsResponse.ONLY,
    backup_settings: SupportsResponse.ONLY,
    read_journal: SupportsResponse.ONLY,
    read_items: SupportsResponse.ONLY,
    list_alarms: SupportsResponse.ONLY,
    acknowledge: SupportsResponse.OPTIONAL,
    shelve: SupportsResponse.OPTIONAL,
    write_schedule: SupportsResponse.OPTIONAL,
    save_schedule: SupportsResponse.OPTIONAL,
    list_schedules: SupportsResponse.ONLY,
    delete_schedule: SupportsResponse.NONE,
}
_ADMIN_ACTIONS: dict[_Handler, SupportsResponse] = {
    broadcast: SupportsResponse.NONE,
    restore_settings: SupportsResponse.OPTIONAL,
    write_settings: SupportsResponse.OPTIONAL,
    write_items: SupportsResponse.OPTIONAL,
}
_FILE_FIELDS = ("backup", "schedule")
# Each action checks its own fields, since a schema's errors aren't translated.
_ANY_FIELDS = vol.Schema({}, extra=vol.ALLOW_EXTRA)


def register_actions(hass: HomeAssistant) -> None:
    """Register each action under its function's name."""
    for handler, response in _ACTIONS.items():
        hass.services.async_register(
            DOMAIN, handler.__name__, _guarded(handler), _ANY_FIELDS, response
        )
    for handler, response in _ADMIN_ACTIONS.items():
        async_register_admin_service(
            hass, DOMAIN, handler.__name__, _guarded(handler), _ANY_FIELDS, response
        )


def _guarded(handler: _Handler) -> Callable[[ServiceCall], Coroutine[Any, Any, Any]]:
    """Check the size of a call's data, spell its fields plainly, and translate its errors."""

    async def handle(call: ServiceCall) -> Any:
        with translated_errors(call.hass):
            fields = typed_input.folded(call.data, call.service)
            typed_input.check_size(fields, _FILE_FIELDS)
            return await handler(
                ServiceCall(
                    call.hass, call.domain, call.service, fields, call.context, call.return_response
                )
            )

    return handle
