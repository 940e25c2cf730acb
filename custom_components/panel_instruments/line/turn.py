"""The line, held for one instrument. An answer is handed over only if it can be believed."""

from collections.abc import Callable
from dataclasses import replace
from itertools import zip_longest
from typing import Any

from ..errors import GarbledReplyError, PanelError
from ..protocols import TRAITS
from ..protocols.base import Request
from .address_check import check_address
from .channel import Channel
from .scheduler import Priority

# While another master is on the line, two of our requests in a row can be lost, and its replies
# come in their place. So two equal replies prove only a small change.
_REPLIES_FOR_A_JUMP = 4
_MOST_REPEATS = 6
# A change of more counts than this is a jump, and is read again. The limit is higher for a block
# of words, since it includes outputs that move a lot, and takes longer to repeat.
_JUMP_IN_A_BLOCK = 100
_JUMP = 20


type _Numbers = tuple[int, ...]


class UnknownDeviceError(Exception):
    """A write was not sent, because the device may no longer be the one that it is meant for."""


class Turn:
    """On a healthy line, each request is sent once and nothing else is."""

    def __init__(
        self,
        channel: Channel,
        priority: Priority,
        *,
        is_poll: bool,
        may_be_another: Callable[[], bool] = lambda: False,
    ) -> None:
        """Only a Link makes turns."""
        self._may_be_another = may_be_another
        self._channel = channel
        self._line = channel.line
        self._station = channel.station
        self._strays = channel.line.history.strays
        self._priority = priority
        self._is_poll = is_poll
        self._is_synchronised = False
        # The read that still has no sound reply. An AE500 repeats a garbled reply after our NAK,
        # and that repeat needs the same checks as the first.
        self._pending_read: Request[Any] | None = None

    @property
    def should_yield(self) -> bool:
        """Whether to end a chain of requests: a write waits, or another master may cut in."""
        return self._line.turns.write_is_waiting or self._strays.doubts_replies

    async def check_address(self) -> None:
        """Raise unless exactly one instrument answers. It holds the line for a whole time-out."""
        await check_address(self._channel)

    async def send(self, frame: bytes) -> None:
        """Send a frame that gets no reply and changes nothing."""
        await self._line.wire.send(frame, self._channel.silence)

    async def command(self, frame: bytes, hold: float) -> None:
        """Send a command that gets no reply, and keep the line free for `hold` after it."""
        await self._check_address_if_due(writes=True)
        await self._channel.select(afresh=True)
        await self._line.wire.send(frame, self._channel.silence, hold)

    async def exchange[T](self, request: Request[T]) -> T:
        """Send a request, and return the answer. Only a read or a stop is sent twice."""
        channel = self._channel
        if channel.patience is not None:
            # A scan only looks for any reply. Whatever answers is asked again, with all checks.
            return await channel.exchange(request)
        if request.follows_up and not self._is_synchronised:
            # The markers before its poll failed, so an overdue reply could pass for this one's.
            raise GarbledReplyError(b"")
        if request.writes and self._priority is Priority.URGENT:
            return await self._send_urgently(request)
        if not request.follows_up:
            self._is_synchronised = False
            await self._check_address_if_due(writes=request.writes)
            await channel.resynchronise(request)
            if request.writes and self._may_be_another():
                raise UnknownDeviceError
            self._pending_read, self._is_synchronised = request, True
        answer = await channel.exchange(request)
        pending_read, self._pending_read = self._pending_read, None
        return answer if pending_read is None else await self._confirmed(pending_read, answer)

    async def _send_urgently[T](self, request: Request[T]) -> T:
        """Send a stop before any marker: it must go out even if no reply gets through."""
        channel = self._channel
        await self._check_address_if_due(writes=True)
        # A stop is safe to repeat, so a late reply to an earlier try at it confirms it too.
        repeatable = replace(request, writes=False)
        was_behind = channel.could_get_late_reply(repeatable)
        answer = await channel.exchange(request)
        if not (was_behind and channel.could_get_late_reply(request)):
            return answer
        try:
            await channel.resynchronise(request)
            return await channel.exchange(request)
        except PanelError as error:
            error.sent = True
            raise

    async def _check_address_if_due(self, *, writes: bool) -> None:
        """Check a suspect address: before a write always, and before a poll when there is time."""
        addresses = self._line.history.addresses
        if (record := addresses.record(self._station)) is None:
            return
        if self._priority is Priority.URGENT:
            # A stop can't wait for a check, and is held back only from a known shared address.
            is_due = record.is_shared
        elif writes or self._priority is Priority.WRITE:
            # A slower instrument at the same address may not have sent its first reply yet.
            await self._line.wire.listen(record.first_reply_at + self._channel.full_patience)
            is_due = record.is_shared or record.is_suspect
        else:
            is_due = addresses.is_check_due(record) if self._is_poll else record.is_shared
        if is_due:
            await self.check_address()

    async def _confirmed[T](self, request: Request[T], answer: T) -> T:
        """Read again if the answer could be one that the instrument gave to another master."""
        station, readings = self._station, self._line.history.readings
        doubts_replies = self._strays.doubts_replies
        # Where replies name no sender, the driver has to check each surprise itself in any case.
        repeats_jumps = station.replies_look_alike and TRAITS[station.protocol].replies_name_sender
        if request.numbers is None or not (doubts_replies or station.replies_look_alike):
            return answer
        last, numbers = readings.get((station, request.frame), ()), request.numbers(answer)
        if not numbers or numbers == last:
            return answer
        if doubts_replies:
            answer = await self._agreed(request, last, numbers)
        elif self._is_poll and repeats_jumps and _jumps(last, numbers):
            answer = await self._channel.exchange(request)
            if _jumps(numbers, request.numbers(answer)):
                self._channel.expect_another(request)
        readings[station, request.frame] = request.numbers(answer)
        return answer

    async def _agreed[T](self, request: Request[T], last: _Numbers, numbers: _Numbers) -> T:
        """Repeat a read until enough replies in a row agree. A noisy value need only stay close."""
        assert request.numbers is not None
        same = close = 1
        for _ in range(_MOST_REPEATS):
            answer = await self._channel.exchange(request)
            previous, numbers = numbers, request.numbers(answer)
            if numbers != previous:
                # If one was another master's, the replies now run one behind our requests.
                self._channel.expect_another(request)
            same = same + 1 if numbers == previous else 1
            close = 1 if _jumps(previous, numbers) else close + 1
            enough = close >= _REPLIES_FOR_A_JUMP or (same > 1 and not _jumps(last, numbers))
            if enough or numbers == last:
                return answer
        raise GarbledReplyError(b"")


def _jumps(before: _Numbers, after: _Numbers) -> bool:
    """Tell whether any number moves further than a measurement usually does between two polls."""
    limit = _JUMP_IN_A_BLOCK if len(after) > 1 else _JUMP
    return any(abs(new - old) > limit for old, new in zip_longest(before, after, fillvalue=0))
