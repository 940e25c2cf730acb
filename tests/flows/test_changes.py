"""Changing a line or an instrument neither breaks it in silence nor misleads."""

import asyncio

from homeassistant.data_entry_flow import section
import pytest

from simulator import Ae500, Pcb1, serve_rfc2217
from tests.flows.test_instrument_flow import enter
from tests.flows.test_scan import scan
from tests.support.rig import Rig, until
from tests.support.stations import Station, add_stations


def open_sections(dialog):
    fields = dialog["data_schema"].schema.items()
    return {str(k) for k, f in fields if isinstance(f, section) and not f.options["collapsed"]}


def titles(rig):
    return [subentry.title for subentry in rig.entry.subentries.values()]


async def change(rig, panel, **fields):
    dialog = await rig.instrument_dialog(panel=panel)
    await dialog.submit(**dialog.suggested | fields)
    return await dialog.submit() if dialog["step_id"] == "options" else dialog


async def working_line(rig, **data):
    await rig.serve(serve_rfc2217, strict_parity=True)
    return await Station("pcb1:modbus_rtu").add(rig, **data)


@pytest.mark.parametrize("wrong", [{"baudrate": "19200"}, {"framing": "8E1"}])
async def test_wrong_line_settings_are_warned_of_reported_and_found_again(rig, wrong):
    station = await working_line(rig)
    connected, before = station.panel.watch("connected"), dict(rig.entry.data)
    dialog = await (await rig.line_dialog(rig.entry)).submit(**wrong)
    assert dialog.error == "nothing_answers"
    # The tick is for the settings that the warning was about.
    assert (await dialog.submit(baudrate="38400", save_anyway=True)).error == "nothing_answers"
    assert (await dialog.submit(**wrong)).error == "nothing_answers"
    await station.follows(11)
    assert (connected, rig.entry.data) == ([], before)

    await dialog.submit(**wrong, save_anyway=True)
    assert dialog["reason"] == "reconfigure_successful"
    await until(lambda: rig.repairs == {"never_answered"}, 90)

    dialog = await scan(rig, other_settings=True)
    assert (dialog["step_id"], dialog["description_placeholders"]["line"]) == (
        "line_found",
        "9600 8N1",
    )
    assert (await dialog.submit())["reason"] == "line_switched"
    await station.follows(12)
    assert before.items() <= rig.entry.data.items()
    assert (rig.repairs, station.device.writes) == (set(), [])


@pytest.mark.parametrize("loaded", [True, False])
async def test_right_line_settings_are_saved_at_once(rig, loaded):
    rig.use("8E1", 19200)
    await rig.serve(serve_rfc2217, strict_parity=True)
    await rig.start(baudrate=9600)
    await rig.add("pcb1", "modbus_rtu", 9, wait=False)
    station = await Station("pcb1:modbus_rtu").add(rig, wait=False)
    if not loaded:
        await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    dialog = await (await rig.line_dialog(rig.entry)).submit(baudrate="19200")
    assert dialog["reason"] == "reconfigure_successful"
    await station.follows(11)


@pytest.mark.parametrize("raw", [True, False])
async def test_line_that_never_answers(rig, raw):
    await (rig.serve() if raw else rig.serve(serve_rfc2217))
    station = Station("ae500:rkc")
    await station.add(rig, attach=False, wait=False)
    await asyncio.sleep(55)
    assert rig.repairs == set()
    await until(lambda: rig.repairs == {"never_answered_server" if raw else "never_answered"}, 30)
    rig.attach(station.device)
    await station.follows(11)
    assert rig.repairs == set()


async def test_kiln_that_is_often_switched_off_gets_no_repair(rig):
    await rig.add("pcb1", "shinko", 1, wait=False, watches={"silent": False})
    await asyncio.sleep(120)
    assert rig.repairs == set()


async def test_scan_never_takes_a_working_line_to_other_settings(rig):
    station = await working_line(rig)
    connected = station.panel.watch("connected")
    dialog = await scan(rig, other_settings=True)
    assert (dialog.error, connected, rig.server.connections) == ("nothing_new", [], 1)
    assert "other_settings" not in dialog["data_schema"].schema


async def test_other_settings_for_instruments_that_are_switched_off(rig):
    await rig.serve(serve_rfc2217)
    await rig.add("lig2a", "modbus_rtu", 1, wait=False)
    dialog = await scan(rig, other_settings=True)
    assert dialog.error == "nothing_found"
    assert rig.entry.runtime_data.line.settings.baudrate == 9600


async def test_two_controllers_have_exchanged_addresses(rig):
    first, second = await add_stations(rig, "pcb1:modbus_rtu", 2)
    third = await Station("pcb1:modbus_rtu", 3).add(rig, name="PCB1 3")
    await change(rig, first.panel, name="Glaze")
    await change(rig, second.panel, name="", watches={"silent": False})
    first.device.address, second.device.address = 2, 1
    dialog = await change(rig, first.panel, address="3")
    assert dialog.error == "address_taken"
    # The tick was for a swap with the third.
    await dialog.submit(**dialog.suggested | {"address": "2", "swap": True})
    assert (dialog.error, dialog.suggested["swap"]) == ("address_taken", False)
    assert "PCB1 2 then gets address 1" in dialog["description_placeholders"]["notes"]
    await dialog.submit(**dialog.suggested | {"swap": True})
    assert dialog["reason"] == "reconfigure_successful"
    for station, value in ((first, 11), (second, 22), (third, 33)):
        await station.follows(value)
    assert titles(rig) == ["Glaze", "PCB1 1", "PCB1 3"]
    assert rig.entry.subentries[second.panel.id].data["watches"] == {"silent": False}
    assert {station.address for station in rig.entry.runtime_data.line.polled} == {1, 2, 3}


async def test_no_swap_with_an_instrument_that_cannot_take_the_address(rig):
    monitor = await Station("lig2a:modbus_rtu", 100).add(rig)
    await Station("pcb1:modbus_rtu", 2).add(rig)
    dialog = await change(rig, monitor.panel, address="2")
    assert (dialog.error, "swap" in dialog["data_schema"].schema) == ("address_taken", False)


async def test_swap_with_an_instrument_that_has_changed_meanwhile(rig):
    first, second = await add_stations(rig, "lig2a:modbus_rtu", 2)
    dialog = await change(rig, first.panel, address="2")
    await dialog.submit(**dialog.suggested | {"swap": True})
    await change(rig, second.panel, read_only=True)
    assert (await dialog.submit()).error == "address_taken"
    assert [s.data["address"] for s in rig.entry.subentries.values()] == [1, 2]


async def test_default_names_differ_across_lines_and_protocols(rig):
    shed = Rig(rig.hass)
    await shed.start()
    rig.hass.config_entries.async_update_entry(shed.entry, title="Shed")
    for line, protocol in ((rig, "shinko"), (rig, "modbus_ascii"), (shed, "shinko")):
        line.attach(Pcb1(2, protocol))
    await (await scan(rig)).submit()
    await enter(shed, model="pcb1", address="2")
    assert titles(rig) + titles(shed) == ["PCB1 2", "PCB1 2 (Shinko)", "PCB1 2 (Shed)"]
    shed.attach(Pcb1(3, "shinko"))
    await change(shed, shed.panel("PCB1 2 (Shed)"), address="3")
    assert titles(shed) == ["PCB1 3"]
    await shed.close()


async def test_default_name_is_numbered_as_a_last_resort(rig):
    for address, name in ((1, "AE500 3"), (2, "AE500 3 (RKC)")):
        await Station("ae500:rkc", address).add(rig, name=name, read_only=True)
    rig.attach(Ae500(3))
    dialog = await enter(rig, model="ae500", address="3")
    assert (await (await dialog.submit()).submit())["title"] == "AE500 3 (2)"


@pytest.mark.parametrize(
    ("name", "after"),
    [("LIG-2A 1", "PCB1 2"), ("LIG-2A 1 (shed)", "PCB1 2 (shed)"), ("LIG-2A 12", "LIG-2A 12")],
)
async def test_default_name_and_device_page_follow_a_change(rig, name, after):
    panel = (await Station("lig2a:modbus_rtu").add(rig, name=name)).panel
    assert panel.device.hw_version == "Modbus RTU · address 1 (0x01)"
    rig.attach(Pcb1(2, "shinko"))
    await change(rig, panel, model="pcb1", protocol="shinko", address="2")
    await panel.shows("pv", "25")
    assert (panel.device.name, panel.device.hw_version) == (after, "Shinko · address 2")


@pytest.mark.parametrize("kind", ["lig2a:modbus_rtu", "ae500:rkc", "pcb1:modbus_rtu"])
async def test_form_names_the_entities_that_read_only_removes(rig, kind):
    panel = (await Station(kind).add(rig, name="X")).panel
    await asyncio.sleep(10)
    before = {state.entity_id: state.name for state in rig.hass.states.async_all()}
    dialog = await rig.instrument_dialog(panel=panel)
    named = dialog["description_placeholders"]["controls"].split(", ")
    await change(rig, panel, read_only=True)
    await asyncio.sleep(1)
    gone = [name for entity_id, name in before.items() if not rig.hass.states.get(entity_id)]
    assert gone
    assert sorted(f"X {name}" for name in named) == sorted(gone)


async def test_error_opens_the_section_that_holds_its_field(rig):
    dialog = await (await rig.line_dialog()).submit(port="x:1", tuning={"pause_ms": 1.5})
    assert (open_sections(dialog), dialog["errors"]) == ({"tuning"}, {"tuning": "not_whole"})
    assert open_sections(await dialog.submit(port="x")) == set()
    behind = {"converter_mode": "2", "converter_id": "zz"}
    assert open_sections(await enter(rig, model="ae500", address="0", converter=behind)) == {
        "converter"
    }
    assert open_sections(await scan(rig, converter=behind)) == {"converter"}
    panel = (await Station("ae500:rkc").add(rig)).panel
    assert open_sections(await change(rig, panel, watches={"silent_seconds": 30.5})) == {"watches"}
    assert open_sections(await change(rig, panel, address="x")) == set()
