"""An integration that times Home Assistant from the inside. Times are in seconds."""

import gc
import math
from pathlib import Path
import resource
import time

from homeassistant.const import EVENT_HOMEASSISTANT_STARTED, EVENT_STATE_CHANGED
from homeassistant.core import (
    Event,
    EventStateChangedData,
    HomeAssistant,
    ServiceCall,
    ServiceResponse,
    SupportsResponse,
    callback,
)
from homeassistant.helpers import config_validation as cv
from homeassistant.helpers.typing import ConfigType

DOMAIN = "loop_probe"
CONFIG_SCHEMA = cv.empty_config_schema(DOMAIN)
# A stall can be this much longer than it seems.
TICK = 0.005


class Probe:
    """Idle until it is first read, so that it disturbs no scenario that doesn't use it."""

    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._measuring = False
        self._started_at = 0.0
        self._longest_stall = 0.0
        self._longest_collection = 0.0
        self._longest_other_stall = 0.0
        # When each garbage collection since the last tick began and ended.
        self._collections: list[list[float]] = []
        self._state_changes = 0
        hass.bus.async_listen_once(EVENT_HOMEASSISTANT_STARTED, self._note_start)

    @callback
    def read(self, _call: ServiceCall) -> ServiceResponse:
        """Give the running totals, and the longest times since the last call."""
        if not self._measuring:
            self._measuring = True
            self._tick(time.monotonic())
            gc.callbacks.append(self._time_collection)
            self._hass.bus.async_listen(EVENT_STATE_CHANGED, self._count_state_change)
        stall, collection = self._longest_stall, self._longest_collection
        other_stall = self._longest_other_stall
        self._longest_stall = self._longest_collection = self._longest_other_stall = 0
        resident_pages = int(Path("/proc/self/statm").read_text().split()[1])
        return {
            "now": time.monotonic(),
            "started_at": self._started_at,
            "process_cpu": time.process_time(),
            "loop_cpu": time.thread_time(),
            "resident_bytes": resident_pages * resource.getpagesize(),
            "state_changes": self._state_changes,
            "longest_stall": stall,
            "longest_collection": collection,
            "longest_other_stall": other_stall,
        }

    @callback
    def _note_start(self, _event: Event) -> None:
        self._started_at = time.monotonic()

    @callback
    def _count_state_change(self, _event: Event[EventStateChangedData]) -> None:
        self._state_changes += 1

    def _tick(self, due: float) -> None:
        now = time.monotonic()
        self._longest_stall = max(self._longest_stall, now - due)
        # Another thread's collection may not have reported its end yet.
        collected = sum(max(0, min(end, now) - max(start, due)) for start, end in self._collections)
        del self._collections[:-1]
        self._longest_other_stall = max(self._longest_other_stall, now - due - collected)
        self._hass.loop.call_at(now + TICK, self._tick, now + TICK)

    def _time_collection(self, phase: str, _details: dict[str, int]) -> None:
        now = time.monotonic()
        if phase == "start":
            self._collections.append([now, math.inf])
        elif self._collections:
            self._collections[-1][1] = now
            self._longest_collection = max(self._longest_collection, now - self._collections[-1][0])


async def async_setup(hass: HomeAssistant, config: ConfigType) -> bool:
    """Register the action `loop_probe.read`."""
    hass.services.async_register(
        DOMAIN, "read", Probe(hass).read, supports_response=SupportsResponse.ONLY
    )
    return True
