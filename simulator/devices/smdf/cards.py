"""The state of NestBus cards. Analog values are hundredths of a percent."""

from dataclasses import dataclass, field
from decimal import Decimal
from enum import IntEnum
import re

ENCODING = "cp932"
LOOPS = (1, 2)
TERMINAL_GROUPS = range(11, 27)

_CARD_MAINTENANCE, _LOOP_MAINTENANCE = 0x01, 0x80
_NUMBER = re.compile(r"-?[0-9]+(?:\.[0-9]+)?")
_SEQUENCE_COMMAND = re.compile(r"[0-9]{2}:[0-9]{4}")


class ItemStatus(IntEnum):
    """A card's verdict on a read or write."""

    OK = 0x00
    BAD_DATA = 0x03
    BAD_PROCEDURE = 0x04
    BAD_FORMAT = 0x05
    DATABASE_BROKEN = 0x06
    EEPROM_WRITE_FAILED = 0x07
    OVERFLOW = 0xFF


@dataclass
class Loop:
    """A control loop; `status` has the manual's bits, and starts in auto."""

    pv: int = 0
    sp: int = 0
    mv: int = 0
    status: int = 0x01


@dataclass
class AnalogTerminal:
    """Two analog points."""

    values: list[int] = field(default_factory=lambda: [0, 0])


@dataclass
class DigitalTerminal:
    """Bit 0 of `bits` is point 1. It transmits `length` bytes' worth from bit `start`."""

    bits: int = 0
    start: int = 0
    length: int = 4


type Terminal = AnalogTerminal | DigitalTerminal


@dataclass
class Item:
    """A parameter held as text. With `limits` or `setpoint_of` it takes only numbers."""

    name: str
    text: str = ""
    read_only: bool = False
    limits: tuple[float, float] | None = None
    max_length: int = 16
    setpoint_of: Loop | None = None

    @property
    def label(self) -> str:
        """The three characters that IS and GS put before the text."""
        return f"{self.name:2.2}:"

    def read(self) -> str:
        """Return the text, or the loop's setpoint in percent."""
        if self.setpoint_of is None:
            return self.text
        return str(Decimal(self.setpoint_of.sp).scaleb(-2))

    def check(self, text: str) -> ItemStatus:
        """Judge a new value."""
        loop = self.setpoint_of
        if self.read_only or (loop and loop.status & _LOOP_MAINTENANCE):
            return ItemStatus.BAD_PROCEDURE
        if len(text.encode(ENCODING)) > self.max_length or any(char < " " for char in text):
            return ItemStatus.BAD_FORMAT
        if self.limits or loop:
            if not _NUMBER.fullmatch(text):
                return ItemStatus.BAD_FORMAT
            low, high = self.limits or (-15, 115)
            if not low <= float(text) <= high:
                return ItemStatus.BAD_DATA
        return ItemStatus.OK

    def write(self, text: str) -> None:
        """Take a value that has passed `check`."""
        self.text = text
        if self.setpoint_of is not None:
            self.setpoint_of.sp = int(Decimal(text).scaleb(2))


class SequenceCommand(Item):
    """An item written as CC:GGNN. CC becomes its name, so only IS and GS read it back."""

    def check(self, text: str) -> ItemStatus:
        """Take nothing but that form."""
        return ItemStatus.OK if _SEQUENCE_COMMAND.fullmatch(text) else ItemStatus.BAD_FORMAT

    def write(self, text: str) -> None:
        """Keep the code as the name."""
        self.name, _, self.text = text.partition(":")


@dataclass
class Card:
    """`terminals` transmit and `receivers` receive; both are keyed by group number."""

    status: int = 0
    loops: dict[int, Loop] = field(default_factory=dict)
    terminals: dict[int, Terminal] = field(default_factory=dict)
    receivers: dict[int, Terminal] = field(default_factory=dict)
    items: dict[tuple[int, int], Item] = field(default_factory=dict)
    active: bool = True
    dla2: bool = False
    item_latency: float = 0.02
    database_broken: bool = False
    eeprom_fails: bool = False

    @property
    def in_maintenance(self) -> bool:
        """Whether the card's status bars writes."""
        return bool(self.status & _CARD_MAINTENANCE)

    def read_item(self, key: tuple[int, int], *, named: bool) -> tuple[ItemStatus, bytes]:
        """Return an item's text, after its three-character label if `named`."""
        if self.database_broken:
            return ItemStatus.DATABASE_BROKEN, b""
        if (item := self.items.get(key)) is None:
            return ItemStatus.BAD_DATA, b""
        label = item.label if named else ""
        return ItemStatus.OK, (label + item.read()).encode(ENCODING)

    def write_item(self, key: tuple[int, int], data: bytes) -> ItemStatus:
        """Store an item's text, if the card agrees."""
        if self.database_broken:
            return ItemStatus.DATABASE_BROKEN
        if (item := self.items.get(key)) is None:
            return ItemStatus.BAD_DATA
        if self.in_maintenance:
            return ItemStatus.BAD_PROCEDURE
        try:
            text = data.decode(ENCODING)
        except UnicodeDecodeError:
            return ItemStatus.BAD_FORMAT
        if refusal := item.check(text):
            return refusal
        if self.eeprom_fails:
            return ItemStatus.EEPROM_WRITE_FAILED
        item.write(text)
        return ItemStatus.OK


def full_bus() -> dict[int, Card]:
    """Return 16 cards with 2 loops and 16 terminals each, and no value twice."""
    cards = {}
    for number in range(16):
        card = cards[number] = Card()
        base = 500 * number
        for loop in LOOPS:
            card.loops[loop] = Loop(*(base + 10 * loop + offset for offset in (1, 2, 3)))
        for group in TERMINAL_GROUPS:
            value = base + 10 * group
            card.terminals[group] = (
                AnalogTerminal([value + 1, value + 2])
                if group % 2
                else DigitalTerminal(0xA5 << 24 | number << 16 | group << 8 | 0x01)
            )
    return cards
