"""What a program has to fit on one controller."""

from dataclasses import dataclass
from decimal import Decimal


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
    can_repeat: bool
    # The running pattern, and those that it links on to.
    running: tuple[int, ...]
