"""What the report says."""

from collections.abc import Iterable, Mapping, Sequence
from dataclasses import dataclass, field
from typing import NamedTuple

from ...alarms.rules.entries import TEST
from ...devices.points import TEMPERATURE_UNITS, Worse
from ..journal import Journal
from ..queries import Link, Query
from ..record import ALARM_KINDS, SIGN_OFF, Cause, Record, RecordKind
from .episodes import ANSWERS, ENDINGS, Episode, Episodes
from .excursions import Outside, StatedLimit
from .period import Period

# The journal's CSV has whatever the report leaves out.
MOST_ALARMS = 200
MOST_SPANS = 30
_MOST_RELATED = 200
# A mean stands out once it is this many times that of the period before.
_NOTABLE_RISE = 1.5


class Figures(NamedTuple):
    """A measurement over some time."""

    minimum: float
    mean: float
    maximum: float


class Series(NamedTuple):
    """A measurement over the period."""

    name: str
    unit: str | None
    decimals: int
    # By slot. One without statistics is missing.
    values: Mapping[int, Figures]
    # The mean of the period before.
    before: float | None = None
    worse: Worse | None = None
    # Those on this measurement, in its unit.
    limits: Sequence[StatedLimit] = ()

    def over(self, slots: Iterable[int]) -> Figures | None:
        """Give the extremes of these slots, and the mean of their means."""
        found = [self.values[slot] for slot in slots if slot in self.values]
        return _combined(found) if found else None

    @property
    def overall(self) -> Figures:
        """The figures of the whole period."""
        return _combined(self.values.values())

    @property
    def worst(self) -> float:
        """The extreme that is furthest past a limit, or nearest to it. By default, the highest."""
        lowest, _, highest = self.overall
        margins = [(x.above - highest, highest) for x in self.limits if x.above is not None]
        margins += [(lowest - x.below, lowest) for x in self.limits if x.below is not None]
        return min(margins)[1] if margins else lowest if self.worse is Worse.LOWER else highest

    @property
    def change(self) -> float | None:
        """How far the mean has moved from the period before."""
        return None if self.before is None else self.overall.mean - self.before

    @property
    def has_worsened(self) -> bool:
        """Whether it has risen notably, where higher is worse. Temperatures have no ratio."""
        if self.before is None or self.worse is not Worse.HIGHER or self.unit in TEMPERATURE_UNITS:
            return False
        # Near zero, one count of the last digit is noise.
        least: float = max(self.before * _NOTABLE_RISE, self.before + 2 * 10**-self.decimals)
        return self.overall.mean >= least


def _combined(figures: Iterable[Figures]) -> Figures:
    minima, means, maxima = zip(*figures, strict=True)
    return Figures(min(minima), sum(means) / len(means), max(maxima))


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
    """A time without monitoring, cut to the period."""

    start: float
    end: float
    record: Record


@dataclass(slots=True)
class History:
    """A device's period, as the journal has it."""

    alarms: list[Episode] = field(default_factory=list)
    tests: list[Episode] = field(default_factory=list)
    spans: list[Gap] = field(default_factory=list)
    # By slot: how often an alarm was raised.
    raised: dict[int, int] = field(default_factory=dict)
    # The notes on the device itself, and the sign-offs of anything of it, with their corrections.
    notes: list[Record] = field(default_factory=list)
    sign_offs: list[Record] = field(default_factory=list)

    @property
    def longest_spans(self) -> list[Gap]:
        """Those that the report lists, in order of time."""
        longest = sorted(self.spans, key=lambda span: span.start - span.end)[:MOST_SPANS]
        return sorted(longest, key=lambda span: span.start)


class Section(NamedTuple):
    """An instrument, or a line that had alarms or notes of its own."""

    name: str
    # Its model and its area.
    details: Sequence[str]
    is_deleted: bool
    # The part of the period for which the journal can tell whether it was monitored.
    on_record: tuple[float, float] | None
    series: Sequence[Series]
    history: History
    limits: Sequence[StatedLimit] = ()

    @property
    def excursions(self) -> list[Outside]:
        """Those of all its limits."""
        return [each for limit in self.limits for each in limit.excursions]

    @property
    def listed_excursions(self) -> list[Outside]:
        """Those that raised an alarm, then the longest of the rest, in order of time."""
        ranked = sorted(self.excursions, key=lambda x: (x.verdict != "alarm", -x.seconds))
        return sorted(ranked[:MOST_SPANS], key=lambda each: each.start)

    @property
    def is_empty(self) -> bool:
        """Whether its row in the summary says all there is."""
        history = self.history
        return not (self.series or self.limits or history.alarms or history.spans or history.notes)


class Report(NamedTuple):
    """All that is printed."""

    site: str
    period: Period
    made_at: float
    sections: Sequence[Section]
    # Each with its notes. None if their log can't be read.
    firings: Sequence[tuple[Firing, Sequence[Record]]] | None
    # The tests of the alarm chain, which belong to no instrument.
    tests: Sequence[Episode]
    sign_offs: Sequence[Record]
    language: str
    # The translations by their paths, such as `common.report_title`.
    texts: Mapping[str, str]

    def text(self, key: str, **values: object) -> str:
        """Give one of the report's own texts."""
        return self.texts[f"common.report_{key}"].format_map(values)


async def read_history(journal: Journal, device_id: str, period: Period, now: float) -> History:
    """Gather a device's period, with the alarms that reach into it from before."""
    history, episodes, notes = History(), Episodes(), []
    for raised in await journal.alarms_on_at(device_id, period.start):
        episodes.take(raised)
        for answer in await _related(journal, raised, raised.time, period.start):
            episodes.take(answer)
    kinds = [*ALARM_KINDS, RecordKind.NOT_MONITORED, RecordKind.NOTE]
    async for page in journal.pages(Query(period.start, period.end, [device_id], kinds)):
        for record in page:
            if record.kind == RecordKind.NOTE:
                notes.append(record)
            elif record.kind != RecordKind.NOT_MONITORED:
                episodes.take(record)
            elif span := _span(record, period, now):
                history.spans.append(span)
            is_alarm = record.kind == RecordKind.RAISED and record.key != TEST
            if is_alarm and (slot := period.index(record.time)) is not None:
                history.raised[slot] = history.raised.get(slot, 0) + 1
    for episode in episodes.all:
        (history.tests if episode.raised.key == TEST else history.alarms).append(episode)
    listed = history.alarms[:MOST_ALARMS] + history.tests[:MOST_ALARMS]
    by_alarm = await notes_by(journal, "alarm_id", {i for each in listed for i in each.alarm_ids})
    for episode in listed:
        episode.notes = [note for i in episode.alarm_ids for note in by_alarm.get(i, ())]
        if not episode.is_over and period.end < now:
            episode.conclude(await _related(journal, episode.raised, period.end, now))
    own = [note for note in notes if not (note.alarm_id or note.firing_id or note.key == SIGN_OFF)]
    history.notes = await _with_corrections(journal, own)
    history.sign_offs = await _with_corrections(journal, [n for n in notes if n.key == SIGN_OFF])
    return history


async def notes_by(journal: Journal, link: Link, ids: set[str]) -> dict[str, list[Record]]:
    """Give the notes on these alarms or firings, whenever they were written."""
    found: dict[str, list[Record]] = {}
    for note in await journal.linked(link, ids, RecordKind.NOTE) if ids else ():
        found.setdefault(getattr(note, link), []).append(note)
    return found


async def _with_corrections(journal: Journal, notes: list[Record]) -> list[Record]:
    """Add the corrections that gave a note another time or topic."""
    found, latest = dict.fromkeys(notes), notes
    while latest:
        ids = [note.note_id or "" for note in latest]
        corrections = await journal.linked("corrects", ids, RecordKind.NOTE)
        latest = [note for note in corrections if note not in found]
        found |= dict.fromkeys(latest)
    return list(found)


def _span(record: Record, period: Period, now: float) -> Gap | None:
    start = max(record.time, period.start)
    end = min(now if record.until is None else record.until, period.end)
    # A loss of records is listed even if it took no time.
    is_loss = record.key == Cause.UNRECORDED and start == end
    return Gap(start, end, record) if start < end or is_loss else None


async def _related(journal: Journal, raised: Record, start: float, end: float) -> list[Record]:
    """Give the first answers to an alarm, and its first ending, in another period."""
    records = []
    for kinds, most in ((ANSWERS, _MOST_RELATED), (ENDINGS, 1)):
        query = Query(start, end, [raised.device_id], kinds, [raised.alarm_id or ""])
        records += (await journal.page(query, most)).records
    return sorted(records, key=lambda record: record.time)
