"""Words and names: full-width, padded, in either case."""

from collections.abc import Collection
from decimal import Decimal
import unicodedata

from ..errors import InputError
from .limits import LONGEST_TEXT, is_scalar

LONGEST_NAME = 64

_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u00ad\u200b\u200e\u200f\u202a\u202c\u2060"))
# What a Japanese input method gives for the minus, full stop, comma and slash keys.
_KANA_PUNCTUATION = str.maketrans("ー−‐–—―。、・", "------.,/")
_YES = "true on yes y 1 1.0 enable enabled はい ハイ オン あり 有り 有 有効 する ○ ◯ 〇"
_NO = "false off no n 0 0.0 disable disabled いいえ イイエ オフ なし 無し 無 無効 しない × ✕"
_TRUTH = dict.fromkeys(_YES.split(), True) | dict.fromkeys(_NO.split(), False)
# Controls, halves of surrogate pairs, and line and paragraph separators.
_UNSHOWABLE = ("Cc", "Cs", "Zl", "Zp")
_DIRECTION_OVERRIDES = "\u202b\u202d\u202e\u2066\u2067\u2068\u2069"


def narrow(text: str) -> str:
    """Turn full-width forms into plain ones, and keep the layout."""
    return unicodedata.normalize("NFKC", text).translate(_INVISIBLE)


def clean(value: object) -> str:
    """Give the plain form of a code or a number. What can't be one comes out as an ellipsis."""
    if not is_scalar(value):
        return "…"
    text = f"{value:f}" if isinstance(value, Decimal) else str(value)
    if len(text) > LONGEST_TEXT:
        return "…"
    # Normalising would turn 10² into 102.
    if not text.isascii() and any(unicodedata.category(character) == "No" for character in text):
        return text.strip()
    return narrow(text).translate(_KANA_PUNCTUATION).strip()


def is_blank(value: object) -> bool:
    """Tell whether a field was left empty."""
    return value is None or (isinstance(value, str) and not clean(value))


def is_showable(character: str) -> bool:
    """Tell whether a character can stand in a line of text without disturbing what follows."""
    return unicodedata.category(character) not in _UNSHOWABLE and (
        character not in _DIRECTION_OVERRIDES
    )


def fold(text: str) -> str:
    """Give text in the form in which names are compared: without case, spacing or full width."""
    return " ".join(narrow(text).casefold().split())


def free_text(
    value: object, field: str, most: int = LONGEST_NAME, *, multiline: bool = False
) -> str:
    """Read a name or a note. It stays as it was typed, apart from padding."""
    if not is_scalar(value):
        raise InputError("unusable_value", field=field)
    text = "" if value is None else str(value)
    if len(text) <= LONGEST_TEXT:
        text = unicodedata.normalize("NFC", text).translate(_INVISIBLE).strip()
    if len(text) > most:
        raise InputError("text_too_long", field=field, length=len(text), max=most)
    lines = text.expandtabs(1).splitlines() if multiline else [text]
    if not all(is_showable(character) for line in lines for character in line):
        raise InputError("text_has_control", field=field)
    return "\n".join(lines)


def boolean(value: object, field: str) -> bool:
    """Read yes or no."""
    if (truth := _TRUTH.get(clean(value).lower().removesuffix("."))) is None:
        raise InputError("not_a_boolean", field=field, value=value)
    return truth


def keyword(value: object) -> str:
    """Give the form in which a field or a choice is compared: `Dry run` is `dry_run`."""
    return "_".join(clean(value).lower().replace("-", " ").split())


def choice(value: object, field: str, options: Collection[str]) -> str:
    """Read one of a few lower-case words."""
    for word in (clean(value).lower(), keyword(value)):
        if word in options:
            return word
    raise InputError("not_an_option", field=field, value=value, options=", ".join(options))
