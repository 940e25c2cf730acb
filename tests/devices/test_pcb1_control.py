"""What a PCB1's entities write."""

import asyncio

from homeassistant.helpers import entity_registry as er
import pytest

from simulator import faults
from tests.support.kiln import add_kiln, each_model, each_protocol, make_kiln, writes
from tests.support.rig import fails, until
from tests.support.stations import Station


@each_protocol
async def test_write_right_after_a_scale_change(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol)
    kiln.keypad_set(0x7000, 0x01)
    await panel.set("step_setpoint", 100)
    assert kiln.words[0x2100] == 1000
    await asyncio.sleep(3)
    kiln.keypad_set(0x7000, 0x0F)
    with fails("scale_changed"):
        await panel.set("step_setpoint", 200)
    assert kiln.words[0x2100] == 1000


@each_protocol
@each_model
async def test_program_control(rig, protocol, model):
    kiln, panel = await add_kiln(rig, protocol, model)
    await panel.press("run")
    assert [panel.state(k) for k in ("program_state", "running_pattern", "step")] == [
        "running",
        "1",
        "1",
    ]
    assert panel.state("step_remaining") == "1800"
    if model == "pcb1":
        await panel.press("hold")
        assert panel.state("program_state") == "hold"
        await panel.press("run")
    else:
        assert "hold" not in panel.keys
    seen = panel.watch("step_setpoint")
    await panel.press("advance")
    await panel.press("advance")
    assert [state.state for state in seen] == ["1000.0"]
    await panel.set("step_setpoint", 900)
    assert (kiln.words[0x2106], kiln.words[0x2100]) == (900, 500)
    await panel.press("stop")
    assert (panel.state("program_state"), panel.state("step_setpoint")) == ("standby", "500.0")
    assert kiln.unlisted_accesses == []


@each_protocol
@each_model
async def test_pattern_select(rig, protocol, model):
    kiln, panel = await add_kiln(rig, protocol, model, {0x7004: 7, 0x3100: 11, 0x3200: 22})
    assert len(panel.attributes("pattern")["options"]) == (10 if model == "pcb1" else 9)
    await panel.set("pattern", "2")
    assert (panel.state("step_setpoint"), panel.state("alarm_setpoint_1")) == ("222.0", "22.0")
    await panel.set("alarm_setpoint_1", 33)
    assert (kiln.words[0x3100], kiln.words[0x3200]) == (11, 33)
    await panel.press("run")
    with fails("pattern_not_selectable"):
        await panel.set("pattern", "1")
    assert panel.state("pattern") == "2"


@each_protocol
async def test_pattern_chosen_by_digital_input(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol)
    kiln.input_pattern = 2
    await panel.shows("pattern", "2")
    await panel.set("step_setpoint", 5)
    assert (kiln.words[0x2100], kiln.words[0x2200]) == (500, 5)
    with fails("pattern_not_selectable"):
        await panel.set("pattern", "3")
    assert panel.state("pattern") == "2"


@each_protocol
async def test_scaling_is_exact(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol, words={0x7000: 1})
    for value in (5.1, 5.1, -12.3):
        await panel.set("step_setpoint", value)
    with fails("too_precise"):
        await panel.set("step_setpoint", 1.25)
    assert kiln.writes == [(0x2100, 51), (0x2100, -123)]


ADVANCED = {
    "proportional_band": (0x4212, 15, 15),
    "integral_time": (0x4213, 120, 120),
    "derivative_time": (0x4214, 30, 30),
    "arw": (0x4215, 40, 40),
    "proportional_band_2": (0x4216, 16, 16),
    "output_high_1": (0x4004, 90, 90),
    "output_low_1": (0x4005, 5, 5),
    "output_high_2": (0x400A, 80, 80),
    "output_low_2": (0x400B, 6, 6),
    "heater_alarm_1": (0x400E, 12.5, 125),
    "heater_alarm_2": (0x400F, 1.5, 15),
    "loop_alarm_time": (0x4010, 20, 20),
    "loop_alarm_band": (0x4011, 7, 7),
    "sensor_correction": (0x6003, -3, -3),
    "key_lock": (0x6000, "lock_1", 1),
}


@each_protocol
@each_model
async def test_settings_that_are_disabled_by_default(rig, protocol, model):
    kiln, panel = await add_kiln(rig, protocol, model, {0x2102: 2})
    keys = [key for key in ADVANCED if key in panel.keys]
    assert len(keys) == (15 if model == "pcb1" else 8)
    assert all(er.async_get(rig.hass).async_get(panel.entity_id(key)).disabled for key in keys)
    await panel.enable(*keys)
    for key in keys:
        item, value, word = ADVANCED[key]
        await until(lambda key=key: panel.state(key) != "unavailable")
        await panel.set(key, value)
        assert kiln.words[item] == word, key
    assert kiln.memory_writes == len(keys)
    assert kiln.unlisted_accesses == []


@each_protocol
@each_model
async def test_auto_tune(rig, protocol, model):
    kiln, panel = await add_kiln(rig, protocol, model)
    await panel.enable("integral_time")
    await panel.shows("integral_time", "200.0")
    await panel.press("run")
    kiln.inject(faults.LoseReply(), when=writes(0x4000 if model == "pcb1" else 0x0E))
    await panel.set("auto_tune", True)
    assert (panel.state("auto_tune"), kiln.program.auto_tuning) == ("on", True)
    await asyncio.sleep(5)
    kiln.finish_auto_tune(11, 77, 19, 40)
    await panel.shows("integral_time", "77.0", timeout=6)
    await panel.set("auto_tune", True)
    await panel.set("auto_tune", False)
    assert not kiln.program.auto_tuning


@each_protocol
async def test_wire_outputs_keep_each_other(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol, words={0x7004: 0x12, 0x700E: 0x12})
    assert "event_output_2" not in panel.keys
    await panel.enable("event_output_1", "event_output_3")
    await panel.shows("event_output_1", "off")
    await asyncio.gather(panel.set("event_output_1", True), panel.set("event_output_3", True))
    await panel.set("event_output_1", False)
    assert kiln.writes == [(0x8004, 1), (0x8004, 5), (0x8004, 4)]
    assert panel.state("any_alarm") == "off"
    kiln.words[0x7004] = 1
    with fails("event_not_wired"):
        await panel.set("event_output_1", True)


@each_protocol
async def test_each_refusal_has_its_own_message(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol, words={0x7001: 600})
    with fails("value_refused"):
        await panel.set("step_setpoint", 601)
    with fails("not_now"):
        await panel.press("advance")
    kiln.at_keypad = True
    with fails("keypad_in_use"):
        await panel.set("step_setpoint", 1)
    assert panel.state("step_setpoint") == "500.0"


@each_protocol
@pytest.mark.parametrize("fault", [faults.LoseReply(), faults.Flip(2, 1), faults.Late(1.5)])
async def test_lost_reply_never_advances_twice(rig, protocol, fault):
    kiln, panel = await add_kiln(rig, protocol)
    await panel.press("run")
    kiln.inject(fault, when=writes(0x8003))
    with fails("outcome_unknown"):
        await panel.press("advance")
    await panel.shows("step", "2")
    assert kiln.advances == 1


@each_protocol
async def test_write_that_is_acknowledged_and_dropped(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol)
    kiln.inject(lambda reply: kiln.words.update({0x2100: 500}) or reply, when=writes(0x2100))
    with fails("not_kept"):
        await panel.set("step_setpoint", 1)


@each_protocol
async def test_broadcast(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol)
    zone = rig.attach(make_kiln(protocol, 2))
    indicator = await Station("ae500:rkc", 3).add(rig)
    for command, state in (("run", "running"), ("hold", "hold"), ("stop", "standby")):
        await rig.broadcast(command)
        await panel.shows("program_state", state, timeout=3)
    assert kiln.writes == zone.writes == [(0x8001, 1), (0x8002, 1), (0x8001, 0)]
    assert indicator.device.writes == []


@pytest.mark.parametrize("run_is", ["waiting", "unanswered"])
async def test_run_never_undoes_a_later_stop(rig, run_is):
    kiln, panel = await add_kiln(rig, "modbus_rtu")
    kiln.inject(faults.LoseReply(), when=writes(0x2100 if run_is == "waiting" else 0x8001))
    setting = asyncio.create_task(panel.set("step_setpoint", 400))
    run = asyncio.create_task(panel.press("run"))
    await until(lambda: not kiln.pending_faults)
    await panel.press("stop")
    await setting
    with fails("superseded" if run_is == "waiting" else "outcome_unknown"):
        await run
    assert not kiln.program.running


async def test_scale_is_checked_again_before_a_resend(rig):
    kiln, panel = await add_kiln(rig, "modbus_rtu", words={0x7000: 1})
    kiln.inject(faults.LoseRequest(), when=writes(0x2100))
    setting = asyncio.create_task(panel.set("step_setpoint", 120))
    await until(lambda: not kiln.pending_faults)
    kiln.keypad_set(0x7000, 0)
    with fails("scale_changed"):
        await setting
    assert kiln.words[0x2100] == 500
