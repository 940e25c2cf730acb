"""One frame out and its reply in, with the silences and time-outs around them."""

import asyncio
from collections import deque
from collections.abc import Callable
import logging
import math
import time
from typing import Any, NamedTuple, Protocol

from ..errors import GarbledReplyError, LineError, NoReplyError, PortError, RefusalError
from ..protocols.base import TURNAROUND, ReplyPendingError, Request
from ..protocols.modbus import is_gateway_silence
from .echo import EchoFilter
from .port import Port
from .settings import LineSettings, port_label
from .telnet import Telnet

_FRAME_LOGGER = logging.getLogger(f"{__package__}.frames")

# A reply may come in pieces 50 ms apart, so bytes have not ended before this much silence.
PIECE_GAP = 0.07
# Spares a missing port one attempt for each instrument.
_OPEN_RETRY = 0.5
_NOISE_PATIENCE = 1.0
# Room for turnaround bytes and somebody's late reply.
_SPARE_BYTES = 40
_TRACED_BYTES = 600

# Given all bytes that arrive, when the last of them did, and the request that they answered.
type Listener = Callable[[bytes, float, Request[Any] | None], None]


class TracedFrame(NamedTuple):
    """Bytes that were sent or received."""

    at: float
    direction: str
    data: bytes


class Recorder(Protocol):
    """Is told of all that passes."""

    def note_frame(self, frame: TracedFrame) -> None:
        """Note bytes, whoever they are from or for."""

    def note_exchange(
        self, request: Request[Any], reply: bytes, delay: float, error: str | None
    ) -> None:
        """Note how a request went."""


class Wire:
    """Owns the port. Only the holder of the turn may use it."""

    def __init__(
        self, settings: LineSettings, listener: Listener, recorder: Recorder | None = None
    ) -> None:
        """Start closed."""
        self.settings = settings
        self.echo = EchoFilter()
        self.trace: deque[TracedFrame] = deque(maxlen=60)
        self.port_error: PortError | None = None
        self.opens = 0
        # When the last frame was sent, and when the reply to the last request was due.
        self.sent_at = 0.0
        self.deadline = 0.0
        # When the last frame that gets no reply should have ended on the wire.
        self.unanswered_until = -math.inf
        # What came back for the last request that was answered, without the echo.
        self.reply = b""
        self.telnet = Telnet(is_possible=False)
        self._listener = listener
        self._recorder = recorder
        self._loop = asyncio.get_running_loop()
        self._label = port_label(settings.port)
        self._port: Port | None = None
        self._closed_for_good = False
        self._next_open = 0.0
        self._busy_until = 0.0
        self._last_silence = 0.0

    @property
    def is_open(self) -> bool:
        """Whether a turn would find the port open."""
        return self._port is not None and self._port.is_open

    async def open(self) -> None:
        """Make sure that the port is open."""
        if self.is_open:
            return
        if self.port_error is not None and self._loop.time() < self._next_open:
            raise PortError(self.port_error.key, **self.port_error.placeholders)
        await self.close()
        if not self._closed_for_good:
            try:
                self._port = await Port.open(self.settings)
            except PortError as error:
                self.port_error, self._next_open = error, self._loop.time() + _OPEN_RETRY
                raise
        if self._closed_for_good:
            await self.close()
            raise PortError("port_lost", port=self._label)
        self.port_error = None
        self.opens += 1
        self.telnet = Telnet(is_possible=not self.settings.sets_speed)

    async def close(self, *, for_good: bool = False) -> None:
        """Close the port. The next turn opens it again, unless this is for good."""
        self._closed_for_good |= for_good
        self._next_open = 0
        port, self._port = self._port, None
        if port is not None:
            await port.close()

    def call_when_free(self, callback: Callable[[], None]) -> asyncio.Handle:
        """Call back when the silence after the last frame is over, as far as is known now."""
        if (port := self._port) is None or not port.is_open:
            return self._loop.call_soon(callback)
        silence = self._last_silence + self.settings.pause
        return port.call_at(self._silent_from(port) + silence, callback)

    async def send(self, frame: bytes, silence: float, hold: float = 0) -> None:
        """Send a frame that gets no reply, and keep the line free for `hold` after it."""
        await self._transmit(frame, silence)
        self.echo.note_unanswered(frame)
        self.unanswered_until = self._busy_until
        self._busy_until += hold

    async def exchange[T](self, request: Request[T], silence: float, patience: float) -> T:
        """Send a request and return its answer. `patience` comes on top of the wire time."""
        port = await self._transmit(request.frame, silence)
        reply_time = request.reply_size * self.settings.character_time
        self.deadline = self._busy_until + reply_time + request.think_time + patience
        answered, failure, self.reply = False, None, b""
        try:
            answer = await self._receive(port, request)
            answered = True
        except RefusalError as refusal:
            answered, failure = True, refusal.key
            raise
        except LineError as error:
            error.sent, failure = True, error.key
            raise
        except asyncio.CancelledError:
            # The reply may be on its way, and the next request must not run into it.
            self._busy_until += reply_time + PIECE_GAP
            raise
        finally:
            if answered:
                self._busy_until = port.received_at
            data = self._take(port, request if answered else None)
            self.echo.learn(request, data, answered=answered)
            if answered or failure:
                self._note_exchange(port, request, self.reply, failure)
        return answer

    async def collect(self, request: Request[Any], silence: float, patience: float) -> bytes:
        """Send a request, and give all that comes back within the time-out, without the echo."""
        port = await self._transmit(request.frame, silence)
        reply_time = request.reply_size * self.settings.character_time
        self.deadline = self._busy_until + reply_time + patience
        await self._wait_until(port, self.deadline)
        data = self._take_unreported(port)
        reply = self._reply_in(request, data)
        self.echo.learn(request, data, answered=False)
        if self._recorder and reply:
            # The last of these bytes need not be the reply's, so its delay is not known.
            self._recorder.note_exchange(request, reply, 0, None)
        return b"" if is_gateway_silence(reply) else reply

    async def listen(self, until: float) -> None:
        """Send nothing before that time, and pass what has arrived to the listener."""
        port = self._open_port()
        await self._wait_until(port, until)
        if port.received:
            await self.drain(0)

    async def drain(self, silence: float) -> bytes:
        """Discard what arrives until the line has been silent for so long.

        Gives those bytes, unless they can be our own echo.
        """
        port = self._open_port()
        give_up = max(self._loop.time(), self._busy_until) + silence + _NOISE_PATIENCE
        while True:
            if port.received and not self.echo.is_ours(bytes(port.received)):
                silence = max(silence, PIECE_GAP)
            now = self._loop.time()
            if now >= (quiet_at := self._silent_from(port) + silence):
                data = self._take(port)
                return b"" if self.echo.is_ours(data) else data
            if now >= give_up:
                raise GarbledReplyError(self._take(port))
            await port.wait(min(quiet_at, give_up))

    def has_sent(self, frame: bytes) -> bool:
        """Tell whether the frame may be the echo of one of our latest."""
        return any(traced.direction == "sent" and frame in traced.data for traced in self.trace)

    def _open_port(self) -> Port:
        if self._port is None:
            raise PortError("port_lost", port=self._label)
        return self._port

    def _silent_from(self, port: Port) -> float:
        return max(self._busy_until, port.received_at)

    async def _wait_until(self, port: Port, until: float) -> None:
        while self._loop.time() < until:
            await port.wait(until)

    async def _transmit(self, frame: bytes, silence: float) -> Port:
        await self.drain(max(silence, self._last_silence) + self.settings.pause)
        port = self._open_port()
        port.write(frame)
        self._last_silence = silence
        self.sent_at = self._loop.time()
        self._busy_until = self.sent_at + len(frame) * self.settings.character_time
        self._record("sent", frame)
        return port

    async def _receive[T](self, port: Port, request: Request[T]) -> T:
        most_bytes = len(request.frame) + request.reply_size + _SPARE_BYTES
        gap = max(PIECE_GAP, self.settings.latency)
        until = self.deadline
        reply = b""
        while self._loop.time() < until:
            await port.wait(until)
            reply = self.reply = self._reply_in(request, bytes(port.received))
            if not reply.strip(TURNAROUND):
                continue
            try:
                return request.parse(reply)
            except ReplyPendingError:
                # A reply that is still arriving is waited for, but endless junk is not.
                if len(port.received) <= most_bytes:
                    until = max(self.deadline, port.received_at + gap)
            except GarbledReplyError:
                until = min(max(until, self.deadline), port.received_at + PIECE_GAP)
        self.deadline = max(self.deadline, until)
        if not reply.strip(TURNAROUND) or is_gateway_silence(reply):
            raise NoReplyError
        if _is_seven_bit_reply(request, reply):
            raise GarbledReplyError(reply, "wrong_framing")
        raise GarbledReplyError(reply)

    def _reply_in(self, request: Request[Any], data: bytes) -> bytes:
        return self.telnet.restore(request, self.echo.reply_part(request, data), self.sent_at)

    def _take(self, port: Port, answers: Request[Any] | None = None) -> bytes:
        data = self._take_unreported(port)
        if data:
            self._listener(data, port.received_at, answers)
        return data

    def _take_unreported(self, port: Port) -> bytes:
        data = bytes(port.received)
        if data:
            port.received.clear()
            self._record("received", data)
            self.telnet.hear(data)
        return data

    def _note_exchange(
        self, port: Port, request: Request[Any], reply: bytes, failure: str | None
    ) -> None:
        ended_at = port.received_at if reply else self._loop.time()
        wire_time = (len(request.frame) + len(reply)) * self.settings.character_time
        delay = max(0, ended_at - self.sent_at - wire_time)
        if self._recorder:
            self._recorder.note_exchange(request, reply, delay, failure)

    def _record(self, direction: str, data: bytes) -> None:
        self.trace.append(frame := TracedFrame(time.time(), direction, data[:_TRACED_BYTES]))
        if self._recorder:
            self._recorder.note_frame(frame)
        if _FRAME_LOGGER.isEnabledFor(logging.DEBUG):
            _FRAME_LOGGER.debug("%s %s %s", self._label, direction, data.hex(" ").upper())


def _is_seven_bit_reply[T](request: Request[T], reply: bytes) -> bool:
    """Tell whether the reply is sound once bit 7 is taken for its parity."""
    has_one_parity = len({byte.bit_count() % 2 for byte in reply.strip(TURNAROUND)}) == 1
    return has_one_parity and request.is_answered_by(bytes(byte & 0x7F for byte in reply))
