"""A firing schedule as it was written, before it is fitted to any controller."""

from collections.abc import Iterator, Mapping, Sequence
from contextlib import contextmanager
from dataclasses import dataclass, field
from decimal import Decimal
from typing import NamedTuple

from ...errors import InputError

# Ten patterns of ten steps.
MOST_STEPS = 100


@dataclass(frozen=True, slots=True)
class Step:
    """A straight line to `setpoint`. With neither `seconds` nor `rate`, it is held for ever."""

    setpoint: Decimal
    seconds: int | None = None
    # Degrees an hour, positive for cooling too.
    rate: Decimal | None = None
    # The next step begins only when the temperature has caught up.
    wait: bool = False
    pid_block: int | None = None
    # Where it stands in the file, for error messages.
    line: int | None = field(default=None, compare=False)


class Note(NamedTuple):
    """Something that was assumed or changed on the way. `key` names its translation."""

    key: str
    placeholders: Mapping[str, object]


@dataclass(frozen=True, slots=True)
class Schedule:
    """Steps in one unit."""

    unit: str
    steps: tuple[Step, ...]
    name: str | None = None
    # The temperature before the first step, if the file gives one.
    start: Decimal | None = None
    wait_band: Decimal | None = None
    repeat: int = 0
    link: bool = False
    notes: tuple[Note, ...] = field(default=(), compare=False)


@contextmanager
def located(*, step: int | None = None, line: int | None = None) -> Iterator[None]:
    """Put the line, or else the step, in front of an error."""
    try:
        yield
    except InputError as error:
        if line is not None:
            raise InputError("schedule_line", line=line, reason=error) from error
        raise InputError("schedule_step", step=step, reason=error) from error


def check_step_count(count: int) -> None:
    """Refuse more steps than any controller holds."""
    if count > MOST_STEPS:
        raise InputError("schedule_too_many_steps", max=MOST_STEPS)


def used_steps(steps: Sequence[tuple[Decimal, int | None]]) -> int:
    """Count a pattern's steps, each a setpoint and its seconds, without the cleared ones.

    A cleared step has no time, and a setpoint of zero or no higher than the one before.
    """
    count = len(steps)
    while count and steps[count - 1][1] == 0:
        if count > 1 and steps[count - 1][0] > max(steps[count - 2][0], Decimal(0)):
            break
        count -= 1
    return count


def corners(start: Decimal, steps: Sequence[tuple[Decimal, int | None]]) -> list[tuple[int, float]]:
    """Give the seconds and temperature of each corner, for a chart.

    A hold for ever ends it, and is drawn a quarter as long as all before, or an hour.
    """
    path = [(0, float(start))] if steps else []
    for setpoint, seconds in steps:
        elapsed = path[-1][0]
        path.append((elapsed + (seconds or 0), float(setpoint)))
        if seconds is None:
            return [*path, (elapsed + (elapsed // 4 or 3600), float(setpoint))]
    return path


def plain(number: Decimal) -> int | float:
    """Give a number as JSON can hold it."""
    return int(number) if number == int(number) else float(number)
