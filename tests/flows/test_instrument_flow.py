from homeassistant.data_entry_flow import FlowResultType
import pytest

from simulator import Ae500, ForeignModbus, Lig2a, Pcb1, faults
from tests.support.stations import KINDS, Station, add_stations, framing_for


async def enter(rig, **fields):
    return await (await rig.instrument_dialog("manual")).submit(**fields)


@pytest.mark.parametrize("kind", KINDS)
async def test_each_model_with_its_protocol_left_open(rig, kind):
    rig.use(framing_for(kind))
    station = Station(kind, 7)
    rig.attach(station.device)
    dialog = await enter(rig, model=station.model, address=station.address)
    if station.model in ("lig2a", "ae500"):
        assert dialog["step_id"] == "options"
        await dialog.submit()
    assert dialog["data"]["protocol"] == station.protocol
    station.panel = rig.panel(
        {"lig2a": "LIG-2A 7", "smdf": "SMDF"}.get(station.model, dialog["title"])
    )
    await station.follows(11)
    assert station.device.writes == []


@pytest.mark.parametrize("address", ["26", "0x1A", "1a", "1Ah", " ２６ ", "０Ｘ１Ａ", 26, 26.0])
async def test_address_as_people_type_it(rig, address):
    rig.attach(Lig2a(26, "modbus_rtu"))
    dialog = await enter(rig, model="LIG2A", address=address, name=" 分電盤 ")
    await dialog.submit(label="ior")
    assert (dialog["title"], dialog["data"]["address"]) == ("分電盤", 26)
    assert dialog["data"]["options"] == {"label": "ior"}


@pytest.mark.parametrize(
    ("fields", "error"),
    [
        ({"model": "lig2a", "protocol": "hikari", "address": "2"}, "framing_unusable"),
        ({"model": "lig2a", "protocol": "rkc", "address": "2"}, "protocol_unusable"),
        ({"model": "lig2a", "address": "1"}, "address_taken"),
        ({"model": "pcb1", "address": "1"}, "address_taken"),
        ({"model": "lig2a", "address": "129"}, "out_of_range"),
        ({"model": "pcb1", "protocol": "shinko", "address": "95"}, "out_of_range"),
        ({"model": "pcb1", "protocol": "modbus_rtu", "address": "0"}, "out_of_range"),
        ({"model": "ae500", "address": "one"}, "not_a_number"),
        ({"model": "ae500", "address": " "}, "required"),
        ({"model": "ae500", "address": "0"}, "no_reply"),
        ({"model": "lig2a", "address": "11"}, "no_reply"),
        ({"model": "lig2a", "address": "13"}, "no_reply"),
        ({"model": "lig2a", "address": "12"}, "address_is_hex"),
        ({"model": "lig2a", "address": "3"}, "garbled_reply"),
        ({"model": "lig2a", "address": "4"}, "another_device"),
        ({"model": "pcb1", "protocol": "modbus_rtu", "address": "4"}, "another_device"),
        ({"model": "pcb1", "protocol": "modbus_rtu", "address": "18"}, "refused"),
        ({"model": "smdf"}, "needs_own_line"),
    ],
)
async def test_each_error_has_its_own_message(rig, fields, error):
    (running,) = await add_stations(rig, "lig2a:modbus_rtu")
    connected = running.panel.watch("connected")
    rig.attach(Lig2a(0x12, "modbus_rtu"))
    rig.attach(Pcb1(0x13, "modbus_rtu"))
    rig.attach(Lig2a(3, "modbus_rtu")).inject(*[faults.Flip(4, 1)] * 3)
    rig.attach(ForeignModbus(4, "modbus_rtu", default=5000))
    dialog = await enter(rig, **fields)
    assert dialog.error == error
    assert fields.items() <= dialog.suggested.items()
    assert (len(rig.entry.subentries), connected, rig.server.connections) == (1, [], 1)
    if error == "no_reply":
        assert "9600" in dialog["description_placeholders"]["factory"]


async def test_units(rig):
    rig.attach(Ae500(0))
    rig.attach(Pcb1(1, "shinko")).keypad_set(0x7000, 0x1E)
    await (await enter(rig, model="ae500", address="0")).submit(unit=" ｋＰａ")
    await (await enter(rig, model="pcb1", address="1")).submit(unit="m³/h")
    for title, unit in (("AE500 0", "kPa"), ("PCB1 1", "m³/h")):
        await rig.panel(title).shows("connected", "on")
        assert rig.panel(title).attributes("pv")["unit_of_measurement"] == unit
    dialog = await rig.instrument_dialog(panel=rig.panel("PCB1 1"))
    await dialog.submit(**dialog.suggested)
    assert dialog.suggested == {"unit": "m³/h"}


async def test_new_address_and_protocol_keep_the_entities(rig):
    (station,) = await add_stations(rig, "pcb1:shinko")
    panel = station.panel
    entities = {key: panel.entity_id(key) for key in panel.keys}
    rig.line.detach(station.device)
    dialog = await rig.instrument_dialog(panel=panel)
    moved = dialog.suggested | {"protocol": "modbus_rtu", "address": "9", "name": "Kiln"}
    assert (await dialog.submit(**moved)).error == "no_reply"
    assert dialog["step_id"] == "reconfigure"
    rig.attach(Station("pcb1:modbus_rtu", 9, 77).device)
    assert (await dialog.submit(**moved))["reason"] == "reconfigure_successful"
    await panel.shows("pv", "77")
    assert {key: panel.entity_id(key) for key in panel.keys} == entities
    assert panel.device.name == "Kiln"


async def test_read_only_and_back_while_switched_off(rig):
    (station,) = await add_stations(rig, "ae500:rkc")
    number = station.panel.entity_id("alarm_setpoint_1")
    station.device.powered = False
    for read_only in (True, False):
        dialog = await rig.instrument_dialog(panel=station.panel)
        await (await dialog.submit(**dialog.suggested | {"read_only": read_only})).submit()
        entity_id = station.panel.entity_id("alarm_setpoint_1")
        assert entity_id.startswith("sensor.") if read_only else entity_id == number
        assert (rig.hass.states.get(number) is None) == read_only


async def test_two_dialogs_cannot_take_one_address(rig):
    rig.attach(Ae500(0))
    first, second = [await enter(rig, model="ae500", address="0") for _ in range(2)]
    assert (await first.submit())["type"] is FlowResultType.CREATE_ENTRY
    assert (await second.submit()).error == "address_taken"


async def test_line_that_is_not_loaded(rig):
    await rig.start()
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    assert (await rig.instrument_dialog())["reason"] == "line_not_loaded"
