"""Reads measurements from Home Assistant's long-term statistics."""

from collections import defaultdict
from collections.abc import Collection, Iterator
from itertools import pairwise
from math import isfinite, log10
from statistics import fmean
from typing import NamedTuple

from homeassistant.core import HomeAssistant
from homeassistant.helpers.recorder import get_instance, session_scope

from .monitoring import Measurement
from .report.content import Figures, Series
from .report.period import Period

# The recorder's own functions fetch every hour and add them up in Python, which for a year of a
# full line is a million rows. A slot of all sensors at once lies on a few pages of the database.
_ONE_SLOT = """
    SELECT metadata_id, MIN(min), AVG(mean), MAX(max) FROM statistics
    WHERE metadata_id IN ({ids}) AND start_ts >= :start AND start_ts < :end GROUP BY metadata_id
"""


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
    return await get_instance(hass).async_add_executor_job(
        lambda: dict(_read(hass, sensors, period))
    )


def _read(
    hass: HomeAssistant, sensors: Collection[Owned], period: Period
) -> Iterator[tuple[Owned, Series]]:
    # The recorder is optional, and so are the libraries that this module of it imports.
    from homeassistant.components.recorder import statistics  # noqa: PLC0415

    entity_ids = {sensor.measurement.entity_id for sensor in sensors}
    metadata = statistics.get_metadata(hass, statistic_ids=entity_ids)
    by_time: dict[tuple[float, float], dict[int, Owned]] = defaultdict(dict)
    for sensor in sensors:
        if found := metadata.get(sensor.measurement.entity_id):
            by_time[sensor.since, sensor.until][found[0]] = sensor
    for times, group in by_time.items():
        current = _by_slot(hass, group, period, *times)
        previous = _by_slot(hass, current, period.previous, *times)
        for number, values in current.items():
            _, entity_id, name, decimals, own_unit = group[number].measurement
            stored = metadata[entity_id][1]
            stored_unit = stored["unit_of_measurement"]
            unit = statistics.get_display_unit(hass, entity_id, stored["unit_class"], stored_unit)
            means = [figures.mean for figures in previous.get(number, {}).values()]
            before = fmean(means) if means else None
            converter = statistics.STATISTIC_UNIT_TO_UNIT_CONVERTER.get(unit)
            if converter and unit != stored_unit:
                convert = converter.converter_factory(stored_unit, unit)
                values |= {slot: Figures(*map(convert, each)) for slot, each in values.items()}
                before = None if before is None else convert(before)
            # 152 mA is 0.152 A: a larger unit takes more decimals.
            if converter and own_unit in converter.VALID_UNITS:
                decimals += round(log10(converter.get_unit_ratio(own_unit, unit)))
            yield group[number], Series(name, unit, max(decimals, 0), values, before)


def _by_slot(
    hass: HomeAssistant, numbers: Collection[int], period: Period, since: float, until: float
) -> dict[int, dict[int, Figures]]:
    """Give each slot's figures, by the number that the recorder has for each sensor."""
    from sqlalchemy import text  # noqa: PLC0415

    if not numbers:
        return {}
    found: dict[int, dict[int, Figures]] = defaultdict(dict)
    query = text(_ONE_SLOT.format(ids=", ".join(map(str, numbers))))
    with session_scope(hass=hass, read_only=True) as session:
        connection = session.connection()
        for slot, (start, end) in enumerate(pairwise(period.edges)):
            times = {"start": max(start, since), "end": min(end, until)}
            for number, lowest, mean, highest in connection.execute(query, times).all():
                if None not in (lowest, mean, highest) and isfinite(lowest + mean + highest):
                    found[number][slot] = Figures(lowest, mean, highest)
    return found
