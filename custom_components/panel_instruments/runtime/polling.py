"""Polls one instrument at the line's interval, and less often while it is offline."""

import asyncio
from collections.abc import Callable
from contextlib import suppress

from ..const import LOGGER
from ..devices.rota import phase
from ..errors import PanelError, PortError, RefusalError
from ..line import Counters, Line, Link, Priority
from .status import Status

# Short enough that an alarm is raised within 15 s of the power's return.
_LONGEST_RETRY_WAIT = 10.0
# After a failure that costs no time-out: a refusal, or a port that is gone.
_SHORT_RETRY_WAIT = 2.0
# Another device costs no time-out either, and on a line where all are silent nobody is held up.
_MEDIUM_RETRY_WAIT = 5.0
# Each wait is cut by up to this share, so that the tries at two instruments don't stay in step.
_SCATTER = 0.1


class Poller:
    """Each instrument polls in a task of its own, and the line gives out the turns."""

    def __init__(
        self,
        status: Status,
        line: Line,
        counters: Counters,
        interval: float,
        *,
        waits_for_port: bool,
        publish: Callable[[], None],
        on_connection: Callable[[], None],
    ) -> None:
        """`on_connection` is called when the instrument comes online, and at each failure.

        With `waits_for_port`, a port that hasn't yet opened is no failure while the line starts.
        """
        self._waits_for_port = waits_for_port
        self._status = status
        self._line = line
        self._counters = counters
        self._interval = interval
        self._publish = publish
        self._on_connection = on_connection
        self._wake = asyncio.Event()
        self.sweeps = 0

    def refresh(self) -> None:
        """Poll at the next free turn."""
        self._wake.set()

    async def run(self) -> None:
        """Poll until cancelled. The interval runs from one start to the next."""
        clock, interval = asyncio.get_running_loop().time, self._interval
        due, retry_wait = clock(), interval
        while True:
            self._wake.clear()
            link, line_time = self._link(Priority.POLL), self._counters.poll_time
            try:
                await self._sweep(link, due + interval)
            except PanelError as error:
                if self._status.online is False:
                    self._line.turns.charge_offline(self._counters.poll_time - line_time)
                self._note_failure(error)
                wait = self._wait_after(error, retry_wait)
                due = clock() + wait * (1 - _SCATTER * phase(link))
                retry_wait = min(2 * max(wait, interval), _LONGEST_RETRY_WAIT)
            else:
                due, retry_wait = max(due + interval, clock()), interval
            if due > clock():
                with suppress(TimeoutError):
                    async with asyncio.timeout_at(due):
                        await self._wake.wait()
                due = min(due, clock())

    async def check_model(self) -> None:
        """Check the model ahead of everything else, if it is in doubt."""
        if self._status.polled:
            with suppress(PanelError):
                link = self._link(Priority.URGENT).with_tries(1)
                await self._status.driver.model_check.require(link)

    def _wait_after(self, error: PanelError, backed_off: float) -> float:
        if isinstance(error, PortError | RefusalError):
            return _SHORT_RETRY_WAIT
        line = self._line
        is_cheap = error.key == "another_device" or line.turns.are_all_silent(line.polled)
        return min(backed_off, _MEDIUM_RETRY_WAIT if is_cheap else _LONGEST_RETRY_WAIT)

    def _note_failure(self, error: PanelError) -> None:
        may_yet_open = self._waits_for_port and self._line.is_starting
        if isinstance(error, PortError) and error.key != "port_settings_refused" and may_yet_open:
            return
        self._status.failed(error)
        self._publish()
        self._on_connection()

    def _link(self, priority: Priority) -> Link:
        status = self._status
        return Link(
            self._line,
            status.config.station,
            priority,
            self._counters,
            presumed_dead=status.online is False,
            identity=status.driver.model_check,
        )

    async def _put_alarms_first(self, link: Link) -> None:
        """After a start or an outage, let the instruments that have an alarm on be swept first.

        A first sweep also checks the model and confirms each value, so 31 take half a minute.
        """
        try:
            if not await self._status.driver.may_have_alarm(link):
                link.step_back()
        except PanelError:
            # The sweep can cope with a unit that answers, but lacks one of its alarms.
            if not link.has_answered:
                raise

    async def _sweep(self, link: Link, until: float) -> None:
        """Read and show the measurements, then this sweep's share of the settings."""
        status, driver = self._status, self._status.driver
        try:
            # Only the model check can tell that another device has gone from this address.
            if not (status.online or driver.model_check.found_stranger):
                await self._put_alarms_first(link)
            await driver.sweep(link, until)
            status.answered_at = asyncio.get_running_loop().time()
            if not status.online:
                status.answered()
                self._on_connection()
            self.sweeps += 1
            self._publish()
            shown = driver.reading, driver.points
            await driver.tend(link.with_tries(1), self._interval, until)
            if shown != (driver.reading, driver.points):
                self._publish()
        except PanelError:
            raise
        # A bug must not end the polling and leave the last values standing.
        except Exception as error:
            if status.online is not False:
                LOGGER.exception("Unexpected error while reading %s", status.config.name)
            raise PanelError("unexpected") from error
