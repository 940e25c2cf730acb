"""Other devices that speak our protocols, and must not be taken for one of our models."""

from collections.abc import Callable, Mapping
from decimal import Decimal

from simulator import modbus
from simulator.device import Station
from simulator.wire import ACK, NAK

from .ae500 import Ae500

_ADDRESSES = dict.fromkeys(("modbus_rtu", "modbus_ascii"), range(1, 248))
_MAX_READ = 125


class ForeignModbus(Station):
    """Answers functions 3, 4, 6 and 16 at any register, and function 43 if it has a `vendor`."""

    def __init__(
        self,
        address: int = 1,
        protocol: str = "modbus_rtu",
        *,
        registers: Mapping[int, int] | None = None,
        default: int = 0,
        vendor: str | None = None,
    ) -> None:
        super().__init__(address, protocol, _ADDRESSES)
        self.registers = dict(registers or {})
        self.default = default
        self.vendor = vendor

    def execute(self, body: bytes) -> bytes:
        """Carry out a Modbus request."""
        functions: dict[int, Callable[[bytes], bytes]] = {
            3: self._read,
            4: self._read,
            6: self._write_one,
            16: self._write_block,
        }
        if (vendor := self.vendor) is not None:
            functions[43] = lambda data: modbus.identify(data, (vendor, "METER-1", "1.0"))
        return modbus.dispatch(body, functions)

    def _read(self, data: bytes) -> bytes:
        first, count = modbus.two_words(data)
        if not 1 <= count <= _MAX_READ:
            raise modbus.ModbusError(modbus.ILLEGAL_VALUE)
        return modbus.counted_words(
            self.registers.get(register, self.default) for register in range(first, first + count)
        )

    def _write_one(self, data: bytes) -> bytes:
        self.writes.append(modbus.two_words(data))
        return data

    def _write_block(self, data: bytes) -> bytes:
        first, words = modbus.block_to_write(data)
        self.writes.extend(enumerate(words, first))
        return data[:4]


class ForeignShinko(Station):
    """Another Shinko controller. It has the items below 0086H, which all hold `default`."""

    def __init__(self, address: int = 1, *, default: int = 0) -> None:
        super().__init__(address, "shinko", {"shinko": range(95)})
        self.default = default

    def execute(self, body: bytes) -> bytes:
        """Read or write one item."""
        item = int(body[2:6], 16)
        if body[1:2] == b"P":
            self.writes.append((item, int(body[6:], 16)))
            return ACK
        return ACK + body + b"%04X" % self.default if item < 0x86 else NAK + b"1"


class ForeignRkc(Ae500):
    """An RKC controller. It has an AE500's identifiers, and the setpoint S1 as well."""

    def __init__(self, address: int = 0, decimals: int = 1) -> None:
        super().__init__(address, decimals)
        self.values["S1"] = Decimal(0)

    def is_fitted(self, identifier: str) -> bool:
        """Have S1 too."""
        return identifier == "S1" or super().is_fitted(identifier)
