"""Finds the automation or script behind a call."""

from homeassistant.const import ATTR_NAME
from homeassistant.core import Context, Event, HomeAssistant, callback

_STARTS = ("automation_triggered", "script_started")
_MOST_RUNS = 1000


class Automations:
    """Remembers recent runs, since an automation's state tells only of its latest one."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Follow every run that starts from now on."""
        self._hass = hass
        self._names: dict[str, str | None] = {}
        for event_type in _STARTS:
            hass.bus.async_listen(event_type, self._started)

    def name_of(self, context: Context | None) -> str | None:
        """Give the name of the automation or script that made a call, unless a user did."""
        if context is None or context.user_id:
            return None
        if name := self._names.get(context.id):
            return str(name)
        # A run can wait for hours, and outlast the memory of its start.
        states = self._hass.states.async_all(("automation", "script"))
        return next((state.name for state in states if state.context.id == context.id), None)

    @callback
    def _started(self, event: Event) -> None:
        # A script shares the context of the automation that calls it.
        self._names.setdefault(event.context.id, event.data.get(ATTR_NAME))
        if len(self._names) > _MOST_RUNS:
            del self._names[next(iter(self._names))]
