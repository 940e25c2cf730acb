"""A PCB1's points, their values, and the settings that must be read to show them."""

from collections.abc import Container, Iterable, Iterator

from ..curve import Curve, Segment
from ..points import (
    TOO_HIGH,
    TOO_LOW,
    Kind,
    Point,
    Role,
    Worse,
    alarm,
    scaled,
    temperature_class,
    word_limits,
)
from . import firing
from .items import ERRORS, EVENTS, HOLD_FOR_EVER, LONGEST_TIME, STEPS, Function
from .state import State

PROGRAM_STATES = ("standby", "running", "hold", "wait", "ended")
BUTTONS = ("run", "stop", "hold", "resume", "advance")
PICTURE = "program_curve"
# The alarms other than the events.
ALARMS = ("loop_break_alarm", "heater_burnout_alarm", "overscale", "underscale", *ERRORS)

# The manual gives neither units nor decimals for these, so all are assumed.
_LIVE_UNITS = {"output": ("%", 1, None), "heater_current": ("A", 1, "current")}
_SETTING_UNITS = {
    "integral_time": ("s", 0, "duration"),
    "derivative_time": ("s", 0, "duration"),
    "arw": ("%", 0, None),
    "output_high": ("%", 0, None),
    "output_low": ("%", 0, None),
    "heater_alarm": ("A", 1, "current"),
    "loop_alarm_time": ("min", 0, "duration"),
}
_PV_DIFFERENCES = (
    "proportional_band",
    "proportional_band_2",
    "loop_alarm_band",
    "sensor_correction",
)
_IN_PV_UNIT = {
    "pv",
    "setpoint",
    "step_setpoint",
    "event_alarm_setpoint",
    "event_alarm_setpoint_high",
}
_ROLES = {
    "pv": Role.MAIN,
    "setpoint": Role.TARGET,
    "step_setpoint": Role.STEP_SETPOINT,
    "alarm_setpoint": Role.SETPOINT,
    "alarm_setpoint_high": Role.SETPOINT,
}
_WORSE = {"overscale": Worse.HIGHER, "underscale": Worse.LOWER}
_FROM_THE_CURVE = (PICTURE, "schedule_name")


def in_pv_unit(point: Point) -> bool:
    """Tell whether the point's decimals follow the input type."""
    return point.key in _PV_DIFFERENCES or point.label in _IN_PV_UNIT


def describe(state: State) -> tuple[Point, ...]:
    """List the points for this item set, scale and event functions."""
    if not state.profile:
        return ()
    return (*_readings(state), *_events(state), *_controls(state))


def _split(key: str) -> tuple[str, tuple[int, ...]]:
    label, _, number = key.rpartition("_")
    return (label, (int(number),)) if number.isdigit() else (key, ())


def _pv_point(state: State, key: str, kind: Kind, *, difference: bool = False) -> Point:
    scale = state.scale
    unit, decimals = (scale.unit, scale.decimals) if scale else (None, 0)
    advanced = key in _PV_DIFFERENCES
    label, numbers = (key, ()) if advanced else _split(key)
    return Point(
        key,
        kind,
        f"event_{label}" if numbers else label,
        numbers,
        device_class=temperature_class(unit, difference=difference),
        unit=unit,
        decimals=decimals,
        limits=scale.limits if scale and not difference else word_limits(decimals),
        statistics=kind is Kind.SENSOR,
        secondary=advanced,
        enabled=not advanced,
        role=_ROLES.get(label),
    )


def _readings(state: State) -> Iterator[Point]:
    items = state.items
    yield _pv_point(state, "pv", Kind.SENSOR)
    yield _pv_point(state, "setpoint", Kind.SENSOR)
    for key in items.live:
        label, numbers = _split(key)
        if label in _LIVE_UNITS:
            unit, decimals, device_class = _LIVE_UNITS[label]
            yield Point(
                key,
                Kind.SENSOR,
                label,
                numbers,
                device_class=device_class,
                unit=unit,
                decimals=decimals,
                statistics=True,
                secondary=key != "output_1",
            )
    yield Point("program_state", Kind.SENSOR, options=PROGRAM_STATES, role=Role.PROGRAM_STATE)
    yield Point("running_pattern", Kind.SENSOR)
    yield Point("step", Kind.SENSOR)
    yield Point("step_remaining", Kind.SENSOR, device_class="duration", unit="s", decimals=0)
    if "repeat_count" in items.live:
        yield Point("repeat_count", Kind.SENSOR)
    yield Point(PICTURE, Kind.PICTURE)
    yield from _derived(state)
    for key in ALARMS:
        if key in items.flags:
            yield alarm(
                key, about="pv", secondary=not key.endswith("_alarm"), worse=_WORSE.get(key)
            )


def _derived(state: State) -> Iterator[Point]:
    """List the points whose values are worked out above the driver."""
    scale = state.scale
    yield Point("program_end", Kind.SENSOR, device_class="timestamp")
    yield Point(
        "heating_rate",
        Kind.SENSOR,
        unit=f"{scale.unit}/h" if scale and scale.unit else None,
        decimals=scale.decimals if scale else 0,
        statistics=True,
    )
    yield Point("schedule_name", Kind.SENSOR)


def _events(state: State) -> Iterator[Point]:
    for event in EVENTS:
        function = state.function(event)
        if function.is_alarm:
            role = Role.THRESHOLD if function.has_alarm_point else None
            yield alarm(f"event_{event}", "event", (event,), about="pv", role=role)
        else:
            yield Point(f"event_{event}", Kind.FLAG, "event", (event,))
        if function.has_alarm_point:
            deviation = function is not Function.ABSOLUTE
            yield _pv_point(state, f"alarm_setpoint_{event}", Kind.NUMBER, difference=deviation)
        if function is Function.DEVIATION_PAIR:
            yield _pv_point(state, f"alarm_setpoint_high_{event}", Kind.NUMBER, difference=True)
        if function is Function.WIRE:
            yield Point(
                f"event_output_{event}", Kind.SWITCH, "event_output", (event,), enabled=False
            )


def _controls(state: State) -> Iterator[Point]:
    items = state.items
    yield Point("pattern", Kind.SELECT, options=tuple(map(str, items.selectable_patterns)))
    yield from (Point(key, Kind.BUTTON) for key in BUTTONS if key in items.commands)
    yield _pv_point(state, "step_setpoint", Kind.NUMBER)
    yield Point("auto_tune", Kind.SWITCH, secondary=True)
    locks = ("unlocked", *(f"lock_{level + 1}" for level in range(items.lock_levels)))
    yield Point("key_lock", Kind.SELECT, options=locks, secondary=True, enabled=False)
    for key in (*items.pid(1), *items.settings):
        label, numbers = _split(key)
        if key in _PV_DIFFERENCES:
            yield _pv_point(state, key, Kind.NUMBER, difference=True)
        elif label in _SETTING_UNITS:
            unit, decimals, device_class = _SETTING_UNITS[label]
            yield Point(
                key,
                Kind.NUMBER,
                label,
                numbers,
                device_class=device_class,
                unit=unit,
                decimals=decimals,
                limits=word_limits(decimals),
                secondary=True,
                enabled=False,
            )


def values(state: State, points: tuple[Point, ...]) -> dict[str, object]:
    """Give each point's value. A setting that is still unread is left out."""
    position = state.position
    remaining, tick = state.live("step_remaining"), state.seconds_per_count
    found: dict[str, object] = {
        "program_state": state.program_state,
        "running_pattern": position[0] if position else None,
        "step": position[1] if position else 0 if state.is_under_way is False else None,
        "step_remaining": remaining * tick
        if tick and remaining is not None and 0 <= remaining <= LONGEST_TIME
        else None,
        "pattern": str(state.selected_pattern)
        if state.selected_pattern in state.items.selectable_patterns
        else None,
    }
    found |= _non_measurements(state)
    if curve := _curve(state):
        found[PICTURE] = curve
    items = {**state.setting_items(), **state.items.live}
    for point in points:
        if point.key in found or point.kind in (Kind.PICTURE, Kind.BUTTON):
            continue
        if point.kind in (Kind.FLAG, Kind.SWITCH):
            found[point.key] = state.flag(point.key.replace("event_output", "event"))
        elif (item := items.get(point.key)) is not None and item in state.words:
            found[point.key] = word_value(state, point, state.words[item])
    return found


def _non_measurements(state: State) -> dict[str, object]:
    """Give what stands in for a PV or a setpoint whose word is no temperature."""
    found: dict[str, object] = {}
    scale, pv, setpoint = state.scale, state.live("pv"), state.live("setpoint")
    for name, word in (("pv", pv), ("setpoint", setpoint)):
        if scale and word is not None and not scale.could_measure(word):
            found[name] = None
    # Without the status word, only the range tells of an overscale.
    is_outside = scale and pv is not None and not scale.low <= pv <= scale.high
    if is_outside and state.flag("overscale") is None:
        found["pv"] = None
    if state.pv_is_flagged:
        # A broken sensor sets the overscale bit too, and says nothing of the temperature.
        beyond = (
            TOO_HIGH if state.flag("overscale") else TOO_LOW if state.flag("underscale") else None
        )
        found["pv"] = None if state.flag("sensor_break") else beyond
    return found


def word_value(state: State, point: Point, word: int | None) -> object:
    """Give the value of a point that is one whole word."""
    if word is None:
        return None
    if point.options:
        return point.options[word] if 0 <= word < len(point.options) else None
    if in_pv_unit(point):
        return state.scale.value(word) if state.scale else None
    return scaled(word, point.decimals or 0)


def curve_items(state: State) -> list[int]:
    """List what the picture is drawn from."""
    if not state.current:
        return []
    steps = [state.items.step(state.current[0], step) for step in STEPS]
    start = state.items.settings["start_setpoint"]
    return [start, *(step[name] for step in steps for name in ("setpoint", "time"))]


def _curve(state: State) -> Curve | None:
    scale, tick = state.scale, state.seconds_per_count
    items = curve_items(state)
    words = [word for item in items if (word := state.words.get(item)) is not None]
    if not (scale and tick and state.current) or len(words) < len(items):
        return None
    segments = [
        Segment(scale.value(setpoint), None if time == HOLD_FOR_EVER else max(time, 0) * tick)
        for setpoint, time in zip(words[1::2], words[2::2], strict=True)
    ]
    curve = Curve(state.current[0], scale.unit, scale.value(words[0]), tuple(segments))
    if state.position:
        return curve.at(state.position[1], max(state.live("step_remaining") or 0, 0) * tick)
    return curve


def moving_items(state: State, points: Iterable[Point], wanted: Container[str]) -> list[int]:
    """List the shown settings that depend on the pattern, step or block."""
    items, fixed = state.setting_items(), state.items.settings
    shown = [p.key for p in points if p.kind is Kind.NUMBER and (p.enabled or p.key in wanted)]
    moving = [items[key] for key in shown if key in items and key not in fixed]
    if state.block_item and not state.items.pid(1).keys().isdisjoint(shown):
        moving.append(state.block_item)
    return [fixed["pattern"], *state.wiring_items, *moving]


def setting_items(state: State, points: tuple[Point, ...], wanted: Container[str]) -> list[int]:
    """List all settings to keep up to date, the moving ones first."""
    settings = state.items.settings
    fixed = [
        settings[point.key]
        for point in points
        if point.kind is not Kind.SWITCH and point.key in settings and point.key in wanted
    ]
    curve = curve_items(state) if any(key in wanted for key in _FROM_THE_CURVE) else []
    return [*moving_items(state, points, wanted), *fixed, *curve, *firing.plan_items(state)]
