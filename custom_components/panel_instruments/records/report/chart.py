"""Lays out a measurement's chart: each slot's range as a bar, and the means as a line."""

import math
from typing import NamedTuple

from .content import Series

_LEFT, _RIGHT, _TOP, _BOTTOM = 34, 3, 9, 13
_INTERVALS = 4


class Bar(NamedTuple):
    """One slot's figures, as heights on the chart."""

    x: float
    top: float
    mean: float
    bottom: float


class Chart:
    """All positions are in the units of an SVG picture of this size."""

    left, top = _LEFT, _TOP

    def __init__(self, series: Series, slots: int, width: int, height: int) -> None:
        """Choose a scale of round numbers that holds every value and limit."""
        self.width, self.height = width, height
        self.right, self.bottom = width - _RIGHT, height - _BOTTOM
        self.slot_width = (self.right - self.left) / slots
        bounds = [n for x in series.limits for n in (x.above, x.below) if n is not None]
        lowest, _, highest = series.overall
        lowest, highest = min([lowest, *bounds]), max([highest, *bounds])
        step = round_step(max((highest - lowest) / _INTERVALS, 10**-series.decimals))
        first = math.floor(lowest / step + 1e-9)
        last = math.ceil(highest / step - 1e-9)
        if first >= last:
            # A constant value runs through the middle, or along the bottom if it is zero.
            first, last = first - (first != 0), first + 1
        self._low, self._high = first * step, last * step
        decimals = max(-math.floor(math.log10(step)), 0)
        self.ticks = [
            (self.y(n * step), f"{n * step:z.{decimals}f}") for n in range(first, last + 1)
        ]
        self.bars = {
            slot: Bar(self.x(slot), self.y(highest), self.y(mean), self.y(lowest))
            for slot, (lowest, mean, highest) in sorted(series.values.items())
        }

    @property
    def mean_path(self) -> str:
        """The line through the means, broken where a slot has none."""
        return "".join(
            f"{'L' if slot - 1 in self.bars else 'M'}{bar.x} {bar.mean}"
            for slot, bar in self.bars.items()
        )

    @property
    def range_path(self) -> str:
        """A stroke for each slot, from its highest to its lowest."""
        return "".join(f"M{bar.x} {bar.top}V{bar.bottom}" for bar in self.bars.values())

    def x(self, slot: float) -> float:
        """Give the middle of a slot."""
        return round(self.left + (slot + 0.5) * self.slot_width, 1)

    def y(self, value: float) -> float:
        """Give the height of a value."""
        share = (value - self._low) / ((self._high - self._low) or 1)
        return round(self.bottom - share * (self.bottom - self.top), 1)


def round_step(least: float) -> float:
    """Give the first of 1, 2, 5, 10, 20 and so on that is large enough."""
    power = 10.0 ** math.floor(math.log10(least))
    return next(power * n for n in (1, 2, 5, 10, 20) if power * n >= least * (1 - 1e-9))
