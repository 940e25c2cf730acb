"""Shares out the line's time. docs/reference/line.md gives the policy."""

import asyncio
from bisect import insort
from collections import Counter
from collections.abc import Callable, Hashable, Set
from dataclasses import dataclass, field
from enum import IntEnum
import math

from ..errors import NoReplyError
from .station import Station


class Priority(IntEnum):
    """Why the line is wanted. Each has a queue."""

    # Commands that make a plant safe, and broadcasts.
    URGENT = 0
    WRITE = 1
    # Scans and backups.
    BULK = 2
    POLL = 3
    # Tries at instruments that are offline.
    OFFLINE = 4
    # Checks and raw reads, which an owner runs on a line in use.
    CHECK = 5


# The seconds that each queue gets for a second of polling, while both want the line.
_SHARES = {
    Priority.WRITE: 3,
    Priority.BULK: 3,
    Priority.POLL: 1,
    Priority.OFFLINE: 0.5,
    Priority.CHECK: 0.125,
}
# For this many seconds, writes don't have to share the line with polls.
_WRITES_HEAD_START = 2.0
# What settings may take of a line that can't keep its interval: unknown ones, and the rest.
_UNKNOWN_SETTINGS_SHARE, _KNOWN_SETTINGS_SHARE = 0.08, 0.03
# After this many time-outs in a row, a scope's poll goes first: only a poll finds an outage.
_MOST_TIMEOUTS = 3
# This many instruments that fall silent within this many seconds have a common cause.
MANY_SILENT, _TOGETHER = 5, 60.0


@dataclass(slots=True, eq=False)
class _Waiter:
    ticket: int
    scope: Hashable
    since: float
    gives_up_at: float
    granted: asyncio.Future[None]


@dataclass(slots=True)
class _SettingsQueue:
    """Its times count the seconds of polling, not those of the clock."""

    share: float
    # When each instrument that waits for a read last asked, with the next to be served first.
    asked_at: dict[Station, float] = field(default_factory=dict)
    served_at: float = -math.inf
    # When the reads so far will be within their share.
    paid_at: float = 0


class Scheduler:
    """A lock that serves the queue that has used least of its share, and each queue by ticket."""

    def __init__(self, call_when_free: Callable[[Callable[[], None]], asyncio.Handle]) -> None:
        """`call_when_free` calls back once the silence after the last frame is over."""
        self._loop = asyncio.get_running_loop()
        self._call_when_free = call_when_free
        self._queues: dict[Priority, list[_Waiter]] = {priority: [] for priority in Priority}
        # Each queue's line time, divided by its share.
        self._used = dict.fromkeys(_SHARES, 0.0)
        self._settings = {
            True: _SettingsQueue(_UNKNOWN_SETTINGS_SHARE),
            False: _SettingsQueue(_KNOWN_SETTINGS_SHARE),
        }
        self._resting_until: dict[Hashable, float] = {}
        self._timeouts: Counter[Hashable] = Counter()
        self._silent_since: dict[Station, float] = {}
        self._next_grant: asyncio.Handle | None = None
        self._end_of_rest: asyncio.Handle | None = None
        self._holder: Priority | None = None
        self._held_since = self._wanted_since = 0.0
        self.busy_time = 0.0

    @property
    def write_is_waiting(self) -> bool:
        """Whether a long turn should end at its next frame boundary."""
        is_next = self._used[Priority.WRITE] <= self._used[Priority.POLL]
        return bool(self._queues[Priority.URGENT] or (self._queues[Priority.WRITE] and is_next))

    @property
    def is_any_resting(self) -> bool:
        """Whether a late reply is still likely to come."""
        return max(self._resting_until.values(), default=0) > self._loop.time()

    @property
    def are_many_silent(self) -> bool:
        """Whether so many have just fallen silent that their time-outs hold up the rest."""
        lately = self._loop.time() - _TOGETHER
        return sum(since > lately for since in self._silent_since.values()) >= MANY_SILENT

    def are_all_silent(self, stations: Set[Station]) -> bool:
        """Tell whether each one's last try timed out."""
        return stations <= self._silent_since.keys()

    def rest(self, scope: Hashable, until: float) -> None:
        """Give no turn in this scope before `until`. Others use the line meanwhile."""
        self._resting_until[scope] = max(until, self._resting_until.get(scope, 0))

    def note_silence(self, station: Station, *, is_polled: bool) -> None:
        """Note that the holder's turn ends in a time-out."""
        now, polls = self._loop.time(), self._queues[Priority.POLL]
        self._timeouts[station.scope] += 1
        if is_polled:
            self._silent_since.setdefault(station, now)
        if self._holder is Priority.POLL:
            # The other polls go on before the line waits for an instrument that is known to be off.
            polled = self._used[Priority.POLL] + now - self._held_since
            self._used[Priority.OFFLINE] = max(self._used[Priority.OFFLINE], polled)
        if self.are_many_silent:
            for waiter in [w for w in polls if w.gives_up_at <= now and not w.granted.done()]:
                polls.remove(waiter)
                waiter.granted.set_exception(NoReplyError())

    def note_answer(self, station: Station) -> None:
        """Note that the holder got an answer. A try that finds an instrument counts as a poll."""
        self._timeouts.pop(station.scope, None)
        self._silent_since.pop(station, None)
        if self._holder is Priority.OFFLINE:
            self._holder = Priority.POLL

    async def acquire(
        self, priority: Priority, ticket: int, scope: Hashable = None, gives_up_at: float = math.inf
    ) -> None:
        """Wait for the line. Past `gives_up_at`, raise NoReplyError if many are silent."""
        waiter = _Waiter(ticket, scope, self._loop.time(), gives_up_at, self._loop.create_future())
        queue = self._queues[priority]
        insort(queue, waiter, key=lambda queued: queued.ticket)
        self._grant_soon()
        try:
            await waiter.granted
        except asyncio.CancelledError:
            if waiter in queue:
                queue.remove(waiter)
                self._grant_soon()
            elif waiter.granted.exception() is None:
                self.release()
            raise

    def release(self) -> float:
        """Free the line, and tell how long it was held."""
        held, holder = self._loop.time() - self._held_since, self._holder
        self.busy_time += held
        # Time that nobody else wanted is free. Polls always pay, since the others earn by them.
        is_contested = any(queue for other, queue in self._queues.items() if other is not holder)
        if holder is not None and holder in _SHARES and (is_contested or holder is Priority.POLL):
            self._used[holder] += held / _SHARES[holder]
        self._holder = None
        self._grant_soon()
        return held

    def charge_offline(self, seconds: float) -> None:
        """Note the line time of a try that was answered, yet left its instrument offline.

        Such tries go ahead of the polls, so many instruments that refuse could starve the rest.
        """
        self._used[Priority.OFFLINE] += seconds / _SHARES[Priority.OFFLINE]

    def admits_setting(self, station: Station, *, is_unknown: bool) -> bool:
        """Tell whether an instrument may add a read to a sweep that is already late."""
        queue, now = self._settings[is_unknown], self._used[Priority.POLL]
        last_sweep = queue.asked_at.get(station, -math.inf)
        # Whoever hasn't asked for a whole sweep is offline or done, and loses its place.
        queue.asked_at = {s: at for s, at in queue.asked_at.items() if at >= last_sweep}
        queue.asked_at[station] = now
        # However small the share is, each sweep has room for one read.
        has_room = queue.paid_at <= now or queue.served_at < last_sweep
        if not has_room or next(iter(queue.asked_at)) != station:
            return False
        del queue.asked_at[station]
        # Only one sweep's share can be saved up, since an alarm has to wait while it is spent.
        oldest = last_sweep if last_sweep > -math.inf else now
        queue.served_at, queue.paid_at = now, min(max(queue.paid_at, oldest), now)
        return True

    def charge_setting(self, seconds: float, *, is_unknown: bool) -> None:
        """Note the line time of a read that was admitted."""
        queue = self._settings[is_unknown]
        queue.paid_at += seconds / queue.share

    def wake_all(self) -> None:
        """End every rest, so that nobody waits on a line that has closed."""
        self._resting_until.clear()
        self._call_when_free = self._loop.call_soon
        if self._next_grant is not None:
            self._next_grant.cancel()
            self._next_grant = None
        self._grant_soon()

    def _grant_soon(self) -> None:
        # Not at once: the last holder may come straight back with its old ticket.
        if self._holder is None and self._next_grant is None:
            if self._end_of_rest is not None:
                self._end_of_rest.cancel()
                self._end_of_rest = None
            self._wanted_since = self._loop.time()
            self._next_grant = self._call_when_free(self._grant)

    def _grant(self) -> None:
        self._next_grant = None
        now, rests = self._loop.time(), []
        for priority in (Priority.URGENT, *sorted(_SHARES, key=self._used.__getitem__)):
            for waiter in self._queues[priority]:
                if (until := self._resting_until.get(waiter.scope, 0)) > now:
                    rests.append(until)
                elif not (waiter.granted.cancelled() or self._yields_to_poll(priority, waiter)):
                    self._serve(priority, waiter)
                    return
        if rests:
            self._end_of_rest = self._loop.call_at(min(rests), self._grant_soon)

    def _yields_to_poll(self, priority: Priority, waiter: _Waiter) -> bool:
        return (
            priority not in (Priority.URGENT, Priority.POLL)
            and self._timeouts[waiter.scope] >= _MOST_TIMEOUTS
            and any(poll.scope == waiter.scope for poll in self._queues[Priority.POLL])
        )

    def _serve(self, priority: Priority, waiter: _Waiter) -> None:
        # A queue that was idle can't save up its share, apart from the writes' head start.
        for other, share in _SHARES.items():
            saved = _WRITES_HEAD_START / share if other is Priority.WRITE else 0
            self._used[other] = max(self._used[other], self._used.get(priority, 0) - saved)
        self._queues[priority].remove(waiter)
        # The silence before a request is part of its turn.
        self._holder, self._held_since = priority, max(waiter.since, self._wanted_since)
        waiter.granted.set_result(None)
