"""The alarm list as the cards and `list_alarms` show it."""

from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..runtime.registry import entity_of
from .rules.entries import Alarm


def list_row(hass: HomeAssistant, alarm: Alarm) -> dict[str, Any]:
    """Give one alarm."""
    entity = entity_of(hass, alarm.source.id, alarm.about) if alarm.about else None
    return {
        "id": alarm.id,
        "device_id": alarm.source.device_id,
        "instrument": alarm.source.name,
        "alarm": alarm.key,
        "alarm_name": alarm.name,
        "state": alarm.state,
        "active": alarm.is_on,
        "entity_id": entity.entity_id if entity else None,
        "reading": alarm.reading,
        "peak": alarm.worst,
        "unit": alarm.unit,
        "count": alarm.count,
        "raised_at": _iso(alarm.raised_at),
        "last_raised_at": _iso(alarm.last_raised_at),
        "changed_at": _iso(alarm.changed_at),
        "shelved_until": _iso(alarm.shelved_until),
        "user": alarm.user,
        "note": alarm.note,
        "priority": alarm.priority,
        "limit_id": alarm.limit_id,
        "repeat_after": alarm.repeat_after,
    }


def _iso(time: float | None) -> str | None:
    if time is None:
        return None
    return dt_util.utc_from_timestamp(time).isoformat(timespec="seconds")
