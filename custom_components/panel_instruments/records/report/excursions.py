"""The limits that were in force, and the time that readings spent beyond them."""

from collections.abc import Iterable, Sequence
from typing import Literal, NamedTuple

from ..record import Circumstance, Record
from .period import Period

type Verdict = Literal["alarm", "held_off", "brief"]

VERDICTS: tuple[Verdict, ...] = ("alarm", "held_off", "brief")


class Outside(NamedTuple):
    """An excursion, or several that share a record, cut to the period."""

    start: float
    end: float
    seconds: float
    verdict: Verdict
    record: Record


class StatedLimit(NamedTuple):
    """A limit from one change to the next, cut to the period."""

    # The key of its point.
    key: str
    name: str
    terms: str
    start: float
    end: float
    above: float | None
    below: float | None
    unit: str | None
    excursions: list[Outside]

    def tally(self, verdict: Verdict) -> tuple[int, float]:
        """Give the number and the minutes of one kind of excursion."""
        chosen = [each for each in self.excursions if each.verdict == verdict]
        count = sum(each.record.excursions or 1 for each in chosen)
        return count, sum(each.seconds for each in chosen) / 60


def share_out(
    records: Iterable[tuple[Record, bool]], versions: Sequence[StatedLimit], period: Period
) -> None:
    """Add each excursion, given with whether it raised the alarm, to the version it began under."""
    for record, has_alarmed in records:
        until = record.until or record.time
        start, end = max(record.time, period.start), min(until, period.end)
        if end <= start:
            continue
        seconds = (record.seconds or 0) * (end - start) / (until - record.time)
        is_held_off = record.circumstance == Circumstance.HELD_OFF
        verdict: Verdict = "alarm" if has_alarmed else "held_off" if is_held_off else "brief"
        version = next((each for each in versions if start < each.end), versions[-1])
        version.excursions.append(Outside(start, end, seconds, verdict, record))
