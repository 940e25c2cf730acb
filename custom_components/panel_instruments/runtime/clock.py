"""The time of day, for whatever is stored or shown."""

import time

from homeassistant.core import HomeAssistant


def now(hass: HomeAssistant) -> float:
    """Give the seconds since the epoch, counted on the clock that the event loop's timers use."""
    return hass.loop.time() + round(time.time() - time.monotonic(), 3)
