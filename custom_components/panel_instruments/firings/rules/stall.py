"""The rule of `heating_stalled`."""

from dataclasses import dataclass
import math

from ...devices.pcb1.firing import Status
from ...devices.points import FAHRENHEIT
from .ending import Progress
from .trend import RATE_WINDOW, Trend

_FULL_OUTPUT = 100
# An output within this many percent of its limit counts as being there.
_OUTPUT_SLACK = 2
# Natural cooling gets ever slower, so a wait for it is sound while it falls at all: °C an hour.
_SLOWEST_COOLING = 1.0


@dataclass(frozen=True, slots=True)
class StallLimits:
    """Degrees are Celsius, or the PV's own unit where that is no temperature."""

    lag: float
    rate: float
    seconds: float
    wait_seconds: float

    @property
    def memory(self) -> float:
        """How many seconds of the past the rule looks at."""
        return max(self.seconds, self.wait_seconds, RATE_WINDOW)


class StallWatch:
    """On while a kiln is behind at full output, or waits, and is not getting there."""

    def __init__(self) -> None:
        """Start off."""
        self.is_on = False
        # When the PV last moved fast enough, by the condition that it was judged for.
        self._made_way_at = {"behind": -math.inf, "waiting": -math.inf}

    def take_up(self, *, is_on: bool) -> None:
        """Carry on from how it stood before a restart."""
        self.is_on |= is_on

    def check(self, last: Progress, status: Status, trend: Trend, limits: StallLimits) -> None:
        """Judge a running program as of `last.seen`, and keep in `last` since when it lags."""
        if status.pv is None or status.setpoint is None or status.output is None:
            return
        now, lag = last.seen, float(status.setpoint - status.pv)
        limit = _FULL_OUTPUT if status.output_limit is None else status.output_limit
        is_at_limit = status.output >= min(limit, _FULL_OUTPUT) - _OUTPUT_SLACK
        # After an outage the limit is unread for a moment, and may be what holds the output down.
        if status.output_limit is None and not is_at_limit and last.behind_since is not None:
            return
        is_behind = is_at_limit and lag >= limits.lag * degree(status.unit)
        last.behind_since = _since(last.behind_since, now) if is_behind else None
        last.waiting_since = _since(last.waiting_since, now) if status.state == "wait" else None
        slowest = (limits.rate if lag > 0 else -_SLOWEST_COOLING) * degree(status.unit)
        is_stuck = False
        for condition, since, window in (
            ("behind", last.behind_since, limits.seconds),
            ("waiting", last.waiting_since, limits.wait_seconds),
        ):
            if since is None:
                continue
            overall, lately = (
                rate is not None and rate / slowest >= 1
                for rate in (trend.rate(window), trend.rate(min(window, RATE_WINDOW)))
            )
            if lately:
                self._made_way_at[condition] = now
            if self.is_on:
                is_stuck |= not (overall and lately)
            elif now - since >= window and trend.covers(window) and not overall:
                # An opened door spoils the overall rate for long, but the recent one recovers.
                is_stuck |= now - self._made_way_at[condition] >= 0.75 * window
        self.is_on = is_stuck


def degree(unit: str | None) -> float:
    """Give one degree of the limits in a controller's unit."""
    return 1.8 if unit == FAHRENHEIT else 1.0


def _since(earlier: float | None, now: float) -> float:
    return now if earlier is None else min(earlier, now)
