"""Finding requests in a stream of bytes."""

from collections.abc import Iterator
from typing import Protocol

MAX_REQUEST = 1024


class Framer(Protocol):
    """Cuts a stream into requests."""

    def feed(self, data: bytes) -> Iterator[tuple[bytes, int]]:
        """Yield each request that ends in `data`, with the offset just past its end."""


class DelimitedFramer:
    """Frames run from a start character to an end character; a new start begins again."""

    def __init__(self, first: bytes, last: bytes) -> None:
        self._first = first
        self._last = last
        self._unfinished = b""

    def feed(self, data: bytes) -> Iterator[tuple[bytes, int]]:
        """Yield each request that ends in `data`, with the offset just past its end."""
        if not self._unfinished and self._first not in data:
            return
        carried = len(self._unfinished)
        stream = self._unfinished + data
        position = 0
        while end := stream.find(self._last, position) + 1:
            if (start := stream.rfind(self._first, position, end)) >= 0:
                yield stream[start:end], end - carried
            position = end
        start = stream.rfind(self._first, position)
        self._unfinished = stream[start:] if start >= max(0, len(stream) - MAX_REQUEST) else b""
