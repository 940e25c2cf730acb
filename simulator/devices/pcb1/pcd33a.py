"""The PCD-33A's items, as a second view of a PCB1."""

from collections.abc import Iterator
from typing import NamedTuple

from . import events, items

STATUS = 0x0086
INERT = frozenset({0x0002, 0x0003, 0x0004, 0x0005, 0x0027, 0x0028})
"""Items that read as zero and drop what is written."""

_ALARM_FUNCTIONS = dict(enumerate((0, 1, 2, 3, 5, 7, 8, 9, 10, 11)))
_SHARED_STATUS_BITS = 0b1000_0001_1001_1101
# From a bit of 900BH to its place in 0086H: running, wait, auto-tune, hold.
_RUN_STATE_BITS = {2: 9, 4: 10, 1: 11, 3: 12}


class View(NamedTuple):
    """The PCB1 item behind a PCD-33A item, and the PCB1's codes where they differ."""

    item: int
    codes: dict[int, int] | None = None
    # What a stored value without a code reads as; None shows it unchanged.
    otherwise: int | None = 0

    def shown(self, stored: int) -> int:
        """Translate a stored value for a read."""
        if self.codes is None:
            return stored
        fallback = stored if self.otherwise is None else self.otherwise
        return next((code for code, value in self.codes.items() if value == stored), fallback)

    def stored(self, written: int) -> int:
        """Translate a written value."""
        if self.codes is None:
            return written
        if written not in self.codes:
            raise items.RefusedError(items.Refusal.OUT_OF_RANGE)
        return self.codes[written]


def _numbered_items() -> Iterator[tuple[int, int]]:
    for number in items.NUMBERS:
        base = 0x1000 + (number << 8)
        for step in items.NUMBERS:
            yield base + (step << 4), items.step_setpoint(number, step)
            yield base + (step << 4) + 1, items.step_time(number, step)
            yield base + (step << 4) + 2, items.wait_band(number) + step
            yield base + (step << 4) + 8, items.step_block(number, step)
        yield base + 0x13, items.wait_band(number)
        yield base + 0x14, items.alarm_point(number, 1)
        yield base + 0x15, items.alarm_point(number, 2)
        yield base + 0x16, items.alarm_point(number, 1) + 2
        yield base + 0x17, items.alarm_point(number, 1) + 3
        yield base + 0x19, items.link(number)
        for offset in range(4):
            yield base + 0x1A + offset, items.proportional_band(number) + offset


VIEWS = {
    0x000E: View(items.AUTO_TUNE),
    0x000F: View(items.event_function(1), _ALARM_FUNCTIONS),
    0x0010: View(items.event_function(2), _ALARM_FUNCTIONS),
    0x0011: View(0x7006),
    0x0012: View(0x700B),
    0x0015: View(0x7007),
    0x0016: View(0x700C),
    0x001B: View(0x4002),
    0x001C: View(items.OUT1_HIGH),
    0x001D: View(items.OUT1_LOW),
    0x001E: View(0x4003),
    0x002C: View(items.SCALE_HIGH),
    0x002D: View(items.SCALE_LOW),
    0x002E: View(0x7003),
    0x002F: View(items.SENSOR_CORRECTION),
    0x0030: View(0x6004),
    0x0031: View(items.KEY_LOCK, {0: 0, 1: 1}, otherwise=1),
    0x0032: View(items.START_SETPOINT),
    0x0033: View(items.START_METHOD, {0: 0, 1: 2}),
    0x0035: View(items.TIME_UNIT),
    0x0038: View(items.PATTERN_END_TIME),
    0x003B: View(
        items.event_function(3), {0: events.TIME_SIGNAL, 1: events.PATTERN_END, 2: events.RUNNING}
    ),
    0x003F: View(items.PATTERN, {number: number for number in range(1, 10)}, otherwise=None),
    0x0042: View(items.RUN),
    0x0043: View(items.ADVANCE),
    0x0044: View(items.INPUT_TYPE),
    0x0045: View(0x400D),
    0x0048: View(0x7008),
    0x0049: View(0x700D),
    0x0070: View(items.CLEAR_KEYPAD_FLAG),
    0x0080: View(0x9000),
    0x0081: View(0x9001),
    0x0083: View(0x9003),
    0x0084: View(0x9004),
    0x0085: View(0x9005),
    **{own: View(item) for own, item in _numbered_items()},
}

ITEMS = frozenset({STATUS, *INERT, *VIEWS})


def status_word(status: int, run_state: int) -> int:
    """Fold 900AH and 900BH into 0086H."""
    moved = sum((run_state >> source & 1) << target for source, target in _RUN_STATE_BITS.items())
    return status & _SHARED_STATUS_BITS | moved
