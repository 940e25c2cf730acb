"""A serial server whose client chooses the speed and framing (RFC 2217), on loopback."""

from dataclasses import replace
import re

from simulator.line import Line
from simulator.uart import resample

from .tcp import Client, TcpServer

_IAC = b"\xff"
_WILL, _WONT, _DO, _DONT = 251, 252, 253, 254
_BINARY, _SUPPRESS_GO_AHEAD, _COM_PORT = 0, 3, 44
_SET_BAUDRATE, _SET_DATASIZE, _SET_PARITY, _SET_STOPSIZE = 1, 2, 3, 4
_SET_CONTROL = 5
_PIN_CONTROLS = {8: ("dtr", True), 9: ("dtr", False), 11: ("rts", True), 12: ("rts", False)}
_REPLY_OFFSET = 100
_PARITIES = "NOEMS"
_MAX_COMMAND = 256

_TOKEN = re.compile(
    rb"(?P<data>(?:[^\xff]|\xff\xff)+)"
    rb"|\xff(?P<negotiation>[\xfb-\xfe].)"
    rb"|\xff\xfa(?P<subnegotiation>(?:[^\xff]|\xff\xff)*)\xff\xf0"
    rb"|\xff[^\xfa-\xff]",
    re.DOTALL,
)


def _escape(data: bytes) -> bytes:
    return data.replace(_IAC, _IAC * 2)


def _unescape(data: bytes) -> bytes:
    return data.replace(_IAC * 2, _IAC)


class _TelnetClient(Client):
    server: Rfc2217Server

    def __init__(self, server: Rfc2217Server) -> None:
        super().__init__(server)
        self._unparsed = b""
        self._answered: set[tuple[int, int]] = set()

    def to_line(self, data: bytes) -> None:
        if self.server.mute:
            return
        stream, position = self._unparsed + data, 0
        while token := _TOKEN.match(stream, position):
            position = token.end()
            if token["data"]:
                self._transmit(_unescape(token["data"]))
            elif token["negotiation"]:
                self._negotiate(*token["negotiation"])
            elif token["subnegotiation"]:
                self._configure(_unescape(token["subnegotiation"]))
        self._unparsed = stream[position:]
        if len(self._unparsed) > _MAX_COMMAND:
            self.hang_up()

    def from_line(self, data: bytes) -> None:
        if not self.server.mute:
            received = resample(data, self.server.line.uart, self.server.uart, checked=False)
            super().from_line(_escape(received))

    def _transmit(self, data: bytes) -> None:
        host, devices = self.server.uart, self.server.line.uart
        # A 7-bit device that ignores parity errors understands an 8N1 host. That host then
        # gets replies with the parity in bit 7.
        forgiven = (
            (host.baudrate, host.data_bits, host.parity) == (devices.baudrate, 8, "N")
            and devices.data_bits == 7
            and devices.parity != "N"
            and not self.server.strict_parity
        )
        super().to_line(resample(data, host, devices, checked=not forgiven))

    def _negotiate(self, verb: int, option: int) -> None:
        # Answering the same request twice would start an endless exchange (RFC 854).
        if verb in (_WILL, _DO) and (verb, option) not in self._answered:
            self._answered.add((verb, option))
            agree, refuse = (_DO, _DONT) if verb == _WILL else (_WILL, _WONT)
            known = option in (_BINARY, _SUPPRESS_GO_AHEAD, _COM_PORT)
            self.transport.write(_IAC + bytes([agree if known else refuse, option]))

    def _configure(self, request: bytes) -> None:
        if len(request) < 2 or request[0] != _COM_PORT or request[1] >= _REPLY_OFFSET:
            return
        command, payload = request[1], request[2:]
        value, uart = int.from_bytes(payload[:4]), self.server.uart
        if command == _SET_CONTROL and value in _PIN_CONTROLS:
            if not self.server.has_pins:
                return
            pin, level = _PIN_CONTROLS[value]
            self.server.pins[pin] = level
        elif self.server.fixed:
            value = 0
        # A value that can't be set, such as zero, only asks for the present one.
        if command == _SET_BAUDRATE:
            uart = replace(uart, baudrate=value or uart.baudrate)
            payload = uart.baudrate.to_bytes(4)
        elif command == _SET_DATASIZE:
            uart = replace(uart, data_bits=value) if 5 <= value <= 8 else uart
            payload = bytes([uart.data_bits])
        elif command == _SET_PARITY:
            uart = replace(uart, parity=_PARITIES[value - 1]) if 1 <= value <= 5 else uart
            payload = bytes([_PARITIES.index(uart.parity) + 1])
        elif command == _SET_STOPSIZE:
            uart = replace(uart, stop_bits=value) if value in (1, 2) else uart
            payload = bytes([uart.stop_bits])
        self.server.uart = uart
        reply = bytes([_COM_PORT, command + _REPLY_OFFSET]) + payload
        self.transport.write(b"\xff\xfa" + _escape(reply) + b"\xff\xf0")


class Rfc2217Server(TcpServer):
    """`uart` is what the client last set. While `mute`, it accepts sockets and ignores them.

    While `fixed`, it keeps its speed and framing, and says so. `pins` holds DTR and RTS; without
    `has_pins`, requests for them go unanswered.
    """

    scheme = "rfc2217"

    def __init__(self, line: Line, *, mute: bool, strict_parity: bool) -> None:
        super().__init__(line)
        self.uart = line.uart
        self.fixed = False
        self.has_pins = True
        self.pins = {"dtr": False, "rts": False}
        self.mute = mute
        self.strict_parity = strict_parity

    def make_client(self) -> Client:
        """Build the protocol for a new socket."""
        return _TelnetClient(self)


async def serve_rfc2217(
    line: Line, port: int = 0, *, mute: bool = False, strict_parity: bool = False
) -> Rfc2217Server:
    """Serve the line as `rfc2217://`."""
    return await Rfc2217Server(line, mute=mute, strict_parity=strict_parity).listen(port)
