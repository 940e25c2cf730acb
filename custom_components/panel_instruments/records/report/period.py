"""The days that a report covers, in one time zone, and the rows of its tables."""

from bisect import bisect_left, bisect_right
from calendar import monthrange
from collections.abc import Iterable
from datetime import date, datetime, time, timedelta, tzinfo
from itertools import groupby, pairwise
from typing import Literal, NamedTuple

MOST_DAYS = 366
_MOST_DAYS_BY_HOUR = 7
_MOST_DAYS_BY_DAY = 62
_DAY = timedelta(days=1)


class Row(NamedTuple):
    """A row of a table: when it begins, and the slots that it sums up."""

    span: Literal["hour", "day", "month", "period"]
    start: datetime
    slots: range


class Period:
    """Its days run from midnight to midnight, also where the clocks change.

    It is cut into slots: hours for up to a week, and days for anything longer.
    """

    def __init__(self, first: date, last: date, zone: tzinfo) -> None:
        """Work out when each slot begins. `last` is included."""
        self.first, self.last, self.zone = first, last, zone
        self.days = (last - first).days + 1
        self.is_hourly = self.days <= _MOST_DAYS_BY_HOUR
        self.is_long = self.days > _MOST_DAYS_BY_DAY
        self.edges = [
            datetime.combine(first + n * _DAY, time(), zone).timestamp()
            for n in range(self.days + 1)
        ]
        self.start, self.end = self.edges[0], self.edges[-1]
        if self.is_hourly:
            # The statistics' hours are those of UTC, which in some zones begin at half past.
            hours = range(int(self.start // 3600 + 1) * 3600, int(self.end), 3600)
            self.edges = [self.start, *hours, self.end]
        self.slots = range(len(self.edges) - 1)

    @classmethod
    def month(cls, first: date, zone: tzinfo) -> Period:
        """Give the calendar month that begins on this day."""
        return cls(first, first.replace(day=monthrange(first.year, first.month)[1]), zone)

    @property
    def months(self) -> int:
        """How many whole calendar months it is. 0 if it begins or ends within one."""
        first, following = self.first, self.last + _DAY
        if first.day != 1 or following.day != 1:
            return 0
        return (following.year - first.year) * 12 + following.month - first.month

    @property
    def previous(self) -> Period:
        """As many months, or else as many days, just before it."""
        year, month = divmod(self.first.year * 12 + self.first.month - 1 - self.months, 12)
        first = date(year, month + 1, 1) if self.months else self.first - self.days * _DAY
        return Period(first, self.first - _DAY, self.zone)

    def index(self, seconds: float) -> int | None:
        """Give a time's slot, or None if it is outside the period."""
        if not self.start <= seconds < self.end:
            return None
        return bisect_right(self.edges, seconds) - 1

    def position(self, seconds: float) -> float:
        """Give a time as a number of slots from the start, cut to the period."""
        if (slot := self.index(seconds)) is None:
            return 0 if seconds < self.start else len(self.slots)
        opens, closes = self.edges[slot : slot + 2]
        return slot + (seconds - opens) / (closes - opens)

    def hours_by_slot(self, spans: Iterable[tuple[float, float]]) -> list[float]:
        """Give the hours of each slot that the spans cover. An overlap counts once."""
        hours = [0.0] * len(self.slots)
        reached = self.start
        for span_start, span_end in sorted(spans):
            start = max(span_start, reached)
            low = bisect_right(self.edges, start) - 1
            touched = self.edges[low : bisect_left(self.edges, span_end) + 1]
            for slot, (opens, closes) in enumerate(pairwise(touched), low):
                hours[slot] += max(min(span_end, closes) - max(start, opens), 0) / 3600
            reached = max(reached, span_end)
        return hours

    def rows(self) -> list[Row]:
        """Give each slot, each day of a week or month of a long period after its own, and all."""
        starts = [datetime.fromtimestamp(edge, self.zone) for edge in self.edges[:-1]]
        rows = []
        for _, group in groupby(
            self.slots, lambda slot: starts[slot].day if self.is_hourly else starts[slot].month
        ):
            slots = list(group)
            rows += [
                Row("hour" if self.is_hourly else "day", starts[slot], range(slot, slot + 1))
                for slot in slots
            ]
            if self.is_long or (self.is_hourly and self.days > 1):
                together = range(slots[0], slots[-1] + 1)
                rows.append(Row("day" if self.is_hourly else "month", starts[slots[0]], together))
        return [*rows, Row("period", starts[0], self.slots)]
