"""Reads dates, times and months as people type them, in Home Assistant's time zone."""

from collections.abc import Mapping
from contextlib import suppress
from datetime import date, datetime, timedelta
import re

from homeassistant.util import dt as dt_util

from .. import typed_input
from ..errors import InputError
from .record import END_OF_TIME
from .report.period import MOST_DAYS, Period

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
        clock = f"{hour or 0:0>2}:{minute or 0:0>2}:{second or '00'}{offset or ''}"
        with suppress(ValueError):
            time = datetime.fromisoformat(f"{year}-{month:0>2}-{day:0>2}T{clock.replace(' ', '+')}")
            if time.year not in _YEARS:
                return 0 if time.year < _YEARS.start else END_OF_TIME
            time = time.replace(tzinfo=time.tzinfo or dt_util.get_default_time_zone())
            return (time + timedelta(days=end_of_day and hour is None)).timestamp()
    raise InputError("not_a_date", field=field, value=_text(value))


def period(fields: Mapping[str, object], today: date) -> Period:
    """Read `month`, or `start` and `end`. One of those alone is a day; nothing is this month."""
    zone = dt_util.get_default_time_zone()
    days = [_day(fields[field], field) for field in ("start", "end") if field in fields]
    if not days:
        return Period.month(_month(fields.get("month", f"{today:%Y-%m}"), "month"), zone)
    if "month" in fields:
        raise InputError("month_or_dates")
    if days[-1] < days[0]:
        raise InputError("end_before_start")
    if (days[-1] - days[0]).days >= MOST_DAYS:
        raise InputError("period_too_long", max=MOST_DAYS)
    return Period(days[0], days[-1], zone)


def _day(value: object, field: str) -> date:
    if not 0 < (time := moment(value, field)) < END_OF_TIME:
        raise InputError("not_a_date", field=field, value=_text(value))
    return datetime.fromtimestamp(time, dt_util.get_default_time_zone()).date()


def _month(value: object, field: str) -> date:
    """Give the month's first day."""
    found = _MONTH.fullmatch(_text(value))
    if found and int(found[1]) in _YEARS and 1 <= int(found[2]) <= 12:
        return date(int(found[1]), int(found[2]), 1)
    raise InputError("not_a_month", field=field, value=_text(value))


def _text(value: object) -> str:
    return value.isoformat() if isinstance(value, date) else typed_input.clean(value)
