"""What phones are told after a restart, a long downtime, or a return to a backup."""

import asyncio
from pathlib import Path

import pytest

from custom_components.panel_instruments.const import DOMAIN
from custom_components.panel_instruments.records.journal import SCHEMA
from custom_components.panel_instruments.records.monitoring import Monitoring
from custom_components.panel_instruments.runtime import clock
from tests.alarms import test_alarm_blueprint, test_alarm_store
from tests.alarms.test_alarm_store import LEAK, SAVED_AT, SHELVED
from tests.support.alarming import LEAKAGE, add_monitor, hold, listed, listen

add_phone, relay = test_alarm_blueprint.add_phone, test_alarm_blueprint.relay
automate, start_from = test_alarm_blueprint.automate, test_alarm_store.start_from

KEY = "panel_instruments.outboxes"
LINE = {"text": "Board", "urgency": "urgent", "alarm_id": None, "is_open": False, "is_over": False}
PUSH = {
    "tag": "tag",
    "time": SAVED_AT - 5,
    "lines": [LINE],
    "title": "Finished",
    "text": "Kiln",
    "left_out": 0,
    "is_update": False,
    "is_doubtful": False,
}
# Add a sample for each version, and never edit one.
VERSION_1 = {
    "alive_at": SAVED_AT,
    "notify.aiko": {
        "waiting": [PUSH | {"time": SAVED_AT - 1, "lines": [LINE | {"text": "Waiting"}]}],
        "sending": PUSH | {"lines": [LINE | {"text": "On its way"}]},
        "shown": [PUSH | {"lines": [LINE | {"alarm_id": "a0000000009", "is_open": True}]}],
        "failures": 0,
        "failing_since": None,
        "retry_at": 0,
        "paced_until": SAVED_AT,
    },
}
ANSWERED = LEAK | {"acknowledged": True, "changed_at": SAVED_AT - 9000, "told_at": SAVED_AT - 9000}


async def test_version_1_carries_on_and_a_damaged_outbox_spoils_no_other(
    hass, hass_storage, start_from, add_phone
):
    phone = await add_phone("Aiko")
    data = VERSION_1 | {"notify.ben": {"waiting": [None]}}
    hass_storage[KEY] = {"version": 1, "key": KEY, "data": data}
    await start_from({})
    await asyncio.sleep(5)
    catch_up, closing = phone.pushes
    assert catch_up["message"] == "Waiting\nOn its way"
    assert (closing["message"], closing["data"]) == ("clear_notification", {"tag": "tag"})
    assert any(key.startswith(f"{KEY}.set_aside") for key in hass_storage)


async def test_what_waits_is_saved_as_version_1(
    rig, hass, hass_storage, add_phone, automate, relay
):
    await rig.start(scan_interval=20)
    monitor, _ = await add_monitor(rig)
    await automate(notify_targets=(await add_phone("Aiko")).entity_id)
    relay.fault = "500"
    await hold(monitor, 125, contacts=LEAKAGE)
    stored = hass_storage[KEY]
    outbox = stored["data"]["notify.aiko"]
    (push,) = outbox["waiting"]
    assert (stored["version"], outbox.keys()) == (1, VERSION_1["notify.aiko"].keys())
    assert (push.keys(), push["lines"][0].keys()) == (PUSH.keys(), LINE.keys())
    assert clock.now(hass) - stored["data"]["alive_at"] < 61


@pytest.mark.parametrize(("age", "titles"), [(600, ["Still on: Board"]), (200, [])])
async def test_after_a_backup_what_is_on_is_told_again(hass, hass_storage, start_from, age, titles):
    hass_storage[KEY] = {"version": 1, "key": KEY, "data": {"alive_at": SAVED_AT}}
    shelved = SHELVED | {"shelved_until": SAVED_AT + 9000}
    changes, messages = await start_from(
        {"a": {"alarm": ANSWERED}, "b": {"alarm": shelved}}, 1, age
    )
    await asyncio.sleep(200)
    assert (messages.of("title"), changes) == (titles, [])
    assert await listed(hass, "state") == [("acknowledged",), ("shelved",)]


@pytest.mark.parametrize(
    ("downtime", "length"), [(590, None), (660, "11 min"), (2 * 86400 + 300, "48 h 5 min")]
)
async def test_long_downtime_is_told_once(hass, start_from, open_database, downtime, length):
    database = open_database(Path(hass.config.path(DOMAIN, "journal.db")), SCHEMA)
    monitoring = Monitoring(database)
    monitoring.enrol("board", "device", "Board", "LIG-2A", clock.now(hass) - downtime - 100)
    monitoring.beat(clock.now(hass) - downtime)
    await database.close()
    _, messages = await start_from({})
    await asyncio.sleep(100)
    notices = [m.message.partition(", from")[0] for m in messages if m.kind == "notice"]
    assert notices == ([f"Nothing was monitored for {length}"] if length else [])


async def test_suspended_machine_is_told_to_every_automation(rig, hass, monkeypatch):
    await rig.start(scan_interval=30)
    _, board = await add_monitor(rig)
    messages = await listen(hass, "message", board.device.id)
    await asyncio.sleep(40)
    later = clock.time.time() + 3600
    monkeypatch.setattr(clock.time, "time", lambda: later)
    await asyncio.sleep(200)
    assert messages.of("kind", "title") == [("notice", "Home Assistant was down")]
