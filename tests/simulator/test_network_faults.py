"""Stalls, a second master, servers in the wrong mode, and a converter's early ACK."""

import asyncio

import pytest

from simulator import Converter, Lig2a, Line, SecondMaster, serve_modbus_tcp, serve_telnet
from simulator.servers.telnet import GREETING

from .bench import Master, hikari, pending_timers, rtu, virtual_time

READ_IGR, IGR = rtu("01 04 0000 0001"), rtu("01 04 02 00FF")
READ_IO, IO = rtu("01 04 0002 0001"), rtu("01 04 02 0007")


def monitored_line():
    line = Line()
    monitor = line.attach(Lig2a(1, "modbus_rtu"))
    monitor.igr, monitor.io = 255, 7
    return line, monitor


@pytest.mark.parametrize("requests", [False, True])
@virtual_time
async def test_a_stall_delivers_in_order(requests):
    line, monitor = monitored_line()
    master = Master(line)
    line.stall(1.3, spacing=0.1, requests=requests)
    assert await master.ask(READ_IGR) == b""
    assert monitor.requests == (not requests)
    assert await master.ask(READ_IO, 2) == IGR + IO
    (first, _), (second, _) = master.arrivals
    assert (first, second - first) == pytest.approx((1.3, 0.1), abs=0.03)
    assert await master.ask(READ_IGR, 0.03) == IGR


@virtual_time
async def test_lag_delays_every_reply():
    line, _ = monitored_line()
    master = Master(line)
    line.lag = 0.7
    assert [await master.ask(request) for request in (READ_IGR, READ_IO, READ_IGR)] == [
        b"",
        IGR,
        IO,
    ]
    master.port.close()
    assert pending_timers() == []


@pytest.mark.parametrize("heard", [False, True])
@virtual_time
async def test_the_host_gets_a_second_masters_replies(heard):
    line, _ = monitored_line()
    master = Master(line)
    line.attach(SecondMaster(READ_IGR, READ_IO, heard=heard)).start()
    expected = READ_IGR + IGR + READ_IO + IO if heard else IGR + IO
    assert await master.ask(b"", 3) == expected
    master.port.close()
    assert pending_timers() == []


@pytest.mark.parametrize("polite", [False, True])
@virtual_time
async def test_a_polite_master_waits_for_silence(polite):
    line, _ = monitored_line()
    master = Master(line)
    line.attach(SecondMaster(READ_IO, heard=True, polite=polite)).start()
    await master.ask(READ_IGR)
    assert line.collisions == (not polite)


@virtual_time
async def test_a_converter_acknowledges_into_the_reply_that_selects_it():
    line = Line()
    converter = line.attach(Converter("1", 1, hears_replies=True))
    line.attach(Lig2a(1))
    await Master(line).ask(hikari(b"01240105"))
    (ack,) = (record for record in line.log if record.sender is converter)
    assert ack.start == pytest.approx(line.log[-1].start + 3 * line.byte_time)
    assert (line.collisions, converter.selected) == (1, True)


async def exchange(server, request, size):
    reader, writer = await asyncio.open_connection("127.0.0.1", server.port)
    try:
        writer.write(request)
        return await reader.readexactly(size) if size else await reader.read()
    finally:
        writer.close()
        await server.close()


@pytest.mark.parametrize(
    ("request_", "patience", "reply"),
    [
        ("1234 0000 0006 01 04 0000 0001", 60, "1234 0000 0005 01 04 02 00FF"),
        ("1234 0000 0006 02 04 0000 0001", 0.2, "1234 0000 0003 02 84 0B"),
        (READ_IGR.hex(), 60, ""),
    ],
)
async def test_a_gateway_speaks_only_modbus_tcp(request_, patience, reply):
    server = await serve_modbus_tcp(monitored_line()[0], patience=patience, hangs_up=True)
    expected = bytes.fromhex(reply)
    assert await exchange(server, bytes.fromhex(request_), len(expected)) == expected


async def test_a_telnet_port_greets_and_doubles_ff():
    server = await serve_telnet(monitored_line()[0])
    expected = GREETING + IGR.replace(b"\xff", b"\xff\xff")
    assert await exchange(server, READ_IGR, len(expected)) == expected
