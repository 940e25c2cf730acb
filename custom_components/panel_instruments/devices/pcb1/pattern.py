"""A pattern in real units, and its conversion to and from words."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal

from ... import typed_input
from ...errors import InputError
from ..points import to_counts, word_limits
from .items import BLOCKS, HOLD_FOR_EVER, LONGEST_TIME, PATTERNS, STEPS, ItemSet
from .scale import Scale

HOLD = "hold"
_STEP_FIELDS = ("setpoint", "time", HOLD, "pid_block", "wait")
_SWITCHES = ("wait", "link")
_COUNTS = {"pid_block": BLOCKS, "repeat": range(0x8000)}

# A step's number, or 0 for the pattern as a whole, and a field.
type Slot = tuple[int, str]


@dataclass(frozen=True, slots=True)
class PatternChange:
    """What the user asked for. Times are in seconds. What is left out stays as it is."""

    pattern: int
    unit: str | None
    values: Mapping[Slot, Decimal | int]
    # The steps after the last one given.
    unused_steps: range


def layout(items: ItemSet, pattern: int) -> dict[Slot, int]:
    """Give the item of each field of a pattern."""
    slots = {(s, name): item for s in STEPS for name, item in items.step(pattern, s).items()}
    return slots | {(0, name): item for name, item in items.pattern(pattern).items()}


def field_names(items: ItemSet) -> tuple[str, ...]:
    """List the fields that a pattern has in this item set."""
    return ("pattern", "unit", "steps", *items.pattern(1))


def parse(items: ItemSet, data: Mapping[str, object]) -> PatternChange:
    """Check all that can be checked without the instrument. The keys are from `field_names`."""
    fields = dict(data)
    pattern = typed_input.whole_number(fields.pop("pattern"), "pattern", PATTERNS)
    unit = typed_input.unit_symbol(fields.pop("unit", "")) or None
    steps = []
    if "steps" in fields:
        steps = typed_input.sequence(fields.pop("steps"), "steps", len(STEPS))
    values = {(0, name): _parse_value((0, name), value) for name, value in fields.items()}
    for (_, name), value in values.items():
        if _is_time((0, name)) and value == HOLD_FOR_EVER and not items.signals_can_hold:
            raise InputError("not_a_time", field=name, value=HOLD)
    for number, step in enumerate(steps, 1):
        values |= _parse_step(number, step)
    return PatternChange(pattern, unit, values, STEPS[len(steps) :] if steps else range(0))


def to_words(
    change: PatternChange, held: Mapping[Slot, int], scale: Scale, tick: int, idle_setpoint: int
) -> dict[Slot, int]:
    """Give the words that have to change."""
    if change.unit is not None and change.unit != scale.unit:
        raise InputError("wrong_unit", given=change.unit, unit=scale.unit or "-")
    words = {}
    for slot, value in change.values.items():
        if isinstance(value, Decimal):
            # What it holds passes even if out of range, so that a pattern read can be written.
            if value != scale.value(held[slot]):
                limits = scale.limits if slot[0] else word_limits(scale.decimals)
                words[slot] = to_counts(value, scale.decimals, limits, _field(slot))
        elif _is_time(slot) and value != HOLD_FOR_EVER:
            words[slot] = _time_counts(slot, value, tick)
        else:
            words[slot] = value
    for step in change.unused_steps:
        words |= {(step, "time"): 0, (step, "wait"): 0}
        if held[step, "setpoint"]:
            words[step, "setpoint"] = idle_setpoint
    return {slot: word for slot, word in words.items() if word != held[slot]}


def describe(pattern: int, held: Mapping[Slot, int], scale: Scale, tick: int) -> dict[str, object]:
    """Give a pattern in the form that `parse` takes."""
    parts: list[dict[str, object]] = [{} for _ in range(len(STEPS) + 1)]
    for slot, word in held.items():
        step, name = slot
        if name in _SWITCHES:
            parts[step][name] = bool(word)
        elif name in _COUNTS:
            parts[step][name] = word
        elif not _is_time(slot):
            parts[step][name] = float(scale.value(word)) if scale.decimals else word
        elif word != HOLD_FOR_EVER:
            parts[step][name] = _clock(word * tick)
        else:
            parts[step] |= {HOLD: True} if step else {name: HOLD}
    return {"pattern": pattern, "unit": scale.unit, "steps": parts[1:], **parts[0]}


def _field(slot: Slot) -> str:
    return f"steps #{slot[0]} {slot[1]}".strip() if slot[0] else slot[1]


def _is_time(slot: Slot) -> bool:
    return slot[1].startswith("time")


def _clock(seconds: int) -> str:
    return f"{seconds // 3600}:{seconds // 60 % 60:02}:{seconds % 60:02}"


def _time_counts(slot: Slot, seconds: int, tick: int) -> int:
    field, value = _field(slot), _clock(seconds)
    if seconds > LONGEST_TIME * tick:
        longest = _clock(LONGEST_TIME * tick)
        raise InputError("out_of_range", field=field, value=value, min=_clock(0), max=longest)
    if seconds % tick:
        raise InputError("time_needs_whole_minutes", field=field, value=value)
    return seconds // tick


def _parse_value(slot: Slot, value: object) -> Decimal | int:
    field, name = _field(slot), slot[1]
    if name in _SWITCHES:
        return int(typed_input.boolean(value, field))
    if name in _COUNTS:
        return typed_input.whole_number(value, field, _COUNTS[name])
    if not _is_time(slot):
        return typed_input.decimal_number(value, field)
    if typed_input.clean(value).lower() == HOLD:
        return HOLD_FOR_EVER
    return typed_input.duration_seconds(value, field)


def _parse_step(number: int, step: object) -> dict[Slot, Decimal | int]:
    field = _field((number, ""))
    fields = typed_input.record(step, field, _STEP_FIELDS, required=["setpoint"])
    hold = typed_input.boolean(fields.pop(HOLD, False), _field((number, HOLD)))
    values = {(number, name): _parse_value((number, name), v) for name, v in fields.items()}
    if hold:
        if values.get((number, "time"), 0) > 0:
            raise InputError("time_and_hold", field=field)
        values[number, "time"] = HOLD_FOR_EVER
    elif "time" not in fields:
        raise InputError("missing_field", field=field, key="time")
    return values
