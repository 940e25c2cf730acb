"""How drivers describe what they offer, and what a reading is."""

from collections.abc import Mapping
from dataclasses import dataclass, replace
from decimal import Decimal
from enum import StrEnum
from typing import NamedTuple

from ..errors import InputError

CELSIUS = "°C"
FAHRENHEIT = "°F"
TEMPERATURE_UNITS = (CELSIUS, FAHRENHEIT)
# The state of a sensor that names a fault's cause, while there is none.
NO_CAUSE = "none"

# A missing key is unavailable, and None is unknown. Other values are Decimal, int, bool, str,
# Detailed or Curve.
type Reading = Mapping[str, object]
type Setting = Decimal | bool | str


class Detailed(NamedTuple):
    """A state with attributes."""

    state: object
    attributes: Mapping[str, object]


# A measurement that is beyond the instrument's range. It shows as unknown, yet passes every limit.
TOO_HIGH = Detailed(None, {"out_of_range": "above"})
TOO_LOW = Detailed(None, {"out_of_range": "below"})


class Kind(StrEnum):
    """What a point becomes. The values are the names of the entity platforms."""

    SENSOR = "sensor"
    FLAG = "binary_sensor"
    NUMBER = "number"
    SELECT = "select"
    SWITCH = "switch"
    BUTTON = "button"
    EVENT = "event"
    PICTURE = "image"


class Role(StrEnum):
    """What a point is to the dashboard and the watches, whatever its key."""

    # A measurement that stands for the instrument.
    MAIN = "main"
    # The value that a controller is steering towards.
    TARGET = "target"
    # A setting that is shown beside the readings.
    SETPOINT = "setpoint"
    # An alarm that compares a reading with a threshold held in the instrument.
    THRESHOLD = "threshold"
    PROGRAM_STATE = "program_state"
    STEP_SETPOINT = "step_setpoint"
    CARD_STOPPED = "card_stopped"


class Worse(StrEnum):
    """Which way a measurement goes as an alarm gets worse."""

    HIGHER = "higher"
    LOWER = "lower"


_READ_ONLY_KINDS = {Kind.NUMBER: Kind.SENSOR, Kind.SELECT: Kind.SENSOR, Kind.SWITCH: Kind.FLAG}


@dataclass(frozen=True, slots=True)
class Point:
    """One thing that an instrument shows or accepts."""

    key: str
    kind: Kind
    # The translation of its name, if that isn't the key, and the numbers that go into it.
    label: str | None = None
    numbers: tuple[int, ...] = ()
    # A name that the user gave.
    name: str | None = None
    device_class: str | None = None
    unit: str | None = None
    decimals: int | None = None
    limits: tuple[Decimal, Decimal] | None = None
    options: tuple[str, ...] = ()
    # Kept apart from the main readings and controls.
    secondary: bool = False
    enabled: bool = True
    statistics: bool = False
    alarm: bool = False
    # The key of the measurement to quote with this alarm.
    about: str | None = None
    # The key of the instrument's own maximum of this measurement.
    peak: str | None = None
    # It can't be read back.
    assumed: bool = False
    # The number of the card that it belongs to.
    card: int | None = None
    role: Role | None = None
    # An alarm's own direction comes before that of the measurement that it is about.
    worse: Worse | None = None
    # How Home Assistant sums up a point that has `statistics`. With None, it keeps none.
    state_class: str | None = "measurement"

    @property
    def step(self) -> Decimal:
        """The smallest change that it can hold."""
        return Decimal(1).scaleb(-(self.decimals or 0))

    def read_only(self) -> Point | None:
        """Give the point as it appears on an instrument that must not be written to."""
        if self.assumed or self.kind is Kind.BUTTON:
            return None
        return replace(self, kind=_READ_ONLY_KINDS.get(self.kind, self.kind))


def alarm(
    key: str,
    label: str | None = None,
    numbers: tuple[int, ...] = (),
    *,
    about: str | None = None,
    secondary: bool = False,
    card: int | None = None,
    role: Role | None = None,
    worse: Worse | None = None,
) -> Point:
    """Describe a flag that counts towards `any_alarm` and fires `alarm_event`."""
    return Point(
        key,
        Kind.FLAG,
        label,
        numbers,
        device_class="problem",
        alarm=True,
        about=about,
        secondary=secondary,
        card=card,
        role=role,
        worse=worse,
    )


def temperature_class(unit: str | None, *, difference: bool = False) -> str | None:
    """Give the device class of a value in this unit, if the unit is a temperature's."""
    if unit not in TEMPERATURE_UNITS:
        return None
    return "temperature_delta" if difference else "temperature"


def scaled(counts: int, decimals: int) -> Decimal:
    """Put the decimal point into a raw number."""
    return Decimal(counts).scaleb(-decimals)


def to_counts(value: Decimal, decimals: int, limits: tuple[Decimal, Decimal], field: str) -> int:
    """Take the decimal point out of a value, or say why it doesn't fit."""
    if not limits[0] <= value <= limits[1]:
        raise InputError("out_of_range", field=field, value=value, min=limits[0], max=limits[1])
    counts = value.scaleb(decimals)
    if counts != int(counts):
        raise InputError("too_precise", field=field, value=value, step=scaled(1, decimals))
    return int(counts)


def word_limits(decimals: int) -> tuple[Decimal, Decimal]:
    """Give what a word can hold. Where the manual has no range, the instrument refuses."""
    return scaled(-0x8000, decimals), scaled(0x7FFF, decimals)
