"""Speed and framing, and what a receiver with other settings makes of a sender's bytes."""

from dataclasses import dataclass
from functools import cached_property
import re
from typing import Self

UNREADABLE = 0xFF


@dataclass(frozen=True)
class Uart:
    """The settings of one end of a serial line."""

    baudrate: int
    data_bits: int
    parity: str
    stop_bits: int

    @classmethod
    def parse(cls, baudrate: int, framing: str) -> Self:
        """Build the settings from a framing such as 7E1."""
        if baudrate <= 0:
            raise ValueError(f"The baud rate must be positive, not {baudrate}")
        if not re.fullmatch("[78][NEO][12]", framing):
            raise ValueError(f"{framing!r} is not a framing such as 8N1 or 7E1")
        return cls(baudrate, int(framing[0]), framing[1], int(framing[2]))

    @cached_property
    def character_time(self) -> float:
        """Seconds that one byte takes on the wire."""
        return (1 + self.data_bits + (self.parity != "N") + self.stop_bits) / self.baudrate

    @cached_property
    def rtu_silence(self) -> float:
        """Seconds of quiet that separate two Modbus RTU frames."""
        return 0.00175 if self.baudrate > 19200 else 3.5 * self.character_time

    def levels(self, byte: int) -> list[int]:
        """Return one character's bits in wire order, from start bit to stop bits."""
        data = [byte >> bit & 1 for bit in range(self.data_bits)]
        ones = sum(data)
        parity = {"N": [], "E": [ones % 2], "O": [1 - ones % 2], "M": [1], "S": [0]}[self.parity]
        return [0, *data, *parity, *[1] * self.stop_bits]


def with_parity_in_bit_7(data: bytes, *, odd: bool) -> bytes:
    """Return seven-bit characters as a receiver set to 8N1 sees them."""
    return bytes(byte & 0x7F | ((byte & 0x7F).bit_count() + odd) % 2 << 7 for byte in data)


def resample(data: bytes, sender: Uart, receiver: Uart, *, checked: bool) -> bytes:
    """Receive `data` bit by bit. If `checked`, a parity or framing error spoils its byte."""
    if sender == receiver:
        return data
    wire = [level for byte in data for level in sender.levels(byte)]
    stride = sender.baudrate / receiver.baudrate
    # A receiver looks no further than the first stop bit.
    width = 2 + receiver.data_bits + (receiver.parity != "N")
    received = bytearray()
    edge = 0
    while edge < len(wire):
        if wire[edge]:
            edge += 1
            continue
        positions = [int(edge + (bit + 0.5) * stride) for bit in range(width)]
        samples = [wire[position] if position < len(wire) else 1 for position in positions]
        byte = sum(level << bit for bit, level in enumerate(samples[1 : 1 + receiver.data_bits]))
        faulty = checked and samples != receiver.levels(byte)[:width]
        received.append(UNREADABLE if faulty else byte)
        edge = positions[-1] + 1
    return bytes(received)
