"""Counts the time that a firing still needs."""

import math
from typing import NamedTuple

from ...devices.pcb1.firing import Status
from ...devices.pcb1.firing_plan import Position, seconds_after
from .ending import Progress

# Where each word takes a request, one can be this many polls old or, on a busy line, seconds.
STALE_POLLS = 4
STALE_SECONDS = 60.0


class _Count(NamedTuple):
    """What the controller said: its step, the time left in it, and the time after it."""

    position: Position
    remaining: float
    after: float


class Countdown:
    """The controller may count in whole minutes. So we count too, and only correct our count."""

    def __init__(self) -> None:
        """Start with no count of our own."""
        self._previous: _Count | None = None

    def update(self, last: Progress, now: float, status: Status) -> float:
        """Give the seconds to go. `last` is the reading before this one."""
        elapsed = max(now - last.seen, 0.0)
        counted = last.left - (elapsed if last.state == "running" else 0.0)
        remaining, previous = status.remaining or 0.0, self._previous
        if status.plan is None or status.position is None:
            self._previous = None
            return max(counted, remaining)
        after = seconds_after(status.plan, status.position)
        self._previous = _Count(status.position, remaining, after)
        most = remaining + after
        if previous is None or math.inf in (counted, most):
            return most
        least = most - min(status.tick, remaining)
        if previous.position == status.position:
            # The later steps may have been edited.
            counted += after - previous.after
            if previous.remaining == remaining and status.state == "running":
                least -= max(STALE_SECONDS, STALE_POLLS * elapsed)
        return min(max(counted, least), most)
