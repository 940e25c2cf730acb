"""The form for a point of another make: its fields, and the points that its input can mean."""

from collections.abc import Mapping, Sequence
from contextlib import suppress
from dataclasses import replace
from typing import Any

import voluptuous as vol

from ..devices.other_makes.declaration import (
    DATA_TYPES,
    INPUT_TYPES,
    NUMBER_TYPES,
    ROLES,
    STATE_CLASSES,
    SWAPS,
    Declaration,
)
from ..devices.other_makes.rkc import PV, SETPOINT
from ..devices.points import Worse
from ..errors import InputError
from ..points import addresses
from ..points.fields import (
    DEVICE_CLASSES,
    UNIT,
    read_modbus_point,
    read_rkc_point,
)
from .fields import CHECK_BOX, TEXT, choice_field, collapsed, flatten

_MORE = "more"
_SHOWN = {
    "name": TEXT,
    "scale": TEXT,
    UNIT: TEXT,
    "alarm": CHECK_BOX,
}
_FOLDED = {
    "offset": TEXT,
    "precision": TEXT,
    "none_value": TEXT,
    "device_class": choice_field(DEVICE_CLASSES, optional=True),
    "state_class": choice_field(STATE_CLASSES, "state_class", optional=True),
    "scan_interval": TEXT,
    "invert": CHECK_BOX,
    "role": choice_field(ROLES, "role", optional=True),
    "worse": choice_field([worse.value for worse in Worse], "worse", optional=True),
}
# Where these follow from the rest, they are shown empty, so that they follow an edit too.
_DERIVED = ("precision", "state_class", "device_class")
# Only an import sets these. An edit keeps them while the type stays.
_KEPT = ("structure", "nan_value", "min_value", "max_value", "zero_suppress")


def fields(others: Sequence[Declaration], *, is_rkc: bool) -> dict[Any, Any]:
    """Give the form's fields."""
    place: dict[Any, Any]
    if is_rkc:
        usual = (PV, SETPOINT)
        free = [i for i in usual if all(point.identifier != i for point in others)]
        marker = vol.Required("identifier", default=free[0] if free else vol.UNDEFINED)
        place, folded = {marker: choice_field(usual, custom=True)}, _FOLDED
    else:
        place = {
            vol.Required("address"): TEXT,
            vol.Optional("input_type"): choice_field(INPUT_TYPES, "input_type", optional=True),
            vol.Optional("data_type"): choice_field(DATA_TYPES, "data_type", optional=True),
        }
        folded = {"bit": TEXT, "count": TEXT} | _FOLDED
    return place | _optional(_SHOWN) | {vol.Optional(_MORE): collapsed(_optional(folded))}


def shown(point: Declaration) -> dict[str, Any]:
    """Give what the form is filled in with."""
    values = {k: v if v is True else str(v) for k, v in point.dump().items() if k != "key"}
    if point.address is not None:
        values["address"] = f"0x{point.address:04X}"
    for name in _DERIVED:
        rest = {key: value for key, value in values.items() if key != name}
        # An imported point may have a class that the form would refuse.
        with suppress(InputError):
            plain = read_rkc_point(rest) if point.identifier else read_modbus_point(rest, None)
            values = rest if getattr(plain, name) == getattr(point, name) else values
    return values | {_MORE: values}


def candidates(
    user_input: Mapping[str, Any], edited: Declaration | None, *, is_rkc: bool
) -> list[Declaration]:
    """Give the point at each address that the input can mean, in each order of its words."""
    given = flatten(user_input)
    if edited:
        is_same_type = is_rkc or given.get("data_type") == edited.data_type
        kept = ("unique_id", *((*_KEPT, "data_type", "swap") if is_same_type else ()))
        given = {name: value for name, value in edited.dump().items() if name in kept} | given
    if is_rkc:
        return [read_rkc_point(given)]
    typed = given.get("address", "")
    found = addresses.meanings(typed, given.get("input_type"))
    if addresses.FROM_0 in found and not addresses.is_padded(typed):
        found.pop(addresses.HEX, None)
    if addresses.PREFIXED in found:
        found.pop(addresses.FROM_1, None)
    points = dict.fromkeys(read_modbus_point(given, numbering) for numbering in found)
    return [in_order for point in points for in_order in _orders(point)]


def _orders(point: Declaration) -> list[Declaration]:
    """Give the point in each order that its type can have, with its present one first."""
    swaps: Sequence[str] = ()
    if point.data_type in NUMBER_TYPES and point.size > 1:
        swaps = SWAPS
    elif point.data_type in ("float16", "string"):
        swaps = ("none", "byte")
    others = (replace(point, swap=None if swap == "none" else swap) for swap in swaps)
    return list(dict.fromkeys([point, *others]))


def _optional(selectors: Mapping[str, Any]) -> dict[Any, Any]:
    return {vol.Optional(name): selector for name, selector in selectors.items()}
