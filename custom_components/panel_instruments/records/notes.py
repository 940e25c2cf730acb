"""Notes on alarms, firings and instruments. One can be corrected, but never changed or deleted."""

from collections.abc import Callable, Mapping
import secrets
from typing import Any

from homeassistant.auth.permissions.const import POLICY_CONTROL
from homeassistant.core import HomeAssistant, ServiceCall, SupportsResponse
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import device_registry as dr

from .. import typed_input
from ..actions.access import may_control, user_of
from ..actions.calls import register_action
from ..alarms.manager import alarm_manager
from ..api.requests import Request, register_command
from ..errors import InputError, PanelError
from ..runtime.clock import now
from ..translate import device_name
from .actions import as_dict, covered_devices, readable_devices
from .firings import FIRINGS
from .journal import RETENTION
from .names import Names, names_in
from .periods import moment
from .record import TOPICS, Record, RecordKind
from .recording import recording

_TARGETS = ("corrects", "alarm_id", "firing_id", "device_id")
# The clock of the device that a note is typed on may be a little ahead.
_CLOCK_SLACK = 300


def register(hass: HomeAssistant) -> None:
    """Add the action, and the command that lists the notes on an alarm or a firing."""
    register_action(hass, add_note, SupportsResponse.OPTIONAL)
    register_command(hass, "notes", _list_notes, "alarm_id", "firing_id")


async def notes_on_firing(hass: HomeAssistant, firing_id: str) -> list[Record]:
    """Give a firing's notes and their corrections, in the order of writing."""
    return await recording(hass).journal.linked("firing_id", [firing_id], RecordKind.NOTE)


async def firings_with_note(hass: HomeAssistant, matches: Callable[[str], bool]) -> set[str]:
    """Give the IDs of the firings that have a matching note. `matches` runs in another thread."""
    return await recording(hass).journal.firings_with_note(matches)


async def add_note(call: ServiceCall) -> dict[str, Any]:
    """Put a note on record, for a user who may operate what it is about."""
    hass, allowed = call.hass, ("text", "topic", "time", *_TARGETS)
    fields = typed_input.record(call.data, call.service, allowed, ["text"])
    most = typed_input.LONGEST_TEXT
    if not (text := typed_input.free_text(fields["text"], "text", most, multiline=True)):
        raise InputError("missing_field", field=call.service, key="text")
    user, about = await user_of(hass, call.context), await _target(hass, fields)
    devices = covered_devices(hass).get(about.device_id, [about.device_id])
    if not any(may_control(hass, user, device_id) for device_id in devices):
        raise Unauthorized(context=call.context, permission=POLICY_CONTROL)
    written = now(hass)
    time = moment(fields["time"], "time") if "time" in fields else about.time
    if "time" in fields and not written - RETENTION < time <= written + _CLOCK_SLACK:
        raise InputError("note_time_out_of_range")
    note = about._replace(
        time=time,
        key=typed_input.choice(fields.get("topic", about.key or "other"), "topic", TOPICS),
        note=text,
        user=(user.name or user.id) if user else None,
        automation=recording(hass).automations.name_of(call.context),
        note_id=f"n{secrets.token_hex(6)}",
        corrects=about.note_id,
        written=written,
    )
    recording(hass).journal.add(note)
    if reason := await recording(hass).journal.store():
        raise PanelError("note_not_stored", reason=reason)
    return as_dict(note, await names_in(hass))


async def _target(hass: HomeAssistant, fields: Mapping[str, object]) -> Record:
    """Give a note without its text: what it is about, and when that was."""
    given = [name for name in _TARGETS if name in fields]
    if len(given) != 1:
        raise InputError("note_needs_one_target")
    (field,), journal, kind = given, recording(hass).journal, RecordKind.NOTE
    (value,) = typed_input.sequence(fields[field], field, 1)
    wanted = typed_input.clean(value).lower()
    if field == "corrects":
        for note in await journal.linked("note_id", [wanted], kind):
            return note
        raise InputError("note_not_on_record", value=wanted)
    if field == "alarm_id":
        for raised in await journal.linked("alarm_id", [wanted], RecordKind.RAISED):
            where = raised.device_id, raised.instrument
            return Record(raised.time, kind, *where, name=raised.name, alarm_id=wanted)
        for alarm in alarm_manager(hass).find([wanted]):
            where = alarm.source.device_id, alarm.source.name
            return Record(alarm.raised_at, kind, *where, name=alarm.name, alarm_id=wanted)
        raise InputError("alarm_not_on_record", value=wanted)
    if field == "firing_id":
        log = hass.data.get(FIRINGS)
        if log is None or (firing := await log.find(typed_input.clean(value))) is None:
            raise InputError("unknown_firing")
        where = firing.device_id, firing.instrument
        return Record(firing.started, kind, *where, name=firing.program, firing_id=firing.id)
    if isinstance(card := dr.async_get(hass).async_get(wanted), dr.ChildDeviceEntry):
        wanted = card.parent_device_id
    names = {each.device_id: each.name for each in await recording(hass).instruments()}
    if wanted not in names and wanted not in covered_devices(hass):
        raise InputError("device_not_on_record")
    return Record(now(hass), kind, wanted, device_name(hass, wanted, names.get(wanted, "")))


async def _list_notes(request: Request) -> list[dict[str, object]]:
    hass, fields = request.hass, request.fields
    if "firing_id" in fields:
        notes = await notes_on_firing(hass, typed_input.clean(fields["firing_id"]))
    else:
        alarm_id = typed_input.clean(fields.get("alarm_id"))
        notes = await recording(hass).journal.linked("alarm_id", [alarm_id], RecordKind.NOTE)
    readable = await readable_devices(hass, request.connection.user, None)
    names = Names(hass, request.language)
    return [as_dict(n, names) for n in notes if readable is None or n.device_id in readable]
