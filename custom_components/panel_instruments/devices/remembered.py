"""Checks what was stored for a driver. What is dropped from its memory, it can read again."""

from collections.abc import Callable, Mapping
from contextlib import suppress
from typing import Any


def recall[T](
    memory: Mapping[str, Any], section: str, load: Callable[[str, Any], T]
) -> dict[str, T]:
    """Load each entry of a section, and leave out those on which `load` fails."""
    entries = memory.get(section)
    sound: dict[str, T] = {}
    for key, stored in entries.items() if isinstance(entries, Mapping) else ():
        with suppress(ValueError, TypeError, LookupError, ArithmeticError):
            sound[key] = load(key, stored)
    return sound


def whole_number(stored: object, allowed: range) -> int:
    """Give a stored number, or raise ValueError."""
    if not isinstance(stored, int) or stored not in allowed:
        raise ValueError("not a whole number in range")
    return int(stored)


def text(stored: object) -> str:
    """Give a stored text, or raise TypeError."""
    if not isinstance(stored, str):
        raise TypeError("not a text")
    return stored
