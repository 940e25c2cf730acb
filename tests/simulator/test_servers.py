"""The servers, through the clients that people use."""

import asyncio
from contextlib import asynccontextmanager
import os
from pathlib import Path
from types import SimpleNamespace

from pymodbus import FramerType
from pymodbus.client import AsyncModbusTcpClient
import pytest
import serialx

from simulator import Lig2a, Line, Pcb1, serve_port, serve_pty, serve_rfc2217, serve_tcp

from .bench import hikari, rtu

pytestmark = pytest.mark.usefixtures("socket_enabled")

READ = hikari(b"01250101")
REPLY = b"\x0201A500\x033A\r"
PATIENCE = 20


@pytest.fixture
def line():
    line = Line(9600, "7E1")
    line.attach(Lig2a())
    return line


@asynccontextmanager
async def closing(opening):
    server = await opening
    try:
        async with asyncio.timeout(PATIENCE):
            yield server
    finally:
        await server.close()


@asynccontextmanager
async def socket_to(server):
    reader, writer = await asyncio.open_connection("127.0.0.1", server.port)
    try:
        yield SimpleNamespace(read=reader.read, readuntil=reader.readuntil, write=writer.write)
    finally:
        writer.close()
        await writer.wait_closed()


async def ask(client):
    client.write(READ)
    return await client.readuntil(b"\r")


def serial_port(url, baudrate=9600, byte_size=7, parity=serialx.Parity.EVEN):
    return serialx.async_serial_for_url(url, baudrate=baudrate, byte_size=byte_size, parity=parity)


async def exchange(port, request=READ, length=None):
    await port.write(request)
    return await port.readexactly(length or len(REPLY))


async def until(condition):
    while not condition():  # noqa: ASYNC110
        await asyncio.sleep(0.005)


@pytest.mark.parametrize("serve", [serve_tcp, serve_rfc2217, serve_pty])
async def test_serialx_can_open_and_reopen(line, serve):
    async with closing(serve(line)) as server:
        for _ in range(2):
            async with serial_port(server.url):
                pass
            async with serial_port(server.url) as port:
                assert await exchange(port) == REPLY


@pytest.mark.parametrize(
    ("protocol", "framer"), [("modbus_rtu", FramerType.RTU), ("modbus_ascii", FramerType.ASCII)]
)
async def test_pymodbus_reads_and_writes(protocol, framer):
    line = Line(38400)
    line.attach(Pcb1(7, protocol)).pv = -123
    line.attach(Lig2a(2, "modbus_rtu")).igr = 12

    async def after_silence(call, *args, **kwargs):
        await asyncio.sleep(0.005)
        return await call(*args, **kwargs)

    async with (
        closing(serve_tcp(line)) as server,
        AsyncModbusTcpClient("127.0.0.1", port=server.port, framer=framer, timeout=10) as client,
    ):
        read = client.read_holding_registers
        assert (await read(0x9000, device_id=7)).registers == [0xFF85]
        await after_silence(client.write_registers, 0x2100, [500, 30], device_id=7)
        assert (await after_silence(read, 0x2100, count=3, device_id=7)).registers == [500, 30, 1]
        assert (await after_silence(read, 0x2000, device_id=7)).exception_code == 2
        identity = await after_silence(client.read_device_information, device_id=7)
        assert identity.information[1] == b"PCB1R00-11"
        if protocol == "modbus_rtu":
            currents = await after_silence(client.read_input_registers, 0, count=6, device_id=2)
            assert currents.registers == [12, 12, 0, 0, 0, 0]


async def test_a_second_client_is_turned_away(line):
    async with closing(serve_tcp(line, single_client=True)) as server, socket_to(server) as first:
        async with socket_to(server) as second:
            assert await second.read() == b""
        assert await ask(first) == REPLY
        assert (server.connections, server.max_concurrent) == (2, 2)


async def test_idle_sockets_are_closed(line):
    async with closing(serve_tcp(line, idle_timeout=0.01)) as server, socket_to(server) as client:
        assert await client.read() == b""


async def test_frozen_and_dropped_clients(line):
    async with closing(serve_tcp(line)) as server, socket_to(server) as old:
        await ask(old)
        server.freeze_clients()
        old.write(READ)
        async with socket_to(server) as new:
            assert await ask(new) == REPLY
            server.drop_clients()
            assert await new.read() == b""
        with pytest.raises(TimeoutError):
            await asyncio.wait_for(old.read(1), 0.02)
        assert (line.devices[0].requests, server.max_concurrent) == (2, 1)


async def test_rfc2217_shows_parity_to_an_8n1_host(line):
    async with (
        closing(serve_rfc2217(line)) as server,
        serial_port(server.url, byte_size=8, parity=serialx.Parity.NONE) as port,
    ):
        assert await exchange(port) == bytes(b | b.bit_count() % 2 << 7 for b in REPLY)


@pytest.mark.parametrize(
    "settings",
    [
        {"baudrate": 19200},
        {"baudrate": 4800},
        {"parity": serialx.Parity.ODD},
        {"byte_size": 8, "parity": serialx.Parity.NONE},
    ],
)
async def test_rfc2217_with_wrong_settings_is_not_understood(line, settings):
    async with (
        closing(serve_rfc2217(line, strict_parity=True)) as server,
        serial_port(server.url, **settings) as port,
    ):
        await port.write(READ)
        await until(lambda: line.log)
        assert line.devices[0].requests == 0


async def test_rfc2217_escapes_ff():
    line = Line()
    line.attach(Pcb1(1, "modbus_rtu"))
    request = rtu("01 06 2101 FFFF")
    async with (
        closing(serve_rfc2217(line)) as server,
        serial_port(server.url, byte_size=8, parity=serialx.Parity.NONE) as port,
    ):
        assert await exchange(port, request, len(request)) == request


async def test_a_mute_rfc2217_server_does_not_negotiate(line):
    async with closing(serve_rfc2217(line, mute=True)) as server, socket_to(server) as client:
        client.write(b"\xff\xfb\x00")
        with pytest.raises(TimeoutError):
            await asyncio.wait_for(client.read(1), 0.05)


async def test_a_pty_is_unplugged_and_comes_back(line, tmp_path):
    link = tmp_path / "adapter"
    async with closing(serve_pty(line, link)) as server:
        descriptor = os.open(link, os.O_RDWR | os.O_NOCTTY)
        server.unplug()
        with pytest.raises(OSError, match="Input/output error"):
            os.write(descriptor, READ)
        os.close(descriptor)
        assert not link.is_symlink()
        server.replug()
        async with serial_port(server.url) as port:
            assert await exchange(port) == REPLY
        assert Path(server.url) == link


async def test_a_link_never_replaces_a_file(line, tmp_path):
    (precious := tmp_path / "notes").write_text("keep")
    with pytest.raises(FileExistsError):
        await serve_pty(line, precious)
    assert precious.read_text() == "keep"


async def test_an_adapter_is_served():
    line = Line()
    line.attach(Lig2a())
    cable, adapter = os.openpty()
    replied = asyncio.Event()
    loop = asyncio.get_running_loop()
    async with closing(serve_port(line, os.ttyname(adapter))):
        loop.add_reader(cable, replied.set)
        os.write(cable, READ)
        await replied.wait()
        loop.remove_reader(cable)
        assert os.read(cable, 100) == REPLY
    os.close(cable)
    os.close(adapter)


async def test_a_raw_server_keeps_its_own_framing(line):
    line.attach(Pcb1(1, "modbus_ascii"))
    async with (
        closing(serve_tcp(line)) as server,
        serial_port(server.url, 19200, 8, serialx.Parity.NONE) as client,
    ):
        await client.write(READ)
        assert await client.readuntil(b"\r") == REPLY
        await client.write(b":0103900000016B\r\n")
        assert await client.readuntil(b"\n") == b":0103020019E1\r\n"
