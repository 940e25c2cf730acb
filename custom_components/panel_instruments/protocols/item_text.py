"""The text of a NestBus card's item, in Shift JIS."""

import unicodedata

from ..errors import InputError

ENCODING = "cp932"
TEXT_LIMIT = 16
# Room for a text whose every letter is decomposed.
_LONGEST_INPUT = 4 * TEXT_LIMIT
# Characters that Shift JIS has under another name. Its yen sign and overline are 5CH and 7EH.
_LOOK_ALIKES = str.maketrans(
    {
        "\N{YEN SIGN}": "\\",
        "\N{OVERLINE}": "~",
        "\N{EM DASH}": "\N{HORIZONTAL BAR}",
        "\N{EN DASH}": "-",
        "\N{MICRO SIGN}": "\N{GREEK SMALL LETTER MU}",
        "\N{MASCULINE ORDINAL INDICATOR}": "\N{DEGREE SIGN}",
        "\N{NO-BREAK SPACE}": " ",
    }
)


def encode_text(text: str, field: str) -> bytes:
    """Give the bytes of an item's text, or say why it can't be written."""
    if len(text) > _LONGEST_INPUT:
        raise InputError("text_length", field=field, size=len(text), max=TEXT_LIMIT)
    if any(unicodedata.category(character) == "Cc" for character in text):
        raise InputError("text_has_control", field=field)
    # Only where it is needed: composing would also replace some kanji that Shift JIS tells apart.
    if not all(map(_is_encodable, text)):
        text = unicodedata.normalize("NFC", text.translate(_LOOK_ALIKES))
    for character in text:
        if not _is_encodable(character):
            shown = f"{character} " if character.isprintable() else ""
            code = f"{shown}(U+{ord(character):04X})"
            raise InputError("text_not_shift_jis", field=field, character=code)
    data = text.encode(ENCODING)
    if not 1 <= len(data) <= TEXT_LIMIT:
        raise InputError("text_length", field=field, size=len(data), max=TEXT_LIMIT)
    return data


def _is_encodable(character: str) -> bool:
    return unicodedata.category(character) != "Co" and bool(character.encode(ENCODING, "ignore"))


def decode_text(data: bytes) -> str:
    """Give the text of an item's bytes."""
    return data.decode(ENCODING, "replace")
