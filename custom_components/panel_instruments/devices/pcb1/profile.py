"""Reads the settings that decide what a PCB1's other words mean, and which entities exist."""

from collections.abc import Awaitable, Callable, Iterable, Mapping
from typing import Any

from ..evidence import confirmed
from ..remembered import recall, whole_number
from .scale import DC_INPUTS
from .state import FUNCTION_SETTINGS, SCALE_SETTINGS, State

PROFILE = (*SCALE_SETTINGS, "time_unit", *FUNCTION_SETTINGS)

# A word that was refused is None.
type Read = Callable[[Iterable[int]], Awaitable[Mapping[int, int | None]]]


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
        return profile

    def is_known(profile: Mapping[str, int | None]) -> bool:
        return all(word in (None, state.profile.get(name)) for name, word in profile.items())

    return await confirmed(fetch, is_known)
