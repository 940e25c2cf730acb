"""Shinko's standard protocol: one signed word a request."""

from collections.abc import Callable
from dataclasses import replace
import re

from ..errors import RefusalError
from .base import ETX, NAK, STX, Request, hex_value, own_frame, require, signed, unsigned

ADDRESSES = range(95)
ALL_ADDRESSES = 95

_FRAMES = re.compile(rb"([\x06\x15])([^\x06\x15\x03]*)\x03")
_REFUSALS = {1: "no_such_item", 3: "value_refused", 4: "not_now", 5: "keypad_in_use"}


def read(address: int, item: int) -> Request[list[int]]:
    """Ask for one item."""
    require(address in ADDRESSES, "no such address")
    header = b"  " + _word(item)

    def content(data: bytes) -> list[int] | None:
        if not data.startswith(header):
            return None
        require(len(data) == len(header) + 4, "length")
        return [signed(hex_value(data[-4:]))]

    return _request(address, header, content, reply_size=15)


def write(address: int, item: int, value: int) -> Request[bool]:
    """Write one item. At ALL_ADDRESSES there is no reply."""
    require(address in ADDRESSES or address == ALL_ADDRESSES, "no such address")
    text = b" P" + _word(item) + _word(unsigned(value))
    request = _request(address, text, lambda data: None if data else True, reply_size=6)
    return replace(request, writes=True)


def _word(word: int) -> bytes:
    require(0 <= word <= 0xFFFF, "not a word")
    return b"%04X" % word


def _checksum(body: bytes) -> bytes:
    return b"%02X" % (-sum(body) & 0xFF)


def _request[T](
    address: int, text: bytes, content: Callable[[bytes], T | None], reply_size: int
) -> Request[T]:
    sender = bytes([address + 0x20])

    def check(match: re.Match[bytes]) -> T | None:
        body, checksum = match[2][:-2], match[2][-2:]
        require(body and checksum == _checksum(body) and min(body) >= 0x20, "checksum")
        if body[:1] != sender:
            return None
        if match[1] == NAK:
            require(len(body) == 2, "length")
            code = hex_value(body[1:])
            raise RefusalError(_REFUSALS.get(code, "unknown_refusal"), code)
        return content(body[1:])

    frame = STX + sender + text + _checksum(sender + text) + ETX
    return Request(frame, lambda data: own_frame(data, _FRAMES, check), reply_size)
