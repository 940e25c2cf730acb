"""A stored file of records, which nothing in it can keep from loading."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from pathlib import Path
import sys
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.storage import Store
from homeassistant.util import dt as dt_util

from ..const import LOGGER
from ..errors import DAMAGE


class _OtherVersionError(Exception):
    def __init__(self, version: int, data: object) -> None:
        self.version = version
        self.data = data


class RecordStore(Store[dict[str, Any]]):
    """What can't be read is copied to a file of its own, so that the next save loses nothing."""

    def __init__(self, hass: HomeAssistant, version: int, key: str) -> None:
        """Write atomically: a power cut must not leave half a file."""
        super().__init__(hass, version, key, atomic_writes=True, max_readable_version=sys.maxsize)

    async def load_records[T](self, read: Callable[[Any], T]) -> dict[str, T]:
        """Give the records that `read` takes, by their keys. It raises for a damaged one."""
        try:
            data: object = await self.async_load()
        except _OtherVersionError as other:
            await self._set_aside(other.data, f"it has version {other.version}", other.version)
            return {}
        except (HomeAssistantError, *DAMAGE) as error:
            aside = Path(self.path).with_name(self._aside_key())
            with suppress(OSError):
                await self.hass.async_add_executor_job(Path(self.path).rename, aside)
            LOGGER.warning("%s can't be read: %r. See %s", self.path, error, aside)
            return {}
        if data is None:
            return {}
        if not isinstance(data, Mapping):
            await self._set_aside(data, "it is damaged", self.version)
            return {}
        # Reading a large file of records would stall the event loop.
        records = await self.hass.async_add_executor_job(_read_each, data, read)
        sound = {key: record for key, record in data.items() if key in records}
        damaged = {key: record for key, record in data.items() if key not in records}
        if damaged:
            await self._set_aside(damaged, "some records are damaged", self.version, keep=sound)
        return records

    async def _async_migrate_func(
        self, old_major_version: int, old_minor_version: int, old_data: dict[str, Any]
    ) -> dict[str, Any]:
        if old_major_version != self.version:
            raise _OtherVersionError(old_major_version, old_data)
        return old_data

    def _aside_key(self) -> str:
        return f"{self.key}.set_aside_{dt_util.utcnow():%Y%m%d_%H%M%S}"

    async def _set_aside(
        self, data: Any, reason: str, version: int, keep: dict[str, Any] | None = None
    ) -> None:
        aside: Store[Any] = Store(self.hass, version, self._aside_key())
        await aside.async_save(data)
        LOGGER.warning("Not all of %s can be used: %s. See %s", self.path, reason, aside.path)
        await self.async_save(keep or {})


def _read_each[T](data: Mapping[str, Any], read: Callable[[Any], T]) -> dict[str, T]:
    records = {}
    for key, record in data.items():
        with suppress(*DAMAGE):
            records[key] = read(record)
    return records
