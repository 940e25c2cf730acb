"""The firing log's format, its bounds, and rows that make no sense."""

from contextlib import closing
from decimal import Decimal
import math
import sqlite3

import pytest

from custom_components.panel_instruments.devices.pcb1.firing import Status
from custom_components.panel_instruments.devices.pcb1.firing_plan import Pattern, Position, Step
from custom_components.panel_instruments.firings import (
    log as firing_log,
    recorder as firing_recorder,
    views,
)
from custom_components.panel_instruments.firings.firing import Firing, Sample, Span, SpanKind
from custom_components.panel_instruments.firings.log import FiringLog
from custom_components.panel_instruments.firings.recorder import Recorder
from custom_components.panel_instruments.firings.rules.ending import Outcome, Progress
from custom_components.panel_instruments.firings.storage import FILE_NAME, SCHEMA
from custom_components.panel_instruments.records.journal import RETENTION
from tests.support.journal import run_sql

T = 1_800_000_000

# Never edit this: every later release must open it.
VERSION_1 = """
PRAGMA user_version = 1;
CREATE TABLE firings (
    id INTEGER PRIMARY KEY, instrument_id TEXT NOT NULL, device_id TEXT NOT NULL,
    instrument TEXT NOT NULL, pattern INTEGER NOT NULL, name TEXT, unit TEXT,
    started REAL NOT NULL, start_seen INTEGER NOT NULL, ended REAL, outcome TEXT NOT NULL,
    peak REAL, alarms INTEGER NOT NULL, period INTEGER NOT NULL, size INTEGER NOT NULL,
    progress TEXT
) STRICT;
CREATE INDEX firings_by_start ON firings (started);
CREATE TABLE schedules (
    firing INTEGER PRIMARY KEY, patterns TEXT NOT NULL, plan TEXT NOT NULL
) STRICT;
CREATE TABLE samples (
    firing INTEGER NOT NULL, time INTEGER NOT NULL, planned REAL, actual REAL, output REAL,
    pattern INTEGER, step INTEGER, state TEXT, UNIQUE (firing, time)
) STRICT;
CREATE TABLE spans (
    firing INTEGER NOT NULL, kind TEXT NOT NULL, start REAL NOT NULL, until REAL,
    alarm TEXT, text TEXT, pattern TEXT, id INTEGER NOT NULL, UNIQUE (firing, id)
) STRICT;
INSERT INTO firings VALUES
    (6, 'sub', 'dev', '電気炉', 1, NULL, '°C', 1700000000, 0, 1700003600, 'stopped', NULL, 0, 60, 0,
        NULL),
    (7, 'sub', 'dev', '電気炉', 2, 'Anneal', '°C', 1800000000, 1, NULL, 'running', 310.5, 1, 30, 2,
        '{"started":1800000000.0,"seen":1800000600.0,"state":"wait","unit":"°C",
        "position":[2,1,0],"tick":60,"left":null,"patterns":[2],"is_last_step":false,
        "pattern_repeats":true,"marks_end":true,"awaited":[390.0,410.0],"held_since":null,
        "held_by_outage":false,"stop_sent":1800000601.0,"advance_sent":null}');
INSERT INTO schedules VALUES (7,
    '[{"pattern":2,"steps":[["400.0",600,true],["400.0",null,false]],"repeat":1,"link":false,
    "wait_band":"5.0"}]', '[[1800000000.0,25.0],[1800000600.0,400.0]]');
INSERT INTO samples VALUES
    (7, 1800000000, 25.0, NULL, 0.0, 2, 1, 'running'),
    (7, 1800000600, 400.0, 310.5, 100.0, 2, 1, 'wait');
INSERT INTO spans VALUES
    (7, 'edit', 1800000100, 1800000101, NULL, NULL,
        '{"pattern":2,"steps":[["390.0",600,false]],"repeat":0,"link":true,"wait_band":"0.0"}', 11),
    (7, 'alarm', 1800000300, NULL, 'event_1', 'Event 1 (200.0 °C)', NULL, 12);
"""
STEPS = Step(Decimal("400.0"), 600, True), Step(Decimal("400.0"), None)
EDITED = Pattern(2, (Step(Decimal("390.0"), 600),), link=True)
PINNED = Firing(
    id=7,
    instrument_id="sub",
    device_id="dev",
    instrument="電気炉",
    pattern=2,
    name="Anneal",
    unit="°C",
    started=T,
    peak=310.5,
    alarms=1,
    schedule=[Pattern(2, STEPS, 1, False, Decimal(5))],
    plan=[(T, 25), (T + 600, 400)],
    samples=[
        Sample(T, 25, None, 0, 2, 1, "running"),
        Sample(T + 600, 400, 310.5, 100, 2, 1, "wait"),
    ],
    spans=[
        Span(SpanKind.EDIT, T + 100, T + 101, pattern=EDITED, id=11),
        Span(SpanKind.ALARM, T + 300, None, "event_1", "Event 1 (200.0 °C)", id=12),
    ],
)
PROGRESS = Progress(
    *(T, T + 600, "wait", "°C", Position(2, 1, 0), 60, math.inf, (2,)),
    pattern_repeats=True,
    marks_end=True,
    awaited=(390, 410),
    stop_sent=T + 601,
)


@pytest.fixture
def open_log(tmp_path, open_database):
    def open_log(script=None):
        if script:
            with closing(sqlite3.connect(tmp_path / FILE_NAME)) as db:
                db.executescript(script)
        return FiringLog(open_database(tmp_path / FILE_NAME, SCHEMA))

    return open_log


def make_firing(started=T, **fields):
    names = {"instrument_id": "sub", "device_id": "dev", "instrument": "Kiln"}
    return Firing(**names, pattern=1, unit="°C", started=started, **fields)


async def test_version_1_opens_whole(open_log):
    log = open_log(VERSION_1)
    assert await log.unfinished() == [(PINNED, PROGRESS)]
    old = (await log.latest("device_id", ["dev"], 5))[1]
    assert (old.id, old.outcome, old.start_seen, old.duration(T)) == (6, "stopped", False, 3600)


async def test_what_is_stored_comes_back(open_log):
    log = open_log()
    log.add(PINNED)
    log.save(PINNED, PROGRESS)
    assert await log.unfinished() == [(PINNED, PROGRESS)]


@pytest.mark.parametrize(
    ("damage", "left"),
    [
        ("firings SET outcome = 'melted' WHERE id = 6", (1, 1, 2, 2)),
        ("firings SET started = 1e300 WHERE id = 6", (1, 1, 2, 2)),
        ("firings SET peak = 9e999 WHERE id = 6", (1, 1, 2, 2)),
        ("schedules SET patterns = 'null'", (2, 0, 2, 2)),
        ("schedules SET patterns = replace(patterns, '400.0', 'NaN')", (2, 0, 2, 2)),
        ("schedules SET plan = printf('%.100000c', '[')", (2, 0, 2, 2)),
        ("samples SET time = -1 WHERE state = 'wait'", (2, 1, 1, 2)),
        ("spans SET kind = 'later' WHERE id = 11", (2, 1, 2, 1)),
        ("spans SET pattern = '{}' WHERE id = 11", (2, 1, 2, 1)),
    ],
)
async def test_a_bad_row_is_skipped_alone(open_log, caplog, damage, left):
    log = open_log(f"{VERSION_1} UPDATE {damage};")
    listing, ((firing, _),) = await log.latest("device_id", None, 5), await log.unfinished()
    assert tuple(map(len, (listing, firing.schedule, firing.samples, firing.spans))) == left
    assert "firing log is skipped" in caplog.text


async def test_an_endless_firing_stays_bounded_and_keeps_its_peak(open_log, monkeypatch):
    monkeypatch.setattr(firing_recorder, "MOST_SAMPLES", 100)
    monkeypatch.setattr(firing_recorder, "MOST_SPANS", 20)
    log, firing = open_log(), make_firing()
    recorder = Recorder(log, firing)
    for minute in range(1000):
        pv, state = Decimal(900 if minute == 501 else 100), ("running", "hold")[minute % 2]
        status = Status(state, "°C", pv, pv, Decimal(0), position=Position(1, 1))
        recorder.note(T + 60 * minute, status, PROGRESS)
    stored = await log.get(firing.id)
    assert stored == firing
    assert 50 <= len(stored.samples) <= 100
    assert stored.samples[0].time == T
    assert (len(stored.spans), stored.spans[-1].end, stored.peak) == (20, None, 900)


async def test_the_oldest_firings_go_but_never_a_running_one(open_log, monkeypatch, tmp_path):
    monkeypatch.setattr(firing_log, "MOST_SAMPLES", 450)
    log = open_log()
    samples = [Sample(T + second, 1, 1, 1) for second in range(200)]
    starts = [T - RETENTION - 100, T - 3, T - 2, T - 1]
    for start in starts:
        log.add(make_firing(start, ended=start + 1, outcome=Outcome.FINISHED, samples=samples))
    log.save(make_firing(T - RETENTION - 200), PROGRESS)
    log.purge(T)
    kept = await log.latest("instrument_id", ["sub"], 9)
    assert [firing.started for firing in kept] == [T - 1, T - 2, T - RETENTION - 200]
    assert run_sql(tmp_path / FILE_NAME, "SELECT count(*) FROM samples") == [(400,)]
    log.purge(T + RETENTION + 1)
    assert len(await log.latest("instrument_id", None, 9)) == 1


def test_a_chart_is_thinned_without_losing_a_peak_or_bridging_a_gap():
    samples = [Sample(T + 30 * n, 0, {777: 999, 778: None}.get(n, n % 7), 0) for n in range(5000)]
    gap = Span(SpanKind.GAP, samples[2000].time + 5, samples[2100].time)
    del samples[2001:2100]
    rows = views.detail(make_firing(samples=samples, spans=[gap]), T)["samples"]
    assert 400 < len(rows["time"]) <= views.MOST_ROWS
    assert rows["time"] == sorted(set(rows["time"]))
    assert (rows["time"][0], rows["time"][-1]) == (T, samples[-1].time)
    assert 999 in rows["actual"]
    assert gap.start < rows["time"][rows["planned"].index(None)] < gap.end
