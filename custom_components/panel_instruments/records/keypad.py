"""Puts on record the settings that change without a write of ours, also across downtime."""

from collections import Counter, defaultdict
from dataclasses import dataclass, field
from decimal import Decimal

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..devices.driver import Driver
from ..devices.points import Kind, Point
from ..runtime.clock import now
from ..runtime.instrument import instruments
from ..runtime.signals import (
    OBSERVED,
    OPERATED,
    OPERATING,
    REMOVED,
    Observation,
    Operation,
    Subject,
)
from ..storage.database import Database
from ..translate import device_name, point_name
from .changes import value_text
from .record import Circumstance, storable

# A switch is left out: instruments turn theirs off by themselves, as when auto-tuning ends.
_SETTINGS = (Kind.NUMBER, Kind.SELECT)
# Stands for a write that may change any setting, such as a restore.
_ALL = ""
# A point can come to stand for another step and keep its value. That is looked for this often.
_TARGET_INTERVAL = 5
# The polls show within this time what a transfer wrote, or a write that only seemed to fail.
_SHOWING_TIME = 60
# The journal itself compares, so nothing has to be read from it at a start.
_RECORD_IF_CHANGED = """
    INSERT INTO records (time, kind, device_id, instrument, key, name, old, new, unit, circumstance)
    SELECT :time, 'setting', :device_id, :instrument, key, :name, text, :text, :unit, :circumstance
    FROM settings WHERE instrument_id = :id AND key = :key AND target = :target AND value != :value
"""
_REMEMBER = "REPLACE INTO settings VALUES (:id, :key, :target, :value, :text)"


@dataclass(slots=True)
class _Followed:
    """One instrument's settings. Its times are on the event loop's clock."""

    points: tuple[Point, ...] = ()
    settings: tuple[Point, ...] = ()
    values: list[object] = field(default_factory=list)
    looked_at: float = 0
    # What the journal has of each setting, if it has been read since the instrument came online.
    known: dict[str, tuple[str, str]] = field(default_factory=dict)
    # The operations under way, by their keys.
    writing: Counter[str] = field(default_factory=Counter)
    # Of each write that has yet to show: until when it may, and its value if that is known.
    awaited: dict[str, tuple[float, str | None]] = field(default_factory=dict)

    def scope(self, key: str) -> str:
        """Give the setting that an operation may change."""
        return key if any(point.key == key for point in self.points) else _ALL

    def is_ours(self, key: str, value: str, time: float) -> bool:
        """Tell whether a write of ours accounts for a setting's new value."""
        until, sent = self.awaited.get(key, (0, None))
        if time < until and sent in (None, value):
            del self.awaited[key]
            return True
        return time < self.awaited.get(_ALL, (0,))[0] or _ALL in map(self.scope, self.writing)


class Keypad:
    """Follows the settings of all instruments."""

    def __init__(self, hass: HomeAssistant, database: Database) -> None:
        """Use a database of the journal's schema."""
        self._hass = hass
        self._database = database
        self._followed: dict[str, _Followed] = defaultdict(_Followed)
        async_dispatcher_connect(hass, OBSERVED, self._observe)
        async_dispatcher_connect(hass, OPERATING, self._operating)
        async_dispatcher_connect(hass, OPERATED, self._operated)
        async_dispatcher_connect(hass, REMOVED, self._remove)

    @callback
    def _observe(self, observation: Observation) -> None:
        subject = observation.subject
        followed = self._followed[subject.instrument_id]
        if not observation.online:
            followed.known, followed.values = {}, []
            return
        if observation.points is not followed.points and (driver := self._driver(subject)):
            # On a read-only instrument, only the driver's own points tell settings from readings.
            followed.points = observation.points
            followed.settings = tuple(
                point for point in driver.points if point.kind in _SETTINGS and not point.assumed
            )
        if not followed.settings:
            return
        values = [observation.reading.get(point.key) for point in followed.settings]
        time = self._hass.loop.time()
        if values != followed.values or time > followed.looked_at + _TARGET_INTERVAL:
            followed.values, followed.looked_at = values, time
            for point, value in zip(followed.settings, values, strict=True):
                # A write's end tells which of the values that were seen meanwhile are its own.
                if point.key not in followed.writing:
                    self._take(subject, point, value)

    @callback
    def _operating(self, operation: Operation) -> None:
        self._followed[operation.subject.instrument_id].writing[operation.key] += 1

    @callback
    def _operated(self, operation: Operation) -> None:
        subject, key = operation.subject, operation.key
        followed, driver = self._followed[subject.instrument_id], self._driver(subject)
        followed.writing -= Counter([key])
        followed.values = []
        until, scope = self._hass.loop.time() + _SHOWING_TIME, followed.scope(key)
        if scope == _ALL:
            followed.awaited[_ALL] = until, None
        for point in followed.settings:
            if driver is None or point.key != scope:
                continue
            shown = driver.reading.get(point.key)
            # `write_items` signals an item's text, and not the value that its point shows.
            is_value = isinstance(operation.new, str if point.options else Decimal)
            if is_value and not operation.error:
                # The read before a write can be the first to find a change at the keypad.
                self._take(subject, point, operation.old)
                self._take(subject, point, shown, is_ours=True)
            else:
                followed.awaited[key] = until, _plain(operation.new) if is_value else None

    @callback
    def _remove(self, instrument_id: str) -> None:
        self._followed.pop(instrument_id, None)

    def _driver(self, subject: Subject) -> Driver | None:
        instrument = instruments(self._hass).get(subject.instrument_id)
        return instrument.driver if instrument else None

    def _take(
        self, subject: Subject, point: Point, value: object, *, is_ours: bool = False
    ) -> None:
        """Remember a setting's value, and record it if somebody else has changed it."""
        hass, followed = self._hass, self._followed[subject.instrument_id]
        if (plain := _plain(value)) is None or (driver := self._driver(subject)) is None:
            return
        # Values compare only while the point means the same, such as the same step's setpoint.
        target = repr((subject.config.address, point.unit, driver.target(point.key)))
        before, followed.known[point.key] = followed.known.get(point.key), (target, plain)
        if before == (target, plain):
            return
        row = {"id": subject.instrument_id, "key": point.key, "target": storable(target)}
        row |= {"value": storable(plain), "text": storable(value_text(hass, point, value) or "")}
        if not (is_ours or followed.is_ours(point.key, plain, hass.loop.time())):
            record = {
                "time": now(hass),
                "device_id": subject.device_id,
                "instrument": storable(device_name(hass, subject.device_id, subject.name)),
                "name": storable(point_name(hass, point)),
                "unit": point.unit,
                "circumstance": Circumstance.KEYPAD if before else Circumstance.KEYPAD_UNSEEN,
            }
            self._database.write(_RECORD_IF_CHANGED, {**row, **record})
        self._database.write(_REMEMBER, row)


def _plain(value: object) -> str | None:
    """Give the form in which values are compared: 5.0 is 5."""
    if isinstance(value, Decimal):
        return f"{value.normalize():zf}"
    return str(value) if isinstance(value, str | int) else None
