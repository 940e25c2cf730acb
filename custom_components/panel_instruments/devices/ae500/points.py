"""An AE500's identifiers, their points, and their values."""

from collections.abc import Mapping
from decimal import Decimal
from typing import Any

from ..points import (
    CELSIUS,
    TEMPERATURE_UNITS,
    TOO_HIGH,
    TOO_LOW,
    Kind,
    Point,
    Role,
    alarm,
    scaled,
    temperature_class,
)

# Each identifier's label and number, in the order of the instrument's chain.
IDENTIFIERS: dict[str, tuple[str, tuple[int, ...]]] = {
    "M1": ("pv", ()),
    **{f"A{letter}": ("alarm", (n,)) for n, letter in enumerate("ABCD", 1)},
    "B1": ("burnout", ()),
    "ER": ("error_code", ()),
    **{f"A{n}": ("alarm_setpoint", (n,)) for n in range(1, 5)},
    **{f"H{letter}": ("alarm_hysteresis", (n,)) for n, letter in enumerate("ABCD", 1)},
    "PB": ("pv_bias", ()),
    "HV": ("analog_output_high", ()),
    "HW": ("analog_output_low", ()),
    "LK": ("key_lock", ()),
}
PV, BURNOUT, ERROR_CODE = "M1", "B1", "ER"
MEASUREMENTS, SETTINGS = tuple(IDENTIFIERS)[:7], tuple(IDENTIFIERS)[7:]
KEYS = {i: "_".join([label, *map(str, numbers)]) for i, (label, numbers) in IDENTIFIERS.items()}

# The identifiers that are fitted together. The others are on every unit (manual, 4.3).
type Option = tuple[str, ...]
OPTIONS: tuple[Option, ...] = (
    *((f"A{letter}", f"A{n}", f"H{letter}") for n, letter in enumerate("ABCD", 1)),
    ("HV", "HW"),
)
OPTION_OF = {identifier: option for option in OPTIONS for identifier in option}

_FLAGS = {"alarm", "burnout", "key_lock"}
_ROLES = {"pv": Role.MAIN, "alarm_setpoint": Role.SETPOINT}
_DISPLAY_COUNTS = (-1999, 9999)


def decimals_of(value: Decimal) -> int:
    """Give the decimals that a value was sent with."""
    return -int(value.as_tuple().exponent)


def describe(decimals: Mapping[str, int], options: Mapping[str, Any]) -> tuple[Point, ...]:
    """List the points of those identifiers that `decimals` has."""
    points = [point(i, decimals[i], options) for i in IDENTIFIERS if i in decimals]
    if points:
        points.append(alarm("self_test_error", about="error_code", secondary=True))
    return tuple(points)


def point(identifier: str, decimals: int, options: Mapping[str, Any]) -> Point:
    """Describe one identifier. `options` are the user's."""
    key, (label, numbers) = KEYS[identifier], IDENTIFIERS[identifier]
    if label in ("alarm", "burnout"):
        role = Role.THRESHOLD if label == "alarm" else None
        return alarm(key, label, numbers, about="pv", role=role)
    if label == "error_code":
        return Point(key, Kind.SENSOR, secondary=True)
    if label == "key_lock":
        return Point(key, Kind.SWITCH, secondary=True)
    unit = options.get("unit", CELSIUS) or None
    limits = scaled(_DISPLAY_COUNTS[0], decimals), scaled(_DISPLAY_COUNTS[1], decimals)
    if label == "alarm_hysteresis":
        limits = Decimal(0), Decimal(100)
        if options.get("dc_input") or unit not in TEMPERATURE_UNITS:
            unit, limits = "%", (Decimal(0), Decimal(10))
    return Point(
        key,
        Kind.SENSOR if label == "pv" else Kind.NUMBER,
        label,
        numbers,
        device_class=temperature_class(unit, difference=label in ("alarm_hysteresis", "pv_bias")),
        unit=unit,
        decimals=decimals,
        limits=limits,
        secondary=label not in _ROLES,
        statistics=label == "pv",
        role=_ROLES.get(label),
    )


def is_allowed(identifier: str, value: Decimal | None) -> bool:
    """Tell whether there is a value, and for a flag, whether it is 0 or 1."""
    return value in (0, 1) if IDENTIFIERS[identifier][0] in _FLAGS else value is not None


def keys_of(identifier: str) -> tuple[str, ...]:
    """Give the points that depend on an identifier."""
    return (
        (KEYS[identifier], "self_test_error") if identifier == ERROR_CODE else (KEYS[identifier],)
    )


def values(read: Mapping[str, Decimal | None]) -> dict[str, object]:
    """Give each point's value. One that the manual doesn't allow is unknown."""
    shown: dict[str, object] = {}
    for identifier, value in read.items():
        label = IDENTIFIERS[identifier][0]
        if label in _FLAGS:
            shown[KEYS[identifier]] = bool(value) if is_allowed(identifier, value) else None
        elif label == "error_code":
            code = value if value is not None and 0 <= value <= 255 else None
            shown |= {label: code, "self_test_error": None if value is None else bool(value)}
        elif identifier == PV and value and not _DISPLAY_COUNTS[0] <= value <= _DISPLAY_COUNTS[1]:
            shown[label] = TOO_HIGH if value > 0 else TOO_LOW
        else:
            shown[KEYS[identifier]] = value
    if shown.get("burnout"):
        shown["pv"] = None
    return shown
