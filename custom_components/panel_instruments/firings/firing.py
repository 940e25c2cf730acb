"""One firing in the log. Times are epoch seconds, and values are in the firing's unit."""

from dataclasses import dataclass, field
from enum import StrEnum
import secrets
from typing import NamedTuple

from ..devices.pcb1.firing_plan import Pattern
from .rules.ending import Outcome

# The key of the alarm that changes what is said of a firing's end.
OVERHEATING = "overheating"


def _new_id() -> int:
    # Random, so that nothing has to wait for the database to hand one out.
    return secrets.randbits(48)


class Sample(NamedTuple):
    """One moment of a firing. `planned` is the setpoint that the controller was following."""

    time: int
    planned: float | None
    actual: float | None
    output: float | None
    pattern: int | None = None
    step: int | None = None
    state: str | None = None


class SpanKind(StrEnum):
    """What can happen during a firing. The values are stored."""

    HOLD = "hold"
    WAIT = "wait"
    # The controller, or Home Assistant, was down.
    GAP = "gap"
    ALARM = "alarm"
    EDIT = "edit"
    ADVANCE = "advance"
    INTERRUPTION = "interruption"

    @property
    def is_moment(self) -> bool:
        """Whether it takes no time."""
        return self in (SpanKind.ADVANCE, SpanKind.INTERRUPTION)


@dataclass(slots=True)
class Span:
    """Something that happened during a firing. With no `end`, it still goes on."""

    kind: SpanKind
    start: float
    end: float | None = None
    # An alarm's key, and its name with the reading.
    alarm: str | None = None
    text: str | None = None
    # What an edit made of a pattern.
    pattern: Pattern | None = None
    id: int = field(default_factory=_new_id)


@dataclass(slots=True, kw_only=True)
class Firing:
    """A run of a program, from its start to standby. A listing leaves the four lists empty."""

    id: int = field(default_factory=_new_id)
    instrument_id: str
    device_id: str
    instrument: str
    # The first pattern, and the library's name for it.
    pattern: int
    name: str | None = None
    unit: str | None
    started: float
    # False if it was under way already at `started`.
    start_seen: bool = True
    ended: float | None = None
    outcome: Outcome = Outcome.RUNNING
    peak: float | None = None
    alarms: int = 0
    # The seconds between samples.
    period: int = 30
    lot: str | None = None
    operator: str | None = None
    # Each pattern as it was first read, and the setpoint's path as it was then planned.
    schedule: list[Pattern] = field(default_factory=list)
    plan: list[tuple[float, float]] = field(default_factory=list)
    samples: list[Sample] = field(default_factory=list)
    spans: list[Span] = field(default_factory=list)

    @property
    def patterns(self) -> dict[int, Pattern]:
        """Its patterns by number, after any edits."""
        edits = [span.pattern for span in self.spans if span.pattern]
        return {pattern.number: pattern for pattern in (*self.schedule, *edits)}

    def duration(self, now: float) -> float:
        """Give how long it took, or has taken so far."""
        return max((now if self.ended is None else self.ended) - self.started, 0.0)
