"""Alarms: the list for all lines, the watches, the limits, and the messages that reach a phone."""

from homeassistant.core import CALLBACK_TYPE, HomeAssistant
from homeassistant.helpers.dispatcher import async_dispatcher_connect, async_dispatcher_send

from ..runtime.health import Health
from ..runtime.signals import OBSERVED, REMOVED
from . import actions, delivery, websocket
from .blueprint import keep_installed
from .limits import actions as limit_actions, websocket as limit_websocket
from .limits.labels import follow_labels
from .limits.store import LIMITS, Limits
from .limits.watcher import LimitWatcher
from .manager import LIST_LOADED, MANAGER, AlarmManager, alarm_manager
from .outages import watch_set_ups
from .storage import AlarmStore
from .watcher import Watcher


async def set_up(hass: HomeAssistant) -> None:
    """Load the alarm list, and follow every instrument from now on."""
    store = AlarmStore(hass)
    saved = await store.load()
    limits = hass.data[LIMITS] = Limits(hass)
    await limits.load()
    manager = hass.data[MANAGER] = AlarmManager(hass, store, saved)
    async_dispatcher_send(hass, LIST_LOADED)
    follow_labels(hass, manager)
    limit_watcher = LimitWatcher(hass, manager, store, saved.excursions)
    watcher = Watcher(hass, manager, store, saved.leaks, limit_watcher)
    async_dispatcher_connect(hass, OBSERVED, watcher.observe)
    async_dispatcher_connect(hass, REMOVED, watcher.remove)
    watch_set_ups(hass, manager)
    actions.register(hass)
    websocket.register(hass)
    limit_actions.register(hass)
    limit_websocket.register(hass)
    await delivery.set_up(hass)
    keep_installed(hass)


def count_unacknowledged(hass: HomeAssistant, line: Health) -> CALLBACK_TYPE:
    """Keep a line's count of unacknowledged alarms up to date. Gives the way to stop."""
    manager = alarm_manager(hass)

    def show() -> None:
        line.show_unacknowledged(manager.count_unacknowledged(line.unique_id))

    show()
    return manager.subscribe(show)
