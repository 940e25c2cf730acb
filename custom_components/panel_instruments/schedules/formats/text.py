"""Turns a schedule file into text, and JSON or YAML text into data."""

from collections.abc import Iterator, Sequence
from contextlib import suppress
import json

from ... import typed_input
from ...errors import InputError
from ...typed_input.encodings import file_text, likely_encodings
from ..rules.schedule import MOST_STEPS, located

LARGEST_FILE = 1_000_000
_LONGEST_LINE = 10_000
_MOST_JSON_VALUES = 10_000


def as_text(source: str | bytes) -> str:
    """Give the text of a file that isn't too large."""
    if len(source) > LARGEST_FILE or (
        isinstance(source, str) and len(source.encode(errors="replace")) > LARGEST_FILE
    ):
        raise InputError("schedule_too_large")
    if (text := file_text(source)) is None:
        raise InputError("schedule_not_text")
    return text


def is_in_code_page(source: object) -> bool:
    """Tell whether this is a file whose encoding has to be guessed, since it isn't Unicode."""
    if not isinstance(source, bytes) or "utf-8" not in likely_encodings(source):
        return False
    return source.decode(errors="ignore").encode() != source


def filled_lines(lines: Sequence[str]) -> Iterator[tuple[int, str]]:
    """Give each line that isn't blank, with its number."""
    for number, line in enumerate(lines, 1):
        if len(line) > _LONGEST_LINE:
            with located(line=number):
                raise InputError("schedule_line_too_long", max=_LONGEST_LINE)
        if line.strip():
            yield number, line


def load_structure(text: str) -> object:
    """Read JSON, or else YAML."""
    # The JSON parser holds up the event loop even from a thread, so it is given little to build.
    if text.count(",") > _MOST_JSON_VALUES:
        raise InputError("schedule_too_many_steps", max=MOST_STEPS)
    with suppress(ValueError, RecursionError):
        # Floats, because a long run of digits takes long to become an int.
        return json.loads(text, parse_int=float)
    return typed_input.document(text, "schedule")
