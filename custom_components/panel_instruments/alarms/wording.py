"""Alarms as users get them: the triggers' variables, finished messages, and rows of the list."""

from collections.abc import Iterable, Sequence
from typing import Any

from homeassistant.core import HomeAssistant

from ..const import DOMAIN
from ..devices.watches import LINE_DOWN, SILENT
from ..runtime.clock import local_time
from ..translate import as_text, lookup
from .rules.entries import Alarm, Change, Notice
from .rules.messages import Message, MessageKind
from .rules.outbox import MOST_LINES, Push
from .triggers import Covers, told_as

# The action of a push's button is one of these, and then the alarms' IDs, joined by underscores.
ACKNOWLEDGE_BUTTON = f"{DOMAIN}_acknowledge_"
NOTE_BUTTON = f"{DOMAIN}_note_"
# A whole push must stay under 4 KB.
_MOST_TEXT_BYTES = 1700
# An alarm that is no longer watched counts as cleared, so that a siren which it started is stopped.
_TRIGGER_KINDS = {"unshelved": "raised", "withdrawn": "cleared"}


def watch_name(hass: HomeAssistant, key: str, card: int | None) -> str:
    """Give a watch's name, with its card if it has one."""
    name = lookup(hass, f"selector.watch.options.{key}") or key
    return name.format(number=card)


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
        "priority": alarm.priority,
        "limit_id": alarm.limit_id,
    }


def message_variables(
    hass: HomeAssistant, message: Message, covers: Covers
) -> dict[str, Any] | None:
    """Give the variables of the `message` trigger, for the alarms that it covers."""
    kind = message.kind
    if not (alarms := [alarm for alarm in message.alarms if covers(*told_as(alarm))]):
        return None
    is_repeat = kind == "reminder" and any(alarm.acknowledged for alarm in alarms)
    heading = "repeat" if is_repeat else kind
    if len({alarm.source.id for alarm in alarms}) == 1:
        title = _text(hass, f"{heading}_title", instrument=as_text(alarms[0].source.name))
    else:
        title = _text(hass, f"{heading}_title_many", count=len(alarms))
    # A long message is cut, and must not lose what is urgent.
    alarms.sort(key=lambda alarm: alarm.priority == "low")
    reminded = max(alarm.reminders for alarm in alarms)
    return {
        "kind": kind,
        "title": title,
        "message": _fitted(hass, (alarm_line(hass, kind, a) for a in alarms), len(alarms)),
        "alarm_ids": [alarm.id for alarm in alarms],
        "priority": alarms[0].priority,
        "limit_id": alarms[0].limit_id if len(alarms) == 1 else None,
        "reminder": max(reminded, 1) if kind == "reminder" else 0,
        "reminders_sent": reminded,
        "buttons": buttons(hass, [alarm.id for alarm in alarms if alarm.needs_answer]),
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
        "priority": "low",
        "limit_id": None,
        "reminder": 0,
        "reminders_sent": 0,
        "buttons": [],
    }


def buttons(hass: HomeAssistant, alarm_ids: Sequence[str]) -> list[dict[str, str]]:
    """Give a push's buttons, for the alarms that wait for an answer."""
    if not (named := "_".join(alarm_ids[:MOST_LINES])):
        return []
    return [
        {"action": ACKNOWLEDGE_BUTTON + named, "title": _text(hass, "acknowledge")},
        {"action": NOTE_BUTTON + named, "title": _text(hass, "note"), "behavior": "textInput"},
    ]


def push_text(hass: HomeAssistant, push: Push) -> dict[str, str]:
    """Give a push's title and message."""
    title = push.title or _text(hass, "catch_up_title")
    if push.is_update and push.open_ids:
        title = _text(hass, "still_open_title")
    lines = (line.text for line in push.lines)
    text = push.text or _fitted(hass, lines, len(push.lines) + push.left_out)
    return {"title": title, "message": text}


def dated_notice(title: str, text: str, time: float) -> str:
    """Give a notice as a line of a push that comes late."""
    return f"{_time(time)} {title}\n{text}"


def downtime(hass: HomeAssistant, start: float, end: float) -> tuple[str, str]:
    """Give the title and the text of the notice that Home Assistant was down."""
    hours, minutes = divmod(round((end - start) / 60), 60)
    length = _text(hass, "hours" if hours else "minutes", hours=hours, minutes=minutes)
    text = _text(hass, "downtime", length=length, start=_time(start), end=_time(end))
    return _text(hass, "downtime_title"), text


def alarm_line(hass: HomeAssistant, kind: MessageKind, alarm: Alarm) -> str:
    """Give an alarm's line in a message."""
    instrument = as_text(alarm.source.name)
    if kind == "cleared" and alarm.key in (SILENT, LINE_DOWN):
        return _text(hass, "answering_again", instrument=instrument)
    line = _text(
        hass,
        "cleared_line" if alarm.told_at is None and not alarm.is_on else f"{kind}_line",
        instrument=instrument,
        alarm=as_text(alarm.text),
        time=_time(alarm.last_raised_at),
    )
    if alarm.count == 1:
        return line
    if alarm.worst is None:
        return _text(hass, "with_count", text=line, count=alarm.count)
    peak = as_text(f"{alarm.worst:g} {alarm.unit or ''}".strip())
    return _text(hass, "with_count_and_peak", text=line, count=alarm.count, peak=peak)


def _fitted(hass: HomeAssistant, lines: Iterable[str], count: int) -> str:
    """Join as many lines as fit in a push, and say how many of `count` are left out."""
    fitting: list[str] = []
    room = _MOST_TEXT_BYTES
    for line in lines:
        room -= len(line.encode()) + 1
        if fitting and room < 0:
            break
        fitting.append(line)
    if left_out := count - len(fitting):
        fitting.append(_text(hass, "more_alarms", count=left_out))
    return "\n".join(fitting)


def _time(seconds: float) -> str:
    return local_time(seconds).strftime("%m-%d %H:%M")


def _text(hass: HomeAssistant, key: str, **values: object) -> str:
    return (lookup(hass, f"common.alarm_{key}") or key).format_map(values)
