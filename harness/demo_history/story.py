"""What is supposed to have happened in the month before the demo."""

from dataclasses import dataclass
from functools import cached_property
from itertools import pairwise
import math
from typing import NamedTuple

MINUTE, HOUR, DAY = 60, 3600, 86400
DAYS = 31
ROOM_TEMPERATURE = 20
# °C and minutes.
BISQUE = ((200, 120), (200, 30), (600, 180), (900, 150), (900, 30))
GLAZE = ((600, 240), (1000, 180), (1180, 120), (1180, 30), (800, 150))

_COOLING_TIME = 3 * HOUR
_DEFROST_PERIOD, _DEFROST_TIME, _DEFROST_RISE = 6 * HOUR, 30 * MINUTE, 3.8
# Waves that add up to a daily swing with some unrest: the period and the share of each.
_WAVES = ((5.3 * DAY, 0.4), (DAY, 0.7), (4.3 * HOUR, 0.15), (1.13 * HOUR, 0.1), (7 * MINUTE, 0.2))
# Each reading's level, and how far it swings in a day.
_USUAL = {
    ("main_board", "igr"): (8, 2),
    ("main_board", "io"): (120, 16),
    ("workshop_board", "igr"): (14, 4),
    ("workshop_board", "io"): (150, 18),
    ("meter", "input_0"): (18, 6),
    ("cold_store", "pv"): (-20, 0.7),
    ("gateway", "card_0_loop_1_pv"): (110, 3),
    ("gateway", "card_0_loop_1_sp"): (110, 0),
    ("gateway", "card_0_loop_1_mv"): (44, 2),
}
READINGS = (*_USUAL, ("kiln", "pv"))


class Incident(NamedTuple):
    """An alarm, from its start to its end."""

    start: float
    seconds: float
    instrument: str
    alarm: str
    reading: str
    threshold: float
    peak: float
    unit: str
    # The key of its note among the demo's words.
    cause: str

    @property
    def end(self) -> float:
        """When it cleared."""
        return self.start + self.seconds

    def value(self, time: float) -> float:
        """Rise from the threshold to the peak, stay there, and fall back."""
        share = min(1, 1.5 * math.sin(math.pi * (time - self.start) / self.seconds))
        return self.threshold + share * (self.peak - self.threshold)


class Run(NamedTuple):
    """A firing of the kiln."""

    start: float
    pattern: int
    # The key of its name among the demo's words.
    name: str
    steps: tuple[tuple[int, int], ...]

    @property
    def corners(self) -> list[tuple[float, float]]:
        """The times and temperatures at which its steps begin and end."""
        corners = [(self.start, float(ROOM_TEMPERATURE))]
        for setpoint, minutes in self.steps:
            corners.append((corners[-1][0] + minutes * MINUTE, setpoint))
        return corners

    @property
    def end(self) -> float:
        """When its last step ends."""
        return self.corners[-1][0]

    def temperature(self, time: float) -> float:
        """Follow the steps, then cool down."""
        corners = self.corners
        for (began, low), (ends, high) in pairwise(corners):
            if began <= time < ends:
                return low + (high - low) * (time - began) / (ends - began)
        ended, last = corners[-1]
        left = math.exp((ended - time) / _COOLING_TIME) if time >= ended else 0
        return ROOM_TEMPERATURE + (last - ROOM_TEMPERATURE) * left


@dataclass(frozen=True)
class Story:
    """All times are in epoch seconds, and lie before `end`."""

    end: float

    @property
    def start(self) -> float:
        """When the story begins."""
        return self.ago(DAYS)

    @cached_property
    def incidents(self) -> list[Incident]:
        """Leaks that grow worse, and a door that was left open."""
        leak = ("workshop_board", "insulation_alarm", "igr", 50)
        door = ("cold_store", "alarm_1", "pv", -15.0)
        return [
            Incident(self.ago(26.31), 14 * MINUTE, *leak, 58, "mA", "wet_floor"),
            Incident(self.ago(19.13), 41 * MINUTE, *door, -9.4, "°C", "open_door"),
            Incident(self.ago(12.27), 33 * MINUTE, *leak, 71, "mA", "wet_floor"),
            Incident(self.ago(0.29), 96 * MINUTE, *leak, 94, "mA", "worn_cable"),
            Incident(self.ago(0.62), 22 * MINUTE, *door, -12.1, "°C", "open_door"),
        ]

    @cached_property
    def runs(self) -> list[Run]:
        """Bisque and glaze firings in turn."""
        return [
            Run(self.ago(days), *((2, "bisque", BISQUE) if n % 2 else (3, "glaze", GLAZE)))
            for n, days in enumerate((28.4, 23.3, 16.4, 10.3, 5.4, 0.95), 1)
        ]

    @property
    def outages(self) -> list[tuple[float, float]]:
        """The spans in which Home Assistant was down."""
        return [(self.start, self.start + 20 * MINUTE), (self.ago(8.5), self.ago(8.5) + 2 * HOUR)]

    def ago(self, days: float) -> float:
        """Give the time that many days before the end."""
        return round(self.end - days * DAY)

    def value(self, instrument: str, reading: str, time: float) -> float:
        """Give a reading at one moment."""
        if instrument == "kiln":
            begun = [run for run in self.runs if run.start <= time]
            return begun[-1].temperature(time) if begun else ROOM_TEMPERATURE
        for incident in self.incidents:
            is_its_own = (incident.instrument, incident.reading) == (instrument, reading)
            if is_its_own and incident.start <= time < incident.end:
                return incident.value(time)
        level, swing = _USUAL[instrument, reading]
        waves = (share * math.sin(math.tau * time / period + level) for period, share in _WAVES)
        is_defrosting = instrument == "cold_store" and time % _DEFROST_PERIOD < _DEFROST_TIME
        defrost = math.sin(math.pi * (time % _DEFROST_PERIOD) / _DEFROST_TIME) * is_defrosting
        return level + swing * sum(waves) + _DEFROST_RISE * defrost
