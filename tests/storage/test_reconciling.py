"""The journal and the alarm list are brought to agree, whichever has lost something."""

import asyncio

import pytest

from custom_components.panel_instruments.const import DOMAIN
from custom_components.panel_instruments.records.recording import recording
from custom_components.panel_instruments.runtime import clock
from custom_components.panel_instruments.storage import database
from tests.support.alarming import LEAKAGE, add_monitor, hold, listed
from tests.support.disk import set_clock_by
from tests.support.firings import restarted
from tests.support.journal import run_sql
from tests.support.records import add_note, journal, journal_path, seconds, spans

YEAR = 365 * 86400
KINDS = ["raised", "cleared", "acknowledged", "withdrawn"]


async def story(hass):
    """Give each record of an alarm, and whether it says that it was entered later."""
    return [
        (kind, bool(remark)) for kind, remark in await journal(hass, "kind", "error", kind=KINDS)
    ]


async def test_an_alarm_stands_through_a_full_disk_and_a_restart(rig, hass, disk):
    monitor, board = await add_monitor(rig)
    await asyncio.sleep(2)
    disk.fill("journal")
    await hold(monitor, 5, contacts=LEAKAGE)
    await board.call("acknowledge", note="Seen")
    ((raised_at,),) = await listed(hass, "raised_at")

    async def meanwhile(_folder):
        disk.free()
        await hold(monitor, 60, contacts=0)

    async with restarted(board, meanwhile):
        await asyncio.sleep(40)
        assert await story(rig.hass) == [
            ("raised", True),
            ("acknowledged", True),
            ("cleared", False),
        ]
        (time, _), (_, note), _ = await journal(rig.hass, "time", "note", kind=KINDS)
    assert (seconds(time), note) == (pytest.approx(seconds(raised_at), abs=1), "Seen")


@pytest.mark.parametrize(
    ("contacts", "last"), [(0, ("withdrawn", True)), (LEAKAGE, ("raised", False))]
)
async def test_the_list_is_lost(rig, hass_storage, contacts, last):
    monitor, board = await add_monitor(rig)
    await hold(monitor, 5, contacts=LEAKAGE)

    async def meanwhile(_folder):
        del hass_storage[f"{DOMAIN}.alarms"]
        await hold(monitor, 60, contacts=contacts)

    async with restarted(board, meanwhile):
        await asyncio.sleep(40)
        assert await story(rig.hass) == [("raised", False), last]


async def test_an_overflow_is_on_record_and_leaves_no_span_open(rig, hass, disk, monkeypatch):
    monitor, board = await add_monitor(rig)
    monitor.powered = False
    await board.shows("connected", "off")
    await asyncio.sleep(2)
    disk.fill("journal")
    with monkeypatch.context() as patched:
        patched.setattr(database, "QUEUE_LIMIT", 1)
        monitor.powered = True
        await asyncio.sleep(40)
        await hold(monitor, 5, contacts=LEAKAGE)
        raised = clock.now(hass) - 5
        await hold(monitor, 5, contacts=0)
    disk.free()
    await asyncio.sleep(70)
    assert await story(hass) == [("raised", True), ("cleared", True)]
    found = await spans(hass)
    assert all(end for _, _, end in found)
    assert [start < raised < end for cause, start, end in found if cause == "unrecorded"] == [True]


async def test_what_damage_has_cost_is_on_record(rig, hass):
    monitor, board = await add_monitor(rig)
    start = clock.now(hass)
    for contacts in (LEAKAGE, 0) * 3:
        await hold(monitor, 10, contacts=contacts)

    async def meanwhile(folder):
        # A salvage that was cut short, of a file that has lost the second and third records.
        lost = "SELECT id FROM records WHERE alarm_id IS NOT NULL ORDER BY id LIMIT 2 OFFSET 1"
        run_sql(folder / "journal.db", f"DELETE FROM records WHERE id IN ({lost})")
        (folder / "journal.db").rename(folder / "journal.unsalvaged.db")

    async with restarted(board, meanwhile):
        await asyncio.sleep(5)
        lost = [times for cause, *times in await spans(rig.hass) if cause == "unrecorded"]
    assert [time - start for time in lost[0]] == pytest.approx([0, 30], abs=2)


@pytest.mark.parametrize("is_restarted", [False, True])
async def test_the_clock_goes_back_in_an_alarm(rig, is_restarted):
    monitor, board = await add_monitor(rig)
    await hold(monitor, 20, contacts=LEAKAGE)

    async def check(panel):
        await panel.call("acknowledge")
        await hold(monitor, 10)
        await hold(monitor, 5, contacts=0)
        found = await journal(rig.hass, "kind", "time", kind=KINDS, end="2030-01-01")
        assert [kind for kind, _ in found] == ["raised", "acknowledged", "cleared"]
        await asyncio.sleep(160)
        system_time = rig.hass.loop.time() + clock.time.time() - clock.time.monotonic()
        assert clock.now(rig.hass) == pytest.approx(system_time, abs=0.01)
        return seconds(found[2][1]) - seconds(found[0][1])

    async def set_back(_folder=None):
        set_clock_by(-120)

    if is_restarted:
        async with restarted(board, set_back) as panel:
            await check(panel)
    else:
        await set_back()
        assert await check(board) == pytest.approx(30, abs=2)


async def test_ten_years_ahead_at_a_start_deletes_nothing_and_is_corrected(rig):
    monitor, board = await add_monitor(rig)
    await hold(monitor, 5, contacts=LEAKAGE)
    await hold(monitor, 5, contacts=0)
    await board.call("acknowledge")

    async def meanwhile(_folder):
        set_clock_by(10 * YEAR)

    async with restarted(board, meanwhile):
        hass = rig.hass
        await hold(monitor, 45, contacts=LEAKAGE)
        set_clock_by(-10 * YEAR)
        await hold(monitor, 5)
        await hold(monitor, 5, contacts=0)
        found = await journal(hass, "kind", "time", kind=KINDS)
        ((raised_at,),) = await listed(hass, "raised_at")
        assert all(end <= clock.now(hass) for _, _, end in await spans(hass))
    assert [kind for kind, _ in found] == ["raised", "cleared", "acknowledged", "raised", "cleared"]
    assert seconds(found[4][1]) - seconds(found[3][1]) == pytest.approx(50, abs=3)
    assert seconds(raised_at) == pytest.approx(seconds(found[3][1]), abs=1)


async def test_a_clock_that_falls_back_years_moves_no_record(rig, hass):
    monitor, _ = await add_monitor(rig)
    await hold(monitor, 5, contacts=LEAKAGE)
    times = "SELECT time, until FROM records WHERE id <= 2"
    before = run_sql(journal_path(hass), times)
    set_clock_by(-10 * YEAR)
    await asyncio.sleep(5)
    assert run_sql(journal_path(hass), times) == before != []


async def test_a_note_about_last_year_leaves_the_day_that_its_instrument_was_added(rig, hass):
    _, board = await add_monitor(rig)
    before = await recording(hass).instruments()
    await add_note(hass, device_id=board.device.id, time="2025-12-01 12:00", text="Checked")
    assert await recording(hass).instruments() == before
