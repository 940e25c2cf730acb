"""Supervises and logs the firings of every program controller. It writes to none of them.

These functions don't check who asks; their callers do.
"""

from collections.abc import Callable
from typing import Any

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.util.hass_dict import HassKey

from ...const import DOMAIN
from ...records.firings import storage, views
from ...records.firings.firing import Firing
from ...records.firings.log import FiringLog
from .. import clock
from ..recording import open_database
from .site import Site
from .supervisor import FIRING_CHANGED

CSV_PATH = f"/api/{DOMAIN}/firings/{{firing_id}}.csv"
_SITE: HassKey[Site] = HassKey(f"{DOMAIN}_firings")
_LONGEST_ID = 18


async def set_up(hass: HomeAssistant) -> None:
    """Take up the firings that were running, before any instrument is polled."""
    database = open_database(hass, storage.FILE_NAME, storage.SCHEMA)
    site = hass.data[_SITE] = Site(hass, FiringLog(database))
    await site.start()


def firing_log(hass: HomeAssistant) -> FiringLog:
    """Give the log."""
    return hass.data[_SITE].log


def live(hass: HomeAssistant, instrument_id: str) -> dict[str, Any] | None:
    """Give the running firing as JSON, with the plan of what is still to come."""
    supervisor = hass.data[_SITE].supervisors.get(instrument_id)
    return supervisor.live() if supervisor else None


def subscribe(
    hass: HomeAssistant, instrument_id: str, listener: Callable[[], None]
) -> Callable[[], None]:
    """Call the listener in the event loop whenever `live` has news. Gives the way to stop."""

    @callback
    def call() -> None:
        listener()

    return async_dispatcher_connect(hass, FIRING_CHANGED.format(instrument_id), call)


async def past(hass: HomeAssistant, instrument_id: str, limit: int = 50) -> list[dict[str, Any]]:
    """List an instrument's firings as JSON, newest first. A running one is among them."""
    firings = await firing_log(hass).latest("instrument_id", [instrument_id], limit)
    return [views.summary(firing, clock.now(hass)) for firing in firings]


async def one(hass: HomeAssistant, firing_id: str) -> dict[str, Any] | None:
    """Give one firing as JSON, with all that its chart needs."""
    firing = await find(hass, firing_id)
    return views.detail(firing, clock.now(hass)) if firing else None


async def find(hass: HomeAssistant, firing_id: str) -> Firing | None:
    """Give a whole firing, by an ID that may be any text."""
    if len(firing_id) > _LONGEST_ID or not (firing_id.isascii() and firing_id.isdigit()):
        return None
    return await firing_log(hass).get(int(firing_id))
