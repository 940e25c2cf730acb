"""What the owner tells us about one point, as it is stored.

Fields that Home Assistant's `modbus` has too keep its names and its meanings.
"""

from collections.abc import Iterable, Mapping
from dataclasses import dataclass, fields
import struct
from typing import Any, Self, get_type_hints

from ...protocols.base import require
from ..points import Kind, Point, Role, Worse

MOST_POINTS = 1000
MOST_REGISTERS = 125
ADDRESSES = range(0x10000)
INPUT_TYPES = HOLDING, INPUT, COIL, DISCRETE_INPUT = ("holding", "input", "coil", "discrete_input")
BIT_TABLES = (COIL, DISCRETE_INPUT)
# The `struct` code of each type of number.
NUMBER_TYPES = {
    "int16": "h",
    "uint16": "H",
    "int32": "i",
    "uint32": "I",
    "int64": "q",
    "uint64": "Q",
    "float16": "e",
    "float32": "f",
    "float64": "d",
}
STRING, CUSTOM, FLAG = "string", "custom", "flag"
DATA_TYPES = (*NUMBER_TYPES, STRING, FLAG, CUSTOM)
SWAPS = ("none", "word", "byte", "word_byte")
STATE_CLASSES = ("measurement", "total", "total_increasing", "measurement_angle", "none")
ROLES = (Role.MAIN.value, Role.TARGET.value)

_VERSION = 1


@dataclass(frozen=True, slots=True)
class Declaration:
    """A Modbus point has an `input_type` and an `address`, and an RKC point an `identifier`."""

    # The end of its entity's unique ID. It stays when the rest is edited.
    key: str = ""
    name: str = ""
    identifier: str | None = None
    input_type: str | None = None
    # As it goes on the wire, counted from 0.
    address: int | None = None
    data_type: str | None = None
    bit: int | None = None
    count: int | None = None
    structure: str | None = None
    swap: str | None = None
    scale: float | None = None
    offset: float | None = None
    precision: int | None = None
    none_value: float | int | None = None
    # Unlike `none_value`, it matches with either sign.
    nan_value: int | None = None
    min_value: float | None = None
    max_value: float | None = None
    zero_suppress: float | None = None
    unit_of_measurement: str | None = None
    device_class: str | None = None
    state_class: str | None = None
    # None is every sweep, and 0 once after each start or outage.
    scan_interval: int | None = None
    alarm: bool | None = None
    invert: bool | None = None
    role: str | None = None
    worse: str | None = None
    unique_id: str | None = None

    @classmethod
    def load(cls, data: Mapping[str, Any]) -> Self:
        """Read the stored form, and raise if it is no point."""
        point = cls(**data)
        require(all(isinstance(data[name], _TYPES[name]) for name in data), "a field's type")
        require(point.key and point.name, "no key or no name")
        if point.identifier is None:
            require(point.input_type in INPUT_TYPES and 0 < point.size <= MOST_REGISTERS, "place")
            require(point.cells[0] in ADDRESSES and point.cells[-1] in ADDRESSES, "address")
        return point

    def dump(self) -> dict[str, Any]:
        """Give the stored form."""
        return {name: value for name in FIELDS if (value := getattr(self, name)) is not None}

    @property
    def size(self) -> int:
        """How many registers or bits it takes."""
        if self.data_type in (STRING, CUSTOM):
            return self.count or 0
        return 1 if self.is_flag else struct.calcsize(self.layout) // 2

    @property
    def cells(self) -> range:
        """The addresses of those registers or bits."""
        return range(self.address or 0, (self.address or 0) + self.size)

    @property
    def layout(self) -> str:
        """The `struct` format of its numbers."""
        return self.structure or f">{NUMBER_TYPES[self.data_type or '']}"

    @property
    def is_flag(self) -> bool:
        """Whether it is on or off."""
        return self.data_type == FLAG

    @property
    def is_text(self) -> bool:
        """Whether it shows text: a string, or a structure's numbers with commas between them."""
        if self.structure:
            values = struct.unpack(self.structure, bytes(2 * self.size))
            return len(values) != 1 or isinstance(values[0], bytes)
        return self.data_type == STRING

    @property
    def place(self) -> str:
        """Where it is read, in no language."""
        if self.identifier:
            return self.identifier
        bit = "" if self.bit is None else f" bit {self.bit}"
        return f"{self.input_type} {self.address}{bit}"

    def describe(self, decimals: int | None) -> Point:
        """Give the point that entities, limits and the dashboard go by."""
        is_number = not (self.is_flag or self.is_text)
        device_class = self.device_class or ("problem" if self.alarm else None)
        return Point(
            self.key,
            Kind.FLAG if self.is_flag else Kind.SENSOR,
            name=self.name,
            device_class=None if device_class == "none" else device_class,
            unit=self.unit_of_measurement,
            decimals=decimals if is_number else None,
            statistics=is_number,
            state_class=None if self.state_class == "none" else self.state_class,
            alarm=bool(self.alarm),
            role=Role(self.role) if self.role else None,
            worse=Worse(self.worse) if self.worse else None,
        )


FIELDS = tuple(field.name for field in fields(Declaration))
_TYPES = get_type_hints(Declaration)


def load_declarations(options: Mapping[str, Any]) -> list[Declaration]:
    """Give an instrument's points."""
    require(options.get("version", _VERSION) == _VERSION, "a later format")
    return [Declaration.load(data) for data in options.get("points", ())]


def dump_declarations(points: Iterable[Declaration]) -> dict[str, Any]:
    """Give an instrument's options."""
    return {"version": _VERSION, "points": [point.dump() for point in points]}
