import asyncio
from decimal import Decimal

from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM
import pytest

from simulator import Ae500, faults
from tests.support.rig import fails, until

EOT, ACK, NAK = b"\x04", b"\x06", b"\x15"
ALWAYS = {
    *("connected", "any_alarm", "alarm_event", "error_rate"),
    *("pv", "burnout", "error_code", "self_test_error", "pv_bias", "key_lock"),
}


def is_select(request):
    return b"\x02" in request


async def set_up(rig, options=None, read_only=False, **model):
    indicator = rig.attach(Ae500(0, **model))
    panel = await rig.add("ae500", "rkc", 0, options=options or {}, read_only=read_only)
    await panel.shows("key_lock", "off")
    return indicator, panel


@pytest.mark.parametrize("unfitted", ["skip", "end_chain"])
@pytest.mark.parametrize("alarms", [(), (1,), (2, 4), (1, 2, 3, 4)])
@pytest.mark.parametrize("analog_output", [False, True])
async def test_only_fitted_options_get_entities(rig, unfitted, alarms, analog_output):
    indicator, panel = await set_up(
        rig, unfitted=unfitted, alarms=alarms, analog_output=analog_output
    )
    expected = {f"alarm{kind}_{n}" for n in alarms for kind in ("", "_setpoint", "_hysteresis")}
    if analog_output:
        expected |= {"analog_output_high", "analog_output_low"}
    assert panel.keys == ALWAYS | expected
    indicator.values["ER"] = Decimal(4)
    await panel.shows("error_code", "4", timeout=2)
    assert panel.state("any_alarm") == "on"
    for n in alarms:
        indicator.values["A" + "ABCD"[n - 1]] = Decimal(1)
        await panel.shows(f"alarm_{n}", "on", timeout=2)


async def test_sweep_is_one_poll_continued_with_ack(rig):
    await set_up(rig)
    sent = rig.sent()
    await asyncio.sleep(5)
    stream = b"".join(record.data for record in sent)
    assert stream.count(b"\x0400M1\x05" + ACK * 6 + EOT) >= 4
    assert rig.line.collisions == 0


async def test_one_eot_does_not_make_an_option_unfitted(rig):
    indicator = rig.attach(Ae500(0))
    indicator.inject(faults.Replace(EOT), when=lambda request: b"HV" in request)
    panel = await rig.add("ae500", "rkc", 0)
    await panel.shows("key_lock", "off")
    assert not indicator.pending_faults
    assert "analog_output_high" in panel.keys


async def test_refused_setting_affects_only_its_entity(rig):
    indicator, panel = await set_up(rig)
    connected = panel.watch("connected")
    indicator.inject(*[faults.Replace(EOT)] * 4, when=lambda request: b"PB" in request)
    await panel.shows("pv_bias", "unknown")
    with fails("not_fitted"):
        await panel.set("pv_bias", 1)
    await panel.shows("pv_bias", "0.0")
    assert connected == []


async def test_setting_that_stays_silent_does_not_freeze(rig):
    indicator, panel = await set_up(rig)
    connected = panel.watch("connected")
    indicator.inject(*[faults.LoseReply()] * 3, when=lambda request: b"PB" in request)
    await panel.shows("pv_bias", "unknown")
    await panel.shows("pv_bias", "0.0")
    assert connected == []


async def test_burnout_makes_pv_unknown(rig):
    indicator, panel = await set_up(rig)
    seen = panel.watch("pv")
    indicator.values |= {"M1": Decimal("999.9"), "B1": Decimal(1)}
    await panel.shows("burnout", "on")
    assert [state.state for state in seen] == ["unknown"]


async def test_unknown_alarm_code_is_unknown(rig):
    indicator, panel = await set_up(rig)
    indicator.values["AA"] = Decimal(7)
    await panel.shows("alarm_1", "unknown")
    assert panel.state("alarm_2") == "off"


@pytest.mark.parametrize(
    ("decimals", "limits", "step"), [(0, (-1999, 9999), 1), (1, (-199.9, 999.9), 0.1)]
)
async def test_limits_follow_the_decimals(rig, decimals, limits, step):
    _, panel = await set_up(rig, decimals=decimals)
    setpoint, hysteresis = map(panel.attributes, ("alarm_setpoint_1", "alarm_hysteresis_1"))
    assert (setpoint["min"], setpoint["max"], setpoint["step"]) == (*limits, step)
    assert (setpoint["unit_of_measurement"], setpoint["device_class"]) == ("°C", "temperature")
    assert (hysteresis["min"], hysteresis["max"]) == (0, 100)
    assert hysteresis["device_class"] == panel.attributes("pv_bias")["device_class"]
    assert hysteresis["device_class"] == "temperature_delta"


@pytest.mark.parametrize("options", [{"unit": "kPa"}, {"unit": "°C", "dc_input": True}])
async def test_dc_hysteresis_is_percent_of_span(rig, options):
    _, panel = await set_up(rig, options, dc_input=True)
    hysteresis = panel.attributes("alarm_hysteresis_1")
    assert (hysteresis["unit_of_measurement"], hysteresis["max"]) == ("%", 10)
    assert panel.attributes("pv")["unit_of_measurement"] == options["unit"]


@pytest.mark.parametrize(
    ("key", "identifier", "value"),
    [
        ("alarm_setpoint_1", "A1", "5.1"),
        ("alarm_setpoint_4", "A4", "-199.9"),
        ("alarm_hysteresis_3", "HC", "0.3"),
        ("pv_bias", "PB", "-12.3"),
        ("analog_output_high", "HV", "200.0"),
        ("analog_output_low", "HW", "-10.0"),
    ],
)
async def test_write_reaches_memory_once(rig, key, identifier, value):
    indicator, panel = await set_up(rig)
    for _ in range(2):
        await panel.set(key, float(value))
        assert panel.state(key) == value
    assert indicator.writes == [(identifier, Decimal(value))]


async def test_key_lock_does_not_block_writes(rig):
    indicator, panel = await set_up(rig)
    await panel.set("key_lock", True)
    await panel.set("alarm_setpoint_1", 1)
    await panel.set("key_lock", False)
    assert indicator.writes == [("LK", 1), ("A1", 1), ("LK", 0)]


async def test_write_compares_with_the_instrument(rig):
    indicator, panel = await set_up(rig)
    indicator.values["A1"] = Decimal("7.0")
    assert panel.state("alarm_setpoint_1") == "0.0"
    await panel.set("alarm_setpoint_1", 0)
    assert indicator.values["A1"] == 0


async def test_value_that_would_be_truncated_is_not_sent(rig):
    indicator, panel = await set_up(rig)
    with fails("too_precise"):
        await panel.set("alarm_setpoint_1", 5.15)
    await panel.set("alarm_setpoint_1", 0.1 + 0.2)
    assert indicator.writes == [("A1", Decimal("0.3"))]


async def test_refusal(rig):
    indicator, panel = await set_up(rig)
    await panel.set("analog_output_high", 50)
    with fails("rkc_refused"):
        await panel.set("analog_output_low", 60)
    assert len(indicator.writes) == 1


@pytest.mark.parametrize("fault", [faults.LoseReply(), faults.LoseRequest(), faults.Flip(0, 1)])
async def test_disturbed_write_is_done_once(rig, fault):
    indicator, panel = await set_up(rig)
    indicator.inject(fault, when=is_select)
    await panel.set("alarm_setpoint_1", 20)
    assert indicator.writes == [("A1", 20)]


async def test_write_that_never_arrives(rig):
    indicator, panel = await set_up(rig)
    indicator.inject(*[faults.LoseRequest()] * 3, when=is_select)
    with fails("no_reply"):
        await panel.set("alarm_setpoint_1", 20)
    assert panel.state("alarm_setpoint_1") == "0.0"


async def test_power_cut_during_a_write(rig):
    indicator, panel = await set_up(rig)
    indicator.inject(lambda reply: setattr(indicator, "powered", False), when=is_select)
    with fails("outcome_unknown"):
        await panel.set("alarm_setpoint_1", 20)


async def test_write_breaks_into_a_slow_chain(rig):
    indicator, panel = await set_up(rig, interval=0.25)
    sent = rig.sent()
    await until(lambda: len(sent) > 1 and sent[-2].data.endswith(b"M1\x05"))
    del sent[:]
    await panel.set("alarm_setpoint_1", 20)
    assert [record.data for record in sent[:2]] == [EOT, b"\x0400A1\x05"]
    indicator.values["ER"] = Decimal(1)
    await panel.shows("error_code", "1")


async def test_bad_block_is_asked_for_again_a_few_times(rig):
    indicator, _ = await set_up(rig)
    sent = rig.sent()
    indicator.inject(*[faults.Flip(5, 1)] * 3)
    await asyncio.sleep(3)
    assert [record.data for record in sent].count(NAK) == 2


async def test_keypad_change_shows_within_a_minute(rig):
    indicator, panel = await set_up(rig)
    for value in ("1.0", "2.0", "3.0"):
        indicator.values["A3"] = Decimal(value)
        await panel.shows("alarm_setpoint_3", value, timeout=60)


async def test_read_only_settings_are_sensors(rig):
    _, panel = await set_up(rig, read_only=True)
    assert panel.entity_id("alarm_setpoint_1").startswith("sensor.")
    assert panel.entity_id("key_lock").startswith("binary_sensor.")
    assert panel.state("alarm_hysteresis_1") == "2.0"


@pytest.mark.parametrize("read_only", [False, True])
async def test_hysteresis_shows_as_a_difference_in_fahrenheit(rig, read_only):
    _, panel = await set_up(rig, read_only=read_only)
    await rig.hass.config.async_update(unit_system="us_customary")
    await rig.hass.async_block_till_done()
    assert float(panel.state("alarm_hysteresis_1")) == 3.6
    assert panel.attributes("alarm_hysteresis_1")["unit_of_measurement"] == "°F"


@pytest.mark.parametrize("decimals", [0, 1])
async def test_writes_in_fahrenheit(rig, decimals):
    rig.hass.config.units = US_CUSTOMARY_SYSTEM
    indicator, panel = await set_up(rig, decimals=decimals)
    await panel.set("alarm_hysteresis_1", 5.4)
    await panel.set("alarm_hysteresis_1", 3.6)
    await panel.set("alarm_setpoint_1", 100)
    rounded = Decimal("37.8") if decimals else 38
    assert indicator.writes == [("HA", 3), ("HA", 2), ("A1", rounded)]
    assert panel.state("alarm_hysteresis_1") == "3.6"


async def test_fahrenheit_instrument_in_a_celsius_home(rig):
    indicator, panel = await set_up(rig, {"unit": "°F"})
    indicator.values["M1"] = Decimal("212.0")
    await panel.shows("pv", "100.0")
    await panel.set("alarm_hysteresis_1", 5)
    assert indicator.writes == [("HA", 9)]


async def test_difference_with_a_display_unit_of_its_own(rig):
    rig.hass.config.units = US_CUSTOMARY_SYSTEM
    indicator, panel = await set_up(rig)
    er.async_get(rig.hass).async_update_entity_options(
        panel.entity_id("alarm_hysteresis_1"), "number", {"unit_of_measurement": "°C"}
    )
    await panel.shows("alarm_hysteresis_1", "2.0")
    await panel.set("alarm_hysteresis_1", 5)
    assert indicator.writes == [("HA", 5)]


async def test_write_is_not_sent_into_junk(rig):
    indicator, panel = await set_up(rig)

    def then_junk(reply):
        asyncio.get_running_loop().call_later(0.0245, rig.line.babble, 20)
        return reply

    indicator.inject(then_junk, when=lambda request: b"A1" in request)
    with pytest.raises(HomeAssistantError):
        await panel.set("alarm_setpoint_1", 20)
    await asyncio.sleep(60)
    assert indicator.writes == []
