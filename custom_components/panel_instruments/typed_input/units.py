"""Units, and numbers that come with one."""

from decimal import Decimal
import re
from typing import NamedTuple

from ..errors import InputError
from .numbers import decimal_number
from .text import clean, narrow

# Normalising turns º into o, and ˚ and ゜ into combining marks.
_DEGREE = r"(?:°|o|\u030a|\u309a|deg(?:rees?)?\.?|度)"
# These stand for a degree sign only before a scale's letter.
_BEFORE_SCALE = rf"(?:{_DEGREE}|[⁰∘◦○*'’])?"
_SCALES = {
    # U+0441 is the Cyrillic letter that looks like c.
    "°C": re.compile(rf"{_BEFORE_SCALE}(?:c|celsius|centigrade)|°\u0441|c°|[摂セ]氏度?"),
    "°F": re.compile(rf"{_BEFORE_SCALE}(?:f|fahrenheit)|f°|[華カ]氏度?"),
}
_QUANTITY = re.compile(r"(摂氏|華氏)? *([+-]? *[0-9.,]*[0-9][0-9.,]*) *([^0-9.,].*)?")


class Amount(NamedTuple):
    """A number, with the unit that was typed after it."""

    number: Decimal
    unit: str | None

    def in_unit(self, unit: str | None, field: str) -> Decimal:
        """Give the number, unless it is in another unit."""
        if self.unit is not None and self.unit != clean(unit or ""):
            raise InputError("other_unit", field=field, given=self.unit, unit=unit or "-")
        return self.number


def unit_symbol(value: object) -> str:
    """Read a unit. Only temperatures are respelled: mW and MW differ, and m³ keeps its power."""
    plain = clean(value).lower().replace(" ", "").strip("()[]").removesuffix(".")
    for symbol, spellings in _SCALES.items():
        if spellings.fullmatch(plain):
            return symbol
    return re.sub("[！-～]+", lambda wide: narrow(wide[0]), str(value)).strip()


def is_degree_sign(text: str) -> bool:
    """Tell whether clean text says "degrees" without naming a scale."""
    return re.fullmatch(_DEGREE, text.lower()) is not None


def quantity(value: object, field: str) -> Amount:
    """Read a number that may have a unit, such as 300℃. A bare degree sign names no scale."""
    parts = _QUANTITY.fullmatch(clean(value)) if isinstance(value, str) else None
    if not parts or not (unit := parts[1] or parts[3]):
        return Amount(decimal_number(value, field), None)
    if re.fullmatch(r"[eE][+-]?[0-9]+|[ _'’/:+-]*[0-9].*", unit):
        # As in 1e3 or 1 000: the rest is more of the number, and not a unit.
        raise InputError("not_a_number", field=field, value=value)
    is_bare_degree = is_degree_sign(unit) and not re.search("[oO]", str(value))
    return Amount(decimal_number(parts[2], field), None if is_bare_degree else unit_symbol(unit))


def in_unit(value: object, field: str, unit: str | None) -> Decimal:
    """Read a number that is bare, or has this unit. Another unit is refused."""
    return quantity(value, field).in_unit(unit, field)
