"""Another maker's Modbus device, which a scan must not take for one of ours."""

from collections.abc import Callable, Mapping

from simulator import modbus
from simulator.device import Station

_ADDRESSES = dict.fromkeys(("modbus_rtu", "modbus_ascii"), range(1, 248))
_MAX_READ = 125


class ForeignModbus(Station):
    """Answers functions 3 and 4 at any register, and function 43 if it has a `vendor`."""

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
        functions: dict[int, Callable[[bytes], bytes]] = {3: self._read, 4: self._read}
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
