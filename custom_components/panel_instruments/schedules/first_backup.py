"""Backs up a controller that has no backup yet, in the line's spare time."""

from contextlib import suppress

from homeassistant.core import HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..devices.pcb1 import Pcb1
from ..devices.pcb1.snapshot import read_settled
from ..line import Priority
from ..runtime.instrument import Instrument, instruments
from ..runtime.signals import OBSERVED, Observation
from .backups import BACKUPS

# Seconds in standby before a try. Just after set-up, the owner is likely to be using the line.
WAIT = 600


def follow(hass: HomeAssistant) -> None:
    """Watch for such controllers."""
    async_dispatcher_connect(hass, OBSERVED, _FirstBackups(hass).review)


class _FirstBackups:
    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._idle_since: dict[str, float] = {}
        self._is_reading = False

    @callback
    def review(self, observation: Observation) -> None:
        hass, instrument_id = self._hass, observation.subject.instrument_id
        instrument = instruments(hass).get(instrument_id)
        if instrument is None or not isinstance(driver := instrument.driver, Pcb1):
            return
        if not observation.online or driver.shown.is_under_way or driver.unfinished.items:
            self._idle_since.pop(instrument_id, None)
            return
        now = hass.loop.time()
        if now - self._idle_since.setdefault(instrument_id, now) < WAIT or self._is_reading:
            return
        self._idle_since[instrument_id] = now
        if not hass.data[BACKUPS].of(instrument_id):
            self._is_reading = True
            hass.async_create_background_task(
                self._back_up(instrument, driver), "first backup", eager_start=False
            )

    async def _back_up(self, instrument: Instrument, driver: Pcb1) -> None:
        """Take no lock, which would keep a write waiting. A write meanwhile spoils the try."""
        writes, items = instrument.stored_writes, driver.items.stored
        try:
            with suppress(HomeAssistantError):
                _, words = await instrument.perform(
                    lambda link: read_settled(driver, link, items), Priority.CHECK, writes=False
                )
                if words and writes == instrument.stored_writes and not driver.guard.is_rewriting:
                    await self._hass.data[BACKUPS].add(instrument.subject, "first", words)
        finally:
            self._is_reading = False
