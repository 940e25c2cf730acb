"""Runs the `silent` and `line_down` watches, also for what can't even be started."""

from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED,
    ConfigEntry,
    ConfigEntryChange,
    ConfigEntryState,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..const import CONF_SCAN_INTERVAL, DEFAULT_SCAN_INTERVAL, DOMAIN
from ..devices.watches import LINE_DOWN, SILENT, WatchSettings
from ..errors import PortError
from ..runtime.clock import Timer
from ..runtime.instrument import instruments
from ..runtime.signals import Observation, Subject
from .manager import AlarmManager
from .rules.entries import Source
from .rules.silence import LineSilence

_CHECK_INTERVAL = 0.5
_START_TIME = 30
_FAILED = (
    ConfigEntryState.SETUP_ERROR,
    ConfigEntryState.SETUP_RETRY,
    ConfigEntryState.MIGRATION_ERROR,
)


class Outages:
    """Turns the observations of one line's instruments into answers and failures."""

    def __init__(self, hass: HomeAssistant, manager: AlarmManager, line_id: str) -> None:
        """Start with no instrument."""
        self._hass = hass
        self._manager = manager
        self._line_id = line_id
        self._silence = LineSilence()
        self._subjects: dict[str, Subject] = {}
        self._answered_at: dict[str, float] = {}
        self._timer = Timer(hass, self._check)

    def observe(self, observation: Observation, settings: WatchSettings) -> None:
        """Follow one instrument."""
        subject, now = observation.subject, self._hass.loop.time()
        key = subject.instrument_id
        if not observation.polled:
            self.forget(key)
            return
        self._subjects[key] = subject
        delay = int(settings["silent_seconds"]) if settings.get(SILENT) else None
        self._silence.expect(key, delay, now)
        if observation.online is False:
            is_port_lost = isinstance(observation.error, PortError)
            self._silence.failed(key, now, is_port_lost=is_port_lost, interval=self._interval)
            if not self._timer.is_set:
                self._timer.set(_CHECK_INTERVAL)
        elif observation.online and observation.answered_at != self._answered_at.get(key, 0):
            self._answered_at[key] = observation.answered_at
            self._silence.answered(key, now)
            self._manager.set_watch(subject, SILENT, False)
            if self._is_line_down and (line := self._manager.sources.line(self._line_id)):
                self._silence.start_again(now)
                self._manager.set_watch(line, LINE_DOWN, False)

    def forget(self, instrument_id: str) -> None:
        """Drop an instrument that is no longer polled."""
        self._silence.forget(instrument_id)
        self._subjects.pop(instrument_id, None)
        self._answered_at.pop(instrument_id, None)
        if not self._subjects:
            self._timer.set(None)

    @property
    def _interval(self) -> float:
        entry = self._hass.config_entries.async_get_known_entry(self._line_id)
        return float(entry.data.get(CONF_SCAN_INTERVAL, DEFAULT_SCAN_INTERVAL))

    @property
    def _is_line_down(self) -> bool:
        return bool(self._manager.on_slots(self._line_id))

    def _check(self) -> None:
        if self._is_line_down:
            return
        manager = self._manager
        silent = {key for key, subject in self._subjects.items() if manager.is_on(subject, SILENT)}
        verdict = self._silence.judge(silent, self._hass.loop.time())
        for key in verdict.silent:
            manager.set_watch(self._subjects[key], SILENT, True)
        if verdict.is_line_down and (line := manager.sources.line(self._line_id)):
            manager.set_watch(line, LINE_DOWN, True)
        for key in verdict.to_poll:
            if instrument := instruments(self._hass).get(key):
                instrument.refresh()
        if self._silence.is_undecided(silent):
            self._timer.set(_CHECK_INTERVAL)


def watch_set_ups(hass: HomeAssistant, manager: AlarmManager) -> None:
    """Raise an alarm for a line or instrument that fails to start, and so is never polled.

    This looks a while after each change of a line. The first answer clears the alarm as usual.
    """

    def check() -> None:
        for entry in hass.config_entries.async_entries(DOMAIN):
            if entry.state in _FAILED and (line := manager.sources.line(entry.entry_id)):
                manager.set_watch(line, LINE_DOWN, True)
            elif entry.state is ConfigEntryState.LOADED:
                for key, device_id in manager.sources.instrument_devices(entry.entry_id).items():
                    if key not in instruments(hass):
                        manager.set_watch(Source(entry.entry_id, key, device_id, ""), SILENT, True)

    timer = Timer(hass, check)

    @callback
    def changed(_change: ConfigEntryChange, entry: ConfigEntry) -> None:
        # A line that is tried again and again must not put the check off for ever.
        if entry.domain == DOMAIN and not (
            timer.is_set and entry.state is not ConfigEntryState.LOADED
        ):
            timer.set(_START_TIME)

    async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, changed)
