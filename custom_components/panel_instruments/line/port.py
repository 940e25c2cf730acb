"""Opens a port through serialx, checks that it took its settings, and collects what arrives."""

import asyncio
from collections.abc import Awaitable, Callable
from contextlib import suppress
import errno
import os
import termios
from typing import Self

from serialx import BaseSerialTransport, Parity, StopBits, create_serial_connection
from serialx.common import UnknownUriScheme, UnsupportedSetting

from ..errors import PortError
from .fine_timer import FineTimer
from .settings import BAUDRATES, LineSettings, port_label

_RFC2217_TRANSPORT: type[BaseSerialTransport] | None = None
# If serialx has moved its private names, its own client serves, and other ports are unaffected.
with suppress(ImportError):
    from .rfc2217 import Rfc2217Transport

    _RFC2217_TRANSPORT = Rfc2217Transport

# Well above the longest reply, an SMDF's 2,560 bytes.
BUFFER_LIMIT = 4096
_OPEN_TIMEOUT = 5.0
_CLOSE_TIMEOUT = 1.0
_PIN_TIMEOUT = 0.5
# A timer that is later than this was held up, as by a garbage collection.
_PAUSE = 0.005
_OPEN_FAILURES = {
    errno.ENOENT: "port_not_found",
    errno.ENODEV: "port_not_found",
    errno.ENXIO: "port_not_found",
    errno.ENOTTY: "port_not_found",
    errno.EISDIR: "port_not_found",
    errno.ENOTDIR: "port_not_found",
    errno.EBUSY: "port_in_use",
    errno.EACCES: "port_forbidden",
    errno.EPERM: "port_forbidden",
    errno.EINVAL: "port_settings_refused",
}
_SPEEDS = {getattr(termios, f"B{rate}"): rate for rate in (300, 1200, *BAUDRATES, 115200)}
_DATA_BITS = {termios.CS7: 7, termios.CS8: 8}
# Pseudo-terminals on Linux and macOS. They carry any byte, and always report 8 bits and no parity.
_PSEUDO_TERMINALS = ("/dev/pts/", "/dev/ttys")


class Port(asyncio.Protocol):
    """Collects what arrives, and wakes whoever waits for it."""

    _transport: BaseSerialTransport

    def __init__(self, label: str) -> None:
        """Use `open` instead."""
        self._loop = asyncio.get_running_loop()
        self._label = label
        self._waiter: asyncio.Future[None] | None = None
        self._fine_timer = FineTimer()
        self.is_open = True
        self.received = bytearray()
        self.received_at = self._loop.time()

    @classmethod
    async def open(cls, settings: LineSettings) -> Self:
        """Open the port, or raise PortError with the cause."""
        port = cls(port_label(settings.port))
        bits, parity, stop = tuple(settings.framing)
        is_rfc2217 = settings.port.startswith("rfc2217://")
        try:
            async with asyncio.timeout(_OPEN_TIMEOUT):
                port._transport, _ = await create_serial_connection(
                    port._loop,
                    lambda: port,
                    settings.port,
                    baudrate=settings.baudrate,
                    byte_size=int(bits),
                    parity=Parity(parity),
                    stopbits=StopBits(int(stop)),
                    transport_cls=_RFC2217_TRANSPORT if is_rfc2217 else None,
                )
        # Each backend has errors of its own, and their texts may hold the URL's key.
        except Exception as error:  # noqa: BLE001
            port._fine_timer.close()
            raise PortError(_open_failure(error), port=port._label) from None
        except asyncio.CancelledError:
            port._fine_timer.close()
            raise
        try:
            await port._finish_opening(settings)
        except BaseException:
            await port.close()
            raise
        port.received_at = port._loop.time()
        return port

    async def close(self) -> None:
        """Close at once. A graceful close can hang on a mute server."""
        self.connection_lost(None)
        self._transport.abort()
        with suppress(TimeoutError):
            async with asyncio.timeout(_CLOSE_TIMEOUT):
                await asyncio.shield(self._transport.wait_closed())

    def write(self, frame: bytes) -> None:
        """Hand over a frame in one piece: an RTU device drops one with a gap in it."""
        self._require_open()
        try:
            self._transport.write(frame)
        except Exception:  # noqa: BLE001
            self.connection_lost(None)
            self._transport.abort()
            self._require_open()

    async def wait(self, until: float) -> None:
        """Return when more bytes have arrived, or at `until` on the loop's clock."""
        timer: asyncio.TimerHandle

        def time_out() -> None:
            nonlocal timer
            if self._loop.time() > until + _PAUSE:
                # The process stood still, so a reply may be waiting. Time out in the loop's next
                # pass, which reads the sockets before it runs timers.
                timer = self._loop.call_at(until, self._wake)
            else:
                self._wake()

        self._require_open()
        self._waiter = self._loop.create_future()
        timer = self.call_at(until, time_out)
        try:
            await self._waiter
        finally:
            timer.cancel()

    def call_at(self, when: float, callback: Callable[[], None]) -> asyncio.TimerHandle:
        """Schedule a call, more exactly than the loop would."""
        self._fine_timer.wake_at(when)
        return self._loop.call_at(when, callback)

    def data_received(self, data: bytes) -> None:
        """Keep the newest bytes."""
        self.received += data
        del self.received[:-BUFFER_LIMIT]
        self.received_at = self._loop.time()
        self._wake()

    def connection_lost(self, exc: Exception | None) -> None:
        """Note that serialx has closed the descriptor."""
        self.is_open = False
        self._fine_timer.close()
        self._wake()

    async def _finish_opening(self, settings: LineSettings) -> None:
        if settings.is_local:
            descriptor = self._transport.serial.fileno()
            if not await self._loop.run_in_executor(None, _uart_has_taken, descriptor, settings):
                raise PortError("port_settings_refused", port=self._label)
        elif settings.sets_speed:
            # An SMDF's cable wires both, and serialx raises them only on local ports.
            await self._raise_pin(lambda level: self._transport.set_modem_pins(dtr=level))
            await self._raise_pin(lambda level: self._transport.set_modem_pins(rts=level))

    @staticmethod
    async def _raise_pin(set_level: Callable[[bool], Awaitable[None]]) -> None:
        """Raise a modem pin if the port has it. Each backend refuses with an error of its own."""
        with suppress(Exception):
            async with asyncio.timeout(_PIN_TIMEOUT):
                try:
                    await set_level(True)
                except Exception:  # noqa: BLE001
                    # ESPHome sets all pins at once, and would refuse the next one with this.
                    await set_level(False)

    def _require_open(self) -> None:
        if not self.is_open:
            raise PortError("port_lost", port=self._label)

    def _wake(self) -> None:
        if self._waiter is not None and not self._waiter.done():
            self._waiter.set_result(None)


def _open_failure(error: Exception) -> str:
    if isinstance(error, UnsupportedSetting):
        return "port_settings_refused"
    if isinstance(error, UnknownUriScheme | ValueError):
        return "port_not_found"
    number = error.errno if isinstance(error, OSError) else None
    return _OPEN_FAILURES.get(number or 0, "port_unreachable")


def _uart_has_taken(descriptor: int, settings: LineSettings) -> bool:
    """Read the speed and framing back, if possible: a UART may silently keep its old ones."""
    try:
        if os.ttyname(descriptor).startswith(_PSEUDO_TERMINALS):
            return True
        _, _, flags, _, _, speed, _ = termios.tcgetattr(descriptor)
    except OSError, termios.error:
        return True
    parity = "N" if not flags & termios.PARENB else "O" if flags & termios.PARODD else "E"
    stop_bits = 2 if flags & termios.CSTOPB else 1
    framing = f"{_DATA_BITS.get(flags & termios.CSIZE)}{parity}{stop_bits}"
    # A driver reports a speed that it can only come close to with a code that isn't listed.
    return framing == settings.framing and _SPEEDS.get(speed) in (settings.baudrate, None)
