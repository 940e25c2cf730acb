"""What a program will do: its patterns, followed through links and repeats."""

from collections.abc import Iterator
from dataclasses import dataclass
from decimal import Decimal
from itertools import cycle, islice
import math
from typing import NamedTuple

# A pattern can repeat thousands of times, or link in a ring. A chart shows this many steps.
MOST_CORNERS = 500


class Step(NamedTuple):
    """A ramp to `setpoint`. With no `seconds`, the setpoint is held for ever."""

    setpoint: Decimal
    seconds: int | None
    wait: bool = False

    @property
    def length(self) -> float:
        """The time that it takes, in seconds."""
        return math.inf if self.seconds is None else self.seconds


@dataclass(frozen=True, slots=True)
class Pattern:
    """One pattern. It runs once, then `repeat` times more, and then follows its link."""

    number: int
    steps: tuple[Step, ...]
    repeat: int = 0
    link: bool = False
    wait_band: Decimal = Decimal(0)


class Position(NamedTuple):
    """Where a program stands. `repeats_done` is None where the controller doesn't tell."""

    pattern: int
    step: int
    repeats_done: int | None = None


# The running pattern, and those that its links lead to. If the last one links, they form a ring.
type Plan = tuple[Pattern, ...]


def seconds_after(plan: Plan, position: Position) -> float:
    """Give the time that follows the running step; infinite if the program never ends."""
    if plan[-1].link:
        return math.inf
    seconds = sum(step.length for step in plan[0].steps[position.step :])
    for pattern, rounds in _rounds_after(plan, position):
        if rounds:
            seconds += rounds * sum(step.length for step in pattern.steps)
    return seconds


def corners(
    plan: Plan, position: Position, setpoint: Decimal, remaining: float
) -> list[tuple[float, Decimal]]:
    """Give the setpoint's path as (seconds from now, value). It stops at a hold for ever."""
    running = plan[0].steps[position.step - 1]
    path = [(0.0, setpoint)]
    steps = [(running.setpoint, remaining)]
    steps += [(s.setpoint, s.length) for s in islice(_steps_after(plan, position), MOST_CORNERS)]
    elapsed = 0.0
    for target, length in steps:
        if length == math.inf:
            return [*path, (elapsed, target)]
        elapsed += length
        if (elapsed, target) != path[-1]:
            path.append((elapsed, target))
    # Unused steps at the end take no time, and their setpoints are never in force.
    while len(path) > 1 and path[-1][0] == path[-2][0]:
        path.pop()
    return path


def _rounds_after(plan: Plan, position: Position) -> Iterator[tuple[Pattern, int]]:
    """Give each pattern, and how often it is still to start."""
    yield plan[0], max(plan[0].repeat - (position.repeats_done or 0), 0)
    yield from ((pattern, pattern.repeat + 1) for pattern in plan[1:])


def _steps_after(plan: Plan, position: Position) -> Iterator[Step]:
    yield from plan[0].steps[position.step :]
    for pattern, rounds in _rounds_after(plan, position):
        for _ in range(rounds):
            yield from pattern.steps
    for pattern in cycle(plan) if plan[-1].link else ():
        for _ in range(pattern.repeat + 1):
            yield from pattern.steps
