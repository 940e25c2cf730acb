"""Alarms as users get them: the triggers' variables, finished messages, and rows of the list."""

from collections.abc import Sequence
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util

from ..const import DOMAIN
from ..devices.watches import LINE_DOWN, SILENT
from ..translate import as_text, lookup
from .rules.entries import Alarm, Change, Notice
from .rules.messages import Message, MessageKind
from .triggers import Covers

# The action of a push's button is this, and then the IDs of the alarms, joined by underscores.
BUTTON_PREFIX = f"{DOMAIN}_acknowledge_"
# A whole push must stay under 4 KB.
_MOST_TEXT_BYTES = 2200
_MOST_BUTTON_IDS = 64
# An alarm that is no longer watched counts as cleared, so that a siren which it started is stopped.
_TRIGGER_KINDS = {"unshelved": "raised", "withdrawn": "cleared"}


def watch_name(hass: HomeAssistant, key: str, card: int | None) -> str:
    """Give a watch's name, with its card if it has one."""
    name = lookup(hass, f"selector.watch.options.{key}") or key
    return name.format(number=card)


def list_row(alarm: Alarm) -> dict[str, Any]:
    """Give an alarm as `list_alarms` shows it."""
    return {
        "id": alarm.id,
        "device_id": alarm.source.device_id,
        "instrument": alarm.source.name,
        "alarm": alarm.key,
        "alarm_name": alarm.name,
        "state": alarm.state,
        "active": alarm.is_on,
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


def change_variables(change: Change, covers: Covers) -> dict[str, Any] | None:
    """Give the variables of the `alarm` trigger."""
    alarm = change.alarm
    # Unshelving or withdrawing an alarm that is off neither raises nor clears anything.
    is_no_news = change.kind in _TRIGGER_KINDS and not alarm.is_on
    if is_no_news or not covers(alarm.source, alarm.card):
        return None
    return {
        "kind": _TRIGGER_KINDS.get(change.kind, change.kind),
        "alarm": alarm.key,
        "alarm_id": alarm.id,
        "alarm_name": alarm.name,
        "device_id": alarm.source.device_id,
        "instrument": alarm.source.name,
        "reading": change.reading,
        "state": alarm.state if alarm.is_listed and change.kind != "withdrawn" else None,
        "count": alarm.count,
        "user": change.user,
        "note": change.note,
    }


def message_variables(
    hass: HomeAssistant, message: Message, covers: Covers
) -> dict[str, Any] | None:
    """Give the variables of the `message` trigger, for the alarms that it covers."""
    kind = message.kind
    if not (alarms := [alarm for alarm in message.alarms if covers(alarm.source, alarm.card)]):
        return None
    if len({alarm.source.id for alarm in alarms}) == 1:
        title = _text(hass, f"{kind}_title", instrument=as_text(alarms[0].source.name))
    else:
        title = _text(hass, f"{kind}_title_many", count=len(alarms))
    reminded = max(alarm.reminders for alarm in alarms)
    unanswered = [alarm.id for alarm in alarms if alarm.needs_answer][:_MOST_BUTTON_IDS]
    button = {"action": BUTTON_PREFIX + "_".join(unanswered), "title": _text(hass, "acknowledge")}
    return {
        "kind": kind,
        "title": title,
        "message": _lines(hass, kind, alarms),
        "alarm_ids": [alarm.id for alarm in alarms],
        "reminder": reminded if kind == "reminder" else 0,
        "reminders_sent": reminded,
        "buttons": [button] if unanswered else [],
    }


def notice_variables(notice: Notice, covers: Covers) -> dict[str, Any] | None:
    """Give the variables of the `message` trigger for a message that is about no alarm."""
    if not covers(notice.source, None):
        return None
    return {
        "kind": "notice",
        "title": as_text(notice.title),
        "message": "\n".join(map(as_text, notice.text.splitlines())),
        "alarm_ids": [],
        "reminder": 0,
        "reminders_sent": 0,
        "buttons": [],
    }


def _lines(hass: HomeAssistant, kind: MessageKind, alarms: Sequence[Alarm]) -> str:
    lines: list[str] = []
    room = _MOST_TEXT_BYTES
    for alarm in alarms:
        line = _line(hass, kind, alarm)
        room -= len(line.encode()) + 1
        if lines and room < 0:
            lines.append(_text(hass, "more_alarms", count=len(alarms) - len(lines)))
            break
        lines.append(line)
    return "\n".join(lines)


def _line(hass: HomeAssistant, kind: MessageKind, alarm: Alarm) -> str:
    instrument = as_text(alarm.source.name)
    if kind == "cleared" and alarm.key in (SILENT, LINE_DOWN):
        return _text(hass, "answering_again", instrument=instrument)
    line = _text(
        hass,
        "cleared_line" if alarm.told_at is None else f"{kind}_line",
        instrument=instrument,
        alarm=as_text(alarm.text),
        time=dt_util.as_local(dt_util.utc_from_timestamp(alarm.raised_at)).strftime("%m-%d %H:%M"),
    )
    return _text(hass, "with_count", text=line, count=alarm.count) if alarm.count > 1 else line


def _text(hass: HomeAssistant, key: str, **values: object) -> str:
    return (lookup(hass, f"common.alarm_{key}") or key).format_map(values)


def _iso(time: float | None) -> str | None:
    if time is None:
        return None
    return dt_util.utc_from_timestamp(time).isoformat(timespec="seconds")
