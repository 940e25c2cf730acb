"""Keeps a supervisor for each program controller, and finds firings. It writes to none of them."""

from typing import Any

from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.util.hass_dict import HassKey

from ..alarms.manager import ALARM_CHANGED, alarm_manager
from ..alarms.rules.entries import Change
from ..const import DOMAIN, LOGGER
from ..errors import PanelError
from ..runtime import clock
from ..runtime.signals import OBSERVED, OPERATED, OPERATING, REMOVED, Observation, Operation
from ..translate import error_text
from . import views
from .firing import Firing
from .log import FiringLog
from .supervisor import INTERRUPTED, POWER_CUT, Supervisor

MANAGER: HassKey[FiringManager] = HassKey(f"{DOMAIN}_firings")
_LONGEST_ID = 18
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

    async def start(self) -> None:
        """Take up the firings that were running, and listen."""
        hass = self._hass
        try:
            unfinished = await self.log.unfinished()
        except PanelError as error:
            LOGGER.warning(
                "Earlier firings can't be followed up: %s", error_text(hass, error, "en")
            )
            unfinished = []
        for firing, progress in unfinished:
            self._supervisor(firing.instrument_id).take_up(firing, progress)
        lines = hass.config_entries.async_entries(DOMAIN)
        for instrument_id in self._supervisors.keys() - {i for e in lines for i in e.subentries}:
            self._removed(instrument_id)
        self.log.purge(clock.now(hass))
        async_dispatcher_connect(hass, OBSERVED, self._observed)
        async_dispatcher_connect(hass, OPERATING, self._operating)
        async_dispatcher_connect(hass, OPERATED, self._operated)
        async_dispatcher_connect(hass, ALARM_CHANGED, self._alarm_changed)
        async_dispatcher_connect(hass, REMOVED, self._removed)

    def live(self, instrument_id: str) -> dict[str, Any] | None:
        """Give the running firing as JSON, with the plan of what is still to come."""
        supervisor = self._supervisors.get(instrument_id)
        return supervisor.live() if supervisor else None

    async def past(self, instrument_id: str, limit: int = 50) -> list[dict[str, Any]]:
        """List an instrument's firings as JSON, newest first. A running one is among them."""
        firings = await self.log.latest("instrument_id", [instrument_id], limit)
        return [views.summary(firing, clock.now(self._hass)) for firing in firings]

    async def one(self, firing_id: str) -> dict[str, Any] | None:
        """Give one firing as JSON, with all that its chart needs."""
        firing = await self.find(firing_id)
        return views.detail(firing, clock.now(self._hass)) if firing else None

    async def find(self, firing_id: str) -> Firing | None:
        """Give a whole firing, by an ID that may be any text."""
        if len(firing_id) > _LONGEST_ID or not (firing_id.isascii() and firing_id.isdigit()):
            return None
        return await self.log.get(int(firing_id))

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
