"""The replies that were given up on, and may yet arrive."""

import asyncio
from collections.abc import Hashable, Sequence
from typing import Any, NamedTuple

from ..protocols.base import Request
from ..protocols.frames import sound_frames
from .station import Station

# How long a network may hold a reply back without its passing for a later request's.
LONGEST_STALL = 10.0


class _Owed(NamedTuple):
    request: Request[Any]
    # Identifies the poll or write that the request was part of.
    operation: object
    # Which of the protocol's markers it is, if any.
    marker: int | None
    expires: float


class OwedReplies:
    """Keeps them in the order of their requests, for each scope of replies that look alike."""

    def __init__(self) -> None:
        """Start with none."""
        self._loop = asyncio.get_running_loop()
        self._by_scope: dict[Hashable, list[_Owed]] = {}
        self._last_failed_marker: dict[Station, int] = {}

    def add(
        self, station: Station, request: Request[Any], operation: object, marker: int | None = None
    ) -> None:
        """Note that this request's reply may still come."""
        owed = _Owed(request, operation, marker, self._loop.time() + LONGEST_STALL)
        self._by_scope[station.scope] = [*self._in_scope(station), owed]
        if marker is not None:
            self._last_failed_marker[station] = marker

    def could_pass_for(self, station: Station, request: Request[Any], operation: object) -> bool:
        """Tell whether an owed reply might pass for this request's.

        The reply to an earlier try at the same read is as good as its own.
        """
        return any(
            request.writes or owed.operation is not operation or owed.request.frame != request.frame
            for owed in self._in_scope(station)
        )

    def best_marker(self, station: Station, markers: Sequence[object]) -> int:
        """Choose the marker whose reply would rule out the most.

        Of equals, avoid the one that failed last: this unit may never answer it.
        """
        sent = [owed.marker for owed in self._in_scope(station)]
        failed = self._last_failed_marker.get(station)
        return max(
            range(len(markers)),
            key=lambda n: (sent.index(n) if n in sent else len(sent), n != failed),
        )

    def settle(self, station: Station, request: Request[Any], reply: bytes) -> bool:
        """Drop what can't come after this reply. Tell whether it surely was the request's own."""
        if not (owed := self._in_scope(station)):
            return True
        frame = next(filter(request.is_answered_by, sound_frames(reply)), reply)
        for index, earlier in enumerate(owed):
            if earlier.request.is_answered_by(frame):
                self._by_scope[station.scope] = owed[index + 1 :]
                return False
        del self._by_scope[station.scope]
        return True

    def _in_scope(self, station: Station) -> list[_Owed]:
        now = self._loop.time()
        if owed := [o for o in self._by_scope.pop(station.scope, ()) if o.expires > now]:
            self._by_scope[station.scope] = owed
        return owed
