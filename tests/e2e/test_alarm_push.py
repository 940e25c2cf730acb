"""From a leak to a phone and back to the records, across a restart and a kill."""

import asyncio
from datetime import datetime
import json
import os
import signal
from zoneinfo import ZoneInfo

from harness import run_home_assistant
from harness.config_dir import TIME_ZONE
from harness.panel import DOMAIN, add_instrument, add_line
from harness.phone import Phone

from .log import complaints

LEAKAGE = 0b100
BLUEPRINT = f"{DOMAIN}/alarm_messages.yaml"


async def choose_phone_and_save(client, phone):
    blueprints = await client.command("blueprint/list", domain="automation")
    assert "error" not in blueprints[BLUEPRINT]
    assert any(path.startswith("homeassistant/") for path in blueprints)
    use = {"path": BLUEPRINT, "input": {"notify_targets": [phone.entity_id]}}
    automation = {"alias": "Alarms", "use_blueprint": use}
    await client.request("POST", "/api/config/automation/config/alarms", automation)
    await client.wait_for_state("automation.alarms", "on")


def let_time_pass(home_assistant, seconds):
    """Move the stored times back, so that the test needn't wait for the reminder."""
    path = home_assistant.config_dir / f".storage/{DOMAIN}.alarms"
    stored = json.loads(path.read_bytes())
    (record,) = stored["data"].values()
    for name in ("raised_at", "changed_at", "told_at"):
        record["alarm"][name] -= seconds
    path.write_text(json.dumps(stored))


async def test_leak_is_pushed_repeated_acknowledged_and_on_record(port, monitor):
    async with run_home_assistant(extra_yaml="mobile_app:") as home_assistant:
        client = home_assistant.client
        entry_id = await add_line(client, port, scan_interval=1)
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

        # A kill may lose the last second.
        await asyncio.sleep(1)
        os.kill(home_assistant.pid, signal.SIGKILL)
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
        assert [(r["kind"], r["alarm"], r["user"]) for r in journal["records"] if r["alarm"]] == [
            ("raised", "leakage_alarm", None),
            ("acknowledged", "leakage_alarm", user),
        ]
        (time,) = (record["time"] for record in journal["records"] if record["kind"] == "raised")
        month = datetime.fromisoformat(time).astimezone(ZoneInfo(TIME_ZONE)).strftime("%Y-%m")
        report = (await client.request("GET", f"/api/{DOMAIN}/report?month={month}")).decode()
        (row,) = (row for row in report.split("<tr") if "Leakage alarm" in row)
        assert "420 mA" in row
        assert user in row

        await home_assistant.stop()
        assert complaints(home_assistant.log) == []
