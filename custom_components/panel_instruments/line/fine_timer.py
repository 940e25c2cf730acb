"""Wakes the event loop on time, where the system can."""

import asyncio
from contextlib import suppress
import os
import time

# Beyond this, a millisecond more or less makes no difference.
_LONGEST_DELAY = 0.02


class FineTimer:
    """The loop rounds each sleep up to a whole millisecond, which costs an RTU line up to 3 %.

    This only ends the sleep. The loop's own timer, which is due by then, does the rest.
    """

    def __init__(self) -> None:
        """Take a timer descriptor, which only Linux has."""
        self._loop = asyncio.get_running_loop()
        self._descriptor: int | None = None
        with suppress(AttributeError, OSError):
            flags = os.TFD_NONBLOCK | os.TFD_CLOEXEC
            self._descriptor = os.timerfd_create(time.CLOCK_MONOTONIC, flags=flags)
            self._loop.add_reader(self._descriptor, self._acknowledge, self._descriptor)

    def wake_at(self, when: float) -> None:
        """Wake the loop at this time on its clock, if that is soon."""
        if (
            self._descriptor is not None
            and 0 < (delay := when - self._loop.time()) < _LONGEST_DELAY
        ):
            os.timerfd_settime(self._descriptor, initial=delay)

    def close(self) -> None:
        """Give the descriptor back."""
        if self._descriptor is not None:
            self._loop.remove_reader(self._descriptor)
            os.close(self._descriptor)
            self._descriptor = None

    @staticmethod
    def _acknowledge(descriptor: int) -> None:
        # It may have been set anew since it fired.
        with suppress(BlockingIOError):
            os.read(descriptor, 8)
