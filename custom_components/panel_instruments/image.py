"""The picture of a program."""

from homeassistant.components.image import ImageEntity
from homeassistant.helpers.translation import async_get_translations
from homeassistant.util import dt as dt_util

from .const import DOMAIN
from .devices.points import Kind, Point
from .entity import PanelEntity, platform_setup
from .runtime.feed import Feed
from .schedules.picture import draw

# The line orders its own requests, so Home Assistant needn't limit them.
PARALLEL_UPDATES = 0


class CurveImage(PanelEntity[Feed], ImageEntity):
    """A pattern as a ramp-and-soak curve, drawn when someone looks."""

    _attr_content_type = "image/svg+xml"

    def __init__(self, feed: Feed, point: Point) -> None:
        """Set up both bases."""
        ImageEntity.__init__(self, feed.hass)
        super().__init__(feed, point)
        self._attr_image_last_updated = dt_util.utcnow()

    async def async_image(self) -> bytes | None:
        """Draw the curve in Home Assistant's language."""
        if self._value is None:
            return None
        texts = await async_get_translations(
            self.hass, self.hass.config.language, "common", [DOMAIN]
        )
        words = {key.rpartition(".")[2]: text for key, text in texts.items()}
        return draw(self._value, words).encode() if self._value else None

    def _changed(self) -> None:
        self._attr_image_last_updated = dt_util.utcnow()
        super()._changed()


async_setup_entry = platform_setup(Kind.PICTURE, CurveImage)
