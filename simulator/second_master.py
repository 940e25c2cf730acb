"""Somebody else who polls the same instruments."""

from itertools import cycle

from .clock import Timer, now
from .wire import SECOND_CLIENT, SECOND_MASTER, Node, Record

# Longer than any protocol's silence between frames.
_IDLE_CHARACTERS = 4


class SecondMaster(Node):
    """Sends its requests in rotation, one each `period`, from `start()` to `stop()`.

    By default it is a second client of the host's serial server, so the host gets the replies
    but not the requests. If `heard`, it has a port of its own on the wire. If `polite`, it waits
    for a silent line; otherwise it runs into whatever is being sent.
    """

    def __init__(
        self, *requests: bytes, period: float = 2.0, heard: bool = False, polite: bool = False
    ) -> None:
        super().__init__()
        self.period = period
        self.heard = heard
        self.polite = polite
        self.sent = 0
        self._requests = cycle(requests)
        self._timer = Timer()

    def start(self) -> None:
        """Send the first request now."""
        self._timer.set(now(), self._poll)

    def stop(self) -> None:
        """Send no more."""
        self._timer.cancel()

    def send(self) -> None:
        """Send the next request at once."""
        if self.line is not None:
            self.sent += 1
            sender = SECOND_MASTER if self.heard else SECOND_CLIENT
            self.line.send(sender, next(self._requests), now())

    def hear(self, chunk: Record) -> None:
        """Ignore the replies."""

    def cancel_timers(self) -> None:
        """Stop."""
        self.stop()

    def _poll(self) -> None:
        if self.line is None:
            return
        idle = _IDLE_CHARACTERS * self.line.uart.character_time
        if self.polite and self.line.quiet_for() < idle:
            self._timer.set(now() + idle / _IDLE_CHARACTERS, self._poll)
        else:
            self.send()
            self._timer.set(now() + self.period, self._poll)
