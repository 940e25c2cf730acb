"""The Hikari LIG-2A insulation monitor."""

from collections.abc import AsyncIterator, Container, Mapping
from functools import partial
from types import MappingProxyType
from typing import Any

from ..errors import GarbledReplyError, LineError, RefusalError
from ..line import Link
from ..protocols import Protocol, hikari, modbus
from ..protocols.base import Request
from .driver import Driver, DriverConfig
from .findings import (
    ANSWERED,
    GARBLED,
    REFUSED,
    Finding,
    Missing,
    assumed_scale,
    compare,
    outcome,
)
from .identity import differing, lasting_answer
from .lacking import Lacking
from .model import Choice, Dialect, Model
from .points import NO_CAUSE, TOO_HIGH, Detailed, Kind, Point, Reading, Role, Worse, alarm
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
# The input registers. The ASCII batch has the same fields in the same order.
_IGR, _IGR_MAX, _IO, _IO_MAX, _FAULTS, _CONTACTS = _FIELDS = range(6)
_HIGHEST = (999, 999, 1100, 1100, 0xFF, 7)
# The points that depend on each field, and the ASCII command and point that read it alone.
_KEYS = (
    ("igr",),
    ("igr_max",),
    ("io",),
    ("io_max",),
    ("fault_cause",),
    ("insulation_alarm", "leakage_alarm"),
)
_ASCII_POINTS = ((21, 1), (22, 1), (21, 2), (22, 2), (21, 3), (25, 1))
_FAR_REGISTER = 0x100
_NO_SUCH_REGISTER = tuple(f"{REFUSED} {code}" for code in ("01", "02", "03"))
_COMMAND_REGISTERS = {"clear_max": 0, "reset": 1}
_ASCII_COMMANDS = {"clear_max": hikari.clear_maxima, "reset": hikari.reset}

# By field. One that the unit doesn't give is left out, and one that is no number is None.
type _Values = dict[int, int | None]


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
    """One request has everything, in either protocol. If that fails, each field is read alone."""

    def __init__(self, config: DriverConfig, memory: Mapping[str, Any]) -> None:
        """Build the one request."""
        super().__init__(config, memory)
        self.points = _POINTS[config.options.get("label", LABELS[0])]
        self._modbus = modbus.Modbus(config.address)
        self._is_ascii = config.protocol is Protocol.HIKARI
        self._oddities = 0
        # The manual's text gives 1, and its example 2.
        self._contact_count = 1
        # Its keys are the fields, and None for the request that has them all.
        self._lacking: Lacking[int | None] = Lacking(
            partial(self._read_field, _IGR), self._read_all, partial(self._read_field, _IO_MAX)
        )

    @property
    def missing(self) -> tuple[Missing, ...]:
        """The fields that it doesn't give."""
        return tuple(Missing(self._item(field), _KEYS[field]) for field in self._lacked_fields())

    @property
    def option_defaults(self) -> Mapping[str, str | bool]:
        """Whether it measures Igr or Ior can't be read."""
        return {"label": LABELS[0]}

    def knock(self) -> Request[Any]:
        """Send a short request that the manual gives in one form only."""
        if self._is_ascii:
            return hikari.in_any_form(hikari.read_maxima(self.config.address))
        return self._modbus.read_input(0, 1)

    async def probe(self, link: Link) -> None:
        """Check the model, and read everything."""
        await self._lacking.persist(link, self._checked_update)

    async def recognise(self, link: Link) -> bool:
        """Under Modbus, also ask that no more than one value be outside the manual's ranges."""
        values = await self._read(link)
        if self._is_ascii:
            return True
        # A current that is too high takes its maximum with it.
        odd = {{_IGR_MAX: _IGR, _IO_MAX: _IO}.get(field, field) for field in _odd_fields(values)}
        return len(odd) <= 1 and not differing(await self._looks_like_model(link))

    async def update(self, link: Link) -> Reading:
        """Read everything."""
        values = await self._read(link)
        if (oddities := len(_odd_fields(values))) > self._oddities:
            self.model_check.doubt()
        self._oddities, self.reading = oddities, _reading(values, self._lacked_fields())
        return self.reading

    async def press(self, link: Link, key: str) -> None:
        """Reset, or clear the maxima."""
        if self._is_ascii:
            await link.tell(_ASCII_COMMANDS[key](self.config.address))
            return
        # Sent once: a second one could wipe out a trip or a peak that came in between.
        register = _COMMAND_REGISTERS[key]
        try:
            await command(link.ask(self._modbus.write(register, 1), tries=1))
        except RefusalError as refusal:
            if refusal.key != "no_such_function":
                raise
            await command(link.ask(self._modbus.write_many(register, [1]), tries=1))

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
        given = len(await self._read(link))
        holding = await self._answer_to(link, self._modbus.read_holding(0, 1))
        seventh = await self._answer_to(link, self._modbus.read_input(len(_FIELDS), 1))
        findings = [
            # One register may be lacking.
            compare(
                "lig2a_registers", str(len(_FIELDS)), str(given), agrees=given >= len(_FIELDS) - 1
            ),
            compare("lig2a_function_3", f"{REFUSED} 01", holding),
            compare("lig2a_register_7", REFUSED, seventh, agrees=seventh in _NO_SUCH_REGISTER),
        ]
        if differing(findings):
            # This tells a unit that was accepted from a device that answers for any register.
            far = await self._answer_to(link, self._modbus.read_input(_FAR_REGISTER, 1))
            findings.append(compare("lig2a_far_register", REFUSED, far, agrees=far != ANSWERED))
        return findings

    async def _answer_to(self, link: Link, request: Request[Any]) -> str:
        return await lasting_answer(link.ask(request), partial(self._lacking.find, link))

    async def _check_assumptions(self, link: Link) -> AsyncIterator[Finding]:
        together, got = await outcome(self._read_all(link))
        yield compare("lig2a_batch", ANSWERED, GARBLED if together == {} else got)
        values = together or {}
        for field in _FIELDS:
            alone, got = await outcome(self._read_field(field, link))
            if alone is None and field == _CONTACTS and self._is_ascii:
                alone, got = await outcome(self._read_field(field, link))
            got = GARBLED if alone is None and got == ANSWERED else got
            yield compare("item", ANSWERED, got, about=self._item(field))
            if alone is not None:
                values[field] = alone
        for field, value in sorted(values.items()):
            got = "?" if value is None else str(value)
            fits = field not in _odd_fields(values)
            yield compare(
                "range", f"0-{_HIGHEST[field]}", got, agrees=fits, about=self._item(field)
            )
        for field in (_IGR, _IO):
            yield assumed_scale(_KEYS[field][0], values.get(field), "mA")

    async def _read(self, link: Link) -> _Values:
        lacking = self._lacking
        if values := await lacking.ask(link, None, self._read_all):
            for field, value in values.items():
                lacking.note(field, given=value is not None)
            return values
        values = {}
        for field in _FIELDS:
            value = await lacking.ask(link, field, partial(self._read_field, field))
            if value is not None:
                values[field] = value
        if values:
            return values
        lacking.clear()
        # This raises the unit's own refusal, if it has one.
        if not (values := await self._read_all(link)):
            raise GarbledReplyError(b"")
        return values

    async def _read_all(self, link: Link) -> _Values:
        if self._is_ascii:
            batch = hikari.in_any_form(hikari.read_batch(self.config.address))
            return dict(enumerate(await link.ask(batch)))
        words = await link.ask(self._modbus.read_input(0, len(_FIELDS)))
        return {field: word & 0xFFFF for field, word in enumerate(words)}

    async def _read_field(self, field: int, link: Link) -> int | None:
        if not self._is_ascii:
            return (await link.ask(self._modbus.read_input(field, 1)))[0] & 0xFFFF
        station, (code, point) = self.config.address, _ASCII_POINTS[field]
        if field != _CONTACTS:
            read = hikari.read_present if code == _ASCII_POINTS[_IGR][0] else hikari.read_maxima
            return await _ask_for_one(link, read(station, point, 1))
        try:
            return await _ask_for_one(link, hikari.read_contacts(station, self._contact_count))
        except LineError:
            self._contact_count = 2 if self._contact_count == 1 else 1
            raise

    def _lacked_fields(self) -> list[int]:
        return list(filter(self._lacking.lasting, _FIELDS))

    def _item(self, field: int) -> str:
        """Name a field by its ASCII command and point, or by its register."""
        return "{}/{}".format(*_ASCII_POINTS[field]) if self._is_ascii else f"{field:04X}H"


async def _ask_for_one(link: Link, request: Request[hikari.Values]) -> int | None:
    return next(iter(await link.ask(hikari.in_any_form(request))), None)


def _odd_fields(values: _Values) -> list[int]:
    """List the fields whose values the manual doesn't allow."""
    return [field for field, value in values.items() if value is None or value > _HIGHEST[field]]


def _reading(values: _Values, lacking: Container[int]) -> MappingProxyType[str, object]:
    faults, contacts = values.get(_FAULTS), values.get(_CONTACTS)

    def current(field: int) -> object:
        value = values.get(field)
        return TOO_HIGH if value is not None and value > _HIGHEST[field] else value

    def is_closed(contact: int) -> bool | None:
        return None if contacts is None else bool(contacts & contact)

    causes = [cause for bit, cause in enumerate(FAULT_CAUSES) if (faults or 0) >> bit & 1]
    # Anything but zero in the fault field is a fault, even if it is no number (manual, 4.3).
    has_cause = faults != 0 if _FAULTS in values else None
    sources = {_FAULTS: has_cause, _CONTACTS: is_closed(_FAULT_CONTACT)}
    # It is known to be off only if each source that this unit has could be read.
    is_known = {state for field, state in sources.items() if field not in lacking} == {False}
    return MappingProxyType(
        {
            **{_KEYS[field][0]: current(field) for field in (_IGR, _IGR_MAX, _IO, _IO_MAX)},
            "fault_cause": Detailed(
                NO_CAUSE if faults == 0 else next(iter(causes), None), {"causes": causes}
            ),
            "insulation_alarm": is_closed(_INSULATION_CONTACT),
            "leakage_alarm": is_closed(_LEAKAGE_CONTACT),
            "fault_alarm": any(sources.values()) or (False if is_known else None),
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
