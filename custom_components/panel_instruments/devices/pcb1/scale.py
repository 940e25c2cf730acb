"""What a raw word means, by the input type and the time unit."""

from dataclasses import dataclass
from decimal import Decimal

from ..points import CELSIUS, FAHRENHEIT, scaled

# Lowest count, highest count and decimals. The manual shows no units; they follow from the ranges.
_CELSIUS_INPUTS = (
    (-200, 1370, 0),
    (-2000, 4000, 1),
    (-200, 1000, 0),
    (0, 1760, 0),
    (0, 1760, 0),
    (0, 1820, 0),
    (-200, 800, 0),
    (-2000, 4000, 1),
    (-200, 1300, 0),
    (0, 1390, 0),
    (0, 2315, 0),
    (-2000, 8500, 1),
    (-2000, 5000, 1),
    (-200, 850, 0),
    (-200, 500, 0),
)
_FAHRENHEIT_INPUTS = (
    (-328, 2498, 0),
    (-3280, 7520, 1),
    (-328, 1832, 0),
    (32, 3200, 0),
    (32, 3200, 0),
    (32, 3308, 0),
    (-328, 1472, 0),
    (-3280, 7520, 1),
    (-328, 2372, 0),
    (32, 2534, 0),
    (32, 4199, 0),
    (-3280, 15620, 1),
    (-3280, 9320, 1),
    (-328, 1562, 0),
    (-328, 932, 0),
)
_SENSORS = dict(
    enumerate(
        [(CELSIUS, *row) for row in _CELSIUS_INPUTS]
        + [(FAHRENHEIT, *row) for row in _FAHRENHEIT_INPUTS]
    )
)
# Only these are assumed to use the decimal point setting.
DC_INPUTS = range(0x1E, 0x24)
_DC_COUNTS = (-2000, 10000)
SECONDS_PER_COUNT = {0: 60, 1: 1}
# An input is assumed to measure no further than this share of its span beyond its range.
_OVERRANGE = 0.1


@dataclass(frozen=True, slots=True)
class Scale:
    """The unit, decimals and range of the PV."""

    unit: str | None
    low: int
    high: int
    decimals: int

    @property
    def limits(self) -> tuple[Decimal, Decimal]:
        """The input's range."""
        return self.value(self.low), self.value(self.high)

    def could_measure(self, counts: int) -> bool:
        """Tell a measurement from a word that stands for none, such as 7FFFH."""
        margin = _OVERRANGE * (self.high - self.low)
        return self.low - margin <= counts <= self.high + margin

    def value(self, counts: int) -> Decimal:
        """Put the decimal point in."""
        return scaled(counts, self.decimals)


def scale_of(input_type: int | None, decimals: int | None, dc_unit: str | None) -> Scale | None:
    """Give the scale, or None for codes that the manual doesn't list."""
    if input_type in DC_INPUTS and decimals is not None and 0 <= decimals <= 3:
        return Scale(dc_unit, *_DC_COUNTS, decimals)
    return Scale(*_SENSORS[input_type]) if input_type in _SENSORS else None
