"""Panel Instruments: Japanese serial panel instruments in Home Assistant."""

from types import ModuleType

from homeassistant.core import HomeAssistant
from homeassistant.helpers import config_validation as cv, device_registry as dr
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.typing import ConfigType

from . import actions, alarms, api, check, firings, points, records, schedules
from .const import CONF_PORT, DOMAIN, LOGGER
from .coordinator import HISTORIES, LineCoordinator, LineEntry
from .devices.points import Kind
from .flows.ports import is_named_by_proxy_id, line_title
from .issues import Repairs
from .runtime.memory import Memory
from .runtime.removals import watch_removals
from .runtime.signals import REMOVED

PLATFORMS = [kind.value for kind in Kind]
CONFIG_SCHEMA = cv.config_entry_only_config_schema(DOMAIN)


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Set up what all lines share."""
    # The journal comes first, so that it misses no signal that the others send.
    await _set_up_side_feature(hass, records)
    await alarms.set_up(hass)
    watch_removals(hass)
    for feature in (schedules, firings, check, points):
        await _set_up_side_feature(hass, feature)
    await actions.set_up(hass)
    await api.set_up(hass)
    return True


async def _set_up_side_feature(hass: HomeAssistant, feature: ModuleType) -> None:
    """Set up a feature whose failure must not keep the lines from loading."""
    try:
        await feature.set_up(hass)
    except Exception as error:  # noqa: BLE001
        name = feature.__name__.rpartition(".")[2]
        LOGGER.exception("Can't start %s", name)
        Repairs(hass, name).report(
            "start", "feature_not_started", True, feature=name, reason=repr(error)
        )


async def async_setup_entry(hass: HomeAssistant, entry: LineEntry) -> bool:
    """Set up a line, whether or not its port and its instruments are there."""
    if is_named_by_proxy_id(entry.title, port := entry.data[CONF_PORT]):
        hass.config_entries.async_update_entry(entry, title=line_title(hass, port))
    coordinator = entry.runtime_data = LineCoordinator(hass, entry)
    entry.async_on_unload(alarms.count_unacknowledged(hass, coordinator.health))
    await coordinator.memory.load()
    await hass.config_entries.async_forward_entry_setups(entry, PLATFORMS)
    try:
        await coordinator.start()
    except BaseException:
        await async_unload_entry(hass, entry)
        raise
    return True


async def async_unload_entry(hass: HomeAssistant, entry: LineEntry) -> bool:
    """Stop a line, and free its port."""
    await entry.runtime_data.stop()
    return await hass.config_entries.async_unload_platforms(entry, PLATFORMS)


async def async_remove_entry(hass: HomeAssistant, entry: LineEntry) -> None:
    """Delete what the line remembered."""
    await Memory(hass, entry.entry_id).remove()
    hass.data.get(HISTORIES, {}).pop(entry.entry_id, None)
    for subentry_id in entry.subentries:
        async_dispatcher_send(hass, REMOVED, subentry_id)


async def async_remove_config_entry_device(
    hass: HomeAssistant, entry: LineEntry, device: dr.DeviceEntry | dr.ChildDeviceEntry
) -> bool:
    """Let the user delete a card that has left the bus. Instruments go with their subentry."""
    coordinator = getattr(entry, "runtime_data", None)
    gateway = coordinator.instruments.get(device.config_subentry_id) if coordinator else None
    if gateway is None:
        return False
    for number, card in gateway.entities.card_devices().items():
        if card.id == device.id and gateway.driver.remove_card(number):
            gateway.publisher.publish()
            return True
    return False
