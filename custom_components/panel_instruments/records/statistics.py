"""Reads an instrument's measurements from Home Assistant's long-term statistics."""

from bisect import bisect_left
from collections.abc import Sequence
from datetime import UTC, datetime
from itertools import pairwise
from math import isfinite, log10
from operator import itemgetter
from typing import Any, NamedTuple

from homeassistant.core import HomeAssistant
from homeassistant.helpers.recorder import get_instance

from .monitoring import Measurement
from .report.content import Figures, Series
from .report.period import Period

_FIGURES = itemgetter("min", "mean", "max")


class Owned(NamedTuple):
    """A sensor, and the time for which its entity ID was this instrument's."""

    measurement: Measurement
    since: float
    until: float


async def read_series(
    hass: HomeAssistant, sensors: Sequence[Owned], period: Period
) -> dict[str, Series]:
    """Give the measurements that have statistics in this period, by their keys."""
    if not sensors or "recorder" not in hass.config.components:
        return {}

    def read() -> dict[str, Series]:
        found = {sensor.measurement.key: _read(hass, sensor, period) for sensor in sensors}
        return {key: series for key, series in found.items() if series}

    return await get_instance(hass).async_add_executor_job(read)


def _read(hass: HomeAssistant, sensor: Owned, period: Period) -> Series | None:
    # The recorder is optional, and so are the libraries that this module of it imports.
    from homeassistant.components.recorder import statistics  # noqa: PLC0415

    _, entity_id, name, decimals, own_unit = sensor.measurement

    def bounds(period: Period) -> tuple[datetime, datetime]:
        start, end = max(period.start, sensor.since), min(period.end, sensor.until)
        return datetime.fromtimestamp(start, UTC), datetime.fromtimestamp(max(start, end), UTC)

    def by_slot(period: Period) -> dict[int, Figures]:
        hours = statistics.statistics_during_period(
            hass, *bounds(period), {entity_id}, "hour", None, {"min", "mean", "max"}
        )
        return _by_slot(hours.get(entity_id, []), period)

    if not (values := by_slot(period)):
        return None
    _, stored = statistics.get_metadata(hass, statistic_ids={entity_id})[entity_id]
    unit = statistics.get_display_unit(
        hass, entity_id, stored["unit_class"], stored["unit_of_measurement"]
    )
    # 152 mA is 0.152 A: a larger unit takes more decimals.
    converter, ratio = statistics.STATISTIC_UNIT_TO_UNIT_CONVERTER.get(unit), 1.0
    if converter and own_unit in converter.VALID_UNITS:
        ratio = converter.get_unit_ratio(own_unit, unit)
    previous = period.previous
    # For a long period the database works the mean out far sooner. But for a time before a new
    # sensor's first statistics it gives their first hour, so that is ruled out first.
    if period.is_long and by_slot(Period(previous.last, previous.last, period.zone)):
        summary = statistics.statistic_during_period(
            hass, *bounds(previous), entity_id, {"mean"}, None
        )
        before = summary.get("mean")
    else:
        means = [figures.mean for figures in by_slot(previous).values()]
        before = sum(means) / len(means) if means else None
    return Series(name, unit, max(decimals + round(log10(ratio)), 0), values, before)


def _by_slot(hours: Sequence[Any], period: Period) -> dict[int, Figures]:
    """Sum up hourly statistics, which come in order of time."""
    starts, rows = list(map(itemgetter("start"), hours)), list(map(_FIGURES, hours))
    places = [bisect_left(starts, edge) for edge in period.edges]
    values = {}
    for slot, (first, following) in enumerate(pairwise(places)):
        if whole := [row for row in rows[first:following] if None not in row]:
            minima, means, maxima = zip(*whole, strict=True)
            figures = Figures(min(minima), sum(means) / len(means), max(maxima))
            if all(map(isfinite, figures)):
                values[slot] = figures
    return values
