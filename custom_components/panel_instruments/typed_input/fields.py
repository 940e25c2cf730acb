"""Sets of named fields, and lists."""

from collections.abc import Collection, Mapping
from itertools import pairwise

from ..errors import InputError
from .limits import MOST_VALUES
from .numbers import is_number
from .text import clean, is_blank, keyword


def folded(value: object, field: str) -> dict[str, object]:
    """Read a mapping, with its keys in their plain form."""
    if not isinstance(value, Mapping):
        raise InputError("not_a_mapping", field=field)
    if len(value) > MOST_VALUES:
        raise InputError("too_many_values", field=field, max=MOST_VALUES)
    fields = {keyword(key): item for key, item in value.items()}
    if len(fields) < len(value):
        raise InputError("repeated_field", field=field)
    return fields


def record(
    value: object, field: str, allowed: Collection[str], required: Collection[str] = ()
) -> dict[str, object]:
    """Read a mapping with known keys. An optional field that is blank counts as left out."""
    fields = folded(value, field)
    for (name, before), (key, item) in pairwise(fields.items()):
        # YAML reads {setpoint: 1,100} as the setpoint 1 and an empty field called 100.
        if item is None and key[:1].isdigit() and is_number(clean(before)):
            raise InputError("number_with_comma", field=f"{field} {name}", value=f"{before},{key}")
    for key in fields:
        if key not in allowed:
            raise InputError("unknown_field", field=field, key=key, options=", ".join(allowed))
    for key in required:
        if fields.get(key) is None:
            raise InputError("missing_field", field=field, key=key)
    return {key: item for key, item in fields.items() if key in required or not is_blank(item)}


def sequence(value: object, field: str, most: int) -> list[object]:
    """Read a list of one to `most` entries."""
    entries = value if isinstance(value, list | tuple) else [value]
    if not 1 <= len(entries) <= most:
        raise InputError("wrong_count", field=field, count=len(entries), max=most)
    return list(entries)
