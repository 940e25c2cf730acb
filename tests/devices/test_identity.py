"""Another device in an instrument's place is neither shown nor written to."""

import asyncio

import pytest

from simulator import ForeignModbus, Pcb1, faults
from simulator.devices.foreign import ForeignRkc, ForeignShinko
from tests.support.evidence import shown
from tests.support.kiln import add_kiln, each_model, each_protocol
from tests.support.rig import fails, until
from tests.support.stations import KINDS, Station, add_stations

PRODUCT = bytes.fromhex("2B 0E 04 01")
STRANGERS = {
    "flags_set": ("pcb1:modbus_rtu", lambda: ForeignModbus(default=0x8000)),
    "ones": ("pcb1:modbus_ascii", lambda: ForeignModbus(1, "modbus_ascii", default=1)),
    "a_few_values": ("pcb1:modbus_rtu", lambda: ForeignModbus(registers={0x900A: 0x8000})),
    "other_shinko": ("pcb1:shinko", lambda: ForeignShinko(default=0x8000)),
    "zeros": ("lig2a:modbus_rtu", ForeignModbus),
    "a_pcb1": ("lig2a:modbus_rtu", lambda: Pcb1(1, "modbus_rtu")),
    "rkc_controller": ("ae500:rkc", lambda: ForeignRkc(1, decimals=0)),
}


def swap(rig, old, new):
    rig.line.detach(old)
    return rig.attach(new)


def unplug_after(rig, device, replies):
    rig.at_reply(device, replies, lambda: rig.line.detach(device))


@pytest.mark.parametrize("stranger", STRANGERS)
@pytest.mark.parametrize("during", ["restart", "outage"])
async def test_stranger(rig, stranger, during):
    kind, make = STRANGERS[stranger]
    (station,) = await add_stations(rig, kind)
    panel = station.panel
    keys, fired, seen = panel.keys, panel.alarm_events(), panel.watch(station.key)
    if during == "restart":
        await rig.hass.config_entries.async_unload(rig.entry.entry_id)
        device = swap(rig, station.device, make())
        await rig.reload()
    else:
        rig.line.detach(station.device)
        await panel.shows("connected", "off")
        device = rig.attach(make())
    await asyncio.sleep(25)
    assert (panel.state("connected"), rig.repairs) == ("off", {"another_device"})
    if station.model != "ae500":
        with fails("broadcast_reaches_stranger"):
            await rig.broadcast("stop" if station.model == "pcb1" else "reset")
    assert (device.writes, fired(), panel.keys) == ([], [], keys)
    assert {state.state for state in seen} == {"unavailable"}
    swap(rig, device, station.device)
    await station.follows(11)
    assert rig.repairs == set()


@pytest.mark.parametrize("stranger", ["flags_set", "other_shinko", "zeros", "rkc_controller"])
async def test_swap_between_two_polls_gets_no_write(rig, stranger):
    kind, make = STRANGERS[stranger]
    await rig.start(scan_interval=30)
    station = await Station(kind).add(rig)
    await asyncio.sleep(15)
    device = swap(rig, station.device, make())
    with fails("another_device"):
        await station.panel.set(station.setting_key or "reset", 5)
    await station.panel.shows("connected", "off", timeout=20)
    assert device.writes == []


@pytest.mark.parametrize("key", ["alarm_setpoint_1", "step_setpoint", "run"])
async def test_swap_while_a_write_is_under_way(rig, key):
    if key == "alarm_setpoint_1":
        kind, device = "ae500:rkc", ForeignRkc(1, decimals=0)
    else:
        # It has the same registers, so only the check of the model can tell.
        kind, device = "pcb1:modbus_rtu", Pcb1(1, "modbus_rtu")
        device.product_code = "METER-1"
    await rig.start(scan_interval=30)
    station = await Station(kind).add(rig)
    panel = station.panel
    sweeps = panel.instrument.sweeps
    await until(lambda: panel.instrument.sweeps > sweeps + 1, 90)
    await asyncio.sleep(9)
    # The write begins while the last reading still vouches for the instrument.
    rig.line.detach(station.device)
    task = asyncio.create_task(panel.press(key) if key == "run" else panel.set(key, 5))
    await until(lambda: panel.instrument.counters.timeouts)
    rig.attach(device)
    with fails("another_device"):
        await task
    assert device.writes == []


@pytest.mark.parametrize("stranger", STRANGERS)
@pytest.mark.parametrize("replies", range(1, 6))
async def test_swap_in_the_middle_of_a_check(rig, stranger, replies):
    kind, make = STRANGERS[stranger]
    (station,) = await add_stations(rig, kind)
    panel = station.panel
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    unplug_after(rig, station.device, replies)
    seen, fired = panel.watch(station.key), panel.alarm_events()
    await rig.reload()
    await until(lambda: panel.instrument.counters.timeouts)
    device = rig.attach(make())
    await asyncio.sleep(25)
    assert (device.writes, fired(), shown(seen) - {"10"}) == ([], [], set())
    assert (panel.state("connected"), rig.repairs) == ("off", {"another_device"})


@pytest.mark.parametrize("replies", range(1, 4))
async def test_swap_in_the_middle_of_the_check_before_a_write(rig, replies):
    await rig.start(scan_interval=60)
    kiln, panel = await add_kiln(rig, "modbus_rtu")
    await asyncio.sleep(30)
    unplug_after(rig, kiln, replies)
    settings = {"sensor_correction": 5}
    task = asyncio.create_task(panel.call("write_settings", settings=settings, dry_run=False))
    await until(lambda: panel.instrument.counters.timeouts)
    device = rig.attach(ForeignModbus())
    with fails("another_device"):
        await task
    assert device.writes == []


async def test_long_check_whose_repeat_gets_no_answer_lets_no_write_pass(rig):
    await rig.start(scan_interval=60, latency_ms=5000)
    kiln, panel = await add_kiln(rig, "modbus_rtu")
    await asyncio.sleep(30)
    # Two lost requests stretch the check, and the product code ends it.
    kiln.inject(*[faults.LoseRequest()] * 2, when=lambda request: request[2:4] == b"\x80\x00")
    is_over = []
    kiln.inject(
        *[faults.LoseRequest()] * 3,
        when=lambda request: is_over and request[2:4] == b"\x70\x01",
    )
    kiln.inject(
        lambda reply: is_over.append(True) or reply, when=lambda request: request[1:5] == PRODUCT
    )
    with fails("no_reply"):
        await panel.call("write_settings", settings={"sensor_correction": 5}, dry_run=False)
    assert kiln.writes == []


@each_model
async def test_swap_without_any_gap_is_seen_in_the_live_words(rig, model):
    kiln, panel = await add_kiln(rig, "modbus_rtu", model)
    await asyncio.sleep(5.5)
    seen = panel.watch("pv")
    device = swap(rig, kiln, ForeignModbus(default=0x8000))
    await until(lambda: rig.repairs == {"another_device"}, 5)
    assert (device.writes, [state.state for state in seen]) == ([], ["unavailable"])


async def test_model_is_checked_once_at_the_start(rig):
    await add_kiln(rig, "modbus_rtu")
    sent = rig.sent()
    await rig.reload()
    await until(lambda: any(record.data[1:4] == b"\x03\x90\x00" for record in sent))
    assert [record.data[1] for record in sent].count(43) == 1


async def test_model_is_checked_again_later(rig):
    await rig.start(scan_interval=60)
    station = await Station("lig2a:modbus_rtu").add(rig)
    swap(rig, station.device, ForeignModbus())
    await until(lambda: rig.repairs == {"another_device"}, 1300)


async def test_broadcast_checks_a_line_on_which_all_were_silent(rig):
    (station,) = await add_stations(rig, "lig2a:modbus_rtu")
    rig.line.detach(station.device)
    await asyncio.sleep(60)
    device = rig.attach(ForeignModbus())
    with fails("broadcast_reaches_stranger"):
        await rig.broadcast("reset")
    assert device.writes == []


async def test_a_dead_controller_keeps_no_stop_from_the_others(rig):
    dead, alive = await add_stations(rig, "pcb1:modbus_rtu", 2)
    device = swap(rig, dead.device, ForeignModbus())
    await until(lambda: rig.repairs == {"another_device"})
    rig.line.detach(device)
    await until(lambda: rig.repairs == set())
    await rig.broadcast("stop")
    assert alive.device.writes == [(0x8001, 0)]


async def test_stop_is_sent_while_replies_are_held_back(rig):
    kiln, panel = await add_kiln(rig, "modbus_rtu")
    await panel.press("run")
    rig.line.stall(30)
    await until(lambda: panel.instrument.counters.timeouts)
    with fails("outcome_unknown"):
        await panel.press("stop")
    assert not kiln.program.running


async def test_stop_waits_once_for_a_product_code_that_never_comes(rig):
    await rig.start(scan_interval=60)
    kiln, panel = await add_kiln(rig, "modbus_rtu")
    await asyncio.sleep(30)
    kiln.inject(*[faults.LoseRequest()] * 9, when=lambda request: request[1] == 43)
    sent = rig.sent()
    await panel.press("stop")
    functions = [record.data[1] for record in sent]
    assert functions[: functions.index(6)].count(43) == 1


async def test_reset_is_sent_once(rig):
    (station,) = await add_stations(rig, "lig2a:modbus_rtu")
    station.device.inject(faults.LoseReply(), when=lambda request: request[1] == 6)
    with fails("outcome_unknown"):
        await station.panel.press("reset")
    assert station.device.writes == [("reset", 1)]


async def test_product_code_of_another_make(rig):
    kiln, panel = await add_kiln(rig, "modbus_rtu")
    kiln.product_code = "METER-1"
    await rig.reload()
    await until(lambda: rig.repairs == {"another_device"})
    assert panel.state("pv") == "unavailable"


@pytest.mark.parametrize("kind", KINDS)
async def test_replacement_of_the_same_model_carries_on(rig, kind):
    (station,) = await add_stations(rig, kind)
    rig.line.detach(station.device)
    await station.panel.shows("connected", "off")
    spare = Station(kind, value=33)
    spare.device.product_code = "PCB1S00-19"
    rig.attach(spare.device)
    await station.panel.shows(station.key, station.text(33))
    assert rig.repairs == set()


@each_protocol
@pytest.mark.parametrize("oddity", ["input_type", "position", "undefined_bits", "no_function_43"])
async def test_real_controller_is_not_locked_out(rig, protocol, oddity):
    kiln = rig.attach(Pcb1(1, protocol))
    kiln.words[0x7000] = 0x55 if oddity == "input_type" else 0
    kiln.forced_readings = {
        "position": {0x9005: 0xFF},
        "undefined_bits": {0x900A: 0x7C00, 0x900B: 0x7F01},
    }.get(oddity, {})
    if oddity == "no_function_43":
        is_43 = lambda request: request[1] == 43 or request[3:5] == b"2B"  # noqa: E731
        kiln.inject(*[faults.LoseRequest()] * 99, when=is_43)
    panel = await rig.add("pcb1", protocol, 1)
    connected = panel.watch("connected")
    await asyncio.sleep(15)
    assert (connected, rig.repairs) == ([], set())
