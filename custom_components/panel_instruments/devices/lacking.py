"""Tells a unit that lacks one thing from a unit that is gone, so that the rest is still read."""

import asyncio
from collections import deque
from collections.abc import Awaitable, Callable, Hashable
from typing import NamedTuple

from ..errors import GarbledReplyError, LineError, NoReplyError, RefusalError
from ..line import TRIES, Link
from .evidence import despite_refusals

# The user is told of what has failed for this many seconds.
_LASTING = 10.0
# What is ignored costs a time-out, so it is asked for less and less often, within these bounds.
_SHORTEST_WAIT, _LONGEST_WAIT = 2.0, 60.0
# Other keys blame the port, a converter or the framing.
_UNANSWERED = ("no_reply", "garbled_reply")

type Read[T] = Callable[[Link], Awaitable[T]]


class _Failures(NamedTuple):
    """An unbroken run of failures."""

    first: float
    last: float
    is_costly: bool


class Lacking[K: Hashable]:
    """Keeps track of the reads that one unit refuses or ignores. They cost a sound unit nothing."""

    def __init__(self, *witnesses: Read[object]) -> None:
        """Keep some short reads, any one of which shows that the unit is there."""
        self._witnesses = deque(witnesses)
        self._failures: dict[K, _Failures] = {}
        self._working: set[K] = set()
        self._has_answered = False
        self._is_silent = False

    def duration(self, key: K) -> float:
        """Give the seconds from the first to the last of a read's present run of failures."""
        run = self._failures.get(key)
        return run.last - run.first if run else 0

    def lasting(self, key: K) -> bool:
        """Tell whether it has failed for long enough to tell the user."""
        return self.duration(key) >= _LASTING

    def note(self, key: K, *, given: bool, is_costly: bool = False) -> None:
        """Note whether the unit gave something."""
        run, now = self._failures.pop(key, None), asyncio.get_running_loop().time()
        if not given:
            self._failures[key] = _Failures(run.first if run else now, now, is_costly)

    def clear(self) -> None:
        """Forget the failures, when the unit refuses everything: that says nothing of any part."""
        self._failures.clear()

    async def ask[T](self, link: Link, key: K, read: Read[T | None]) -> T | None:
        """Give a read's answer, or None if the unit is there but doesn't give it.

        Silence to a read that worked last time is raised at once, as the start of an outage.
        """
        if self._is_silent:
            await self.require_answer(link)
        if not self._is_due(key):
            return None
        try:
            if key in self._failures:
                answer = await read(link.with_tries(1) if self._failures[key].is_costly else link)
            else:
                answer = await despite_refusals(lambda: read(link))
        except RefusalError as refusal:
            if refusal.retry_after is not None:
                raise
            answer = None
        except (NoReplyError, GarbledReplyError) as error:
            self._is_silent = True
            if error.key not in _UNANSWERED or key in self._working:
                self._working.discard(key)
                raise
            await self.find(link, TRIES if self._has_answered else 1)
            self.note(key, given=False, is_costly=True)
            return None
        self._has_answered = True
        self._working.add(key)
        self.note(key, given=answer is not None)
        return answer

    async def require_answer(self, link: Link) -> None:
        """Raise unless a witness answers. After a silence, the next call asks another."""
        for left in reversed(range(len(self._witnesses))):
            try:
                await self._witnesses[0](link)
            except RefusalError as refusal:
                self._witnesses.rotate(-1)
                if refusal.retry_after is not None or not left:
                    raise
            except NoReplyError, GarbledReplyError:
                self._witnesses.rotate(-1)
                raise
            else:
                self._has_answered, self._is_silent = True, False
                return

    async def find(self, link: Link, tries: int = TRIES) -> None:
        """Raise unless a witness answers, with another witness at each try."""
        for left in reversed(range(tries)):
            try:
                await self.require_answer(link.with_tries(1))
            except LineError as error:
                if error.key not in _UNANSWERED or not left:
                    raise
            else:
                return

    async def persist[T](self, link: Link, read: Read[T]) -> T:
        """Do a first read. If it meets silence, see whether a witness answers, and try again."""
        try:
            return await read(link)
        except NoReplyError as error:
            if error.key not in _UNANSWERED:
                raise
            try:
                await self.find(link)
            except NoReplyError, GarbledReplyError:
                raise error from None
        return await read(link)

    def _is_due(self, key: K) -> bool:
        if (run := self._failures.get(key)) is None or not run.is_costly:
            return True
        wait = min(max(run.last - run.first, _SHORTEST_WAIT), _LONGEST_WAIT)
        return asyncio.get_running_loop().time() >= run.last + wait
