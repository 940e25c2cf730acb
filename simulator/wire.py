"""What travels on a line, and the interface of whatever is wired to it."""

from abc import ABC, abstractmethod
from typing import TYPE_CHECKING, NamedTuple

if TYPE_CHECKING:
    from .line import Line

STX, ETX, EOT, ENQ, ACK, NAK = b"\x02", b"\x03", b"\x04", b"\x05", b"\x06", b"\x15"

HOST = "host"
NOISE = "noise"
# Another client of the host's serial server, and a master with a port of its own.
SECOND_CLIENT = "second client"
SECOND_MASTER = "second master"
THROUGH_HOST_PORT = (HOST, SECOND_CLIENT)
MASTERS = (*THROUGH_HOST_PORT, SECOND_MASTER)

type Sender = Node | str


class Record(NamedTuple):
    """Bytes that crossed the wire between two loop times."""

    start: float
    end: float
    sender: Sender
    data: bytes


class Node(ABC):
    """Anything that can be attached to a line."""

    def __init__(self) -> None:
        self.line: Line | None = None
        self.powered = True

    @abstractmethod
    def hear(self, chunk: Record) -> None:
        """Take bytes that someone else sent, at the moment the last one arrives."""

    def foresee(self, transmission: Record) -> None:  # noqa: B027
        """Learn of bytes before they cross the wire. Only a node that acts in mid-frame cares."""

    def cancel_timers(self) -> None:  # noqa: B027
        """Drop whatever is scheduled. Most nodes schedule nothing of their own."""
