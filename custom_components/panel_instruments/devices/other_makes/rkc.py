"""Any single-channel instrument that speaks RKC's polling procedure."""

from collections import defaultdict
from collections.abc import Mapping, Sequence
from dataclasses import replace
from decimal import Decimal
from functools import partial
import re
from typing import Any

from ...errors import InputError
from ...line import TRIES, Link, Turn
from ...protocols import rkc
from ...protocols.base import Request, require
from ..ae500.dialogue import Dialogue
from ..ae500.points import decimals_of as sent_decimals
from ..driver import NOBODY, Audience, DriverConfig
from ..evidence import RecentValues
from ..points import Reading
from ..remembered import whole_number
from .declaration import Declaration, load_declarations
from .driver import Block, DeclaredDriver
from .values import as_flag, decimals_of, scaled

PV, SETPOINT = "M1", "S1"

# A channel's number and a space come before each value.
_CHANNELS = re.compile(rb"\x02..[0-9]{2,3} +[-+.0-9]+[,\x03]")


class RkcDevice(DeclaredDriver):
    """Polls each identifier by itself: the order in which ACK gives them differs by series."""

    def __init__(
        self, config: DriverConfig, memory: Mapping[str, Any], audience: Audience = NOBODY
    ) -> None:
        """Start from the decimals that each identifier had when it was last read."""
        self._own_decimals = {
            identifier: whole_number(decimals, range(10))
            for identifier, decimals in memory.get("decimals", {}).items()
        }
        super().__init__(config, memory, audience)
        require(all(point.identifier for point in self.declarations), "no identifier")
        self._dialogue = Dialogue(config.address)
        self._recent: defaultdict[str, RecentValues] = defaultdict(RecentValues)

    @classmethod
    def own_markers(cls, config: DriverConfig) -> tuple[Request[Any], ...]:
        """Give polls of its own identifiers, since it may lack the AE500's."""
        declared = [point.identifier or PV for point in load_declarations(config.options)]
        identifiers = list(dict.fromkeys([PV, *declared, SETPOINT]))[:3]
        return tuple(rkc.poll_fitted(config.address, identifier) for identifier in identifiers)

    @property
    def memory(self) -> dict[str, Any]:
        """The decimals, which only the data's text tells."""
        return {"decimals": dict(self._own_decimals)}

    async def probe(self, link: Link) -> None:
        """Raise unless something answers, and has a single channel."""
        await self._try(link, PV)

    async def try_points(self, link: Link, points: Sequence[Declaration]) -> list[object]:
        """Read one identifier as each of these unsaved points."""
        identifier = points[0].identifier or PV
        if (number := await self._try(link, identifier)) is None:
            raise InputError("identifier_without_number", identifier=identifier)
        self._own_decimals[identifier] = sent_decimals(number)
        return [self._value(point, number) for point in points]

    def _witnesses(self) -> Sequence[Request[Any]]:
        return [rkc.poll(self.config.address, PV, any_form=True)]

    async def _ask_witness(self, request: Request[Any], link: Link) -> None:
        await self._dialogue.poll(link, PV)

    def _plan(self) -> list[Block]:
        blocks: defaultdict[object, list[Declaration]] = defaultdict(list)
        for point in self.declarations:
            blocks[point.identifier, point.scan_interval].append(point)
        return [tuple(block) for block in blocks.values()]

    async def _read(self, block: Block, link: Link) -> Reading | None:
        identifier = block[0].identifier or PV
        if (number := await self._confirmed(link, identifier, block)) is None:
            return None
        if self._own_decimals.get(identifier) != sent_decimals(number):
            self._own_decimals[identifier] = sent_decimals(number)
            self.points = self._describe()
        return {point.key: self._value(point, number) for point in block}

    def _decimals(self, point: Declaration) -> int:
        if point.precision is not None:
            return point.precision
        own = self._own_decimals.get(point.identifier or PV, 0)
        return max(own + decimals_of(point.scale), decimals_of(point.offset))

    def _value(self, point: Declaration, number: Decimal) -> object:
        if point.is_flag:
            return as_flag(point, number)
        return scaled(point, float(number), self._decimals(point))

    async def _confirmed(self, link: Link, identifier: str, block: Block) -> Decimal | None:
        """Poll again after a surprise: a reply names no sender, so it may be a neighbour's."""
        recent, before = self._recent[identifier], None
        is_flag = any(point.is_flag for point in block)
        for _ in range(TRIES + 1):
            if (number := await self._dialogue.poll(link, identifier)) is None:
                return None
            counts = int(number.scaleb(sent_decimals(number)))
            is_usual = recent.is_last(counts) if is_flag else recent.is_usual(counts)
            if is_usual and sent_decimals(number) == self._own_decimals.get(identifier):
                break
            if counts == before or (not is_flag and before and recent.agree(before, counts)):
                break
            before = counts
        recent.add(counts)
        return number

    async def _try(self, link: Link, identifier: str) -> Decimal | None:
        number = await self._dialogue.poll(link, identifier)
        if number is None and await link.converse(partial(self._has_channels, identifier)):
            raise InputError("several_channels")
        return number

    async def _has_channels(self, identifier: str, turn: Turn) -> bool:
        poll = rkc.poll(self.config.address, identifier, any_form=True)

        def parse(data: bytes) -> Any:
            return poll.parse(data) is not None and _CHANNELS.search(data) is not None

        answer = await turn.exchange(replace(poll, parse=parse, numbers=None))
        await turn.send(rkc.END)
        return bool(answer)
