"""The encodings in which spreadsheets and editors save text."""

import codecs
from contextlib import suppress
import re

from .documents import unwrap

# UTF-32 comes first, since its little-endian mark begins with UTF-16's.
_BYTE_ORDER_MARKS = (
    (codecs.BOM_UTF32_LE, "utf-32"),
    (codecs.BOM_UTF32_BE, "utf-32"),
    (codecs.BOM_UTF16_LE, "utf-16"),
    (codecs.BOM_UTF16_BE, "utf-16"),
)
_WESTERN_DEGREES = re.compile(rb"[\x00-\x7f][\xb0\xba] ?[CF]")
_JAPANESE = re.compile("[ぁ-ヿ℃]|[一-鿿]{2}")


def likely_encodings(data: bytes) -> tuple[str, ...]:
    """Give those to try, in order. Digits are the same in all, so a mistake only spoils names."""
    for mark, encoding in _BYTE_ORDER_MARKS:
        if data.startswith(mark):
            return (encoding,)
    even, odd = data[::2].count(0), data[1::2].count(0)
    if abs(even - odd) > len(data) / 8:
        return ("utf-16-be" if even > odd else "utf-16-le",)
    if _JAPANESE.search(data.decode("cp932", "replace")) and not _WESTERN_DEGREES.search(data):
        return ("utf-8", "cp932", "cp1252")
    return ("utf-8", "cp1252", "cp932")


def file_text(source: str | bytes) -> str | None:
    """Decode, and take off a Markdown fence. Lines keep their numbers. None if it is no text."""
    text = _decode(source) if isinstance(source, bytes) else source
    if text is None:
        return None
    # Old Windows tools end a file with Ctrl-Z.
    text = text.replace("\ufeff", "").rstrip("\x00\x1a")
    return None if "\x00" in text else unwrap(text.replace("\r\r\n", "\n"))


def _decode(data: bytes) -> str | None:
    for encoding in likely_encodings(data):
        with suppress(UnicodeDecodeError):
            return data.decode(encoding)
    return None
