"""The faults that any device can be given."""

from dataclasses import replace

import pytest

from simulator import Lig2a, Line, faults

from .bench import Master, rtu, virtual_time

RESET = rtu("01 06 0001 0001")
READ = rtu("01 04 0000 0001")


def monitored():
    line = Line()
    return line.attach(Lig2a(1, "modbus_rtu")), Master(line)


@pytest.mark.parametrize(
    ("fault", "reply", "writes"),
    [
        (faults.LoseRequest(), b"", 0),
        (faults.LoseReply(), b"", 1),
        (faults.Flip(0, 0x80), b"\x81" + RESET[1:], 1),
        (faults.DropByte(-1), RESET[:-1], 1),
        (faults.AddByte(1, 0x55), b"\x01\x55" + RESET[1:], 1),
        (faults.Truncate(3), RESET[:3], 1),
        (faults.Truncate(0), b"", 1),
        (faults.Replace(b"junk"), b"junk", 1),
        (lambda reply: replace(reply, data=reply.data * 2), RESET * 2, 1),
    ],
)
@virtual_time
async def test_a_fault_strikes_once(fault, reply, writes):
    device, master = monitored()
    device.inject(fault)
    assert await master.ask(RESET) == reply
    assert len(device.writes) == writes
    assert await master.ask(RESET) == RESET


@virtual_time
async def test_lateness_adds_to_the_reply_delay():
    device, master = monitored()
    device.reply_delay = 0.1
    device.inject(faults.Late(0.2))
    await master.ask(RESET)
    assert master.arrivals[0][0] == pytest.approx(0.3 + 19.5 / 960)


@virtual_time
async def test_pieces():
    device, master = monitored()
    device.inject(faults.Pieces([2, -1]))
    await master.ask(RESET)
    assert [data for _, data in master.arrivals] == [RESET[:2], RESET[2:-1], RESET[-1:]]
    assert master.arrivals[1][0] - master.arrivals[0][0] == pytest.approx(0.05 + 5 / 960)


@virtual_time
async def test_a_fault_waits_for_its_request():
    device, master = monitored()
    device.inject(faults.LoseReply(), faults.LoseReply(), when=lambda request: request[1] == 6)
    answered = [bool(await master.ask(request)) for request in (READ, RESET, READ, RESET, RESET)]
    assert answered == [True, False, True, False, True]


@virtual_time
async def test_losing_power_also_cancels_a_pending_reply():
    device, master = monitored()
    device.inject(faults.Late(0.7))
    await master.ask(READ)
    device.powered = False
    assert await master.ask(RESET) == b""
    assert (device.requests, device.writes) == (2, [])


@virtual_time
async def test_deaf_after_another_devices_reply_only():
    device, master = monitored()
    device.line.attach(Lig2a(2, "modbus_rtu"))
    device.deaf_after_other = 0.02
    assert await master.ask(rtu("02 04 0000 0001"), wait=0.03)
    assert not await master.ask(READ, wait=0.03)
    assert await master.ask(READ, wait=0.03)
    assert await master.ask(READ, wait=0.03)
