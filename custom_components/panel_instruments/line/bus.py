"""The line as a whole: its port, its turns and the stations on it."""

import asyncio
from collections.abc import AsyncIterator, Callable, Collection, Iterator, Mapping, Sequence
from contextlib import asynccontextmanager, contextmanager
from itertools import count
import math
from typing import Any

from ..errors import LineError
from ..protocols import Protocol, modbus
from ..protocols.base import Request
from .addresses import Addresses
from .converter import Converter, Selector, SelectStyle
from .owed import OwedReplies
from .scheduler import MANY_SILENT, Priority, Scheduler
from .settings import LineSettings
from .station import Station
from .strays import Strays, stray_frames
from .traffic import Traffic
from .wire import Wire

# Reopening a local port moves DTR and RTS, so it takes more proof than a socket does.
_SILENCES_TO_REOPEN_LOCAL = 6
_SILENCES_TO_REOPEN_REMOTE = 2
_REOPEN_INTERVAL = 10.0
_START_GRACE = 30.0
# Instruments act on a broadcast without a word, so give them time before the next request.
_BROADCAST_HOLD = 0.1
# An instrument may ignore a frame that comes this soon after an unanswered one for another.
_AFTER_SILENCE = 0.6
# USB or a network can delay a frame by this much, and so close the gap before the next one.
_USUAL_JITTER = 0.02
# The seconds to wait for each reply when testing whether a server expects Modbus TCP.
_TCP_PROBE_PATIENCE = 0.3
# A gateway reports a silent unit only after a time-out of its own, often a second or two.
_TCP_PROBE_LAST_PATIENCE = 2.5
# Other instruments on a raw line must see the frame as one burst of junk.
_TCP_PROBE_SILENCE = 0.02


class History:
    """What a line's traffic so far means for the replies to come.

    After a reload the new Line takes it over, since replies may still be on their way.
    """

    def __init__(self) -> None:
        """Start with no traffic."""
        self.owed = OwedReplies()
        self.addresses = Addresses()
        self.strays = Strays(self.addresses)
        self.traffic = Traffic()
        # The numbers that each read last gave, by station and request frame.
        self.readings: dict[tuple[Station, bytes], tuple[int, ...]] = {}
        # How long each station's last answer took, from the start of the request.
        self.answer_times: dict[Station, float] = {}


class Line:
    """One serial line. It opens its port when a turn needs it."""

    def __init__(self, settings: LineSettings, history: History | None = None) -> None:
        """Touch nothing yet."""
        self._loop = asyncio.get_running_loop()
        self.created_at = self._loop.time()
        self.history = history or History()
        self.wire = Wire(settings, self._hear, self.history.traffic)
        self.turns = Scheduler(self.wire.call_when_free)
        self.selector = Selector(self.wire)
        self.tickets = count()
        self._converters: list[Converter] = []
        self._tried_converters: list[Converter] = []
        self.polled: set[Station] = set()
        self.closed = False
        # Whether a network may be holding replies back: from a time-out until a reply that can
        # only be the answer to the latest request.
        self.may_be_stalled = False
        self._watchers: list[Callable[[], None]] = []
        self._findings = False, False
        self._last_silence: tuple[Station | None, float] = None, -math.inf
        self._answering: set[Station] = set()
        self._silent: set[Station] = set()
        self._silences = 0
        self._reopened_at = -math.inf
        self._tried_briefly: set[Station] = set()

    @property
    def settings(self) -> LineSettings:
        """The settings in force."""
        return self.wire.settings

    @property
    def is_starting(self) -> bool:
        """Whether a missing port is no fault yet: an ESPHome proxy connects after start-up."""
        return not self.wire.opens and self._loop.time() < self.created_at + _START_GRACE

    def watch(self, watcher: Callable[[], None]) -> None:
        """Call back when a second master or a Telnet port is noticed."""
        self._watchers.append(watcher)

    def declare_converters(self, converters: Collection[Converter]) -> None:
        """Name the converters of all set-up instruments, also of those that aren't polled."""
        self._converters = list(converters)

    def add_polled(self, station: Station) -> None:
        """Note that a station is polled. Only the silence of these has the port reopened."""
        self.polled.add(station)

    def remove_polled(self, station: Station) -> None:
        """Note that a station is no longer polled."""
        self.polled.discard(station)

    def has_address_twice(self, station: Station) -> bool:
        """Tell whether an instrument behind another converter has the same address."""
        return any(
            (other.protocol, other.address) == (station.protocol, station.address)
            and other.converter != station.converter
            for other in self.polled
        )

    @contextmanager
    def trying(self, converters: Collection[Converter]) -> Iterator[None]:
        """Treat these converters as present while a scan looks behind them."""
        self._tried_converters = list(converters)
        try:
            yield
        finally:
            self._tried_converters = []

    async def close(self) -> None:
        """Close for good. Whoever still waits gets a PortError."""
        self.closed = True
        self.turns.wake_all()
        await self.wire.close(for_good=True)

    async def retune(self, settings: LineSettings) -> None:
        """Use another speed or framing from the next turn on."""
        async with self._exclusive():
            self.wire.settings = settings
            await self.wire.close()

    async def release_port(self) -> None:
        """Close the port if nothing is polled: nobody would notice that it has gone dead."""
        async with self._exclusive():
            if not self.polled:
                await self.wire.close()

    @asynccontextmanager
    async def lend_port(self) -> AsyncIterator[None]:
        """Close the port and hold all turns, so that it can be tried with other settings."""
        async with self._exclusive():
            await self.wire.close()
            yield

    async def is_modbus_tcp(self, units: Sequence[int]) -> bool:
        """Tell whether a server on which nothing answers expects Modbus TCP."""
        if self.settings.sets_speed or (self._answering - self._silent) & self.polled:
            return False
        async with self._exclusive():
            return await _speaks_modbus_tcp(self.wire, units)

    async def broadcast(self, audiences: Mapping[bytes, Collection[Station]]) -> None:
        """Send each frame so that all its stations hear it, at one moment if converters allow."""
        async with self._exclusive():
            await self.wire.open()
            self.selector.select_again()
            for frame, stations in audiences.items():
                converters = {s.converter for s in stations if s.converter and s.converter.style}
                silence = max(station.silence(self.settings) for station in stations)
                hold = _BROADCAST_HOLD + max(s.relay_time(len(frame)) for s in stations)
                one_by_one = [c for c in converters if c.style is SelectStyle.BYTE]
                for converter in one_by_one:
                    await self.selector.select(converter, self.settings.latency)
                    await self.keep_frames_apart(next(iter(stations)), generously=True)
                    await self.wire.send(frame, silence, hold)
                if not one_by_one:
                    await (self.selector.select_all() if converters else self.deselect())
                    await self.keep_frames_apart(next(iter(stations)), generously=True)
                    await self.wire.send(frame, silence, hold)

    async def keep_frames_apart(self, station: Station, *, generously: bool) -> None:
        """Wait so that a frame that got no reply can't run into a Modbus RTU request.

        Only silence ends an RTU frame, and with no reply we can't tell when ours was on the wire.
        """
        if station.protocol is Protocol.MODBUS_RTU:
            jitter = self.settings.latency if generously else _USUAL_JITTER
            until = self.wire.unanswered_until + jitter + station.silence(self.settings)
            if until > self._loop.time():
                await self.wire.listen(until)

    async def deselect(self) -> None:
        """Shut every converter out. The caller holds the turn."""
        await self.selector.deselect(self._converters + self._tried_converters)

    async def settle(self) -> None:
        """Let bytes that are still on their way arrive, and drop them."""
        async with self._exclusive():
            await self.wire.open()
            await self.wire.drain(self.settings.latency)

    def note_reply(self, station: Station) -> None:
        """Note a reply. It shows that the port works, so stations that were silent are dead."""
        self._answering -= self._silent
        self._answering.add(station)
        self._tried_briefly.discard(station)
        self._silences = 0
        self._silent.clear()

    async def note_silence(self, station: Station) -> None:
        """Reopen a port on which nothing answers: a rebooted server tells nobody."""
        if station not in self.polled:
            return
        self._last_silence = station, self.wire.sent_at
        self._silent.add(station)
        self._silences += 1
        needed = _SILENCES_TO_REOPEN_LOCAL if self.settings.is_local else _SILENCES_TO_REOPEN_REMOTE
        # Stations that were offline before are seldom tried, so their silence isn't needed.
        expected = self._answering & self.polled or self.polled
        enough = len(expected) if self.settings.is_local else min(len(expected), MANY_SILENT)
        if (
            self._silences >= needed
            and len(self._silent & expected) >= enough
            and self._loop.time() >= self._reopened_at + _REOPEN_INTERVAL
        ):
            self._reopened_at = self._loop.time()
            self._silences = 0
            self._silent.clear()
            await self.wire.close()

    def brief_wait(self, station: Station) -> float | None:
        """Give a shorter wait for a reply that is unlikely to come, or None for the full one.

        Every other try gets the full wait, since the instrument may have become slower.
        """
        self._tried_briefly ^= {station}
        if station not in self._tried_briefly:
            return None
        return self.history.answer_times.get(station, 0) + self.settings.latency

    def wait_after_timeout(self, station: Station) -> float:
        """Give how long a request to this station should wait after another's went unanswered."""
        other, asked_at = self._last_silence
        if other == station or len(self._silent) >= MANY_SILENT:
            return 0
        return max(0, asked_at + _AFTER_SILENCE - self._loop.time())

    def _hear(self, data: bytes, at: float, answers: Request[Any] | None) -> None:
        strays = self.history.strays
        self.selector.note_heard(data, self._converters + self._tried_converters)
        for frame in stray_frames(data, answers):
            strays.hear(frame, at, may_be_echo=self.wire.has_sent(frame))
        if self._findings != (findings := (strays.has_second_master, self.wire.telnet.is_found)):
            self._findings = findings
            for watcher in self._watchers:
                watcher()

    @asynccontextmanager
    async def _exclusive(self) -> AsyncIterator[None]:
        await self.turns.acquire(Priority.URGENT, next(self.tickets))
        try:
            yield
        finally:
            self.turns.release()


async def _speaks_modbus_tcp(wire: Wire, units: Sequence[int]) -> bool:
    """Send a Modbus TCP read to each unit, and tell whether anything answers in kind."""
    # A gateway may still be waiting for the rest of what it took for a header.
    await wire.close()
    for unit in units:
        patience = _TCP_PROBE_LAST_PATIENCE if unit == units[-1] else _TCP_PROBE_PATIENCE
        try:
            await wire.open()
            probe = modbus.tcp_probe(unit)
            return await wire.exchange(probe, _TCP_PROBE_SILENCE, patience + wire.settings.latency)
        except LineError:
            continue
    return False
