"""Each item and function of a model is refused, ignored or oddly answered in turn.

Only what depends on it may be lost, the user is told what, and nothing stray is written.
"""

import asyncio
from contextlib import suppress
from decimal import Decimal
import random

from homeassistant.exceptions import HomeAssistantError
import pytest

from custom_components.panel_instruments.devices import MODELS
from custom_components.panel_instruments.devices.model import InstrumentConfig
from custom_components.panel_instruments.line import Link, Priority
from custom_components.panel_instruments.protocols import Protocol
from simulator import Ae500, AnalogTerminal, Card, Item, Lig2a, Loop, Smdf
from simulator.quirks import Answered, Function, Ignored, Refused
from tests.support.rig import until
from tests.support.stations import framing_for

INTERVAL = 4


class Monitor:
    model, address, options = "lig2a", 1, {}
    # No value can be read without it.
    essential = Function(4)
    write = "reset", 1

    def __init__(self, protocol):
        self.protocol = protocol
        self.device = Lig2a(1, protocol)
        self.odd_values = [0xFFFF, 0x7FFF] if protocol == "modbus_rtu" else [b"----", b"OVER", b"?"]

    def change(self, draw, is_on):
        """Set everything anew, and give each point's state with the item that it comes from."""
        device = self.device
        device.igr, device.io = draw(), draw()
        device.contacts, device.faults = 7 * is_on, 4 * is_on
        alarm = "on" if is_on else "off"
        currents = "igr", "igr_max", "io", "io_max"
        return {key: (n, str(getattr(device, key))) for n, key in enumerate(currents)} | {
            "fault_cause": (4, "igr_circuit" if is_on else "none"),
            "insulation_alarm": (5, alarm),
            "leakage_alarm": (5, alarm),
        }

    async def use(self, panel):
        await panel.press("reset")


class Indicator:
    model, protocol, address, options = "ae500", "rkc", 1, {}
    essential = Function("poll")
    odd_values = (b"HHHHHH", b"------", b"\xb1\xb2")
    write = "A1", 5

    def __init__(self):
        self.device = Ae500(1, decimals=0, alarms=(1, 3), analog_output=False)

    def change(self, draw, is_on):
        values = self.device.values
        values |= {"M1": Decimal(draw()), "AA": is_on, "AC": is_on, "ER": 4 * is_on}
        alarm = "on" if is_on else "off"
        return {
            "pv": ("M1", str(values["M1"])),
            "alarm_1": ("AA", alarm),
            "alarm_3": ("AC", alarm),
            "burnout": ("B1", "off"),
            "self_test_error": ("ER", alarm),
            "alarm_setpoint_1": ("A1", "0.0"),
            "alarm_hysteresis_3": ("HC", "2.0"),
            "pv_bias": ("PB", "0.0"),
            "key_lock": ("LK", "off"),
        }

    async def use(self, panel):
        await panel.set("alarm_setpoint_1", 5)


class Gateway:
    model, protocol, address = "smdf", "smdf", 0
    essential = None
    odd_values = (b"??", b"n/a")
    write = ("item", 0, 2, 3), "5"

    def __init__(self):
        items = {(2, n): Item("SP", str(n), limits=(0, 999)) for n in (3, 4)}
        first = Card(loops={1: Loop(), 2: Loop()}, terminals={11: AnalogTerminal()}, items=items)
        self.device = Smdf({0: first, 3: Card(loops={1: Loop()})})
        point = {"kind": "item", "card": 0, "group": 2, "decimals": 0}
        point |= {"minimum": "0", "maximum": "999"}
        self.options = {"points": [point | {"number": n} for n in (3, 4)]}

    def change(self, draw, is_on):
        states = {f"card_0_group_2_item_{n}": (("item", 0, 2, n), f"{n}.0") for n in (3, 4)}
        for number, card in self.device.cards.items():
            for n, loop in card.loops.items():
                loop.pv, loop.status = 100 * (pv := draw()), 4 * is_on
                item, key = ("loop", number, n), f"card_{number}_loop_{n}"
                states[f"{key}_pv"] = item, f"{pv}.00"
                states[f"{key}_deviation_alarm"] = item, "on" if is_on else "off"
        self.device.cards[0].terminals[11].values[0] = 100 * (value := draw())
        return states | {"card_0_terminal_11_ao_1": (("terminal", 0, 11), f"{value}.00")}

    async def use(self, panel):
        await panel.set("card_0_group_2_item_3", 5)


UNITS = {
    "lig2a:hikari": lambda: Monitor("hikari"),
    "lig2a:modbus_rtu": lambda: Monitor("modbus_rtu"),
    "ae500:rkc": Indicator,
    "smdf:smdf": Gateway,
}


def cases():
    for kind, make in UNITS.items():
        unit = make()
        for target in (*unit.device.list_items(), *unit.device.list_functions()):
            for how in ("refused", "ignored", "odd"):
                # Hikari ASCII has no refusal but silence.
                if target != unit.essential and (how, unit.protocol) != ("refused", "hikari"):
                    name = f"function {target.code}" if isinstance(target, Function) else target
                    yield pytest.param(kind, target, how, id=f"{kind}-{name}-{how}")


@pytest.mark.parametrize(("kind", "target", "how"), cases())
async def test_only_what_depends_on_it_is_lost(rig, kind, target, how):
    unit, draws = UNITS[kind](), random.Random(f"{kind} {target} {how}")
    odd = Answered(draws.choice(unit.odd_values))
    device = unit.device
    device.quirks[target] = {"refused": Refused(), "ignored": Ignored(), "odd": odd}[how]
    rig.use(framing_for(kind))
    rig.attach(device)
    await rig.start(scan_interval=INTERVAL)
    config = InstrumentConfig(MODELS[unit.model], Protocol(unit.protocol), unit.address)
    line = rig.entry.runtime_data.line
    await config.driver().probe(Link(line, config.station, Priority.BULK, tries=2))
    panel = await rig.add(unit.model, unit.protocol, unit.address, options=unit.options)
    connected = panel.watch("connected")

    for is_on in (1, 0):
        states = unit.change(lambda: draws.randint(1, 300), is_on)
        for key, (item, state) in states.items():
            if item != target:
                await panel.shows(key, state)

    lost = {key for key, (item, _) in states.items() if item == target}
    is_misread = how == "odd" and isinstance(odd.value, int)
    if lost and not is_misread:
        driver = panel.instrument.driver
        await until(lambda: lost <= {key for m in driver.missing for key in m.points}, 120)
        assert len(driver.missing) == 1
        assert {panel.state(key) for key in lost} <= {"unknown", "unavailable"}
    elif isinstance(target, Function):
        assert panel.instrument.driver.missing == ()
    assert (connected, device.write_attempts) == ([], [])
    assert rig.repairs <= {"unit_lacks"}

    with suppress(HomeAssistantError):
        await unit.use(panel)
    await asyncio.sleep(0.1)
    assert set(device.write_attempts) <= {unit.write}
    needs = {unit.write[0], *map(Function, ("26", 6, "select", "IR", "IW"))}
    assert device.writes == [unit.write] or target in needs
