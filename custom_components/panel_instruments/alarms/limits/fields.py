"""Reads the fields of `set_limit`, for one point. Each refusal names its field."""

from collections.abc import Mapping
from dataclasses import replace
from typing import Any

from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from ... import typed_input
from ...devices.points import Point
from ...errors import InputError
from ...runtime.registry import entity_of
from ..rules.limits import DIGITS, Limit
from .points import OFF, ON, states_of
from .units import converter, in_unit, shown_unit, span
from .wording import state_name

NUMBERS = ("above", "below", "deadband")
CHOICES = ("name", *NUMBERS, "state", "delay", "priority", "unless", "repeat_after")
_DEFAULTS = Limit("", "", "", "")
_LARGEST = 5_000_000_000
_WEEK = 7 * 86400
# The shortest time between two messages that keeps a standing alarm within a phone's 500 a day.
_SHORTEST = {"delay": 0, "repeat_after": 300}
_JAPANESE_PRIORITIES = {"高": "high", "低": "low"}


def read_state(hass: HomeAssistant, point: Point, value: object) -> str:
    """Read one of a point's states, by its key or as the user sees it."""
    if not (states := states_of(point)):
        raise InputError("limit_needs_number", field="state")
    if states == (ON, OFF):
        return ON if typed_input.boolean(value, "state") else OFF
    typed = typed_input.clean(value).lower()
    for state in states:
        if typed in (state.lower(), typed_input.clean(state_name(hass, point, state)).lower()):
            return state
    return typed_input.choice(value, "state", states)


def with_fields(
    hass: HomeAssistant, limit: Limit, point: Point, fields: Mapping[str, object]
) -> Limit:
    """Give a limit with the fields that are given. A blank one goes back to its default."""
    if not states_of(point):
        limit = _for_present_unit(hass, limit, point, fields)
    chosen: dict[str, Any] = {}
    for field in CHOICES:
        if field in fields:
            value = fields[field]
            chosen[field] = (
                getattr(_DEFAULTS, field)
                if typed_input.is_blank(value)
                else _read(hass, limit, point, field, value)
            )
    limit = replace(limit, **chosen)
    if limit.is_own_alarm:
        if limit.state == OFF:
            raise InputError("limit_on_own_alarm", field="state")
        limit = replace(limit, state=ON)
    _check(limit, point)
    return limit


def _for_present_unit(
    hass: HomeAssistant, limit: Limit, point: Point, fields: Mapping[str, object]
) -> Limit:
    """Bring the numbers that stay into the unit that the new ones are typed in."""
    unit = shown_unit(hass, limit.instrument_id, limit.key, point.unit)
    limit = in_unit(limit, unit)
    if limit.unit != unit:
        for field in NUMBERS:
            if getattr(limit, field) != getattr(_DEFAULTS, field) and field not in fields:
                raise InputError("limit_unit_changed", field=field, unit=unit or "-")
    return replace(limit, unit=unit, device_class=point.device_class, decimals=point.decimals)


def _read(hass: HomeAssistant, limit: Limit, point: Point, field: str, value: object) -> object:
    match field:
        case "name":
            return typed_input.free_text(value, field)
        case "state":
            return read_state(hass, point, value)
        case "priority":
            word = _JAPANESE_PRIORITIES.get(typed_input.clean(value), value)
            return typed_input.choice(word, field, ("high", "low"))
        case "unless":
            return _unless(hass, limit, value)
        case "delay" | "repeat_after":
            return _seconds(value, field) or getattr(_DEFAULTS, field)
    return _number(limit, value, field)


def _number(limit: Limit, value: object, field: str) -> float:
    """Read a number in the limit's unit, or with another that converts to it."""
    typed, unit = typed_input.quantity(value, field)
    if abs(typed) > _LARGEST:
        raise InputError("out_of_range", field=field, value=value, min=-_LARGEST, max=_LARGEST)
    if convert := converter(limit.device_class, unit or limit.unit, limit.unit):
        number = span(convert, float(typed)) if field == "deadband" else convert(float(typed))
    elif (unit or "").lower() == typed_input.clean(limit.unit or "").lower():
        number = float(typed)
    else:
        raise InputError("other_unit", field=field, given=unit, unit=limit.unit or "-")
    least = 0 if field == "deadband" else -_LARGEST
    if not least <= number <= _LARGEST:
        raise InputError("out_of_range", field=field, value=value, min=least, max=_LARGEST)
    return round(number, DIGITS)


def _seconds(value: object, field: str) -> int:
    # Nothing is the one time that needs no unit.
    is_zero = typed_input.clean(value) in ("0", "0.0")
    seconds = 0 if is_zero else typed_input.duration_seconds(value, field)
    if seconds and not _SHORTEST[field] <= seconds <= _WEEK:
        raise InputError("limit_time_out_of_range", field=field, minutes=_SHORTEST[field] // 60)
    return seconds


def _unless(hass: HomeAssistant, limit: Limit, value: object) -> str:
    (entry,) = typed_input.sequence(value, "unless", 1)
    entity_id = typed_input.clean(entry).lower()
    if entity_id == limit.unless:
        return entity_id
    if not (hass.states.get(entity_id) or er.async_get(hass).async_is_registered(entity_id)):
        raise InputError("unknown_entity", field="unless", value=entry)
    own = entity_of(hass, limit.instrument_id, limit.key)
    if own and own.entity_id == entity_id:
        raise InputError("limit_unless_itself", field="unless")
    return entity_id


def _check(limit: Limit, point: Point) -> None:
    if states_of(point):
        for field in NUMBERS:
            if getattr(limit, field) != getattr(_DEFAULTS, field):
                if limit.is_own_alarm:
                    raise InputError("limit_on_own_alarm", field=field)
                raise InputError("limit_needs_state", field=field)
        if limit.state not in states_of(point):
            raise InputError("limit_needs_state", field="state")
    elif limit.state is not None:
        raise InputError("limit_needs_number", field="state")
    elif limit.above is None and limit.below is None:
        raise InputError("limit_needs_number", field="above")
    elif limit.above is not None and limit.below is not None:
        if limit.below >= limit.above:
            raise InputError("limits_crossed", field="below")
        if limit.deadband >= round(limit.above - limit.below, DIGITS):
            raise InputError("deadband_too_wide", field="deadband")
