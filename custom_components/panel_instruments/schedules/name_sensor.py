"""Shows the library's name for the pattern that each controller is running or has selected."""

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect, async_dispatcher_send

from ..devices.curve import Curve
from ..devices.pcb1.points import PICTURE
from ..runtime.signals import DERIVED, OBSERVED, Observation
from .library import LIBRARY_CHANGED, library

KEY = "schedule_name"


class _Names:
    def __init__(self, hass: HomeAssistant) -> None:
        self._hass = hass
        # The pattern of each controller that is online; None until it has been read.
        self._curves: dict[str, Curve | None] = {}

    @callback
    def observe(self, observation: Observation) -> None:
        subject = observation.subject
        if not subject.config.model.runs_programs:
            return
        instrument_id = subject.instrument_id
        if not observation.online:
            # It may come back with another pattern, which must not show under the old name.
            if self._curves.pop(instrument_id, None):
                self._show(instrument_id, None)
            return
        shown = observation.reading.get(PICTURE)
        curve = _as_stored(shown) if isinstance(shown, Curve) else None
        if instrument_id not in self._curves or curve != self._curves[instrument_id]:
            self._curves[instrument_id] = curve
            lookup = self._hass.async_create_task(self._look_up(instrument_id, curve))
            if not lookup.done():
                self._show(instrument_id, None)

    @callback
    def look_up_all(self) -> None:
        for instrument_id, curve in list(self._curves.items()):
            self._hass.async_create_task(self._look_up(instrument_id, curve))

    async def _look_up(self, instrument_id: str, curve: Curve | None) -> None:
        name = await library(self._hass).name_of(curve) if curve else None
        if self._curves.get(instrument_id) == curve:
            self._show(instrument_id, name)

    def _show(self, instrument_id: str, name: str | None) -> None:
        async_dispatcher_send(self._hass, DERIVED.format(instrument_id), {KEY: name})


def _as_stored(curve: Curve) -> Curve:
    """Leave out what a firing adds: its position, and the temperature that it really began at."""
    start = curve.start if curve.start_setpoint is None else curve.start_setpoint
    return Curve(curve.pattern, curve.unit, start, curve.segments)


def follow(hass: HomeAssistant) -> None:
    """Follow the controllers and the library."""
    names = _Names(hass)
    async_dispatcher_connect(hass, OBSERVED, names.observe)
    async_dispatcher_connect(hass, LIBRARY_CHANGED, names.look_up_all)
