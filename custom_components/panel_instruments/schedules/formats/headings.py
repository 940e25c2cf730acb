"""What the headings of a schedule table mean, in English and Japanese."""

from collections.abc import Sequence
from enum import StrEnum
import re
from typing import NamedTuple

from ... import typed_input
from ...errors import InputError
from ..rules.units import unit_in


class Role(StrEnum):
    """What a column holds."""

    RATE = "rate"
    TIME = "time"
    # The time since the start, at the end of the row's hold.
    TOTAL = "total"
    START = "start"
    TARGET = "target"
    HOLD = "hold"
    # A heading such as "Time", which could be that of a ramp, of a hold, or since the start.
    UNCLEAR = "unclear"


# The columns that say how fast a ramp goes.
PACES = (Role.RATE, Role.TIME, Role.TOTAL)


class Column(NamedTuple):
    """A column that may matter."""

    place: int
    heading: str
    role: Role
    unit: str | None
    # The seconds in the time unit that the heading names: "(min)" and "°C/min" are 60.
    seconds_each: int | None
    # How the heading spells a time: "hh:mm", "hh.mm" or "mm:ss".
    clock: str | None
    # A plain "Time" that is taken for the ramp's.
    is_guess: bool = False


_LONGEST_HEADING = 60
_MOST_COLUMNS = 100
# The first match wins: "hold temperature" is a target, and "ramp time" no rate.
_ROLES: tuple[tuple[Role | None, str], ...] = (
    (None, r"note|comment|remark|descr|備考|メモ"),
    (Role.TOTAL, r"total|elapsed|cumulative|合計|累計|累積|経過"),
    (Role.START, r"^(start|from|initial|begin|開始|初期)(?!.*(time|時))"),
    (Role.HOLD, r"保持時間"),
    (Role.TIME, r"(ramp|step|segment|rise) ?(time|duration)|time to|(昇温|到達|所要|ステップ)時間"),
    (Role.RATE, r"rate|speed|dph|(/|per )\s*(h|min|時|分)|速度|勾配|レート|毎時|毎分"),
    (Role.TARGET, r"temp|target|set ?point|^(sv|sp|to)\b|^°[cf]$|温度|目標|設定値"),
    (Role.TARGET, r"^(end|final|finish)\W*(°?[cf]\W*)?$"),
    (Role.HOLD, r"hold|soak|dwell|保持|キープ|ホールド|ねらし|練らし|均熱|保温"),
    (Role.RATE, r"ramp|昇温|ランプ"),
    (
        None,
        r"^(#|no?\.?|nr\.?|id|)$|seg|step|stage|phase|cone|ステップ|セグメント|区間|工程|段|番号",
    ),
    (Role.UNCLEAR, r""),
)
_ANY_TIME = re.compile(r"time|duration|時間", re.IGNORECASE)
_TIME_UNITS = (
    (60, re.compile(r"(?<![a-z])(m|mins?|minutes?)(?![a-z])|分")),
    (3600, re.compile(r"(?<![a-z])(h|hrs?|hours?)(?![a-z])|[(\[/]時間?|毎時")),
    (86400, re.compile(r"(?<![a-z])days?(?![a-z])|[(\[/]日")),
    (1, re.compile(r"(?<![a-z])(s|secs?|seconds?)(?![a-z])|秒")),
)
# As in "°C/30 min" and "min/°C".
_ODD_RATE = re.compile(
    r"([2-9]|[0-9]{2}) ?(m|h|分|時)|(min(ute)?s?|\bh(ou)?r?s?|分|時間) ?(/|per\b)", re.IGNORECASE
)
_CAMEL_CASE = re.compile(r"(?<=[a-z])(?=[A-Z])")
_CLOCKS = (
    ("hh:mm", re.compile(r"(h|hrs?|hours?|時間?):(m|分)")),
    ("hh.mm", re.compile(r"(h|hrs?|時間?)\.(m|分)")),
    ("mm:ss", re.compile(r"(m|mins?|分):(s|秒)")),
)


def columns(cells: Sequence[str]) -> list[Column]:
    """Give the columns that a row of headings names; none if it is some other row."""
    if any(cells[_MOST_COLUMNS:]):
        return []
    found = [
        column
        for index, cell in enumerate(cells[:_MOST_COLUMNS])
        if (column := _column(index, cell))
    ]
    roles = {column.role for column in found}
    if Role.HOLD in roles:
        # Beside a hold, a plain "Time" is the ramp's, and no other column can be a hold.
        found = [
            column._replace(role=Role.TIME, is_guess=True)
            if column.role is Role.UNCLEAR
            else column
            for column in found
            if column.role is not Role.UNCLEAR or (Role.TIME not in roles and _is_time(column))
        ]
    has_pace = any(column.role in PACES or _is_time(column) for column in found)
    return found if Role.TARGET in roles and has_pace else []


def is_row_of_units(cells: Sequence[str]) -> bool:
    """Tell whether a row goes on with the headings above it, as in "°C/h, °C, min"."""
    text = typed_input.narrow(" ".join(cells)).lower()
    has_unit = any(map(unit_in, cells)) or any(words.search(text) for _, words in _TIME_UNITS)
    return has_unit and not re.search(r"\d", text)


def check_rate(column: Column) -> None:
    """Refuse a rate that isn't in degrees an hour, a minute or a day."""
    if column.seconds_each == 1 or _ODD_RATE.search(column.heading):
        raise InputError("schedule_rate_heading", column=column.heading)


def _is_time(column: Column) -> bool:
    return column.role is Role.UNCLEAR and bool(_ANY_TIME.match(column.heading))


def _column(index: int, cell: str) -> Column | None:
    if len(cell) > _LONGEST_HEADING:
        return None
    heading = " ".join(typed_input.narrow(cell).split())
    text = _CAMEL_CASE.sub(" ", heading).lower().replace("_", " ")
    role = next((role for role, words in _ROLES if re.search(words, text)), None)
    if role is None:
        return None
    named = [seconds for seconds, words in _TIME_UNITS if words.search(text)]
    clock = next((name for name, words in _CLOCKS if words.search(text)), None)
    seconds_each = named[0] if len(named) == 1 and not clock else None
    if role is Role.RATE and seconds_each and re.fullmatch(r"(ramp|昇温|ランプ)\W*\w+\W*", text):
        # "Ramp (min)" is the ramp's length, where "Ramp (°C/min)" is its rate.
        role = Role.RATE if "/" in text else Role.TIME
    return Column(index, heading, role, unit_in(text), seconds_each, clock)
