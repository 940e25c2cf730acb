"""Turns the alarm list's changes into records, and into entries of Activity."""

from homeassistant.const import ATTR_DEVICE_ID, ATTR_ENTITY_ID, ATTR_NAME
from homeassistant.core import Context, HomeAssistant
from homeassistant.helpers import entity_registry as er

from ...alarms.entries import Change
from ...const import DOMAIN
from ...devices.points import Kind
from ...records.record import Record

EVENT_ALARM_ACTIVITY = f"{DOMAIN}_alarm_activity"


def record_of(change: Change, automation: str | None) -> Record:
    """Give the record of a change."""
    alarm = change.alarm
    return Record(
        change.time,
        change.kind,
        alarm.source.device_id,
        alarm.source.name,
        alarm.key,
        alarm.name,
        alarm.id,
        change.reading,
        unit=alarm.unit,
        user=change.user or change.user_id,
        automation=automation,
        note=change.note,
        peak=None if change.kind == "raised" else alarm.peak,
        until=alarm.shelved_until if change.kind == "shelved" else None,
        card=alarm.card,
    )


def show_in_activity(hass: HomeAssistant, change: Change, context: Context | None) -> None:
    """Fire the event that `logbook.py` describes. Its IDs put it on the instrument's pages."""
    alarm, source = change.alarm, change.alarm.source
    data = {
        ATTR_DEVICE_ID: source.device_id,
        ATTR_NAME: source.name,
        "kind": change.kind,
        "alarm_name": alarm.name,
        "reading": change.reading,
        "note": change.note,
    }
    unique_id = f"{source.id}_alarm_event"
    if entity_id := er.async_get(hass).async_get_entity_id(Kind.EVENT, DOMAIN, unique_id):
        data[ATTR_ENTITY_ID] = entity_id
    hass.bus.async_fire(EVENT_ALARM_ACTIVITY, data, context=context)
