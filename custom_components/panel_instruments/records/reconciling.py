"""Mends the journal after a crash, a lost write or a wrong clock.

The alarm list and the journal are separate files, and either can miss what the other has. Nothing
is read first: each mend is a queued statement, so no alarm can change between look and write.
"""

import json

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..alarms.manager import LIST_LOADED, alarm_manager
from ..alarms.rules.entries import Alarm, Change, ChangeKind
from ..runtime import clock
from ..storage.database import Database
from ..translate import lookup
from .changes import record_of_alarm
from .monitoring import Monitoring
from .presence import Presence
from .queries import COLUMNS
from .record import Record

# By then the first polls have raised or cleared whatever the list itself had missed.
_SETTLING_TIME = 30
_ADD_UNLESS = (
    f"INSERT INTO records ({COLUMNS}) SELECT {', '.join(f':{x}' for x in Record._fields)} WHERE NOT"
)
_ITS_RECORDS = "FROM records WHERE device_id = :device_id AND alarm_id = :alarm_id"
_SWITCHES = "('raised', 'cleared', 'withdrawn')"
_IS_RAISED = f"EXISTS (SELECT 1 {_ITS_RECORDS} AND kind = 'raised')"
_IS_ANSWERED = f"EXISTS (SELECT 1 {_ITS_RECORDS} AND kind = :kind)"
_IS_ON = f"'raised' IS (SELECT kind {_ITS_RECORDS} AND kind IN {_SWITCHES} ORDER BY id DESC)"
_END_UNLISTED = f"""
    INSERT INTO records
        (time, kind, device_id, instrument, key, name, alarm_id, card, detail, error)
    SELECT max(time, :now), 'withdrawn', device_id, instrument, key, name, alarm_id, card, detail,
        :remark
    FROM records WHERE kind = 'raised' AND alarm_id NOT IN (SELECT value FROM json_each(:listed))
        AND id IN (
            SELECT max(id) FROM records WHERE kind IN {_SWITCHES}
            GROUP BY device_id, key, card, detail
        )
"""
# Only if that puts them after all others. Otherwise it may be the new time that is wrong.
_MOVE_BACK = """
    UPDATE records SET
        time = iif(time > :now, time - :step, time),
        written = iif(written > :now, written - :step, written),
        until = iif(until > :now, max(until - :step, iif(time > :now, time - :step, time)), until)
    WHERE (time > :now OR written > :now OR (until > :now AND kind != 'shelved')) AND
        (SELECT min(coalesce(min(time), 1e12), :now + :step) FROM records WHERE time > :now) - :step
        >= (SELECT max(time) FROM records WHERE time <= :now) - 60
"""


class Reconciler:
    """Compares the journal with the alarm list at each start, and after each loss."""

    def __init__(
        self, hass: HomeAssistant, database: Database, monitoring: Monitoring, presence: Presence
    ) -> None:
        """Wait for the alarm list to be loaded."""
        self._hass = hass
        self._database = database
        self._monitoring = monitoring
        self._presence = presence
        self._timer = clock.Timer(hass, self._settle)
        async_dispatcher_connect(hass, LIST_LOADED, self._start)

    @callback
    def _start(self) -> None:
        """Fill in what the list knows, before the first poll changes it."""
        self._database.after_loss(self._recover)
        async_dispatcher_connect(self._hass, clock.SET_BACK, self._clock_set_back)
        self._fill_in()
        self._timer.set(_SETTLING_TIME)

    def _recover(self, seconds: float) -> None:
        now = clock.now(self._hass)
        self._presence.restate()
        self._monitoring.add_loss(now - seconds, now)
        self._fill_in()
        self._timer.set(_SETTLING_TIME)

    def _fill_in(self) -> None:
        for alarm in alarm_manager(self._hass).entries:
            self._add("raised", alarm, alarm.raised_at, unless=_IS_RAISED)
            if not alarm.is_on:
                self._add("cleared", alarm, alarm.changed_at, unless=f"NOT {_IS_ON}")
            if alarm.acknowledged or alarm.shelved_until:
                # The list doesn't keep the time of an answer, and an earlier one would flatter.
                kind: ChangeKind = "acknowledged" if alarm.acknowledged else "shelved"
                self._add(kind, alarm, clock.now(self._hass), unless=_IS_ANSWERED)

    def _settle(self) -> None:
        """Make the journal agree with the list on what is on."""
        now = clock.now(self._hass)
        on = [alarm for alarm in alarm_manager(self._hass).entries if alarm.is_on]
        listed = json.dumps([alarm.id for alarm in on])
        remark = lookup(self._hass, "common.end_unknown")
        self._database.write(_END_UNLISTED, {"now": now, "listed": listed, "remark": remark})
        for alarm in on:
            self._add("raised", alarm, now, unless=_IS_ON)

    def _add(self, kind: ChangeKind, alarm: Alarm, time: float, *, unless: str) -> None:
        reading = None if kind == "cleared" else alarm.reading
        change = Change(kind, alarm, time, reading)
        if kind in ("acknowledged", "shelved"):
            change = Change(kind, alarm, time, reading, user=alarm.user, note=alarm.note)
        remark = lookup(self._hass, "common.entered_later")
        record = record_of_alarm(change, None)._replace(error=remark)
        values = dict(zip(Record._fields, record.to_row(), strict=True))
        self._database.write(f"{_ADD_UNLESS} {unless}", values)

    @callback
    def _clock_set_back(self, step: float) -> None:
        """Correct the records that were made while the clock was ahead."""
        values = {"now": clock.now(self._hass), "step": step}
        self._database.write(_MOVE_BACK, values)
