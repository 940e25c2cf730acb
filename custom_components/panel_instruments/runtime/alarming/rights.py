"""Who may see an alarm, and who may answer it."""

from homeassistant.auth.models import User
from homeassistant.core import HomeAssistant

from ...alarms.entries import Source
from .. import access
from .sources import Sources


class Rights:
    """One user's rights. A line's alarm stands for those of all the instruments on it."""

    def __init__(self, hass: HomeAssistant, sources: Sources, user: User | None) -> None:
        """None is Home Assistant itself, which may do anything."""
        self._hass = hass
        self._sources = sources
        self._user = user

    def may_read(self, source: Source) -> bool:
        """Tell whether the user may see the source's alarms."""
        return any(access.may_read(self._hass, self._user, d) for d in self._devices(source))

    def may_control(self, source: Source) -> bool:
        """Tell whether the user may acknowledge and shelve them."""
        return all(access.may_control(self._hass, self._user, d) for d in self._devices(source))

    def _devices(self, source: Source) -> list[str]:
        on_line = {} if source.instrument_id else self._sources.instrument_devices(source.line_id)
        return list(on_line.values()) or [source.device_id]
