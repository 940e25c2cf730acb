"""What a PCB1 heats: an electric kiln, or a fast stand-in for demonstrations."""

from dataclasses import dataclass
from typing import ClassVar

from . import items
from .settings import Words

AMBIENT = 25

_HOUR = 3600
# The control loop aims to make up a shortfall in this many seconds.
_CONTROL_LAG = 60.0
_FAHRENHEIT_INPUTS = range(0x0F, 0x1E)
_INPUTS_IN_TENTHS = (0x01, 0x07, 0x0B, 0x0C, 0x10, 0x16, 0x1A, 0x1B)


@dataclass
class Kiln:
    """One heat capacity, warmed by equal elements, that loses heat in step with its temperature.

    With the defaults it climbs at 170 °C an hour at 1000 °C. On two elements it stalls at 1075 °C.
    """

    tick: ClassVar[float] = 5.0

    elements: int = 3
    # °C an hour at full power, in a cold kiln.
    heating: float = 450.0
    # The hours in which it loses 63 % of its heat.
    cooling_hours: float = 3.5
    lost_elements: int = 0
    # The elements are on whatever the controller asks for.
    relay_stuck: bool = False

    @property
    def power(self) -> float:
        """The share of its elements that work."""
        return 1 - self.lost_elements / self.elements

    def lose_element(self) -> None:
        """Burn out one more element."""
        self.lost_elements = min(self.elements, self.lost_elements + 1)

    def move(
        self, words: Words, pv: float, setpoint: float | None, seconds: float
    ) -> tuple[float, float]:
        """Return the PV after that long, and the output from 0 to 1. No setpoint means no heat."""
        ambient, counts_per_degree = _calibration(words[items.INPUT_TYPE])
        loss = (pv - ambient) / (self.cooling_hours * _HOUR)
        full_heat = self.heating * self.power * counts_per_degree / _HOUR
        output = 0.0
        if setpoint is not None:
            needed = (setpoint - pv) / _CONTROL_LAG + loss
            share = needed / full_heat if full_heat else float(needed > 0)
            output = min(max(share, words[items.OUT1_LOW] / 100), words[items.OUT1_HIGH] / 100)
        heat = full_heat if self.relay_stuck else output * full_heat
        return pv + (heat - loss) * seconds, output


class QuickKiln(Kiln):
    """Trails any setpoint by a few seconds, so that a whole firing fits into minutes."""

    tick = 1.0
    _HEATING_LAG, _COOLING_LAG = 6.0, 60.0

    def move(
        self, words: Words, pv: float, setpoint: float | None, seconds: float
    ) -> tuple[float, float]:
        """Move PV towards the setpoint. The output is only for show, and doesn't affect PV."""
        if setpoint is None:
            return pv + (AMBIENT - pv) * seconds / self._COOLING_LAG, 0.0
        shortfall = setpoint - pv
        pv += shortfall * seconds / self._HEATING_LAG
        share = (0.7 * pv + 8 * shortfall) / max(1, words[items.SCALE_HIGH])
        return pv, min(1.0, max(0.0, share))


def _calibration(input_type: int) -> tuple[float, float]:
    """Return the room's temperature as a raw word, and the counts in one degree Celsius."""
    counts = 10 if input_type in _INPUTS_IN_TENTHS else 1
    if input_type in _FAHRENHEIT_INPUTS:
        return (AMBIENT * 1.8 + 32) * counts, 1.8 * counts
    return AMBIENT * counts, counts
