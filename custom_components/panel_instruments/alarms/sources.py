"""The devices behind alarms: their names, their watch settings, and who may answer for them."""

from functools import cache
from typing import NamedTuple

from homeassistant.auth.models import User
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr

from ..actions import access
from ..const import CONF_MODEL, DOMAIN
from ..devices import watch_settings_of
from ..devices.watches import CONF_WATCHES, LINE_DOWN, SILENT, WATCHES, WatchSettings, load_settings
from ..runtime.signals import Subject
from ..translate import device_name
from .rules.entries import TEST, Source


class Place(NamedTuple):
    """What one of our devices stands for: a line, an instrument on it, or a card of that."""

    line_id: str
    instrument_id: str | None
    card: int | None

    def holds(self, source: Source, card: int | None) -> bool:
        """Tell whether an alarm is this device's own."""
        is_same = (source.line_id, source.instrument_id) == (self.line_id, self.instrument_id)
        return is_same and self.card in (None, card)

    def is_affected_by(self, source: Source, card: int | None) -> bool:
        """Tell whether an alarm is its own, or that of something above or below it."""
        return source.line_id == self.line_id and all(
            None in pair or pair[0] == pair[1]
            for pair in ((self.instrument_id, source.instrument_id), (self.card, card))
        )


def place_of(hass: HomeAssistant, device_id: str) -> Place | None:
    """Give what a device stands for, if it is one of ours."""
    if (device := dr.async_get(hass).async_get(device_id)) is None:
        return None
    for domain, identifier in device.identifiers:
        if domain == DOMAIN:
            card = identifier.partition("_card_")[2]
            return Place(
                device.config_entry_id, device.config_subentry_id, int(card) if card else None
            )
    return None


class Sources:
    """Answers from the device registry and the subentries, so it needs no running line."""

    def __init__(self, hass: HomeAssistant) -> None:
        """Start with nothing cached."""
        self._hass = hass
        self._devices = dr.async_get(hass)
        # By instrument, with the subentry data that they were read from.
        self._settings: dict[str, tuple[object, WatchSettings]] = {}

    def of(self, who: Subject | Source) -> Source:
        """Give an alarm's source under its present name."""
        name = device_name(self._hass, who.device_id, who.name)
        return Source(who.line_id, who.instrument_id, who.device_id, name)

    def line(self, line_id: str) -> Source | None:
        """Give a line as a source."""
        device = self._device(line_id, line_id)
        return self.of(Source(line_id, None, device.id, "")) if device else None

    def instrument(self, line_id: str, instrument_id: str) -> Source | None:
        """Give an instrument as a source, unless it has been deleted."""
        device = self._device(line_id, instrument_id)
        return self.of(Source(line_id, instrument_id, device.id, "")) if device else None

    def instrument_devices(self, line_id: str) -> dict[str, str]:
        """Give the device ID of each enabled instrument of a line."""
        entry = self._hass.config_entries.async_get_entry(line_id)
        devices = {key: self._device(line_id, key) for key in (entry.subentries if entry else ())}
        return {key: device.id for key, device in devices.items() if device and not device.disabled}

    def settings(self, line_id: str, instrument_id: str) -> WatchSettings:
        """Give an instrument's watch settings: the same object until they change."""
        entry = self._hass.config_entries.async_get_entry(line_id)
        if entry is None or (subentry := entry.subentries.get(instrument_id)) is None:
            self._settings.pop(instrument_id, None)
            return {}
        data, cached = subentry.data, self._settings.get(instrument_id)
        if cached is None or cached[0] is not data:
            settings = load_settings(
                watch_settings_of(data.get(CONF_MODEL)), data.get(CONF_WATCHES)
            )
            cached = self._settings[instrument_id] = data, settings
        return cached[1]

    def is_watched(self, source: Source, key: str, card: int | None) -> bool:
        """Tell whether an alarm's device is there and enabled, and its watch switched on."""
        device = self._devices.async_get(source.device_id)
        if device is None or device.disabled:
            return False
        if key == TEST:
            return True
        if source.instrument_id is None:
            return key == LINE_DOWN and any(
                self.settings(source.line_id, instrument_id).get(SILENT)
                for instrument_id in self.instrument_devices(source.line_id)
            )
        if card is not None and not self._is_card_enabled(source, card):
            return False
        settings = self.settings(source.line_id, source.instrument_id)
        return bool(settings.get(key) if key in WATCHES else settings)

    def _is_card_enabled(self, source: Source, card: int) -> bool:
        return any(
            (DOMAIN, f"{source.id}_card_{card}") in device.identifiers and not device.disabled
            for device in dr.async_entries_for_parent_device(self._devices, source.device_id)
        )

    def _device(self, line_id: str, identifier: str) -> dr.DeviceEntry | None:
        return self._devices.async_get_device_by_identifier((DOMAIN, identifier), line_id)


class Rights:
    """One user's rights. A line's alarm stands for those of all the instruments on it."""

    def __init__(self, hass: HomeAssistant, sources: Sources, user: User | None) -> None:
        """None is Home Assistant itself, which may do anything. Answers are cached."""
        self._hass = hass
        self._sources = sources
        self._user = user
        self.may_read, self.may_control = cache(self._may_read), cache(self._may_control)

    def _may_read(self, source: Source) -> bool:
        """Tell whether the user may see the source's alarms."""
        return any(access.may_read(self._hass, self._user, d) for d in self._devices(source))

    def _may_control(self, source: Source) -> bool:
        """Tell whether the user may acknowledge and shelve them."""
        return all(access.may_control(self._hass, self._user, d) for d in self._devices(source))

    def _devices(self, source: Source) -> list[str]:
        on_line = {} if source.instrument_id else self._sources.instrument_devices(source.line_id)
        return list(on_line.values()) or [source.device_id]
