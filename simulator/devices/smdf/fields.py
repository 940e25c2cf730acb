"""The fields of SMDF commands and replies, and the statuses that end a command early."""

from collections.abc import Iterator
from enum import IntEnum
import math
import re

_COUNTS = range(1, 256)


class Status(IntEnum):
    """The gateway's own verdict on a command."""

    OK = 0x00
    PARITY_ERROR = 0x01
    OVERRUN = 0x02
    FRAMING_ERROR = 0x03
    BAD_CHECKSUM = 0x05
    BAD_COMMAND = 0x06
    CARD_DOWN = 0x07
    GROUP_UNDEFINED = 0x09
    BUSY = 0x0A
    NOT_FOR_DLA2 = 0x0B
    TIMED_OUT = 0x0C
    BAD_ITEM_LENGTH = 0x0D


class CommandError(Exception):
    """Ends a command with a status and no data."""

    def __init__(self, status: int) -> None:
        super().__init__(status)
        self.status = status


def low_first(value: int, size: int = 1) -> bytes:
    """Write `size` bytes of a value in hex, low byte first."""
    return (value % (1 << 8 * size)).to_bytes(size, "little").hex().upper().encode()


class Fields:
    """Reads a command's data from left to right; anything amiss is a bad command."""

    def __init__(self, data: bytes) -> None:
        self._rest = data

    def text(self, length: int) -> bytes:
        """Take bytes as they are."""
        taken, self._rest = self._rest[:length], self._rest[length:]
        if len(taken) != length:
            raise CommandError(Status.BAD_COMMAND)
        return taken

    def number(self, size: int = 1, *, signed: bool = False) -> int:
        """Take `size` bytes in hex, low byte first."""
        digits = self.text(2 * size)
        if not re.fullmatch(b"[0-9A-F]+", digits):
            raise CommandError(Status.BAD_COMMAND)
        return int.from_bytes(bytes.fromhex(digits.decode()), "little", signed=signed)

    def within(self, allowed: range) -> int:
        """Take one byte that has a stated range."""
        if (value := self.number()) not in allowed:
            raise CommandError(Status.BAD_COMMAND)
        return value

    def item_text(self) -> bytes:
        """Take an item's length and text."""
        if not 1 <= (length := self.number()) <= 16:
            raise CommandError(Status.BAD_ITEM_LENGTH)
        return self.text(length)

    def digital_points(self) -> list[tuple[int, int]]:
        """Take DW's first point, count and bits; return each point with its level."""
        first = self.within(range(1, 32))
        count = self.within(range(1, 34 - first))
        bits = self.number(math.ceil(count / 8))
        return [(first + offset, bits >> offset & 1) for offset in range(count)]

    def finish(self) -> None:
        """Insist that nothing is left."""
        if self._rest:
            raise CommandError(Status.BAD_COMMAND)


def item_keys(fields: Fields) -> Iterator[tuple[int, int]]:
    """Yield each (group, item) of a list. GW's caller reads the item's text between yields."""
    for _ in range(fields.within(_COUNTS)):
        group = fields.number()
        for _ in range(fields.within(_COUNTS)):
            yield group, fields.number()
