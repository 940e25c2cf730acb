"""Reads dates, times and months as people type them, in Home Assistant's time zone."""

from contextlib import suppress
from datetime import date, datetime, timedelta
import re

from homeassistant.util import dt as dt_util

from ... import typed_input
from ...errors import InputError

_YEARS = range(1971, 9000)
_YEAR_AND_MONTH = r"([0-9]{4})[-/.年] ?([0-9]{1,2})"
_MONTH = re.compile(f"{_YEAR_AND_MONTH}月?")
_MOMENT = re.compile(
    rf"{_YEAR_AND_MONTH}[-/.月] ?([0-9]{{1,2}})日?"
    r"(?:[T ]*(?<![0-9])([0-9]{1,2})[:時]([0-9]{1,2})分?(?::?([0-9]{2}(?:\.[0-9]{1,9})?)秒?)?"
    # An unescaped plus sign arrives from a URL as a space.
    r" ?(Z|[-+ ][0-9]{2}:?[0-9]{2})?)?"
)


def moment(value: object, field: str, *, end_of_day: bool = False) -> float:
    """Give epoch seconds. A bare date stands for the day's start, or for its end."""
    if found := _MOMENT.fullmatch(_text(value).upper()):
        year, month, day, hour, minute, second, offset = found.groups()
        with suppress(ValueError):
            start = dt_util.start_of_local_day(date(int(year), int(month), int(day)))
            if offset:
                start = start.replace(
                    tzinfo=datetime.strptime(offset.replace(" ", "+"), "%z").tzinfo
                )
            if start.year in _YEARS and hour is None:
                return (start + timedelta(days=end_of_day)).timestamp()
            if start.year in _YEARS and float(second or 0) < 60:
                time = start.replace(hour=int(hour), minute=int(minute))
                return time.timestamp() + float(second or 0)
    raise InputError("not_a_date", field=field, value=_text(value))


def month(value: object, field: str) -> date:
    """Give the month's first day."""
    found = _MONTH.fullmatch(_text(value))
    if found and int(found[1]) in _YEARS and 1 <= int(found[2]) <= 12:
        return date(int(found[1]), int(found[2]), 1)
    raise InputError("not_a_month", field=field, value=_text(value))


def local_time(seconds: float) -> datetime:
    """Give a time in Home Assistant's zone."""
    return datetime.fromtimestamp(seconds, dt_util.get_default_time_zone())


def _text(value: object) -> str:
    return value.isoformat() if isinstance(value, date) else typed_input.clean(value)
