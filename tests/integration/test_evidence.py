"""One reply, or a run of refusals, changes nothing that lasts and shows no false value."""

import asyncio
from copy import deepcopy
from decimal import Decimal
from itertools import count

import pytest

from custom_components.panel_instruments.const import DOMAIN
from simulator import HOST, Ae500, AnalogTerminal, Card, Lig2a, Loop, Pcb1, Smdf, faults
from tests.integration.kiln import add_kiln, each_model, each_protocol
from tests.integration.rig import fails, until
from tests.integration.stations import KINDS, Station, add_stations

ACK = b"\x06"
LIG2A = "lig2a:modbus_rtu"


def shown(states):
    return {state.state for state in states} - {"unknown", "unavailable"}


def polls(identifier):
    return lambda request: request.endswith(identifier + b"\x05")


async def used_up(device, then=5):
    await until(lambda: not device.pending_faults, 600)
    await asyncio.sleep(then)


async def restart(rig, storage, panel, edit):
    """Stop the line, edit the instrument's stored record, and start it again."""
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    edit(storage[f"{DOMAIN}.{rig.entry.entry_id}"]["data"][panel.id])
    await rig.reload()


def neighbours(rig, alarms=(1,)):
    """00 has nothing to report, and 01 is in alarm throughout."""
    own, other = rig.attach(Ae500(0, alarms=alarms)), rig.attach(Ae500(1, alarms=(1, 2)))
    own.values["M1"] = Decimal("-20.0")
    other.values |= {"M1": Decimal("-19.9"), "AA": 1, "AB": 1, "ER": 4, "A1": Decimal(77)}
    return own, other


async def add_indicator(rig):
    panel = await rig.add("ae500", "rkc", 0)
    await panel.shows("key_lock", "off")
    return panel


@pytest.mark.parametrize("at_first", [False, True])
@pytest.mark.parametrize("identifier", [b"M1", b"AB", b"A1"])
async def test_misdirected_poll_shows_nothing_of_the_neighbour(rig, identifier, at_first):
    own, _ = neighbours(rig)
    sound = lambda reply: reply  # noqa: E731
    if not at_first:
        await add_indicator(rig)
    own.inject(*[faults.Misdirected(1), sound, sound] * 2, when=polls(identifier))
    panel = await rig.add("ae500", "rkc", 0, wait=False) if at_first else rig.panel("ae500 0")
    fired, pvs, setpoints = panel.alarm_events(), panel.watch("pv"), panel.watch("alarm_setpoint_1")
    await asyncio.sleep(45)
    assert len(own.pending_faults) < 6
    assert "alarm_2" not in panel.keys
    assert (fired(), shown(pvs) - {"-20.0"}, shown(setpoints) - {"0.0"}) == ([], set(), set())
    assert panel.state("any_alarm") == "off"


async def test_misdirected_poll_clears_no_alarm(rig):
    own, other = neighbours(rig)
    own.values |= {"AA": 1, "M1": other.values["M1"]}
    other.values["AA"] = 0
    panel = await add_indicator(rig)
    fired = panel.alarm_events()
    own.inject(faults.Misdirected(1), when=polls(b"M1"))
    await used_up(own)
    assert fired() == []


async def test_a_real_alarm_costs_one_more_poll(rig):
    own, _ = neighbours(rig)
    panel = await add_indicator(rig)
    await asyncio.sleep(3)
    own.values |= {"AA": 1, "M1": Decimal(55)}
    await until(lambda: b"AA000001" in b"".join(record.data for record in rig.line.log))
    sent = rig.sent()
    await panel.shows("alarm_1", "on")
    assert len([record for record in sent if record.data.endswith(b"\x05")]) <= 1
    assert panel.attributes("alarm_event")["reading"] == "55.0 °C"


async def test_remembered_phantom_option_goes_and_lost_ones_return(rig, hass_storage):
    neighbours(rig)
    panel = await add_indicator(rig)
    keys, fired = panel.keys, panel.alarm_events()

    def as_remembered_wrongly(record):
        record["driver"] = {"fitted": {"M1": 1, "AB": 0, "B1": 0}}
        record["alarms"] = ["alarm_2"]

    await restart(rig, hass_storage, panel, as_remembered_wrongly)
    assert {"error_code", "self_test_error", "pv_bias", "key_lock"} <= panel.keys
    await until(lambda: panel.keys == keys, 15)
    await panel.shows("any_alarm", "off")
    assert fired() == [("cleared", "alarm_2")]


@pytest.mark.parametrize("unfitted", ["skip", "end_chain"])
async def test_options_follow_the_indicator_without_an_outage(rig, unfitted):
    indicator = rig.attach(Ae500(0, alarms=(1,), analog_output=False, unfitted=unfitted))
    panel = await add_indicator(rig)
    indicator.alarms, indicator.analog_output = (3,), True
    await until(lambda: {"alarm_3", "analog_output_low"} <= panel.keys, 60)
    assert not {"alarm_1", "alarm_setpoint_1"} & panel.keys


@pytest.mark.parametrize("eots", [3, 8])
@pytest.mark.parametrize(("key", "first"), [("self_test_error", b"ER"), ("alarm_1", b"AA")])
async def test_eots_after_an_outage_clear_no_alarm(rig, key, first, eots):
    indicator = rig.attach(Ae500(0))
    indicator.values |= {"ER": 4, "AA": 1}
    panel = await add_indicator(rig)
    keys, fired = panel.keys, panel.alarm_events()
    indicator.powered = False
    await panel.shows("connected", "off")

    def asks_for_it(request):
        follows = indicator._next_in_chain().encode() if request == ACK else request[3:5]
        return follows == first

    indicator.inject(*[faults.Refuse()] * eots, when=asks_for_it)
    indicator.powered = True
    await used_up(indicator)
    assert (fired(), panel.keys, panel.state(key)) == ([], keys, "on")


async def test_thermocouple_that_makes_contact_within_a_chain(rig):
    indicator = rig.attach(Ae500(0))
    sound, burnt = {"M1": Decimal("25.0"), "B1": 0}, {"M1": Decimal("999.9"), "B1": 1}
    indicator.values |= sound
    panel = await add_indicator(rig)
    seen = panel.watch("pv")
    for lasts_a_sweep in (False, True):
        indicator.values |= burnt
        if lasts_a_sweep:
            await panel.shows("burnout", "on")
        indicator.inject(lambda reply: indicator.values.update(sound) or reply, when=polls(b"M1"))
        await used_up(indicator, 2)
    assert shown(seen) == {"25.0"}


async def test_misdirected_write_is_named(rig):
    own, other = neighbours(rig)
    panel = await add_indicator(rig)
    own.inject(faults.Misdirected(1), when=lambda request: b"\x02" in request)
    with fails("write_misdirected") as caught:
        await panel.set("alarm_setpoint_1", 5)
    assert "another AE500" in str(caught.value)
    assert (own.writes, other.writes) == ([], [("A1", 5)])


async def test_misdirected_read_does_not_stand_in_for_a_write(rig):
    own, _ = neighbours(rig)
    panel = await add_indicator(rig)
    own.inject(faults.Misdirected(1), when=polls(b"A1"))
    await panel.set("alarm_setpoint_1", 77)
    assert own.writes == [("A1", 77)]


async def test_write_to_an_indicator_with_another_range_is_refused(rig):
    await rig.start(scan_interval=30)
    own, _ = neighbours(rig)
    panel = await add_indicator(rig)
    own.decimals = 0
    with fails("decimals_changed"):
        await panel.set("alarm_setpoint_1", 50)
    assert own.writes == []
    await panel.set("alarm_setpoint_1", 50)
    assert own.writes == [("A1", 50)]


@each_protocol
@pytest.mark.parametrize(("code", "refusals"), [(6, 6), (2, 9), (4, 40)])
async def test_refused_profile_stands(rig, protocol, code, refusals):
    await rig.start(scan_interval=5)
    kiln, panel = await add_kiln(rig, protocol, words={0x7000: 1, 0x7004: 7})
    kiln.forced_events = {1: True}
    await panel.shows("any_alarm", "on")
    await asyncio.sleep(1)
    keys, fired, pvs, started = panel.keys, panel.alarm_events(), panel.watch("pv"), []

    def from_the_input_type_on(request):
        if b"7000" in request or request[2:4] == b"\x70\x00":
            started.append(request)
        return started

    kiln.inject(*[faults.Refuse(code)] * refusals, when=from_the_input_type_on)
    await used_up(kiln, 25)
    assert (fired(), panel.keys, panel.state("pv")) == ([], keys, "2.5")
    assert all(state.attributes["unit_of_measurement"] == "°C" for state in pvs)
    assert shown(pvs) <= {"2.5"}


async def test_remembered_refusals_are_dropped(rig, hass_storage):
    kiln, panel = await add_kiln(rig, "modbus_rtu", words={0x7004: 7})
    kiln.powered = False
    await restart(
        rig, hass_storage, panel, lambda record: record["driver"]["profile"].update(input_type=None)
    )
    assert None not in panel.instrument.driver.memory["profile"].values()
    kiln.powered = True
    await panel.shows("pv", "25")


async def test_one_reply_changes_no_profile(rig):
    kiln, panel = await add_kiln(rig, "shinko", words={0x7004: 7})
    kiln.forced_events = {1: True}
    await panel.shows("any_alarm", "on")
    await asyncio.sleep(1)
    fired, pvs = panel.alarm_events(), panel.watch("pv")
    for item, word in ((0x7000, 1), (0x7004, 0)):
        true, kiln.words[item] = kiln.words[item], word
        reply = kiln.answer(_shinko_read(item))
        kiln.words[item] = true
        kiln.inject(
            faults.Replace(reply), when=lambda request, item=item: b"%04X" % item in request
        )
        await used_up(kiln, 2)
    assert (fired(), pvs) == ([], [])


def _shinko_read(item):
    text = b"!  %04X" % item
    return b"\x02" + text + b"%02X\x03" % (-sum(text) & 0xFF)


@pytest.mark.parametrize("kind", KINDS[1:])
@pytest.mark.parametrize("code", [2, 4, 6])
async def test_two_refusals_leave_it_online(rig, kind, code):
    (station,) = await add_stations(rig, kind)
    connected = station.panel.watch("connected")
    station.device.inject(faults.Refuse(code), faults.Refuse(code))
    await used_up(station.device, 2)
    assert (connected, rig.repairs) == ([], set())


@each_protocol
@each_model
@pytest.mark.parametrize("interval", [1, 30])
async def test_scale_change_whose_flag_is_lost_between_polls(rig, protocol, model, interval):
    await rig.start(scan_interval=interval)
    kiln, panel = await add_kiln(rig, protocol, model)
    await asyncio.sleep(1.9 * interval + 2)
    seen = panel.watch("pv")
    kiln.keypad_set(0x7000, 1)
    kiln.pv, kiln.keypad_flag = 250, False
    await panel.shows("pv", "25.0")
    assert shown(seen) == {"25.0"}


@pytest.mark.parametrize(
    ("model", "errors", "sound"), [("pcb1", 0x40, 25), ("pcb1", 0, 1369), ("pcd33a", 0, 25)]
)
async def test_sensor_that_opens_again_and_again(rig, model, errors, sound):
    kiln, panel = await add_kiln(rig, "shinko", model)
    kiln.pv = sound
    await panel.shows("pv", str(sound))
    seen = panel.watch("pv")
    for round_ in range(40):
        kiln.pv, kiln.overscale, kiln.errors_1 = 1420, True, errors
        await asyncio.sleep(0.5)
        kiln.pv, kiln.overscale, kiln.errors_1 = sound, False, 0
        await asyncio.sleep(0.4 + round_ / 500)
    assert shown(seen) == {str(sound)}


@pytest.mark.parametrize("protocol", ["modbus_rtu", "hikari"])
async def test_current_outside_the_manuals_range_is_unknown(rig, protocol):
    monitor = rig.attach(Lig2a(1, protocol))
    monitor.igr, monitor.io = 0xFFFF if protocol == "modbus_rtu" else 1000, 1100
    panel = await rig.add("lig2a", protocol, 1)
    assert [panel.state(key) for key in ("igr", "igr_max", "io")] == ["unknown", "unknown", "1100"]
    fired = panel.alarm_events()
    monitor.contacts = 0xFF
    await panel.shows("leakage_alarm", "unknown")
    assert (fired(), panel.state("fault_alarm")) == ([], "unknown")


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


ODD = [None, 7, "x", [], [[]], {"x": None}, {"0": {"loops": [9], "terminals": 1}}, {"M1": 10**9}]


@pytest.mark.parametrize("kind", ["ae500:rkc", "pcb1:modbus_rtu", "smdf:smdf"])
async def test_odd_memory_stops_nothing(rig, hass_storage, kind):
    (station,) = await add_stations(rig, kind)
    values = count(11)
    odd_values = {"input_type": "x", "product": 5, station.setting_key: "NaN"}
    for odd in (*ODD, odd_values):
        sections = dict.fromkeys(("fitted", "profile", "identity", "cards", "sent"), odd)
        edit = {"driver": sections, "alarms_at": odd}
        await restart(rig, hass_storage, station.panel, lambda record, e=edit: record.update(e))
        await station.follows(next(values))


ITEM = {"kind": "item", "card": 0, "group": 2, "number": 3}


def span(low, high):
    return {"spans": {"card_0_loop_1_pv": {"low": low, "high": high, "unit": None}}}


async def test_odd_options_stop_only_their_own_instrument(rig):
    (neighbour,) = await add_stations(rig, LIG2A)
    rig.attach(Smdf({0: Card(loops={1: Loop(5000)})}))
    odd = [span("1", "1"), span("NaN", "1"), span("0", "1e99")]
    odd += [{"points": [ITEM | change]} for change in ({"group": 999}, {"card": "x"}, {"name": 5})]
    for options in odd:
        panel = await rig.add("smdf", "smdf", 0, options=options, wait=False)
        assert rig.repairs == {"instrument_skipped"}, options
        rig.hass.config_entries.async_remove_subentry(rig.entry, panel.id)
    await neighbour.follows(11)
    panel = await rig.add("smdf", "smdf", 0, options=span("1000000", "1000000." + "0" * 22 + "1"))
    assert float(panel.state("card_0_loop_1_pv")) == 1000000


async def test_fast_ramp_is_shown_word_by_word(rig):
    kiln = rig.attach(Pcb1(1, "shinko"))
    words = count(25, 2)
    kiln.inject(*[lambda reply: setattr(kiln, "pv", next(words)) or reply] * 400)
    panel = await rig.add("pcb1", "shinko", 1)
    seen = panel.watch("pv")
    await asyncio.sleep(10)
    assert len(shown(seen)) == len(seen) >= 9


async def test_run_of_eots_is_no_shared_address(rig):
    (station,) = await add_stations(rig, "ae500:rkc")
    # Garbled replies have the address checked, and the check's polls draw the EOTs.
    station.device.inject(*[faults.Flip(5, 1)] * 2, *[faults.Refuse()] * 14)
    while station.device.pending_faults:
        await asyncio.sleep(0.5)
        assert "shared_address" not in rig.repairs
    await station.follows(11, timeout=15)


@pytest.mark.parametrize(
    ("protocol", "item", "key"),
    [("modbus_ascii", b"900A0001", "loop_break_alarm"), ("shinko", b"900C", "hardware_error")],
)
async def test_poll_that_a_command_overtakes_clears_no_alarm(rig, protocol, item, key):
    kiln, panel = await add_kiln(rig, protocol)
    await asyncio.sleep(5.7)
    fired, stops = panel.alarm_events(), []

    def then_alarm_and_stop(reply):
        kiln.loop_break, kiln.errors_1 = (False, 0x200) if protocol == "shinko" else (True, 0)
        stops.append(asyncio.create_task(panel.press("stop")))
        return reply

    # A block that is refused is read word by word.
    kiln.inject(*[faults.Refuse(2)] * 2, when=lambda request: b"9000000E" in request)
    kiln.inject(then_alarm_and_stop, when=lambda request: item in request)
    await until(lambda: stops and stops[0].done())
    await asyncio.sleep(3)
    assert fired() == [("raised", key)]
