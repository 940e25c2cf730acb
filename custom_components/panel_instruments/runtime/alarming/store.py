"""The file that holds the alarm list."""

from typing import Any

from homeassistant.core import HomeAssistant

from ...alarms.saved import Saved, read_record
from ...const import DOMAIN
from ..storage import RecordStore

STORAGE_VERSION = 1
STORAGE_KEY = f"{DOMAIN}.alarms"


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
