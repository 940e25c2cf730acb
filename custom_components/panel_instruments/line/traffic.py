"""What was said on the line, kept in bounded space for the diagnostics file."""

from collections import deque
from collections.abc import Container, Iterable, Iterator
from contextlib import contextmanager
from dataclasses import dataclass, field
import time
from typing import Any, NamedTuple

from ..protocols import Protocol
from ..protocols.base import Request
from .station import Station
from .wire import TracedFrame

_FAILURES = 10
_FRAMES_BEFORE, _FRAMES_AFTER = 8, 6
# Room for every item of a PCB1, read one at a time, and for the longest reply of an SMDF.
_ANSWER_BYTES = 48_000
_REPLY_BYTES = 3000
# Addresses that replied but aren't polled, such as a unit that could not be added.
_OTHER_ADDRESSES = 8


class Exchange(NamedTuple):
    """One request, and what came back."""

    at: float
    sent: bytes
    # Without the adapter's echo.
    received: bytes
    # How much later than its wire time the reply ended. With no reply, how long it was waited for.
    delay: float
    # The key of the refusal or the failure.
    error: str | None = None
    # For an RKC ACK or NAK, the requests that it continues.
    after: bytes = b""

    @property
    def size(self) -> int:
        """The bytes that it holds."""
        return len(self.after) + len(self.sent) + len(self.received)


@dataclass(slots=True)
class Failure:
    """A failed exchange, with the whole line's frames before and after it."""

    exchange: Exchange
    frames: list[TracedFrame]
    # A request that goes on failing in the same way is counted, so that its first failure stays.
    last_at: float
    times: int = 1


@dataclass(slots=True)
class Transcript:
    """How one address has answered."""

    # The latest exchange of each different request, oldest first.
    answers: dict[bytes, Exchange] = field(default_factory=dict)
    failures: deque[tuple[bytes, Failure]] = field(default_factory=lambda: deque(maxlen=_FAILURES))
    size: int = 0

    def keep(self, question: bytes, exchange: Exchange) -> None:
        """Replace the question's last exchange, and drop the oldest ones that no longer fit."""
        if old := self.answers.pop(question, None):
            self.size -= old.size
            if old.received and not exchange.received and old.delay > exchange.delay:
                # It was given up on too soon, which says nothing new about the instrument.
                exchange = old
        self.answers[question] = exchange
        self.size += exchange.size
        while self.size > _ANSWER_BYTES:
            self.size -= self.answers.pop(next(iter(self.answers))).size

    def failing(self, question: bytes, error: str) -> Failure | None:
        """Give the failure that this one only repeats."""
        if (last := self.answers.get(question)) is None or last.error != error:
            return None
        return next((f for asked, f in reversed(self.failures) if asked == question), None)


type _Key = tuple[Protocol, int, int | None]


class Traffic:
    """A transcript for each address."""

    def __init__(self) -> None:
        """Start with none."""
        self._frames: deque[TracedFrame] = deque(maxlen=_FRAMES_BEFORE)
        self._transcripts: dict[_Key, tuple[Station, Transcript]] = {}
        self._holder: Station | None = None
        self._polled: Container[Station] = ()
        self._requests = b""
        self._tapped: list[Exchange] | None = None
        # Failures that still lack later frames, with how many they will have in all.
        self._unfinished: list[tuple[Failure, int]] = []

    def transcript(self, station: Station) -> Transcript:
        """Give an address's transcript, which may be empty."""
        return self._transcripts.get(_key(station), (station, Transcript()))[1]

    def others(self, known: Iterable[Station]) -> list[tuple[Station, Transcript]]:
        """Give the transcripts of all addresses but these."""
        keys = set(map(_key, known))
        return [entry for key, entry in self._transcripts.items() if key not in keys]

    @contextmanager
    def of(self, station: Station, polled: Container[Station]) -> Iterator[None]:
        """Put the exchanges of a turn down to this station."""
        self._holder, self._polled = station, polled
        try:
            yield
        finally:
            self._holder = None

    @contextmanager
    def tapped(self, exchanges: list[Exchange]) -> Iterator[None]:
        """Also add each exchange to a list. The caller holds the turn."""
        self._tapped = exchanges
        try:
            yield
        finally:
            self._tapped = None

    def note_frame(self, frame: TracedFrame) -> None:
        """Note bytes, whoever they are from or for."""
        self._frames.append(frame)
        if self._unfinished:
            for failure, _ in self._unfinished:
                failure.frames.append(frame)
            self._unfinished = [(f, size) for f, size in self._unfinished if len(f.frames) < size]

    def note_exchange(
        self, request: Request[Any], reply: bytes, delay: float, error: str | None
    ) -> None:
        """Note how a request went."""
        sent, after = request.frame, self._requests if request.follows_up else b""
        self._requests = after + sent
        exchange = Exchange(time.time(), sent, reply[:_REPLY_BYTES], delay, error, after)
        if self._tapped is not None:
            self._tapped.append(exchange)
        if (station := self._holder) is None:
            return
        if (transcript := self._transcript_to_add_to(station, has_replied=bool(reply))) is None:
            return
        # An SMDF's transaction ID, and with it the checksum, differs every time.
        question = sent[:7] + sent[9:-3] if station.protocol is Protocol.SMDF else self._requests
        if error and (failure := transcript.failing(question, error)):
            failure.last_at, failure.times = exchange.at, failure.times + 1
        elif error:
            frames = list(self._frames)
            failure = Failure(exchange, frames, exchange.at)
            transcript.failures.append((question, failure))
            self._unfinished.append((failure, len(frames) + _FRAMES_AFTER))
        transcript.keep(question, exchange)

    def _transcript_to_add_to(self, station: Station, *, has_replied: bool) -> Transcript | None:
        key, is_polled = _key(station), station in self._polled
        if (known := self._transcripts.get(key)) and not is_polled:
            return known[1]
        # A scan asks hundreds of empty addresses.
        if not (is_polled or has_replied):
            return None
        self._transcripts[key] = station, known[1] if known else Transcript()
        if not known:
            others = [k for k, (s, _) in self._transcripts.items() if s not in self._polled]
            for oldest in others[:-_OTHER_ADDRESSES]:
                del self._transcripts[oldest]
        return self._transcripts[key][1]


def _key(station: Station) -> _Key:
    converter = station.converter
    selected = converter.id if converter and converter.style else None
    return station.protocol, station.address, selected
