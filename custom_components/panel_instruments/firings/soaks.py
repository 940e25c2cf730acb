"""How well a firing kept its soaks, going by its samples."""

from collections.abc import Iterator, Sequence
from itertools import groupby
from typing import NamedTuple

from ..devices.pcb1.firing_plan import Pattern
from .firing import Firing, Sample

# A sample stands for up to this many periods.
_LATE = 3


class Soak(NamedTuple):
    """One pass through a step that holds a temperature. Times are in seconds."""

    pattern: int
    step: int
    setpoint: float
    start: float
    length: float
    minimum: float | None
    maximum: float | None
    in_band: float
    # A gap, or a PV that wasn't known, counts neither as in the band nor as outside it.
    unseen: float


def soaks(firing: Firing, band: float, now: float) -> Iterator[Soak]:
    """Give each soak. A wait for its temperature is no part of it."""
    ends = [*(sample.time for sample in firing.samples[1:]), firing.ended or now]
    timed = zip(firing.samples, ends, strict=False)
    for (pattern, step), group in groupby(timed, lambda pair: (pair[0].pattern, pair[0].step)):
        run = [(sample, end) for sample, end in group if sample.state != "wait"]
        setpoints = [sample.planned for sample, _ in run if sample.planned is not None]
        if not (pattern and step and setpoints):
            continue
        if not _is_level(firing.schedule, pattern, step, [sample for sample, _ in run]):
            continue
        length = seen = in_band = 0.0
        for sample, end in run:
            seconds = max(end - sample.time, 0)
            length += seconds
            if sample.actual is not None and sample.planned is not None:
                # A sample is a little late on a busy line. Any later than that is a gap.
                known = seconds if seconds <= firing.period * _LATE else firing.period
                seen += known
                in_band += known if abs(sample.actual - sample.planned) <= band else 0
        values = [sample.actual for sample, _ in run if sample.actual is not None]
        lowest, highest = min(values, default=None), max(values, default=None)
        start = run[0][0].time
        yield Soak(
            pattern, step, setpoints[-1], start, length, lowest, highest, in_band, length - seen
        )


def _is_level(schedule: Sequence[Pattern], number: int, step: int, run: Sequence[Sample]) -> bool:
    """Tell a soak by the schedule. A pattern's first step begins anywhere, so by its samples."""
    steps = next((pattern.steps for pattern in schedule if pattern.number == number), ())
    if 1 < step <= len(steps):
        return (
            steps[step - 1].seconds is None or steps[step - 1].setpoint == steps[step - 2].setpoint
        )
    running = [sample.planned for sample in run if sample.state == "running"]
    return len(running) > 1 and len(set(running)) == 1
