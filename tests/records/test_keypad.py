"""Settings that change at the instrument go on record, and ours only once."""

import asyncio
from decimal import Decimal

import pytest

from tests.support.firings import restarted
from tests.support.kiln import add_kiln
from tests.support.records import journal, read_journal
from tests.support.stations import Station

each_model = pytest.mark.parametrize("kind", ["ae500:rkc", "pcb1:modbus_rtu", "smdf:smdf"])


def key_in(station, value):
    if station.model == "ae500":
        station.device.values["A1"] = Decimal(value)
    elif station.model == "pcb1":
        station.device.keypad_set(0x2100, value)
    else:
        station.device.cards[0].items[2, 3].text = str(value)


async def add_station(rig, kind, **data):
    await rig.start(scan_interval=5)
    station = Station(kind)
    key_in(station, 10)
    await station.add(rig, **data)
    await asyncio.sleep(60)
    return station


async def settings(hass):
    records = (await read_journal(hass, kind="setting"))["records"]
    return [(each["old"], each["new"], each.get("circumstance")) for each in records]


@each_model
async def test_a_change_at_the_keypad_is_told_from_ours(rig, hass, kind):
    station = await add_station(rig, kind)
    key_in(station, 20)
    await asyncio.sleep(60)
    await station.panel.set(station.setting_key, 30)
    await asyncio.sleep(60)
    # No poll comes between these two.
    key_in(station, 40)
    await station.panel.set(station.setting_key, 50)
    await asyncio.sleep(60)
    assert await settings(hass) == [
        ("10", "20", "keypad"),
        ("20", "30", None),
        ("30", "40", "keypad"),
        ("40", "50", None),
    ]


async def test_a_read_only_instruments_settings_are_followed(rig, hass):
    key_in(await add_station(rig, "ae500:rkc", read_only=True), 20)
    await asyncio.sleep(60)
    assert await settings(hass) == [("10", "20", "keypad")]


@each_model
async def test_a_change_while_home_assistant_was_down_is_found(rig, kind):
    station = await add_station(rig, kind)

    async def meanwhile(_folder):
        key_in(station, 20)

    async with restarted(station.panel, meanwhile) as panel:
        await asyncio.sleep(60)
        assert await settings(panel.hass) == [("10", "20", "keypad_unseen")]


async def test_an_item_that_an_action_wrote_is_no_keypad_change(rig, hass):
    station = await add_station(rig, "smdf:smdf")
    await station.panel.call("write_items", items=[{"card": 0, "group": 2, "item": 3, "value": 7}])
    await asyncio.sleep(60)
    key_in(station, 8)
    await asyncio.sleep(60)
    assert await settings(hass) == [("10", "7", None), ("7", "8", "keypad")]


async def test_a_written_pattern_and_another_steps_setpoint_are_no_keypad_changes(rig, hass):
    await rig.start(scan_interval=5)
    _, panel = await add_kiln(rig, "modbus_rtu")
    await panel.shows("step_setpoint", "500.0")
    steps = [{"setpoint": 333, "time": "0:10"}]
    await panel.call("write_pattern", response=False, pattern=1, steps=steps)
    await panel.shows("step_setpoint", "333.0")
    await panel.set("pattern", "2")
    await panel.shows("step_setpoint", "222.0")
    assert await journal(hass, "key", kind="setting")
    assert [change for change in await settings(hass) if change[2]] == []
