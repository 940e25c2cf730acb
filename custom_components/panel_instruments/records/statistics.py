"""Reads measurements from Home Assistant's long-term statistics."""

from bisect import bisect_right
from collections import defaultdict
from collections.abc import Collection
from datetime import UTC, datetime
from math import isfinite, log10
from statistics import fmean
from typing import NamedTuple

from homeassistant.core import HomeAssistant
from homeassistant.helpers.recorder import get_instance

from .monitoring import Measurement
from .report.content import Figures, Series
from .report.period import Period


class Owned(NamedTuple):
    """A sensor, and the time for which its entity ID was this instrument's."""

    measurement: Measurement
    since: float
    until: float


async def read_series(
    hass: HomeAssistant, sensors: Collection[Owned], period: Period
) -> dict[Owned, Series]:
    """Give the measurements that have statistics in this period."""
    if not sensors or "recorder" not in hass.config.components:
        return {}
    # One at a time, so that a year's hours of only one sensor are in memory.
    run = get_instance(hass).async_add_executor_job
    return {
        sensor: series for sensor in sensors if (series := await run(_read, hass, sensor, period))
    }


def _read(hass: HomeAssistant, sensor: Owned, period: Period) -> Series | None:
    # The recorder is optional, and so are the libraries that this module of it imports.
    from homeassistant.components.recorder import statistics  # noqa: PLC0415

    _, entity_id, name, decimals, own_unit = sensor.measurement
    if not (times := _owned_part(sensor, period)):
        return None
    rows = statistics.statistics_during_period(
        hass, *times, {entity_id}, "hour", None, {"min", "mean", "max"}
    )
    hours: defaultdict[int, list[tuple[float, float, float]]] = defaultdict(list)
    edges = period.edges
    for row in rows.get(entity_id, ()):
        low, mean, high = row.get("min"), row.get("mean"), row.get("max")
        if (
            low is not None
            and mean is not None
            and high is not None
            and isfinite(low + mean + high)
        ):
            hours[bisect_right(edges, row["start"]) - 1].append((low, mean, high))
    if not hours:
        return None
    values = {}
    for slot, figures in hours.items():
        lows, means, highs = zip(*figures, strict=True)
        values[slot] = Figures(min(lows), fmean(means), max(highs))
    before = None
    if earlier := _owned_part(sensor, period.previous):
        before = statistics.statistic_during_period(hass, *earlier, entity_id, {"mean"}, None).get(
            "mean"
        )
    _, stored = statistics.get_metadata(hass, statistic_ids={entity_id})[entity_id]
    unit = statistics.get_display_unit(
        hass, entity_id, stored["unit_class"], stored["unit_of_measurement"]
    )
    # 152 mA is 0.152 A: a larger unit takes more decimals.
    converter = statistics.STATISTIC_UNIT_TO_UNIT_CONVERTER.get(unit)
    if converter and own_unit in converter.VALID_UNITS:
        decimals += round(log10(converter.get_unit_ratio(own_unit, unit)))
    return Series(name, unit, max(decimals, 0), values, before)


def _owned_part(sensor: Owned, period: Period) -> tuple[datetime, datetime] | None:
    start, end = max(period.edges[0], sensor.since), min(period.edges[-1], sensor.until)
    if start >= end:
        return None
    return datetime.fromtimestamp(start, UTC), datetime.fromtimestamp(end, UTC)
