"""The data link of RKC's polling and selecting, as one instrument follows it."""

from collections.abc import Callable, Iterator
from enum import Enum, auto

from simulator.wire import ACK, ENQ, EOT, ETX, NAK, STX

_MAX_TEXT = 32


class LinkState(Enum):
    """What the instrument is waiting for."""

    IDLE = auto()
    ADDRESS = auto()
    IDENTIFIER = auto()
    VERDICT = auto()
    TEXT = auto()
    BLOCK_CHECK = auto()
    NEXT_TEXT = auto()


class RkcLink:
    """Yields polls and text blocks for one address, and the byte that follows a data block."""

    def __init__(self, address: Callable[[], int]) -> None:
        self._address = address
        self.state = LinkState.IDLE
        self._request = b""

    def feed(self, data: bytes) -> Iterator[tuple[bytes, int]]:
        """Yield each request that ends in `data`, with the offset just past its end."""
        if self.state is LinkState.IDLE and EOT not in data:
            return
        for index in range(len(data)):
            if self._completes_request(data[index : index + 1]):
                yield self._request, index + 1

    def _completes_request(self, byte: bytes) -> bool:
        # A block check can have any value, that of EOT included.
        if self.state is LinkState.BLOCK_CHECK:
            self._request += byte
            self.state = LinkState.NEXT_TEXT
            return True
        if byte == EOT:
            self._request, self.state = byte, LinkState.ADDRESS
        elif self.state is LinkState.VERDICT:
            self._request = byte
            if byte not in (ACK, NAK):
                self.state = LinkState.IDLE
            return True
        elif self.state is LinkState.NEXT_TEXT:
            if byte == STX:
                self._request, self.state = byte, LinkState.TEXT
        elif self.state is not LinkState.IDLE:
            return self._collect(byte)
        return False

    def _collect(self, byte: bytes) -> bool:
        self._request += byte
        if len(self._request) > _MAX_TEXT:
            self.state = LinkState.IDLE
        elif self.state is LinkState.ADDRESS:
            if len(self._request) == 3:
                mine = self._request[1:] == b"%02d" % self._address()
                self.state = LinkState.IDENTIFIER if mine else LinkState.IDLE
        elif self.state is LinkState.TEXT:
            if byte == ETX:
                self.state = LinkState.BLOCK_CHECK
        elif byte == STX and len(self._request) == 4:
            self.state = LinkState.TEXT
        elif byte == ENQ:
            self.state = LinkState.IDLE
            return True
        return False
