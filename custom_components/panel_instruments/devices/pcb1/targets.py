"""What a write is meant for: the pattern, step or PID block that the user was shown."""

from typing import NamedTuple, Self, cast

from ...errors import PanelError
from ...line import Link
from ..points import Reading
from .direct import Direct
from .firing import RUNNING_STATES
from .items import BLOCKS
from .state import State


class Shown(NamedTuple):
    """The program as the user saw it."""

    program_state: str | None
    # The running pattern and step.
    position: tuple[int, int] | None
    selected_pattern: int | None

    @classmethod
    def of(cls, reading: Reading) -> Self:
        """Pick it out of a reading."""
        pattern, selected = reading.get("running_pattern"), reading.get("pattern")
        return cls(
            cast("str | None", reading.get("program_state")),
            cast("tuple[int, int]", (pattern, reading.get("step"))) if pattern else None,
            int(selected) if isinstance(selected, str) else None,
        )

    @property
    def is_under_way(self) -> bool:
        """Whether a program was running, held or waiting."""
        return self.program_state in RUNNING_STATES


class Target(NamedTuple):
    """A setting's item, and what has to hold for it to be the one in use."""

    item: int
    # Whether a program was running.
    is_running: bool = False
    pattern: int | None = None
    step: int | None = None
    block: int | None = None
    # For an alarm point, the name and code of the event function that gives it its meaning.
    function: tuple[str, int | None] | None = None


def locate(state: State, shown: Shown, key: str) -> Target | None:
    """Find the item that an entity shows."""
    items = state.items
    if key in items.settings:
        return Target(items.settings[key])
    # The PCD-33A's select can't show pattern 10.
    selected = shown.selected_pattern or state.selected_pattern
    pattern, step = shown.position or (selected, 1)
    if pattern is None or (shown.is_under_way and shown.position is None):
        return None
    is_running = shown.position is not None
    if key == "step_setpoint":
        return Target(items.step(pattern, step)["setpoint"], is_running, pattern, step)
    if key.startswith("alarm_setpoint"):
        name = f"function_{key[-1]}"
        function = name, state.profile.get(name)
        return Target(items.pattern(pattern)[key], is_running, pattern, function=function)
    block = state.words.get(items.step(pattern, step)["pid_block"])
    if block and block in BLOCKS and key in items.pid(block):
        return Target(items.pid(block)[key], is_running, block=block)
    return None


async def require_target(direct: Direct, link: Link, target: Target) -> None:
    """Refuse a write if its entity would by now show another item."""
    if not (target.pattern or target.block):
        return
    if target.function:
        name, code = target.function
        if await direct.word(link, direct.items.settings[name]) != code:
            raise PanelError("target_changed")
    selection = () if target.is_running else ("pattern", "input_pattern")
    now = await direct.where(link, *selection)
    if now.current is None or now.block_item is None:
        is_same = False
    elif target.block:
        is_same = await direct.word(link, now.block_item) == target.block
    elif target.step:
        is_same = (now.current, bool(now.position)) == (
            (target.pattern, target.step),
            target.is_running,
        )
    else:
        is_same = now.current[0] == target.pattern
    if not is_same:
        raise PanelError("target_changed")
