"""Reads a month of daily figures from Home Assistant's long-term statistics."""

from collections.abc import Sequence
from datetime import UTC, datetime
from math import isfinite, log10

from homeassistant.core import HomeAssistant
from homeassistant.helpers.recorder import get_instance

from ...records.monitoring import Measurement
from ...records.report.content import Daily, Series
from ...records.report.month import Month


async def read_series(
    hass: HomeAssistant, measurements: Sequence[Measurement], month: Month, until: float | None
) -> list[Series]:
    """Give the measurements that have statistics in this month.

    A deleted instrument's end at `until`, since its entity IDs may have passed to another.
    """
    end = min(until or month.end, month.end)
    if not measurements or end <= month.start or "recorder" not in hass.config.components:
        return []
    return await get_instance(hass).async_add_executor_job(_read, hass, measurements, month, end)


def _read(
    hass: HomeAssistant, measurements: Sequence[Measurement], month: Month, until: float
) -> list[Series]:
    # The recorder is optional, and so are the libraries that this module of it imports.
    from homeassistant.components.recorder import statistics  # noqa: PLC0415

    ids = {measurement.entity_id for measurement in measurements}
    # The recorder includes the whole of the day on which the period ends.
    start, end = (datetime.fromtimestamp(time, UTC) for time in (month.start, until - 1))
    rows = statistics.statistics_during_period(
        hass, start, end, ids, "day", None, {"min", "mean", "max"}
    )
    metadata = statistics.get_metadata(hass, statistic_ids=ids)
    series = []
    for _, entity_id, name, decimals, own_unit in measurements:
        days = {}
        for row in rows.get(entity_id, ()):
            figures = [row.get("min"), row.get("mean"), row.get("max")]
            is_whole = all(figure is not None and isfinite(figure) for figure in figures)
            if is_whole and (day := month.index(row["start"])) is not None:
                days[day] = Daily._make(figures)
        if days:
            _, stored = metadata[entity_id]
            unit = statistics.get_display_unit(
                hass, entity_id, stored["unit_class"], stored["unit_of_measurement"]
            )
            # 152 mA is 0.152 A: a larger unit takes more decimals.
            converter, ratio = statistics.STATISTIC_UNIT_TO_UNIT_CONVERTER.get(unit), 1.0
            if converter and own_unit in converter.VALID_UNITS:
                ratio = converter.get_unit_ratio(own_unit, unit)
            series.append(Series(name, unit, max(decimals + round(log10(ratio)), 0), days))
    return series
