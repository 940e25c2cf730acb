"""How fast the measured value moves."""

from collections import deque
from itertools import takewhile
from statistics import fmean, linear_regression

# The heating rate is fitted over this many seconds, since one degree is a large step in a minute.
RATE_WINDOW = 600.0
# Readings are averaged into one point in this many seconds.
_SPACING = 15.0
_SHORTEST_FIT = 60.0
# After a longer time without a value, the points from before say nothing of the present.
_LONGEST_BREAK = 600.0
# The same, if the value fell by more than a flicker meanwhile, as it does in a power cut.
_LONGEST_FALL, _FLICKER = 120.0, 3.0


class Trend:
    """The recent past of a value, and straight lines fitted to it."""

    def __init__(self) -> None:
        """Start with no past."""
        self._points: deque[tuple[float, float]] = deque()
        self._readings: list[tuple[float, float]] = []
        self._last_point_at: float | None = None
        self._last_reading_at = self._last_value = 0.0
        self._is_broken = False
        self.has_moved = False

    def clear(self) -> None:
        """Forget the past."""
        self._points.clear()
        self._readings.clear()
        self._last_point_at, self.has_moved = None, False

    def miss(self) -> None:
        """Note that there is no value for now."""
        self._is_broken = True

    def add(self, now: float, value: float, keep: float) -> bool:
        """Take a reading, and keep `keep` seconds. Tell whether the rates may have changed."""
        elapsed = now - self._last_reading_at
        longest = _LONGEST_FALL if value < self._last_value - _FLICKER else _LONGEST_BREAK
        # Time goes back when the clock is set.
        if elapsed < -_SPACING or (self._is_broken and elapsed > longest):
            self.clear()
        self.has_moved |= bool(self._points) and value != self._last_value
        self._last_reading_at, self._last_value, self._is_broken = now, value, False
        self._readings.append((now, value))
        if self._last_point_at is not None and now - self._last_point_at < _SPACING:
            return False
        times, values = zip(*self._readings, strict=True)
        self._points.append((fmean(times), fmean(values)))
        self._readings.clear()
        self._last_point_at = now
        while len(self._points) > 2 and self._points[1][0] <= now - keep:
            self._points.popleft()
        return True

    def covers(self, window: float) -> bool:
        """Tell whether the past reaches this many seconds back."""
        return bool(self._points) and self._last_reading_at - self._points[0][0] >= window

    def highest(self, window: float) -> float:
        """Give the highest value of the last `window` seconds."""
        recent = takewhile(lambda p: self._last_reading_at - p[0] <= window, reversed(self._points))
        return max((value for _, value in recent), default=self._last_value)

    def rate(self, window: float = RATE_WINDOW) -> float | None:
        """Give the change in an hour, fitted over the last `window` seconds."""
        points = []
        for time, value in reversed(self._points):
            points.append((time - self._last_reading_at, value))
            if self._last_reading_at - time >= window and len(points) > 1:
                break
        if not points or points[0][0] - points[-1][0] < _SHORTEST_FIT:
            return None
        times, values = zip(*points, strict=True)
        return linear_regression(times, values).slope * 3600
