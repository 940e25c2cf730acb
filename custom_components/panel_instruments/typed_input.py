"""Values as people type them: full-width, padded, in either case."""

from collections.abc import Collection, Mapping
from datetime import timedelta
from decimal import Decimal
import re
import unicodedata

from .errors import InputError

_INVISIBLE = dict.fromkeys(map(ord, "\ufeff\u200b\u200e\u200f"))
# What a Japanese input method gives for the minus, full stop, comma and slash keys.
_KANA_PUNCTUATION = str.maketrans("ー−‐–。、・", "----.,/")
_DECIMAL = re.compile(r"[+-]?([0-9]{1,15}(\.[0-9]{0,20})?|\.[0-9]{1,20})")
_HEX = re.compile(r"0x([0-9a-f]{1,8})|([0-9a-f]{1,8})h")
_CLOCK = re.compile(r"([0-9]{1,4}):([0-5][0-9])(?::([0-5][0-9]))?")
_SECONDS_IN = {"days": 86400, "hours": 3600, "minutes": 60, "seconds": 1, "milliseconds": 0.001}
_TRUTH = {"true": True, "on": True, "yes": True, "1": True}
_TRUTH |= {"false": False, "off": False, "no": False, "0": False}
_TEMPERATURE_UNITS = {"°c": "°C", "degc": "°C", "c": "°C", "°f": "°F", "degf": "°F", "f": "°F"}


def narrow(text: str) -> str:
    """Turn full-width forms into plain ones, and keep the layout."""
    return unicodedata.normalize("NFKC", text).translate(_INVISIBLE)


def clean(value: object) -> str:
    """Give the plain form of a code or a number."""
    text = f"{value:f}" if isinstance(value, Decimal) else str(value)
    # Normalising would turn 10² into 102.
    if any(unicodedata.category(character) == "No" for character in text):
        return text.strip()
    return narrow(text).translate(_KANA_PUNCTUATION).strip()


def is_number(text: str) -> bool:
    """Tell whether clean text is a plain decimal number."""
    return _DECIMAL.fullmatch(text) is not None


def decimal_number(value: object, field: str) -> Decimal:
    """Read a decimal number."""
    # Rounding drops the binary noise of a computed float, such as 0.1 + 0.2.
    text = f"{value:.9f}".rstrip("0").rstrip(".") if isinstance(value, float) else clean(value)
    if is_number(text):
        return Decimal(text)
    key = "number_with_comma" if is_number(text.replace(",", "")) else "not_a_number"
    raise InputError(key, field=field, value=value)


def whole_number(value: object, field: str, allowed: range) -> int:
    """Read a whole number: decimal, or hex as 0x1A, 1Ah or 1A."""
    text = clean(value).lower()
    if marked := _HEX.fullmatch(text):
        number = int(marked[1] or marked[2], 16)
    elif re.fullmatch(r"[0-9a-f]{1,2}", text) and not text.isdigit():
        number = int(text, 16)
    else:
        exact = decimal_number(value, field)
        if exact != (number := int(exact)):
            raise InputError("not_whole", field=field, value=value)
    if number not in allowed:
        raise InputError("out_of_range", field=field, value=number, min=allowed[0], max=allowed[-1])
    return number


def switch_position(value: object) -> int | None:
    """Read one or two hex digits as they stand on rotary switches."""
    digits = re.fullmatch(r"(?:0x)?([0-9a-f]{1,2})h?", clean(value).lower().replace(" ", ""))
    return int(digits[1], 16) if digits else None


def boolean(value: object, field: str) -> bool:
    """Read yes or no."""
    if (truth := _TRUTH.get(clean(value).lower())) is None:
        raise InputError("not_a_boolean", field=field, value=value)
    return truth


def choice(value: object, field: str, options: Collection[str]) -> str:
    """Read one of a few lower-case words."""
    if (word := clean(value).lower()) not in options:
        raise InputError("not_an_option", field=field, value=value, options=", ".join(options))
    return word


def unit_symbol(value: object) -> str:
    """Read a unit. Only temperatures are respelled: mW and MW differ, and m³ keeps its power."""
    if temperature := _TEMPERATURE_UNITS.get(clean(value).lower().replace(" ", "")):
        return temperature
    return re.sub("[！-～]+", lambda wide: narrow(wide[0]), str(value)).strip()


def duration_seconds(value: object, field: str) -> int:
    """Read a duration, or H:MM[:SS]."""
    if isinstance(value, timedelta):
        value = {"seconds": value.total_seconds()}
    if isinstance(value, Mapping):
        parts = record(value, field, _SECONDS_IN)
        spans = [decimal_number(n, field) * Decimal(str(_SECONDS_IN[u])) for u, n in parts.items()]
        if spans and min(spans) >= 0 and sum(spans) == int(sum(spans)):
            return int(sum(spans))
    elif clock := _CLOCK.fullmatch(clean(value).replace(" ", "")):
        return int(clock[1]) * 3600 + int(clock[2]) * 60 + int(clock[3] or 0)
    elif is_number(clean(value)):
        # YAML has already turned an unquoted 1:30 into 90, so the unit is lost.
        raise InputError("time_is_bare_number", field=field, value=value)
    raise InputError("not_a_time", field=field, value=value)


def record(
    value: object, field: str, allowed: Collection[str], required: Collection[str] = ()
) -> dict[str, object]:
    """Read a mapping with known keys. Empty values count as left out."""
    if not isinstance(value, Mapping):
        raise InputError("not_a_mapping", field=field)
    fields = {clean(key).lower(): item for key, item in value.items()}
    if len(fields) < len(value):
        raise InputError("repeated_field", field=field)
    for key in fields:
        if key not in allowed:
            raise InputError("unknown_field", field=field, key=key, options=", ".join(allowed))
    for key in required:
        if fields.get(key) is None:
            raise InputError("missing_field", field=field, key=key)
    return {key: item for key, item in fields.items() if item is not None}


def sequence(value: object, field: str, most: int) -> list[object]:
    """Read a list of one to `most` entries."""
    entries = list(value) if isinstance(value, list | tuple) else [value]
    if not 1 <= len(entries) <= most:
        raise InputError("wrong_count", field=field, count=len(entries), max=most)
    return entries
