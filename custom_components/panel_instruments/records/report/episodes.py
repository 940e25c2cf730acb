"""Gathers an alarm's records into one row of the report."""

from collections.abc import Iterable
from dataclasses import dataclass, field

from ..record import Record, RecordKind

ENDINGS = (RecordKind.CLEARED, RecordKind.WITHDRAWN)
ANSWERS = (RecordKind.ACKNOWLEDGED, RecordKind.SHELVED)


@dataclass(slots=True)
class Episode:
    """An alarm from its first raising until it has both ended and been acknowledged."""

    raised: Record
    count: int = 1
    # None while it is on.
    ended: Record | None = None
    answers: list[Record] = field(default_factory=list)
    # The lowest and the highest of its peaks, one for each time that it was on.
    peaks: tuple[float, float] | None = None
    unit: str | None = None
    # Its IDs, which are several only after a crash, and the notes on them.
    alarm_ids: list[str] = field(default_factory=list)
    notes: list[Record] = field(default_factory=list)

    def __post_init__(self) -> None:
        """Begin with the ID of its first raise."""
        self._note_id(self.raised)

    @property
    def is_acknowledged(self) -> bool:
        """Whether somebody has taken it on. Shelving only puts it off."""
        return any(answer.kind == RecordKind.ACKNOWLEDGED for answer in self.answers)

    @property
    def is_over(self) -> bool:
        """Whether it has left the alarm list."""
        if self.ended is None:
            return False
        return self.is_acknowledged or self.ended.kind == RecordKind.WITHDRAWN

    def goes_on_with(self, record: Record) -> bool:
        """Tell whether a record of the same alarm belongs to this episode."""
        # An alarm that is on gets a new ID if a crash has cost the alarm list its entry.
        is_same = self.ended is None or record.alarm_id == self.raised.alarm_id
        return record.kind != RecordKind.RAISED or (is_same and not self.is_over)

    def take(self, record: Record) -> None:
        """Take in a further record of this alarm."""
        if record.kind == RecordKind.RAISED:
            self.count, self.ended = self.count + 1, None
            self._note_id(record)
        elif record.kind in ANSWERS:
            self.answers.append(record)
        elif record.kind in ENDINGS and self.ended is None:
            self.ended = record
            self.note_peak(record.peak, record.unit)

    def conclude(self, later: Iterable[Record]) -> None:
        """Take its end and its answer from the records of the time that follows."""
        for record in later:
            if self.is_over:
                return
            self.take(record)

    def note_peak(self, peak: float | None, unit: str | None) -> None:
        """Widen the range of peaks."""
        if peak is not None:
            low, high = self.peaks or (peak, peak)
            self.peaks, self.unit = (min(low, peak), max(high, peak)), unit

    def _note_id(self, raised: Record) -> None:
        if raised.alarm_id and raised.alarm_id not in self.alarm_ids:
            self.alarm_ids.append(raised.alarm_id)


class Episodes:
    """The episodes of one instrument, in the order in which they began."""

    def __init__(self) -> None:
        """Start with none."""
        self.all: list[Episode] = []
        self._latest: dict[tuple[object, ...], Episode] = {}

    def take(self, record: Record) -> None:
        """Take in the next record of an alarm."""
        alarm = record.key, record.card, record.detail
        episode = self._latest.get(alarm)
        if episode and episode.goes_on_with(record):
            episode.take(record)
        elif record.kind == RecordKind.RAISED:
            self._latest[alarm] = episode = Episode(record)
            self.all.append(episode)
