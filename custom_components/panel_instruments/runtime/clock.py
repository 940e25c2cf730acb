"""The time of day, for whatever is stored or shown, and a timer.

The system's clock can be set at any moment, and on a machine with no battery it starts wrong.
"""

from collections.abc import Callable
from datetime import datetime
import time

from homeassistant.core import CALLBACK_TYPE, CoreState, HassJob, HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_send
from homeassistant.helpers.event import async_call_later
from homeassistant.util import dt as dt_util
from homeassistant.util.hass_dict import HassKey
from homeassistant.util.signal_type import SignalType

from ..const import DOMAIN, LOGGER

# `now` has gone back by this many seconds, so times that were noted before may lie in the future.
SET_BACK: SignalType[float] = SignalType(f"{DOMAIN}_clock_set_back")

_CLOCK: HassKey[_Clock] = HassKey(f"{DOMAIN}_clock")
# A smaller difference between two readings is the system's own fine adjustment.
_LEAST_STEP = 1
# A longer step back is followed at once: such times are too wrong to go on recording.
_LONGEST_DEFERRED_STEP = 2 * 3600
_LONGEST_DEFERRAL = 86400
_SETTLING_TIME = 3600


class _Clock:
    """Follows the system's clock, but defers a step back that would cut into something timed."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self.timed: list[Callable[[], bool]] = []
        # What the system's clock and this one add to the event loop's, which is never set.
        self._system = self.offset = _system_offset()
        self.stepped_at = hass.loop.time()
        # No step leads back to before this time, at which something was being timed.
        self.floor = 0.0
        self._last_step = 0.0
        self._may_defer = True

    def read(self) -> float:
        elapsed, system = self._hass.loop.time(), _system_offset()
        if abs(system - self._system) >= _LEAST_STEP:
            LOGGER.warning("The system's clock was set by %+.0f s", system - self._system)
            # A leap ahead that is soon taken back was wrong, and nothing gains from keeping to it.
            is_undone = abs(system - self._system + self._last_step) < _LEAST_STEP
            self._may_defer = not (is_undone and elapsed - self.stepped_at < self._last_step)
            self.stepped_at, self._last_step = elapsed, system - self._system
        self._system = system
        ahead = self.offset - system
        if ahead < _LEAST_STEP:
            self.offset, self._may_defer = system, True
        elif not (self._may_defer and self._defers(ahead, elapsed)):
            self.offset, self.floor = system, 0
            # At once, so that the old times are corrected before a new one joins them.
            async_dispatcher_send(self._hass, SET_BACK, ahead)
        return elapsed + self.offset

    def _defers(self, step: float, elapsed: float) -> bool:
        if step > _LONGEST_DEFERRED_STEP or elapsed - self.stepped_at > _LONGEST_DEFERRAL:
            return False
        if any(is_under_way() for is_under_way in self.timed):
            self.floor = elapsed + self.offset
        return elapsed + self._system < self.floor


def _system_offset() -> float:
    # A pause between the two readings would pass for a step, so such a pair is taken again.
    while True:
        before, time_of_day, after = time.monotonic(), time.time(), time.monotonic()
        if after - before < _LEAST_STEP / 10:
            return round(time_of_day - after, 3)


def _clock(hass: HomeAssistant) -> _Clock:
    if _CLOCK not in hass.data:
        hass.data[_CLOCK] = _Clock(hass)
    return hass.data[_CLOCK]


def now(hass: HomeAssistant) -> float:
    """Give the seconds since the epoch, counted on the clock that the event loop's timers use."""
    return _clock(hass).read()


def keep_steady_while(hass: HomeAssistant, is_under_way: Callable[[], bool]) -> None:
    """Keep `now` from stepping back during something whose order and length go on record."""
    _clock(hass).timed.append(is_under_way)


def keep_after(hass: HomeAssistant, stored: float) -> None:
    """Keep `now` from going back to before a time on record, also one from before a restart."""
    clock = _clock(hass)
    if (behind := stored - clock.read()) <= _LONGEST_DEFERRED_STEP:
        clock.offset += max(behind, 0)
        clock.floor = max(clock.floor, stored)


def settled_now(hass: HomeAssistant) -> float:
    """Give the time to delete old records by. It is 0 for an hour after a start or a step."""
    clock = _clock(hass)
    present = clock.read()
    return present if hass.loop.time() - clock.stepped_at >= _SETTLING_TIME else 0


def local_time(seconds: float) -> datetime:
    """Give a time in Home Assistant's zone."""
    return datetime.fromtimestamp(seconds, dt_util.get_default_time_zone())


class Timer:
    """Runs its action once for each time that it is set and runs out."""

    def __init__(self, hass: HomeAssistant, action: Callable[[], object]) -> None:
        """Start as not set."""
        self._hass = hass
        self._action = action
        self._job = HassJob(self._run, cancel_on_shutdown=True)
        self._cancel: CALLBACK_TYPE | None = None

    @property
    def is_set(self) -> bool:
        """Whether the action is going to run."""
        return self._cancel is not None

    def set(self, seconds: float | None) -> None:
        """Replace the time left. None stops it."""
        if self._cancel:
            self._cancel()
            self._cancel = None
        if seconds is not None and not self._is_shutting_down:
            self._cancel = async_call_later(self._hass, seconds, self._job)

    @callback
    def _run(self, _now: datetime) -> None:
        self._cancel = None
        if not self._is_shutting_down:
            self._action()

    @property
    def _is_shutting_down(self) -> bool:
        return self._hass.is_stopping or self._hass.state is CoreState.stopped
