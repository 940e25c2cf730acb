"""Tells the user of another device that answers in an instrument's place."""

from homeassistant.core import HomeAssistant

from ..devices.model import InstrumentConfig
from .repairs import Repairs


class StrangerRepair:
    """The repair of one instrument."""

    def __init__(self, hass: HomeAssistant, instrument_id: str, line_name: str) -> None:
        """Start with none."""
        self._report = Repairs(hass, instrument_id).report
        self._line_name = line_name

    def review(self, config: InstrumentConfig, *, found: bool) -> None:
        """Raise or clear the repair."""
        self._report(
            "stranger",
            "another_device",
            found,
            name=config.name,
            model=config.model.title,
            address=config.address_text,
            line=self._line_name,
        )
