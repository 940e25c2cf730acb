"""What an empty alarm list says nothing about."""

from collections.abc import Iterator

from homeassistant.config_entries import ConfigEntry, ConfigEntryState
from homeassistant.core import HomeAssistant
from homeassistant.helpers import device_registry as dr

from ..const import DOMAIN
from ..devices.points import Role
from ..runtime.instrument import Instrument, instruments
from .limits.guard import EXCURSIONS
from .limits.points import problem_of
from .limits.store import LIMITS
from .rules.entries import Source
from .sources import Rights, Sources


def unmonitored(hass: HomeAssistant, sources: Sources, rights: Rights) -> list[dict[str, str]]:
    """Give the lines, instruments and cards that are not being read, and why."""
    return [
        {"device_id": device_id, "name": name, "cause": cause}
        for entry in hass.config_entries.async_entries(DOMAIN)
        for source, device_id, name, cause in _not_read(hass, sources, entry)
        if rights.may_read(source)
    ]


def unguarded(hass: HomeAssistant, sources: Sources, rights: Rights) -> list[str]:
    """Give the device IDs of the instruments that no reading could make raise an alarm."""
    return [
        instrument.subject.device_id
        for instrument in instruments(hass).values()
        if _is_unguarded(hass, instrument) and rights.may_read(sources.of(instrument.subject))
    ]


def held_off(hass: HomeAssistant, sources: Sources, rights: Rights) -> list[str]:
    """Give the device IDs of the instruments that have a reading beyond a limit, alarm or not."""
    limits = filter(None, map(hass.data[LIMITS].by_id.get, hass.data[EXCURSIONS]))
    found = {sources.instrument(limit.line_id, limit.instrument_id) for limit in limits}
    return sorted(source.device_id for source in found if source and rights.may_read(source))


def _not_read(
    hass: HomeAssistant, sources: Sources, entry: ConfigEntry
) -> Iterator[tuple[Source, str, str, str]]:
    if entry.state is not ConfigEntryState.LOADED:
        if entry.subentries and (line := sources.line(entry.entry_id)):
            cause = "disabled" if entry.disabled_by else "not_running"
            yield line, line.device_id, line.name, cause
        return
    devices = dr.async_get(hass)
    for instrument_id in entry.subentries:
        if (source := sources.instrument(entry.entry_id, instrument_id)) is None:
            continue
        if (device := devices.async_get(source.device_id)) and device.disabled:
            yield source, source.device_id, source.name, "disabled"
        elif instrument_id not in instruments(hass):
            yield source, source.device_id, source.name, "not_running"
        else:
            for card in dr.async_entries_for_parent_device(devices, source.device_id):
                if card.disabled:
                    name = f"{source.name} {card.name_by_user or card.name}"
                    yield source, card.id, name, "disabled"


def _is_unguarded(hass: HomeAssistant, instrument: Instrument) -> bool:
    points = instrument.driver.points
    if not points or any(point.role is Role.THRESHOLD for point in points):
        return False
    return not any(
        problem_of(limit, instrument.publisher.points.get(limit.key)) in (None, "scale_changed")
        for limit in hass.data[LIMITS].of(instrument.unique_id)
        if not limit.is_own_alarm
    )
