"""The rule of `power_cut`: a program carries on after an outage, but has lost time or heat."""

from dataclasses import replace
import math

from ...devices.pcb1.firing import Status
from .countdown import STALE_SECONDS
from .ending import Progress
from .stall import degree

# The controller's clock and ours may differ by this share.
_DRIFT = 0.01


class Outage:
    """The readings on either side of a time in which a running program wasn't watched."""

    def __init__(self, before: Progress, now: float, after: Status) -> None:
        """Keep them until the pattern has been read again."""
        self._before, self._after = replace(before), after
        self.seconds = now - before.seen

    def was_power_cut(self, status: Status, lag: float) -> bool | None:
        """Judge it, by a later reading's pattern. None until that has been read."""
        before, after = self._before, self._after
        # A hold stops the clock too, and `program_paused` tells of that.
        if "hold" in (before.state, after.state) or after.position is None:
            return False
        if status.plan is None and after.position != before.position:
            return None
        if (ran := self._program_time(status)) < math.inf:
            return self.seconds * (1 - _DRIFT) - ran > 2 * after.tick + STALE_SECONDS
        if before.pv is None or after.pv is None or after.setpoint is None:
            return False
        return min(before.pv, float(after.setpoint)) - float(after.pv) >= lag * degree(after.unit)

    def _program_time(self, status: Status) -> float:
        """Give how far the program's clock went on. Infinite where it may have stood by right."""
        before, after = self._before, self._after
        start, end = before.position, after.position
        if (
            "wait" in (before.state, after.state)
            or before.step_left is None
            or after.remaining in (None, math.inf)
            or end is None
            or end._replace(step=start.step) != start
            or end.step < start.step
        ):
            return math.inf
        ran = before.step_left - (after.remaining or 0)
        if end == start:
            return ran
        if status.plan is None or status.plan[0].number != end.pattern:
            return math.inf
        steps = status.plan[0].steps
        if any(step.wait for step in steps[start.step - 1 : end.step - 1]):
            return math.inf
        return ran + sum(step.length for step in steps[start.step : end.step])
