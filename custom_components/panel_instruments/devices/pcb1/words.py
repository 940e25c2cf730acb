"""Reads and writes a PCB1's words in any of its three protocols."""

from collections import deque
from collections.abc import AsyncIterator, Collection, Iterable, Mapping, Sequence
from functools import partial
from typing import Any

from ...errors import LineError, PanelError, RefusalError
from ...line import TRIES, Link
from ...protocols import Protocol, modbus, shinko
from ...protocols.base import Request
from .absent import AbsentItems
from .items import ItemSet, item_name

_BLOCK_LIMIT = 100
# Reading across this many unwanted words costs less than another request.
_WORTHWHILE_GAP = 10
_NAMED_IN_ERRORS = 20


def shortlist(names: Sequence[str]) -> str:
    """Name settings in a message, without making it endless."""
    return ", ".join(names[:_NAMED_IN_ERRORS]) + (", …" if names[_NAMED_IN_ERRORS:] else "")


def require_items(words: Collection[int], items: Iterable[int]) -> None:
    """Refuse to go on without these items."""
    if lacking := [item_name(item) for item in items if item not in words]:
        raise PanelError("item_missing", items=shortlist(lacking))


class Words:
    """Knows the protocol, so that the driver doesn't have to."""

    def __init__(
        self, protocol: Protocol, address: int, items: ItemSet, memory: Mapping[str, Any]
    ) -> None:
        """`modbus` is None under the Shinko protocol. `memory` is the driver's."""
        self.absent = AbsentItems(memory)
        self._first_words = deque(items.live[name] for name in ("status", "pv"))
        self._protocol = protocol
        self._address = address
        self._items = items
        self.modbus = (
            None
            if protocol is Protocol.SHINKO
            else modbus.Modbus(address, ascii=protocol is Protocol.MODBUS_ASCII)
        )
        self.has_blocks = items.has_blocks and self.modbus is not None

    def everyone(self) -> Words:
        """Give the same for the broadcast address."""
        address = modbus.ALL_ADDRESSES if self.modbus else shinko.ALL_ADDRESSES
        return Words(self._protocol, address, self._items, {})

    def batches(self, items: Iterable[int], gap: int = _WORTHWHILE_GAP) -> list[range]:
        """Group items into requests. No block has an item that is unlisted or absent."""
        if not self.has_blocks:
            return [range(item, item + 1) for item in dict.fromkeys(items)]
        batches: list[range] = []
        for item in sorted(set(items)):
            if (
                batches
                and item - batches[-1].stop <= gap
                and item - batches[-1].start < _BLOCK_LIMIT
                and self._items.readable.issuperset(range(batches[-1].stop, item))
                and not any(i in self.absent for i in range(batches[-1].stop - 1, item + 1))
            ):
                batches[-1] = range(batches[-1].start, item + 1)
            else:
                batches.append(range(item, item + 1))
        return batches

    def read_request(self, batch: range) -> Request[list[int]]:
        """Build the read of one batch."""
        if self.modbus:
            return self.modbus.read_holding(batch.start, len(batch))
        return shinko.read(self._address, batch.start)

    def write_request(self, start: int, values: Sequence[int]) -> Request[Any]:
        """Build the write of one batch."""
        if self.modbus is None:
            return shinko.write(self._address, start, *values)
        if len(values) > 1:
            return self.modbus.write_many(start, values)
        return self.modbus.write(start, *values)

    async def make_contact(self, link: Link, item: int | None = None) -> None:
        """Get a first answer, without which an ignored item can't be told from a dead unit."""
        if self.absent.has_contact:
            return
        (batch,) = self.batches([item or self._first_words[0]])
        ask = partial(self._ask, batch)
        try:
            await ask(link)
        except (LineError, RefusalError) as error:
            # This may be the very item that it lacks, so the next try asks for another.
            self._first_words.rotate()
            if isinstance(error, LineError):
                raise
        else:
            self.absent.note_answer(batch, ask)

    async def read(self, link: Link, items: Collection[int]) -> dict[int, int]:
        """Read items, and any between them, or raise. A single item's refusal gives its reason."""
        if len(items) == 1:
            (batch,) = self.batches(items)
            if batch.start not in self.absent:
                return await self._ask(batch, link)
        words = await self.read_available(link, items)
        require_items(words, items)
        return words

    async def read_available(self, link: Link, items: Iterable[int]) -> dict[int, int]:
        """Read items for a decision or a transfer, and leave out those that the unit lacks."""
        words: dict[int, int] = {}
        async for reply in self.replies(link, list(items), is_poll=False):
            words |= {item: word for item, word in reply.items() if word is not None}
        return words

    async def read_leniently(self, link: Link, items: Iterable[int]) -> dict[int, int | None]:
        """Poll items. One that is refused or ignored is None, and doesn't affect the others."""
        wanted = list(items)
        words: dict[int, int | None] = dict.fromkeys(wanted)
        async for reply in self.replies(link, wanted):
            words.update(reply)
        return words

    async def replies(
        self, link: Link, wanted: Sequence[int], *, is_poll: bool = True
    ) -> AsyncIterator[Mapping[int, int | None]]:
        """Give each reply's words as it arrives. A block that fails is read word by word."""
        pending, busy = deque(self.batches(wanted)), 0
        while pending and busy < TRIES:
            batch = pending.popleft()
            ask = partial(self._ask, batch)
            try:
                words = await self.absent.ask(link, batch, ask, is_poll=is_poll)
            except RefusalError:
                if not is_poll:
                    raise
                words, busy = None, busy + 1
            if words is not None:
                yield words
            elif len(batch) > 1:
                pending.extendleft(range(i, i + 1) for i in reversed(batch) if i in wanted)
            else:
                yield dict.fromkeys(batch)
        yield {item: None for batch in pending for item in batch if item in wanted}

    async def _ask(self, batch: range, link: Link) -> dict[int, int]:
        return dict(zip(batch, await link.ask(self.read_request(batch)), strict=True))
