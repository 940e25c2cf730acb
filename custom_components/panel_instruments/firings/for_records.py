"""Lends the firing log to the notes and the report, which lie in a layer below it."""

from homeassistant.core import HomeAssistant

from ..records import firings as records
from .firing import Firing
from .manager import firing_manager
from .wording import Wording


class FiringsForRecords:
    """Gives firings in the form that the records know."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Read from the log of all lines."""
        self._hass = hass

    async def find(self, firing_id: str) -> records.Firing | None:
        """Give one firing, by an ID that may be any text."""
        firing = await firing_manager(self._hass).find(firing_id)
        return self._brief(firing) if firing else None

    async def between(self, start: float, end: float) -> list[records.Firing]:
        """List the firings that ran at some time in a period."""
        return list(map(self._brief, await firing_manager(self._hass).log.between(start, end)))

    def _brief(self, firing: Firing) -> records.Firing:
        return records.Firing(
            str(firing.id),
            firing.device_id,
            firing.instrument,
            Wording(self._hass).program(firing),
            firing.started,
            firing.ended,
            firing.outcome.value,
            firing.peak,
            firing.unit,
            firing.lot,
            firing.operator,
        )
