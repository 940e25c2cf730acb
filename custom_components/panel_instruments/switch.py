"""Settings and outputs that are on or off."""

from typing import Any

from homeassistant.components.switch import SwitchEntity

from .devices.points import Kind
from .entity import PanelEntity, platform_setup
from .instrument import Instrument

# The line gives out the turns.
PARALLEL_UPDATES = 0


class PanelSwitch(PanelEntity[Instrument], SwitchEntity):
    """A flag that can be written."""

    @property
    def is_on(self) -> bool | None:
        """Whether it is set."""
        return None if self._value is None else bool(self._value)

    async def async_turn_on(self, **kwargs: Any) -> None:
        """Set it."""
        await self.feed.write(self.point.key, True)

    async def async_turn_off(self, **kwargs: Any) -> None:
        """Clear it."""
        await self.feed.write(self.point.key, False)


async_setup_entry = platform_setup(Kind.SWITCH, PanelSwitch)
