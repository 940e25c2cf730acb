"""The rule of `heating_stalled`."""

from dataclasses import dataclass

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

    lag: float = 30
    rate: float = 10
    seconds: float = 20 * 60
    wait_seconds: float = 60 * 60

    @property
    def memory(self) -> float:
        """How many seconds of the past the rule looks at."""
        return max(self.seconds, self.wait_seconds, RATE_WINDOW)


class StallWatch:
    """On while a kiln is behind at full output, or waits, and is not getting there."""

    def __init__(self, *, is_on: bool = False) -> None:
        """`is_on` is how it stood before a restart."""
        self.is_on = is_on
        self._behind_since: float | None = None
        self._waiting_since: float | None = None

    def reset(self) -> None:
        """Start anew, because the firing is over."""
        self.is_on = False
        self._behind_since = self._waiting_since = None

    def check(self, now: float, status: Status, trend: Trend, limits: StallLimits) -> None:
        """Judge a running program."""
        if status.pv is None or status.setpoint is None or status.output is None:
            return
        degree = 1.8 if status.unit == FAHRENHEIT else 1.0
        lag = float(status.setpoint - status.pv)
        limit = min(status.output_limit or _FULL_OUTPUT, _FULL_OUTPUT)
        # Just after a restart the limit is unread, and may be what holds the output down.
        is_at_limit = status.output >= limit - _OUTPUT_SLACK or (
            self.is_on and status.output_limit is None
        )
        is_behind = is_at_limit and lag >= limits.lag * degree
        self._behind_since = _since(self._behind_since, now, is_behind)
        self._waiting_since = _since(self._waiting_since, now, status.state == "wait")
        slowest = limits.rate * degree if lag > 0 else -_SLOWEST_COOLING * degree
        self.is_on = any(
            self._is_stuck(now - since, window, trend, slowest, is_heating=lag > 0)
            for since, window in (
                (self._behind_since, limits.seconds),
                (self._waiting_since, limits.wait_seconds),
            )
            if since is not None
        )

    def _is_stuck(
        self, lasted: float, window: float, trend: Trend, slowest: float, *, is_heating: bool
    ) -> bool:
        # The recent rate shows a kiln that is recovering, say from an open door.
        rates = [trend.rate(window), trend.rate(min(window, RATE_WINDOW))]
        making_way = [
            rate >= slowest if is_heating else rate <= slowest for rate in rates if rate is not None
        ]
        if self.is_on:
            return not (making_way and all(making_way))
        return lasted >= window and trend.covers(window) and not any(making_way)


def _since(since: float | None, now: float, holds: bool) -> float | None:
    if not holds:
        return None
    return now if since is None else min(since, now)
