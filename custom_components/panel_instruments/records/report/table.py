"""The figures of an instrument's table, which the page and the CSV share. It blocks."""

from collections.abc import Iterable, Iterator, Mapping
from datetime import datetime
from decimal import Decimal
from typing import NamedTuple

from .content import Report, Section, Series
from .excursions import Outside
from .period import Period, Row

_HEADINGS = (
    *("instrument", "measurement", "unit", "span", "from", "minimum", "mean", "maximum"),
    *("times_raised", "hours_not_monitored", "minutes_outside", "minutes_held_off"),
    *("worst", "mean_before", "change"),
)

type Cell = str | int | Decimal | datetime | None


class Counts(NamedTuple):
    """What the journal has for one row. None is not on record."""

    raised: int | None
    hours_not_monitored: float | None
    minutes_outside: float | None
    minutes_held_off: float | None


class Tally:
    """Sums up the journal's part of a section, slot by slot."""

    def __init__(self, section: Section, period: Period) -> None:
        """Share each span out among the slots."""
        self._raised = section.history.raised
        self._known = period.hours_by_slot([section.on_record] if section.on_record else [])
        self._gaps = period.hours_by_slot(span[:2] for span in section.history.spans)
        self._limited = period.hours_by_slot((x.start, x.end) for x in section.limits)
        excursions = section.excursions
        self._outside = period.hours_by_slot(_spans(excursions))
        self._held_off = period.hours_by_slot(
            _spans(each for each in excursions if each.verdict == "held_off")
        )
        # The slots with a defrost, or with whatever else held a limit off.
        self.held_off = [slot for slot, hours in enumerate(self._held_off) if hours]

    def over(self, slots: range) -> Counts:
        """Give the counts of a row."""
        part = slice(slots.start, slots.stop)
        is_known, gaps = any(self._known[part]), sum(self._gaps[part])
        outside = sum(self._outside[part])
        # No minutes outside is a claim, which needs some time in which the limit was watched.
        is_watched = outside or (any(self._limited[part]) and gaps < sum(self._known[part]) - 1e-6)
        return Counts(
            sum(self._raised.get(slot, 0) for slot in slots) or (0 if is_known else None),
            gaps if is_known else None,
            outside * 60 if is_watched else None,
            sum(self._held_off[part]) * 60 if is_watched else None,
        )


def _spans(excursions: Iterable[Outside]) -> Iterator[tuple[float, float]]:
    return ((each.start, each.start + each.seconds) for each in excursions)


def csv_rows(report: Report) -> list[list[Cell]]:
    """Give a row for each measurement and each row of the period. The last has the summary's."""
    rows: list[list[Cell]] = [[report.text(heading) for heading in _HEADINGS]]
    rows[0][_HEADINGS.index("from")] = f"{report.text('from')} ({report.period.zone})"
    for section in report.sections:
        tally = Tally(section, report.period)
        counts = {row: tally.over(row.slots) for row in report.period.rows()}
        for series in section.series or [Series("", None, 0, {})]:
            rows += _series_rows(report, section, series, counts)
    return rows


def _series_rows(
    report: Report, section: Section, series: Series, counts: Mapping[Row, Counts]
) -> Iterator[list[Cell]]:
    name = f"{section.name} ({report.text('deleted')})" if section.is_deleted else section.name
    whole, fine = series.decimals, series.decimals or 1
    for row, (raised, hours, outside, held_off) in counts.items():
        lowest, mean, highest = series.over(row.slots) or (None, None, None)
        summary: list[Cell] = [None] * 3
        if row.span == "period" and series.values:
            changes = (_rounded(value, fine) for value in (series.before, series.change))
            summary = [_rounded(series.worst, whole), *changes]
        yield [
            *(name, series.name, series.unit, report.text(f"span_{row.span}"), row.start),
            *(_rounded(lowest, whole), _rounded(mean, fine), _rounded(highest, whole)),
            *(raised, _rounded(hours, 2), _rounded(outside, 1), _rounded(held_off, 1)),
            *summary,
        ]


def _rounded(value: float | None, decimals: int) -> Decimal | None:
    return None if value is None else Decimal(f"{value:z.{decimals}f}")
