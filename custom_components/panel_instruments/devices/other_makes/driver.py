"""What the drivers of other makes share: when each point is read, and what a refusal costs."""

from abc import abstractmethod
import asyncio
from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from functools import partial
import math
from types import MappingProxyType
from typing import Any

from ...errors import RefusalError
from ...line import Link
from ...protocols.base import Request
from ..driver import NOBODY, Audience, DriverConfig, SelectiveDriver
from ..findings import Missing
from ..lacking import Lacking
from ..points import Point, Reading, Role
from .declaration import Declaration, load_declarations

# The points that one request reads. They have the same interval.
type Block = tuple[Declaration, ...]

# After holding the line for this many seconds, a sweep lets the other instruments go first.
_LONGEST_HOLD = 0.2
# With no point due for this long, a short read shows that the device is still there.
_LONGEST_QUIET = 10.0
_LONGEST_RETRY_WAIT = 60.0
# Blocks that were parted are tried whole again this often, since the refusal may have passed.
_REJOIN_AFTER = 3600.0


class DeclaredDriver(SelectiveDriver):
    """Reads the declared points, block by block. It has no way to write."""

    def __init__(
        self, config: DriverConfig, memory: Mapping[str, Any], audience: Audience = NOBODY
    ) -> None:
        """Take the points from the options."""
        super().__init__(config, memory, audience)
        self.declarations = load_declarations(config.options)
        self._values: dict[str, object] = {}
        self._lacking = Lacking[Block](*(partial(self._witness, r) for r in self._witnesses()))
        # When each block is to be read next. None before its first reading.
        self._due: dict[Block, float | None] = {}
        self._refused: set[Block] = set()
        self._rejoin_at = self._answered_at = -math.inf
        self.points = self._describe()

    @property
    def missing(self) -> tuple[Missing, ...]:
        """The points that the device keeps refusing or ignoring."""
        return tuple(
            Missing(block[0].place, tuple(point.key for point in block))
            for block in self._due
            if block in self._refused and self._lacking.lasting(block)
        )

    @property
    def refused(self) -> set[str]:
        """The keys of the points whose last read the device refused or ignored."""
        return {point.key for block in self._refused for point in block}

    def knock(self) -> Request[Any]:
        """Give a short read."""
        return self._witnesses()[0]

    async def probe(self, link: Link) -> None:
        """Raise unless something answers. A refusal will do."""
        await self._lacking.find(link, len(self._witnesses()))

    async def recognise(self, link: Link) -> bool:
        """Only the owner can say what it is."""
        return False

    async def may_have_alarm(self, link: Link) -> bool:
        """Tell whether it has any alarm."""
        return any(point.alarm for point in self.points)

    async def update(self, link: Link) -> Reading:
        """Read the blocks that are due."""
        clock, held_from = asyncio.get_running_loop().time, link.counters.poll_time
        if (began := clock()) >= self._rejoin_at:
            self._due = {block: self._due.get(block) for block in self._plan()}
            self._rejoin_at = began + _REJOIN_AFTER
        for block in [block for block, due in self._due.items() if due is None or due <= began]:
            if link.counters.poll_time - held_from >= _LONGEST_HOLD:
                held_from = link.counters.poll_time
                self._audience.show_progress()
                link.step_back()
            await self._read_or_part(link, block)
        if clock() >= self._answered_at + _LONGEST_QUIET:
            await self._lacking.find(link)
            self._answered_at = clock()
        self._refused &= self._due.keys()
        return self.reading

    def forget(self) -> None:
        """Drop the values, so that every point is read when the device is back."""
        super().forget()
        self._values.clear()
        self._due = dict.fromkeys(self._due)
        self._answered_at = -math.inf

    @abstractmethod
    async def try_points(self, link: Link, points: Sequence[Declaration]) -> list[object]:
        """Read one place as each of these unsaved points, or raise why it can't be read."""

    @abstractmethod
    def _witnesses(self) -> Sequence[Request[Any]]:
        """Give a few short reads, of which the device is likely to answer one."""

    @abstractmethod
    async def _ask_witness(self, request: Request[Any], link: Link) -> None:
        """Send one of them."""

    @abstractmethod
    def _plan(self) -> list[Block]:
        """Give the fewest blocks that hold all points."""

    def _part(self, block: Block) -> Sequence[Block]:
        """Give the halves of a block, or nothing if it can't be parted."""
        return ()

    @abstractmethod
    async def _read(self, block: Block, link: Link) -> Reading | None:
        """Give a block's values, or None if the device has none."""

    def _decimals(self, point: Declaration) -> int | None:
        return point.precision

    def _describe(self) -> tuple[Point, ...]:
        points = [point.describe(self._decimals(point)) for point in self.declarations]
        if not any(point.role is Role.MAIN for point in points):
            for index, point in enumerate(points):
                if point.statistics and point.role is None:
                    points[index] = replace(point, role=Role.MAIN)
                    break
        return tuple(points)

    async def _witness(self, request: Request[Any], link: Link) -> None:
        with suppress(RefusalError):
            await self._ask_witness(request, link)

    async def _read_or_part(self, link: Link, block: Block) -> None:
        clock = asyncio.get_running_loop().time
        values = await self._lacking.ask(link, block, partial(self._read, block))
        if values is None and (halves := self._part(block)):
            del self._due[block]
            self._due |= dict.fromkeys(halves)
            link.step_back()
            for half in halves:
                await self._read_or_part(link, half)
            return
        if values is None:
            self._refused.add(block)
            self._due[block] = clock() + min(self._lacking.duration(block), _LONGEST_RETRY_WAIT)
            for point in block:
                self._values.pop(point.key, None)
        else:
            if block in self._refused:
                self._refused.remove(block)
                self._rejoin_at = -math.inf
            self._values |= values
            self._answered_at = clock()
            self._due[block] = self._next_due(block, clock())
        self.reading = MappingProxyType(dict(self._values))

    def _next_due(self, block: Block, now: float) -> float:
        interval, due = block[0].scan_interval, self._due[block]
        if not interval:
            return -math.inf if interval is None else math.inf
        if due is not None:
            # From start to start. One that is far behind doesn't make up for what it missed.
            return max(due + interval, now - interval)
        # Spread over their interval, the blocks add a little to each sweep and not a lot to one.
        peers = [other[0].key for other in self._due if other[0].scan_interval == interval]
        return now + interval * (peers.index(block[0].key) + 1) / len(peers)
