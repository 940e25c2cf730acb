import asyncio

from homeassistant.helpers import entity_registry as er
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM
import pytest

from custom_components.panel_instruments.const import DOMAIN
from simulator import faults
from tests.integration.kiln import PROTOCOLS, add_kiln, make_kiln, writes
from tests.integration.rig import fails, until
from tests.integration.stations import Station

each_protocol = pytest.mark.parametrize("protocol", PROTOCOLS)
each_model = pytest.mark.parametrize("model", ["pcb1", "pcd33a"])
CLEAR_FLAG = (0x8005, 1)
ONE_DECIMAL = {0x01, 0x07, 0x0B, 0x0C, 0x10, 0x16, 0x1A, 0x1B}


def numbers(states):
    return {state.state for state in states} - {"unknown", "unavailable"}


@each_protocol
async def test_readings(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol)
    kiln.pv, kiln.output_1, kiln.output_2 = -123, 456, 78
    kiln.heater_current_1, kiln.heater_current_2 = 123, 45
    kiln.forced_readings = {0x9003: 500, 0x9006: 3}
    expected = {
        "pv": "-123",
        "output_1": "45.6",
        "output_2": "7.8",
        "heater_current_1": "12.3",
        "heater_current_2": "4.5",
        "setpoint": "500",
        "repeat_count": "3",
        "program_state": "standby",
        "step": "0",
        "running_pattern": "unknown",
        "pattern": "1",
        "step_setpoint": "500.0",
    }
    for key, state in expected.items():
        await panel.shows(key, state, timeout=10)
    await asyncio.sleep(60)
    assert kiln.writes == kiln.unlisted_accesses == []


@each_protocol
async def test_each_alarm_and_error_by_name(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol)
    fired = panel.alarm_events()
    cases = [
        ("loop_break_alarm", "loop_break", True, False),
        ("heater_burnout_alarm", "heater_burnout", True, False),
        ("overscale", "overscale", True, True),
        ("underscale", "underscale", True, True),
        ("memory_error", "errors_1", 1 << 0, False),
        ("memory_write_error", "errors_1", 1 << 1, False),
        ("overscale_error", "errors_1", 1 << 4, True),
        ("underscale_error", "errors_1", 1 << 5, True),
        ("sensor_break", "errors_1", 1 << 6, True),
        ("hardware_error", "errors_1", 1 << 9, False),
        ("auto_tune_error", "errors_2", 1 << 3, False),
    ]
    for key, attribute, value, hides_pv in cases:
        setattr(kiln, attribute, value)
        await panel.shows(key, "on", timeout=10)
        assert panel.state("pv") == ("unknown" if hides_pv else "25")
        setattr(kiln, attribute, 0)
        await panel.shows("any_alarm", "off", timeout=10)
    await asyncio.sleep(1)
    assert fired() == [(kind, case[0]) for case in cases for kind in ("raised", "cleared")]


@each_protocol
async def test_event_is_an_alarm_only_by_its_function(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol)
    for function in range(0x14):
        # Both change between two sweeps, so the old function must not be applied.
        kiln.keypad_set(0x7004, function)
        kiln.forced_events = {1: True}
        await panel.shows("event_1", "on")
        is_alarm = 1 <= function <= 0x0E
        assert panel.state("any_alarm") == ("on" if is_alarm else "off"), function
        assert ("device_class" in panel.attributes("event_1")) == is_alarm
        assert ("alarm_setpoint_1" in panel.keys) == (1 <= function <= 0x0C)
        assert ("alarm_setpoint_high_1" in panel.keys) == (function in (4, 6, 0x0C))
        kiln.forced_events = {1: False}
        await panel.shows("event_1", "off")


@each_protocol
async def test_alarm_clears_when_its_event_becomes_a_time_signal(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol, words={0x7004: 7})
    fired = panel.alarm_events()
    kiln.forced_events = {1: True}
    await panel.shows("any_alarm", "on")
    kiln.keypad_set(0x7004, 0x0F)
    await until(lambda: fired() == [("raised", "event_1"), ("cleared", "event_1")])
    assert panel.state("event_1") == "on"


@each_protocol
async def test_all_input_types(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol, words={0x7003: 2}, options={"unit": "kPa"})
    kiln.pv = 123
    for input_type in reversed(range(36)):
        kiln.keypad_set(0x7000, input_type)
        await asyncio.sleep(3)
        unit = "°C" if input_type <= 0x0E else "°F" if input_type <= 0x1D else "kPa"
        decimals = 2 if unit == "kPa" else int(input_type in ONE_DECIMAL)
        await rig.hass.config.async_update(unit_system="us_customary" if unit == "°F" else "metric")
        await panel.shows("pv", ("123", "12.3", "1.23")[decimals], timeout=3)
        assert panel.attributes("pv")["unit_of_measurement"] == unit
        setpoint = panel.attributes("step_setpoint")
        limits = [kiln.words[item] / 10**decimals for item in (0x7002, 0x7001)]
        assert [setpoint["min"], setpoint["max"], setpoint["step"]] == [*limits, 10**-decimals]


@each_protocol
async def test_unknown_input_type_hides_only_scaled_values(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol)
    kiln.words[0x7000], kiln.keypad_flag = 0x55, True
    await panel.shows("pv", "unknown")
    assert (panel.state("step_setpoint"), panel.state("program_state")) == ("unknown", "standby")
    with fails("unknown_scale"):
        await panel.set("step_setpoint", 1)


@each_protocol
@each_model
@pytest.mark.parametrize("how", ["keypad", "still_at_keypad", "read_only", "outage"])
async def test_scale_change_never_shows_a_value_ten_times_off(rig, protocol, model, how):
    kiln, panel = await add_kiln(rig, protocol, model, read_only=how == "read_only")
    seen = panel.watch("pv")
    for round_ in range(24):
        # Land the change on every part of the sweep in turn.
        await asyncio.sleep(2 + round_ * 0.017)
        if how == "outage":
            kiln.powered = False
            await asyncio.sleep(2.3)
        kiln.at_keypad = how == "still_at_keypad"
        kiln.keypad_set(0x7000, 1 - round_ % 2)
        kiln.pv = 25 if round_ % 2 else 250
        if how == "outage":
            kiln.powered, kiln.keypad_flag = True, False
        await panel.shows("pv", "25" if round_ % 2 else "25.0")
    assert numbers(seen) == {"25", "25.0"}
    assert bool(kiln.writes) == (how == "keypad")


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
@pytest.mark.parametrize("read_only", [False, True])
async def test_keypad_change_shows(rig, protocol, read_only):
    kiln, panel = await add_kiln(rig, protocol, read_only=read_only)
    await asyncio.sleep(10)
    kiln.keypad_set(0x2100, 321)
    await until(lambda: float(panel.state("step_setpoint")) == 321, 60 if read_only else 3)
    assert kiln.writes == ([] if read_only else [CLEAR_FLAG])


@pytest.mark.parametrize(("protocol", "a_sweep"), [("modbus_rtu", 1), ("shinko", 8)])
async def test_requests_a_sweep(rig, protocol, a_sweep):
    kiln, _ = await add_kiln(rig, protocol)
    await asyncio.sleep(10.5)
    before = kiln.requests
    await asyncio.sleep(80)
    settings = kiln.requests - before - 80 * a_sweep
    assert 0 < settings <= (8 if a_sweep == 1 else 60)


@pytest.mark.parametrize("protocol", ["modbus_rtu", "modbus_ascii"])
async def test_identity(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol)
    await until(lambda: panel.device.sw_version)
    assert (panel.device.model_id, panel.device.sw_version) == (kiln.product_code, kiln.version)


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
async def test_wait_and_end(rig, protocol, model):
    words = {0x7018: 1, 0x2201: 2, 0x5200: 5, 0x5201: 1, 0x8000: 2, 0x700E: 0x11}
    kiln, panel = await add_kiln(rig, protocol, model, words)
    await panel.press("run")
    await panel.shows("program_state", "wait")
    kiln.pv = 222
    await panel.shows("program_state", "ended")
    assert panel.state("any_alarm") == "off"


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


@each_protocol
async def test_deviation_alarm_point_is_a_difference(rig, protocol):
    rig.hass.config.units = US_CUSTOMARY_SYSTEM
    words = {0x7004: 1, 0x7009: 7, 0x3100: 10, 0x3104: 10}
    _, panel = await add_kiln(rig, protocol, words=words)
    await panel.shows("alarm_setpoint_1", "18.0")
    await panel.shows("alarm_setpoint_2", "50.0")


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
        data = {"config_entry_id": rig.entry.entry_id, "command": command}
        await rig.hass.services.async_call(DOMAIN, "broadcast", data, True)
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


@pytest.mark.parametrize("protocol", ["shinko", "modbus_ascii"])
async def test_refused_item_affects_only_its_entity(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol)
    kiln.output_2 = 78
    await panel.shows("output_2", "7.8")
    refusal = b"\x15!1AE\x03" if protocol == "shinko" else b":0183027A\r\n"
    kiln.inject(
        *[faults.Replace(refusal)] * 100,
        when=lambda request: b"9002" in request or b"9000000E" in request,
    )
    await panel.shows("output_2", "unknown")
    kiln.pv = 26
    await panel.shows("pv", "26")
