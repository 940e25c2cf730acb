"""The journal through a real backup and a real crash, and its report from real statistics."""

import asyncio
from datetime import datetime, timedelta
import os
import signal
import tarfile
import time
from zoneinfo import ZoneInfo

from harness import run_home_assistant
from harness.config_dir import TIME_ZONE
from harness.panel import DOMAIN, add_instrument, add_line
from tests.records.support import run_sql

from .log import complaints

LEAKAGE = 0b100


async def back_up(home_assistant, folder):
    """Make a backup, unpack it, and give the journal in it."""
    client = home_assistant.client
    await client.command("backup/generate", agent_ids=["backup.local"], include_database=False)
    while (await client.command("backup/info"))["state"] != "idle":  # noqa: ASYNC110
        await asyncio.sleep(0.2)
    (archive,) = (home_assistant.config_dir / "backups").glob("*.tar")
    with (
        tarfile.open(archive) as outer,
        tarfile.open(fileobj=outer.extractfile("homeassistant.tar.gz")) as inner,
    ):
        inner.extractall(folder, [m for m in inner if f"data/{DOMAIN}/" in m.name], filter="data")
    return folder / "data" / DOMAIN / "journal.db"


async def test_records_outlast_a_backup_and_a_crash(port, monitor, tmp_path):
    async with run_home_assistant(language="ja") as home_assistant:
        client = home_assistant.client
        line = await add_line(client, port, scan_interval=1)
        board = await add_instrument(client, line, "動力盤", model="lig2a", address="1")
        monitor.io, monitor.contacts = 420, LEAKAGE
        await board.wait_for("leakage_alarm", "on")
        copy = await back_up(home_assistant, tmp_path)
        assert run_sql(copy, "PRAGMA integrity_check") == [("ok",)]
        assert run_sql(copy, "SELECT kind, reading FROM records") == [("raised", "420 mA")]

        day = datetime.now(ZoneInfo(TIME_ZONE)).replace(hour=0, minute=0, second=0, microsecond=0)
        metadata = {"statistic_id": await board.entity_id("io"), "source": "recorder", "name": None}
        metadata |= {"unit_class": "electric_current", "unit_of_measurement": "mA"}
        await client.command(
            "recorder/import_statistics",
            metadata=metadata | {"mean_type": 1, "has_sum": False},
            stats=[{"start": day.isoformat(), "min": 101, "mean": 202.5, "max": 303}],
        )
        activity = await client.command(
            "logbook/get_events",
            start_time=(day - timedelta(days=1)).isoformat(),
            device_ids=[await board.device_id()],
        )
        assert "漏電警報 発生 (420 mA)" in [entry.get("message") for entry in activity]

        # Home Assistant saves a new device only after some seconds.
        registry = home_assistant.config_dir / ".storage/core.device_registry"
        device_id = await board.device_id()
        while not registry.exists() or device_id not in registry.read_text():  # noqa: ASYNC110
            await asyncio.sleep(0.5)
        await client.call_action("button.press", {"entity_id": await board.entity_id("clear_max")})
        await asyncio.sleep(1)
        os.kill(home_assistant.pid, signal.SIGKILL)
        killed = time.time()
        await home_assistant.restart()
        await board.wait_for("connected", "on")

        response = await client.call_action(f"{DOMAIN}.read_journal", return_response=True)
        records = response["records"]
        assert [record["key"] for record in records] == ["leakage_alarm", "clear_max", "downtime"]
        assert records[1]["user"]
        start, end = (datetime.fromisoformat(records[2][k]).timestamp() for k in ("time", "until"))
        assert killed - 31 < start < killed < end

        report = await client.request("GET", f"/api/{DOMAIN}/report?month={day:%Y-%m}")
        assert all(text in report.decode() for text in ("動力盤", "漏電警報", "202.5", "停止中"))
        assert complaints(home_assistant.log) == []
