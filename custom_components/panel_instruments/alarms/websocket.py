"""Keeps the alarm card up to date. It acknowledges and shelves through the actions."""

from collections.abc import Iterator

from homeassistant.core import HomeAssistant
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..runtime.clock import now
from .coverage import held_off, unguarded, unmonitored
from .delivery.actions import lines_to_test
from .limits.guard import EXCURSION_BEGAN, EXCURSION_ENDED
from .limits.points import POINTS_CHANGED
from .limits.store import LIMITS_EDITED
from .manager import alarm_manager
from .rows import list_row
from .sources import Rights
from .subscribers import Row, Subscribers


def register(hass: HomeAssistant) -> None:
    """Add the websocket command."""
    manager = alarm_manager(hass)

    def rows() -> Iterator[Row]:
        return ((alarm.source, list_row(hass, alarm)) for alarm in manager.alarms)

    def extras(rights: Rights) -> dict[str, object]:
        return {
            "is_anybody_told": manager.is_anybody_told,
            "untold_reason": manager.audience.untold_reason,
            "may_test": any(map(rights.may_control, lines_to_test(hass))),
            "now": now(hass),
            "unmonitored": unmonitored(hass, manager.sources, rights),
            "unguarded": unguarded(hass, manager.sources, rights),
            "held_off": held_off(hass, manager.sources, rights),
        }

    subscribers = Subscribers(hass, "alarms", manager.sources, rows, extras)
    manager.subscribe(subscribers.refresh)
    async_dispatcher_connect(hass, LIMITS_EDITED, subscribers.refresh)
    async_dispatcher_connect(hass, POINTS_CHANGED, subscribers.refresh)
    async_dispatcher_connect(hass, EXCURSION_BEGAN, subscribers.refresh)
    async_dispatcher_connect(hass, EXCURSION_ENDED, subscribers.refresh)
