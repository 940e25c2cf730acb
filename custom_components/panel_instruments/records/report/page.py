"""Renders the report as one HTML page that fetches nothing. It blocks."""

from collections.abc import Mapping, Sequence
from datetime import datetime
from pathlib import Path
from typing import NamedTuple

from jinja2 import Environment, FileSystemLoader, StrictUndefined

from ...devices.pcb1 import forms
from .chart import Chart
from .content import MOST_ALARMS, Section
from .episodes import Episode
from .month import Month

# A date this close to the month needs no year.
_NEAR = 90 * 86400


class Report(NamedTuple):
    """All that is printed."""

    site: str
    month: Month
    made_at: float
    sections: Sequence[Section]
    language: str
    # The translations by their paths, such as `common.report_title`.
    texts: Mapping[str, str]


def render(report: Report) -> bytes:
    """Give the page in UTF-8."""
    month = report.month

    def text(key: str, **values: object) -> str:
        return report.texts[f"common.report_{key}"].format_map(values)

    def clock(seconds: float, *, with_year: bool = False) -> str:
        time = datetime.fromtimestamp(seconds, month.zone)
        is_far = not month.start - _NEAR < seconds < month.end + _NEAR
        return f"{time:%Y-%m-%d %H:%M}" if with_year or is_far else f"{time:%m-%d %H:%M}"

    environment = Environment(
        loader=FileSystemLoader(Path(__file__).parent / "templates"),
        autoescape=True,
        undefined=StrictUndefined,
        trim_blocks=True,
        lstrip_blocks=True,
    )
    environment.filters.update(
        clock=clock, duration=_duration, figure=_figure, hours=_hours, peaks=_peaks
    )
    environment.globals.update(
        report._asdict(),
        text=text,
        kind=lambda record: report.texts[f"selector.record_kind.options.{record.kind}"],
        cause=lambda record: report.texts.get(f"common.cause_{record.key}", record.key),
        chart_of=Chart,
        most_alarms=MOST_ALARMS,
        unmonitored=lambda section: _unmonitored(section, month),
    )
    return environment.get_template("report.html").render().encode(errors="replace")


def _unmonitored(section: Section, month: Month) -> dict[int, float]:
    """Give the hours without monitoring for each day that is on record."""
    if section.on_record is None:
        return {}
    known = month.hours_by_day([section.on_record])
    hours = month.hours_by_day(span[:2] for span in section.history.spans)
    return {day: hours[day] for day in range(len(hours)) if known[day]}


def _figure(value: float, decimals: int) -> str:
    return f"{value:z.{decimals}f}"


def _hours(hours: float) -> str:
    return "0" if not hours else "< 0.1" if hours < 0.05 else f"{hours:.1f}"


def _duration(seconds: float) -> str:
    return forms.clock(max(round(seconds), 1))


def _peaks(episode: Episode) -> str:
    if episode.peaks is None:
        return ""
    values = " … ".join(f"{peak:z.10g}" for peak in sorted(set(episode.peaks)))
    return f"{values} {episode.unit or ''}"
