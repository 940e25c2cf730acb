"""What a program has to fit on one controller."""

from dataclasses import dataclass
from decimal import Decimal

from .items import LONGEST_TIME


@dataclass(frozen=True, slots=True)
class Limits:
    """As they were at one moment."""

    unit: str | None
    decimals: int
    # The scaling limits.
    low: Decimal
    high: Decimal
    # Seconds in one count of a step time.
    tick: int
    start_setpoint: Decimal
    starts_from_pv: bool
    can_repeat: bool
    # The patterns that a program can start with.
    selectable: range
    # The running pattern, and those that it links on to.
    running: tuple[int, ...]

    @property
    def longest_step(self) -> int:
        """In seconds."""
        return LONGEST_TIME * self.tick
