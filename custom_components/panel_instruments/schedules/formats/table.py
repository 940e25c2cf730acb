"""A table of rate, target and hold: CSV, or rows pasted from a spreadsheet or a web page."""

from collections.abc import Iterator, Mapping, Sequence
import csv
from dataclasses import replace
from decimal import Decimal
from itertools import chain, islice, zip_longest
import re

from ... import typed_input
from ...errors import InputError
from ..rules import units, values
from ..rules.schedule import MOST_STEPS, Note, Schedule, Step, check_step_count, located
from . import headings
from .headings import Column, Role
from .text import filled_lines

type _Row = tuple[int, list[str]]

_DELIMITERS = ("\t", ",", ";", "|", "、", "，")
# How far down the headings may stand.
_MOST_TITLE_LINES = 50
_NOTHING = re.compile(r"[-―—:=\s]*|none|n/?a|なし|無し")
# A lone "#" heads the column of step numbers, and "#1" is one of them.
_COMMENT = re.compile(r"#+[^\d#]")
_SPREADSHEET_ERROR = re.compile(r"#N/A|#\S+[!?]")
_EXPONENT = re.compile(r"[+-]?[0-9](\.[0-9]{1,17})?e[+-]?0?[0-9]")
_SUMMARY = re.compile(r"(grand )?totals?\b.*|sum|合計.*|計")
_THOUSANDS = re.compile(r"([+-]?[1-9])[, '’]([0-9]{3}(?![0-9,]).*)")
_POINT_OR_THOUSANDS = re.compile(r"[+-]?[1-9]\.[0-9]{3}(?![0-9,]).*")
_THOUSANDS_THEN_COMMA = re.compile(r"([+-]?[1-9])[. ]([0-9]{3}),([0-9].*)")
_DECIMAL_COMMA = re.compile(r"([+-]?[0-9]+),([0-9][^,]*)")
_OTHER_UNIT_IN_BRACKETS = re.compile(r"\([^()]{0,30}[cf](/\w{1,6})?\)$")
_HOURS_DOT_MINUTES = re.compile(r"([0-9]{1,2})(?:\.([0-5][0-9]?))?")


def read(lines: Sequence[str], given_unit: str | None) -> Schedule:
    """Read a table. A row is a ramp, and then a hold if it has one."""
    title, width, found, rows = _find_headings(lines)
    columns = _choose(found, given_unit)
    steps: list[Step] = []
    filled = list(islice(_step_rows(_vetted(rows, found, width), columns), MOST_STEPS + 1))
    check_step_count(len(filled))
    unit = units.settle(_unit_of(columns, filled), given_unit)
    for line, cells in filled:
        with located(line=line):
            steps += _read_row(cells, columns, unit, line, steps[-1] if steps else None)
            check_step_count(len(steps))
    if len(steps) > 1 and steps[-1].wait and steps[-1].setpoint < steps[-2].setpoint:
        # The last row lets the kiln cool by itself. It may never get quite as cold as that says.
        steps[-1] = replace(steps[-1], wait=False)
    notes = [
        Note("minutes_assumed", {"column": column.heading})
        for role, column in columns.items()
        if role in (Role.TIME, Role.HOLD)
        and not (column.seconds_each or column.clock)
        and any(re.fullmatch("0*[1-9][0-9.]*", cells[role]) for _, cells in filled)
    ]
    return Schedule(unit, tuple(steps), title, notes=tuple(notes))


def _find_headings(lines: Sequence[str]) -> tuple[str | None, int, list[Column], Iterator[_Row]]:
    """Give the title, the number of headings, their meaning, and the rows below them."""
    for delimiter in (*_DELIMITERS, None):
        rows = _rows(lines, delimiter)
        title = None
        for _, cells in islice(rows, _MOST_TITLE_LINES):
            if not _is_comment(cells) and (found := headings.columns(cells)):
                below = list(islice(rows, 1))
                if below and headings.is_row_of_units(below[0][1]):
                    pairs = zip_longest(cells, below.pop()[1], fillvalue="")
                    found = headings.columns([f"{a} ({b})" if b else a for a, b in pairs])
                if found:
                    return title, len(cells), found, chain(below, rows)
            if not cells[0].lower().startswith("sep="):
                title = title or next(filter(None, cells)).lstrip("# ")
    raise InputError("schedule_unreadable")


def _rows(lines: Sequence[str], delimiter: str | None) -> Iterator[_Row]:
    """Give the rows that hold anything. With no delimiter, spaces part the cells."""
    numbered = filled_lines(lines)
    if delimiter is None:
        yield from ((number, _split_at_spaces(line)) for number, line in numbered)
        return
    numbers: list[int] = []

    def feed() -> Iterator[str]:
        for number, line in numbered:
            numbers.append(number)
            yield line + "\n"

    try:
        # A quoted cell can span lines. Its row is known by the first.
        for cells in csv.reader(feed(), delimiter=delimiter, skipinitialspace=True):
            if any(stripped := [cell.strip() for cell in cells]):
                yield numbers[0], stripped
            numbers.clear()
    except csv.Error as error:
        raise InputError("schedule_unreadable") from error


def _split_at_spaces(line: str) -> list[str]:
    # A unit in brackets belongs to the word before it.
    text = typed_input.narrow(line).strip()
    return re.split(r"\s\s+" if "  " in text else r" (?![(\[°])", text)


def _is_comment(cells: Sequence[str]) -> bool:
    return bool(_COMMENT.match(cells[0])) and not _SPREADSHEET_ERROR.fullmatch(cells[0])


def _choose(found: Sequence[Column], given_unit: str | None) -> dict[Role, Column]:
    """Take one column for each role. Makers often print °F and °C side by side."""
    targets = [column.unit for column in found if column.role is Role.TARGET]
    unit = given_unit if given_unit in targets else targets[0]
    chosen = {}
    for role in (Role.TARGET, Role.RATE, Role.TIME, Role.HOLD):
        rivals = [column for column in found if column.role is role]
        if len({column.unit for column in rivals}) < len(rivals):
            raise InputError("schedule_two_columns", one=rivals[0].heading, other=rivals[1].heading)
        if rivals:
            chosen[role] = next((c for c in rivals if c.unit == unit), rivals[0])
    if Role.RATE in chosen:
        headings.check_rate(chosen[Role.RATE])
    return chosen


def _vetted(rows: Iterator[_Row], found: Sequence[Column], width: int) -> Iterator[_Row]:
    """Leave out totals and comments, and refuse a number whose meaning isn't clear."""
    for line, cells in rows:
        first = next(filter(None, cells)).lower()
        padded = [*cells, *[""] * width]
        # A step's own note can begin with "Total" too.
        needed = (padded[c.place] for c in found if c.role in (Role.RATE, Role.TARGET))
        is_step = all(cell and not _SUMMARY.fullmatch(cell.lower()) for cell in needed)
        if _is_comment(cells) or (_SUMMARY.fullmatch(first) and not is_step):
            continue
        if any(cells[width:]):
            with located(line=line):
                raise InputError("schedule_extra_cells", count=len(cells), max=width)
        for column in found:
            if column.role is Role.UNCLEAR and padded[column.place][:1].isdigit():
                raise InputError("schedule_unclear_column", column=column.heading)
        yield line, padded


def _step_rows(
    rows: Iterator[_Row], columns: Mapping[Role, Column]
) -> Iterator[tuple[int, dict[Role, str]]]:
    """Give the cells of each step by role. A row with none, such as a rule, is no step."""
    for line, cells in rows:
        texts = dict.fromkeys(Role, "")
        for role, column in columns.items():
            text = typed_input.clean(cells[column.place]).lower()
            text = f"{Decimal(text).normalize():f}" if _EXPONENT.fullmatch(text) else text
            texts[role] = "" if _NOTHING.fullmatch(text) else text
        if any(texts.values()):
            yield line, texts


def _unit_of(
    columns: Mapping[Role, Column], rows: Sequence[tuple[int, Mapping[Role, str]]]
) -> str | None:
    """Give the unit that the headings name, or else the one that the targets name."""
    in_headings = [columns[role].unit for role in (Role.TARGET, Role.RATE) if role in columns]
    in_cells = [units.unit_in(_first_value(cells[Role.TARGET])) for _, cells in rows]
    if not in_headings[0] and len(set(in_cells)) > 2:
        # Among targets in °C and in °F, one without a unit could be either.
        return None
    return next(filter(None, (in_headings[0], *in_cells, *in_headings)), None)


def _read_row(
    cells: Mapping[Role, str],
    columns: Mapping[Role, Column],
    unit: str,
    line: int,
    before: Step | None,
) -> Iterator[Step]:
    target = columns[Role.TARGET]
    if not cells[Role.TARGET]:
        raise InputError("schedule_needs_value", field=target.heading)
    setpoint = values.temperature(_number(cells[Role.TARGET], target), target.heading, unit)
    hold = _seconds(cells[Role.HOLD], columns[Role.HOLD]) if cells[Role.HOLD] else 0
    is_level = before is not None and before.setpoint == setpoint
    if cells[Role.RATE] and not is_level:
        column = columns[Role.RATE]
        text = _number(cells[Role.RATE], column)
        # A rate's heading can name another unit than the target's.
        own_unit = column.unit or unit
        rate = values.rate(text, column.heading, own_unit, period=column.seconds_each or 3600)
        if rate is None:
            yield Step(setpoint, 0, wait=True, line=line)
        else:
            rate = units.convert(rate, own_unit, unit, difference=True)
            yield Step(setpoint, rate=units.bounded(rate, column.heading), line=line)
    # Beside rates, the time of a row that only holds is that hold's.
    elif cells[Role.TIME] and not (is_level and hold and Role.RATE in columns):
        yield Step(setpoint, _seconds(cells[Role.TIME], columns[Role.TIME]), line=line)
    elif not is_level:
        pace = columns.get(Role.RATE) or columns[Role.TIME]
        raise InputError("schedule_needs_value", field=pace.heading)
    if hold:
        yield Step(setpoint, hold, line=line)


def _first_value(text: str) -> str:
    """Take "1225°F" out of "1225°F (663°C)"."""
    return _OTHER_UNIT_IN_BRACKETS.sub("", text).strip() or text


def _number(text: str, column: Column) -> str:
    """Take a spreadsheet's separators out. No kiln is set to 1.225 degrees, so 1,225 is clear."""
    text = _first_value(text)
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


def _seconds(text: str, column: Column) -> int:
    if column.clock == "hh.mm" and (parts := _HOURS_DOT_MINUTES.fullmatch(text)):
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
