"""What a line's traffic so far means for the replies to come."""

from .addresses import Addresses
from .owed import OwedReplies
from .readings import LastReadings
from .strays import Strays


class History:
    """Hand it to the line that replaces this one: a reload doesn't stop replies on their way."""

    def __init__(self) -> None:
        """Start with no traffic."""
        self.owed = OwedReplies()
        self.addresses = Addresses()
        self.strays = Strays(self.addresses)
        self.readings = LastReadings()
