"""Keeps the names and priorities of listed alarms in step with the limits and the entities."""

from collections.abc import Collection, Mapping, Sequence
from typing import Any

from homeassistant.core import Context, Event, HomeAssistant, callback
from homeassistant.helpers import entity_registry as er
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from ...devices.points import Point
from ...runtime.instrument import find_point
from ...runtime.registry import entity_name
from ...translate import lookup
from ..manager import AlarmManager
from ..rules.entries import LIMIT, UNREADABLE, Alarm, Terms
from ..rules.limits import Limit
from .points import POINTS_CHANGED
from .store import LIMITS, LIMITS_EDITED, Edit
from .wording import limit_name, reading_name

type Label = tuple[str, Terms]


def own_alarm_label(hass: HomeAssistant, instrument_id: str, point: Point) -> Label:
    """Give the name and the terms of an instrument's own alarm."""
    limit = hass.data[LIMITS].of_own_alarm(instrument_id, point.key)
    name = (limit and limit.name) or entity_name(hass, instrument_id, point)
    return name, limit.terms(point.about) if limit else Terms(point.about)


def unreadable_label(hass: HomeAssistant, limits: Sequence[Limit]) -> Label:
    """Give those of `unreadable` for a point with these limits. It is as urgent as any of them."""
    name = (lookup(hass, "common.unreadable") or UNREADABLE).format(
        reading=reading_name(hass, limits[0])
    )
    is_high = any(limit.priority == "high" for limit in limits)
    repeat_after = min(filter(None, (limit.repeat_after for limit in limits)), default=None)
    return name, Terms(limits[0].key, None, "high" if is_high else "low", repeat_after)


def follow_labels(hass: HomeAssistant, manager: AlarmManager) -> None:
    """Relabel the list after each change, and withdraw the alarms of deleted limits."""

    @callback
    def relabel(*instrument_ids: str | None) -> None:
        chosen = set(instrument_ids)
        for alarm in [alarm for alarm in manager.entries if alarm.source.id in chosen]:
            if label := _label(hass, alarm):
                manager.relabel(alarm.slot, *label)
            else:
                manager.withdraw(alarm.slot)

    @callback
    def edited(edits: Collection[Edit], _context: Context | None) -> None:
        relabel(*(edit.limit.instrument_id for edit in edits))

    @callback
    def entity_changed(event: Event[Any]) -> None:
        if entity := er.async_get(hass).async_get(event.data["entity_id"]):
            relabel(entity.config_subentry_id)

    async_dispatcher_connect(hass, LIMITS_EDITED, edited)
    async_dispatcher_connect(hass, POINTS_CHANGED, relabel)
    hass.bus.async_listen(er.EVENT_ENTITY_REGISTRY_UPDATED, entity_changed, _is_new_name_or_unit)


def _label(hass: HomeAssistant, alarm: Alarm) -> Label | None:
    """Give what an alarm should carry now, or None if no limit is left that could clear it."""
    limits, instrument_id = hass.data[LIMITS], alarm.source.id
    if alarm.key == LIMIT:
        limit = limits.by_id.get(alarm.detail or "")
        return (limit_name(hass, limit), limit.terms(limit.key)) if limit else None
    if alarm.key == UNREADABLE:
        left = [x for x in limits.of(instrument_id) if x.key == alarm.detail and not x.is_own_alarm]
        return unreadable_label(hass, left) if left else None
    if (point := find_point(hass, instrument_id, alarm.key)) and point.alarm:
        return own_alarm_label(hass, instrument_id, point)
    return alarm.name, alarm.terms


@callback
def _is_new_name_or_unit(data: Mapping[str, Any]) -> bool:
    return not {"name", "unit_of_measurement"}.isdisjoint(data.get("changes", ()))
