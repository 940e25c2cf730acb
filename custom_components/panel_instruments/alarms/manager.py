"""The live alarm list: the one place where alarms are raised, answered and looked up."""

import asyncio
from collections import deque
from collections.abc import Callable, Collection, Iterable
from dataclasses import replace
from functools import cache
from itertools import batched
from typing import Any

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.config_entries import SIGNAL_CONFIG_ENTRY_CHANGED
from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import CALLBACK_TYPE, Context, HomeAssistant, callback
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.dispatcher import async_dispatcher_connect, async_dispatcher_send
from homeassistant.helpers.start import async_at_started
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.signal_type import SignalType

from ..actions import access
from ..const import DOMAIN
from ..devices.watches import WatchSettings
from ..runtime import clock
from ..runtime.clock import Timer
from ..runtime.signals import Subject
from . import wording
from .audience import Audience
from .notifier import Notifier
from .rows import list_row
from .rules.alarm_list import AlarmList
from .rules.entries import Alarm, Answer, Change, Notice, Quote, Slot, Source, Terms
from .sources import Rights, Sources
from .storage import AlarmStore, Saved
from .triggers import LISTENERS_CHANGED

MANAGER: HassKey[AlarmManager] = HassKey(f"{DOMAIN}_alarms")
ALARM_CHANGED: SignalType[Change, Context | None] = SignalType(f"{DOMAIN}_alarm_changed")
LIST_LOADED: SignalType[()] = SignalType(f"{DOMAIN}_alarm_list_loaded")
_LIST_CHANGED: SignalType[()] = SignalType(f"{DOMAIN}_alarm_list_changed")

_SAVE_DELAY, _PEAK_SAVE_DELAY = 0.5, 60
# The timer wakes at least once a minute, in case the time of day has been changed.
_SHORTEST_WAIT, _LONGEST_WAIT = 0.01, 60
# Work on more alarms than this at once would hold up the event loop.
_BATCH = 100


def alarm_manager(hass: HomeAssistant) -> AlarmManager:
    """Give the alarm list of all lines."""
    return hass.data[MANAGER]


class AlarmManager:
    """Signals each change at once. Messages and the cards are brought up to date afterwards."""

    def __init__(self, hass: HomeAssistant, store: AlarmStore, saved: Saved) -> None:
        """Carry on from what was saved."""
        self._hass = hass
        self._store = store
        self.sources = Sources(hass)
        self._list = AlarmList(saved.alarms)
        self._notifier = Notifier(hass, self._list, saved)
        self.audience = Audience(hass)
        self._timer = Timer(hass, self._update)
        self._undispatched: deque[tuple[Change, Context | None]] = deque()
        self._is_update_due = False
        self._are_sources_stale = True
        clock.keep_after(hass, max((alarm.changed_at for alarm in self.entries), default=0))
        clock.keep_steady_while(hass, lambda: bool(saved.excursions) or self._is_any_listed)
        async_dispatcher_connect(hass, clock.SET_BACK, self._clock_set_back)
        async_dispatcher_connect(hass, LISTENERS_CHANGED, self._request_update)
        async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, self._sources_changed)
        hass.bus.async_listen(dr.EVENT_DEVICE_REGISTRY_UPDATED, self._sources_changed)
        hass.bus.async_listen(EVENT_HOMEASSISTANT_STOP, callback(lambda _: self._timer.set(None)))
        async_at_started(hass, self._start)

    @property
    def alarms(self) -> list[Alarm]:
        """The list, the most urgent first."""
        return self._list.listed()

    @property
    def entries(self) -> Collection[Alarm]:
        """The list in no order, with those that have left it but are yet to be told as over."""
        return self._list.entries.values()

    @property
    def is_anybody_told(self) -> bool:
        """Whether a new alarm would reach anybody."""
        return self.audience.is_anybody_told

    def find(self, alarm_ids: Collection[str]) -> list[Alarm]:
        """Give the alarms with these IDs, also those that have just left the list."""
        return self._list.find(alarm_ids)

    def subscribe(self, listener: Callable[[], None]) -> CALLBACK_TYPE:
        """Call the listener when the list or `is_anybody_told` may have changed."""

        @callback
        def in_event_loop() -> None:
            listener()

        return async_dispatcher_connect(self._hass, _LIST_CHANGED, in_event_loop)

    def count_unacknowledged(self, line_id: str) -> int:
        """Count the alarms of a line and its instruments that wait for an answer."""
        entries = self._list.entries.values()
        return sum(alarm.source.line_id == line_id and alarm.needs_answer for alarm in entries)

    def is_answerable(self, alarm_ids: Collection[str], *, with_note: bool) -> bool:
        """Tell whether an answer to these alarms would reach any."""
        wanted = set(alarm_ids)
        if with_note and not wanted.isdisjoint(self._list.departed):
            return True
        return any(a.id in wanted and a.is_listed for a in self._list.entries.values())

    async def listed_for(self, user_id: str | None) -> list[dict[str, Any]]:
        """Give the rows of the list that a user may see."""
        user = await access.user_of(self._hass, Context(user_id))
        rights = Rights(self._hass, self.sources, user)
        rows = []
        for number, batch in enumerate(batched(self.alarms, _BATCH, strict=False)):
            if number:
                await asyncio.sleep(0)
            rows += [
                list_row(self._hass, alarm) | {"may_control": rights.may_control(alarm.source)}
                for alarm in batch
                if rights.may_read(alarm.source)
            ]
        return rows

    async def answer(
        self,
        alarm_ids: Collection[str],
        context: Context,
        note: str | None = None,
        shelf_seconds: float | None = None,
    ) -> list[str]:
        """Acknowledge or shelve those still listed, all of them or none. Gives their IDs."""
        user = await access.user_of(self._hass, context)
        wanted = set(alarm_ids)
        alarms = [alarm for alarm in self.alarms if alarm.id in wanted]
        alarms += [self._list.departed[i] for i in wanted & self._list.departed.keys() if note]
        rights = Rights(self._hass, self.sources, user)
        if not all(map(rights.may_control, {alarm.source for alarm in alarms})):
            raise Unauthorized(context=context, permission=POLICY_CONTROL)
        answer = Answer(context.user_id, user.name if user else None, note)
        for number, batch in enumerate(batched(alarms, _BATCH, strict=False)):
            if number:
                await asyncio.sleep(0)
            changes = [self._answer(alarm, answer, shelf_seconds) for alarm in batch]
            self._dispatch(filter(None, changes), context)
        self._update()
        await self._store.save()
        return [alarm.id for alarm in alarms]

    def watch_settings(self, subject: Subject) -> WatchSettings:
        """Give an instrument's watch settings, with the defaults filled in."""
        return self.sources.settings(subject.line_id, subject.instrument_id)

    def is_on(self, who: Subject | Source, key: str, card: int | None = None) -> bool:
        """Tell whether an alarm or a watch is on."""
        return self._list.is_on(_slot(who, key, card))

    def on_slots(self, source_id: str) -> Collection[Slot]:
        """Give the alarms and watches of an instrument that are on."""
        return self._list.on_slots(source_id)

    def set_watch(
        self,
        who: Subject | Source,
        key: str,
        is_on: bool,
        reading: Quote | str | None = None,
        card: int | None = None,
        *,
        about: str | None = None,
    ) -> None:
        """Raise or clear a watch, unless it is so already or the user has switched it off.

        `about` is the key of the point that the reading comes from.
        """
        if is_on == self.is_on(who, key, card):
            if is_on and about:
                slot = _slot(who, key, card)
                self.relabel(slot, self._list.entries[slot].name, Terms(about))
            return
        quote = reading if isinstance(reading, Quote) else Quote(reading)
        if is_on:
            name = wording.watch_name(self._hass, key, card)
            self.raise_alarm(who, _slot(who, key, card), name, quote, Terms(about))
        else:
            self.clear(_slot(who, key, card), quote.text)

    def raise_alarm(
        self, who: Subject | Source, slot: Slot, name: str, quote: Quote, terms: Terms
    ) -> None:
        """Enter a raise, if the alarm is watched."""
        if self.sources.is_watched(source := self.sources.of(who), slot.key, slot.card):
            now = clock.now(self._hass)
            self._dispatch([self._list.raise_alarm(source, slot, name, quote, now, terms)])

    def clear(self, slot: Slot, reading: str | None) -> None:
        """Enter the end of an alarm that is on."""
        self._dispatch([self._list.clear(slot, reading, clock.now(self._hass))])

    def relabel(self, slot: Slot, name: str, terms: Terms) -> None:
        """Give an alarm that has an entry a new name, or new terms."""
        alarm = self._list.entries[slot]
        if (name, terms) != (alarm.name, alarm.terms):
            self._list.put(replace(alarm, name=name, **terms._asdict()))
            self._store.save_within(_PEAK_SAVE_DELAY)
            self._request_update()

    def withdraw(self, slot: Slot) -> None:
        """Drop an entry that nothing could clear any more."""
        self._dispatch(filter(None, [self._list.withdraw(slot, clock.now(self._hass))]))

    def measure(self, slot: Slot, value: float, unit: str | None) -> None:
        """Follow the measurement of an alarm that is on, for its peak."""
        if self._list.measure(slot, value, unit):
            self._store.save_within(_PEAK_SAVE_DELAY)
            self._request_update()

    def send_notice(self, who: Subject | Source, title: str, message: str) -> None:
        """Send a message once. It is on no list, and needs no acknowledging."""
        notice = Notice(self.sources.of(who), title, message, clock.now(self._hass))
        self._notifier.add_notice(notice)
        self._store.save_within(_SAVE_DELAY)
        self._request_update()

    @property
    def _is_any_listed(self) -> bool:
        return any(alarm.is_listed for alarm in self.entries)

    @callback
    def _clock_set_back(self, seconds: float) -> None:
        """Correct the times of alarms that were raised while the clock was ahead."""
        now = clock.now(self._hass)
        for alarm in list(self.entries):
            times = {name: getattr(alarm, name) or 0 for name in ("raised_at", "raised_again_at")}
            late: dict[str, Any] = {name: t - seconds for name, t in times.items() if t > now}
            if late:
                self._list.put(replace(alarm, **late))
                self._store.save_within(_SAVE_DELAY)
        self._request_update()

    def _answer(self, seen: Alarm, answer: Answer, shelf_seconds: float | None) -> Change | None:
        alarm, now = self._list.entries.get(seen.slot), clock.now(self._hass)
        if alarm is None or alarm.id != seen.id or not alarm.is_listed:
            # Somebody else's answer has just taken it off the list. A note is kept all the same.
            return Change("acknowledged", seen, now, seen.reading, *answer) if answer.note else None
        if shelf_seconds:
            return self._list.shelve(alarm.slot, shelf_seconds, answer, now)
        # Whoever acknowledged first stays on record, unless the next one adds a note.
        if alarm.acknowledged and not answer.note:
            return None
        return self._list.acknowledge(alarm.slot, answer, now)

    def tell_again(self) -> None:
        """Have what is still on told once more, since the phones may believe it to be over."""
        self._notifier.tell_again(clock.now(self._hass))
        self._request_update()

    def _dispatch(self, changes: Iterable[Change], context: Context | None = None) -> None:
        # A listener may cause a further change, which must reach the others after this one.
        is_under_way = bool(self._undispatched)
        self._undispatched.extend((change, context) for change in changes)
        while self._undispatched and not is_under_way:
            clock.keep_after(self._hass, self._undispatched[0][0].time)
            self._notifier.fire_change(*self._undispatched[0])
            async_dispatcher_send(self._hass, ALARM_CHANGED, *self._undispatched[0])
            self._undispatched.popleft()
            self._store.save_within(_SAVE_DELAY)
            self._request_update()

    @callback
    def _start(self, _hass: HomeAssistant) -> None:
        if self._notifier.start(clock.now(self._hass)):
            self._store.save_within(0)
        self._request_update()

    @callback
    def _sources_changed(self, *_details: object) -> None:
        self._are_sources_stale = True
        self._request_update()

    @callback
    def _request_update(self) -> None:
        if not self._is_update_due:
            self._is_update_due = True
            self._hass.loop.call_soon(self._update)

    def _update(self) -> None:
        """Do all that depends on the time, and wake again when there is more."""
        self._is_update_due = False
        now = clock.now(self._hass)
        if self._are_sources_stale:
            self._review_sources(now)
        self._dispatch(self._list.advance(now))
        if self._notifier.send_due(now):
            self._store.save_within(0)
        times = filter(None, (self._notifier.next_due(now), self._list.next_unshelving()))
        due = min(times, default=None)
        self._timer.set(due and min(max(due - now, _SHORTEST_WAIT), _LONGEST_WAIT))
        async_dispatcher_send(self._hass, _LIST_CHANGED)

    def _review_sources(self, now: float) -> None:
        """Follow new names, and withdraw the alarms that nothing could clear any more."""
        self._are_sources_stale = False
        changes = []
        present = cache(self.sources.of)
        for alarm in list(self._list.entries.values()):
            if not self.sources.is_watched(alarm.source, alarm.key, alarm.card):
                changes.append(self._list.withdraw(alarm.slot, now))
            elif (source := present(alarm.source)) != alarm.source:
                self._list.put(replace(alarm, source=source))
        self._dispatch(filter(None, changes))


def _slot(who: Subject | Source, key: str, card: int | None) -> Slot:
    return Slot(who.instrument_id or who.line_id, key, card)
