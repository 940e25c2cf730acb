"""Any ordinary input works in an instrument's forms, and none hurts."""

import asyncio

from homeassistant.data_entry_flow import InvalidData
import pytest

from simulator import Ae500, Converter, Lig2a
from tests.flows.test_instrument_flow import enter
from tests.support.kiln import add_kiln
from tests.support.rig import until
from tests.support.stations import Station

ITEM = {"card": "0", "group": "2", "item": "3"}


async def test_reconfigure_keeps_what_is_left_out(rig):
    rig.attach(Converter("2", 0xC1, "passed")).attach(Ae500(7))
    panel = await rig.add(
        "ae500",
        "rkc",
        7,
        name="Tank",
        read_only=True,
        converter_mode="2",
        converter_id="C1",
        converter_passes_control_bytes=True,
        options={"unit": "°F", "dc_input": True},
    )
    before = dict(rig.entry.subentries[panel.id].data)
    for fields in ({}, {"converter": {}}, {"read_only": None, "protocol": ""}, {"address": "7"}):
        dialog = await (await rig.instrument_dialog(panel=panel)).submit(**fields)
        assert (await dialog.submit())["reason"] == "reconfigure_successful"
        subentry = rig.entry.subentries[panel.id]
        assert (subentry.title, subentry.data) == ("Tank", before)
    await (await (await rig.instrument_dialog(panel=panel)).submit(read_only="いいえ")).submit()
    assert rig.entry.subentries[panel.id].data == before | {"read_only": False}


@pytest.mark.parametrize("how", ["frontend", "api"])
async def test_name_and_unit_can_be_cleared(rig, how):
    _, panel = await add_kiln(
        rig, "modbus_rtu", words={0x7000: 0x1E}, name="Tank", options={"unit": "kPa"}
    )
    await asyncio.sleep(2)
    dialog = await rig.instrument_dialog(panel=panel)
    if how == "frontend":
        # It sends all that is filled in, and leaves a cleared field out.
        await dialog.submit(**{k: v for k, v in dialog.suggested.items() if k != "name"})
        await dialog.submit()
    else:
        await (await dialog.submit(name="")).submit(unit="")
    subentry = rig.entry.subentries[panel.id]
    assert (subentry.title, subentry.data["options"]) == ("PCB1 1", {"unit": ""})


async def test_another_model_needs_its_own_address(rig):
    station = await Station("lig2a:modbus_rtu").add(rig)
    dialog = await (await rig.instrument_dialog(panel=station.panel)).submit(model="pcb1")
    assert dialog["errors"] == {"address": "required"}


async def test_blank_optional_fields(rig):
    rig.attach(Lig2a(1, "modbus_rtu"))
    converter = {"converter_mode": "", "converter_id": None, "converter_passes_control_bytes": ""}
    dialog = await enter(
        rig, model="lig2a", address="#1", protocol=" ", name=None, read_only="", converter=converter
    )
    assert (await dialog.submit())["title"] == "LIG-2A 1"
    assert dialog["data"]["read_only"] is False


@pytest.mark.parametrize(
    ("fields", "errors"),
    [
        ({"name": "炉" * 90}, {"name": "text_too_long"}),
        ({"name": "Kiln\x1b[2J"}, {"name": "text_has_control"}),
        ({"name": "Kiln\n# 2"}, {"name": "text_has_control"}),
        ({"address": "1" * 4_000_000}, {"address": "text_too_long"}),
        ({"converter": {"converter_id": "1" * 3000}}, {"converter": "text_too_long"}),
    ],
)
async def test_text_that_cannot_be_used(rig, fields, errors):
    dialog = await enter(rig, **{"model": "lig2a", "address": "1"} | fields)
    assert dialog["errors"] == errors


@pytest.mark.parametrize("field", ["model", "address", "read_only"])
async def test_value_of_no_usable_size(rig, field):
    nested = []
    for _ in range(100_000):
        nested = [nested]
    for value in (nested, 10**5000):
        with pytest.raises(InvalidData):
            await enter(rig, **{"model": "lig2a", "address": "1", field: value})


async def test_scan_form_has_a_limit_too(rig):
    dialog = await rig.instrument_dialog("scan")
    await dialog.submit(converter={"converter_mode": "2", "converter_id": "01 " * 1000})
    assert dialog.error == "text_too_long"


@pytest.mark.parametrize(
    ("unit", "error"), [("m" * 21, "text_too_long"), ("k\0", "text_has_control")]
)
async def test_unit_that_cannot_be_used(rig, unit, error):
    rig.attach(Ae500(0))
    dialog = await (await enter(rig, model="ae500", address="0")).submit(unit=unit)
    assert dialog["errors"] == {"unit": error}
    assert (await dialog.submit(unit="ºC"))["data"]["options"]["unit"] == "°C"


@pytest.mark.parametrize("name", ["炉" * 90, "庄" * 64])
async def test_stored_long_name_keeps_working(rig, name):
    station = await Station("lig2a:modbus_rtu").add(rig, name=name, wait=False)
    await station.follows(11)
    for key in ("alarm_event", "any_alarm", "insulation_alarm", "clear_max", "connected"):
        assert station.panel.state(key) is not None, key
    dialog = await rig.instrument_dialog(panel=station.panel)
    await (await dialog.submit(**dialog.suggested)).submit()
    assert dialog["reason"] == "reconfigure_successful"


async def test_name_stays_text_in_a_form(rig):
    await Station("lig2a:modbus_rtu").add(rig, name="[x](y) <b>")
    dialog = await enter(rig, model="lig2a", address="1")
    assert dialog["description_placeholders"]["other"] == "[x］(y) ＜b>"


@pytest.mark.parametrize(
    ("fields", "errors"),
    [
        (
            {"low": "1000000", "high": "1000000.00000000000000000001"},
            {"high": "number_too_precise"},
        ),
        ({"low": "0", "high": "0.0000000001"}, {"high": "number_too_precise"}),
        ({"low": "999999999999999", "high": "999999999999999.1"}, {"high": "span_too_narrow"}),
        ({"low": "0", "high": "572°F", "unit": "℃"}, {"high": "other_unit"}),
        ({"low": "0", "high": "1", "unit": "m" * 21}, {"unit": "text_too_long"}),
        ({"low": "0℃", "high": "300 °C", "unit": "℃"}, None),
        ({"low": "-999999999999999", "high": "0.000000001"}, None),
        ({"low": "0", "high": "0.000000001"}, None),
    ],
)
async def test_gateway_range(rig, fields, errors):
    station = await Station("smdf:smdf").add(rig)
    dialog = await rig.instrument_dialog("scale_point", station.panel)
    await (await dialog.submit(point=station.key)).submit(**fields)
    assert dialog["errors"] == errors
    station.measure(0)
    await until(lambda: station.panel.state(station.key) not in ("10.00", "unavailable"))
    assert station.panel.state("connected") == "on"


async def test_point_name_and_writable(rig):
    station = await Station("smdf:smdf").add(rig)
    dialog = await rig.instrument_dialog("edit_point", station.panel)
    await dialog.submit(point=station.setting_key)
    limits = {"minimum": "0", "maximum": "50"}
    assert (await dialog.submit(**ITEM, **limits, name="炉" * 90)).error == "text_too_long"
    await dialog.submit(**ITEM, **limits)
    (point,) = rig.entry.subentries[station.panel.id].data["options"]["points"]
    assert point["maximum"] == "50"


async def test_instrument_of_a_later_release_cannot_be_reconfigured(rig):
    panel = await rig.add("lig9z", "hikari", 1, wait=False)
    assert (await rig.instrument_dialog(panel=panel))["reason"] == "instrument_unusable"
