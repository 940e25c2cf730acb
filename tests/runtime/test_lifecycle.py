"""Alarms, memory, health and diagnostics through an instrument's life."""

import asyncio
from decimal import Decimal
import json
import logging

from homeassistant.const import EVENT_HOMEASSISTANT_STARTED, EVENT_STATE_REPORTED
from homeassistant.core import CoreState, callback
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from custom_components.panel_instruments.const import DOMAIN
from custom_components.panel_instruments.diagnostics import async_get_config_entry_diagnostics
from simulator import faults
from tests.support.rig import Panel, until
from tests.support.stations import KINDS, Station, add_stations

LIG2A = "lig2a:modbus_rtu"


async def test_two_alarms_in_one_reading_reach_an_automation(rig):
    (station,) = await add_stations(rig, LIG2A)
    calls = async_mock_service(rig.hass, "test", "page")
    text = "{{ trigger.to_state.attributes.alarm_name }}: {{ trigger.to_state.attributes.reading }}"
    automation = {
        "triggers": {"trigger": "state", "entity_id": station.panel.entity_id("alarm_event")},
        "actions": {"action": "test.page", "data": {"text": text}},
    }
    assert await async_setup_component(rig.hass, "automation", {"automation": automation})
    station.device.io, station.device.contacts = 152, 6
    await asyncio.sleep(10)
    assert [call.data["text"] for call in calls] == [
        "Insulation alarm: 10 mA",
        "Leakage alarm: 152 mA",
    ]


@pytest.mark.parametrize("kind", KINDS)
async def test_alarms_across_restarts_and_outages(rig, kind):
    (station,) = await add_stations(rig, kind)
    panel, key = station.panel, station.alarm_key
    fired = panel.alarm_events()
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    station.alarm(True)
    for _ in range(2):
        await rig.reload()
        await panel.shows(key, "on")
        await asyncio.sleep(0.2)
        assert fired() == [("raised", key)]
    for is_on in (True, False, True):
        station.device.powered = False
        await panel.shows("connected", "off")
        station.alarm(is_on)
        station.device.powered = True
        await panel.shows(key, "on" if is_on else "off")
    assert fired() == [("raised", key), ("cleared", key), ("raised", key)]


async def test_events_wait_until_automations_are_listening(rig):
    rig.hass.set_state(CoreState.starting)
    (station,) = await add_stations(rig, LIG2A)
    fired = station.panel.alarm_events()
    for is_on in (True, False):
        station.alarm(is_on)
        await asyncio.sleep(3)
    assert fired() == []
    rig.hass.set_state(CoreState.running)
    rig.hass.bus.async_fire(EVENT_HOMEASSISTANT_STARTED)
    await until(lambda: fired() == [("raised", "leakage_alarm"), ("cleared", "leakage_alarm")])


@pytest.mark.parametrize("kind", KINDS)
async def test_unchanged_reading_writes_no_state(rig, kind):
    (station,) = await add_stations(rig, kind)
    await asyncio.sleep(20)
    written = []

    @callback
    def note(data):
        written.append(data["entity_id"])
        return False

    for event_type in ("state_changed", EVENT_STATE_REPORTED):
        rig.hass.bus.async_listen(event_type, callback(lambda event: None), note)
    await asyncio.sleep(120)
    assert written == []
    await station.follows(9)
    assert written == [station.panel.entity_id(station.key)]


@pytest.mark.parametrize("kind", KINDS)
async def test_entities_exist_while_the_instrument_is_off(rig, kind):
    (station,) = await add_stations(rig, kind)
    await asyncio.sleep(5)
    keys = station.panel.keys
    station.device.powered = False
    await rig.reload()
    assert station.panel.keys == keys
    assert station.panel.state("connected") == "unknown"
    assert station.panel.state(station.key) == "unavailable"
    assert not any("restored" in state.attributes for state in rig.hass.states.async_all())


async def test_others_stay_available_throughout(rig):
    first, second = await add_stations(rig, LIG2A, 2)
    seen = first.panel.watch("igr")
    third = await Station("ae500:rkc", 3).add(rig)
    dialog = await rig.instrument_dialog(panel=second.panel)
    await (await dialog.submit(model="lig2a", address="2", read_only=True)).submit()
    rig.hass.config_entries.async_remove_subentry(rig.entry, third.panel.id)
    await asyncio.sleep(2)
    requests = third.device.requests
    await asyncio.sleep(5)
    assert (seen, third.panel.keys, third.device.requests) == ([], set(), requests)
    assert rig.server.connections == 1


async def test_disabled_device_costs_no_line_time(rig):
    (station,) = await add_stations(rig, LIG2A)
    devices, device_id = dr.async_get(rig.hass), station.panel.device.id
    devices.async_update_device(device_id, disabled_by=dr.DeviceEntryDisabler.USER)
    await asyncio.sleep(1)
    requests = station.device.requests
    await asyncio.sleep(20)
    await rig.reload()
    await asyncio.sleep(20)
    assert station.device.requests == requests
    devices.async_update_device(device_id, disabled_by=None)
    await rig.reload()
    await station.follows(11)


async def test_interval_runs_start_to_start(rig):
    await rig.start(scan_interval=30)
    station = await Station(LIG2A).add(rig)
    sent = rig.sent()
    await asyncio.sleep(91)
    assert [b.start - sent[0].start for b in sent] == pytest.approx([0, 30, 60])
    assert await async_setup_component(rig.hass, "homeassistant", {})
    station.measure(11)
    target = {"entity_id": station.panel.entity_id("igr")}
    await rig.hass.services.async_call("homeassistant", "update_entity", target, True)
    await station.panel.shows("igr", "11", timeout=1)


async def test_bug_in_a_driver_does_not_freeze_values(rig, monkeypatch, caplog):
    (station,) = await add_stations(rig, LIG2A)
    rig.may_crash = True
    with monkeypatch.context() as patch:
        patch.setattr(station.panel.instrument.driver, "update", None)
        await asyncio.sleep(30)
        assert station.panel.state("igr") == "unavailable"
    await station.follows(11)
    assert sum(bool(record.exc_info) for record in caplog.records) == 1


async def test_line_health_sensors(rig):
    stations = await add_stations(rig, LIG2A, 4)
    line = Panel(rig, rig.entry.entry_id)
    registry = er.async_get(rig.hass)
    for entity_id in (line.entity_id("sweep_time"), line.entity_id("line_load")):
        assert registry.async_get(entity_id).disabled
        registry.async_update_entity(entity_id, disabled_by=None)
    await stations[0].panel.enable("error_rate")
    # Home Assistant reloads the line half a minute after an entity is enabled.
    await asyncio.sleep(31)
    changes = line.watch("line_load")
    await asyncio.sleep(61)
    assert (line.state("sweep_time"), line.state("line_load")) == ("0.13", "13")
    stations[0].device.inject(*[faults.Flip(5, 1), lambda reply: reply] * 15)
    await asyncio.sleep(60)
    assert stations[0].panel.state("error_rate") == "20.0"
    assert len(changes) == 2


async def test_slow_sweep_repair(rig):
    (station,) = await add_stations(rig, "pcb1:shinko")
    station.device.reply_delay = 1
    await until(lambda: rig.repairs == {"slow_sweep"}, 200)
    station.device.reply_delay = 0
    await until(lambda: rig.repairs == set(), 130)


async def test_diagnostics_and_frame_log(rig, caplog):
    caplog.set_level(logging.DEBUG, f"custom_components.{DOMAIN}")
    await Station(LIG2A, 2).add(rig)
    await Station("pcb1:modbus_rtu", 1).add(rig)
    await Station("pcb1:shinko", 3).add(rig)
    await Station(LIG2A, 4).add(rig, attach=False, wait=False)
    await asyncio.sleep(10)
    report = await async_get_config_entry_diagnostics(rig.hass, rig.entry)
    assert "127.0.0.1" not in json.dumps(report)
    assert report["settings"]["port"] == "socket://**REDACTED**"
    monitor, kiln, *_, dead = report["instruments"]
    assert (monitor["reading"]["igr"], kiln["reading"]["pv"]) == (10, 10)
    assert [i["loop_back"] for i in report["instruments"]] == [None, True, None, "offline"]
    assert (dead["last_error"], dead["counters"]["timeouts"] >= 3) == ("no_reply", True)
    assert "02 04 00 00 00 06 70 3B" in [frame.get("sent") for frame in report["frames"]]
    assert "sent 02 04 00 00 00 06 70 3B" in caplog.text


async def test_removing_the_line_removes_its_memory(rig, hass_storage):
    await add_stations(rig, "ae500:rkc")
    key = f"{DOMAIN}.{rig.entry.entry_id}"
    await until(lambda: key in hass_storage)
    assert hass_storage[key]["version"] == 1
    await rig.hass.config_entries.async_remove(rig.entry.entry_id)
    await asyncio.sleep(5)
    assert key not in hass_storage


async def test_replaced_indicator_gets_its_own_options(rig):
    (station,) = await add_stations(rig, "ae500:rkc")
    rig.line.detach(station.device)
    await station.panel.shows("connected", "off")
    spare = rig.attach(type(station.device)(1, decimals=1, alarms=(2,)))
    spare.values["M1"] = Decimal("1.5")
    await station.panel.shows("alarm_setpoint_2", "0.0")
    assert station.panel.state("pv") == "1.5"
    assert not {"alarm_1", "alarm_setpoint_1"} & station.panel.keys
