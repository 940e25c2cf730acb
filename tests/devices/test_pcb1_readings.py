"""What a PCB1 shows."""

import asyncio

from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM
import pytest

from simulator import faults
from tests.support.kiln import add_kiln, each_model, each_protocol
from tests.support.rig import fails, until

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
async def test_wait_and_end(rig, protocol, model):
    words = {0x7018: 1, 0x2201: 2, 0x5200: 5, 0x5201: 1, 0x8000: 2, 0x700E: 0x11}
    kiln, panel = await add_kiln(rig, protocol, model, words)
    await panel.press("run")
    await panel.shows("program_state", "wait")
    kiln.pv = 222
    await panel.shows("program_state", "ended")
    assert panel.state("any_alarm") == "off"


@each_protocol
async def test_deviation_alarm_point_is_a_difference(rig, protocol):
    rig.hass.config.units = US_CUSTOMARY_SYSTEM
    words = {0x7004: 1, 0x7009: 7, 0x3100: 10, 0x3104: 10}
    _, panel = await add_kiln(rig, protocol, words=words)
    await panel.shows("alarm_setpoint_1", "18.0")
    await panel.shows("alarm_setpoint_2", "50.0")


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
