"""What surprises is confirmed, and that holds a real alarm up by one transaction at most."""

import asyncio
from decimal import Decimal

from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import callback
import pytest

from simulator import Ae500, ForeignModbus, Pcb1, faults
from tests.devices.test_evidence_ae500 import add_indicator, neighbours, polls
from tests.protocols.support import rtu_reply
from tests.support.evidence import shown, used_up
from tests.support.kiln import add_kiln, each_protocol
from tests.support.rig import until


async def requests_until_alarm(rig, panel):
    """Give the frames that are sent from now until `any_alarm` turns on."""
    sent, before_alarm = rig.sent(), []

    @callback
    def note(event):
        if event.data["entity_id"] == panel.entity_id("any_alarm") and not before_alarm:
            before_alarm.extend(record.data for record in sent)

    rig.hass.bus.async_listen(EVENT_STATE_CHANGED, note)
    await panel.shows("any_alarm", "on")
    return before_alarm


async def just_before_a_sweep(panel):
    sweeps = panel.instrument.sweeps
    await until(lambda: panel.instrument.sweeps > sweeps)
    await asyncio.sleep(0.7)


@pytest.mark.parametrize("pv", ["-20.0", "55.0"])
async def test_several_alarms_of_an_indicator_cost_one_more_poll(rig, pv):
    indicator = rig.attach(Ae500(0, alarms=(1, 2, 3)))
    indicator.values["M1"] = Decimal("-20.0")
    panel = await add_indicator(rig)
    await asyncio.sleep(3)
    await just_before_a_sweep(panel)
    indicator.values |= {"M1": Decimal(pv), "AA": 1, "AB": 1, "AC": 1}
    frames = await requests_until_alarm(rig, panel)
    assert sum(frame.endswith(b"\x05") for frame in frames) == 2
    assert len(panel.attributes("any_alarm")["alarms"]) == 3


async def test_neighbour_whose_pv_is_the_one_just_reached(rig):
    own, other = neighbours(rig)
    panel = await add_indicator(rig)
    await asyncio.sleep(3)
    await just_before_a_sweep(panel)
    fired = panel.alarm_events()
    own.values["M1"] = other.values["M1"]
    own.inject(faults.Misdirected(1), when=polls(b"M1"))
    await used_up(own)
    assert (fired(), panel.state("pv")) == ([], "-19.9")


@each_protocol
async def test_alarm_with_a_jump_of_the_pv_costs_one_more_request(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol, words={0x7004: 1})
    await asyncio.sleep(5)
    await just_before_a_sweep(panel)
    kiln.pv, kiln.forced_events = 400, {1: True}
    frames = await requests_until_alarm(rig, panel)
    # Word by word, a sweep has eight requests.
    assert len(frames) <= (8 if protocol == "shinko" else 1) + 1
    assert panel.state("pv") == "400"


@pytest.mark.parametrize("interval", [1, 5])
@pytest.mark.parametrize("pattern", [{0x2100: 60}, {0x2100: 10, 0x210C: 1, 0x210D: 1}])
async def test_first_foreign_reply_that_is_close_to_ours(rig, interval, pattern):
    await rig.start(scan_interval=interval)
    kiln = rig.attach(Pcb1(1, "modbus_rtu"))
    kiln.pv = 10
    kiln.words |= pattern
    panel = await rig.add("pcb1", "modbus_rtu", 1)
    await asyncio.sleep(7)
    fired, pvs = panel.alarm_events(), panel.watch("pv")
    foreign = kiln.answer(rtu_reply(bytes.fromhex("01 03 2100 000E")))
    kiln.inject(faults.Replace(foreign), when=lambda request: request[2:4] == b"\x90\x00")
    await used_up(kiln)
    assert (fired(), shown(pvs)) == ([], set())


@pytest.mark.parametrize("word", [0, 1, 0x8000])
async def test_stranger_after_a_single_time_out(rig, word):
    kiln, panel = await add_kiln(rig, "modbus_rtu")
    await asyncio.sleep(5.5)
    fired, pvs = panel.alarm_events(), panel.watch("pv")
    rig.line.detach(kiln)
    await until(lambda: panel.instrument.counters.timeouts)
    stranger = rig.attach(ForeignModbus(default=word))
    await until(lambda: rig.repairs == {"another_device"}, 10)
    assert (stranger.writes, fired(), shown(pvs)) == ([], [], set())
