"""Puts the story into Home Assistant's statistics."""

import asyncio
from collections.abc import Callable, Mapping
from contextlib import closing
from datetime import UTC, datetime
from functools import partial
from pathlib import Path
import sqlite3
from statistics import fmean

from ..client import Client
from ..instance import HomeAssistant
from ..panel import Instrument
from ..websocket import Json
from .story import DAY, HOUR, MINUTE, READINGS, Story

_SAMPLES = 10
_UNIT_CLASSES = {
    "mA": "electric_current",
    "kW": "power",
    "°C": "temperature",
    "L/min": "volume_flow_rate",
    "%": "unitless",
}
_INSERT_SHORT_TERM = """
    INSERT OR IGNORE INTO statistics_short_term (metadata_id, created_ts, start_ts, min, mean, max)
    SELECT id, :start, :start, :min, :mean, :max FROM statistics_meta WHERE statistic_id = :id
"""


async def import_statistics(
    home_assistant: HomeAssistant, instruments: Mapping[str, Instrument], story: Story
) -> None:
    """Give each main reading a month by the hour, and its last two days by five minutes."""
    # The recorder works out the latest periods itself, and fails on one that is already there.
    end = story.end - 10 * MINUTE
    short_term = []
    for name, key in READINGS:
        entity_id = await instruments[name].entity_id(key)
        value = partial(story.value, name, key)
        hourly = [
            row
            for row in _summaries(value, story.start, end, HOUR)
            if not any(down <= row["start"] <= up - HOUR for down, up in story.outages)
        ]
        await _import_hourly(home_assistant.client, entity_id, hourly)
        recent = _summaries(value, end - 2 * DAY, end, 5 * MINUTE)
        short_term += [row | {"id": entity_id} for row in recent]
    # Home Assistant has no way to import these.
    database = home_assistant.config_dir / "home-assistant_v2.db"
    await asyncio.to_thread(_insert_short_term, database, short_term)


def _summaries(
    value: Callable[[float], float], start: float, end: float, period: int
) -> list[Json]:
    """Give the minimum, mean and maximum of each whole period."""
    rows = []
    for number in range(int(start // period) + 1, int(end // period)):
        values = [value((number + sample / _SAMPLES) * period) for sample in range(_SAMPLES)]
        rows.append(
            {
                "start": number * period,
                "min": min(values),
                "mean": fmean(values),
                "max": max(values),
            }
        )
    return rows


async def _import_hourly(client: Client, entity_id: str, rows: list[Json]) -> None:
    state = await client.wait_for_state(
        entity_id, lambda state: "unit_of_measurement" in state["attributes"]
    )
    unit = state["attributes"]["unit_of_measurement"]
    hours = [row | {"start": datetime.fromtimestamp(row["start"], UTC).isoformat()} for row in rows]
    await client.import_statistics(entity_id, unit, _UNIT_CLASSES[unit], hours)


def _insert_short_term(database: Path, rows: list[Json]) -> None:
    with closing(sqlite3.connect(database, timeout=60)) as connection, connection:
        connection.executemany(_INSERT_SHORT_TERM, rows)
