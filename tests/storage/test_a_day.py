"""A day's alarms, notes and firing, in five minutes, with a fault at each write in turn.

The suite takes every eleventh write. EVERY_WRITE=1 takes them all, and SEED=2 gives another day.
"""

import asyncio
from contextlib import AsyncExitStack, suppress
from itertools import count
import os
import random

from homeassistant.exceptions import HomeAssistantError
import pytest

from custom_components.panel_instruments.records.recording import recording
from custom_components.panel_instruments.records.report.episodes import Episodes
from custom_components.panel_instruments.runtime import clock
from tests.support.alarming import INSULATION, LEAKAGE, add_monitor, call, listed
from tests.support.disk import set_clock_by
from tests.support.firings import add_controller, firings, program, restarted
from tests.support.journal import everything
from tests.support.records import add_note, spans
from tests.support.rig import Panel

SEED = int(os.environ.get("SEED", "1"))
# A little more than the day takes.
WRITES = 66
STRIDE = 1 if os.environ.get("EVERY_WRITE") else 11
POLL, FIRING, YEAR = 10, 180, 365 * 86400
# Each is a list of steps, which come 45 s apart.
JUMPS = ([-120], [-3600], [10 * YEAR, -10 * YEAR], [3600, -3600])
FAULTS = ("kill", "full_disk", "clock")


class Day:
    """What happens in the plant, and what people are told has been saved."""

    def __init__(self, rig):
        self.rig = rig
        self.is_down = False
        self.leaks, self.answers, self.notes = [], [], []

    async def set_up(self):
        words = program(1, (500, 1), (500, 2))
        self.kiln, _ = await add_controller(self.rig, words, pv=500, interval=POLL)
        self.monitor, board = await add_monitor(self.rig, address=2)
        self.board_id = board.id

    @property
    def board(self):
        return Panel(self.rig, self.board_id)

    async def live(self):
        chance = random.Random(SEED)
        self.kiln.run()
        for number in range(4):
            await asyncio.sleep(chance.uniform(15, 30))
            self.monitor.contacts, start = LEAKAGE, clock.now(self.rig.hass)
            await asyncio.sleep(chance.uniform(15, 30))
            if chance.random() < 0.6:
                await self._answer(f"answer {number}")
            self.monitor.contacts = 0
            self.leaks.append((start, clock.now(self.rig.hass)))
            await asyncio.sleep(chance.uniform(5, 15))
            await self._note(f"note {number}")
        self.monitor.contacts = INSULATION
        await asyncio.sleep(30)

    async def _answer(self, text):
        if not self.is_down and (found := await listed(self.rig.hass, "id")):
            await call(self.rig.hass, "acknowledge", alarm_ids=[i for (i,) in found], note=text)
            self.answers.append((text, clock.now(self.rig.hass)))

    async def _note(self, text):
        if not self.is_down:
            with suppress(HomeAssistantError):
                await add_note(self.rig.hass, device_id=self.board.device.id, text=text)
                self.notes.append(text)


async def assert_agreement(day, fault):
    hass, device_id = day.rig.hass, day.board.device.id
    journal = recording(hass).journal
    records = await everything(journal, device_ids=[device_id], end=clock.now(hass) + 1)
    report = Episodes()
    for record in records:
        if record.alarm_id:
            report.take(record)
    alarms = await listed(hass)
    unwatched = [(start, end) for _, start, end in await spans(hass)]
    assert all(end for _, end in unwatched)

    def is_loss_on_record(since, until):
        return fault == "kill" and any(a <= until and since <= b for a, b in unwatched)

    on = ["insulation_alarm"]
    assert [alarm["alarm"] for alarm in alarms if alarm["active"]] == on
    assert [record.key for record in await journal.alarms_on_at(device_id, 1e11)] == on
    assert [row.raised.key for row in report.all if row.ended is None] == on
    raises = [record for record in records if record.kind == "raised"]
    assert {alarm["id"] for alarm in alarms} <= {record.alarm_id for record in raises}

    times = [record.time for record in raises if record.key == "leakage_alarm"]
    if fault == "kill":
        for start, end in day.leaks:
            assert any(start <= time <= end for time in times) or is_loss_on_record(start, end)
    else:
        ends = [record.time for record in records if record.kind == "cleared"]
        assert len(times) == len(day.leaks)
        assert all(10 <= end - start <= 40 for start, end in zip(times, ends, strict=True))
    written = [record.note for record in records]
    assert all(written.count(text) == 1 for text in day.notes)
    assert all(text in written or is_loss_on_record(time, time) for text, time in day.answers)

    (firing,) = await firings(hass)
    assert firing["outcome"] == "finished"
    if fault != "kill":
        assert firing["duration"] == pytest.approx(FIRING, abs=3 * POLL)
    assert day.rig.repairs == set()


async def jump(steps):
    for step in steps:
        set_clock_by(step)
        await asyncio.sleep(45)


@pytest.mark.usefixtures("no_frame_log")
@pytest.mark.parametrize(
    ("fault", "write"),
    [(x, n) for first, x in enumerate(FAULTS) for n in range(2 * first % STRIDE, WRITES, STRIDE)],
)
async def test_the_stores_agree_or_the_loss_is_on_record(rig, disk, fault, write):
    day, writes, struck = Day(rig), count(), asyncio.Event()
    chance, loop = random.Random(f"{SEED} {write}"), asyncio.get_running_loop()
    await day.set_up()
    await asyncio.sleep(1)

    def before_write(_name):
        if next(writes) == write:
            # To the disk, a kill is this write and all later ones failing.
            if fault != "clock":
                disk.fill()
            day.is_down = fault == "kill"
            loop.call_soon_threadsafe(struck.set)

    async def stay_down(_folder):
        await asyncio.sleep(chance.uniform(1, 40))
        disk.free()

    disk.before_write = before_write
    life = asyncio.create_task(day.live())
    await asyncio.wait_for(struck.wait(), 3600)
    async with AsyncExitStack() as stack:
        if fault == "kill":
            await stack.enter_async_context(restarted(day.board, stay_down))
            day.is_down = False
        elif fault == "full_disk":
            await asyncio.sleep(chance.uniform(1, 150))
            disk.free()
        else:
            await jump(chance.choice(JUMPS))
        await life
        await asyncio.sleep(70)
        await assert_agreement(day, fault)
        assert write or next(writes) <= WRITES + 20, "the day has outgrown WRITES"
