"""Tells which schedule a pattern holds, by its setpoints and times."""

from collections.abc import Iterable, Sequence
from contextlib import suppress
from decimal import Decimal

from ..devices.pcb1.scale import SECONDS_PER_COUNT
from ..errors import InputError
from .fitting import Grid, fit
from .schedule import Schedule, used_steps

type Outline = tuple[tuple[Decimal, int | None], ...]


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
