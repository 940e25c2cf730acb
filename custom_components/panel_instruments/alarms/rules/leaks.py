"""The watches for a leak current that lasts, and for one that comes again and again."""

from dataclasses import dataclass, field
from typing import NamedTuple

from ...devices.watches import WatchSettings

# A leak that is there on both sides of a gap in the readings, such as a restart, is taken to have
# gone on through it. A longer gap than this adds nothing to its time.
_LONGEST_BRIDGED_GAP = 300
# More than any setting asks for.
_MOST_STARTS = 100


class LeakLimits(NamedTuple):
    """An instrument's leak settings, with times in seconds."""

    current: str
    threshold: int
    duration: int
    excursions: int
    window: int

    @classmethod
    def of(cls, settings: WatchSettings) -> LeakLimits:
        """Pick them from a leak monitor's watch settings."""
        return cls(
            str(settings["leak_current"]),
            int(settings["leak_threshold"]),
            int(settings["leak_minutes"]) * 60,
            int(settings["leak_excursions"]),
            int(settings["leak_window_minutes"]) * 60,
        )


@dataclass(slots=True)
class LeakHistory:
    """What is known about one monitor's recent leaks. All of it is saved."""

    # When the present leak began, if there is one.
    over_since: float | None = None
    # When the current was last seen at or over the threshold.
    last_over: float | None = None
    # When each leak within the window began.
    starts: list[float] = field(default_factory=list)

    def observe(self, current: float, limits: LeakLimits, now: float, *, after_gap: bool) -> None:
        """Take a reading. A gap neither ends a leak nor starts another."""
        unseen = 0 if self.last_over is None else now - self.last_over
        if unseen < 0:
            self._shift(unseen)
        if current < limits.threshold:
            self.over_since = None
            if unseen >= limits.window:
                self.last_over, self.starts = None, []
            return
        self.starts = [start for start in self.starts if start > now - limits.window]
        if self.over_since is None:
            self.over_since = now
            self.starts = [*self.starts, now][-_MOST_STARTS:]
        elif after_gap and unseen > _LONGEST_BRIDGED_GAP:
            self.over_since += unseen
        self.last_over = now

    def is_sustained(self, limits: LeakLimits, now: float) -> bool:
        """Tell whether the present leak has lasted long enough."""
        return self.over_since is not None and now - self.over_since >= limits.duration

    def is_recurring(self, limits: LeakLimits, *, was_recurring: bool) -> bool:
        """Tell whether leaks come too often. That holds until a whole window passes with none."""
        return self.last_over is not None if was_recurring else self._has_enough_starts(limits)

    def _has_enough_starts(self, limits: LeakLimits) -> bool:
        return self.over_since is not None and len(self.starts) >= limits.excursions

    def _shift(self, seconds: float) -> None:
        """Follow a clock that was set back."""
        self.starts = [start + seconds for start in self.starts]
        if self.over_since is not None:
            self.over_since += seconds
        if self.last_over is not None:
            self.last_over += seconds
