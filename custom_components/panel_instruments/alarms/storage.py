"""The file that holds the alarm list. Records are read one by one, so none spoils another."""

from collections.abc import Mapping
from dataclasses import dataclass, field
from typing import Any

from homeassistant.core import HomeAssistant

from ..const import DOMAIN
from ..storage.dataclass_json import from_json, to_json
from ..storage.json_file import RecordStore
from .rules.entries import Alarm, Change, Notice, Slot
from .rules.leaks import LeakHistory
from .rules.limits import Excursion

type Record = Alarm | Change | Notice | LeakHistory | Excursion

_KINDS: dict[str, type[Record]] = {
    "alarm": Alarm,
    "change": Change,
    "notice": Notice,
    "leaks": LeakHistory,
    "excursion": Excursion,
}
_TAGS = {kind: tag for tag, kind in _KINDS.items()}
STORAGE_VERSION = 1
STORAGE_KEY = f"{DOMAIN}.alarms"


@dataclass(slots=True)
class Saved:
    """Everything that outlasts a restart."""

    alarms: dict[Slot, Alarm] = field(default_factory=dict)
    # Changes for which the `alarm` trigger has yet to fire.
    changes: list[Change] = field(default_factory=list)
    notices: list[Notice] = field(default_factory=list)
    # By instrument.
    leaks: dict[str, LeakHistory] = field(default_factory=dict)
    # Those under way, by limit.
    excursions: dict[str, Excursion] = field(default_factory=dict)
    # By ID, each alarm with its stored form. Few of a long list change between two saves.
    _dumped: dict[str, tuple[Alarm, dict[str, Any]]] = field(default_factory=dict)

    @classmethod
    def of(cls, records: Mapping[str, Record]) -> Saved:
        """Sort the records that were read."""
        saved = cls()
        for key, record in records.items():
            match record:
                case Alarm():
                    saved.alarms[record.slot] = record
                case Change():
                    saved.changes.append(record)
                case Notice():
                    saved.notices.append(record)
                case LeakHistory():
                    saved.leaks[key] = record
                case Excursion():
                    saved.excursions[key] = record
        return saved

    def dump(self) -> dict[str, Any]:
        """Give the stored form, in which each record is wrapped in the name of its kind."""
        before, self._dumped = self._dumped, {}
        for alarm in self.alarms.values():
            known = before.get(alarm.id)
            self._dumped[alarm.id] = known if known and known[0] is alarm else (alarm, _wrap(alarm))
        records: dict[str, Record] = {
            **{f"change_{n}": change for n, change in enumerate(self.changes)},
            **{f"notice_{n}": notice for n, notice in enumerate(self.notices)},
            **{key: history for key, history in self.leaks.items() if history.last_over},
            **self.excursions,
        }
        alarms = {key: stored for key, (_, stored) in self._dumped.items()}
        return alarms | {key: _wrap(record) for key, record in records.items()}


def _wrap(record: Record) -> dict[str, Any]:
    return {_TAGS[type(record)]: to_json(record)}


def read_record(stored: Any) -> Record:
    """Read one stored record, or raise an error for a damaged one."""
    ((tag, body),) = stored.items()
    record: Record = from_json(_KINDS[tag], body)
    return record


class AlarmStore:
    """Writes whatever the `Saved` that it has handed out holds at the time."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Call `load` next."""
        self._hass = hass
        self._store = RecordStore(hass, STORAGE_VERSION, STORAGE_KEY)
        self._saved = Saved()
        self._due: float | None = None

    async def load(self) -> Saved:
        """Read the file. An alarm whose record is set aside is raised anew if it is still on."""
        self._saved = Saved.of(await self._store.load_records(read_record))
        return self._saved

    def save_within(self, seconds: float) -> None:
        """Have it saved, unless that is going to happen sooner anyway."""
        due = self._hass.loop.time() + seconds
        if self._due is None or due < self._due:
            self._due = due
            self._store.async_delay_save(self._snapshot, seconds)

    async def save(self) -> None:
        """Save now."""
        await self._store.async_save(self._snapshot())

    def _snapshot(self) -> dict[str, Any]:
        self._due = None
        return self._saved.dump()
