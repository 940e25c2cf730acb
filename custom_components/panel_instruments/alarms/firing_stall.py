"""The rule of `heating_stalled`."""

from dataclasses import dataclass
import math

from ..devices.pcb1.firing import Status
from ..devices.points import FAHRENHEIT
from .firing_trend import RATE_WINDOW, Trend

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
        self._behind, self._waiting = _Struggle(), _Struggle()

    def take_up(self, *, is_on: bool) -> None:
        """Carry on from how it stood before a restart."""
        self.is_on |= is_on

    def check(self, now: float, status: Status, trend: Trend, limits: StallLimits) -> None:
        """Judge a running program."""
        if status.pv is None or status.setpoint is None or status.output is None:
            return
        # After an outage the limit is unread for a moment, and may be what holds the output down.
        if status.output_limit is None and self.is_on:
            return
        degree = 1.8 if status.unit == FAHRENHEIT else 1.0
        lag = float(status.setpoint - status.pv)
        limit = _FULL_OUTPUT if status.output_limit is None else status.output_limit
        is_at_limit = status.output >= min(limit, _FULL_OUTPUT) - _OUTPUT_SLACK
        slowest = limits.rate * degree if lag > 0 else -_SLOWEST_COOLING * degree
        is_stuck = False
        for struggle, goes_on, window in (
            (self._behind, is_at_limit and lag >= limits.lag * degree, limits.seconds),
            (self._waiting, status.state == "wait", limits.wait_seconds),
        ):
            if goes_on:
                is_stuck |= struggle.is_stuck(now, trend, window, slowest, was_stuck=self.is_on)
            else:
                struggle.end()
        self.is_on = is_stuck


class _Struggle:
    """A time in which the PV should be getting nearer to the setpoint."""

    def __init__(self) -> None:
        self._since = math.inf
        self._made_way_at = -math.inf

    def end(self) -> None:
        """Note that it isn't going on."""
        self._since = math.inf

    def is_stuck(
        self, now: float, trend: Trend, window: float, slowest: float, *, was_stuck: bool
    ) -> bool:
        """Tell whether the PV has moved more slowly than `slowest`, which is negative to cool."""
        self._since = min(self._since, now)
        overall, lately = (
            rate is not None and rate / slowest >= 1
            for rate in (trend.rate(window), trend.rate(min(window, RATE_WINDOW)))
        )
        if lately:
            self._made_way_at = now
        if was_stuck:
            return not (overall and lately)
        # A door that is opened for a moment spoils the overall rate, but the recent one recovers.
        is_lasting = now - self._since >= window and now - self._made_way_at >= 0.75 * window
        return is_lasting and trend.covers(window) and not overall
