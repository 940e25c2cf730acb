"""The polls and writes of one AE500. They report what came, and judge nothing."""

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal
from functools import partial

from ...errors import GarbledReplyError, LineError
from ...line import Link, Turn
from ...protocols import rkc
from ...protocols.base import Request
from .points import MEASUREMENTS, PV

_NAKS = 2
_DAMAGED_EOT_BYTES = 2
# EOT also answers a garbled poll.
_EOTS_TO_GIVE_UP = 2


class Dialogue:
    """A value of None stands for an identifier whose polls drew EOT."""

    def __init__(self, address: int) -> None:
        """Keep the address."""
        self._address = address

    async def poll(self, link: Link, identifier: str) -> Decimal | None:
        """Read one identifier by a poll of its own."""
        return (await self.chain(link, [identifier]))[identifier]

    async def chain(self, link: Link, identifiers: Sequence[str]) -> dict[str, Decimal | None]:
        """Read identifiers with as few polls as ACK allows. Others may come with them."""
        found: dict[str, Decimal | None] = {}
        eots: Counter[str] = Counter()

        async def follow(first: str, turn: Turn) -> None:
            try:
                block = await _block(turn, rkc.poll(self._address, first), first)
                if block is None:
                    if first == PV:
                        raise GarbledReplyError(rkc.END)
                    eots[first] += 1
                    if eots[first] >= _EOTS_TO_GIVE_UP:
                        found[first] = None
                    return
                found[first] = block.value
                # Options that aren't fitted may be skipped or may end the chain.
                while identifiers[-1] not in found and not turn.should_yield:
                    block = await _block(turn, rkc.next_block())
                    if block is None:
                        return
                    if block.identifier not in MEASUREMENTS or block.identifier in found:
                        break
                    found[block.identifier] = block.value
            except LineError:
                await _end(turn)
                raise
            await _end(turn)

        while missing := [i for i in identifiers if i not in found]:
            await link.converse(partial(follow, missing[0]))
        return found

    async def select(self, link: Link, identifier: str, value: Decimal) -> None:
        """Write one identifier. After a lost reply it is not sent again."""

        async def send(turn: Turn) -> None:
            try:
                await turn.exchange(rkc.select(self._address, identifier, value))
            finally:
                await _end(turn)

        await link.converse(send, tries=1)


async def _block(
    turn: Turn, request: Request[rkc.Block | None], expected: str | None = None
) -> rkc.Block | None:
    """Get one block, and ask again with NAK for a bad one."""
    try:
        return await turn.exchange(request)
    except GarbledReplyError as error:
        if expected and len(error.data) <= _DAMAGED_EOT_BYTES:
            # After EOT the indicator has ended the link, and would leave a NAK unanswered.
            raise
        for _ in range(_NAKS):
            with suppress(GarbledReplyError):
                if block := await turn.exchange(rkc.repeat_block(expected)):
                    return block
                break
        raise


async def _end(turn: Turn) -> None:
    # The instrument ends the link by itself after 3 s.
    with suppress(LineError):
        await turn.send(rkc.END)
