"""CSV that Excel opens rightly, in Japanese too, and in which no cell is a formula."""

from collections.abc import Iterable
import csv
from datetime import datetime
from decimal import Decimal
import io
import re
import unicodedata

from ..typed_input.clock_change import is_repeated

type Cell = str | int | float | Decimal | datetime | None

# Without it, Japanese Excel reads the file as Shift JIS.
BYTE_ORDER_MARK = "\ufeff".encode()

_FORMULA_SIGNS = frozenset("=+-@−")
_NUMBER = re.compile(r"-?[0-9]+(\.[0-9]+)?")
_CONTROL = re.compile(r"[\x00-\x09\x0b-\x1f\x7f-\x9f]")
# Where Excel splits columns at semicolons, the text after one starts a cell, as does a new line.
_CELL_STARTS = re.compile(r"(?<=[;\n])")


def encode_rows(rows: Iterable[Iterable[Cell]]) -> bytes:
    """Give the lines of these rows.

    A time is written as the wall clock of its own zone, with its offset if that shows it twice.
    """
    text = io.StringIO()
    csv.writer(text).writerows(map(_cell, row) for row in rows)
    return text.getvalue().encode(errors="replace")


def _cell(value: Cell) -> str:
    if value is None:
        return ""
    if isinstance(value, datetime):
        shown = value if is_repeated(value) else value.replace(tzinfo=None)
        return shown.isoformat(" ", "seconds")
    if not isinstance(value, str):
        return f"{Decimal(str(value)):f}"
    if _NUMBER.fullmatch(value):
        return value
    text = _CONTROL.sub(" ", value.replace("\r\n", "\n"))
    return "".join(
        f"'{part}" if _starts_formula(part) else part for part in _CELL_STARTS.split(text)
    )


def _starts_formula(text: str) -> bool:
    """Look past spaces, quotes and invisible characters; full-width signs count too."""
    for character in text:
        if character != '"' and unicodedata.category(character)[0] not in "ZC":
            return unicodedata.normalize("NFKC", character)[0] in _FORMULA_SIGNS
    return False
