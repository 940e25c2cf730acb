"""How other makes are read: blocks, refusals, intervals, alarms, and never a write."""

import asyncio
from decimal import Decimal

from homeassistant.helpers import issue_registry as ir
import pytest

from simulator import Converter, ForeignRkc, Lig2a, Meter
from simulator.quirks import Answered, Function, Ignored, Refused
from tests.support.rig import fails, until

pytestmark = pytest.mark.usefixtures("no_frame_log")


async def meter_with(rig, addresses, **options):
    meter = rig.attach(Meter(7, holding={n: 100 + n for n in range(200)}, **options))
    panel = await rig.add("modbus_device", "modbus_rtu", 7)
    await panel.call("set_points", points=[{"name": f"P{n}", "address": n} for n in addresses])
    return meter, panel


async def reads(rig, seconds):
    """Give the start and count of each request in that time."""
    sent = rig.sent()
    await asyncio.sleep(seconds)
    return [(int.from_bytes(r.data[2:4]), int.from_bytes(r.data[4:6])) for r in sent]


async def test_neighbours_share_a_request_and_no_other_register_is_read(rig):
    _, panel = await meter_with(rig, [*range(130), 131, 132])
    await panel.shows("holding_132", "232")
    assert set(await reads(rig, 3)) == {(0, 125), (125, 5), (131, 2)}


async def test_a_block_that_is_too_long_is_parted(rig):
    _, panel = await meter_with(rig, range(40), most=16)
    await panel.shows("holding_39", "139")
    await asyncio.sleep(20)
    assert set(await reads(rig, 3)) == {(0, 10), (10, 10), (20, 10), (30, 10)}
    assert not rig.repairs


@pytest.mark.parametrize("quirk", [Refused(), Refused(4), Ignored()])
async def test_a_refused_point_goes_alone_is_named_and_returns(rig, quirk):
    meter, panel = await meter_with(rig, range(8))
    await panel.shows("holding_5", "105")
    meter.quirks[5] = quirk
    await until(lambda: "points_refused" in rig.repairs, 200)
    states = [panel.state(f"holding_{n}") for n in range(8)]
    assert states == ["100", "101", "102", "103", "104", "unavailable", "106", "107"]
    (issue,) = (i for i in ir.async_get(rig.hass).issues.values() if "points" in i.translation_key)
    assert issue.translation_placeholders["lost"] == "holding 5: P5"
    assert [p["name"] for p in (await panel.call("list_points"))["points"] if p["refused"]] == [
        "P5"
    ]
    meter.quirks.clear()
    await panel.shows("holding_5", "105", 70)
    await asyncio.sleep(3)
    assert set(await reads(rig, 3)) == {(0, 8)}
    assert "points_refused" not in rig.repairs


async def test_a_point_has_its_own_interval(rig):
    _, panel = await meter_with(rig, [0])
    slow = [{"address": 50, "scan_interval": "10 s"}, {"address": 60, "scan_interval": 0}]
    await panel.call("set_points", points=slow)
    await panel.shows("holding_60", "160")
    starts = [start for start, _ in await reads(rig, 60.5)]
    assert [starts.count(start) for start in (0, 50)] == pytest.approx([60, 6], abs=1)
    assert 60 not in starts


async def test_silence_shows_between_slow_points_and_all_is_read_on_return(rig):
    meter, panel = await meter_with(rig, [0])
    await panel.call("set_points", points=[{"address": 0, "scan_interval": 3600}])
    await asyncio.sleep(3)
    meter.powered = False
    await panel.shows("connected", "off", 25)
    assert panel.state("holding_0") == "unavailable"
    meter.holding[0], meter.powered = 5, True
    await panel.shows("holding_0", "5", 30)


async def test_a_device_that_ignores_other_functions_recovers(rig):
    meter, panel = await meter_with(rig, [20, 30])
    meter.quirks |= {Function(4): Ignored(), Function(43): Ignored(), 0: Ignored()}
    await panel.shows("holding_30", "130")
    meter.powered = False
    await panel.shows("connected", "off")
    meter.powered = True
    await panel.shows("holding_30", "130", 40)


async def test_values_classes_and_alarms(rig):
    meter = rig.attach(Meter(7, holding={0: 0x8000, 1: 1, 2: 2, 3: 0b10, 4: 0x7F80, 5: 0}))
    panel = await rig.add("modbus_device", "modbus_rtu", 7)
    table = """name,address,type,bit,scale,unit,none value,alarm,invert
        Probe,0,,,0.1,℃,8000H,,
        Energy,1,uint32,,0.01,kWh,,,
        Trip,3,,2,,,,yes,
        Open,3,,1,,,,yes,yes
        Huge,4,float,,,,,,"""
    await panel.call("set_points", points=table)
    await panel.shows("holding_1", "655.38")
    assert (panel.state("holding_0"), panel.state("holding_4")) == ("unknown", "unknown")
    assert panel.attributes("holding_4")["out_of_range"] == "above"
    energy = panel.attributes("holding_1")
    assert (energy["device_class"], energy["state_class"]) == ("energy", "total_increasing")
    fired, meter.holding[3] = panel.alarm_events(), 0b100
    await until(lambda: len(fired()) == 2)
    assert fired() == [("raised", "holding_3_bit_2"), ("raised", "holding_3_bit_1")]
    meter.holding[0] = 255
    await panel.shows("holding_0", "25.5")
    limit = {"entity_id": panel.entity_id("holding_0"), "above": 20, "delay": "0 s"}
    await rig.hass.services.async_call("panel_instruments", "set_limit", limit, True)
    await asyncio.sleep(3)
    listed = await rig.hass.services.async_call(
        "panel_instruments", "list_alarms", {}, True, return_response=True
    )
    assert "limit" in [alarm["alarm"] for alarm in listed["alarms"]]


async def test_it_is_never_written_to_not_even_by_a_broadcast(rig):
    meter, _ = await meter_with(rig, [0])
    rig.attach(Lig2a(1, "modbus_rtu"))
    await rig.add("lig2a", "modbus_rtu", 1)
    with fails("broadcast_reaches_read_only"):
        await rig.broadcast("reset")
    assert not meter.writes


async def test_behind_a_converter(rig):
    rig.attach(Converter("1", 0x21)).attach(Meter(7, "modbus_ascii", inputs={0: 42}))
    panel = await rig.add("modbus_device", "modbus_ascii", 7, converter_mode="1", converter_id="21")
    await panel.call("set_points", points="name,address\nV,30001")
    await panel.shows("input_0", "42")


async def test_rkc_reads_any_identifier_at_any_width(rig):
    unit = rig.attach(ForeignRkc(2))
    unit.values |= {"M1": Decimal("123.4"), "AA": Decimal(1)}
    unit.quirks["S1"] = Answered(b"-012.25")
    panel = await rig.add("rkc_device", "rkc", 2)
    points = ["m1", {"identifier": "S1"}, {"identifier": "AA", "alarm": True}, {"identifier": "ZZ"}]
    await panel.call("set_points", points=points)
    await panel.shows("aa", "on")
    assert [panel.state(key) for key in ("m1", "s1", "zz")] == ["123.4", "-12.25", "unavailable"]
    await until(lambda: "points_refused" in rig.repairs)
    unit.powered = False
    await rig.reload()
    assert [point.decimals for point in panel.instrument.driver.points][:2] == [1, 2]
    assert not unit.writes


async def test_rkc_shows_no_single_stray_reply(rig):
    unit = rig.attach(ForeignRkc(2))
    unit.values["M1"] = Decimal("20.0")
    panel = await rig.add("rkc_device", "rkc", 2)
    await panel.call("set_points", points=["M1"])
    await panel.shows("m1", "20.0")
    await asyncio.sleep(0.5)
    seen, unit.values["M1"] = panel.watch("m1"), Decimal("900.0")
    rig.at_reply(unit, 1, lambda: unit.values.update(M1=Decimal("20.0")))
    await asyncio.sleep(5)
    assert seen == []
