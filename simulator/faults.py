"""One-shot faults for `Device.inject`. Any callable from a reply to a reply, or None, is one."""

from collections.abc import Callable, Sequence
from dataclasses import dataclass, replace


@dataclass(frozen=True, slots=True)
class Reply:
    """Bytes to send `delay` seconds after the request, pausing for `gap` at each cut."""

    data: bytes
    delay: float = 0.0
    cuts: Sequence[int] = ()
    gap: float = 0.0


type Fault = Callable[[Reply], Reply | None]


@dataclass(frozen=True)
class LoseReply:
    """The request is carried out, but nothing comes back."""

    def __call__(self, reply: Reply) -> None:
        """Send nothing."""


class LoseRequest(LoseReply):
    """The device never gets the request."""


@dataclass(frozen=True)
class Refuse(LoseRequest):
    """The request is refused with this code, and not carried out.

    An AE500 has no codes: it answers EOT to a poll or an ACK, and NAK to a write.
    """

    code: int = 6


@dataclass(frozen=True)
class Misdirected(LoseRequest):
    """An AE500's poll or write arrives with another address, which no checksum covers."""

    address: int


@dataclass(frozen=True)
class Late:
    """The reply begins that much later."""

    seconds: float

    def __call__(self, reply: Reply) -> Reply:
        """Add to the delay."""
        return replace(reply, delay=reply.delay + self.seconds)


@dataclass(frozen=True)
class Pieces:
    """The reply pauses before each of the offsets in `cuts`."""

    cuts: Sequence[int]
    gap: float = 0.05

    def __call__(self, reply: Reply) -> Reply:
        """Mark the cuts."""
        return replace(reply, cuts=self.cuts, gap=self.gap)


@dataclass(frozen=True)
class Flip:
    """The bits of `mask` are inverted in one byte. The index wraps round."""

    index: int
    mask: int

    def __call__(self, reply: Reply) -> Reply:
        """Invert the bits."""
        data = bytearray(reply.data)
        data[self.index % len(data)] ^= self.mask
        return replace(reply, data=bytes(data))


@dataclass(frozen=True)
class DropByte:
    """One byte goes missing. The index wraps round."""

    index: int

    def __call__(self, reply: Reply) -> Reply:
        """Remove the byte."""
        index = self.index % len(reply.data)
        return replace(reply, data=reply.data[:index] + reply.data[index + 1 :])


@dataclass(frozen=True)
class AddByte:
    """A byte appears before `index`."""

    index: int
    value: int

    def __call__(self, reply: Reply) -> Reply:
        """Insert the byte."""
        data = bytearray(reply.data)
        data.insert(self.index, self.value)
        return replace(reply, data=bytes(data))


@dataclass(frozen=True)
class Truncate:
    """Only the first `n` bytes are sent; a negative `n` counts from the end."""

    n: int

    def __call__(self, reply: Reply) -> Reply:
        """Cut off the rest."""
        return replace(reply, data=reply.data[: self.n])


@dataclass(frozen=True)
class Replace:
    """Other bytes are sent in the reply's place."""

    data: bytes

    def __call__(self, reply: Reply) -> Reply:
        """Swap the bytes."""
        return replace(reply, data=self.data)
