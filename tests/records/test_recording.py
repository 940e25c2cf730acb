"""What happens to an instrument goes on record."""

import asyncio

from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError
from homeassistant.setup import async_setup_component
import pytest

from custom_components.panel_instruments.records.journal import RETENTION
from custom_components.panel_instruments.records.record import Record
from custom_components.panel_instruments.records.recording import recording
from custom_components.panel_instruments.runtime.clock import now
from tests.support.alarming import add_monitor
from tests.support.kiln import add_kiln
from tests.support.records import add_operator, journal, leak, seconds
from tests.support.stations import Station


async def act(hass, action, context=None, **data):
    await hass.services.async_call(*action.split("."), data, True, context)


async def test_an_alarm_is_on_record_with_its_peak_and_its_answers(rig, hass):
    monitor, panel = await add_monitor(rig)
    context = Context(add_operator(hass).id)
    await leak(monitor, panel, 152, 310, 200)
    await panel.call("shelve", response=False, context=context, duration="0:00:05")
    await asyncio.sleep(6)
    await panel.call("acknowledge", response=False, context=context, note="Pump 2 was wet")
    assert await journal(hass, "kind", "reading", "peak", "user", "note") == [
        ("raised", "152 mA", None, None, None),
        ("cleared", "3 mA", 310, None, None),
        ("shelved", "152 mA", 310, "Operator", None),
        ("unshelved", "152 mA", 310, None, None),
        ("acknowledged", "152 mA", 310, "Operator", "Pump 2 was wet"),
    ]
    assert set(await journal(hass, "instrument", "device_id", "alarm", "name", "unit")) == {
        ("Board", panel.device.id, "leakage_alarm", "Leakage alarm", "mA")
    }
    ((start, end),) = await journal(hass, "time", "until", kind="shelved")
    assert seconds(end) - seconds(start) == pytest.approx(5, abs=0.01)
    assert set(await journal(hass, "name", language="ja")) == {("漏電警報",)}


async def test_settings_and_commands_say_who_and_what_changed(rig, hass):
    await rig.start(scan_interval=5)
    kiln, panel = await add_kiln(rig, "modbus_rtu")
    await panel.shows("step_setpoint", "500.0")
    context, setpoint = Context(add_operator(hass).id), panel.entity_id("step_setpoint")
    await act(hass, "number.set_value", context, entity_id=setpoint, value=620)
    kiln.at_keypad = True
    with pytest.raises(HomeAssistantError) as refusal:
        await panel.set("step_setpoint", 630)
    kiln.at_keypad = False
    await act(hass, "button.press", context, entity_id=panel.entity_id("run"))
    assert await journal(hass, "kind", "key", "alarm", "old", "new", "unit", "user") == [
        ("setting", "step_setpoint", None, "500", "620", "°C", "Operator"),
        ("setting", "step_setpoint", None, "620", "630", "°C", None),
        ("command", "run", None, None, None, None, "Operator"),
    ]
    (no_error,), (error,), _ = await journal(hass, "error")
    assert (no_error, error.rstrip(".")) == (None, str(refusal.value))


async def test_an_automation_is_named_and_its_idle_rewrites_are_left_out(rig, hass):
    station = await Station("ae500:rkc").add(rig)
    data = {"entity_id": station.panel.entity_id(station.setting_key), "value": 77}
    automation = {
        "alias": "Night limit",
        "triggers": {"trigger": "event", "event_type": "night"},
        "actions": {"action": "number.set_value", "data": data},
    }
    assert await async_setup_component(hass, "automation", {"automation": automation})
    for _ in range(3):
        hass.bus.async_fire("night")
        await asyncio.sleep(2)
    assert await journal(hass, "new", "user", "automation") == [("77", None, "Night limit")]


async def test_each_of_an_automations_overlapping_runs_is_named(rig, hass):
    _, panel = await add_monitor(rig)
    press = {"action": "button.press", "data": {"entity_id": panel.entity_id("reset")}}
    automation = {
        "alias": "Reset",
        "mode": "queued",
        "triggers": {"trigger": "event", "event_type": "reset"},
        "actions": [{"delay": 1}, press],
    }
    assert await async_setup_component(hass, "automation", {"automation": automation})
    for _ in range(3):
        hass.bus.async_fire("reset")
    await asyncio.sleep(5)
    assert await journal(hass, "automation") == [("Reset",)] * 3


async def test_records_outlive_their_instrument_and_expire_after_five_years(rig, hass):
    monitor, panel = await add_monitor(rig)
    device_id = panel.device.id
    for age in (RETENTION + 60, RETENTION - 4200):
        recording(hass).journal.add(Record(now(hass) - age, "command", device_id, f"{age}"))
    await leak(monitor, panel, 152)
    hass.config_entries.async_remove_subentry(rig.entry, panel.id)
    await asyncio.sleep(3635)
    assert await journal(hass, "kind", "instrument", device_id=device_id, start="2001-01-01") == [
        ("command", f"{RETENTION - 4200}"),
        ("raised", "Board"),
        ("cleared", "Board"),
        ("withdrawn", "Board"),
    ]


async def test_actions_that_write_are_on_record_too(rig, hass):
    await rig.start(scan_interval=30)
    _, panel = await add_kiln(rig, "modbus_rtu")
    context = Context(add_operator(hass).id)
    steps = [{"setpoint": 333, "time": "0:10"}]
    await panel.call("write_pattern", response=False, context=context, pattern=2, steps=steps)
    await rig.broadcast("stop")
    records = await journal(hass, "kind", "name", "old", "new", "user")
    assert ("setting", "pattern_2_step_1_setpoint", "222", "333", "Operator") in records
    assert records[-2:] == [
        ("command", "Write pattern", None, "2", "Operator"),
        ("command", "Stop", None, None, None),
    ]


async def test_choices_and_switches_are_on_record_in_words(rig, hass):
    await rig.start(scan_interval=30)
    _, panel = await add_kiln(rig, "modbus_rtu")
    await panel.shows("pattern", "1", timeout=300)
    await panel.set("pattern", "2")
    await panel.press("run")
    await panel.shows("auto_tune", "off")
    await panel.set("auto_tune", True)
    assert await journal(hass, "key", "old", "new", kind="setting") == [
        ("pattern", "1", "2"),
        ("auto_tune", "Off", "On"),
    ]
