"""An integration that does nothing but hold a line's entities and change their states.

It stands for what Home Assistant itself costs. Each subentry has the entities of a LIG-2A.
"""

from collections.abc import Callable, Coroutine
from itertools import cycle, islice
from typing import Any

from homeassistant.components.binary_sensor import BinarySensorEntity
from homeassistant.components.binary_sensor.const import BinarySensorDeviceClass
from homeassistant.components.button import ButtonEntity
from homeassistant.components.event import EventEntity
from homeassistant.components.sensor import SensorDeviceClass, SensorEntity, SensorStateClass
from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

DOMAIN = "floor"

type FloorEntry = ConfigEntry[list[Current]]


class Held(Entity):
    """What all share."""

    _attr_has_entity_name = True
    _attr_should_poll = False

    def __init__(self, subentry_id: str, key: str) -> None:
        self._attr_unique_id = f"{subentry_id}_{key}"
        self._attr_name = key
        self._attr_device_info = DeviceInfo(identifiers={(DOMAIN, subentry_id)}, name=subentry_id)


class Current(Held, SensorEntity):
    """A leak current."""

    _attr_device_class = SensorDeviceClass.CURRENT
    _attr_native_unit_of_measurement = "mA"
    _attr_state_class = SensorStateClass.MEASUREMENT
    _attr_suggested_display_precision = 0
    _attr_native_value: int = 0

    def change(self) -> None:
        """Show another value."""
        self._attr_native_value = (self._attr_native_value + 1) % 16
        self.async_write_ha_state()


class Cause(Held, SensorEntity):
    """The cause of a fault."""

    _attr_device_class = SensorDeviceClass.ENUM
    _attr_native_value = "none"

    def __init__(self, subentry_id: str, key: str) -> None:
        super().__init__(subentry_id, key)
        self._attr_options = ["none", *(f"cause_{bit}" for bit in range(8))]


class Disabled(Held, SensorEntity):
    """A figure of health."""

    _attr_entity_registry_enabled_default = False


class Flag(Held, BinarySensorEntity):
    """An alarm."""

    _attr_device_class = BinarySensorDeviceClass.PROBLEM
    _attr_is_on = False


class Command(Held, ButtonEntity):
    """A command."""


class Event(Held, EventEntity):
    """The alarm event."""

    def __init__(self, subentry_id: str, key: str) -> None:
        super().__init__(subentry_id, key)
        self._attr_event_types = ["raised", "cleared"]


_MOVING = ("igr", "io")
_ENTITIES: dict[str, dict[str, type[Held]]] = {
    "sensor": dict.fromkeys((*_MOVING, "igr_max", "io_max"), Current)
    | {"fault_cause": Cause, "error_rate": Disabled},
    "binary_sensor": dict.fromkeys(
        ("connected", "any_alarm", "insulation_alarm", "leakage_alarm", "fault_alarm"), Flag
    ),
    "button": dict.fromkeys(("reset", "clear_max"), Command),
    "event": {"alarm_event": Event},
}


async def async_setup_entry(hass: HomeAssistant, entry: FloorEntry) -> bool:
    """Add the entities, and change `changes_a_second` states, one at a time as polls do."""
    entry.runtime_data = []
    await hass.config_entries.async_forward_entry_setups(entry, list(_ENTITIES))
    currents, gap = cycle(entry.runtime_data), 1 / entry.data["changes_a_second"]

    def change(due: float) -> None:
        for current in islice(currents, 1):
            current.change()
        hass.loop.call_at(due + gap, change, due + gap)

    change(hass.loop.time())
    return True


def platform_setup(
    platform: str,
) -> Callable[
    [HomeAssistant, FloorEntry, AddConfigEntryEntitiesCallback], Coroutine[Any, Any, None]
]:
    """Give a platform's `async_setup_entry`."""

    async def set_up(
        hass: HomeAssistant, entry: FloorEntry, add: AddConfigEntryEntitiesCallback
    ) -> None:
        for subentry_id in entry.subentries:
            entities = {key: kind(subentry_id, key) for key, kind in _ENTITIES[platform].items()}
            add(entities.values(), config_subentry_id=subentry_id)
            entry.runtime_data += [
                entity
                for key, entity in entities.items()
                if key in _MOVING and isinstance(entity, Current)
            ]

    return set_up
