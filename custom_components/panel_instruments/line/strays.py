"""Makes sense of frames that nobody was waiting for."""

import asyncio
from collections import deque
from dataclasses import dataclass
import math
from typing import Any

from ..protocols.base import Request
from ..protocols.frames import sound_frames
from ..protocols.modbus import is_gateway_silence
from .addresses import Addresses
from .owed import LONGEST_STALL
from .station import Station

_REQUESTS_KEPT = 128
# More in one burst would tell nothing new, and take long to sort.
_MOST_FRAMES = 24
# How long reads are double-checked after a frame that none of our requests explains.
_DOUBT_TIME = 600.0
# This many foreign frames in this many seconds prove a second master.
_FOREIGN_FRAMES, _FOREIGN_TIME = 3, 200.0


@dataclass(slots=True)
class _Sent:
    station: Station
    request: Request[Any]
    at: float
    answered: bool


class Strays:
    """Tells a late reply from a second instrument's, and from another master's traffic."""

    def __init__(self, addresses: Addresses) -> None:
        """Start with a line that is ours alone."""
        self._loop = asyncio.get_running_loop()
        self._sent: deque[_Sent] = deque(maxlen=_REQUESTS_KEPT)
        self._foreign: deque[float] = deque(maxlen=_FOREIGN_FRAMES)
        self._addresses = addresses
        self._doubt_until = -math.inf

    @property
    def doubts_replies(self) -> bool:
        """Whether any reply could be an answer to somebody else."""
        return self._loop.time() < self._doubt_until

    @property
    def has_second_master(self) -> bool:
        """Whether frames keep arriving that we didn't cause."""
        is_full = len(self._foreign) == _FOREIGN_FRAMES
        return is_full and self._foreign[0] > self._loop.time() - _FOREIGN_TIME

    def note_request(self, station: Station, request: Request[Any], *, answered: bool) -> None:
        """Note a finished exchange, so that a late or second reply to it is recognised."""
        self._sent.append(_Sent(station, request, self._loop.time(), answered))

    def withdraw_foreign(self) -> None:
        """Forget the foreign frames so far: a shared address explains them."""
        self._foreign.clear()

    def hear(self, frame: bytes, at: float, *, may_be_echo: bool) -> None:
        """Take a frame that had arrived by `at`, and that nobody was waiting for."""
        recent = [sent for sent in self._sent if sent.at > at - LONGEST_STALL]
        asked = [sent for sent in recent if sent.request.is_answered_by(frame)]
        if late := next((sent for sent in asked if not sent.answered), None):
            late.answered = True
            return
        if may_be_echo or any(frame in sent.request.frame for sent in recent):
            return
        self._doubt_until = at + _DOUBT_TIME
        twice_answered = {
            sent.station
            for sent in asked
            if at < sent.at + sent.station.reply_delay + sent.station.lateness
        }
        for station in twice_answered:
            self._addresses.suspect(station)
        # A second reply is another master's once a check has found a single instrument there.
        if all(self._addresses.was_cleared(s, _FOREIGN_TIME) for s in twice_answered):
            self._foreign.append(at)


def stray_frames(data: bytes, answers: Request[Any] | None) -> list[bytes]:
    """Give the frames in the bytes, but for the reply to the request that they answer."""
    if answers is not None and len(data.removeprefix(answers.frame)) <= answers.reply_size:
        # The usual exchange is spared the search.
        return []
    frames = [frame for frame in sound_frames(data)[:_MOST_FRAMES] if not is_gateway_silence(frame)]
    if answers is not None and (reply := next(filter(answers.is_answered_by, frames), None)):
        frames.remove(reply)
    return frames
