"""RKC's polling and selecting protocol (ANSI X3.28 subcategory 2.5, A4)."""

from collections.abc import Collection
from dataclasses import replace
from decimal import Decimal
from functools import reduce
from operator import xor
import re
from typing import NamedTuple

from ..errors import GarbledReplyError, RefusalError
from .base import (
    ACK,
    ENQ,
    EOT,
    ETX,
    NAK,
    STX,
    TURNAROUND,
    ReplyPendingError,
    Request,
    own_frame,
    require,
)

ADDRESSES = range(100)
END = EOT
DATA_WIDTH = 6

# The check character is one raw byte, and may equal any control character.
_BLOCKS = re.compile(rb"\x02([^\x02\x03]*\x03)(.)", re.DOTALL)
_IDENTIFIER = re.compile(r"[A-Z][A-Za-z0-9]")
_NUMBER = re.compile(r"-?([0-9]+\.?[0-9]*|\.[0-9]+)")
_ANY_NUMBER = re.compile(rf"(?=.{{1,8}}$) *\+?({_NUMBER.pattern}) *")
_BLOCK_SIZE = 11
# Passed over around a reply of one character. A printable one could be the rest of a block.
_JUNK = TURNAROUND + bytes(
    byte
    for byte in range(256)
    if not 0x20 <= byte < 0x7F and byte not in STX + ETX + EOT + ENQ + ACK + NAK
)


class Block(NamedTuple):
    """One identifier's value, with the decimals of its text. None if that is no number."""

    identifier: str
    value: Decimal | None


def poll(address: int, identifier: str, *, any_form: bool = False) -> Request[Block | None]:
    """Ask for one identifier. None stands for EOT: not fitted, or the poll was garbled.

    With `any_form`, data other than the manual's six digits is taken too. The check character
    misses the loss of two equal digits, so such a value needs confirming.
    """
    frame = _call(address) + _identifier(identifier) + ENQ
    request = _block_request(frame, (identifier,), any_form=any_form)
    return replace(request, follows_up=False, numbers=_counts)


def poll_fitted(address: int, identifier: str) -> Request[Block]:
    """Ask for an identifier that is known to be there, so that an EOT is not its reply."""
    request = poll(address, identifier, any_form=True)

    def parse(data: bytes) -> Block:
        if (block := request.parse(data)) is None:
            raise ReplyPendingError
        return block

    return Request(request.frame, parse, _BLOCK_SIZE)


def next_block(*, any_form: bool = False) -> Request[Block | None]:
    """Accept a block and ask for the one after it. None ends the chain."""
    return _block_request(ACK, None, any_form=any_form)


def repeat_block(expected: str | None = None, *, any_form: bool = False) -> Request[Block | None]:
    """Ask for the last block again."""
    return _block_request(NAK, (expected,) if expected else None, any_form=any_form)


def select(address: int, identifier: str, value: Decimal) -> Request[None]:
    """Write one identifier."""
    text = f"{value:f}"
    require(len(text) <= DATA_WIDTH and _NUMBER.fullmatch(text), "does not fit the data field")
    body = _identifier(identifier) + text.encode() + ETX

    def parse(data: bytes) -> None:
        answer = data.strip(_JUNK)
        if answer == NAK:
            # NAK also answers a frame that was damaged on its way.
            raise RefusalError("rkc_refused", NAK[0], retry_after=0)
        if answer != ACK:
            raise GarbledReplyError(data) if data.strip(TURNAROUND) else ReplyPendingError

    return Request(_call(address) + STX + body + block_check(body), parse, 1, writes=True)


def is_lone(data: bytes, characters: bytes = EOT + ACK + NAK) -> bool:
    """Tell whether the bytes are a whole reply of one of these characters."""
    return len(reply := data.strip(_JUNK)) == 1 and reply in characters


def block_check(body: bytes) -> bytes:
    """Give the BCC of everything after STX, up to and including ETX."""
    return bytes([reduce(xor, body, 0)])


def _counts(block: Block | None) -> tuple[int, ...]:
    if block is None or block.value is None:
        return ()
    return (int(f"{block.value:f}".replace(".", "")),)


def _call(address: int) -> bytes:
    require(address in ADDRESSES, "no such address")
    return EOT + b"%02d" % address


def _identifier(identifier: str) -> bytes:
    require(_IDENTIFIER.fullmatch(identifier), "not an identifier")
    return identifier.encode()


def _block_request(
    frame: bytes, expected: Collection[str] | None, *, any_form: bool
) -> Request[Block | None]:
    def check(match: re.Match[bytes]) -> Block | None:
        require(block_check(match[1]) == match[2], "check character")
        text = match[1][:-1].decode("latin-1")
        identifier, number = text[:2], text[2:]
        require(_IDENTIFIER.fullmatch(identifier), "identifier")
        is_usual = len(number) == DATA_WIDTH and _NUMBER.fullmatch(number)
        require(is_usual or (any_form and number.isprintable()), "number")
        if expected is not None and identifier not in expected:
            return None
        if not (digits := _ANY_NUMBER.fullmatch(number)):
            return Block(identifier, None)
        value = Decimal(digits[1])
        return Block(identifier, value or abs(value))

    def parse(data: bytes) -> Block | None:
        return None if is_lone(data, EOT) else own_frame(data, _BLOCKS, check)

    return Request(frame, parse, _BLOCK_SIZE, follows_up=True)
