"""The RKC AE500 indicator."""

from ...protocols import Protocol, rkc
from ..model import UNIT_CHOICE, Dialect, Model
from .driver import Ae500
from .points import IDENTIFIERS

AE500 = Model(
    "ae500",
    "AE500",
    "RKC",
    Ae500,
    {Protocol.RKC: Dialect(rkc.ADDRESSES, ("8N1", "8N2", "7E1", "7E2", "7O1", "7O2"))},
    (2400, 4800, 9600, 19200),
    "RKC, 9600 8N1, Add = 0",
    reply_delay=0.255,
    replies_look_alike=True,
    choices={"unit": UNIT_CHOICE},
)
# The name that earlier releases gave it.
_IDENTIFIERS = IDENTIFIERS

__all__ = ["AE500", "Ae500"]
