"""Each version of the journal opens whole, and carries on."""

from contextlib import closing
from pathlib import Path
import sqlite3

from custom_components.panel_instruments.records.journal import Journal
from custom_components.panel_instruments.records.monitoring import Enrolled, Measurement, Monitoring
from tests.support.journal import everything

START = 1796083200


async def test_version_1(open_database, path):
    path.parent.mkdir()
    with closing(sqlite3.connect(path)) as file:
        file.executescript(Path(__file__).with_name("journal_1.sql").read_text(encoding="utf-8"))
    database = open_database()
    monitoring = Monitoring(database)
    monitoring.resume(START + 900, ["i1"])
    records = await everything(Journal(database), device_ids=["d1"])
    assert {record.instrument for record in records} == {"乾燥炉"}
    cleared, shelved, setting, *spans = records
    assert (cleared.time, cleared.kind, cleared.alarm_id) == (START + 0.5, "cleared", "a1")
    assert (cleared.reading, cleared.peak, cleared.unit, cleared.card) == ("79 °C", 91.5, "°C", 0)
    assert (shelved.user, shelved.note, shelved.until) == ("Operator", "点検中", START + 3660)
    assert (setting.name, setting.old, setting.new) == ("SP", "80.0", "85.0")
    assert (setting.automation, setting.error) == ("Night", "Refused.")
    assert [(span.key, span.time, span.until) for span in spans] == [
        ("silent", START + 180, START + 240),
        ("downtime", START + 240, None),
    ]
    sensor = Measurement("card_0_loop_1_pv", "sensor.oven_pv", "PV", 1, "°C")
    assert await monitoring.instruments() == [
        Enrolled("i1", "d1", "乾燥炉", "SMDF", (sensor,), 1796000000, None)
    ]
    note = cleared._replace(kind="note", note="点検済み", note_id="n1", written=START + 900)
    Journal(database).add(note)
    assert await Journal(database).linked("alarm_id", ["a1"], "note") == [note]
    assert database.condition == (path, None, (), None)


async def test_damaged_version_1_is_salvaged_into_the_present_one(open_database, path):
    path.parent.mkdir()
    with closing(sqlite3.connect(path)) as file:
        file.executescript(Path(__file__).with_name("journal_1.sql").read_text(encoding="utf-8"))
        file.execute("DROP INDEX by_time")
    database = open_database()
    kinds = [record.kind for record in await everything(Journal(database), device_ids=["d1"])]
    assert kinds[:3] == ["cleared", "shelved", "setting"]
    assert database.condition.damaged
