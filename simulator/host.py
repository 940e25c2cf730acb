"""The master's end of a line, with the faults of adapters and serial servers."""

from collections import deque
from collections.abc import Callable
from typing import TYPE_CHECKING

from .clock import Timer, now
from .uart import with_parity_in_bit_7
from .wire import HOST, Record

if TYPE_CHECKING:
    from .line import Line


class HostPort:
    """A connection to a line; made by `Line.connect`."""

    def __init__(self, line: Line, on_bytes: Callable[[bytes], object]) -> None:
        self._line = line
        self._on_bytes = on_bytes
        self._delayed: deque[tuple[float, bytes]] = deque()
        self._timer = Timer()

    def write(self, data: bytes) -> None:
        """Send bytes now, or straight after those already being sent."""
        self._line.send(HOST, data, now())

    def close(self) -> None:
        """Disconnect. When its last port closes, a line cancels all its timers."""
        self._timer.cancel()
        self._delayed.clear()
        self._line.disconnect(self)

    def hear(self, chunk: Record) -> None:
        """Pass bytes from the wire on to the master."""
        line, data = self._line, chunk.data
        if chunk.sender == HOST:
            if not line.echo:
                return
        elif line.parity_in_bit_7:
            data = with_parity_in_bit_7(data, odd=line.uart.parity == "O")
        if not line.jitter and not self._delayed:
            self._on_bytes(data)
            return
        self._delayed.append((chunk.end + line.random.uniform(0, line.jitter), data))
        self._timer.set(self._delayed[0][0], self._deliver_oldest)

    def _deliver_oldest(self) -> None:
        _, data = self._delayed.popleft()
        if self._delayed:
            self._timer.set(self._delayed[0][0], self._deliver_oldest)
        self._on_bytes(data)
