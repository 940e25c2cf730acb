"""Other devices that speak our protocols, and must not be taken for one of our models."""

from collections.abc import Callable, Mapping, Sequence
from decimal import Decimal

from simulator import modbus
from simulator.device import SHINKO_FUNCTIONS, Station
from simulator.quirks import Function, as_text
from simulator.wire import ACK, NAK

from .ae500 import Ae500

_SHINKO_ITEMS = range(0x86)
_CONTROL = ("S1", "P1", "I1", "D1")
_ADDRESSES = dict.fromkeys(("modbus_rtu", "modbus_ascii"), range(1, 248))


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

    def list_items(self) -> Sequence[int]:
        """Return the registers that were given a value."""
        return sorted(self.registers)

    def list_functions(self) -> Sequence[Function]:
        """Return its Modbus functions."""
        return [Function(code) for code in self._functions()]

    def execute(self, body: bytes) -> bytes:
        """Carry out a Modbus request."""
        return modbus.dispatch(body, self._functions())

    def _functions(self) -> dict[int, Callable[[bytes], bytes]]:
        functions: dict[int, Callable[[bytes], bytes]] = {
            3: self._read,
            4: self._read,
            6: self._write_one,
            16: self._write_block,
        }
        if (vendor := self.vendor) is not None:
            functions[43] = lambda data: modbus.identify(data, (vendor, "METER-1", "1.0"))
        return functions

    def _read(self, data: bytes) -> bytes:
        return modbus.counted_words(
            self.quirks.shown(register, self.registers.get(register, self.default))
            for register in modbus.registers_to_read(data)
        )

    def _write_one(self, data: bytes) -> bytes:
        self.writes.append(modbus.two_words(data))
        return data

    def _write_block(self, data: bytes) -> bytes:
        first, words = modbus.block_to_write(data)
        self.writes.extend(
            (register, word)
            for register, word in enumerate(words, first)
            if not self.quirks.withheld(register, "write")
        )
        return data[:4]


class ForeignShinko(Station):
    """Another Shinko controller. It has the items below 0086H, which all hold `default`."""

    def __init__(self, address: int = 1, *, default: int = 0) -> None:
        super().__init__(address, "shinko", {"shinko": range(95)})
        self.default = default

    def list_items(self) -> Sequence[int]:
        """Return its items."""
        return _SHINKO_ITEMS

    def list_functions(self) -> Sequence[Function]:
        """Return its two commands."""
        return SHINKO_FUNCTIONS

    def execute(self, body: bytes) -> bytes:
        """Read or write one item."""
        item = int(body[2:6], 16)
        if body[1:2] == b"P":
            self.writes.append((item, int(body[6:], 16)))
            return ACK
        word = self.quirks.shown(item, self.default if item in _SHINKO_ITEMS else None)
        return NAK + b"1" if word is None else ACK + body + as_text(word)


class ForeignRkc(Ae500):
    """An RKC controller. It has an AE500's identifiers, and a setpoint and PID values too."""

    def __init__(self, address: int = 0, decimals: int = 1) -> None:
        super().__init__(address, decimals)
        self.values |= dict.fromkeys(_CONTROL, Decimal(0))

    def is_fitted(self, identifier: str) -> bool:
        """Have those too."""
        return identifier in _CONTROL or super().is_fitted(identifier)
