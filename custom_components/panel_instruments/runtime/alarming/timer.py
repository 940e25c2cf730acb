"""A timer that can be set again and again."""

from collections.abc import Callable
from datetime import datetime

from homeassistant.core import CALLBACK_TYPE, CoreState, HassJob, HomeAssistant, callback
from homeassistant.helpers.event import async_call_later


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
