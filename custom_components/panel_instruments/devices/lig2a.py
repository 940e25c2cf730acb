"""The Hikari LIG-2A insulation monitor."""

from collections.abc import Mapping, Sequence
from types import MappingProxyType
from typing import Any

from ..line import Link
from ..protocols import Protocol, hikari, modbus
from ..protocols.base import Request
from .driver import Driver, DriverConfig
from .findings import ANSWERED, REFUSED, Finding, compare
from .identity import differing, lasting_answer
from .model import Choice, Dialect, Model
from .points import NO_CAUSE, Detailed, Kind, Point, Reading, Role, Worse, alarm
from .watches import LEAK_WATCHES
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
_FAR_REGISTER = 0x100
_NO_SUCH_REGISTER = tuple(f"{REFUSED} {code}" for code in ("01", "02", "03"))
_COMMAND_REGISTERS = {"clear_max": 0, "reset": 1}
_ASCII_COMMANDS = {"clear_max": hikari.clear_maxima, "reset": hikari.reset}


def _current(key: str, label: str, peak: str | None = None, role: Role | None = None) -> Point:
    return Point(
        key,
        Kind.SENSOR,
        label,
        device_class="current",
        unit="mA",
        decimals=0,
        statistics=True,
        peak=peak,
        role=role,
        worse=Worse.HIGHER,
    )


_POINTS = {
    label: (
        _current("igr", label, "igr_max", Role.MAIN),
        _current("igr_max", f"{label}_max"),
        _current("io", "io", "io_max"),
        _current("io_max", "io_max"),
        alarm("insulation_alarm", about="igr", role=Role.THRESHOLD),
        alarm("leakage_alarm", about="io", role=Role.THRESHOLD),
        alarm("fault_alarm", about="fault_cause"),
        Point("fault_cause", Kind.SENSOR, options=(NO_CAUSE, *FAULT_CAUSES), secondary=True),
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
        self._out_of_range = 0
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
        """Send a short request that the manual gives in one form only."""
        if self._is_ascii:
            return hikari.read_maxima(self.config.address)
        return self._modbus.read_input(0, 1)

    async def probe(self, link: Link) -> None:
        """Read everything, and check the model."""
        await link.ask(self._read_all)
        await self.model_check.require(link)

    async def recognise(self, link: Link) -> bool:
        """Under Modbus, also ask that all values be within the manual's ranges."""
        registers = await link.ask(self._read_all)
        if self._is_ascii:
            return True
        return None not in _in_range(registers) and not differing(
            await self._looks_like_model(link)
        )

    async def update(self, link: Link) -> Reading:
        """Read everything."""
        values = _in_range(await link.ask(self._read_all))
        if values.count(None) > self._out_of_range:
            self.model_check.doubt()
        self._out_of_range, self.reading = values.count(None), _reading(values)
        return self.reading

    async def press(self, link: Link, key: str) -> None:
        """Reset, or clear the maxima."""
        if self._is_ascii:
            await link.tell(_ASCII_COMMANDS[key](self.config.address))
        else:
            # Sent once: a second one could wipe out a trip or a peak that came in between.
            await command(link.ask(self._modbus.write(_COMMAND_REGISTERS[key], 1), tries=1))

    def broadcast_frame(self, command: str) -> bytes | None:
        """Reset or clear all stations."""
        if command not in _COMMAND_REGISTERS:
            return None
        if self._is_ascii:
            return _ASCII_COMMANDS[command](hikari.ALL_STATIONS)
        return modbus.Modbus(modbus.ALL_ADDRESSES).write(_COMMAND_REGISTERS[command], 1).frame

    async def _looks_like_model(self, link: Link) -> list[Finding]:
        """Under Modbus it has six input registers, and refuses to read anything else."""
        if self._is_ascii:
            return []
        await link.ask(self._read_all)
        holding = await self._answer_to(link, self._modbus.read_holding(0, 1))
        seventh = await self._answer_to(link, self._modbus.read_input(len(_REGISTER_LIMITS), 1))
        findings = [
            compare("lig2a_function_3", f"{REFUSED} 01", holding),
            compare("lig2a_register_7", REFUSED, seventh, agrees=seventh in _NO_SUCH_REGISTER),
        ]
        if differing(findings):
            # This tells a unit that was accepted from a device that answers for any register.
            far = await self._answer_to(link, self._modbus.read_input(_FAR_REGISTER, 1))
            findings.append(compare("lig2a_far_register", REFUSED, far, agrees=far != ANSWERED))
        return findings

    async def _answer_to(self, link: Link, request: Request[Any]) -> str:
        return await lasting_answer(link.ask(request), lambda: link.ask(self._read_all))


def _in_range(registers: Sequence[int]) -> list[int | None]:
    """Give the values, with None for each that the manual says it can't have."""
    return [
        value if 0 <= value <= limit else None
        for value, limit in zip(registers, _REGISTER_LIMITS, strict=True)
    ]


def _reading(values: Sequence[int | None]) -> MappingProxyType[str, object]:
    igr, igr_max, io, io_max, faults, contacts = values

    def is_closed(contact: int) -> bool | None:
        return None if contacts is None else bool(contacts & contact)

    causes = [cause for bit, cause in enumerate(FAULT_CAUSES) if (faults or 0) >> bit & 1]
    fault = bool(faults or is_closed(_FAULT_CONTACT))
    return MappingProxyType(
        {
            "igr": igr,
            "igr_max": igr_max,
            "io": io,
            "io_max": io_max,
            "fault_cause": Detailed(
                NO_CAUSE if faults == 0 else next(iter(causes), None), {"causes": causes}
            ),
            "insulation_alarm": is_closed(_INSULATION_CONTACT),
            "leakage_alarm": is_closed(_LEAKAGE_CONTACT),
            # It is known to be off only if both of its sources could be read.
            "fault_alarm": fault or (None if None in (faults, contacts) else False),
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
    # It takes a pause of up to 2 ms as part of a frame (manual, 5.1).
    least_silence=0.0023,
    hex_switches=True,
    choices={"label": Choice(LABELS)},
    watches=LEAK_WATCHES,
)
