"""The Hikari LIG-2A insulation monitor."""

from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import Any

from ..errors import PanelError, RefusalError
from ..line import Link
from ..protocols import Protocol, hikari, modbus
from ..protocols.base import Request
from .driver import Driver, DriverConfig
from .model import Choice, Dialect, Model
from .points import Detailed, Kind, Point, Reading, alarm
from .writing import command

LABELS = ("igr", "ior")
# By bit. The ASCII fault field is assumed to be the same mask.
FAULT_CAUSES = (
    "reference_voltage",
    "line_voltage_circuit",
    "igr_circuit",
    "io_circuit",
    "ground_voltage_circuit",
    "detection_polarity",
    "correction_signal",
    "correction_polarity",
)

_FAULT_CONTACT, _INSULATION_CONTACT, _LEAKAGE_CONTACT = 1, 2, 4
# The highest value of each input register.
_REGISTER_LIMITS = (999, 999, 1100, 1100, 0xFF, 7)
_COMMAND_REGISTERS = {"clear_max": 0, "reset": 1}
_ASCII_COMMANDS = {"clear_max": hikari.clear_maxima, "reset": hikari.reset}


def _current(key: str, label: str) -> Point:
    return Point(
        key, Kind.SENSOR, label, device_class="current", unit="mA", decimals=0, statistics=True
    )


_POINTS = {
    label: (
        _current("igr", label),
        _current("igr_max", f"{label}_max"),
        _current("io", "io"),
        _current("io_max", "io_max"),
        alarm("insulation_alarm", about="igr"),
        alarm("leakage_alarm", about="io"),
        alarm("fault_alarm", about="fault_cause"),
        Point("fault_cause", Kind.SENSOR, options=("none", *FAULT_CAUSES), secondary=True),
        Point("reset", Kind.BUTTON),
        Point("clear_max", Kind.BUTTON),
    )
    for label in LABELS
}


class Lig2a(Driver):
    """One request has everything, in either protocol."""

    def __init__(self, config: DriverConfig, memory: Mapping[str, Any]) -> None:
        """Build the one request."""
        super().__init__(config, memory)
        self.points = _POINTS[config.options.get("label", LABELS[0])]
        self._modbus = modbus.Modbus(config.address)
        self._is_ascii = config.protocol is Protocol.HIKARI
        self._read_all: Request[Any] = (
            hikari.read_batch(config.address)
            if self._is_ascii
            else self._modbus.read_input(0, len(_REGISTER_LIMITS))
        )

    @property
    def option_defaults(self) -> Mapping[str, str | bool]:
        """Whether it measures Igr or Ior can't be read."""
        return {"label": LABELS[0]}

    def knock(self) -> Request[Any]:
        """Ask for one value."""
        if self._is_ascii:
            return hikari.read_contacts(self.config.address)
        return self._modbus.read_input(0, 1)

    async def probe(self, link: Link) -> None:
        """Check that the values are within the manual's ranges."""
        values = await link.ask(self._read_all)
        if not self._is_ascii and not all(
            0 <= value <= limit for value, limit in zip(values, _REGISTER_LIMITS, strict=True)
        ):
            raise PanelError("another_device")

    async def recognise(self, link: Link) -> bool:
        """Under Modbus, it has six input registers and nothing else to read."""
        await self.probe(link)
        if self._is_ascii:
            return True
        beyond = self._modbus.read_input(len(_REGISTER_LIMITS), 1)
        for request, code in ((beyond, 2), (self._modbus.read_holding(0, 1), 1)):
            try:
                await link.ask(request)
            except RefusalError as refusal:
                if refusal.code == code:
                    continue
            return False
        return True

    async def update(self, link: Link) -> Reading:
        """Read everything."""
        self.reading = _reading(await link.ask(self._read_all))
        return self.reading

    async def press(self, link: Link, key: str) -> None:
        """Reset, or clear the maxima."""
        if self._is_ascii:
            await link.tell(_ASCII_COMMANDS[key](self.config.address))
        else:
            await command(link.ask(self._modbus.write(_COMMAND_REGISTERS[key], 1)))

    def broadcast_frame(self, command: str) -> bytes | None:
        """Reset or clear all stations."""
        if command not in _COMMAND_REGISTERS:
            return None
        if self._is_ascii:
            return _ASCII_COMMANDS[command](hikari.ALL_STATIONS)
        return modbus.Modbus(modbus.ALL_ADDRESSES).write(_COMMAND_REGISTERS[command], 1).frame


def _reading(values: Sequence[int]) -> Reading:
    igr, igr_max, io, io_max, faults, contacts = (value & 0xFFFF for value in values)
    causes = [cause for bit, cause in enumerate(FAULT_CAUSES) if faults >> bit & 1]
    first_cause = next(iter(causes), None) if faults else "none"
    return MappingProxyType(
        {
            "igr": igr,
            "igr_max": igr_max,
            "io": io,
            "io_max": io_max,
            "fault_cause": Detailed(first_cause, {"causes": causes}),
            "insulation_alarm": bool(contacts & _INSULATION_CONTACT),
            "leakage_alarm": bool(contacts & _LEAKAGE_CONTACT),
            "fault_alarm": bool(contacts & _FAULT_CONTACT or faults),
        }
    )


LIG2A = Model(
    "lig2a",
    "LIG-2A",
    "Hikari",
    Lig2a,
    {
        Protocol.HIKARI: Dialect(hikari.STATIONS, ("7E1", "7O1", "7N1")),
        Protocol.MODBUS_RTU: Dialect(hikari.STATIONS, ("8E1", "8O1", "8N1")),
    },
    (9600, 19200, 38400, 57600),
    "Hikari ASCII, 9600 7E1 (Modbus RTU: 8E1)",
    # The manual gives no figure.
    reply_delay=0.05,
    hex_switches=True,
    choices={"label": Choice(LABELS)},
)
