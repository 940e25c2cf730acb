"""Queues writes to an SQLite file, and runs them and all queries off the event loop."""

import asyncio
from collections.abc import Callable, Coroutine
from contextlib import suppress
from functools import partial
import logging
from pathlib import Path
import sqlite3

from ..errors import PanelError
from .opening import Schema
from .sqlite_file import Condition, Parameters, SqliteFile, Statement

_LOGGER = logging.getLogger(__name__)
# Writes that come together share a transaction, which spares an SD card.
_GATHER_TIME = 0.4
_RETRY_TIME = 30.0
# How many writes wait in memory while the disk takes none.
QUEUE_LIMIT = 50_000


class Database:
    """Writing never waits and never fails. Each query sees the writes that came before it."""

    def __init__(
        self, path: Path, schema: Schema, on_condition: Callable[[Condition], None] | None = None
    ) -> None:
        """Open nothing yet. `on_condition` is told whenever the files' condition changes."""
        self.condition = Condition(path)
        self._file = SqliteFile(path, schema)
        self._on_condition = on_condition
        self._queue: list[Statement] = []
        self._needs_sync = False
        self._dropped = 0
        # The dropped writes and the salvages that the listeners know of.
        self._known_losses = 0, 0
        self._loss_listeners: list[Callable[[float], None]] = []
        # On the event loop's clock.
        self._dropping_since: float | None = None
        self._is_closed = False
        self._timer: asyncio.TimerHandle | None = None
        self._lock = asyncio.Lock()
        self._tasks: set[asyncio.Task[object]] = set()

    def write(self, sql: str, parameters: Parameters = (), *, sync: bool = False) -> None:
        """Queue a statement. With `sync` it is forced onto the disk, to outlast a power cut."""
        if self._is_closed:
            return
        if len(self._queue) >= QUEUE_LIMIT:
            if not self._dropped:
                _LOGGER.error("Too many records wait for %s; dropping more", self.condition.path)
            self._dropped += 1
            self._dropping_since = self._dropping_since or asyncio.get_running_loop().time()
            return
        self._queue.append((sql, parameters))
        self._needs_sync |= sync
        self._flush_in(_GATHER_TIME)

    def after_loss(self, listener: Callable[[float], None]) -> None:
        """Call the listener once writing works again after dropped writes or a damaged file.

        It is given the seconds for which writes were dropped, and should write what it still knows.
        """
        self._loss_listeners.append(listener)

    async def read[T](self, query: Callable[[sqlite3.Connection], T]) -> T:
        """Run a function in a worker thread. Writes wait for it, so it should be brief."""
        try:
            return await self._after_writes(partial(self._file.use, query))
        except (sqlite3.Error, OSError) as error:
            path = self.condition.path
            raise PanelError("records_unreadable", file=path.name, reason=error) from error

    async def flush(self) -> None:
        """Store what is queued, if the disk allows."""
        await self._finish(self._flush())

    async def check(self) -> None:
        """Look again at the files that were set aside, which the user may have moved away."""
        await self._after_writes(self._file.find_damaged_copies)

    async def freeze(self) -> None:
        """Keep the files fit to be copied until `thaw`. Writing goes on meanwhile."""
        # A file that can't be written isn't changing, and must not stop the backup of the rest.
        with suppress(sqlite3.Error, OSError):
            await self._after_writes(self._file.freeze)

    async def thaw(self) -> None:
        """End what `freeze` began."""
        with suppress(sqlite3.Error, OSError):
            await self._after_writes(self._file.thaw)

    async def close(self) -> None:
        """Store what is queued, and take no more."""
        self._is_closed = True
        await self._after_writes(self._file.close)
        if lost := len(self._queue) + self._dropped:
            _LOGGER.error("%d records could not be written to %s", lost, self.condition.path)

    def _flush_in(self, delay: float) -> None:
        if self._timer is None and not self._is_closed:
            self._timer = asyncio.get_running_loop().call_later(delay, self._start_flush)

    def _start_flush(self) -> None:
        self._start(self._flush())

    def _start[T](self, work: Coroutine[None, None, T]) -> asyncio.Task[T]:
        task = asyncio.create_task(work, name=f"use {self.condition.path.name}")
        self._tasks.add(task)
        task.add_done_callback(self._tasks.discard)
        return task

    async def _finish[T](self, work: Coroutine[None, None, T]) -> T:
        # Cancelling the caller must not release the lock while a thread uses the connection.
        return await asyncio.shield(self._start(work))

    async def _flush(self) -> None:
        async with self._lock:
            await self._store_queue()

    async def _after_writes[T](self, job: Callable[[], T]) -> T:
        async def work() -> T:
            async with self._lock:
                await self._store_queue()
                try:
                    return await asyncio.get_running_loop().run_in_executor(None, job)
                finally:
                    self._note_condition(self.condition.failure)

        return await self._finish(work())

    async def _store_queue(self) -> None:
        if self._timer:
            self._timer.cancel()
            self._timer = None
        if not (batch := self._queue.copy()):
            return
        sync, self._needs_sync = self._needs_sync, False
        store = partial(self._file.store, batch, sync=sync)
        try:
            await asyncio.get_running_loop().run_in_executor(None, store)
        except (sqlite3.Error, OSError) as error:
            if self.condition.failure is None:
                _LOGGER.error("Can't write to %s: %s", self.condition.path, error)
            self._needs_sync |= sync
            self._flush_in(_RETRY_TIME)
            self._note_condition(str(error))
        else:
            del self._queue[: len(batch)]
            self._note_condition(None)

    def _note_condition(self, failure: str | None) -> None:
        before, self.condition = self.condition, self._file.condition._replace(failure=failure)
        if self.condition != before and self._on_condition:
            self._on_condition(self.condition)
        losses = self._dropped, self._file.salvages
        if failure is None and losses != self._known_losses:
            now = asyncio.get_running_loop().time()
            seconds = now - (self._dropping_since or now)
            self._known_losses, self._dropping_since = losses, None
            for listener in self._loss_listeners:
                listener(seconds)
