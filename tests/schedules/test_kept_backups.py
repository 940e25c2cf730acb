"""The backups that are kept, and the card's way to settings and backups."""

import asyncio
import json
from pathlib import Path
import re

from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.storage import Store
from homeassistant.util.file import WriteError
import pytest
import yaml

from custom_components.panel_instruments.devices.pcb1.catalog import CATALOGS
from custom_components.panel_instruments.schedules import backups, first_backup
from tests.support.card import Card, Refused
from tests.support.kiln import add_kiln, make_kiln
from tests.support.rig import fails, until

pytestmark = pytest.mark.usefixtures("no_frame_log")


@pytest.fixture
async def kiln_card(rig, hass_admin_user):
    kiln, panel = await add_kiln(rig, "modbus_rtu", words={0x6003: -5}, name="Big kiln")
    return kiln, panel, Card(panel, hass_admin_user, "settings")


async def kept(panel):
    return (await panel.call("list_backups"))["backups"]


async def reasons(panel):
    return [backup["reason"] for backup in await kept(panel)]


async def review_and_do(card, command, **fields):
    review = await card.send(command, **fields)
    return await card.send(command, **fields, fingerprint=review["fingerprint"])


async def test_settings_are_described_and_written_only_as_reviewed(kiln_card):
    kiln, panel, card = kiln_card
    shown = {setting["name"]: setting for setting in await card.send("read")}
    assert shown["after_power_cut"]["choices"] == ["stop", "continue", "hold"]
    correction = shown["sensor_correction"]
    assert (correction["value"], correction["unit"], correction["assumed"]) == (-5, "°C", True)
    assert not shown["cycle_1"]["assumed"]

    edits = {"after_power_cut": "hold"}
    review = await card.send("write", settings=edits)
    kiln.keypad_set(0x7019, 1)
    with pytest.raises(Refused, match="review_outdated"):
        await card.send("write", settings=edits, fingerprint=review["fingerprint"])
    assert kiln.words[0x7019] == 1
    await review_and_do(card, "write", settings=edits)
    assert (kiln.words[0x7019], await kept(panel)) == (2, [])


async def test_a_change_that_resets_others_can_be_taken_back(kiln_card):
    kiln, panel, _ = kiln_card
    before = dict(kiln.words)
    await panel.call("write_settings", settings={"input_type": "j_celsius"})
    assert kiln.words[0x6003] == 0
    (backup,) = await kept(panel)
    assert (backup["reason"], backup["saved"]) == ("before_change", True)
    await panel.call("restore_settings", backup_id=backup["backup_id"])
    assert kiln.words == before


async def test_a_restore_is_compared_by_name_and_can_be_undone(kiln_card):
    kiln, panel, card = kiln_card
    chosen = {"backup_id": (await card.send("back_up"))["backup_id"]}
    kiln.words[0x4113] = old = kiln.words[0x4113] + 7
    review = await card.send("restore", **chosen)
    assert review["differences"] == [
        {"name": "pid_1_integral_time", "old": old, "new": old - 7, "unit": "s"}
    ]
    kiln.words[0x2100] = 600
    with pytest.raises(Refused, match="review_outdated"):
        await card.send("restore", **chosen, fingerprint=review["fingerprint"])
    assert (kiln.writes, await reasons(panel)) == ([], ["requested"])

    before = dict(kiln.words)
    await review_and_do(card, "restore", **chosen)
    assert (kiln.words[0x2100], await reasons(panel)) == (500, ["before_restore", "requested"])
    await review_and_do(card, "restore", backup_id=(await kept(panel))[0]["backup_id"])
    assert kiln.words == before


async def test_a_restore_that_took_two_tries_is_undone_whole(rig, kiln_card):
    kiln, panel, _ = kiln_card
    document = await panel.call("backup_settings")
    kiln.words |= {0x2100: 1, 0x2500: 2, 0x2A00: 3}
    before = dict(kiln.words)
    first_try = asyncio.create_task(panel.call("restore_settings", backup=document))
    await until(lambda: kiln.writes)
    rig.line.detach(kiln)
    with fails("restore_interrupted"):
        await first_try
    await panel.shows("connected", "off")
    rig.attach(kiln)
    await panel.shows("connected", "on")
    assert (await panel.call("restore_settings", backup=document))["differences"]
    await panel.call("restore_settings", backup_id=(await kept(panel))[0]["backup_id"])
    assert kiln.words == before


async def test_a_backup_has_the_name_that_the_owner_gave_the_device(hass, kiln_card):
    _, panel, card = kiln_card
    dr.async_get(hass).async_update_device(panel.device.id, name_by_user="Glass kiln")
    assert (await card.send("back_up"))["controller"] == "Glass kiln"


@pytest.mark.parametrize("dump", [json.dumps, yaml.safe_dump])
async def test_a_backup_of_another_controller_says_so(rig, kiln_card, hass_admin_user, dump):
    _, panel, card = kiln_card
    made = await card.send("back_up")
    document = await card.send("download", device_id=None, backup_id=made["backup_id"])
    rig.attach(make_kiln("modbus_rtu", 2))
    other = await rig.add("pcb1", "modbus_rtu", 2)
    restore = {"backup": dump(document), "dry_run": True}
    assert (await other.call("restore_settings", **restore))["other_controller"] == "Big kiln"
    assert "other_controller" not in await panel.call("restore_settings", **restore)

    others_card = Card(other, hass_admin_user, "settings")
    await others_card.send("upload", file=dump(document))
    listed = (await others_card.send("backups"))["backups"]
    assert [(b["own"], b["other_controller"], b["created"]) for b in listed] == [
        (own, "Big kiln", made["created"]) for own in (True, False)
    ]


async def test_uploads_that_are_released_or_damaged(kiln_card):
    _, panel, card = kiln_card
    document = dict(await panel.call("backup_settings"))
    del document["controller"], document["controller_id"]
    assert (await card.send("upload", file=yaml.safe_dump(document)))["controller"] is None
    with pytest.raises(Refused, match="backup_checksum"):
        await card.send("upload", file=json.dumps(document).replace(": 500", ": 900"))
    with pytest.raises(Refused, match="backup_unreadable"):
        await card.send("upload")
    with fails("unknown_backup"):
        await panel.call("restore_settings", backup_id="gone")
    with fails("backup_given_twice"):
        await panel.call("restore_settings", backup_id="gone", backup=document)
    assert await reasons(panel) == ["uploaded", "requested"]


async def test_only_so_many_are_kept_and_they_outlast_a_restart(hass, hass_storage, kiln_card):
    kiln, panel, _ = kiln_card
    for _ in range(2):
        document = await panel.call("backup_settings")
    for setpoint in range(5):
        kiln.words[0x2100] = setpoint
        await panel.call("restore_settings", backup=document)
    listed = await kept(panel)
    assert await reasons(panel) == ["before_restore"] * 3 + ["requested"]

    stored = hass_storage[backups.STORAGE_KEY]
    assert stored["version"] == 1
    stored["data"][listed[0]["backup_id"]]["document"]["settings"]["2100H"] = 1
    await backups.load(hass)
    assert await kept(panel) == listed[1:]


async def test_a_full_disk_stops_no_restore_and_is_told(kiln_card, monkeypatch):
    kiln, panel, _ = kiln_card
    document = await panel.call("backup_settings")
    kiln.words[0x2100] = 1

    async def no_room(*_):
        raise WriteError("No space left on device")

    with monkeypatch.context() as disk:
        disk.setattr(Store, "_async_write_data", no_room)
        await panel.call("restore_settings", backup=document)
        assert [backup["saved"] for backup in await kept(panel)] == [False, True]
    assert kiln.words[0x2100] == 500
    await panel.call("backup_settings")
    assert all(backup["saved"] for backup in await kept(panel))


async def test_the_first_backup_is_made_once_and_delays_no_reading(rig, monkeypatch):
    monkeypatch.setattr(first_backup, "WAIT", 20)
    kiln, panel = await add_kiln(rig, "shinko")
    assert await kept(panel) == []
    await until(lambda: any(t.get_name() == "first backup" for t in asyncio.all_tasks()))
    kiln.pv = 321
    await panel.shows("pv", "321", timeout=rig.entry.runtime_data.interval + 0.5)
    assert await kept(panel) == []
    await until(rig.hass.data[backups.BACKUPS].all, timeout=120)
    (first,) = await kept(panel)
    await asyncio.sleep(60)
    assert (await kept(panel), first["reason"], kiln.writes) == ([first], "first", [])


async def test_only_administrators_write(kiln_card, hass_read_only_user):
    kiln, panel, _ = kiln_card
    card = Card(panel, hass_read_only_user, "settings")
    chosen = {"backup_id": (await card.send("back_up"))["backup_id"]}
    assert not (await card.send("backups"))["may_write"]
    edits = {"settings": {"after_power_cut": "hold"}}
    for command, fields in (("write", edits), ("restore", chosen), ("upload", {"file": ""})):
        with pytest.raises(Refused, match="unauthorized"):
            await card.send(command, **fields)
    hass_read_only_user.mock_policy({})
    with pytest.raises(Refused, match="unauthorized"):
        await card.send("download", device_id=None, **chosen)
    assert kiln.writes == []


def test_the_card_has_words_for_every_setting_and_choice():
    source = (Path(__file__).parents[2] / "frontend/src/settings/wording.ts").read_text()
    worded = set(re.findall(r"(\w+): \[", source))
    for catalog in CATALOGS.values():
        for name, _, form, _ in catalog.by_name.values():
            choices = () if name == "input_type" else getattr(form, "names", ())
            for key in (re.sub(r"^(pid|pattern)_\d+_", "", name), *choices):
                assert re.sub(r"\d+", "N", key) in worded
