"""Puts the story into the firing log. Each firing's name says that it is made up."""

from collections.abc import Iterator, Mapping
from decimal import Decimal
import math
from pathlib import Path

from custom_components.panel_instruments.devices.pcb1.firing_plan import Pattern, Step
from custom_components.panel_instruments.firings.firing import Firing, Sample
from custom_components.panel_instruments.firings.log import FiringLog
from custom_components.panel_instruments.firings.rules.ending import Outcome
from custom_components.panel_instruments.firings.storage import FILE_NAME, SCHEMA
from custom_components.panel_instruments.storage.database import Database

from ..panel import DOMAIN, Instrument
from .story import MINUTE, Run, Story

_PERIOD = 2 * MINUTE
# The kiln trails its setpoint by this long.
_LAG = 7 * MINUTE
# The temperature that full power would hold.
_HOTTEST = 1400


async def write_firings(
    config_dir: Path, kiln: Instrument, words: Mapping[str, str], story: Story
) -> None:
    """Add to the file directly, since no action can write to the past."""
    database = Database(config_dir / DOMAIN / FILE_NAME, SCHEMA)
    log, device_id = FiringLog(database), await kiln.device_id()
    for run in story.runs:
        samples = list(_samples(run))
        steps = tuple(Step(Decimal(target), minutes * MINUTE) for target, minutes in run.steps)
        firing = Firing(
            instrument_id=kiln.subentry_id,
            device_id=device_id,
            instrument=words["kiln"],
            pattern=run.pattern,
            name=f"{words['made_up']} {words[run.name]}",
            unit="°C",
            started=run.start,
            ended=run.end,
            outcome=Outcome.FINISHED,
            peak=max(sample.actual or 0 for sample in samples),
            period=_PERIOD,
            schedule=[Pattern(run.pattern, steps)],
            plan=run.corners,
            samples=samples,
        )
        log.add(firing)
    await database.close()


def _samples(run: Run) -> Iterator[Sample]:
    corners = run.corners
    for time in range(int(run.start), int(run.end), _PERIOD):
        planned = run.temperature(time)
        actual = run.temperature(time - _LAG) + 2 * math.sin(time / 500)
        output = min(100, max(0, 100 * actual / _HOTTEST + planned - actual))
        step = sum(begins <= time for begins, _ in corners)
        values = round(planned), round(actual), round(output, 1)
        yield Sample(time, *values, run.pattern, step, "running")
