"""A half-duplex line on which bytes take their wire time."""

from collections import deque
from collections.abc import Callable, Iterator
from dataclasses import dataclass, field
import math
from random import Random

from .bursts import Burst, BurstCollector
from .clock import TOLERANCE, Timer, now
from .device import Device
from .envelopes import count_rtu_requests_run_on
from .host import HostPort
from .uart import Uart
from .wire import HOST, MASTERS, NOISE, THROUGH_HOST_PORT, Node, Record, Sender

UART_FIFO = 32
LOG_LENGTH = 1000

_SEVEN_BITS = bytes(byte & 0x7F for byte in range(256))
# No start or end character of any protocol, so that the junk never forms a frame.
_JUNK = bytes(range(0x3B, 0x100))


@dataclass(eq=False, slots=True)
class _Transmission:
    start: float
    end: float
    sender: Sender
    data: bytearray
    delivered: int = 0
    collided_with: set[_Transmission] = field(default_factory=set)
    timer: Timer = field(default_factory=Timer)

    def overlaps(self, start: float, end: float) -> bool:
        return self.start < end - TOLERANCE and start < self.end - TOLERANCE


class Line:
    """One pair of wires shared by a master and any number of devices."""

    def __init__(self, baudrate: int = 9600, framing: str = "8N1", *, seed: int = 0) -> None:
        self.uart = Uart.parse(baudrate, framing)
        self.random = Random(seed)
        self.devices: list[Node] = []
        # Zero on a real serial adapter, where the cable itself takes the time.
        self.byte_time = self.uart.character_time

        self.echo = False
        self.jitter = 0.0
        self.lag = 0.0
        self.packet_prefix = b""
        self.parity_in_bit_7 = False
        self.turnaround = (b"", b"")

        self.collisions = 0
        self.short_silences = 0
        self.busy_time = 0.0
        self.log: deque[Record] = deque(maxlen=LOG_LENGTH)
        self.on_frame: Callable[[Record], object] | None = None

        self._ports: list[HostPort] = []
        self._stream_listeners: list[Node] = []
        self._rtu_listeners: list[Device] = []
        self._rtu_frames = BurstCollector(
            self.senders_before, self.uart.rtu_silence, self._offer_rtu_frame
        )
        self._transmissions: list[_Transmission] = []
        self._last_activity = -math.inf
        self._last_replies: dict[Node, float] = {}
        self._babble = Timer()

    @property
    def baudrate(self) -> int:
        """The devices' speed."""
        return self.uart.baudrate

    @property
    def framing(self) -> str:
        """The devices' framing, such as 8N1."""
        return f"{self.uart.data_bits}{self.uart.parity}{self.uart.stop_bits}"

    def attach[N: Node](self, device: N) -> N:
        """Wire a device to the line, and return it."""
        if device.line is not None:
            raise ValueError("The device is already attached to a line")
        device.line = self
        self.devices.append(device)
        self._sort_listeners()
        return device

    def detach(self, device: Node) -> None:
        """Take a device off the line, cutting short whatever it is sending."""
        self.devices.remove(device)
        self._sort_listeners()
        self.interrupt(device)
        self._last_replies.pop(device, None)
        device.cancel_timers()
        device.line = None

    def connect(self, on_bytes: Callable[[bytes], object]) -> HostPort:
        """Open the master's end without a server."""
        port = HostPort(self, on_bytes)
        self._ports = [*self._ports, port]
        return port

    def disconnect(self, port: HostPort) -> None:
        """Remove a port; `HostPort.close` calls this."""
        self._ports = [other for other in self._ports if other is not port]
        if not self._ports:
            self.cancel_timers()

    def cancel_timers(self) -> None:
        """Drop all that is under way, here and in the devices. The line stays usable."""
        for transmission in self._transmissions:
            transmission.timer.cancel()
        self._transmissions.clear()
        self._rtu_frames.discard()
        self._babble.cancel()
        for device in self.devices:
            device.cancel_timers()

    def babble(self, seconds: float) -> None:
        """Fill the line with junk for that long, from now. Zero ends it."""
        self._babble.cancel()
        self.interrupt(NOISE)
        self._send_junk(now(), now() + seconds)

    def stall(self, seconds: float, *, spacing: float = 0.0, requests: bool = False) -> None:
        """Hold back all that goes to the host for that long, then deliver it in order.

        The held pieces come `spacing` apart. With `requests`, what the host sends is held too.
        """
        for port in self._ports:
            port.stall(now() + seconds, spacing, requests=requests)

    def send(self, sender: Sender, data: bytes, start: float) -> float:
        """Transmit from `start`, or after the sender's own earlier bytes; return the end."""
        if not data:
            return start
        if sender in MASTERS and self.uart.data_bits == 7:
            data = data.translate(_SEVEN_BITS)
        duration = len(data) * self.byte_time
        same_port = THROUGH_HOST_PORT if sender in THROUGH_HOST_PORT else (sender,)
        own = [other for other in self._transmissions if other.sender in same_port]
        for other in sorted(own, key=lambda other: other.start):
            if other.overlaps(start, start + duration):
                start = other.end
        transmission = _Transmission(start, start + duration, sender, bytearray(data))
        self._transmissions.append(transmission)
        self._schedule_chunk(transmission)
        record = Record(start, transmission.end, sender, data)
        for device in self._stream_listeners:
            device.foresee(record)
        return transmission.end

    def interrupt(self, sender: Sender) -> None:
        """Drop the bytes that a sender has not sent yet."""
        for transmission in [other for other in self._transmissions if other.sender == sender]:
            transmission.timer.cancel()
            self._transmissions.remove(transmission)

    def senders_before(self, when: float) -> Iterator[Sender]:
        """Yield those whose unfinished transmissions begin before `when`."""
        return (other.sender for other in self._transmissions if other.start < when - TOLERANCE)

    def quiet_for(self) -> float:
        """Return how long the line has been silent; zero while any bytes are due."""
        return 0.0 if self._transmissions else now() - self._last_activity

    def last_reply_of_others(self, device: Node) -> float:
        """Return when any other device last stopped sending."""
        ends = (end for other, end in self._last_replies.items() if other is not device)
        return max(ends, default=-math.inf)

    def _sort_listeners(self) -> None:
        # RTU devices all frame by the same silences, so the line does it once for them.
        self._stream_listeners, self._rtu_listeners = [], []
        for device in self.devices:
            if isinstance(device, Device) and device.framer is None:
                self._rtu_listeners.append(device)
            else:
                self._stream_listeners.append(device)

    def _send_junk(self, start: float, until: float) -> None:
        count = round(min(UART_FIFO, (until - start) / self.uart.character_time))
        if count > 0:
            self.send(NOISE, bytes(self.random.choices(_JUNK, k=count)), start)
            end = start + count * self.uart.character_time
            self._babble.set(end, self._send_junk, end, until)

    def _schedule_chunk(self, transmission: _Transmission) -> None:
        stop = min(transmission.delivered + UART_FIFO, len(transmission.data))
        end = transmission.start + stop * self.byte_time
        transmission.timer.set(end, self._finish_chunk, transmission, stop, end)

    def _finish_chunk(self, transmission: _Transmission, stop: int, end: float) -> None:
        sender = transmission.sender
        if isinstance(sender, Node):
            if not sender.powered:
                self.interrupt(sender)
                return
            self._last_replies[sender] = end
        start = transmission.start + transmission.delivered * self.byte_time
        for other in self._transmissions:
            if other is not transmission and other.overlaps(start, end):
                self._collide(transmission, other)
        chunk = Record(start, end, sender, bytes(transmission.data[transmission.delivered : stop]))
        transmission.delivered = stop
        self.busy_time += max(0.0, end - max(start, self._last_activity))
        self._last_activity = max(end, self._last_activity)
        if stop < len(transmission.data):
            self._schedule_chunk(transmission)
        else:
            self._retire(transmission)
        self._spread(chunk)

    def _retire(self, transmission: _Transmission) -> None:
        self._transmissions.remove(transmission)
        transmission.collided_with.clear()
        record = Record(
            transmission.start, transmission.end, transmission.sender, bytes(transmission.data)
        )
        self.log.append(record)
        if self.on_frame is not None:
            self.on_frame(record)

    def _spread(self, chunk: Record) -> None:
        if self._rtu_listeners:
            self._rtu_frames.feed(chunk)
        for device in self._stream_listeners:
            if device is not chunk.sender:
                device.hear(chunk)
        for port in self._ports:
            port.hear(chunk)

    def _collide(self, one: _Transmission, other: _Transmission) -> None:
        if other in one.collided_with or (
            isinstance(other.sender, Node) and not other.sender.powered
        ):
            return
        self.collisions += 1
        for victim, culprit in ((one, other), (other, one)):
            victim.collided_with.add(culprit)
            first = math.floor((culprit.start + TOLERANCE - victim.start) / self.byte_time)
            stop = math.ceil((culprit.end - TOLERANCE - victim.start) / self.byte_time)
            for index in range(max(first, victim.delivered), min(stop, len(victim.data))):
                # Setting bit 7 makes it invalid text, even if the checksum happens to match.
                victim.data[index] = (victim.data[index] ^ self.random.randrange(1, 0x80)) | 0x80

    def _offer_rtu_frame(self, burst: Burst) -> None:
        if not burst.trailing_host_bytes:
            return
        self.short_silences += count_rtu_requests_run_on(burst.data, burst.trailing_host_bytes)
        if burst.trailing_host_bytes != len(burst.data):
            return
        frame = Record(burst.start, burst.end, HOST, burst.data)
        for device in self._rtu_listeners:
            if not device.is_addressed(frame.data):
                continue
            # The device misses a request with too long a gap inside it. It also misses one that
            # follows another device's reply so closely that the two look like one frame.
            pause = device.longest_gap(self)
            if burst.longest_gap <= pause < burst.start - self.last_reply_of_others(device):
                device.hear(frame)
