"""Keeps a supervisor for each program controller, and finds firings. It writes to none of them."""

import asyncio
from datetime import datetime, timedelta
from typing import Any

from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.event import async_track_time_interval
from homeassistant.util.hass_dict import HassKey

from ..alarms.manager import ALARM_CHANGED, alarm_manager
from ..alarms.rules.entries import Change
from ..const import DOMAIN, LOGGER
from ..errors import PanelError
from ..runtime import clock
from ..runtime.signals import OBSERVED, OPERATED, OPERATING, REMOVED, Observation, Operation
from ..translate import error_text
from .firing import Firing
from .log import FiringLog
from .supervisor import INTERRUPTED, POWER_CUT, Supervisor

MANAGER: HassKey[FiringManager] = HassKey(f"{DOMAIN}_firings")
_LONGEST_ID = 18
# A log that is locked, or being salvaged, holds the lines up for no longer than this.
_LONGEST_WAIT = 2
_RETRY_TIME = 10
_PURGE_INTERVAL = timedelta(hours=2)
# After these errors a command may have arrived all the same.
_UNCERTAIN = ("outcome_unknown", "interrupted")


def firing_manager(hass: HomeAssistant) -> FiringManager:
    """Give the firings of all lines. Its callers check who asks."""
    return hass.data[MANAGER]


class FiringManager:
    """The supervisors of all lines. They outlast a line's reload."""

    def __init__(self, hass: HomeAssistant, log: FiringLog) -> None:
        """Listen to nothing yet."""
        self._hass = hass
        self.log = log
        self._supervisors: dict[str, Supervisor] = {}
        self._retry = clock.Timer(hass, self._taking_up)
        self._has_warned = self._is_taken_up = False

    async def start(self) -> None:
        """Take up the firings that were running, and listen."""
        hass = self._hass
        self.log.after_loss(self._restate)
        await asyncio.wait([self._taking_up()], timeout=_LONGEST_WAIT)
        clock.keep_steady_while(hass, lambda: any(s.firing for s in self._supervisors.values()))
        async_track_time_interval(hass, self._purge, _PURGE_INTERVAL, cancel_on_shutdown=True)
        async_dispatcher_connect(hass, clock.SET_BACK, self._clock_set_back)
        async_dispatcher_connect(hass, OBSERVED, self._observed)
        async_dispatcher_connect(hass, OPERATING, self._operating)
        async_dispatcher_connect(hass, OPERATED, self._operated)
        async_dispatcher_connect(hass, ALARM_CHANGED, self._alarm_changed)
        async_dispatcher_connect(hass, REMOVED, self._removed)

    def live(self, instrument_id: str) -> dict[str, Any] | None:
        """Give the running firing as JSON, with the plan of what is still to come."""
        supervisor = self._supervisors.get(instrument_id)
        return supervisor.live() if supervisor else None

    async def find(self, firing_id: str) -> Firing | None:
        """Give a whole firing, by an ID that may be any text."""
        if len(firing_id) > _LONGEST_ID or not (firing_id.isascii() and firing_id.isdigit()):
            return None
        return await self.log.get(int(firing_id))

    def _taking_up(self) -> asyncio.Task[None]:
        return self._hass.async_create_background_task(self._take_up(), "take up firings")

    async def _take_up(self) -> None:
        """Carry on with the firings that the log has as running, or close them."""
        hass = self._hass
        known = self._running_ids()
        try:
            unfinished = await self.log.unfinished()
        except PanelError as error:
            if not self._has_warned:
                LOGGER.warning(
                    "Earlier firings can't be read yet: %s", error_text(hass, error, "en")
                )
            self._has_warned = True
            self._retry.set(_RETRY_TIME)
            return
        known |= self._running_ids()
        for firing, progress in unfinished:
            if firing.id not in known:
                # After the start, such a firing is one whose end the log has lost.
                last = None if self._is_taken_up else progress
                self._supervisor(firing.instrument_id).take_up(firing, last)
        self._is_taken_up = True
        lines = hass.config_entries.async_entries(DOMAIN)
        for instrument_id in self._supervisors.keys() - {i for e in lines for i in e.subentries}:
            self._removed(instrument_id)

    @callback
    def _purge(self, _now: datetime) -> None:
        self.log.purge(clock.settled_now(self._hass))

    def _running_ids(self) -> set[int]:
        return {s.firing.id for s in self._supervisors.values() if s.firing}

    def _restate(self) -> None:
        for supervisor in self._supervisors.values():
            supervisor.restate()
        self._retry.set(_RETRY_TIME)

    @callback
    def _clock_set_back(self, step: float) -> None:
        for supervisor in self._supervisors.values():
            supervisor.clock_set_back(step)

    def _supervisor(self, instrument_id: str) -> Supervisor:
        if instrument_id not in self._supervisors:
            self._supervisors[instrument_id] = Supervisor(self._hass, self.log, instrument_id)
        return self._supervisors[instrument_id]

    @callback
    def _observed(self, observation: Observation) -> None:
        subject = observation.subject
        if subject.config.model.runs_programs:
            self._supervisor(subject.instrument_id).observe(observation)
        elif subject.instrument_id in self._supervisors:
            # It was reconfigured as another model.
            self._removed(subject.instrument_id)

    @callback
    def _operating(self, operation: Operation) -> None:
        supervisor = self._supervisors.get(operation.subject.instrument_id)
        if supervisor and operation.kind == "command":
            supervisor.note_command(operation.key, may_arrive=True)

    @callback
    def _operated(self, operation: Operation) -> None:
        supervisor, error = self._supervisors.get(operation.subject.instrument_id), operation.error
        has_failed = error and not error.sent and error.key not in _UNCERTAIN
        if supervisor and operation.kind == "command" and has_failed:
            supervisor.note_command(operation.key, may_arrive=False)

    @callback
    def _alarm_changed(self, change: Change, _context: Context | None) -> None:
        alarm = change.alarm
        supervisor = self._supervisors.get(alarm.source.instrument_id or "")
        if alarm.key in (INTERRUPTED, POWER_CUT) and change.kind == "acknowledged":
            # These tell of something that is past, so an answer ends them.
            alarm_manager(self._hass).set_watch(alarm.source, alarm.key, False)
        elif supervisor and alarm.key != INTERRUPTED:
            supervisor.note_alarm(
                change.time, alarm, is_on=alarm.is_on and change.kind != "withdrawn"
            )

    @callback
    def _removed(self, instrument_id: str) -> None:
        if supervisor := self._supervisors.pop(instrument_id, None):
            supervisor.give_up()
