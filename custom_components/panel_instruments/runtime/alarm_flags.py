"""Turns an instrument's alarm flags into one event for each change, with the reading to quote."""

from collections import deque
from collections.abc import Iterable, Mapping
from decimal import Decimal
import math
from typing import NamedTuple

from homeassistant.core import HomeAssistant

from ..devices.points import NO_CAUSE, Detailed, Point, Reading
from ..translate import lookup

RAISED = "raised"
CLEARED = "cleared"
# Changes pile up only while nobody can be told, such as during start-up.
_BACKLOG_LIMIT = 1000
# A contact may close some seconds after the current that trips it has raised the maximum.
_PEAK_LEADS_BY = 10.0


class AlarmChange(NamedTuple):
    """An alarm that came or went, with the measurement at that moment."""

    event_type: str
    key: str
    # None if the instrument no longer has this alarm.
    point: Point | None
    about: Point | None
    value: object
    # The instrument's own maximum of that measurement, if it rose above `value` with the alarm.
    peak: int | None = None
    # It was on before a long gap too, and may have cleared and come back unseen.
    again: bool = False


class AlarmFlags:
    """Which alarms are on, and which of them the user has been told about."""

    def __init__(self, reported: Iterable[str], outdated: Iterable[str] = ()) -> None:
        """Start from what was reported before the restart."""
        self.reported = set(reported)
        self.active = set(self.reported)
        # Last seen so long ago that they are raised again if they prove to be on.
        self.outdated = set(outdated)
        self._backlog: deque[AlarmChange] = deque(maxlen=_BACKLOG_LIMIT)
        self._points: tuple[Point, ...] = ()
        self._alarms: Mapping[str, Point] = {}
        # For each measurement that has a maximum: that maximum, and when it last rose.
        self._peaks: dict[str, tuple[float, float]] = {}
        self._measurements_with_peaks: tuple[Point, ...] = ()

    @property
    def has_backlog(self) -> bool:
        """Whether changes wait to be taken."""
        return bool(self._backlog)

    def describe(self, points: tuple[Point, ...]) -> None:
        """Take note of which points are alarms."""
        self._points = points
        self._alarms = {point.key: point for point in points if point.alarm}
        self._measurements_with_peaks = tuple(point for point in points if point.peak)

    def observe(self, reading: Reading, now: float) -> list[AlarmChange]:
        """Queue and give the changes. An alarm that can't be read stays as it was last seen."""
        self._follow_peaks(reading, now)
        changes = []
        gone = sorted(self.active.difference(self._alarms))
        for key in (*self._alarms, *gone):
            is_on = False if key in gone else reading.get(key)
            if is_on is None:
                continue
            if is_on != (key in self.active) or (is_on and key in self.outdated):
                changes.append(self._change(key, reading, now, is_on=bool(is_on)))
                (self.active.add if is_on else self.active.discard)(key)
            self.outdated.discard(key)
        if self.outdated:
            self.outdated.intersection_update(self._alarms)
        self._backlog.extend(changes)
        return changes

    def take(self) -> AlarmChange | None:
        """Give the oldest change, which now counts as reported."""
        if not self._backlog:
            return None
        change = self._backlog.popleft()
        if change.event_type == RAISED:
            self.reported.add(change.key)
        else:
            self.reported.discard(change.key)
        return change

    def _follow_peaks(self, reading: Reading, now: float) -> None:
        for point in self._measurements_with_peaks:
            if isinstance(peak := reading.get(point.peak or ""), int):
                before, rose_at = self._peaks.get(point.key, (math.inf, -math.inf))
                if peak != before:
                    self._peaks[point.key] = peak, now if peak > before else rose_at

    def _change(self, key: str, reading: Reading, now: float, *, is_on: bool) -> AlarmChange:
        point = self._alarms.get(key)
        about = next((p for p in self._points if point and p.key == point.about), None)
        value = plain_value(about, reading)
        if not is_on:
            return AlarmChange(CLEARED, key, point, about, value)
        peak, rose_at = self._peaks.get(about.key if about else "", (0, -math.inf))
        is_higher = not isinstance(value, int) or peak > value
        quoted = int(peak) if is_higher and now - rose_at <= _PEAK_LEADS_BY else None
        return AlarmChange(RAISED, key, point, about, value, quoted, key in self.outdated)


def plain_value(point: Point | None, reading: Reading) -> object:
    """Give a point's value as an event can carry it."""
    if point is None:
        return None
    value = reading.get(point.key)
    if isinstance(value, Detailed):
        value = value.state
    if isinstance(value, Decimal):
        return float(value) if point.decimals else int(value)
    return value


def quoted_reading(hass: HomeAssistant, change: AlarmChange) -> str | None:
    """Give the measurement with its unit, and its maximum if that rose with the alarm."""
    about = change.about
    if about is None or change.value == NO_CAUSE:
        return None
    reading = None if change.value is None else _text(hass, about, change.value)
    if change.peak is None:
        return reading
    peak = _text(hass, about, change.peak)
    if reading is None:
        return (lookup(hass, "common.peak_alone") or peak).format(peak=peak)
    return (lookup(hass, "common.reading_with_peak") or reading).format(reading=reading, peak=peak)


def _text(hass: HomeAssistant, point: Point, value: object) -> str:
    state = lookup(hass, f"entity.sensor.{point.key}.state.{value}")
    return state or f"{value} {point.unit or ''}".strip()
