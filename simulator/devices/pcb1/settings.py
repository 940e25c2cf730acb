"""The PCB1's stored settings: their ranges, factory values and the resets that they cause."""

from collections.abc import Callable, Iterator
from typing import NamedTuple

from . import items

type Words = dict[int, int]
type Limits = tuple[int, int]

# In raw words, by input type: 15 in °C, the same sensors in °F, then the six DC inputs.
INPUT_RANGES: tuple[Limits, ...] = (
    *((-200, 1370), (-2000, 4000), (-200, 1000), (0, 1760), (0, 1760)),
    *((0, 1820), (-200, 800), (-2000, 4000), (-200, 1300), (0, 1390)),
    *((0, 2315), (-2000, 8500), (-2000, 5000), (-200, 850), (-200, 500)),
    *((-328, 2498), (-3280, 7520), (-328, 1832), (32, 3200), (32, 3200)),
    *((32, 3308), (-328, 1472), (-3280, 7520), (-328, 2372), (32, 2534)),
    *((32, 4199), (-3280, 15620), (-3280, 9320), (-328, 1562), (-328, 932)),
    *((-2000, 10000),) * 6,
)

_SWITCH = (0, 1)
_TIME = (0, 5999)
_ONE_TO_TEN = (1, 10)
_RETRANSMIT_OUTPUT = 2
_RESET_BY_INPUT_TYPE = (
    items.LOOP_ALARM_TIME,
    items.LOOP_ALARM_SPAN,
    items.SENSOR_GAIN,
    items.SENSOR_CORRECTION,
    items.SVTC_BIAS,
    items.AUTO_TUNE_BIAS,
)


class _Setting(NamedTuple):
    limits: Limits | Callable[[Words], Limits]
    factory: int = 0


def _input_range(words: Words) -> Limits:
    return INPUT_RANGES[words[items.INPUT_TYPE]]


def _scale(words: Words) -> Limits:
    return words[items.SCALE_LOW], words[items.SCALE_HIGH]


def _up_to_span(words: Words) -> Limits:
    low, high = _input_range(words)
    return 0, high - low


def _alarm_range(words: Words) -> Limits:
    low, high = _input_range(words)
    return low - high, max(high, high - low)


def _svtc_range(words: Words) -> Limits:
    fifth = _up_to_span(words)[1] // 5
    return -fifth, fifth


def _retransmission_range(words: Words) -> Limits:
    return (0, 1000) if words[items.RETRANSMISSION] == _RETRANSMIT_OUTPUT else _input_range(words)


def _limit_pair(
    high: int, low: int, outer: Callable[[Words], Limits], factory: Limits
) -> dict[int, _Setting]:
    return {
        high: _Setting(lambda words: (words[low], outer(words)[1]), factory[1]),
        low: _Setting(lambda words: (outer(words)[0], words[high]), factory[0]),
    }


def _pattern_settings(pattern: int) -> Iterator[tuple[int, _Setting]]:
    for step in items.NUMBERS:
        yield items.step_setpoint(pattern, step), _Setting(_scale)
        yield items.step_time(pattern, step), _Setting((items.FOR_EVER, _TIME[1]))
        yield items.step_block(pattern, step), _Setting(_ONE_TO_TEN, 1)
        yield items.wait_band(pattern) + step, _Setting(_SWITCH)
    yield items.repeat(pattern), _Setting((0, 10000))
    yield items.link(pattern), _Setting(_SWITCH)
    yield items.wait_band(pattern), _Setting(_up_to_span)
    for event in items.EVENTS:
        points = (_Setting(_alarm_range), _Setting(_alarm_range), _Setting(_TIME), _Setting(_TIME))
        yield from enumerate(points, items.alarm_point(pattern, event))


def _all_settings() -> Iterator[tuple[int, _Setting]]:
    for number in items.NUMBERS:
        yield from _pattern_settings(number)
        pid = (
            _Setting(_up_to_span, 10),
            _Setting((0, 3600), 200),
            _Setting((0, 1800), 50),
            _Setting((0, 100), 50),
            _Setting(_up_to_span, 10),
        )
        yield from enumerate(pid, items.proportional_band(number))
    for event in items.EVENTS:
        alarm = (
            _Setting((0, 0x14 if event == 2 else 0x13)),
            _Setting(_SWITCH),
            _Setting((1, 10000), 10),
            _Setting((0, 10000)),
            _Setting(_SWITCH),
        )
        yield from enumerate(alarm, items.event_function(event))
    yield from {
        0x4001: _Setting(_ONE_TO_TEN, 1),  # PID block shown at the keypad
        0x4002: _Setting((0, 120), 30),  # output 1 cycle
        0x4003: _Setting((1, 10000), 10),  # output 1 on/off hysteresis
        **_limit_pair(items.OUT1_HIGH, items.OUT1_LOW, lambda _: (0, 100), (0, 100)),
        0x4006: _Setting((0, 100)),  # output 1 rate limit
        0x4007: _Setting((0, 2)),  # cooling medium
        0x4008: _Setting((0, 120), 30),  # output 2 cycle
        0x4009: _Setting((1, 10000), 10),  # output 2 on/off hysteresis
        **_limit_pair(items.OUT2_HIGH, items.OUT2_LOW, lambda _: (0, 100), (0, 100)),
        0x400C: _Setting((-2000, 2000)),  # overlap or dead band
        0x400D: _Setting(_SWITCH),  # direct action
        0x400E: _Setting((0, 1000)),  # heater burnout current 1
        0x400F: _Setting((0, 1000)),  # heater burnout current 2
        items.LOOP_ALARM_TIME: _Setting((0, 200)),
        items.LOOP_ALARM_SPAN: _Setting((0, 1500)),
        items.KEY_LOCK: _Setting((0, 5)),
        0x6001: _Setting(_SWITCH),  # what the lock leaves open
        items.SENSOR_GAIN: _Setting((-10000, 10000), 1000),
        items.SENSOR_CORRECTION: _Setting((-10000, 10000)),
        0x6004: _Setting((0, 100)),  # PV filter
        items.REPLY_DELAY: _Setting((0, 1000)),
        items.SVTC_BIAS: _Setting(_svtc_range),
        items.INPUT_TYPE: _Setting((0, len(INPUT_RANGES) - 1)),
        **_limit_pair(items.SCALE_HIGH, items.SCALE_LOW, _input_range, INPUT_RANGES[0]),
        0x7003: _Setting((0, 3)),  # decimal point
        0x7013: _Setting((0, 5)),  # digital input 1
        0x7014: _Setting((0, 5)),  # digital input 2
        items.RETRANSMISSION: _Setting((0, 2)),
        **_limit_pair(
            items.RETRANSMISSION_HIGH,
            items.RETRANSMISSION_LOW,
            _retransmission_range,
            INPUT_RANGES[0],
        ),
        items.TIME_UNIT: _Setting(_SWITCH),
        items.AFTER_POWER_CUT: _Setting((0, 2)),
        items.START_SETPOINT: _Setting(_scale),
        items.START_METHOD: _Setting((0, 2)),
        items.PATTERN_END_TIME: _Setting((0, 10000)),
        items.AUTO_TUNE_BIAS: _Setting((0, 1000), 20),
        0x701E: _Setting(_SWITCH),  # output on an input fault
        0x701F: _Setting((0, 3600)),  # display time
        0x7020: _Setting(_SWITCH),  # error display
        items.PATTERN: _Setting(_ONE_TO_TEN, 1),
    }.items()


SETTINGS = dict(sorted(_all_settings()))


def factory_words() -> Words:
    """Return the settings of a new controller."""
    return {item: setting.factory for item, setting in SETTINGS.items()}


def is_acceptable(words: Words, item: int, value: int) -> bool:
    """Check a value's range. What is stored passes, even if the limits have since moved."""
    limits = SETTINGS[item].limits
    low, high = limits(words) if callable(limits) else limits
    return low <= value <= high or value == words[item]


def store(words: Words, item: int, value: int) -> bool:
    """Store a value, with the resets that follow; return whether it was a change."""
    if items.signed(words[item]) == value:
        return False
    words[item] = value
    if item == items.INPUT_TYPE:
        words.update({other: SETTINGS[other].factory for other in _RESET_BY_INPUT_TYPE})
        words[items.SCALE_LOW], words[items.SCALE_HIGH] = _input_range(words)
        words[items.START_SETPOINT] = max(0, words[items.SCALE_LOW])
    elif item in map(items.event_function, items.EVENTS):
        words.update({other: SETTINGS[other].factory for other in range(item + 1, item + 5)})
    if item == items.RETRANSMISSION or (
        item == items.INPUT_TYPE and words[items.RETRANSMISSION] != _RETRANSMIT_OUTPUT
    ):
        low, high = _retransmission_range(words)
        words[items.RETRANSMISSION_LOW], words[items.RETRANSMISSION_HIGH] = low, high
    return True
