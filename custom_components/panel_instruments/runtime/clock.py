"""The time of day, for whatever is stored or shown, and a timer."""

from collections.abc import Callable
from datetime import datetime
import time

from homeassistant.core import CALLBACK_TYPE, CoreState, HassJob, HomeAssistant, callback
from homeassistant.helpers.event import async_call_later
from homeassistant.util import dt as dt_util


def now(hass: HomeAssistant) -> float:
    """Give the seconds since the epoch, counted on the clock that the event loop's timers use."""
    return hass.loop.time() + round(time.time() - time.monotonic(), 3)


def local_time(seconds: float) -> datetime:
    """Give a time in Home Assistant's zone."""
    return datetime.fromtimestamp(seconds, dt_util.get_default_time_zone())


class Timer:
    """Runs its action once for each time that it is set and runs out."""

    def __init__(self, hass: HomeAssistant, action: Callable[[], None]) -> None:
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
