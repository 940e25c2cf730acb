"""Setpoints and other numeric settings."""

from decimal import Decimal

from homeassistant.components.number import NumberDeviceClass, NumberEntity, NumberMode

from .devices.points import Kind
from .entity import PanelEntity, platform_setup, shown_unit
from .runtime.instrument import Instrument
from .translate import translated_errors
from .typed_input import decimal_number

# The line orders its own requests, so Home Assistant needn't limit them.
PARALLEL_UPDATES = 0


class PanelNumber(PanelEntity[Instrument], NumberEntity):
    """A number that the instrument holds."""

    # A slider would write each value that it is let go at.
    _attr_mode = NumberMode.BOX

    @property
    def native_value(self) -> float | None:
        """What the instrument holds."""
        return None if self._value is None else self._shown(self._value)

    async def async_set_native_value(self, value: float) -> None:
        """Write the value."""
        with translated_errors(self.hass):
            number = decimal_number(value, self.point.key)
        if self._factor != 1 or self.unit_of_measurement != self.point.unit:
            # A converted value rarely lands on one of the instrument's steps.
            number = round(number / self._factor, self.point.decimals or 0)
        await self.feed.write(self.point.key, number, self._context)

    def _shown(self, value: Decimal) -> float:
        return float(round(value * self._factor, (self.point.decimals or 0) + 1))

    def _describe(self) -> None:
        point = self.point
        self._attr_native_unit_of_measurement, self._factor = shown_unit(self.feed.hass, point)
        device_class = point.device_class
        self._attr_device_class = NumberDeviceClass(device_class) if device_class else None
        self._attr_native_step = float(point.step if self._factor == 1 else point.step / 10)
        if point.limits:
            self._attr_native_min_value, self._attr_native_max_value = map(
                self._shown, point.limits
            )


async_setup_entry = platform_setup(Kind.NUMBER, PanelNumber)
