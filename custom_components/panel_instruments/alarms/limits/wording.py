"""Limits in words: their names, what they ask, and their rows in `list_limits`."""

from typing import Any

from homeassistant.core import HomeAssistant

from ...devices.points import Point
from ...runtime.instrument import find_point, instruments
from ...runtime.registry import entity_name, entity_of
from ...translate import lookup, point_name
from ...typed_input.times import clock
from ..rules.entries import Source
from ..rules.limits import Limit
from .points import OFF, ON, problem_of
from .units import as_shown


def reading_name(hass: HomeAssistant, limit: Limit, language: str | None = None) -> str:
    """Give the name of what a limit is set on."""
    if point := find_point(hass, limit.instrument_id, limit.key):
        name = entity_name(hass, limit.instrument_id, point)
        # A name that the user gave is in no language.
        return point_name(hass, point, language) if name == point_name(hass, point) else name
    entity = entity_of(hass, limit.instrument_id, limit.key)
    return (entity and (entity.name or entity.original_name)) or limit.key


def limit_name(hass: HomeAssistant, limit: Limit) -> str:
    """Give the owner's name for a limit, or else one that says what it asks."""
    if limit.name or limit.is_own_alarm:
        return limit.name or reading_name(hass, limit)
    return _condition(hass, as_shown(hass, limit))


def describe(hass: HomeAssistant, limit: Limit, language: str | None = None) -> str:
    """Give all that the owner has chosen, for the journal and the report."""
    limit = as_shown(hass, limit)
    choices = {
        "name": limit.name,
        "deadband": limit.deadband and amount(limit.deadband, limit.unit),
        "delay": limit.delay and clock(limit.delay),
        "unless": limit.unless,
        "priority": lookup(hass, f"selector.priority.options.{limit.priority}", language),
        "repeat_after": limit.repeat_after and clock(limit.repeat_after),
    }
    labelled = (
        f"{lookup(hass, f'services.set_limit.fields.{field}.name', language)}: {choice}"
        for field, choice in choices.items()
        if choice
    )
    return "; ".join([_condition(hass, limit, language), *labelled])


def limit_row(hass: HomeAssistant, limit: Limit, source: Source) -> dict[str, Any]:
    """Give a limit as `list_limits` shows it. `set_limit` takes its numbers and times back."""
    entity, shown = entity_of(hass, limit.instrument_id, limit.key), as_shown(hass, limit)
    instrument = instruments(hass).get(limit.instrument_id)
    is_known = instrument is not None and instrument.driver.points
    return {
        "limit_id": limit.id,
        "entity_id": entity.entity_id if entity else None,
        "device_id": source.device_id,
        "instrument": source.name,
        "name": limit_name(hass, limit),
        "is_named": limit.name is not None,
        "own_alarm": limit.is_own_alarm,
        "above": shown.above,
        "below": shown.below,
        "deadband": shown.deadband,
        "unit": shown.unit,
        "state": None if limit.is_own_alarm else limit.state,
        "delay": clock(limit.delay),
        "repeat_after": clock(limit.repeat_after) if limit.repeat_after else None,
        "priority": limit.priority,
        "unless": limit.unless,
        "problem": problem_of(limit, find_point(hass, limit.instrument_id, limit.key))
        if is_known
        else None,
    }


def amount(number: float, unit: str | None, decimals: int | None = None) -> str:
    """Give a number with its unit. Without `decimals`, it has as many as it needs, up to four."""
    text = f"{round(number, 4) + 0:.15g}" if decimals is None else f"{number:.{decimals}f}"
    return f"{text} {unit or ''}".strip()


def state_name(hass: HomeAssistant, point: Point | None, state: str) -> str:
    """Give a state as the user reads it."""
    own = point and lookup(hass, f"entity.{point.kind}.{point.label or point.key}.state.{state}")
    return own or (state in (ON, OFF) and lookup(hass, f"common.switched_{state}")) or state


def _condition(hass: HomeAssistant, limit: Limit, language: str | None = None) -> str:
    if limit.state is not None:
        condition = (
            f"= {state_name(hass, find_point(hass, limit.instrument_id, limit.key), limit.state)}"
        )
    else:
        bounds = (("<", limit.below), (">", limit.above))
        condition = ", ".join(f"{s} {amount(n, limit.unit)}" for s, n in bounds if n is not None)
    return f"{reading_name(hass, limit, language)} {condition}"
