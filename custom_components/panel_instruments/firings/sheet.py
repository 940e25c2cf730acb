"""A firing's sheet: one A4 page to print and sign."""

from collections.abc import Iterator, Sequence
import math
from pathlib import Path
from typing import NamedTuple

from ..records.record import Record
from ..records.report.chart import round_step
from ..records.report.page import template_environment
from ..runtime.clock import local_time
from .firing import Firing
from .soaks import soaks
from .views import chart_rows
from .wording import Wording, quantity

# So many fit on the page beside the chart.
_MOST_SOAKS, _MOST_EVENTS = 12, 20
_TIME_STEPS = (60, 120, 300, 600, 900, 1800, *(hours * 3600 for hours in (1, 2, 3, 6, 12, 24)))
_TIME_INTERVALS, _VALUE_INTERVALS = 10, 6


class _Chart:
    """Positions in an SVG picture, for a firing's time and temperature."""

    left, right, top, bottom = 34, 672, 6, 226

    def __init__(self, firing: Firing, now: float) -> None:
        self._start, self._seconds = firing.started, max(firing.duration(now), 60)
        self._rows = chart_rows(firing)
        values = [v for row in self._rows for v in (row.planned, row.actual) if v is not None]
        lowest, highest = min(values, default=0), max(values, default=0)
        step = round_step(max((highest - lowest) / _VALUE_INTERVALS, 1))
        first = math.floor(lowest / step)
        last = math.floor(highest / step) + 1
        self._low, self._high = first * step, last * step
        self.levels = [(self._y(n * step), f"{n * step:z.0f}") for n in range(first, last + 1)]

    @property
    def times(self) -> Iterator[tuple[float, str]]:
        least = self._seconds / _TIME_INTERVALS
        step = next((s for s in _TIME_STEPS if s >= least), math.ceil(least / 86400) * 86400)
        for seconds in range(0, int(self._seconds) + 1, step):
            yield self.x(self._start + seconds), f"{seconds // 3600}:{seconds // 60 % 60:02}"

    def path(self, column: str) -> str:
        """Give a line through the samples, broken where one has no value."""
        parts, pen = [], "M"
        for row in self._rows:
            if (value := getattr(row, column)) is not None:
                parts.append(f"{pen}{self.x(row.time)} {self._y(value)}")
            pen = "M" if value is None else "L"
        return "".join(parts)

    def x(self, time: float | None) -> float:
        share = 1 if time is None else min(max((time - self._start) / self._seconds, 0), 1)
        return round(self.left + share * (self.right - self.left), 1)

    def _y(self, value: float) -> float:
        share = (value - self._low) / (self._high - self._low)
        return round(self.bottom - share * (self.bottom - self.top), 1)


class Sheet(NamedTuple):
    """All that is printed."""

    firing: Firing
    notes: Sequence[Record]
    band: float
    site: str
    now: float
    language: str
    wording: Wording

    def render(self) -> bytes:
        """Give the page in UTF-8. It blocks."""
        environment = template_environment(Path(__file__).parent / "templates")
        firing = self.firing
        environment.filters.update(
            local=local_time,
            duration=self.wording.duration,
            degrees=lambda value: "–" if value is None else quantity(value, firing.unit),
        )
        page = environment.get_template("sheet.html").render(
            self._asdict(),
            text=self.wording.text,
            chart=_Chart(firing, self.now),
            soaks=list(soaks(firing, self.band, self.now)),
            most_soaks=_MOST_SOAKS,
            most_events=_MOST_EVENTS,
        )
        return page.encode(errors="replace")
