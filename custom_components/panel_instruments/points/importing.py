"""Reads any source of points, and fits them to those that an instrument has."""

from collections.abc import Callable, Mapping, Sequence
from dataclasses import dataclass, replace
from itertools import count
import re

from .. import typed_input
from ..devices.model import InstrumentConfig
from ..devices.other_makes.declaration import (
    MOST_POINTS,
    Declaration,
    dump_declarations,
    load_declarations,
)
from ..errors import InputError
from ..protocols import Protocol
from ..typed_input.encodings import file_text
from ..typed_input.limits import LONGEST_FILE
from . import configuration
from .core_modbus import read_configuration
from .fields import read_rkc_point
from .rows import Imported, in_row
from .spellings import field_named
from .table import read_table

_YAML_FIELD = re.compile(r"""(?m)(?:^[ -]{0,40}|[{,] ?)["']?(?:address|identifier)["']?: """)
# How a point that comes again is known, surest first. A wrong address is the commonest edit.
_LIKENESSES: tuple[Callable[[Declaration], object], ...] = (
    lambda point: point.unique_id,
    lambda point: (point.name.casefold(), point.place),
    lambda point: (point.name.casefold(), point.is_flag),
    lambda point: (point.place, point.is_flag),
)


@dataclass(frozen=True, slots=True)
class Change:
    """An instrument with its new points, and how they differ from the old."""

    config: InstrumentConfig
    points: list[Declaration]
    added: list[Declaration]
    changed: list[Declaration]
    removed: list[Declaration]


def read_points(source: object, config: InstrumentConfig, numbering: str | None) -> Imported:
    """Read a file, its text or a list. A large one takes a while, so call it in the executor."""
    is_rkc = config.protocol is Protocol.RKC
    if isinstance(source, str | bytes):
        text = _as_text(source)
        if not _YAML_FIELD.search(text) and (table := read_table(text, numbering, is_rkc=is_rkc)):
            return _not_empty(table)
        source = configuration.load(text)
        if not isinstance(source, list | Mapping):
            raise InputError("points_unreadable")
    if isinstance(source, Mapping):
        # The response of `list_points`.
        source = source.get("points", source)
    if source == []:
        return Imported()
    if is_rkc:
        return _not_empty(_read_rkc_list(source))
    return _not_empty(read_configuration(source, config.address, numbering))


def change_points(
    config: InstrumentConfig, given: Sequence[Declaration], *, replace_all: bool
) -> Change:
    """Add points, or put them in place of all. One that comes again keeps its key and entity."""
    old = {point.key: point for point in load_declarations(config.options)}
    new, unmatched = list(given), dict(old)
    for likeness in _LIKENESSES:
        keys: dict[object, list[str]] = {}
        for key, point in unmatched.items():
            keys.setdefault(likeness(point), []).append(key)
        for index, point in enumerate(new):
            if not point.key and likeness(point) and (alike := keys.get(likeness(point))):
                new[index] = replace(point, key=unmatched.pop(alike.pop(0)).key)
    taken = set(old)
    for index, point in enumerate(new):
        if not point.key:
            new[index] = with_new_key(point, taken)
            taken.add(new[index].key)
    points = ({} if replace_all else old) | {point.key: point for point in new}
    return Change(
        with_points(config, list(points.values())),
        list(points.values()),
        added=[point for point in new if point.key not in old],
        changed=[point for point in new if old.get(point.key, point) != point],
        removed=[point for key, point in old.items() if key not in points],
    )


def with_new_key(point: Declaration, taken: set[str]) -> Declaration:
    """Key a point by its place, so that one that was removed gets its history back."""
    base = point.place.lower().replace(" ", "_")
    keys = (f"{base}_{number}" if number > 1 else base for number in count(1))
    return replace(point, key=next(key for key in keys if key not in taken))


def with_points(config: InstrumentConfig, points: Sequence[Declaration]) -> InstrumentConfig:
    """Give the instrument with just these points."""
    if len(points) > MOST_POINTS:
        raise InputError("too_many_points", max=MOST_POINTS)
    return replace(config, options=dump_declarations(points))


def _as_text(source: str | bytes) -> str:
    if len(source) > LONGEST_FILE:
        raise InputError("file_too_large", field="points")
    if (text := file_text(source)) is None:
        raise InputError("points_unreadable")
    return text


def _not_empty(imported: Imported) -> Imported:
    if imported.points:
        return imported
    if not imported.skipped:
        raise InputError("points_unreadable")
    name, reason = imported.skipped[-1]
    raise InputError("no_points", name=name, reason=reason)


def _read_rkc_list(source: object) -> Imported:
    imported = Imported()
    for number, item in enumerate(source if isinstance(source, list) else [source], 1):
        entry = {"identifier": item} if isinstance(item, str) else item
        name = entry.get("name") if isinstance(entry, Mapping) else None
        with in_row(getattr(entry, "line", number), name):
            given = typed_input.folded(entry, "point")
            fields = {field_named(key) or key: value for key, value in given.items()}
            listed = ("key", "entity_id", "refused")
            imported.add(read_rkc_point({k: v for k, v in fields.items() if k not in listed}))
    return imported
