"""Turns what a device sends into a declared point's value.

The arithmetic is in floats, as in Home Assistant's `modbus`, so that both round alike.
"""

from collections.abc import Sequence
from decimal import Decimal
import math
import struct

from ..points import TOO_HIGH, TOO_LOW
from .declaration import STRING, Declaration

_LONGEST_STATE = 255
# A larger number has too many digits for a state.
_LARGEST = 1e200
# Some devices spell it out in two registers.
_NAN_TEXT = b"nan\x00"


def from_cells(point: Declaration, cells: Sequence[int]) -> object:
    """Give the value of a Modbus point's registers, or of its one bit."""
    if point.is_flag:
        return as_flag(point, cells[0] >> (point.bit or 0) & 1)
    swap = point.swap or ""
    words = [(word & 0xFFFF).to_bytes(2, "little" if "byte" in swap else "big") for word in cells]
    data = b"".join(reversed(words) if "word" in swap else words)
    if point.data_type == STRING:
        return _text(data)
    if data == _NAN_TEXT or (point.none_value == int.from_bytes(data) and _is_integer(point)):
        # A manual gives a signed number's "none" as its bits, such as 8000H.
        return None
    values = [
        _text(raw) if isinstance(raw, bytes) else scaled(point, raw, point.precision or 0)
        for raw in struct.unpack(point.layout, data)
    ]
    if len(values) == 1:
        return values[0]
    text = ",".join(str(value) if isinstance(value, Decimal | str) else "0" for value in values)
    return text[:_LONGEST_STATE]


def as_flag(point: Declaration, raw: int | Decimal) -> bool:
    """Give a flag's state."""
    return bool(raw) != bool(point.invert)


def scaled(point: Declaration, raw: float, decimals: int) -> object:
    """Give a number as it is shown."""
    is_nan_value = point.nan_value is not None and abs(raw) == abs(point.nan_value)
    if math.isnan(raw) or is_nan_value or _is_none_value(point, raw):
        return None
    value = (point.scale or 1.0) * raw + (point.offset or 0)
    if point.min_value is not None:
        value = max(value, point.min_value)
    if point.max_value is not None:
        value = min(value, point.max_value)
    if abs(value) > _LARGEST:
        return TOO_HIGH if value > 0 else TOO_LOW
    if point.zero_suppress is not None and abs(value) <= point.zero_suppress:
        return Decimal(0)
    return Decimal(f"{value:.{decimals}f}" if decimals else round(value))


def decimals_of(*numbers: float | None) -> int:
    """Give the decimals that it takes to write all of these numbers."""
    return max(len(f"{number or 0:.9f}".rstrip("0").partition(".")[2]) for number in numbers)


def _is_integer(point: Declaration) -> bool:
    return "int" in (point.data_type or "")


def _is_none_value(point: Declaration, raw: float) -> bool:
    if point.none_value is None:
        return False
    # A float32 holds -999.9 only to seven digits.
    tolerance = 1e-7 if point.data_type == "float32" else 0
    return math.isclose(raw, point.none_value, rel_tol=tolerance)


def _text(data: bytes) -> str:
    try:
        text = data.decode()
    except UnicodeDecodeError:
        text = data.decode("cp932", "replace")
    return "".join(c if c.isprintable() else " " for c in text.rstrip("\x00"))
