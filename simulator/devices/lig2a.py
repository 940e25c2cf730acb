"""Hikari LIG-2A insulation monitor."""

from collections.abc import Collection, Sequence

from simulator import modbus
from simulator.clock import now
from simulator.device import Station
from simulator.wire import Wire

CONTACT_HOLD = 60.0

_ADDRESSES = dict.fromkeys(("hikari", "modbus_rtu"), range(1, 129))
_COMMAND_REGISTERS = ("clear_max", "reset")
_HIKARI_COMMANDS = {b"230000": "clear_max", b"260000": "reset"}


class Lig2a(Station):
    """Currents are in mA; `faults` and `contacts` are bit masks."""

    def __init__(self, address: int = 1, protocol: str = "hikari") -> None:
        super().__init__(address, protocol, _ADDRESSES)
        self._igr = self.igr_max = 0
        self._io = self.io_max = 0
        self.faults = 0
        self.contacts = 0
        # The counts that it takes in a contact request: the manual's text has 1, its example 2.
        self.contact_counts: Collection[int] = (1, 2)
        self._held_until: dict[int, float] = {}

    @property
    def igr(self) -> int:
        """The resistive leak current; its maximum follows."""
        return self._igr

    @igr.setter
    def igr(self, milliamperes: int) -> None:
        self._igr = milliamperes
        self.igr_max = max(self.igr_max, milliamperes)

    @property
    def io(self) -> int:
        """The total leak current; its maximum follows."""
        return self._io

    @io.setter
    def io(self, milliamperes: int) -> None:
        self._io = milliamperes
        self.io_max = max(self.io_max, milliamperes)

    @property
    def reported_contacts(self) -> int:
        """The closed contacts, and those released less than a minute ago."""
        reported = self.contacts
        for contacts, until in self._held_until.items():
            if now() < until:
                reported |= contacts
        return reported

    def release_contacts(self) -> None:
        """Open the contacts as a reset does, leaving them reported for a minute."""
        self._held_until[self.contacts] = now() + CONTACT_HOLD
        self.contacts = 0

    def longest_gap(self, line: Wire) -> float:
        """Allow 2 ms at any speed."""
        return 0.002

    def execute(self, body: bytes) -> bytes | None:
        """Carry out a request in the device's protocol."""
        if self.protocol == "hikari":
            return self._execute_hikari(body)
        return modbus.dispatch(body, {4: self._read, 6: self._write_one, 16: self._write_block})

    def _command(self, name: str, value: int) -> None:
        self.writes.append((name, value))
        if value and name == "reset":
            self.release_contacts()
        elif value:
            self.igr_max, self.io_max = self.igr, self.io

    def _execute_hikari(self, body: bytes) -> bytes | None:
        if body in _HIKARI_COMMANDS:
            self._command(_HIKARI_COMMANDS[body], 1)
            return None
        contacts = b"%02X" % self.reported_contacts
        if body[:4] == b"2501" and int(body[4:], 16) in self.contact_counts:
            return b"A5" + contacts
        igr, igr_max, io, io_max = (b"%04d" % current for current in self._currents())
        points = {
            b"21": [igr, io, b"%04X" % self.faults],
            b"22": [igr_max, io_max],
            b"24": [igr, igr_max, io, io_max, b"%02X" % self.faults + contacts],
        }.get(body[:2], [])
        first, count = int(body[2:4], 16) - 1, int(body[4:], 16)
        if not 0 <= first < first + count <= len(points):
            return None
        return b"A" + body[1:2] + b"".join(points[first : first + count])

    def _currents(self) -> tuple[int, ...]:
        return self.igr, self.igr_max, self.io, self.io_max

    def _read(self, data: bytes) -> bytes:
        first, count = modbus.two_words(data)
        registers = (*self._currents(), self.faults, self.reported_contacts)
        _check_span(first, count, len(registers))
        return modbus.counted_words(registers[first : first + count])

    def _write_one(self, data: bytes) -> bytes:
        register, value = modbus.two_words(data)
        self._write(register, [value])
        return data

    def _write_block(self, data: bytes) -> bytes:
        self._write(*modbus.block_to_write(data))
        return data[:4]

    def _write(self, first: int, values: Sequence[int]) -> None:
        _check_span(first, len(values), len(_COMMAND_REGISTERS))
        if max(values) > 1:
            raise modbus.ModbusError(modbus.ILLEGAL_VALUE)
        for register, value in enumerate(values, first):
            self._command(_COMMAND_REGISTERS[register], value)


def _check_span(first: int, count: int, registers: int) -> None:
    if first >= registers:
        raise modbus.ModbusError(modbus.ILLEGAL_ADDRESS)
    if not 1 <= count <= registers - first:
        raise modbus.ModbusError(modbus.ILLEGAL_VALUE)
