"""What the report says about one instrument."""

from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ..journal import Journal
from ..queries import Query
from ..record import ALARM_KINDS, Record, RecordKind
from .episodes import ANSWERS, ENDINGS, Episode, Episodes
from .month import Month

# The CSV has whatever the report leaves out.
MOST_ALARMS = 200
MOST_SPANS = 30
_MOST_RELATED = 200


class Daily(NamedTuple):
    """A measurement over one day."""

    minimum: float
    mean: float
    maximum: float


class Series(NamedTuple):
    """A measurement over the month."""

    name: str
    unit: str | None
    decimals: int
    # By the day's place in the month. A day without statistics is missing.
    days: Mapping[int, Daily]

    @property
    def overall(self) -> Daily:
        """The month's extremes, and the mean of its daily means."""
        minima, means, maxima = zip(*self.days.values(), strict=True)
        return Daily(min(minima), sum(means) / len(means), max(maxima))


class Firing(NamedTuple):
    """A firing as the report lists it."""

    id: str
    device_id: str
    instrument: str
    program: str
    started: float
    ended: float | None
    # The end of its translation's key, `common.firing_outcome_…`.
    outcome: str
    peak: float | None
    unit: str | None
    lot: str | None
    operator: str | None


class Gap(NamedTuple):
    """A time without monitoring, cut to the month."""

    start: float
    end: float
    record: Record


@dataclass(slots=True)
class History:
    """A device's month, as the journal has it."""

    alarms: list[Episode] = field(default_factory=list)
    spans: list[Gap] = field(default_factory=list)
    # By the day's place in the month: how often an alarm was raised.
    raised: dict[int, int] = field(default_factory=dict)

    @property
    def longest_spans(self) -> list[Gap]:
        """Those that the report lists, in order of time."""
        longest = sorted(self.spans, key=lambda span: span.start - span.end)[:MOST_SPANS]
        return sorted(longest, key=lambda span: span.start)


class Section(NamedTuple):
    """An instrument, or a line that had alarms of its own."""

    name: str
    # Its model and its area.
    details: Sequence[str]
    is_deleted: bool
    # The part of the month for which the journal can tell whether it was monitored.
    on_record: tuple[float, float] | None
    series: Sequence[Series]
    history: History


async def read_history(journal: Journal, device_id: str, month: Month, now: float) -> History:
    """Gather a device's month, with the alarms that reach into it from the month before."""
    history, episodes = History(), Episodes()
    for raised in await journal.alarms_on_at(device_id, month.start):
        episodes.take(raised)
        for answer in await _related(journal, raised, raised.time, month.start):
            episodes.take(answer)
    kinds = [*ALARM_KINDS, RecordKind.NOT_MONITORED]
    async for page in journal.pages(Query(month.start, month.end, [device_id], kinds)):
        for record in page:
            if record.kind != RecordKind.NOT_MONITORED:
                episodes.take(record)
            elif span := _span(record, month, now):
                history.spans.append(span)
            if record.kind == RecordKind.RAISED and (day := month.index(record.time)) is not None:
                history.raised[day] = history.raised.get(day, 0) + 1
    history.alarms = episodes.all
    for episode in history.alarms[:MOST_ALARMS]:
        if not episode.is_over and month.end < now:
            episode.conclude(await _related(journal, episode.raised, month.end, now))
    return history


def _span(record: Record, month: Month, now: float) -> Gap | None:
    start = max(record.time, month.start)
    end = min(now if record.until is None else record.until, month.end)
    return Gap(start, end, record) if start < end else None


async def _related(journal: Journal, raised: Record, start: float, end: float) -> list[Record]:
    """Give the first answers to an alarm, and its first ending, in another period."""
    records = []
    for kinds, most in ((ANSWERS, _MOST_RELATED), (ENDINGS, 1)):
        query = Query(start, end, [raised.device_id], kinds, [raised.alarm_id or ""])
        records += (await journal.page(query, most)).records
    return sorted(records, key=lambda record: record.time)
