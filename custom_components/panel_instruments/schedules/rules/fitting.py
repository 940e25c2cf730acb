"""Fits a schedule to a controller: its unit, its resolution, its step length and its patterns."""

from collections.abc import Iterable, Iterator, Sequence
from contextlib import suppress
from dataclasses import dataclass
from decimal import ROUND_HALF_UP, Decimal
from itertools import batched
from typing import NamedTuple

from ...devices.pcb1.items import LONGEST_TIME, STEPS
from ...devices.pcb1.scale import SECONDS_PER_COUNT
from ...devices.points import CELSIUS, TEMPERATURE_UNITS
from ...errors import InputError
from ...typed_input.times import clock
from .schedule import Note, Schedule, Step, check_step_count, located, plain, used_steps
from .units import convert

# A first ramp may begin this many °C below and above the schedule's start. One that begins a
# little low only idles at first, but one that begins high heats the load too fast.
_START_SLACK = (Decimal(100), Decimal(30))
# °C an hour. Few kilns heat or cool faster.
_STEEPEST = 750
type Outline = tuple[tuple[Decimal, int | None], ...]


class Grid(NamedTuple):
    """What a controller can hold, and where its first ramp begins."""

    unit: str | None
    decimals: int
    # Seconds in one count of a step's time.
    tick: int
    start: Decimal
    # The lowest setpoint that it takes.
    low: Decimal = Decimal("-Infinity")


class FittedStep(NamedTuple):
    """A step as the controller holds it. With no `seconds`, it is held for ever."""

    setpoint: Decimal
    seconds: int | None
    wait: bool
    pid_block: int | None
    # The number of the schedule's step that it comes from.
    source: int


class Rounding(NamedTuple):
    """A value that the controller can't hold exactly."""

    step: int
    field: str
    exact: int | float | str
    written: int | float | str


@dataclass(frozen=True, slots=True)
class Fit:
    """A schedule in a controller's terms."""

    # Where the first ramp begins.
    start: Decimal
    steps: tuple[FittedStep, ...]
    rounded: tuple[Rounding, ...]
    notes: tuple[Note, ...]
    repeat: int

    @property
    def patterns(self) -> list[tuple[FittedStep, ...]]:
        """The steps, a pattern's worth at a time."""
        return list(batched(self.steps, len(STEPS), strict=False))

    @property
    def peak(self) -> Decimal:
        """The highest setpoint."""
        return max(step.setpoint for step in self.steps)

    @property
    def seconds(self) -> int | None:
        """The length with all repeats, or None if a step holds for ever."""
        lengths = [step.seconds for step in self.steps if step.seconds is not None]
        return sum(lengths) * (self.repeat + 1) if len(lengths) == len(self.steps) else None


def fit(schedule: Schedule, grid: Grid) -> Fit:
    """Convert, round and split. The running total is rounded, so errors don't add up."""
    steps: list[FittedStep] = []
    rounded: list[Rounding] = []
    notes = [*schedule.notes, *(n for n in steep_ramps(schedule) if n not in schedule.notes)]
    before = grid.start
    if schedule.start is not None:
        before = convert(schedule.start, schedule.unit, grid.unit)
        if _needs_lead_in(schedule.steps[0], before, grid):
            setpoint = on_grid(before, grid.decimals)
            steps.append(FittedStep(setpoint, 0, False, schedule.steps[0].pid_block, 1))
            given = {"start": plain(setpoint), "setpoint": plain(grid.start), "unit": grid.unit}
            notes.append(Note("lead_in", given))
    elif schedule.steps[0].rate:
        notes.append(Note("first_ramp", {"start": plain(grid.start), "unit": grid.unit}))
    start = before
    elapsed, counts_so_far = Decimal(0), 0
    for number, step in enumerate(schedule.steps, 1):
        target = convert(step.setpoint, schedule.unit, grid.unit)
        setpoint = on_grid(target, grid.decimals)
        if setpoint != (exact := on_grid(target, grid.decimals + 2)):
            rounded.append(Rounding(number, "setpoint", plain(exact), plain(setpoint)))
        seconds = _exact_seconds(step, abs(target - before), schedule.unit, grid)
        if seconds is None:
            steps.append(FittedStep(setpoint, None, step.wait, step.pid_block, number))
        else:
            elapsed += seconds
            counts = _nearest(elapsed / grid.tick) - counts_so_far
            counts_so_far += counts
            if (written := counts * grid.tick) != _nearest(seconds):
                rounded.append(Rounding(number, "time", clock(_nearest(seconds)), clock(written)))
            parts = max(1, -(-counts // LONGEST_TIME))
            with located(step=number, line=step.line):
                check_step_count(len(steps) + parts)
            if parts > 1:
                notes.append(Note("step_split", {"step": number, "count": parts}))
            steps += _split(step, number, (before, target), counts, parts, grid)
        before = target
    return Fit(start, tuple(steps), tuple(rounded), tuple(notes), schedule.repeat)


def steep_ramps(schedule: Schedule) -> Iterator[Note]:
    """Point out each rate that would leave the kiln behind, with no wait to catch up in."""
    if schedule.unit not in TEMPERATURE_UNITS:
        return
    steepest = convert(Decimal(_STEEPEST), CELSIUS, schedule.unit, difference=True)
    for number, step in enumerate(schedule.steps, 1):
        if step.rate and step.rate > steepest and not step.wait:
            yield Note("steep", {"step": number, "rate": plain(step.rate), "unit": schedule.unit})


def on_grid(value: Decimal, decimals: int) -> Decimal:
    """Round a temperature to the controller's decimals. Adding zero turns -0 into 0."""
    return value.quantize(Decimal(1).scaleb(-decimals), ROUND_HALF_UP) + 0


def _needs_lead_in(first: Step, start: Decimal, grid: Grid) -> bool:
    """Tell whether the controller would begin the first ramp far from the schedule's start."""
    unit = grid.unit if grid.unit in TEMPERATURE_UNITS else CELSIUS
    below, above = (convert(slack, CELSIUS, unit, difference=True) for slack in _START_SLACK)
    is_far = not start - below <= grid.start <= start + above
    return is_far and bool(first.seconds or first.rate) and start >= grid.low


def _nearest(value: Decimal) -> int:
    return int(value.to_integral_value(ROUND_HALF_UP))


def _exact_seconds(step: Step, rise: Decimal, unit: str, grid: Grid) -> Decimal | None:
    if step.rate is not None:
        return rise * 3600 / convert(step.rate, unit, grid.unit, difference=True)
    return None if step.seconds is None else Decimal(step.seconds)


def _split(
    step: Step, number: int, ends: tuple[Decimal, Decimal], counts: int, parts: int, grid: Grid
) -> Iterator[FittedStep]:
    """Cut a step into parts of about equal length, along the same line."""
    done = 0
    for part in range(1, parts):
        reached = counts * part // parts
        setpoint = on_grid(ends[0] + (ends[1] - ends[0]) * reached / counts, grid.decimals)
        yield FittedStep(setpoint, (reached - done) * grid.tick, False, step.pid_block, number)
        done = reached
    seconds = (counts - done) * grid.tick
    yield FittedStep(on_grid(ends[1], grid.decimals), seconds, step.wait, step.pid_block, number)


def outline(steps: Sequence[tuple[Decimal, int | None]]) -> Outline:
    """Give the setpoints and seconds of a pattern's steps, without the cleared ones."""
    return tuple((setpoint, seconds) for setpoint, seconds in steps[: used_steps(steps)])


def names_by_outline(
    schedules: Iterable[Schedule], unit: str | None, decimals: int, start: Decimal
) -> dict[Outline, str]:
    """Give the name of each pattern that writing a schedule to such a controller would make.

    A schedule that takes several patterns names them "Glaze (1/2)" and "Glaze (2/2)". Of two
    schedules with the same steps, the first names them, unless they are only a part of it.
    """
    whole: dict[Outline, str] = {}
    partial: dict[Outline, str] = {}
    # The time unit isn't known here, nor whether the lower limit leaves room for a lead-in step.
    grids = [Grid(unit, decimals, tick, start) for tick in SECONDS_PER_COUNT.values()]
    grids += [grid._replace(low=start) for grid in grids]
    for schedule in schedules:
        for grid in grids:
            with suppress(InputError):
                patterns = fit(schedule, grid).patterns
                for number, steps in enumerate(patterns, 1):
                    key = outline([(step.setpoint, step.seconds) for step in steps])
                    if len(patterns) == 1:
                        whole.setdefault(key, f"{schedule.name}")
                    else:
                        partial.setdefault(key, f"{schedule.name} ({number}/{len(patterns)})")
    return {key: name for key, name in (partial | whole).items() if key}
