"""Recording goes on through a full disk, a damaged file and a backup."""

import asyncio
import shutil

import pytest

from custom_components.panel_instruments import backup
from custom_components.panel_instruments.records.record import Record
from custom_components.panel_instruments.records.recording import recording
from custom_components.panel_instruments.runtime.clock import now
from tests.support.alarming import add_monitor, listen
from tests.support.journal import limit_size, run_sql
from tests.support.records import journal, journal_path, spans
from tests.support.rig import until


async def test_a_full_disk_is_a_repair_and_holds_up_no_alarm(rig, hass):
    monitor, panel = await add_monitor(rig)
    messages, database = await listen(hass, "message"), recording(hass)._database
    await limit_size(database, 1)
    recording(hass).journal.add(Record(now(hass), "command", "device", "x" * 4000, note="x" * 999))
    await until(lambda: rig.repairs == {"records_not_written"})
    monitor.contacts = 4
    await panel.shows("leakage_alarm", "on", timeout=2)
    await until(lambda: messages, timeout=3)
    await asyncio.sleep(30)
    await limit_size(database, 1000)
    await until(lambda: not rig.repairs)
    assert await journal(hass, "kind") == [("command",), ("raised",)]


@pytest.mark.parametrize("repair", ["records_damaged", "records_later_version"])
async def test_a_file_that_cannot_be_used_is_kept_and_recording_goes_on(rig, hass, repair):
    (path := journal_path(hass)).parent.mkdir()
    if repair == "records_damaged":
        path.write_bytes(b"\xff" * 9000)
    else:
        run_sql(path, "PRAGMA user_version = 99")
    before = path.read_bytes()
    await rig.start(scan_interval=60)
    _, panel = await add_monitor(rig)
    await panel.press("reset")
    assert await journal(hass, "key") == [("reset",)]
    assert rig.repairs == {repair}
    (kept,) = (file for file in path.parent.glob("*.db") if file.read_bytes() == before)
    kept.unlink()
    await asyncio.sleep(301)
    assert "records_damaged" not in rig.repairs


async def test_a_backup_has_what_was_queued_and_recording_goes_on(rig, hass, tmp_path):
    _, panel = await add_monitor(rig)
    await panel.press("reset")
    await backup.async_pre_backup(hass)
    await panel.press("clear_max")
    await asyncio.sleep(1)
    copy = shutil.copy(journal_path(hass), tmp_path)
    assert run_sql(copy, "SELECT key FROM records") == [("reset",)]
    assert len(run_sql(journal_path(hass), "SELECT key FROM records")) == 2
    await backup.async_post_backup(hass)
    assert await journal(hass, "key") == [("reset",), ("clear_max",)]


async def test_a_journal_that_is_damaged_in_use_learns_its_instruments_again(rig, hass):
    monitor, panel = await add_monitor(rig)
    monitor.powered = False
    await panel.shows("connected", "off")
    database = recording(hass)._database
    await database._after_writes(database._file.close)
    journal_path(hass).write_bytes(b"\xff" * 9000)
    await asyncio.sleep(65)
    assert "records_damaged" in rig.repairs
    assert [(cause, end) for cause, _, end in await spans(hass)] == [("silent", None)]
