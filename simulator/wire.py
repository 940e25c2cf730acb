"""What travels on a line, and the interface of whatever is wired to it."""

from abc import ABC, abstractmethod
from collections.abc import Iterator
from typing import NamedTuple, Protocol

from .uart import Uart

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


class Wire(Protocol):
    """The part of a `Line` that the nodes on it use."""

    uart: Uart
    byte_time: float
    turnaround: tuple[bytes, bytes]
    devices: list[Node]

    def send(self, sender: Sender, data: bytes, start: float) -> float:
        """Transmit from `start`, or after the sender's own earlier bytes; return the end."""

    def interrupt(self, sender: Sender) -> None:
        """Drop the bytes that a sender has not sent yet."""

    def senders_before(self, when: float) -> Iterator[Sender]:
        """Yield those whose unfinished transmissions begin before `when`."""

    def quiet_for(self) -> float:
        """Return how long the line has been silent."""

    def last_reply_of_others(self, device: Node) -> float:
        """Return when any other device last stopped sending."""


class Node(ABC):
    """Anything that can be attached to a line."""

    def __init__(self) -> None:
        self.line: Wire | None = None
        self.powered = True

    @abstractmethod
    def hear(self, chunk: Record) -> None:
        """Take bytes that someone else sent, at the moment the last one arrives."""

    def foresee(self, transmission: Record) -> None:  # noqa: B027
        """Learn of bytes before they cross the wire. Only a node that acts in mid-frame cares."""

    def cancel_timers(self) -> None:  # noqa: B027
        """Drop whatever is scheduled. Most nodes schedule nothing of their own."""
