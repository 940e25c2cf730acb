"""A firing stays one firing, of the right length, whatever befalls its log or the clock."""

import asyncio
from itertools import pairwise
import sqlite3

from homeassistant.config_entries import ConfigEntryDisabler
import pytest

from custom_components.panel_instruments.runtime import clock
from custom_components.panel_instruments.storage import database, opening
from tests.support.alarming import listed
from tests.support.disk import set_clock_by
from tests.support.firings import (
    HOUR,
    MINUTE,
    add_controller,
    firings,
    last_firing,
    live,
    outcomes,
    program,
    restarted,
    start,
    wait_for,
)

YEAR = 365 * 86400


async def fire(rig):
    kiln, panel = await add_controller(rig, program(1, (500, 2), (500, 6)), pv=500)
    await start(kiln, panel)
    await asyncio.sleep(MINUTE)
    return panel


async def assert_whole(panel, longest_step=46):
    await wait_for(lambda: live(panel) is None, 10 * MINUTE)
    firing, *others = await firings(panel.hass)
    assert others == [], firing
    assert (firing["outcome"], firing["duration"]) == ("finished", pytest.approx(480, abs=40))
    times = (await last_firing(panel.hass))["samples"]["time"]
    assert all(0 <= later - earlier <= longest_step for earlier, later in pairwise(times))
    assert times[-1] - times[0] == pytest.approx(480, abs=45)
    assert await listed(panel.hass) == []


async def test_a_log_that_is_locked_at_a_start_leaves_one_firing(rig, monkeypatch):
    panel, holders, connect = await fire(rig), [], opening._connect

    def connect_without_waiting(name):
        (connection := connect(name)).execute("PRAGMA busy_timeout = 0")
        return connection

    async def lock(folder):
        monkeypatch.setattr(opening, "_connect", connect_without_waiting)
        holders.append(sqlite3.connect(folder / "firings.db", autocommit=True))
        holders[0].execute("BEGIN IMMEDIATE")

    async with restarted(panel, lock) as panel:
        await asyncio.sleep(MINUTE)
        assert live(panel)
        holders[0].close()
        await assert_whole(panel, 2 * MINUTE)


async def test_an_instrument_deleted_on_a_disabled_line_has_its_firing_closed(rig, hass):
    panel = await fire(rig)
    await hass.config_entries.async_set_disabled_by(rig.entry.entry_id, ConfigEntryDisabler.USER)
    hass.config_entries.async_remove_subentry(rig.entry, panel.id)
    await hass.async_block_till_done()
    assert await outcomes(hass) == ["unknown"]


@pytest.mark.parametrize("steps", [[-HOUR], [-9 * HOUR], [10 * YEAR, -10 * YEAR]], ids=str)
async def test_the_clock_is_set_in_a_firing(rig, steps):
    panel = await fire(rig)
    for step in steps:
        set_clock_by(step)
        await asyncio.sleep(45)
    await assert_whole(panel)


async def test_ten_years_ahead_at_a_start_deletes_no_firing(rig):
    panel = await fire(rig)
    await assert_whole(panel)

    async def meanwhile(_folder):
        set_clock_by(10 * YEAR)

    async with restarted(panel, meanwhile):
        await asyncio.sleep(45)
        assert await outcomes(rig.hass) == ["finished"]
        assert clock.settled_now(rig.hass) == 0


@pytest.mark.parametrize(("minutes", "outcome"), [(2, "running"), (8, "finished")])
async def test_the_log_is_mended_after_an_overflow(rig, hass, disk, monkeypatch, minutes, outcome):
    panel = await fire(rig)
    disk.fill("firings")
    with monkeypatch.context() as patched:
        patched.setattr(database, "QUEUE_LIMIT", 1)
        await asyncio.sleep(minutes * MINUTE)
    disk.free()
    await asyncio.sleep(45)
    assert await outcomes(hass) == [outcome]
    await assert_whole(panel)
