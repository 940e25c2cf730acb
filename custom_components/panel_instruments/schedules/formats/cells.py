"""The numbers and times in a table's cells, as spreadsheets and kiln makers print them."""

from decimal import Decimal
import re

from ... import typed_input
from ...errors import InputError
from ..rules import values
from .headings import Column, Role

FOOTNOTE_MARKS = "*†‡※"
_NOTHING = re.compile(r"[-―—:=\s]*|none|n/?a|なし|無し")
_EXPONENT = re.compile(r"[+-]?[0-9](\.[0-9]{1,17})?e[+-]?0?[0-9]")
_THOUSANDS = re.compile(r"([+-]?[1-9])[, '’]([0-9]{3}(?![0-9,]).*)")
_POINT_OR_THOUSANDS = re.compile(r"[+-]?[1-9]\.[0-9]{3}(?![0-9,]).*")
_THOUSANDS_THEN_COMMA = re.compile(r"([+-]?[1-9])[. ]([0-9]{3}),([0-9].*)")
_DECIMAL_COMMA = re.compile(r"([+-]?[0-9]+),([0-9][^,]*)")
_OTHER_UNIT_IN_BRACKETS = re.compile(r"\([^()]{0,30}[cf](/\w{1,6})?\)$")
_HOURS_DOT_MINUTES = re.compile(r"([0-9]{1,2})(?:\.([0-5][0-9]?))?")
# As a controller's display shows it. No decimal number has that leading zero.
_DISPLAYED_TIME = re.compile(r"0[0-9]\.[0-5][0-9]")


def plain(cell: str) -> str:
    """Give a cell in its plain form, which is empty if it only says that there is nothing."""
    text = typed_input.clean(cell.replace("⁰", "°")).lower().rstrip(FOOTNOTE_MARKS + " ")
    text = f"{Decimal(text).normalize():f}" if _EXPONENT.fullmatch(text) else text
    return "" if _NOTHING.fullmatch(text) else text


def first_value(text: str) -> str:
    """Take "1225°F" out of "1225°F (663°C)"."""
    return _OTHER_UNIT_IN_BRACKETS.sub("", text).strip() or text


def number(text: str, column: Column) -> str:
    """Take a spreadsheet's separators out. No kiln is set to 1.225 degrees, so 1,225 is clear."""
    text = first_value(text)
    if parts := _THOUSANDS_THEN_COMMA.fullmatch(text):
        return f"{parts[1]}{parts[2]}.{parts[3]}"
    could_be_small = column.role is not Role.TARGET and column.seconds_each == 60
    if parts := _THOUSANDS.fullmatch(text):
        return text if could_be_small else parts[1] + parts[2]
    if _POINT_OR_THOUSANDS.fullmatch(text) and not could_be_small:
        raise InputError("schedule_ambiguous_number", field=column.heading, value=text)
    return _with_decimal_point(text)


def _with_decimal_point(text: str) -> str:
    return f"{parts[1]}.{parts[2]}" if (parts := _DECIMAL_COMMA.fullmatch(text)) else text


def is_displayed_time(text: str, column: Column) -> bool:
    """Tell whether 01.30 is hours and minutes, though the heading doesn't say so."""
    return not (column.seconds_each or column.clock) and bool(_DISPLAYED_TIME.fullmatch(text))


def seconds(text: str, column: Column) -> int:
    """Read a time, by its own unit or its column's."""
    text = re.sub("^:", "0:", text)
    is_dotted = column.clock == "hh.mm" or is_displayed_time(text, column)
    if is_dotted and (parts := _HOURS_DOT_MINUTES.fullmatch(text)):
        # A spreadsheet shows 1.30 as 1.3.
        text = f"{parts[1]}:{parts[2] or '':0<2}"
    elif column.clock == "mm:ss" and (parts := re.fullmatch("([0-9]{1,4}):([0-5][0-9])", text)):
        return int(parts[1]) * 60 + int(parts[2])
    elif column.seconds_each in (1, 60) and re.fullmatch("0*[1-9][0-9]*:[0-9]+", text):
        # Under a heading of minutes, 30:00 may well not be thirty hours.
        raise InputError("schedule_time_unit", field=column.heading, value=text)
    if _THOUSANDS.fullmatch(text):
        raise InputError("schedule_ambiguous_number", field=column.heading, value=text)
    text = _with_decimal_point(text)
    if not typed_input.is_number(text):
        return values.duration(text, column.heading)
    # Kiln makers print holds in minutes. A fraction could as well be hours, or hours and minutes.
    is_whole = re.fullmatch(r"[+-]?[0-9]+|0*\.0*", text)
    has_other_unit = column.clock or re.search(r"[(\[]", column.heading)
    if not (column.seconds_each or (is_whole and not has_other_unit) or text == "0"):
        raise InputError("schedule_time_unit", field=column.heading, value=text)
    return values.counted_time(text, column.heading, column.seconds_each or 60)
