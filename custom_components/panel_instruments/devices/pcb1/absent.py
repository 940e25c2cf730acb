"""Finds out which items a unit refuses or ignores, so that they cost the others nothing."""

import asyncio
from collections import Counter
from collections.abc import Awaitable, Callable, Collection, Mapping
from functools import partial
import math
from typing import Any, NamedTuple

from ...errors import GarbledReplyError, NoReplyError, RefusalError
from ...line import TRIES, Link
from ..evidence import despite_refusals
from ..identity import lacks_it
from ..remembered import recall, whole_number
from .items import item_name

# An item is asked for again after as long as it has been absent, within these seconds.
_REFUSED_WAITS = (0.0, 30.0)
# Each look at an ignored one holds the line for a whole time-out.
_IGNORED_WAITS = (60.0, 600.0)
# A poll's refusal only makes one value unknown, so one more try is enough.
_POLL_TRIES = 2
# Polls have to be refused for this many seconds before the user is told.
_LASTING = 5.0
_ITEMS = range(0x10000)
_UNANSWERED = (NoReplyError, GarbledReplyError)

type Ask[T] = Callable[[Link], Awaitable[T]]


class _Absence(NamedTuple):
    is_ignored: bool
    is_lasting: bool = True
    # These times are unknown for one that was remembered.
    since: float = -math.inf
    next_look: float = -math.inf


class AbsentItems:
    """Requests go by the range of items that they name, since a block can fail as a whole."""

    def __init__(self, memory: Mapping[str, Any]) -> None:
        """Start from what `memory` gave before the last restart."""
        self._absences = {
            range(item, item + 1): _Absence(is_ignored=section == "ignored")
            for section in ("refused", "ignored")
            for item in recall(memory, section, lambda _, i: whole_number(i, _ITEMS)).values()
        }
        self._answered: set[range] = set()
        self._failures: Counter[range] = Counter()
        # The first request that was answered. It tells an ignored item from a dead unit.
        self._witness: Ask[object] | None = None

    def __contains__(self, item: object) -> bool:
        """Tell whether the last look at an item brought no value."""
        return isinstance(item, int) and range(item, item + 1) in self._absences

    def touches(self, items: Collection[int]) -> bool:
        """Tell whether these items can't be had in one block."""
        return bool(self._absences) and (
            range(min(items), max(items) + 1) in self._absences or any(i in self for i in items)
        )

    @property
    def has_contact(self) -> bool:
        """Whether anything has been answered since the last outage."""
        return self._witness is not None

    @property
    def lasting(self) -> list[int]:
        """The items that the unit seems to lack for good."""
        found = self._absences.items()
        return sorted(batch.start for batch, known in found if len(batch) == 1 and known.is_lasting)

    @property
    def memory(self) -> dict[str, dict[str, int]]:
        """Those items. Ignored ones are slow to find, and the user needn't be told twice."""
        sections: dict[str, dict[str, int]] = {}
        for item in self.lasting:
            is_ignored = self._absences[range(item, item + 1)].is_ignored
            sections.setdefault("ignored" if is_ignored else "refused", {})[item_name(item)] = item
        return sections

    def forget(self, *, everything: bool) -> None:
        """Start anew after an outage. Unless it is another device, what it lacks for good stays."""
        self._absences = {
            batch: known if known.is_ignored else _Absence(is_ignored=False)
            for batch, known in self._absences.items()
            if known.is_lasting and not everything
        }
        self._answered.clear()
        self._failures.clear()
        self._witness = None

    async def ask[T](self, link: Link, batch: range, ask: Ask[T], *, is_poll: bool) -> T | None:
        """Give the answer, or None if the unit has none for this request.

        Only a poll goes by an earlier refusal. One that will pass, as at the keypad, is raised.
        """
        known = self._absences.get(batch)
        if known and known.is_ignored and known.next_look == -math.inf:
            # A time-out now would hold up the first alarms after a start.
            self._absences[batch] = known._replace(next_look=_now() + _IGNORED_WAITS[0])
            return None
        if known and _now() < known.next_look and (is_poll or known.is_ignored):
            return None
        is_ignored = bool(known and known.is_ignored)
        attempt = (
            partial(_once, link, ask) if is_ignored else partial(self._insist, link, batch, ask)
        )
        try:
            answer = await despite_refusals(attempt, _POLL_TRIES if is_poll else TRIES)
        except RefusalError as refusal:
            if refusal.retry_after is not None or refusal.key == "keypad_in_use":
                raise
            if not (is_poll or lacks_it(refusal)):
                # It may be refusing everything.
                if self._witness is None:
                    raise
                await self._witness(link)
            self._note(batch, is_lasting=not is_poll)
            return None
        if answer is None:
            self._note(batch, is_ignored=True)
        else:
            self.note_answer(batch, ask)
        return answer

    def note_answer(self, batch: range, ask: Ask[object]) -> None:
        """Note that the unit has these items."""
        self._absences.pop(batch, None)
        self._answered.add(batch)
        self._witness = self._witness or ask

    async def _insist[T](self, link: Link, batch: range, ask: Ask[T]) -> T | None:
        """Give None only if this keeps failing while another request is answered in between."""
        failures = link.counters.failures
        try:
            return await ask(link)
        except _UNANSWERED:
            self._failures[batch] += link.counters.failures - failures
            # A word of a block that was ignored has in effect had those tries too.
            tries = sum(n for failed, n in self._failures.items() if batch.start in failed)
            # What came in a block is there, so its failures are the line's.
            is_there = any(batch[0] in known and batch[-1] in known for known in self._answered)
            if is_there or self._witness is None or tries < TRIES:
                raise
            witness = self._witness
        await witness(link.with_tries(1))
        if (answer := await _once(link, ask)) is None:
            await witness(link)
        return answer

    def _note(self, batch: range, *, is_ignored: bool = False, is_lasting: bool = False) -> None:
        now, known = _now(), self._absences.get(batch)
        since = known.since if known else now
        least, most = _IGNORED_WAITS if is_ignored else _REFUSED_WAITS
        is_lasting |= is_ignored or now - since >= _LASTING or bool(known and known.is_lasting)
        next_look = now + min(max(now - since, least), most)
        self._absences[batch] = _Absence(is_ignored, is_lasting, since, next_look)


async def _once[T](link: Link, ask: Ask[T]) -> T | None:
    try:
        return await ask(link.with_tries(1))
    except _UNANSWERED:
        return None


def _now() -> float:
    return asyncio.get_running_loop().time()
