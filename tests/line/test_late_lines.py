"""On a line that can't keep its interval, what takes turns holds up no alarm and no write."""

import asyncio
from collections import defaultdict
from itertools import pairwise
from statistics import median, quantiles

import pytest

from simulator import HOST, Ae500, AnalogTerminal, Item, Smdf, faults, full_bus
from tests.support.rig import fails, until
from tests.support.stations import Station

FULL_LINE = 31
CHARACTER = 10 / 9600
# How the request begins that reads an instrument's alarms, after its address.
ALARM_READS = {"ae500:rkc": b"M1", "pcb1:modbus_ascii": b"039000"}
# The setting that is read last.
LAST_KEYS = {"ae500:rkc": "key_lock", "pcb1:modbus_ascii": "program_curve"}
# The seconds on the wire of a write with its safety reads, and of the longest poll before it.
WRITE_TIMES = {"ae500:rkc": 0.113, "pcb1:modbus_ascii": 0.373}
ITEM = {"kind": "item", "card": 7, "group": 2, "number": 3, "decimals": 0}

pytestmark = [pytest.mark.timeout(600), pytest.mark.usefixtures("no_frame_log")]


async def add_line(rig, kinds):
    stations = [Station(kind, address) for address, kind in enumerate(kinds, 1)]
    for station in stations:
        if station.model == "ae500":
            station.device = Ae500(station.address, decimals=0)
        await station.add(rig, wait=False)
    await until(lambda: all(station.panel.instrument.sweeps > 1 for station in stations), 120)
    return stations


async def all_show(stations, key):
    async with asyncio.timeout(900):
        for station in stations:
            await until(lambda panel=station.panel: panel.state(key) != "unavailable", 900)


def gaps_between_alarm_reads(sent, kind):
    """An alarm can wait for as long as one of these."""
    times = defaultdict(list)
    for record in sent:
        request = record.data.lstrip(b"\x04:")
        if request[2:].startswith(ALARM_READS[kind]):
            times[request[:2]].append(record.start)
    return sorted(later - earlier for own in times.values() for earlier, later in pairwise(own))


@pytest.mark.parametrize("kind", ALARM_READS)
async def test_settings_stretch_no_sweep(rig, kind):
    stations = await add_line(rig, [kind] * FULL_LINE)
    # The first sweeps confirm each PV.
    await asyncio.sleep(30)
    sent = rig.sent()
    await all_show(stations, LAST_KEYS[kind])
    await asyncio.sleep(60)
    at_first = gaps_between_alarm_reads(sent, kind)
    await asyncio.sleep(30)
    sent = rig.sent()
    await asyncio.sleep(120)
    later = gaps_between_alarm_reads(sent, kind)
    # The alarms alone: a chain of seven blocks, or the block of live words.
    bare = FULL_LINE * {"ae500:rkc": 0.174, "pcb1:modbus_ascii": 0.0895}[kind]
    assert bare <= median(later) <= 1.07 * bare
    # Routine checks of the model lengthen the odd sweep too, and two can fall into one.
    assert later[-1] <= 1.2 * bare
    assert quantiles(at_first, n=100)[-1] <= 1.15 * bare
    assert at_first[-1] <= 1.2 * bare


@pytest.mark.parametrize("kind", WRITE_TIMES)
async def test_writes_while_settings_are_first_read(rig, kind):
    stations = await add_line(rig, [kind] * FULL_LINE)
    await all_show(stations, stations[0].setting_key)
    now, times = rig.hass.loop.time, []
    for value in range(100, 160):
        station = stations[value * 7 % FULL_LINE]
        await asyncio.sleep(0.6)
        began = now()
        await station.panel.set(station.setting_key, value)
        times.append(now() - began)
        assert station.setting == value
    assert max(times) <= 1.2 * WRITE_TIMES[kind]


async def test_every_indicator_gets_its_turn_although_some_that_waited_are_gone(rig):
    stations = await add_line(rig, ["ae500:rkc"] * FULL_LINE)
    await all_show(stations, "key_lock")
    await asyncio.sleep(20)
    for station in stations[25:]:
        rig.hass.config_entries.async_remove_subentry(rig.entry, station.panel.id)
    sent = rig.sent()
    await asyncio.sleep(120)
    polls = [record.data.lstrip(b"\x04") for record in sent if record.data.endswith(b"\x05")]
    assert {int(poll[:2]) for poll in polls if poll[2:4] != b"M1"} == set(range(1, 26))


async def test_controller_is_read_again_among_indicators_that_use_up_the_allowance(rig):
    *indicators, kiln = await add_line(rig, [*["ae500:rkc"] * 10, "pcb1:modbus_ascii"])
    await all_show(indicators, "key_lock")
    await all_show([kiln], "program_curve")
    curves = kiln.panel.watch("program_curve")
    # As by another master, so that no flag tells of it. This is the last word of a long block.
    kiln.device.words[0x211C] = 77
    await until(lambda: curves, 90)


async def add_full_bus(rig):
    gateway = rig.attach(Smdf(full_bus()))
    gateway.cards[7].items[2, 3] = Item("SP", "0", limits=(0, 999))
    options = {"points": [ITEM | {"minimum": "0", "maximum": "999"}]}
    panel = await rig.add("smdf", "smdf", 0, options=options)
    await asyncio.sleep(10)
    return gateway, panel


async def test_terminals_maps_and_items_stretch_no_sweep(rig):
    gateway, panel = await add_full_bus(rig)
    sent = rig.sent()
    gateway.cards[7].items[2, 3].text = "12"
    for card in gateway.cards.values():
        card.terminals[11].values[0] = 1
    await asyncio.sleep(60)
    assert panel.state("card_7_group_2_item_3") == "12.0"
    assert {panel.state(f"card_{n}_terminal_11_ao_1") for n in gateway.cards} == {"0.01"}
    for card in gateway.cards:
        # The first loop's flags come by themselves, or with all of the card's data.
        reads = (b"PD00%02X02" % card, b"CD00%02X" % card)
        times = [r.start for r in sent if (r.data[1:7] + r.data[9:11]).startswith(reads)]
        assert max(b - a for a, b in pairwise(times)) <= 1.15 * 32 * 44 * CHARACTER


@pytest.mark.parametrize("moment", [b"CD", b"CI"])
async def test_card_reprogrammed_in_its_turn_shows_no_other_points_value(rig, moment):
    gateway, panel = await add_full_bus(rig)
    card = gateway.cards[9]
    card.terminals.pop(11)
    await until(lambda: "card_9_terminal_11_ao_1" not in panel.keys, 90)
    seen = [panel.watch(f"card_9_terminal_{group}_ao_1") for group in (13, 15)]

    def reprogram(record):
        # Just before that request is answered. The data keeps its length, but moves up a place.
        is_now = record.sender is HOST and record.data[1:7] == moment + b"0009"
        if is_now and card.terminals.pop(26, None):
            card.terminals = {11: AnalogTerminal([1234, 0]), **card.terminals}

    rig.line.on_frame = reprogram
    await panel.shows("card_9_terminal_11_ao_1", "12.34", timeout=90)
    assert {state.state for states in seen for state in states} <= {"unavailable", "46.31", "46.51"}


async def test_alarm_in_a_cards_data_is_shown_at_once(rig):
    gateway, panel = await add_full_bus(rig)
    loop = gateway.cards[9].loops[2]

    def raise_alarm(record):
        if record.sender is HOST and record.data[1:7] == b"CD0009":
            loop.status = 0x10

    rig.line.on_frame = raise_alarm
    await until(lambda: loop.status == 0x10)
    await panel.shows("card_9_loop_2_pv_high_alarm", "on", timeout=0.4)


async def test_no_loop_is_left_out_when_every_turn_fits_into_a_sweep(rig):
    gateway, panel = await add_full_bus(rig)
    for number in range(1, 16):
        gateway.cards[number].active = False
    await panel.shows("card_15_offline", "on")
    for pv in range(1, 6):
        gateway.cards[0].loops[1].pv = pv
        await panel.shows("card_0_loop_1_pv", f"0.0{pv}", timeout=2.5)


@pytest.mark.parametrize("kind", ALARM_READS)
async def test_setting_is_read_at_once_after_a_write_of_unknown_outcome(rig, kind):
    stations = await add_line(rig, [kind] * FULL_LINE)
    await all_show(stations, LAST_KEYS[kind])
    station = stations[20]
    # The write arrives, and every try at reading it back is lost.
    station.device.inject(
        *[faults.LoseReply()] * 3,
        when=lambda request: (
            station.setting == 123 and (b"A1\x05" in request or b"032100" in request)
        ),
    )
    with fails("outcome_unknown"):
        await station.panel.set(station.setting_key, 123)
    await station.panel.shows(station.setting_key, "123.0", timeout=15)


async def test_late_ascii_controller_shows_all_live_words_of_one_moment(rig):
    stations = await add_line(rig, ["pcb1:modbus_ascii"] * 15)
    await asyncio.sleep(10)
    kiln, panel = stations[5].device, stations[5].panel
    kiln.heater_current_2 = 45
    await panel.shows("heater_current_2", "4.5", timeout=7)
    for is_on in (True, False) * 2:
        kiln.loop_break = is_on
        await panel.shows("loop_break_alarm", "on" if is_on else "off", timeout=2.2)
    # A new state is never shown with the old step.
    kiln.keypad_set(0x2101, 100)
    for _ in range(3):
        await asyncio.sleep(3)
        kiln.run()
        await panel.shows("program_state", "running", timeout=2.5)
        assert panel.state("step") == "1"
        kiln.stop()
        await panel.shows("program_state", "standby", timeout=2.5)
        assert panel.state("step") == "0"
