"""A PCB1's raw words, and what they say.

The profile is the settings that decide what the other words mean, and which entities exist.
"""

from collections.abc import Awaitable, Callable, Container, Iterable, Mapping
from dataclasses import dataclass, field
from typing import Any

from ..evidence import confirmed
from ..remembered import recall, whole_number
from .items import BLOCKS, EVENTS, PATTERNS, STEPS, Function, ItemSet
from .scale import DC_INPUTS, SECONDS_PER_COUNT, Scale, scale_of

SCALE_SETTINGS = ("input_type", "decimals")
FUNCTION_SETTINGS = tuple(f"function_{event}" for event in EVENTS)
_PV_INVALID = ("overscale", "underscale", "overscale_error", "underscale_error", "sensor_break")
PROFILE = (*SCALE_SETTINGS, "time_unit", *FUNCTION_SETTINGS)
# Stands in the profile for an event function that the unit has never told.
_UNTOLD = -1
_INPUTS = ("digital_input_1", "digital_input_2")
_SELECTS_PATTERN = 1

# A word that was refused is None.
type Read = Callable[[Iterable[int]], Awaitable[Mapping[int, int | None]]]


@dataclass(slots=True)
class State:
    """The words last read. None is one that was refused."""

    items: ItemSet
    dc_unit: str | None
    profile: dict[str, int | None]
    words: dict[int, int | None] = field(default_factory=dict)
    # The items that the unit refuses or ignores.
    absent: Container[int] = ()

    @property
    def scale(self) -> Scale | None:
        """The scale of the PV, and of the settings in its unit."""
        return scale_of(self.profile.get("input_type"), self.profile.get("decimals"), self.dc_unit)

    @property
    def seconds_per_count(self) -> int | None:
        """What step times count."""
        unit = self.profile.get("time_unit")
        return None if unit is None else SECONDS_PER_COUNT.get(unit)

    @property
    def meaning(self) -> tuple[Scale | None, int | None]:
        """All that turns words into values. Words that were read under another are void."""
        return self.scale, self.seconds_per_count

    def function(self, event: int) -> Function:
        """Give what an event output is assigned to."""
        code = self.profile.get(f"function_{event}") or 0
        return self.items.functions[event].get(code, Function.UNKNOWN)

    def live(self, name: str) -> int | None:
        """Give a live word."""
        return self.words.get(self.items.live[name]) if name in self.items.live else None

    def live_items(self, names: Iterable[str]) -> list[int]:
        """Give the items of those live words that this item set has."""
        return [self.items.live[name] for name in names if name in self.items.live]

    def flag(self, name: str) -> bool | None:
        """Give a status bit."""
        if name not in self.items.flags:
            return None
        word_name, bit = self.items.flags[name]
        word = self.live(word_name)
        return None if word is None else bool(word >> bit & 1)

    def set_flag(self, name: str, *, is_on: bool) -> None:
        """Change a status bit, if its word is known."""
        word_name, bit = self.items.flags[name]
        if (word := self.live(word_name)) is not None:
            self.words[self.items.live[word_name]] = word & ~(1 << bit) | is_on << bit

    @property
    def pv_is_flagged(self) -> bool:
        """Whether the controller says that its PV is no measurement."""
        return any(self.flag(name) for name in _PV_INVALID)

    @property
    def step_number(self) -> int | None:
        """The step as the unit gives it. By the manual it is 0 in standby."""
        word = self.live("position")
        return None if word is None else word >> 4 & 0xF

    @property
    def is_held(self) -> bool | None:
        """None if the unit doesn't tell its run state, whose word is never 0 by the manual."""
        return None if self.live("state") == 0 else self.flag("hold")

    @property
    def is_under_way(self) -> bool | None:
        """Whether a program is running, held or waiting: by the run state, or else by the step."""
        if self.is_held is None:
            return None if self.step_number is None else self.step_number != 0
        # A unit may drop its run bit while the program's clock stands still.
        is_paused = bool(self.is_held or self.flag("wait")) and self.step_number != 0
        return self.flag("running") or is_paused

    @property
    def is_at_odds(self) -> bool:
        """Whether the step and the run state disagree on whether it is in standby."""
        return self.step_number is not None and self.is_under_way != (self.step_number != 0)

    @property
    def position(self) -> tuple[int, int] | None:
        """The running pattern and step. None in standby, or if the unit doesn't tell."""
        pattern, step = (self.live("position") or 0) & 0xF, self.step_number or 0
        is_sound = pattern in PATTERNS and step in STEPS
        return (pattern, step) if self.is_under_way and is_sound else None

    @property
    def wiring_items(self) -> list[int]:
        """The digital inputs' assignments, if the unit doesn't tell which pattern they select."""
        item = self.items.live.get("input_pattern")
        if item not in self.words or self.words[item] in (0, *PATTERNS):
            return []
        return [self.items.settings[name] for name in _INPUTS]

    @property
    def input_may_select(self) -> bool:
        """Whether a digital input is assigned to select the pattern, or isn't known not to be."""
        settings = self.items.settings
        return any(self.words.get(settings[name]) in (None, _SELECTS_PATTERN) for name in _INPUTS)

    @property
    def pattern_is_wired(self) -> bool | None:
        """Whether a digital input overrides the stored choice of pattern. None if one may."""
        if self.wiring_items:
            return None if self.input_may_select else False
        # At 1, the inputs leave the choice to us. A unit may also just repeat that choice here.
        stored = self.words.get(self.items.settings["pattern"])
        return self.live("input_pattern") not in (None, 0, 1, stored)

    @property
    def selected_pattern(self) -> int | None:
        """The pattern that a run would start."""
        if (is_wired := self.pattern_is_wired) is None:
            return None
        stored = self.words.get(self.items.settings["pattern"])
        pattern = self.live("input_pattern") if is_wired else stored
        return pattern if pattern in PATTERNS else None

    @property
    def current(self) -> tuple[int, int] | None:
        """The running pattern and step, or else the first step of the selected pattern."""
        if self.is_under_way is not False:
            return self.position
        return (self.selected_pattern, 1) if self.selected_pattern else None

    @property
    def program_state(self) -> str | None:
        """Standby, running, hold, wait or ended."""
        lacks_run_state = self.items.live[self.items.flags["running"][0]] in self.absent
        if self.is_under_way is None or (self.flag("running") is None and not lacks_run_state):
            return None
        if self.is_under_way:
            return next((name for name in ("hold", "wait") if self.flag(name)), "running")
        ended = self.flag("ended") or any(
            self.function(event) is Function.PATTERN_END and self.flag(f"event_{event}")
            for event in EVENTS
        )
        return "ended" if ended else "standby"

    @property
    def block_item(self) -> int | None:
        """The item that names the PID block in use."""
        return self.items.step(*self.current)["pid_block"] if self.current else None

    @property
    def pid_block(self) -> int | None:
        """The PID block in use."""
        block = self.words.get(self.block_item or -1)
        return block if block in BLOCKS else None

    def setting_items(self) -> Mapping[str, int]:
        """Give the item behind each setting. Some move with the pattern, step and block."""
        items = dict(self.items.settings)
        if current := self.current:
            step = self.items.step(*current)
            items |= self.items.pattern(current[0]) | {"step_setpoint": step["setpoint"]}
            if block := self.pid_block:
                items |= self.items.pid(block)
        return items


def recall_profile(memory: Mapping[str, Any]) -> dict[str, int | None]:
    """Give the stored profile, without the refusals that earlier releases stored in it."""
    words = recall(memory, "profile", lambda _, word: whole_number(word, range(-0x8000, 0x8000)))
    return {name: word for name, word in words.items() if name in PROFILE}


async def read_profile(
    state: State, names: Iterable[str], read: Read, *, has_blocks: bool
) -> dict[str, int | None]:
    """Read part of the profile. What differs from the state's is read until it repeats."""
    items = {name: state.items.settings[name] for name in names}
    # Where it costs a request of its own, the decimal point is read only if it counts.
    later = None if has_blocks else items.pop("decimals", None)

    async def fetch() -> dict[str, int | None]:
        words = await read(items.values())
        profile = {name: words[item] for name, item in items.items()}
        if later is not None and profile["input_type"] in DC_INPUTS:
            profile["decimals"] = (await read([later]))[later]
        elif profile.get("decimals") is None and profile.get("input_type") not in DC_INPUTS:
            profile.pop("decimals", None)
        for name in profile.keys() & FUNCTION_SETTINGS:
            if items[name] in state.absent and state.profile.get(name, _UNTOLD) == _UNTOLD:
                profile[name] = _UNTOLD
        return profile

    def is_known(profile: Mapping[str, int | None]) -> bool:
        return all(word in (None, state.profile.get(name)) for name, word in profile.items())

    return await confirmed(fetch, is_known)
