"""A driver's way to its instrument: turns, tries and counters."""

import asyncio
from collections.abc import Awaitable, Callable
from copy import copy
from dataclasses import dataclass
import math
from typing import Self

from ..errors import GarbledReplyError, LineError, NoReplyError, PortError, RefusalError
from ..protocols.base import Request
from .bus import Line
from .converter import CONVERTER_DELAY
from .station import Station
from .turns import Priority

TRIES = 3
_PORT_RETRY_PAUSE = 0.6
# An instrument that acts without a reply gets this long before the next request.
_COMMAND_HOLD = 0.02


@dataclass(slots=True)
class Counters:
    """An instrument's traffic so far."""

    requests: int = 0
    timeouts: int = 0
    garbled: int = 0
    refusals: int = 0
    poll_time: float = 0

    @property
    def failures(self) -> int:
        """Requests that got no usable answer."""
        return self.timeouts + self.garbled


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
    ) -> None:
        """`patience` shortens the wait for a reply; a late one may then pass for another's.

        An instrument that is `presumed_dead` gets no second try until it has answered once.
        """
        self.line = line
        self.station = station
        self.counters = counters or Counters()
        self._tries = tries
        self.patience = patience
        self._presumed_dead = presumed_dead
        self._is_superseded: Callable[[], bool] = lambda: False
        self._priority = priority
        self._ticket = next(line.tickets)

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
        await self.converse(lambda turn: turn.send(frame, hold))

    async def converse[T](
        self, dialogue: Callable[[Turn], Awaitable[T]], *, tries: int | None = None
    ) -> T:
        """Hold the line for a dialogue, which starts anew in a later turn if it fails.

        With `tries=1`, nothing that the instrument may have acted on is sent again.
        """
        sent = False
        attempt = 0
        while True:
            attempt += 1
            try:
                answer = await self._take_turn(dialogue)
            except RefusalError as refusal:
                if refusal.retry_after is None or attempt >= TRIES:
                    raise
                await asyncio.sleep(refusal.retry_after)
            except LineError as error:
                sent = error.sent = error.sent or sent
                is_dead = self._presumed_dead and not isinstance(error, GarbledReplyError)
                limit = tries if tries and sent else self._tries
                if self.line.closed or is_dead or self._is_superseded() or attempt >= limit:
                    raise
                if isinstance(error, PortError) and self.line.wire.port_error:
                    await asyncio.sleep(_PORT_RETRY_PAUSE)
                elif isinstance(error, NoReplyError):
                    self.step_back()
            else:
                self._presumed_dead = False
                return answer

    async def _take_turn[T](self, dialogue: Callable[[Turn], Awaitable[T]]) -> T:
        line, station = self.line, self.station
        scope = station.scope if self.patience is None and not line.closed else None
        if scope and station.replies_look_alike:
            # The line may replace one that was closed while this instrument owed it a reply.
            line.turns.rest(scope, line.created_at + station.reply_delay)
        if self._priority is Priority.BULK:
            self.step_back()
        await line.turns.acquire(self._priority, self._ticket, scope)
        turn = Turn(self)
        try:
            await line.wire.open()
            if self._is_superseded():
                raise LineError("superseded")
            await turn.select()
            return await dialogue(turn)
        except LineError as error:
            line.selector.forget()
            if isinstance(error, NoReplyError):
                await line.note_silence(station)
            raise
        finally:
            if turn.rest_until > -math.inf and not line.closed:
                line.turns.rest(station.scope, turn.rest_until)
            held = line.turns.release()
            if self._priority is Priority.POLL:
                self.counters.poll_time += held


class Turn:
    """The line, held for one instrument."""

    def __init__(self, link: Link) -> None:
        """Only a Link makes turns."""
        self._link = link
        self._line = link.line
        self._station = link.station
        self._silence = link.station.silence(link.line.settings)
        # Until when a reply that was given up on may still come.
        self.rest_until = -math.inf

    @property
    def should_yield(self) -> bool:
        """Whether a write is waiting for this turn to end."""
        return self._line.turns.write_is_waiting

    async def select(self) -> None:
        """Connect the line to the instrument's side of any converter."""
        line, converter = self._line, self._station.converter
        if converter is None or converter.style is None:
            await line.deselect()
            return
        try:
            patience = self._link.patience or line.settings.latency
            await line.selector.select(converter, patience + CONVERTER_DELAY)
        except LineError as error:
            error.sent = False
            self._link.counters.requests += 1
            self._link.counters.timeouts += 1
            raise

    async def send(self, frame: bytes, hold: float = 0) -> None:
        """Send a frame that gets no reply."""
        await self._line.wire.send(frame, self._silence, hold)

    async def exchange[T](self, request: Request[T]) -> T:
        """Send a request once, and return the answer."""
        wire, station, counters = self._line.wire, self._station, self._link.counters
        full_patience = station.reply_delay + wire.settings.latency
        patience = self._link.patience or full_patience
        relay_time = station.relay_time(len(request.frame) + request.reply_size)
        overdue: float | None = full_patience - patience + station.lateness
        counters.requests += 1
        try:
            answer = await wire.exchange(request, self._silence, patience + relay_time)
        except RefusalError:
            counters.refusals += 1
            self._line.note_reply(station)
            overdue = None
            raise
        except GarbledReplyError:
            counters.garbled += 1
            self._line.note_reply(station)
            overdue = overdue if station.replies_look_alike else None
            raise
        except LineError:
            counters.timeouts += 1
            raise
        else:
            self._line.note_reply(station)
            overdue = None
            return answer
        finally:
            if overdue is not None:
                self.rest_until = wire.deadline + overdue
            elif self.rest_until > -math.inf:
                # After a repeat within the turn, one more copy may be on its way.
                self.rest_until = wire.deadline
