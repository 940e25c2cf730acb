"""The serial line: the port, whose turn it is, timing, retries and converters.

A request goes down through these, and its reply comes back up:

    link      waits for a turn (`scheduler`), and tries again after a failure
    turn      decides what must be sent before the reply can be believed
    channel   selects the converter, sends the request once, and records how it went
    wire      keeps the silences and the time-out, and strips an echo
    port      moves the bytes

`bus` holds what all instruments of a line share. Its `history` has the records: replies that are
overdue (`owed`), frames that nobody waited for (`strays`), signs of a shared address (`addresses`)
and the last values (`readings`). docs/reference/line-faults.md gives the rules that use them.
"""

from .bus import History, Line
from .channel import Counters
from .converter import Converter, SelectStyle
from .link import TRIES, Link
from .scheduler import Priority
from .settings import LineSettings
from .station import Station
from .turn import Turn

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
