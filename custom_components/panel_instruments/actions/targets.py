"""Finds the line or the instrument that an action is meant for."""

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import device_registry as dr, entity_registry as er

from .. import typed_input
from ..const import DOMAIN
from ..coordinator import LineCoordinator
from ..devices.driver import Driver
from ..errors import InputError
from ..instrument import Instrument


def find_line(hass: HomeAssistant, entry_id: object) -> LineCoordinator:
    """Give a running line."""
    entry = hass.config_entries.async_get_entry(typed_input.clean(entry_id))
    if entry is None or entry.domain != DOMAIN:
        raise InputError("unknown_line")
    if entry.state is not ConfigEntryState.LOADED:
        raise InputError("line_not_loaded", line=entry.title)
    coordinator: LineCoordinator = entry.runtime_data
    return coordinator


def find_instrument[D: Driver](call: ServiceCall, kind: type[D]) -> tuple[Instrument, D]:
    """Give the one instrument that `device_id` names, if its driver is of this kind."""
    (device_id,) = typed_input.sequence(call.data.get("device_id"), "device_id", 1)
    device = dr.async_get(call.hass).async_get(typed_input.clean(device_id).lower())
    if device is None or device.config_subentry_id is None:
        raise InputError("unknown_device")
    instrument = find_line(call.hass, device.config_entry_id).instruments.get(
        device.config_subentry_id
    )
    if instrument is None:
        raise InputError("unknown_device")
    if not isinstance(instrument.driver, kind):
        raise InputError("not_supported", model=instrument.config.model.title)
    return instrument, instrument.driver


async def require_control(call: ServiceCall, instrument: Instrument) -> None:
    """Refuse a user who may not operate the instrument's entities."""
    if call.context.user_id is None:
        return
    user = await call.hass.auth.async_get_user(call.context.user_id)
    entities = er.async_entries_for_device(er.async_get(call.hass), instrument.roster.device_id)
    if user is None or not all(
        user.permissions.check_entity(entity.entity_id, POLICY_CONTROL) for entity in entities
    ):
        raise Unauthorized(context=call.context, permission=POLICY_CONTROL)
