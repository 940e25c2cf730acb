"""Which addresses may be shared by two instruments, going by what has come back."""

import asyncio
from dataclasses import dataclass
from enum import IntEnum
import math

from .station import Station

# A check holds up all polls. If it finds nothing, the next one waits this many times its length.
_CHECK_SPACING = 15
# Longer than any polling interval.
_STILL_POLLED = 40.0
# Two instruments that reply at once garble each other every time.
_GARBLED_IN_A_ROW = 2
# A later second reply runs into the exchanges that follow: this often in this many seconds.
_COLLISIONS, _COLLISION_TIME = 3, 100.0
# After a check has cleared an address, such failures are put down to noise for this long.
_NOISE_TIME = 60.0


class Suspicion(IntEnum):
    """What speaks for a second instrument at an address."""

    NONE = 0
    # Exchanges fail soon after its replies, but also after those of its neighbours.
    FAILURES_FOLLOW = 1
    # Its own requests draw second or garbled replies.
    OWN_REPLIES = 2


@dataclass(slots=True)
class AddressRecord:
    """What is known of one address."""

    first_reply_at: float
    last_reply_at: float
    is_answering: bool = True
    # The strongest since the last check.
    suspicion: Suspicion = Suspicion.NONE
    is_shared: bool = False
    cleared_at: float = -math.inf
    garbled_in_a_row: int = 0
    collisions: tuple[float, ...] = ()

    @property
    def is_suspect(self) -> bool:
        """Whether it should be checked."""
        return self.suspicion is not Suspicion.NONE


class Addresses:
    """Collects the signs. Only a check of the address gives a verdict."""

    def __init__(self) -> None:
        """Start knowing none."""
        self._loop = asyncio.get_running_loop()
        self._records: dict[Station, AddressRecord] = {}
        self._next_check = -math.inf

    def record(self, station: Station) -> AddressRecord | None:
        """Give what is known of an address; None until something has come from it."""
        return self._records.get(station)

    def is_check_due(self, record: AddressRecord) -> bool:
        """Tell whether a poll should wait for a check of its address. Suspects take turns."""
        if record.is_shared or not record.is_suspect:
            return record.is_shared
        now = self._loop.time()

        def rank(suspect: AddressRecord) -> tuple[bool, int, float]:
            return suspect.cleared_at > now - _NOISE_TIME, -suspect.suspicion, suspect.cleared_at

        return now >= self._next_check and not any(
            other.is_suspect
            and rank(other) < rank(record)
            and other.last_reply_at > now - _STILL_POLLED
            for other in self._records.values()
        )

    def was_cleared(self, station: Station, within: float) -> bool:
        """Tell whether a check found a single instrument there, at most so long ago."""
        return self._record(station).cleared_at > self._loop.time() - within

    def note_answer(self, station: Station) -> None:
        """Note a sound reply."""
        record = self._record(station)
        record.last_reply_at, record.is_answering = self._loop.time(), True
        record.garbled_in_a_row = 0

    def note_garbage(self, station: Station, sent_at: float) -> None:
        """Note a garbled reply to a request that was sent at that time."""
        record = self._record(station)
        record.garbled_in_a_row += 1
        if record.garbled_in_a_row >= _GARBLED_IN_A_ROW:
            self.suspect(station)
        for other, other_record in self._records.items():
            # An address that has only just answered for the first time is suspected at once,
            # since a write to it may follow before any further suspicion.
            if sent_at < other_record.first_reply_at + other.reply_delay:
                self._raise_suspicion(other, station)
        self.note_failure(station, sent_at)

    def note_failure(self, station: Station, sent_at: float) -> None:
        """If a station that was answering fails, blame those who had replied just before."""
        if (failed := self.record(station)) is None or not failed.is_answering:
            return
        failed.is_answering = False
        for other, record in self._records.items():
            could_collide = sent_at < record.last_reply_at + 2 * other.reply_delay
            if could_collide and not self.was_cleared(other, _NOISE_TIME):
                times = record.collisions = (*record.collisions, sent_at)[-_COLLISIONS:]
                if len(times) == _COLLISIONS and times[0] > sent_at - _COLLISION_TIME:
                    self._raise_suspicion(other, station)

    def suspect(self, station: Station) -> None:
        """Note that its own replies give cause for a check."""
        self._raise_suspicion(station, station)

    def note_check(self, station: Station, *, is_shared: bool) -> None:
        """Take the verdict of a check."""
        record = self._record(station)
        record.suspicion, record.is_shared, record.garbled_in_a_row = Suspicion.NONE, is_shared, 0
        record.collisions = ()
        record.cleared_at = -math.inf if is_shared else self._loop.time()

    def postpone_checks(self, length: float) -> None:
        """Leave the line to the polls after a check of this length."""
        self._next_check = self._loop.time() + _CHECK_SPACING * length

    def _raise_suspicion(self, station: Station, failed: Station) -> None:
        record = self._record(station)
        suspicion = Suspicion.OWN_REPLIES if station == failed else Suspicion.FAILURES_FOLLOW
        record.suspicion = max(record.suspicion, suspicion)

    def _record(self, station: Station) -> AddressRecord:
        if (record := self._records.get(station)) is None:
            now = self._loop.time()
            record = self._records[station] = AddressRecord(now, now)
        return record
