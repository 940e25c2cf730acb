"""No single stored record keeps a line from running, and none is lost."""

from homeassistant.helpers import entity_registry as er, issue_registry as ir
import pytest

from custom_components.panel_instruments.const import DOMAIN
from simulator import Ae500
from tests.support.rig import until
from tests.support.stations import Station, add_stations

LIG2A = "lig2a:modbus_rtu"
SOUND = {"model": "lig2a", "protocol": "modbus_rtu", "address": 2}


@pytest.mark.parametrize(
    ("stored", "named"),
    [
        ({"model": "lig3"}, "lig3"),
        ({"protocol": "profibus"}, "profibus"),
        ({"protocol": "rkc"}, "rkc"),
        ({"address": None}, "address"),
        ({"address": 0}, "address"),
        ({"converter_mode": "7", "converter_id": "01"}, "converter_mode"),
        ({"converter_mode": "3", "converter_id": "C1"}, "converter_id"),
        ({"options": {"label": "ic"}}, "label"),
        ({"options": None}, "options"),
        (
            {"model": "smdf", "protocol": "smdf", "address": 0, "options": {"points": [{}]}},
            "points",
        ),
    ],
)
async def test_an_instrument_that_cant_be_used_is_skipped(rig, stored, named):
    (station,) = await add_stations(rig, LIG2A)
    skipped = await rig.add(**(SOUND | stored), name="<b>Old</b>", wait=False)
    await rig.reload()
    await station.follows(11)
    (repair,) = (i for i in ir.async_get(rig.hass).issues.values() if i.domain == DOMAIN)
    assert repair.translation_key == "instrument_skipped"
    assert named in repair.translation_placeholders["reason"]
    assert "<b>" not in repair.translation_placeholders["name"]
    assert rig.entry.subentries[skipped.id].data == SOUND | stored

    rig.hass.config_entries.async_remove_subentry(rig.entry, skipped.id)
    await rig.hass.async_block_till_done()
    assert rig.repairs == set()


async def test_a_skipped_instrument_keeps_its_entities_and_memory(rig):
    (station,) = await add_stations(rig, LIG2A)
    station.alarm(True)
    await station.panel.shows("any_alarm", "on")
    await station.follows(12)
    keys, subentry = station.panel.keys, rig.entry.subentries[station.panel.id]
    sound, update = dict(subentry.data), rig.hass.config_entries.async_update_subentry
    update(rig.entry, subentry, data=sound | {"model": "lig3"})
    await rig.reload()
    assert (station.panel.keys, station.panel.state("igr")) == (keys, "unavailable")
    update(rig.entry, subentry, data=sound)
    await station.follows(11)
    assert rig.entry.runtime_data.memory.recall(station.panel.id)["alarms"] == ["leakage_alarm"]
    assert rig.repairs == set()


@pytest.mark.parametrize(
    ("version", "damage"),
    [
        (2, lambda records, key: records),
        (1, lambda records, key: {key: None}),
        (1, lambda records, key: {key: records[key] | {"alarms": 5}}),
        (1, lambda records, key: {key: records[key] | {"driver": None}}),
        (1, lambda records, key: ["no", "mapping"]),
    ],
)
async def test_memory_that_cant_be_read_is_set_aside(rig, hass_storage, caplog, version, damage):
    (station,) = await add_stations(rig, "ae500:rkc")
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    key = f"{DOMAIN}.{rig.entry.entry_id}"
    data = damage(hass_storage[key]["data"], station.panel.id)
    hass_storage[key] = {"version": version, "data": data}
    assert await rig.hass.config_entries.async_setup(rig.entry.entry_id)
    await station.follows(11)
    (aside,) = (file for name, file in hass_storage.items() if name.startswith(f"{key}.set_aside"))
    assert (aside["version"], aside["data"]) == (version, data)
    assert "set_aside" in caplog.text


async def test_a_stored_name_of_any_length_keeps_all_entities(rig):
    station = await Station(LIG2A).add(rig, name="炉" * 90)
    entries = er.async_entries_for_device(er.async_get(rig.hass), station.panel.device.id)
    assert len(entries) >= 13
    assert all(rig.hass.states.get(entry.entity_id) for entry in entries)
    assert station.panel.device.name == "炉" * 90


async def test_a_unit_that_was_stored_in_another_spelling_is_a_temperature(rig):
    rig.attach(Ae500(1))
    panel = await rig.add("ae500", "rkc", 1, options={"unit": "ºC", "dc_input": False})
    await panel.shows("alarm_hysteresis_1", "2.0")
    assert panel.attributes("pv")["device_class"] == "temperature"
    assert panel.attributes("alarm_hysteresis_1")["unit_of_measurement"] == "°C"


async def test_memory_1_with_the_time_of_its_alarms(rig, hass_storage):
    """This sample never changes."""
    record = {"model": "lig2a", "driver": {}, "alarms": ["leakage_alarm"], "alarms_at": 1767225600}
    (station,) = await add_stations(rig, LIG2A)
    fired = station.panel.alarm_events()
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    hass_storage[f"{DOMAIN}.{rig.entry.entry_id}"] = {
        "version": 1,
        "data": {station.panel.id: record},
    }
    station.alarm(True)
    assert await rig.hass.config_entries.async_setup(rig.entry.entry_id)
    await until(fired)
    assert fired() == [("raised", "leakage_alarm")]
