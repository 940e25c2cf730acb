"""Settings and outputs that are on or off."""

from typing import Any

from homeassistant.components.switch import SwitchEntity

from .devices.points import Kind
from .entity import PanelEntity, platform_setup
from .runtime.instrument import Instrument

# The line orders its own requests, so Home Assistant needn't limit them.
PARALLEL_UPDATES = 0


class PanelSwitch(PanelEntity[Instrument], SwitchEntity):
    """A flag that can be written."""

    @property
    def is_on(self) -> bool | None:
        """Whether it is set."""
        return None if self._value is None else bool(self._value)

    async def async_turn_on(self, **kwargs: Any) -> None:
        """Set it."""
        await self.feed.write(self.point.key, True, self._context)

    async def async_turn_off(self, **kwargs: Any) -> None:
        """Clear it."""
        await self.feed.write(self.point.key, False, self._context)


async_setup_entry = platform_setup(Kind.SWITCH, PanelSwitch)
