"""A Modbus meter of no particular make, which has only the registers that it is given."""

from collections.abc import Callable, Mapping, Sequence
from functools import partial
import struct

from simulator import modbus
from simulator.device import Station
from simulator.quirks import Function

_ADDRESSES = dict.fromkeys(("modbus_rtu", "modbus_ascii"), range(1, 248))


class Meter(Station):
    """Refuses a read that touches a register it lacks, or that asks for more than `most`."""

    def __init__(
        self,
        address: int = 1,
        protocol: str = "modbus_rtu",
        *,
        holding: Mapping[int, int] | None = None,
        inputs: Mapping[int, int] | None = None,
        most: int = 125,
    ) -> None:
        super().__init__(address, protocol, _ADDRESSES)
        self.holding = dict(holding or {})
        self.inputs = dict(inputs or {})
        self.most = most

    def show_float(self, register: int, value: float) -> None:
        """Put a 32-bit float into two input registers, high word first."""
        self.inputs.update(enumerate(struct.unpack(">2H", struct.pack(">f", value)), register))

    def list_items(self) -> Sequence[int]:
        """Return its registers."""
        return sorted({*self.holding, *self.inputs})

    def list_functions(self) -> Sequence[Function]:
        """Return its Modbus functions."""
        return [Function(code) for code in self._functions()]

    def execute(self, body: bytes) -> bytes:
        """Carry out a Modbus request."""
        return modbus.dispatch(body, self._functions())

    def _functions(self) -> dict[int, Callable[[bytes], bytes]]:
        return {3: partial(self._read, self.holding), 4: partial(self._read, self.inputs)}

    def _read(self, table: Mapping[int, int], data: bytes) -> bytes:
        registers = modbus.registers_to_read(data)
        if len(registers) > self.most:
            raise modbus.ModbusError(modbus.ILLEGAL_VALUE)
        if any(register not in table for register in registers):
            raise modbus.ModbusError(modbus.ILLEGAL_ADDRESS)
        return modbus.counted_words(self.quirks.shown(r, table[r]) for r in registers)
