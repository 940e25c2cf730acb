"""Stored limits, and their excursions. Add a sample for each version, and never edit one."""

import asyncio

from homeassistant.config_entries import ConfigSubentryData
from homeassistant.const import EVENT_HOMEASSISTANT_FINAL_WRITE
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.panel_instruments.const import DOMAIN
from custom_components.panel_instruments.runtime import clock
from simulator import Lig2a
from tests.support.alarming import call, hold, listed
from tests.support.limits import limits
from tests.support.records import journal
from tests.support.rig import Panel

LIMITS, ALARMS = "panel_instruments.limits", "panel_instruments.alarms"
SAVED_AT = 1_790_000_000
CAUTION = {
    "id": "l0000000001",
    "line_id": "line",
    "instrument_id": "board",
    "key": "igr",
    "card": None,
    "name": "漏電注意",
    "is_own_alarm": False,
    "above": 15.0,
    "below": None,
    "deadband": 2.0,
    "state": None,
    "unit": "mA",
    "device_class": "current",
    "decimals": 0,
    "delay": 300,
    "repeat_after": 14400,
    "priority": "low",
    "unless": "schedule.tests",
}
EXCURSION = {
    "side": "above",
    "started_at": SAVED_AT - 200,
    "seen_at": SAVED_AT,
    "is_falling": False,
    "counting_since": SAVED_AT - 200,
    "peak": 40,
    "unit": "mA",
    "is_out_of_range": False,
    "was_held_off": False,
}


@pytest.fixture
def start_from(rig, hass, hass_storage, monkeypatch):
    """Give a function that starts Home Assistant some seconds after the files were saved."""

    async def start_from(stored, downtime=60, igr=14):
        monitor = rig.attach(Lig2a(1, "modbus_rtu"))
        monitor.igr = igr
        for key, data in ((LIMITS, stored), (ALARMS, {CAUTION["id"]: {"excursion": EXCURSION}})):
            hass_storage[key] = {"version": 1, "key": key, "data": data}
        board = ConfigSubentryData(
            data={"model": "lig2a", "protocol": "modbus_rtu", "address": 1},
            subentry_id="board",
            subentry_type="instrument",
            title="Board",
            unique_id=None,
        )
        line = {"port": (await rig.serve()).url, "baudrate": 9600, "framing": "8N1"}
        rig.entry = MockConfigEntry(
            domain=DOMAIN, entry_id="line", data=line, subentries_data=[board]
        )
        rig.entry.add_to_hass(hass)
        offset = SAVED_AT + downtime - hass.loop.time()
        monkeypatch.setattr(clock, "now", lambda hass: hass.loop.time() + offset)
        assert await hass.config_entries.async_setup("line")
        return monitor

    return start_from


@pytest.mark.parametrize(("downtime", "time_left"), [(60, 40), (-3600, 100)])
async def test_version_1_carries_on_with_its_delay(hass, start_from, downtime, time_left):
    """The reading is within the deadband. In the second case, the clock has been set back."""
    await start_from({CAUTION["id"]: CAUTION}, downtime)
    await asyncio.sleep(time_left - 3)
    assert await listed(hass) == []
    await asyncio.sleep(10)
    assert await listed(hass, "alarm_name", "priority", "reading", "peak") == [
        ("漏電注意", "low", "14 mA", 40)
    ]


async def test_excursion_that_ended_in_a_long_downtime_counts_until_it_was_seen(hass, start_from):
    await start_from({CAUTION["id"]: CAUTION}, downtime=7200, igr=1)
    await asyncio.sleep(5)
    assert await journal(hass, "seconds", "peak", kind="excursion", start="2026-01-01") == [
        (200, 40)
    ]


async def test_limits_and_excursions_are_saved_as_version_1(rig, hass, hass_storage, start_from):
    monitor = await start_from({})
    await asyncio.sleep(5)
    hass.states.async_set("schedule.tests", "off")
    fields = {key: CAUTION[key] for key in ("name", "above", "deadband", "priority", "unless")}
    entity_id = Panel(rig, "board").entity_id("igr")
    await call(hass, "set_limit", entity_id=entity_id, delay="5m", repeat_after="4h", **fields)
    ((limit_id,),) = await limits(hass, "limit_id")
    assert hass_storage[LIMITS]["version"] == 1
    assert hass_storage[LIMITS]["data"] == {limit_id: CAUTION | {"id": limit_id}}

    await hold(monitor, 12, igr=20)
    assert hass_storage[ALARMS]["data"][limit_id]["excursion"].keys() == EXCURSION.keys()
    await hold(monitor, 6, igr=30)
    hass.bus.async_fire(EVENT_HOMEASSISTANT_FINAL_WRITE)
    await hass.async_block_till_done()
    assert hass_storage[ALARMS]["data"][limit_id]["excursion"]["peak"] == 30


async def test_damaged_limit_costs_no_other(hass, hass_storage, start_from):
    damaged = CAUTION | {"id": "l0000000002", "above": "15"}
    await start_from({"l0000000002": damaged, CAUTION["id"]: CAUTION})
    assert await limits(hass, "limit_id") == [(CAUTION["id"],)]
    (aside,) = (file for key, file in hass_storage.items() if f"{LIMITS}.set_aside" in key)
    assert aside["data"] == {"l0000000002": damaged}
