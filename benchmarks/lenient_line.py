"""A line for masters that omit the RTU silence."""

from typing import override

from simulator import Line
from simulator.bursts import Burst


class LenientLine(Line):
    """Counts a request that follows a reply too soon, and answers it all the same."""

    @override
    def _offer_rtu_frame(self, burst: Burst) -> None:
        if 0 < (length := burst.trailing_host_bytes) < len(burst.data):
            self.short_silences += 1
            start = burst.end - length * self.byte_time
            burst = Burst(start, burst.end, burst.data[-length:], trailing_host_bytes=length)
        super()._offer_rtu_frame(burst)
