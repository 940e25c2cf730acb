"""Finds an AE500's reply of one character behind whatever else a serial server sends with it."""

from dataclasses import replace

from ...protocols import rkc
from ...protocols.base import ETX, STX, TURNAROUND, ReplyPendingError, Request
from ...protocols.frames import sound_frames

# More than this before a block is no noise from the bus's turnaround.
_JUNK_BYTES = 3


class Preamble:
    """A block can be found among any bytes, but EOT, ACK and NAK have no frame round them.

    So what came before the last block, such as a server's name, is passed over before them.
    """

    def __init__(self) -> None:
        """Start knowing none."""
        self._bytes = b""

    def skipped_in[T](self, request: Request[T]) -> Request[T]:
        """Give the same request, with a parser that learns the preamble and passes over it."""
        is_answered = False

        def parse(data: bytes) -> T:
            nonlocal is_answered
            is_behind_junk = rkc.is_lone(data) and len(data.strip(TURNAROUND)) > 1
            if is_behind_junk and len(self._bytes) > _JUNK_BYTES:
                # It may be the start of a Modbus frame: an address, then function 4 or 6.
                raise ReplyPendingError
            if rkc.is_lone(rest := self._after_preamble(data)):
                return request.parse(rest)
            answer = request.parse(data)
            # Later calls only sort out stray frames, which have been cut from what came before.
            if isinstance(answer, rkc.Block) and not is_answered:
                is_answered = True
                self._bytes = data.partition(STX + answer.identifier.encode())[0]
            return answer

        return replace(request, parse=parse)

    def _after_preamble(self, data: bytes) -> bytes:
        if data.startswith(self._bytes):
            return data.removeprefix(self._bytes)
        # Another protocol's frames can change from one reply to the next.
        for frame in sound_frames(data):
            if not (frame.startswith(STX) and frame[-2:-1] == ETX):
                data = data.replace(frame, b"", 1)
        return data
