"""From a leak to a phone and back to the records, across a restart, a backup and a kill."""

import asyncio
from datetime import datetime, timedelta
from hashlib import sha256
import json
import os
from pathlib import Path
import re
import signal
import tarfile
import time
from zoneinfo import ZoneInfo

from harness import run_home_assistant
from harness.config_dir import TIME_ZONE
from harness.panel import DOMAIN, PATIENT, add_instrument, add_line
from harness.phone import Phone
from harness.waiting import eventually
from tests.support.journal import run_sql
from tests.support.relay import Relay

from .log import complaints

LEAKAGE = 0b100
BLUEPRINT = f"{DOMAIN}/alarm_messages.yaml"


async def choose_phone_and_save(client, phone):
    async def with_ours_installed():
        listed = await client.command("blueprint/list", domain="automation")
        return BLUEPRINT in listed and listed

    blueprints = await eventually(with_ours_installed)
    assert "error" not in blueprints[BLUEPRINT]
    assert any(path.startswith("homeassistant/") for path in blueprints)
    use = {"path": BLUEPRINT, "input": {"notify_targets": [phone.entity_id]}}
    automation = {"alias": "Alarms", "use_blueprint": use}
    await client.request("POST", "/api/config/automation/config/alarms", automation)
    await client.wait_for_state("automation.alarms", "on")


async def back_up(home_assistant, folder):
    """Make a backup, unpack it, and give the journal in it."""
    client = home_assistant.client
    await client.command("backup/generate", agent_ids=["backup.local"], include_database=False)
    while (await client.command("backup/info"))["state"] != "idle":  # noqa: ASYNC110
        await asyncio.sleep(0.2)
    (archive,) = (home_assistant.config_dir / "backups").glob("*.tar")
    # The simulator shares this loop, and must go on answering.
    return await asyncio.to_thread(unpack_journal, archive, folder)


def unpack_journal(archive, folder):
    with (
        tarfile.open(archive) as outer,
        tarfile.open(fileobj=outer.extractfile("homeassistant.tar.gz")) as inner,
    ):
        inner.extractall(folder, [m for m in inner if f"data/{DOMAIN}/" in m.name], filter="data")
    return folder / "data" / DOMAIN / "journal.db"


async def import_an_earlier_day(client, entity_id, today):
    """Today won't do: at each full hour, the recorder adds figures of its own to it."""
    day = today - timedelta(days=2)
    hour = {"start": day.isoformat(), "min": 101, "mean": 202.5, "max": 303}
    await client.import_statistics(entity_id, "mA", "electric_current", [hour])
    return day


async def wait_until_on_disk(home_assistant, kind):
    """Wait for a record to reach the journal's file. A kill loses those that are still queued."""
    path = home_assistant.config_dir / DOMAIN / "journal.db"
    query = "SELECT time FROM records WHERE kind = ?"
    await eventually(lambda: asyncio.to_thread(run_sql, path, query, [kind]))


async def report_on(client, day):
    return (await client.request("GET", f"/api/{DOMAIN}/report?month={day:%Y-%m}")).decode()


def let_time_pass(home_assistant, seconds):
    """Move the stored times back, so that the test needn't wait for the reminder."""
    path = home_assistant.config_dir / f".storage/{DOMAIN}.alarms"
    stored = json.loads(path.read_bytes())
    (record,) = stored["data"].values()
    for name in ("raised_at", "changed_at", "told_at"):
        record["alarm"][name] -= seconds
    path.write_text(json.dumps(stored))


async def register_behind(relay, client, token):
    """Register a phone called iPhone, which takes its pushes from the relay."""
    details = dict.fromkeys(["app_id", "app_name", "app_version", "model", "os_version"], "1")
    registration = await client.request(
        "POST",
        "/api/mobile_app/registrations",
        details
        | {
            "app_data": {"push_token": token, "push_url": relay.url},
            "device_id": token,
            "device_name": "iPhone",
            "manufacturer": "Apple",
            "os_name": "iOS",
            "supports_encryption": False,
        },
    )
    return Phone(client, registration["webhook_id"], await client.entity_id(token, domain="notify"))


def go_back_to_the_first_blueprint(home_assistant):
    body = (Path(__file__).parent / "upgrade/alarm_messages.yaml").read_bytes()
    stamp = "# Kept up to date by Panel Instruments until you edit it. Checksum: "
    path = home_assistant.config_dir / "blueprints/automation" / BLUEPRINT
    path.write_bytes(f"{stamp}{sha256(body).hexdigest()[:16]}\n".encode() + body)


async def test_automation_of_the_first_release_outlasts_a_failing_relay(port, monitor):
    yaml = "mobile_app:\nlogger:\n  logs:\n    homeassistant.components.mobile_app.notify: critical"
    async with Relay() as relay, run_home_assistant(extra_yaml=yaml) as home_assistant:
        client = home_assistant.client
        entry_id = await add_line(client, port, scan_interval=1, tuning=PATIENT)
        board = await add_instrument(client, entry_id, "Switchboard", model="lig2a", address="1")
        await board.wait_for("leakage_alarm", "off")
        phone = await register_behind(relay, client, "chosen")
        await register_behind(relay, client, "other")
        await choose_phone_and_save(client, phone)
        await home_assistant.stop()
        go_back_to_the_first_blueprint(home_assistant)
        journal = home_assistant.config_dir / DOMAIN / "journal.db"
        run_sql(journal, "UPDATE heartbeat SET time = time - 7200")
        run_sql(journal, "UPDATE records SET time = time - 7200, until = until - 7200")

        async def pushes(count):
            return len(relay.pushes["chosen"]) == count and relay.pushes["chosen"]

        relay.fault = "429"
        await home_assistant.start()
        await eventually(lambda: asyncio.sleep(0, relay.tries))
        relay.fault = None
        (notice,) = await eventually(lambda: pushes(1))
        assert notice["title"] == "Home Assistant was down"
        assert re.match("Nothing was monitored for 2 h [012] min, from ", notice["message"])

        await client.call_action(f"{DOMAIN}.test_alarm")
        _, test = await eventually(lambda: pushes(2))
        reply = {"action": test["data"]["actions"][1]["action"], "reply_text": "Heard it"}
        event = {"event_type": "mobile_app_notification_action", "event_data": reply}
        webhook = f"/api/webhook/{phone.webhook_id}"
        await client.request("POST", webhook, {"type": "fire_event", "data": event})
        *_, last = await eventually(lambda: pushes(3))
        assert (last["message"], last["data"]["tag"]) == ("clear_notification", test["data"]["tag"])
        user = (await client.command("auth/current_user"))["name"]
        read = await client.call_action(f"{DOMAIN}.read_journal", return_response=True)
        assert [
            (r["kind"], r["user"], r["note"]) for r in read["records"] if r["key"] == "test"
        ] == [
            ("raised", None, None),
            ("acknowledged", user, "Heard it"),
            ("cleared", None, None),
        ]
        assert relay.pushes["other"] == []
        await home_assistant.stop()
        assert [x for x in complaints(home_assistant.log) if "will be sent again" not in x] == []


async def test_leak_is_pushed_repeated_acknowledged_and_on_record(port, monitor, tmp_path):
    async with run_home_assistant(extra_yaml="mobile_app:") as home_assistant:
        client = home_assistant.client
        entry_id = await add_line(client, port, scan_interval=1, tuning=PATIENT)
        phone = await Phone.register(client, "Night shift's phone")
        await choose_phone_and_save(client, phone)
        board = await add_instrument(client, entry_id, "Switchboard", model="lig2a", address="1")
        async with client.subscribe("trigger_platforms/subscribe") as descriptions:
            described = await descriptions.next()
        assert "device_id" in described[f"{DOMAIN}.message"]["fields"]
        await home_assistant.restart()

        await board.wait_for("leakage_alarm", "off")
        siren = {"trigger": f"{DOMAIN}.alarm", "options": {"device_id": await board.device_id()}}
        async with (
            phone.pushes() as pushes,
            client.subscribe("subscribe_trigger", trigger=siren) as changes,
        ):
            monitor.io, monitor.contacts = 420, LEAKAGE
            raised = (await changes.next())["variables"]["trigger"]
            push = await pushes.next()
        assert (raised["kind"], raised["reading"]) == ("raised", "420 mA")
        assert push["title"] == "Alarm: Switchboard"
        assert push["message"] == "Switchboard: Leakage alarm (420 mA)"

        copy = await back_up(home_assistant, tmp_path)
        assert run_sql(copy, "PRAGMA integrity_check") == [("ok",)]
        assert run_sql(copy, "SELECT reading FROM records WHERE kind = 'raised'") == [("420 mA",)]
        (raised_at,) = run_sql(copy, "SELECT time FROM records WHERE kind = 'raised'")[0]
        day = datetime.fromtimestamp(raised_at, ZoneInfo(TIME_ZONE))
        day = day.replace(hour=0, minute=0, second=0, microsecond=0)
        earlier_day = await import_an_earlier_day(client, await board.entity_id("io"), day)
        activity = await client.command(
            "logbook/get_events", start_time=day.isoformat(), device_ids=[await board.device_id()]
        )
        assert "Leakage alarm raised (420 mA)" in [entry.get("message") for entry in activity]

        await client.call_action("button.press", {"entity_id": await board.entity_id("clear_max")})
        await wait_until_on_disk(home_assistant, "command")
        os.kill(home_assistant.pid, signal.SIGKILL)
        killed = time.time()
        await home_assistant.stop()
        let_time_pass(home_assistant, 300)
        await home_assistant.start()
        async with phone.pushes() as pushes:
            reminder = await pushes.next()
        assert reminder["title"] == "Not acknowledged: Switchboard"
        assert reminder["data"]["tag"] == push["data"]["tag"]

        waiting = await client.entity_id(f"{entry_id}_unacknowledged_alarms")
        await client.wait_for_state(waiting, "1")
        await phone.press(reminder, "Acknowledge")
        await client.wait_for_state(waiting, "0")
        user = (await client.command("auth/current_user"))["name"]
        listed = await client.call_action(f"{DOMAIN}.list_alarms", return_response=True)
        assert [(a["id"], a["state"], a["user"]) for a in listed["alarms"]] == [
            (raised["alarm_id"], "acknowledged", user)
        ]

        journal = await client.call_action(f"{DOMAIN}.read_journal", return_response=True)
        records = journal["records"]
        assert [(r["kind"], r["key"], r["user"]) for r in records] == [
            ("not_monitored", "downtime", None),
            ("raised", "leakage_alarm", None),
            ("command", "clear_max", user),
            ("not_monitored", "downtime", None),
            ("acknowledged", "leakage_alarm", user),
        ]
        start, end = (datetime.fromisoformat(records[3][k]).timestamp() for k in ("time", "until"))
        assert killed - 31 < start < killed < end
        assert "202.5" in await report_on(client, earlier_day)
        report = await report_on(client, day)
        (row,) = (row for row in report.split("<tr") if "Leakage alarm" in row)
        assert "420 mA" in row
        assert user in row

        await home_assistant.stop()
        assert complaints(home_assistant.log) == []
