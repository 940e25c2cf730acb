"""Units that are sound but for one departure from our reading of their manual."""

import asyncio
from dataclasses import replace
from decimal import Decimal

import pytest

from custom_components.panel_instruments.devices import MODELS
from custom_components.panel_instruments.devices.identity import ModelMismatchError
from custom_components.panel_instruments.devices.model import InstrumentConfig
from custom_components.panel_instruments.devices.points import TOO_HIGH, TOO_LOW
from custom_components.panel_instruments.line import Link, Priority
from custom_components.panel_instruments.protocols import Protocol
from simulator import Ae500, AnalogTerminal, ForeignModbus, Lig2a, faults, full_bus
from simulator.devices.foreign import ForeignRkc
from simulator.envelopes import ENVELOPES
from simulator.quirks import Answered, Function, Ignored, Refused
from tests.support.evidence import shown
from tests.support.rig import fails, until
from tests.support.stations import Station, add_stations

LIG2A, AE500, SMDF = "lig2a:modbus_rtu", "ae500:rkc", "smdf:smdf"


async def probe(rig, station):
    """Do what a form does before it saves an instrument."""
    rig.attach(station.device)
    await rig.start()
    config = InstrumentConfig(MODELS[station.model], Protocol(station.protocol), station.address)
    line = rig.entry.runtime_data.line
    await config.driver().probe(Link(line, config.station, Priority.BULK, tries=2))


async def differences(panel):
    findings = (await panel.call("check_instrument"))["findings"]
    return [(f["check"], f["got"]) for f in findings if f["result"] == "differs"]


async def works(station):
    await station.follows(77, timeout=15)
    station.alarm(True)
    await station.panel.shows(station.alarm_key, "on", timeout=15)
    if station.setting_key:
        await station.panel.set(station.setting_key, 5)
        assert station.setting == 5


@pytest.mark.parametrize(
    ("kind", "target", "quirk", "check", "got"),
    [
        (LIG2A, Function(3), Answered(0), "lig2a_function_3", "answered"),
        (LIG2A, Function(3), Refused(2), "lig2a_function_3", "refused 02"),
        (LIG2A, Function(3), Refused(4), "lig2a_function_3", "refused 04"),
        (LIG2A, Function(3), Ignored(), "lig2a_function_3", "no_reply"),
        (LIG2A, 6, Answered(0), "lig2a_register_7", "answered"),
        (LIG2A, 6, Ignored(), "lig2a_register_7", "no_reply"),
        (AE500, "S1", Answered(200), "ae500_setpoint", "answered"),
        (AE500, "S1", Ignored(), "ae500_setpoint", "no_reply"),
    ],
)
async def test_accepted_unit_works_and_is_held_to_its_answers(rig, kind, target, quirk, check, got):
    station = Station(kind)
    station.device.quirks[target] = quirk
    with pytest.raises(ModelMismatchError) as caught:
        await probe(rig, station)
    assert [(finding.check, finding.got) for finding in caught.value.findings] == [(check, got)]
    await station.add(rig, attach=False, accepted=caught.value.fingerprint)
    await works(station)
    if kind == LIG2A:
        await station.panel.press("reset")
        assert station.device.writes == [("reset", 1)]
    assert rig.repairs == set()
    assert [name for name, _ in await differences(station.panel)] == [check]

    rig.line.detach(station.device)
    await station.panel.shows("connected", "off")
    stranger = rig.attach(ForeignModbus() if kind == LIG2A else ForeignRkc(1, decimals=0))
    await until(lambda: "another_device" in rig.repairs)
    assert station.panel.state(station.key) == "unavailable"
    assert stranger.write_attempts == []


async def test_device_that_answers_for_any_register_is_told_from_one_that_was_accepted(rig):
    station = Station(LIG2A)
    station.device.quirks |= {Function(3): Answered(0), 6: Answered(0)}
    with pytest.raises(ModelMismatchError) as caught:
        await probe(rig, station)
    await station.add(rig, attach=False, accepted=caught.value.fingerprint)
    instrument = station.panel.instrument
    rig.line.detach(station.device)
    await until(lambda: instrument.counters.timeouts)
    stranger = rig.attach(ForeignModbus())
    with fails("another_device"):
        await station.panel.press("reset")
    assert stranger.write_attempts == []


async def test_device_with_few_registers_is_no_monitor(rig):
    station = Station(LIG2A)
    station.device.quirks |= dict.fromkeys(range(1, 6), Refused())
    with pytest.raises(ModelMismatchError) as caught:
        await probe(rig, station)
    assert caught.value.fingerprint == {"lig2a_registers": "1"}


@pytest.mark.parametrize("kind", ["lig2a:hikari", LIG2A])
async def test_leak_too_large_to_measure_with_an_unknown_contact(rig, kind):
    (station,) = await add_stations(rig, kind)
    panel, fired = station.panel, station.panel.alarm_events()
    station.device.igr, station.device.contacts = 1200, 0x0A
    await panel.shows("insulation_alarm", "on")
    assert (panel.state("igr"), panel.instrument.driver.reading["igr"]) == ("unknown", TOO_HIGH)
    assert [panel.state(key) for key in ("leakage_alarm", "fault_alarm")] == ["off", "off"]
    assert fired() == [("raised", "insulation_alarm")]
    assert await differences(panel) == [("range", "1200"), ("range", "1200"), ("range", "10")]


async def test_scan_finds_a_monitor_during_such_a_leak(rig):
    monitor = rig.attach(Lig2a(1, "modbus_rtu"))
    monitor.igr = 1200
    await rig.start()
    config = InstrumentConfig(MODELS["lig2a"], Protocol.MODBUS_RTU, 1)
    link = Link(rig.entry.runtime_data.line, config.station, Priority.BULK)
    assert await config.driver().recognise(link)
    monitor.io = 5000
    assert not await config.driver().recognise(link)


@pytest.mark.parametrize(
    ("kind", "odd"), [(LIG2A, 0x100), (LIG2A, 0xFFFF), ("lig2a:hikari", b"--")]
)
async def test_unknown_fault_is_a_fault(rig, kind, odd):
    (station,) = await add_stations(rig, kind)
    station.device.quirks[4] = Answered(odd)
    await station.panel.shows("fault_alarm", "on")


@pytest.mark.parametrize("lacking", [4, 5])
async def test_fault_alarm_comes_and_goes_with_either_source_alone(rig, lacking):
    (station,) = await add_stations(rig, LIG2A)
    station.device.quirks[lacking] = Refused()
    for is_on, state in ((1, "on"), (0, "off")):
        station.device.faults = station.device.contacts = is_on
        await station.panel.shows("fault_alarm", state)


@pytest.mark.parametrize("count", [1, 2])
async def test_monitor_without_the_batch_command(rig, count):
    rig.use("7E1")
    station = Station("lig2a:hikari")
    station.device.quirks[Function("24")], station.device.contact_counts = Ignored(), (count,)
    await works(await station.add(rig))
    assert await differences(station.panel) == [("lig2a_batch", "no reply")]


async def test_monitor_without_function_6(rig):
    (station,) = await add_stations(rig, LIG2A)
    station.device.quirks[Function(6)] = Refused()
    await station.panel.press("clear_max")
    assert station.device.writes == [("clear_max", 1)]


@pytest.mark.parametrize("quirk", [Refused(), Ignored()])
async def test_item_that_goes_and_returns(rig, quirk):
    (station,) = await add_stations(rig, AE500)
    panel, indicator = station.panel, station.device
    indicator.quirks["B1"] = quirk
    await until(lambda: panel.instrument.driver.missing)
    await works(station)
    assert panel.instrument.driver.missing == (("B1", ("burnout",), None),)
    assert "item" in dict(await differences(panel))
    await asyncio.sleep(60)
    timeouts = station.counters.timeouts
    await asyncio.sleep(120)
    # The chain and the identifier itself are each tried once a minute.
    assert station.counters.timeouts - timeouts <= 5
    indicator.quirks.clear()
    await panel.shows("burnout", "off", timeout=65)
    assert panel.instrument.driver.missing == ()


@pytest.mark.parametrize("quirk", [Refused(), Answered(b"HHHHHH")])
async def test_indicator_without_a_pv_during_a_burnout(rig, quirk):
    (station,) = await add_stations(rig, AE500)
    station.device.quirks["M1"], station.device.values["B1"] = quirk, 1
    await station.panel.shows("burnout", "on", timeout=3)
    await asyncio.sleep(15)
    assert (station.panel.state("pv"), rig.repairs) == ("unknown", set())


async def test_burnout_that_was_last_seen_on_keeps_the_pv_unknown(rig):
    (station,) = await add_stations(rig, AE500)
    station.device.values |= {"M1": Decimal(9999), "B1": 1}
    await station.panel.shows("burnout", "on")
    seen = station.panel.watch("pv")
    station.device.quirks["B1"] = Refused()
    await asyncio.sleep(15)
    assert shown(seen) == set()


@pytest.mark.parametrize("text", [b"  25.0", b"+025.0", b"25.0", b"00025.0"])
async def test_indicator_whose_data_has_another_form(rig, text):
    rig.attach(Ae500(0)).quirks["M1"] = Answered(text)
    panel = await rig.add("ae500", "rkc", 0)
    await panel.shows("pv", "25.0")
    assert [check for check, _ in await differences(panel)] == ["ae500_digits"]


@pytest.mark.parametrize(("text", "value"), [(b"999999", TOO_HIGH), (b"-99999", TOO_LOW)])
async def test_pv_beyond_the_display(rig, text, value):
    (station,) = await add_stations(rig, AE500)
    station.device.quirks["M1"] = Answered(text)
    await station.panel.shows("pv", "unknown")
    assert station.panel.instrument.driver.reading["pv"] == value


async def test_indicator_that_refuses_everything_is_tried_again_soon(rig):
    (station,) = await add_stations(rig, AE500)
    station.device.quirks[Function("poll")] = Refused()
    await station.panel.shows("connected", "off")
    await asyncio.sleep(30)
    assert (station.counters.garbled, rig.repairs) == (0, set())
    station.device.quirks.clear()
    await station.panel.shows("connected", "on", timeout=3)


async def test_indicator_that_refuses_a_marker_rides_out_lost_replies(rig):
    (station,) = await add_stations(rig, AE500)
    station.device.quirks["LK"] = Refused()
    connected = station.panel.watch("connected")
    for value in (11, 12, 13):
        station.device.inject(faults.LoseReply())
        await station.follows(value, timeout=5)
    assert connected == []


async def test_server_that_puts_its_name_before_each_packet(rig):
    rig.line.packet_prefix = b"SITE01"
    await probe(rig, station := Station(AE500))
    await works(await station.add(rig, attach=False))
    assert station.counters.failures == 0


@pytest.mark.parametrize("cuts", [(), (2,)])
async def test_modbus_frame_before_each_reply(rig, cuts):
    (station,) = await add_stations(rig, AE500)

    def with_frame(number):
        # In pieces, its first two bytes look like an EOT behind junk.
        frame = ENVELOPES["modbus_rtu"].seal(1, b"\x04\x02" + number.to_bytes(2))
        return lambda reply: replace(reply, data=frame + reply.data, cuts=cuts, gap=0.01)

    station.device.inject(*map(with_frame, range(3000)))
    connected = station.panel.watch("connected")
    await asyncio.sleep(45)
    await works(station)
    assert station.device.pending_faults
    assert connected == []


@pytest.mark.parametrize(
    ("departure", "found"),
    [
        ({"length_base": "decimal"}, []),
        ({"length_counts": "bytes"}, []),
        ({"_length_field": lambda data: b"0000"}, ["smdf_command"]),
        ({"station": 1}, ["smdf_station"]),
    ],
)
async def test_gateway(rig, departure, found):
    station = Station(SMDF)
    vars(station.device).update(departure)
    await probe(rig, station)
    await works(await station.add(rig, attach=False))
    assert [check for check, _ in await differences(station.panel)] == found


async def test_terminal_of_an_unknown_kind_costs_only_itself(rig):
    station = Station(SMDF)
    gateway = station.device
    gateway.cards[0].terminals = {11: AnalogTerminal([100, 0]), 12: AnalogTerminal([200, 0])}
    usual = gateway._card_map
    gateway._station_commands[b"AI"] = lambda card: usual(card).replace(b"1200", b"3200", 1)
    await station.add(rig)
    await station.follows(77, timeout=15)
    await station.panel.shows("card_0_terminal_12_ao_1", "2.00")
    assert "card_0_terminal_11_ao_1" not in station.panel.keys


async def test_card_of_which_nothing_can_be_read_is_an_alarm(rig):
    (station,) = await add_stations(rig, SMDF)
    station.device.quirks["loop", 0, 1] = Refused()
    await station.panel.shows("card_0_offline", "on", timeout=15)
    station.device.quirks.clear()
    await station.panel.shows("card_0_offline", "off", timeout=3)


@pytest.mark.parametrize("command", ["PD", "CD", "CI"])
async def test_late_gateway_without_one_of_the_short_commands(rig, command):
    station = Station(SMDF)
    station.device.cards, station.options = dict(list(full_bus().items())[:7]), {}
    station.device.quirks[Function(command)] = Ignored()
    rig.attach(station.device)
    panel = await rig.add("smdf", "smdf", 0)
    connected = panel.watch("connected")
    await until(lambda: Function(command) in station.device.asked)
    station.device.cards[6].loops[2].status = 4
    station.device.cards[6].terminals[11].values[0] = 1
    await panel.shows("card_6_loop_2_deviation_alarm", "on")
    await panel.shows("card_6_terminal_11_ao_1", "0.01")
    assert connected == []


async def test_check_of_a_large_bus_lists_each_loop_within_a_minute(rig):
    station = Station(SMDF)
    station.device.cards = dict(list(full_bus().items())[:8])
    station.device.cards[3].loops[1].pv = 0x8813
    station.device.cards[4].terminals[12].start = 8
    station.device.quirks["terminal", 5, 11] = Answered(b"00")
    rig.attach(station.device)
    panel = await rig.add("smdf", "smdf", 0)
    began = rig.hass.loop.time()
    findings = (await panel.call("check_instrument"))["findings"]
    assert rig.hass.loop.time() - began < 60
    open_points = [f["check"] for f in findings if f["result"] != "agrees"]
    assert open_points.count("scale") == 8 * 4
    assert [check for check in open_points if check != "scale"] == [
        "smdf_percent",
        "smdf_bits",
        "smdf_data",
    ]
