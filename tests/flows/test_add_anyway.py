"""A unit that fails the model check can be added, and is then held to how it answered."""

import asyncio

from homeassistant.components.repairs import repairs_flow_manager
from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import CoreState
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component
import pytest

from custom_components.panel_instruments.const import DOMAIN
from simulator import Ae500, ForeignModbus, Pcb1, serve_rfc2217
from simulator.devices.foreign import ForeignRkc
from simulator.quirks import Answered, Function, Ignored, Refused
from tests.flows.test_instrument_flow import enter
from tests.flows.test_scan import listed, scan
from tests.support.rig import Dialog, fails, until
from tests.support.stations import Station

LIG2A = "lig2a:modbus_rtu"
# Each unit's quirk, and the words by which the form names the check and what came back.
ODD_UNITS = {
    "answers_3": (LIG2A, {Function(3): Answered(0)}, "function 3", "an answer"),
    "refuses_3": (LIG2A, {Function(3): Refused(2)}, "function 3", "a refusal (02)"),
    "ignores_3": (LIG2A, {Function(3): Ignored()}, "function 3", "no reply"),
    "seventh": (LIG2A, {6: Answered(0)}, "seventh", "an answer"),
    "setpoint": ("ae500:rkc", {"S1": Answered(0)}, "S1", "an answer"),
}


def odd_station(rig, unit="answers_3", address=1):
    kind, quirks, *_ = ODD_UNITS[unit]
    station = Station(kind, address)
    rig.attach(station.device).quirks.update(quirks)
    return station


def fields(dialog):
    return [str(key) for key in dialog["data_schema"].schema]


def notes(dialog):
    return dialog["description_placeholders"]["notes"]


async def add_anyway(rig, station, **more):
    dialog = await enter(rig, model=station.model, address=str(station.address))
    await (await dialog.submit(**dialog.suggested | {"add_anyway": True} | more)).submit()
    station.panel = rig.panel(dialog["title"])
    await station.follows(11)


async def repair_dialog(rig, panel):
    assert await async_setup_component(rig.hass, "repairs", {})
    manager = repairs_flow_manager(rig.hass)
    context = {"issue_id": f"{panel.id}_stranger"}
    return Dialog(manager, await manager.async_init(DOMAIN, context=context))


@pytest.mark.parametrize("unit", ODD_UNITS)
async def test_form_names_the_check_and_adds_it_anyway(rig, unit):
    station = odd_station(rig, unit)
    dialog = await rig.instrument_dialog("manual")
    assert "add_anyway" not in fields(dialog)
    for _ in range(2):
        await dialog.submit(model=station.model, address="1")
        assert (dialog.error, fields(dialog)[:2]) == ("another_device", ["add_anyway", "read_only"])
    check, got = ODD_UNITS[unit][2:]
    assert all(words in notes(dialog) for words in (check, f"**{got}**", "The risk"))
    await (await dialog.submit(**dialog.suggested | {"add_anyway": True})).submit()
    station.panel = rig.panel(dialog["title"])
    await rig.reload()
    await station.follows(11)
    station.alarm(True)
    await station.panel.shows("any_alarm", "on")
    assert (station.device.writes, rig.repairs) == ([], set())


@pytest.mark.parametrize("unit", ODD_UNITS)
@pytest.mark.parametrize("during", ["restart", "interval"])
async def test_swapped_adapter_is_still_caught(rig, unit, during):
    await rig.start(scan_interval=30)
    station = odd_station(rig, unit)
    await add_anyway(rig, station)
    panel, is_monitor = station.panel, station.model == "lig2a"
    await asyncio.sleep(2)
    await panel.set(station.setting_key or "reset", 5)
    assert len(station.device.writes) == 1
    await asyncio.sleep(15)
    seen = panel.watch(station.key)
    rig.line.detach(station.device)
    stranger = rig.attach(ForeignModbus() if is_monitor else ForeignRkc(1, decimals=0))
    if during == "restart":
        await rig.reload()
    else:
        with fails("another_device"):
            await panel.set(station.setting_key or "reset", 6)
    await panel.shows("connected", "off")
    assert rig.repairs == {"another_device"}
    if is_monitor:
        with fails("broadcast_reaches_stranger"):
            await rig.broadcast("reset")
    assert (stranger.writes, {state.state for state in seen}) == ([], {"unavailable"})
    rig.line.detach(stranger)
    rig.attach(station.device)
    await station.follows(12)
    assert rig.repairs == set()


async def test_tick_counts_only_for_the_device_that_was_shown(rig):
    station = odd_station(rig)
    odd_station(rig, address=2)
    dialog = await enter(rig, model="lig2a", address="1")
    await dialog.submit(model="lig2a", address="2", add_anyway=True)
    assert (dialog.error, "add_anyway" in dialog.suggested) == ("another_device", False)
    await dialog.submit(model="lig2a", address="1")
    rig.line.detach(station.device)
    rig.attach(ForeignModbus())
    await dialog.submit(model="lig2a", address="1", add_anyway=True)
    assert (dialog.error, rig.entry.subentries) == ("another_device", {})
    assert "0100H" in notes(dialog)


async def test_right_model_in_another_protocol_is_preferred(rig):
    rig.attach(ForeignModbus(1, "modbus_rtu"))
    rig.attach(Pcb1(1, "modbus_ascii"))
    dialog = await enter(rig, model="pcb1", address="1")
    assert dialog["data"]["protocol"] == "modbus_ascii"
    assert "accepted" not in dialog["data"]


async def test_reconfiguring_keeps_its_answers_until_the_model_changes(rig):
    station = odd_station(rig)
    await add_anyway(rig, station, read_only=True)
    assert "reset" not in station.panel.keys
    rig.line.detach(station.device)
    moved = odd_station(rig, address=2)
    for change in ({"name": "Board"}, {"address": "2"}):
        dialog = await rig.instrument_dialog(panel=station.panel)
        await (await dialog.submit(**dialog.suggested | change)).submit()
        assert dialog["reason"] == "reconfigure_successful"
    await station.panel.shows("igr", "10")
    rig.line.detach(moved.device)
    rig.attach(Pcb1(2, "modbus_rtu"))
    dialog = await rig.instrument_dialog(panel=station.panel)
    await dialog.submit(**dialog.suggested | {"model": "pcb1"})
    assert "accepted" not in rig.entry.subentries[station.panel.id].data


@pytest.mark.parametrize("accepted", [["x"], {"lig2a_function_3": 1}, 5])
async def test_damaged_answers_are_reported(rig, accepted):
    await rig.add("lig2a", "modbus_rtu", 1, wait=False, accepted=accepted)
    await until(lambda: rig.repairs == {"instrument_skipped"})


async def test_scan_offers_each_unknown_device(rig):
    rig.attach(Ae500(0))
    station = odd_station(rig, "ignores_3")
    stranger = rig.attach(ForeignModbus(7))
    dialog = await scan(rig)
    assert listed(dialog) == {"ae500_rkc_0"}
    await dialog.submit(add_anyway=True)
    assert dialog["description_placeholders"]["place"] == "Modbus RTU · 1 (0x01)"
    assert all(words in notes(dialog) for words in ("function 3", "**no reply**", "The risk"))
    await dialog.submit(add_anyway=True, model="lig2a")
    assert "· 7" in dialog["description_placeholders"]["place"]
    await dialog.submit()
    assert {s.title for s in rig.entry.subentries.values()} == {"AE500 0", "LIG-2A 1"}
    station.panel = rig.panel("LIG-2A 1")
    await station.follows(11)
    assert (station.panel.instrument.config.read_only, stranger.writes) == (True, [])


async def test_scan_finds_only_an_odd_unit_at_other_settings(rig):
    rig.use("8E1")
    await rig.serve(serve_rfc2217, strict_parity=True)
    station = odd_station(rig)
    await rig.start(framing="8N1")
    dialog = await scan(rig, other_settings=True)
    assert dialog.error == "only_unknown_found"
    await dialog.submit(add_anyway=True)
    assert "switches the line" in notes(dialog)
    await dialog.submit(add_anyway=True, model="lig2a", read_only=False)
    station.panel = rig.panel("LIG-2A 1")
    await station.follows(11)
    assert (rig.entry.data["framing"], "reset" in station.panel.keys) == ("8E1", True)


async def test_repair_offers_it_too(rig):
    watches = {"leak_threshold": 30}
    station = await Station(LIG2A).add(rig, watches=watches)
    station.device.quirks[Function(3)] = Refused(2)
    await rig.reload()
    await until(lambda: rig.repairs == {"another_device"})
    dialog = await repair_dialog(rig, station.panel)
    assert (dialog["errors"], fields(dialog)) == (None, ["add_anyway", "read_only"])
    assert all(words in notes(dialog) for words in ("function 3", "refusal (02)", "The risk"))
    assert (await dialog.submit()).error == "unchanged"
    # The tick was for the device that the form described.
    station.device.quirks[Function(3)] = Answered(0)
    await asyncio.sleep(10)
    assert (await dialog.submit(add_anyway=True)).error == "unchanged"
    await dialog.submit(add_anyway=True, read_only=True)
    await station.follows(11)
    data = rig.entry.subentries[station.panel.id].data
    assert (data["watches"], data["read_only"], rig.repairs) == (watches, True, set())

    # A unit that agrees with the manual is another one, too.
    station.device.quirks.clear()
    await rig.reload()
    await until(lambda: rig.repairs == {"another_device"})
    dialog = await repair_dialog(rig, station.panel)
    assert "did when it was added" in notes(dialog)
    await dialog.submit(add_anyway=True)
    await station.follows(12)
    assert "accepted" not in rig.entry.subentries[station.panel.id].data


async def test_repair_of_a_device_that_has_left(rig):
    station = await Station(LIG2A).add(rig)
    station.device.quirks[Function(3)] = Refused(2)
    await rig.reload()
    await until(lambda: rig.repairs == {"another_device"})
    dialog = await repair_dialog(rig, station.panel)
    station.device.quirks.clear()
    await station.follows(11)
    await dialog.submit(add_anyway=True, read_only=True)
    assert not station.panel.instrument.config.read_only


async def test_repair_offers_nothing_for_a_device_that_cannot_be_read(rig):
    rig.attach(Pcb1(1, "modbus_rtu"))
    panel = await rig.add("lig2a", "modbus_rtu", 1, wait=False)
    await until(lambda: rig.repairs == {"another_device"})
    assert fields(await repair_dialog(rig, panel)) == []


async def controller_that_lacks_an_item(rig):
    station = Station("pcb1:shinko")
    station.device.quirks[0x900D] = Refused()
    await station.add(rig, name="Kiln")
    await until(lambda: rig.repairs == {"unit_lacks"})
    (issue,) = ir.async_get(rig.hass).issues.values()
    return station, issue


async def test_what_a_unit_lacks_is_named_while_that_is_true(rig):
    await Station("pcb1:shinko", 2).add(rig)
    station, issue = await controller_that_lacks_an_item(rig)
    assert issue.translation_placeholders["name"] == "Kiln"
    assert issue.translation_placeholders["lost"].startswith("900DH: Auto-tuning failed")
    station.device.powered = False
    await station.panel.shows("connected", "off")
    assert rig.repairs == {"unit_lacks"}
    station.device.powered = True
    station.device.quirks.clear()
    await until(lambda: rig.repairs == set(), 900)


@pytest.mark.parametrize("end", ["deleted", "shutdown"])
async def test_ignored_repair_outlasts_a_shutdown_but_not_its_instrument(rig, end):
    station, issue = await controller_that_lacks_an_item(rig)
    ir.async_ignore_issue(rig.hass, DOMAIN, issue.issue_id, True)
    if end == "deleted":
        rig.hass.config_entries.async_remove_subentry(rig.entry, station.panel.id)
    else:
        rig.hass.set_state(CoreState.stopping)
        rig.hass.bus.async_fire(EVENT_HOMEASSISTANT_STOP)
    await asyncio.sleep(1)
    ignored = [kept for kept in ir.async_get(rig.hass).issues.values() if kept.dismissed_version]
    assert len(ignored) == (end == "shutdown")
