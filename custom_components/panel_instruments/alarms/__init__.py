"""Keeps the alarm list for all lines, runs the watches, and fires the triggers."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.start import async_at_started
from homeassistant.util.hass_dict import HassKey

from ...const import DOMAIN
from ..signals import OBSERVED, REMOVED
from .blueprint import BLUEPRINT_PATH, install_blueprint
from .desk import ALARM_CHANGED, Desk
from .push_button import listen_for_button
from .set_ups import watch_set_ups
from .store import AlarmStore
from .watching import Watcher

__all__ = ["ALARM_CHANGED", "BLUEPRINT_PATH", "Desk", "alarming", "set_up"]

_DESK: HassKey[Desk] = HassKey(f"{DOMAIN}_alarming")


async def set_up(hass: HomeAssistant) -> None:
    """Load the alarm list, and follow every instrument from now on."""
    store = AlarmStore(hass)
    saved = await store.load()
    desk = hass.data[_DESK] = Desk(hass, store, saved)
    watcher = Watcher(hass, desk, store, saved.leaks)
    async_dispatcher_connect(hass, OBSERVED, watcher.observe)
    async_dispatcher_connect(hass, REMOVED, watcher.remove)
    watch_set_ups(hass, desk)
    listen_for_button(hass, desk)
    async_at_started(hass, install_blueprint)


def alarming(hass: HomeAssistant) -> Desk:
    """Give the alarm list."""
    return hass.data[_DESK]
