"""Devices of other makes, whose points the owner declares. They are never written to."""

from ...line.settings import BAUDRATES, FRAMINGS
from ...protocols import Protocol
from ...protocols.rkc import ADDRESSES as RKC_ADDRESSES
from ..model import Dialect, Model
from .driver import DeclaredDriver
from .modbus import ModbusDevice
from .rkc import RkcDevice

_MODBUS_ADDRESSES = range(1, 248)

MODBUS_DEVICE = Model(
    "modbus_device",
    "Modbus",
    "",
    ModbusDevice,
    {
        Protocol.MODBUS_RTU: Dialect(_MODBUS_ADDRESSES, tuple(f for f in FRAMINGS if f[0] == "8")),
        Protocol.MODBUS_ASCII: Dialect(_MODBUS_ADDRESSES, FRAMINGS),
    },
    BAUDRATES,
    "—",
    reply_delay=1.0,
    is_other_make=True,
)
RKC_DEVICE = Model(
    "rkc_device",
    "RKC",
    "RKC",
    RkcDevice,
    {Protocol.RKC: Dialect(RKC_ADDRESSES, FRAMINGS)},
    BAUDRATES,
    "—",
    reply_delay=0.255,
    replies_look_alike=True,
    is_other_make=True,
)

__all__ = ["MODBUS_DEVICE", "RKC_DEVICE", "DeclaredDriver"]
