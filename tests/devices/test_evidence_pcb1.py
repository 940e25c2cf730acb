"""One reply, or a run of refusals, changes neither a PCB1's scale nor its alarms."""

import asyncio
from itertools import count

import pytest

from simulator import Pcb1, faults
from tests.support.evidence import restart, shown, used_up
from tests.support.kiln import add_kiln, each_model, each_protocol
from tests.support.rig import until


@each_protocol
@pytest.mark.parametrize(("code", "refusals"), [(6, 6), (2, 9), (4, 40)])
async def test_refused_profile_stands(rig, protocol, code, refusals):
    await rig.start(scan_interval=5)
    kiln, panel = await add_kiln(rig, protocol, words={0x7000: 1, 0x7004: 7})
    kiln.forced_events = {1: True}
    await panel.shows("any_alarm", "on")
    await asyncio.sleep(1)
    keys, fired, pvs, started = panel.keys, panel.alarm_events(), panel.watch("pv"), []

    def from_the_input_type_on(request):
        if b"7000" in request or request[2:4] == b"\x70\x00":
            started.append(request)
        return started

    kiln.inject(*[faults.Refuse(code)] * refusals, when=from_the_input_type_on)
    await used_up(kiln, 25)
    assert (fired(), panel.keys, panel.state("pv")) == ([], keys, "2.5")
    assert all(state.attributes["unit_of_measurement"] == "°C" for state in pvs)
    assert shown(pvs) <= {"2.5"}


async def test_remembered_refusals_are_dropped(rig, hass_storage):
    kiln, panel = await add_kiln(rig, "modbus_rtu", words={0x7004: 7})
    kiln.powered = False
    await restart(
        rig, hass_storage, panel, lambda record: record["driver"]["profile"].update(input_type=None)
    )
    assert None not in panel.instrument.driver.memory["profile"].values()
    kiln.powered = True
    await panel.shows("pv", "25")


async def test_one_reply_changes_no_profile(rig):
    kiln, panel = await add_kiln(rig, "shinko", words={0x7004: 7})
    kiln.forced_events = {1: True}
    await panel.shows("any_alarm", "on")
    await asyncio.sleep(1)
    fired, pvs = panel.alarm_events(), panel.watch("pv")
    for item, word in ((0x7000, 1), (0x7004, 0)):
        true, kiln.words[item] = kiln.words[item], word
        reply = kiln.answer(_shinko_read(item))
        kiln.words[item] = true
        kiln.inject(
            faults.Replace(reply), when=lambda request, item=item: b"%04X" % item in request
        )
        await used_up(kiln, 2)
    assert (fired(), pvs) == ([], [])


def _shinko_read(item):
    text = b"!  %04X" % item
    return b"\x02" + text + b"%02X\x03" % (-sum(text) & 0xFF)


@each_protocol
@each_model
@pytest.mark.parametrize("interval", [1, 30])
async def test_scale_change_whose_flag_is_lost_between_polls(rig, protocol, model, interval):
    await rig.start(scan_interval=interval)
    kiln, panel = await add_kiln(rig, protocol, model)
    await asyncio.sleep(1.9 * interval + 2)
    seen = panel.watch("pv")
    kiln.keypad_set(0x7000, 1)
    kiln.pv, kiln.keypad_flag = 250, False
    await panel.shows("pv", "25.0")
    assert shown(seen) == {"25.0"}


@pytest.mark.parametrize(
    ("model", "errors", "sound"), [("pcb1", 0x40, 25), ("pcb1", 0, 1369), ("pcd33a", 0, 25)]
)
async def test_sensor_that_opens_again_and_again(rig, model, errors, sound):
    kiln, panel = await add_kiln(rig, "shinko", model)
    kiln.pv = sound
    await panel.shows("pv", str(sound))
    seen = panel.watch("pv")
    for round_ in range(40):
        kiln.pv, kiln.overscale, kiln.errors_1 = 1420, True, errors
        await asyncio.sleep(0.5)
        kiln.pv, kiln.overscale, kiln.errors_1 = sound, False, 0
        await asyncio.sleep(0.4 + round_ / 500)
    assert shown(seen) == {str(sound)}


async def test_fast_ramp_is_shown_word_by_word(rig):
    kiln = rig.attach(Pcb1(1, "shinko"))
    words = count(25, 2)
    kiln.inject(*[lambda reply: setattr(kiln, "pv", next(words)) or reply] * 400)
    panel = await rig.add("pcb1", "shinko", 1)
    seen = panel.watch("pv")
    await asyncio.sleep(10)
    assert len(shown(seen)) == len(seen) >= 9


@pytest.mark.parametrize(
    ("protocol", "item", "key"),
    [("modbus_ascii", b"900A0001", "loop_break_alarm"), ("shinko", b"900C", "hardware_error")],
)
async def test_poll_that_a_command_overtakes_clears_no_alarm(rig, protocol, item, key):
    kiln, panel = await add_kiln(rig, protocol)
    await asyncio.sleep(5.7)
    fired, stops = panel.alarm_events(), []

    def then_alarm_and_stop(reply):
        kiln.loop_break, kiln.errors_1 = (False, 0x200) if protocol == "shinko" else (True, 0)
        stops.append(asyncio.create_task(panel.press("stop")))
        return reply

    # A block that is refused is read word by word.
    kiln.inject(*[faults.Refuse(2)] * 2, when=lambda request: b"9000000E" in request)
    kiln.inject(then_alarm_and_stop, when=lambda request: item in request)
    await until(lambda: stops and stops[0].done())
    await asyncio.sleep(3)
    assert fired() == [("raised", key)]
