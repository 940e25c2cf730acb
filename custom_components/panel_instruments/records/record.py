"""What one entry of the journal holds."""

from collections.abc import Sequence
from enum import StrEnum
from types import NoneType
from typing import NamedTuple

LONGEST_TEXT = 4000
# The start of the year 9000. Later times are damage, and could not be shown as dates.
END_OF_TIME = 221_845_392_000.0
_NUMBERS = ("time", "peak", "until", "card", "excursions", "seconds", "written")


class RecordKind(StrEnum):
    """What happened."""

    RAISED = "raised"
    CLEARED = "cleared"
    ACKNOWLEDGED = "acknowledged"
    SHELVED = "shelved"
    UNSHELVED = "unshelved"
    WITHDRAWN = "withdrawn"
    SETTING = "setting"
    COMMAND = "command"
    NOT_MONITORED = "not_monitored"
    EXCURSION = "excursion"
    NOTE = "note"


ALARM_KINDS = frozenset(RecordKind) - {
    RecordKind.SETTING,
    RecordKind.COMMAND,
    RecordKind.NOT_MONITORED,
    RecordKind.EXCURSION,
    RecordKind.NOTE,
}
TOPICS = ("corrective_action", "inspection", "calibration", "sign_off", "other")
SIGN_OFF = "sign_off"


class Circumstance(StrEnum):
    """How a setting came to change, or why an excursion may have raised no alarm."""

    KEYPAD = "keypad"
    # It happened at some time since the setting was last read, before a restart or a silence.
    KEYPAD_UNSEEN = "keypad_unseen"
    # The limit's `unless` was on, as during a defrost.
    HELD_OFF = "held_off"


class Cause(StrEnum):
    """Why an instrument was not monitored."""

    SILENT = "silent"
    DISABLED = "disabled"
    UNLOADED = "unloaded"
    DOWNTIME = "downtime"
    UNRECORDED = "unrecorded"


class Record(NamedTuple):
    """One entry. Names are copied into it, so that it outlives what they name."""

    # In epoch seconds, as are `until` and `written`. A note's is the time that it is about.
    time: float
    kind: str
    device_id: str
    instrument: str
    # The alarm, setting or command, and its name. A span has its cause, and a note its topic.
    key: str | None = None
    name: str | None = None
    # The entry of the alarm list that it belongs to.
    alarm_id: str | None = None
    reading: str | None = None
    old: str | None = None
    new: str | None = None
    unit: str | None = None
    user: str | None = None
    # The automation or script that acted.
    automation: str | None = None
    note: str | None = None
    # Why a setting or command failed.
    error: str | None = None
    # The worst value since the alarm was raised, in `unit`.
    peak: float | None = None
    # The end of a shelving, an excursion or a span that was not monitored. None while a span lasts.
    until: float | None = None
    # The number of the card that an alarm is about.
    card: int | None = None
    # Tells apart the alarms that share a key: a limit's ID, or the key of the unreadable point.
    detail: str | None = None
    # How many excursions the record stands for, and their length together.
    excursions: int | None = None
    seconds: float | None = None
    circumstance: str | None = None
    # A note's own ID, that of the note which it corrects, and the firing that it is about.
    note_id: str | None = None
    corrects: str | None = None
    firing_id: str | None = None
    written: float | None = None

    def to_row(self) -> list[object]:
        """Give the values to store. No text is too long or too odd for SQLite."""
        return [storable(value) if isinstance(value, str) else value for value in self]


def records_of(rows: Sequence[Sequence[object]]) -> list[Record]:
    """Make records of stored values, leaving out those that are beyond use."""
    # Checking a page by its columns takes a third of the time that checking each row does.
    if rows and not _are_sound(rows):
        rows = [row for row in rows if _are_sound([row])]
    return list(map(Record._make, rows))


def _are_sound(rows: Sequence[Sequence[object]]) -> bool:
    columns = dict(zip(Record._fields, zip(*rows, strict=True), strict=True))
    times, _peaks, untils, cards, counts, lengths, written = map(columns.pop, _NUMBERS)
    kinds, device_ids, instruments, *others = ({*map(type, c)} for c in columns.values())
    return (
        kinds == device_ids == instruments == {str}
        and all(types <= {str, NoneType} for types in others)
        and {*map(type, cards), *map(type, counts)} <= {int, NoneType}
        and {*map(type, times)} <= {int, float}
        and all(map(is_time, (min(times), max(times), *{*untils, *lengths, *written} - {None})))
    )


def is_time(value: object) -> bool:
    """Tell whether a stored value is a time that can be shown."""
    return isinstance(value, float | int) and 0 <= value < END_OF_TIME


def storable(text: str) -> str:
    """Cut a text to the limit, and replace what UTF-8 can't hold."""
    return text[:LONGEST_TEXT].encode(errors="replace").decode()
