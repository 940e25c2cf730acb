"""Tells of instruments that are deleted while their line isn't running. A running one does so."""

from homeassistant.config_entries import (
    SIGNAL_CONFIG_ENTRY_CHANGED,
    ConfigEntry,
    ConfigEntryChange,
    ConfigEntryState,
)
from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect, async_dispatcher_send

from ..const import DOMAIN
from .signals import REMOVED


def watch_removals(hass: HomeAssistant) -> None:
    """Send `REMOVED` for them from now on."""
    lines = hass.config_entries.async_entries(DOMAIN)
    known = {entry.entry_id: set(entry.subentries) for entry in lines}

    @callback
    def changed(_change: ConfigEntryChange, entry: ConfigEntry) -> None:
        if entry.domain != DOMAIN:
            return
        before, known[entry.entry_id] = known.get(entry.entry_id, set()), set(entry.subentries)
        if entry.state is not ConfigEntryState.LOADED:
            for instrument_id in before - entry.subentries.keys():
                async_dispatcher_send(hass, REMOVED, instrument_id)

    async_dispatcher_connect(hass, SIGNAL_CONFIG_ENTRY_CHANGED, changed)
