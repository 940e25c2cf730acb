"""The serial line: the port, whose turn it is, timing, retries and converters."""

from .bus import Line
from .converter import Converter, SelectStyle
from .link import TRIES, Counters, Link, Turn
from .settings import LineSettings
from .station import Station
from .turns import Priority

__all__ = [
    "TRIES",
    "Converter",
    "Counters",
    "Line",
    "LineSettings",
    "Link",
    "Priority",
    "SelectStyle",
    "Station",
    "Turn",
]
