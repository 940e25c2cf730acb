"""The repairs for a unit that differs from its manual: another device, or one that lacks items."""

from collections.abc import Mapping

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant, callback

from ..issues import Repairs
from ..translate import missing_text
from .instrument import Instrument
from .signals import Observation

# The repair's ID is the instrument's, with this after an underscore.
STRANGER = "stranger"


class UnitRepairs:
    """Follows the instruments of one line. Each repair goes when it is no longer true."""

    def __init__(
        self, hass: HomeAssistant, entry: ConfigEntry, instruments: Mapping[str, Instrument]
    ) -> None:
        """`instruments` follows the line's instruments as they come and go."""
        self._hass = hass
        self._entry = entry
        self._instruments = instruments
        self._repairs: dict[str, Repairs] = {}
        self._reported: dict[str, object] = {}

    @callback
    def review(self, observation: Observation) -> None:
        """Raise or clear the repairs of an instrument that has just been shown."""
        key, config = observation.subject.instrument_id, observation.subject.config
        instrument = self._instruments.get(key)
        if instrument is None or not observation.polled:
            self._reported.pop(key, None)
            # Deleting a repair at shutdown would make Home Assistant forget that it is ignored.
            if (gone := self._repairs.pop(key, None)) and not self._hass.is_stopping:
                gone.clear()
            return
        driver = instrument.driver
        is_stranger, missing = driver.model_check.found_stranger, driver.missing
        summary = is_stranger, missing, observation.online, config, self._entry.title
        if summary == self._reported.get(key):
            return
        self._reported[key] = summary
        repairs = self._repairs.setdefault(key, Repairs(self._hass, key))
        names = {
            "name": config.name,
            "model": config.model.title,
            "address": config.address_text,
            "line": self._entry.title,
        }
        repairs.report(STRANGER, "another_device", is_stranger, advice=False, fixable=True, **names)
        # An outage doesn't change what the unit lacks.
        if observation.online is not False:
            lost = "; ".join(missing_text(self._hass, item, driver.points) for item in missing)
            repairs.report(
                "missing",
                "points_refused" if config.model.is_other_make else "unit_lacks",
                bool(missing),
                advice=True,
                fixable=False,
                lost=lost,
                **names,
            )
