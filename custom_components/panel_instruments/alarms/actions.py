"""Lists, acknowledges and shelves alarms."""

from collections.abc import Collection, Mapping
from typing import Any

from homeassistant.core import HomeAssistant, ServiceCall, SupportsResponse

from .. import typed_input
from ..actions import access
from ..actions.calls import register_action
from ..errors import InputError
from .manager import alarm_manager
from .rules.alarm_list import ID_PATTERN, LONGEST_SHELF
from .sources import Place, place_of

_ANSWER_FIELDS = ("alarm_ids", "device_id", "note")
_MOST_IDS = 1000
LONGEST_NOTE = 500
_DEFAULT_SHELF = 3600


def register(hass: HomeAssistant) -> None:
    """Add the actions."""
    register_action(hass, list_alarms, SupportsResponse.ONLY)
    register_action(hass, acknowledge, SupportsResponse.OPTIONAL)
    register_action(hass, shelve, SupportsResponse.OPTIONAL)


async def list_alarms(call: ServiceCall) -> dict[str, Any]:
    """Give the alarms that the user may see, of the chosen devices or of all."""
    places = chosen_places(call, _fields(call, ["device_id"])).values()
    manager = alarm_manager(call.hass)
    rows = await manager.listed_for(call.context.user_id)
    chosen = {
        a.id for a in manager.alarms if any(p.is_affected_by(a.source, a.card) for p in places)
    }
    return {"alarms": [row for row in rows if not places or row["id"] in chosen]}


async def acknowledge(call: ServiceCall) -> dict[str, Any]:
    """Stop the reminders of alarms, and let them leave the list once they have cleared."""
    return await _answer(call, _fields(call, _ANSWER_FIELDS), None)


async def shelve(call: ServiceCall) -> dict[str, Any]:
    """Hold back the messages of alarms for a while."""
    fields = _fields(call, [*_ANSWER_FIELDS, "duration"])
    seconds = _DEFAULT_SHELF
    if "duration" in fields:
        seconds = typed_input.duration_seconds(fields["duration"], "duration")
    if not 0 < seconds <= LONGEST_SHELF:
        raise InputError("shelf_out_of_range")
    return await _answer(call, fields, seconds)


def _fields(call: ServiceCall, allowed: Collection[str]) -> dict[str, object]:
    return typed_input.record(call.data, call.service, allowed)


def chosen_ids(fields: Mapping[str, object], field: str, most: int = _MOST_IDS) -> list[str]:
    """Read a list of IDs, or one text in which they are set apart by commas."""
    if fields.get(field) in (None, "", []):
        return []
    entries = typed_input.sequence(fields[field], field, most)
    text = " ".join(map(typed_input.clean, entries)).lower().replace(",", " ")
    return list(dict.fromkeys(text.split()))


def chosen_places(call: ServiceCall, fields: Mapping[str, object]) -> dict[str, Place]:
    """Give what each device in `device_id` stands for."""
    places = {}
    for device_id in chosen_ids(fields, "device_id"):
        if (place := place_of(call.hass, device_id)) is None:
            raise InputError("unknown_device")
        places[device_id] = place
    return places


async def _answer(
    call: ServiceCall, fields: Mapping[str, object], shelf_seconds: int | None
) -> dict[str, Any]:
    note = typed_input.free_text(fields.get("note"), "note", LONGEST_NOTE, multiline=True)
    named, places = chosen_ids(fields, "alarm_ids"), chosen_places(call, fields)
    if not named and not places:
        raise InputError("no_alarm_chosen")
    for device_id, place in places.items():
        # The right to answer a line's alarm comes from its instruments, and is checked below.
        if place.instrument_id:
            await access.require_control(call.hass, call.context, device_id)
    manager = alarm_manager(call.hass)
    alarms = manager.alarms
    # One of several alarms may just have left the list, which must not keep the rest unanswered.
    unknown = [alarm_id for alarm_id in named if not ID_PATTERN.fullmatch(alarm_id)]
    if named and not manager.is_answerable(named, with_note=bool(note)):
        unknown = named
    if unknown:
        raise InputError("unknown_alarm", value=unknown[0])
    of_devices = [
        alarm.id
        for alarm in alarms
        if (shelf_seconds or alarm.needs_answer)
        and any(place.holds(alarm.source, alarm.card) for place in places.values())
    ]
    answered = await manager.answer(
        [*named, *of_devices], call.context, note or None, shelf_seconds
    )
    return {"alarm_ids": answered}
