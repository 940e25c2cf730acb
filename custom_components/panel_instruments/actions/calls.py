"""Finds the line or the instrument that an action is meant for."""

from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import HomeAssistant, ServiceCall
from homeassistant.helpers import device_registry as dr

from .. import typed_input
from ..const import DOMAIN
from ..coordinator import LineCoordinator
from ..devices.driver import Driver
from ..errors import InputError
from ..runtime.instrument import Instrument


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
