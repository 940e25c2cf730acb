"""The two item sets of the PCB1: its own, and that of the PCD-33A."""

from collections.abc import Callable, Mapping
from dataclasses import dataclass
from enum import Enum, auto
from functools import cached_property

PATTERNS = STEPS = BLOCKS = range(1, 11)
EVENTS = (1, 2, 3)
HOLD_FOR_EVER = -1
LONGEST_TIME = 5999


def item_name(item: int) -> str:
    """Name an item as the manual does. The H keeps YAML from reading it as a number."""
    return f"{item:04X}H"


def next_pattern(pattern: int) -> int:
    """Give the pattern that a link leads to. The last is assumed to lead to the first."""
    return pattern % len(PATTERNS) + 1


def previous_pattern(pattern: int) -> int:
    """Give the pattern whose link leads to this one."""
    return (pattern - 2) % len(PATTERNS) + 1


class Function(Enum):
    """What an event output is assigned to, as far as it matters here."""

    OTHER = auto()
    DEVIATION = auto()
    DEVIATION_PAIR = auto()
    ABSOLUTE = auto()
    # The heater-burnout or the loop-break alarm.
    FAILURE = auto()
    # The unit doesn't tell, or gives a code that the manual doesn't list. It may be an alarm.
    UNKNOWN = auto()
    PATTERN_END = auto()
    WIRE = auto()

    @property
    def has_alarm_point(self) -> bool:
        """Whether each pattern holds a threshold for it."""
        return self in (Function.DEVIATION, Function.DEVIATION_PAIR, Function.ABSOLUTE)

    @property
    def is_alarm(self) -> bool:
        """Whether its output should page someone."""
        return self.has_alarm_point or self in (Function.FAILURE, Function.UNKNOWN)


@dataclass(frozen=True)
class ItemSet:
    """Where everything is. A name that a set lacks is a feature that it lacks."""

    has_blocks: bool
    selectable_patterns: range
    lock_levels: int
    # Whether a time signal, like a step, can last for ever.
    signals_can_hold: bool
    live: Mapping[str, int]
    # The name of the live word, and the bit.
    flags: Mapping[str, tuple[str, int]]
    settings: Mapping[str, int]
    # The item and the value that each command writes.
    commands: Mapping[str, tuple[int, int]]
    functions: Mapping[int, Mapping[int, Function]]
    step: Callable[[int, int], dict[str, int]]
    pattern: Callable[[int], dict[str, int]]
    pid: Callable[[int], dict[str, int]]
    # Every stored setting outside the patterns and PID blocks.
    general: tuple[int, ...]
    # Writing these resets others, or changes what they mean.
    restore_first: tuple[int, ...]
    # These could start the program or slow the line.
    restore_last: tuple[int, ...]

    @cached_property
    def stored(self) -> tuple[int, ...]:
        """Every stored setting."""
        tables = [self.step(pattern, step) for pattern in PATTERNS for step in STEPS]
        tables += [self.pattern(pattern) for pattern in PATTERNS]
        tables += [self.pid(block) for block in BLOCKS]
        return tuple(sorted({*self.general, *(item for t in tables for item in t.values())}))

    @cached_property
    def readable(self) -> frozenset[int]:
        """What a block may span."""
        return frozenset((*self.stored, *self.live.values()))


def _run(start: int, names: str) -> dict[str, int]:
    return {name: start + offset for offset, name in enumerate(names.split())}


_PID = "proportional_band integral_time derivative_time arw"
_SHARED_FLAGS = {
    **{f"event_{event}": ("status", 1 + event) for event in EVENTS},
    "overscale": ("status", 7),
    "underscale": ("status", 8),
    "keypad": ("status", 15),
}
# The manual gives only their numbers; the meanings are assumed to be those of the BCS2.
ERRORS = {
    "memory_error": ("errors_1", 0),
    "memory_write_error": ("errors_1", 1),
    "overscale_error": ("errors_1", 4),
    "underscale_error": ("errors_1", 5),
    "sensor_break": ("errors_1", 6),
    "hardware_error": ("errors_1", 9),
    "auto_tune_error": ("errors_2", 3),
}
_PCB1_FUNCTIONS = {
    **dict.fromkeys((0x00, 0x0F, 0x10, 0x13, 0x14), Function.OTHER),
    **dict.fromkeys((0x01, 0x02, 0x03, 0x05, 0x09, 0x0A, 0x0B), Function.DEVIATION),
    **dict.fromkeys((0x04, 0x06, 0x0C), Function.DEVIATION_PAIR),
    **dict.fromkeys((0x07, 0x08), Function.ABSOLUTE),
    **dict.fromkeys((0x0D, 0x0E), Function.FAILURE),
    0x11: Function.PATTERN_END,
    0x12: Function.WIRE,
}
_PCD33A_ALARMS = {
    0: Function.OTHER,
    **dict.fromkeys((1, 2, 3, 4, 7, 8, 9), Function.DEVIATION),
    **dict.fromkeys((5, 6), Function.ABSOLUTE),
}
_PCD33A_SIGNALS = {0: Function.OTHER, 1: Function.PATTERN_END, 2: Function.OTHER}


def _pcb1_step(pattern: int, step: int) -> dict[str, int]:
    start = 0x2000 + (pattern << 8) + 3 * (step - 1)
    return _run(start, "setpoint time pid_block") | {"wait": 0x5000 + (pattern << 8) + step}


def _pcb1_pattern(pattern: int) -> dict[str, int]:
    base = pattern << 8
    items = {"repeat": 0x201E + base, "link": 0x201F + base, "wait_band": 0x5000 + base}
    for n in EVENTS:
        names = f"alarm_setpoint_{n} alarm_setpoint_high_{n} time_signal_off_{n} time_signal_on_{n}"
        items |= _run(0x3000 + base + 4 * (n - 1), names)
    return items


PCB1_ITEMS = ItemSet(
    has_blocks=True,
    selectable_patterns=PATTERNS,
    lock_levels=5,
    signals_can_hold=False,
    live=_run(
        0x9000,
        "pv output_1 output_2 setpoint step_remaining position repeat_count input_pattern "
        "heater_current_1 heater_current_2 status state errors_1 errors_2",
    ),
    flags={
        **_SHARED_FLAGS,
        **ERRORS,
        "loop_break_alarm": ("status", 6),
        "heater_burnout_alarm": ("status", 9),
        "auto_tune": ("state", 1),
        "running": ("state", 2),
        "hold": ("state", 3),
        "wait": ("state", 4),
        "ended": ("state", 5),
    },
    settings={
        "auto_tune": 0x4000,
        **_run(0x4004, "output_high_1 output_low_1"),
        **_run(0x400A, "output_high_2 output_low_2"),
        **_run(0x400E, "heater_alarm_1 heater_alarm_2 loop_alarm_time loop_alarm_band"),
        "key_lock": 0x6000,
        "sensor_correction": 0x6003,
        **_run(0x7000, "input_type scale_high scale_low decimals function_1"),
        "function_2": 0x7009,
        "function_3": 0x700E,
        **_run(0x7013, "digital_input_1 digital_input_2"),
        "time_unit": 0x7018,
        "start_setpoint": 0x701A,
        "pattern_end_time": 0x701C,
        "pattern": 0x8000,
        "event_outputs": 0x8004,
    },
    commands={
        "run": (0x8001, 1),
        "resume": (0x8001, 1),
        "stop": (0x8001, 0),
        "hold": (0x8002, 1),
        "advance": (0x8003, 1),
        "clear_keypad_flag": (0x8005, 1),
    },
    functions=dict.fromkeys(EVENTS, _PCB1_FUNCTIONS),
    step=_pcb1_step,
    pattern=_pcb1_pattern,
    pid=lambda block: _run(0x4012 + (block << 8), f"{_PID} proportional_band_2"),
    # 4000H is left out: writing it starts auto-tuning.
    general=(*range(0x4001, 0x4012), *range(0x6000, 0x6007), *range(0x7000, 0x7021), 0x8000),
    restore_first=(0x7000, 0x7003, 0x7004, 0x7009, 0x700E, 0x7015, 0x7018),
    restore_last=(0x7013, 0x7014, 0x6005),
)


def _pcd33a_step(pattern: int, step: int) -> dict[str, int]:
    start = 0x1000 + (pattern << 8) + (step << 4)
    return _run(start, "setpoint time wait") | {"pid_block": start + 8}


def _pcd33a_pattern(pattern: int) -> dict[str, int]:
    start = 0x1013 + (pattern << 8)
    names = "wait_band alarm_setpoint_1 alarm_setpoint_2 time_signal_off_1 time_signal_on_1"
    return _run(start, names) | {"link": start + 6}


PCD33A_ITEMS = ItemSet(
    has_blocks=False,
    selectable_patterns=range(1, 10),
    lock_levels=1,
    signals_can_hold=True,
    live=_run(0x80, "pv output_1") | _run(0x83, "setpoint step_remaining position status"),
    flags={
        **_SHARED_FLAGS,
        "running": ("status", 9),
        "wait": ("status", 10),
        "auto_tune": ("status", 11),
        "hold": ("status", 12),
    },
    settings={
        **_run(0x0E, "auto_tune function_1 function_2"),
        **_run(0x1C, "output_high_1 output_low_1"),
        **_run(0x2C, "scale_high scale_low decimals sensor_correction"),
        **_run(0x31, "key_lock start_setpoint"),
        "time_unit": 0x35,
        "pattern_end_time": 0x38,
        "function_3": 0x3B,
        "pattern": 0x3F,
        "input_type": 0x44,
    },
    commands={
        "run": (0x42, 1),
        "resume": (0x42, 1),
        "stop": (0x42, 0),
        "advance": (0x43, 1),
        "clear_keypad_flag": (0x70, 1),
    },
    functions={1: _PCD33A_ALARMS, 2: _PCD33A_ALARMS, 3: _PCD33A_SIGNALS},
    step=_pcd33a_step,
    pattern=_pcd33a_pattern,
    pid=lambda block: _run(0x101A + (block << 8), _PID),
    # Items 02H to 05H, 27H and 28H are left out: a PCB1 reads them as 0 and drops writes.
    general=(
        *range(0x0F, 0x13),
        *(0x15, 0x16),
        *range(0x1B, 0x1F),
        *range(0x2C, 0x34),
        *(0x35, 0x38, 0x3B, 0x3F, 0x44, 0x45, 0x48, 0x49),
    ),
    restore_first=(0x44, 0x2E, 0x0F, 0x10, 0x3B, 0x35),
    restore_last=(),
)

ITEM_SETS = {"pcb1": PCB1_ITEMS, "pcd33a": PCD33A_ITEMS}
