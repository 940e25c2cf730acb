"""Every stored setting by name: its item, its form, and what a change to it resets."""

from collections.abc import Iterable, Iterator, Mapping
from functools import cached_property
from typing import NamedTuple

from ...errors import PanelError
from .forms import (
    Choice,
    Count,
    Cycle,
    Form,
    Level,
    Number,
    PvAmount,
    Retransmitted,
    Switch,
    Time,
    Units,
)
from .items import BLOCKS, EVENTS, ITEM_SETS, PATTERNS, STEPS, ItemSet
from .scale import SECONDS_PER_COUNT, scale_of

_SENSORS = (
    "k_{0} k_{0}_tenths j_{0} r_{0} s_{0} b_{0} e_{0} t_{0}_tenths n_{0} pl2_{0} c_{0} "
    "pt100_{0}_tenths jpt100_{0}_tenths pt100_{0} jpt100_{0} "
)
_DC_INPUTS = "dc_4_20_ma dc_0_20_ma dc_0_1_v dc_0_5_v dc_1_5_v dc_0_10_v"
_INPUT_TYPE = Choice(_SENSORS.format("celsius") + _SENSORS.format("fahrenheit") + _DC_INPUTS)
_FUNCTIONS = (
    "none high low high_low high_low_separate in_band in_band_separate absolute_high absolute_low "
    "high_standby low_standby high_low_standby high_low_separate_standby heater_burnout loop_break "
    "time_signal auto_tuning pattern_end communication running"
)
_PCD33A_ALARM = Choice(
    "none high low high_low in_band absolute_high absolute_low "
    "high_standby low_standby high_low_standby"
)
DIGITAL_INPUT = Choice("none select_pattern direct_action run hold advance")
RETRANSMISSION = Choice("pv setpoint output")
_RELAY = Choice("energized de_energized")
_ONE_TO_TEN = Count(counts=range(1, 11))
_SECONDS, _PERCENT, _AMPERES = Number("s"), Number("%"), Number("A", 1)

# A name, its items in the PCB1's and the PCD-33A's set, and its form.
_GENERAL: tuple[tuple[str, int, int | None, Form], ...] = (
    ("keypad_pid_block", 0x4001, None, _ONE_TO_TEN),
    ("cycle_1", 0x4002, 0x1B, Cycle()),
    ("hysteresis_1", 0x4003, 0x1E, PvAmount()),
    ("output_high_1", 0x4004, 0x1C, _PERCENT),
    ("output_low_1", 0x4005, 0x1D, _PERCENT),
    ("output_rate_limit_1", 0x4006, None, Number("%/s")),
    ("cooling", 0x4007, None, Choice("air oil water")),
    ("cycle_2", 0x4008, None, Cycle()),
    ("hysteresis_2", 0x4009, None, PvAmount()),
    ("output_high_2", 0x400A, None, _PERCENT),
    ("output_low_2", 0x400B, None, _PERCENT),
    ("dead_band", 0x400C, None, PvAmount()),
    ("control_action", 0x400D, 0x45, Choice("reverse direct")),
    ("heater_alarm_1", 0x400E, None, _AMPERES),
    ("heater_alarm_2", 0x400F, None, _AMPERES),
    ("loop_alarm_time", 0x4010, None, Number("min")),
    ("loop_alarm_band", 0x4011, None, PvAmount()),
    ("key_lock", 0x6000, 0x31, Choice("unlocked lock_1 lock_2 lock_3 lock_4 lock_5")),
    ("key_lock_allows", 0x6001, None, Choice("steps steps_and_alarms")),
    ("sensor_gain", 0x6002, None, Number(decimals=3)),
    ("sensor_correction", 0x6003, 0x2F, PvAmount()),
    ("pv_filter", 0x6004, 0x30, Number("s", 1)),
    ("reply_delay", 0x6005, None, Number("ms")),
    ("svtc_bias", 0x6006, None, PvAmount()),
    ("input_type", 0x7000, 0x44, _INPUT_TYPE),
    ("scale_high", 0x7001, 0x2C, Level()),
    ("scale_low", 0x7002, 0x2D, Level()),
    ("decimals", 0x7003, 0x2E, Count(counts=range(4))),
    ("event_1_function", 0x7004, 0x0F, Choice(_FUNCTIONS)),
    ("event_1_allow_zero", 0x7005, None, Switch()),
    ("event_1_hysteresis", 0x7006, 0x11, PvAmount()),
    ("event_1_delay", 0x7007, 0x15, _SECONDS),
    ("event_1_relay", 0x7008, 0x48, _RELAY),
    ("event_2_function", 0x7009, 0x10, Choice(f"{_FUNCTIONS} heat_cool")),
    ("event_2_allow_zero", 0x700A, None, Switch()),
    ("event_2_hysteresis", 0x700B, 0x12, PvAmount()),
    ("event_2_delay", 0x700C, 0x16, _SECONDS),
    ("event_2_relay", 0x700D, 0x49, _RELAY),
    ("event_3_function", 0x700E, 0x3B, Choice(_FUNCTIONS)),
    ("event_3_allow_zero", 0x700F, None, Switch()),
    ("event_3_hysteresis", 0x7010, None, PvAmount()),
    ("event_3_delay", 0x7011, None, _SECONDS),
    ("event_3_relay", 0x7012, None, _RELAY),
    ("digital_input_1", 0x7013, None, DIGITAL_INPUT),
    ("digital_input_2", 0x7014, None, DIGITAL_INPUT),
    ("retransmission", 0x7015, None, RETRANSMISSION),
    ("retransmission_high", 0x7016, None, Retransmitted()),
    ("retransmission_low", 0x7017, None, Retransmitted()),
    ("time_unit", 0x7018, 0x35, Choice("minutes seconds")),
    ("after_power_cut", 0x7019, None, Choice("stop continue hold")),
    ("start_setpoint", 0x701A, 0x32, Level()),
    ("start_method", 0x701B, 0x33, Choice("pv pvr setpoint")),
    ("pattern_end_time", 0x701C, 0x38, _SECONDS),
    ("auto_tune_bias", 0x701D, None, PvAmount()),
    ("output_on_input_fault", 0x701E, None, Switch()),
    ("display_time", 0x701F, None, Number("s", counts=range(3601))),
    ("show_errors", 0x7020, None, Switch()),
    ("selected_pattern", 0x8000, 0x3F, _ONE_TO_TEN),
)
_PCD33A_FORMS: dict[str, Form] = {
    "key_lock": Choice("unlocked lock_1"),
    "event_1_function": _PCD33A_ALARM,
    "event_2_function": _PCD33A_ALARM,
    "event_3_function": Choice("time_signal pattern_end running"),
    "start_method": Choice("pv setpoint"),
    "selected_pattern": Count(counts=range(1, 10)),
}
# The fields of steps, patterns and PID blocks. Those not listed are times, or in the PV's unit.
_FIELD_FORMS: dict[str, Form] = {
    "setpoint": Level(),
    "time": Time(can_hold=True),
    "pid_block": _ONE_TO_TEN,
    "wait": Switch(),
    "link": Switch(),
    "repeat": Count(counts=range(0x8000)),
    "integral_time": _SECONDS,
    "derivative_time": _SECONDS,
    "arw": _PERCENT,
}

# Section 7.7 of the manual.
_RETRANSMISSION_RANGE = ("retransmission_high", "retransmission_low")
_RESETS = {
    "input_type": (
        *("loop_alarm_time", "loop_alarm_band", "sensor_gain", "sensor_correction", "svtc_bias"),
        *("scale_high", "scale_low", "start_setpoint", "auto_tune_bias", *_RETRANSMISSION_RANGE),
    ),
    **{
        f"event_{n}_function": tuple(
            f"event_{n}_{part}" for part in ("allow_zero", "hysteresis", "delay", "relay")
        )
        for n in EVENTS
    },
    "retransmission": _RETRANSMISSION_RANGE,
}
UNIT_SETTINGS = ("input_type", "decimals", "time_unit", "retransmission")


class Entry(NamedTuple):
    """One stored setting."""

    name: str
    item: int
    form: Form
    # The pattern that it is part of.
    pattern: int | None = None


class Change(NamedTuple):
    """A setting's value before and after a write."""

    name: str
    old: object
    new: object
    unit: str | None


class Catalog:
    """The settings of one item set."""

    def __init__(self, items: ItemSet) -> None:
        """Build no table until it is needed."""
        self._items = items

    @cached_property
    def by_name(self) -> Mapping[str, Entry]:
        """The general settings, then the PID blocks, then the patterns."""
        return {entry.name: entry for entry in (*self._general(), *self._numbered())}

    @cached_property
    def by_item(self) -> Mapping[int, Entry]:
        """The same by item."""
        return {entry.item: entry for entry in self.by_name.values()}

    def items_of(self, *names: str) -> list[int]:
        """Give the items of those settings that this set has."""
        return [self.by_name[name].item for name in names if name in self.by_name]

    def word(self, words: Mapping[int, int], name: str) -> int | None:
        """Pick a setting's word."""
        return words.get(self.by_name[name].item) if name in self.by_name else None

    def units(self, words: Mapping[int, int], dc_unit: str | None) -> Units:
        """Give what these words make of all others."""
        input_type, decimals, time_unit, retransmission = (
            self.word(words, name) for name in UNIT_SETTINGS
        )
        tick = None if time_unit is None else SECONDS_PER_COUNT.get(time_unit)
        is_output = retransmission == RETRANSMISSION.names.index("output")
        return Units(scale_of(input_type, decimals, dc_unit), tick, is_output)

    def dependents(self, names: Iterable[str]) -> list[int]:
        """Give the items that a change to these settings can reset."""
        return self.items_of(*(reset for name in names for reset in _RESETS.get(name, ())))

    def resets(self, held: Mapping[int, int], wanted: Mapping[int, int]) -> dict[str, str]:
        """Name the settings that these changes reset, each with its cause."""
        found: dict[str, str] = {}
        is_output = self.word(held, "retransmission") == RETRANSMISSION.names.index("output")
        for cause, names in _RESETS.items():
            if self.word(wanted, cause) not in (None, self.word(held, cause)):
                spared = _RETRANSMISSION_RANGE if is_output and cause == "input_type" else ()
                found |= {name: cause for name in names if name not in spared}
        return found

    def change(self, item: int, old: int, new: int, old_units: Units, new_units: Units) -> Change:
        """Put a change of word into real units. Without them, the words stay raw."""
        name, _, form, _ = self.by_item[item]
        try:
            before, after = form.show(old, old_units), form.show(new, new_units)
        except PanelError:
            return Change(name, old, new, None)
        unit = form.unit(new_units)
        if (old_unit := form.unit(old_units)) and old_unit != unit:
            before = f"{before} {old_unit}"
        return Change(name, before, after, unit)

    def _general(self) -> Iterator[Entry]:
        for name, item, pcd33a_item, form in _GENERAL:
            if item in self._items.general:
                yield Entry(name, item, form)
            elif pcd33a_item is not None:
                yield Entry(name, pcd33a_item, _PCD33A_FORMS.get(name, form))

    def _numbered(self) -> Iterator[Entry]:
        items = self._items
        for block in BLOCKS:
            for field, item in items.pid(block).items():
                yield Entry(f"pid_{block}_{field}", item, field_form(items, field))
        for pattern in PATTERNS:
            parts = {f"step_{step}_": items.step(pattern, step) for step in STEPS}
            for part, fields in (parts | {"": items.pattern(pattern)}).items():
                for field, item in fields.items():
                    name = f"pattern_{pattern}_{part}{field}"
                    yield Entry(name, item, field_form(items, field), pattern)


def field_form(items: ItemSet, field: str) -> Form:
    """Give the form of a field of a step, a pattern or a PID block."""
    if field.startswith("time_signal"):
        return Time(items.signals_can_hold)
    return _FIELD_FORMS.get(field, PvAmount())


CATALOGS = {model: Catalog(items) for model, items in ITEM_SETS.items()}
