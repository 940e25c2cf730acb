"""What simulated instruments share: counters, quirks, scripted faults and sending replies."""

from abc import abstractmethod
from collections.abc import Callable, Sequence
from itertools import pairwise
import re
from typing import NamedTuple

from . import modbus
from .envelopes import ENVELOPES, Message
from .faults import Fault, LoseRequest, Refuse, Reply
from .framing import DelimitedFramer, Framer
from .quirks import Access, Function, Ignored, Quirks, Target, as_text
from .wire import ACK, NAK, Node, Record, Wire

SHINKO_READ = re.compile(rb"  ([0-9A-F]{4})")
SHINKO_WRITE = re.compile(rb" P([0-9A-F]{4})([0-9A-F]{4})")
SHINKO_FUNCTIONS = (Function("read"), Function("write"))
_SHINKO_NO_SUCH_COMMAND = 1


class _Injection(NamedTuple):
    fault: Fault
    when: Callable[[bytes], object] | None


class Device(Node):
    """An instrument that answers requests. With no framer, it is framed by RTU silences."""

    def __init__(self, framer: Framer | None) -> None:
        super().__init__()
        self.framer = framer
        self.reply_delay = 0.0
        self.deaf_after_other = 0.0
        self.requests = 0
        self.writes: list[tuple[object, object]] = []
        self.write_attempts: list[tuple[object, object]] = []
        self.asked: set[Target] = set()
        self.memory_writes = 0
        self.quirks = Quirks()
        self.pending_faults: list[_Injection] = []

    @abstractmethod
    def is_addressed(self, request: bytes) -> bool:
        """Tell whether this device takes the request as meant for it."""

    @abstractmethod
    def respond(self, request: bytes) -> Reply | None:
        """Carry out a request; the reply's delay is the one that the manual demands."""

    def list_items(self) -> Sequence[Target]:
        """Return the items, registers or identifiers that it has by the manual."""
        return ()

    def list_functions(self) -> Sequence[Function]:
        """Return the functions or commands that it has by the manual."""
        return ()

    def describe(self, request: bytes) -> Access | None:
        """Say what a request asks for, without acting on it. Quirks need this."""
        return None

    def respond_with(self, request: bytes, value: int | bytes) -> Reply | None:
        """Carry out a request whose function is `Answered`, and send this as the reply's data."""
        return self.respond(request)

    def refuse_target(self, request: bytes, target: Target, code: int | None) -> Reply | None:
        """Turn a request down because an item or function in it is `Refused`."""
        return self.refuse(request, code or 0)

    def refuse(self, request: bytes, code: int) -> Reply | None:
        """Turn a request down, where the protocol has a way to."""
        return None

    def miss(self, request: bytes, fault: LoseRequest, ready: float) -> Reply | None:
        """Return the reply, if any, to a request that is lost or refused and so not carried out."""
        return self.refuse(request, fault.code) if isinstance(fault, Refuse) else None

    def longest_gap(self, line: Wire) -> float:
        """Return the longest pause that an RTU request may have inside it."""
        return 0.00075 if line.uart.baudrate > 19200 else 1.5 * line.uart.character_time

    def inject(self, *faults: Fault, when: Callable[[bytes], object] | None = None) -> None:
        """Queue faults, one for each of the next requests that satisfy `when`."""
        self.pending_faults.extend(_Injection(fault, when) for fault in faults)

    def answer(self, request: bytes) -> bytes | None:
        """Answer at once, with its quirks but with no line, delays or faults."""
        frames = self.framer.feed(request) if self.framer else [(request, len(request))]
        answered = b""
        for frame, _ in frames:
            if self.is_addressed(frame):
                access = self._note(frame)
                if reply := self._serve(frame, access):
                    answered += reply.data
        return answered or None

    def hear(self, chunk: Record) -> None:
        """Answer the requests in the bytes; for an RTU device they are one whole frame."""
        if (line := self.line) is None:
            return
        if self.framer is None:
            self._receive(line, chunk.data, chunk.start, chunk.end + line.uart.rtu_silence)
            return
        for request, offset in self.framer.feed(chunk.data):
            if self.is_addressed(request):
                start = chunk.start + (offset - len(request)) * line.byte_time
                self._receive(line, request, start, chunk.end)

    def transmit(self, line: Wire, reply: Reply, ready: float) -> tuple[float, float]:
        """Put a reply on the wire; return when it starts and ends."""
        start = end = ready + reply.delay + self.reply_delay
        cuts = sorted({0, len(reply.data), *(len(reply.data[:cut]) for cut in reply.cuts)})
        pieces = [reply.data[first:stop] for first, stop in pairwise(cuts)]
        if pieces:
            before, after = line.turnaround
            pieces[0] = before + pieces[0]
            pieces[-1] += after
        for index, piece in enumerate(pieces):
            end = line.send(self, piece, end + reply.gap if index else end)
        return start, end

    def _note(self, request: bytes) -> Access | None:
        self.requests += 1
        if access := self.describe(request):
            self.asked.add(access.function)
            self.asked.update(item for item, _ in access.items())
            self.write_attempts.extend(access.writes)
        return access

    def _serve(self, request: bytes, access: Access | None) -> Reply | None:
        if access and self.quirks:
            if obstacle := self.quirks.obstacle(access):
                target, quirk = obstacle
                if isinstance(quirk, Ignored):
                    return None
                return self.refuse_target(request, target, quirk.code)
            if (value := self.quirks.answer(access.function)) is not None:
                return self.respond_with(request, value)
        return self.respond(request)

    def _receive(self, line: Wire, request: bytes, start: float, ready: float) -> None:
        access = self._note(request)
        if not self.powered:
            return
        if (
            self.deaf_after_other
            and start - line.last_reply_of_others(self) < self.deaf_after_other
        ):
            return
        injection = next(
            (queued for queued in self.pending_faults if not queued.when or queued.when(request)),
            None,
        )
        if injection and isinstance(injection.fault, LoseRequest):
            self.pending_faults.remove(injection)
            reply = self.miss(request, injection.fault, ready)
        elif (reply := self._serve(request, access)) and injection:
            self.pending_faults.remove(injection)
            reply = injection.fault(reply)
        if reply:
            self.transmit(line, reply, ready)


class Station(Device):
    """A device whose requests come in an envelope with an address and a checksum."""

    def __init__(self, address: int, protocol: str, addresses: dict[str, range]) -> None:
        name = type(self).__name__
        if protocol not in addresses:
            raise ValueError(f"{name} speaks {', '.join(addresses)}, not {protocol}")
        if address not in (allowed := addresses[protocol]):
            raise ValueError(f"{name} has addresses {allowed[0]} to {allowed[-1]}, not {address}")
        self._envelope = ENVELOPES[protocol]
        delimiters = self._envelope.delimiters
        super().__init__(DelimitedFramer(*delimiters) if delimiters else None)
        self.address = address
        self.protocol = protocol

    def __repr__(self) -> str:
        return f"{type(self).__name__}({self.address}, {self.protocol!r})"

    @abstractmethod
    def execute(self, body: bytes) -> bytes | None:
        """Carry out what the envelope held, and return the reply's contents."""

    def processing_time(self) -> float:
        """Return the seconds that pass before a reply, beyond the RTU silence."""
        return 0.0

    def is_addressed(self, request: bytes) -> bool:
        """Accept sound frames for this station, or for all."""
        message = self._envelope.open(request)
        return message is not None and message.address in (self.address, self._envelope.broadcast)

    def respond(self, request: bytes) -> Reply | None:
        """Execute the request; a broadcast gets no reply."""
        message = self._envelope.open(request)
        return message and self._reply(message, self.execute(message.body))

    def describe(self, request: bytes) -> Access | None:
        """Describe what the envelope holds."""
        message = self._envelope.open(request)
        return message and self.describe_body(message.body)

    def describe_body(self, body: bytes) -> Access:
        """Describe a Modbus or Shinko request. An unknown command counts as a write."""
        if self.protocol != "shinko":
            access = modbus.describe(body)
            # A function that it lacks is refused as such, whichever registers it names.
            return access if access.function in self.list_functions() else access._replace(reads=())
        if match := SHINKO_READ.fullmatch(body):
            return Access(Function("read"), [int(match[1], 16)])
        if match := SHINKO_WRITE.fullmatch(body):
            return Access(Function("write"), writes=[(int(match[1], 16), int(match[2], 16))])
        unknown = Function(body[1:2].decode())
        return Access(unknown, writes=[(unknown, body[2:])])

    def respond_with(self, request: bytes, value: int | bytes) -> Reply | None:
        """Put the data after the header that a reply to this request has."""
        if (message := self._envelope.open(request)) is None:
            return None
        self.execute(body := message.body)
        if self.protocol == "hikari":
            reply = b"%02X" % (int(body[:2], 16) | 0x80) + as_text(value)
        elif self.protocol == "shinko":
            reply = ACK + (body if SHINKO_READ.fullmatch(body) else b"") + as_text(value)
        else:
            reply = modbus.reply_with(body, value)
        return self._reply(message, reply)

    def refuse_target(self, request: bytes, target: Target, code: int | None) -> Reply | None:
        """Default to the code for a function, or an item, that doesn't exist."""
        if self.protocol == "shinko":
            usual = _SHINKO_NO_SUCH_COMMAND
        elif isinstance(target, Function):
            usual = modbus.ILLEGAL_FUNCTION
        else:
            usual = modbus.ILLEGAL_ADDRESS
        return self.refuse(request, usual if code is None else code)

    def refuse(self, request: bytes, code: int) -> Reply | None:
        """Answer with a Modbus exception, or Shinko's NAK. Hikari ASCII can only stay silent."""
        if (message := self._envelope.open(request)) is None or self.protocol == "hikari":
            return None
        if self.protocol == "shinko":
            return self._reply(message, NAK + b"%X" % code)
        return self._reply(message, bytes([message.body[0] | 0x80, code]))

    def _reply(self, message: Message, body: bytes | None) -> Reply | None:
        if body is None or message.address == self._envelope.broadcast:
            return None
        return Reply(self._envelope.seal(self.address, body), self.processing_time())
