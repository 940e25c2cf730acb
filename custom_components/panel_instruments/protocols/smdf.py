"""The fourteen commands of the M-System SMDF gateway."""

from collections.abc import Callable, Collection, Sequence
from dataclasses import dataclass
from itertools import groupby
import re
from typing import NamedTuple
import unicodedata

from ..errors import InputError, RefusalError
from . import nestbus
from .base import ETX, STX, Request, own_frame, require, sum_check, unsigned
from .nestbus import CARDS, CardMap, Fields, Loop, Terminal

BATCH_LIMIT = 252
NAME_SIZE = 3
DIGITAL_START_POINTS = range(1, 32)
# What AI and AD send besides the cards' own bytes.
STATION_REPLY_OVERHEAD = 22
# PD and its reply, with a character of silence after each.
LOOP_EXCHANGE_SIZE = 44
# The seconds that the gateway is told to wait for a card.
CARD_TIMEOUT = 2

STATUS_ERRORS = {
    0x01: "smdf_parity",
    0x02: "smdf_overrun",
    0x03: "smdf_framing",
    0x05: "smdf_checksum",
    0x06: "smdf_bad_command",
    0x07: "smdf_card_down",
    0x09: "smdf_no_such_group",
    0x0A: "smdf_busy",
    0x0B: "smdf_unsupported",
    0x0C: "smdf_card_timeout",
    0x0D: "smdf_item_length",
}
ITEM_ERRORS = {
    0x03: "smdf_bad_item",
    0x04: "smdf_item_locked",
    0x05: "smdf_bad_format",
    0x06: "smdf_memory_damaged",
    0x07: "smdf_memory_write",
}
_RETRY_AFTER = {0x01: 0, 0x02: 0, 0x03: 0, 0x05: 0, 0x0A: CARD_TIMEOUT / 2}
_OVERFLOW = 0xFF
_FRAMES = re.compile(rb"\x02([^\x02\x03]*)\x03")
_CONTROL = re.compile(rb"[\x00-\x1f]")
_ENVELOPE_SIZE = 12
_FULL_CARD_SIZE = 158
# An item's text is in Shift JIS, and at most this many bytes long.
ENCODING = "cp932"
TEXT_LIMIT = 16
# Room for a text whose every letter is decomposed.
_LONGEST_INPUT = 4 * TEXT_LIMIT
# Characters that Shift JIS has under another name. Its yen sign and overline are 5CH and 7EH.
_LOOK_ALIKES = str.maketrans(
    {
        "\N{YEN SIGN}": "\\",
        "\N{OVERLINE}": "~",
        "\N{EM DASH}": "\N{HORIZONTAL BAR}",
        "\N{EN DASH}": "-",
        "\N{MICRO SIGN}": "\N{GREEK SMALL LETTER MU}",
        "\N{MASCULINE ORDINAL INDICATOR}": "\N{DEGREE SIGN}",
        "\N{NO-BREAK SPACE}": " ",
    }
)


class Item(NamedTuple):
    """An item of a card."""

    group: int
    item: int


class StationData(NamedTuple):
    """The cards that answered, and their data, which only their maps can cut up."""

    cards: tuple[int, ...]
    data: bytes


def write_batch_size(writes: Sequence[tuple[Item, bytes]]) -> int:
    """Give the bytes that count against BATCH_LIMIT in GW."""
    return len(_grouped([(item, _sized(text)) for item, text in writes]))


@dataclass(frozen=True, slots=True)
class Smdf:
    """Builds the requests of one transaction; the reply is matched by its ID."""

    transaction: str
    station: int = 0
    # Unless strict, any `length` and any kind of terminal pass, and other data that the manual
    # doesn't explain counts as a refusal of the read.
    strict: bool = True

    def loop(self, card: int, loop: int) -> Request[tuple[int, Loop]]:
        """PD: the card's status and one loop."""
        require(loop in nestbus.LOOPS, "no such loop")
        return self._request(
            b"PD", card, _hex(loop + 1), lambda f: (f.number(), nestbus.read_loop(f)), 16
        )

    def terminal(self, card: int, terminal: Terminal) -> Request[tuple[int, dict[int, int]]]:
        """RD: the card's status and one transmit terminal."""
        require(terminal.group in nestbus.TERMINALS, "no such terminal")

        def decode(fields: Fields) -> tuple[int, dict[int, int]]:
            return fields.number(), nestbus.read_terminal(fields, terminal)

        return self._request(b"RD", card, _hex(terminal.group), decode, 10)

    def card_map(self, card: int) -> Request[CardMap]:
        """CI: one card's map."""

        def decode(fields: Fields) -> CardMap:
            fields.number()  # The station type is always 00.
            return nestbus.read_map(fields, strict=self.strict)

        return self._request(b"CI", card, b"", decode, 2 + nestbus.MAP_SIZE)

    def card_data(self, card: int) -> Request[bytes]:
        """CD: one card's data."""

        def decode(fields: Fields) -> bytes:
            fields.number()  # The station type is always 00.
            require(fields.remaining, "no card status")
            return _card_bytes(fields)

        return self._request(b"CD", card, b"", decode, 2 + _FULL_CARD_SIZE)

    def station_map(self, cards: Collection[int]) -> Request[dict[int, CardMap]]:
        """AI: the maps of those cards that are active."""

        def decode(fields: Fields) -> dict[int, CardMap]:
            active = _active_cards(fields, cards, strict=self.strict)
            return {card: nestbus.read_map(fields, strict=self.strict) for card in active}

        size = 10 + nestbus.MAP_SIZE * len(cards)
        return self._request(b"AI", 0, _card_mask(cards), decode, size)

    def station_data(self, cards: Collection[int], expected_size: int) -> Request[StationData]:
        """AD: the data of those cards that are active, with room for one of them to have grown."""

        def decode(fields: Fields) -> StationData:
            active = _active_cards(fields, cards, strict=self.strict)
            return StationData(active, _card_bytes(fields))

        size = 10 + expected_size + _FULL_CARD_SIZE
        return self._request(b"AD", 0, _card_mask(cards), decode, size)

    def read_item(self, card: int, item: Item, *, named: bool = False) -> Request[bytes]:
        """IR, or IS with the item's name in front."""

        def decode(fields: Fields) -> bytes:
            _check_item_status(fields)
            return fields.take(fields.number())

        data = _hex(*item, CARD_TIMEOUT)
        return self._request(b"IS" if named else b"IR", card, data, decode, 40, to_card=True)

    def write_item(self, card: int, item: Item, text: bytes) -> Request[bool]:
        """IW."""
        return self._write(b"IW", card, _hex(*item, CARD_TIMEOUT) + _sized(text))

    def write_digital(
        self, card: int, group: int, start: int, count: int, bits: int
    ) -> Request[bool]:
        """DW: `count` points of a receive terminal, with point `start` in the lowest bit."""
        require(start in DIGITAL_START_POINTS and 1 <= count <= 33 - start, "no such points")
        require(0 <= bits < 1 << count, "more bits than points")
        data = bits.to_bytes((count + 7) // 8, "little")
        return self._write(b"DW", card, _hex(group, CARD_TIMEOUT, start, count, *data))

    def write_analog(self, card: int, group: int, point: int, hundredths: int) -> Request[bool]:
        """AW: one point of a receive terminal."""
        require(point in (1, 2), "no such point")
        data = unsigned(hundredths).to_bytes(2, "little")
        return self._write(b"AW", card, _hex(group, CARD_TIMEOUT, point, *data))

    def read_items(
        self, card: int, items: Sequence[Item], *, named: bool = False
    ) -> Request[list[bytes]]:
        """GR, or GS with names. A failed item is empty; after an overflow the list is short."""

        def decode(fields: Fields) -> list[bytes]:
            status = fields.number()
            texts = []
            while fields.remaining:
                texts.append(fields.take(fields.number()))
            if not texts and status not in (0, _OVERFLOW):
                raise item_error(status)
            require(len(texts) == len(items) or (status and len(texts) < len(items)), "count")
            return texts

        data = _batch([(item, b"") for item in items])
        command = b"GS" if named else b"GR"
        return self._request(command, card, data, decode, 2 + BATCH_LIMIT, to_card=True)

    def write_items(
        self, card: int, writes: Sequence[tuple[Item, bytes]]
    ) -> Request[dict[int, RefusalError]]:
        """GW. The answer has the failures, by their position in `writes`."""

        def decode(fields: Fields) -> dict[int, RefusalError]:
            status = fields.number()
            if status and not fields.remaining:
                raise item_error(status)
            failures = {}
            while fields.remaining:
                position = fields.number()
                require(position < len(writes), "no such position")
                failures[position] = item_error(fields.number())
            return failures

        data = _batch([(item, _sized(text)) for item, text in writes])
        return self._request(b"GW", card, data, decode, 2 + 4 * len(writes), to_card=True)

    def _write(self, command: bytes, card: int, data: bytes) -> Request[bool]:
        return self._request(command, card, data, _check_item_status, 2, to_card=True)

    def _request[T](
        self,
        command: bytes,
        card: int,
        data: bytes,
        decode: Callable[[Fields], T],
        size: int,
        *,
        to_card: bool = False,
    ) -> Request[T]:
        require(card in CARDS, "no such card")
        require(re.fullmatch("[!-~]{2}", self.transaction), "not a transaction ID")
        header = b"RSFF" + self.transaction.encode()

        def check(match: re.Match[bytes]) -> T | None:
            body, checksum = match[1][:-2], match[1][-2:]
            # An added NUL leaves the sum as it was.
            require(checksum == sum_check(body) and not _CONTROL.search(body), "checksum")
            if not body.startswith(header):
                return None
            fields = Fields(body[len(header) :])
            if status := fields.number():
                key = STATUS_ERRORS.get(status, "unknown_refusal")
                refusal = RefusalError(key, status, retry_after=_RETRY_AFTER.get(status))
                refusal.sent = key == "smdf_card_timeout"
                raise refusal
            try:
                content = decode(fields)
                require(not fields.remaining, "too long")
            except ValueError as error:
                if self.strict or command.endswith(b"W"):
                    raise
                # It has our ID, so it is the answer, and must not be taken for another master's.
                raise RefusalError("garbled_reply", status) from error
            return content

        body = command + _hex(self.station, card) + self.transaction.encode() + data
        return Request(
            STX + body + sum_check(body) + ETX,
            lambda received: own_frame(received, _FRAMES, check),
            _ENVELOPE_SIZE + size,
            # Giving up before the gateway does would get the next command status 0A.
            think_time=CARD_TIMEOUT if to_card else 0,
            writes=command.endswith(b"W"),
        )


def encode_text(text: str, field: str) -> bytes:
    """Give the bytes of an item's text, or say why it can't be written."""
    if len(text) > _LONGEST_INPUT:
        raise InputError("text_length", field=field, size=len(text), max=TEXT_LIMIT)
    if any(unicodedata.category(character) == "Cc" for character in text):
        raise InputError("text_has_control", field=field)
    # Only where it is needed: composing would also replace some kanji that Shift JIS tells apart.
    if not all(map(_is_encodable, text)):
        text = unicodedata.normalize("NFC", text.translate(_LOOK_ALIKES))
    for character in text:
        if not _is_encodable(character):
            shown = f"{character} " if character.isprintable() else ""
            code = f"{shown}(U+{ord(character):04X})"
            raise InputError("text_not_shift_jis", field=field, character=code)
    data = text.encode(ENCODING)
    if not 1 <= len(data) <= TEXT_LIMIT:
        raise InputError("text_length", field=field, size=len(data), max=TEXT_LIMIT)
    return data


def _is_encodable(character: str) -> bool:
    return unicodedata.category(character) != "Co" and bool(character.encode(ENCODING, "ignore"))


def decode_text(data: bytes) -> str:
    """Give the text of an item's bytes."""
    return data.decode(ENCODING, "replace")


def item_error(status: int) -> RefusalError:
    """Name a card's answer to an item."""
    return RefusalError(ITEM_ERRORS.get(status, "unknown_refusal"), status)


def _check_item_status(fields: Fields) -> bool:
    if status := fields.number():
        raise item_error(status)
    return True


def _hex(*values: int) -> bytes:
    return bytes(values).hex().upper().encode()


def _sized(text: bytes) -> bytes:
    require(1 <= len(text) <= TEXT_LIMIT and not _CONTROL.search(text), "not an item's text")
    return _hex(len(text)) + text


def _card_mask(cards: Collection[int]) -> bytes:
    require(all(card in CARDS for card in cards), "no such card")
    return _hex(*sum(1 << card for card in set(cards)).to_bytes(2, "little"))


def _active_cards(fields: Fields, asked: Collection[int], *, strict: bool) -> tuple[int, ...]:
    length = fields.take(4)
    # The manual gives neither this field's base nor its byte order, nor what a byte is.
    lengths = [
        form
        for size in (fields.remaining, fields.remaining // 2)
        for form in (b"%04d" % size, _hex(*size.to_bytes(2)), _hex(*size.to_bytes(2, "little")))
    ]
    require(length in lengths or not strict, "length")
    mask = fields.number(2)
    fields.number()  # The station type is always 00.
    active = tuple(card for card in CARDS if mask >> card & 1)
    require(set(active) <= set(asked), "other cards")
    return active


def _card_bytes(fields: Fields) -> bytes:
    data = fields.rest()
    # Losing a digit of the checksum moves it onto the data, where it fits now and then.
    require(len(data) % 2 == 0 and not data.strip(b"0123456789ABCDEF"), "not pairs of hex digits")
    return data


def _grouped(entries: Sequence[tuple[Item, bytes]]) -> bytes:
    runs = [(group, list(run)) for group, run in groupby(entries, lambda entry: entry[0].group)]
    return _hex(len(runs)) + b"".join(
        _hex(group, len(run)) + b"".join(_hex(item.item) + tail for item, tail in run)
        for group, run in runs
    )


def _batch(entries: Sequence[tuple[Item, bytes]]) -> bytes:
    data = _grouped(entries)
    require(entries and len(data) <= BATCH_LIMIT, "does not fit one command")
    return _hex(CARD_TIMEOUT) + data
