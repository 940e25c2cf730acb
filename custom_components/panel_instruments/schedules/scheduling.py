"""Writes schedules to a controller, and names the patterns that are read from one."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
from typing import Any

from homeassistant.core import Context, HomeAssistant
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.util.signal_type import SignalTypeFormat

from .. import typed_input
from ..const import DOMAIN
from ..devices.curve import Curve, Segment
from ..devices.pcb1.limits import Limits
from ..runtime.instrument import Instrument
from ..translate import lookup
from ..typed_input.times import clock
from . import formats, programs
from .library import library
from .rules import patterns, units
from .rules.fitting import Fit, fit
from .rules.schedule import Note, Schedule, located, plain

# To those who watch one instrument: the words written and the words to write, and at last None.
PROGRESS: SignalTypeFormat[tuple[int, int] | None] = SignalTypeFormat(f"{DOMAIN}_progress_{{}}")


@dataclass(frozen=True, slots=True)
class Plan:
    """A schedule that has been fitted to one controller, and found to be within its limits."""

    schedule: Schedule
    limits: Limits
    fitted: Fit
    # In the format of `write_pattern`.
    patterns: list[dict[str, Any]]
    notes: list[Note]

    @property
    def numbers(self) -> list[int]:
        """The patterns that it takes."""
        return [pattern["pattern"] for pattern in self.patterns]


async def read_schedule(hass: HomeAssistant, source: object, unit: object = None) -> Schedule:
    """Read a schedule in any format, off the event loop."""
    return await hass.async_add_executor_job(formats.read, source, units.read_unit(unit))


async def make_plan(instrument: Instrument, schedule: Schedule, first: int, *, spill: bool) -> Plan:
    """Fit a schedule into the patterns from `first` on. Nothing is written."""
    limits = await programs.read_limits(instrument)
    fitted = fit(schedule, patterns.grid_of(limits))
    for number, step in enumerate(schedule.steps, 1):
        with located(step=number, line=step.line):
            patterns.check_setpoint(step, schedule.unit, limits)
    patterns.check_room(schedule, fitted, first, limits, spill=spill)
    held: list[dict[str, Any]] = []
    if schedule.wait_band is None and (waiting := patterns.waiting_patterns(fitted, first)):
        _, held = await programs.read_patterns(instrument, waiting)
    without_band = [pattern["pattern"] for pattern in held if not pattern.get("wait_band")]
    laid_out, notes = patterns.lay_out(schedule, fitted, first, limits, without_band)
    return Plan(schedule, limits, fitted, laid_out, [*fitted.notes, *notes])


async def write_plan(
    instrument: Instrument,
    plan: Plan,
    context: Context,
    *,
    dry_run: bool,
    overwrite_running: bool = False,
    language: str | None = None,
) -> dict[str, Any]:
    """Write a plan, or only compare it, and give the response of `write_schedule`."""
    hass, signal = instrument.hass, PROGRESS.format(instrument.unique_id)
    try:
        differences = await programs.write_patterns(
            instrument,
            plan.patterns,
            context=context,
            overwrite_running=overwrite_running,
            dry_run=dry_run,
            planned_for=plan.limits,
            progress=lambda done, total: async_dispatcher_send(hass, signal, (done, total)),
        )
    finally:
        if not dry_run:
            async_dispatcher_send(hass, signal, None)
    if not dry_run:
        await library(hass).prefer(plan.schedule.name)
    seconds = plan.fitted.seconds
    return {
        "dry_run": dry_run,
        "name": plan.schedule.name,
        "patterns": plan.numbers,
        "unit": plan.limits.unit,
        "peak": plain(plan.fitted.peak),
        "duration": None if seconds is None else clock(seconds),
        "differences": differences,
        "rounded": [rounding._asdict() for rounding in plan.fitted.rounded],
        "notes": [note_text(hass, note, language) for note in plan.notes],
    }


def note_text(hass: HomeAssistant, note: Note, language: str | None = None) -> str:
    """Give a note in words."""
    template = lookup(hass, f"common.schedule_{note.key}", language) or note.key
    return template.format_map(note.placeholders)


def segments_of(pattern: Mapping[str, Any]) -> tuple[Segment, ...]:
    """Give the steps of a pattern that is in the format of `read_pattern`."""
    return tuple(
        Segment(
            Decimal(str(step["setpoint"])),
            typed_input.duration_seconds(step["time"], "time") if "time" in step else None,
        )
        for step in pattern["steps"]
    )


async def name_of(hass: HomeAssistant, pattern: Mapping[str, Any], limits: Limits) -> str | None:
    """Give the library's name for a pattern that is in the format of `read_pattern`."""
    curve = Curve(pattern["pattern"], limits.unit, limits.start_setpoint, segments_of(pattern))
    return await library(hass).name_of(curve)
