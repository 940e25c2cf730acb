"""Puts what a record is about into words."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.translation import async_get_cached_translations

from ..alarms.limits.labels import own_alarm_label
from ..const import DOMAIN
from ..runtime.instrument import find_point
from ..translate import load_language, lookup, point_name
from .record import Record, RecordKind


async def names_in(hass: HomeAssistant, wanted: object = None) -> Names:
    """Give the names in a language of the user's choice, or else in Home Assistant's."""
    return Names(hass, await load_language(hass, wanted))


class Names:
    """Gives the names in records in one language, whichever they were written in."""

    def __init__(self, hass: HomeAssistant, language: str) -> None:
        """Use a language whose translations have been loaded."""
        self._hass = hass
        self.language = language
        self._known: dict[tuple[object, ...], str | None] = {}

    def text(self, path: str) -> str:
        """Give a translation, or the last part of its path if there is none."""
        return lookup(self._hass, path, self.language) or path.rpartition(".")[2]

    def texts(self) -> dict[str, str]:
        """Give the translations that a report needs, by their paths, for use in another thread."""
        return {
            path.removeprefix(f"component.{DOMAIN}."): text
            for category in ("common", "selector")
            for path, text in async_get_cached_translations(
                self._hass, self.language, category, DOMAIN
            ).items()
        }

    def kind(self, record: Record) -> str:
        """Say what happened."""
        return self.text(f"selector.record_kind.options.{record.kind}")

    def who(self, record: Record) -> str | None:
        """Name the user, or say that a setting was changed at the instrument."""
        if record.kind == RecordKind.SETTING and record.circumstance:
            return self.text(f"common.journal_{record.circumstance}")
        return record.user

    def subject(self, record: Record) -> str | None:
        """Name the alarm, setting or command, or say why the instrument was not monitored."""
        if record.kind == RecordKind.NOT_MONITORED:
            return self.text(f"common.cause_{record.key}")
        if record.detail or record.kind == RecordKind.NOTE:
            return record.name
        if (about := (record.device_id, record.key, record.card)) not in self._known:
            self._known[about] = self._translate(record)
        return self._known[about] or record.name

    def _translate(self, record: Record) -> str | None:
        hass, language = self._hass, self.language
        device = dr.async_get(hass).async_get(record.device_id)
        instrument_id = (device and device.config_subentry_id) or ""
        if point := find_point(hass, instrument_id, record.key or ""):
            # A name that the user gave is in no language, and the record has it as it was then.
            is_renamed = point.alarm and (
                own_alarm_label(hass, instrument_id, point)[0] != point_name(hass, point)
            )
            return None if point.name or is_renamed else point_name(hass, point, language)
        if watch := lookup(hass, f"selector.watch.options.{record.key}", language):
            return watch.format(number=record.card)
        return lookup(hass, f"services.{record.key}.name", language)
