"""The backups that are kept of each controller's settings."""

import asyncio
from collections.abc import Mapping
from typing import Any, NamedTuple

from homeassistant.core import HomeAssistant
from homeassistant.util import dt as dt_util
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.ulid import ulid_now

from .. import typed_input
from ..const import DOMAIN
from ..devices.pcb1 import backup as documents
from ..errors import InputError
from ..runtime.signals import Subject
from ..storage.json_file import RecordStore
from ..translate import device_name

STORAGE_KEY = f"{DOMAIN}.backups"
STORAGE_VERSION = 1
# Counted for each reason, so that automatic backups never push out one that was asked for.
MOST_KEPT = {"first": 1, "requested": 10, "uploaded": 3, "before_restore": 3, "before_change": 3}
BACKUPS: HassKey[Backups] = HassKey(STORAGE_KEY)


class Backup(NamedTuple):
    """A document, with the controller that it is kept for, which an upload may not come from."""

    backup_id: str
    instrument_id: str
    device_id: str
    reason: str
    document: dict[str, Any]


class Backups:
    """They are ordered by when they were added, so that a wrong clock drops no recent one."""

    def __init__(self, store: RecordStore, kept: dict[str, Backup]) -> None:
        """Begin with what the store holds."""
        self._store = store
        self._kept = kept
        self._saved = set(kept)
        self._saving = asyncio.Lock()
        # The instruments whose last restore was backed up, and hasn't succeeded.
        self.restoring: set[str] = set()

    def all(self) -> list[Backup]:
        """Give every controller's, newest first."""
        return list(reversed(self._kept.values()))

    def of(self, instrument_id: str) -> list[Backup]:
        """Give one controller's, newest first."""
        return [backup for backup in self.all() if backup.instrument_id == instrument_id]

    def get(self, backup_id: object) -> Backup:
        """Give the backup of this ID."""
        if (backup := self._kept.get(typed_input.clean(backup_id).upper())) is None:
            raise InputError("unknown_backup")
        return backup

    def summary(self, backup: Backup) -> dict[str, Any]:
        """Describe a backup without its settings."""
        document = backup.document
        # The store tries a failed save again by itself.
        is_all_saved = not (self._store.failure or self._saving.locked())
        return {
            "backup_id": backup.backup_id,
            "created": document["created"],
            "reason": backup.reason,
            "controller": document.get("controller"),
            "missing": document.get("missing", []),
            "saved": is_all_saved or backup.backup_id in self._saved,
        }

    async def add(
        self,
        subject: Subject,
        reason: str,
        words: Mapping[int, int],
        labels: Mapping[str, str] | None = None,
    ) -> Backup:
        """Keep words, in memory if the disk fails. Without `labels`, they were read just now."""
        if labels is None:
            labels = {
                "created": dt_util.now().isoformat(timespec="seconds"),
                "controller": device_name(self._store.hass, subject.device_id, subject.name),
                "controller_id": subject.instrument_id,
            }
        document = documents.to_document(
            subject.config.model.key, words, **{"created": "", **labels}
        )
        new = Backup(ulid_now(), subject.instrument_id, subject.device_id, reason, document)
        alike = [old for old in self.of(subject.instrument_id) if old.reason == reason]
        # A nightly backup of unchanged settings must not push out those that differ.
        staying = [old for old in alike if old.document["checksum"] != document["checksum"]]
        for old in alike:
            if old not in staying[: MOST_KEPT[reason] - 1]:
                del self._kept[old.backup_id]
        self._kept[new.backup_id] = new
        async with self._saving:
            records = {key: backup._asdict() for key, backup in self._kept.items()}
            await self._store.async_save(records)
            if not self._store.failure:
                self._saved = set(records)
        return new


async def load(hass: HomeAssistant) -> None:
    """Read the file."""
    store = RecordStore(hass, STORAGE_VERSION, STORAGE_KEY)
    records = await store.load_records(_read_record)
    hass.data[BACKUPS] = Backups(store, {kept.backup_id: kept for kept in records.values()})


def _read_record(record: Any) -> Backup:
    backup = Backup(**record)
    if not all(isinstance(text, str) for text in (*backup[:-1], backup.document["created"])):
        raise TypeError
    if backup.reason not in MOST_KEPT or not backup.document["checksum"]:
        raise ValueError
    documents.from_document(backup.document["model"], backup.document)
    return backup
