"""The demo: a pottery works with two switchboards, a meter, a cold store, a kiln and a chiller."""

import asyncio
from dataclasses import dataclass
from decimal import Decimal
import math

from .clock import now
from .devices.ae500 import Ae500
from .devices.converter import Converter
from .devices.lig2a import Lig2a
from .devices.meter import Meter
from .devices.pcb1 import events, items
from .devices.pcb1.station import Pcb1
from .devices.smdf.cards import AnalogTerminal, Card, DigitalTerminal, Item, Loop
from .devices.smdf.gateway import Smdf
from .line import Line

# °C and seconds: dry, climb, soak, fire, soak, anneal and cool.
_FIRING = (
    (200, 60),
    (200, 30),
    (600, 90),
    (600, 45),
    (1100, 120),
    (1100, 90),
    (700, 75),
    (60, 120),
)
_INSULATION, _LEAKAGE = 0b010, 0b100
_LEAK_PERIOD, _DOOR_PERIOD, _DEFROST_PERIOD = 120, 100, 300


def _wave(seconds: float, period: float) -> float:
    return math.sin(math.tau * seconds / period)


def _bump(seconds: float, start: float, length: float) -> float:
    """Rise smoothly from 0 to 1 and back between `start` and `start + length`."""
    return math.sin(math.pi * (seconds - start) / length) if 0 < seconds - start < length else 0.0


@dataclass
class Facility:
    """The demo's devices; their values move while `run` does."""

    main_board: Lig2a
    workshop_board: Lig2a
    cold_store: Ae500
    kiln: Pcb1
    gateway: Smdf
    converter: Converter
    meter: Meter
    is_defrosting: bool = False

    async def run(self) -> None:
        """Update the values every second, until cancelled."""
        start = now()
        while True:
            self.show(now() - start)
            await asyncio.sleep(1)

    def show(self, seconds: float) -> None:
        """Set every value to what it is that long into the demo."""
        self._show_leaks(seconds)
        self._show_cold_store(seconds)
        self._show_chiller(seconds)
        self._show_power(seconds)

    def _show_leaks(self, seconds: float) -> None:
        self.main_board.igr = round(8 + 2 * _wave(seconds, 47) + _wave(seconds, 13))
        self.main_board.io = round(120 + 14 * _wave(seconds, 83) + 4 * _wave(seconds, 17))
        leak = _bump(seconds % _LEAK_PERIOD, 30, 40)
        board = self.workshop_board
        board.igr = round(14 + 3 * _wave(seconds, 29) + 70 * leak)
        board.io = round(150 + 10 * _wave(seconds, 61) + 180 * leak)
        board.contacts = _INSULATION * (board.igr >= 50) | _LEAKAGE * (board.io >= 250)

    def _show_cold_store(self, seconds: float) -> None:
        open_door = _bump(seconds % _DOOR_PERIOD, 55, 40)
        defrost = _bump(seconds % _DEFROST_PERIOD, 100, 50)
        self.is_defrosting = defrost > 0
        values = self.cold_store.values
        warming = 0.6 * _wave(seconds, 37) + 8 * open_door + 4 * defrost
        pv = Decimal(f"{-20 + warming:.1f}") + values["PB"]
        values["M1"] = pv
        values["AA"] = Decimal(pv >= values["A1"] - values["AA"] * values["HA"])
        values["AB"] = Decimal(pv <= values["A2"] + values["AB"] * values["HB"])

    def _show_chiller(self, seconds: float) -> None:
        loop = self.gateway.cards[0].loops[1]
        loop.pv += round((loop.sp - loop.pv) / 5 + 25 * _wave(seconds, 31))
        loop.mv = min(10000, max(0, round(0.8 * loop.sp) + 2 * (loop.sp - loop.pv)))
        levels = [round(6500 + 900 * _wave(seconds, 140)), round(3800 + 250 * _wave(seconds, 53))]
        duty_pump = 0b01 if seconds % 90 < 45 else 0b10
        self.gateway.cards[1].terminals.update(
            {11: AnalogTerminal(levels), 13: DigitalTerminal(0b100 | duty_pump, length=1)}
        )

    def _show_power(self, seconds: float) -> None:
        volts, kilowatts = 202 + 1.5 * _wave(seconds, 71), 18 + 6 * _wave(seconds, 180)
        # The integral of the power above.
        swing = 6 * 180 / math.tau * (1 - math.cos(math.tau * seconds / 180))
        kilowatt_hours = 4210 + (18 * seconds + swing) / 3600
        amperes = 1000 * kilowatts / (math.sqrt(3) * volts)
        for index, value in enumerate((kilowatts, volts, amperes, kilowatt_hours)):
            self.meter.show_float(2 * index, value)


def _cold_store() -> Ae500:
    indicator = Ae500(3, decimals=1, alarms=(1, 2), analog_output=False)
    indicator.values.update(A1=Decimal(-15), A2=Decimal(-28), HA=Decimal(1), HB=Decimal(1))
    return indicator


def _kiln() -> Pcb1:
    kiln = Pcb1(4, "modbus_rtu", follow=True)
    for step, (setpoint, seconds) in enumerate(_FIRING, 1):
        kiln.words[items.step_setpoint(1, step)] = setpoint
        kiln.words[items.step_time(1, step)] = seconds
    kiln.words.update(
        {
            items.TIME_UNIT: 1,
            items.repeat(1): 10000,
            items.event_function(1): events.ABSOLUTE_HIGH,
            items.event_function(2): events.RUNNING,
            items.event_function(3): events.PATTERN_END,
        }
    )
    kiln.words.update({items.alarm_point(pattern, 1): 1200 for pattern in items.NUMBERS})
    kiln.run()
    return kiln


def demo_cards() -> dict[int, Card]:
    """Return a controller card with a loop and items, and a card with terminals."""
    flow = Loop(pv=5400, sp=5500, mv=4400)
    controller = Card(
        loops={1: flow},
        items={
            (2, 1): Item("TG", "FIC-0001"),
            (2, 2): Item("TC", "冷却水流量"),
            (2, 3): Item("SP", limits=(0, 100), setpoint_of=flow),
            (2, 4): Item("VR", "1.00", read_only=True),
        },
    )
    terminals = Card(
        terminals={11: AnalogTerminal([6500, 3800]), 13: DigitalTerminal(0b101, length=1)},
        receivers={12: AnalogTerminal(), 14: DigitalTerminal()},
    )
    return {0: controller, 1: terminals}


def demo_facility(line: Line) -> Facility:
    """Attach the demo's devices to a line, which should be 8-bit."""
    converter = line.attach(Converter("0"))
    facility = Facility(
        main_board=line.attach(Lig2a(1, "modbus_rtu")),
        workshop_board=line.attach(Lig2a(2, "modbus_rtu")),
        cold_store=line.attach(_cold_store()),
        kiln=line.attach(_kiln()),
        gateway=converter.attach(Smdf(demo_cards())),
        converter=converter,
        meter=line.attach(Meter(5)),
    )
    facility.show(0)
    return facility
