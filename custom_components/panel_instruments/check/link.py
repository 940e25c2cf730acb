"""The link by which a check or a raw read reaches an instrument."""

from collections.abc import Awaitable, Callable

from ..errors import InputError
from ..line import Line, Link, Priority, Station, Turn
from ..line.traffic import Exchange
from ..protocols import TRAITS
from ..protocols.base import Request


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
        super().__init__(line, station, Priority.CHECK, tries=tries, identity=_NotToBeWritten())
        # Shared with its copies.
        self.exchanges: list[Exchange] = []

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
        """Hold the line for a dialogue."""

        async def tapped(turn: Turn) -> T:
            with self.line.history.traffic.tapped(self.exchanges):
                return await dialogue(turn)

        return await super().converse(tapped, tries=tries)
