"""What one phone is still owed, what it shows as open, and when it may be sent more."""

from collections.abc import Collection, Iterable
from dataclasses import dataclass, field, replace
from hashlib import md5
from typing import Literal

type Urgency = Literal["normal", "urgent", "critical"]

# No more fit in a push, or in its button.
MOST_LINES = 64
# A try takes 10 s at most, so the first after a relay's return is over within two minutes.
_RETRY_GAPS = (5, 15, 30, 60, 90)
# A push that is older than this must say when things happened.
_LATE = 120
# The app allows 500 pushes a day. These allow 200 at once and one more every five minutes, which
# is 488 in any 24 hours. The last 50 are kept for urgent ones.
_PACE, _URGENT_BURST, _BURST = 300, 200, 150
_MOST_SHOWN = 50
# In a catch-up, this many alarms come before the notices, which a flood must not crowd out.
_LEADING_ALARMS = 10


@dataclass(frozen=True, slots=True)
class PushLine:
    """One alarm or notice, in words that hold however late they arrive."""

    text: str
    urgency: Urgency = "normal"
    alarm_id: str | None = None
    # Whether the alarm was waiting for an answer, and whether the line says that it has cleared.
    is_open: bool = False
    is_over: bool = False


@dataclass(frozen=True, slots=True)
class Push:
    """One notification. It replaces the one with the same tag; with no lines, it removes it."""

    tag: str
    time: float
    lines: list[PushLine]
    # A catch-up has no title of its own. Without a text, the lines are shown.
    title: str | None = None
    text: str | None = None
    left_out: int = 0
    # It only brings a notification up to date, and makes no sound.
    is_update: bool = False
    # Of one that is shown: its try failed, so it may not be there at all.
    is_doubtful: bool = False

    @property
    def open_ids(self) -> list[str]:
        """The alarms that its buttons answer."""
        return [line.alarm_id for line in self.lines if line.is_open and line.alarm_id]

    @property
    def urgency(self) -> Urgency:
        """That of its most urgent line."""
        found = set() if self.is_update else {line.urgency for line in self.lines}
        return "critical" if "critical" in found else "urgent" if "urgent" in found else "normal"


def tag_of(parts: Iterable[str]) -> str:
    """Give the tag that all pushes about the same alarms share."""
    return md5("".join(sorted(parts)).encode(), usedforsecurity=False).hexdigest()


@dataclass(slots=True)
class Outbox:
    """The pushes of one notify entity. They go one at a time, and in order."""

    waiting: list[Push] = field(default_factory=list)
    sending: Push | None = None
    # Those that have, or may have, reached the phone with a button.
    shown: list[Push] = field(default_factory=list)
    failures: int = 0
    failing_since: float | None = None
    retry_at: float = 0
    # When the pushes so far would have ended, had they gone at the steady pace.
    paced_until: float = 0

    def add(self, push: Push) -> None:
        """Queue a push. It is tried at once, in case the relay is back."""
        self.waiting.append(push)
        self.retry_at = 0

    def open_ids(self) -> set[str]:
        """Give the alarms whose answer would change what is to be sent."""
        return {alarm_id for push in (*self.waiting, *self.shown) for alarm_id in push.open_ids}

    def next_push(self, unanswered: Collection[str], now: float) -> Push | None:
        """Give what is to go next. Whatever had to wait is joined into one catch-up."""
        # The clock may have been set back.
        self.retry_at = min(self.retry_at, now + _RETRY_GAPS[-1])
        if self.paced_until > now + (_URGENT_BURST + 1) * _PACE:
            self.paced_until = now
        current = (_brought_up_to_date(push, unanswered, now) for push in self.waiting)
        self.waiting = [push for push in current if push.lines]
        if len(self.waiting) > 1 and (self.failures or self.due(self.waiting[0]) > now):
            self.waiting = [_joined(self.waiting)]
        updates = (_update_of(push, unanswered) for push in self.shown)
        push = self.waiting[0] if self.waiting else next(filter(None, updates), None)
        if push is None:
            self.failures, self.failing_since = 0, None
        return push

    def due(self, push: Push) -> float:
        """Give the time from which a push may be tried."""
        burst = _BURST if push.urgency == "normal" else _URGENT_BURST
        return max(self.retry_at, self.paced_until - (burst - 1) * _PACE)

    def begin(self, push: Push) -> None:
        """Note that the push which `next_push` gave is on its way."""
        self.sending = push
        if not push.is_update:
            self.waiting.remove(push)
            # A try that times out may still arrive.
            if push.open_ids:
                self._show(replace(push, is_doubtful=True))

    def succeed(self, push: Push, now: float, *, is_rationed: bool) -> None:
        """Note that it was taken."""
        self.sending, self.failures, self.failing_since = None, 0, None
        self._show(push)
        if is_rationed:
            self.paced_until = max(self.paced_until, now) + _PACE

    def fail(self, push: Push, now: float) -> None:
        """Have it tried again. A failure may come to light after `succeed`."""
        if self.sending is push:
            self.sending = None
        if not push.is_update:
            self.waiting.insert(0, push)
        self.retry_at = now + _RETRY_GAPS[min(self.failures, len(_RETRY_GAPS) - 1)]
        self.failures += 1
        self.failing_since = min(self.failing_since or now, now)

    def _show(self, push: Push) -> None:
        others = [shown for shown in self.shown if shown.tag != push.tag]
        self.shown = [*others, push][-_MOST_SHOWN:] if push.open_ids else others


def _is_answered(line: PushLine, unanswered: Collection[str]) -> bool:
    return line.is_open and line.alarm_id not in unanswered


def _brought_up_to_date(push: Push, unanswered: Collection[str], now: float) -> Push:
    """Drop the alarms that have been answered meanwhile. That one has cleared is still news."""
    lines = [
        replace(line, is_open=False) if _is_answered(line, unanswered) else line
        for line in push.lines
        if line.is_over or not _is_answered(line, unanswered)
    ]
    is_unchanged = len(lines) == len(push.lines) and now - push.time < _LATE
    return replace(push, lines=lines, text=push.text if is_unchanged else None)


def _joined(pushes: list[Push]) -> Push:
    """Keep the last word on each alarm and every notice, the newest first."""
    newest: dict[str, PushLine] = {}
    for push in reversed(pushes):
        for line in push.lines:
            newest.setdefault(line.alarm_id or line.text, line)
    first, last = pushes[0], pushes[-1]
    if len(newest) == len(last.lines):
        return last
    notices = [line for line in newest.values() if line.alarm_id is None]
    alarms = sorted(
        (line for line in newest.values() if line.alarm_id),
        key=lambda line: (line.is_over, line.urgency == "normal", not line.is_open),
    )
    lines = [*alarms[:_LEADING_ALARMS], *notices, *alarms[_LEADING_ALARMS:]]
    left_out = max(push.left_out for push in pushes) + len(lines[MOST_LINES:])
    # Its own tag keeps a later reminder from replacing it, and stays the same for every try.
    tag = first.tag if first.title is None else tag_of([first.tag, str(first.time)])
    return Push(tag, first.time, lines[:MOST_LINES], left_out=left_out)


def _update_of(shown: Push, unanswered: Collection[str]) -> Push | None:
    """Give the push that takes the answered alarms off a notification, if it has any."""
    lines = [line for line in shown.lines if not _is_answered(line, unanswered)]
    if len(lines) == len(shown.lines):
        return None
    is_needed = any(line.is_open or line.alarm_id is None for line in lines)
    # What a doubtful one says has been sent again since, and must not appear twice.
    lines = lines if is_needed and not shown.is_doubtful else []
    return replace(shown, lines=lines, text=None, is_update=True)
