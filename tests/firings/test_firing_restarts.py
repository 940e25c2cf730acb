"""A firing goes on, or ends, while Home Assistant is down."""

import asyncio

import pytest

from simulator.devices.pcb1 import items
from simulator.faults import LoseReply
from tests.support.alarming import listed, listen
from tests.support.firings import (
    AFTER_POWER_CUT,
    HOLD,
    HOUR,
    MINUTE,
    STOP,
    add_controller,
    finish_time,
    firings,
    last_firing,
    live,
    outcomes,
    program,
    restarted,
    start,
    wait_for,
)
from tests.support.journal import run_sql

SOAK = program(1, (500, 10), (500, 50))
DOWNTIME = "Home Assistant was down"


async def fire(rig, words=SOAK, **options):
    kiln, panel = await add_controller(rig, words, pv=500, **options)
    await start(kiln, panel)
    await asyncio.sleep(MINUTE)
    return kiln, panel


def down_for(seconds, kiln=None):
    """Let time pass, without power for this kiln."""

    async def meanwhile(_folder):
        if kiln:
            kiln.cut_power()
        await asyncio.sleep(seconds)
        if kiln:
            kiln.restore_power()

    return meanwhile


async def test_the_log_carries_on_after_a_kill_and_shows_the_gap(rig):
    kiln, panel = await fire(rig)
    before, end = live(panel), finish_time(panel)
    async with restarted(panel, down_for(57 * MINUTE)) as panel:
        messages = await listen(rig.hass, "message", without=[DOWNTIME])
        await wait_for(lambda: finish_time(panel))
        assert finish_time(panel) == pytest.approx(end, abs=MINUTE)
        await wait_for(lambda: messages, 4 * MINUTE)
        after = await last_firing(rig.hass)

    assert not kiln.program.running
    assert messages[0].message == (
        "Kiln finished pattern 1 in 1 h 0 min. The peak was 500 °C.\n"
        "It wasn't monitored for 57 min of that time."
    )
    kept = ("id", "started", "schedule", "plan")
    assert [after[key] for key in kept] == [before[key] for key in kept]
    (gap,) = after["spans"]
    assert gap["end"] - gap["start"] == pytest.approx(57 * MINUTE, abs=40)
    count = len(before["samples"]["time"])
    assert after["samples"]["actual"][: count + 2] == [*before["samples"]["actual"], None, 500]


@pytest.mark.parametrize(
    ("model", "protocol", "seconds", "after_cut", "alarm", "outcome"),
    [
        ("pcb1", "shinko", 5 * MINUTE, STOP, "program_interrupted", "interrupted"),
        ("pcd33a", "modbus_ascii", 5 * MINUTE, STOP, "program_interrupted", "interrupted"),
        ("pcb1", "modbus_rtu", 2 * HOUR, STOP, "program_interrupted", "interrupted"),
        ("pcb1", "modbus_rtu", 2 * HOUR, HOLD, "program_paused", "running"),
    ],
)
async def test_a_power_cut_that_took_home_assistant_down_too(
    rig, model, protocol, seconds, after_cut, alarm, outcome
):
    kiln, panel = await fire(
        rig, SOAK | {AFTER_POWER_CUT: after_cut}, model=model, protocol=protocol
    )
    async with restarted(panel, down_for(seconds, kiln)) as panel:
        messages = await listen(rig.hass, "message", without=[DOWNTIME])
        await wait_for(lambda: messages)
        assert await listed(rig.hass, "alarm", "active") == [(alarm, True)]
        assert await outcomes(rig.hass) == [outcome]


@pytest.mark.parametrize(
    ("model", "outcome", "title"),
    [
        ("pcb1", "finished", "Kiln: firing finished"),
        ("pcd33a", "unknown", "Kiln: firing ended unseen"),
    ],
)
async def test_an_end_that_nobody_saw_is_told_as_far_as_it_is_known(rig, model, outcome, title):
    _, panel = await fire(rig, model=model)
    async with restarted(panel, down_for(2 * HOUR)) as panel:
        messages = await listen(rig.hass, "message", without=[DOWNTIME])
        await asyncio.sleep(20)
        (firing,) = await firings(rig.hass)
        assert await listed(rig.hass) == []
    assert messages.of("title") == [title]
    assert (firing["outcome"], firing["duration"]) == (outcome, pytest.approx(HOUR, abs=MINUTE))


async def test_a_stop_just_before_shutting_down_is_still_ours(rig):
    kiln, panel = await fire(rig)
    kiln.inject(*[LoseReply()] * 20)
    await rig.broadcast("stop")

    async def answer_again(_folder):
        kiln.pending_faults.clear()
        await asyncio.sleep(MINUTE)

    async with restarted(panel, answer_again):
        assert await outcomes(rig.hass) == ["stopped"]
        assert await listed(rig.hass) == []


async def test_a_stall_is_not_cleared_by_a_restart(rig):
    words = program(1, (1300, 0), (1300, 60)) | {items.OUT1_HIGH: 30}
    _, panel = await fire(rig, words, protocol="shinko", watches={"stall_minutes": 1})
    await asyncio.sleep(30)
    assert await listed(rig.hass, "alarm", "active", "count") == [("heating_stalled", True, 1)]
    async with restarted(panel, down_for(MINUTE)):
        await asyncio.sleep(2 * MINUTE)
        assert await listed(rig.hass, "alarm", "active", "count") == [("heating_stalled", True, 1)]


async def test_a_stall_is_not_timed_anew_after_a_restart(rig):
    words = program(1, (1300, 0), (1300, 60)) | {items.OUT1_HIGH: 30}
    _, panel = await fire(rig, words, interval=30, watches={"stall_minutes": 8})
    await asyncio.sleep(3 * MINUTE)
    async with restarted(panel, down_for(3 * MINUTE)):
        assert await listed(rig.hass) == []
        await asyncio.sleep(2 * MINUTE)
        assert await listed(rig.hass, "alarm") == [("heating_stalled",)]


async def test_a_damaged_record_ends_that_firing_and_the_log_goes_on(rig, caplog):
    _, panel = await fire(rig)

    async def damage(folder):
        run_sql(folder / "firings.db", "UPDATE firings SET progress = '[1'")
        await asyncio.sleep(5 * MINUTE)

    async with restarted(panel, damage):
        listing = await firings(rig.hass)
    assert [(f["outcome"], f["start_seen"]) for f in listing] == [
        ("running", False),
        ("unknown", True),
    ]
    assert "firing log is skipped" in caplog.text
