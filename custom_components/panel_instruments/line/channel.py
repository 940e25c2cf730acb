"""Single exchanges with one station, and the line's records of how each went."""

import asyncio
from dataclasses import dataclass
import math
from typing import Any

from ..errors import GarbledReplyError, LineError, RefusalError
from ..protocols.base import Request
from ..protocols.frames import sound_frames
from .bus import Line
from .converter import CONVERTER_DELAY, Converter
from .station import Station

# A marker is a read whose reply looks unlike the overdue (owed) ones. Replies come in order, so
# each marker that comes back rules out at least one of those, and usually all.
_MOST_MARKERS = 4
# A reply that has lost or gained a byte or two is still the one that was asked for.
_DAMAGE_BYTES = 2
# An RS-485 adapter adds fewer bytes than this to a reply as it changes direction.
_STRAY_BYTES = 6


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


class Channel:
    """Sends the requests of one turn, and notes each answer, time-out and garbled reply."""

    def __init__(
        self,
        line: Line,
        station: Station,
        counters: Counters,
        operation: object,
        patience: float | None,
        first_wait: float | None = None,
    ) -> None:
        """`operation` is the same object in all turns of one poll or write.

        A late reply to an earlier try at a read can then be told from one to another poll.
        A scan's `patience` shortens the wait for each reply, and `first_wait` only until one comes.
        """
        self.line = line
        self.station = station
        self.counters = counters
        self.patience = patience
        self.silence = station.silence(line.settings)
        self._operation = operation
        self._wait = patience or min(first_wait or math.inf, self.full_patience)
        # Until when a reply that was given up on is likely to come.
        self.rest_until = -math.inf

    @property
    def full_patience(self) -> float:
        """How long the slowest instrument of this model may take to begin its reply."""
        return self.station.reply_delay + self.line.settings.latency

    async def select(self, *, afresh: bool = False) -> None:
        """Connect the line to the instrument's side of any converter.

        Before a write it is done `afresh`: a reply may have selected a converter unknown to us.
        """
        line, converter = self.line, self.station.converter
        if afresh:
            line.selector.refresh()
        if converter is None or converter.style is None:
            await line.deselect()
        else:
            await self._select_converter(converter)
        record = line.history.addresses.record(self.station)
        has_failed = record is not None and not record.is_answering
        await line.keep_frames_apart(self.station, generously=has_failed)

    async def _select_converter(self, converter: Converter) -> None:
        line = self.line
        try:
            patience = self.patience or line.settings.latency
            listen: float | None = None
            # If a late reply collides with the select, the previous converter stays selected, and
            # its instrument with the same address would answer. So listen for a collision.
            if line.has_address_twice(self.station):
                listen = line.settings.latency if line.turns.is_any_resting else 0
            await line.selector.select(converter, patience + CONVERTER_DELAY, listen=listen)
        except LineError as error:
            error.sent = False
            self.counters.requests += 1
            self.counters.timeouts += 1
            raise

    def could_get_late_reply(self, request: Request[Any]) -> bool:
        """Tell whether an owed reply might pass for this request's."""
        return self.line.history.owed.could_pass_for(self.station, request, self._operation)

    async def resynchronise(self, request: Request[Any]) -> None:
        """Send markers until no owed reply can pass for the request's."""
        station, owed = self.station, self.line.history.owed
        for _ in range(_MOST_MARKERS):
            if not self.could_get_late_reply(request):
                return
            if not (choices := station.markers):
                return
            marker = owed.best_marker(station, choices)
            try:
                await self.exchange(choices[marker], marker=marker)
            except RefusalError:
                # A marker may be refused by design, which is no fault of the instrument.
                self.counters.refusals -= 1
            except LineError as error:
                error.sent = False
                raise
        if self.could_get_late_reply(request):
            raise GarbledReplyError(b"")

    def expect_another(self, request: Request[Any], marker: int | None = None) -> None:
        """Note that a reply to this request may still come."""
        self.line.history.owed.add(self.station, request, self._operation, marker)

    async def exchange[T](self, request: Request[T], *, marker: int | None = None) -> T:
        """Send a request once, and return the answer."""
        line, station = self.line, self.station
        if not request.follows_up:
            await self.select(afresh=request.writes or line.history.strays.doubts_replies)
        relay_time = station.relay_time(len(request.frame) + request.reply_size)
        self.counters.requests += 1
        try:
            answer = await line.wire.exchange(request, self.silence, self._wait + relay_time)
        except RefusalError:
            self.counters.refusals += 1
            self._note_answer(request, marker)
            raise
        except GarbledReplyError as error:
            self.counters.garbled += 1
            self._note_garbage(request, marker, error)
            raise
        except LineError:
            self.counters.timeouts += 1
            line.history.addresses.note_failure(station, line.wire.sent_at)
            self.give_up(request, marker)
            raise
        except asyncio.CancelledError:
            self.give_up(request, marker)
            raise
        self._note_answer(request, marker)
        return answer

    def _note_answer(self, request: Request[Any], marker: int | None) -> None:
        line, station, history = self.line, self.station, self.line.history
        # A scan, which sets `patience`, may have taken the late reply to an earlier request for
        # this one's. The real reply may then still come.
        is_own = history.owed.settle(station, request, line.wire.reply) and self.patience is None
        if len(line.wire.reply) > request.reply_size + _STRAY_BYTES and not line.may_be_stalled:
            # It may be a second instrument's reply, which came after a collision.
            history.addresses.note_garbage(station, line.wire.sent_at)
        if is_own:
            line.may_be_stalled = False
        else:
            self.expect_another(request, marker)
        history.strays.note_request(station, request, answered=is_own)
        history.addresses.note_answer(station)
        history.answer_times[station] = asyncio.get_running_loop().time() - line.wire.sent_at
        self._wait = self.patience or self.full_patience
        line.note_reply(station)
        if self.rest_until > -math.inf:
            # After a repeat within the turn, one more copy may be on its way.
            self.rest_until = line.wire.deadline

    def _note_garbage(
        self, request: Request[Any], marker: int | None, error: GarbledReplyError
    ) -> None:
        line, strays = self.line, self.line.history.strays
        is_short = len(error.data) <= request.reply_size + _DAMAGE_BYTES
        is_damaged_reply = is_short and not sound_frames(error.data)
        if error.sent:
            strays.note_request(self.station, request, answered=False)
            if error.key == "garbled_reply":
                line.history.addresses.note_garbage(self.station, line.wire.sent_at)
            is_in_doubt = line.may_be_stalled or strays.doubts_replies
            # A marker that failed counts as owed, so that another one is chosen next.
            if marker is not None or not is_damaged_reply or is_in_doubt:
                self.expect_another(request, marker)
        line.note_reply(self.station)
        if self.station.replies_look_alike:
            self._rest()

    def give_up(self, request: Request[Any], marker: int | None) -> None:
        """Note that no reply came in time."""
        self.line.may_be_stalled = True
        self.expect_another(request, marker)
        self.line.history.strays.note_request(self.station, request, answered=False)
        self._rest()

    def _rest(self) -> None:
        """Hold back requests with replies like this one's until a late reply has had its time."""
        cut_short = self.full_patience - self._wait
        self.rest_until = self.line.wire.deadline + cut_short + self.station.lateness
