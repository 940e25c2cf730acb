"""RKC AE500 indicator."""

from collections.abc import Collection, Sequence
from dataclasses import replace
from decimal import ROUND_DOWN, Decimal
import math
import re
from typing import Literal

from simulator.checksums import block_check
from simulator.clock import TOLERANCE, Timer
from simulator.device import Device
from simulator.faults import LoseRequest, Misdirected, Reply
from simulator.quirks import Access, Function, as_text
from simulator.wire import ACK, ENQ, EOT, ETX, HOST, NAK, STX, Record, Wire

from .rkc_link import LinkState, RkcLink

_STATES = ("AA", "AB", "AC", "AD")
_SETPOINTS = ("A1", "A2", "A3", "A4")
_HYSTERESES = ("HA", "HB", "HC", "HD")
_ANALOG_SCALE = ("HV", "HW")
_READ_ONLY = ("M1", *_STATES, "B1", "ER")
_WHOLE_NUMBERS = (*_STATES, "B1", "ER", "LK")
IDENTIFIERS = (*_READ_ONLY, *_SETPOINTS, *_HYSTERESES, "PB", *_ANALOG_SCALE, "LK")
_FUNCTIONS = _POLL, _NEXT, _REPEAT, _SELECT = tuple(map(Function, ("poll", "ACK", "NAK", "select")))

# The typical processing times, in seconds; the interval time is added to each.
_AFTER_POLL_OR_ACK, _AFTER_NAK, _AFTER_TEXT = 0.002, 0.0015, 0.003
_RECOVERY = 0.001
_HOST_TIMEOUT = 3.0

_WIDTH = 6
_DISPLAY_COUNTS = (-1999, 9999)
_NUMBER = re.compile(r"-?(?:[0-9]+\.?[0-9]*|\.[0-9]+)")


class Ae500(Device):
    """`values` holds every identifier; `alarms` and `analog_output` say which are fitted."""

    def __init__(
        self,
        address: int = 0,
        decimals: int = 1,
        alarms: Collection[int] = (1, 2, 3, 4),
        analog_output: bool = True,
        unfitted: Literal["skip", "end_chain"] = "skip",
        interval: float = 0.00833,
        *,
        dc_input: bool = False,
        input_range: tuple[Decimal, Decimal] | None = None,
    ) -> None:
        if not 0 <= address <= 99:
            raise ValueError(f"Ae500 has addresses 0 to 99, not {address}")
        self._link = RkcLink(lambda: self.address)
        super().__init__(self._link)
        self.address = address
        self.decimals = decimals
        self.alarms = alarms
        self.analog_output = analog_output
        self.unfitted = unfitted
        self.interval = interval
        self.dc_input = dc_input
        self.input_range = input_range or self._display_range()
        self.values = dict.fromkeys(IDENTIFIERS, Decimal(0))
        self.values.update(dict.fromkeys(_HYSTERESES, Decimal(2)))
        self.values["HW"], self.values["HV"] = self.input_range
        # The order in which ACK fetches the identifiers.
        self.chain = list(IDENTIFIERS)
        self._last_sent = IDENTIFIERS[0]
        self._deaf_from = self._deaf_until = -math.inf
        self._host_timeout = Timer()
        self._misdirection = Timer()

    def __repr__(self) -> str:
        return f"Ae500({self.address})"

    def is_fitted(self, identifier: str) -> bool:
        """Tell whether this instrument has the identifier."""
        for group in (_STATES, _SETPOINTS, _HYSTERESES):
            if identifier in group:
                return group.index(identifier) + 1 in self.alarms
        return self.analog_output if identifier in _ANALOG_SCALE else identifier in IDENTIFIERS

    def list_items(self) -> Sequence[str]:
        """Return the identifiers that are fitted."""
        return list(filter(self.is_fitted, self.values))

    def list_functions(self) -> Sequence[Function]:
        """Return the four kinds of request."""
        return _FUNCTIONS

    def describe(self, request: bytes) -> Access:
        """Name the identifier that is written, or that the reply would hold."""
        if self._link.state is LinkState.NEXT_TEXT:
            text = request.partition(STX)[2][:-2].decode("latin-1")
            value = Decimal(text[2:]) if _NUMBER.fullmatch(text[2:]) else text[2:]
            return Access(_SELECT, writes=[(text[:2], value)])
        identifier = self._wanted(request)
        function = {ACK: _NEXT, NAK: _REPEAT}.get(request, _POLL)
        return Access(function, [identifier] if identifier else [])

    def is_addressed(self, request: bytes) -> bool:
        """Accept everything: the link has already matched the address."""
        return True

    def respond(self, request: bytes) -> Reply:
        """Answer a poll, a text block, or the host's ACK or NAK of our last block."""
        if self._link.state is LinkState.NEXT_TEXT:
            data, delay = ACK if self._accept(request.partition(STX)[2]) else NAK, _AFTER_TEXT
        else:
            data = self._offer(self._wanted(request))
            delay = _AFTER_NAK if request == NAK else _AFTER_POLL_OR_ACK
        return Reply(data, delay + self.interval)

    def respond_with(self, request: bytes, value: int | bytes) -> Reply:
        """Send the value in place of a selection's ACK, or as the data of any identifier."""
        if self._link.state is LinkState.NEXT_TEXT:
            return replace(self.respond(request), data=as_text(value))
        if identifier := self._wanted(request):
            return Reply(self._block(identifier, value), _AFTER_POLL_OR_ACK + self.interval)
        return self.respond(request)

    def refuse(self, request: bytes, code: int) -> Reply:
        """Answer NAK to a text block, and otherwise end the link."""
        if self._link.state is LinkState.NEXT_TEXT:
            return Reply(NAK, _AFTER_TEXT + self.interval)
        return Reply(self._offer(""), _AFTER_POLL_OR_ACK + self.interval)

    def miss(self, request: bytes, fault: LoseRequest, ready: float) -> Reply | None:
        """Hand a misdirected request to the neighbour. An ACK has no address, so it is lost."""
        if isinstance(fault, Misdirected) and request.startswith(EOT):
            self._link.state = LinkState.IDLE
            changed = Record(ready, ready, HOST, EOT + b"%02d" % fault.address + request[3:])
            # Deferred, so that the neighbours first finish hearing the original request.
            self._misdirection.set(ready, self._pass_on, changed)
        return super().miss(request, fault, ready)

    def hear(self, chunk: Record) -> None:
        """Miss the bytes that begin while sending, or within a millisecond after."""
        if chunk.start < self._deaf_until and chunk.end > self._deaf_from:
            byte_time = (chunk.end - chunk.start) / len(chunk.data)
            heard = bytes(
                byte
                for index, byte in enumerate(chunk.data)
                if not self._deaf_from <= chunk.start + index * byte_time < self._deaf_until
            )
            chunk = chunk._replace(data=heard)
        super().hear(chunk)
        if self._link.state is LinkState.VERDICT:
            deadline = max(chunk.end, self._deaf_until - _RECOVERY) + _HOST_TIMEOUT
            self._host_timeout.set(deadline, self._give_up, deadline)
        else:
            self._host_timeout.cancel()

    def transmit(self, line: Wire, reply: Reply, ready: float) -> tuple[float, float]:
        """Send, and note for how long the receiver is off."""
        start, end = super().transmit(line, reply, ready)
        self._deaf_from = start
        self._deaf_until = end - TOLERANCE + (0 if reply.data == EOT else _RECOVERY)
        return start, end

    def cancel_timers(self) -> None:
        """End the data link silently."""
        self._host_timeout.cancel()
        self._misdirection.cancel()
        self._link.state = LinkState.IDLE
        self._deaf_until = -math.inf

    def _pass_on(self, request: Record) -> None:
        for device in self.line.devices if self.line else ():
            if isinstance(device, Ae500):
                device.hear(request)

    def _give_up(self, when: float) -> None:
        self._link.state = LinkState.IDLE
        if self.line is not None:
            self.line.send(self, EOT, when)

    def _wanted(self, request: bytes) -> str:
        if request == NAK:
            return self._last_sent
        if request == ACK:
            return self._next_in_chain()
        return request[3:].removesuffix(ENQ).decode("latin-1")

    def _next_in_chain(self) -> str:
        if self._last_sent not in self.chain:
            return ""
        following = self.chain[self.chain.index(self._last_sent) + 1 :]
        return next((identifier for identifier in following if not self._skips(identifier)), "")

    def _skips(self, identifier: str) -> bool:
        if quirk := self.quirks.withheld(identifier, "read"):
            return quirk.spares_blocks
        return self.unfitted == "skip" and self._value(identifier) is None

    def _value(self, identifier: str) -> Decimal | int | bytes | None:
        usual = self.values[identifier] if self.is_fitted(identifier) else None
        return self.quirks.shown(identifier, usual)

    def _offer(self, identifier: str) -> bytes:
        if (value := self._value(identifier)) is None:
            self._link.state = LinkState.IDLE
            return EOT
        return self._block(identifier, value)

    def _block(self, identifier: str, value: Decimal | int | bytes) -> bytes:
        self._link.state = LinkState.VERDICT
        self._last_sent = identifier
        if not isinstance(value, bytes):
            value = f"{self._truncate(identifier, Decimal(str(value))):0{_WIDTH}f}".encode()
        text = identifier.encode("latin-1") + value + ETX
        return STX + text + bytes([block_check(text)])

    def _accept(self, block: bytes) -> bool:
        text = block[:-2].decode("latin-1")
        identifier, number = text[:2], text[2:]
        if block_check(block) or not self.is_fitted(identifier) or identifier in _READ_ONLY:
            return False
        if len(number) > _WIDTH or not _NUMBER.fullmatch(number):
            return False
        value = self._truncate(identifier, Decimal(number))
        low, high = self._limits(identifier)
        if not low <= value <= high:
            return False
        self.values[identifier] = value
        self.writes.append((identifier, value))
        self.memory_writes += 1
        return True

    def _truncate(self, identifier: str, value: Decimal) -> Decimal:
        if identifier in _WHOLE_NUMBERS:
            decimals = 0
        else:
            decimals = 1 if self.dc_input and identifier in _HYSTERESES else self.decimals
        # Adding zero turns -0 into 0.
        return value.quantize(Decimal(1).scaleb(-decimals), ROUND_DOWN) + 0

    def _display_range(self) -> tuple[Decimal, Decimal]:
        low, high = (Decimal(counts).scaleb(-self.decimals) for counts in _DISPLAY_COUNTS)
        return low, high

    def _limits(self, identifier: str) -> tuple[Decimal | int, Decimal | int]:
        low, high = self.input_range
        display_low, display_high = self._display_range()
        if identifier in _HYSTERESES:
            return 0, 10 if self.dc_input else 100
        if identifier in _SETPOINTS and self.dc_input:
            return low, high
        if identifier == "PB" and self.dc_input:
            return max(low - high, display_low), min(high - low, display_high)
        own: dict[str, tuple[Decimal | int, Decimal | int]] = {
            "HV": (self.values["HW"], high),
            "HW": (low, self.values["HV"]),
            "LK": (0, 1),
        }
        return own.get(identifier, (display_low, display_high))
