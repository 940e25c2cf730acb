"""The simulated lines and their instruments. This runs in the simulator's process."""

import asyncio
from collections.abc import Iterable
from decimal import Decimal
from functools import partial
from random import Random
import time

from simulator import Ae500, Item, Lig2a, Line, Meter, Pcb1, Record, Smdf, full_bus, serve_tcp

from .lenient_line import LenientLine
from .lines import METER_ADDRESS, METER_POINTS, SMDF_ITEM, LineSpec
from .traffic import Frame, Traffic

LEAKAGE_CONTACT = 0x04
_PV_HIGH_ALARM = 0x10

type Instrument = Lig2a | Ae500 | Pcb1 | Smdf


class Plant:
    """Its methods are called from the benchmark's process, through `Simulation`."""

    def __init__(self, specs: Iterable[LineSpec]) -> None:
        self._specs = {spec.name: spec for spec in specs}
        self._motion = {name: spec.motion for name, spec in self._specs.items()}
        self._lines: dict[str, Line] = {}
        self._instruments: dict[str, dict[int, Instrument]] = {}
        self._frames: dict[str, list[Frame]] = {name: [] for name in self._specs}
        self._random = Random(0)

    async def serve(self) -> dict[str, int]:
        """Build the lines, and return their TCP ports."""
        ports = {}
        for name, spec in self._specs.items():
            line_type = LenientLine if spec.answers_short_silences else Line
            line = self._lines[name] = line_type(spec.baudrate, spec.framing)
            line.on_frame = partial(self._record, name)
            self._instruments[name] = {
                address: line.attach(_build(spec, address)) for address in spec.addresses
            }
            if spec.meter_interval:
                registers = {at + word: 0x4348 for at in METER_POINTS for word in (0, 1)}
                line.attach(Meter(METER_ADDRESS, holding=registers))
            ports[name] = (await serve_tcp(line)).port
        self._move_readings()
        return ports

    def take_traffic(self, name: str) -> Traffic:
        """Hand over what crossed a line since the last call."""
        line = self._lines[name]
        traffic = Traffic(self._specs[name], self._frames[name])
        traffic.short_silences, traffic.collisions = line.short_silences, line.collisions
        self._frames[name] = []
        line.short_silences = line.collisions = 0
        return traffic

    def set_power(self, name: str, addresses: Iterable[int], powered: bool) -> None:
        """Switch instruments off or on."""
        for address in addresses:
            self._instruments[name][address].powered = powered

    def set_motion(self, chance: float) -> None:
        """Set the chance that a reading changes in any one second, on every line."""
        self._motion = dict.fromkeys(self._motion, chance)

    def set_alarm(self, name: str, unit: int, active: bool) -> float:
        """Raise or clear an alarm of an instrument by its address, or of a card. Gives the time."""
        instruments = self._instruments[name]
        match instruments.get(0) or instruments[unit]:
            case Smdf() as gateway:
                loop = gateway.cards[unit].loops[1]
                loop.status = loop.status & ~_PV_HIGH_ALARM | _PV_HIGH_ALARM * active
            case Lig2a() as monitor:
                monitor.contacts = LEAKAGE_CONTACT * active
            case Ae500() as indicator:
                indicator.values["AA"] = Decimal(active)
            case Pcb1() as controller:
                controller.loop_break = active
        return time.monotonic()

    def count_writes(self, name: str) -> int:
        """Count the writes that a line's instruments have accepted."""
        return sum(len(instrument.writes) for instrument in self._instruments[name].values())

    def _record(self, name: str, record: Record) -> None:
        sender = None if isinstance(record.sender, str) else getattr(record.sender, "address", 0)
        lateness = time.monotonic() - record.end
        self._frames[name].append(Frame(record.start, record.end, sender, record.data, lateness))

    def _move_readings(self) -> None:
        for name, instruments in self._instruments.items():
            for instrument in instruments.values():
                self._move(instrument, self._motion[name])
        asyncio.get_running_loop().call_later(1, self._move_readings)

    def _move(self, instrument: Instrument, chance: float) -> None:
        def moved(value: int) -> int:
            # Within a band of 16 counts, and never to the same value.
            return (
                value ^ self._random.randrange(1, 16) if self._random.random() < chance else value
            )

        match instrument:
            case Lig2a():
                instrument.igr, instrument.io = moved(instrument.igr), moved(instrument.io)
            case Ae500():
                instrument.values["M1"] = Decimal(moved(int(instrument.values["M1"])))
            case Pcb1():
                instrument.pv = moved(instrument.pv)
            case Smdf():
                for card in instrument.cards.values():
                    for loop in card.loops.values():
                        loop.pv, loop.mv = moved(loop.pv), moved(loop.mv)


def _build(spec: LineSpec, address: int) -> Instrument:
    match spec.model:
        case "lig2a":
            monitor = Lig2a(address, spec.protocol)
            # At the top of their bands, so that the maxima stand still as they do in service.
            monitor.igr, monitor.io = 15, 127
            return monitor
        case "ae500":
            return Ae500(address)
        case "pcb1":
            return Pcb1(address, spec.protocol)
    gateway = Smdf(full_bus())
    card, group, item = SMDF_ITEM
    gateway.cards[card].items[group, item] = Item("SP", "0", limits=(0, 1000))
    return gateway
