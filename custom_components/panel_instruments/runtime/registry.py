"""Finds the entity that shows a point, whatever the user has renamed it to."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers import entity_registry as er

from ..const import DOMAIN
from ..devices.points import Kind, Point
from ..translate import point_name


def entity_of(hass: HomeAssistant, instrument_id: str, key: str) -> er.RegistryEntry | None:
    """Give a point's entity. Its kind is searched for, since `read_only` changes it."""
    registry, unique_id = er.async_get(hass), f"{instrument_id}_{key}"
    for kind in Kind:
        if entity_id := registry.async_get_entity_id(kind, DOMAIN, unique_id):
            return registry.async_get(entity_id)
    return None


def entity_name(hass: HomeAssistant, instrument_id: str, point: Point) -> str:
    """Give the name that the user gave a point's entity, or else the point's own."""
    entity = entity_of(hass, instrument_id, point.key)
    return (entity and entity.name) or point_name(hass, point)
