"""Turns dataclasses into JSON and back, and checks each value's type on the way in."""

from collections.abc import Mapping
from dataclasses import fields, is_dataclass
from functools import cache
from types import UnionType
from typing import Any, Literal, TypeAliasType, get_args, get_origin, get_type_hints

# Beyond this, a time can't be shown as a date.
_LARGEST_NUMBER = 1e10
_field_types = cache(get_type_hints)


def from_json(kind: Any, value: Any) -> Any:
    """Build a value of an annotated type from JSON. Fields that the type lacks are ignored."""
    if isinstance(kind, TypeAliasType):
        kind = kind.__value__
    origin, arguments = get_origin(kind), get_args(kind)
    if origin is UnionType:
        # Each of ours is `X | None`.
        return None if value is None else from_json(arguments[0], value)
    if origin is list and isinstance(value, list):
        return [from_json(arguments[0], item) for item in value]
    if isinstance(kind, type) and is_dataclass(kind) and isinstance(value, Mapping):
        names = [part.name for part in fields(kind) if part.name in value]
        return kind(**{name: from_json(_field_types(kind)[name], value[name]) for name in names})
    if origin is Literal:
        fits = value in arguments
    elif kind is float:
        fits = type(value) in (int, float) and abs(value) < _LARGEST_NUMBER
    elif kind is int:
        fits = type(value) is int and 0 <= value < _LARGEST_NUMBER
    else:
        fits = type(value) is kind
    if not fits:
        raise TypeError(value)
    return value


def to_json(record: Any) -> dict[str, Any]:
    """Give a dataclass as JSON can hold it. A keyword-only field is left out while it is unused."""
    names, optional, nested = _layout(record.__class__)
    stored = {name: getattr(record, name) for name in names}
    for name, default in optional:
        if (value := getattr(record, name)) != default:
            stored[name] = value
    for name in nested:
        if (value := stored.get(name)) is not None:
            stored[name] = _nested(value)
    return stored


def _nested(value: Any) -> Any:
    if isinstance(value, list):
        return [_nested(item) for item in value]
    return to_json(value) if is_dataclass(value) else value


@cache
def _layout(kind: type) -> tuple[list[str], list[tuple[str, object]], list[str]]:
    """Sort a dataclass's fields once, since thousands of records are saved at a time."""
    saved = [part for part in fields(kind) if part.metadata.get("is_saved", True)]
    types = _field_types(kind)

    def is_nested(hint: Any) -> bool:
        return get_origin(hint) is list or is_dataclass(hint) or any(map(is_nested, get_args(hint)))

    return (
        [part.name for part in saved if not part.kw_only],
        [(part.name, part.default) for part in saved if part.kw_only],
        [part.name for part in saved if is_nested(types[part.name])],
    )
