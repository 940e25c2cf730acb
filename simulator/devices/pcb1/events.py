"""The PCB1's alarms that compare PV with a pattern's alarm points."""

from . import items
from .program import Program
from .settings import Words

HEATER_BURNOUT, LOOP_BREAK, TIME_SIGNAL, AUTO_TUNING, PATTERN_END, BY_WIRE, RUNNING = range(13, 20)

HIGH, LOW, OUTSIDE, OUTSIDE_TWO_POINTS, INSIDE, INSIDE_TWO_POINTS = range(1, 7)
ABSOLUTE_HIGH, ABSOLUTE_LOW = 7, 8
# Functions 9 to 12 are functions 1 to 4, kept off until PV first leaves the alarm's range.
_WITH_STANDBY = range(9, 13)


class Event:
    """One event output's memory: its alarm state, for hysteresis and standby."""

    def __init__(self, number: int, words: Words, program: Program) -> None:
        self.number = number
        self._words = words
        self._program = program
        self.alarm = False
        self._has_been_clear = False

    @property
    def function(self) -> int:
        """The function assigned to this output."""
        return self._words[items.event_function(self.number)]

    @property
    def time_signal(self) -> bool:
        """Whether the pattern is past the off time and within the on time."""
        program = self._program
        points = items.alarm_point(program.pattern, self.number)
        off, on = self._words[points + 2], self._words[points + 3]
        return program.running and off <= program.seconds_in_pattern / program.time_unit < off + on

    def reset(self) -> None:
        """Turn the alarm off, and start its standby again."""
        self.alarm = self._has_been_clear = False

    def update(self, pv: float) -> None:
        """Compare PV with the alarm points."""
        excess = self._excess(pv) if self._program.running else None
        if excess is None:
            self.reset()
            return
        hysteresis = self._words[items.event_function(self.number) + 2]
        self._has_been_clear |= excess < 0
        armed = self._has_been_clear or self.function not in _WITH_STANDBY
        self.alarm = armed and (excess >= 0 or (self.alarm and excess > -hysteresis))

    def _excess(self, pv: float) -> float | None:
        """Return how far PV is into the alarm's region, or None if there is no such alarm."""
        function = self.function - 8 if self.function in _WITH_STANDBY else self.function
        points = items.alarm_point(self._program.pattern, self.number)
        point, upper = self._words[points], self._words[points + 1]
        zero_allowed = self._words[items.event_function(self.number) + 1]
        if not (point or zero_allowed or function in (ABSOLUTE_HIGH, ABSOLUTE_LOW)):
            return None
        deviation = pv - self._program.setpoint
        outside_two_points = max(deviation - upper, -deviation - point)
        return {
            HIGH: deviation - point,
            LOW: point - deviation,
            OUTSIDE: abs(deviation) - point,
            OUTSIDE_TWO_POINTS: outside_two_points,
            INSIDE: point - abs(deviation),
            INSIDE_TWO_POINTS: -outside_two_points,
            ABSOLUTE_HIGH: pv - point,
            ABSOLUTE_LOW: point - pv,
        }.get(function)
