"""Firings as JSON, for the program card and `list_firings`."""

from bisect import insort
from collections.abc import Sequence
import math
from operator import attrgetter
from typing import Any

from ..devices.pcb1.firing import Status
from ..devices.pcb1.firing_plan import Pattern
from .firing import Firing, Sample, Span, SpanKind
from .rules.supervision import Supervision

# About as many as a chart is wide.
MOST_ROWS = 600


def summary(firing: Firing, now: float) -> dict[str, Any]:
    """Give what a list of firings shows."""
    return {
        "id": str(firing.id),
        "instrument_id": firing.instrument_id,
        "device_id": firing.device_id,
        "instrument": firing.instrument,
        "name": firing.name,
        "pattern": firing.pattern,
        "unit": firing.unit,
        "started": firing.started,
        "start_seen": firing.start_seen,
        "ended": firing.ended,
        "duration": round(firing.duration(now)),
        "peak": firing.peak,
        "outcome": firing.outcome.value,
        "alarms": firing.alarms,
        "lot": firing.lot,
        "operator": firing.operator,
    }


def detail(firing: Firing, now: float) -> dict[str, Any]:
    """Give the summary, and all that a chart needs."""
    rows = chart_rows(firing)
    return summary(firing, now) | {
        "schedule": [
            _pattern(pattern, firing.name if pattern.number == firing.pattern else None)
            for pattern in firing.schedule
        ],
        "plan": [list(corner) for corner in firing.plan],
        "samples": {
            column: [getattr(row, column) for row in rows]
            for column in ("time", "planned", "actual", "output")
        },
        "spans": [_span(span) for span in firing.spans if not span.kind.is_moment],
        "events": [_span(span) for span in firing.spans if span.kind.is_moment],
    }


def live(firing: Firing, now: float, rules: Supervision, status: Status | None) -> dict[str, Any]:
    """Give the detail of a running firing, and what lies ahead. A silent one has no `status`."""
    position = rules.progress.position if rules.progress else None
    return detail(firing, now) | {
        "state": status and status.state,
        "running_pattern": position and position.pattern,
        "step": position and position.step,
        "repeat_count": position and position.repeats_done,
        "ahead": [list(corner) for corner in rules.ahead(status)] if status else [],
        "end": rules.end,
        "is_last_step": bool(rules.progress and rules.progress.is_last_step),
        "waits": bool(status and _waits_ahead(status)),
        "rate": None if rules.rate is None else float(rules.rate),
    }


def _waits_ahead(status: Status) -> bool:
    """Tell whether a wait may still put off the end."""
    if not (status.plan and status.position):
        return False
    first, *later = status.plan
    steps = first.steps if first.repeat else first.steps[status.position.step - 1 :]
    return any(step.wait for step in (*steps, *(s for pattern in later for s in pattern.steps)))


def _span(span: Span) -> dict[str, Any]:
    times = {"start": span.start, "end": span.end}
    return {"kind": span.kind.value, **times, "alarm": span.alarm, "text": span.text}


def _pattern(pattern: Pattern, name: str | None) -> dict[str, Any]:
    return {
        "pattern": pattern.number,
        "name": name,
        "repeat": pattern.repeat,
        "link": pattern.link,
        "wait_band": float(pattern.wait_band),
        "steps": [step._asdict() | {"setpoint": float(step.setpoint)} for step in pattern.steps],
    }


def chart_rows(firing: Firing) -> list[Sample]:
    """Thin the samples, and break the lines with an empty row in each gap."""
    gaps = [span for span in firing.spans if span.kind is SpanKind.GAP]
    rows = _thin(firing.samples, max(MOST_ROWS - len(gaps), MOST_ROWS // 10))
    times = {row.time for row in rows}
    for gap in gaps:
        time = int(gap.start) + 1
        if time not in times and (gap.end is None or time < gap.end):
            times.add(time)
            insort(rows, Sample(time, None, None, None), key=attrgetter("time"))
    return rows


def _thin(samples: Sequence[Sample], most: int) -> list[Sample]:
    """Keep the ends, and the lowest and highest of each run of samples, so that no peak is lost."""
    if len(samples) <= most:
        return list(samples)
    inner = samples[1:-1]
    size = math.ceil(len(inner) / (most // 2 - 1))
    kept = [samples[0]]
    for start in range(0, len(inner), size):
        run = inner[start : start + size]
        measured = sorted((s for s in run if s.actual is not None), key=attrgetter("actual")) or run
        kept += sorted({measured[0], measured[-1]}, key=attrgetter("time"))
    return [*kept, samples[-1]]
