"""Modbus in RTU and ASCII framing, around the PDUs of tmodbus. Words are signed."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass
import re
import struct

from tmodbus.exceptions import TModbusError
from tmodbus.pdu import (
    BaseClientPDU,
    ReadDeviceIdentificationPDU,
    ReadHoldingRegistersPDU,
    ReadInputRegistersPDU,
    WriteMultipleRegistersPDU,
    WriteSingleRegisterPDU,
)
from tmodbus.utils.crc import calculate_crc16, validate_crc16
from tmodbus.utils.lrc import calculate_lrc

from ..errors import GarbledReplyError, RefusalError
from .base import ReplyPendingError, Request, hex_value, own_frame, require, signed, unsigned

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
    0x11: "not_now",
    0x12: "keypad_in_use",
}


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

        return self._request(pdu.encode_request(), decode, 2 + 2 * count)

    def _request[T](
        self, pdu: bytes, decode: Callable[[bytes], T], size: int, *, mirrored: bool = False
    ) -> Request[T]:
        require(0 <= self.address <= 247, "no such address")
        message = bytes([self.address]) + pdu

        def parse(data: bytes) -> T:
            reply = _find_ascii(data, message) if self.ascii else _find_rtu(data, message, size)
            if reply[0] & _EXCEPTION:
                raise RefusalError(_REFUSALS.get(reply[1], "unknown_refusal"), reply[1])
            try:
                return decode(reply)
            except (TModbusError, ValueError, struct.error) as error:
                raise GarbledReplyError(data) from error

        if self.ascii:
            text = (message + bytes([calculate_lrc(message)])).hex().upper().encode()
            return Request(b":" + text + b"\r\n", parse, 2 * size + 7, mirrored)
        return Request(message + calculate_crc16(message), parse, size + 3, mirrored)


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
