"""The address, delimiters and checksum round a message, for the protocols that have all three."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import lru_cache
import re
from typing import NamedTuple

from .checksums import crc16, hex_sum, lrc
from .wire import ENQ, ETX, STX

_RTU_FUNCTIONS = frozenset({3, 4, 6, 8, 16, 43})
_SHORTEST_RTU_REQUEST = 7

# Every device on a line parses the same frame in turn, so a small cache saves the repeats.
_opened_once = lru_cache(maxsize=8)


class Message(NamedTuple):
    """A request whose checksum holds."""

    address: int
    body: bytes


@dataclass(frozen=True)
class Envelope:
    """How a protocol packs its messages. Without delimiters, silence frames them."""

    delimiters: tuple[bytes, bytes] | None
    broadcast: int
    open: Callable[[bytes], Message | None]
    seal: Callable[[int, bytes], bytes]


@_opened_once
def _open_rtu(frame: bytes) -> Message | None:
    return Message(frame[0], frame[1:-2]) if len(frame) >= 4 and crc16(frame) == 0 else None


def _seal_rtu(address: int, body: bytes) -> bytes:
    message = bytes([address]) + body
    return message + crc16(message).to_bytes(2, "little")


@_opened_once
def _open_ascii(frame: bytes) -> Message | None:
    if not re.fullmatch(rb":(?:[0-9A-F]{2}){3,}\r\n", frame):
        return None
    message = bytes.fromhex(frame[1:-2].decode())
    return Message(message[0], message[1:-1]) if lrc(message) == 0 else None


def _seal_ascii(address: int, body: bytes) -> bytes:
    message = bytes([address]) + body
    return b":%s%02X\r\n" % (message.hex().upper().encode(), lrc(message))


@_opened_once
def _open_hikari(frame: bytes) -> Message | None:
    if not re.fullmatch(rb"\x05[0-9A-F]{10}\r", frame) or hex_sum(frame[1:9]) != frame[9:11]:
        return None
    return Message(int(frame[1:3], 16), frame[3:9])


def _seal_hikari(address: int, body: bytes) -> bytes:
    text = b"%02X" % address + body + ETX
    return STX + text + hex_sum(text) + b"\r"


@_opened_once
def _open_shinko(frame: bytes) -> Message | None:
    text = frame[1:-3]
    if len(text) < 3 or not text.isascii() or frame[-3:-1] != b"%02X" % lrc(text):
        return None
    return Message(text[0] - 0x20, text[1:])


def _seal_shinko(address: int, body: bytes) -> bytes:
    """Seal a body that begins with its ACK or NAK, which goes before the address."""
    text = bytes([address + 0x20]) + body[1:]
    return body[:1] + text + b"%02X" % lrc(text) + ETX


ENVELOPES = {
    "modbus_rtu": Envelope(None, 0, _open_rtu, _seal_rtu),
    "modbus_ascii": Envelope((b":", b"\n"), 0, _open_ascii, _seal_ascii),
    "hikari": Envelope((ENQ, b"\r"), 0xFF, _open_hikari, _seal_hikari),
    "shinko": Envelope((STX, ETX), 95, _open_shinko, _seal_shinko),
}


def count_rtu_requests_run_on(burst: bytes, trailing_host_bytes: int) -> int:
    """Count the RTU requests at the end of a burst that follow other bytes without a silence."""
    if _open_rtu(burst):
        return 0
    count, end = 0, len(burst)
    earliest = max(1, len(burst) - trailing_host_bytes)
    for start in range(end - _SHORTEST_RTU_REQUEST, earliest - 1, -1):
        if burst[start + 1] in _RTU_FUNCTIONS and _open_rtu(burst[start:end]):
            count, end = count + 1, start
    return count
