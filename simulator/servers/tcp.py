"""A serial server that passes raw bytes over TCP, on loopback."""

import asyncio
from typing import Self, cast

from simulator.clock import Timer, now
from simulator.line import Line

LOOPBACK = "127.0.0.1"


class Client(asyncio.Protocol):
    """One accepted socket."""

    transport: asyncio.Transport

    def __init__(self, server: TcpServer) -> None:
        self.server = server
        self._idle = Timer()

    def connection_made(self, transport: asyncio.BaseTransport) -> None:
        """Ask the server for the line."""
        self.transport = cast("asyncio.Transport", transport)
        self._note_activity()
        self.server.admit(self)

    def data_received(self, data: bytes) -> None:
        """Pass bytes to the line, unless this socket is frozen."""
        if self in self.server.active:
            self._note_activity()
            self.to_line(data)

    def eof_received(self) -> None:
        """Free the line at once, for a client that reconnects straight away."""
        self.server.active.discard(self)

    def connection_lost(self, exc: Exception | None) -> None:
        """Leave nothing behind."""
        self._idle.cancel()
        self.server.active.discard(self)

    def to_line(self, data: bytes) -> None:
        """Handle bytes from the socket."""
        self.server.host.write(data)

    def from_line(self, data: bytes) -> None:
        """Handle bytes from the line."""
        self._note_activity()
        self.transport.write(data)

    def hang_up(self) -> None:
        """Close the socket from the server's side, unless it is frozen."""
        if self in self.server.active:
            self.server.active.remove(self)
            self.transport.close()

    def _note_activity(self) -> None:
        if self.server.idle_timeout is not None:
            self._idle.set(now() + self.server.idle_timeout, self.hang_up)


class TcpServer:
    """Every active client writes to the line and hears it."""

    scheme = "socket"
    _listener: asyncio.Server

    def __init__(
        self, line: Line, *, single_client: bool = False, idle_timeout: float | None = None
    ) -> None:
        self.line = line
        self.single_client = single_client
        self.idle_timeout = idle_timeout
        self.port = 0
        self.connections = 0
        self.max_concurrent = 0
        self.active: set[Client] = set()
        self.host = line.connect(self._to_clients)

    @property
    def url(self) -> str:
        """What a user types as the port."""
        return f"{self.scheme}://{LOOPBACK}:{self.port}"

    async def listen(self, port: int) -> Self:
        """Start accepting clients; port 0 takes a free one."""
        loop = asyncio.get_running_loop()
        try:
            self._listener = await loop.create_server(self.make_client, LOOPBACK, port)
        except BaseException:
            self.host.close()
            raise
        self.port = self._listener.sockets[0].getsockname()[1]
        return self

    def make_client(self) -> Client:
        """Build the protocol for a new socket."""
        return Client(self)

    def admit(self, client: Client) -> None:
        """Count a new client, and turn it away if the line is taken."""
        self.active.add(client)
        self.connections += 1
        self.max_concurrent = max(self.max_concurrent, len(self.active))
        if not self._listener.is_serving() or (self.single_client and len(self.active) > 1):
            client.hang_up()

    def drop_clients(self) -> None:
        """Close every active socket."""
        for client in list(self.active):
            client.hang_up()

    def freeze_clients(self) -> None:
        """Forget the sockets without closing them, as a reboot does."""
        self.active.clear()

    async def close(self) -> None:
        """Stop listening and close every socket."""
        self.active.clear()
        self.host.close()
        self._listener.close()
        self._listener.abort_clients()
        await self._listener.wait_closed()

    def _to_clients(self, data: bytes) -> None:
        for client in list(self.active):
            client.from_line(data)


async def serve_tcp(
    line: Line, port: int = 0, *, single_client: bool = False, idle_timeout: float | None = None
) -> TcpServer:
    """Serve the line as `socket://`."""
    server = TcpServer(line, single_client=single_client, idle_timeout=idle_timeout)
    return await server.listen(port)
