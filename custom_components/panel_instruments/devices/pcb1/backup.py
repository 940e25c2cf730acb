"""The backup document: raw words, so that it depends on no assumed scale."""

from collections.abc import Mapping
from contextlib import suppress
import zlib

from ... import typed_input
from ...errors import InputError
from .items import ITEM_SETS

FORMAT = "panel_instruments.settings"
VERSION = 1
_WORDS = range(-0x8000, 0x8000)


def item_name(item: int) -> str:
    """Name an item as the manual does. The H keeps YAML from reading it as a number."""
    return f"{item:04X}H"


def to_document(model: str, words: Mapping[int, int], created: str) -> dict[str, object]:
    """Wrap every stored setting."""
    return {
        "format": FORMAT,
        "version": VERSION,
        "model": model,
        "created": created,
        "checksum": _checksum(words),
        "settings": {item_name(item): word for item, word in sorted(words.items())},
    }


def from_document(model: str, document: object) -> dict[int, int]:
    """Give the words of a sound backup of this model."""
    fields = _folded(document)
    if _plain(fields.get("format")) != FORMAT:
        raise InputError("backup_unreadable")
    if _plain(version := fields.get("version")).removesuffix(".0") != str(VERSION):
        raise InputError("backup_version", version=version)
    if _plain(fields.get("model")) != model:
        raise InputError("backup_model", backup_model=fields.get("model"), model=model)
    settings = _folded(fields.get("settings"))
    words = {}
    for item in ITEM_SETS[model].stored:
        name = item_name(item)
        with suppress(InputError):
            words[item] = typed_input.whole_number(settings.pop(name.lower(), None), name, _WORDS)
        if item not in words:
            raise InputError("backup_item", item=name)
    if settings:
        raise InputError("backup_item", item=next(iter(settings)).upper())
    if _plain(fields.get("checksum")) != _checksum(words):
        raise InputError("backup_checksum")
    return words


def _plain(value: object) -> str:
    return typed_input.clean(value).lower()


def _folded(mapping: object) -> dict[str, object]:
    if not isinstance(mapping, Mapping):
        raise InputError("backup_unreadable")
    return {_plain(key): value for key, value in mapping.items()}


def _checksum(words: Mapping[int, int]) -> str:
    text = ",".join(f"{item_name(item)}={word}" for item, word in sorted(words.items()))
    return f"crc32:{zlib.crc32(text.encode()):08x}"
