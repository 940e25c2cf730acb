"""Reads and writes a PCB1's words in any of its three protocols."""

from collections import deque
from collections.abc import AsyncIterator, Iterable, Mapping, Sequence
from functools import partial
from typing import Any

from ...errors import RefusalError
from ...line import TRIES, Link
from ...protocols import Protocol, modbus, shinko
from ...protocols.base import Request
from ..evidence import despite_refusals
from .items import ItemSet

_BLOCK_LIMIT = 100
# Reading across this many unwanted words costs less than another request.
_WORTHWHILE_GAP = 10
# A refusal only makes one value unknown, so one more try is enough.
_LENIENT_TRIES = 2


class Words:
    """Knows the protocol, so that the driver doesn't have to."""

    def __init__(self, protocol: Protocol, address: int, items: ItemSet) -> None:
        """`modbus` is None under the Shinko protocol."""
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
        return Words(self._protocol, address, self._items)

    def batches(self, items: Iterable[int], gap: int = _WORTHWHILE_GAP) -> list[range]:
        """Group items into requests. A block never spans an item that the manual doesn't list."""
        if not self.has_blocks:
            return [range(item, item + 1) for item in dict.fromkeys(items)]
        batches: list[range] = []
        for item in sorted(set(items)):
            if (
                batches
                and item - batches[-1].stop <= gap
                and item - batches[-1].start < _BLOCK_LIMIT
                and self._items.readable.issuperset(range(batches[-1].stop, item))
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

    async def read(self, link: Link, items: Iterable[int]) -> dict[int, int]:
        """Read items, and any between them. A refusal is raised."""
        words: dict[int, int] = {}
        for batch in self.batches(items):
            words.update(zip(batch, await link.ask(self.read_request(batch)), strict=True))
        return words

    async def read_leniently(self, link: Link, items: Iterable[int]) -> dict[int, int | None]:
        """Read items. One that is refused is None, and doesn't affect the others."""
        wanted = list(items)
        words: dict[int, int | None] = dict.fromkeys(wanted)
        async for reply in self.replies(link, wanted):
            words.update(reply)
        return words

    async def replies(
        self, link: Link, wanted: Sequence[int]
    ) -> AsyncIterator[Mapping[int, int | None]]:
        """Read leniently, and give each reply's words as it arrives."""
        pending, busy = deque(self.batches(wanted)), 0
        while pending and busy < TRIES:
            batch = pending.popleft()
            try:
                yield await despite_refusals(partial(self.read, link, batch), _LENIENT_TRIES)
            except RefusalError as refusal:
                busy += refusal.retry_after is not None
                if len(batch) > 1:
                    pending.extendleft(range(i, i + 1) for i in reversed(batch) if i in wanted)
                else:
                    yield dict.fromkeys(batch)
        yield {item: None for batch in pending for item in batch if item in wanted}
