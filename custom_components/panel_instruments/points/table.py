"""Points as a table with a header, which is also how they are exported."""

from collections.abc import Iterator, Sequence
import csv
from itertools import islice
import re

from ..api.spreadsheet import encode_rows
from ..devices.other_makes.declaration import FIELDS, Declaration
from ..errors import InputError
from .fields import MODBUS_FIELDS, RKC_FIELDS, read_modbus_point, read_rkc_point
from .rows import Imported, in_row
from .spellings import field_named

_SEPARATORS = "\t;,|"
_MOST_TITLE_LINES = 50
# The export puts an apostrophe before text that a spreadsheet would take for a formula.
_FORMULA_GUARD = re.compile(r"(?:^|(?<=;))'(?=\s*[=+\-@−＝＋－＠])")
# What manuals put in a cell that doesn't apply, and Markdown below a header.
_DASHES = re.compile(r"[\s:\-‐–—―ー－]*")


def read_table(text: str, numbering: str | None, *, is_rkc: bool) -> Imported | None:
    """Read a table. None if the text has no header."""
    lines, allowed = text.split("\n"), RKC_FIELDS if is_rkc else MODBUS_FIELDS
    if not (found := _find_header(lines, "identifier" if is_rkc else "address")):
        return None
    start, separator, header = found
    imported, columns = Imported(), dict[str, int]()
    # Of "Register" and "Address", or "Type" and "Data type", the field's own name counts.
    for index, heading in sorted(enumerate(header), key=lambda cell: not _is_own_name(cell[1])):
        if (name := field_named(heading)) in allowed and name not in columns:
            columns[name] = index
        elif heading.strip():
            imported.skip(heading, InputError("skipped_column"))
    for number, cells in islice(_rows(lines, start, separator), 1, None):
        filled = {i: cell for i, cell in enumerate(cells) if not _DASHES.fullmatch(cell)}
        if not filled or cells == header:
            continue
        given = {n: _FORMULA_GUARD.sub("", filled[i]) for n, i in columns.items() if i in filled}
        with in_row(number, given.get("name")):
            if max(filled) >= len(header):
                raise InputError("row_too_long")
            imported.add(read_rkc_point(given) if is_rkc else read_modbus_point(given, numbering))
    return imported


def write_table(points: Sequence[Declaration]) -> str:
    """Give CSV that `read_table` reads back. Addresses are in hex, which has only one meaning."""
    rows = [point.dump() for point in points]
    for row in rows:
        row |= {name: "yes" for name, value in row.items() if value is True}
        if "address" in row:
            row["address"] = f"0x{row['address']:04X}"
    header = [name for name in FIELDS[1:] if any(name in row for row in rows)]
    return encode_rows([header, *([row.get(name) for name in header] for row in rows)]).decode()


def _is_own_name(heading: str) -> bool:
    return re.sub("[ -]", "_", heading.strip().lower()) in FIELDS


def _find_header(lines: Sequence[str], needed: str) -> tuple[int, str, list[str]] | None:
    filled = (number for number, line in enumerate(lines) if line.strip(f" {_SEPARATORS}"))
    headers = [
        (number, separator, cells)
        for number in islice(filled, _MOST_TITLE_LINES)
        for separator in _SEPARATORS
        for _, cells in _rows(lines[number : number + 1], 0, separator)
        if needed in map(field_named, cells)
    ]
    # A title may have the word "address" in it too, but it names fewer fields.
    return max(headers, key=lambda h: len({None, *map(field_named, h[2])}), default=None)


def _rows(lines: Sequence[str], start: int, separator: str) -> Iterator[tuple[int, list[str]]]:
    ended = (f"{line}\n" for line in lines[start:])
    reader = csv.reader(ended, delimiter=separator, skipinitialspace=True)
    try:
        for cells in reader:
            # A cell of several lines is one name.
            yield start + reader.line_num, [cell.replace("\n", " ").strip() for cell in cells]
    except csv.Error as error:
        with in_row(start + reader.line_num, None):
            raise InputError("row_too_long") from error
