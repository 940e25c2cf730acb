"""Finds whole frames of any protocol in bytes, whoever sent them and whatever they answer."""

from collections.abc import Iterator
import re

from tmodbus.utils.crc import validate_crc16

from .base import sum_check
from .rkc import block_check

_HIKARI = re.compile(rb"[\x02\x05]([0-9A-F]{4}(?:[0-9A-F]*|[ -~]*\x03))([0-9A-F]{2})\r")
_SHINKO = re.compile(rb"(?:[\x06\x15]|\x02(?=. ))([\x20-\x7f]+)([0-9A-F]{2})\x03")
_SMDF = re.compile(rb"\x02([A-Z]{2}[\x20-\xff]{5,})([0-9A-F]{2})\x03")
_RKC = re.compile(rb"\x02([A-Z][A-Za-z0-9][ -~]{1,250}\x03)(.)", re.DOTALL)
_MODBUS_ASCII = re.compile(rb":((?:[0-9A-F]{2}){4,})\r\n")
# An address, then a common function or an exception to one.
_RTU_START = re.compile(
    rb"[\x01-\xf7](?=[\x01-\x06\x08\x0f\x10\x2b]|[\x81-\x86\x88\x8f\x90\xab][\x01-\x12])"
)


def sound_frames(data: bytes) -> list[bytes]:
    """Give the requests and replies whose checksums hold, in their order."""
    frames, end = [], 0
    for start, stop in sorted((*_text_frames(data), *_rtu_frames(data))):
        if start >= end:
            frames.append(data[start:stop])
            end = stop
    return frames


def _text_frames(data: bytes) -> Iterator[tuple[int, int]]:
    for pattern in (_HIKARI, _SMDF):
        yield from (m.span() for m in pattern.finditer(data) if sum_check(m[1]) == m[2])
    yield from (m.span() for m in _RKC.finditer(data) if block_check(m[1]) == m[2])
    for match in _SHINKO.finditer(data):
        if not (sum(match[1]) + int(match[2], 16)) & 0xFF:
            yield match.span()
    for match in _MODBUS_ASCII.finditer(data):
        if not sum(bytes.fromhex(match[1].decode())) & 0xFF:
            yield match.span()


def _rtu_frames(data: bytes) -> Iterator[tuple[int, int]]:
    for match in _RTU_START.finditer(data):
        start = match.start()
        for length in _rtu_lengths(data[start : start + 10].ljust(10, b"\0")):
            if start + length <= len(data) and validate_crc16(data[start : start + length]):
                yield start, start + length
                break


def _rtu_lengths(head: bytes) -> tuple[int, ...]:
    """Give the lengths that a reply and a request with this beginning have."""
    match head[1]:
        case 1 | 2 | 3 | 4:
            return 5 + head[2], 8
        case 5 | 6 | 8:
            return (8,)
        case 0x0F | 0x10:
            return 8, 9 + head[6]
        case 0x2B:
            return 12 + head[9], 7
    return (5,)
