"""The first release's facility after an upgrade to the second, and some use of every store."""

from contextlib import closing
import json
from pathlib import Path
import sqlite3

from harness import run_home_assistant
from harness.panel import DOMAIN

from . import first_release
from .first_release import INSULATION, KEEP_HISTORY, LEAKAGE, NOTES, entities

COMMIT = "13f43b4"
SAMPLE = Path(__file__).with_name("sample_2")
_DATABASES = ("journal", "firings")
_SCHEDULE = "Rate,Temp (°C),Hold (min)\n100,600,10\n150,800,20"


async def ask(client, action, **fields):
    return await client.call_action(f"{DOMAIN}.{action}", fields, return_response=True)


async def holdings(client):
    """Give what the owner can see of each store."""
    return {
        "alarms": (await ask(client, "list_alarms"))["alarms"],
        "records": (await ask(client, "read_journal", start="2026-01-01"))["records"],
        "schedules": (await ask(client, "list_schedules"))["schedules"],
        "firings": (await ask(client, "list_firings"))["firings"],
    }


async def make_sample(facility, folder, port, source):
    """Leave an answered alarm that is on, an unanswered one, a schedule and a firing."""
    first_release.check_out(source, COMMIT)
    first_release.restore_sample(folder, port)
    async with run_home_assistant(
        integration=source / "custom_components" / DOMAIN,
        config_dir=folder,
        extra_yaml=KEEP_HISTORY,
    ) as home_assistant:
        client = home_assistant.client
        for name in ("board", "store", "kiln", "gateway"):
            await client.wait_for_state(f"binary_sensor.{name}_connected", "on")
        (leak,) = (await ask(client, "list_alarms"))["alarms"]
        await ask(client, "acknowledge", alarm_ids=[leak["id"]], note="配線を点検")
        for contacts, state in ((LEAKAGE | INSULATION, "on"), (LEAKAGE, "off")):
            facility.board.contacts = contacts
            await client.wait_for_state("binary_sensor.board_insulation_alarm", state)
        await ask(client, "save_schedule", name="素焼き", schedule=_SCHEDULE)
        facility.kiln.run()
        await client.wait_for_state("sensor.kiln_program_state", "running")
        kiln = await client.command(
            "config/entity_registry/get", entity_id="sensor.kiln_program_state"
        )
        stop = await client.entity_id(kiln["unique_id"].replace("program_state", "stop"))
        await client.call_action("button.press", {"entity_id": stop})
        await client.wait_for_state("sensor.kiln_program_state", "standby")
        notes = {
            "entities": await entities(client),
            "backup": await ask(client, "backup_settings", device_id=kiln["device_id"]),
            **await holdings(client),
        }
    (folder / NOTES).write_text(json.dumps(notes))
    first_release.save_sample(folder, SAMPLE)
    for name in _DATABASES:
        with closing(sqlite3.connect(folder / DOMAIN / f"{name}.db")) as database:
            (version,) = database.execute("PRAGMA user_version").fetchone()
            lines = [*database.iterdump(), f"PRAGMA user_version = {version};\n"]
        (SAMPLE / f"{name}.sql").write_text("\n".join(lines), encoding="utf-8")


def restore_sample(folder, port):
    """Lay the sample out, with the line on this run's port."""
    first_release.restore_sample(folder, port, SAMPLE)
    (folder / DOMAIN).mkdir()
    for name in _DATABASES:
        with closing(sqlite3.connect(folder / DOMAIN / f"{name}.db")) as database:
            database.executescript((SAMPLE / f"{name}.sql").read_text(encoding="utf-8"))
