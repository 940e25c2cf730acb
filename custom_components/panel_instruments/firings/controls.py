"""The program card's buttons. Run and Advance carry what the user saw, and are checked by it."""

import math
from typing import Any

from homeassistant.core import HomeAssistant

from .. import typed_input
from ..api.requests import Request, fingerprint, register_command
from ..devices.pcb1 import Pcb1, firing_plan
from ..devices.pcb1.items import PATTERNS, STEPS, next_pattern
from ..devices.points import Point
from ..errors import InputError, PanelError
from ..runtime.instrument import Instrument
from ..schedules import programs, scheduling
from ..schedules.rules.schedule import plain, used_steps

_COMMANDS = ("run", "hold", "resume", "advance", "stop")


def register(hass: HomeAssistant) -> None:
    """Add the commands."""
    register_command(hass, "program/select", _select, "device_id", "pattern")
    register_command(hass, "program/preview", _preview, "device_id", "pattern")
    fields = ("device_id", "command", "pattern", "step", "fingerprint")
    register_command(hass, "program/command", _command, *fields)


async def _select(request: Request) -> None:
    instrument = request.to_control(Pcb1)
    options = _require_point(instrument, "pattern").options
    pattern = request.number("pattern", range(int(options[0]), int(options[-1]) + 1))
    await instrument.write("pattern", str(pattern), request.context)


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
        await programs.press_as_shown(instrument, command, pattern, None, request.context)
    elif command == "advance":
        pattern, step = request.number("pattern", PATTERNS), request.number("step", STEPS)
        await programs.press_as_shown(instrument, command, pattern, step, request.context)
    else:
        await instrument.press(command, request.context)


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
        "fingerprint": fingerprint(list(chain.values())),
    }


def _planned(pattern: dict[str, Any]) -> firing_plan.Pattern:
    segments = scheduling.segments_of(pattern)
    steps = tuple(firing_plan.Step(*segment) for segment in segments[: used_steps(segments)])
    return firing_plan.Pattern(pattern["pattern"], steps, pattern.get("repeat", 0), pattern["link"])
