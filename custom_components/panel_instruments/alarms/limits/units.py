"""Converts between the instrument's unit, the one that a limit was typed in, and the one shown."""

from collections.abc import Callable
from dataclasses import replace
from functools import lru_cache
from math import isfinite

from homeassistant.components.sensor.const import UNIT_CONVERTERS
from homeassistant.const import ATTR_UNIT_OF_MEASUREMENT
from homeassistant.core import HomeAssistant

from ...runtime.registry import entity_of
from ..rules.limits import DIGITS, Limit

type Convert = Callable[[float], float]

_PER_HOUR = "/h"


@lru_cache(maxsize=256)
def converter(device_class: str | None, source: str | None, target: str | None) -> Convert | None:
    """Give the way from one unit to another, if there is one."""
    if source == target:
        return float
    if source and target and source.endswith(_PER_HOUR) and target.endswith(_PER_HOUR):
        degrees = source.removesuffix(_PER_HOUR), target.removesuffix(_PER_HOUR)
        return converter("temperature_delta", *degrees)
    units = UNIT_CONVERTERS.get(device_class)
    if units is None or not {source, target} <= units.VALID_UNITS:
        return None
    convert = units.converter_factory(source, target)
    return lambda value: round(convert(value), DIGITS) if isfinite(value) else value


def span(convert: Convert, difference: float) -> float:
    """Convert a difference: a deadband of 1 °C is 1.8 °F, not 33.8."""
    return round(convert(difference) - convert(0), DIGITS)


def shown_unit(
    hass: HomeAssistant, instrument_id: str, key: str, otherwise: str | None
) -> str | None:
    """Give the unit that the user sees a point in."""
    if (entity := entity_of(hass, instrument_id, key)) is None:
        return otherwise
    state = hass.states.get(entity.entity_id)
    unit: str | None = state.attributes.get(ATTR_UNIT_OF_MEASUREMENT) if state else None
    return unit or entity.unit_of_measurement or otherwise


def in_unit(limit: Limit, unit: str | None) -> Limit:
    """Give a limit with its numbers in another unit, or as it is if they can't be converted."""
    if unit == limit.unit or not (convert := converter(limit.device_class, limit.unit, unit)):
        return limit
    return replace(
        limit,
        above=None if limit.above is None else convert(limit.above),
        below=None if limit.below is None else convert(limit.below),
        deadband=span(convert, limit.deadband),
        unit=unit,
    )


def as_shown(hass: HomeAssistant, limit: Limit) -> Limit:
    """Give a limit in the unit that the user sees now."""
    return in_unit(limit, shown_unit(hass, limit.instrument_id, limit.key, limit.unit))
