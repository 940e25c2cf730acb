"""Lays out a measurement's chart: each day's range as a bar, and the means as a line."""

import math
from typing import NamedTuple

from .content import Series

_LEFT, _RIGHT, _TOP, _BOTTOM = 34, 3, 9, 13
_INTERVALS = 4


class Bar(NamedTuple):
    """One day's figures, as heights on the chart."""

    x: float
    top: float
    mean: float
    bottom: float


class Chart:
    """All positions are in the units of an SVG picture of this size."""

    left, top = _LEFT, _TOP

    def __init__(self, series: Series, days: int, width: int, height: int) -> None:
        """Choose a scale of round numbers that holds every value."""
        self.width, self.height = width, height
        self.right, self.bottom = width - _RIGHT, height - _BOTTOM
        self.day_width = (self.right - self.left) / days
        lowest, _, highest = series.overall
        step = round_step(max((highest - lowest) / _INTERVALS, 10**-series.decimals))
        first = math.floor(lowest / step + 1e-9)
        last = math.ceil(highest / step - 1e-9)
        if first >= last:
            # A constant value runs through the middle, or along the bottom if it is zero.
            first, last = first - (first != 0), first + 1
        self._low, self._high = first * step, last * step
        decimals = max(-math.floor(math.log10(step)), 0)
        self.ticks = [
            (self._y(n * step), f"{n * step:z.{decimals}f}") for n in range(first, last + 1)
        ]
        self.bars = {
            day: Bar(
                self.x(day), self._y(daily.maximum), self._y(daily.mean), self._y(daily.minimum)
            )
            for day, daily in sorted(series.days.items())
        }

    @property
    def mean_path(self) -> str:
        """The line through the means, broken where a day has none."""
        return "".join(
            f"{'L' if day - 1 in self.bars else 'M'}{bar.x} {bar.mean}"
            for day, bar in self.bars.items()
        )

    def x(self, day: int) -> float:
        """Give the middle of a day."""
        return round(self.left + (day + 0.5) * self.day_width, 1)

    def _y(self, value: float) -> float:
        share = (value - self._low) / ((self._high - self._low) or 1)
        return round(self.bottom - share * (self.bottom - self.top), 1)


def round_step(least: float) -> float:
    """Give the first of 1, 2, 5, 10, 20 and so on that is large enough."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(power * n for n in (1, 2, 5, 10, 20) if power * n >= least * (1 - 1e-9))
