"""Reads one point's fields as people type them, and checks that they fit together."""

from collections.abc import Collection, Mapping
from dataclasses import replace
import re
import struct
from typing import Any

from homeassistant.components.binary_sensor.const import BinarySensorDeviceClass
from homeassistant.components.sensor.const import (
    DEVICE_CLASS_STATE_CLASSES,
    DEVICE_CLASS_UNITS,
    NON_NUMERIC_DEVICE_CLASSES,
    SensorDeviceClass,
)

from .. import typed_input
from ..devices.other_makes.declaration import (
    ADDRESSES,
    BIT_TABLES,
    COIL,
    CUSTOM,
    DATA_TYPES,
    FIELDS,
    FLAG,
    HOLDING,
    INPUT_TYPES,
    MOST_REGISTERS,
    ROLES,
    STATE_CLASSES,
    STRING,
    SWAPS,
    Declaration,
)
from ..devices.other_makes.rkc import PV, SETPOINT
from ..devices.other_makes.values import decimals_of
from ..devices.points import Role, Worse, temperature_class
from ..errors import InputError
from . import addresses
from .spellings import plain_choice

UNIT = "unit_of_measurement"
NUMBER_CLASSES = sorted(c.value for c in set(SensorDeviceClass) - NON_NUMERIC_DEVICE_CLASSES)
FLAG_CLASSES = sorted(c.value for c in BinarySensorDeviceClass)
DEVICE_CLASSES = ("none", *sorted({*NUMBER_CLASSES, *FLAG_CLASSES}))
_MODBUS_ONLY = ("input_type", "address", "bit", "count", "structure", "swap")
MODBUS_FIELDS = tuple(name for name in FIELDS if name not in ("key", "identifier"))
RKC_FIELDS = tuple(name for name in FIELDS if name not in ("key", *_MODBUS_ONLY))
# Only a number has these.
NUMBER_FIELDS = (UNIT, "state_class", "role", "worse")

_ARITHMETIC = ("scale", "offset", "min_value", "max_value", "zero_suppress")
_LONGEST_TEXTS = {"name": 100, UNIT: 20, "unique_id": 255, "structure": 255}
_WHOLE_NUMBERS = {
    "bit": range(16),
    "count": range(1, MOST_REGISTERS + 1),
    "precision": range(16),
    "nan_value": range(-(2**64), 2**64),
}
_CHOICES: Mapping[str, Collection[str]] = {
    "input_type": INPUT_TYPES,
    "data_type": DATA_TYPES,
    "swap": SWAPS,
    "state_class": STATE_CLASSES,
    "device_class": DEVICE_CLASSES,
    "role": ROLES,
    "worse": tuple(Worse),
}
_INTERVALS = range(7 * 86400 + 1)
_FLOAT_PRECISION = 2
_NUMBER = re.compile(r"[+-]?([0-9]{1,40}\.?[0-9]{0,40}|\.[0-9]{1,40})(e[+-]?[0-9]{1,2})?")
_HEX = re.compile(r"0x([0-9a-f]{1,16})|([0-9a-f]{1,16})h")
# One comma is a decimal comma, unless it could part thousands.
_DECIMAL_COMMA = re.compile(r"(?![+-]?[1-9][0-9]{0,2},[0-9]{3}$)[^.,]*,[^.,]*")
_RKC_DEFAULTS = {PV: ("PV", Role.MAIN.value), SETPOINT: ("SV", Role.TARGET.value)}


def read_modbus_point(
    given: Mapping[str, object], numbering: str | None, *, as_core: bool = False
) -> Declaration:
    """Read a Modbus point. With `as_core`, what is left out is as in Home Assistant's `modbus`."""
    values = _read(given, MODBUS_FIELDS, "address")
    table, values["address"] = addresses.settle(
        given["address"], values.get("input_type"), numbering
    )
    is_flag = table in BIT_TABLES or "bit" in values or values.get("alarm")
    data_type = values.setdefault("data_type", FLAG if is_flag else "int16")
    values["input_type"] = table or (COIL if data_type == FLAG and "bit" not in values else HOLDING)
    if values["input_type"] in BIT_TABLES:
        _refuse(values, ["bit"], values["input_type"])
        if data_type != FLAG:
            raise InputError("field_does_not_fit", field="data_type", other=values["input_type"])
    if values.get("swap") == "none":
        del values["swap"]
    _check_size(values)
    if data_type not in (FLAG, STRING) and "precision" not in values:
        own = 0 if "int" in data_type else _FLOAT_PRECISION
        scaled = 0 if as_core else decimals_of(values.get("scale"), values.get("offset"))
        values["precision"] = max(own, scaled)
    point = Declaration(**values)
    if point.cells[-1] not in ADDRESSES:
        raise InputError("not_an_address", field="address", value=given["address"])
    return _finished(point, as_core=as_core)


def read_rkc_point(given: Mapping[str, object]) -> Declaration:
    """Read an RKC point. It is a number, or a flag that is on unless its value is 0."""
    values = _read(given, RKC_FIELDS, "identifier")
    if values.get("alarm"):
        values.setdefault("data_type", FLAG)
    if values.get("data_type", FLAG) != FLAG:
        raise InputError("field_does_not_fit", field="data_type", other="RKC")
    if "data_type" not in values and (usual := _RKC_DEFAULTS.get(values["identifier"])):
        values = dict(zip(("name", "role"), usual, strict=True)) | values
    return _finished(Declaration(**values), as_core=False)


def _read(given: Mapping[str, object], allowed: Collection[str], needed: str) -> dict[str, Any]:
    filled = {name: value for name, value in given.items() if not typed_input.is_blank(value)}
    fields = typed_input.record(filled, "point", allowed, [needed])
    return {name: _value(name, value) for name, value in fields.items() if name != "address"}


def _value(name: str, value: object) -> object:
    if name in _LONGEST_TEXTS:
        text = typed_input.free_text(value, name, _LONGEST_TEXTS[name])
        return typed_input.unit_symbol(text) if name == UNIT else text
    if name in _CHOICES:
        return typed_input.choice(plain_choice(name, value), name, _CHOICES[name])
    if name in ("alarm", "invert"):
        return typed_input.boolean(value, name) or None
    if name in _ARITHMETIC:
        return float(_number(value, name))
    if name in _WHOLE_NUMBERS:
        return _whole(_number(value, name), name, _WHOLE_NUMBERS[name])
    readers = {"identifier": _identifier, "scan_interval": _interval, "none_value": _number}
    return readers[name](value, name)


def _number(value: object, field: str) -> int | float:
    text = typed_input.clean(value).lower().replace(" ", "")
    if digits := _HEX.fullmatch(text):
        return int(digits[1] or digits[2], 16)
    if field == "scale":
        text = text.lstrip("x×*")
        if fraction := re.fullmatch(r"1/([1-9][0-9]{0,9})", text):
            return 1 / int(fraction[1])
    if _DECIMAL_COMMA.fullmatch(text):
        text = text.replace(",", ".")
    if not _NUMBER.fullmatch(text):
        key = "number_with_comma" if _NUMBER.fullmatch(text.replace(",", "")) else "not_a_number"
        raise InputError(key, field=field, value=value)
    return int(text) if text.lstrip("+-").isdigit() else float(text)


def _whole(number: float, field: str, allowed: range) -> int:
    if number != int(number):
        raise InputError("not_whole", field=field, value=number)
    if int(number) not in allowed:
        raise InputError("out_of_range", field=field, value=number, min=allowed[0], max=allowed[-1])
    return int(number)


def _interval(value: object, field: str) -> int:
    is_bare = typed_input.is_number(typed_input.clean(value))
    seconds = _number(value, field) if is_bare else typed_input.duration_seconds(value, field)
    return _whole(seconds, field, _INTERVALS)


def _identifier(value: object, field: str) -> str:
    text = typed_input.clean(value)
    # Some series tell Hp from HP, so only an identifier that begins in lower case is respelt.
    text = text.upper() if text[:1].islower() else text
    if not re.fullmatch("[A-Z][A-Za-z0-9]", text):
        raise InputError("not_an_identifier", field=field, value=value)
    return text


def _check_size(values: dict[str, Any]) -> None:
    """Check `count` and `structure` against the data type."""
    data_type = values["data_type"]
    if data_type != CUSTOM:
        _refuse(values, ["structure"], data_type)
    if data_type not in (STRING, CUSTOM):
        # Tables often list the registers that a type takes.
        if values.pop("count", None) not in (None, Declaration(data_type=data_type).size):
            raise InputError("field_does_not_fit", field="count", other=data_type)
        return
    for name in ("count", "structure")[: 1 + (data_type == CUSTOM)]:
        if name not in values:
            raise InputError("missing_field", field=data_type, key=name)
    if data_type == CUSTOM:
        try:
            size = struct.calcsize(values["structure"])
        except struct.error, ValueError:
            size = 0
        if size != 2 * values["count"]:
            raise InputError("field_does_not_fit", field="structure", other="count")


def _refuse(values: Mapping[str, object], names: Collection[str], other: object) -> None:
    for name in names:
        if values.get(name) is not None:
            raise InputError("field_does_not_fit", field=name, other=other)


def _finished(point: Declaration, *, as_core: bool) -> Declaration:
    """Name it, refuse fields that its type doesn't have, and fill in its classes."""
    point = replace(point, name=point.name or point.place)
    values, kind = point.dump(), point.data_type or "RKC"
    if point.scale == 0:
        raise InputError("scale_is_zero", field="scale")
    if point.is_flag:
        # A spreadsheet fills these columns down through every row.
        point = replace(point, scale=None) if point.scale == 1 else point
        changed = [name for name in (*_ARITHMETIC, "swap") if getattr(point, name)]
        _refuse(values, [*changed, *NUMBER_FIELDS], FLAG)
        if point.device_class not in (None, "none", *FLAG_CLASSES):
            raise InputError("field_does_not_fit", field="device_class", other=FLAG)
        return point
    _refuse(values, ["bit", "alarm", "invert"], kind)
    if point.is_text:
        _refuse(values, ["device_class", *NUMBER_FIELDS], kind)
        return point
    if point.device_class not in (None, "none", *NUMBER_CLASSES):
        raise InputError("field_does_not_fit", field="device_class", other=kind)
    if as_core:
        # Spelt out, so that an export or an edit doesn't give it classes that it never had.
        device_class = point.device_class or (_class_of(point.unit_of_measurement) and "none")
        return replace(point, device_class=device_class, state_class=point.state_class or "none")
    return _with_classes(point)


def _with_classes(point: Declaration) -> Declaration:
    unit = point.unit_of_measurement
    device_class = point.device_class or _class_of(unit)
    if device_class is None or device_class == "none":
        return replace(point, state_class=point.state_class or "measurement")
    units = DEVICE_CLASS_UNITS.get(SensorDeviceClass(device_class), {unit})
    if unit not in units:
        options = ", ".join(sorted(str(each) for each in units if each))
        raise InputError("not_an_option", field=UNIT, value=unit or "", options=options)
    allowed = DEVICE_CLASS_STATE_CLASSES.get(SensorDeviceClass(device_class), ())
    fitting = [*(c for c in ("measurement", "total_increasing", "total") if c in allowed), "none"]
    if point.state_class not in (None, "none", *allowed):
        raise InputError("field_does_not_fit", field="state_class", other=device_class)
    return replace(point, device_class=device_class, state_class=point.state_class or fitting[0])


def _class_of(unit: str | None) -> str | None:
    """Give the class that a unit implies, so that the Energy dashboard offers a meter's point."""
    classes = (SensorDeviceClass.ENERGY, SensorDeviceClass.POWER)
    implied = (c.value for c in classes if unit in DEVICE_CLASS_UNITS[c])
    return next(implied, temperature_class(unit))
