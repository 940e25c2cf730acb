"""Time, taken from the running event loop only, so that a virtual clock works too."""

import asyncio
from collections.abc import Callable
import selectors

# Instants closer than this are the same instant: sums of floats don't compare exactly.
TOLERANCE = 1e-6


def precise_event_loop() -> asyncio.AbstractEventLoop:
    """Make a loop on select(), because epoll rounds every timer up to a millisecond."""
    return asyncio.SelectorEventLoop(selectors.SelectSelector())


def _loop_time() -> float | None:
    try:
        return asyncio.get_running_loop().time()
    except RuntimeError:
        return None


def now() -> float:
    """Return the loop's time. Outside a loop, time stands still at zero."""
    return _loop_time() or 0.0


class Stopwatch:
    """Measures loop time between calls; it starts once there is a loop."""

    def __init__(self) -> None:
        self._last = _loop_time()

    def lap(self) -> float:
        """Return the seconds since the previous lap."""
        previous, self._last = self._last, _loop_time()
        return 0.0 if previous is None or self._last is None else self._last - previous


class Timer:
    """One pending call at an absolute time; setting it again replaces the call."""

    def __init__(self) -> None:
        self._handle: asyncio.TimerHandle | None = None

    def set[*Args](self, when: float, callback: Callable[[*Args], object], *args: *Args) -> None:
        """Call back at `when`, or at once if that has passed."""
        self.cancel()
        self._handle = asyncio.get_running_loop().call_at(when, callback, *args)

    def cancel(self) -> None:
        """Forget the pending call, if there is one."""
        if self._handle is not None:
            self._handle.cancel()
            self._handle = None
