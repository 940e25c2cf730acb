"""A table of rate, target and hold: CSV, or rows pasted from a spreadsheet or a web page."""

from collections.abc import Iterator, Mapping, Sequence
import csv
from dataclasses import replace
from itertools import chain, islice, pairwise, zip_longest
import re
from typing import NamedTuple

from ... import typed_input
from ...errors import InputError
from ..rules import units
from ..rules.schedule import MOST_STEPS, Note, Schedule, check_step_count, located
from . import cells as cell_text, headings, sentences
from .headings import Column, Role
from .rows import RowReader
from .text import filled_lines

type _Row = tuple[int, list[str]]

_DELIMITERS = ("\t", ",", ";", "|", "、", "，")
# How far down the headings may stand.
_MOST_TITLE_LINES = 50
# A lone "#" heads the column of step numbers, and "#1" is one of them. A footnote is a comment too.
_COMMENT = re.compile(rf"#+[^\d#]|[{cell_text.FOOTNOTE_MARKS}]+ ?\w")
_SPREADSHEET_ERROR = re.compile(r"#N/A|#\S+[!?]")
_SUMMARY = re.compile(r"(grand )?totals?\b.*|sum|合計.*|計")
_DIGIT = re.compile(r"\d")
_MOST_LINES_NAMED = 10
_MOST_NAMED_COLUMNS = 20


class _Table(NamedTuple):
    # The rows above the headings, of which the first is the title.
    above: list[_Row]
    headings: list[str]
    columns: list[Column]
    rows: Iterator[_Row]


def read(lines: Sequence[str], given_unit: str | None) -> Schedule:
    """Read a table. A row is a ramp, and then a hold if it has one."""
    table = _find_headings(lines)
    columns = _choose(table.columns, given_unit)
    skipped = table.above[1:]
    rows = list(islice(_step_rows(table, columns, skipped), MOST_STEPS + 1))
    check_step_count(len(rows))
    filled = [(line, _by_role(cells, columns)) for line, cells in rows]
    reader = RowReader(columns, units.settle(_unit_of(columns, filled), given_unit))
    for line, cells in filled:
        with located(line=line):
            reader.read(cells, line)
            check_step_count(len(reader.steps))
    if (time := columns.get(Role.TIME)) and time.is_guess and Role.RATE not in columns:
        _refuse_running_total(time, [cells[Role.TIME] for _, cells in filled])
    # Some tables give each rate the temperature that it starts from, and no target. Only rows that
    # begin where the last one ended rule that out.
    is_chain = len(rows) > 1 and all(note.key != "start_jump" for note in reader.notes)
    if Role.RATE in columns and Role.START in columns and not is_chain:
        one, other = columns[Role.START].heading, columns[Role.TARGET].heading
        raise InputError("schedule_two_columns", one=one, other=other)
    steps = reader.steps
    if len(steps) > 1 and steps[-1].wait and steps[-1].setpoint < steps[-2].setpoint:
        # The last row lets the kiln cool by itself. It may never get quite as cold as that says.
        steps[-1] = replace(steps[-1], wait=False)
    title = next(filter(None, table.above[0][1])).lstrip("# ") if table.above else None
    notes = (*reader.notes, *_unused(table, columns, rows, skipped))
    return Schedule(reader.unit, tuple(steps), title, reader.start, notes=notes)


def split(lines: Sequence[str]) -> list[list[str]]:
    """Give the cells of a table whose headings are in doubt, for the user to name its columns."""
    most = _MOST_TITLE_LINES + MOST_STEPS + 1
    for delimiter in (*_DELIMITERS, None):
        rows = [cells for _, cells in islice(_rows(lines, delimiter), most + 1)]
        if sum(len(cells) > 1 for cells in rows) * 2 > len(rows):
            if len(rows) <= most and all(len(cells) <= _MOST_NAMED_COLUMNS for cells in rows):
                return rows
            break
    raise InputError("schedule_unreadable")


def _find_headings(lines: Sequence[str]) -> _Table:
    if worded := sentences.as_table(lines):
        cells = ["Rate", "Target", "Hold"]
        listed = [(n, line.strip().split("\t")) for n, line in filled_lines(worded)]
        first = next(place for place, (_, row) in enumerate(listed) if len(row) > 1)
        return _Table(listed[:first], cells, headings.columns(cells), iter(listed[first:]))
    for delimiter in (*_DELIMITERS, None):
        rows = _rows(lines, delimiter)
        above: list[_Row] = []
        for line, cells in islice(rows, _MOST_TITLE_LINES):
            if not _is_comment(cells) and (found := headings.columns(cells)):
                below = list(islice(rows, 1))
                if below and headings.is_row_of_units(below[0][1]):
                    pairs = zip_longest(cells, below.pop()[1], fillvalue="")
                    found = headings.columns([f"{a} ({b})" if b else a for a, b in pairs])
                if found:
                    return _Table(above, cells, found, chain(below, rows))
            if not cells[0].lower().startswith("sep="):
                above.append((line, cells))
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
    for role in (Role.TARGET, Role.START, Role.RATE, Role.TIME, Role.HOLD, Role.TOTAL):
        if role is Role.TOTAL and (Role.RATE in chosen or Role.TIME in chosen):
            continue
        rivals = [column for column in found if column.role is role]
        if len({column.unit for column in rivals}) < len(rivals):
            raise InputError("schedule_two_columns", one=rivals[0].heading, other=rivals[1].heading)
        if rivals:
            chosen[role] = next((c for c in rivals if c.unit == unit), rivals[0])
    if Role.RATE in chosen:
        headings.check_rate(chosen[Role.RATE])
    return chosen


def _step_rows(
    table: _Table, columns: Mapping[Role, Column], skipped: list[_Row]
) -> Iterator[_Row]:
    """Give the rows that are steps, and refuse a number whose meaning isn't clear."""
    width = len(table.headings)
    for line, cells in table.rows:
        first = next(filter(None, cells)).lower()
        padded = [*cells, *[""] * width]
        # A step's own note can begin with "Total" too.
        needed = (padded[c.place] for c in table.columns if c.role in (Role.RATE, Role.TARGET))
        is_step = all(cell and not _SUMMARY.fullmatch(cell.lower()) for cell in needed)
        if _is_comment(cells) or (_SUMMARY.fullmatch(first) and not is_step):
            skipped.append((line, cells))
            continue
        if any(cells[width:]):
            with located(line=line):
                raise InputError("schedule_extra_cells", count=len(cells), max=width)
        for column in table.columns:
            if column.role is Role.UNCLEAR and padded[column.place][:1].isdigit():
                raise InputError("schedule_unclear_column", column=column.heading)
        if any(_by_role(padded, columns).values()):
            yield line, padded
        else:
            skipped.append((line, cells))


def _by_role(cells: Sequence[str], columns: Mapping[Role, Column]) -> dict[Role, str]:
    texts = {role: cell_text.plain(cells[column.place]) for role, column in columns.items()}
    return dict.fromkeys(Role, "") | texts


def _refuse_running_total(column: Column, texts: Sequence[str]) -> None:
    """Ask about a plain "Time" that only grows: it may be counted from the start."""
    times = [cell_text.seconds(text, column) for text in texts if text]
    if len(times) > 1 and all(earlier < later for earlier, later in pairwise(times)):
        raise InputError("schedule_running_total", column=column.heading)


def _unused(
    table: _Table, columns: Mapping[Role, Column], rows: Sequence[_Row], skipped: Sequence[_Row]
) -> Iterator[Note]:
    """Name every number that has no part in the schedule, but for the steps' own numbers."""
    used = {column.place for column in columns.values()}
    for place, heading in enumerate(table.headings):
        numbers = [re.findall(r"\d+", cells[place]) for _, cells in rows]
        is_numbering = numbers == [[str(n)] for n in range(1, len(rows) + 1)]
        if place not in used and any(numbers) and not is_numbering:
            yield Note("column_unused", {"column": heading or place + 1})
    lines = [str(line) for line, cells in skipped if any(map(_DIGIT.search, cells))]
    if lines:
        more = ["…"] * (len(lines) > _MOST_LINES_NAMED)
        yield Note("lines_unused", {"lines": ", ".join(lines[:_MOST_LINES_NAMED] + more)})
    for line, cells in rows:
        if any(cells[place].endswith(tuple(cell_text.FOOTNOTE_MARKS)) for place in used):
            yield Note("footnote", {"line": line})


def _unit_of(
    columns: Mapping[Role, Column], rows: Sequence[tuple[int, Mapping[Role, str]]]
) -> str | None:
    """Give the unit that the headings name, or else the one that the targets name."""
    in_headings = [columns[role].unit for role in (Role.TARGET, Role.RATE) if role in columns]
    in_cells = [units.unit_in(cell_text.first_value(cells[Role.TARGET])) for _, cells in rows]
    if not in_headings[0] and len(set(in_cells)) > 2:
        # Among targets in °C and in °F, one without a unit could be either.
        return None
    return next(filter(None, (in_headings[0], *in_cells, *in_headings)), None)
