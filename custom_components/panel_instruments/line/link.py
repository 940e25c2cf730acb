"""A driver's way to its instrument: turns and tries."""

import asyncio
from collections.abc import Awaitable, Callable
from copy import copy
import math
from typing import Protocol, Self

from ..errors import GarbledReplyError, LineError, NoReplyError, PanelError, PortError, RefusalError
from ..protocols.base import Request
from .address_check import ADDRESS_PROBLEMS
from .bus import Line
from .channel import Channel, Counters
from .scheduler import Priority
from .station import Station
from .turn import Turn, UnknownDeviceError

TRIES = 3
_PORT_RETRY_PAUSE = 0.6
# An instrument that acts without a reply gets this long before the next request.
_COMMAND_HOLD = 0.02
# How often a last try steps aside for the silence after another station's time-out.
_MOST_DEFERRALS = 5
# While many are silent, three tries at each would leave old values on show for minutes. A poll
# that has missed a try then fails once it has had no answer for this many seconds.
_LONGEST_SILENCE = 15.0
# Taken off a ticket, it puts a poll ahead of all that haven't begun.
_AHEAD = 2**60


class Identity(Protocol):
    """Knows whether the device at an address is the instrument that was set up."""

    def may_be_another(self, link: Link) -> bool:
        """Tell whether it could have been swapped since it was last checked."""

    async def require_recent(self, link: Link) -> None:
        """Raise PanelError unless it is the instrument."""


class Link:
    """The requests of one poll or write to one instrument. They share one place in the queue."""

    def __init__(
        self,
        line: Line,
        station: Station,
        priority: Priority,
        counters: Counters | None = None,
        *,
        tries: int = TRIES,
        patience: float | None = None,
        presumed_dead: bool = False,
        identity: Identity | None = None,
    ) -> None:
        """Take a place in the queue.

        `patience` is for a scan: it waits only that long for a reply, and skips the checks that
        keep a late reply from being taken for the next one.
        An instrument that is `presumed_dead` gets no second try until it has answered once.
        Before each write but a stop or hold, `identity` is asked whether the device may have
        been swapped, and if so checks the model again.
        """
        self.line = line
        self.station = station
        self.counters = counters or Counters()
        self._tries = tries
        self.patience = patience
        self._presumed_dead = presumed_dead
        self._identity = identity
        self._is_superseded: Callable[[], bool] = lambda: False
        self._priority = priority
        self._ticket = next(line.tickets)
        self._is_poll = priority is Priority.POLL or presumed_dead
        # Marks this link's requests, and its copies', in the list of overdue replies.
        self._operation = object()
        self.has_answered = False
        # When it began to wait for an answer, and whether its last try timed out.
        self._waiting_since = asyncio.get_running_loop().time()
        self._has_missed = False

    def with_tries(self, tries: int) -> Self:
        """Give a link that has this one's place in the queue, and another number of tries."""
        link: Self = copy(self)
        link._tries = tries
        return link

    def unless(self, is_superseded: Callable[[], bool]) -> Self:
        """Give a link that sends nothing more once the condition holds."""
        link: Self = copy(self)
        link._is_superseded = is_superseded
        return link

    def step_back(self) -> None:
        """Let everyone who is waiting go first."""
        self._ticket = next(self.line.tickets)

    async def ask[T](self, request: Request[T], *, tries: int | None = None) -> T:
        """Send a request in a turn of its own, and return the answer."""
        return await self.converse(lambda turn: turn.exchange(request), tries=tries)

    async def tell(self, frame: bytes) -> None:
        """Send a command that gets no reply."""
        hold = _COMMAND_HOLD + self.station.relay_time(len(frame))
        await self.converse(lambda turn: turn.command(frame, hold))

    async def check_address(self) -> None:
        """Raise LineError unless exactly one instrument answers at the address."""
        await self.converse(Turn.check_address)

    async def converse[T](
        self, dialogue: Callable[[Turn], Awaitable[T]], *, tries: int | None = None
    ) -> T:
        """Hold the line for a dialogue, which starts anew in a later turn if it fails.

        With `tries=1`, nothing that the instrument may have acted on is sent again.
        """
        sent = False
        attempt = checks = 0
        while True:
            attempt += 1
            is_last = self._presumed_dead or 1 < attempt == self._tries
            try:
                answer = await self._take_turn(dialogue, is_last=is_last)
            except UnknownDeviceError:
                # Nothing went out, so that was no try.
                attempt, checks = attempt - 1, checks + 1
                await self._check_identity(checks, sent=sent)
            except RefusalError as refusal:
                # An earlier try, whose reply was lost, may have been carried out.
                sent = refusal.sent = refusal.sent or sent
                if refusal.retry_after is None or attempt >= TRIES:
                    raise
                await asyncio.sleep(refusal.retry_after)
            except LineError as error:
                sent = error.sent = error.sent or sent
                is_dead = self._presumed_dead and not isinstance(error, GarbledReplyError)
                limit = tries if tries and sent else self._tries
                is_futile = self.line.closed or is_dead or error.key in ADDRESS_PROBLEMS
                if is_futile or self._is_superseded() or attempt >= limit:
                    raise
                if isinstance(error, PortError) and self.line.wire.port_error:
                    await asyncio.sleep(_PORT_RETRY_PAUSE)
                elif isinstance(error, NoReplyError):
                    self.step_back()
            else:
                self._presumed_dead = False
                return answer

    def _may_be_another(self) -> bool:
        return self._identity is not None and self._identity.may_be_another(self)

    async def _check_identity(self, checks: int, *, sent: bool) -> None:
        assert self._identity is not None
        try:
            if checks > TRIES:
                # Contact is lost again after every check.
                raise NoReplyError
            await self._identity.require_recent(self)
        except PanelError as error:
            # The check only reads, so the write is no more and no less sent than it was.
            error.sent = sent
            raise

    async def _take_turn[T](self, dialogue: Callable[[Turn], Awaitable[T]], *, is_last: bool) -> T:
        line, station = self.line, self.station
        await self._acquire()
        # An instrument may ignore the frame that follows an unanswered one. So its last try waits
        # a while after a neighbour's time-out, or a dead neighbour could take it offline.
        for _ in range(_MOST_DEFERRALS if is_last and self._is_poll else 0):
            if not (wait := line.wait_after_timeout(station)):
                break
            line.turns.release()
            await asyncio.sleep(wait)
            await self._acquire()
        queue = self._queue
        is_unlikely = queue is Priority.OFFLINE or (
            queue is Priority.POLL and line.turns.are_many_silent
        )
        first_wait = line.brief_wait(station) if is_unlikely else None
        channel = Channel(line, station, self.counters, self._operation, self.patience, first_wait)
        turn = Turn(
            channel, self._priority, is_poll=self._is_poll, may_be_another=self._may_be_another
        )
        try:
            await line.wire.open()
            if self._is_superseded():
                raise LineError("superseded")
            with line.history.traffic.of(station, line.polled):
                await channel.select()
                answer = await dialogue(turn)
        except LineError as error:
            line.selector.forget()
            if isinstance(error, NoReplyError):
                self._has_missed = True
                line.turns.note_silence(station, is_polled=station in line.polled)
                await line.note_silence(station)
            raise
        except RefusalError:
            self._note_answer()
            raise
        else:
            self._note_answer()
            return answer
        finally:
            if channel.rest_until > -math.inf and not line.closed:
                line.turns.rest(station.scope, channel.rest_until)
            held = line.turns.release()
            if queue is Priority.POLL:
                self.counters.poll_time += held

    def _note_answer(self) -> None:
        self.has_answered, self._has_missed = True, False
        self._waiting_since = asyncio.get_running_loop().time()
        self.line.turns.note_answer(self.station)
        if self._priority is Priority.POLL and self._ticket >= 0:
            # If it had to wait again, its first readings would be old by the time they are shown.
            self._ticket -= _AHEAD

    @property
    def _queue(self) -> Priority:
        if self._priority is Priority.POLL and self._presumed_dead and not self.has_answered:
            return Priority.OFFLINE
        return self._priority

    async def _acquire(self) -> None:
        line, station = self.line, self.station
        scope = station.scope if self.patience is None and not line.closed else None
        if scope and station.replies_look_alike:
            # The line may replace one that was closed while this instrument owed it a reply.
            line.turns.rest(scope, line.created_at + station.reply_delay)
        if self._priority in (Priority.BULK, Priority.CHECK):
            self.step_back()
        gives_up_at = self._waiting_since + _LONGEST_SILENCE if self._has_missed else math.inf
        try:
            await line.turns.acquire(self._queue, self._ticket, scope, gives_up_at)
        except NoReplyError:
            self._presumed_dead = True
            raise
