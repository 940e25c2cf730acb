"""The PCB1's data items by name, and the ways in which it refuses a request."""

from enum import Enum

NUMBERS = range(1, 11)
"""Patterns, steps and PID blocks all count from 1 to 10."""

EVENTS = (1, 2, 3)
FOR_EVER = -1

AUTO_TUNE = 0x4000
OUT1_HIGH, OUT1_LOW = 0x4004, 0x4005
OUT2_HIGH, OUT2_LOW = 0x400A, 0x400B
LOOP_ALARM_TIME, LOOP_ALARM_SPAN = 0x4010, 0x4011
KEY_LOCK = 0x6000
SENSOR_GAIN, SENSOR_CORRECTION = 0x6002, 0x6003
REPLY_DELAY, SVTC_BIAS = 0x6005, 0x6006
INPUT_TYPE, SCALE_HIGH, SCALE_LOW = 0x7000, 0x7001, 0x7002
DIGITAL_INPUTS = (0x7013, 0x7014)
RETRANSMISSION, RETRANSMISSION_HIGH, RETRANSMISSION_LOW = 0x7015, 0x7016, 0x7017
TIME_UNIT, AFTER_POWER_CUT = 0x7018, 0x7019
START_SETPOINT, START_METHOD = 0x701A, 0x701B
PATTERN_END_TIME, AUTO_TUNE_BIAS = 0x701C, 0x701D
PATTERN = 0x8000
RUN, HOLD, ADVANCE, WIRE_OUTPUTS, CLEAR_KEYPAD_FLAG = COMMANDS = range(0x8001, 0x8006)
READINGS = range(0x9000, 0x900E)
STATUS, RUN_STATE = 0x900A, 0x900B


def step_setpoint(pattern: int, step: int) -> int:
    """Return the item of a step's setpoint."""
    return 0x2000 + (pattern << 8) + 3 * (step - 1)


def step_time(pattern: int, step: int) -> int:
    """Return the item of a step's time."""
    return step_setpoint(pattern, step) + 1


def step_block(pattern: int, step: int) -> int:
    """Return the item of a step's PID block number."""
    return step_setpoint(pattern, step) + 2


def repeat(pattern: int) -> int:
    """Return the item of a pattern's repeat count."""
    return 0x201E + (pattern << 8)


def link(pattern: int) -> int:
    """Return the item that links a pattern to the next."""
    return 0x201F + (pattern << 8)


def alarm_point(pattern: int, event: int) -> int:
    """Return the first of: alarm point, upper alarm point, signal off time, signal on time."""
    return 0x3000 + (pattern << 8) + 4 * (event - 1)


def proportional_band(block: int) -> int:
    """Return the first of: band, integral time, derivative time, ARW, band of output 2."""
    return 0x4012 + (block << 8)


def wait_band(pattern: int) -> int:
    """Return the item of a pattern's wait band; each step's wait switch follows it."""
    return 0x5000 + (pattern << 8)


def event_function(event: int) -> int:
    """Return the first of: function, zero allowed, hysteresis, delay, de-energised."""
    return 0x7004 + 5 * (event - 1)


def signed(word: int) -> int:
    """Read 16 bits as two's complement."""
    return (word + 0x8000 & 0xFFFF) - 0x8000


class Refusal(Enum):
    """Why a request is refused, as its Shinko and Modbus codes."""

    NO_SUCH_ITEM = (1, 0x02)
    OUT_OF_RANGE = (3, 0x03)
    WRONG_STATE = (4, 0x11)
    AT_KEYPAD = (5, 0x12)


class RefusedError(Exception):
    """Ends a request with a negative reply."""

    def __init__(self, refusal: Refusal) -> None:
        super().__init__(refusal.name)
        self.shinko_code, self.modbus_code = refusal.value
