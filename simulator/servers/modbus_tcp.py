"""A serial server in its gateway mode: Modbus TCP on the socket, Modbus RTU on the line."""

import struct

from simulator.clock import Timer, now
from simulator.envelopes import ENVELOPES
from simulator.line import Line

from .tcp import Client, TcpServer

# Transaction ID, protocol ID, length, unit.
_HEADER = struct.Struct(">HHHB")
_RTU = ENVELOPES["modbus_rtu"]
_TARGET_SILENT = 0x0B


class _GatewayClient(Client):
    server: ModbusTcpServer

    def __init__(self, server: ModbusTcpServer) -> None:
        super().__init__(server)
        # The transaction ID and unit of the request that is on the line.
        self._pending: tuple[int, int] | None = None
        self._reply = b""
        self._timeout = Timer()

    def to_line(self, data: bytes) -> None:
        if len(data) > _HEADER.size:
            transaction, protocol, length, unit = _HEADER.unpack_from(data)
            pdu = data[_HEADER.size :]
            if protocol == 0 and length == 1 + len(pdu):
                self._pending, self._reply = (transaction, unit), b""
                if (patience := self.server.patience) is not None:
                    silent = bytes([pdu[0] | 0x80, _TARGET_SILENT])
                    self._timeout.set(now() + patience, self._answer, silent)
                super().to_line(_RTU.seal(unit, pdu))
                return
        if self.server.hangs_up:
            self.hang_up()

    def from_line(self, data: bytes) -> None:
        if self._pending:
            self._reply += data
            if message := _RTU.open(self._reply):
                self._answer(message.body)

    def connection_lost(self, exc: Exception | None) -> None:
        self._timeout.cancel()
        super().connection_lost(exc)

    def _answer(self, pdu: bytes) -> None:
        self._timeout.cancel()
        if self._pending:
            (transaction, unit), self._pending = self._pending, None
            super().from_line(_HEADER.pack(transaction, 0, 1 + len(pdu), unit) + pdu)


class ModbusTcpServer(TcpServer):
    """Drops what isn't Modbus TCP, and closes the socket too if it `hangs_up`.

    A silent unit gets exception 0B after `patience` seconds, or no answer if that is None.
    """

    def __init__(self, line: Line, *, patience: float | None, hangs_up: bool) -> None:
        super().__init__(line)
        self.patience = patience
        self.hangs_up = hangs_up

    def make_client(self) -> Client:
        """Build the protocol for a new socket."""
        return _GatewayClient(self)


async def serve_modbus_tcp(
    line: Line, port: int = 0, *, patience: float | None = 1.0, hangs_up: bool = False
) -> ModbusTcpServer:
    """Serve the line as a Modbus TCP gateway, at a `socket://` URL."""
    return await ModbusTcpServer(line, patience=patience, hangs_up=hangs_up).listen(port)
