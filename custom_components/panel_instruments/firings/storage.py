"""The firing log's tables, and how a firing turns into their rows and back.

The functions that load raise one of `BAD_ROW` for a row that makes no sense.
"""

from collections.abc import Mapping, Sequence
from dataclasses import asdict
from decimal import Decimal
import json
import math
from typing import Any

from ..devices.pcb1.firing_plan import Pattern, Position, Step
from ..records.record import is_time, storable
from .firing import Firing, Sample, Span, SpanKind
from .rules.ending import Outcome, Progress

FILE_NAME = "firings.db"
SCHEMA = (
    """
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
    ) STRICT
    """,
    "CREATE TABLE labels (firing INTEGER PRIMARY KEY, lot TEXT, operator TEXT) STRICT",
)
FIRING_COLUMNS = (
    *("id", "instrument_id", "device_id", "instrument", "pattern", "name", "unit", "started"),
    *("start_seen", "ended", "outcome", "peak", "alarms", "period"),
)
BAD_ROW = (ValueError, TypeError, LookupError, ArithmeticError, RecursionError)


def dump_firing(firing: Firing) -> list[object]:
    """Give the values of `FIRING_COLUMNS`."""
    values = (getattr(firing, column) for column in FIRING_COLUMNS)
    return [storable(value) if isinstance(value, str) else value for value in values]


def load_firing(row: Sequence[Any]) -> Firing:
    """Read the values of `FIRING_COLUMNS`, and the labels."""
    firing = Firing(**dict(zip((*FIRING_COLUMNS, "lot", "operator"), row, strict=True)))
    firing.outcome, firing.start_seen = Outcome(firing.outcome), bool(firing.start_seen)
    firing.started, firing.ended = _time(firing.started), _optional_time(firing.ended)
    firing.peak = None if firing.peak is None else _finite(firing.peak)
    firing.period = max(firing.period, 1)
    return firing


def dump_schedule(firing: Firing) -> tuple[str, str]:
    """Give the patterns and the plan."""
    return _json([_dump_pattern(pattern) for pattern in firing.schedule]), _json(firing.plan)


def load_schedule(patterns: str, plan: str) -> tuple[list[Pattern], list[tuple[float, float]]]:
    """Read what `dump_schedule` gave."""
    return (
        [_load_pattern(pattern) for pattern in json.loads(patterns)],
        [(_finite(time), _finite(value)) for time, value in json.loads(plan)],
    )


def load_sample(row: Sequence[Any]) -> Sample:
    """Read a sample's columns, from `time` on."""
    sample = Sample(*row)
    _time(sample.time)
    for value in (sample.planned, sample.actual, sample.output):
        _finite(value or 0)
    return sample


def dump_span(span: Span) -> list[object]:
    """Give a span's columns, from `kind` on."""
    pattern = span.pattern and _json(_dump_pattern(span.pattern))
    return [span.kind, span.start, span.end, span.alarm, span.text, pattern, span.id]


def load_span(row: Sequence[Any]) -> Span:
    """Read what `dump_span` gave."""
    kind, start, end, alarm, text, pattern, span_id = row
    edited = None if pattern is None else _load_pattern(json.loads(pattern))
    return Span(SpanKind(kind), _time(start), _optional_time(end), alarm, text, edited, span_id)


def dump_progress(progress: Progress) -> str:
    """Give the last sight of a running program. JSON has no infinity, so that is null."""
    return _json(asdict(progress) | {"left": None if progress.left == math.inf else progress.left})


def load_progress(text: str) -> Progress:
    """Read what `dump_progress` gave."""
    stored = json.loads(text)
    pattern, step, repeats_done = stored["position"]
    low, high = awaited if (awaited := stored["awaited"]) else (0, 0)
    return Progress(
        started=_time(stored["started"]),
        seen=_time(stored["seen"]),
        state=str(stored["state"]),
        unit=stored["unit"],
        position=Position(int(pattern), int(step), repeats_done and int(repeats_done)),
        tick=int(stored["tick"]),
        left=math.inf if stored["left"] is None else _finite(stored["left"]),
        patterns=tuple(map(int, stored["patterns"])),
        is_last_step=bool(stored["is_last_step"]),
        pattern_repeats=bool(stored["pattern_repeats"]),
        marks_end=bool(stored["marks_end"]),
        awaited=(_finite(low), _finite(high)) if awaited else None,
        held_since=_optional_time(stored["held_since"]),
        held_by_outage=bool(stored["held_by_outage"]),
        stop_sent=_optional_time(stored["stop_sent"]),
        advance_sent=_optional_time(stored["advance_sent"]),
        behind_since=_optional_time(stored.get("behind_since")),
        waiting_since=_optional_time(stored.get("waiting_since")),
        step_left=None if stored.get("step_left") is None else _finite(stored["step_left"]),
        pv=None if stored.get("pv") is None else _finite(stored["pv"]),
    )


def _dump_pattern(pattern: Pattern) -> dict[str, object]:
    # Setpoints are text, which keeps their decimals.
    return {
        "pattern": pattern.number,
        "steps": [[str(step.setpoint), step.seconds, step.wait] for step in pattern.steps],
        "repeat": pattern.repeat,
        "link": pattern.link,
        "wait_band": str(pattern.wait_band),
    }


def _load_pattern(stored: Mapping[str, Any]) -> Pattern:
    steps = tuple(
        Step(_decimal(setpoint), None if seconds is None else int(seconds), bool(wait))
        for setpoint, seconds, wait in stored["steps"]
    )
    number, repeat = int(stored["pattern"]), int(stored["repeat"])
    return Pattern(number, steps, repeat, bool(stored["link"]), _decimal(stored["wait_band"]))


def _json(value: object) -> str:
    return json.dumps(value, separators=(",", ":"))


def _decimal(text: str) -> Decimal:
    _finite(text)
    return Decimal(text)


def _finite(value: Any) -> float:
    if not math.isfinite(number := float(value)):
        raise ValueError(f"{number} is not finite")
    return number


def _time(value: Any) -> float:
    if not is_time(value):
        raise ValueError(f"{value} is not a time")
    return float(value)


def _optional_time(value: Any) -> float | None:
    return None if value is None else _time(value)
