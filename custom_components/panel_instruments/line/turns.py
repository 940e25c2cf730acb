"""Whose turn it is on the line."""

import asyncio
from bisect import insort
from collections import Counter
from collections.abc import Callable, Hashable
from dataclasses import dataclass
from enum import IntEnum
import math


class Priority(IntEnum):
    """Why the line is wanted."""

    # Commands that make a plant safe, and broadcasts.
    URGENT = 0
    WRITE = 1
    # Scans, backups, and tries at instruments that are offline.
    BULK = 2
    POLL = 3


# How far each may run ahead of waiting polls, in seconds: a flood of writes must not hide an alarm.
_LEAD_ALLOWED = {Priority.WRITE: 2.0, Priority.BULK: 0.0}
# A second of polling pays for this many seconds of other work.
_WORK_PER_POLL_SECOND = 3
# A poll can't be cut short, so what it overpays is carried forward, up to this many seconds.
_MOST_CARRIED_OVER = 0.3
# After this many time-outs in a row, polls go before writes: only a poll finds an outage.
_MOST_SILENCES = 3

type Scheduler = Callable[[Callable[[], None]], asyncio.Handle]


@dataclass(slots=True, eq=False)
class _Waiter:
    ticket: int
    scope: Hashable
    since: float
    granted: asyncio.Future[None]


class Turns:
    """A lock that serves writes first, then by ticket, and skips scopes that must rest."""

    def __init__(self, call_when_free: Scheduler) -> None:
        """`call_when_free` calls back once the silence after the last frame is over."""
        self._loop = asyncio.get_running_loop()
        self._call_when_free = call_when_free
        self._queues: dict[Priority, list[_Waiter]] = {priority: [] for priority in Priority}
        self._resting_until: dict[Hashable, float] = {}
        self._silences: Counter[Hashable] = Counter()
        self._next_grant: asyncio.Handle | None = None
        self._end_of_rest: asyncio.Handle | None = None
        self._holder: Priority | None = None
        self._held_since = self._wanted_since = 0.0
        self._lead = 0.0
        self.busy_time = 0.0

    @property
    def write_is_waiting(self) -> bool:
        """Whether a long turn should end at its next frame boundary."""
        may_lead = self._lead <= _LEAD_ALLOWED[Priority.WRITE]
        return bool(self._queues[Priority.URGENT] or (self._queues[Priority.WRITE] and may_lead))

    @property
    def is_any_resting(self) -> bool:
        """Whether a late reply is still likely to come."""
        return max(self._resting_until.values(), default=0) > self._loop.time()

    def rest(self, scope: Hashable, until: float) -> None:
        """Give no turn in this scope before `until`. Others use the line meanwhile."""
        self._resting_until[scope] = max(until, self._resting_until.get(scope, 0))

    def note_silence(self, scope: Hashable) -> None:
        """Count a turn that ended in a time-out."""
        self._silences[scope] += 1

    def note_answer(self, scope: Hashable) -> None:
        """End a run of time-outs."""
        self._silences.pop(scope, None)

    async def acquire(self, priority: Priority, ticket: int, scope: Hashable = None) -> None:
        """Wait for the line."""
        waiter = _Waiter(ticket, scope, self._loop.time(), self._loop.create_future())
        queue = self._queues[priority]
        insort(queue, waiter, key=lambda queued: queued.ticket)
        self._grant_soon()
        try:
            await waiter.granted
        except asyncio.CancelledError:
            if waiter in queue:
                queue.remove(waiter)
                self._grant_soon()
            else:
                self.release()
            raise

    def release(self) -> float:
        """Free the line, and tell how long it was held."""
        held = self._loop.time() - self._held_since
        self.busy_time += held
        if not self._queues[Priority.POLL]:
            self._lead = 0
        elif self._holder is Priority.POLL:
            self._lead = max(-_MOST_CARRIED_OVER, self._lead - _WORK_PER_POLL_SECOND * held)
        else:
            self._lead += held
        self._holder = None
        self._grant_soon()
        return held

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
        now = self._loop.time()
        rests = []
        for priority in self._serving_order():
            for waiter in self._queues[priority]:
                if waiter.granted.cancelled():
                    continue
                if (until := self._resting_until.get(waiter.scope, 0)) > now:
                    rests.append(until)
                    continue
                if priority is Priority.WRITE and self._must_poll_first(waiter.scope):
                    continue
                self._queues[priority].remove(waiter)
                # The silence before a request is part of its turn.
                self._holder, self._held_since = priority, max(waiter.since, self._wanted_since)
                waiter.granted.set_result(None)
                return
        if rests:
            self._end_of_rest = self._loop.call_at(min(rests), self._grant_soon)

    def _serving_order(self) -> list[Priority]:
        return sorted(
            Priority, key=lambda priority: self._lead > _LEAD_ALLOWED.get(priority, math.inf)
        )

    def _must_poll_first(self, scope: Hashable) -> bool:
        return self._silences[scope] >= _MOST_SILENCES and any(
            waiter.scope == scope for waiter in self._queues[Priority.POLL]
        )
