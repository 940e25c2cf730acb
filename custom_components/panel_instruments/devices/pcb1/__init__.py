"""The Shinko PCB1 programmable controller, with its own items or the PCD-33A's."""

from dataclasses import replace

from ...line.settings import FRAMINGS
from ...protocols import Protocol, shinko
from ..model import UNIT_CHOICE, Dialect, Model
from ..watches import PROGRAM_WATCHES
from .driver import Pcb1

_MODBUS_ADDRESSES = range(1, 96)
_ASCII_FRAMINGS = ("7E1", *(framing for framing in FRAMINGS if framing != "7E1"))
_RTU_FRAMINGS = tuple(framing for framing in FRAMINGS if framing.startswith("8"))

PCB1 = Model(
    "pcb1",
    "PCB1",
    "Shinko",
    Pcb1,
    {
        Protocol.SHINKO: Dialect(shinko.ADDRESSES, _ASCII_FRAMINGS),
        Protocol.MODBUS_RTU: Dialect(_MODBUS_ADDRESSES, _RTU_FRAMINGS),
        Protocol.MODBUS_ASCII: Dialect(_MODBUS_ADDRESSES, _ASCII_FRAMINGS),
    },
    (9600, 19200, 38400),
    "Shinko / Modbus ASCII: 9600 7E1; Modbus RTU: 9600 8N1",
    reply_delay=1.01,
    replies_look_alike=True,
    choices={"unit": UNIT_CHOICE},
    watches=PROGRAM_WATCHES,
    runs_programs=True,
)
PCD33A = replace(PCB1, key="pcd33a", title="PCD-33A")

__all__ = ["PCB1", "PCD33A", "Pcb1"]
