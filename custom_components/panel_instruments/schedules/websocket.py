"""The program card's editor. Every rule about schedules is applied here, not in the browser."""

import base64
from dataclasses import replace
from functools import partial
import re
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.util.hass_dict import HassKey

from ..api.requests import Request, fingerprint, register_command
from ..const import DOMAIN
from ..devices.pcb1 import Pcb1
from ..devices.pcb1.items import PATTERNS
from ..devices.pcb1.limits import Limits
from ..devices.points import Role
from ..errors import InputError
from ..runtime.instrument import Instrument
from ..translate import error_text, lookup
from . import drafts, programs, scheduling
from .formats import own, table
from .formats.text import LARGEST_FILE, as_text
from .rules import units
from .rules.schedule import Note, corners, plain

_DRAFT_FIELDS = ("device_id", "schedule", "pattern", "spill")
# Typing must cost no line time, so a controller's limits serve for this many seconds.
_LIMITS_SERVE = 30
_LIMITS: HassKey[dict[str, tuple[float, Limits]]] = HassKey(f"{DOMAIN}_editor_limits")


def register(hass: HomeAssistant) -> None:
    """Add the commands."""
    register_command(hass, "program/import", _import, "file", "unit")
    register_command(hass, "program/cells", _cells, "file")
    register_command(hass, "program/convert", _convert, "schedule", "unit")
    register_command(hass, "program/load", _load, "device_id", "pattern")
    register_command(hass, "program/check", _check, *_DRAFT_FIELDS)
    register_command(hass, "program/review", _review, *_DRAFT_FIELDS)
    register_command(
        hass, "program/write", _write, *_DRAFT_FIELDS, "fingerprint", "overwrite_running"
    )


def _file(request: Request) -> bytes:
    """Give the file, which comes in base 64 because its encoding isn't known."""
    encoded = request.fields.get("file", "")
    if not isinstance(encoded, str):
        raise InputError("schedule_not_text")
    if len(encoded) > 2 * LARGEST_FILE:
        raise InputError("schedule_too_large")
    try:
        return base64.b64decode(encoded, validate=True)
    except ValueError as error:
        raise InputError("schedule_not_text") from error


async def _cells(request: Request) -> list[list[str]]:
    data = _file(request)
    return await request.hass.async_add_executor_job(lambda: table.split(as_text(data).split("\n")))


async def _convert(request: Request) -> dict[str, object]:
    unit = units.settle(units.read_unit(request.fields.get("unit")), None)
    return drafts.convert(request.fields.get("schedule"), unit)


async def _import(request: Request) -> dict[str, Any]:
    hass, data = request.hass, _file(request)
    schedule = await scheduling.read_schedule(hass, data, request.fields.get("unit"))
    notes = [scheduling.note_text(hass, note, request.language) for note in schedule.notes]
    return {"schedule": own.export(schedule), "notes": notes}


async def _load(request: Request) -> dict[str, Any]:
    """Read a pattern, and those that it links on to as far as one schedule can hold them."""
    instrument, first = request.to_read(Pcb1), request.number("pattern", PATTERNS)
    limits, (pattern,) = await programs.read_patterns(instrument, [first])
    name = await scheduling.name_of(request.hass, pattern, limits)
    schedule, last = own.read(pattern | {"name": name}, None), first
    while schedule.link and not schedule.repeat and last + 1 in PATTERNS:
        _, (pattern,) = await programs.read_patterns(instrument, [last + 1])
        if (following := own.read(pattern, None)).repeat:
            break
        last += 1
        steps = (*schedule.steps, *following.steps)
        band = schedule.wait_band or following.wait_band
        whole_name = name and re.sub(r" \(1/\d+\)$", "", name)
        schedule = replace(
            schedule, steps=steps, link=following.link, wait_band=band, name=whole_name
        )
    notes = [Note("chain_loaded", {"first": first, "last": last})] * (last > first)
    notes += [Note("links_on", {"pattern": last})] * schedule.link
    return {
        "schedule": own.export(schedule),
        "notes": [scheduling.note_text(request.hass, note, request.language) for note in notes],
    }


async def _check(request: Request) -> dict[str, Any]:
    limits = await _recent_limits(request.to_control(Pcb1))
    draft, first = request.fields.get("schedule"), request.number("pattern", PATTERNS)
    verdict = await request.hass.async_add_executor_job(
        partial(drafts.check, draft, limits, first, spill=request.switch("spill"))
    )
    fitted = verdict.fitted
    steps = [(step.setpoint, step.seconds) for step in fitted.steps] if fitted else []
    return {
        "problems": [_describe(request, problem) for problem in verdict.problems],
        "schedule": verdict.schedule and own.export(verdict.schedule),
        "unit": verdict.unit,
        "curve": corners(fitted.start, steps) if fitted else [],
        "peak": fitted and plain(fitted.peak),
        "seconds": fitted and fitted.seconds,
        "paces": [{"seconds": s, "rate": float(rate or 0)} for s, rate in verdict.paces],
        "patterns": len(fitted.patterns) if fitted else 1,
    }


async def _review(request: Request) -> dict[str, Any]:
    _, review = await _compare(request, request.to_control(Pcb1))
    return review


async def _write(request: Request) -> None:
    """Write, unless the differences are no longer those that the user agreed to."""
    instrument = request.to_control(Pcb1)
    plan, review = await _compare(request, instrument)
    if review["fingerprint"] != request.fields.get("fingerprint"):
        raise InputError("differences_not_as_shown")
    overwrite = request.switch("overwrite_running")
    await scheduling.write_plan(
        instrument, plan, request.context, dry_run=False, overwrite_running=overwrite
    )


async def _compare(
    request: Request, instrument: Instrument
) -> tuple[scheduling.Plan, dict[str, Any]]:
    schedule = await scheduling.read_schedule(request.hass, request.fields.get("schedule"))
    first, spill = request.number("pattern", PATTERNS), request.switch("spill")
    plan = await scheduling.make_plan(instrument, schedule, first, spill=spill)
    review = await scheduling.write_plan(
        instrument, plan, request.context, dry_run=True, language=request.language
    )
    return plan, review | {
        "running": any(number in plan.limits.running for number in plan.numbers),
        "fingerprint": fingerprint([review["unit"], review["differences"]]),
    }


async def _recent_limits(instrument: Instrument) -> Limits | None:
    """Give the controller's limits, or None if it doesn't answer: editing goes on without."""
    known = instrument.hass.data.setdefault(_LIMITS, {})
    now = instrument.hass.loop.time()
    read_at, limits = known.get(instrument.unique_id, (now, None))
    unit = next((point.unit for point in instrument.driver.points if point.role is Role.MAIN), None)
    if limits is None or limits.unit != unit or now - read_at > _LIMITS_SERVE:
        try:
            limits = await programs.read_limits(instrument)
        except HomeAssistantError:
            return None
        known[instrument.unique_id] = (now, limits)
    return limits


def _describe(request: Request, problem: drafts.Problem) -> dict[str, object]:
    """Word a problem for its field, which is called by its label."""
    error, hass, language = problem.error, request.hass, request.language
    field = error.placeholders.get("field")
    label = lookup(hass, f"common.schedule_field_{field}", language)
    if label:
        error = InputError(error.key, **error.placeholders | {"field": label})
    message = error_text(hass, error, language)
    return {"step": problem.step, "field": field if label else None, "message": message}
