"""What is known about a model, and about one instrument of it."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass, field
from functools import cached_property
from typing import Any

from ..line import Converter, Station
from ..protocols import Protocol
from ..typed_input import unit_symbol
from .driver import NOBODY, Audience, Driver
from .points import TEMPERATURE_UNITS
from .watches import Setting


@dataclass(frozen=True, slots=True)
class Dialect:
    """What a model allows in one protocol. The first framing is the usual one."""

    addresses: range
    framings: tuple[str, ...]


@dataclass(frozen=True, slots=True)
class Choice:
    """The values that the form offers for an option."""

    values: tuple[str, ...]
    # The user may type another value, which this puts into its plain form.
    parse_other: Callable[[object], str] | None = None


UNIT_CHOICE = Choice((*TEMPERATURE_UNITS, "%"), unit_symbol)


@dataclass(frozen=True, slots=True, eq=False)
class Model:
    """One kind of instrument."""

    key: str
    title: str
    manufacturer: str
    driver: type[Driver]
    dialects: Mapping[Protocol, Dialect]
    baudrates: tuple[int, ...]
    # Quoted as a hint when it doesn't answer.
    factory_settings: str
    reply_delay: float
    replies_look_alike: bool = False
    # The seconds of silence that it needs between Modbus RTU frames, if more than the standard's.
    least_silence: float = 0
    hex_switches: bool = False
    # It needs a line, or a converter, to itself.
    point_to_point: bool = False
    # The user can declare further points.
    has_cards: bool = False
    # For the driver's `option_defaults`. An option without a choice is a check box.
    choices: Mapping[str, Choice] = field(default_factory=dict)
    # Its watches from watches.py, besides `silent`.
    watches: tuple[Setting, ...] = ()
    # Its driver is a Pcb1, so schedules and firings apply to it.
    runs_programs: bool = False
    # The owner declares all its points. No scan can recognise it, and it is always read-only.
    is_other_make: bool = False


@dataclass(frozen=True)
class InstrumentConfig:
    """One instrument as the user set it up."""

    model: Model
    protocol: Protocol
    address: int
    name: str = ""
    converter: Converter | None = None
    read_only: bool = False
    options: Mapping[str, Any] = field(default_factory=dict)
    # If it was added although it failed the model test: what it answered, by check.
    accepted: Mapping[str, str] = field(default_factory=dict)

    def __post_init__(self) -> None:
        """Make another make read-only, which also keeps broadcasts from it."""
        if self.model.is_other_make:
            object.__setattr__(self, "read_only", True)

    @cached_property
    def station(self) -> Station:
        """Its place on the line."""
        return Station(
            self.protocol,
            self.address,
            self.converter,
            self.model.reply_delay,
            min(self.model.baudrates),
            self.model.replies_look_alike,
            self.model.least_silence,
            self.model.driver.own_markers(self),
        )

    @property
    def address_text(self) -> str:
        """The address, also as the switches show it where they are hex."""
        hex_form = f" (0x{self.address:02X})" if self.model.hex_switches else ""
        return f"{self.address}{hex_form}"

    @property
    def default_name(self) -> str:
        """A name that tells it from the others on its line."""
        parts = [self.model.title]
        if not self.model.point_to_point:
            parts.append(str(self.address))
        if self.converter and self.converter.style:
            parts.append(f"(SS-iD {self.converter.id:02X})")
        return " ".join(parts)

    def driver(
        self, memory: Mapping[str, Any] | None = None, audience: Audience = NOBODY
    ) -> Driver:
        """Make its driver."""
        return self.model.driver.create(self, memory or {}, audience)
