"""Lasting departures from the manual, for `Device.quirks`. One-shot faults are in `faults`."""

from collections.abc import Hashable, Iterator, Sequence
from dataclasses import dataclass
from typing import Literal, NamedTuple


@dataclass(frozen=True)
class Function:
    """A kind of request: a Modbus function code, or another protocol's command."""

    code: int | str


# A `Function`, or an item as its device names it: a number, an identifier or a tuple.
type Target = Hashable


@dataclass(frozen=True, kw_only=True)
class _Withheld:
    # Limits the quirk to reading the item, or to writing it.
    only: Literal["read", "write"] | None = None
    # Whether a request for several items goes on without this one, instead of failing as a whole.
    spares_blocks: bool = False


@dataclass(frozen=True)
class Refused(_Withheld):
    """Not carried out, and refused. With no code, the protocol's "there is no such thing"."""

    code: int | None = None


@dataclass(frozen=True)
class Ignored(_Withheld):
    """Not carried out, and not answered."""


@dataclass(frozen=True)
class Answered:
    """Answered with a number in the field's usual format, or with these bytes in its place."""

    value: int | bytes


type Quirk = Refused | Ignored | Answered


class Access(NamedTuple):
    """What a request asks for, whether or not the device will do it."""

    function: Function
    reads: Sequence[Target] = ()
    writes: Sequence[tuple[Target, object]] = ()

    def items(self) -> Iterator[tuple[Target, Literal["read", "write"]]]:
        """Yield each item, and what is to be done with it."""
        yield from ((item, "read") for item in self.reads)
        yield from ((item, "write") for item, _ in self.writes)


class Quirks(dict[Target, Quirk]):
    """One device's quirks, by the item or `Function` that each concerns."""

    def withheld(
        self, target: Target, direction: Literal["read", "write"]
    ) -> Refused | Ignored | None:
        """Return the quirk, if any, that keeps a target from being read, or written."""
        quirk = self.get(target)
        if isinstance(quirk, Refused | Ignored) and quirk.only in (None, direction):
            return quirk
        return None

    def obstacle(self, access: Access) -> tuple[Target, Refused | Ignored] | None:
        """Return the first target, with its quirk, that makes a whole request fail."""
        if quirk := self.withheld(access.function, "write" if access.writes else "read"):
            return access.function, quirk
        is_block = len(access.reads) + len(access.writes) > 1
        for item, direction in access.items():
            if (quirk := self.withheld(item, direction)) and not (is_block and quirk.spares_blocks):
                return item, quirk
        return None

    def answer(self, target: Target) -> int | bytes | None:
        """Return the value that a target is `Answered` with, if it is."""
        quirk = self.get(target)
        return quirk.value if isinstance(quirk, Answered) else None

    def shown[T](self, item: Target, usual: T) -> T | int | bytes:
        """Return what a reply holds for an item. One that is withheld from a block reads 0."""
        if (odd := self.answer(item)) is not None:
            return odd
        return 0 if self.withheld(item, "read") else usual


def as_text(value: int | bytes, pattern: bytes = b"%04X") -> bytes:
    """Format a number as a 16-bit word for a text protocol; bytes pass as they are."""
    return value if isinstance(value, bytes) else pattern % (value & 0xFFFF)
