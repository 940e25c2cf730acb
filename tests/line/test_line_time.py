"""On a full line, no start, outage or flood of writes hides an alarm or keeps old values on show.

For the figures, at more moments of the sweep:
LINE_TIME_MOMENTS=5 scripts/test tests/line/test_line_time.py -s
"""

import asyncio
from itertools import cycle
from operator import gt
import os

import pytest

from custom_components.panel_instruments.line import Priority
from custom_components.panel_instruments.runtime.clock import now
from simulator import Ae500, Smdf, faults, full_bus
from tests.support.alarming import listen
from tests.support.records import spans
from tests.support.rig import until
from tests.support.stations import ADDRESSED, Station, framing_for

MOMENTS = int(os.environ.get("LINE_TIME_MOMENTS", "1"))

pytestmark = [pytest.mark.timeout(1200), pytest.mark.usefixtures("no_frame_log")]


class FullLine:
    """31 instruments of one kind. Each event lasts until the alarm that it hides is raised."""

    def __init__(self, rig, kind, count=31):
        self.rig, self.now = rig, rig.hass.loop.time
        rig.use(framing_for(kind))
        self.stations = [Station(kind, address) for address in range(1, count + 1)]
        for station in self.stations:
            if station.model == "ae500":
                station.device = Ae500(station.address, decimals=0)

    async def add(self):
        await self.rig.start()
        self.changes = await listen(self.rig.hass, "alarm")
        for station in self.stations:
            await station.add(self.rig, wait=False)

    def connected(self):
        return [station for station in self.stations if station.panel.state("connected") == "on"]

    def power(self, is_on, stations=None):
        for station in stations or self.stations:
            station.device.powered = is_on

    async def just_read(self, station):
        sweeps = station.panel.instrument.sweeps
        await until(lambda: station.panel.instrument.sweeps > sweeps, 90)

    async def recover(self):
        self.power(True)
        for station in self.stations:
            station.alarm(False)
        await until(lambda: self.connected() == self.stations, 90)
        await until(lambda: all(s.panel.state("any_alarm") == "off" for s in self.stations))

    async def time_to_raise(self, key, device_id=None):
        began = self.now()
        self.changes.clear()
        await until(
            lambda: any(
                raised == ("raised", key) and device_id in (None, device)
                for raised, device in zip(
                    self.changes.of("kind", "alarm"), self.changes.of("device_id"), strict=True
                )
            ),
            200,
        )
        return self.now() - began

    async def time_to_alarm(self, station):
        station.alarm(True)
        return await self.time_to_raise(station.alarm_key, station.panel.device.id)


@pytest.mark.parametrize("kind", ADDRESSED)
async def test_alarms_are_raised_in_time(rig, kind):
    line, times = FullLine(rig, kind), {}
    first, *_, last = line.stations

    async def after(event, seconds):
        times[event] = max(await seconds, times.get(event, 0))

    await line.add()
    await after("first start", line.time_to_alarm(last))
    for moment in range(MOMENTS):
        await line.recover()
        await rig.reload()
        await after("start", line.time_to_alarm(last))

        # The worst moment: the instrument with the alarm is the last to be tried.
        station = line.stations[-1 - 7 * moment % 31]
        await line.recover()
        await asyncio.sleep(10)
        await line.just_read(station)
        rig.server.freeze_clients()
        await after("frozen socket", line.time_to_alarm(station))
        assert line.connected() == line.stations

        await line.recover()
        await line.just_read(station)
        connected = station.panel.watch("connected")
        line.power(False, [other for other in line.stations if other is not station])
        await after("30 dead", line.time_to_alarm(station))
        await asyncio.sleep(10)
        assert (line.connected(), connected) == ([station], [])

        await line.recover()
        await asyncio.sleep(10)
        line.power(False)
        cut_at = now(rig.hass)
        unavailable = asyncio.create_task(until(lambda: not line.connected(), 200))
        await after("line_down", line.time_to_raise("line_down"))
        await after("unavailable", unavailable)
        starts = [start for _, start, end in await spans(rig.hass) if end is None]
        assert len(starts) == 31
        # Each span begins with the instrument's last answer, at most a slow sweep before the cut.
        assert all(cut_at - 10 < start <= cut_at + 0.1 for start in starts)

        await asyncio.sleep(20 + 3.3 * moment)
        requests = first.panel.instrument.counters.timeouts
        await until(lambda n=requests: first.panel.instrument.counters.timeouts > n)
        line.power(True)
        await after("power's return", line.time_to_alarm(first))
    print("OUT", kind, {event: round(seconds, 1) for event, seconds in times.items()})  # noqa: T201
    limits = {"first start": 15, "start": 15, "power's return": 15, "frozen socket": 30}
    limits |= {"30 dead": 30, "unavailable": 35, "line_down": 45}
    assert {event: times[event] for event in limits if times[event] > limits[event]} == {}


async def test_alarms_of_a_full_gateway_are_raised_in_time(rig):
    gateway = rig.attach(Smdf(full_bus()))
    await rig.start()
    changes = await listen(rig.hass, "alarm")

    async def time_to_alarm(card):
        changes.clear()
        gateway.cards[card].loops[2].status = 0x10
        return await until(lambda: f"card_{card}_loop_2_pv_high_alarm" in changes.of("alarm"))

    panel = await rig.add("smdf", "smdf", 0, wait=False)
    times = [await time_to_alarm(15)]
    gateway.powered = False
    await asyncio.sleep(60)
    timeouts = panel.instrument.counters.timeouts
    await until(lambda: panel.instrument.counters.timeouts > timeouts)
    gateway.powered = True
    times.append(await time_to_alarm(14))
    rig.server.freeze_clients()
    times.append(await time_to_alarm(13))
    print("OUT smdf: start, power's return, frozen socket", times)  # noqa: T201
    assert max(times) <= 15


async def write_without_pause(station):
    for value in cycle((1, 2)):
        await station.panel.set(station.setting_key, value)


@pytest.mark.parametrize("kind", ["pcb1:shinko", "pcb1:modbus_rtu"])
async def test_controller_returns_while_another_is_written_to_without_pause(rig, kind):
    line = FullLine(rig, kind)
    written, returning, *_ = line.stations
    await line.add()
    await line.recover()
    await until(lambda: written.panel.state(written.setting_key) != "unavailable", 900)
    writing = asyncio.create_task(write_without_pause(written))
    line.power(False, [returning])
    await returning.panel.shows("connected", "off", timeout=90)
    await asyncio.sleep(30)
    timeouts = returning.counters.timeouts
    await until(lambda: returning.counters.timeouts > timeouts, 15)
    line.power(True, [returning])
    seconds = await line.time_to_alarm(returning)
    print("OUT", kind, "returns during writes", round(seconds, 1))  # noqa: T201
    assert seconds <= 20
    assert not writing.done()
    writing.cancel()


async def test_gateway_that_returns_during_writes_shows_nothing_old(rig):
    line = FullLine(rig, "pcb1:shinko", 10)
    await line.add()
    gateway = await Station("smdf:smdf").add(rig)
    written = line.stations[0]
    await until(lambda: written.panel.state(written.setting_key) != "unavailable", 900)
    gateway.device.powered = False
    await gateway.panel.shows("connected", "off")
    writing = asyncio.create_task(write_without_pause(written))
    await asyncio.sleep(5)
    gateway.device.powered = True
    async with asyncio.timeout(20):
        while gateway.panel.state("connected") == "off":
            gateway.measure(gateway.value + 1)
            await asyncio.sleep(1)
    assert float(gateway.panel.state(gateway.key)) >= gateway.value - 2
    writing.cancel()


async def test_nothing_starves_when_everything_wants_the_line(rig):
    line = FullLine(rig, "pcb1:modbus_rtu")
    written, backed_up, watched, *others = line.stations
    await line.add()
    await line.recover()
    await until(lambda: written.panel.state(written.setting_key) != "unavailable", 900)
    line.power(False, dead := others[:10])
    await until(lambda: len(line.connected()) == 21)
    instrument, reads = backed_up.panel.instrument, []

    async def read_without_pause(link):
        while True:
            reads.append(await link.ask(instrument.driver.knock()))

    tasks = [
        asyncio.create_task(write_without_pause(written)),
        asyncio.create_task(instrument.perform(read_without_pause, Priority.BULK, writes=False)),
    ]
    await asyncio.sleep(5)
    watched.device.keypad_set(0x2100, 321)

    def progress():
        tries = [station.counters.timeouts for station in dead]
        return [len(written.device.writes), len(reads), watched.panel.instrument.sweeps, *tries]

    for _ in range(2):
        before = progress()
        await until(lambda old=before: all(map(gt, progress(), old, strict=True)), 200)
    assert await line.time_to_alarm(watched) <= 15
    await watched.panel.shows(watched.setting_key, "321.0", timeout=600)
    assert not any(task.done() for task in tasks)
    for task in tasks:
        task.cancel()


async def test_instruments_that_keep_refusing_starve_no_other(rig):
    line = FullLine(rig, "pcb1:shinko", 16)
    sound, *refusing = line.stations
    await line.add()
    await line.recover()
    for station in refusing:
        station.device.inject(*[faults.Refuse(4)] * 2000)
    await until(lambda: line.connected() == [sound])
    await asyncio.sleep(10)
    assert await line.time_to_alarm(sound) <= 10
