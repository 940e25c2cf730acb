"""The temperatures, rates and times of a step, as people write them."""

from decimal import Decimal
import re

from ... import typed_input
from ...devices.points import CELSIUS, TEMPERATURE_UNITS
from ...errors import InputError
from .units import bounded, convert

# The longest time that H:MM:SS can say.
LONGEST_SECONDS = 10_000 * 3600 - 1
# Kiln controllers take this rate to mean "as fast as it can".
_FULL_RATE = 9999
# So do others with 999 °C or 1799 °F an hour. Makers' tables print all of these converted too.
_FULL_RATES_IN_CELSIUS = (999, 5555, 9999)
_FULL_WORDS = re.compile(
    r"full( power| speed)?|max(imum)?|afap\*?|asap|as fast as possible"
    r"|全速|全開|最大|最速|フル(パワ-)?|成り?行き?|なりゆき"
)
_NUMBER_THEN_UNIT = re.compile(r"([+-]?(?:[0-9.][0-9.,]*))\s*(.*)", re.DOTALL)
_SCALE_FIRST = re.compile(r"([摂セ華カ]氏) ?([+-]?[0-9.,]+)(.*)")
_TEMPERATURE_SUFFIX = re.compile(r"(?P<degrees>.*)")
_RATE_SUFFIX = re.compile(
    r"dph|(?P<degrees>.*?) ?"
    r"(?:(?:/|per|毎) ?(?:(?P<hour>h|hr|hour|時間?)|(?P<minute>min|minute|分))\.?)?"
)


def temperature(value: object, field: str, unit: str) -> Decimal:
    """Read a temperature in `unit`. One that names the other unit is converted."""
    number, scale, _ = _split(value, field, _TEMPERATURE_SUFFIX)
    return bounded(convert(number, scale or unit, unit), field)


def band(value: object, field: str, unit: str) -> Decimal:
    """Read a temperature difference in `unit`."""
    number, scale, _ = _split(value, field, _TEMPERATURE_SUFFIX)
    return bounded(convert(abs(number), scale or unit, unit, difference=True), field)


def rate(value: object, field: str, unit: str, *, period: int = 3600) -> Decimal | None:
    """Read a rate as degrees an hour in `unit`. None is as fast as the kiln can.

    A value that names no time counts the degrees in `period` seconds.
    """
    if _FULL_WORDS.fullmatch(typed_input.clean(value).lower()):
        return None
    number, scale, suffix = _split(value, field, _RATE_SUFFIX)
    if abs(number) == _FULL_RATE:
        return None
    if suffix["minute"]:
        number *= 60
    elif not suffix["hour"] and suffix[0] != "dph":
        number = number * 3600 / period
    hourly = bounded(convert(abs(number), scale or unit, unit, difference=True), field)
    if not hourly:
        raise InputError("schedule_zero_rate", field=field)
    # Saved as a bare number, it would be full rate when it is next read.
    return None if hourly == _FULL_RATE else hourly


def stands_for_full_rate(hourly: Decimal, unit: str) -> bool:
    """Tell whether a table's rate is some controller's number for "as fast as it can"."""
    if unit not in TEMPERATURE_UNITS:
        return False
    celsius = convert(hourly, unit, CELSIUS, difference=True)
    return any(abs(celsius - full) < Decimal("0.5") for full in _FULL_RATES_IN_CELSIUS)


def duration(value: object, field: str) -> int:
    """Read a time that names its unit, or H:MM[:SS]."""
    if isinstance(value, str) and typed_input.is_number(typed_input.clean(value)):
        if typed_input.decimal_number(value, field):
            raise InputError("schedule_time_unit", field=field, value=value)
        return 0
    return _checked_seconds(typed_input.duration_seconds(value, field), field, value)


def counted_time(value: object, field: str, seconds_each: int) -> int:
    """Read a bare number of seconds, minutes or hours, to the nearest second."""
    seconds = round(typed_input.decimal_number(value, field) * seconds_each)
    return _checked_seconds(seconds, field, value)


def _checked_seconds(seconds: int, field: str, value: object) -> int:
    if not 0 <= seconds <= LONGEST_SECONDS:
        raise InputError("schedule_time_range", field=field, value=value)
    return seconds


def _split(
    value: object, field: str, suffixes: re.Pattern[str]
) -> tuple[Decimal, str | None, re.Match[str]]:
    """Give the number, °C or °F if one is named, and the match of all that follows the number."""
    if isinstance(value, str) and (parts := _SCALE_FIRST.fullmatch(typed_input.clean(value))):
        value = parts[2] + parts[1] + parts[3]
    number, suffix = value, ""
    if isinstance(value, str) and (parts := _NUMBER_THEN_UNIT.fullmatch(typed_input.clean(value))):
        number, suffix = parts[1], " ".join(typed_input.unit_symbol(parts[2]).lower().split())
    if match := suffixes.fullmatch(suffix):
        degrees = typed_input.unit_symbol(match["degrees"] or "")
        scale = degrees if degrees in TEMPERATURE_UNITS else None
        if scale or not degrees or typed_input.is_degree_sign(degrees):
            return typed_input.decimal_number(number, field), scale, match
    raise InputError("not_a_number", field=field, value=value)
