"""The polls and writes of one AE500. They report what came, and judge nothing."""

from collections import Counter
from collections.abc import Sequence
from contextlib import suppress
from decimal import Decimal
from functools import partial

from ...errors import GarbledReplyError, LineError, RefusalError
from ...line import TRIES, Link, Turn
from ...protocols import rkc
from ...protocols.base import Request
from .points import MEASUREMENTS, PV
from .preamble import Preamble

_NAKS = 2
_DAMAGED_EOT_BYTES = 2
# EOT also answers a garbled poll.
_EOTS_TO_GIVE_UP = 2


def no_value(*, retry_after: float | None = None) -> RefusalError:
    """Give the error for an indicator that answers EOT where it must have a value."""
    return RefusalError("rkc_no_value", rkc.END[0], retry_after=retry_after)


class Dialogue:
    """A value of None stands for an identifier whose polls drew EOT, or data that is no number."""

    def __init__(self, address: int) -> None:
        """Keep the address."""
        self._address = address
        self._preamble = Preamble()

    async def require(self, identifier: str, link: Link) -> None:
        """Raise unless the identifier has a value."""
        if await self.poll(link, identifier) is None:
            raise no_value()

    async def poll(self, link: Link, identifier: str) -> Decimal | None:
        """Read one identifier by a poll of its own."""
        return (await self.chain(link, [identifier]))[identifier]

    async def chain(self, link: Link, identifiers: Sequence[str]) -> dict[str, Decimal | None]:
        """Read identifiers with as few polls as ACK allows. Others may come with them."""
        found: dict[str, Decimal | None] = {}
        eots: Counter[str] = Counter()

        async def follow(first: str, turn: Turn) -> None:
            try:
                poll = rkc.poll(self._address, first, any_form=True)
                block = await self._block(turn, poll, first)
                if block is None:
                    eots[first] += 1
                    if eots[first] >= (TRIES if first == PV else _EOTS_TO_GIVE_UP):
                        found[first] = None
                    return
                found[first] = block.value
                # Options that aren't fitted may be skipped or may end the chain.
                while identifiers[-1] not in found and not turn.should_yield:
                    block = await self._block(turn, rkc.next_block(any_form=True))
                    if block is None:
                        return
                    is_new = block.identifier in MEASUREMENTS and block.identifier not in found
                    # Only a poll of its own shows that an identifier has no value.
                    if not is_new or block.value is None:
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
            request = rkc.select(self._address, identifier, value)
            try:
                await turn.exchange(self._preamble.skipped_in(request))
            finally:
                await _end(turn)

        await link.converse(send, tries=1)

    async def _block(
        self, turn: Turn, request: Request[rkc.Block | None], expected: str | None = None
    ) -> rkc.Block | None:
        """Get one block, and ask again with NAK for a bad one."""
        try:
            return await turn.exchange(self._preamble.skipped_in(request))
        except GarbledReplyError as error:
            if rkc.is_lone(error.data, rkc.END):
                # The marker that went ahead of the poll was refused.
                raise no_value(retry_after=0) from error
            if expected and len(error.data) <= _DAMAGED_EOT_BYTES:
                # After EOT the indicator has ended the link, and would leave a NAK unanswered.
                raise
            repeat = self._preamble.skipped_in(rkc.repeat_block(expected, any_form=True))
            for _ in range(_NAKS):
                with suppress(GarbledReplyError):
                    if block := await turn.exchange(repeat):
                        return block
                    break
            raise


async def _end(turn: Turn) -> None:
    # The instrument ends the link by itself after 3 s.
    with suppress(LineError):
        await turn.send(rkc.END)
