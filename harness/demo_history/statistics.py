"""Puts the story into Home Assistant's long-term statistics."""

from collections.abc import Mapping
from datetime import UTC, datetime
from statistics import fmean

from ..client import Client
from ..panel import Instrument
from ..websocket import Json
from .story import HOUR, READINGS, Story

_ARITHMETIC_MEAN = 1
_UNIT_CLASSES = {
    "mA": "electric_current",
    "°C": "temperature",
    "L/min": "volume_flow_rate",
    "%": "unitless",
}


async def import_statistics(
    client: Client, instruments: Mapping[str, Instrument], story: Story
) -> None:
    """Import an hourly minimum, mean and maximum for each main reading."""
    hours = [
        hour
        for hour in range(int(story.start), int(story.end), HOUR)
        if not any(start <= hour and hour + HOUR <= end for start, end in story.outages)
    ]
    for name, key in READINGS:
        entity_id = await instruments[name].entity_id(key)
        state = await client.wait_for_state(entity_id, _has_unit)
        unit = state["attributes"]["unit_of_measurement"]
        metadata = {
            "source": "recorder",
            "statistic_id": entity_id,
            "name": None,
            "mean_type": _ARITHMETIC_MEAN,
            "has_sum": False,
            "unit_class": _UNIT_CLASSES[unit],
            "unit_of_measurement": unit,
        }
        stats = [_summary(hour, story.hour(name, key, hour)) for hour in hours]
        await client.command("recorder/import_statistics", metadata=metadata, stats=stats)


def _has_unit(state: Json) -> bool:
    return "unit_of_measurement" in state["attributes"]


def _summary(start: float, values: list[float]) -> Json:
    return {
        "start": datetime.fromtimestamp(start, UTC).isoformat(),
        "min": min(values),
        "mean": fmean(values),
        "max": max(values),
    }
