"""The link by which a check or a raw read reaches an instrument."""

import asyncio
from collections.abc import Awaitable, Callable

from ..errors import InputError
from ..line import Line, Link, Priority, Station, Turn
from ..line.traffic import Exchange
from ..protocols import TRAITS
from ..protocols.base import Request

# After a turn it waits this many times as long, so a full line's sweeps grow by about a ninth.
_PAUSE_PER_SECOND = 9
# A time-out needs no longer pause than lets every instrument be polled before the next.
_LONGEST_PAUSE, _LONGEST_POLL = 2.0, 0.2


class _NotToBeWritten:
    """The identity that a link consults before each write."""

    def may_be_another(self, link: Link) -> bool:
        return True

    async def require_recent(self, link: Link) -> None:
        raise InputError("only_reads")


class ReadingLink(Link):
    """Refuses to write, leaves most of the line's time to the polls, and keeps its exchanges."""

    def __init__(self, line: Line, station: Station, tries: int) -> None:
        """Its failures don't count towards the instrument's error rate."""
        super().__init__(line, station, Priority.BULK, tries=tries, identity=_NotToBeWritten())
        # Both are shared with its copies.
        self.exchanges: list[Exchange] = []
        self._unpaid: list[float] = []

    async def tell(self, frame: bytes) -> None:
        """Refuse: every command changes something."""
        raise InputError("only_reads")

    async def read[T](self, request: Request[T], *, tries: int | None = None) -> T:
        """Send one request, and end the data link where the protocol keeps one open."""

        async def dialogue(turn: Turn) -> T:
            try:
                return await turn.exchange(request)
            finally:
                if sign_off := TRAITS[self.station.protocol].sign_off:
                    await turn.send(sign_off)

        return await self.converse(dialogue, tries=tries)

    async def converse[T](
        self, dialogue: Callable[[Turn], Awaitable[T]], *, tries: int | None = None
    ) -> T:
        """Pause for the turns before, then hold the line for a dialogue."""
        clock = asyncio.get_running_loop().time

        async def tapped(turn: Turn) -> T:
            began = clock()
            try:
                with self.line.history.traffic.tapped(self.exchanges):
                    return await dialogue(turn)
            finally:
                self._unpaid.append(clock() - began)

        longest = max(_LONGEST_PAUSE, _LONGEST_POLL * len(self.line.polled))
        pause = min(_PAUSE_PER_SECOND * sum(self._unpaid), longest)
        self._unpaid.clear()
        await asyncio.sleep(pause)
        return await super().converse(tapped, tries=tries)
