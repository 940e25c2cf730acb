"""The serial line: the port, whose turn it is, timing, retries and converters."""

from .bus import Line
from .channel import Counters
from .converter import Converter, SelectStyle
from .history import History
from .link import TRIES, Link
from .settings import LineSettings
from .station import Station
from .turn import Turn
from .turns import Priority

__all__ = [
    "TRIES",
    "Converter",
    "Counters",
    "History",
    "Line",
    "LineSettings",
    "Link",
    "Priority",
    "SelectStyle",
    "Station",
    "Turn",
]
