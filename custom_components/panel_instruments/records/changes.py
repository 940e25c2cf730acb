"""Turns what happens into records, and names who was behind it."""

from collections.abc import Iterable
from decimal import Decimal

from homeassistant.const import ATTR_DEVICE_ID, ATTR_ENTITY_ID, ATTR_NAME
from homeassistant.core import Context, Event, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er

from ..alarms.limits.store import Edit
from ..alarms.limits.wording import describe, limit_name
from ..alarms.manager import alarm_manager
from ..alarms.rules.entries import LIMIT, Change, Source
from ..alarms.rules.limits import Excursion, Limit
from ..const import DOMAIN
from ..devices.points import Detailed, Kind, Point
from ..runtime.clock import now
from ..runtime.instrument import find_point
from ..runtime.signals import Operation
from ..translate import device_name, error_text, lookup, point_name
from .record import Circumstance, Record, RecordKind

EVENT_ALARM_ACTIVITY = f"{DOMAIN}_alarm_activity"
_STARTS = ("automation_triggered", "script_started")
_MOST_RUNS = 1000


async def record_of_operation(
    hass: HomeAssistant, operation: Operation, automation: str | None
) -> Record | None:
    """Give the record, or None for an automation that set what the instrument already held."""
    subject, key, context = operation.subject, operation.key, operation.context
    point = find_point(hass, subject.instrument_id, key)
    user_id = context.user_id if context else None
    is_compared = point is not None and not point.assumed and operation.old is not None
    if is_compared and operation.old == operation.new and not (user_id or operation.error):
        return None
    record = Record(
        now(hass),
        operation.kind,
        subject.device_id,
        device_name(hass, subject.device_id, subject.name),
        key,
        point_name(hass, point) if point else lookup(hass, f"services.{key}.name") or key,
        old=value_text(hass, point, operation.old),
        new=value_text(hass, point, operation.new),
        unit=operation.unit,
        automation=automation,
        error=error_text(hass, operation.error) if operation.error else None,
    )
    return record._replace(user=await _user_name(hass, user_id))


async def _user_name(hass: HomeAssistant, user_id: str | None) -> str | None:
    user = await hass.auth.async_get_user(user_id) if user_id else None
    return (user and user.name) or user_id


def value_text(hass: HomeAssistant, point: Point | None, value: object) -> str | None:
    """Give a setting's value as the journal shows it."""
    match value:
        case None:
            return None
        case Detailed():
            return value_text(hass, point, value.state)
        case bool():
            return lookup(hass, f"common.{'switched_on' if value else 'switched_off'}")
        case Decimal() if point and point.decimals is not None and value % point.step == 0:
            return f"{value:.{point.decimals}f}"
        case str() if point:
            path = f"entity.{point.kind}.{point.label or point.key}.state.{value}"
            return lookup(hass, path) or value
    return str(value)


def record_of_alarm(change: Change, automation: str | None) -> Record:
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
        detail=alarm.detail,
    )


def record_of_excursion(
    hass: HomeAssistant, source: Source, limit: Limit, excursion: Excursion, end: float
) -> Record:
    """Give the record of an excursion that has ended. Its key is the side that it was on."""
    beyond_range = "common.too_low" if excursion.is_falling else "common.too_high"
    return Record(
        excursion.started_at,
        RecordKind.EXCURSION,
        source.device_id,
        source.name,
        excursion.side,
        limit_name(hass, limit),
        reading=lookup(hass, beyond_range) if excursion.is_out_of_range else None,
        unit=excursion.unit,
        peak=excursion.peak,
        until=end,
        card=limit.card,
        detail=limit.id,
        excursions=1,
        seconds=round(end - excursion.started_at, 1),
        circumstance=Circumstance.HELD_OFF if excursion.was_held_off else None,
    )


async def records_of_edits(
    hass: HomeAssistant, edits: Iterable[Edit], context: Context, automation: str | None
) -> list[Record]:
    """Give a record of each limit that somebody has set, changed or deleted."""
    time, user = now(hass), await _user_name(hass, context.user_id)
    sources = alarm_manager(hass).sources
    return [
        Record(
            time,
            RecordKind.SETTING,
            source.device_id,
            source.name,
            LIMIT,
            limit_name(hass, edit.limit),
            old=describe(hass, edit.old) if edit.old else None,
            new=describe(hass, edit.new) if edit.new else lookup(hass, "common.limit_deleted"),
            user=user,
            automation=automation,
            card=edit.limit.card,
            detail=edit.limit.id,
        )
        for edit in edits
        if (source := sources.instrument(edit.limit.line_id, edit.limit.instrument_id))
    ]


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


class Automations:
    """Remembers recent runs, since an automation's state tells only of its latest one."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Follow every run that starts from now on."""
        self._hass = hass
        self._names: dict[str, str | None] = {}
        for event_type in _STARTS:
            hass.bus.async_listen(event_type, self._started)

    def name_of(self, context: Context | None) -> str | None:
        """Give the name of the automation or script that made a call, unless a user did."""
        if context is None or context.user_id:
            return None
        if name := self._names.get(context.id):
            return str(name)
        # A run can wait for hours, and outlast the memory of its start.
        states = self._hass.states.async_all(("automation", "script"))
        return next((state.name for state in states if state.context.id == context.id), None)

    @callback
    def _started(self, event: Event) -> None:
        # A script shares the context of the automation that calls it.
        self._names.setdefault(event.context.id, event.data.get(ATTR_NAME))
        if len(self._names) > _MOST_RUNS:
            del self._names[next(iter(self._names))]
