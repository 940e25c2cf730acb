"""The program card's buttons. Run and Advance carry what the user saw, and are checked by it."""

import asyncio
from collections.abc import Mapping
import math
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError

from .. import typed_input
from ..api.requests import Request, fingerprint, register_command
from ..const import DOMAIN
from ..devices.pcb1 import Pcb1, firing_plan
from ..devices.pcb1.items import PATTERNS, STEPS, next_pattern
from ..devices.points import Point, Role
from ..errors import InputError, PanelError
from ..runtime.instrument import Instrument
from ..schedules import programs, scheduling
from ..schedules.rules.schedule import plain, used_steps
from .labels import LABELS, read_labels
from .manager import firing_manager

# The settings that belong to the running or selected pattern.
PATTERN_ROLES = (Role.STEP_SETPOINT, Role.SETPOINT)
# Seconds from Run until the firing has been seen.
_LONGEST_START = 60
_LONGEST_NOTE = 500
_COMMANDS = ("run", "hold", "resume", "advance", "stop")


def register(hass: HomeAssistant) -> None:
    """Add the commands."""
    register_command(hass, "program/select", _select, "device_id", "pattern")
    register_command(hass, "program/preview", _preview, "device_id", "pattern")
    fields = ("device_id", "command", "pattern", "step", "fingerprint")
    register_command(hass, "program/set", _set, "device_id", "key", "value", "pattern", "step")
    register_command(hass, "program/command", _command, *fields, *LABELS, "note")


async def _select(request: Request) -> None:
    instrument = request.to_control(Pcb1)
    options = _require_point(instrument, "pattern").options
    pattern = request.number("pattern", range(int(options[0]), int(options[-1]) + 1))
    await instrument.write("pattern", str(pattern), request.context)


async def _set(request: Request) -> None:
    instrument, fields = request.to_control(Pcb1), request.fields
    point = _require_point(instrument, typed_input.clean(fields.get("key")))
    if point.role not in PATTERN_ROLES:
        raise InputError("not_supported", model=instrument.config.model.title)
    value = typed_input.in_unit(fields.get("value"), "value", point.unit)
    pattern, values = request.number("pattern", PATTERNS), instrument.values
    is_as_shown = str(values.get("running_pattern") or values.get("pattern")) == str(pattern)
    if point.role is Role.STEP_SETPOINT:
        is_as_shown &= (values.get("step") or None) == fields.get("step")
    if not is_as_shown:
        raise InputError("step_not_as_shown")
    await instrument.write(point.key, value, request.context)


async def _preview(request: Request) -> dict[str, Any]:
    return await _read_program(request.to_control(Pcb1), request.number("pattern", PATTERNS))


async def _command(request: Request) -> None:
    instrument = request.to_control(Pcb1)
    command = typed_input.choice(request.fields.get("command"), "command", _COMMANDS)
    _require_point(instrument, command)
    if command == "run":
        pattern = request.number("pattern", PATTERNS)
        program = await _read_program(instrument, pattern)
        if program["fingerprint"] != request.fields.get("fingerprint"):
            raise InputError("pattern_not_as_shown", pattern=pattern)
        labels = read_labels(request.fields)
        note = typed_input.free_text(request.fields.get("note"), "note", _LONGEST_NOTE)
        await programs.press_as_shown(instrument, command, pattern, None, request.context)
        if labels or note:
            await _label_new_firing(request, instrument, labels, note)
    elif command == "advance":
        pattern, step = request.number("pattern", PATTERNS), request.number("step", STEPS)
        await programs.press_as_shown(instrument, command, pattern, step, request.context)
    else:
        await instrument.press(command, request.context)


async def _label_new_firing(
    request: Request, instrument: Instrument, labels: Mapping[str, str], note: str
) -> None:
    """Wait for the firing to show in the log, which takes a poll or two."""
    hass, manager = request.hass, firing_manager(request.hass)
    try:
        async with asyncio.timeout(_LONGEST_START):
            while (live := manager.live(instrument.unique_id)) is None:  # noqa: ASYNC110
                await asyncio.sleep(0.5)
        await manager.log.label(int(live["id"]), labels)
        if note:
            data = {"firing_id": live["id"], "text": note}
            await hass.services.async_call(DOMAIN, "add_note", data, True, request.context)
    except (TimeoutError, PanelError, HomeAssistantError) as error:
        raise PanelError("started_without_labels") from error


def _require_point(instrument: Instrument, key: str) -> Point:
    if not instrument.online:
        raise PanelError("offline", name=instrument.config.name)
    for point in instrument.driver.points:
        if point.key == key:
            return point
    raise InputError("not_supported", model=instrument.config.model.title)


async def _read_program(instrument: Instrument, first: int) -> dict[str, Any]:
    """Read a pattern and those that it links on to, and sum up what running it would do."""
    chain: dict[int, dict[str, Any]] = {}
    number = first
    while number not in chain:
        limits, (chain[number],) = await programs.read_patterns(instrument, [number])
        if chain[number]["link"]:
            number = next_pattern(number)
    plan = tuple(_planned(pattern) for pattern in chain.values())
    # Step 0 is the moment before the first step.
    seconds = firing_plan.seconds_after(plan, firing_plan.Position(first, 0))
    peak = max((step.setpoint for pattern in plan for step in pattern.steps), default=None)
    names = [await scheduling.name_of(instrument.hass, p, limits) for p in chain.values()]
    return {
        "patterns": list(chain),
        "name": " → ".join(name or "…" for name in names) if any(names) else None,
        "unit": limits.unit,
        "peak": None if peak is None else plain(peak),
        "seconds": None if seconds == math.inf else seconds,
        "waits": any(step["wait"] for pattern in chain.values() for step in pattern["steps"]),
        "fingerprint": fingerprint(list(chain.values())),
    }


def _planned(pattern: dict[str, Any]) -> firing_plan.Pattern:
    segments = scheduling.segments_of(pattern)
    steps = tuple(firing_plan.Step(*segment) for segment in segments[: used_steps(segments)])
    return firing_plan.Pattern(pattern["pattern"], steps, pattern.get("repeat", 0), pattern["link"])
