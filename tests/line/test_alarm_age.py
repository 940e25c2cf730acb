"""On a full line, an alarm is no older than the wire makes it, and the rest still takes turns.

For the figures, on lines of 31:
ALARM_AGE_ROUNDS=10 scripts/test tests/line/test_alarm_age.py -s
"""

import asyncio
from decimal import Decimal
from functools import partial
import os
import random

from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import callback
import pytest

from simulator import Ae500, Pcb1, Smdf, full_bus
from tests.support.rig import until
from tests.support.stations import Station

ROUNDS = int(os.environ.get("ALARM_AGE_ROUNDS", "0"))
# Eight controllers in the Shinko protocol are already too many for an interval of a second.
COUNT = 31 if ROUNDS else 8
# The characters, silences included, and the seconds of delay that carry a PV and its alarms once.
# Under Shinko these are five words: the PV, and 900AH to 900DH with the run state among them.
LEAST = {
    "lig2a:modbus_rtu": (8 + 17 + 7, 0),
    "lig2a:hikari": (12 + 29 + 1, 0),
    "ae500:rkc": (6 + 7 * 11 + 6 + 1, 7 * (0.002 + 0.00833 + 0.001)),
    "pcb1:shinko": (5 * (11 + 15 + 1), 5 * 0.001),
    "pcb1:modbus_ascii": (17 + 67 + 1, 0.001),
    "pcb1:modbus_rtu": (8 + 33 + 7, 0),
}
CHARACTER = 10 / 9600
in_full = pytest.mark.skipif(not ROUNDS, reason="only for the figures")

pytestmark = pytest.mark.usefixtures("no_frame_log")


async def ages_of(rig, alarms, least):
    """Close each contact at random moments, and give the times until its entity turned on."""
    now, draw = rig.hass.loop.time, random.Random(0)
    closed_at, ages = {}, []

    @callback
    def note(event):
        if event.data["entity_id"] in closed_at and event.data["new_state"].state == "on":
            ages.append(now() - closed_at.pop(event.data["entity_id"]))

    async def toggle(panel, key, set_contact):
        for _ in range(ROUNDS or 1):
            await asyncio.sleep(draw.uniform(0, 10 * least))
            closed_at[panel.entity_id(key)] = now()
            for is_on in (True, False):
                set_contact(is_on)
                await asyncio.sleep(2 * least)

    rig.hass.bus.async_listen(EVENT_STATE_CHANGED, note)
    await asyncio.gather(*(toggle(*alarm) for alarm in alarms))
    assert len(ages) == len(alarms) * (ROUNDS or 1)
    return sorted(ages)


async def wander(move):
    """Give every measurement an even chance of another value within 16 counts, each second."""
    draw = random.Random(1)
    while True:
        move(lambda value: 100 + draw.randrange(16) if draw.random() < 0.5 else value)
        await asyncio.sleep(1)


def ratio(name, ages, least):
    p99 = ages[-1 - len(ages) // 100]
    print(f"OUT {name}: p99 {p99:.2f} s of {len(ages)}, {p99 / least:.3f} × {least:.2f} s")  # noqa: T201
    return p99 / least


@pytest.mark.timeout(3600)
@pytest.mark.parametrize(
    "kind", [kind if "shinko" in kind else pytest.param(kind, marks=in_full) for kind in LEAST]
)
async def test_full_line(rig, kind):
    stations = [Station(kind, address, 100) for address in range(1, COUNT + 1)]
    for station in stations:
        if station.model == "ae500":
            station.device = Ae500(station.address, decimals=0)
        await station.add(rig, wait=False)
    moving = asyncio.create_task(wander(lambda new: [s.measure(new(s.value)) for s in stations]))
    # The first sweeps also read every setting.
    least = COUNT * (LEAST[kind][0] * CHARACTER + LEAST[kind][1])
    await asyncio.sleep((100 if ROUNDS else 25) * least)
    alarms = [(station.panel, station.alarm_key, station.alarm) for station in stations]
    assert ratio(kind, await ages_of(rig, alarms, least), least) <= (1.25 if ROUNDS else 1.15)
    if isinstance(kiln := stations[5].device, Pcb1):
        kiln.heater_current_2 = 45
        kiln.keypad_set(0x2100, 321)
        await stations[5].panel.shows("step_setpoint", "321.0", timeout=60)
        await stations[5].panel.shows("heater_current_2", "4.5", timeout=60)
    moving.cancel()


@pytest.mark.timeout(3600)
async def test_full_bus(rig):
    gateway = rig.attach(Smdf(full_bus()))
    panel = await rig.add("smdf", "smdf", 0)
    loops = [(n, k, loop) for n, card in gateway.cards.items() for k, loop in card.loops.items()]

    def move(new):
        for *_, loop in loops:
            loop.pv = new(loop.pv)

    def set_alarm(loop, is_on):
        loop.status = 0x10 * is_on

    moving = asyncio.create_task(wander(move))
    alarms = [
        (panel, f"card_{n}_loop_{k}_pv_high_alarm", partial(set_alarm, loop))
        for n, k, loop in loops
    ]
    await asyncio.sleep(5)
    ages = await ages_of(rig, alarms, 1.5)
    # Against one request for all data, and against one for each loop.
    assert ratio("smdf, AD", ages, (18 + 22 + 16 * 158) * CHARACTER) <= 1.15
    assert ratio("smdf, PD", ages, 32 * 44 * CHARACTER) <= 1.12
    gateway.cards[9].terminals[11].values[0] = 1
    await panel.shows("card_9_terminal_11_ao_1", "0.01", timeout=60)
    gateway.cards[3].loops.pop(1)
    gateway.cards[5].active = False
    await until(lambda: "card_3_loop_1_pv" not in panel.keys, 4)
    await panel.shows("card_5_offline", "on", timeout=4)
    moving.cancel()


async def test_keypad_change_on_a_late_line_of_sixteen(rig):
    indicators = [rig.attach(Ae500(address)) for address in range(16)]
    panels = [await rig.add("ae500", "rkc", address, wait=False) for address in range(16)]
    await until(lambda: all(panel.state("key_lock") == "off" for panel in panels), 90)
    for indicator in indicators:
        indicator.values["LK"] = Decimal(1)
    await until(lambda: all(panel.state("key_lock") == "on" for panel in panels), 60)
