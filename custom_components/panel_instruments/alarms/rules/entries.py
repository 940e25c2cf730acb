"""What the alarm list is made of. Times are seconds since the epoch."""

from dataclasses import KW_ONLY, dataclass, field
from typing import Literal, NamedTuple

type State = Literal["unacknowledged", "acknowledged", "returned", "shelved"]
type ChangeKind = Literal["raised", "cleared", "acknowledged", "shelved", "unshelved", "withdrawn"]
type Priority = Literal["high", "low"]

# The keys of the alarms that are neither an instrument's own nor a watch with a switch.
LIMIT = "limit"
UNREADABLE = "unreadable"
TEST = "test"


@dataclass(frozen=True, slots=True)
class Source:
    """An instrument or, without `instrument_id`, a whole line."""

    line_id: str
    instrument_id: str | None
    device_id: str
    name: str

    @property
    def id(self) -> str:
        """The ID of its subentry, or of the line's entry."""
        return self.instrument_id or self.line_id


class Slot(NamedTuple):
    """Which alarm of which instrument, line or card. The list has one entry at most for each."""

    source_id: str
    key: str
    card: int | None = None
    # Tells apart those that share a key: a limit's ID, or the key of the unreadable point.
    detail: str | None = None


class Terms(NamedTuple):
    """What an alarm is about, and what the owner has chosen for it. See `Alarm`."""

    about: str | None = None
    limit_id: str | None = None
    priority: Priority = "high"
    repeat_after: int | None = None


class Quote(NamedTuple):
    """The measurement that goes with an alarm."""

    text: str | None = None
    value: float | None = None
    unit: str | None = None
    # Whether lower is worse, as for a low alarm.
    is_falling: bool = False


@dataclass(frozen=True, slots=True)
class Alarm:
    """One entry of the list, from its first raise until it has cleared and been acknowledged."""

    id: str
    source: Source
    key: str
    name: str
    raised_at: float
    # When it was last raised or cleared.
    changed_at: float
    card: int | None = None
    count: int = 1
    is_on: bool = True
    acknowledged: bool = False
    shelved_until: float | None = None
    # The measurement at the last raise, and the worst one since.
    reading: str | None = None
    unit: str | None = None
    peak: float | None = None
    is_falling: bool = False
    # Who acknowledged or shelved it.
    user: str | None = None
    note: str | None = None
    # Set while a message about its raise is waiting to go out.
    untold_since: float | None = None
    # When people were last told that it is on. None once they know that it is over.
    told_at: float | None = None
    reminders: int = 0
    # How often it has been told as a new alarm lately.
    tellings: int = 0
    _: KW_ONLY
    detail: str | None = None
    # The key of the point whose reading goes with it. The first poll tells it anew.
    about: str | None = field(default=None, metadata={"is_saved": False})
    # The limit that raised it, or that holds the owner's choices for an instrument's own alarm.
    limit_id: str | None = None
    priority: Priority = "high"
    # After this many seconds it is told again, though acknowledged, if it is still on.
    repeat_after: int | None = None
    # Set from its second raise on: the time that goes with `reading`, and the peak before that.
    raised_again_at: float | None = None
    earlier_peak: float | None = None

    @property
    def slot(self) -> Slot:
        """Where it comes from."""
        return Slot(self.source.id, self.key, self.card, self.detail)

    @property
    def terms(self) -> Terms:
        """What it is about, and what the owner has chosen for it."""
        return Terms(self.about, self.limit_id, self.priority, self.repeat_after)

    @property
    def last_raised_at(self) -> float:
        """The time that goes with its reading."""
        return self.raised_again_at or self.raised_at

    @property
    def worst(self) -> float | None:
        """The peak of all its raises."""
        if self.peak is None or self.earlier_peak is None:
            return self.earlier_peak if self.peak is None else self.peak
        return (min if self.is_falling else max)(self.peak, self.earlier_peak)

    @property
    def text(self) -> str:
        """Its name, with its reading if it has one."""
        return f"{self.name} ({self.reading})" if self.reading else self.name

    @property
    def is_listed(self) -> bool:
        """A shelved alarm stays listed when it clears, so that its next raise is shelved too."""
        return self.is_on or not self.acknowledged

    @property
    def state(self) -> State:
        """Its state as users see it."""
        if self.shelved_until is not None:
            return "shelved"
        if self.acknowledged:
            return "acknowledged"
        return "unacknowledged" if self.is_on else "returned"

    @property
    def needs_answer(self) -> bool:
        """Whether it is waiting for someone to acknowledge it."""
        return self.state in ("unacknowledged", "returned")


class Answer(NamedTuple):
    """Who acknowledged or shelved an alarm, and what they wrote."""

    user_id: str | None = None
    user: str | None = None
    note: str | None = None


@dataclass(frozen=True, slots=True)
class Change:
    """Something that happened to an alarm, with the alarm as it is afterwards."""

    kind: ChangeKind
    alarm: Alarm
    time: float
    reading: str | None = None
    user_id: str | None = None
    user: str | None = None
    note: str | None = None


@dataclass(frozen=True, slots=True)
class Notice:
    """A message that is sent once, and needs no acknowledging."""

    source: Source
    title: str
    text: str
    time: float
