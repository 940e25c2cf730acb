"""Follows every instrument: its own alarms, and the watches that apply to it."""

from collections.abc import Mapping
from dataclasses import dataclass, field
import math

from homeassistant.core import HomeAssistant, callback

from ..devices.driver import NO_READING
from ..devices.points import TOO_HIGH, Point, Reading, Role
from ..devices.watches import CARD_STOPPED, LEAK_RECURRING, LEAK_SUSTAINED, WATCHES, WatchSettings
from ..runtime import clock
from ..runtime.alarm_flags import RAISED, AlarmChange, plain_value, quoted_reading
from ..runtime.signals import Observation
from ..translate import lookup
from .limits.guard import Guard
from .limits.labels import own_alarm_label
from .limits.watcher import LimitWatcher
from .manager import AlarmManager
from .outages import Outages
from .quotes import is_falling, is_measured
from .rules.entries import LIMIT, TEST, UNREADABLE, Quote, Slot
from .rules.leaks import LeakHistory, LeakLimits
from .rules.limits import Excursion
from .storage import AlarmStore

_NOT_ITS_OWN = WATCHES | {LIMIT, UNREADABLE, TEST}
_UNIT = "mA"
# A current that hovers at the threshold must not wear out an SD card.
_SAVE_DELAY, _ONGOING_SAVE_DELAY = 5, 60


@dataclass(slots=True)
class _Followed:
    """What is kept about an instrument between two observations."""

    points: tuple[Point, ...] = ()
    # Its alarms, and the measurements that they quote.
    by_key: dict[str, Point] = field(default_factory=dict)
    # The key of each card's flag that it has stopped.
    stop_flags: dict[int | None, str] = field(default_factory=dict)
    reading: Reading = NO_READING
    leak_watch: LeakWatch | None = None

    def describe(self, points: tuple[Point, ...]) -> None:
        if points is self.points:
            return
        self.points = points
        quoted = {point.about for point in points}
        self.by_key = {point.key: point for point in points if point.alarm or point.key in quoted}
        self.stop_flags = {p.card: p.key for p in points if p.role is Role.CARD_STOPPED}


class Watcher:
    """Is called at every poll of every instrument."""

    def __init__(
        self,
        hass: HomeAssistant,
        manager: AlarmManager,
        store: AlarmStore,
        leaks: dict[str, LeakHistory],
        limits: LimitWatcher,
    ) -> None:
        """`leaks` holds the saved histories, and is kept up to date."""
        self._hass = hass
        self._manager = manager
        self._store = store
        self._leaks = leaks
        self._limits = limits
        self._followed: dict[str, _Followed] = {}
        self._outages: dict[str, Outages] = {}

    @callback
    def observe(self, observation: Observation) -> None:
        """Bring the list up to date with an instrument."""
        subject = observation.subject
        key, settings = subject.instrument_id, self._manager.watch_settings(subject)
        if (outages := self._outages.get(subject.line_id)) is None:
            outages = Outages(self._hass, self._manager, subject.line_id)
            self._outages[subject.line_id] = outages
        outages.observe(observation, settings)
        guards = self._limits.observe(observation)
        if not observation.polled:
            self._followed.pop(key, None)
            return
        if (followed := self._followed.get(key)) is None:
            followed = self._followed[key] = _Followed()
        if observation.online and observation.points:
            if observation.active or self._manager.on_slots(key):
                self._follow_alarms(observation, followed, guards)
            if settings.get(CARD_STOPPED):
                self._watch_cards(observation, followed)
        if LEAK_SUSTAINED in settings:
            if followed.leak_watch is None:
                history = self._leaks.setdefault(key, LeakHistory())
                followed.leak_watch = LeakWatch(self._hass, self._manager, self._store, history)
            followed.leak_watch.observe(observation, settings)
        followed.reading = observation.reading

    @callback
    def remove(self, instrument_id: str) -> None:
        """Forget an instrument that was deleted."""
        self._followed.pop(instrument_id, None)
        self._leaks.pop(instrument_id, None)
        for outages in self._outages.values():
            outages.forget(instrument_id)

    def _follow_alarms(
        self, observation: Observation, followed: _Followed, guards: Mapping[str, Guard]
    ) -> None:
        """Go by what is on, not by the changes alone: after a kill the list may have missed one.

        An alarm that the owner has given a delay or an `unless` has a guard, which decides.
        """
        manager, subject, reading = self._manager, observation.subject, observation.reading
        followed.describe(observation.points)
        on_slots = manager.on_slots(subject.instrument_id)
        listed = {slot.key: slot for slot in on_slots if slot.key not in _NOT_ITS_OWN}
        changes = {change.key: change for change in observation.changes}
        for key in sorted({*listed, *observation.active}):
            point, slot, guard = followed.by_key.get(key), listed.get(key), guards.get(key)
            if point is None or not point.alarm:
                if slot:
                    manager.clear(slot, None)
                continue
            is_on = guard.is_due if guard else key in observation.active
            # An alarm that can't be read stays as it is.
            if reading.get(key) is None or is_on is None:
                continue
            about = followed.by_key.get(point.about or "")
            value = plain_value(about, reading)
            change = changes.get(key) or AlarmChange(RAISED, key, point, about, value)
            if not is_on:
                if slot:
                    manager.clear(slot, quoted_reading(self._hass, change))
            elif slot is None or change.again:
                quote = self._quote(change, reading, followed.reading)
                if guard and (excursion := guard.excursion) and excursion.peak is not None:
                    quote = _with_earlier_peak(quote, excursion)
                name, terms = own_alarm_label(self._hass, subject.instrument_id, point)
                slot = Slot(subject.instrument_id, key, point.card)
                manager.raise_alarm(subject, slot, name, quote, terms)
            elif about and is_measured(value, about):
                manager.measure(slot, value, about.unit)

    def _watch_cards(self, observation: Observation, followed: _Followed) -> None:
        subject = observation.subject
        followed.describe(observation.points)
        for card, flag in followed.stop_flags.items():
            if (is_stopped := observation.reading.get(flag)) is not None:
                self._manager.set_watch(subject, CARD_STOPPED, bool(is_stopped), card=card)
        for slot in list(self._manager.on_slots(subject.instrument_id)):
            if slot.key == CARD_STOPPED and slot.card not in followed.stop_flags:
                self._manager.clear(slot, None)

    def _quote(self, change: AlarmChange, reading: Reading, before: Reading) -> Quote:
        text, about = quoted_reading(self._hass, change), change.about
        value = change.value if change.peak is None else change.peak
        if about and is_measured(value, about):
            falls = is_falling(change.point, about, value, plain_value(about, before))
            return Quote(text, value, about.unit, falls)
        if about and not text and reading.get(about.key) == TOO_HIGH:
            return Quote(lookup(self._hass, "common.too_high"))
        return Quote(text)


def _with_earlier_peak(quote: Quote, excursion: Excursion) -> Quote:
    """Take in what was measured while the alarm's delay ran."""
    peaks = [peak for peak in (quote.value, excursion.peak) if peak is not None]
    peak = min(peaks) if excursion.is_falling else max(peaks)
    return Quote(quote.text, peak, excursion.unit, excursion.is_falling)


class LeakWatch:
    """Feeds a monitor's readings to its history, and the outcome to the alarm list."""

    def __init__(
        self, hass: HomeAssistant, manager: AlarmManager, store: AlarmStore, history: LeakHistory
    ) -> None:
        """Carry on from the saved history."""
        self._hass = hass
        self._manager = manager
        self._store = store
        self._history = history
        self._is_after_gap = True

    def observe(self, observation: Observation, settings: WatchSettings) -> None:
        """Take a reading, or note that there is none."""
        manager, history, subject = self._manager, self._history, observation.subject
        about = str(settings["leak_current"])
        shown = observation.reading.get(about)
        current = math.inf if shown == TOO_HIGH else shown if isinstance(shown, int) else None
        after_gap, self._is_after_gap = self._is_after_gap, current is None
        if current is None:
            return
        is_calm = history.last_over is None and current < int(settings["leak_threshold"])
        if is_calm and not manager.on_slots(subject.instrument_id):
            return
        limits, now, before = LeakLimits.of(settings), clock.now(self._hass), history.over_since
        history.observe(current, limits, now, after_gap=after_gap)
        is_sustained = history.is_sustained(limits, now)
        is_recurring = history.is_recurring(
            limits, was_recurring=manager.is_on(subject, LEAK_RECURRING)
        )
        quote = Quote(f"{current} {_UNIT}", current, _UNIT)
        if current == math.inf:
            quote = Quote(lookup(self._hass, "common.too_high"))
        for key, is_on in ((LEAK_SUSTAINED, is_sustained), (LEAK_RECURRING, is_recurring)):
            if settings[key]:
                manager.set_watch(subject, key, is_on, quote, about=about)
            if quote.value is not None and manager.is_on(subject, key):
                manager.measure(Slot(subject.instrument_id, key), current, _UNIT)
        if history.over_since != before:
            self._store.save_within(_SAVE_DELAY)
        elif history.over_since is not None and not is_sustained:
            self._store.save_within(_ONGOING_SAVE_DELAY)
