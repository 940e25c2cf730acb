"""Holds each poll against the instrument's limits, and raises `unreadable` and the repairs."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, field
import math

from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect, async_dispatcher_send

from ...devices.driver import NO_READING
from ...devices.points import Point, Reading
from ...issues import Repairs
from ...runtime.instrument import Instrument, instruments
from ...runtime.signals import Observation, Subject
from ..manager import AlarmManager
from ..rules.entries import UNREADABLE, Quote, Slot
from ..rules.limits import Excursion, Limit
from ..storage import AlarmStore
from .guard import EXCURSIONS, Guard, Shared, end_excursion, is_held_off
from .labels import unreadable_label
from .points import POINTS_CHANGED, problem_of, value_of
from .store import LIMITS, LIMITS_EDITED, Edit
from .wording import limit_name

# How long a guarded reading may be unknown. One that is yet to be read has longer, since settings
# take their turns.
_UNKNOWN_TIME, _UNREAD_TIME = 60, 300
_UNREAD, _NOT_CALM = object(), object()


@dataclass(slots=True)
class _Guarded:
    """A point that has limits."""

    key: str
    point: Point | None
    limits: list[Limit] = field(default_factory=list)
    # One for each limit that can be judged.
    guards: list[Guard] = field(default_factory=list)
    # The last value, if it was within every limit. The same again needs no judging.
    calm: object = _NOT_CALM
    unknown_since: float | None = None


@dataclass(slots=True)
class _Followed:
    """An instrument's limits, as they were fitted to its points."""

    instrument: Instrument
    points: tuple[Point, ...]
    limits: tuple[Limit, ...]
    guarded: dict[str, _Guarded]
    own_alarms: dict[str, Guard]
    values: Reading = field(default_factory=lambda: NO_READING)


class LimitWatcher:
    """Is called at every poll of every instrument, before its own alarms are listed."""

    def __init__(
        self,
        hass: HomeAssistant,
        manager: AlarmManager,
        store: AlarmStore,
        excursions: dict[str, Excursion],
    ) -> None:
        """`excursions` holds those that were saved, and is kept up to date."""
        self._hass = hass
        self._manager = manager
        self._limits = hass.data[LIMITS]
        for limit_id in excursions.keys() - self._limits.by_id.keys():
            del excursions[limit_id]
        hass.data[EXCURSIONS] = excursions
        self._shared = Shared(hass, manager, store, excursions, set(excursions), set())
        self._followed: dict[str, _Followed] = {}
        self._repairs = Repairs(hass, "limit")
        async_dispatcher_connect(hass, LIMITS_EDITED, self._edited)

    def observe(self, observation: Observation) -> Mapping[str, Guard]:
        """Judge an instrument's limits. Gives the guards of its own alarms, by key."""
        subject = observation.subject
        key, limits = subject.instrument_id, self._limits.of(subject.instrument_id)
        followed = self._followed.get(key)
        if not (observation.polled and observation.points):
            self._followed.pop(key, None)
            self._shared.unconfirmed.update(x.id for x in limits if x.id in self._shared.excursions)
            return {}
        if not (followed and followed.points is observation.points and followed.limits is limits):
            if (instrument := instruments(self._hass).get(key)) is None:
                return {}
            if not followed or followed.points is not observation.points:
                async_dispatcher_send(self._hass, POINTS_CHANGED, key)
            followed = self._followed[key] = self._fit(instrument, limits, followed)
        before, followed.values = followed.values, followed.instrument.values
        for guarded in followed.guarded.values():
            if followed.values.get(guarded.key, _UNREAD) != guarded.calm:
                self._judge(observation, guarded, followed.values, before)
        return followed.own_alarms

    def _fit(
        self, instrument: Instrument, limits: tuple[Limit, ...], earlier: _Followed | None
    ) -> _Followed:
        followed = _Followed(instrument, instrument.driver.points, limits, {}, {})
        for limit in limits:
            point = instrument.publisher.points.get(limit.key)
            guarded = followed.guarded.setdefault(limit.key, _Guarded(limit.key, point))
            if earlier and limit.key in earlier.guarded:
                guarded.unknown_since = earlier.guarded[limit.key].unknown_since
            problem = problem_of(limit, point)
            self._report(instrument.subject, limit, problem)
            if not limit.is_own_alarm:
                guarded.limits.append(limit)
            if point and problem in (None, "scale_changed"):
                about = instrument.publisher.points.get(point.about or "") if point.alarm else point
                guarded.guards.append(guard := Guard(self._shared, limit, point, about))
                if limit.is_own_alarm:
                    followed.own_alarms[limit.key] = guard
        instrument.guarded.clear()
        instrument.guarded.update(followed.guarded)
        return followed

    def _judge(
        self, observation: Observation, guarded: _Guarded, values: Reading, before: Reading
    ) -> None:
        subject, shown = observation.subject, values.get(guarded.key, _UNREAD)
        point = None if shown is _UNREAD else guarded.point
        value = value_of(point, shown) if point else None
        is_out = False
        if value is not None:
            for guard in guarded.guards:
                is_out |= guard.judge(subject, value, values, before)
        is_known = value is not None and (is_out or value not in (math.inf, -math.inf))
        is_readable = is_known and len(guarded.guards) >= len(guarded.limits)
        guarded.calm = shown if is_readable and not is_out else _NOT_CALM
        if guarded.limits and (is_readable or observation.online):
            is_unread = shown is _UNREAD and guarded.point is not None
            grace = _UNREAD_TIME if is_unread else _UNKNOWN_TIME
            self._watch_unreadable(subject, guarded, None if is_readable else grace)

    def _watch_unreadable(self, subject: Subject, guarded: _Guarded, grace: float | None) -> None:
        """Raise it once the reading has been unknown for `grace`, which is None if it is known."""
        hass, manager, limits = self._hass, self._manager, guarded.limits
        slot = Slot(subject.instrument_id, UNREADABLE, limits[0].card, guarded.key)
        is_on = slot in manager.on_slots(subject.instrument_id)
        if grace is None or all(is_held_off(hass, limit) for limit in limits):
            guarded.unknown_since = None
            if is_on:
                manager.clear(slot, None)
        elif guarded.unknown_since is None:
            guarded.unknown_since = hass.loop.time()
        elif not is_on and hass.loop.time() - guarded.unknown_since >= grace:
            name, terms = unreadable_label(hass, limits)
            manager.raise_alarm(subject, slot, name, Quote(), terms)

    def _report(self, subject: Subject, limit: Limit, problem: str | None) -> None:
        self._repairs.report(
            limit.id,
            "limit_scale_changed" if problem == "scale_changed" else "limit_unusable",
            problem is not None,
            advice=problem == "scale_changed",
            name=limit_name(self._hass, limit) if problem else "",
            instrument=self._manager.sources.of(subject).name if problem else "",
        )

    @callback
    def _edited(self, edits: Collection[Edit], _context: Context | None) -> None:
        for old, new in edits:
            if old and new and (old.above, old.below) != (new.above, new.below):
                self._shared.moved.add(old.id)
            elif old and not new:
                self._repairs.report(old.id, "limit_unusable", False)
                if source := self._manager.sources.instrument(old.line_id, old.instrument_id):
                    end_excursion(self._shared, source, old)
                self._shared.excursions.pop(old.id, None)
        for instrument_id in {edit.limit.instrument_id for edit in edits}:
            if instrument := instruments(self._hass).get(instrument_id):
                instrument.publisher.publish()
