"""What a meter of 100 floats in ten runs takes of a line at 9600 bps. `-s` prints the figures."""

import asyncio
from collections import defaultdict
from itertools import pairwise
from statistics import fmean

from homeassistant.setup import async_setup_component
import pytest

from simulator import HOST, Lig2a, Line, Meter, serve_tcp

pytestmark = pytest.mark.usefixtures("no_frame_log")

POINTS = [100 * run + 2 * index for run in range(10) for index in range(10)]


def meter():
    return Meter(99, holding={at + word: 0x4348 for at in POINTS for word in (0, 1)})


def sensors(interval):
    fields = {"slave": 99, "data_type": "float32", "scan_interval": interval}
    return [{"name": f"p{at}", "address": at, **fields} for at in POINTS]


async def periods(line, seconds):
    """Give the times between like requests: the meter's, and the others'."""
    times = defaultdict(list)
    line.on_frame = lambda frame: frame.sender is HOST and times[frame.data].append(frame.end)
    await asyncio.sleep(seconds)
    found = {True: [], False: []}
    for request, ends in times.items():
        found[request[0] == 99] += [later - earlier for earlier, later in pairwise(ends)]
    return found[True], found[False]


async def test_three_times_as_often_as_by_core(rig):
    (other := Line(9600, "8N1")).attach(meter())
    server = await serve_tcp(other)
    hub = {"name": "hub", "type": "rtuovertcp", "host": "127.0.0.1", "port": server.port}
    # The wait is the default of `modbus` on a serial port.
    hub |= {"message_wait_milliseconds": 30, "sensors": sensors(1)}
    assert await async_setup_component(rig.hass, "modbus", {"modbus": [hub]})
    rig.attach(meter())
    await (await rig.add("modbus_device", "modbus_rtu", 99)).call("set_points", points=sensors(1))
    await asyncio.sleep(3)
    (ours, _), (theirs, _) = await asyncio.gather(periods(rig.line, 15), periods(other, 15))
    await rig.hass.services.async_call("modbus", "stop", {"hub": "hub"}, blocking=True)
    await server.close()
    other.cancel_timers()
    print(f"OUT every {fmean(ours):.2f} s, against {fmean(theirs):.2f} s")  # noqa: T201
    assert max(ours) < 1.5
    assert 3 * fmean(ours) <= fmean(theirs)


async def test_the_alarms_of_30_monitors_are_at_most_a_quarter_older(rig):
    rig.use("8E1")
    for address in range(1, 31):
        rig.attach(Lig2a(address, "modbus_rtu"))
        await rig.add("lig2a", "modbus_rtu", address, wait=False)
    await asyncio.sleep(10)
    _, alone = await periods(rig.line, 5)
    rig.attach(meter())
    await (await rig.add("modbus_device", "modbus_rtu", 99)).call("set_points", points=sensors(5))
    await asyncio.sleep(8)
    own, beside = await periods(rig.line, 25)
    print(f"OUT at most {max(beside):.2f} s, against {max(alone):.2f} s; {fmean(own):.2f} s")  # noqa: T201
    assert fmean(own) == pytest.approx(5, abs=0.15)
    assert max(beside) <= 1.25 * max(alone)
