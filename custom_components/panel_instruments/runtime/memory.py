"""What a line remembers across restarts: what each instrument has fitted, and its alarms."""

from collections.abc import Collection
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN, LOGGER
from ..devices.driver import NOBODY, Audience, Driver
from ..devices.model import InstrumentConfig
from ..errors import DAMAGE
from ..storage.json_file import RecordStore

STORAGE_VERSION = 1
_SAVE_DELAY = 1
_STORES: HassKey[dict[str, RecordStore]] = HassKey(f"{DOMAIN}_memories")


class Memory:
    """One stored record for each instrument, by its subentry's ID."""

    def __init__(self, hass: HomeAssistant, entry_id: str) -> None:
        """Call `load` next."""
        stores = hass.data.setdefault(_STORES, {})
        # After a reload, a store whose last write failed holds more than its file does.
        if entry_id not in stores or not stores[entry_id].failure:
            stores[entry_id] = RecordStore(hass, STORAGE_VERSION, f"{DOMAIN}.{entry_id}")
        self._store = stores[entry_id]
        self._records: dict[str, Any] = {}
        self._unsaved = False

    async def load(self) -> None:
        """Read the file."""
        self._records = await self._store.load_records(_checked)

    def recall(self, subentry_id: str) -> dict[str, Any]:
        """Give an instrument's record."""
        return dict(self._records.get(subentry_id, {}))

    def make_driver(
        self, subentry_id: str, config: InstrumentConfig, audience: Audience = NOBODY
    ) -> Driver:
        """Make an instrument's driver, from what is remembered of it if that can be used."""
        record = self.recall(subentry_id)
        if record.get("model") != config.model.key:
            return config.driver(None, audience)
        try:
            return config.driver(record["driver"], audience)
        except DAMAGE as error:
            # If the options are to blame, this raises again.
            driver = config.driver(None, audience)
            LOGGER.warning("What was remembered of %s is damaged: %r", config.name, error)
            return driver

    def keep(self, subentry_id: str, record: dict[str, Any]) -> None:
        """Save an instrument's record soon, if it has changed."""
        if record != self._records.get(subentry_id):
            self._records[subentry_id] = record
            self._save_soon()

    def keep_only(self, subentry_ids: Collection[str]) -> None:
        """Drop the records of instruments that were removed."""
        for gone in self._records.keys() - subentry_ids:
            del self._records[gone]
            self._save_soon()

    async def flush(self) -> None:
        """Save now, so that a reload finds it."""
        if self._unsaved:
            await self._store.async_save(self._snapshot())

    async def remove(self) -> None:
        """Delete the file."""
        await self._store.async_remove()

    def _save_soon(self) -> None:
        # Asking again would put the save off for as long as changes keep coming.
        if not self._unsaved:
            self._unsaved = True
            self._store.async_delay_save(self._snapshot, _SAVE_DELAY)

    def _snapshot(self) -> dict[str, Any]:
        self._unsaved = False
        return dict(self._records)


def _checked(record: Any) -> dict[str, Any]:
    """Check what all records share. A driver checks its own part when it is made."""
    alarms = record.get("alarms", [])
    if not (
        isinstance(record.get("driver", {}), dict)
        and isinstance(alarms, list)
        and all(isinstance(key, str) for key in alarms)
    ):
        raise ValueError("not an instrument's record")
    return {"driver": {}, **record}
