"""Has the recorder commit a large site's first states in parts.

It holds several kB for each state until its next commit, and the process keeps that memory.
"""

from collections.abc import Iterator
from itertools import count

from homeassistant.core import HomeAssistant
from homeassistant.helpers.recorder import DATA_INSTANCE
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN

_BURSTS: HassKey[Iterator[int]] = HassKey(f"{DOMAIN}_bursts")
# About a line's worth, so that a small site adds next to no commits.
_BURSTS_A_COMMIT = 32


def note_burst(hass: HomeAssistant) -> None:
    """Note that all of an instrument's entities get a new state."""
    is_due = next(hass.data.setdefault(_BURSTS, count(1))) % _BURSTS_A_COMMIT == 0
    if is_due and (recorder := hass.data.get(DATA_INSTANCE)):
        # Asking is what queues the commit. Nothing waits for it.
        recorder.async_get_commit_future()
