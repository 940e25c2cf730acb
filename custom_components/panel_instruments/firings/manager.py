"""Hands each signal to the supervisor of the controller that it is about."""

from homeassistant.core import Context, HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ...alarms.entries import Change
from ...const import DOMAIN, LOGGER
from ...devices.pcb1 import Pcb1
from ...errors import PanelError
from ...records.firings.log import FiringLog
from .. import clock
from ..alarming import ALARM_CHANGED, alarming
from ..messages import error_text
from ..signals import OBSERVED, OPERATED, OPERATING, REMOVED, Observation, Operation
from .supervisor import INTERRUPTED, Supervisor

# After these errors a command may have arrived all the same.
_UNCERTAIN = ("outcome_unknown", "interrupted")


class Site:
    """The supervisors of all lines. They outlast a line's reload."""

    def __init__(self, hass: HomeAssistant, log: FiringLog) -> None:
        """Listen to nothing yet."""
        self._hass = hass
        self.log = log
        self.supervisors: dict[str, Supervisor] = {}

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
        for instrument_id in self.supervisors.keys() - {i for e in lines for i in e.subentries}:
            self._removed(instrument_id)
        self.log.purge(clock.now(hass))
        async_dispatcher_connect(hass, OBSERVED, self._observed)
        async_dispatcher_connect(hass, OPERATING, self._operating)
        async_dispatcher_connect(hass, OPERATED, self._operated)
        async_dispatcher_connect(hass, ALARM_CHANGED, self._alarm_changed)
        async_dispatcher_connect(hass, REMOVED, self._removed)

    def _supervisor(self, instrument_id: str) -> Supervisor:
        if instrument_id not in self.supervisors:
            self.supervisors[instrument_id] = Supervisor(self._hass, self.log, instrument_id)
        return self.supervisors[instrument_id]

    @callback
    def _observed(self, observation: Observation) -> None:
        subject = observation.subject
        if subject.config.model.driver is Pcb1:
            self._supervisor(subject.instrument_id).observe(observation)
        elif subject.instrument_id in self.supervisors:
            # It was reconfigured as another model.
            self._removed(subject.instrument_id)

    @callback
    def _operating(self, operation: Operation) -> None:
        supervisor = self.supervisors.get(operation.subject.instrument_id)
        if supervisor and operation.kind == "command":
            supervisor.note_command(operation.key, may_arrive=True)

    @callback
    def _operated(self, operation: Operation) -> None:
        supervisor, error = self.supervisors.get(operation.subject.instrument_id), operation.error
        has_failed = error and not error.sent and error.key not in _UNCERTAIN
        if supervisor and operation.kind == "command" and has_failed:
            supervisor.note_command(operation.key, may_arrive=False)

    @callback
    def _alarm_changed(self, change: Change, _context: Context | None) -> None:
        alarm = change.alarm
        if alarm.key == INTERRUPTED:
            # Nothing at the controller ends an interruption, so an answer does.
            if change.kind == "acknowledged":
                alarming(self._hass).set_watch(alarm.source, INTERRUPTED, False)
        elif supervisor := self.supervisors.get(alarm.source.instrument_id or ""):
            supervisor.note_alarm(
                change.time, alarm, is_on=alarm.is_on and change.kind != "withdrawn"
            )

    @callback
    def _removed(self, instrument_id: str) -> None:
        if supervisor := self.supervisors.pop(instrument_id, None):
            supervisor.give_up()
