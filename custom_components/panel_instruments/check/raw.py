"""Turns the fields of `read_raw` into requests. Only builders of reads are called here."""

from collections.abc import Callable, Mapping
import dataclasses
import random
import re
from typing import Any

from .. import typed_input
from ..errors import InputError
from ..protocols import TRAITS, Protocol, hikari, modbus, rkc, shinko, smdf
from ..protocols.base import Request
from ..protocols.nestbus import CARDS, LOOPS, TERMINALS, Terminal

FIELDS = ("function", "register", "item", "identifier", "count", "card", "group", "loop")

_WORDS = 0x10000
_MOST_REGISTERS = 125
_BYTES = range(256)
# By command: its builder, and how many points the manual gives it.
_HIKARI_RUNS = {
    "21": (hikari.read_present, 3),
    "22": (hikari.read_maxima, 2),
    "24": (hikari.read_batch, 5),
}

type _Requests = list[Request[Any]]


class _Fields:
    """Notes which fields a protocol reads, so that one that it has no use for is refused."""

    def __init__(self, given: Mapping[str, object]) -> None:
        self._given = given
        self.asked: list[str] = []

    def take(self, name: str, default: object = None) -> object:
        self.asked.append(name)
        if (value := self._given.get(name, default)) is None:
            raise InputError("missing_field", field="read_raw", key=name)
        return value

    def number(self, name: str, allowed: range, default: int | None = None) -> int:
        return typed_input.whole_number(self.take(name, default), name, allowed)

    def start(self, usual: str, other: str) -> int:
        """Read a 16-bit number: the PCB1's manual calls its registers items."""
        is_other = other in self._given and usual not in self._given
        return self.number(other if is_other else usual, range(_WORDS))

    def function(self, *codes: str) -> str:
        """Read a code as the manual writes it. The first is the default."""
        value = self.take("function", codes[0])
        text = typed_input.clean(value).upper()
        code = re.sub(r"^0X|^0+|H$|\.0$", "", text).replace("2B", "43")
        if code not in codes:
            raise InputError(
                "not_an_option", field="function", value=value, options=", ".join(codes)
            )
        return code


def requests(protocol: Protocol, address: int, given: Mapping[str, object]) -> _Requests:
    """Give the reads that the fields ask for."""
    fields = _Fields(given)
    reads = _BUILDERS[protocol](fields, address)
    for name in given:
        if name in FIELDS and name not in fields.asked:
            title, options = TRAITS[protocol].title, ", ".join(fields.asked)
            raise InputError("unknown_field", field=title, key=name, options=options)
    return reads


def _modbus(fields: _Fields, station: modbus.Modbus) -> _Requests:
    if (function := fields.function("3", "4", "43")) == "43":
        return [station.identify(fields.number("item", _BYTES, modbus.VENDOR))]
    start = fields.start("register", "item")
    count = fields.number("count", range(1, min(_MOST_REGISTERS, _WORDS - start) + 1), 1)
    return [(station.read_holding if function == "3" else station.read_input)(start, count)]


def _shinko(fields: _Fields, address: int) -> _Requests:
    start = fields.start("item", "register")
    count = fields.number("count", range(1, min(_MOST_REGISTERS, _WORDS - start) + 1), 1)
    return [shinko.read(address, item) for item in range(start, start + count)]


def _rkc(fields: _Fields, address: int) -> _Requests:
    identifier = typed_input.clean(value := fields.take("identifier")).upper()
    try:
        return [rkc.poll(address, identifier)]
    except ValueError:
        raise InputError("not_an_identifier", value=value) from None


def _hikari(fields: _Fields, address: int) -> _Requests:
    if (command := fields.function("24", "21", "22", "25")) == "25":
        return [hikari.read_contacts(address, fields.number("count", range(1, 3), 1))]
    build, points = _HIKARI_RUNS[command]
    start = fields.number("item", range(1, points + 1), 1)
    rest = points - start + 1
    return [build(address, start, fields.number("count", range(1, rest + 1), rest))]


def _smdf(fields: _Fields, address: int) -> _Requests:
    # The gateway's own driver numbers its transactions in hex, so this one can't match theirs.
    gateway = smdf.Smdf(f"R{random.choice('GHIJKLMNOPQRSTUVWXYZ')}", address)
    command = fields.function("IR", "IS", "PD", "RD", "CI", "CD", "AI", "AD")
    card = fields.number("card", CARDS)
    match command:
        case "IR" | "IS":
            item = smdf.Item(fields.number("group", _BYTES), fields.number("item", _BYTES))
            return [gateway.read_item(card, item, named=command == "IS")]
        case "PD":
            return [gateway.loop(card, fields.number("loop", range(1, len(LOOPS) + 1), 1))]
        case "RD":
            return [gateway.terminal(card, Terminal(fields.number("group", TERMINALS)))]
        case "CI":
            return [gateway.card_map(card)]
        case "CD":
            return [gateway.card_data(card)]
        case "AI":
            return [gateway.station_map([card])]
        case _:
            return [gateway.station_data([card], 0)]


_BUILDERS: dict[Protocol, Callable[[_Fields, int], _Requests]] = {
    Protocol.MODBUS_RTU: lambda fields, n: _modbus(fields, modbus.Modbus(n)),
    Protocol.MODBUS_ASCII: lambda fields, n: _modbus(fields, modbus.Modbus(n, ascii=True)),
    Protocol.SHINKO: _shinko,
    Protocol.RKC: _rkc,
    Protocol.HIKARI: _hikari,
    Protocol.SMDF: _smdf,
}
# Without the addresses that all stations act on.
ADDRESSES = {
    Protocol.MODBUS_RTU: range(1, 248),
    Protocol.MODBUS_ASCII: range(1, 248),
    Protocol.SHINKO: shinko.ADDRESSES,
    Protocol.RKC: rkc.ADDRESSES,
    Protocol.HIKARI: hikari.STATIONS,
    Protocol.SMDF: range(1),
}


def values(answer: object) -> list[object]:
    """Give a read's answer as a list of JSON values, with no scale applied."""
    if isinstance(answer, rkc.Block):
        return [f"{answer.value:f}"]
    plain = _plain(answer)
    return plain if isinstance(plain, list) else [plain]


def _plain(value: object) -> object:
    if isinstance(value, bytes):
        return smdf.decode_text(value)
    if dataclasses.is_dataclass(value):
        value = {field.name: getattr(value, field.name) for field in dataclasses.fields(value)}
    elif isinstance(value, tuple) and hasattr(value, "_asdict"):
        value = value._asdict()
    if isinstance(value, Mapping):
        return {str(key): _plain(item) for key, item in value.items()}
    return [_plain(item) for item in value] if isinstance(value, tuple | list) else value
