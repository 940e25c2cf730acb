"""One instrument at work: polled, published and written to."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress
from dataclasses import replace
from typing import TYPE_CHECKING, Any

from .alarms import Alarms
from .const import LOGGER
from .devices.driver import NO_READING, Driver
from .devices.model import InstrumentConfig
from .devices.points import Detailed, Kind, Point, Setting
from .errors import InputError, PanelError, PortError
from .feed import Feed
from .line import Counters, Link, Priority
from .messages import error_text, translated_errors
from .roster import Roster

if TYPE_CHECKING:
    from .coordinator import LineCoordinator

_COMMON_POINTS = (
    Point("connected", Kind.FLAG, device_class="connectivity", secondary=True),
    Point("any_alarm", Kind.FLAG, device_class="problem"),
    Point("alarm_event", Kind.EVENT),
    Point(
        "error_rate",
        Kind.SENSOR,
        unit="%",
        decimals=1,
        secondary=True,
        enabled=False,
        statistics=True,
    ),
)
# An instrument that returns is read within half a minute, yet a dead one costs little.
_LONGEST_RETRY_WAIT = 20.0
_PORT_RETRY_WAIT = 2.0
# They make a plant safer, so they wait for nothing, and nothing asked for earlier undoes them.
_HALTS = ("stop", "hold")
_STARTS = ("run", "advance")


class Instrument(Feed):
    """Runs one driver. Each instrument has a task of its own, and the line gives out turns."""

    def __init__(
        self, coordinator: LineCoordinator, subentry_id: str, config: InstrumentConfig
    ) -> None:
        """Set up from memory, without touching the line."""
        super().__init__(coordinator.hass, subentry_id)
        self.coordinator = coordinator
        self.config = config
        self.driver = self._make_driver()
        self.alarms = Alarms(coordinator.memory.recall(subentry_id).get("alarms", ()))
        self.counters = Counters()
        self.sweeps = 0
        self.error_rate: float | None = None
        # None until it has answered, or failed to.
        self.online: bool | None = None
        self.last_error: PanelError | None = None
        self.roster = Roster(self)
        self._described: tuple[Point, ...] | None = None
        self._buttons: dict[str, None] = {}
        self._identity = self.driver.identity
        self._outage_logged = False
        self._halts = 0
        self._poller: asyncio.Task[None] | None = None
        self._jobs: set[asyncio.Task[Any]] = set()
        self._wake = asyncio.Event()

    def start(self) -> None:
        """Poll, unless the device is disabled. Call it again when that changes."""
        cards = self.roster.card_devices()
        self.driver.disabled_cards = frozenset(n for n, card in cards.items() if card.disabled)
        if self.roster.is_disabled:
            self._halt()
        elif self._poller is None:
            self.coordinator.line.polled.add(self.config.station)
            self._poller = self.coordinator.entry.async_create_background_task(
                self.hass, self._poll(), f"poll {self.config.name}", eager_start=False
            )
        self.publish()

    async def stop(self) -> None:
        """Stop polling, and cut short whatever was being done."""
        if tasks := self._halt():
            await asyncio.wait(tasks)

    async def reconfigure(self, config: InstrumentConfig) -> None:
        """Take on new settings. Entities that they don't affect stay as they are."""
        if replace(self.config, name=config.name) == config:
            self.config = config
        else:
            stays_online = self.online and config.station == self.config.station
            await self.stop()
            stored_writes = self.driver.stored_writes
            self.config = config
            self.driver = self._make_driver()
            self.driver.stored_writes = stored_writes
            self._described = None
            await self.roster.withdraw_changed(self._points())
            self.online = stays_online or None
        self.roster.register_device()
        self.start()

    def refresh(self) -> None:
        """Poll at the next free turn."""
        self._wake.set()

    def publish(self) -> None:
        """Bring entities, alarms and memory up to date with the driver."""
        driver = self.driver
        reading = driver.reading if self.online else NO_READING
        values = {**reading, "connected": self.online, "error_rate": self.error_rate}
        if is_redescribed := driver.points is not self._described:
            self._described = driver.points
            self._buttons = dict.fromkeys(p.key for p in driver.points if p.kind is Kind.BUTTON)
            self.alarms.describe(driver.points)
        if self.online:
            values |= self._buttons
            self.alarms.observe(reading)
            active = sorted(self.alarms.active)
            values["any_alarm"] = Detailed(bool(active), {"alarms": active})
        if is_redescribed:
            # A value must never be shown in the unit of the one before it.
            before, self.values = self.values, values
            self.roster.sync(self._points(), complete=bool(driver.points))
            self.values = before
        self.show(values)
        if self.alarms.backlog and self.alarms.on_change:
            self.alarms.on_change()
        if driver.identity != self._identity:
            self._identity = driver.identity
            self.roster.register_device()
        self.remember()

    def remember(self) -> None:
        """Have what must outlast a restart saved."""
        record = {
            "model": self.config.model.key,
            "driver": self.driver.memory,
            "alarms": sorted(self.alarms.reported),
        }
        self.coordinator.memory.keep(self.unique_id, record)

    async def write(self, key: str, value: Setting) -> None:
        """Set a point."""
        await self.perform(lambda link: self.in_turn(lambda: self.driver.write(link, key, value)))

    async def press(self, key: str) -> None:
        """Send a command."""
        with translated_errors(self.hass):
            self.announce(key)
        halts = self._halts

        async def send(link: Link) -> None:
            link.is_superseded = lambda: key in _STARTS and halts != self._halts
            await self.driver.press(link, key)

        if key in _HALTS:
            await self.perform(send, Priority.URGENT)
        else:
            await self.perform(lambda link: self.in_turn(lambda: send(link)))

    def announce(self, command: str) -> None:
        """Prepare for a command, also one that is broadcast, or refuse it."""
        self._halts += command in _HALTS
        if command in _STARTS and self.driver.transfers:
            raise PanelError("transfer_under_way", name=self.config.name)

    async def perform[T](
        self,
        job: Callable[[Link], Awaitable[T]],
        priority: Priority = Priority.WRITE,
        *,
        writes: bool = True,
    ) -> T:
        """Run a job on the line, and translate its errors."""

        async def run() -> T:
            try:
                return await job(self._link(priority))
            finally:
                if self._poller is not None:
                    self.publish()

        with translated_errors(self.hass):
            if writes and self.config.read_only:
                raise InputError("read_only", name=self.config.name)
            self._require_online()
            # In a task of its own, so that stopping a script can't leave a pattern half written.
            task = self.coordinator.entry.async_create_background_task(
                self.hass, run(), f"job for {self.config.name}"
            )
            self._jobs.add(task)
            task.add_done_callback(self._jobs.discard)
            try:
                await asyncio.wait([task])
            except asyncio.CancelledError:
                task.add_done_callback(self._log_failure)
                raise
            if task.cancelled():
                raise PanelError("interrupted", name=self.config.name)
            return task.result()

    def _log_failure(self, job: asyncio.Task[Any]) -> None:
        """Tell of a job that failed after its caller had gone."""
        if not job.cancelled() and (error := job.exception()):
            text = error_text(self.hass, error, "en") if isinstance(error, PanelError) else error
            LOGGER.warning("%s: %s", self.config.name, text)

    def _make_driver(self) -> Driver:
        record = self.coordinator.memory.recall(self.unique_id)
        is_same_model = record.get("model") == self.config.model.key
        driver = self.config.driver(record["driver"] if is_same_model else None)
        driver.wanted = self.listeners
        driver.on_progress = self.publish
        return driver

    def _require_online(self) -> None:
        if not self.online:
            raise PanelError("offline", name=self.config.name)

    async def in_turn[T](self, write: Callable[[], Awaitable[T]]) -> T:
        """Write once earlier writes are done, if the instrument is still there."""
        self.driver.refuse_during_restore()
        async with self.driver.write_lock:
            self._require_online()
            return await write()

    def _points(self) -> list[Point]:
        points = [*_COMMON_POINTS, *self.driver.points]
        if self.config.read_only:
            return [shown for point in points if (shown := point.read_only())]
        return points

    def _link(self, priority: Priority) -> Link:
        return Link(self.coordinator.line, self.config.station, priority, self.counters)

    def _halt(self) -> list[asyncio.Task[Any]]:
        tasks = [*self._jobs, *filter(None, [self._poller])]
        for task in tasks:
            task.cancel()
        self._poller = self.online = self.last_error = None
        self.driver.forget()
        self.coordinator.line.polled.discard(self.config.station)
        return tasks

    async def _poll(self) -> None:
        clock, interval = self.hass.loop.time, self.coordinator.interval
        due, retry_wait = clock(), interval
        while True:
            self._wake.clear()
            try:
                await self._sweep(due + interval)
            except PanelError as error:
                self._went_offline(error)
                wait = _PORT_RETRY_WAIT if isinstance(error, PortError) else retry_wait
                due = clock() + min(wait, _LONGEST_RETRY_WAIT)
                retry_wait = min(2 * max(wait, interval), _LONGEST_RETRY_WAIT)
            else:
                due, retry_wait = max(due + interval, clock()), interval
            if due > clock():
                with suppress(TimeoutError):
                    async with asyncio.timeout_at(due):
                        await self._wake.wait()
                due = min(due, clock())

    async def _sweep(self, until: float) -> None:
        link = self._link(Priority.BULK if self.online is False else Priority.POLL)
        link.presumed_dead = self.online is False
        try:
            await self.driver.update(link)
            if not self.online:
                self._came_online()
            self.sweeps += 1
            self.publish()
            shown = self.driver.reading, self.driver.points
            link.tries = 1
            await self.driver.tend(link, self.coordinator.interval, until)
            if shown != (self.driver.reading, self.driver.points):
                self.publish()
        except PanelError:
            raise
        # A bug must not end the polling and leave the last values standing.
        except Exception as error:
            if self.online is not False:
                LOGGER.exception("Unexpected error while reading %s", self.config.name)
            raise PanelError("unexpected") from error

    def _came_online(self) -> None:
        self.online, self.last_error = True, None
        if self._outage_logged:
            self._outage_logged = False
            LOGGER.info("%s is answering again", self.config.name)
        self.coordinator.health.check_connection()

    def _went_offline(self, error: PanelError) -> None:
        self.online, self.last_error = False, error
        self.driver.forget()
        self.publish()
        # A lost port is logged once for the whole line.
        if not self._outage_logged and not isinstance(error, PortError):
            self._outage_logged = True
            reason = error_text(self.hass, error, "en")
            LOGGER.warning("%s is unavailable: %s", self.config.name, reason)
        self.coordinator.health.check_connection()
