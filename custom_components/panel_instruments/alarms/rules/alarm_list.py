"""The alarm list: an alarm stays on it until it has both cleared and been acknowledged."""

from collections import defaultdict
from collections.abc import Collection
from dataclasses import replace
from hashlib import blake2s
import re
from typing import Any

from .entries import Alarm, Answer, Change, ChangeKind, Quote, Slot, Source, Terms

LONGEST_SHELF = 7 * 86400
# The letter keeps a template from reading an ID as a number.
ID_PATTERN = re.compile("a[0-9a-f]{10}")
# How long an alarm must stay clear to count as over, after its first, second and later messages.
# Until then a new raise is the same trouble going on, which keeps chatter from flooding a phone.
_SETTLING_TIMES = (30, 300, 900)
# An alarm that has stayed clear for this long starts again with the shortest of those.
_CALM_TIME = 3600
_URGENCY = ("unacknowledged", "returned", "acknowledged", "shelved")
_MOST_DEPARTED = 5000
_USUAL_TERMS = Terms()


def settled_at(alarm: Alarm) -> float:
    """Give the time from which an alarm that has cleared counts as over."""
    stage = min(max(alarm.tellings, 1), len(_SETTLING_TIMES))
    return alarm.changed_at + _SETTLING_TIMES[stage - 1]


class AlarmList:
    """The listed alarms, and those that have left the list but are yet to be told as over."""

    def __init__(self, entries: dict[Slot, Alarm]) -> None:
        """Start from the alarms that were saved. `entries` is kept up to date."""
        self.entries = entries
        # By ID, those that have just left the list. A second answer or a push may follow.
        self.departed: dict[str, Alarm] = {}
        self._on: defaultdict[str, set[Slot]] = defaultdict(set)
        for alarm in list(entries.values()):
            self.put(alarm)
        self._created = 0

    def listed(self) -> list[Alarm]:
        """Give the list, the most urgent first and then the newest."""
        return sorted(
            (alarm for alarm in self.entries.values() if alarm.is_listed),
            key=lambda alarm: (_URGENCY.index(alarm.state), -alarm.raised_at),
        )

    def find(self, alarm_ids: Collection[str]) -> list[Alarm]:
        """Give the alarms with these IDs, also those that have just left the list."""
        if not alarm_ids:
            return []
        present = {alarm.id: alarm for alarm in self.entries.values()}
        return list(filter(None, (present.get(x) or self.departed.get(x) for x in alarm_ids)))

    def is_on(self, slot: Slot) -> bool:
        """Tell whether an alarm is on."""
        return slot in self._on[slot.source_id]

    def on_slots(self, source_id: str) -> Collection[Slot]:
        """Give those of a source that are on."""
        return self._on[source_id]

    def put(self, alarm: Alarm) -> None:
        """Replace an entry, or drop it if nothing is left to show or tell."""
        if alarm.is_on:
            self._on[alarm.source.id].add(alarm.slot)
        else:
            self._on[alarm.source.id].discard(alarm.slot)
        if not alarm.is_listed:
            self.departed[alarm.id] = alarm
            if len(self.departed) > _MOST_DEPARTED:
                del self.departed[next(iter(self.departed))]
        if alarm.is_listed or alarm.told_at is not None:
            self.entries[alarm.slot] = alarm
        else:
            del self.entries[alarm.slot]

    def raise_alarm(
        self,
        source: Source,
        slot: Slot,
        name: str,
        quote: Quote,
        now: float,
        terms: Terms = _USUAL_TERMS,
    ) -> Change:
        """Enter a raise. If the alarm is on already, it is taken for a later one of its kind."""
        earlier = self.entries.get(slot)
        if earlier is None or not earlier.is_listed:
            alarm = Alarm(self._new_id(slot, now), source, slot.key, name, now, now, slot.card)
            is_news = True
        else:
            is_comparable = quote.value is None or quote.unit == earlier.unit
            alarm = replace(
                earlier,
                source=source,
                name=name,
                count=earlier.count + 1,
                raised_again_at=now,
                earlier_peak=earlier.worst if is_comparable else None,
            )
            is_news = earlier.is_on or earlier.told_at is None or now >= settled_at(earlier)
            if now - earlier.changed_at >= _CALM_TIME:
                alarm = replace(alarm, tellings=0)
        if alarm.shelved_until is None:
            alarm = replace(alarm, acknowledged=False, user=None, note=None)
            if is_news and alarm.untold_since is None:
                alarm = replace(alarm, untold_since=now)
        alarm = replace(
            alarm,
            is_on=True,
            changed_at=now,
            reading=quote.text,
            unit=quote.unit or alarm.unit,
            peak=quote.value,
            is_falling=alarm.is_falling if quote.value is None else quote.is_falling,
            detail=slot.detail,
            **terms._asdict(),
        )
        self.put(alarm)
        return Change("raised", alarm, now, quote.text)

    def measure(self, slot: Slot, value: float, unit: str | None) -> bool:
        """Follow the measurement of an alarm that is on, and tell whether this is a new peak."""
        alarm = self.entries[slot]
        if alarm.peak is not None and (
            unit != alarm.unit or (value >= alarm.peak if alarm.is_falling else value <= alarm.peak)
        ):
            return False
        self.put(replace(alarm, peak=value, unit=unit))
        return True

    def clear(self, slot: Slot, reading: str | None, now: float) -> Change:
        """Enter the end of an alarm that is on."""
        alarm = replace(self.entries[slot], is_on=False, changed_at=now)
        self.put(alarm)
        return Change("cleared", alarm, now, reading)

    def acknowledge(self, slot: Slot, answer: Answer, now: float) -> Change:
        """Stop an alarm's reminders, and end its shelf if it has one."""
        alarm = self.entries[slot]
        # `repeat_after` counts from the answer. That it has cleared is still to be told.
        told_at = now if alarm.is_on and alarm.repeat_after else alarm.told_at
        alarm = replace(alarm, acknowledged=True, shelved_until=None, told_at=told_at)
        return self._answer("acknowledged", alarm, answer, now)

    def shelve(self, slot: Slot, seconds: float, answer: Answer, now: float) -> Change:
        """Hold back all of an alarm's messages for a while."""
        alarm = replace(
            self.entries[slot],
            acknowledged=False,
            shelved_until=now + seconds,
            told_at=None,
            tellings=0,
        )
        return self._answer("shelved", alarm, answer, now)

    def withdraw(self, slot: Slot, now: float) -> Change | None:
        """Drop an alarm that is no longer watched, so that nothing could ever clear it."""
        alarm = self.entries.pop(slot)
        self._on[slot.source_id].discard(slot)
        return Change("withdrawn", alarm, now) if alarm.is_listed else None

    def advance(self, now: float) -> list[Change]:
        """Bring back the alarms whose shelf has run out."""
        changes = []
        for entry in list(self.entries.values()):
            alarm = _not_after(entry, now)
            if alarm.shelved_until is not None and alarm.shelved_until <= now:
                untold_since = now if alarm.is_on else None
                alarm = replace(
                    alarm, shelved_until=None, untold_since=untold_since, user=None, note=None
                )
                changes.append(Change("unshelved", alarm, now, alarm.reading))
            elif not alarm.is_listed and now - alarm.changed_at >= _CALM_TIME:
                # Nobody has listened for its end, which by now is no longer news.
                alarm = replace(alarm, told_at=None)
            if alarm is not entry:
                self.put(alarm)
        return changes

    def next_unshelving(self) -> float | None:
        """Give the time at which the next shelf runs out."""
        return min(filter(None, (a.shelved_until for a in self.entries.values())), default=None)

    def _answer(self, kind: ChangeKind, alarm: Alarm, answer: Answer, now: float) -> Change:
        alarm = replace(alarm, user=answer.user, note=answer.note, untold_since=None)
        self.put(alarm)
        return Change(kind, alarm, now, alarm.reading, *answer)

    def _new_id(self, slot: Slot, now: float) -> str:
        # Never used twice, so that the button of an old push can't acknowledge a later alarm.
        self._created += 1
        return "a" + blake2s(repr((slot, now, self._created)).encode(), digest_size=5).hexdigest()


def _not_after(alarm: Alarm, now: float) -> Alarm:
    """Pull an alarm's times back if the clock was set back, so that no message waits for them."""
    latest = max(alarm.changed_at, alarm.untold_since or 0, alarm.told_at or 0)
    if latest <= now and alarm.shelved_until is None:
        return alarm
    limits = {
        "changed_at": now,
        "untold_since": now,
        "told_at": now,
        "shelved_until": now + LONGEST_SHELF,
    }
    late: dict[str, Any] = {
        name: limit for name, limit in limits.items() if (getattr(alarm, name) or 0) > limit
    }
    return replace(alarm, **late) if late else alarm
