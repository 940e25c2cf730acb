"""One reply, or a run of refusals, changes nothing that lasts."""

import asyncio
from copy import deepcopy

import pytest

from custom_components.panel_instruments.const import DOMAIN
from simulator import HOST, AnalogTerminal, Card, Lig2a, Loop, Smdf, faults
from tests.support.evidence import used_up
from tests.support.stations import KINDS, Station, add_stations

LIG2A = "lig2a:modbus_rtu"


@pytest.mark.parametrize("kind", KINDS[1:])
@pytest.mark.parametrize("code", [2, 4, 6])
async def test_two_refusals_leave_it_online(rig, kind, code):
    (station,) = await add_stations(rig, kind)
    connected = station.panel.watch("connected")
    station.device.inject(faults.Refuse(code), faults.Refuse(code))
    await used_up(station.device, 2)
    assert (connected, rig.repairs) == ([], set())


@pytest.mark.parametrize("protocol", ["modbus_rtu", "hikari"])
async def test_current_outside_the_manuals_range_is_unknown(rig, protocol):
    monitor = rig.attach(Lig2a(1, protocol))
    monitor.igr, monitor.io = 0xFFFF if protocol == "modbus_rtu" else 1000, 1100
    panel = await rig.add("lig2a", protocol, 1)
    assert [panel.state(key) for key in ("igr", "igr_max", "io")] == ["unknown", "unknown", "1100"]
    fired = panel.alarm_events()
    monitor.contacts = 0xFF
    await panel.shows("leakage_alarm", "on")
    await asyncio.sleep(3)
    assert {alarm for _, alarm in fired()} == {"insulation_alarm", "leakage_alarm", "fault_alarm"}


async def test_alarm_quotes_a_maximum_that_rose(rig):
    (station,) = await add_stations(rig, LIG2A)
    monitor, panel = station.device, station.panel

    async def reading(contacts):
        monitor.contacts = contacts
        await asyncio.sleep(15)
        return panel.attributes("alarm_event")["reading"]

    monitor.io = 850
    monitor.io = 0
    assert await reading(4) == "0 mA, maximum 850 mA"
    assert await reading(0) == "0 mA"
    monitor.io = 300
    assert await reading(4) == "300 mA"
    assert await reading(5) is None
    assert panel.attributes("alarm_event")["alarm"] == "fault_alarm"


@pytest.mark.parametrize(("gap", "raised"), [(600, 0), (7200, 1)])
async def test_alarm_is_raised_again_after_a_long_gap(rig, hass_storage, gap, raised):
    await rig.start(scan_interval=60)
    station = await Station(LIG2A).add(rig)
    station.alarm(True)
    # However long it has been on, only the gap counts.
    await asyncio.sleep(2400)
    key, fired = f"{DOMAIN}.{rig.entry.entry_id}", station.panel.alarm_events()
    backup = deepcopy(hass_storage[key])
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    await asyncio.sleep(gap)
    hass_storage[key] = backup
    station.device.powered = False
    for _ in range(3):
        await rig.reload()
        await asyncio.sleep(3)
        station.device.powered = True
    assert fired() == [("raised", "leakage_alarm")] * raised


def with_another_bus(gateway, cards):
    """Give a fault that answers as if the gateway had these cards."""
    return lambda reply: faults.Reply(
        Smdf(cards).answer(next(r.data for r in reversed(gateway.line.log) if r.sender is HOST))
    )


@pytest.mark.parametrize("how", ["card_down", "card_missing", "new_card", "new_map"])
async def test_one_reply_changes_no_card(rig, how):
    (station,) = await add_stations(rig, "smdf:smdf")
    gateway, panel = station.device, station.panel
    keys, fired, pvs = panel.keys, panel.alarm_events(), panel.watch(station.key)
    reprogrammed = {0: Card(terminals={11: AnalogTerminal()})}
    fault, start = {
        "card_down": (faults.Refuse(7), b"AD"),
        "card_missing": (with_another_bus(gateway, {}), b"AD"),
        "new_card": (with_another_bus(gateway, {5: Card(loops={1: Loop()})}), b"AI"),
        "new_map": (with_another_bus(gateway, reprogrammed), b"AI"),
    }[how]
    mask = b"FEFF" if how == "new_card" else b"0100"
    gateway.inject(fault, when=lambda request: request[1:3] == start and mask in request[9:13])
    await used_up(gateway, 2)
    assert (panel.keys, fired(), pvs) == (keys, [], [])
