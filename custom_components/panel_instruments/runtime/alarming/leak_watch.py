"""Runs the `leak_sustained` and `leak_recurring` watches of one monitor."""

from homeassistant.core import HomeAssistant

from ...alarms.entries import Quote, Slot
from ...alarms.leaks import LeakHistory, LeakLimits
from ...alarms.settings import LEAK_RECURRING, LEAK_SUSTAINED, WatchSettings
from .. import clock
from ..signals import Observation
from .desk import Desk
from .store import AlarmStore

_UNIT = "mA"
# A current that hovers at the threshold must not wear out an SD card.
_SAVE_DELAY, _ONGOING_SAVE_DELAY = 5, 60


class LeakWatch:
    """Feeds a monitor's readings to its history, and the outcome to the alarm list."""

    def __init__(
        self, hass: HomeAssistant, desk: Desk, store: AlarmStore, history: LeakHistory
    ) -> None:
        """Carry on from the saved history."""
        self._hass = hass
        self._desk = desk
        self._store = store
        self._history = history
        self._is_after_gap = True

    def observe(self, observation: Observation, settings: WatchSettings) -> None:
        """Take a reading, or note that there is none."""
        desk, history, subject = self._desk, self._history, observation.subject
        current = observation.reading.get(str(settings["leak_current"]))
        after_gap, self._is_after_gap = self._is_after_gap, not isinstance(current, int)
        if not isinstance(current, int):
            return
        is_calm = history.last_over is None and current < int(settings["leak_threshold"])
        if is_calm and not desk.on_slots(subject.instrument_id):
            return
        limits, now, before = LeakLimits.of(settings), clock.now(self._hass), history.over_since
        history.observe(current, limits, now, after_gap=after_gap)
        is_sustained = history.is_sustained(limits, now)
        is_recurring = history.is_recurring(
            limits, was_recurring=desk.is_on(subject, LEAK_RECURRING)
        )
        for key, is_on in ((LEAK_SUSTAINED, is_sustained), (LEAK_RECURRING, is_recurring)):
            if settings[key]:
                desk.set_watch(subject, key, is_on, Quote(f"{current} {_UNIT}", current, _UNIT))
            if desk.is_on(subject, key):
                desk.measure(Slot(subject.instrument_id, key), current, _UNIT)
        if history.over_since != before:
            self._store.save_within(_SAVE_DELAY)
        elif history.over_since is not None and not is_sustained:
            self._store.save_within(_ONGOING_SAVE_DELAY)
