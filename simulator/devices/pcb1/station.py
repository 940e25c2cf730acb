"""A PCB1 on the wire: the Shinko protocol and Modbus, over both sets of items."""

from collections.abc import Callable, Iterator, Sequence
from contextlib import contextmanager

from simulator import modbus
from simulator.device import SHINKO_FUNCTIONS, SHINKO_READ, SHINKO_WRITE, Station
from simulator.quirks import Access, Function, as_text
from simulator.wire import ACK, NAK

from . import items, pcd33a
from .controller import READABLE, WRITABLE, Controller
from .items import Refusal, RefusedError
from .kiln import Kiln

_ADDRESSES = {"shinko": range(95), "modbus_ascii": range(1, 96), "modbus_rtu": range(1, 96)}
_MAX_BLOCK = 100
_SHORTEST_DELAY = 0.001


@contextmanager
def _refusal_as_modbus_error() -> Iterator[None]:
    try:
        yield
    except RefusedError as error:
        raise modbus.ModbusError(error.modbus_code) from error


class Pcb1(Station, Controller):
    """The controller at an address; its state is described by `Controller`."""

    def __init__(
        self,
        address: int = 1,
        protocol: str = "shinko",
        *,
        follow: bool = False,
        kiln: Kiln | None = None,
    ) -> None:
        Station.__init__(self, address, protocol, _ADDRESSES)
        Controller.__init__(self, follow=follow, kiln=kiln)
        self.vendor = "SHINKO TECHNOS CO., LTD."
        self.product_code = "PCB1R00-11"
        self.version = "D00-0000-00MP0000-00"
        self.unlisted_accesses: list[int] = []

    def cut_power(self) -> None:
        """Fall silent too."""
        super().cut_power()
        self.powered = False

    def restore_power(self) -> None:
        """Answer again."""
        super().restore_power()
        self.powered = True

    def processing_time(self) -> float:
        """Wait for as long as 6005H says; in RTU the silence covers the minimum."""
        delay = self.words[items.REPLY_DELAY] / 1000
        return delay if self.protocol == "modbus_rtu" else max(delay, _SHORTEST_DELAY)

    def list_items(self) -> Sequence[int]:
        """Return the PCD-33A's items, which lie below 2100H, and then its own."""
        return sorted(pcd33a.ITEMS | READABLE | WRITABLE)

    def list_functions(self) -> Sequence[Function]:
        """Return the functions or commands of its protocol."""
        if self.protocol == "shinko":
            return SHINKO_FUNCTIONS
        return [Function(code) for code in self._functions()]

    def describe_body(self, body: bytes) -> Access:
        """Give written words a sign, as `writes` does."""
        access = super().describe_body(body)
        writes = [
            (item, items.signed(word) if isinstance(word, int) else word)
            for item, word in access.writes
        ]
        return access._replace(writes=writes)

    def execute(self, body: bytes) -> bytes:
        """Carry out a request in the device's protocol."""
        if self.protocol == "shinko":
            return self._execute_shinko(body)
        return modbus.dispatch(body, self._functions())

    def _functions(self) -> dict[int, Callable[[bytes], bytes]]:
        return {
            3: self._read_block,
            6: self._write_one,
            8: self._loop_back,
            16: self._write_block,
            43: self._identify,
        }

    def _read_item(self, item: int) -> int | bytes:
        try:
            return self.quirks.shown(item, self._usual_word(item))
        except RefusedError:
            if (odd := self.quirks.answer(item)) is None:
                raise
            return odd

    def _usual_word(self, item: int) -> int:
        if item in pcd33a.INERT:
            return 0
        if item == pcd33a.STATUS:
            readings = self.readings()
            return pcd33a.status_word(readings[items.STATUS], readings[items.RUN_STATE])
        view = pcd33a.VIEWS.get(item, pcd33a.View(item))
        if view.item not in READABLE:
            self.unlisted_accesses.append(item)
            raise RefusedError(Refusal.NO_SUCH_ITEM)
        return view.shown(self.read(view.item))

    def _write_item(self, item: int, word: int) -> None:
        value = items.signed(word)
        if item not in pcd33a.INERT:
            view = pcd33a.VIEWS.get(item, pcd33a.View(item))
            if view.item not in WRITABLE:
                self.unlisted_accesses.append(item)
                raise RefusedError(Refusal.NO_SUCH_ITEM)
            self.write(view.item, view.stored(value))
        self.writes.append((item, value))

    def _execute_shinko(self, body: bytes) -> bytes:
        try:
            if match := SHINKO_READ.fullmatch(body):
                return ACK + body + as_text(self._read_item(int(match[1], 16)))
            if match := SHINKO_WRITE.fullmatch(body):
                self._write_item(int(match[1], 16), int(match[2], 16))
                return ACK
            raise RefusedError(Refusal.NO_SUCH_ITEM)
        except RefusedError as error:
            return NAK + b"%d" % error.shinko_code

    @_refusal_as_modbus_error()
    def _read_block(self, data: bytes) -> bytes:
        first, count = modbus.two_words(data)
        if count == 1:
            return modbus.counted_words([self._read_item(first)])
        if not 1 < count <= _MAX_BLOCK or first in pcd33a.ITEMS:
            raise RefusedError(Refusal.OUT_OF_RANGE)
        block = range(first, first + count)
        self.unlisted_accesses.extend(item for item in block if item not in READABLE)
        # One snapshot, so that the words of a reply agree with each other.
        known = self.words | self.readings() | {items.AUTO_TUNE: self.read(items.AUTO_TUNE)}
        return modbus.counted_words(self.quirks.shown(item, known.get(item, 0)) for item in block)

    @_refusal_as_modbus_error()
    def _write_one(self, data: bytes) -> bytes:
        self._write_item(*modbus.two_words(data))
        return data

    @_refusal_as_modbus_error()
    def _write_block(self, data: bytes) -> bytes:
        first, words = modbus.block_to_write(data)
        if len(words) > _MAX_BLOCK or first in pcd33a.ITEMS:
            raise RefusedError(Refusal.OUT_OF_RANGE)
        for item, word in enumerate(words, first):
            if item not in WRITABLE:
                self.unlisted_accesses.append(item)
            elif not self.quirks.withheld(item, "write"):
                self._write_item(item, word)
        return data[:4]

    def _loop_back(self, data: bytes) -> bytes:
        if data[:2] != b"\x00\x00":
            raise modbus.ModbusError(modbus.ILLEGAL_FUNCTION)
        if len(data) % 2 or not 1 <= len(data) // 2 - 1 <= _MAX_BLOCK:
            raise modbus.ModbusError(modbus.ILLEGAL_VALUE)
        return data

    def _identify(self, data: bytes) -> bytes:
        return modbus.identify(data, (self.vendor, self.product_code, self.version))
