"""What the journal finds, keeps and passes over."""

import random

import pytest

from custom_components.panel_instruments.records.journal import RETENTION, Journal
from custom_components.panel_instruments.records.monitoring import Measurement, Monitoring
from custom_components.panel_instruments.records.queries import Query
from custom_components.panel_instruments.records.record import LONGEST_TEXT, Cause, Record
from tests.support.journal import everything, run_sql


@pytest.fixture
def database(open_database):
    return open_database()


@pytest.fixture
def journal(database):
    return Journal(database)


@pytest.fixture
async def monitoring(database):
    monitoring = Monitoring(database)
    monitoring.resume(100, [])
    monitoring.enrol("kiln", "device", "Kiln", "PCB1", 100)
    return monitoring


async def spans(journal):
    records = await everything(journal, kinds=["not_monitored"])
    return [(record.key, record.time, record.until) for record in records]


async def test_pages_give_each_matching_record_once_and_in_order(journal):
    chance, stored = random.Random(1), []
    for number in range(150):
        time, kind = chance.randrange(40), chance.choice(["raised", "setting", "not_monitored"])
        until = chance.choice([None, time + chance.randrange(15)])
        stored.append(Record(time, kind, chance.choice("abc"), str(number), until=until))
        journal.add(stored[-1])
    for _ in range(40):
        query = Query(
            chance.randrange(20),
            chance.randrange(20, 45),
            chance.choice([None, [], ["a"], ["b", "c"]]),
            chance.choice([None, ["raised"], ["setting", "not_monitored"]]),
            newest_first=chance.random() < 0.5,
        )
        expected = [
            record
            for record in sorted(stored, key=lambda record: record.time)
            if record.time < query.end
            and (
                record.time >= query.start
                or (
                    record.kind == "not_monitored"
                    and (record.until is None or record.until > query.start)
                )
            )
            and (query.device_ids is None or record.device_id in query.device_ids)
            and (query.kinds is None or record.kind in query.kinds)
        ]
        found, after = await journal.page(query, 9)
        while after:
            more, after = await journal.page(query, 9, after)
            found += more
        assert found == (expected[::-1] if query.newest_first else expected), query


@pytest.mark.parametrize(
    "change",
    [
        "time = 'noon'",
        "time = 1e300",
        "time = -1e18",
        "until = 'x'",
        "note = x'00'",
        "kind = x'ff'",
    ],
)
async def test_a_bad_row_is_passed_over_and_kept(journal, database, path, change):
    for time in (1, 2, 3):
        journal.add(Record(time, "raised", "a", "A"))
    await database.flush()
    run_sql(path, f"UPDATE records SET {change} WHERE time = 2")
    assert [record.time for record in await everything(journal)] == [1, 3]
    assert run_sql(path, "SELECT count(*) FROM records") == [(3,)]


async def test_odd_values_are_made_readable(journal, database, path):
    journal.add(Record(1, "raised", "a", "\ud800", note="x" * 9999, peak=float("inf")))
    await database.flush()
    run_sql(path, "UPDATE records SET name = CAST(x'41ff' AS TEXT)")
    assert await everything(journal) == [
        Record(1, "raised", "a", "?", name="A\ufffd", note="x" * LONGEST_TEXT)
    ]


async def test_records_are_kept_for_five_years_from_their_end(journal):
    kept = [
        Record(1, "not_monitored", "a", "still open"),
        Record(2, "not_monitored", "b", "ended late", until=1001),
        Record(1000, "raised", "a", "just in time"),
    ]
    for record in (*kept, Record(999, "raised", "a", ""), kept[1]._replace(until=999)):
        journal.add(record)
    journal.purge(1000 + RETENTION)
    assert await everything(journal) == kept
    assert RETENTION >= 5 * 365.25 * 86400


async def test_a_span_lasts_until_its_cause_changes(journal, monitoring):
    monitoring.begin_span("kiln", Cause.SILENT, 110)
    monitoring.begin_span("kiln", Cause.SILENT, 120)
    monitoring.begin_span("kiln", Cause.DISABLED, 130)
    assert await spans(journal) == [("silent", 110, 130), ("disabled", 130, None)]
    monitoring.end_span("kiln", 140)
    monitoring.end_span("kiln", 150)
    assert (await spans(journal))[1:] == [("disabled", 130, 140)]


@pytest.mark.parametrize(
    ("cause", "expected"),
    [
        (None, [("downtime", 170, 905)]),
        (Cause.SILENT, [("silent", 110, 170), ("downtime", 170, 905)]),
        (Cause.DISABLED, [("disabled", 110, 905)]),
    ],
)
async def test_downtime_runs_from_the_last_sign_of_life(journal, monitoring, cause, expected):
    if cause:
        monitoring.begin_span("kiln", cause, 110)
    monitoring.beat(160)
    journal.add(Record(170, "raised", "device", "Kiln"))
    monitoring.resume(500, ["kiln"])
    monitoring.resume(900, ["kiln"])
    monitoring.end_span("kiln", 905)
    assert await spans(journal) == expected


async def test_a_clock_that_was_set_back_makes_no_negative_span(journal, monitoring):
    monitoring.beat(5000)
    monitoring.resume(200, ["kiln"])
    monitoring.end_span("kiln", 150)
    assert await spans(journal) == [("downtime", 200, 200)]


async def test_a_clock_that_starts_behind_invents_no_downtime(journal, monitoring):
    journal.add(Record(110, "raised", "device", "Kiln"))
    monitoring.beat(90_000)
    monitoring.resume(89_990, ["kiln"])
    monitoring.end_span("kiln", 89_995)
    assert await spans(journal) == [("downtime", 89_990, 89_995)]


async def test_a_gap_is_downtime_from_the_last_record_unless_a_span_is_open(journal, monitoring):
    monitoring.enrol("mute", "other", "Mute", "AE500", 100)
    monitoring.begin_span("mute", Cause.SILENT, 110)
    journal.add(Record(500, "command", "device", "Kiln"))
    monitoring.add_gap(120, 900)
    assert await spans(journal) == [("silent", 110, None), ("downtime", 500, 900)]


@pytest.mark.parametrize("kind", ["raised", "acknowledged", "shelved"])
async def test_alarms_and_answers_are_forced_onto_the_disk(journal, database, kind):
    journal.add(Record(1, kind, "device", "Kiln"))
    level = await database.read(lambda file: file.execute("PRAGMA synchronous").fetchall())
    assert level == [(2,)]


async def test_a_deleted_instrument_stays_on_record_and_gathers_no_downtime(journal, monitoring):
    sensor = Measurement("pv", "sensor.kiln", "Temperature", 1, "°C")
    monitoring.describe("kiln", [sensor])
    monitoring.enrol("lost", "other", "Deleted while stopped", "AE500", 100)
    monitoring.begin_span("kiln", Cause.SILENT, 110)
    monitoring.remove("kiln", 120)
    monitoring.beat(130)
    monitoring.resume(200, [])
    monitoring.resume(300, [])
    assert await spans(journal) == [("silent", 110, 120), ("downtime", 130, 200)]
    kiln, lost = await monitoring.instruments()
    assert (kiln.measurements, kiln.added, kiln.removed, lost.removed) == ((sensor,), 100, 120, 200)


async def test_records_follow_an_instrument_to_a_new_device(journal, monitoring):
    monitoring.resume(200, ["kiln"])
    monitoring.enrol("kiln", "reborn", "Kiln", "PCB1", 200)
    monitoring.end_span("kiln", 205)
    assert [(r.device_id, r.until) for r in await everything(journal)] == [("reborn", 205)]


async def test_a_bad_instrument_row_costs_only_itself(monitoring, database, path):
    monitoring.enrol("bad", "other", "Bad", "AE500", 100)
    await database.flush()
    run_sql(path, "UPDATE instruments SET measurements = '[1' WHERE name = 'Kiln'")
    run_sql(path, "UPDATE instruments SET removed = 'never' WHERE name = 'Bad'")
    assert [(i.name, i.measurements) for i in await monitoring.instruments()] == [("Kiln", ())]
