"""Modbus in RTU and ASCII framing, around the PDUs of tmodbus. Words are signed."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace
import re
import struct

from tmodbus.exceptions import TModbusError
from tmodbus.pdu import (
    BaseClientPDU,
    ReadCoilsPDU,
    ReadDeviceIdentificationPDU,
    ReadDiscreteInputsPDU,
    ReadHoldingRegistersPDU,
    ReadInputRegistersPDU,
    WriteMultipleRegistersPDU,
    WriteSingleRegisterPDU,
)
from tmodbus.utils.crc import calculate_crc16, validate_crc16
from tmodbus.utils.lrc import calculate_lrc

from ..errors import GarbledReplyError, RefusalError
from .base import (
    TURNAROUND,
    ReplyPendingError,
    Request,
    hex_value,
    own_frame,
    require,
    signed,
    unsigned,
)

ALL_ADDRESSES = 0
VENDOR, PRODUCT, VERSION = range(3)

_ASCII_FRAMES = re.compile(rb":([^:\n]*)\n")
_EXCEPTION = 0x80
_IDENTIFICATION = 0x2B
_IDENTIFICATION_SIZE = 64
_REFUSALS = {
    0x01: "no_such_function",
    0x02: "no_such_item",
    0x03: "value_refused",
    0x06: "busy",
    0x11: "not_now",
    0x12: "keypad_in_use",
}
# A busy device has dropped the request. One that acknowledges may be working on it.
_ACKNOWLEDGE, _BUSY = 0x05, 0x06
_BUSY_PAUSE = 0.2
# A gateway sends these in place of a device that it can't reach, or that is silent.
_GATEWAY_CODES = (0x0A, 0x0B)
_GATEWAY_EXCEPTIONS = re.compile(
    rb"(?P<rtu>.[\x81-\xff][\x0a\x0b]..)|:[0-9A-F]{2}[89A-F][0-9A-F]0[AB][0-9A-F]{2}\r\n", re.DOTALL
)
_WRITE_FUNCTIONS = (6, 16)
# A transaction ID and the protocol ID. On a raw line, F8H is an address that no device has.
_TCP_HEADER = bytes.fromhex("F8F9 0000")


@dataclass(frozen=True, slots=True)
class Modbus:
    """Builds the requests for one address."""

    address: int
    ascii: bool = False

    def read_holding(self, start: int, count: int) -> Request[list[int]]:
        """Read holding registers (function 3)."""
        return self._read(ReadHoldingRegistersPDU(start, count), count)

    def read_input(self, start: int, count: int) -> Request[list[int]]:
        """Read input registers (function 4)."""
        return self._read(ReadInputRegistersPDU(start, count), count)

    def read_coils(self, start: int, count: int) -> Request[list[bool]]:
        """Read coils (function 1)."""
        return self._read_bits(ReadCoilsPDU(start, count), count)

    def read_discrete_inputs(self, start: int, count: int) -> Request[list[bool]]:
        """Read discrete inputs (function 2)."""
        return self._read_bits(ReadDiscreteInputsPDU(start, count), count)

    def write(self, register: int, value: int) -> Request[int]:
        """Write one register (function 6)."""
        pdu = WriteSingleRegisterPDU(register, unsigned(value))
        return self._request(
            pdu.encode_request(), lambda reply: signed(pdu.decode_response(reply)), 5, mirrored=True
        )

    def write_many(self, start: int, values: Sequence[int]) -> Request[int]:
        """Write a run of registers (function 16)."""
        pdu = WriteMultipleRegistersPDU(start, [unsigned(value) for value in values])
        return self._request(pdu.encode_request(), pdu.decode_response, 5)

    def loop_back(self, words: Sequence[int]) -> Request[bool]:
        """Have the instrument repeat the words (function 8)."""
        require(1 <= len(words) <= 100, "one to a hundred words")
        pdu = struct.pack(f">BH{len(words)}H", 8, 0, *words)

        def decode(reply: bytes) -> bool:
            require(reply == pdu, "not repeated")
            return True

        return self._request(pdu, decode, len(pdu), mirrored=True)

    def identify(self, object_id: int) -> Request[str]:
        """Ask for VENDOR, PRODUCT or VERSION (function 43)."""
        pdu = ReadDeviceIdentificationPDU(4, object_id)

        def decode(reply: bytes) -> str:
            objects = pdu.decode_response(reply).objects
            require(object_id in objects, "another object")
            text = objects[object_id].decode("ascii", "replace")
            return "".join(filter(str.isprintable, text)).strip()

        return self._request(pdu.encode_request(), decode, _IDENTIFICATION_SIZE)

    def _read(self, pdu: BaseClientPDU[list[int]], count: int) -> Request[list[int]]:
        def decode(reply: bytes) -> list[int]:
            return [signed(word) for word in pdu.decode_response(reply)]

        return replace(self._request(pdu.encode_request(), decode, 2 + 2 * count), numbers=tuple)

    def _read_bits(self, pdu: BaseClientPDU[list[bool]], count: int) -> Request[list[bool]]:
        return self._request(pdu.encode_request(), pdu.decode_response, 2 + (count + 7) // 8)

    def _request[T](
        self, pdu: bytes, decode: Callable[[bytes], T], size: int, *, mirrored: bool = False
    ) -> Request[T]:
        require(0 <= self.address <= 247, "no such address")
        message = bytes([self.address]) + pdu
        writes = pdu[0] in _WRITE_FUNCTIONS

        def parse(data: bytes) -> T:
            reply = _find_ascii(data, message) if self.ascii else _find_rtu(data, message, size)
            if reply[0] & _EXCEPTION:
                raise _exception(reply[1], writes=writes)
            try:
                return decode(reply)
            except (TModbusError, ValueError, struct.error) as error:
                raise GarbledReplyError(data) from error

        if self.ascii:
            text = (message + bytes([calculate_lrc(message)])).hex().upper().encode()
            return Request(b":" + text + b"\r\n", parse, 2 * size + 7, mirrored, writes=writes)
        return Request(message + calculate_crc16(message), parse, size + 3, mirrored, writes=writes)


def tcp_probe(unit: int) -> Request[bool]:
    """Build a Modbus TCP read. Any Modbus TCP reply answers it, even an exception."""
    frame = _TCP_HEADER + struct.pack(">HBBHH", 6, unit, 4, 0, 1)

    def parse(data: bytes) -> bool:
        # Only the request's echo has a length of 6.
        if not re.search(re.escape(_TCP_HEADER) + rb"\x00[^\x06]..", data, re.DOTALL):
            raise ReplyPendingError
        return True

    return Request(frame, parse, 11)


def is_gateway_silence(data: bytes) -> bool:
    """Tell whether the bytes only say that a gateway got no reply."""
    found = [m for m in _GATEWAY_EXCEPTIONS.finditer(data) if not m["rtu"] or validate_crc16(m[0])]
    return bool(found) and len(data.strip(TURNAROUND)) <= sum(len(match[0]) for match in found)


def _exception(code: int, *, writes: bool) -> Exception:
    if code in _GATEWAY_CODES:
        return ReplyPendingError()
    may_repeat = code == _BUSY or (code == _ACKNOWLEDGE and not writes)
    return RefusalError(
        _REFUSALS.get(code, "unknown_refusal"),
        code,
        retry_after=_BUSY_PAUSE if may_repeat else None,
    )


def _find_ascii(data: bytes, request: bytes) -> bytes:
    def check(match: re.Match[bytes]) -> bytes | None:
        digits, end = match[1][:-1], match[1][-1:]
        require(end == b"\r" and len(digits) >= 8 and len(digits) % 2 == 0, "length")
        message = hex_value(digits).to_bytes(len(digits) // 2)
        require(calculate_lrc(message[:-1]) == message[-1], "LRC")
        if message[0] != request[0] or message[1] & ~_EXCEPTION != request[1]:
            return None
        require(message[1] == request[1] or len(message) == 4, "a refusal has one code")
        return message[1:-1]

    return own_frame(data, _ASCII_FRAMES, check)


def _find_rtu(data: bytes, request: bytes, size: int) -> bytes:
    """Find the reply by its length and CRC: silences don't survive USB or a network."""
    function = request[1]
    damaged = False
    start = -1
    while (start := data.find(request[0], start + 1)) >= 0 and start + 1 < len(data):
        if data[start + 1] == function | _EXCEPTION:
            length = 5
        elif data[start + 1] != function:
            continue
        elif function == _IDENTIFICATION:
            # One object: nine bytes, the length of its text, the text and the CRC.
            length = 12 + sum(data[start + 9 : start + 10])
        else:
            length = size + 3
        frame = data[start : start + length]
        if len(frame) < length:
            # Looking further could take this reply's data for a frame of its own.
            raise ReplyPendingError
        if validate_crc16(frame):
            return frame[1:-2]
        damaged = True
    raise GarbledReplyError(data) if damaged else ReplyPendingError
