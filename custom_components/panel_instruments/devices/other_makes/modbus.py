"""Any Modbus device, in RTU or ASCII."""

from collections import defaultdict
from collections.abc import Callable, Sequence
from dataclasses import replace
from decimal import Decimal
import math
from typing import Any

from ...line import Link
from ...protocols import Protocol
from ...protocols.base import Request
from ...protocols.modbus import VERSION, Modbus
from ..driver import DriverConfig
from ..evidence import despite_refusals
from ..points import Reading
from .declaration import (
    COIL,
    DISCRETE_INPUT,
    HOLDING,
    INPUT,
    MOST_REGISTERS,
    Declaration,
    load_declarations,
)
from .driver import Block, DeclaredDriver
from .values import from_cells

# A request of its own costs as much line time as this many registers.
_WIDEST_GAP = 10
# The line takes a change of over 100 for a jump. On this scale, that is a change by two thirds.
_COUNTS_PER_LOGARITHM = 200
# Bits go by eights in a reply, so a marker's length differs only with more than eight.
_TWO_LENGTHS = {HOLDING: (1, 2), INPUT: (1, 2), COIL: (1, 9), DISCRETE_INPUT: (1, 9)}


class ModbusDevice(DeclaredDriver):
    """Reads only declared registers: reading another could clear it, or be refused."""

    @classmethod
    def own_markers(cls, config: DriverConfig) -> tuple[Request[Any], ...]:
        """Give reads of its own points, since a device may ignore what it doesn't have."""
        points = load_declarations(config.options)
        places = [(point.input_type or HOLDING, point.cells.start) for point in points]
        (table, start), *_, last = places * 2 or [(HOLDING, 0), (INPUT, 0)]
        short, long = (_request(config, table, min(start, 0xFFF0), n) for n in _TWO_LENGTHS[table])
        # Two refusals of one function look alike, so another function comes between them.
        return short, _station(config).identify(VERSION), long, _request(config, *last, 1)

    async def try_points(self, link: Link, points: Sequence[Declaration]) -> list[object]:
        """Read one place as each of these unsaved points."""
        cells = await despite_refusals(lambda: link.ask(self._block_request((points[0],))))
        return [from_cells(point, cells) for point in points]

    def _witnesses(self) -> Sequence[Request[Any]]:
        ends = dict.fromkeys(self.declarations[:1] + self.declarations[-1:])
        declared = [self._block_request((point,)) for point in ends]
        return [*declared, *(_request(self.config, table, 0, 1) for table in (HOLDING, INPUT))][:3]

    async def _ask_witness(self, request: Request[Any], link: Link) -> None:
        await link.ask(request)

    def _plan(self) -> list[Block]:
        declared = {(p.input_type, cell) for p in self.declarations for cell in p.cells}
        groups: defaultdict[object, list[list[Declaration]]] = defaultdict(list)
        for point in sorted(self.declarations, key=lambda point: (point.cells[0], point.size)):
            blocks = groups[point.input_type, point.scan_interval]
            if blocks:
                cells = _cells(blocks[-1])
                gap = range(cells.stop, point.cells.start)
                if (
                    point.cells.stop - cells.start <= MOST_REGISTERS
                    and len(gap) <= _WIDEST_GAP
                    and all((point.input_type, cell) in declared for cell in gap)
                ):
                    blocks[-1].append(point)
                    continue
            blocks.append([point])
        return [tuple(block) for blocks in groups.values() for block in blocks]

    def _part(self, block: Block) -> Sequence[Block]:
        # The bits of one register stay together.
        places = list(dict.fromkeys(point.cells for point in block))
        if not (first := places[: len(places) // 2]):
            return ()
        cut = sum(point.cells in first for point in block)
        return block[:cut], block[cut:]

    async def _read(self, block: Block, link: Link) -> Reading:
        return _values(block, await link.ask(self._block_request(block)))

    def _block_request(self, block: Block) -> Request[Sequence[int]]:
        def magnitudes(answer: Sequence[int]) -> tuple[int, ...]:
            # A float's low word never holds still, so replies are compared by their values.
            return tuple(
                round(math.asinh(value) * _COUNTS_PER_LOGARITHM)
                for value in _values(block, answer).values()
                if isinstance(value, Decimal | bool)
            )

        cells = _cells(block)
        request = _request(self.config, block[0].input_type or HOLDING, cells.start, len(cells))
        return replace(request, numbers=magnitudes)


def _station(config: DriverConfig) -> Modbus:
    return Modbus(config.address, ascii=config.protocol is Protocol.MODBUS_ASCII)


def _request(config: DriverConfig, table: str, start: int, count: int) -> Request[Any]:
    station = _station(config)
    read: dict[str, Callable[[int, int], Request[Any]]] = {
        HOLDING: station.read_holding,
        INPUT: station.read_input,
        COIL: station.read_coils,
        DISCRETE_INPUT: station.read_discrete_inputs,
    }
    return read[table](start, count)


def _cells(block: Sequence[Declaration]) -> range:
    return range(block[0].cells.start, max(point.cells.stop for point in block))


def _values(block: Block, answer: Sequence[int]) -> dict[str, object]:
    start = block[0].cells.start
    return {
        point.key: from_cells(point, answer[point.cells.start - start : point.cells.stop - start])
        for point in block
    }
