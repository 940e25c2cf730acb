"""Connects the journal to the signals of all instruments."""

from collections.abc import Collection
from datetime import datetime, timedelta

from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.core import Context, CoreState, Event, HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
from homeassistant.helpers.event import async_track_time_interval
from homeassistant.util.hass_dict import HassKey

from ..alarms.limits.guard import EXCURSION_ENDED
from ..alarms.limits.store import LIMITS, LIMITS_EDITED, Edit
from ..alarms.manager import ALARM_CHANGED
from ..alarms.rules.entries import Change, Source
from ..alarms.rules.limits import Excursion, Limit
from ..const import DOMAIN
from ..runtime.clock import now, settled_now
from ..runtime.signals import OBSERVED, OPERATED, REMOVED, Operation
from ..storage.upkeep import open_database
from . import changes
from .changes import Automations
from .downtime import tell_of_downtime
from .journal import FILE_NAME, SCHEMA, Journal
from .keypad import Keypad
from .limit_history import LimitHistory
from .monitoring import Enrolled, Monitoring
from .presence import Presence
from .reconciling import Reconciler

RECORDING: HassKey[Recording] = HassKey(f"{DOMAIN}_recording")
# After a crash, the recorded downtime begins up to this much early. Each beat writes one page.
_HEARTBEAT = timedelta(seconds=30)
# Beats this far apart show a suspended machine, or a clock that started behind and has been set.
_LEAST_GAP = 90
_PURGE_INTERVAL = 3600


def recording(hass: HomeAssistant) -> Recording:
    """Give the journal of all lines."""
    return hass.data[RECORDING]


class Recording:
    """The site's one journal."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Listen until Home Assistant stops."""
        self._hass = hass
        self._database = open_database(hass, FILE_NAME, SCHEMA)
        self.journal = Journal(self._database)
        self._monitoring = Monitoring(self._database)
        self._presence = Presence(hass, self._monitoring)
        tell_of_downtime(hass, self._database, now(hass))
        Reconciler(hass, self._database, self._monitoring, self._presence)
        self._database.after_loss(self._forget_stated_limits)
        self._next_purge = hass.loop.time() + _PURGE_INTERVAL
        self._last_beat = now(hass)
        self.automations = Automations(hass)
        self.limits = LimitHistory(self._database)
        self._are_limits_stated = False
        Keypad(hass, self._database)
        self._until_stop = (
            async_dispatcher_connect(hass, OBSERVED, self._presence.observe),
            async_track_time_interval(hass, self._beat, _HEARTBEAT, cancel_on_shutdown=True),
        )
        async_dispatcher_connect(hass, REMOVED, self._presence.remove)
        async_dispatcher_connect(hass, OPERATED, self._operated)
        async_dispatcher_connect(hass, ALARM_CHANGED, self._alarm_changed)
        async_dispatcher_connect(hass, EXCURSION_ENDED, self._excursion_ended)
        async_dispatcher_connect(hass, LIMITS_EDITED, self._limits_edited)
        hass.bus.async_listen_once(EVENT_HOMEASSISTANT_STOP, self._stop)

    async def instruments(self) -> list[Enrolled]:
        """Give every instrument on record, with its present name and sensors."""
        self._review()
        return await self._monitoring.instruments()

    @callback
    def _alarm_changed(self, change: Change, context: Context | None) -> None:
        self.journal.add(changes.record_of_alarm(change, self.automations.name_of(context)))
        changes.show_in_activity(self._hass, change, context)

    @callback
    def _excursion_ended(
        self, source: Source, limit: Limit, excursion: Excursion, end: float
    ) -> None:
        record = changes.record_of_excursion(self._hass, source, limit, excursion, end)
        self.journal.add_excursion(record, is_falling=excursion.is_falling)

    async def _limits_edited(self, edits: Collection[Edit], context: Context | None) -> None:
        for edit in edits:
            self.limits.note(edit.limit.id, edit.new, now(self._hass))
        if context is not None:
            automation = self.automations.name_of(context)
            for record in await changes.records_of_edits(self._hass, edits, context, automation):
                self.journal.add(record)

    async def _operated(self, operation: Operation) -> None:
        automation = self.automations.name_of(operation.context)
        if record := await changes.record_of_operation(self._hass, operation, automation):
            self.journal.add(record)

    @callback
    def _beat(self, _now: datetime) -> None:
        before, self._last_beat = self._last_beat, now(self._hass)
        if self._last_beat - before > _LEAST_GAP:
            self._monitoring.add_gap(before, self._last_beat)
            tell_of_downtime(self._hass, self._database, self._last_beat)
        # While nothing is stored, a crash should show the whole of that time as not monitored.
        if self._database.condition.failure:
            return
        self._monitoring.beat(now(self._hass))
        self._review()
        if self._hass.loop.time() >= self._next_purge:
            self._next_purge = self._hass.loop.time() + _PURGE_INTERVAL
            self.journal.purge(settled_now(self._hass))

    def _forget_stated_limits(self, _seconds: float) -> None:
        self._are_limits_stated = False

    def _review(self) -> None:
        if not self._are_limits_stated and (limits := self._hass.data.get(LIMITS)):
            self._are_limits_stated = True
            self.limits.restate(limits.by_id.values(), now(self._hass))
        if self._hass.state is CoreState.running:
            self._presence.review()

    @callback
    def _stop(self, _event: Event) -> None:
        """Leave the lines' closing unrecorded: the next start writes it down as downtime."""
        for stop in self._until_stop:
            stop()
        self._monitoring.beat(now(self._hass))
