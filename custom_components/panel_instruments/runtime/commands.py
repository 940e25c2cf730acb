"""Runs the writes, commands and transfers that users ask of one instrument."""

import asyncio
from collections.abc import Awaitable, Callable, Iterator
from contextlib import contextmanager, nullcontext
from typing import Any

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import Context, HomeAssistant
from homeassistant.helpers.dispatcher import async_dispatcher_send

from ..const import LOGGER
from ..devices.points import Setting
from ..errors import InputError, PanelError
from ..line import Counters, Line, Link, Priority
from ..translate import error_text, translated_errors
from .signals import OPERATED, OPERATING, Operation
from .status import Status

type Job[T] = Callable[[Link], Awaitable[T]]


@contextmanager
def signalling(hass: HomeAssistant, operation: Operation) -> Iterator[Callable[[object], None]]:
    """Signal an operation as it begins, and its outcome. Gives a way to correct its old value."""
    outcome = operation

    def note_old(old: object) -> None:
        nonlocal outcome
        outcome = operation if old is None else operation._replace(old=old)

    async_dispatcher_send(hass, OPERATING, operation)
    try:
        yield note_old
    except PanelError as error:
        outcome = operation._replace(error=error)
        raise
    except BaseException:
        outcome = operation._replace(error=PanelError("interrupted", name=operation.subject.name))
        raise
    finally:
        async_dispatcher_send(hass, OPERATED, outcome)


class Commands:
    """Nothing is queued for an instrument that is offline, and a read-only one takes no write."""

    def __init__(
        self,
        hass: HomeAssistant,
        entry: ConfigEntry,
        status: Status,
        line: Line,
        counters: Counters,
        *,
        publish: Callable[[], None],
        show_written: Callable[[str], None],
    ) -> None:
        """`publish` is called after each job, to show what it has read."""
        self._hass = hass
        self._entry = entry
        self._status = status
        self._line = line
        self._counters = counters
        self._publish = publish
        self._show_written = show_written
        self._jobs: set[asyncio.Task[Any]] = set()

    async def write(self, key: str, value: Setting, context: Context | None = None) -> None:
        """Set a point."""
        driver = self._status.driver
        unit = next((point.unit for point in driver.points if point.key == key), None)
        operation = Operation(
            self._status.subject, "setting", key, context, driver.reading.get(key), value, unit
        )
        job = self._as_shown(key, lambda link: driver.write(link, key, value))
        await self.perform(job, operation=operation)
        self._show_written(key)

    async def press(self, key: str, context: Context | None = None) -> None:
        """Send a command. An urgent one, such as Stop, doesn't wait for other writes."""
        driver = self._status.driver
        operation = Operation(self._status.subject, "command", key, context)
        with translated_errors(self._hass):
            is_superseded = driver.announce(key)

        async def send(link: Link) -> None:
            await driver.press(link.unless(is_superseded), key)

        if key in driver.urgent_commands:
            await self.perform(send, Priority.URGENT, operation=operation)
        else:
            await self.perform(self._as_shown(key, send), operation=operation)

    async def perform[T](
        self,
        job: Job[T],
        priority: Priority = Priority.WRITE,
        *,
        writes: bool = True,
        operation: Operation | None = None,
    ) -> T:
        """Run a job on the line, and translate its errors.

        An `operation` is signalled, even if the caller has gone by the time that it ends. The job
        of a setting gives the value before.
        """
        config = self._status.config

        async def run() -> T:
            check = self._status.driver.model_check
            link = Link(self._line, config.station, priority, self._counters, identity=check)
            try:
                with signalling(self._hass, operation) if operation else nullcontext() as note_old:
                    if writes:
                        await check.require_for_writing(link, urgent=priority is Priority.URGENT)
                    result = await job(link)
                    if note_old and operation and operation.kind == "setting":
                        note_old(result)
                    return result
            finally:
                if self._status.polled:
                    self._publish()

        with translated_errors(self._hass):
            if writes and config.read_only:
                raise InputError("read_only", name=config.name)
            self._require_online()
            # In a task of its own, so that stopping a script can't leave a pattern half written.
            task = self._entry.async_create_background_task(
                self._hass, run(), f"job for {config.name}"
            )
            self._jobs.add(task)
            task.add_done_callback(self._jobs.discard)
            try:
                await asyncio.wait([task])
            except asyncio.CancelledError:
                task.add_done_callback(self._log_failure)
                raise
            if task.cancelled():
                raise PanelError("interrupted", name=config.name)
            return task.result()

    async def in_turn[T](self, write: Callable[[], Awaitable[T]]) -> T:
        """Write once earlier writes are done, if the instrument is still there."""
        async with self._status.driver.writing():
            self._require_online()
            return await write()

    def cancel(self) -> list[asyncio.Task[Any]]:
        """Cut every job short, and give their tasks to wait for."""
        for job in self._jobs:
            job.cancel()
        return list(self._jobs)

    def _as_shown[T](self, key: str, job: Job[T]) -> Job[T]:
        """Make a job wait its turn, and fail if its point has come to mean something else."""
        driver = self._status.driver
        target = driver.target(key)

        async def run_if_unchanged(link: Link) -> T:
            if driver.target(key) != target:
                raise PanelError("target_changed")
            return await job(link)

        return lambda link: self.in_turn(lambda: run_if_unchanged(link))

    def _require_online(self) -> None:
        if not self._status.online:
            raise PanelError("offline", name=self._status.config.name)

    def _log_failure(self, job: asyncio.Task[Any]) -> None:
        """Tell of a job that failed after its caller had gone."""
        if not job.cancelled() and (error := job.exception()):
            text = error_text(self._hass, error, "en") if isinstance(error, PanelError) else error
            LOGGER.warning("%s: %s", self._status.config.name, text)
