"""System Sacom SS-iD addressable converter."""

from collections.abc import Callable
import re
from typing import Literal

from simulator.bursts import MAX_BURST, Burst, BurstCollector
from simulator.clock import Timer
from simulator.line import Line
from simulator.wire import ACK, HOST, STX, Node, Record, Sender, Wire

MODES = tuple("012345689ABCDE")

# Modes 8 to E are modes 0 to 6 with flow control, which changes nothing here.
_TRANSPARENT, _ACKNOWLEDGING, _CLEARING, _ONE_BYTE = (0,), (1, 4), (1, 2, 3), (3, 6)
_ALL_CONVERTERS = STX + b"FF"
_PAUSE_CHARACTERS = 1.5

_ONE_BYTE_SELECT = re.compile(rb"([\x00-\x07])")
_STX_SELECT = re.compile(rb"\x02[0-9A-F]{2}")
_ANYTHING_AFTER_STX = re.compile(rb"(\x02[^\x02]{0,2})")


class _DeviceSidePort(Node):
    """Collects the replies on the converter's device side, where the converter is the host."""

    def __init__(self, line: Line, on_burst: Callable[[Burst], None]) -> None:
        super().__init__()
        pause = _PAUSE_CHARACTERS * line.uart.character_time
        self.replies = BurstCollector(
            line.senders_before, pause, on_burst, lambda sender: sender != HOST
        )

    def hear(self, chunk: Record) -> None:
        self.replies.feed(chunk)

    def cancel_timers(self) -> None:
        self.replies.discard()


class Converter(Node):
    """Stores each burst of bytes and, while selected, forwards it to the other side."""

    def __init__(
        self,
        mode: str = "1",
        converter_id: int = 0x01,
        select_bytes: Literal["swallowed", "passed"] = "swallowed",
        device_side: Line | None = None,
        *,
        hears_replies: bool = False,
    ) -> None:
        super().__init__()
        if mode not in MODES:
            raise ValueError(f"The usable modes are {', '.join(MODES)}, not {mode!r}")
        self.mode = mode
        self._behaviour = int(mode, 16) % 8
        if not 0 <= converter_id <= (0x07 if self._behaviour in _ONE_BYTE else 0xFE):
            raise ValueError(f"Mode {mode} has no ID {converter_id:02X}")
        self.converter_id = converter_id
        self.select_bytes = select_bytes
        self.hears_replies = hears_replies
        self.device_side = device_side or Line()
        self.selected = self._behaviour in _TRANSPARENT
        self.selects = 0
        self.buffer = b""
        self._unfinished_select = b""
        self._requests: BurstCollector | None = None
        self._requests_line: Wire | None = None
        self._prompt_ack = Timer()
        self._has_acknowledged = False
        self._port = self.device_side.attach(_DeviceSidePort(self.device_side, self._from_devices))

    def __repr__(self) -> str:
        return f"Converter({self.mode!r}, 0x{self.converter_id:02X})"

    def attach[N: Node](self, device: N) -> N:
        """Wire a device behind the converter, and return it."""
        return self.device_side.attach(device)

    def detach(self, device: Node) -> None:
        """Take a device away from behind the converter."""
        self.device_side.detach(device)

    def power_cut(self) -> None:
        """Lose the selection and everything buffered."""
        self.selected = self._behaviour in _TRANSPARENT
        self.buffer = self._unfinished_select = b""
        self._port.replies.discard()
        self.device_side.interrupt(HOST)
        if self._requests is not None:
            self._requests.discard()
        if self.line is not None:
            self.line.interrupt(self)

    def foresee(self, transmission: Record) -> None:
        """On two wires, send ACK right after the select bytes, even in the middle of a frame."""
        if (
            self.line is None
            or not self.hears_replies
            or transmission.sender is self
            or self._behaviour not in _ACKNOWLEDGING
            or self.select_bytes == "passed"
        ):
            return
        _, found, rest = transmission.data.partition(self._own_select)
        if found and rest:
            when = transmission.end - len(rest) * self.line.byte_time
            self._prompt_ack.set(when, self._acknowledge, when)

    def hear(self, chunk: Record) -> None:
        """Collect bytes from the common line."""
        if self.line is None:
            return
        if self._requests is None or self._requests_line is not self.line:
            self._requests_line = self.line
            pause = _PAUSE_CHARACTERS * self.line.uart.character_time
            self._requests = BurstCollector(
                self.line.senders_before, pause, self._from_host, self._hears
            )
        self._requests.feed(chunk)

    def cancel_timers(self) -> None:
        """Drop what is under way on both sides."""
        if self._requests is not None:
            self._requests.discard()
        self._prompt_ack.cancel()
        self.device_side.cancel_timers()

    @property
    def _own_select(self) -> bytes:
        if self._behaviour in _ONE_BYTE:
            return bytes([self.converter_id])
        return STX + b"%02X" % self.converter_id

    def _acknowledge(self, when: float) -> None:
        if self.powered and self.line is not None:
            self._has_acknowledged = True
            self.line.send(self, ACK, when)

    def _hears(self, sender: Sender) -> bool:
        return isinstance(sender, str) or (self.hears_replies and sender is not self)

    def _from_host(self, burst: Burst) -> None:
        if not self.powered:
            self.power_cut()
            return
        for index, part in enumerate(self._split_at_selects(burst.data)):
            if index % 2:
                self._select(part, burst.reported)
            elif self.selected:
                self.device_side.send(HOST, part, burst.reported)
        self._has_acknowledged = False

    def _split_at_selects(self, data: bytes) -> list[bytes]:
        """Return data and select sequences in turn, beginning with data."""
        if self._behaviour in _TRANSPARENT:
            return [data]
        one_byte = self._behaviour in _ONE_BYTE
        if self.select_bytes == "passed":
            alone = (_ONE_BYTE_SELECT if one_byte else _STX_SELECT).fullmatch(data)
            return [b"", data] if alone else [data]
        if one_byte:
            return _ONE_BYTE_SELECT.split(data)
        parts = _ANYTHING_AFTER_STX.split(self._unfinished_select + data)
        self._unfinished_select = b""
        if len(parts) > 1 and not parts[-1] and len(parts[-2]) < len(_ALL_CONVERTERS):
            *parts, self._unfinished_select, _ = parts
        return parts

    def _select(self, sequence: bytes, when: float) -> None:
        own = self._own_select
        self.selected = sequence in (own, _ALL_CONVERTERS)
        if not self.selected:
            return
        self.selects += 1
        if self._behaviour in _CLEARING:
            self.buffer = b""
            self._port.replies.discard()
        if self._behaviour in _ACKNOWLEDGING and sequence == own and not self._has_acknowledged:
            self.buffer = ACK + self.buffer
        self._flush(when)

    def _from_devices(self, burst: Burst) -> None:
        if not self.powered:
            self.power_cut()
            return
        self.buffer = (self.buffer + burst.data)[:MAX_BURST]
        if self.selected:
            self._flush(burst.reported)

    def _flush(self, when: float) -> None:
        data, self.buffer = self.buffer, b""
        if data and self.line is not None:
            before, after = self.line.turnaround
            self.line.send(self, before + data + after, when)
