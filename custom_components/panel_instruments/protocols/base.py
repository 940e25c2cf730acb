"""What all protocols share: the request, and a few ways to cut up bytes."""

from collections.abc import Callable
from dataclasses import dataclass
import re

from ..errors import GarbledReplyError, RefusalError

STX = b"\x02"
ETX = b"\x03"
EOT = b"\x04"
ENQ = b"\x05"
ACK = b"\x06"
NAK = b"\x15"
CR = b"\r"
# A driver that switches on or off puts one short pulse on the bus, which is read as one of these.
TURNAROUND = bytes.fromhex("00 80 C0 E0 F0 F8 FC FE FF 7E 7F")


class ReplyPendingError(Exception):
    """The bytes so far hold no reply to this request, but more may come."""


@dataclass(frozen=True, slots=True)
class Request[T]:
    """A frame, and how to recognise its reply.

    `parse` is given all bytes received so far. It returns the answer, or raises
    ReplyPendingError, GarbledReplyError or RefusalError.
    """

    frame: bytes
    parse: Callable[[bytes], T]
    reply_size: int
    # The reply repeats the request, so it looks just like an adapter's echo.
    mirrored: bool = False
    # Seconds that the request itself allows the instrument.
    think_time: float = 0
    # It changes something in the instrument.
    writes: bool = False
    # It names no address, and only continues the exchange before it.
    follows_up: bool = False
    # For a read whose reply doesn't say all that was asked: the answer's values, in counts.
    numbers: Callable[[T], tuple[int, ...]] | None = None

    def is_answered_by(self, data: bytes) -> bool:
        """Tell whether the bytes hold a sound reply, even one that refuses."""
        try:
            self.parse(data)
        except ReplyPendingError, GarbledReplyError:
            return False
        except RefusalError:
            pass
        return True


def own_frame[T](
    data: bytes, frames: re.Pattern[bytes], check: Callable[[re.Match[bytes]], T | None]
) -> T:
    """Find the reply among delimited frames.

    `check` gives None for a sound frame that answers another request, and raises
    ValueError for a damaged one.
    """
    damaged = False
    for frame in frames.finditer(data):
        try:
            if (content := check(frame)) is not None:
                return content
        except ValueError:
            damaged = True
    raise GarbledReplyError(data) if damaged else ReplyPendingError


def require(condition: object, problem: str) -> None:
    """Raise ValueError unless the condition holds."""
    if not condition:
        raise ValueError(problem)


def hex_value(digits: bytes) -> int:
    """Read upper-case hex digits. `int` alone would take signs, spaces and underscores."""
    require(digits and not digits.strip(b"0123456789ABCDEF"), "not hexadecimal")
    return int(digits, 16)


def sum_check(data: bytes) -> bytes:
    """Give the low byte of the sum, as two hex digits."""
    return b"%02X" % (sum(data) & 0xFF)


def signed(word: int) -> int:
    """Read a 16-bit word as two's complement."""
    return word - 0x10000 if word & 0x8000 else word


def unsigned(value: int) -> int:
    """Give the 16-bit two's complement word of a value."""
    require(-0x8000 <= value <= 0x7FFF, "does not fit a signed word")
    return value & 0xFFFF
