"""The M-System SMDF gateway, and the NestBus cards behind it."""

from ...protocols import Protocol
from ..model import Dialect, Model
from ..watches import CARD_WATCH
from .driver import SmdfDriver

SMDF = Model(
    "smdf",
    "SMDF",
    "M-System",
    SmdfDriver,
    {Protocol.SMDF: Dialect(range(1), ("8N1",))},
    (9600,),
    "9600 8N1, RS-232",
    # The manual gives no figure.
    reply_delay=0.3,
    point_to_point=True,
    has_cards=True,
    watches=CARD_WATCH,
)

__all__ = ["SMDF", "SmdfDriver"]
