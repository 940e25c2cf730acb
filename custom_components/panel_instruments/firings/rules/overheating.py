"""The rule of `overheating`."""

import math

from ...devices.pcb1.firing import RUNNING_STATES, Status
from ...devices.points import FAHRENHEIT, TEMPERATURE_UNITS
from .stall import degree
from .trend import RATE_WINDOW, Trend

# Up to here, a warm room can put a kiln over a low setpoint or make it rise: °C.
_ROOM, _WARMEST_ROOM = 25.0, 50.0
# The slowest of kilns loses 63 % of its heat in this many seconds.
_SLOWEST_COOLING = 24 * 3600.0
# A fall shows on a display of whole degrees once it is this large.
_VISIBLE_FALL = 2.0
# The heat that is stored in the elements has reached the sensor after this many seconds.
_OVERSHOOT_TIME = 300.0
# After a door was opened, the temperature comes back towards what it was within these seconds.
_DOOR_TIME = 1800.0
# The alarm clears this many °C under its peak.
_RECOVERY = 10.0
# How many seconds of the past the rule looks at.
MEMORY = _VISIBLE_FALL * _SLOWEST_COOLING / (_WARMEST_ROOM - _ROOM)


class OverheatWatch:
    """On from when a kiln gets heat that its controller doesn't ask for, until it cools."""

    def __init__(self) -> None:
        """Start off."""
        self.is_on = False
        self._peak = -math.inf
        self._over_since: float | None = None
        # While the output is off: since when, and the lowest that the kiln has settled at.
        self._off: tuple[float, float] | None = None

    def check(self, now: float, status: Status, trend: Trend, margin: float) -> None:
        """Judge a reading. `margin` is how many °C count as well over."""
        if status.pv is None or status.unit not in TEMPERATURE_UNITS:
            return
        pv, scale = float(status.pv), degree(status.unit)
        celsius = (pv - 32) / scale if status.unit == FAHRENHEIT else pv
        is_running = status.state in RUNNING_STATES
        if is_running and status.setpoint is None:
            return
        excess = pv - float(status.setpoint or 0) if is_running else math.inf
        is_hot = celsius > _WARMEST_ROOM and excess > 0
        is_over = is_hot and is_running and excess >= margin * scale
        stays_over = self._stays_over(now, celsius, trend, scale, is_over=is_over)
        rise = self._rise(now, pv, trend, is_off=not is_running or status.output == 0)
        if self.is_on:
            self._peak = max(self._peak, celsius)
            if excess <= 0 or celsius <= self._peak - _RECOVERY:
                self.is_on, self._peak, self._over_since, self._off = False, -math.inf, None, None
        else:
            self.is_on = stays_over or (is_hot and rise >= margin * scale / 2)

    def _stays_over(
        self, now: float, celsius: float, trend: Trend, scale: float, *, is_over: bool
    ) -> bool:
        if not is_over:
            self._over_since = None
            return False
        self._over_since = min(now, math.inf if self._over_since is None else self._over_since)
        # A kiln cools more slowly the nearer it is to the room, so that takes longer to rule out.
        slowest = (celsius - _ROOM) / _SLOWEST_COOLING
        window = max(RATE_WINDOW, _VISIBLE_FALL / slowest)
        if now - self._over_since < window or not trend.covers(window):
            return False
        # The later half shows a kiln that overshot and has turned.
        rates = (trend.rate(window), trend.rate(window / 2))
        return all(rate is not None and rate > -slowest * 3600 * scale / 2 for rate in rates)

    def _rise(self, now: float, pv: float, trend: Trend, *, is_off: bool) -> float:
        """Give how far the kiln has risen with the output off, if it is still rising."""
        if not is_off:
            self._off = None
            return 0.0
        if self._off is None or not trend.covers(_OVERSHOOT_TIME / 2):
            self._off = now, pv
        since, lowest = min(now, self._off[0]), min(self._off[1], trend.highest(_DOOR_TIME))
        self._off = since, lowest
        is_rising = now - since >= _OVERSHOOT_TIME and (trend.rate(_OVERSHOOT_TIME / 2) or 0) > 0
        return pv - lowest if is_rising else 0.0
