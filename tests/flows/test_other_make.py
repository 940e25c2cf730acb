"""Adding another make, and declaring its points in forms."""

from contextlib import contextmanager
from decimal import Decimal
from unittest.mock import patch

from custom_components.panel_instruments.flows import other_make
from simulator import ForeignRkc, Meter
from simulator.quirks import Answered


async def meter_at_7(rig):
    meter = rig.attach(Meter(7, holding={11: 1, 12: 2, 13: 0x4142, 40013: 3}))
    meter.show_float(0, 201.5)
    return meter, await rig.add("modbus_device", "modbus_rtu", 7)


def readings(dialog):
    (choice,) = dialog["data_schema"].schema.values()
    return {option["label"]: option["value"] for option in choice.config["options"][:-1]}


async def add_point(rig, panel, **fields):
    return await (await rig.instrument_dialog("add_point", panel)).submit(**fields)


async def test_the_scan_offers_an_unknown_device_as_another_make(rig):
    rig.attach(Meter(7, holding={100: 1}))
    dialog = await (await (await rig.instrument_dialog("scan")).submit()).wait_out_progress()
    assert dialog.error == "only_unknown_found"
    await dialog.submit(add_anyway=True)
    assert "another make" in dialog["description_placeholders"]["notes"]
    await dialog.submit(add_anyway=True, read_only=False)
    assert (dialog["data"]["model"], dialog["data"]["read_only"]) == ("modbus_device", True)
    await rig.panel("Modbus 7").shows("connected", "on")


async def test_a_float_shows_each_order_and_an_edit_keeps_its_entity(rig):
    meter, panel = await meter_at_7(rig)
    fields = {"address": "30001", "data_type": "float32", "name": "V", "unit_of_measurement": "V"}
    dialog = await add_point(rig, panel, **fields)
    assert list(readings(dialog))[:2] == [
        "201.50 V · Input register 0 = 0x0000",
        "-0.00 V · Input register 0 = 0x0000 · words swapped",
    ]
    assert len(readings(dialog)) == 4
    assert (await dialog.submit(reading="back")).suggested["address"] == "30001"
    await (await dialog.submit(**fields)).submit()
    await panel.shows("input_0", "201.50")
    entity_id = panel.entity_id("input_0")
    meter.show_float(2, 99)
    dialog = await (await rig.instrument_dialog("edit_point", panel)).submit(point="input_0")
    assert dialog.suggested["address"] == "0x0000"
    # The decimals follow a new scale, since the owner didn't choose them.
    assert not any(
        field.description for field in dialog["data_schema"].schema["more"].schema.schema
    )
    await dialog.submit(**fields | {"address": "30003", "more": {"precision": "0"}})
    await dialog.submit()
    await panel.shows("input_0", "99")
    assert panel.entity_id("input_0") == entity_id
    await (await rig.instrument_dialog("remove_points", panel)).submit(points=["input_0"])
    await panel.shows("input_0", None)


async def test_an_address_with_two_meanings_shows_both(rig):
    _, panel = await meter_at_7(rig)
    both = readings(await add_point(rig, panel, address="12"))
    assert [label[:23] for label in both] == ["2 · Holding register 12", "1 · Holding register 11"]
    dialog = await add_point(rig, panel, address="40013")
    await dialog.submit(reading=readings(dialog)["3 · Holding register 40013 = 0x9C4D"])
    await panel.shows("holding_40013", "3")
    for fields, shown in [
        ({"address": "000CH", "alarm": True, "more": {"bit": "1"}}, ["On"]),
        ({"address": "0x0C", "more": {"none_value": "2"}}, ["No value"]),
        ({"address": "0x0D", "data_type": "string", "more": {"count": "1"}}, ["AB", "BA"]),
    ]:
        labels = readings(await add_point(rig, panel, **fields))
        assert [label.partition(" · ")[0] for label in labels] == shown


async def test_a_point_that_cannot_be_read_is_not_added_but_can_be_renamed(rig):
    meter, panel = await meter_at_7(rig)
    assert (await add_point(rig, panel, address="x"))["errors"] == {"address": "unusable"}
    dialog = await add_point(rig, panel, address="0x50")
    assert "code 02" in dialog["description_placeholders"]["reason"]
    await panel.call("set_points", points=[{"address": 12, "min_value": 5}])
    meter.powered = False
    dialog = await (await rig.instrument_dialog("edit_point", panel)).submit(point="holding_12")
    await (await dialog.submit(address="0x000C", data_type="int16", name="New")).submit()
    meter.powered = True
    await panel.shows("holding_12", "5")
    assert panel.attributes("holding_12")["friendly_name"].endswith("New")


async def test_import_review_and_export(rig, tmp_path):
    _, panel = await meter_at_7(rig)
    (path := tmp_path / "meter.csv").write_bytes("名称,アドレス,備考\n電圧,13,x".encode("cp932"))
    uploads = {(upload := "0" * 32): path}

    @contextmanager
    def process_uploaded_file(hass, file_id):
        if file_id not in uploads:
            raise ValueError("File does not exist")
        yield uploads.pop(file_id)

    dialog = await rig.instrument_dialog("import_points", panel)
    with patch.object(other_make, "process_uploaded_file", process_uploaded_file):
        assert (await dialog.submit(file="1" * 32)).error == "unusable"
        assert (await dialog.submit(file=upload, numbering="prefixed")).error == "unusable"
        review = (await dialog.submit(file=upload, numbering="from_1"))["description_placeholders"]
    assert review["added"] == "1\n\n- 電圧 (Holding register 12 = 0x000C)"
    assert "備考" in review["skipped"]
    assert panel.state("holding_12") is None
    await dialog.submit()
    await panel.shows("holding_12", "2")
    dialog = await rig.instrument_dialog("export_points", panel)
    assert "電圧,holding,0x000C" in dialog.suggested["table"]
    assert (await dialog.submit())["step_id"] == "other_make"


async def test_dialogs_that_another_has_overtaken(rig, monkeypatch):
    monkeypatch.setattr("custom_components.panel_instruments.points.importing.MOST_POINTS", 1)
    _, panel = await meter_at_7(rig)
    adding = await add_point(rig, panel, address="0x0C")
    importing = await rig.instrument_dialog("import_points", panel)
    await importing.submit(points="name,address\nA,12")
    await panel.call("set_points", points=[{"address": 11}])
    assert (await adding.submit()).error == (await importing.submit()).error == "unusable"
    editing = await rig.instrument_dialog("edit_point", panel)
    await panel.call("set_points", points=[{"address": 12}], replace=True)
    assert (await editing.submit(point="holding_11"))["step_id"] == "edit_point"


async def test_rkc_offers_m1_then_s1_and_refuses_channels_by_name(rig):
    unit = rig.attach(ForeignRkc(2))
    unit.values["M1"] = Decimal("25.5")
    unit.quirks["M1"] = Answered(b"01   25.5,02   30.0")
    dialog = await rig.instrument_dialog("manual")
    assert (await dialog.submit(model="rkc_device", address="2")).error == "several_channels"
    unit.quirks.clear()
    assert (await dialog.submit(model="rkc_device", address="2"))["description"] == "other_make"
    panel = rig.panel("RKC 2")
    for label in ("25.5 · M1", "0.0 · S1"):
        dialog = await add_point(rig, panel)
        assert list(readings(dialog)) == [label]
        await dialog.submit()
    await panel.shows("s1", "0.0")
    dialog = await add_point(rig, panel, identifier="zz")
    assert "ZZ" in dialog["description_placeholders"]["reason"]
