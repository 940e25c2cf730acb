"""The ASCII protocol of the Hikari LIG-2A."""

from collections.abc import Callable
from dataclasses import replace
import re

from ..errors import GarbledReplyError
from .base import CR, ENQ, Request, hex_value, own_frame, require, sum_check

STATIONS = range(1, 129)
ALL_STATIONS = 0xFF

_PRESENT, _MAXIMA, _CLEAR_MAXIMA, _BATCH, _CONTACTS, _RESET = range(0x21, 0x27)
_FRAMES = re.compile(rb"\x02([^\x02\r]*)\r")
_ENVELOPE_SIZE = 9
_PRINTABLE = re.compile(rb"[ -~]*")
_HEX = re.compile(rb"[0-9A-F]+")

# A field that is no number is None, so that it doesn't take the others with it.
type Values = tuple[int | None, ...]
type _Point = Callable[[bytes], Values]


def _current(field: bytes) -> Values:
    return (int(field) if field.isdigit() else None,)


def _mask(field: bytes) -> Values:
    return (hex_value(field) if _HEX.fullmatch(field) else None,)


def _faults_and_contacts(field: bytes) -> Values:
    return _mask(field[:2]) + _mask(field[2:])


def read_present(station: int, start: int = 1, count: int = 3) -> Request[Values]:
    """Ask for Igr, Io and the fault mask, or a run of them."""
    return _read_run(station, _PRESENT, (_current, _current, _mask), start, count)


def read_maxima(station: int, start: int = 1, count: int = 2) -> Request[Values]:
    """Ask for the maxima of Igr and Io, or one of them."""
    return _read_run(station, _MAXIMA, (_current, _current), start, count)


def read_batch(station: int, start: int = 1, count: int = 5) -> Request[Values]:
    """Ask for Igr, its maximum, Io, its maximum, then the fault and contact masks."""
    return _read_run(station, _BATCH, (*[_current] * 4, _faults_and_contacts), start, count)


def read_contacts(station: int, count: int = 1) -> Request[Values]:
    """Ask for the contact mask. The manual's text has a count of 1, its example 2."""
    require(count in (1, 2), "no such points")
    return _read(station, _CONTACTS, _frame(station, _CONTACTS, 1, count), (_mask,), width=2)


def in_any_form(request: Request[Values]) -> Request[Values]:
    """Have a read give no values for a sound reply whose data can't be cut into its fields."""
    header = request.frame[1:3] + b"A" + request.frame[4:5]

    def check(match: re.Match[bytes]) -> Values | None:
        return None if _data(match[1], header) is None else ()

    def parse(data: bytes) -> Values:
        try:
            return request.parse(data)
        except GarbledReplyError:
            return own_frame(data, _FRAMES, check)

    return replace(request, parse=parse)


def reset(station: int) -> bytes:
    """Build the reset command, which gets no reply."""
    return _frame(station, _RESET, 0, 0)


def clear_maxima(station: int) -> bytes:
    """Build the command that clears the maxima, which gets no reply."""
    return _frame(station, _CLEAR_MAXIMA, 0, 0)


def _frame(station: int, command: int, start: int, count: int) -> bytes:
    require(station in STATIONS or (station == ALL_STATIONS and not count), "no such station")
    body = b"%02X%02X%02X%02X" % (station, command, start, count)
    return ENQ + body + sum_check(body) + CR


def _read_run(
    station: int, command: int, points: tuple[_Point, ...], start: int, count: int
) -> Request[Values]:
    require(start >= 1 and 1 <= count <= len(points) - start + 1, "no such points")
    frame = _frame(station, command, start, count)
    return _read(station, command, frame, points[start - 1 : start - 1 + count], width=4)


def _data(frame: bytes, header: bytes) -> bytes | None:
    """Give a reply's data, or None if it answers another request."""
    body, checksum = frame[:-2], frame[-2:]
    require(body.endswith(b"\x03") and checksum == sum_check(body), "checksum")
    # An added NUL leaves the sum as it was.
    require(_PRINTABLE.fullmatch(body[:-1]), "control character")
    return body[4:-1] if body.startswith(header) else None


def _read(
    station: int, command: int, frame: bytes, points: tuple[_Point, ...], width: int
) -> Request[Values]:
    header = b"%02X%02X" % (station, command | 0x80)

    def check(match: re.Match[bytes]) -> Values | None:
        if (data := _data(match[1], header)) is None:
            return None
        require(len(data) == width * len(points), "length")
        values = tuple(
            value
            for index, point in enumerate(points)
            for value in point(data[index * width : (index + 1) * width])
        )
        require(any(value is not None for value in values), "no number")
        return values

    return Request(
        frame, lambda data: own_frame(data, _FRAMES, check), _ENVELOPE_SIZE + width * len(points)
    )
