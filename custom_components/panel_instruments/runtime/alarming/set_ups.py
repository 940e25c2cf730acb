"""Raises an alarm for what can't be started, and so is never even found to be silent."""

from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED,
    ConfigEntry,
    ConfigEntryChange,
    ConfigEntryState,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ...alarms.entries import Source
from ...alarms.settings import LINE_DOWN, SILENT
from ...const import DOMAIN
from ..directory import instruments
from .desk import Desk
from .timer import Timer

_START_TIME = 30
_FAILED = (
    ConfigEntryState.SETUP_ERROR,
    ConfigEntryState.SETUP_RETRY,
    ConfigEntryState.MIGRATION_ERROR,
)


def watch_set_ups(hass: HomeAssistant, desk: Desk) -> None:
    """Look a while after each change of a line. The first answer clears the alarm as usual."""

    def check() -> None:
        for entry in hass.config_entries.async_entries(DOMAIN):
            if entry.state in _FAILED and (line := desk.sources.line(entry.entry_id)):
                desk.set_watch(line, LINE_DOWN, True)
            elif entry.state is ConfigEntryState.LOADED:
                for key, device_id in desk.sources.instrument_devices(entry.entry_id).items():
                    if key not in instruments(hass):
                        desk.set_watch(Source(entry.entry_id, key, device_id, ""), SILENT, True)

    timer = Timer(hass, check)

    @callback
    def changed(_change: ConfigEntryChange, entry: ConfigEntry) -> None:
        # A line that is tried again and again must not put the check off for ever.
        if entry.domain == DOMAIN and not (
            timer.is_set and entry.state is not ConfigEntryState.LOADED
        ):
            timer.set(_START_TIME)

    async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, changed)
