"""Reads a schedule in any of its formats, told apart by content."""

from collections.abc import Mapping
from dataclasses import replace
import re

from ... import typed_input
from ...errors import InputError
from ...typed_input.text import is_showable
from ..rules.fitting import steep_ramps
from ..rules.schedule import Note, Schedule
from . import own, pidkiln, profile, table
from .text import as_text, is_in_code_page, load_structure

_OPENS_STRUCTURE = re.compile(r"\s*(\{|\[\s*[\[{])")
_YAML_KEY = re.compile(r"^[ \t]{0,8}(steps|data)[ \t]*:", re.MULTILINE | re.IGNORECASE)


def read(source: object, unit: str | None = None) -> Schedule:
    """Read a file's bytes or text, or a mapping. A large one takes a while: use a thread.

    `unit` is the user's word on a file that names none.
    """
    schedule = _read(source, unit)
    if not schedule.steps:
        raise InputError("schedule_empty")
    schedule = replace(schedule, notes=(*schedule.notes, *steep_ramps(schedule)))
    title = " ".join((schedule.name or "")[: typed_input.LONGEST_NAME].split())
    if not title.isascii() and is_in_code_page(source):
        schedule = replace(schedule, notes=(*schedule.notes, Note("check_title", {})))
    return replace(schedule, name="".join(filter(is_showable, title)) or None)


def _read(source: object, unit: str | None) -> Schedule:
    if not isinstance(source, str | bytes):
        return _read_structure(source, unit)
    text = as_text(source)
    if not text.strip():
        raise InputError("schedule_empty")
    lines = text.split("\n")
    uncommented = "\n".join("" if line.lstrip().startswith(("#", "//")) else line for line in lines)
    if _OPENS_STRUCTURE.match(uncommented) or _YAML_KEY.search(uncommented):
        return _read_structure(load_structure(uncommented), unit)
    return pidkiln.read(lines, unit) if pidkiln.recognises(lines) else table.read(lines, unit)


def _read_structure(document: object, unit: str | None) -> Schedule:
    if isinstance(document, list | tuple) and document:
        document = {"steps" if isinstance(document[0], Mapping) else "data": document}
    fields = typed_input.folded(document, "schedule") if isinstance(document, Mapping) else {}
    if "steps" in fields:
        return own.read(fields, unit)
    if "data" in fields:
        return profile.read(fields, unit)
    if isinstance(listed := fields.get("schedules"), list):
        # The whole response of `list_schedules`.
        (only,) = typed_input.sequence(listed, "schedules", 1)
        return own.read(typed_input.folded(only, "schedule"), unit)
    if "response" in fields:
        return own.read(typed_input.folded(fields["response"], "schedule"), unit)
    raise InputError("schedule_unreadable")
