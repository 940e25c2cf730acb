"""Reads many words as they were at one moment, although the keypad is live meanwhile."""

from collections.abc import Collection

from ...errors import PanelError
from ...line import Link
from .catalog import UNIT_SETTINGS
from .driver import Pcb1
from .forms import Units
from .state import SCALE_SETTINGS

_MOST_REREADS = 3


class KeypadWatch:
    """Tells whether settings may have been changed at the panel since it was made."""

    def __init__(self, driver: Pcb1, link: Link) -> None:
        """Start watching."""
        self._driver = driver
        self._link = link
        self._at_start = self._chances()

    async def may_have_been_used(self) -> bool:
        """Go by the keypad flag, and by every chance that it had to be cleared."""
        is_flagged = (await self._driver.direct.look(self._link, "keypad")).flag("keypad")
        return is_flagged is not False or self._chances() != self._at_start

    def _chances(self) -> tuple[int, int]:
        # Polling clears the flag, and a silence may be a power cut, which loses it.
        return self._driver.keypad_clears, self._link.counters.timeouts


async def read_words(driver: Pcb1, link: Link, items: Collection[int]) -> dict[int, int]:
    """Read those of these items that the unit has, and give no others."""
    words = await driver.words.read_available(link, items)
    return {item: words[item] for item in items if item in words}


async def read_units(driver: Pcb1, link: Link) -> Units:
    """Read the scale and the time unit."""
    profile = await driver.fresh_profile(link, (*SCALE_SETTINGS, "time_unit"))
    settings = driver.items.settings
    return driver.units_of({settings[n]: word for n, word in profile.items() if word is not None})


async def require_units(driver: Pcb1, link: Link, units: Units) -> None:
    """Refuse to go on if the scale or the time unit is no longer this."""
    now = await read_units(driver, link)
    if (now.known_scale, now.known_tick) != (units.known_scale, units.known_tick):
        raise PanelError("scale_changed")


async def read_settled(
    driver: Pcb1, link: Link, items: Collection[int]
) -> tuple[Units, dict[int, int]]:
    """Read items. If the panel may have changed any, read until two passes agree."""
    units = await read_units(driver, link)
    items = dict.fromkeys([*items, *driver.catalog.items_of(*UNIT_SETTINGS)])
    # The end of auto-tuning changes four words, and sets no flag.
    is_tuning = driver.state.flag("auto_tune")
    earlier = None
    for _ in range(1 + _MOST_REREADS):
        keypad = KeypadWatch(driver, link)
        words = await read_words(driver, link, items)
        if words == earlier or not (is_tuning or await keypad.may_have_been_used()):
            await require_units(driver, link, units)
            return driver.units_of(words), words
        earlier = words
    raise PanelError("changed_at_panel")
