"""Checks a schedule that is being typed, and finds every step's problem, not just the first."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import contextmanager
from dataclasses import dataclass, replace
from decimal import Decimal
from itertools import groupby
from typing import NamedTuple

from .. import typed_input
from ..devices.pcb1.limits import Limits
from ..errors import InputError
from .formats import own
from .rules import patterns, units, values
from .rules.fitting import Fit, Grid, fit, on_grid
from .rules.schedule import MOST_STEPS, Schedule, Step, located, plain

_CONVERTED: Mapping[str, Callable[[object, str, str], Decimal | None]] = {
    "setpoint": values.temperature,
    "start": values.temperature,
    "rate": values.rate,
    "wait_band": values.band,
}


class Problem(NamedTuple):
    """An error, and the step whose own it is."""

    step: int | None
    error: InputError


@dataclass(frozen=True, slots=True)
class Verdict:
    """As much as could be made of a draft."""

    problems: list[Problem]
    # None unless all of it could be read.
    schedule: Schedule | None
    # The steps up to the first that couldn't be read, in `unit`.
    fitted: Fit | None
    unit: str | None
    # The seconds of each of those steps, and its rate in the draft's own unit.
    paces: list[tuple[int | None, Decimal | None]]


def check(draft: object, limits: Limits | None, first: int, *, spill: bool) -> Verdict:
    """Check a draft in our own format. Without limits, it is checked for no one controller."""
    problems: list[Problem] = []

    @contextmanager
    def noting(step: int | None = None) -> Iterator[None]:
        try:
            yield
        except InputError as error:
            problems.append(Problem(step, error))

    fields = typed_input.folded(draft, "schedule")
    unit = units.settle(units.read_unit(fields.get("unit")), None)
    schedule = Schedule(unit, ())
    with noting():
        schedule = own.read({**fields, "steps": []}, None)
    steps: dict[int, Step] = {}
    for number, entry in enumerate(_entries(fields), 1):
        with noting(number):
            steps[number] = own.read_step(entry, unit)
    leading = tuple(step for place, (n, step) in enumerate(steps.items(), 1) if place == n)
    schedule = replace(schedule, steps=leading)
    is_whole = bool(leading) and not problems

    # With no controller to ask, take one that counts minutes and starts from zero.
    grid = patterns.grid_of(limits) if limits else Grid(unit, 1, 60, Decimal(0))
    fitted = None
    with noting():
        fitted = fit(schedule, grid) if leading else None
    if limits and fitted:
        for number, step in steps.items():
            with noting(number):
                patterns.check_setpoint(step, unit, limits)
        with noting():
            patterns.check_room(schedule, fitted, first, limits, spill=spill)
    paces = list(_paces(fitted, grid.unit or unit, unit)) if fitted else []
    return Verdict(problems, schedule if is_whole else None, fitted, grid.unit, paces)


def convert(draft: object, to: str) -> dict[str, object]:
    """Give a draft's temperatures and rates in another unit. What is blank stays so."""
    fields = typed_input.folded(draft, "schedule")
    unit = units.settle(units.read_unit(fields.get("unit")), None)

    def converted(typed: Mapping[str, object]) -> dict[str, object]:
        changed = dict(typed)
        for name, read in _CONVERTED.items():
            given = typed.get(name)
            if given not in (None, "") and (value := read(given, name, unit)) is not None:
                is_difference = read is not values.temperature
                exact = units.convert(value, unit, to, difference=is_difference)
                changed[name] = plain(on_grid(exact, 1))
        return changed

    steps = []
    for number, entry in enumerate(_entries(fields), 1):
        with located(step=number):
            steps.append(converted(typed_input.folded(entry, "steps")))
    return converted(fields) | {"unit": to, "steps": steps}


def _paces(fitted: Fit, unit: str, to: str) -> Iterator[tuple[int | None, Decimal | None]]:
    before = fitted.start
    for _, group in groupby(fitted.steps, lambda step: step.source):
        parts = list(group)
        seconds = None if parts[0].seconds is None else sum(part.seconds or 0 for part in parts)
        rise = units.convert(parts[-1].setpoint - before, unit, to, difference=True)
        yield seconds, rise * 3600 / seconds if seconds else None
        before = parts[-1].setpoint


def _entries(fields: Mapping[str, object]) -> list[object]:
    steps = fields.get("steps")
    return typed_input.sequence(steps, "steps", MOST_STEPS) if steps else []
