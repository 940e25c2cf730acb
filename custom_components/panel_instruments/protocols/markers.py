"""Markers: short reads that are sent only to see their reply come back.

Replies arrive in order, so once a marker's has come, no earlier one is still on its way. Each
protocol has several whose replies differ, since a marker's own reply can be overdue too.
"""

from typing import Any

from . import Protocol, hikari, modbus, rkc, shinko
from .base import Request

# Key lock, PV bias and error code are on every AE500.
_RKC_IDENTIFIERS = ("LK", "PB", "ER")
# Items of the PCD-33A and of the PCB1 take turns, in case a unit lacks one set. A refusal names
# no item, so it rules out only one owed reply.
_SHINKO_ITEMS = (0x0080, 0x6002, 0x0081, 0x6004)


def markers(protocol: Protocol, address: int) -> list[Request[Any]]:
    """Give the markers for one address. A refusal serves as well as a value."""
    match protocol:
        case Protocol.HIKARI:
            reads = hikari.read_maxima, hikari.read_present
            return [hikari.in_any_form(read(address)) for read in reads]
        case Protocol.RKC:
            return [rkc.poll_fitted(address, identifier) for identifier in _RKC_IDENTIFIERS]
        case Protocol.SHINKO:
            return [shinko.read(address, item) for item in _SHINKO_ITEMS]
        case Protocol.MODBUS_RTU | Protocol.MODBUS_ASCII:
            station = modbus.Modbus(address, ascii=protocol is Protocol.MODBUS_ASCII)
            # The third is for a PCB1 that stays silent where it should refuse a function.
            return [
                station.read_input(0, 1),
                station.identify(modbus.VERSION),
                station.read_holding(0x7000, 3),
            ]
        case Protocol.SMDF:
            # Each reply repeats its request's transaction ID.
            return []
