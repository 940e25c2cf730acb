"""Hikari LIG-2A insulation monitor."""

from collections.abc import Collection, Sequence

from simulator import modbus
from simulator.clock import now
from simulator.device import Station
from simulator.quirks import Access, Function, Target, as_text
from simulator.wire import Wire

CONTACT_HOLD = 60.0
# The input registers. In Hikari ASCII the same numbers name the fields, for quirks.
IGR, IGR_MAX, IO, IO_MAX, FAULTS, CONTACTS = REGISTERS = range(6)

_ADDRESSES = dict.fromkeys(("hikari", "modbus_rtu"), range(1, 129))
_COMMAND_REGISTERS = ("clear_max", "reset")
_HIKARI_COMMANDS = {b"230000": "clear_max", b"260000": "reset"}
_HIKARI_POINTS: dict[bytes, Sequence[Sequence[int]]] = {
    b"21": ((IGR,), (IO,), (FAULTS,)),
    b"22": ((IGR_MAX,), (IO_MAX,)),
    b"24": ((IGR,), (IGR_MAX,), (IO,), (IO_MAX,), (FAULTS, CONTACTS)),
}
_HIKARI_READS = ("21", "22", "24", "25")
_FUNCTIONS: dict[str, Sequence[int | str]] = {
    "hikari": ("21", "22", "23", "24", "25", "26"),
    "modbus_rtu": (4, 6, 16),
}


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

    def list_items(self) -> Sequence[Target]:
        """Return the input registers, and the two commands by name."""
        return [*REGISTERS, *_COMMAND_REGISTERS]

    def list_functions(self) -> Sequence[Function]:
        """Return the functions or commands of its protocol."""
        return [Function(code) for code in _FUNCTIONS[self.protocol]]

    def describe_body(self, body: bytes) -> Access:
        """Name the commands as `writes` does. An unknown Hikari command counts as a write."""
        if self.protocol != "hikari":
            access = super().describe_body(body)
            names: dict[Target, str] = dict(enumerate(_COMMAND_REGISTERS))
            writes = [(names.get(register, register), word) for register, word in access.writes]
            return access._replace(writes=writes)
        function = Function(body[:2].decode())
        if function.code in _HIKARI_READS:
            return Access(function, self._hikari_registers(body))
        write = (_HIKARI_COMMANDS[body], 1) if body in _HIKARI_COMMANDS else (function, body[2:])
        return Access(function, writes=[write])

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
        if not (registers := self._hikari_registers(body)):
            return None
        words = self._registers()
        # The fault mask has four digits in command 21, and two beside the contacts in 24.
        masks = b"%04X" if body[:2] == b"21" else b"%02X"
        fields = (
            as_text(words[register], masks if register in (FAULTS, CONTACTS) else b"%04d")
            for register in registers
        )
        return b"A" + body[1:2] + b"".join(fields)

    def _hikari_registers(self, body: bytes) -> list[int]:
        """Return the registers that a Hikari request reads; none if it is out of range."""
        first, count = int(body[2:4], 16) - 1, int(body[4:], 16)
        if body[:4] == b"2501" and count in self.contact_counts:
            return [CONTACTS]
        points = _HIKARI_POINTS.get(body[:2], ())
        if not 0 <= first < first + count <= len(points):
            return []
        return [register for point in points[first : first + count] for register in point]

    def _registers(self) -> dict[int, int | bytes]:
        usual = (self.igr, self.igr_max, self.io, self.io_max, self.faults, self.reported_contacts)
        return {register: self.quirks.shown(register, word) for register, word in enumerate(usual)}

    def _read(self, data: bytes) -> bytes:
        first, count = modbus.two_words(data)
        registers = self._registers()
        words = []
        for register in range(first, first + max(1, count)):
            if (word := registers.get(register, self.quirks.answer(register))) is None:
                raise modbus.ModbusError(
                    modbus.ILLEGAL_ADDRESS if register == first else modbus.ILLEGAL_VALUE
                )
            words.append(word)
        if not count:
            raise modbus.ModbusError(modbus.ILLEGAL_VALUE)
        return modbus.counted_words(words)

    def _write_one(self, data: bytes) -> bytes:
        register, value = modbus.two_words(data)
        self._write(register, [value])
        return data

    def _write_block(self, data: bytes) -> bytes:
        self._write(*modbus.block_to_write(data))
        return data[:4]

    def _write(self, first: int, values: Sequence[int]) -> None:
        if first >= len(_COMMAND_REGISTERS):
            raise modbus.ModbusError(modbus.ILLEGAL_ADDRESS)
        if first + len(values) > len(_COMMAND_REGISTERS) or max(values) > 1:
            raise modbus.ModbusError(modbus.ILLEGAL_VALUE)
        for name, value in zip(_COMMAND_REGISTERS[first:], values, strict=False):
            if not self.quirks.withheld(name, "write"):
                self._command(name, value)
