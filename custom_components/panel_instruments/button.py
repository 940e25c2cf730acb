"""Commands."""

from homeassistant.components.button import ButtonEntity

from .devices.points import Kind
from .entity import PanelEntity, platform_setup
from .runtime.instrument import Instrument

# The line orders its own requests, so Home Assistant needn't limit them.
PARALLEL_UPDATES = 0


class PanelButton(PanelEntity[Instrument], ButtonEntity):
    """A command."""

    async def async_press(self) -> None:
        """Send it."""
        await self.feed.press(self.point.key, self._context)


async_setup_entry = platform_setup(Kind.BUTTON, PanelButton)
