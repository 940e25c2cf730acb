"""One reply proves nothing lasting: the ways in which drivers confirm what surprises them."""

import asyncio
from collections import deque
from collections.abc import Awaitable, Callable, Hashable
import math

from ..errors import GarbledReplyError, RefusalError
from ..line import TRIES, Link

# The seconds between two looks that count as separate evidence.
APART = 1.0
# A sweep that faults held up for longer than this many seconds is out of date.
_LONGEST_HOLD_UP = 10.0
_VALUES_KEPT = 16
# A sound measurement may wander by this many counts between any two reads.
_NOISE = 2


async def confirmed[T](
    read: Callable[[], Awaitable[T]],
    is_expected: Callable[[T], bool],
    key: Callable[[T], object] = lambda answer: answer,
) -> T:
    """Give an answer that is expected, or else one whose `key` came twice in a row."""
    answer = await read()
    for _ in range(TRIES):
        if is_expected(answer):
            return answer
        before, answer = answer, await read()
        if key(answer) == key(before):
            return answer
    raise GarbledReplyError(b"")


async def despite_refusals[T](read: Callable[[], Awaitable[T]], tries: int = TRIES) -> T:
    """Believe a refusal only when it is repeated. The link has already repeated a busy one."""
    for _ in range(tries - 1):
        try:
            return await read()
        except RefusalError as refusal:
            if refusal.retry_after is not None:
                raise
    return await read()


async def up_to_date[T](link: Link, read: Callable[[], Awaitable[T]]) -> T:
    """Repeat several requests if faults held them up: the first reply is old when they end.

    The last try stands however long it took: a late alarm is better than none.
    """
    clock, counters = asyncio.get_running_loop().time, link.counters
    for _ in range(TRIES - 1):
        began, failures, line_time = clock(), counters.failures, counters.poll_time
        answer = await read()
        # A large instrument's own line time is no hold-up, and would be no shorter next time.
        waited = clock() - began - (counters.poll_time - line_time)
        if counters.failures == failures or waited <= _LONGEST_HOLD_UP:
            return answer
    return await read()


class Doubts[K: Hashable]:
    """Lasting beliefs that are in doubt. One falls only to several looks, apart in time."""

    def __init__(self) -> None:
        """Start with none."""
        # For each, the looks in a row that went against it, and when the last one was.
        self._against: dict[K, tuple[int, float]] = {}

    def __bool__(self) -> bool:
        """Tell whether anything is in doubt."""
        return bool(self._against)

    def add(self, subject: K) -> None:
        """Put a belief in doubt."""
        self._against.setdefault(subject, (0, -math.inf))

    def due(self) -> list[K]:
        """List those at which another look would count."""
        now = asyncio.get_running_loop().time()
        return [subject for subject, (_, last) in self._against.items() if now >= last + APART]

    def dismiss(self, subject: K) -> None:
        """Note a look that bore the belief out."""
        self._against.pop(subject, None)

    def overturns(self, subject: K, looks_needed: int) -> bool:
        """Note a look that went against the belief, and tell whether that settles it."""
        looks, _ = self._against.pop(subject, (0, 0))
        if looks + 1 < looks_needed:
            self._against[subject] = looks + 1, asyncio.get_running_loop().time()
        return looks + 1 >= looks_needed


class RecentValues:
    """The last confirmed values of a measurement, in counts. One unlike them needs confirming."""

    def __init__(self) -> None:
        """Start with none, so that the first value is unusual."""
        self._values: deque[int] = deque(maxlen=_VALUES_KEPT)

    def add(self, value: int) -> None:
        """Note a value that was believed."""
        self._values.append(value)

    def clear(self) -> None:
        """Forget them, when counts have come to mean something else."""
        self._values.clear()

    def is_last(self, value: int) -> bool:
        """Tell whether the value hasn't changed."""
        return bool(self._values) and value == self._values[-1]

    def is_usual(self, value: int) -> bool:
        """Tell whether the value lies within their range, or a steady ramp's next step."""
        if not self._values:
            return False
        margin = self._margin()
        return min(self._values) - margin <= value <= max(self._values) + margin

    def agree(self, one: int, other: int) -> bool:
        """Tell whether two reads in quick succession differ by no more than noise."""
        return abs(one - other) <= self._margin()

    def is_back(self, one: int, other: int) -> bool:
        """Tell whether the second of two reads is nearer to the last value than to the first."""
        return bool(self._values) and abs(other - self._values[-1]) < abs(other - one)

    def _margin(self) -> float:
        spread = max(self._values, default=0) - min(self._values, default=0)
        return max(_NOISE, spread / 8)
