"""A serial adapter, so that a master at the other end of a cable can poll the simulator."""

import asyncio
from importlib import import_module
from typing import cast

from simulator.clock import Timer, now
from simulator.line import Line

# USB adapters hand bytes over in batches up to 16 ms apart, which would split an RTU request.
_BATCH_PAUSE = 0.02
_MAX_BATCH = 4096


class AdapterServer(asyncio.Protocol):
    """Bytes take their time on the real cable, so the simulated line adds none."""

    _transport: asyncio.Transport

    def __init__(self, line: Line, device: str) -> None:
        self.url = device
        self._line = line
        self._received = b""
        self._pause = Timer()
        self.opened = asyncio.Event()
        self._closed = asyncio.Event()

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        """Join the line."""
        self._transport = cast("asyncio.Transport", transport)
        self._host = self._line.connect(self._transport.write)
        self._line.byte_time = 0.0
        self.opened.set()

    def data_received(self, data: bytes) -> None:
        """Gather bytes until they pause."""
        self._received = (self._received + data)[-_MAX_BATCH:]
        self._pause.set(now() + _BATCH_PAUSE, self._forward)

    def connection_lost(self, exc: Exception | None) -> None:
        """Leave the line."""
        self._pause.cancel()
        self._host.close()
        self._line.byte_time = self._line.uart.character_time
        self._closed.set()

    async def close(self) -> None:
        """Release the adapter."""
        if not self._transport.is_closing():
            self._transport.abort()
        await self._closed.wait()

    def _forward(self) -> None:
        self._host.write(self._received)
        self._received = b""


async def serve_port(line: Line, device: str) -> AdapterServer:
    """Serve the line on a serial adapter. This alone needs pyserial-asyncio."""
    server = AdapterServer(line, device)
    await import_module("serial_asyncio").create_serial_connection(
        asyncio.get_running_loop(),
        lambda: server,
        device,
        baudrate=line.baudrate,
        bytesize=line.uart.data_bits,
        parity=line.uart.parity,
        stopbits=line.uart.stop_bits,
    )
    await server.opened.wait()
    return server
