"""What supervision needs to know of a PCB1, and the settings that must be read for it."""

from collections.abc import Callable, Iterator, Mapping
from decimal import Decimal
from functools import cache, lru_cache
from typing import NamedTuple, cast

from .firing_plan import Pattern, Plan, Position, Step
from .items import EVENTS, HOLD_FOR_EVER, PATTERNS, STEPS, Function
from .scale import Scale
from .state import State

# The key of the `Status` in a reading. No entity shows it.
STATUS = "firing"
RUNNING_STATES = ("running", "hold", "wait")
_SETTINGS = ("output_high_1", "pattern_end_time", "start_setpoint")


class Status(NamedTuple):
    """One reading of a controller. None is what is not known, or not read yet."""

    state: str | None
    unit: str | None
    pv: Decimal | None
    setpoint: Decimal | None = None
    output: Decimal | None = None
    output_limit: int | None = None
    position: Position | None = None
    # The step's time left, rounded up to a multiple of `tick`. Infinite in a hold for ever.
    remaining: float | None = None
    tick: int = 60
    plan: Plan | None = None
    # Where a pattern's first ramp begins, unless it begins at the PV.
    start_setpoint: Decimal | None = None
    # Whether it stays in the state `ended` after a normal end.
    marks_end: bool = False


class _Layout(NamedTuple):
    """The items of one pattern, or the words that they hold."""

    setpoints: tuple[int, ...]
    times: tuple[int, ...]
    waits: tuple[int, ...]
    # The PCD-33A items have no repeat count, which leaves this empty.
    repeat: tuple[int, ...]
    link: tuple[int]
    wait_band: tuple[int]


def plan_items(state: State) -> list[int]:
    """List the settings that a running program follows. A link that is read adds more."""
    if state.position is None:
        return []
    items = [item for _, layout in _chain(state) for group in layout for item in group]
    return items + [state.items.settings[name] for name in _SETTINGS]


def may_have_moved(state: State, before: Mapping[int, int | None]) -> bool:
    """Tell whether the step's time or setpoint, just read alone, hints at another step.

    Then the position must be read again: with the old one, a Stop would look like the step's end.
    """
    time, setpoint = state.live_items(("step_remaining", "setpoint"))
    changed = {i for i in (time, setpoint) if i in before and before[i] != state.words.get(i)}
    old, new = before.get(time) or 0, state.words.get(time) or 0
    is_counting_down = 0 < new < old
    return (time in changed and not is_counting_down) or (
        setpoint in changed and not state.words.get(setpoint)
    )


def status(state: State, values: Mapping[str, object]) -> Status:
    """Put the status together. `values` are those of the entities."""
    scale, tick = state.scale, state.seconds_per_count
    pv, setpoint, output = (
        value if isinstance(value := values.get(key), Decimal) else None
        for key in ("pv", "setpoint", "output_1")
    )
    program_state = cast("str | None", values.get("program_state"))
    if not (scale and tick and state.position):
        return Status(program_state, scale.unit if scale else None, pv, output=output)
    counts = state.live("step_remaining")
    limit, end_time, start = (state.words.get(state.items.settings[name]) for name in _SETTINGS)
    has_end_signal = "ended" in state.items.flags or any(
        state.function(event) is Function.PATTERN_END for event in EVENTS
    )
    return Status(
        program_state,
        scale.unit,
        pv,
        setpoint,
        output,
        limit,
        Position(*state.position, state.live("repeat_count")),
        None if counts is None else Step(Decimal(0), _seconds(counts, tick)).length,
        tick,
        _plan(state, scale, tick),
        None if start is None else scale.value(start),
        marks_end=has_end_signal and end_time == 0,
    )


def _chain(state: State) -> Iterator[tuple[int, _Layout]]:
    """Give the running pattern and those linked to it, as far as the links have been read."""
    if state.position is None:
        return
    for offset in range(len(PATTERNS)):
        number = PATTERNS[(state.position[0] - 1 + offset) % len(PATTERNS)]
        layout = _layout(state.items.step, state.items.pattern, number)
        # Without a band no step waits, so the ten switches need no line time.
        has_band = state.words.get(*layout.wait_band)
        yield number, layout if has_band else layout._replace(waits=())
        if not state.words.get(*layout.link):
            return


@cache
def _layout(
    step_items: Callable[[int, int], dict[str, int]],
    pattern_items: Callable[[int], dict[str, int]],
    number: int,
) -> _Layout:
    steps, own = [step_items(number, step) for step in STEPS], pattern_items(number)
    setpoints, times, waits = (
        tuple(step[name] for step in steps) for name in ("setpoint", "time", "wait")
    )
    repeat = (own["repeat"],) if "repeat" in own else ()
    return _Layout(setpoints, times, waits, repeat, (own["link"],), (own["wait_band"],))


def _plan(state: State, scale: Scale, tick: int) -> Plan | None:
    plan = []
    for number, layout in _chain(state):
        words = tuple(tuple(map(state.words.get, group)) for group in layout)
        if any(None in group for group in words):
            return None
        plan.append(_pattern(number, words, scale, tick))
    return tuple(plan)


# The same words come back in every sweep.
@lru_cache(maxsize=256)
def _pattern(number: int, words: _Layout, scale: Scale, tick: int) -> Pattern:
    setpoints, times, waits, repeat, (link,), (band,) = words
    steps = tuple(
        Step(scale.value(setpoint), _seconds(time, tick), bool(wait))
        for setpoint, time, wait in zip(setpoints, times, waits or [0] * len(STEPS), strict=True)
    )
    return Pattern(number, steps, max((0, *repeat)), bool(link), scale.value(band))


def _seconds(counts: int, tick: int) -> int | None:
    return None if counts == HOLD_FOR_EVER else max(counts, 0) * tick
