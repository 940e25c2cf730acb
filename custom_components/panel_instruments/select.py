"""Settings with a few choices."""

from homeassistant.components.select import SelectEntity

from .devices.points import Kind
from .entity import PanelEntity, platform_setup
from .runtime.instrument import Instrument

# The line orders its own requests, so Home Assistant needn't limit them.
PARALLEL_UPDATES = 0


class PanelSelect(PanelEntity[Instrument], SelectEntity):
    """A choice that the instrument holds."""

    @property
    def current_option(self) -> str | None:
        """What the instrument holds."""
        return None if self._value is None else str(self._value)

    async def async_select_option(self, option: str) -> None:
        """Write the choice."""
        await self.feed.write(self.point.key, option, self._context)

    def _describe(self) -> None:
        self._attr_options = list(self.point.options)


async_setup_entry = platform_setup(Kind.SELECT, PanelSelect)
