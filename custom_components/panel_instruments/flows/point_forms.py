"""The forms for a gateway's points: their fields, and what the input means."""

from collections.abc import Mapping
from dataclasses import replace
from decimal import Decimal
from typing import Any

import voluptuous as vol

from .. import typed_input
from ..const import CONF_NAME
from ..devices.smdf.declared import PERCENT, DeclaredKind, DeclaredPoint, Span
from ..errors import InputError
from ..protocols.nestbus import CARDS
from ..protocols.smdf import DIGITAL_START_POINTS
from .fields import CHECK_BOX, TEXT, name_field, unit_field

# The field that holds each kind's own number, and its range.
_NUMBERS = {
    DeclaredKind.ITEM: ("item", range(256)),
    DeclaredKind.ANALOG: ("point", range(1, 3)),
    DeclaredKind.DIGITAL: ("point", DIGITAL_START_POINTS),
}
_LIMITS = ("minimum", "maximum")
_MOST_DECIMALS = 9
# A range narrower than this share of its ends has steps too fine for a state to show.
_NARROWEST = Decimal("1e-9")
SPAN_FIELDS = {vol.Optional(name): TEXT for name in ("low", "high", "unit")}


def point_fields(kind: DeclaredKind, stored: DeclaredPoint | None = None) -> dict[Any, Any]:
    """Give the fields of one kind of point."""
    fields: dict[Any, Any] = {vol.Required(n): TEXT for n in ("card", "group", _NUMBERS[kind][0])}
    fields[vol.Optional(CONF_NAME)] = TEXT
    if kind is DeclaredKind.ITEM:
        fields[vol.Optional("writable", default=bool(stored and stored.limits))] = CHECK_BOX
    if kind is not DeclaredKind.DIGITAL:
        fields |= {vol.Optional(name): TEXT for name in _LIMITS} | SPAN_FIELDS
    return fields


def span_values(span: Span | None) -> dict[str, str]:
    """Give what the form shows for a span."""
    return {key: value for key, value in span.dump().items() if value} if span else {}


def point_values(point: DeclaredPoint, span: Span | None) -> dict[str, Any]:
    """Give what the form shows for a point."""
    address = {"card": point.card, "group": point.group, _NUMBERS[point.kind][0]: point.number}
    values: dict[str, Any] = {key: str(number) for key, number in address.items()}
    if point.limits:
        values |= {"writable": True, "minimum": point.minimum, "maximum": point.maximum}
    return values | {CONF_NAME: point.name} | span_values(span)


def parse_span(fields: Mapping[str, Any]) -> Span | None:
    """Read the low value, high value and unit. All blank means percent as it comes."""
    unit = typed_input.unit_symbol(unit_field(fields.get("unit", ""), "unit")) or None
    if "low" not in fields and "high" not in fields:
        return Span(unit=unit) if unit else None
    low, high = _pair(fields, ("low", "high"), unit)
    if low == high:
        raise InputError("span_empty", field="high")
    if abs(high - low) < _NARROWEST * max(abs(low), abs(high)):
        raise InputError("span_too_narrow", field="high")
    return Span(low, high, unit)


def parse_point(
    kind: DeclaredKind, fields: Mapping[str, Any], span: Span | None, stored_name: str
) -> DeclaredPoint:
    """Read a point. Its decimals are left for the probe to find."""
    number_field, numbers = _NUMBERS[kind]
    point = DeclaredPoint(
        kind,
        typed_input.whole_number(fields.get("card", ""), "card", CARDS),
        typed_input.whole_number(fields.get("group", ""), "group", range(256)),
        typed_input.whole_number(fields.get(number_field, ""), number_field, numbers),
        name_field(fields, stored_name),
    )
    if kind is DeclaredKind.ANALOG:
        span = span or Span(unit=PERCENT)
        fields = dict(zip(_LIMITS, sorted((span.low, span.high)), strict=True)) | dict(fields)
    elif not fields.get("writable"):
        return point
    minimum, maximum = _pair(fields, _LIMITS, span.unit if span else None)
    if minimum >= maximum:
        raise InputError("limits_reversed", field="maximum")
    return replace(point, minimum=f"{minimum:f}", maximum=f"{maximum:f}")


def _pair(
    fields: Mapping[str, Any], names: tuple[str, str], unit: str | None
) -> tuple[Decimal, Decimal]:
    for name in names:
        if name not in fields:
            raise InputError("required", field=name)
    first, second = (_number(fields[name], name, unit) for name in names)
    return first, second


def _number(value: object, field: str, unit: str | None) -> Decimal:
    number = typed_input.in_unit(value, field, unit)
    if len(f"{number:f}".partition(".")[2].rstrip("0")) > _MOST_DECIMALS:
        raise InputError("number_too_precise", field=field, max=_MOST_DECIMALS)
    return number
