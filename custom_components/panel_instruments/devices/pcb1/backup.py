"""The backup document: raw words, so that it depends on no assumed scale."""

from collections.abc import Mapping
from contextlib import suppress
import html
import re
from typing import Any
import zlib

from ... import typed_input
from ...errors import InputError
from .items import ITEM_SETS, item_name

FORMAT = "panel_instruments.settings"
VERSION = 1
_WORDS = range(-0x8000, 0x8000)
# A backup is about 14 kB.
_LONGEST_TEXT = 200_000
_HEADINGS = ("format", "version", "model", "checksum")
_LABELS = ("created", "controller", "controller_id")
_LONGEST_LABEL = 255
_WRAPPERS = ("result", "response", "service_response")
# A field and its value, in any kind of quotes or none.
_QUOTE = "[\"'“”„‘’]?"
_FIELD = re.compile(
    rf"\b([0-9a-f]{{4}}h|{'|'.join(_HEADINGS)}){_QUOTE} ?: ?{_QUOTE}(crc32:\w{{8}}|[-\w.]{{1,40}})"
)


def to_document(
    model: str, words: Mapping[int, int], created: str, **origin: str
) -> dict[str, object]:
    """Wrap the stored settings, and name any that the unit didn't give."""
    missing = [item_name(item) for item in ITEM_SETS[model].stored if item not in words]
    return {
        "format": FORMAT,
        "version": VERSION,
        "model": model,
        "created": created,
        **origin,
        "checksum": _checksum(words),
        **({"missing": missing} if missing else {}),
        "settings": {item_name(item): word for item, word in sorted(words.items())},
    }


def from_document(model: str, document: object) -> dict[int, int]:
    """Give the words of a sound backup of this model. Text takes a while: use the executor."""
    document = _unwrapped(document)
    if not isinstance(document, str):
        return _words(model, document)
    if len(document) > _LONGEST_TEXT:
        reason = InputError(
            "text_too_long", field="backup", length=len(document), max=_LONGEST_TEXT
        )
        raise InputError("backup_unreadable", reason=reason)
    text = typed_input.narrow(document)
    found = _pick_out(model, text)
    if found and len(found["settings"]) >= len(ITEM_SETS[model].stored):
        return _words(model, found)
    try:
        parsed = typed_input.document(text, "backup")
    except InputError as error:
        if found:
            # It may be whole, from a unit that lacks some items.
            with suppress(InputError):
                return _words(model, found)
        raise InputError("backup_unreadable", reason=error) from error
    return _words(model, found or parsed)


def labels(document: object) -> dict[str, str]:
    """Give when and of which controller a backup was made, as far as its layout has survived."""
    document = _unwrapped(document)
    if isinstance(document, str):
        with suppress(InputError):
            document = typed_input.document(document, "backup")
    if not isinstance(document, Mapping):
        return {}
    return {key: str(document[key])[:_LONGEST_LABEL] for key in _LABELS if document.get(key)}


def _unwrapped(document: object) -> object:
    for wrapper in _WRAPPERS:
        if isinstance(document, Mapping):
            document = document.get(wrapper, document)
    return document


def _pick_out(model: str, text: str) -> dict[str, Any] | None:
    """Find a backup's fields in whatever a mail or chat program has made of its layout.

    That is safe because the checksum guards the values.
    """
    text = html.unescape(text).replace("\\n", "\n")
    # Quoted-printable mail ends a wrapped line with an equals sign.
    lines = [line.removesuffix("=") + "\n" * (line[-1:] != "=") for line in text.splitlines()]
    text = "".join(line.lstrip("> \t") for line in lines).lower()
    # JSON may have been wrapped anywhere, even inside a number.
    text = ("" if "{" in text and '"checksum"' in text else " ").join(text.split())
    pairs = set(_FIELD.findall(text.replace("−", "-").replace("–", "-").replace("\\", "")))
    # The mail may have a "Version:" or a "Model:" of its own.
    own = {("format", FORMAT), ("version", str(VERSION)), ("model", model)} & pairs
    own |= {(name, value) for name, value in pairs if value.startswith("crc32:")}
    settled = dict(own)
    pairs = own | {(name, value) for name, value in pairs if name not in settled}
    fields = dict(pairs)
    if fields.get("format") != FORMAT:
        return None
    if len(fields) < len(pairs):
        raise InputError("backup_unreadable", reason=InputError("repeated_field", field="backup"))
    return {name: fields.pop(name, None) for name in _HEADINGS} | {"settings": fields}


def _words(model: str, document: object) -> dict[int, int]:
    fields = _folded(document, "backup")
    if _plain(fields.get("format")) != FORMAT:
        reason = InputError("missing_field", field="backup", key=f"format: {FORMAT}")
        raise InputError("backup_unreadable", reason=reason)
    if _plain(version := fields.get("version")).removesuffix(".0") != str(VERSION):
        raise InputError("backup_version", version=version)
    if _plain(fields.get("model")) != model:
        raise InputError("backup_model", backup_model=fields.get("model"), model=model)
    settings = _folded(fields.get("settings"), "settings")
    words, left_out = {}, []
    for item in ITEM_SETS[model].stored:
        name = item_name(item)
        if name.lower() not in settings:
            left_out.append(name)
            continue
        try:
            words[item] = typed_input.whole_number(settings.pop(name.lower()), name, _WORDS)
        except InputError as error:
            raise InputError("backup_item", item=name) from error
    if settings:
        raise InputError("backup_item", item=next(iter(settings)).upper())
    # The checksum covers the items' names, so it tells one that was lost from one never there.
    if _plain(fields.get("checksum")) != _checksum(words):
        named = str(fields.get("missing")).upper()
        if lost := [name for name in left_out if name not in named]:
            raise InputError("backup_item", item=lost[0])
        raise InputError("backup_checksum")
    return words


def _plain(value: object) -> str:
    return typed_input.clean(value).lower()


def _folded(mapping: object, field: str) -> dict[str, object]:
    try:
        return typed_input.folded(mapping, field)
    except InputError as error:
        raise InputError("backup_unreadable", reason=error) from error


def _checksum(words: Mapping[int, int]) -> str:
    text = ",".join(f"{item_name(item)}={word}" for item, word in sorted(words.items()))
    return f"crc32:{zlib.crc32(text.encode()):08x}"
