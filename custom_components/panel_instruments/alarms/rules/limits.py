"""An owner's limit, and one excursion beyond it. Times are seconds since the epoch."""

from dataclasses import dataclass
from typing import Literal

from .entries import LIMIT, Priority, Slot, Terms

type Side = Literal["above", "below", "state"]
# A number in the limit's unit, or a state. What is beyond the instrument's range is infinite.
type Value = float | str

# Rounding to this many decimals drops the binary noise of a subtraction or a conversion.
DIGITS = 9
# After a longer gap in the readings, nobody knows how long an excursion went on into it.
_LONGEST_BRIDGED_GAP = 300


@dataclass(frozen=True, slots=True)
class Limit:
    """A condition on one point. It names no entity, so a rename doesn't touch it."""

    id: str
    line_id: str
    instrument_id: str
    key: str
    card: int | None = None
    name: str | None = None
    # It adds no alarm, but holds the owner's choices for the instrument's own.
    is_own_alarm: bool = False
    above: float | None = None
    below: float | None = None
    deadband: float = 0
    state: str | None = None
    # The unit that the numbers were typed in, and what the point was at the time.
    unit: str | None = None
    device_class: str | None = None
    decimals: int | None = None
    delay: int = 0
    repeat_after: int | None = None
    priority: Priority = "high"
    unless: str | None = None

    @property
    def slot(self) -> Slot:
        """The place of its alarm in the list."""
        if self.is_own_alarm:
            return Slot(self.instrument_id, self.key, self.card)
        return Slot(self.instrument_id, LIMIT, self.card, self.id)

    def terms(self, about: str | None) -> Terms:
        """Give what its alarm carries, if that quotes the point with this key."""
        return Terms(about, self.id, self.priority, self.repeat_after)

    def side_of(self, value: Value, before: Side | None) -> Side | None:
        """Tell which way a value is out, if it is. The deadband holds the side that it was on."""
        if isinstance(value, str):
            return "state" if value == self.state else None
        if self.above is not None and value > self.above:
            return "above"
        if self.below is not None and value < self.below:
            return "below"
        if before == "above" and self.above is not None:
            return before if value > round(self.above - self.deadband, DIGITS) else None
        if before == "below" and self.below is not None:
            return before if value < round(self.below + self.deadband, DIGITS) else None
        return None


@dataclass(slots=True)
class Excursion:
    """A time for which a reading is beyond a limit. All of it is saved."""

    side: Side
    started_at: float
    seen_at: float
    is_falling: bool = False
    # When the delay began to run. None while `unless` holds the limit off.
    counting_since: float | None = None
    peak: float | None = None
    unit: str | None = None
    # Whether it has been beyond the instrument's range, and so beyond `peak`.
    is_out_of_range: bool = False
    # Whether `unless` has been on during it, as in a defrost.
    was_held_off: bool = False

    def go_on(self, now: float, *, is_held_off: bool) -> None:
        """Take a reading that is still out. A gap before it counts towards the delay."""
        if (step := now - self.seen_at) < 0:
            # The clock was set back.
            self.started_at += step
            if self.counting_since is not None:
                self.counting_since += step
        self.seen_at = now
        if is_held_off:
            self.counting_since, self.was_held_off = None, True
        elif self.counting_since is None:
            self.counting_since = now

    def measure(self, value: float, unit: str | None) -> bool:
        """Follow the measurement, and tell whether this is a new peak."""
        if self.peak is not None and unit == self.unit:
            is_worse = value < self.peak if self.is_falling else value > self.peak
            if not is_worse:
                return False
        self.peak, self.unit = value, unit
        return True

    def has_lasted(self, delay: float) -> bool:
        """Tell whether the delay had run out at the last reading."""
        return self.counting_since is not None and self.seen_at - self.counting_since >= delay

    def end(self, now: float) -> float:
        """Give the time at which it ended, if a reading shows now that it is over."""
        return now if 0 <= now - self.seen_at <= _LONGEST_BRIDGED_GAP else self.seen_at
