"""The file that holds the outboxes, and the time up to which the phones' view is known."""

from dataclasses import replace
from typing import Any

from homeassistant.core import HomeAssistant

from ...const import DOMAIN
from ...storage.dataclass_json import from_json
from ...storage.json_file import RecordStore
from ..rules.outbox import Outbox

STORAGE_VERSION = 1
STORAGE_KEY = f"{DOMAIN}.outboxes"
_ALIVE_AT = "alive_at"
_SAVE_DELAY = 0.5


class DeliveryStore:
    """One record for each notify entity, by its ID."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Call `load` next."""
        self._store = RecordStore(hass, STORAGE_VERSION, STORAGE_KEY)
        self._is_save_due = False
        self.outboxes: dict[str, Outbox] = {}
        self.alive_at = 0.0

    async def load(self) -> None:
        """Read the file. A push that was on its way may not have arrived, and goes again."""
        for key, record in (await self._store.load_records(_read)).items():
            if not isinstance(record, Outbox):
                self.alive_at = record
                continue
            if record.sending:
                record.fail(record.sending, record.sending.time)
            self.outboxes[key] = record

    def save_soon(self) -> None:
        """Have it saved, unless that is about to happen anyway."""
        if not self._is_save_due:
            self._is_save_due = True
            self._store.async_delay_save(self._snapshot, _SAVE_DELAY)

    def _snapshot(self) -> dict[str, Any]:
        self._is_save_due = False
        copies = {
            target: replace(outbox, waiting=list(outbox.waiting))
            for target, outbox in self.outboxes.items()
        }
        return {_ALIVE_AT: self.alive_at, **copies}


def _read(stored: Any) -> Outbox | float:
    record: Outbox | float = from_json(Outbox if isinstance(stored, dict) else float, stored)
    return record
