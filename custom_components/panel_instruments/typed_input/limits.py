"""The size that any input may have. It is checked before anything is converted."""

from collections.abc import Collection, Mapping
from datetime import date, time, timedelta
from decimal import Decimal

from ..errors import InputError

LONGEST_TEXT = 2000
# For a field that takes a whole file.
LONGEST_FILE = 1024 * 1024
DEEPEST_NESTING = 10
MOST_VALUES = 10_000
_LARGEST_NUMBER = 10**30
_SCALARS = (str, int, float, Decimal, date, time, timedelta, type(None))


def is_scalar(value: object) -> bool:
    """Tell whether this is one value, of a size that is quick to turn into text."""
    if isinstance(value, int):
        return -_LARGEST_NUMBER < value < _LARGEST_NUMBER
    return isinstance(value, _SCALARS)


def check_size(fields: Mapping[str, object], files: Collection[str] = ()) -> None:
    """Refuse fields that are too long, too deep or of no usable type.

    The fields that are named in `files` may hold the text of a whole file.
    """
    budget = MOST_VALUES
    for field, value in fields.items():
        if field in files and isinstance(value, str):
            if len(value) > LONGEST_FILE:
                raise InputError("file_too_large", field=field)
        else:
            budget = check_value(value, field, budget)


def check_value(value: object, field: str, budget: int = MOST_VALUES) -> int:
    """Check one value with all that it holds, and give what is left of the budget of values."""
    # A list can hold one part many times over, as with YAML aliases, so every visit is counted.
    pending = [(value, 0)]
    while pending:
        part, depth = pending.pop()
        if isinstance(part, Mapping | list | tuple):
            if depth >= DEEPEST_NESTING:
                raise InputError("nested_too_deeply", field=field, max=DEEPEST_NESTING)
            if (budget := budget - len(part)) < 0:
                raise InputError("too_many_values", field=field, max=MOST_VALUES)
            inner = [*part, *part.values()] if isinstance(part, Mapping) else part
            pending += [(item, depth + 1) for item in inner]
        elif not is_scalar(part):
            raise InputError("unusable_value", field=field)
        elif isinstance(part, str) and len(part) > LONGEST_TEXT:
            raise InputError("text_too_long", field=field, length=len(part), max=LONGEST_TEXT)
    return budget
