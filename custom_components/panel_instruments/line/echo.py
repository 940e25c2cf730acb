"""Finds out whether the adapter hands back what we send, and strips it."""

from ..protocols.base import TURNAROUND, Request

# A frame this long doesn't turn up in a reply by chance.
_DISTINCT_SIZE = 6
# One damaged echo must not make the next one pass for a reply.
_REPLIES_TO_CLEAR = 3


class EchoFilter:
    """Learns from each reply that differs from its request."""

    def __init__(self) -> None:
        """Expect an echo until a reply shows otherwise: that can't confirm a lost write."""
        self._replies_to_clear = 1
        self._unanswered = b""

    @property
    def echoes(self) -> bool:
        """Whether an echo is expected."""
        return self._replies_to_clear > 0

    def note_unanswered(self, frame: bytes) -> None:
        """Note a frame that nobody listens after: its echo may arrive at any time."""
        self._unanswered = (self._unanswered + frame)[-64:]

    def is_ours(self, data: bytes, frame: bytes = b"") -> bool:
        """Tell whether the bytes can be nothing but echo and turnaround."""
        data = data.strip(TURNAROUND)
        return not data or (self.echoes and data in self._unanswered + frame)

    def reply_part[T](self, request: Request[T], data: bytes) -> bytes:
        """Give what may be the instrument's."""
        if request.mirrored and not self.echoes:
            return data
        before, found, after = data.partition(request.frame)
        if found and (len(found) >= _DISTINCT_SIZE or self.is_ours(before)):
            return after
        return b"" if self.is_ours(data, request.frame) else data

    def learn[T](self, request: Request[T], data: bytes, *, answered: bool) -> None:
        """Draw conclusions from a finished exchange."""
        self._unanswered = b""
        if request.mirrored or len(request.frame) < _DISTINCT_SIZE:
            return
        if request.frame in data:
            self._replies_to_clear = _REPLIES_TO_CLEAR
        elif answered and self._replies_to_clear:
            self._replies_to_clear -= 1
