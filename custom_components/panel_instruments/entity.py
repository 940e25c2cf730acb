"""What all entities share: each shows one point."""

from collections.abc import Callable, Coroutine, Mapping
from decimal import Decimal
from typing import Any

from homeassistant.const import EntityCategory
from homeassistant.core import HomeAssistant
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback
from homeassistant.util import slugify

from .coordinator import LineEntry
from .devices.points import FAHRENHEIT, TEMPERATURE_UNITS, Detailed, Kind, Point
from .runtime.entities import EntityPlatform, PointEntity
from .runtime.feed import Feed
from .translate import name_placeholders

_FAHRENHEIT_PER_CELSIUS = Decimal("1.8")
# A kanji is spelt out as up to seven letters, and an entity ID may have 255.
_LONGEST_SLUG = 150
_CONTROLS = (Kind.NUMBER, Kind.SELECT, Kind.SWITCH, Kind.BUTTON)


class PanelEntity[F: Feed](PointEntity):
    """An entity whose description can change while it lives, as a PCB1's scale can."""

    _attr_has_entity_name = True
    _attr_should_poll = False

    def __init__(self, feed: F, point: Point) -> None:
        """Describe the entity from its point."""
        self.feed = feed
        self.point = point
        self._attr_unique_id = f"{feed.unique_id}_{point.key}"
        self._attr_translation_key = point.label or point.key
        if point.numbers:
            self._attr_translation_placeholders = name_placeholders(point)
        if point.name:
            self._attr_name = point.name
        if point.secondary:
            is_control = point.kind in _CONTROLS
            self._attr_entity_category = (
                EntityCategory.CONFIG if is_control else EntityCategory.DIAGNOSTIC
            )
        if not point.enabled:
            self._attr_entity_registry_enabled_default = False
        if point.assumed:
            self._attr_assumed_state = True
        self._describe()

    @property
    def available(self) -> bool:
        """Whether the value is a current one."""
        return self.point.key in self.feed.values

    @property
    def extra_state_attributes(self) -> Mapping[str, Any] | None:
        """The details that come with some values."""
        value = self.feed.values.get(self.point.key)
        return value.attributes if isinstance(value, Detailed) else None

    def add_to_platform_start(self, *args: Any, **kwargs: Any) -> None:
        """Shorten the entity ID of a long name: Home Assistant would cut it to an invalid one."""
        super().add_to_platform_start(*args, **kwargs)
        device = self.device_entry
        name = f"{device.name_by_user or device.name if device else ''} {self.point.name or ''}"
        if len(slug := slugify(name)) > _LONGEST_SLUG:
            self.entity_id = f"{self.point.kind}.{slug[:_LONGEST_SLUG].strip('_')}_{self.point.key}"

    async def async_added_to_hass(self) -> None:
        """Listen, which also tells the driver that the point is worth reading."""
        await super().async_added_to_hass()
        self.feed.listeners[self.point.key] = self._changed
        self.async_on_remove(self._stop_listening)

    async def async_update(self) -> None:
        """Serve `homeassistant.update_entity`."""
        self.feed.refresh()

    def redescribe(self, point: Point) -> None:
        """Take on a new unit, scale or meaning."""
        self.point = point
        self._describe()
        if self.point.key in self.feed.listeners:
            # Units and precision are worked out against the registry entry.
            self.async_registry_entry_updated()
            self.async_write_ha_state()

    @property
    def _value(self) -> Any:
        value = self.feed.values.get(self.point.key)
        return value.state if isinstance(value, Detailed) else value

    def _describe(self) -> None:
        """Set the attributes that follow from the point."""

    def _changed(self) -> None:
        self.async_write_ha_state()

    def _stop_listening(self) -> None:
        del self.feed.listeners[self.point.key]


def shown_unit(
    hass: HomeAssistant, point: Point, preferred: str | None = None
) -> tuple[str | None, Decimal]:
    """Give the unit to show a point in, and the factor that leads there.

    Home Assistant converts temperatures to the user's unit, but not temperature differences.
    """
    preferred = preferred or hass.config.units.temperature_unit
    is_difference = point.device_class == "temperature_delta" and point.unit in TEMPERATURE_UNITS
    if not is_difference or point.unit == preferred:
        return point.unit, Decimal(1)
    if point.unit == FAHRENHEIT:
        return preferred, 1 / _FAHRENHEIT_PER_CELSIUS
    return preferred, _FAHRENHEIT_PER_CELSIUS


def platform_setup(
    kind: Kind, make: Callable[[Any, Point], PanelEntity[Any]]
) -> Callable[
    [HomeAssistant, LineEntry, AddConfigEntryEntitiesCallback], Coroutine[Any, Any, None]
]:
    """Give a platform's `async_setup_entry`. Its entities are added as their points appear."""

    async def async_setup_entry(
        hass: HomeAssistant, entry: LineEntry, add: AddConfigEntryEntitiesCallback
    ) -> None:
        entry.runtime_data.platforms[kind] = EntityPlatform(make, add)

    return async_setup_entry
