"""What the simulator's records say about a line: its periods, and the wire's limit."""

from collections.abc import Collection, Iterator
from dataclasses import dataclass, field
from itertools import pairwise
from statistics import fmean, median
from typing import NamedTuple

from simulator.uart import Uart

from .lines import LineSpec


class Frame(NamedTuple):
    """Bytes on the wire. The host has no address; `lateness` is the simulator's own."""

    start: float
    end: float
    address: int | None
    data: bytes
    lateness: float


class Sweep(NamedTuple):
    """The mean period, and the least that the same bytes and mandatory delays could take."""

    period: float
    limit: float


@dataclass
class Traffic:
    """A stretch of one line's traffic."""

    spec: LineSpec
    frames: list[Frame] = field(default_factory=list)
    short_silences: int = 0
    collisions: int = 0

    @property
    def silence(self) -> float:
        """What the protocol requires after a reply. The Hikari and SMDF manuals ask for none."""
        uart = Uart.parse(self.spec.baudrate, self.spec.framing)
        return {
            "modbus_rtu": uart.rtu_silence,
            "modbus_ascii": uart.character_time,
            "shinko": uart.character_time,
            "rkc": 0.001,
        }.get(self.spec.protocol, 0)

    def extend(self, later: Traffic) -> None:
        """Add the stretch that follows."""
        self.frames += later.frames
        self.short_silences += later.short_silences
        self.collisions += later.collisions

    def exchanges(self) -> Iterator[tuple[bytes, int, Frame]]:
        """Yield each answered request, with the instrument's address and its reply."""
        for request, reply in pairwise(self.frames):
            if request.address is None and reply.address is not None:
                yield request.data, reply.address, reply

    def reply_delays(self) -> dict[int, list[float]]:
        """Give the times that instruments took to start a reply, by the request's size."""
        delays: dict[int, list[float]] = {}
        for request, reply in pairwise(self.frames):
            if request.address is None and reply.address is not None:
                delays.setdefault(len(request.data), []).append(reply.start - request.end)
        return delays

    def readings(self) -> dict[int, list[float]]:
        """Give the times at which each instrument finished sending its first measurement."""
        times: dict[int, list[float]] = {address: [] for address in self.spec.addresses}
        previous = None
        for request, address, reply in self.exchanges():
            if _reads_first_measurement(self.spec, request):
                # A PCB1 is read twice running in a sweep that finds a new setting.
                if address != previous or len(times) == 1:
                    times[address].append(reply.end)
                previous = address
        return times

    def periods(self, without: Collection[int] = ()) -> list[float]:
        """Give the times between one instrument's readings, for all but those left out."""
        return [
            later - earlier
            for address, times in self.readings().items()
            if address not in without
            for earlier, later in pairwise(times)
        ]

    def sweep(self) -> Sweep | None:
        """Measure the whole sweeps between an instrument's first and last reading."""
        times = max(self.readings().values(), key=len)
        if (count := len(times) - 1) < 1:
            return None
        frames = [frame for frame in self.frames if times[0] <= frame.end <= times[-1]]
        needed = 0.0
        for before, frame in pairwise(frames):
            needed += frame.end - frame.start
            if frame.address is not None:
                # The simulator starts a reply exactly when its manual says, however late it runs.
                needed += frame.start - before.end
            elif before.address is not None:
                needed += self.silence
        return Sweep((times[-1] - times[0]) / count, needed / count)

    def transaction_time(self) -> float:
        """Give the median time from reply to reply, which leaves out a line's idle spells."""
        ends = [reply.end for _, _, reply in self.exchanges()]
        return median(later - earlier for earlier, later in pairwise(ends))

    def simulator_lateness(self) -> float:
        """Give the mean time by which the simulator handed a reply over too late."""
        return fmean(reply.lateness for _, _, reply in self.exchanges())

    def last_new_request(self) -> float:
        """Tell when an instrument last answered something that it had never been asked."""
        first_answers: dict[tuple[int, bytes], float] = {}
        for request, address, reply in self.exchanges():
            # An SMDF's transaction ID, and so its checksum, differ every time.
            content = request[:7] + request[9:-3] if self.spec.protocol == "smdf" else request
            first_answers.setdefault((address, content.lstrip(b"\x04")), reply.end)
        return max(first_answers.values(), default=0)


def _reads_first_measurement(spec: LineSpec, request: bytes) -> bool:
    match spec.model, spec.protocol:
        case "lig2a", "modbus_rtu":
            return request[1:4] == b"\x04\x00\x00"
        case "pcb1", "modbus_rtu":
            return request[2:4] == b"\x90\x00"
        case "pcb1", "modbus_ascii":
            return request[5:9] == b"9000"
        case "pcb1", "shinko":
            return request[4:8] == b"9000"
        case "ae500", _:
            return request.endswith(b"M1\x05")
        case "smdf", _:
            # Card 0's first loop is read by itself, or with all of the card's data.
            if request[1:3] == b"PD":
                return (request[5:7], request[9:11]) == (b"00", b"02")
            if request[1:3] == b"CD":
                return request[5:7] == b"00"
            return request[1:3] == b"AD" and bool(int(request[9:11], 16) & 1)
    return True
