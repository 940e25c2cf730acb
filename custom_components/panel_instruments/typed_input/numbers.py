"""Numbers, decimal or hex."""

from decimal import Decimal
import re

from ..errors import InputError
from .text import clean

_DECIMAL = re.compile(r"[+-]?([0-9]{1,15}(\.[0-9]{0,20})?|\.[0-9]{1,20})")
_HEX = re.compile(r"0x([0-9a-f]{1,8})|([0-9a-f]{1,8})h")
# As in #3, No. 3, 第3, 3番 and 3回.
_NUMBER_SIGNS = re.compile(r"^(#|♯|n[or°][.:]?|第) *(?=[0-9])|(?<=[0-9]) *(番目?|号機?|回)$")


def is_number(text: str) -> bool:
    """Tell whether clean text is a plain decimal number."""
    return _DECIMAL.fullmatch(text) is not None


def decimal_number(value: object, field: str) -> Decimal:
    """Read a decimal number."""
    # Rounding drops the binary noise of a computed float, such as 0.1 + 0.2.
    text = f"{value:.9f}".rstrip("0").rstrip(".") if isinstance(value, float) else clean(value)
    text = re.sub(r"^([+-]) +", r"\1", text)
    if is_number(text):
        return Decimal(text)
    key = "number_with_comma" if is_number(text.replace(",", "")) else "not_a_number"
    raise InputError(key, field=field, value=value)


def whole_number(value: object, field: str, allowed: range) -> int:
    """Read a whole number: decimal, or hex as 0x1A, 1Ah or 1A."""
    text, signs = _NUMBER_SIGNS.subn("", clean(value).lower())
    if marked := _HEX.fullmatch(text):
        number = int(marked[1] or marked[2], 16)
    elif re.fullmatch(r"[0-9a-f]{1,2}", text) and not text.isdigit():
        number = int(text, 16)
    else:
        exact = decimal_number(text if signs else value, field)
        if exact != (number := int(exact)):
            raise InputError("not_whole", field=field, value=value)
    if number not in allowed:
        raise InputError("out_of_range", field=field, value=number, min=allowed[0], max=allowed[-1])
    return number


def switch_position(value: object) -> int | None:
    """Read one or two hex digits as they stand on rotary switches."""
    text = _NUMBER_SIGNS.sub("", clean(value).lower()).replace(" ", "")
    digits = re.fullmatch(r"(?:0x)?([0-9a-f]{1,2})h?", text)
    return int(digits[1], 16) if digits else None
