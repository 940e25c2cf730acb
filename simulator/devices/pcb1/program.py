"""The PCB1's program engine: ramps, soaks, waits, repeats and links."""

import math

from simulator.clock import TOLERANCE

from . import items
from .settings import Words

_START_AT_SETPOINT = 2
_ALL_STEPS = len(items.NUMBERS) ** 2


class Program:
    """Where the program stands. It moves only when told how much time has passed."""

    def __init__(self, words: Words) -> None:
        self._words = words
        self.pattern = 1
        self.step = 0
        self.repeats_done = 0
        self.held = False
        self.waiting = False
        self.auto_tuning = False
        self.seconds_in_pattern = 0.0
        self._seconds_in_step = 0.0
        self._ramp_start = 0.0
        self._end_signal_left = 0.0

    @property
    def running(self) -> bool:
        """Whether a program is under way, held or not."""
        return self.step > 0

    @property
    def ended(self) -> bool:
        """Whether the pattern end output is on."""
        return self._end_signal_left > 0

    @property
    def time_unit(self) -> int:
        """Seconds in one count of a step time."""
        return 1 if self._words[items.TIME_UNIT] else 60

    @property
    def setpoint(self) -> float:
        """The moving setpoint, as a raw word; zero in standby."""
        if not self.running:
            return 0
        duration = self._duration
        if duration == math.inf or self._seconds_in_step >= duration:
            return self._target
        rise = self._target - self._ramp_start
        return self._ramp_start + rise * self._seconds_in_step / duration

    @property
    def remaining(self) -> int:
        """The step's time left, rounded up to whole counts."""
        if not self.running:
            return 0
        if self._duration == math.inf:
            return items.FOR_EVER
        seconds = self._duration - self._seconds_in_step - TOLERANCE
        return max(0, math.ceil(seconds / self.time_unit))

    @property
    def pid_block(self) -> int:
        """The block of the running step."""
        return self._words[items.step_block(self.pattern, max(1, self.step))]

    def start(self, pattern: int, pv: float) -> None:
        """Begin a pattern at its first step."""
        self.stop()
        from_setpoint = self._words[items.START_METHOD] == _START_AT_SETPOINT
        self._ramp_start = self._words[items.START_SETPOINT] if from_setpoint else pv
        self._begin_pattern(pattern, repeats_done=0)

    def stop(self) -> None:
        """Go to standby."""
        self.step = 0
        self.held = self.waiting = self.auto_tuning = False
        self._seconds_in_step = self._end_signal_left = 0.0

    def next_step(self) -> None:
        """Leave the present step, ramping on from wherever the setpoint stands."""
        self._ramp_start = self.setpoint
        self._seconds_in_step = 0.0
        self.waiting = False
        if self.step < items.NUMBERS[-1]:
            self.step += 1
        elif self.repeats_done < self._words[items.repeat(self.pattern)]:
            self._begin_pattern(self.pattern, self.repeats_done + 1)
        elif self._words[items.link(self.pattern)]:
            self._begin_pattern(self.pattern % len(items.NUMBERS) + 1, repeats_done=0)
        else:
            self._end()

    def pass_time(self, seconds: float, pv: float) -> None:
        """Run for that long at a constant PV."""
        empty_steps = 0
        while self.running and not self.held:
            spent = min(seconds, max(0.0, self._duration - self._seconds_in_step))
            self._seconds_in_step += spent
            self.seconds_in_pattern += spent
            seconds -= spent
            finished = self._seconds_in_step >= self._duration - TOLERANCE
            self.waiting = finished and self._must_wait(pv)
            if self.waiting or not finished:
                return
            empty_steps = 0 if self._duration else empty_steps + 1
            # Linked patterns whose steps all take no time would otherwise loop for ever.
            if empty_steps > _ALL_STEPS:
                self._end()
            else:
                self.next_step()
        self._end_signal_left = max(0.0, self._end_signal_left - seconds)

    @property
    def _target(self) -> int:
        return self._words[items.step_setpoint(self.pattern, self.step)]

    @property
    def _duration(self) -> float:
        counts = items.signed(self._words[items.step_time(self.pattern, self.step)])
        return math.inf if counts == items.FOR_EVER else counts * self.time_unit

    def _must_wait(self, pv: float) -> bool:
        band = items.wait_band(self.pattern)
        enabled = self._words[band + self.step]
        return bool(enabled) and 0 < self._words[band] < abs(pv - self._target)

    def _begin_pattern(self, pattern: int, repeats_done: int) -> None:
        self.pattern, self.step, self.repeats_done = pattern, 1, repeats_done
        self.seconds_in_pattern = 0.0

    def _end(self) -> None:
        self.stop()
        self._end_signal_left = self._words[items.PATTERN_END_TIME] or math.inf
