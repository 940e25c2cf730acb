"""Wire time, collisions, silences and the line's own faults."""

import asyncio

import pytest

from benchmarks.lenient_line import LenientLine
from simulator import HOST, Ae500, ForeignModbus, Lig2a, Line, Pcb1
from simulator.faults import Late

from .bench import Master, hikari, pending_timers, rtu, virtual_time

CHARACTER = 10 / 9600
READ = rtu("01 04 0000 0001")
REPLY = rtu("01 04 02 0000")


def monitored(baudrate=9600, framing="8N1"):
    line = Line(baudrate, framing)
    return line, line.attach(Lig2a(1, "modbus_rtu")), Master(line)


@pytest.mark.parametrize(
    ("baudrate", "framing", "wire", "silence"),
    [
        (9600, "8N1", 150 / 9600, 35 / 9600),
        (19200, "8E1", 165 / 19200, 38.5 / 19200),
        (57600, "8N1", 150 / 57600, 0.00175),
    ],
)
@virtual_time
async def test_an_exchange_takes_its_wire_time_and_one_silence(baudrate, framing, wire, silence):
    line, device, master = monitored(baudrate, framing)
    seen = []
    line.on_frame = seen.append
    await master.ask(READ)
    assert master.arrivals == [(pytest.approx(wire + silence), REPLY)]
    assert line.busy_time == pytest.approx(wire)
    assert [record[2:] for record in seen] == [(HOST, READ), (device, REPLY)]
    assert list(line.log) == seen


@virtual_time
async def test_a_long_reply_arrives_in_chunks():
    line = Line()
    line.attach(ForeignModbus(1))
    master = Master(line)
    await master.ask(rtu("01 03 0000 0020"))
    assert [len(data) for _, data in master.arrivals] == [32, 32, 5]
    assert master.arrivals[-1][0] == pytest.approx((8 + 3.5 + 69) * CHARACTER)


@virtual_time
async def test_writes_queue_on_the_wire():
    line, _, master = monitored()
    master.port.write(READ[:3])
    assert await master.ask(READ[3:]) == REPLY
    assert line.log[1].start == pytest.approx(3 * CHARACTER)
    assert line.collisions == 0


@pytest.mark.parametrize(("gap", "reply"), [(0.0019, REPLY), (0.0021, b"")])
@virtual_time
async def test_a_gap_inside_an_rtu_request(gap, reply):
    _, _, master = monitored()
    await master.ask(READ[:3], wait=3 * CHARACTER + gap)
    assert await master.ask(READ[3:]) == reply


@pytest.mark.parametrize(("quiet", "reply", "short"), [(3.5, REPLY, 0), (3.4, b"", 1)])
@virtual_time
async def test_an_rtu_request_needs_silence_before_it(quiet, reply, short):
    line, _, master = monitored()
    await master.ask(READ, wait=(8 + 3.5 + 7 + quiet) * CHARACTER)
    assert await master.ask(READ) == reply
    assert line.short_silences == short


@virtual_time
async def test_the_benchmarks_lenient_line_answers_straight_after_a_neighbours_reply():
    line = LenientLine()
    for address in (1, 2):
        line.attach(Lig2a(address, "modbus_rtu"))
    master = Master(line)
    await master.ask(READ, wait=(8 + 3.5 + 7 + 0.1) * CHARACTER)
    assert await master.ask(rtu("02 04 0000 0001")) == rtu("02 04 02 0000")
    assert line.short_silences == 1


@virtual_time
async def test_requests_run_on_to_other_bytes_are_each_counted():
    line, _, master = monitored()
    assert await master.ask(b"\x04" + READ + READ) == b""
    assert line.short_silences == 2


@virtual_time
async def test_two_devices_at_one_address_collide():
    line, _, master = monitored()
    line.attach(Lig2a(1, "modbus_rtu"))
    assert REPLY not in await master.ask(READ)
    assert line.collisions == 1


@virtual_time
async def test_a_collision_damages_only_the_overlap():
    line, device, master = monitored()
    device.inject(Late(0.1))
    await master.ask(READ, wait=0.1 + (8 + 3.5 + 5) * CHARACTER)
    damaged = await master.ask(READ)
    assert [a == b for a, b in zip(damaged, REPLY, strict=True)] == [True] * 5 + [False] * 2
    assert (line.collisions, device.requests) == (1, 1)


@virtual_time
async def test_devices_resynchronise_after_each_others_traffic():
    line, _, master = monitored()
    for device in (Lig2a(2), Ae500(3), Pcb1(1), Pcb1(1, "modbus_ascii")):
        line.attach(device)
    requests = [READ, hikari(b"02240105"), b"\x0403M1\x05", b"\x02!  9000D6\x03"]
    for request in [*requests, b":0103900000016B\r\n"] * 2:
        await master.ask(request[:-2])
        assert await master.ask(request)
        await master.ask(b"\x04")
    assert [device.requests for device in line.devices] == [2] * 5
    assert line.collisions == line.short_silences == 0


@virtual_time
async def test_echo_and_turnaround_bytes():
    line, _, master = monitored()
    line.echo, line.turnaround = True, (b"\x00", b"\xff")
    assert await master.ask(READ) == READ + b"\x00" + REPLY + b"\xff"


@virtual_time
async def test_jitter_delays_but_keeps_the_order():
    line = Line()
    line.attach(ForeignModbus(1, registers={n: n for n in range(100)}))
    master = Master(line)
    steady = await master.ask(rtu("01 03 0000 0064"))
    line.jitter = 0.2
    assert await master.ask(rtu("01 03 0000 0064")) == steady
    assert 0 < master.arrivals[-1][0] - line.log[-1].end <= 0.2


@virtual_time
async def test_parity_in_bit_7():
    line = Line(framing="7E1")
    line.attach(Lig2a())
    master = Master(line)
    clean = await master.ask(hikari(b"01240105"))
    line.parity_in_bit_7 = True
    seen = await master.ask(hikari(b"01240105"))
    assert bytes(byte & 0x7F for byte in seen) == clean
    assert all(byte.bit_count() % 2 == 0 for byte in seen)


@virtual_time
async def test_babble_drowns_requests_until_it_ends():
    line, device, master = monitored()
    line.babble(1)
    assert len(await master.ask(READ, wait=1.1)) == 960
    assert device.requests == 0
    assert await master.ask(READ) == REPLY


@virtual_time
async def test_a_detached_device_is_silent():
    line, device, master = monitored()
    line.detach(device)
    assert await master.ask(READ) == b""


@virtual_time
async def test_closing_the_last_port_leaves_no_timer():
    line, device, master = monitored()
    line.attach(Ae500())
    device.inject(Late(60))
    await master.ask(READ)
    await master.ask(b"\x0400M1\x05")
    line.jitter = 1
    line.babble(60)
    await asyncio.sleep(0.01)
    master.port.close()
    assert pending_timers() == []


@pytest.mark.parametrize(("baudrate", "framing"), [(0, "8N1"), (9600, "9N1")])
def test_impossible_settings_are_refused(baudrate, framing):
    with pytest.raises(ValueError, match=r"baud rate|framing"):
        Line(baudrate, framing)
