"""The master's end of a line, with the faults of adapters and serial servers."""

from collections import deque
from collections.abc import Callable
import math
from random import Random
from typing import Protocol

from .clock import TOLERANCE, Timer, now
from .uart import Uart, with_parity_in_bit_7
from .wire import HOST, THROUGH_HOST_PORT, Record, Sender


class HostSide(Protocol):
    """The part of a `Line` that a host's port uses."""

    uart: Uart
    random: Random
    echo: bool
    jitter: float
    lag: float
    packet_prefix: bytes
    parity_in_bit_7: bool

    def send(self, sender: Sender, data: bytes, start: float) -> float:
        """Transmit from `start`, or after the sender's own earlier bytes; return the end."""

    def disconnect(self, port: HostPort) -> None:
        """Remove a port."""


class _Delay:
    """Passes bytes on in order, each piece no sooner than it is due."""

    def __init__(self, deliver: Callable[[bytes], object]) -> None:
        self._deliver = deliver
        self._pieces: deque[tuple[float, bytes]] = deque()
        self._timer = Timer()
        self._held_until = -math.inf
        self._spacing = 0.0

    def hold(self, until: float, spacing: float) -> None:
        self._held_until, self._spacing = until, spacing
        self._schedule()

    def put(self, data: bytes, due: float = -math.inf) -> None:
        if not self._pieces and max(due, self._held_until) <= now():
            self._deliver(data)
            return
        self._pieces.append((due, data))
        self._schedule()

    def discard(self) -> None:
        self._timer.cancel()
        self._pieces.clear()

    def _schedule(self) -> None:
        if self._pieces:
            self._timer.set(max(self._pieces[0][0], self._held_until), self._deliver_oldest)

    def _deliver_oldest(self) -> None:
        _, data = self._pieces.popleft()
        if self._pieces:
            self._held_until = now() + self._spacing
        else:
            self._spacing = 0.0
        self._schedule()
        self._deliver(data)


class HostPort:
    """A connection to a line; made by `Line.connect`."""

    def __init__(self, line: HostSide, on_bytes: Callable[[bytes], object]) -> None:
        self._line = line
        self._to_master = _Delay(on_bytes)
        self._to_line = _Delay(lambda data: line.send(HOST, data, now()))
        self._last_heard = -math.inf

    def write(self, data: bytes) -> None:
        """Send bytes now, or straight after those already being sent."""
        self._to_line.put(data)

    def stall(self, until: float, spacing: float, *, requests: bool) -> None:
        """Hold bytes back; `Line.stall` calls this."""
        self._to_master.hold(until, spacing)
        if requests:
            self._to_line.hold(until, spacing)

    def close(self) -> None:
        """Disconnect. When its last port closes, a line cancels all its timers."""
        self._to_master.discard()
        self._to_line.discard()
        self._line.disconnect(self)

    def hear(self, chunk: Record) -> None:
        """Pass bytes from the wire on to the master."""
        line, data = self._line, chunk.data
        if chunk.sender in THROUGH_HOST_PORT:
            if not line.echo:
                return
        elif line.parity_in_bit_7:
            data = with_parity_in_bit_7(data, odd=line.uart.parity == "O")
        # A serial server begins a new packet after each pause on the wire.
        if chunk.start > self._last_heard + TOLERANCE:
            data = line.packet_prefix + data
        self._last_heard = chunk.end
        delay = line.lag + (line.random.uniform(0, line.jitter) if line.jitter else 0)
        self._to_master.put(data, chunk.end + delay if delay else -math.inf)
