"""Lengths of time."""

from collections.abc import Mapping
from datetime import timedelta
from decimal import Decimal
import re

from ..errors import InputError
from .fields import record
from .numbers import decimal_number, is_number
from .text import clean

_SECONDS_IN = {
    "days": Decimal(86400),
    "hours": Decimal(3600),
    "minutes": Decimal(60),
    "seconds": Decimal(1),
    "milliseconds": Decimal("0.001"),
}
_HOURS = "hours?|hrs?|h|時間"
_MINUTES = "minutes?|mins?|m|分間?"
# Largest first, with each unit's length in seconds.
_SPELLINGS = {
    "weeks?|wks?|w|週間?": 604800,
    "days?|d|日間?": 86400,
    _HOURS: 3600,
    _MINUTES: 60,
    "seconds?|secs?|s|秒間?": 1,
}
_AMOUNT = r"([0-9]{1,9}(?:\.[0-9]{1,9})?|\.[0-9]{1,9})"
_WORDS = re.compile("".join(rf"(?:{_AMOUNT} ?(?:{unit})\.? ?)?" for unit in _SPELLINGS))
_CLOCK = re.compile(
    r"(?:([0-9]{1,4})days?,)?([0-9]{1,4}):([0-5][0-9])(?::([0-5][0-9]))?(?:h|hrs?)?"
)
# Other ways to say the same, each with its plain form.
_IDIOMS = (
    (re.compile(r"^p([0-9.]+d)?t(?=[0-9])|^p(?=[0-9.]+[dw]$)"), r"\1"),
    (re.compile(r"(?<=[a-z.間日分])(?:,? and | ?[,:+] ?|と)(?=[0-9])"), " "),
    (re.compile("時間半$"), "時間30分"),
    (re.compile("分半$"), "分30秒"),
    (re.compile(rf"({_HOURS}) ?([0-5][0-9])$"), r"\1\2m"),
    (re.compile(rf"({_MINUTES}) ?([0-5][0-9])$"), r"\1\2s"),
)


def duration_seconds(value: object, field: str) -> int:
    """Read a duration, H:MM[:SS], or a time with its units, such as 1h30m or 1時間30分."""
    if isinstance(value, timedelta):
        value = {"seconds": value.total_seconds()}
    if isinstance(value, Mapping):
        parts = record(value, field, _SECONDS_IN)
        spans = [decimal_number(n, field) * _SECONDS_IN[unit] for unit, n in parts.items()]
    elif is_number(text := clean(value).lower()):
        # YAML has already turned an unquoted 1:30 into 90, so the unit is lost.
        raise InputError("time_is_bare_number", field=field, value=value)
    else:
        spans = _spans_in(" ".join(text.split()))
    if spans and min(spans) >= 0 and sum(spans) == int(sum(spans)):
        return int(sum(spans))
    raise InputError("not_a_time", field=field, value=value)


def _spans_in(text: str) -> list[Decimal]:
    """Give the seconds of each part, or nothing if the text is no time."""
    if clock := _CLOCK.fullmatch(text.replace(" ", "")):
        amounts = (None, *clock.groups())
    else:
        for idiom, plain in _IDIOMS:
            text = idiom.sub(plain, text)
        if not (words := _WORDS.fullmatch(text)):
            return []
        amounts = words.groups()
    return [Decimal(n) * size for n, size in zip(amounts, _SPELLINGS.values(), strict=True) if n]


def clock(seconds: int) -> str:
    """Write a duration as H:MM:SS, which `duration_seconds` reads back."""
    return f"{seconds // 3600}:{seconds // 60 % 60:02}:{seconds % 60:02}"
