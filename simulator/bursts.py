"""Grouping bytes by the pauses between them."""

from collections.abc import Callable, Iterable
from dataclasses import dataclass

from .clock import TOLERANCE, Timer
from .wire import MASTERS, Record, Sender

MAX_BURST = 4096


@dataclass(slots=True)
class Burst:
    """A run of bytes between two pauses. `reported` is the time when the second pause is over."""

    start: float
    end: float
    data: bytes = b""
    longest_gap: float = 0.0
    trailing_host_bytes: int = 0
    reported: float = 0.0


class BurstCollector:
    """Reports each burst from the senders that it `hears`, once the pause after it is over."""

    def __init__(
        self,
        senders_before: Callable[[float], Iterable[Sender]],
        pause: float,
        on_burst: Callable[[Burst], None],
        hears: Callable[[Sender], bool] = lambda _sender: True,
    ) -> None:
        self._senders_before = senders_before
        self._pause = pause
        self._on_burst = on_burst
        self._hears = hears
        self._burst: Burst | None = None
        self._timer = Timer()

    def feed(self, chunk: Record) -> None:
        """Add bytes from the line."""
        if not self._hears(chunk.sender):
            return
        if self._burst and chunk.start - self._burst.end > self._pause - TOLERANCE:
            self._report(self._burst)
        burst = self._burst = self._burst or Burst(chunk.start, chunk.start)
        burst.longest_gap = max(burst.longest_gap, chunk.start - burst.end)
        burst.end = chunk.end
        burst.data = (burst.data + chunk.data)[-MAX_BURST:]
        if chunk.sender in MASTERS:
            burst.trailing_host_bytes += len(chunk.data)
        else:
            burst.trailing_host_bytes = 0
        self._timer.set(burst.end + self._pause, self._pause_ended, burst)

    def discard(self) -> None:
        """Forget the unfinished burst."""
        self._burst = None
        self._timer.cancel()

    def _pause_ended(self, burst: Burst) -> None:
        # A chunk is delivered only once it ends. If one began within the pause, the burst goes on.
        if not any(map(self._hears, self._senders_before(burst.end + self._pause))):
            self._report(burst)

    def _report(self, burst: Burst) -> None:
        self._burst = None
        burst.reported = burst.end + self._pause
        self._on_burst(burst)
