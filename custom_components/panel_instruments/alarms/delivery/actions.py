"""The action behind the blueprint, and the alarm that tests the whole chain."""

from typing import Any

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.core import (
    Context,
    HomeAssistant,
    ServiceCall,
    SupportsResponse,
    callback,
    valid_entity_id,
)
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ... import typed_input
from ...actions import access
from ...actions.calls import register_action
from ...const import DOMAIN
from ...errors import InputError
from ...runtime import clock
from ...typed_input.limits import MOST_VALUES
from .. import wording
from ..actions import chosen_ids
from ..manager import ALARM_CHANGED, alarm_manager
from ..rules.alarm_list import ID_PATTERN
from ..rules.entries import TEST, Alarm, Change, Quote, Slot, Source, Terms
from ..rules.outbox import MOST_LINES, Push, PushLine, Urgency, tag_of
from ..sources import Rights
from ..triggers import SITE
from .sender import SENDER

_FIELDS = ("notify_targets", "title", "message", "kind", "alarm_ids", "critical")
_KINDS = ("raised", "reminder", "cleared", "notice")
_MOST_TARGETS = 100


def register(hass: HomeAssistant) -> None:
    """Add the actions, and end a test when it is answered."""
    register_action(hass, send_push, SupportsResponse.NONE, admin=True)
    register_action(hass, test_alarm, SupportsResponse.OPTIONAL)

    @callback
    def end_test(change: Change, _context: Context | None) -> None:
        if change.alarm.key == TEST and change.kind == "acknowledged" and change.alarm.is_on:
            alarm_manager(hass).set_watch(change.alarm.source, TEST, False)

    async_dispatcher_connect(hass, ALARM_CHANGED, end_test)


async def send_push(call: ServiceCall) -> None:
    """Queue a message for phones and other notify entities, and return at once."""
    hass = call.hass
    fields = typed_input.record(call.data, call.service, _FIELDS, ("notify_targets", "message"))
    targets = chosen_ids(fields, "notify_targets", _MOST_TARGETS)
    for target in targets:
        if not (valid_entity_id(target) and target.startswith("notify.")):
            raise InputError("not_a_notify_entity", value=target)
    alarm_ids = chosen_ids(fields, "alarm_ids", MOST_VALUES)
    for alarm_id in alarm_ids:
        if not ID_PATTERN.fullmatch(alarm_id):
            raise InputError("unknown_alarm", value=alarm_id)
    most = typed_input.LONGEST_TEXT
    title = typed_input.free_text(fields.get("title", SITE.name), "title", most)
    if not (text := typed_input.free_text(fields["message"], "message", most, multiline=True)):
        raise InputError("missing_field", field=call.service, key="message")
    is_critical = typed_input.boolean(fields.get("critical", False), "critical")
    urgency: Urgency = "critical" if is_critical else "urgent"
    if typed_input.choice(fields.get("kind", "raised"), "kind", _KINDS) in ("cleared", "notice"):
        urgency = "normal"

    now = clock.now(hass)
    # A long message may be cut, but not so that it loses its urgency.
    alarms = sorted(alarm_manager(hass).find(alarm_ids), key=lambda a: a.priority == "low")
    lines = [_line(hass, alarm, urgency) for alarm in alarms[:MOST_LINES]]
    lines = lines or [PushLine(wording.dated_notice(title, text, now), urgency)]
    left_out = len(alarms[MOST_LINES:])
    hass.data[SENDER].send(
        targets, Push(tag_of(alarm_ids or [text]), now, lines, title, text, left_out)
    )


def _line(hass: HomeAssistant, alarm: Alarm, urgency: Urgency) -> PushLine:
    is_over = not alarm.is_on and alarm.told_at is None
    text = wording.alarm_line(hass, "cleared" if is_over else "reminder", alarm)
    urgency = "normal" if alarm.priority == "low" else urgency
    return PushLine(text, urgency, alarm.id, alarm.needs_answer, is_over)


async def test_alarm(call: ServiceCall) -> dict[str, Any]:
    """Raise the `test` alarm, on the first line that the user may control."""
    hass, manager = call.hass, alarm_manager(call.hass)
    typed_input.record(call.data, call.service, ())
    rights = Rights(hass, manager.sources, await access.user_of(hass, call.context))
    if not (lines := lines_to_test(hass)):
        raise InputError("no_line_to_test")
    if (line := next(filter(rights.may_control, lines), None)) is None:
        raise Unauthorized(context=call.context, permission=POLICY_CONTROL)
    slot = Slot(line.id, TEST)
    # On a shelf, it would be told to nobody.
    if shelved := [a.id for a in manager.alarms if a.slot == slot and a.state == "shelved"]:
        await manager.answer(shelved, call.context)
    manager.raise_alarm(line, slot, wording.watch_name(hass, TEST, None), Quote(), Terms())
    return {"alarm_id": next(alarm.id for alarm in manager.alarms if alarm.slot == slot)}


def lines_to_test(hass: HomeAssistant) -> list[Source]:
    """Give the lines on which a test can be raised."""
    sources = alarm_manager(hass).sources
    entries = hass.config_entries.async_entries(DOMAIN, include_disabled=False)
    lines = (sources.line(entry.entry_id) for entry in entries)
    return [line for line in lines if line and sources.is_watched(line, TEST, None)]
