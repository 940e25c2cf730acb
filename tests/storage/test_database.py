"""The database worker loses nothing, and deletes nothing, whatever befalls its file."""

import asyncio
import random
import shutil
import subprocess
import sys
import threading

import pytest

from custom_components.panel_instruments.errors import PanelError
from custom_components.panel_instruments.records.journal import Journal
from custom_components.panel_instruments.records.monitoring import Monitoring
from custom_components.panel_instruments.records.record import Record, RecordKind
from custom_components.panel_instruments.storage import database as database_module
from tests.support.journal import everything, limit_size, run_sql

NOTES = ("CREATE TABLE notes (id INTEGER PRIMARY KEY, text TEXT NOT NULL)",)
ADD = "INSERT INTO notes (text) VALUES (?)"


async def notes(database):
    query = "SELECT text FROM notes ORDER BY id"
    return await database.read(lambda file: [text for (text,) in file.execute(query)])


async def fill(database, count):
    texts = [f"{number:0200}" for number in range(count)]
    for text in texts:
        database.write(ADD, [text])
    await database.close()
    return texts


async def test_a_write_is_in_the_file_within_a_second(open_database, path):
    database = open_database(schema=NOTES)
    database.write(ADD, ["a"])
    assert not path.exists()
    await asyncio.sleep(0.9)
    assert run_sql(path, "SELECT text FROM notes") == [("a",)]


async def test_a_query_runs_off_the_loop_and_sees_earlier_writes(open_database):
    database = open_database(schema=NOTES)
    database.write(ADD, ["a"], sync=True)
    assert await notes(database) == ["a"]
    assert await database.read(lambda _: threading.get_ident()) != threading.get_ident()


async def test_a_cancelled_query_keeps_the_connection_until_it_ends(open_database):
    database, order = open_database(schema=NOTES), []
    started, may_end = threading.Event(), threading.Event()

    def slow(_):
        started.set()
        may_end.wait(5)
        order.append("slow")

    caller = asyncio.create_task(database.read(slow))
    await asyncio.to_thread(started.wait, 5)
    caller.cancel()
    second = asyncio.create_task(database.read(lambda _: order.append("second")))
    await asyncio.to_thread(may_end.wait, 0.05)
    may_end.set()
    await second
    assert order == ["slow", "second"]


@pytest.mark.parametrize("bad", [None, "\ud800", 2**70, object()], ids=type)
async def test_a_bad_write_costs_only_itself(open_database, caplog, bad):
    database = open_database(schema=NOTES)
    for text in ("a", bad, "b"):
        database.write(ADD, [text])
    assert await notes(database) == ["a", "b"]
    assert database.condition.failure is None
    assert "left out" in caplog.text


async def test_writes_wait_out_a_full_disk(open_database, path):
    told = []
    database = open_database(schema=NOTES, on_condition=told.append)
    database.write(ADD, ["before"])
    await limit_size(database, 1)
    database.write(ADD, ["x" * 9000])
    await asyncio.sleep(100)
    assert [condition.failure for condition in told] == ["database or disk is full"]
    assert await notes(database) == ["before"]
    await limit_size(database, 1000)
    await asyncio.sleep(31)
    assert told[-1].failure is None
    assert run_sql(path, "SELECT length(text) FROM notes") == [(6,), (9000,)]


async def test_the_queue_is_bounded_while_nothing_can_be_opened(
    open_database, path, monkeypatch, caplog
):
    monkeypatch.setattr(database_module, "QUEUE_LIMIT", 3)
    path.parent.write_text("a file where the folder should be")
    database = open_database(schema=NOTES)
    for text in "abcde":
        database.write(ADD, [text])
    with pytest.raises(PanelError, match="records_unreadable"):
        await notes(database)
    await database.freeze()
    await database.thaw()
    assert database.condition.failure
    path.parent.unlink()
    assert await notes(database) == ["a", "b", "c"]
    await database.close()
    assert "2 records could not be written" in caplog.text


async def test_an_earlier_version_is_brought_up_to_date(open_database, path):
    await fill(open_database(schema=NOTES), 1)
    database = open_database(schema=(*NOTES, "ALTER TABLE notes ADD author TEXT"))
    assert len(await notes(database)) == 1
    assert run_sql(path, "PRAGMA user_version") == [(2,)]


async def test_a_later_version_is_left_as_it_is_for_its_release(open_database, path):
    later = (*NOTES, "ALTER TABLE notes ADD author TEXT")
    texts = await fill(open_database(schema=later), 2)
    before = path.read_bytes()
    database = open_database(schema=NOTES)
    database.write(ADD, ["meanwhile"])
    assert await notes(database) == ["meanwhile"]
    assert (database.condition.later, database.condition.path.name) == (path, "journal.v1.db")
    await database.close()
    assert path.read_bytes() == before
    assert await notes(open_database(schema=later)) == texts


@pytest.mark.parametrize(
    ("damage", "least_saved"),
    [
        (lambda data: b"not a database" * 100, 0),
        (lambda data: data[: 20 * 4096] + b"\xff" * 4096 + data[21 * 4096 :], 950),
        (lambda data: data[: 30 * 4096], 450),
        (lambda data: data.replace(b"text TEXT", b"tent TEXT"), 0),
    ],
    ids=["overwritten", "one page", "cut short", "another layout"],
)
async def test_a_damaged_file_is_kept_and_what_is_readable_carries_on(
    open_database, path, damage, least_saved
):
    texts = await fill(open_database(schema=NOTES), 1000)
    path.write_bytes(damaged := damage(path.read_bytes()))
    database = open_database(schema=NOTES)
    await notes(database)
    database.write(ADD, ["after"])
    *saved, last = await notes(database)
    assert last == "after"
    assert len(saved) >= least_saved
    assert set(saved) <= set(texts)
    (aside,) = database.condition.damaged
    assert aside.read_bytes() == damaged
    aside.unlink()
    await database.check()
    assert database.condition.damaged == ()


async def test_a_file_that_is_damaged_again_never_replaces_the_first_copy(open_database, path):
    path.parent.mkdir()
    for content in (b"first" * 999, b"second" * 999):
        path.write_bytes(content)
        database = open_database(schema=NOTES)
        await fill(database, 1)
    assert [file.read_bytes()[:5] for file in database.condition.damaged] == [b"first", b"secon"]


async def test_a_slow_copy_is_whole_while_writing_goes_on(open_database, path, tmp_path):
    database = open_database(schema=NOTES)
    database.write(ADD, ["before"])
    await database.freeze()
    main = path.read_bytes()
    # More than SQLite would otherwise leave in its log.
    for _ in range(3):
        database.write(ADD, ["x" * 2_000_000])
        await database.flush()
    assert path.read_bytes() == main
    copy = shutil.copy(path, tmp_path / "copy.db")
    log = path.with_suffix(".db-wal").read_bytes()
    copy.with_suffix(".db-wal").write_bytes(log[: len(log) // 2])
    assert run_sql(copy, "PRAGMA integrity_check") == [("ok",)]
    assert run_sql(copy, "SELECT length(text) FROM notes") == [(6,), (2_000_000,)]
    await database.thaw()
    database.write(ADD, ["after"])
    await database.flush()
    assert path.stat().st_size > 6_000_000


def count_from_another_process(path):
    script = (
        "import sqlite3, sys; file = sqlite3.connect(sys.argv[1]);"
        "print(*file.execute('SELECT count(*) FROM notes').fetchone()); file.close()"
    )
    return int(subprocess.check_output([sys.executable, "-c", script, path]))


async def test_another_program_that_reads_after_a_backup_costs_no_record(open_database, path):
    database = open_database(schema=NOTES)
    await database.freeze()
    for file in path.parent.iterdir():
        file.read_bytes()
    await database.thaw()
    for count in (1, 2):
        database.write(ADD, ["after"])
        await database.flush()
        assert count_from_another_process(path) == count


@pytest.mark.parametrize("seed", range(3))
async def test_the_journal_works_after_any_damage(open_database, path, seed):
    chance = random.Random(seed)
    database = open_database()
    for time in range(150):
        Journal(database).add(Record(time, chance.choice(list(RecordKind)), "device", "Board"))
    await database.close()
    sound = path.read_bytes()
    for attempt in range(25):
        # The first page has the header, and at its end the schema.
        start = chance.randrange(*chance.choice([(16, 120), (2800, 4096), (0, len(sound))]))
        junk = chance.randbytes(chance.choice([1, 1, 4, 200]))
        file = path.with_stem(f"try{attempt}")
        file.write_bytes(sound[:start] + junk + sound[start + len(junk) :])
        database = open_database(file)
        journal, monitoring = Journal(database), Monitoring(database)
        monitoring.resume(999, [])
        monitoring.enrol("new", "device", "Board", "LIG-2A", 999)
        journal.add(added := Record(1000, "raised", "device", "Board"))
        for query in ({}, {"device_ids": ["device"]}, {"start": 50}):
            assert added in await everything(journal, **query), (start, junk)
        assert len(await monitoring.instruments()) == 1, (start, junk)
