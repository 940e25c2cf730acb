"""Frames in and out. Nothing here does I/O or reads a clock."""

from dataclasses import dataclass
from enum import StrEnum

from .base import EOT


class Protocol(StrEnum):
    """The protocols that can run on a line."""

    HIKARI = "hikari"
    RKC = "rkc"
    SHINKO = "shinko"
    MODBUS_RTU = "modbus_rtu"
    MODBUS_ASCII = "modbus_ascii"
    SMDF = "smdf"


@dataclass(frozen=True, slots=True)
class Traits:
    """What the line has to know about a protocol."""

    title: str
    # The silence around a frame is the longer of these two.
    silent_characters: float = 1
    silent_seconds: float = 0
    needs_8_bits: bool = False
    replies_name_sender: bool = True
    # STX and the address in hex, which is also how an SS-iD converter is selected.
    replies_start_like_select: bool = False
    # What must follow an answered read, where the protocol keeps a link open.
    sign_off: bytes = b""


TRAITS = {
    Protocol.HIKARI: Traits("Hikari ASCII", replies_start_like_select=True),
    Protocol.RKC: Traits("RKC", 0, 0.001, replies_name_sender=False, sign_off=EOT),
    Protocol.SHINKO: Traits("Shinko"),
    Protocol.MODBUS_RTU: Traits("Modbus RTU", 3.5, 0.00175, needs_8_bits=True),
    Protocol.MODBUS_ASCII: Traits("Modbus ASCII"),
    Protocol.SMDF: Traits("SMDF", needs_8_bits=True),
}
