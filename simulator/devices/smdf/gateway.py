"""The SMDF's 14 commands."""

from collections.abc import Callable, Sequence
from functools import partial
import math
import re
from typing import Literal

from simulator.checksums import hex_sum
from simulator.clock import now
from simulator.device import Device
from simulator.faults import Reply
from simulator.framing import DelimitedFramer
from simulator.quirks import Access, Function, Refused, Target, as_text
from simulator.wire import ETX, STX

from . import cyclic, targets
from .cards import (
    ENCODING,
    TERMINAL_GROUPS,
    AnalogTerminal,
    Card,
    DigitalTerminal,
    Item,
    ItemStatus,
)
from .fields import CommandError, Fields, Status, item_keys, low_first

_CARDS = range(16)
_STATION_TYPE = b"00"
_MAX_COMMAND_DATA = 256
_MAX_ITEM_DATA = 252
_TRANSACTION_ID = slice(7, 9)

# Other protocols' bytes also fall between an STX and an ETX, and get no error reply.
_COMMAND = re.compile(
    rb"\x02(?P<op>[A-Z]{2})(?P<station>[0-9A-F]{2})(?P<card>..)..(?P<data>.*)..\x03",
    re.DOTALL,
)

# Gives a card's text in a reply, from its number.
type _Describe = Callable[[int], bytes]


class Smdf(Device):
    """`cards` is keyed by card number, 0 to 15."""

    def __init__(
        self,
        cards: dict[int, Card] | None = None,
        *,
        station: int = 0,
        length_order: Literal["little", "big"] = "little",
        digital_data: Literal["full", "len"] = "full",
        length_base: Literal["hex", "decimal"] = "hex",
        length_counts: Literal["characters", "bytes"] = "characters",
    ) -> None:
        super().__init__(DelimitedFramer(STX, ETX))
        self.cards = {} if cards is None else cards
        self.station = station
        self.length_order = length_order
        self.digital_data = digital_data
        self.length_base = length_base
        self.length_counts = length_counts
        self.forced_statuses: list[int] = []
        self._busy_until = -math.inf
        self._latency = 0.0
        self._station_commands: dict[bytes, _Describe] = {
            b"AI": self._card_map,
            b"AD": self._card_data,
        }
        self._card_commands: dict[bytes, Callable[[int, Fields], bytes]] = {
            b"PD": self._read_loop,
            b"RD": self._read_terminal,
            b"CI": partial(self._read_card, describe=self._card_map),
            b"CD": partial(self._read_card, describe=self._card_data),
            b"IR": partial(self._read_item, named=False),
            b"IS": partial(self._read_item, named=True),
            b"IW": self._write_item,
            b"DW": self._write_digital,
            b"AW": self._write_analog,
            b"GR": partial(self._read_items, named=False),
            b"GS": partial(self._read_items, named=True),
            b"GW": self._write_items,
        }

    def __repr__(self) -> str:
        return "Smdf()"

    def is_addressed(self, request: bytes) -> bool:
        """Accept whatever is shaped like a command."""
        return _COMMAND.fullmatch(request) is not None

    def list_items(self) -> Sequence[Target]:
        """Return each card's loops, terminals, items and receiving points."""
        return [item for entry in self.cards.items() for item in targets.card_items(*entry)]

    def list_functions(self) -> Sequence[Function]:
        """Return its commands."""
        return [Function(op.decode()) for op in (*self._station_commands, *self._card_commands)]

    def describe(self, request: bytes) -> Access | None:
        """Describe a command whose checksum holds."""
        command = _COMMAND.fullmatch(request)
        if command is None or not _is_intact(request):
            return None
        return targets.access(command["op"].decode(), command["card"], command["data"], self.cards)

    def respond_with(self, request: bytes, value: int | bytes) -> Reply:
        """Send status 00, and the value as the data."""
        self.respond(request)
        return Reply(_seal(request, low_first(Status.OK) + as_text(value)), self._latency)

    def refuse_target(self, request: bytes, target: Target, code: int | None) -> Reply | None:
        """Let the gateway refuse a command, a loop or a terminal, and the card anything else."""
        if not isinstance(target, tuple):
            return self.refuse(request, code or Status.BAD_COMMAND)
        if target[0] in ("loop", "terminal"):
            return self.refuse(request, code or Status.GROUP_UNDEFINED)
        op, status = request[1:3], code or ItemStatus.BAD_DATA
        data = low_first(status) + (low_first(0) if op in (b"IR", b"IS") else b"")
        if op == b"GW" and (access := self.describe(request)):
            data += b"".join(b"%02X%02X" % (index, status) for index in range(len(access.writes)))
        return Reply(_seal(request, low_first(Status.OK) + data))

    def respond(self, request: bytes) -> Reply | None:
        """Answer with a status, and with data if all is well."""
        if (command := _COMMAND.fullmatch(request)) is None:
            return None
        self._latency = 0.0
        try:
            outcome = low_first(Status.OK) + self._execute(command)
        except CommandError as error:
            outcome = low_first(error.status)
        return Reply(_seal(request, outcome), self._latency)

    def refuse(self, request: bytes, code: int) -> Reply | None:
        """Answer with a status and no data."""
        return Reply(_seal(request, low_first(code))) if self.is_addressed(request) else None

    def answer(self, request: bytes) -> bytes | None:
        """Answer at once. No time passes, so the next command must not find the gateway busy."""
        reply = super().answer(request)
        self._busy_until = -math.inf
        return reply

    def _execute(self, command: re.Match[bytes]) -> bytes:
        op, fields = command["op"], Fields(command["data"])
        if self.forced_statuses:
            raise CommandError(self.forced_statuses.pop(0))
        if not _is_intact(command[0]):
            raise CommandError(Status.BAD_CHECKSUM)
        known = op in self._station_commands or op in self._card_commands
        if not known or len(command["data"]) > _MAX_COMMAND_DATA:
            raise CommandError(Status.BAD_COMMAND)
        if int(command["station"], 16) != self.station:
            raise CommandError(Status.CARD_DOWN)
        if op in self._station_commands:
            return self._read_station(fields, self._station_commands[op])
        return self._card_commands[op](Fields(command["card"]).within(_CARDS), fields)

    def _card(self, number: int, *, dla2_too: bool) -> Card:
        card = self.cards.get(number)
        if card is None or not card.active:
            raise CommandError(Status.CARD_DOWN)
        if card.dla2 and not dla2_too:
            raise CommandError(Status.NOT_FOR_DLA2)
        return card

    def _ask_card(
        self, number: int, timeout: int, work: Callable[[Card], bytes], *, dla2_too: bool = False
    ) -> bytes:
        """Go over the bus to a card. A card that is too slow still does the work."""
        if now() < self._busy_until:
            raise CommandError(Status.BUSY)
        card = self._card(number, dla2_too=dla2_too)
        self._latency = min(card.item_latency, timeout)
        self._busy_until = now() + self._latency
        data = work(card)
        if card.item_latency > timeout:
            raise CommandError(Status.TIMED_OUT)
        return data

    def _card_map(self, number: int) -> bytes:
        return cyclic.card_map(self.cards[number])

    def _card_data(self, number: int) -> bytes:
        card = self.cards[number]
        parts = cyclic.card_data(card, short_digital=self.digital_data == "len")
        shown = (self._shown((kind, number, key), text) for kind, key, text in parts)
        return low_first(card.status) + b"".join(shown)

    def _shown(self, item: Target, usual: bytes) -> bytes:
        """Apply a quirk to a loop or a terminal. A number fills each of its words."""
        value = self.quirks.shown(item, usual)
        if isinstance(value, bytes):
            return value
        words = len(usual) // 4
        return low_first(value, 2) * words + b"0" * (len(usual) - 4 * words)

    def _item_text(self, number: int, key: tuple[int, int], *, named: bool) -> tuple[int, bytes]:
        card, item = self.cards[number], ("item", number, *key)
        if self.quirks.withheld(item, "read"):
            return ItemStatus.BAD_DATA, b""
        if (odd := self.quirks.answer(item)) is None:
            return card.read_item(key, named=named)
        label = card.items.get(key, Item("")).label if named else ""
        return ItemStatus.OK, label.encode(ENCODING) + (
            odd if isinstance(odd, bytes) else b"%d" % odd
        )

    def _length_field(self, data: bytes) -> bytes:
        length = len(data) // 2 if self.length_counts == "bytes" else len(data)
        if self.length_base == "decimal":
            return b"%04d" % length
        return length.to_bytes(2, self.length_order).hex().upper().encode()

    def _read_station(self, fields: Fields, describe: _Describe) -> bytes:
        wanted = fields.number(2)
        fields.finish()
        present = [n for n, card in sorted(self.cards.items()) if card.active and wanted >> n & 1]
        data = low_first(sum(1 << number for number in present), 2) + _STATION_TYPE
        data += b"".join(describe(number) for number in present)
        return self._length_field(data) + data

    def _read_card(self, number: int, fields: Fields, describe: _Describe) -> bytes:
        fields.finish()
        self._card(number, dla2_too=True)
        return _STATION_TYPE + describe(number)

    def _read_loop(self, number: int, fields: Fields) -> bytes:
        group = fields.within(range(2, 4))
        fields.finish()
        card = self._card(number, dla2_too=False)
        if (loop := card.loops.get(group - 1)) is None:
            raise CommandError(Status.GROUP_UNDEFINED)
        return low_first(card.status) + self._shown(
            ("loop", number, group - 1), cyclic.loop_data(loop)
        )

    def _read_terminal(self, number: int, fields: Fields) -> bytes:
        group = fields.within(TERMINAL_GROUPS)
        fields.finish()
        card = self._card(number, dla2_too=True)
        if (terminal := card.terminals.get(group)) is None:
            raise CommandError(Status.GROUP_UNDEFINED)
        usual = cyclic.terminal_data(terminal)
        return low_first(card.status) + self._shown(("terminal", number, group), usual)

    def _read_item(self, number: int, fields: Fields, *, named: bool) -> bytes:
        key, timeout = (fields.number(), fields.number()), fields.number()
        fields.finish()

        def work(_: Card) -> bytes:
            status, text = self._item_text(number, key, named=named)
            return low_first(status) + low_first(len(text)) + text

        return self._ask_card(number, timeout, work)

    def _read_items(self, number: int, fields: Fields, *, named: bool) -> bytes:
        timeout, keys = fields.number(), list(item_keys(fields))
        fields.finish()

        def work(_: Card) -> bytes:
            data = b""
            for key in keys:
                _status, text = self._item_text(number, key, named=named)
                entry = low_first(len(text)) + text
                if len(data + entry) > _MAX_ITEM_DATA:
                    return low_first(ItemStatus.OVERFLOW) + data
                data += entry
            return low_first(ItemStatus.OK) + data

        return self._ask_card(number, timeout, work)

    def _store_item(self, number: int, key: tuple[int, int], text: bytes) -> int:
        if quirk := self.quirks.withheld(("item", number, *key), "write"):
            return (quirk.code if isinstance(quirk, Refused) else None) or ItemStatus.BAD_DATA
        status = self.cards[number].write_item(key, text)
        if status is ItemStatus.OK:
            self.writes.append((("item", number, *key), text.decode(ENCODING)))
            self.memory_writes += 1
        return status

    def _write_item(self, number: int, fields: Fields) -> bytes:
        key, timeout, text = (fields.number(), fields.number()), fields.number(), fields.item_text()
        fields.finish()
        return self._ask_card(
            number, timeout, lambda _: low_first(self._store_item(number, key, text))
        )

    def _write_items(self, number: int, fields: Fields) -> bytes:
        timeout = fields.number()
        entries = [(key, fields.item_text()) for key in item_keys(fields)]
        fields.finish()

        def work(_: Card) -> bytes:
            statuses = [self._store_item(number, key, text) for key, text in entries]
            failures = (b"%02X%02X" % failure for failure in enumerate(statuses) if failure[1])
            return low_first(next(filter(None, statuses), ItemStatus.OK)) + b"".join(failures)

        return self._ask_card(number, timeout, work)

    def _write_digital(self, number: int, fields: Fields) -> bytes:
        group, timeout = fields.number(), fields.number()
        points = fields.digital_points()
        fields.finish()

        def work(card: Card) -> bytes:
            terminal = card.receivers.get(group)
            if not isinstance(terminal, DigitalTerminal):
                return low_first(ItemStatus.BAD_DATA)
            if card.in_maintenance:
                return low_first(ItemStatus.BAD_PROCEDURE)
            for point, level in points:
                if self.quirks.withheld(("di", number, group, point), "write"):
                    continue
                terminal.bits = terminal.bits & ~(1 << point - 1) | level << point - 1
                self.writes.append((("di", number, group, point), level))
            return low_first(ItemStatus.OK)

        return self._ask_card(number, timeout, work, dla2_too=True)

    def _write_analog(self, number: int, fields: Fields) -> bytes:
        group, timeout = fields.number(), fields.number()
        point, value = fields.within(range(1, 3)), fields.number(2, signed=True)
        fields.finish()

        def work(card: Card) -> bytes:
            terminal = card.receivers.get(group)
            if not isinstance(terminal, AnalogTerminal):
                return low_first(ItemStatus.BAD_DATA)
            if card.in_maintenance:
                return low_first(ItemStatus.BAD_PROCEDURE)
            terminal.values[point - 1] = value
            self.writes.append((("ai", number, group, point), value))
            return low_first(ItemStatus.OK)

        return self._ask_card(number, timeout, work, dla2_too=True)


def _is_intact(request: bytes) -> bool:
    return hex_sum(request[1:-3]) == request[-3:-1]


def _seal(request: bytes, outcome: bytes) -> bytes:
    text = b"RSFF" + request[_TRANSACTION_ID] + outcome
    return STX + text + hex_sum(text) + ETX
