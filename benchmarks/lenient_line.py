"""A line for masters that omit the RTU silence."""

import math
from typing import override

from simulator import Line
from simulator.bursts import Burst
from simulator.wire import Node


class LenientLine(Line):
    """Counts a request that follows a reply too soon, and answers it all the same."""

    @override
    def last_reply_of_others(self, device: Node) -> float:
        """Hide them, or the device would take a prompt request for the rest of that reply."""
        return -math.inf

    @override
    def _offer_rtu_frame(self, burst: Burst) -> None:
        if 0 < (length := burst.trailing_host_bytes) < len(burst.data):
            self.short_silences += 1
            start = burst.end - length * self.byte_time
            burst = Burst(start, burst.end, burst.data[-length:], trailing_host_bytes=length)
        super()._offer_rtu_frame(burst)
