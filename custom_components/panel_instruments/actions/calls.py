"""What all actions share: their registration, and finding the line or instrument to act on."""

from collections.abc import Awaitable, Callable
from typing import Any

from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import HomeAssistant, ServiceCall, SupportsResponse
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.service import async_register_admin_service
import voluptuous as vol

from .. import typed_input
from ..const import DOMAIN
from ..coordinator import LineCoordinator
from ..devices.driver import Driver
from ..errors import InputError
from ..runtime.instrument import Instrument
from ..translate import translated_errors

type _Handler = Callable[[ServiceCall], Awaitable[Any]]

# These hold a whole file, whose reader has a size limit of its own.
_FILE_FIELDS = ("backup", "points", "schedule")
# Each action checks its own fields, since a schema's errors aren't translated.
_ANY_FIELDS = vol.Schema({}, extra=vol.ALLOW_EXTRA)


def register_action(
    hass: HomeAssistant, handler: _Handler, response: SupportsResponse, *, admin: bool = False
) -> None:
    """Add an action under its function's name.

    Each call's size is checked, its fields are spelt plainly, and its errors are translated.
    """

    async def handle(call: ServiceCall) -> Any:
        with translated_errors(hass):
            fields = typed_input.folded(call.data, call.service)
            typed_input.check_size(fields, _FILE_FIELDS)
            return await handler(
                ServiceCall(hass, DOMAIN, call.service, fields, call.context, call.return_response)
            )

    if admin:
        async_register_admin_service(hass, DOMAIN, handler.__name__, handle, _ANY_FIELDS, response)
    else:
        hass.services.async_register(DOMAIN, handler.__name__, handle, _ANY_FIELDS, response)


def find_line(hass: HomeAssistant, entry_id: object) -> LineCoordinator:
    """Give a running line."""
    entry = hass.config_entries.async_get_entry(typed_input.clean(entry_id))
    if entry is None or entry.domain != DOMAIN:
        raise InputError("unknown_line")
    if entry.state is not ConfigEntryState.LOADED:
        raise InputError("line_not_loaded", line=entry.title)
    coordinator: LineCoordinator = entry.runtime_data
    return coordinator


def find_any_instrument(call: ServiceCall) -> Instrument:
    """Give the one instrument that `device_id` names."""
    (device_id,) = typed_input.sequence(call.data.get("device_id"), "device_id", 1)
    device = dr.async_get(call.hass).async_get(typed_input.clean(device_id).lower())
    if device is None or device.config_subentry_id is None:
        raise InputError("unknown_device")
    instrument = find_line(call.hass, device.config_entry_id).instruments.get(
        device.config_subentry_id
    )
    if instrument is None:
        raise InputError("unknown_device")
    return instrument


def find_instrument[D: Driver](call: ServiceCall, kind: type[D]) -> tuple[Instrument, D]:
    """Give that instrument and its driver, if the driver is of this kind."""
    instrument = find_any_instrument(call)
    if not isinstance(instrument.driver, kind):
        raise InputError("not_supported", model=instrument.config.model.title)
    return instrument, instrument.driver
