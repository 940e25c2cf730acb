"""The repair for a PCB1 whose patterns or settings may be half written."""

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ..devices.pcb1 import Pcb1
from ..issues import Repairs
from ..runtime.instrument import instruments
from ..runtime.signals import OBSERVED, REMOVED, Observation

_SCOPE = "unfinished"


def follow(hass: HomeAssistant) -> None:
    """Keep a repair raised for as long as a controller has the mark of an unfinished write."""
    repairs = _UnfinishedWrites(hass)
    async_dispatcher_connect(hass, OBSERVED, repairs.review)
    async_dispatcher_connect(hass, REMOVED, repairs.withdraw)


async def confirm(hass: HomeAssistant, issue_id: str) -> None:
    """Take the user's word that the controller holds what it should.

    While its line isn't loaded the mark can't be reached, and the repair returns with the line.
    """
    instrument = instruments(hass).get(issue_id.removeprefix(f"{_SCOPE}_"))
    if instrument and isinstance(driver := instrument.driver, Pcb1):
        # A write that is under way has marks of its own.
        async with driver.guard.transfer_lock:
            driver.unfinished.remove(driver.unfinished.items)
        await instrument.remember_now()


class _UnfinishedWrites:
    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        self._repairs = Repairs(hass, _SCOPE)
        self._reported: dict[str, object] = {}

    @callback
    def review(self, observation: Observation) -> None:
        instrument_id, name = observation.subject.instrument_id, observation.subject.name
        instrument = instruments(self._hass).get(instrument_id)
        if instrument is None or not isinstance(driver := instrument.driver, Pcb1):
            self._reported.pop(instrument_id, None)
            return
        unfinished = driver.unfinished
        summary = unfinished.items, name, observation.polled
        if not driver.guard.is_rewriting and summary != self._reported.get(instrument_id):
            self._reported[instrument_id] = summary
            self._repairs.report(
                instrument_id,
                "settings_half_written" if unfinished.has_settings else "pattern_half_written",
                bool(unfinished.items),
                fixable=True,
                name=name,
                patterns=", ".join(map(str, unfinished.patterns)),
            )

    @callback
    def withdraw(self, instrument_id: str) -> None:
        self._reported.pop(instrument_id, None)
        self._repairs.report(instrument_id, "pattern_half_written", False)
