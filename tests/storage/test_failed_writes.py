"""A write that fails is tried again and shown as a repair, and costs nothing else."""

import asyncio
from copy import deepcopy
import errno
from pathlib import Path

from homeassistant.const import EVENT_HOMEASSISTANT_FINAL_WRITE
import pytest

from custom_components.panel_instruments import firings, records, schedules
from custom_components.panel_instruments.const import DOMAIN
from tests.storage.test_database import ADD, NOTES, fill, notes
from tests.support.alarming import LEAKAGE, add_monitor, hold, listed


def stored_alarms(hass_storage):
    records = hass_storage.get(f"{DOMAIN}.alarms", {}).get("data", {}).values()
    return [(r["alarm"]["key"], r["alarm"]["acknowledged"]) for r in records if "alarm" in r]


@pytest.mark.parametrize("at_shutdown", [False, True])
async def test_the_alarm_list_is_saved_once_there_is_room(
    rig, hass, hass_storage, disk, at_shutdown
):
    monitor, board = await add_monitor(rig)
    disk.fill(".alarms")
    await hold(monitor, 2, contacts=LEAKAGE)
    await board.call("acknowledge")
    await asyncio.sleep(40)
    assert (stored_alarms(hass_storage), rig.repairs) == ([], {"records_not_written"})
    disk.free()
    if at_shutdown:
        hass.bus.async_fire(EVENT_HOMEASSISTANT_FINAL_WRITE)
    await asyncio.sleep(1 if at_shutdown else 31)
    assert (stored_alarms(hass_storage), rig.repairs) == ([("leakage_alarm", True)], set())


async def test_what_a_line_remembers_outlasts_a_reload_on_a_full_disk(rig, hass_storage, disk):
    monitor, board = await add_monitor(rig)
    fired, key = board.alarm_events(), f"{DOMAIN}.{rig.entry.entry_id}"
    disk.fill(key)
    await hold(monitor, 5, contacts=LEAKAGE)
    await rig.reload()
    await asyncio.sleep(5)
    assert fired() == [("raised", "leakage_alarm")]
    disk.free()
    await asyncio.sleep(31)
    assert hass_storage[key]["data"][board.id]["alarms"] == ["leakage_alarm"]
    assert rig.repairs == set()


@pytest.mark.parametrize("name", ["schedules", "alarms", "limits", "outboxes"])
@pytest.mark.parametrize(("version", "full_for"), [(1, ""), (9, "set_aside")])
async def test_a_file_is_replaced_only_once_its_copy_is_written(
    rig, hass, hass_storage, disk, name, version, full_for
):
    key = f"{DOMAIN}.{name}"
    hass_storage[key] = deepcopy(stored := {"version": version, "data": {"odd": "damage"}})
    disk.fill(full_for)
    monitor, _ = await add_monitor(rig)
    await hold(monitor, 2, contacts=LEAKAGE)
    assert await listed(hass, "state") == [("unacknowledged",)]
    assert hass_storage[key].items() >= stored.items()
    assert rig.repairs == {"records_not_written", "file_set_aside"}
    disk.free()
    await asyncio.sleep(31)
    (copy,) = (file for other, file in hass_storage.items() if other.startswith(f"{key}.set_aside"))
    assert copy.items() >= stored.items()
    assert "odd" not in hass_storage[key]["data"]
    assert rig.repairs == {"file_set_aside"}


@pytest.mark.parametrize("feature", [records, schedules, firings])
async def test_a_side_feature_that_fails_to_start_stops_no_alarm(rig, hass, monkeypatch, feature):
    async def fail(hass):
        raise MemoryError

    rig.may_crash = True
    monkeypatch.setattr(feature, "set_up", fail)
    monitor, _ = await add_monitor(rig)
    await hold(monitor, 2, contacts=LEAKAGE)
    assert await listed(hass, "state") == [("unacknowledged",)]
    assert rig.repairs == {"feature_not_started"}


@pytest.mark.parametrize("is_restarted", [False, True])
async def test_a_salvage_on_a_full_disk_is_finished_later(open_database, path, disk, is_restarted):
    texts = await fill(open_database(schema=NOTES), 1000)
    sound = path.read_bytes()
    path.write_bytes(sound[: 20 * 4096] + b"\xff" * 4096 + sound[21 * 4096 :])
    disk.fill()
    database = open_database(schema=NOTES)
    database.write(ADD, ["after"])
    await asyncio.sleep(40)
    assert (database.condition.failure, database.condition.damaged) == (
        "database or disk is full",
        (),
    )
    if is_restarted:
        await database.close()
        database = open_database(schema=NOTES)
        database.write(ADD, ["after"])
    disk.free()
    *saved, last = await notes(database)
    assert (last, len(saved) > 950, set(saved) <= set(texts)) == ("after", True, True)
    assert [copy.name for copy in database.condition.damaged] == ["journal.damaged-1.db"]


async def test_a_file_that_cant_be_moved_aside_is_not_replaced(
    rig, hass, hass_storage, monkeypatch
):
    def refuse(*_paths):
        raise OSError(errno.EROFS, "Read-only file system")

    file = Path(hass.config.path(".storage", key := f"{DOMAIN}.limits"))
    file.parent.mkdir(exist_ok=True)
    file.write_text("{}")
    hass_storage[key] = {"lacks": "a version"}
    with monkeypatch.context() as patched:
        patched.setattr(Path, "rename", refuse)
        await rig.start()
    assert (hass_storage[key], rig.repairs) == (
        {"lacks": "a version"},
        {"records_not_written", "file_set_aside"},
    )
    await asyncio.sleep(31)
    assert [each.name.startswith(f"{key}.set_aside") for each in file.parent.iterdir()] == [True]
    assert hass_storage[key]["data"] == {}
