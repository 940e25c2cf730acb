"""Fires the triggers. What can't be fired yet is kept, and saved, until it can."""

from functools import partial

from homeassistant.core import Context, CoreState, HomeAssistant

from ..runtime.instrument import instruments
from . import wording
from .rules.alarm_list import AlarmList
from .rules.entries import Change, Notice
from .rules.messages import MessageSchedule
from .storage import Saved
from .triggers import listeners, told_as

# After a start, an overdue reminder waits for the first poll to show that the alarm is still on.
_FIRST_POLL_TIME = 5
# A full line's alarms have all been read by then.
_FIRST_SWEEP_TIME = 20
# After this long with nobody listening, a one-off message is no longer news.
_NOTICE_LIFE = 3600
_MOST_WAITING = 1000


class Notifier:
    """Automations listen only while Home Assistant is running, not while it starts or stops."""

    def __init__(self, hass: HomeAssistant, alarms: AlarmList, saved: Saved) -> None:
        """Take over what the last run left unsent. The lists in `saved` are kept up to date."""
        self._hass = hass
        self._listeners = listeners(hass)
        self._changes, self._notices = saved.changes, saved.notices
        self._schedule = MessageSchedule(
            alarms, lambda a: self._listeners.hear_messages_of(*told_as(a))
        )
        self._started_at: float | None = None
        self._is_gathering = False

    def start(self, now: float) -> bool:
        """Fire what happened during start-up, and tell whether anything did."""
        self._started_at = now
        waiting, self._changes[:] = list(self._changes), []
        for change in waiting:
            self.fire_change(change, None)
        return bool(waiting)

    def fire_change(self, change: Change, context: Context | None) -> None:
        """Fire the `alarm` trigger."""
        if self._is_running:
            self._listeners.fire("alarm", partial(wording.change_variables, change), context)
        else:
            self._changes.append(change)
            del self._changes[:-_MOST_WAITING]

    def add_notice(self, notice: Notice) -> None:
        """Have a one-off message sent."""
        self._notices.append(notice)
        del self._notices[:-_MOST_WAITING]

    def tell_again(self, now: float) -> None:
        """Have every alarm that proves to be still on told once more, acknowledged or not."""
        self._schedule.tell_again(now + _FIRST_SWEEP_TIME)

    def send_due(self, now: float) -> bool:
        """Fire the `message` trigger for whatever is due, and tell whether anything was."""
        if not self._is_running:
            return False
        messages = self._schedule.take_due(now, self._remind_from(now))
        self._look_for_more()
        fresh = [notice for notice in self._notices if now - notice.time < _NOTICE_LIFE]
        heard = [n for n in fresh if self._listeners.hear_messages_of(n.source, None)]
        self._notices[:] = [notice for notice in fresh if notice not in heard]
        for message in messages:
            self._listeners.fire("message", partial(wording.message_variables, self._hass, message))
        for notice in heard:
            self._listeners.fire("message", partial(wording.notice_variables, notice))
        return bool(messages or heard)

    def next_due(self, now: float) -> float | None:
        """Give the time of the next message."""
        return self._schedule.next_due(self._remind_from(now)) if self._is_running else None

    @property
    def _is_running(self) -> bool:
        return self._started_at is not None and self._hass.state is CoreState.running

    def _look_for_more(self) -> None:
        """At the first new alarm, poll every instrument, so that related alarms share one push."""
        was_gathering, self._is_gathering = self._is_gathering, self._schedule.is_gathering()
        if self._is_gathering and not was_gathering:
            for instrument in instruments(self._hass).values():
                if instrument.online:
                    instrument.refresh()

    def _remind_from(self, now: float) -> float:
        # The clock may have been set back since.
        self._started_at = min(self._started_at or now, now)
        return self._started_at + _FIRST_POLL_TIME
