"""The names of a gateway's items for quirks, and which of them a command reads or writes."""

from collections.abc import Iterator, Mapping

from simulator.quirks import Access, Function, Target

from .cards import ENCODING, AnalogTerminal, Card
from .fields import CommandError, Fields, item_keys

_WRITES = ("IW", "GW", "DW", "AW")


def card_items(number: int, card: Card) -> Iterator[Target]:
    """Yield all that can be read from a card or written to it."""
    yield from _cyclic_items(number, card)
    yield from (("item", number, *key) for key in card.items)
    for group, terminal in card.receivers.items():
        kind, points = ("ai", 2) if isinstance(terminal, AnalogTerminal) else ("di", 32)
        yield from ((kind, number, group, point) for point in range(1, points + 1))


def access(op: str, card: bytes, data: bytes, cards: Mapping[int, Card]) -> Access:
    """Describe a command. A malformed write counts as a write to its function."""
    function = Function(op)
    try:
        if op in _WRITES:
            return Access(function, writes=list(_writes(op, Fields(card).number(), Fields(data))))
        return Access(function, list(_reads(op, Fields(card), Fields(data), cards)))
    except CommandError:
        return Access(function, writes=[(function, data)] if op in _WRITES else [])


def _cyclic_items(number: int, card: Card) -> Iterator[Target]:
    yield from (("loop", number, loop) for loop in card.loops)
    yield from (("terminal", number, group) for group in card.terminals)


def _reads(op: str, card: Fields, fields: Fields, cards: Mapping[int, Card]) -> Iterator[Target]:
    if op in ("AD", "CD"):
        wanted = fields.number(2) if op == "AD" else 1 << card.number()
        for number, present in cards.items():
            if present.active and wanted >> number & 1:
                yield from _cyclic_items(number, present)
    elif op == "PD":
        yield "loop", card.number(), fields.number() - 1
    elif op == "RD":
        yield "terminal", card.number(), fields.number()
    elif op in ("IR", "IS"):
        yield "item", card.number(), fields.number(), fields.number()
    elif op in ("GR", "GS"):
        number, _timeout = card.number(), fields.number()
        yield from (("item", number, *key) for key in item_keys(fields))


def _writes(op: str, number: int, fields: Fields) -> Iterator[tuple[Target, object]]:
    if op == "IW":
        group, item, _timeout = fields.number(), fields.number(), fields.number()
        yield ("item", number, group, item), fields.item_text().decode(ENCODING, "replace")
    elif op == "GW":
        _timeout = fields.number()
        for key in item_keys(fields):
            yield ("item", number, *key), fields.item_text().decode(ENCODING, "replace")
    elif op == "AW":
        group, _timeout, point = fields.number(), fields.number(), fields.number()
        yield ("ai", number, group, point), fields.number(2, signed=True)
    else:
        group, _timeout = fields.number(), fields.number()
        for point, level in fields.digital_points():
            yield ("di", number, group, point), level
