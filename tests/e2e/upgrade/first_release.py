"""A facility as an owner of the first release left it, made anew or from the stored sample."""

from contextlib import closing
import io
import json
from pathlib import Path
import re
import shutil
import sqlite3
import subprocess
import tarfile

from harness import run_home_assistant
from harness.panel import DOMAIN, PATIENT, add_instrument, add_line
from simulator import Ae500, Card, Converter, Item, Lig2a, Loop, Pcb1, Smdf

COMMIT = "a864ab9"
ROOT = Path(__file__).parents[3]
SAMPLE = Path(__file__).with_name("sample")
# What the owner noted before upgrading: the entities, and a backup of the kiln.
NOTES = "notes.json"
INSULATION, LEAKAGE = 0b010, 0b100
# The sample's history would soon be old enough to purge.
KEEP_HISTORY = "recorder:\n  auto_purge: false\n"

_DATABASE = "home-assistant_v2.db"
_SAMPLED = (
    NOTES,
    "automations.yaml",
    f"blueprints/automation/{DOMAIN}/*",
    ".storage/core.config_entries",
    ".storage/core.*_registry",
    ".storage/core.restore_state",
    f".storage/{DOMAIN}.*",
)
_BEHIND = {"converter_mode": "1", "converter_id": "C1", "converter_passes_control_bytes": True}
# The first release leaves so little silence after an AE500's sign-off that the least jitter joins
# it to the Modbus request that follows, which then gets no reply.
_TUNING = PATIENT | {"pause_ms": 20}
_FORMS = {
    "Board": {"model": "lig2a", "address": "1"},
    "Store": {"model": "ae500", "address": "3"},
    "Kiln": {"model": "pcb1", "protocol": "modbus_rtu", "address": "4"},
    "Gateway": {"model": "smdf", "converter": _BEHIND},
}
_BLUEPRINTS = {
    "alarm_notification": {
        "alarm_events": ["event.board_alarm_event", "event.store_alarm_event"],
        "connections": ["binary_sensor.board_connected", "binary_sensor.store_connected"],
    },
    "leak_watch": {"sensor": "sensor.board_igr", "minutes": 0},
    "program_end": {"programs": ["sensor.kiln_program_state"]},
}


class Facility:
    """All five devices. The switchboard's leakage alarm is on throughout."""

    def __init__(self, line):
        self.board = line.attach(Lig2a(1, "modbus_rtu"))
        self.board.igr, self.board.io, self.board.contacts = 12, 420, LEAKAGE
        self.store = line.attach(Ae500(3, alarms=(1,), analog_output=False))
        self.kiln = line.attach(Pcb1(4, "modbus_rtu"))
        self.kiln.words |= {0x2100: 500, 0x2101: 30}
        card = Card(loops={1: Loop(2500)}, items={(2, 3): Item("SP", "7.00")})
        line.attach(Converter("1", 0xC1, "passed")).attach(Smdf({0: card}))


def is_in_history():
    check = ["git", "cat-file", "-e", f"{COMMIT}^{{commit}}"]
    return subprocess.run(check, cwd=ROOT, capture_output=True, check=False).returncode == 0


async def entities(client):
    """Give each of our entities' ID, device, unit and class by its unique ID."""
    states = await client.states()
    return {
        entry["unique_id"]: [entry["entity_id"], entry["device_id"]]
        + [
            states.get(entry["entity_id"], {}).get("attributes", {}).get(name)
            for name in ("unit_of_measurement", "device_class")
        ]
        for entry in await client.command("config/entity_registry/list")
        if entry["platform"] == DOMAIN
    }


async def notifications(client):
    return [note["message"] for note in await client.command("persistent_notification/get")]


def check_out(source, commit=COMMIT):
    archive = ["git", "archive", commit, "custom_components", "blueprints"]
    with tarfile.open(fileobj=io.BytesIO(subprocess.check_output(archive, cwd=ROOT))) as files:
        files.extractall(source, filter="data")


async def set_up(folder, port, source):
    """Run the first release in this folder, and set everything up through its forms."""
    check_out(source)
    shutil.copytree(source / "blueprints", folder / "blueprints")
    automations = [
        {"id": name, "use_blueprint": {"path": f"{DOMAIN}/{name}.yaml", "input": inputs}}
        for name, inputs in _BLUEPRINTS.items()
    ]
    (folder / "automations.yaml").write_text(json.dumps(automations, indent=2))
    async with run_home_assistant(
        integration=source / "custom_components" / DOMAIN, config_dir=folder
    ) as home_assistant:
        client = home_assistant.client
        entry_id = await add_line(client, port, scan_interval=1, tuning=_TUNING)
        await client.command("config_entries/update", entry_id=entry_id, title="Line")
        board, store, kiln, gateway = [
            await add_instrument(client, entry_id, name, **form) for name, form in _FORMS.items()
        ]
        await gateway.reconfigure("add_item", {"card": "0", "group": "2", "item": "3"})
        await gateway.wait_for("card_0_group_2_item_3", "7.00")
        await store.wait_for("key_lock", "off")
        await board.wait_for("io", "420")
        await kiln.wait_for("program_state", "standby")
        backup = await client.call_action(
            f"{DOMAIN}.backup_settings", {"device_id": await kiln.device_id()}, return_response=True
        )
        assert len(await notifications(client)) == 1
        notes = {"entities": await entities(client), "backup": backup}
    (folder / NOTES).write_text(json.dumps(notes))


def save_sample(folder, sample=SAMPLE):
    """Keep the folder's files, apart from its logins."""
    for file in (file for pattern in _SAMPLED for file in folder.glob(pattern)):
        copy = sample / file.relative_to(folder)
        copy.parent.mkdir(parents=True, exist_ok=True)
        text = file.read_text(encoding="utf-8")
        if text.startswith("{"):
            text = json.dumps(json.loads(text), ensure_ascii=False, separators=(",", ":")) + "\n"
        copy.write_text(text, encoding="utf-8")


def save_history(folder):
    """Keep Home Assistant's own database, as SQL."""
    with closing(sqlite3.connect(folder / _DATABASE)) as database:
        # The events name this machine's paths, and no history is drawn from them.
        database.executescript("DELETE FROM events; DELETE FROM event_data")
        (SAMPLE / "history.sql").write_text("\n".join(database.iterdump()), encoding="utf-8")


def restore_sample(folder, port, sample=SAMPLE):
    """Lay the sample out, with the line on this run's port."""
    shutil.copytree(sample, folder)
    if (history := folder / "history.sql").exists():
        with closing(sqlite3.connect(folder / _DATABASE)) as database:
            database.executescript(history.read_text(encoding="utf-8"))
    entries = folder / ".storage/core.config_entries"
    entries.write_text(re.sub(r"socket://[0-9.:]+", port, entries.read_text(encoding="utf-8")))
