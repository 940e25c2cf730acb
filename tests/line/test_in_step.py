"""A reply is believed only for the request that it answers, whoever else uses the line."""

import asyncio
import random

import pytest

from custom_components.panel_instruments.errors import NoReplyError
from custom_components.panel_instruments.line import Link, Priority
from custom_components.panel_instruments.protocols import Protocol
from custom_components.panel_instruments.protocols.markers import markers
from simulator import SecondMaster, faults
from tests.protocols.support import ascii_reply, rtu_reply
from tests.simulator.bench import hikari
from tests.support.kiln import add_kiln, writes
from tests.support.rig import fails, until
from tests.support.stations import ADDRESSED, Station, add_stations

PATTERN_READ = bytes.fromhex("01 03 2100 000E")
# For each kind, a request of somebody else's whose reply is as like ours as can be.
FOREIGN_REQUESTS = {
    "lig2a:hikari": hikari(b"02240105"),
    "lig2a:modbus_rtu": rtu_reply(bytes.fromhex("02 04 0000 0006")),
    "ae500:rkc": b"\x0402M1\x05",
    "pcb1:shinko": b'\x02"  9000D5\x03',
    "pcb1:modbus_ascii": ascii_reply(PATTERN_READ),
    "pcb1:modbus_rtu": rtu_reply(PATTERN_READ),
}


def watch_for_false_states(stations):
    """Give a function that lists the states shown from now on that differ from the present ones."""
    keys = [(s, key) for s in stations for key in (s.key, s.setting_key, "any_alarm") if key]
    seen = [(s.panel.state(key), s.panel.watch(key)) for s, key in keys]
    return lambda: [
        (state.entity_id, state.state)
        for true, states in seen
        for state in states
        if state.state not in (true, "unknown", "unavailable")
    ]


@pytest.mark.parametrize("echo", [False, True])
async def test_replies_that_are_held_back(rig, echo):
    stations = await add_stations(rig, "ae500:rkc", 2)
    rig.line.echo = echo
    await asyncio.sleep(10)
    false_states, chance = watch_for_false_states(stations), random.Random(0)
    for seconds in (1.3, 1.3, 1.3, *(chance.uniform(1, 5) for _ in range(9))):
        rig.line.stall(
            seconds, spacing=chance.choice((0, 0.03, 0.3)), requests=chance.random() < 0.3
        )
        await asyncio.sleep(seconds + chance.uniform(4, 8))
    assert false_states() == []
    for station in stations:
        await station.follows(station.value + 1)
    assert rig.repairs == set()


@pytest.mark.parametrize("protocol", ["shinko", "modbus_ascii", "modbus_rtu"])
async def test_late_acknowledgement_confirms_no_later_command(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol)
    await panel.press("run")
    link = line_link(panel)
    # Nothing is polled, so that the second command follows the first directly.
    advance = panel.instrument.driver.words.write_request(0x8003, [1])
    await panel.instrument.stop()
    await asyncio.sleep(11)
    rig.line.stall(2.6)
    with pytest.raises(NoReplyError):
        await link.ask(advance, tries=1)
    kiln.inject(faults.LoseRequest(), when=writes(0x8003))
    with pytest.raises(NoReplyError):
        await link.ask(advance, tries=1)
    assert kiln.advances == 1


def line_link(panel, priority=Priority.WRITE):
    line = panel.rig.entry.runtime_data.line
    return Link(line, panel.instrument.config.station, priority)


async def test_stop_goes_out_while_replies_are_held_back(rig):
    kiln, panel = await add_kiln(rig, "modbus_rtu")
    await panel.press("run")
    rig.line.stall(30)
    await until(lambda: panel.instrument.counters.timeouts)
    stop = panel.instrument.driver.words.write_request(0x8001, [0])
    with pytest.raises(NoReplyError):
        await line_link(panel, Priority.URGENT).ask(stop)
    assert not kiln.program.running


async def test_late_acknowledgement_of_another_write_confirms_no_stop(rig):
    kiln, panel = await add_kiln(rig, "shinko")
    await panel.press("run")
    words = panel.instrument.driver.words
    await panel.instrument.stop()
    await asyncio.sleep(11)
    rig.line.stall(2.6)
    with pytest.raises(NoReplyError):
        await line_link(panel).ask(words.write_request(0x8003, [1]), tries=1)
    kiln.inject(faults.LoseRequest(), when=writes(0x8001))
    await line_link(panel, Priority.URGENT).ask(words.write_request(0x8001, [0]))
    assert not kiln.program.running


async def test_refusal_of_a_repeat_says_nothing_of_the_first_try(rig):
    kiln, panel = await add_kiln(rig, "modbus_rtu")
    await panel.press("run")
    kiln.inject(faults.LoseReply(), faults.Refuse(4), when=writes(0x8001))
    with fails("outcome_unknown"):
        await panel.press("stop")
    assert not kiln.program.running


async def test_echo_of_a_command_is_no_second_master(rig):
    rig.use("7E1")
    rig.line.echo = True
    station = await Station("lig2a:hikari").add(rig)
    for _ in range(3):
        await station.panel.press("reset")
        await rig.broadcast("reset")
    await station.follows(11)
    assert rig.repairs == set()


async def test_reload_during_a_stall(rig):
    stations = await add_stations(rig, "ae500:rkc", 2)
    false_states = watch_for_false_states(stations)
    for tenths in (13, 17, 21):
        await asyncio.sleep(8)
        rig.line.stall(tenths / 10, spacing=0.05)
        await asyncio.sleep(1)
        await rig.reload()
    await asyncio.sleep(8)
    assert false_states() == []


@pytest.mark.parametrize("kind", ["lig2a:hikari", "pcb1:shinko", "pcb1:modbus_ascii"])
async def test_a_time_out_costs_one_marker_and_a_healthy_line_none(rig, kind):
    (station,) = await add_stations(rig, kind)
    address, protocol = station.address, Protocol(station.protocol)
    first = markers(protocol, address)[0].frame
    await asyncio.sleep(10)
    sent = rig.sent()
    await asyncio.sleep(3)
    assert not any(record.data == first for record in sent)
    station.device.inject(faults.LoseReply())
    await asyncio.sleep(6)
    assert sum(record.data == first for record in sent) == 1


@pytest.mark.parametrize(
    ("kind", "heard"),
    [*((kind, False) for kind in ADDRESSED), ("lig2a:hikari", True), ("pcb1:modbus_rtu", True)],
)
async def test_second_master(rig, kind, heard):
    stations = await add_stations(rig, kind, 2)
    if stations[0].model == "pcb1":
        await stations[0].panel.set(stations[0].setting_key, 500)
    await asyncio.sleep(5)
    for station in stations:
        # It leaves a gap for the other request to go first.
        station.device.reply_delay = 0.03 * ("modbus" in kind)
    false_states = watch_for_false_states(stations)
    other = rig.attach(SecondMaster(FOREIGN_REQUESTS[kind], period=0.987, heard=heard, polite=True))
    other.start()
    await asyncio.sleep(30)
    assert false_states() == []
    assert rig.repairs == {"second_master"}
    stations[0].alarm(True)
    await stations[0].follows(11)
    await stations[0].panel.shows("any_alarm", "on")


async def test_second_masters_repair_clears(rig):
    await rig.start(scan_interval=30)
    await Station("pcb1:modbus_rtu").add(rig)
    other = rig.attach(SecondMaster(rtu_reply(PATTERN_READ), polite=True))
    other.start()
    await until(lambda: rig.repairs == {"second_master"}, 100)
    other.stop()
    await asyncio.sleep(300)
    rig.entry.runtime_data.health.review()
    assert rig.repairs == set()


@pytest.mark.parametrize(("is_known", "in_a_row"), [(False, 1), (True, 3)])
async def test_foreign_replies_take_the_place_of_ours(rig, is_known, in_a_row):
    kiln, panel = await add_kiln(rig, "modbus_rtu")
    await asyncio.sleep(5.5)
    if is_known:
        rig.attach(SecondMaster(rtu_reply(PATTERN_READ))).send()
        await asyncio.sleep(3)
    seen = [panel.watch(key) for key in ("pv", "any_alarm")]
    foreign = faults.Replace(kiln.answer(rtu_reply(PATTERN_READ)))
    kiln.inject(*[foreign] * in_a_row, when=lambda request: request[2:4] == b"\x90\x00")
    await asyncio.sleep(5)
    assert (kiln.pending_faults, seen) == ([], [[], []])


@pytest.mark.parametrize("around", [(b"\xfe", b""), (b"\xf8\xfe", b"\xfc"), (b"\x9b", b"")])
async def test_junk_around_a_reply_of_one_character(rig, around):
    rig.line.turnaround = around
    station = await Station("ae500:rkc").add(rig)
    await station.panel.set(station.setting_key, 5)
    await station.follows(11)
    assert station.counters.failures == 0


@pytest.mark.parametrize(
    ("kind", "ignores"), [("lig2a:hikari", "one frame"), ("lig2a:modbus_rtu", "every frame")]
)
async def test_instrument_that_is_deaf_after_a_poll_of_its_dead_neighbour(rig, kind, ignores):
    dead, live = await add_stations(rig, kind, 2)
    hear, deaf_until = live.device.hear, 0

    def note_poll(record):
        nonlocal deaf_until
        if dead.device.is_addressed(record.data):
            deaf_until = record.end + 0.5

    def hear_unless_deaf(chunk):
        nonlocal deaf_until
        if chunk.start > deaf_until or not live.device.is_addressed(chunk.data):
            hear(chunk)
        elif ignores == "one frame":
            deaf_until = 0

    rig.line.on_frame, live.device.hear = note_poll, hear_unless_deaf
    dead.device.powered = False
    connected = live.panel.watch("connected")
    await asyncio.sleep(90)
    assert live.counters.timeouts > 0
    assert connected == []


@pytest.mark.parametrize("baudrate", [19200, 38400])
async def test_monitors_get_more_than_2_ms_of_silence(rig, baudrate):
    rig.use("8N1", baudrate)
    stations = [await Station("lig2a:modbus_rtu", n).add(rig, wait=False) for n in range(1, 6)]
    await asyncio.sleep(5)
    assert [station.panel.state("connected") for station in stations] == ["on"] * 5
    assert sum(station.counters.failures for station in stations) == 0


@pytest.mark.parametrize("code", ["05", "06"])
async def test_busy_monitor_gets_three_tries(rig, code):
    (station,) = await add_stations(rig, "lig2a:modbus_rtu")
    connected = station.panel.watch("connected")
    station.device.inject(*[faults.Replace(rtu_reply(bytes.fromhex(f"0184{code}")))] * 2)
    await station.follows(11)
    assert (connected, station.device.pending_faults) == ([], [])


@pytest.mark.parametrize(("code", "error"), [("06", "busy"), ("05", "unknown_refusal")])
async def test_only_a_write_that_was_dropped_is_sent_again(rig, code, error):
    (station,) = await add_stations(rig, "lig2a:modbus_rtu")
    refusal = faults.Replace(rtu_reply(bytes.fromhex(f"0186{code}")))
    station.device.inject(*[refusal] * 3, when=lambda request: request[1] == 6)
    with fails(error):
        await station.panel.press("reset")
    assert len(station.device.pending_faults) == (0 if error == "busy" else 2)


@pytest.mark.parametrize(("held_for", "loses_requests"), [(0.015, False), (0.1, True)])
async def test_rtu_request_stays_apart_from_an_eot_that_is_held_up(rig, held_for, loses_requests):
    stations = [await Station(kind).add(rig) for kind in ("ae500:rkc", "pcb1:modbus_rtu")]
    host, write = rig.server.host, rig.server.host.write

    def write_unevenly(data):
        if data == b"\x04":
            rig.line.stall(held_for, requests=True)
        write(data)

    host.write = write_unevenly
    connected = stations[1].panel.watch("connected")
    for value in range(11, 31):
        for station in stations:
            station.measure(value)
            station.panel.instrument.refresh()
        await asyncio.sleep(0.5)
    await stations[1].follows(31)
    assert (connected, stations[1].counters.failures > 0) == ([], loses_requests)
