"""The ASCII protocol of the Hikari LIG-2A."""

from collections.abc import Callable
import re

from .base import CR, ENQ, Request, hex_value, own_frame, require, sum_check

STATIONS = range(1, 129)
ALL_STATIONS = 0xFF

_PRESENT, _MAXIMA, _CLEAR_MAXIMA, _BATCH, _CONTACTS, _RESET = range(0x21, 0x27)
_FRAMES = re.compile(rb"\x02([^\x02\r]*)\r")
_ENVELOPE_SIZE = 9

type _Point = Callable[[bytes], tuple[int, ...]]


def _current(field: bytes) -> tuple[int, ...]:
    require(field.isdigit(), "not decimal")
    return (int(field),)


def _mask(field: bytes) -> tuple[int, ...]:
    return (hex_value(field),)


def _faults_and_contacts(field: bytes) -> tuple[int, ...]:
    return hex_value(field[:2]), hex_value(field[2:])


def read_present(station: int, start: int = 1, count: int = 3) -> Request[tuple[int, ...]]:
    """Ask for Igr, Io and the fault mask, or a run of them."""
    return _read_run(station, _PRESENT, (_current, _current, _mask), start, count)


def read_maxima(station: int, start: int = 1, count: int = 2) -> Request[tuple[int, ...]]:
    """Ask for the maxima of Igr and Io, or one of them."""
    return _read_run(station, _MAXIMA, (_current, _current), start, count)


def read_batch(station: int, start: int = 1, count: int = 5) -> Request[tuple[int, ...]]:
    """Ask for Igr, its maximum, Io, its maximum, then the fault and contact masks."""
    return _read_run(station, _BATCH, (*[_current] * 4, _faults_and_contacts), start, count)


def read_contacts(station: int, count: int = 1) -> Request[tuple[int, ...]]:
    """Ask for the contact mask. The manual's text has a count of 1, its example 2."""
    require(count in (1, 2), "no such points")
    return _read(station, _CONTACTS, _frame(station, _CONTACTS, 1, count), (_mask,), width=2)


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
) -> Request[tuple[int, ...]]:
    require(start >= 1 and 1 <= count <= len(points) - start + 1, "no such points")
    frame = _frame(station, command, start, count)
    return _read(station, command, frame, points[start - 1 : start - 1 + count], width=4)


def _read(
    station: int, command: int, frame: bytes, points: tuple[_Point, ...], width: int
) -> Request[tuple[int, ...]]:
    header = b"%02X%02X" % (station, command | 0x80)

    def check(match: re.Match[bytes]) -> tuple[int, ...] | None:
        body, checksum = match[1][:-2], match[1][-2:]
        require(body.endswith(b"\x03") and checksum == sum_check(body), "checksum")
        if not body.startswith(header):
            return None
        data = body[4:-1]
        require(len(data) == width * len(points), "length")
        return tuple(
            value
            for index, point in enumerate(points)
            for value in point(data[index * width : (index + 1) * width])
        )

    return Request(
        frame, lambda data: own_frame(data, _FRAMES, check), _ENVELOPE_SIZE + width * len(points)
    )
