"""The forms that settings take: how a word is shown in real units, and read back from them."""

from abc import ABC, abstractmethod
from contextlib import suppress
from dataclasses import dataclass
from decimal import Decimal
from typing import NamedTuple

from ... import typed_input
from ...errors import InputError, PanelError
from ...typed_input.times import clock
from ..points import scaled, to_counts
from .items import HOLD_FOR_EVER, LONGEST_TIME
from .scale import Scale

HOLD = "hold"
_SECONDS_IN = {"s": 1, "min": 60}


class Units(NamedTuple):
    """The settings that decide what other words mean. One that isn't known fails only its uses."""

    known_scale: Scale | None
    known_tick: int | None
    retransmits_output: bool = False

    @property
    def scale(self) -> Scale:
        """The PV's scale."""
        if self.known_scale is None:
            raise PanelError("unknown_scale")
        return self.known_scale

    @property
    def tick(self) -> int:
        """Seconds in one count of a step time."""
        if self.known_tick is None:
            raise PanelError("unknown_scale")
        return self.known_tick

    @property
    def unit(self) -> str | None:
        """The PV's unit, if it has one and that is known."""
        return self.known_scale.unit if self.known_scale else None


class Form(ABC):
    """One way of writing a word down."""

    def unit(self, units: Units) -> str | None:
        """Give the unit of its values."""
        return None

    @abstractmethod
    def show(self, word: int, units: Units) -> object:
        """Give a word's value, as JSON."""

    @abstractmethod
    def parse(self, value: object, field: str, units: Units) -> int:
        """Give a value's word, or say why there is none."""


@dataclass(frozen=True)
class Number(Form):
    """A number in a fixed unit. Without `counts`, the controller judges the range."""

    symbol: str | None = None
    decimals: int = 0
    counts: range = range(-0x8000, 0x8000)

    def unit(self, units: Units) -> str | None:
        """Give the fixed unit."""
        return self.symbol

    def show(self, word: int, units: Units) -> object:
        """Put the decimal point in."""
        return float(scaled(word, self.decimals)) if self.decimals else word

    def parse(self, value: object, field: str, units: Units) -> int:
        """Take the decimal point out."""
        limits = scaled(self.counts[0], self.decimals), scaled(self.counts[-1], self.decimals)
        return to_counts(self._amount(value, field), self.decimals, limits, field)

    def _amount(self, value: object, field: str) -> Decimal:
        # The controller shows some times as H:MM and others as M:SS, so neither is taken.
        if self.symbol in _SECONDS_IN and ":" not in typed_input.clean(value):
            with suppress(InputError):
                seconds = typed_input.duration_seconds(value, field)
                return Decimal(seconds) / _SECONDS_IN[self.symbol]
        return typed_input.in_unit(value, field, self.symbol)


class Count(Number):
    """A whole number without a unit, such as a pattern's."""

    def parse(self, value: object, field: str, units: Units) -> int:
        """Also take #3 or No. 3."""
        return typed_input.whole_number(value, field, self.counts)


class _Dependent(Form):
    """A number whose unit and decimals depend on other settings."""

    @abstractmethod
    def resolve(self, units: Units) -> Number:
        """Give the form that it has under these settings."""

    def unit(self, units: Units) -> str | None:
        """Ask the resolved form."""
        return self.resolve(units).symbol

    def show(self, word: int, units: Units) -> object:
        """Ask the resolved form."""
        return self.resolve(units).show(word, units)

    def parse(self, value: object, field: str, units: Units) -> int:
        """Ask the resolved form."""
        return self.resolve(units).parse(value, field, units)


class Level(_Dependent):
    """A value that the PV could have."""

    def resolve(self, units: Units) -> Number:
        """Keep to the input's range."""
        scale = units.scale
        return Number(scale.unit, scale.decimals, range(scale.low, scale.high + 1))


class PvAmount(_Dependent):
    """A band, a correction or an alarm point, in the PV's unit."""

    def resolve(self, units: Units) -> Number:
        """Allow any word."""
        return Number(units.scale.unit, units.scale.decimals)


class Retransmitted(Level):
    """An end of the retransmission's range: a level, or a share of the output."""

    def resolve(self, units: Units) -> Number:
        """Follow what is retransmitted."""
        return Number("%", 1) if units.retransmits_output else super().resolve(units)


@dataclass(frozen=True)
class Cycle(Number):
    """A proportional cycle, where the word 0 stands for half a second."""

    symbol: str | None = "s"
    counts: range = range(1, 121)

    def show(self, word: int, units: Units) -> object:
        """Give seconds."""
        return word or 0.5

    def parse(self, value: object, field: str, units: Units) -> int:
        """Take 0.5, or whole seconds."""
        is_shortest = self._amount(value, field) == Decimal("0.5")
        return 0 if is_shortest else super().parse(value, field, units)


class Switch(Form):
    """On or off."""

    def show(self, word: int, units: Units) -> object:
        """Give true or false."""
        return bool(word)

    def parse(self, value: object, field: str, units: Units) -> int:
        """Take yes or no."""
        return int(typed_input.boolean(value, field))


class Choice(Form):
    """One of a few names, whose codes count from 0."""

    def __init__(self, names: str) -> None:
        """Take the names with spaces between them."""
        self.names = tuple(names.split())

    def show(self, word: int, units: Units) -> object:
        """Give the name, or the bare code if the manual lists none."""
        return self.names[word] if 0 <= word < len(self.names) else word

    def parse(self, value: object, field: str, units: Units) -> int:
        """Take a name."""
        return self.names.index(typed_input.choice(value, field, self.names))


@dataclass(frozen=True)
class Time(Form):
    """A time that counts in the step time unit."""

    can_hold: bool

    def show(self, word: int, units: Units) -> object:
        """Give H:MM:SS, or `hold`."""
        return HOLD if word == HOLD_FOR_EVER else clock(word * units.tick)

    def parse(self, value: object, field: str, units: Units) -> int:
        """Take a duration, or `hold`."""
        return time_counts(self.seconds(value, field), field, units.tick)

    def seconds(self, value: object, field: str) -> int:
        """Read a duration, or `hold` as HOLD_FOR_EVER."""
        if self.can_hold and isinstance(value, str) and typed_input.clean(value).lower() == HOLD:
            return HOLD_FOR_EVER
        return typed_input.duration_seconds(value, field)


def time_counts(seconds: int, field: str, tick: int) -> int:
    """Give the word of a time, or say why it doesn't fit."""
    if seconds == HOLD_FOR_EVER:
        return HOLD_FOR_EVER
    if seconds > LONGEST_TIME * tick:
        value, longest = clock(seconds), clock(LONGEST_TIME * tick)
        raise InputError("out_of_range", field=field, value=value, min=clock(0), max=longest)
    if seconds % tick:
        raise InputError("time_needs_whole_minutes", field=field, value=clock(seconds))
    return seconds // tick
