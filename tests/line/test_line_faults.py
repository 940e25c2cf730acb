"""What goes wrong between the port and the instruments."""

import asyncio
from itertools import pairwise
import logging

import pytest

from custom_components.panel_instruments.line.port import BUFFER_LIMIT
from simulator import faults, serve_rfc2217
from tests.support.kiln import add_kiln, writes
from tests.support.rig import fails, until
from tests.support.stations import ADDRESSED, KINDS, WRITABLE, Station, add_stations, framing_for

SETTINGS = ("step_setpoint", "pattern", "alarm_setpoint_1")
each_kind = pytest.mark.parametrize("kind", KINDS)


def states(seen):
    return [state.state for state in seen]


async def used_up(device):
    await until(lambda: not device.pending_faults, 3600)
    await asyncio.sleep(5)


@each_kind
@pytest.mark.parametrize("from_the_start", [True, False])
async def test_echo_is_found_and_stripped(rig, kind, from_the_start):
    station = Station(kind)
    rig.use(framing_for(kind))
    rig.line.echo = from_the_start
    await station.add(rig)
    rig.line.echo = True
    await station.follows(11)
    if station.setting_key:
        await station.panel.set(station.setting_key, 5)
        assert station.setting == 5
    await asyncio.sleep(60)
    assert station.counters.failures == rig.line.collisions == 0


@pytest.mark.parametrize("protocol", ["modbus_rtu", "modbus_ascii"])
async def test_echo_of_function_6_is_not_its_reply(rig, protocol):
    rig.line.echo = True
    kiln, panel = await add_kiln(rig, protocol)
    with fails("not_now"):
        await panel.press("advance")
    kiln.inject(faults.LoseRequest(), when=writes(0x8003))
    with fails("outcome_unknown"):
        await panel.press("advance")


@each_kind
@pytest.mark.parametrize("around", [(b"\x00", b"\x00"), (b"\xff", b"\xff"), (b"\x00\xff", b"")])
async def test_turnaround_bytes(rig, kind, around):
    (station,) = await add_stations(rig, kind)
    rig.line.turnaround = around
    await station.follows(11)
    if station.setting_key:
        await station.panel.set(station.setting_key, 5)
    await asyncio.sleep(45)
    assert station.counters.failures == 0


async def test_turnaround_bytes_after_a_crc_that_ends_in_zero(rig):
    (station,) = await add_stations(rig, "lig2a:modbus_rtu")
    request = rig.line.log[0].data
    while station.device.answer(request)[-1] != 0:
        # Both stay within the manual's ranges.
        station.device.igr += station.device.io == 999
        station.device.io = (station.device.io + 1) % 1000
    for around in ((b"", b""), (b"\x00", b"\x00")):
        rig.line.turnaround = around
        await asyncio.sleep(3)
    assert station.panel.state("io") == str(station.device.io)
    assert station.counters.failures == 0


@each_kind
async def test_reply_in_pieces(rig, kind):
    (station,) = await add_stations(rig, kind)
    station.device.inject(*[faults.Pieces([cut]) for cut in range(1, 70)])
    station.device.inject(*[faults.Pieces(range(1, 70))] * 10)
    await used_up(station.device)
    assert station.counters.failures == 0


@each_kind
async def test_damaged_reply_is_rejected_and_retried(rig, kind):
    (station,) = await add_stations(rig, kind)
    await asyncio.sleep(10)
    # The picture's access token changes by itself.
    changes = [station.panel.watch(key) for key in station.panel.keys - {"program_curve"}]
    for index in range(36):
        for fault in (
            faults.Flip(index, 0x01),
            faults.Flip(index, 0x80),
            faults.DropByte(index),
            faults.AddByte(index % 11, 0x00),
            faults.AddByte(index % 11, 0x31),
        ):
            station.device.inject(fault, lambda reply: reply)
    await used_up(station.device)
    # A setting is given up on after three failed reads, but nothing takes another value.
    changed = {state.entity_id for seen in changes for state in seen}
    assert changed <= {station.panel.entity_id(key) for key in SETTINGS}
    assert all(len(set(states(seen)) - {"unknown", "unavailable"}) <= 1 for seen in changes)
    assert station.counters.failures > 100


@pytest.mark.parametrize("kind", ADDRESSED)
async def test_late_reply_is_never_another_answer(rig, kind):
    first, second = await add_stations(rig, kind, 2)
    await asyncio.sleep(10)
    watched = [(s, key) for s in (first, second) for key in (s.key, s.setting_key) if key]
    seen = [(station.panel.state(key), station.panel.watch(key)) for station, key in watched]
    station = first.panel.instrument.config.station
    limit = station.reply_delay + 0.15 + station.lateness
    for step in range(1, 41):
        # The good replies in between move the late one through every kind of request.
        first.device.inject(faults.Late(limit * step / 41), *[lambda reply: reply] * (step % 7 + 3))
    await used_up(first.device)
    assert first.counters.failures > 10
    for true_state, later in seen:
        assert set(states(later)) <= {true_state, "unknown", "unavailable"}


@each_kind
async def test_endless_junk(rig, kind):
    (station,) = await add_stations(rig, kind)
    seen = station.panel.watch(station.key)
    station.device.inject(faults.Truncate(-1))
    await until(lambda: not station.device.pending_faults)
    rig.line.babble(120)
    await station.panel.shows("connected", "off", timeout=15)
    await asyncio.sleep(60)
    assert len(rig.entry.runtime_data.line.wire._port.received) <= BUFFER_LIMIT
    assert rig.repairs == {"only_garbage"}
    await station.follows(11, timeout=90)
    assert states(seen) == ["unavailable", station.text(11)]
    assert rig.repairs == set()


@pytest.mark.parametrize("kind", ADDRESSED)
@pytest.mark.parametrize("pause", [0, 30])
async def test_pause_cures_a_device_that_is_slow_to_listen(rig, kind, pause):
    rig.use(framing_for(kind))
    await rig.start(pause_ms=pause)
    stations = [Station(kind, n) for n in (1, 2)]
    for station in stations:
        station.device.deaf_after_other = 0.025
        await station.add(rig, wait=False)
    await asyncio.sleep(30)
    assert any(station.counters.failures for station in stations) == (pause == 0)


@pytest.mark.parametrize("baudrate", [9600, 19200, 38400])
async def test_rtu_gets_its_silence_on_a_shared_line(rig, baudrate):
    rig.use("8N1", baudrate)
    kinds = ["lig2a:modbus_rtu", "pcb1:shinko", "pcb1:modbus_rtu", "pcb1:modbus_ascii", "ae500:rkc"]
    stations = [await Station(kind, n).add(rig) for n, kind in enumerate(kinds, 1)]
    await asyncio.sleep(60)
    assert rig.line.short_silences == rig.line.collisions == 0
    assert not any(station.counters.failures for station in stations)


@pytest.mark.parametrize("kind", ["lig2a:hikari", "ae500:rkc", "pcb1:shinko", "pcb1:modbus_ascii"])
async def test_seven_bits_through_an_eight_bit_server(rig, kind):
    rig.use("7E1")
    rig.line.parity_in_bit_7 = True
    station = await Station(kind).add(rig, wait=False)
    await station.panel.shows("connected", "off")
    assert rig.repairs == {"wrong_framing"}
    rig.attach(Station(kind, 2).device)
    dialog = await rig.instrument_dialog("manual")
    await dialog.submit(model=station.model, protocol=station.protocol, address="2")
    assert dialog.error == "wrong_framing"
    rig.line.parity_in_bit_7 = False
    await station.follows(11)
    assert rig.repairs == set()


async def test_framing_is_sent_to_an_rfc2217_server(rig):
    rig.use("7O1", 19200)
    await rig.serve(serve_rfc2217)
    station = await Station("lig2a:hikari").add(rig)
    assert station.panel.state("igr") == "10"
    assert rig.server.uart == rig.line.uart


@pytest.mark.parametrize("kind", ADDRESSED)
async def test_one_silent_instrument(rig, kind, caplog):
    dead, alive = await add_stations(rig, kind, 2)
    await asyncio.sleep(10)
    others = alive.panel.watch("connected")
    dead.device.powered = False
    await dead.panel.shows("connected", "off", timeout=12)
    assert dead.panel.state(dead.key) == dead.panel.state("any_alarm") == "unavailable"
    # One more may have gone to a setting before the sweep's own three.
    assert dead.counters.failures in (3, 4)
    sweeps = alive.panel.instrument.sweeps
    await asyncio.sleep(300)
    assert alive.panel.instrument.sweeps - sweeps >= 285
    dead.device.powered = True
    assert await dead.follows(11) < 30
    assert others == []
    assert rig.server.connections == 1


@each_kind
async def test_two_lost_replies_change_nothing(rig, kind):
    (station,) = await add_stations(rig, kind)
    connected = station.panel.watch("connected")
    station.device.inject(faults.LoseReply(), faults.LoseReply())
    await used_up(station.device)
    assert connected == []


async def test_three_dead_of_31(rig):
    rig.use("8E1")
    stations = [await Station("lig2a:modbus_rtu", n).add(rig, wait=False) for n in range(1, 32)]
    await asyncio.sleep(20)
    sent = rig.sent()
    await asyncio.sleep(5)
    for station in stations[4:7]:
        station.device.powered = False
    await asyncio.sleep(90)
    periods = [b - a for a, b in pairwise(r.start for r in sent if r.data[0] == 20)]
    wire_limit = 31 * (8 + 17 + 7) * 11 / 9600
    assert periods[0] == pytest.approx(wire_limit, rel=0.001)
    assert sorted(periods)[len(periods) // 2] < 1.1 * wire_limit
    assert max(periods) < 2 * wire_limit


@pytest.mark.parametrize("kind", KINDS)
async def test_slow_instruments_and_jitter_need_no_tuning(rig, kind):
    rig.use(framing_for(kind))
    rig.line.jitter = 0.1
    station = Station(kind)
    station.device.reply_delay = {"pcb1": 1.0, "ae500": 0.2417}.get(station.model, 0)
    await station.add(rig)
    await station.follows(11)
    if station.setting_key:
        await station.panel.set(station.setting_key, 5)
    await asyncio.sleep(60)
    assert station.counters.failures == 0


@each_kind
@pytest.mark.parametrize("cause", ["instrument", "server"])
async def test_an_hours_outage_logs_two_lines(rig, kind, cause, caplog):
    (station,) = await add_stations(rig, kind)
    caplog.clear()
    port = rig.server.port
    if cause == "server":
        await rig.server.close()
    else:
        station.device.powered = False
    await asyncio.sleep(3600 if "hikari" in kind else 120)
    assert station.panel.state("connected") == "off"
    assert rig.repairs == ({"port_gone"} if cause == "server" else set())
    if cause == "server":
        await rig.serve(port=port)
    station.device.powered = True
    await station.follows(11, timeout=30)
    levels = [r.levelno for r in caplog.records if "panel_instruments" in r.name]
    assert [level for level in levels if level > logging.DEBUG] == [logging.WARNING, logging.INFO]
    assert rig.repairs == set()


@pytest.mark.parametrize("kind", WRITABLE)
async def test_writes_at_once_and_during_polls_never_flicker(rig, kind):
    (station,) = await add_stations(rig, kind)
    seen = station.panel.watch(station.setting_key)
    for value in range(1, 120, 2):
        await asyncio.sleep(0.83 + value / 300)
        await asyncio.gather(*(station.panel.set(station.setting_key, value + n) for n in (0, 1)))
        assert station.setting == value + 1
    await asyncio.sleep(60)
    assert [float(state.state) for state in seen] == list(range(1, 121))
    assert station.device.memory_writes == 120


@pytest.mark.parametrize("kind", WRITABLE)
async def test_rewriting_a_setting_all_day(rig, kind):
    (station,) = await add_stations(rig, kind)
    for _ in range(50):
        await station.panel.set(station.setting_key, 7)
    assert len(station.device.writes) == 1


async def test_memory_wear_repair(rig, monkeypatch):
    monkeypatch.setattr("custom_components.panel_instruments.runtime.health._DAY", 600)
    (station,) = await add_stations(rig, "ae500:rkc")
    for value in range(1000):
        await station.panel.set(station.setting_key, 1 + value % 2)
    await asyncio.sleep(60)
    assert rig.repairs == set()
    await station.panel.set(station.setting_key, 3)
    await asyncio.sleep(60)
    assert rig.repairs == {"memory_wear"}
    await asyncio.sleep(600)
    assert rig.repairs == set()


async def test_flood_of_writes_does_not_hide_an_alarm(rig):
    stations = [await Station("ae500:rkc", n).add(rig) for n in (1, 2, 3)]

    async def flood(station):
        for value in range(10_000):
            await station.panel.set(station.setting_key, value % 2)

    floods = [asyncio.create_task(flood(station)) for station in stations[:2]]
    await asyncio.sleep(5)
    stations[2].alarm(True)
    await stations[2].panel.shows("any_alarm", "on", timeout=5)
    for task in floods:
        task.cancel()
    await asyncio.sleep(1)


async def test_damaged_eot_is_polled_again_without_a_time_out(rig):
    (station,) = await add_stations(rig, "ae500:rkc")
    station.device.inject(faults.Flip(0, 0x80), when=lambda request: b"S1" in request)
    await rig.reload()
    await used_up(station.device)
    counters = station.panel.instrument.counters
    assert (counters.garbled, counters.timeouts, station.panel.state("pv")) == (1, 0, "10")
