"""The programs of PIDKiln: lines of °C, minutes to get there and minutes to stay."""

from collections.abc import Sequence
import re

from ... import typed_input
from ...devices.points import CELSIUS
from ...errors import InputError
from ..rules import units, values
from ..rules.schedule import Schedule, Step, check_step_count, located
from .text import filled_lines

_STEP = re.compile(r"[+-]?[0-9][0-9.]* *(°?C *)?:\s*[-+0-9].*")


def recognises(lines: Sequence[str]) -> bool:
    """Tell whether the first line that is no comment looks like a step."""
    codes = (_code(line) for _, line in filled_lines(lines))
    return _STEP.fullmatch(next(filter(None, codes), "")) is not None


def read(lines: Sequence[str], given_unit: str | None) -> Schedule:
    """Read a program. Its first comment is its title."""
    unit = units.settle(CELSIUS, given_unit)
    title = None
    steps: list[Step] = []
    for number, line in filled_lines(lines):
        if not (code := _code(line)):
            title = title or (None if steps else line.strip().strip("#＃ \t\u3000"))
            continue
        with located(line=number):
            parts = code.split(":")
            if len(parts) != 3:
                raise InputError("schedule_not_pidkiln", value=code)
            setpoint = values.temperature(parts[0], "setpoint", unit)
            steps.append(Step(setpoint, values.counted_time(parts[1], "time", 60), line=number))
            if stay := values.counted_time(parts[2], "hold", 60):
                steps.append(Step(setpoint, stay, line=number))
            check_step_count(len(steps))
    return Schedule(unit, tuple(steps), title)


def _code(line: str) -> str:
    """Give a line without its comment."""
    return typed_input.narrow(line).partition("#")[0].strip()
