"""How long the journal takes to find a month among a million records."""

import asyncio
from collections.abc import Awaitable, Callable
from functools import partial
from pathlib import Path
import random
from statistics import median
from tempfile import TemporaryDirectory
import time

from benchmarks.report import Row
from custom_components.panel_instruments.records.journal import (
    FILE_NAME,
    RETENTION,
    SCHEMA,
    Journal,
)
from custom_components.panel_instruments.records.queries import Query
from custom_components.panel_instruments.records.record import Record, RecordKind
from custom_components.panel_instruments.storage.database import QUEUE_LIMIT, Database

GOAL = 0.2
INSTRUMENTS = 310
MONTH = 31 * 86400
FIRST = 1_640_000_000


async def measure(quick: bool) -> list[Row]:
    """Fill five years evenly, reopen the file, and read every record of several months."""
    count, months = (100_000, 3) if quick else (1_000_000, 12)
    with TemporaryDirectory(prefix="journal-") as folder:
        path = Path(folder, FILE_NAME)
        await _fill(Database(path, SCHEMA), count)
        size = (await asyncio.to_thread(path.stat)).st_size
        database = Database(path, SCHEMA)
        read = partial(_read_month, Journal(database))
        rows = [
            await _row(
                f"journal of {count:,} records: a month of {whom}", months, partial(read, ids)
            )
            for whom, ids in (("all instruments", None), ("one instrument", [_device_id(7)]))
        ]
        await database.close()
    return [*rows, Row(f"journal of {count:,} records: size", f"{size / 1e6:.0f} MB")]


def _device_id(number: int) -> str:
    return f"{number:032x}"


async def _fill(database: Database, count: int) -> None:
    journal, chance = Journal(database), random.Random(1)
    for index in range(count):
        number, moment = chance.randrange(INSTRUMENTS), FIRST + RETENTION * index / count
        kind = chance.choice(list(RecordKind))
        until = moment + 60 if kind is RecordKind.NOT_MONITORED else None
        about = _device_id(number), f"Panel {number}", "leakage_alarm", "Leakage alarm"
        journal.add(
            Record(moment, kind, *about, f"{index:026}", "152 mA", user="Owner", until=until)
        )
        if index % (QUEUE_LIMIT // 2) == 0:
            await database.flush()
    await database.close()


async def _read_month(journal: Journal, device_ids: list[str] | None, start: float) -> int:
    pages = journal.pages(Query(start, start + MONTH, device_ids))
    return sum([len(page) async for page in pages])


async def _row(measure: str, months: int, read: Callable[[float], Awaitable[int]]) -> Row:
    seconds, cpu, found = [], [], []
    for index in range(months):
        began, cpu_before = time.perf_counter(), time.process_time()
        found.append(await read(FIRST + (RETENTION - MONTH) * index / (months - 1)))
        seconds.append(time.perf_counter() - began)
        cpu.append(time.process_time() - cpu_before)
    return Row(
        measure,
        f"longest {max(seconds) * 1000:.0f} ms (median {median(seconds) * 1000:.0f}, "
        f"CPU {median(cpu) * 1000:.0f}, {median(found):,.0f} records, n = {months})",
        f"≤ {GOAL * 1000:.0f} ms",
        max(seconds) <= GOAL,
    )
