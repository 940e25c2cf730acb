"""Modbus in both framings, by its bytes and against a pymodbus server."""

from contextlib import asynccontextmanager

from pymodbus import FramerType
from pymodbus.server import ModbusTcpServer
from pymodbus.simulator import DataType, SimData, SimDevice
import pytest

from custom_components.panel_instruments.errors import RefusalError
from custom_components.panel_instruments.line import Line, LineSettings, Link, Priority, Station
from custom_components.panel_instruments.protocols import Protocol
from custom_components.panel_instruments.protocols.modbus import VENDOR, Modbus

from .support import GARBLED, PENDING, ascii_reply, in_english, outcome, refusal, rtu_reply


@pytest.fixture(params=[False, True], ids=["rtu", "ascii"])
def modbus(request):
    return Modbus(1, ascii=request.param)


def framed(modbus, message):
    return (ascii_reply if modbus.ascii else rtu_reply)(bytes.fromhex(message))


def test_minus_12_point_3_is_ff85(modbus):
    write = modbus.write(0x2100, -123)
    assert write.frame == framed(modbus, "01 06 2100 FF85")
    assert write.parse(write.frame) == -123
    assert modbus.write_many(0x2100, [-123]).frame == framed(modbus, "01 10 2100 0001 02 FF85")
    assert modbus.read_holding(0x9000, 1).parse(framed(modbus, "01 03 02 FF85")) == [-123]


@pytest.mark.parametrize(
    ("code", "key"),
    [
        (0x01, "no_such_function"),
        (0x02, "no_such_item"),
        (0x03, "value_refused"),
        (0x04, "unknown_refusal"),
        (0x11, "not_now"),
        (0x12, "keypad_in_use"),
    ],
)
def test_refusal_codes(modbus, code, key):
    requests = {
        0x83: modbus.read_holding(0, 100),
        0x84: modbus.read_input(0, 6),
        0x86: modbus.write(0, 1),
        0x88: modbus.loop_back([1]),
        0x90: modbus.write_many(0, [1, 2]),
        0xAB: modbus.identify(VENDOR),
    }
    for function, request in requests.items():
        error = refusal(request, framed(modbus, f"01 {function:02X} {code:02X}"))
        assert (error.key, error.code, error.retry_after) == (key, code, None)
        assert in_english(error)


@pytest.mark.parametrize("message", ["02 03 02 0007", "01 04 02 0007", "02 83 02", "01 86 03"])
def test_a_reply_to_another_request_is_passed_over(modbus, message):
    request, late = modbus.read_holding(0, 1), framed(modbus, message)
    assert outcome(request, late) is PENDING
    assert request.parse(late + framed(modbus, "01 03 02 01F4")) == [500]


def test_a_sound_frame_with_the_wrong_content_is_garbled(modbus):
    for request, message in (
        (modbus.read_holding(0, 1), "01 03 04 0001 0002"),
        (modbus.read_holding(0, 1), "01 83 02 0001"),
        (modbus.write(0x2100, 500), "01 06 2100 01F5"),
        (modbus.write_many(0x2100, [1, 2]), "01 10 2100 0001"),
        (modbus.loop_back([1]), "01 08 0000 0002"),
        (modbus.identify(VENDOR), "01 2B 0E 04 81 00 00 01 01 01 41"),
    ):
        assert outcome(request, framed(modbus, message)) is GARBLED, message


@pytest.mark.parametrize("last", [0x00, 0xFF])
def test_a_crc_may_end_like_a_turnaround_byte(last):
    replies = ((word, rtu_reply(b"\x01\x03\x02" + word.to_bytes(2))) for word in range(0x8000))
    word, reply = next(pair for pair in replies if pair[1][-1] == last)
    request = Modbus(1).read_holding(0, 1)
    assert outcome(request, reply[:-1]) is PENDING
    assert request.parse(reply) == request.parse(b"\x00" + reply + b"\x00") == [word]


def test_registers_that_spell_a_refusal_are_data():
    reply = rtu_reply(b"\x01\x03\x06" + rtu_reply(b"\x01\x83\x02") + b"\x00")
    request = Modbus(1).read_holding(0, 3)
    assert {outcome(request, reply[:end]) for end in range(len(reply))} == {PENDING}
    assert request.parse(reply) == [0x0183, 0x02C0, -0x0F00]


@pytest.mark.parametrize(("address", "value"), [(248, 0), (-1, 0), (1, 0x8000), (1, -0x8001)])
def test_writes_that_do_not_fit_are_not_built(address, value):
    with pytest.raises(ValueError, match=r"address|word"):
        Modbus(address).write(0, value)


@asynccontextmanager
async def link_to_pymodbus(modbus):
    registers = SimData(0x2100, values=[0xFF85, *range(1, 100)], datatype=DataType.REGISTERS)
    server = ModbusTcpServer(
        SimDevice(modbus.address, [registers]),
        framer=FramerType.ASCII if modbus.ascii else FramerType.RTU,
        address=("127.0.0.1", 0),
    )
    await server.serve_forever(background=True)
    port = server.transport.sockets[0].getsockname()[1]
    line = Line(LineSettings(f"socket://127.0.0.1:{port}", 57600, latency=10))
    station = Station(Protocol.MODBUS_ASCII if modbus.ascii else Protocol.MODBUS_RTU, 1)
    try:
        yield Link(line, station, Priority.WRITE), server
    finally:
        await line.close()
        await server.shutdown()


@pytest.mark.real_time
@pytest.mark.usefixtures("socket_enabled")
async def test_reading_and_writing_a_pymodbus_server(modbus):
    async with link_to_pymodbus(modbus) as (link, server):
        assert await link.ask(modbus.read_holding(0x2100, 100)) == [-123, *range(1, 100)]
        assert await link.ask(modbus.read_input(0x2101, 2)) == [1, 2]
        await link.ask(modbus.write(0x2101, -2))
        await link.ask(modbus.write_many(0x2102, [500, -32768]))
        assert await server.async_getValues(1, 3, 0x2101, 4) == [0xFFFE, 500, 0x8000, 4]
        assert await link.ask(modbus.read_holding(0x2101, 3)) == [-2, 500, -32768]
        with pytest.raises(RefusalError, match="no_such_item"):
            await link.ask(modbus.read_holding(0x9000, 1))
        assert (link.counters.requests, link.counters.failures) == (6, 0)
