"""What the user tells us about a gateway's points, as it is stored."""

from collections.abc import Mapping
from dataclasses import asdict, dataclass, replace
from decimal import Decimal
from enum import StrEnum
from typing import Any, Self

from ...protocols.base import require
from ...protocols.nestbus import CARDS
from ...protocols.smdf import Item
from ..points import Point
from ..remembered import whole_number

PERCENT = "%"
# Decimal holds 28, and a value can lie some way beyond its range.
_DIGITS = 24


@dataclass(frozen=True, slots=True)
class Span:
    """What 0 % and 100 % stand for."""

    low: Decimal = Decimal(0)
    high: Decimal = Decimal(100)
    unit: str | None = PERCENT

    @classmethod
    def load(cls, data: Mapping[str, Any]) -> Self:
        """Read the stored form, and raise if it is no range."""
        span = cls(_number(data["low"]), _number(data["high"]), data["unit"])
        require(span.low != span.high and isinstance(span.unit, str | None), "not a range")
        return span

    def dump(self) -> dict[str, Any]:
        """Give the stored form."""
        return {"low": f"{self.low:f}", "high": f"{self.high:f}", "unit": self.unit}

    @property
    def converts(self) -> bool:
        """Whether it changes the number, and not just the unit."""
        return self.low != 0 or self.high != 100

    def decimals(self, percent_decimals: int) -> int:
        """Give the decimals that tell neighbouring counts apart, as far as there are digits."""
        needed = percent_decimals + 2 - (self.high - self.low).adjusted()
        return max(0, min(needed, _DIGITS - max(abs(self.low), abs(self.high)).adjusted()))

    def value(self, percent: Decimal, percent_decimals: int) -> Decimal:
        """Convert from percent."""
        if not self.converts:
            return percent
        exact = self.low + (self.high - self.low) * percent / 100
        return round(exact, self.decimals(percent_decimals))

    def percent(self, value: Decimal, percent_decimals: int) -> Decimal:
        """Convert to the nearest percent that the card can hold."""
        return round((value - self.low) * 100 / (self.high - self.low), percent_decimals)


@dataclass(frozen=True, slots=True)
class ContactAlarm:
    """Makes an alarm of a DO transmit point."""

    name: str = ""
    # The alarm is on while the contact is off.
    invert: bool = False

    def describe(self, contact: Point) -> Point:
        """Give the contact's point as an alarm."""
        return replace(
            contact, name=self.name or None, device_class="problem", alarm=True, enabled=True
        )


class DeclaredKind(StrEnum):
    """The points that appear in no map."""

    ITEM = "item"
    ANALOG = "ai"
    DIGITAL = "di"


@dataclass(frozen=True, slots=True)
class DeclaredPoint:
    """An item, or a point of a receive terminal."""

    kind: DeclaredKind
    card: int
    group: int
    number: int
    name: str = ""
    # Only a number that may be written has these, in the unit that is shown.
    minimum: str | None = None
    maximum: str | None = None
    # None for an item that holds text.
    decimals: int | None = None

    @classmethod
    def load(cls, data: Mapping[str, Any]) -> Self:
        """Read the stored form, and raise if it is no point."""
        point = cls(**{**data, "kind": DeclaredKind(data["kind"])})
        whole_number(point.card, CARDS)
        for byte in (point.group, point.number, point.decimals or 0):
            whole_number(byte, range(256))
        require(isinstance(point.name, str), "not a name")
        return point

    def dump(self) -> dict[str, Any]:
        """Give the stored form."""
        return asdict(self) | {"kind": self.kind.value}

    @property
    def key(self) -> str:
        """Its entity's key."""
        place = "group" if self.kind is DeclaredKind.ITEM else "terminal"
        return f"card_{self.card}_{place}_{self.group}_{self.kind}_{self.number}"

    @property
    def item(self) -> Item:
        """Its address on the card."""
        return Item(self.group, self.number)

    @property
    def limits(self) -> tuple[Decimal, Decimal] | None:
        """What may be written to it."""
        if self.minimum is None or self.maximum is None:
            return None
        return _number(self.minimum), _number(self.maximum)


def load_points(options: Mapping[str, Any]) -> dict[str, DeclaredPoint]:
    """Give an instrument's declared points by key."""
    return {point.key: point for point in map(DeclaredPoint.load, options.get("points", ()))}


def load_spans(options: Mapping[str, Any]) -> dict[str, Span]:
    """Give an instrument's spans by the key of their point."""
    return {key: Span.load(span) for key, span in options.get("spans", {}).items()}


def load_contact_alarms(options: Mapping[str, Any]) -> dict[str, ContactAlarm]:
    """Give the contacts that are alarms, by the key of their point."""
    alarms = {key: ContactAlarm(**data) for key, data in options.get("alarms", {}).items()}
    require(all(isinstance(alarm.name, str) for alarm in alarms.values()), "not a name")
    return alarms


def _number(stored: str) -> Decimal:
    number = Decimal(stored)
    require(number.is_finite() and number.adjusted() < _DIGITS, "not a usable number")
    return number
