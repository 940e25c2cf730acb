"""A stored file of records. Nothing in it keeps it from loading, and no failed write is lost."""

from collections.abc import Awaitable, Callable, Mapping
from contextlib import suppress
from functools import partial
from pathlib import Path
import sys
from typing import Any

from homeassistant.core import CoreState, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.storage import Store
from homeassistant.util import dt as dt_util
from homeassistant.util.file import WriteError

from ..const import LOGGER
from ..errors import DAMAGE
from ..issues import Repairs

_RETRY_TIME = 30

type _Records = dict[str, Any]


class _OtherVersionError(Exception):
    def __init__(self, version: int, data: object) -> None:
        self.version = version
        self.data = data


class _Copy(Store[Any]):
    """Raises an error for a failed write, which Home Assistant would only log."""

    async def _async_write_data(self, data: _Records) -> None:
        try:
            await super()._async_write_data(data)
        except WriteError as error:
            raise OSError(str(error)) from error


class RecordStore(Store[_Records]):
    """A failed write raises a repair, and is tried again until it works.

    What can't be read is first kept in a file of its own. Until then the original isn't replaced.
    """

    def __init__(self, hass: HomeAssistant, version: int, key: str) -> None:
        """Write atomically: a power cut must not leave half a file."""
        super().__init__(hass, version, key, atomic_writes=True, max_readable_version=sys.maxsize)
        # Why the last write failed, in the system's words.
        self.failure: str | None = None
        self._repairs = Repairs(hass, key)
        self._unwritten: Callable[[], _Records] | None = None
        self._keep_unreadable: Callable[[], Awaitable[object]] | None = None

    async def load_records[T](self, read: Callable[[Any], T]) -> dict[str, T]:
        """Give the records that `read` takes, by their keys. It raises for a damaged one."""
        try:
            data: object = await self.async_load()
        except _OtherVersionError as other:
            await self._set_aside(f"it has version {other.version}", other.data, other.version)
            return {}
        except (HomeAssistantError, OSError, *DAMAGE) as error:
            await self._set_aside(repr(error))
            return {}
        if data is None:
            return {}
        if not isinstance(data, Mapping):
            await self._set_aside("it is damaged", data, self.version)
            return {}
        # Reading a large file of records would stall the event loop.
        records = await self.hass.async_add_executor_job(_read_each, data, read)
        sound = {key: record for key, record in data.items() if key in records}
        damaged = {key: record for key, record in data.items() if key not in records}
        if damaged:
            await self._set_aside("some records are damaged", damaged, self.version, keep=sound)
        return records

    async def async_save(self, data: _Records) -> None:
        """Save now, or as soon as the disk allows."""
        self._unwritten = lambda: data
        await super().async_save(data)

    @callback
    def async_delay_save(self, data_func: Callable[[], _Records], delay: float = 0) -> None:
        """Save after a delay, or as soon after it as the disk allows."""
        # A new object each time, so that a write under way can tell that it is out of date.
        self._unwritten = partial(data_func)
        super().async_delay_save(data_func, delay)

    async def save_or_fail(self, data: _Records) -> None:
        """Save now, or raise `OSError` and never save this data."""
        await super().async_save(data)
        if self.failure:
            raise OSError(self.failure)

    async def async_remove(self) -> None:
        """Delete the file, and its repairs."""
        self._unwritten = self.failure = None
        self._repairs.clear()
        await super().async_remove()

    async def _async_write_data(self, data: _Records) -> None:
        writing = self._unwritten
        try:
            if self._keep_unreadable:
                await self._keep_unreadable()
                self._keep_unreadable = None
            await super()._async_write_data(data)
        except (WriteError, OSError) as error:
            if self.failure is None:
                LOGGER.error("Can't write to %s: %s", self.path, error)
            self.failure = str(error) or repr(error)
            if self._unwritten and self.hass.state is not CoreState.final_write:
                # This also has it tried once more when Home Assistant stops.
                super().async_delay_save(self._unwritten, _RETRY_TIME)
        else:
            self.failure = None
            if self._unwritten is writing:
                self._unwritten = None
        is_behind = bool(self.failure and self._unwritten)
        self._repairs.report(
            "failure", "records_not_written", is_behind, file=self.path, reason=f"{self.failure}"
        )

    async def _async_migrate_func(
        self, old_major_version: int, old_minor_version: int, old_data: _Records
    ) -> _Records:
        if old_major_version != self.version:
            raise _OtherVersionError(old_major_version, old_data)
        return old_data

    async def _set_aside(
        self,
        reason: str,
        data: object = None,
        version: int | None = None,
        keep: _Records | None = None,
    ) -> None:
        """Keep this data of that version or, without a version, the whole file."""
        name = f"{self.key}.set_aside_{dt_util.utcnow():%Y%m%d_%H%M%S}"
        if version is None:
            rename = partial(_rename, Path(self.path), name)
            self._keep_unreadable = partial(self.hass.async_add_executor_job, rename)
        else:
            copy = _Copy(self.hass, version, name, atomic_writes=True)
            self._keep_unreadable = partial(copy.async_save, data)
        LOGGER.warning("Not all of %s can be used: %s. See %s", self.path, reason, name)
        self._repairs.report("set_aside", "file_set_aside", True, file=self.path, copy=name)
        await self.async_save(keep or {})


def _rename(path: Path, name: str) -> None:
    with suppress(FileNotFoundError):
        path.rename(path.with_name(name))


def _read_each[T](data: Mapping[str, Any], read: Callable[[Any], T]) -> dict[str, T]:
    records = {}
    for key, record in data.items():
        with suppress(*DAMAGE):
            records[key] = read(record)
    return records
