"""What NestBus cards broadcast, and how the SMDF lays it out in a reply."""

from collections.abc import Mapping
from dataclasses import dataclass
from typing import NamedTuple

from .base import hex_value, require, signed

CARDS = range(16)
LOOPS = (1, 2)
TERMINALS = range(11, 27)
MAP_SIZE = 4 + 4 * len(TERMINALS)
_LOOP_SIZE = 14
_TERMINAL_SIZE = 8


class Fields:
    """Reads a reply's data from left to right. Raises ValueError where it doesn't fit."""

    def __init__(self, data: bytes) -> None:
        """Start at the first byte."""
        self._data = data
        self._offset = 0

    @property
    def remaining(self) -> int:
        """How many bytes are left."""
        return len(self._data) - self._offset

    def take(self, size: int) -> bytes:
        """Take raw bytes."""
        require(size <= self.remaining, "too short")
        self._offset += size
        return self._data[self._offset - size : self._offset]

    def number(self, size: int = 1) -> int:
        """Take a number of `size` bytes, sent as hex with the low byte first."""
        return sum(hex_value(self.take(2)) << 8 * index for index in range(size))

    def percent(self) -> int:
        """Take signed hundredths of a percent."""
        return signed(self.number(2))

    def rest(self) -> bytes:
        """Take all that is left."""
        return self.take(self.remaining)


class Loop(NamedTuple):
    """A control loop, in hundredths of a percent."""

    pv: int
    sp: int
    mv: int
    status: int


class Terminal(NamedTuple):
    """A transmit terminal: two analog values, or `length` bytes of points from bit `start`."""

    group: int
    digital: bool = False
    start: int = 0
    length: int = 0

    @property
    def points(self) -> range:
        """The numbers of its defined points."""
        if not self.digital:
            return range(1, 3)
        return range(self.start + 1, min(self.start + 8 * self.length, 32) + 1)


@dataclass(frozen=True, slots=True)
class CardMap:
    """Which loops and transmit terminals a card has."""

    loops: tuple[int, ...]
    terminals: tuple[Terminal, ...]

    def data_size(self, *, packed: bool = False) -> int:
        """Give the size of the card's data; `packed` if digital terminals send `length` only."""
        return (
            2
            + _LOOP_SIZE * len(self.loops)
            + sum(2 * t.length if packed and t.digital else _TERMINAL_SIZE for t in self.terminals)
        )


@dataclass(frozen=True, slots=True)
class CardData:
    """A card's status, its loops, and the points of each terminal by their numbers."""

    status: int
    loops: Mapping[int, Loop]
    terminals: Mapping[int, Mapping[int, int]]


def read_loop(fields: Fields) -> Loop:
    """Take one loop."""
    return Loop(fields.percent(), fields.percent(), fields.percent(), fields.number())


def read_terminal(fields: Fields, terminal: Terminal, *, packed: bool = False) -> dict[int, int]:
    """Take one terminal's points."""
    if not terminal.digital:
        return {point: fields.percent() for point in terminal.points}
    bits = fields.number(terminal.length) << terminal.start if packed else fields.number(4)
    return {point: bits >> point - 1 & 1 for point in terminal.points}


def read_map(fields: Fields, *, strict: bool = True) -> CardMap:
    """Take one card's map. Unless `strict`, a terminal of an unknown kind is left out."""
    fields.number()  # Its status, which also comes with the data.
    loops = tuple(loop for loop in LOOPS if hex_value(fields.take(1)))
    terminals = []
    for group in TERMINALS:
        kind, length, start = hex_value(fields.take(1)), hex_value(fields.take(1)), fields.number()
        is_known = kind < 2 or (kind == 2 and 1 <= length <= 4 and start < 32)
        require(is_known or not strict, "unknown terminal")
        if kind and is_known:
            terminals.append(Terminal(group) if kind == 1 else Terminal(group, True, start, length))
    return CardMap(loops, tuple(terminals))


def cut(data: bytes, maps: Mapping[int, CardMap]) -> dict[int, CardData]:
    """Cut the data of several cards up by their maps. Raises ValueError if they don't fit."""
    packed = len(data) != sum(card.data_size() for card in maps.values())
    require(len(data) == sum(card.data_size(packed=packed) for card in maps.values()), "length")
    fields = Fields(data)
    return {
        number: CardData(
            fields.number(),
            {loop: read_loop(fields) for loop in card.loops},
            {t.group: read_terminal(fields, t, packed=packed) for t in card.terminals},
        )
        for number, card in sorted(maps.items())
    }
