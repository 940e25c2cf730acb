"""Notes, their corrections, and the alarms that have none."""

from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, ServiceValidationError, Unauthorized
import pytest

from custom_components.panel_instruments.const import DOMAIN
from custom_components.panel_instruments.records.record import Record
from custom_components.panel_instruments.records.recording import recording
from custom_components.panel_instruments.runtime.clock import now
from custom_components.panel_instruments.storage.sqlite_file import SqliteFile
from tests.support.alarming import add_monitor, add_user
from tests.support.records import add_note, add_operator, journal, leak, read_journal, seconds

YEAR = 365 * 86400


async def test_an_old_alarm_takes_a_note_and_a_correction(rig, hass):
    _, panel = await add_monitor(rig)
    raised = round(now(hass) - YEAR)
    old = Record(raised, "raised", panel.device.id, "Board", "leakage_alarm", "Leak", "a0123456789")
    recording(hass).journal.add(old)
    user = add_operator(hass)
    note = await add_note(hass, user, alarm_id=old.alarm_id, text="乾燥", topic="Corrective action")
    fixed = await add_note(hass, corrects=note["note_id"], text="Dried\nand measured")
    assert (await read_journal(hass, kind="note", start="2000-01-01"))["records"] == [note, fixed]
    assert (note["user"], note["note"], note["corrects"]) == ("Operator", "乾燥", None)
    assert (fixed["user"], fixed["corrects"]) == (None, note["note_id"])
    for each in (note, fixed):
        assert (each["alarm_id"], each["topic"]) == (old.alarm_id, "corrective_action")
        assert seconds(each["time"]) == raised
        assert seconds(each["written"]) == pytest.approx(now(hass), abs=60)


async def test_alarms_without_a_note_are_listed_once_each(rig, hass):
    monitor, panel = await add_monitor(rig)
    await leak(monitor, panel, 152)
    await panel.call("acknowledge", response=False, note="Dried")
    await leak(monitor, panel, 90)
    await leak(monitor, panel, 95)
    await panel.call("acknowledge", response=False)
    ((reading, alarm_id),) = await journal(hass, "reading", "alarm_id", without_note=True)
    assert reading.startswith("90 mA")
    await add_note(hass, alarm_id=alarm_id.upper(), text="Cable replaced")
    assert await journal(hass, "reading", without_note=True) == []


async def test_a_note_is_about_an_instrument_on_a_day(rig, hass):
    _, panel = await add_monitor(rig)
    day = (await add_note(hass, device_id=panel.device.id, text="x"))["time"][:4]
    note = await add_note(hass, device_id=[panel.device.id], text="x", time=f"{int(day) - 1}/3/1")
    assert (note["time"][4:16], note["topic"]) == ("-03-01T00:00", "other")


async def test_a_bad_note_is_explained_and_not_stored(rig, hass):
    _, panel = await add_monitor(rig)
    here = {"device_id": panel.device.id, "text": "x"}
    for fields, key in (
        ({"text": "x"}, "note_needs_one_target"),
        (here | {"alarm_id": "a1"}, "note_needs_one_target"),
        (here | {"text": " "}, "missing_field"),
        (here | {"topic": "gossip"}, "not_an_option"),
        (here | {"time": "2999-01-01"}, "note_time_out_of_range"),
        (here | {"time": "1999-01-01"}, "note_time_out_of_range"),
        (here | {"device_id": "nothing"}, "device_not_on_record"),
        ({"text": "x", "alarm_id": "a1"}, "alarm_not_on_record"),
        ({"text": "x", "corrects": "n1"}, "note_not_on_record"),
        ({"text": "x", "firing_id": "1"}, "unknown_firing"),
    ):
        with pytest.raises(ServiceValidationError) as refusal:
            await add_note(hass, **fields)
        assert refusal.value.translation_key == key
    with pytest.raises(ServiceValidationError, match=r"2,?000"):
        await add_note(hass, **here | {"text": "x" * 2001})
    assert await journal(hass, "note", kind="note", start="1990-01-01") == []


async def test_notes_follow_the_journals_rights(rig, hass):
    _, panel = await add_monitor(rig)
    _, other = await add_monitor(rig, 2, "Secret")
    reader = add_user(hass, "Tenant", read=[panel])
    note = await add_note(hass, device_id=panel.device.id, text="Open")
    await add_note(hass, device_id=other.device.id, text="Secret")
    assert await journal(hass, "note", kind="note", user=reader) == [("Open",)]
    for target in ({"device_id": panel.device.id}, {"corrects": note["note_id"]}):
        with pytest.raises(Unauthorized):
            await hass.services.async_call(
                DOMAIN, "add_note", target | {"text": "x"}, True, Context(reader.id)
            )


async def test_a_note_that_the_disk_refuses_says_so_and_is_written_later(rig, hass, monkeypatch):
    _, panel = await add_monitor(rig)

    def refuse(*_args, **_kwargs):
        raise OSError("No space left on device")

    with monkeypatch.context() as patch:
        patch.setattr(SqliteFile, "store", refuse)
        with pytest.raises(HomeAssistantError, match="not on the disk yet: No space"):
            await add_note(hass, device_id=panel.device.id, text="Kept")
    assert await journal(hass, "note", kind="note") == [("Kept",)]
