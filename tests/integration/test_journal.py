"""What happens to an instrument goes on record."""

import asyncio
import shutil
import time

from homeassistant.config_entries import ConfigEntryDisabler, ConfigSubentryData
from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, Unauthorized
from homeassistant.helpers import device_registry as dr
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.panel_instruments import backup
from custom_components.panel_instruments.const import DOMAIN
from custom_components.panel_instruments.records.database import Database
from custom_components.panel_instruments.records.journal import RETENTION, SCHEMA
from custom_components.panel_instruments.records.monitoring import Monitoring
from custom_components.panel_instruments.records.record import Record
from custom_components.panel_instruments.runtime.clock import now
from custom_components.panel_instruments.runtime.recording import periods, recording
from simulator import Lig2a
from tests.integration.alarming import add_monitor, add_user, listen
from tests.integration.kiln import add_kiln
from tests.integration.records import (
    add_operator,
    journal,
    journal_path,
    leak,
    read_journal,
    seconds,
)
from tests.integration.rig import fails, until
from tests.integration.stations import Station
from tests.records.support import limit_size, run_sql


async def spans(hass):
    """Give each span's cause, start and end."""
    found = await journal(hass, "key", "time", "until", kind="not_monitored")
    return [(cause, seconds(start), end and seconds(end)) for cause, start, end in found]


async def act(hass, action, context=None, **data):
    await hass.services.async_call(*action.split("."), data, True, context)


async def test_an_alarm_is_on_record_with_its_peak_and_its_answers(rig, hass):
    monitor, panel = await add_monitor(rig)
    context = Context(add_operator(hass).id)
    await leak(monitor, panel, 152, 310, 200)
    await panel.call("shelve", response=False, context=context, duration="0:00:05")
    await asyncio.sleep(6)
    await panel.call("acknowledge", response=False, context=context, note="Pump 2 was wet")
    assert await journal(hass, "kind", "reading", "peak", "user", "note") == [
        ("raised", "152 mA", None, None, None),
        ("cleared", "3 mA", 310, None, None),
        ("shelved", "152 mA", 310, "Operator", None),
        ("unshelved", "152 mA", 310, None, None),
        ("acknowledged", "152 mA", 310, "Operator", "Pump 2 was wet"),
    ]
    assert set(await journal(hass, "instrument", "device_id", "alarm", "name", "unit")) == {
        ("Board", panel.device.id, "leakage_alarm", "Leakage alarm", "mA")
    }
    ((start, end),) = await journal(hass, "time", "until", kind="shelved")
    assert seconds(end) - seconds(start) == pytest.approx(5, abs=0.01)
    assert set(await journal(hass, "name", language="ja")) == {("漏電警報",)}


async def test_settings_and_commands_say_who_and_what_changed(rig, hass):
    await rig.start(scan_interval=5)
    kiln, panel = await add_kiln(rig, "modbus_rtu")
    await panel.shows("step_setpoint", "500.0")
    context, setpoint = Context(add_operator(hass).id), panel.entity_id("step_setpoint")
    await act(hass, "number.set_value", context, entity_id=setpoint, value=620)
    kiln.at_keypad = True
    with pytest.raises(HomeAssistantError) as refusal:
        await panel.set("step_setpoint", 630)
    kiln.at_keypad = False
    await act(hass, "button.press", context, entity_id=panel.entity_id("run"))
    assert await journal(hass, "kind", "key", "alarm", "old", "new", "unit", "user") == [
        ("setting", "step_setpoint", None, "500", "620", "°C", "Operator"),
        ("setting", "step_setpoint", None, "620", "630", "°C", None),
        ("command", "run", None, None, None, None, "Operator"),
    ]
    (no_error,), (error,), _ = await journal(hass, "error")
    assert (no_error, error.rstrip(".")) == (None, str(refusal.value))


async def test_an_automation_is_named_and_its_idle_rewrites_are_left_out(rig, hass):
    station = await Station("ae500:rkc").add(rig)
    data = {"entity_id": station.panel.entity_id(station.setting_key), "value": 77}
    automation = {
        "alias": "Night limit",
        "triggers": {"trigger": "event", "event_type": "night"},
        "actions": {"action": "number.set_value", "data": data},
    }
    assert await async_setup_component(hass, "automation", {"automation": automation})
    for _ in range(3):
        hass.bus.async_fire("night")
        await asyncio.sleep(2)
    assert await journal(hass, "new", "user", "automation") == [("77", None, "Night limit")]


async def test_each_of_an_automations_overlapping_runs_is_named(rig, hass):
    _, panel = await add_monitor(rig)
    press = {"action": "button.press", "data": {"entity_id": panel.entity_id("reset")}}
    automation = {
        "alias": "Reset",
        "mode": "queued",
        "triggers": {"trigger": "event", "event_type": "reset"},
        "actions": [{"delay": 1}, press],
    }
    assert await async_setup_component(hass, "automation", {"automation": automation})
    for _ in range(3):
        hass.bus.async_fire("reset")
    await asyncio.sleep(5)
    assert await journal(hass, "automation") == [("Reset",)] * 3


async def test_time_that_the_clock_skips_is_downtime(rig, hass, monkeypatch):
    await rig.start(scan_interval=30)
    await add_monitor(rig)
    await asyncio.sleep(40)
    suspended, wall_clock = now(hass), time.time
    monkeypatch.setattr(time, "time", lambda: wall_clock() + 7200)
    await asyncio.sleep(65)
    ((cause, start, end),) = await spans(hass)
    assert cause == "downtime"
    assert suspended - 30 <= start <= suspended
    assert end - start == pytest.approx(7200, abs=31)


async def test_a_silence_runs_from_the_last_answer_to_the_next(rig, hass):
    monitor, panel = await add_monitor(rig)
    await asyncio.sleep(5)
    assert await spans(hass) == []
    monitor.powered, cut = False, now(hass)
    await asyncio.sleep(20)
    ((cause, start, end),) = await spans(hass)
    assert (cause, end) == ("silent", None)
    assert cut - 1.1 < start <= cut
    monitor.powered = True
    await panel.shows("connected", "on")
    assert await spans(hass) == [("silent", start, pytest.approx(now(hass), abs=0.1))]


async def test_disabling_and_unloading_are_spans_too(rig, hass):
    _, panel = await add_monitor(rig)
    entries, line, devices = hass.config_entries, rig.entry.entry_id, dr.async_get(hass)
    devices.async_update_device(panel.device.id, disabled_by=dr.DeviceEntryDisabler.USER)
    await asyncio.sleep(10)
    devices.async_update_device(panel.device.id, disabled_by=None)
    await asyncio.sleep(1)
    await entries.async_unload(line)
    await asyncio.sleep(15)
    await entries.async_setup(line)
    await asyncio.sleep(1)
    await entries.async_set_disabled_by(line, ConfigEntryDisabler.USER)
    *over, (cause, _, end) = await spans(hass)
    assert [(c, int(end - start)) for c, start, end in over] == [("disabled", 10), ("unloaded", 15)]
    assert (cause, end) == ("disabled", None)


async def test_the_time_since_a_crash_is_downtime_until_the_first_answer(rig, hass):
    crash = now(hass) - 3600
    earlier = Database(journal_path(hass), SCHEMA)
    rig.attach(Lig2a(1, "modbus_rtu"))
    data = {"model": "lig2a", "protocol": "modbus_rtu", "address": 1}
    line = {"port": (await rig.serve()).url, "baudrate": 9600, "framing": "8N1"}
    for name, disabled_by in (("running", None), ("off", ConfigEntryDisabler.USER)):
        subentry = ConfigSubentryData(
            data=data, subentry_id=name, subentry_type="instrument", title=name, unique_id=None
        )
        entry = MockConfigEntry(
            domain=DOMAIN, data=line, subentries_data=[subentry], disabled_by=disabled_by
        )
        entry.add_to_hass(hass)
        device = dr.async_get(hass).async_get_or_create(
            config_entry_id=entry.entry_id, config_subentry_id=name, identifiers={(DOMAIN, name)}
        )
        Monitoring(earlier).enrol(name, device.id, name, "LIG-2A", crash - 999)
    Monitoring(earlier).beat(crash)
    await earlier.close()
    assert await async_setup_component(hass, DOMAIN, {})
    await asyncio.sleep(31)
    assert [(c, round(a - crash), b and round(b - crash)) for c, a, b in await spans(hass)] == [
        ("downtime", 0, 3600),
        ("downtime", 0, 3630),
        ("disabled", 3630, None),
    ]
    ((beat,),) = run_sql(journal_path(hass), "SELECT time FROM heartbeat")
    assert beat == pytest.approx(crash + 3630, abs=1)


async def test_a_clean_stop_stores_everything_and_opens_no_span(rig, hass):
    monitor, panel = await add_monitor(rig)
    await leak(monitor, panel, 152)
    path, stopped = journal_path(hass), now(hass)
    await hass.async_stop(force=True)
    assert [file.name for file in path.parent.glob("journal*")] == ["journal.db"]
    assert run_sql(path, "SELECT kind FROM records") == [("raised",), ("cleared",)]
    assert run_sql(path, "SELECT time FROM heartbeat") == [(pytest.approx(stopped, abs=0.1),)]


async def test_records_outlive_their_instrument_and_expire_after_five_years(rig, hass):
    monitor, panel = await add_monitor(rig)
    device_id = panel.device.id
    for age in (RETENTION + 60, RETENTION - 600):
        recording(hass).journal.add(Record(now(hass) - age, "command", device_id, f"{age}"))
    await leak(monitor, panel, 152)
    hass.config_entries.async_remove_subentry(rig.entry, panel.id)
    await asyncio.sleep(35)
    assert await journal(hass, "kind", "instrument", device_id=device_id, start="2001-01-01") == [
        ("command", f"{RETENTION - 600}"),
        ("raised", "Board"),
        ("cleared", "Board"),
        ("withdrawn", "Board"),
    ]


async def test_users_read_only_their_instruments(rig, hass):
    (_, mine), (_, other) = await add_monitor(rig), await add_monitor(rig, 2, "Other")
    await mine.press("reset")
    await other.press("reset")
    both = {"device_id": f"{mine.device.id}, {other.device.id}", "kind": "command、setting"}
    assert await journal(hass, "instrument", **both) == [("Board",), ("Other",)]
    user = add_user(hass, "Tenant", read=[mine])
    line = mine.device.via_device_id
    assert len(await journal(hass, "instrument", device_id=line)) == 2
    for chosen in ({}, {"device_id": line}, {"device_id": [mine.device.id]}):
        assert await journal(hass, "instrument", user=user, **chosen) == [("Board",)]
    with pytest.raises(Unauthorized):
        await read_journal(hass, user, device_id=other.device.id)
    hass.config_entries.async_remove_subentry(rig.entry, mine.id)
    await hass.async_block_till_done()
    assert await journal(hass, "instrument", user=user) == []


async def test_a_card_stands_for_its_gateway(rig, hass):
    station = await Station("smdf:smdf").add(rig)
    await station.panel.set(station.setting_key, 5)
    (card,) = dr.async_entries_for_parent_device(dr.async_get(hass), station.panel.device.id)
    assert await journal(hass, "old", "new", device_id=card.id) == [("0", "5")]


async def test_a_response_is_bounded_and_can_be_continued(rig, hass):
    await rig.start()
    for number in range(1003):
        recording(hass).journal.add(Record(now(hass) - 9, "command", "device", str(number)))
    recording(hass).journal.add(Record(now(hass) - 32 * 86400, "command", "device", "old"))
    first = await read_journal(hass)
    rest = await read_journal(hass, after=first["next"])
    assert (len(first["records"]), rest["next"]) == (1000, None)
    assert [record["instrument"] for record in rest["records"]] == ["1000", "1001", "1002"]
    assert await journal(hass, "instrument", newest_first="はい", limit="１") == [("1002",)]


async def test_bad_fields_are_named(rig, hass):
    await rig.start()
    for key, fields in (
        ("not_a_date", {"start": "2026-02-30"}),
        ("not_a_date", {"start": "2026-12-01 09:30:61"}),
        ("not_a_date", {"end": 20261201}),
        ("not_a_date", {"end": ["2026-12-01"]}),
        ("end_before_start", {"start": "2026-12-03", "end": "2026-12-01"}),
        ("out_of_range", {"limit": 1001}),
        ("not_an_option", {"kind": "exploded"}),
        ("not_a_position", {"after": "nan_1"}),
        ("device_not_on_record", {"device_id": "' OR 1 --"}),
        ("unknown_field", {"month": "2026-12"}),
    ):
        with fails(key):
            await read_journal(hass, **fields)


async def test_dates_are_read_as_people_type_them_in_the_local_zone(hass):
    await hass.config.async_set_time_zone("Asia/Tokyo")
    for text in (
        *("2026-12-01 09:30", "2026/12/1 9:30:00", "２０２６－１２－０１　９：３０"),
        *("2026年12月1日9時30分", "2026-12-01T00:30:00.000Z", "2026-12-01t09:30+09:00"),
        *("2026-12-01T09:30:00 09:00", "2026-11-30 19:30 -0500"),
        periods.local_time(seconds("2026-12-01T00:30Z")),
    ):
        assert periods.moment(text, "end", end_of_day=True) == seconds("2026-12-01T00:30Z"), text
    assert periods.moment("0001-01-01", "start") == 0
    assert periods.moment("9999-12-31", "end", end_of_day=True) > seconds("8999-01-01T00:00Z")
    assert periods.moment("2026.12.1", "start") == seconds("2026-11-30T15:00Z")
    assert periods.moment("2026-12-31", "end", end_of_day=True) == seconds("2026-12-31T15:00Z")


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


async def test_actions_that_write_are_on_record_too(rig, hass):
    await rig.start(scan_interval=30)
    _, panel = await add_kiln(rig, "modbus_rtu")
    context = Context(add_operator(hass).id)
    steps = [{"setpoint": 333, "time": "0:10"}]
    await panel.call("write_pattern", response=False, context=context, pattern=2, steps=steps)
    await rig.broadcast("stop")
    records = await journal(hass, "kind", "name", "old", "new", "user")
    assert ("setting", "pattern_2_step_1_setpoint", "222", "333", "Operator") in records
    assert records[-2:] == [
        ("command", "Write pattern", None, "2", "Operator"),
        ("command", "Stop", None, None, None),
    ]


async def test_a_journal_that_is_damaged_in_use_learns_its_instruments_again(rig, hass):
    monitor, panel = await add_monitor(rig)
    monitor.powered = False
    await panel.shows("connected", "off")
    database = recording(hass)._database
    await database._after_writes(database._storage.close)
    journal_path(hass).write_bytes(b"\xff" * 9000)
    await asyncio.sleep(65)
    assert "records_damaged" in rig.repairs
    assert [(cause, end) for cause, _, end in await spans(hass)] == [("silent", None)]


async def test_choices_and_switches_are_on_record_in_words(rig, hass):
    await rig.start(scan_interval=30)
    _, panel = await add_kiln(rig, "modbus_rtu")
    await panel.shows("pattern", "1", timeout=300)
    await panel.set("pattern", "2")
    await panel.press("run")
    await panel.shows("auto_tune", "off")
    await panel.set("auto_tune", True)
    assert await journal(hass, "key", "old", "new", kind="setting") == [
        ("pattern", "1", "2"),
        ("auto_tune", "Off", "On"),
    ]
