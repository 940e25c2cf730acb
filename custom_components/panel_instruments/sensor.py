"""Measurements, states, and the settings of read-only instruments."""

from dataclasses import replace
from datetime import datetime
from decimal import Decimal

from homeassistant.components.sensor import SensorDeviceClass, SensorEntity, SensorStateClass
from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from .const import DOMAIN
from .devices.points import TEMPERATURE_UNITS, Kind, Point
from .entity import PanelEntity, platform_setup, shown_unit
from .runtime.feed import Feed

# The line orders its own requests, so Home Assistant needn't limit them.
PARALLEL_UPDATES = 0
_PER_HOUR = "/h"


class PanelSensor(PanelEntity[Feed], SensorEntity):
    """A number, a text or one of a few states."""

    @property
    def native_value(self) -> Decimal | float | str | datetime | None:
        """The value."""
        value: Decimal | float | str | datetime | None = self._value
        if self._factor != 1 and isinstance(value, Decimal):
            return round(value * self._factor, (self.point.decimals or 0) + 1)
        return value

    def _describe(self) -> None:
        point = self.point
        shown = _shown_unit(self.feed.hass, point, str(self.unique_id))
        self._attr_native_unit_of_measurement, self._factor = shown
        if point.decimals is not None:
            self._attr_suggested_display_precision = point.decimals + (self._factor != 1)
        device_class = "enum" if point.options else point.device_class
        self._attr_device_class = SensorDeviceClass(device_class) if device_class else None
        if point.options:
            self._attr_options = list(point.options)
        if point.statistics and point.state_class:
            self._attr_state_class = SensorStateClass(point.state_class)


def _shown_unit(hass: HomeAssistant, point: Point, unique_id: str) -> tuple[str | None, Decimal]:
    """Show degrees an hour in the degrees that the user had when the sensor was made.

    Home Assistant has no device class for them, so it couldn't convert their statistics.
    """
    degrees = (point.unit or "").removesuffix(_PER_HOUR)
    if degrees == point.unit or degrees not in TEMPERATURE_UNITS:
        return shown_unit(hass, point)
    registry = er.async_get(hass)
    entry = registry.async_get(registry.async_get_entity_id(Kind.SENSOR, DOMAIN, unique_id) or "")
    earlier = (entry.unit_of_measurement or "").removesuffix(_PER_HOUR) if entry else None
    difference = replace(point, device_class="temperature_delta", unit=degrees)
    unit, factor = shown_unit(hass, difference, earlier if earlier in TEMPERATURE_UNITS else None)
    return f"{unit}{_PER_HOUR}", factor


async_setup_entry = platform_setup(Kind.SENSOR, PanelSensor)
