"""`read_journal`, and its filters. A user gets only the instruments that they may read."""

from collections.abc import Collection, Mapping
from dataclasses import replace
import re
from typing import Any

from homeassistant.auth.models import User
from homeassistant.auth.permissions.const import POLICY_READ
from homeassistant.core import HomeAssistant, ServiceCall, SupportsResponse
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import device_registry as dr

from .. import typed_input
from ..actions.access import may_read, user_of
from ..actions.calls import register_action
from ..alarms.rules.entries import UNREADABLE
from ..api.requests import Request, register_command
from ..const import DOMAIN
from ..errors import InputError
from ..runtime.clock import local_time, now
from .names import Names, names_in
from .periods import moment
from .queries import Position, Query
from .record import ALARM_KINDS, END_OF_TIME, Record, RecordKind
from .recording import recording

FILTERS = ("start", "end", "device_id", "kind", "without_note", "newest_first", "language")
_MOST_RECORDS = 1000
_MOST_DEVICES = 1000
_DEFAULT_PERIOD = 31 * 86400
_POSITION = re.compile(r"([0-9]{1,15}(?:\.[0-9]{1,20})?)_([0-9]{1,18})")


def register(hass: HomeAssistant) -> None:
    """Add the action, and the command that gives its filter the deleted instruments."""
    register_action(hass, read_journal, SupportsResponse.ONLY)
    register_command(hass, "journal/deleted", _list_deleted)


async def _list_deleted(request: Request) -> list[dict[str, object]]:
    hass = request.hass
    return [
        {"device_id": each.device_id, "name": each.name, "removed": each.removed}
        for each in await recording(hass).instruments()
        if each.removed is not None and may_read(hass, request.connection.user, each.device_id)
    ]


async def read_journal(call: ServiceCall) -> dict[str, Any]:
    """Give one page of records, and what to pass as `after` for the next."""
    hass = call.hass
    fields = typed_input.record(call.data, call.service, (*FILTERS, "limit", "after"))
    limit = fields.get("limit", _MOST_RECORDS)
    most = typed_input.whole_number(limit, "limit", range(1, _MOST_RECORDS + 1))
    after = _position(fields["after"]) if "after" in fields else None
    query = await make_query(hass, await user_of(hass, call.context), fields)
    if "start" not in fields:
        query = replace(query, start=min(query.end, now(hass)) - _DEFAULT_PERIOD)
    records, position = await recording(hass).journal.page(query, most, after)
    names = await names_in(hass, fields.get("language"))
    return {
        "records": [as_dict(record, names) for record in records],
        "next": f"{position.time!r}_{position.row_id}" if position else None,
    }


async def make_query(hass: HomeAssistant, user: User | None, fields: Mapping[str, object]) -> Query:
    """Read the `FILTERS`."""
    start = moment(fields["start"], "start") if "start" in fields else 0
    end = moment(fields["end"], "end", end_of_day=True) if "end" in fields else END_OF_TIME
    # The day before the start ends just where the start begins.
    if "end" in fields and end <= start and moment(fields["end"], "end") < start:
        raise InputError("end_before_start")
    kinds = None
    if fields.get("kind"):
        listed = _entries(fields["kind"], "kind", len(RecordKind))
        kinds = [typed_input.choice(kind, "kind", tuple(RecordKind)) for kind in listed]
    newest_first = typed_input.boolean(fields.get("newest_first", False), "newest_first")
    devices = await readable_devices(hass, user, fields.get("device_id"))
    return Query(
        start,
        end,
        devices,
        kinds,
        newest_first=newest_first,
        without_note=typed_input.boolean(fields.get("without_note", False), "without_note"),
        line_ids=lines_of(hass, devices or ()),
    )


def lines_of(hass: HomeAssistant, devices: Collection[str]) -> set[str]:
    """Give the lines that these instruments are on, but for those that are among them."""
    return {
        line
        for line, covered in covered_devices(hass).items()
        if line not in devices and not covered.isdisjoint(devices)
    }


async def readable_devices(
    hass: HomeAssistant, user: User | None, chosen: object
) -> set[str] | None:
    """Give the chosen devices, or else all that the user may read. None stands for every one."""
    if not chosen and (user is None or user.permissions.access_all_entities(POLICY_READ)):
        return None
    covered = covered_devices(hass)

    def is_readable(device_id: str) -> bool:
        """Whoever may read one of a line's instruments may know that the line was down."""
        return any(may_read(hass, user, each) for each in covered.get(device_id, [device_id]))

    if not chosen:
        return set(filter(is_readable, covered))
    devices = set[str]()
    for given in _entries(chosen, "device_id", _MOST_DEVICES):
        device_id = given.lower()
        if isinstance(card := dr.async_get(hass).async_get(device_id), dr.ChildDeviceEntry):
            device_id = card.parent_device_id
        if device_id in devices:
            continue
        if not is_readable(device_id):
            raise Unauthorized(permission=POLICY_READ)
        if device_id not in covered and not await recording(hass).journal.mentions(device_id):
            raise InputError("device_not_on_record")
        devices |= covered.get(device_id, {device_id})
    return set(filter(is_readable, devices))


def _entries(value: object, field: str, most: int) -> list[str]:
    """Read a list, or one text in which its entries are set apart by commas."""
    texts = map(typed_input.clean, typed_input.sequence(value, field, most))
    entries = [entry.strip() for text in texts for entry in re.split("[,、]", text)]
    return list(map(str, typed_input.sequence([*filter(None, entries)], field, most)))


def covered_devices(hass: HomeAssistant) -> dict[str, set[str]]:
    """Give the devices whose records each device stands for. A line includes its instruments."""
    covered = {}
    for entry in hass.config_entries.async_entries(DOMAIN):
        devices = dr.async_entries_for_config_entry(dr.async_get(hass), entry.entry_id)
        whole_line = {device.id for device in devices}
        for device in devices:
            covered[device.id] = {device.id} if device.config_subentry_id else whole_line
    return covered


def _position(value: object) -> Position:
    if isinstance(value, str) and (found := _POSITION.fullmatch(value)):
        return Position(float(found[1]), int(found[2]))
    raise InputError("not_a_position")


def as_dict(record: Record, names: Names) -> dict[str, object]:
    """Give a record as the actions show it. A field that few kinds have is left out of the rest."""
    fields = record._asdict()
    if not record.circumstance:
        del fields["circumstance"]
    if record.kind == RecordKind.NOTE:
        fields |= {"topic": record.key, "written": _iso(record.written or record.time)}
    else:
        del fields["note_id"], fields["corrects"], fields["firing_id"], fields["written"]
    if (detail := fields.pop("detail")) and record.key != UNREADABLE:
        fields["limit_id"] = detail
    if record.kind != RecordKind.EXCURSION:
        del fields["excursions"], fields["seconds"]
    return fields | {
        "time": _iso(record.time),
        "alarm": record.key if record.kind in ALARM_KINDS else None,
        "name": names.subject(record),
        "until": None if record.until is None else _iso(record.until),
    }


def _iso(seconds: float) -> str:
    return local_time(seconds).isoformat(timespec="milliseconds")
