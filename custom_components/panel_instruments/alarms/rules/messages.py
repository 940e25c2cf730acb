"""Which messages are due: new alarms, reminders, and alarms that are over."""

from collections.abc import Callable
from dataclasses import replace
from math import inf
from typing import Literal, NamedTuple

from .alarm_list import AlarmList, settled_at
from .entries import Alarm

type MessageKind = Literal["raised", "reminder", "cleared"]

# New alarms are gathered into one message until they pause, but each must be told within 3 s.
_GATHERING_PAUSE = 1.5
_LONGEST_GATHERING = 2.5
# These put the reminders at 5, 15 and 60 minutes, and then every hour.
_REMINDER_GAPS = (300, 600, 2700, 3600)
_DAILY = 86400
# A reminder goes this much early to share a message with another. Hourly ones go earlier still,
# so that many standing alarms come to share one message an hour.
_EARLY, _EARLY_IF_HOURLY = 30, 1800
# Alarms that end together are seen to do so over the length of a sweep.
_CLEARED_GATHERING = 5


class Message(NamedTuple):
    """Alarms to tell of together, as they are once it has been sent."""

    kind: MessageKind
    alarms: list[Alarm]


class MessageSchedule:
    """Works out the messages. One that nobody listens for waits until somebody does."""

    def __init__(self, alarms: AlarmList, is_heard: Callable[[Alarm], bool]) -> None:
        """`is_heard` tells whether a message about an alarm would reach a listener."""
        self._alarms = alarms
        self._is_heard = is_heard
        # By ID, when to tell once more of an alarm that people may believe to be over.
        self._again: dict[str, float] = {}

    def tell_again(self, time: float) -> None:
        """Have a reminder sent at this time, of each alarm that has been told and is still on."""
        self._again = {alarm.id: time for alarm in self._alarms.entries.values()}

    def next_due(self, remind_from: float = 0) -> float | None:
        """Give the time of the next message, if nothing changes until then."""
        return min(self._due_times(self._waiting(), remind_from).values(), default=None)

    def is_gathering(self) -> bool:
        """Tell whether a message about new alarms is waiting for more of them."""
        entries = self._alarms.entries.values()
        return any(alarm.untold_since is not None and self._is_heard(alarm) for alarm in entries)

    def take_due(self, now: float, remind_from: float = 0) -> list[Message]:
        """Give the messages to send now, and count them as sent."""
        waiting = self._waiting()
        send = {"raised": _send_raised, "reminder": self._remind, "cleared": _send_cleared}
        messages = [
            Message(kind, send[kind](waiting[kind], now))
            for kind, time in self._due_times(waiting, remind_from).items()
            if time <= now
        ]
        for message in messages:
            for alarm in message.alarms:
                self._alarms.put(alarm)
                self._again.pop(alarm.id, None)
        return messages

    def _waiting(self) -> dict[MessageKind, list[Alarm]]:
        waiting: dict[MessageKind, list[Alarm]] = {"raised": [], "reminder": [], "cleared": []}
        for alarm in self._alarms.entries.values():
            if (kind := self._next_message(alarm)) and self._is_heard(alarm):
                waiting[kind].append(alarm)
        return waiting

    def _due_times(
        self, waiting: dict[MessageKind, list[Alarm]], remind_from: float
    ) -> dict[MessageKind, float]:
        times: dict[MessageKind, float] = {}
        if raises := [alarm.untold_since or 0 for alarm in waiting["raised"]]:
            times["raised"] = min(max(raises) + _GATHERING_PAUSE, min(raises) + _LONGEST_GATHERING)
        if waiting["reminder"]:
            times["reminder"] = max(min(map(self._reminder_time, waiting["reminder"])), remind_from)
        if waiting["cleared"]:
            times["cleared"] = min(map(settled_at, waiting["cleared"])) + _CLEARED_GATHERING
        return times

    def _next_message(self, alarm: Alarm) -> MessageKind | None:
        if alarm.untold_since is not None:
            return "raised"
        if alarm.is_on and alarm.acknowledged and alarm.repeat_after:
            return "reminder"
        if alarm.told_at is None:
            return None
        if not alarm.is_on:
            return "cleared"
        return "reminder" if not alarm.acknowledged or alarm.id in self._again else None

    def _reminder_time(self, alarm: Alarm) -> float:
        since = alarm.told_at or alarm.changed_at
        return min(since + _reminder_gap(alarm), self._again.get(alarm.id, inf))

    def _remind(self, alarms: list[Alarm], now: float) -> list[Alarm]:
        """Count only the reminders that nobody has answered, since they bring in further people."""

        def is_near(alarm: Alarm) -> bool:
            is_hourly = not alarm.acknowledged and _reminder_gap(alarm) >= _REMINDER_GAPS[-1]
            return self._reminder_time(alarm) <= now + (_EARLY_IF_HOURLY if is_hourly else _EARLY)

        return [
            replace(alarm, told_at=now, reminders=alarm.reminders + (not alarm.acknowledged))
            for alarm in filter(is_near, alarms)
        ]


def _reminder_gap(alarm: Alarm) -> float:
    if alarm.acknowledged:
        return alarm.repeat_after or inf
    if alarm.priority == "low":
        return _DAILY
    return _REMINDER_GAPS[min(alarm.reminders, len(_REMINDER_GAPS) - 1)]


def _send_raised(alarms: list[Alarm], now: float) -> list[Alarm]:
    """Tell them all. One that came and went while nobody listened is told as over, and no more."""
    return [
        replace(
            alarm,
            untold_since=None,
            told_at=now if alarm.is_on or now < settled_at(alarm) else None,
            reminders=0,
            tellings=alarm.tellings + 1,
        )
        for alarm in alarms
    ]


def _send_cleared(alarms: list[Alarm], now: float) -> list[Alarm]:
    return [replace(alarm, told_at=None) for alarm in alarms if settled_at(alarm) <= now]
