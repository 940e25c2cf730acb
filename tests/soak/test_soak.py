"""Random faults and writes on one line with all five devices, against the simulator's truth.

For a long run: SOAK_TRANSACTIONS=100000 scripts/test tests/soak/test_soak.py -k echo -s
"""

import asyncio
from collections import Counter, deque
from contextlib import suppress
import gc
import logging
import os
import random

from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.storage import Store
import pytest

from simulator import Converter, faults
from tests.soak.trace import Findings
from tests.support.stations import Station

TRANSACTIONS = int(os.environ.get("SOAK_TRANSACTIONS", "6000"))
# A value that is shown was true at most this many seconds before.
FRESH = 30
# An alarm that lasts this long must have been reported.
LASTING = 90
DIRECT = ["lig2a:modbus_rtu", "ae500:rkc", "ae500:rkc"]
DIRECT += ["pcb1:shinko", "pcb1:modbus_ascii", "pcb1:modbus_rtu"]
# Kind, mode and ID. The two monitors share their address.
BEHIND = [("lig2a:hikari", "1", 0xC1), ("lig2a:hikari", "5", 0xC2), ("smdf:smdf", "4", 0xC3)]


class Soak:
    def __init__(self, rig, seed):
        self.rig = rig
        self.random = random.Random(seed)
        # The gateway's driver draws its first transaction ID from the shared generator.
        random.seed(seed)
        self.now = rig.hass.loop.time
        self.stations, self.converters = [], []
        self.tally = Counter()
        self.wrong = Findings(rig.line, self.now)
        # For each entity, what it may show: (value, when that stopped being true).
        self.truths = {}
        self.reported = {}

    async def set_up(self):
        for address, kind in enumerate(DIRECT, 1):
            self.stations.append(await Station(kind, address).add(self.rig))
        for kind, mode, converter_id in BEHIND:
            converter = self.rig.attach(Converter(mode, converter_id, select_bytes="passed"))
            station = Station(kind, 9)
            converter.attach(station.device)
            place = {"converter_mode": mode, "converter_id": f"{converter_id:02X}"}
            await station.add(self.rig, attach=False, converter_passes_control_bytes=True, **place)
            self.stations.append(station)
            self.converters.append(converter)
        for index, station in enumerate(self.stations):
            # No two points share a value, so that a mix-up shows.
            station.values = range(30 * index + 1, 30 * index + 30)
            station.settings = range(300 + 70 * index, 370 + 70 * index)
            await station.follows(station.values[0])
            self.becomes(station, station.key, station.value)
            if station.setting_key:
                self.becomes(station, station.setting_key, station.setting)
        self.rig.hass.bus.async_listen(EVENT_STATE_CHANGED, self.check_state)

    @property
    def transactions(self):
        return sum(station.counters.requests for station in self.stations)

    def becomes(self, station, key, value, *, perhaps=False):
        truths = self.truths.setdefault(station.panel.entity_id(key), deque(maxlen=30))
        for truth in () if perhaps else truths:
            truth[1] = min(truth[1], self.now())
        truths.append([value, float("inf")])
        self.wrong.note(station.device, key, "may become" if perhaps else "becomes", value)

    def inject(self, station, *injected, when=None):
        station.device.inject(*injected, when=when)
        self.wrong.note(station.device, "is given", injected)

    @callback
    def check_state(self, event):
        state = event.data["new_state"]
        self.wrong.note(state.entity_id, "shows", state.state)
        if state.state in ("unknown", "unavailable"):
            return
        if state.domain == "event":
            self.reported[state.entity_id] = state.attributes["event_type"] == "raised"
            self.tally["alarm events"] += 1
        elif state.entity_id in self.truths:
            self.tally["values checked"] += 1
            recent = (v for v, until in self.truths[state.entity_id] if until > self.now() - FRESH)
            if float(state.state) not in recent:
                self.wrong.append(f"{state.entity_id} showed {state.state}")

    async def measure(self, station):
        await asyncio.sleep(self.random.uniform(1, 6))
        station.measure(self.random.choice(station.values))
        self.becomes(station, station.key, station.value)

    async def alarm(self, station):
        for is_on in (True, False):
            station.alarm(is_on)
            await asyncio.sleep(LASTING)
            self.tally["alarm changes"] += 1
            if self.reported.get(station.panel.entity_id("alarm_event")) != is_on:
                self.wrong.append(f"{station.device} missed an alarm's change")

    async def write(self, station):
        await asyncio.sleep(self.random.uniform(5, 20))
        value = self.random.choice([v for v in station.settings if v != station.setting])
        self.becomes(station, station.setting_key, value, perhaps=True)
        outcome = "done"
        try:
            await station.panel.instrument.write(station.setting_key, value)
        except HomeAssistantError as error:
            outcome = "unknown" if error.translation_key == "outcome_unknown" else "refused"
        written = [int(float(v)) for _, v in station.device.writes]
        station.device.writes.clear()
        self.tally[f"writes {outcome}"] += 1
        if written not in {"done": [[value]], "refused": [[]], "unknown": [[], [value]]}[outcome]:
            self.wrong.append(f"{station.device} got {written} for {value}, reported as {outcome}")
        self.becomes(station, station.setting_key, station.setting)

    async def disturb_reply(self, station):
        await asyncio.sleep(self.random.uniform(3, 25))
        place, index = station.panel.instrument.config.station, self.random.randrange(40)
        fault = self.random.choice(
            [
                faults.LoseRequest(),
                faults.LoseReply(),
                faults.Flip(index, self.random.randrange(1, 256)),
                faults.DropByte(index),
                faults.AddByte(index, self.random.randrange(256)),
                faults.Truncate(-1 - index % 4),
                faults.Pieces([index % 11, index]),
                faults.Late(self.random.uniform(0, place.reply_delay + place.lateness)),
            ]
        )
        if not station.device.pending_faults:
            self.inject(station, fault)
            self.tally["faults"] += 1

    async def disturb_line(self):
        await asyncio.sleep(self.random.uniform(30, 60))
        line, server = self.rig.line, self.rig.server
        self.tally["faults"] += 1
        match self.random.randrange(6):
            case 0:
                line.babble(self.random.uniform(0.1, 5))
            case 1:
                server.drop_clients()
            case 2:
                server.freeze_clients()
            case 3:
                self.random.choice(self.converters).power_cut()
            case 4:
                line.turnaround = [self.random.choice([b"", b"\x00", b"\xff"]) for _ in "ab"]
            case 5:
                device = self.random.choice(self.stations).device
                device.powered = False
                await asyncio.sleep(self.random.uniform(1, 20))
                device.powered = True

    def start(self):
        async def repeat(step, *args):
            while True:
                await step(*args)

        steps = [(self.disturb_line,)]
        for station in self.stations:
            steps += [(self.measure, station), (self.alarm, station), (self.disturb_reply, station)]
            steps += [(self.write, station)] if station.setting_key else []
        return [asyncio.create_task(repeat(*step)) for step in steps]

    async def run_until(self, transactions):
        """Give the number of live objects and of tasks at that point."""
        while self.transactions < transactions:  # noqa: ASYNC110
            await asyncio.sleep(1)
        # The test plugin's stand-in for storage keeps every call.
        Store._async_write_data.reset_mock()
        gc.collect()
        return len(gc.get_objects()), len(asyncio.all_tasks())


@pytest.mark.timeout(3600)
@pytest.mark.parametrize("adapter", ["plain", "echo"])
async def test_soak(rig, adapter, caplog):
    # Captured log records would pass for a leak.
    caplog.set_level(logging.ERROR)
    rig.line.echo = adapter == "echo"
    soak = Soak(rig, seed=f"{adapter} {os.environ.get('SOAK_SEED', '')}")
    await soak.set_up()
    tasks = soak.start()
    objects, task_count = await soak.run_until(TRANSACTIONS // 2)
    objects_later, task_count_later = await soak.run_until(TRANSACTIONS)
    for task in tasks:
        task.cancel()
        with suppress(asyncio.CancelledError):
            await task
    failures = sum(station.counters.failures for station in soak.stations)
    growth = objects_later - objects
    print(soak.transactions, "transactions,", failures, "failed;", dict(soak.tally))  # noqa: T201
    print("objects", objects, f"{growth:+}; tasks", task_count, "to", task_count_later)  # noqa: T201
    print(f"checksum of the frames: {soak.wrong.checksum:08X}")  # noqa: T201
    print(*soak.wrong.traces, sep="\n\n")  # noqa: T201
    assert soak.wrong == []
    assert all(s.device.writes == [] for s in soak.stations if not s.setting_key)
    assert min(soak.tally[name] for name in ("faults", "writes done", "alarm changes")) > 10
    assert soak.tally["alarm events"] <= soak.tally["alarm changes"] + len(soak.stations)
    # Each writer may have a job under way, and the bounded logs are still filling.
    assert task_count_later <= task_count + len(soak.stations)
    assert growth < 2000
