"""Alarms, contacts and status flags."""

from homeassistant.components.binary_sensor import BinarySensorEntity
from homeassistant.components.binary_sensor.const import BinarySensorDeviceClass

from .devices.points import Kind
from .entity import PanelEntity, platform_setup
from .runtime.feed import Feed

# The line orders its own requests, so Home Assistant needn't limit them.
PARALLEL_UPDATES = 0


class PanelBinarySensor(PanelEntity[Feed], BinarySensorEntity):
    """A flag."""

    @property
    def is_on(self) -> bool | None:
        """Whether it is set."""
        return None if self._value is None else bool(self._value)

    def _describe(self) -> None:
        device_class = self.point.device_class
        self._attr_device_class = BinarySensorDeviceClass(device_class) if device_class else None


async_setup_entry = platform_setup(Kind.FLAG, PanelBinarySensor)
