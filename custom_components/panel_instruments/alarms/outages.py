"""Runs the `silent` and `line_down` watches of one line."""

from homeassistant.core import HomeAssistant

from ...alarms.settings import LINE_DOWN, SILENT, WatchSettings
from ...alarms.silence import LineSilence
from ...errors import PortError
from ..directory import instruments
from ..signals import Observation, Subject
from .desk import Desk
from .timer import Timer

_CHECK_INTERVAL = 0.5


class Outages:
    """Turns what the line's instruments announce into answers and failures."""

    def __init__(self, hass: HomeAssistant, desk: Desk, line_id: str) -> None:
        """Start with no instrument."""
        self._hass = hass
        self._desk = desk
        self._line_id = line_id
        self._silence = LineSilence()
        self._subjects: dict[str, Subject] = {}
        self._sweeps: dict[str, int] = {}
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
            self._silence.failed(key, now, is_port_lost=isinstance(observation.error, PortError))
            if not self._timer.is_set:
                self._timer.set(_CHECK_INTERVAL)
        elif observation.online and self._has_answered(key):
            self._silence.answered(key, now)
            self._desk.set_watch(subject, SILENT, False)
            if self._is_line_down and (line := self._desk.sources.line(self._line_id)):
                self._silence.start_again(now)
                self._desk.set_watch(line, LINE_DOWN, False)

    def forget(self, instrument_id: str) -> None:
        """Drop an instrument that is no longer polled."""
        self._silence.forget(instrument_id)
        self._subjects.pop(instrument_id, None)
        self._sweeps.pop(instrument_id, None)
        if not self._subjects:
            self._timer.set(None)

    @property
    def _is_line_down(self) -> bool:
        return bool(self._desk.on_slots(self._line_id))

    def _has_answered(self, instrument_id: str) -> bool:
        """Tell a poll from the other occasions on which an instrument is announced."""
        instrument = instruments(self._hass).get(instrument_id)
        sweeps, before = instrument.sweeps if instrument else 0, self._sweeps.get(instrument_id, 0)
        self._sweeps[instrument_id] = sweeps
        return sweeps != before

    def _check(self) -> None:
        if self._is_line_down:
            return
        desk = self._desk
        silent = {key for key, subject in self._subjects.items() if desk.is_on(subject, SILENT)}
        verdict = self._silence.judge(silent, self._hass.loop.time())
        for key in verdict.silent:
            desk.set_watch(self._subjects[key], SILENT, True)
        if verdict.is_line_down and (line := desk.sources.line(self._line_id)):
            desk.set_watch(line, LINE_DOWN, True)
        for key in verdict.to_poll:
            if instrument := instruments(self._hass).get(key):
                instrument.refresh()
        if self._silence.is_undecided(silent):
            self._timer.set(_CHECK_INTERVAL)
