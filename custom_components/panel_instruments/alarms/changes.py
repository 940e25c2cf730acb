"""Turns an instrument's alarm flags into one event for each change."""

from collections import deque
from collections.abc import Iterable, Mapping
from decimal import Decimal
from typing import NamedTuple

from ..devices.points import Detailed, Point, Reading

RAISED = "raised"
CLEARED = "cleared"
# Changes pile up only while nobody can be told, such as during start-up.
_BACKLOG_LIMIT = 1000


class AlarmChange(NamedTuple):
    """An alarm that came or went, with the measurement at that moment."""

    event_type: str
    key: str
    # None if the instrument no longer has this alarm.
    point: Point | None
    about: Point | None
    value: object


class Alarms:
    """Which alarms are on, and which of them the user has been told about."""

    def __init__(self, reported: Iterable[str]) -> None:
        """Start from what was reported before the restart."""
        self.reported = set(reported)
        self.active = set(self.reported)
        self.backlog: deque[AlarmChange] = deque(maxlen=_BACKLOG_LIMIT)
        self._points: Mapping[str, Point] = {}
        self._alarms: list[str] = []

    def describe(self, points: Iterable[Point]) -> None:
        """Take note of which points are alarms."""
        self._points = {point.key: point for point in points}
        self._alarms = [key for key, point in self._points.items() if point.alarm]

    def observe(self, reading: Reading) -> None:
        """Queue the changes. An alarm that can't be read stays as it was last seen."""
        gone = self.active.difference(self._alarms)
        for key in (*self._alarms, *sorted(gone)):
            is_on = False if key in gone else reading.get(key)
            if is_on is not None and is_on != (key in self.active):
                self.active ^= {key}
                self.backlog.append(self._change(RAISED if is_on else CLEARED, key, reading))

    def take(self) -> AlarmChange:
        """Give the oldest change, which now counts as reported."""
        change = self.backlog.popleft()
        if change.event_type == RAISED:
            self.reported.add(change.key)
        else:
            self.reported.discard(change.key)
        return change

    def _change(self, event_type: str, key: str, reading: Reading) -> AlarmChange:
        point = self._points.get(key)
        about = self._points.get(point.about or "") if point else None
        value = reading.get(about.key) if about else None
        if isinstance(value, Detailed):
            value = value.state
        if isinstance(value, Decimal):
            value = float(value) if about and about.decimals else int(value)
        return AlarmChange(event_type, key, point, about, value)
