"""Renders the report as one HTML page that fetches nothing. It blocks."""

from datetime import datetime
from pathlib import Path

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ...typed_input import times
from ...typed_input.clock_change import is_repeated
from .chart import Chart
from .content import MOST_ALARMS, Report
from .episodes import Episode
from .excursions import VERDICTS
from .period import Period, Row
from .table import Tally

# A date this close to a short period needs no year.
_NEAR = 90 * 86400
_MOST_LABELS = 8


def template_environment(*folders: Path) -> Environment:
    """Give what renders a page to print, from these folders and the report's own templates."""
    return Environment(
        loader=FileSystemLoader([*folders, Path(__file__).parent / "templates"]),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )


def render(report: Report) -> bytes:
    """Give the page in UTF-8."""
    period, rows = report.period, report.period.rows()

    def clock(seconds: float, *, with_year: bool = False) -> str:
        time = datetime.fromtimestamp(seconds, period.zone)
        is_far = period.is_long or not period.start - _NEAR < seconds < period.end + _NEAR
        return f"{time:%Y-%m-%d} {_time(time)}"[0 if with_year or is_far else len("2026-") :]

    environment = template_environment()
    environment.filters.update(
        clock=clock,
        time=_time,
        duration=_duration,
        figure=_figure,
        hours=_hours,
        minutes=_minutes,
        peaks=_peaks,
    )
    environment.globals.update(
        report._asdict(),
        text=report.text,
        kind=lambda record: report.texts[f"selector.record_kind.options.{record.kind}"],
        cause=lambda record: report.texts.get(f"common.cause_{record.key}", record.key),
        # A long period's days are on its charts and in its CSV.
        rows=[row for row in rows if not (period.is_long and row.span == "day")],
        labels=_axis_labels(period, rows),
        tallies=[Tally(section, period) for section in report.sections],
        chart_of=Chart,
        most_alarms=MOST_ALARMS,
        verdicts=VERDICTS,
    )
    return environment.get_template("report.html").render().encode(errors="replace")


def _axis_labels(period: Period, rows: list[Row]) -> list[tuple[int, str]]:
    """Give the slots to label on a chart, and their labels."""
    if period.days == 1:
        return [(row.slots[0], f"{row.start:%H:%M}") for row in rows[:-1:4]]
    marked = [row for row in rows if row.span == ("month" if period.is_long else "day")]
    if period.months == 1:
        days = [row for row in marked if row.start.day in (1, 5, 10, 15, 20, 25, 30)]
        return [(row.slots[0], str(row.start.day)) for row in days]
    if period.is_long:
        marked = [row for row in marked if row.start.day == 1]
    step = -(-len(marked) // _MOST_LABELS)
    return [(row.slots[0], f"{row.start:%m-%d}") for row in marked[::step]]


def _time(time: datetime) -> str:
    return f"{time:%H:%M%:z}" if is_repeated(time) else f"{time:%H:%M}"


def _figure(value: float | None, decimals: int, sign: str = "") -> str:
    return "–" if value is None else f"{value:{sign}z.{decimals}f}"


def _hours(hours: float | None) -> str:
    return "0" if hours == 0 else "< 0.1" if hours and hours < 0.05 else _figure(hours, 1)


def _minutes(minutes: float | None) -> str:
    return "< 1" if minutes and minutes < 0.5 else _figure(minutes, 0)


def _duration(seconds: float) -> str:
    return times.clock(max(round(seconds), 1))


def _peaks(episode: Episode) -> str:
    if episode.peaks is None:
        return ""
    values = " … ".join(f"{peak:z.10g}" for peak in sorted(set(episode.peaks)))
    return f"{values} {episode.unit or ''}"
