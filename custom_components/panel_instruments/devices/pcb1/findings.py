"""Tests our assumptions about a PCB1 by reading, and says what a missing item costs."""

from collections.abc import AsyncIterator, Collection, Iterable, Iterator, Sequence
from dataclasses import replace

from ...line import Link
from ..findings import ANSWERED, Finding, Missing, Result, assumed_scale, compare, outcome
from ..points import Detailed, Point
from . import points
from .items import EVENTS, HOLD_FOR_EVER, PATTERNS, STEPS, Function, item_name
from .scale import SECONDS_PER_COUNT
from .state import PROFILE, State
from .words import Words, shortlist

# In counts: 100.0 %, with room for an output that may be set a little beyond it.
_OUTPUTS = range(-50, 1051)
_WHOLE_PERCENTS = range(-5, 106)
# The points that are lost with a word, besides its own and its flags.
_POINTS_LOST = {
    "position": ("running_pattern", "step", "advance", "program_end"),
    "step_remaining": ("program_end",),
    "input_type": ("pv", "setpoint", "step_setpoint"),
    "time_unit": ("step_remaining", "program_end"),
}
_FUNCTIONS_LOST = {
    "state": "pcb1_hold",
    "input_pattern": "pcb1_wired_pattern",
    "input_type": "pcb1_patterns",
    "time_unit": "pcb1_patterns",
    "clear_keypad_flag": "pcb1_keypad_flag",
    **{f"function_{event}": "pcb1_event_function" for event in EVENTS},
}


def lost_with(item: int, state: State, known: Iterable[Point]) -> Missing:
    """Say what is lost with an item that the unit doesn't give."""
    items = state.items
    commands = {name: command for name, (command, _) in items.commands.items()}
    places = {**state.setting_items(), **items.live, **commands}
    name = next((name for name, place in places.items() if place == item), "")
    flags = (flag for flag, (word, _) in items.flags.items() if word == name)
    keys = {name, *flags, *_POINTS_LOST.get(name, ())}
    function = _FUNCTIONS_LOST.get(name, "pcb1_setting" if item in items.stored else None)
    return Missing(item_name(item), tuple(p.key for p in known if p.key in keys), function)


async def check(link: Link, words: Words, polled: State) -> AsyncIterator[Finding]:
    """Read the live words and a sample of each kind of setting, and judge them."""
    items, state = polled.items, replace(polled, profile={}, words={})
    state.words |= await words.read_available(link, items.general)
    yield _all_given("pcb1_settings", items.general, state)
    state.profile |= {name: state.words.get(items.settings[name]) for name in PROFILE}

    live = list(items.live.values())
    state.words |= dict.fromkeys(live) | await words.read_available(link, live)
    yield _all_given("pcb1_live_words", live, state)
    if words.has_blocks and all(state.words[item] is not None for item in live):
        _, got = await outcome(link.ask(words.read_request(range(live[0], live[-1] + 1))))
        yield compare("pcb1_blocks", ANSWERED, got)

    pattern, step = state.current or (1, 1)
    sample = [*items.step(pattern, step).values(), *items.pattern(pattern).values()]
    sample.append(items.step(pattern, max(step - 1, 1))["setpoint"])
    state.words |= await words.read_available(link, sample)
    block = items.pid(state.pid_block or 1).values()
    state.words |= await words.read_available(link, block)
    yield _all_given("pcb1_pattern", [*dict.fromkeys(sample), *block], state)

    for finding in (*_input(state), *_events(state), *_standby(state), *_firing(state)):
        yield finding
    described = points.describe(state)
    values = points.values(state, described)
    for point in described:
        if point.unit and point.key in values:
            value = values[point.key]
            yield assumed_scale(
                point.key, None if isinstance(value, Detailed) else value, point.unit
            )


def _all_given(check: str, wanted: Sequence[int], state: State) -> Finding:
    lacking = [item_name(item) for item in wanted if state.words.get(item) is None]
    return compare(check, "-", shortlist(lacking) or "-")


def _within(check: str, word: int | None, allowed: Collection[int]) -> Finding:
    """Judge a word. If it, or what it depends on, can't be read now, nothing is tested."""
    if word is None or not allowed:
        return Finding(check, Result.NOT_TESTED)
    low, high = min(allowed), max(allowed)
    expected = str(low) if low == high else f"{low} … {high}"
    return compare(check, expected, str(word), agrees=word in allowed)


def _input(state: State) -> Iterator[Finding]:
    scale, code = state.scale, state.profile["input_type"]
    got = "-" if code is None else f"{code & 0xFFFF:02X}H"
    yield compare("pcb1_input_type", "00H … 23H", got, agrees=scale is not None)
    yield _within("pcb1_time_unit", state.profile["time_unit"], SECONDS_PER_COUNT)
    counts = range(scale.low, scale.high + 1) if scale else ()
    yield _within("pcb1_pv_range", None if state.pv_is_flagged else state.live("pv"), counts)
    high = state.words.get(state.items.settings["scale_high"])
    yield _within("pcb1_scaling_limit", high, counts)
    # An output of up to 105 counts could be whole percent as well as tenths.
    output = state.live("output_1")
    yield _within("pcb1_output", None if output in _WHOLE_PERCENTS else output, _OUTPUTS)


def _events(state: State) -> Iterator[Finding]:
    for event in EVENTS:
        key, code = f"event_{event}", state.profile[f"function_{event}"]
        is_known = code is not None and state.function(event) is not Function.UNKNOWN
        got = "-" if code is None else f"{code & 0xFFFF:02X}H"
        expected = f"00H … {max(state.items.functions[event]):02X}H"
        yield compare("pcb1_event_function", expected, got, agrees=is_known, about=key)
        if state.function(event).is_alarm and (is_on := state.flag(key)) is not None:
            yield Finding("pcb1_event_state", Result.NOT_TESTED, got=str(int(is_on)), about=key)


def _standby(state: State) -> Iterator[Finding]:
    is_in_standby = state.flag("running") is False and not state.is_under_way
    yield _within("pcb1_standby_step", state.step_number if is_in_standby else None, [0])
    if "input_pattern" in state.items.live:
        allowed = PATTERNS if state.input_may_select else [1]
        yield _within("pcb1_input_pattern", state.live("input_pattern"), allowed)


def _firing(state: State) -> Iterator[Finding]:
    """Test what shows only while a program runs."""
    running = state.flag("running")
    yield _within("pcb1_run_bit", int(bool(running)) if state.flag("hold") else None, [1])
    yield _within("pcb1_step", state.step_number if running else None, STEPS)
    time = target = start = repeat = None
    if state.position:
        pattern, step = state.position
        fields = state.items.step(pattern, step)
        time, target = (state.words.get(fields[name]) for name in ("time", "setpoint"))
        start = state.words.get(state.items.step(pattern, max(step - 1, 1))["setpoint"])
        repeat = state.words.get(state.items.pattern(pattern).get("repeat", -1))
    left = state.live("step_remaining")
    is_timed = time is not None and time != HOLD_FOR_EVER
    yield _within("pcb1_time_left", left, range((time or 0) + 1) if is_timed else ())
    if "repeat_count" in state.items.live:
        rounds = () if repeat is None else range(repeat + 1)
        yield _within("pcb1_repeat_count", state.live("repeat_count"), rounds)
    setpoint = state.live("setpoint")
    # In the first half of a long enough ramp, the setpoint is still short of the step's.
    is_ramp = start is not None and target is not None and abs(target - start) > 2
    if is_ramp and setpoint is not None and time and left and left > max(time / 2, 1):
        yield compare("pcb1_ramp", f"≠ {target}", str(setpoint), agrees=setpoint != target)
    else:
        yield Finding("pcb1_ramp", Result.NOT_TESTED)
