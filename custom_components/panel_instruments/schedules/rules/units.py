"""Temperatures and rates, in °C and °F."""

from decimal import Decimal
import re

from ... import typed_input
from ...devices.points import CELSIUS, FAHRENHEIT, TEMPERATURE_UNITS
from ...errors import InputError

_UNIT_WORDS = {
    CELSIUS: re.compile(
        r"(?<![a-z])(?:(?:deg(?:rees?)?|o)?c|cel[sc]ius|centigrade)(?![a-z])|[摂セ]氏"
    ),
    # "oF" stands for °F, but not in "rate of rise".
    FAHRENHEIT: re.compile(
        r"(?<![a-z])(?:(?:deg(?:rees?)?)?f|of(?!\s+(?!per\b)\S)|fahrenheit)(?![a-z])|[華カ]氏"
    ),
}
_LONGEST_UNIT = 32
# Far finer than any controller, and short enough to pass through a float unchanged.
_FINEST = Decimal("0.000001")
_LARGEST = 99_999


def unit_in(text: str) -> str | None:
    """Give the one temperature unit that a heading, a cell or a unit field names."""
    lowered = typed_input.narrow(text).lower()
    found = [unit for unit, words in _UNIT_WORDS.items() if words.search(lowered)]
    return found[0] if len(found) == 1 else None


def read_unit(value: object, field: str = "unit") -> str | None:
    """Read a unit field. A controller with a DC input can have any unit."""
    if value is None:
        return None
    if not isinstance(value, str) or len(value) > _LONGEST_UNIT:
        raise InputError("schedule_bad_unit", field=field)
    return unit_in(value) or typed_input.unit_symbol(value) or None


def settle(in_file: str | None, from_user: str | None) -> str:
    """Give a schedule's unit. A wrong guess would melt a kiln's load, so none is made."""
    if in_file and from_user and in_file != from_user:
        raise InputError("schedule_unit_conflict", unit=in_file, given=from_user)
    if not (unit := in_file or from_user):
        raise InputError("schedule_needs_unit")
    return unit


def convert(value: Decimal, unit: str, to: str | None, *, difference: bool = False) -> Decimal:
    """Give a temperature, or a difference or rate, in another unit."""
    if unit == to:
        return value
    if unit not in TEMPERATURE_UNITS or to not in TEMPERATURE_UNITS:
        raise InputError("wrong_unit", given=unit, unit=to or "-")
    offset = 0 if difference else 32
    return value * 9 / 5 + offset if to == FAHRENHEIT else (value - offset) * 5 / 9


def bounded(value: Decimal, field: str) -> Decimal:
    """Refuse a number that no controller could hold, and drop the noise of a computed one."""
    if abs(value) > _LARGEST:
        raise InputError("out_of_range", field=field, value=value, min=-_LARGEST, max=_LARGEST)
    return Decimal(f"{value.quantize(_FINEST).normalize():f}")
