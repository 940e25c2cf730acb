"""Whether a firing still goes on, and how it ended."""

from dataclasses import dataclass
from enum import StrEnum

from ...devices.pcb1.firing import Status
from ...devices.pcb1.firing_plan import Position
from ...devices.pcb1.items import next_pattern

# Standby this near to the end is a normal end: a share of the firing, within these seconds.
_NEAR_END_SHARE = 0.02
_NEAR_END_SECONDS = (10.0, 300.0)
# A program that is found running this long after it should have ended is another firing.
_LONGEST_DELAY = 12 * 3600.0


class Outcome(StrEnum):
    """How a firing ended. The values are stored."""

    RUNNING = "running"
    FINISHED = "finished"
    # By a Stop from Home Assistant.
    STOPPED = "stopped"
    INTERRUPTED = "interrupted"
    # It was due to end while nobody watched, and the controller can't tell whether it did.
    UNKNOWN = "unknown"


@dataclass(slots=True)
class Progress:
    """The last sight of a running program. It is stored, to judge an end that nobody saw."""

    started: float
    seen: float
    state: str
    unit: str | None
    position: Position
    tick: int
    # The seconds to go at `seen`. Until the plan has been read, those of the running step.
    left: float = 0.0
    # The patterns still to run. Empty until the plan has been read.
    patterns: tuple[int, ...] = ()
    is_last_step: bool = False
    pattern_repeats: bool = False
    marks_end: bool = False
    # If the step waits, or is about to, and the PV is far off: the PVs that would end the wait.
    awaited: tuple[float, float] | None = None
    held_since: float | None = None
    held_by_outage: bool = False
    # When Home Assistant sent a command that has shown no effect yet.
    stop_sent: float | None = None
    advance_sent: float | None = None
    # Since when it has been behind at full output, and waiting.
    behind_since: float | None = None
    waiting_since: float | None = None
    # The step's time left unless that is endless, and the PV. They show a power cut afterwards.
    step_left: float | None = None
    pv: float | None = None

    @property
    def margin(self) -> float:
        """How many seconds early a program may end and still count as finished."""
        least, most = _NEAR_END_SECONDS
        share = _NEAR_END_SHARE * (self.seen - self.started)
        return max(2 * self.tick, least, min(share, most))


def continues(last: Progress, now: float, status: Status, *, after_outage: bool) -> bool:
    """Tell whether a running program is the firing that was last seen."""
    before, position = last.position, status.position
    if position is None or status.unit != last.unit:
        return False
    overdue = now - last.seen - last.left
    if after_outage and overdue > _LONGEST_DELAY and status.state == "running":
        return False
    rounds = (position.repeats_done or 0) - (before.repeats_done or 0)
    if position.pattern != before.pattern:
        # A link that was just set at the keypad may not have been read yet.
        is_next = position.pattern == next_pattern(before.pattern)
        is_plausible = is_next and (not last.patterns or overdue >= -last.margin)
        is_linked = is_plausible and not after_outage and last.stop_sent is None
        return position.pattern in last.patterns or rounds > 0 or is_linked
    if (rounds, position.step) >= (0, before.step):
        return True
    if last.stop_sent is not None:
        return False
    if position.repeats_done is None:
        # The PCD-33A items don't tell of repeats, so there a pattern that ends may start over.
        return overdue >= -last.margin or last.advance_sent is not None
    # The step and the count of repeats can be read a moment apart.
    return last.pattern_repeats and rounds == 0 and not after_outage


def outcome(last: Progress, now: float, status: Status, *, after_outage: bool) -> Outcome:
    """Judge a firing that is over."""
    if status.state == "ended":
        return Outcome.FINISHED
    if last.stop_sent is not None:
        return Outcome.STOPPED
    if last.advance_sent is not None and last.is_last_step and not after_outage:
        return Outcome.FINISHED
    if last.awaited and not (
        status.pv is not None and last.awaited[0] <= status.pv <= last.awaited[1]
    ):
        return Outcome.INTERRUPTED
    time_to_run = 0.0 if last.state == "hold" else max(now - last.seen, 0.0)
    if last.left - time_to_run > last.margin:
        return Outcome.INTERRUPTED
    if last.patterns and (not after_outage or last.left <= last.margin):
        return Outcome.FINISHED
    # A normal end would have left the end signal on.
    is_in_standby = status.state == "standby"
    return Outcome.INTERRUPTED if last.marks_end and is_in_standby else Outcome.UNKNOWN


def end_time(last: Progress, now: float, how: Outcome, *, after_outage: bool) -> float:
    """Give when a firing ended. In an outage, that is when it was due or else last seen."""
    if not after_outage:
        return max(now, last.seen)
    if how in (Outcome.FINISHED, Outcome.UNKNOWN):
        return max(min(now, last.seen + last.left), last.seen)
    return last.seen
