"""A calendar month in one time zone."""

from bisect import bisect_right
from calendar import monthrange
from collections.abc import Iterable
from datetime import date, datetime, time, timedelta, tzinfo
from itertools import pairwise


class Month:
    """Its days run from midnight to midnight, also where the clocks change."""

    def __init__(self, first: date, zone: tzinfo) -> None:
        """Work out when each day begins."""
        self.first = first
        self.zone = zone
        length = monthrange(first.year, first.month)[1]
        *self.days, following = (first + timedelta(days=n) for n in range(length + 1))
        self._midnights = [
            datetime.combine(day, time(), zone).timestamp() for day in (*self.days, following)
        ]
        self.start, self.end = self._midnights[0], self._midnights[-1]

    def index(self, seconds: float) -> int | None:
        """Give the place of a time's day in `days`, or None if it is in another month."""
        if not self.start <= seconds < self.end:
            return None
        return bisect_right(self._midnights, seconds) - 1

    def hours_by_day(self, spans: Iterable[tuple[float, float]]) -> list[float]:
        """Give the hours of each day that the spans cover. An overlap counts once."""
        hours = [0.0] * len(self.days)
        reached = self.start
        for span_start, span_end in sorted(spans):
            start = max(span_start, reached)
            for day, (opens, closes) in enumerate(pairwise(self._midnights)):
                hours[day] += max(min(span_end, closes) - max(start, opens), 0) / 3600
            reached = max(reached, span_end)
        return hours
