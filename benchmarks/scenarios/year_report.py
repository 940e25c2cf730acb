"""How long a year's report on 31 leakage monitors takes, and whether it stalls the event loop."""

import asyncio
from contextlib import closing
from datetime import UTC, datetime
from pathlib import Path
import sqlite3
from statistics import median
import time

from benchmarks.installation import install, read_probe
from benchmarks.lines import LIG2A_RTU
from benchmarks.report import Row
from benchmarks.simulation import simulate
from benchmarks.watching import wait_for_contact
from harness import HomeAssistant
from harness.errors import HarnessError

_GOAL = 3
_LONGEST_STALL = 0.05
_KEYS = ("igr", "igr_max", "io", "io_max")
_YEAR = 365 * 86400
# Home Assistant's import would take many minutes for two million hours.
_FILL_STATISTICS = """
    WITH RECURSIVE hours(time) AS (
        SELECT :first + 3600 UNION ALL SELECT time + 3600 FROM hours WHERE time < :last
    )
    INSERT OR IGNORE INTO statistics (metadata_id, created_ts, start_ts, min, mean, max)
    SELECT id, time, time, 2, 5 + time / 3600 % 7, 20 FROM hours CROSS JOIN statistics_meta
"""
# A leak a week on each monitor, with its answer, its end and a note.
_FILL_JOURNAL = """
    WITH RECURSIVE weeks(time) AS (
        SELECT :first UNION ALL SELECT time + 604800 FROM weeks WHERE time < :last
    ), steps(kind, delay, note) AS (
        VALUES ('raised', 0, NULL), ('note', 0, 'Dried the junction box, and measured again.'),
            ('acknowledged', 60, NULL), ('cleared', 600, NULL)
    )
    INSERT INTO records (time, kind, device_id, instrument, key, alarm_id, reading, user, note)
    SELECT time + delay, kind, device_id, name, iif(kind = 'note', 'other', 'leakage_alarm'),
        instrument_id || time, '152 mA', 'Owner', note
    FROM weeks CROSS JOIN steps CROSS JOIN instruments
"""


async def measure(quick: bool) -> list[Row]:
    """Give four sensors of each monitor that year and the one before, and poll meanwhile."""
    year, spec = datetime.now(UTC).year - 1, LIG2A_RTU
    async with simulate([spec]) as simulation, install([spec], simulation.ports) as home_assistant:
        client = home_assistant.client
        await wait_for_contact(client, spec)
        first = datetime(year - 1, 1, 1, tzinfo=UTC)
        hour = {"start": first.isoformat(), "min": 2, "mean": 5, "max": 20}
        for address in spec.addresses:
            for key in _KEYS:
                entity_id = await client.entity_id(f"{spec.subentry_id(address)}_{key}")
                await client.import_statistics(entity_id, "mA", "electric_current", [hour])
        await home_assistant.stop()
        await asyncio.to_thread(_fill, home_assistant.config_dir, int(first.timestamp()))
        await home_assistant.start()
        await wait_for_contact(home_assistant.client, spec)
        return [
            row
            for path, title in (("report", "page"), ("report.csv", "CSV"))
            for row in await _rows(
                home_assistant,
                f"{path}?start={year}-01-01&end={year}-12-31",
                f"a year's report on 31 LIG-2A, {title}",
                1 if quick else 5,
            )
        ]


def _fill(folder: Path, first: int) -> None:
    for name, sql in (
        ("home-assistant_v2.db", _FILL_STATISTICS),
        ("panel_instruments/journal.db", _FILL_JOURNAL),
    ):
        with closing(sqlite3.connect(folder / name)) as connection, connection:
            connection.execute(sql, {"first": first, "last": first + 2 * _YEAR})


async def _rows(home_assistant: HomeAssistant, path: str, title: str, runs: int) -> list[Row]:
    seconds = []
    await read_probe(home_assistant)
    for _ in range(runs):
        began = time.monotonic()
        body = await home_assistant.client.request("GET", f"/api/panel_instruments/{path}")
        seconds.append(time.monotonic() - began)
        if body.count(b"Igr") < LIG2A_RTU.count:
            raise HarnessError("The report lacks some instruments' statistics")
    probe = await read_probe(home_assistant)
    stall, other = probe["longest_stall"], probe["longest_other_stall"]
    return [
        Row(
            title,
            f"longest {max(seconds):.2f} s (median {median(seconds):.2f}, "
            f"{len(body) / 1e6:.1f} MB, n = {runs})",
            f"< {_GOAL} s",
            max(seconds) < _GOAL,
        ),
        Row(
            f"{title}: longest stall",
            f"{stall * 1000:.1f} ms ({other * 1000:.1f} ms without garbage collection)",
            f"< {_LONGEST_STALL * 1000:.0f} ms",
            stall < _LONGEST_STALL,
        ),
    ]
