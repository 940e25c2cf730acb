"""A pattern in real units, and its conversion to and from words."""

from collections.abc import Mapping
from dataclasses import dataclass
from decimal import Decimal
import re

from ... import typed_input
from ...errors import InputError
from ...typed_input.units import Amount
from ..points import to_counts, word_limits
from .catalog import field_form
from .forms import HOLD, Time, Units, time_counts
from .items import BLOCKS, HOLD_FOR_EVER, PATTERNS, STEPS, ItemSet

_STEP_FIELDS = ("setpoint", "time", "rate", HOLD, "pid_block", "wait")
_SWITCHES = ("wait", "link")
_COUNTS = {"pid_block": BLOCKS, "repeat": range(0x8000)}
# As fast as the kiln can. Other makes of controller write it as 9999.
_FULL_RATE = ("full", "9999")
_PER_HOUR = re.compile(r"^毎時| ?(/ ?(h|hr|hour|時間?)|per hour|毎時)\.?$", re.IGNORECASE)
_HOUR = 3600

# A step's number, or 0 for the pattern as a whole, and a field.
type Slot = tuple[int, str]
type PatternWords = Mapping[Slot, int]


@dataclass(frozen=True, slots=True)
class PatternChange:
    """What the user asked for. Times are in seconds. What is left out stays as it is."""

    pattern: int
    unit: str | None
    values: Mapping[Slot, Amount | int]
    # The number of steps given. If there are any, those after them are cleared.
    steps: int


def layout(items: ItemSet, pattern: int) -> dict[Slot, int]:
    """Give the item of each field of a pattern."""
    slots = {(s, name): item for s in STEPS for name, item in items.step(pattern, s).items()}
    return slots | {(0, name): item for name, item in items.pattern(pattern).items()}


def field_names(items: ItemSet) -> tuple[str, ...]:
    """List the fields that a pattern has in this item set. The controller stores no `name`."""
    return ("pattern", "name", "unit", "steps", *items.pattern(1))


def parse(items: ItemSet, data: Mapping[str, object]) -> PatternChange:
    """Check all that can be checked without the instrument."""
    fields = typed_input.record(data, "pattern", field_names(items), ["pattern"])
    fields.pop("name", None)
    pattern = typed_input.whole_number(fields.pop("pattern"), "pattern", PATTERNS)
    unit = typed_input.unit_symbol(fields.pop("unit", "")) or None
    steps = []
    if "steps" in fields:
        steps = typed_input.sequence(fields.pop("steps"), "steps", len(STEPS))
    values = {(0, name): _parse_value(items, (0, name), value) for name, value in fields.items()}
    for number, step in enumerate(steps, 1):
        values |= _parse_step(items, number, step)
    return PatternChange(pattern, unit, values, len(steps))


def to_words(
    change: PatternChange, held: PatternWords, units: Units, *, start: int, idle: int
) -> dict[Slot, int]:
    """Give every word that the change decides.

    The first step ramps from the setpoint `start`. A cleared step gets the setpoint `idle`.
    """
    scale = units.scale
    if change.unit is not None and change.unit != scale.unit:
        raise InputError("wrong_unit", given=change.unit, unit=scale.unit or "-")
    words = {}
    for slot, value in change.values.items():
        field = field_label(slot)
        if isinstance(value, int):
            is_time = slot[1].startswith("time")
            words[slot] = time_counts(value, field, units.tick) if is_time else value
        elif slot[1] == "rate":
            continue
        elif (number := value.in_unit(scale.unit, field)) == scale.value(held[slot]):
            # What it holds passes even if out of range, so that a pattern read can be written.
            words[slot] = held[slot]
        else:
            limits = scale.limits if slot[0] else word_limits(scale.decimals)
            words[slot] = to_counts(number, scale.decimals, limits, field)
    words |= _rate_times(change, {**held, **words}, units, start)
    return words | _unused_steps(change, held, words, idle)


def describe(items: ItemSet, pattern: int, held: PatternWords, units: Units) -> dict[str, object]:
    """Give a pattern in the form that `parse` takes."""
    parts: list[dict[str, object]] = [{} for _ in range(len(STEPS) + 1)]
    for (step, name), word in held.items():
        value = field_form(items, name).show(word, units)
        parts[step] |= {HOLD: True} if step and value == HOLD else {name: value}
    return {"pattern": pattern, "unit": units.scale.unit, "steps": parts[1:], **parts[0]}


def field_label(slot: Slot) -> str:
    """Name a field in a message."""
    return f"steps #{slot[0]} {slot[1]}".strip() if slot[0] else slot[1]


def _rate_times(
    change: PatternChange, words: PatternWords, units: Units, start: int
) -> dict[Slot, int]:
    """Turn rates into times. Each step makes up for the rounding of the one before."""
    times = {}
    owed = Decimal(0)
    for step in STEPS[: change.steps]:
        rate, field = change.values.get((step, "rate")), field_label((step, "rate"))
        if not isinstance(rate, Amount):
            continue
        if rate.number.is_infinite() and words[step, "wait"] and not words[0, "wait_band"]:
            raise InputError("full_rate_needs_wait_band", field=field)
        rise = words[step, "setpoint"] - words.get((step - 1, "setpoint"), start)
        owed += units.scale.value(abs(rise)) * _HOUR / rate.in_unit(units.scale.unit, field)
        seconds = round(owed / units.tick) * units.tick
        owed -= seconds
        times[step, "time"] = time_counts(seconds, field_label((step, "time")), units.tick)
    return times


def _unused_steps(
    change: PatternChange, held: PatternWords, words: PatternWords, idle: int
) -> dict[Slot, int]:
    """Clear the steps after the last one.

    A link or a repeat ramps on from the last step's setpoint, so there they keep that of the last
    step in use.
    """
    after = {**held, **words}
    used = change.steps or len(STEPS)
    goes_on = after[0, "link"] or after.get((0, "repeat"))
    program_slots = (slot for slot in words if slot[0] or slot[1] in ("link", "repeat"))
    if goes_on and used == len(STEPS) and any(words[s] != held[s] for s in program_slots):
        # These were cleared earlier, when the pattern ended with them.
        while used > 1 and _is_cleared(after, used, idle):
            used -= 1
    cleared: dict[Slot, int] = {}
    for step in STEPS[used:]:
        setpoint = after[used, "setpoint"] if goes_on else held[step, "setpoint"] and idle
        cleared |= {(step, "setpoint"): setpoint, (step, "time"): 0, (step, "wait"): 0}
    return cleared


def _is_cleared(words: PatternWords, step: int, idle: int) -> bool:
    return words[step, "setpoint"] in (0, idle) and not (words[step, "time"] or words[step, "wait"])


def _parse_value(items: ItemSet, slot: Slot, value: object) -> Amount | int:
    field, name = field_label(slot), slot[1]
    if name in _SWITCHES:
        return int(typed_input.boolean(value, field))
    if name in _COUNTS:
        return typed_input.whole_number(value, field, _COUNTS[name])
    if name == "rate":
        return _parse_rate(value, field)
    if isinstance(form := field_form(items, name), Time):
        return form.seconds(value, field)
    return typed_input.quantity(value, field)


def _parse_rate(value: object, field: str) -> Amount:
    """Read degrees an hour. The setpoints give the direction, so the sign is dropped."""
    if isinstance(value, str):
        value = _PER_HOUR.sub("", typed_input.narrow(value).strip())
    if typed_input.clean(value).lower().removesuffix(".0") in _FULL_RATE:
        return Amount(Decimal("Infinity"), None)
    number, unit = typed_input.quantity(value, field)
    if not number:
        raise InputError("rate_is_zero", field=field)
    return Amount(abs(number), unit)


def _parse_step(items: ItemSet, number: int, step: object) -> dict[Slot, Amount | int]:
    field = field_label((number, ""))
    fields = typed_input.record(step, field, _STEP_FIELDS, required=["setpoint"])
    hold = typed_input.boolean(fields.pop(HOLD, False), field_label((number, HOLD)))
    values = {name: _parse_value(items, (number, name), v) for name, v in fields.items()}
    # The action editor sends a time of zero for a field that was left alone.
    time = values.get("time", 0)
    if isinstance(rate := values.get("rate"), Amount):
        if hold or time:
            raise InputError("rate_and_time", field=field)
        if rate.number.is_infinite():
            values.setdefault("wait", 1)
    elif hold:
        if time not in (0, HOLD_FOR_EVER):
            raise InputError("time_and_hold", field=field)
        values["time"] = HOLD_FOR_EVER
    elif "time" not in values:
        raise InputError("missing_field", field=field, key="time")
    return {(number, name): value for name, value in values.items()}
