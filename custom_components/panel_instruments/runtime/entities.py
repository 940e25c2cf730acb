"""Keeps an instrument's devices and entities in step with its points."""

from abc import abstractmethod
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping
from typing import Any, NamedTuple

from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.helpers.entity import Entity
from homeassistant.helpers.entity_platform import AddConfigEntryEntitiesCallback

from ..const import DOMAIN
from ..devices.model import InstrumentConfig
from ..devices.points import Kind, Point
from ..protocols import TRAITS
from ..translate import lookup
from .feed import Feed


class PointEntity(Entity):
    """An entity that shows one point."""

    point: Point

    @abstractmethod
    def redescribe(self, point: Point) -> None:
        """Take on a new unit, scale or meaning."""


class EntityPlatform(NamedTuple):
    """How to make one kind of entity from a feed, and how to hand it to Home Assistant."""

    make: Callable[[Any, Point], PointEntity]
    add: AddConfigEntryEntitiesCallback


class Entities:
    """An instrument's entities. They come and go with the points, without a reload."""

    def __init__(
        self,
        feed: Feed,
        entry_id: str,
        line_device_id: str,
        platforms: Mapping[Kind, EntityPlatform],
        config: InstrumentConfig,
        identity: Mapping[str, str],
    ) -> None:
        """Register the instrument's device under the line's."""
        self._feed = feed
        self._entry_id = entry_id
        self._line_device_id = line_device_id
        self._platforms = platforms
        self._devices = dr.async_get(feed.hass)
        self._added: dict[tuple[Kind, str], PointEntity] = {}
        self.device_id = self.update_device(config, identity)

    def update_device(self, config: InstrumentConfig, identity: Mapping[str, str]) -> str:
        """Write down what is known about the instrument, and give its device's ID."""
        return self._devices.async_get_or_create(
            config_entry_id=self._entry_id,
            config_subentry_id=self._feed.unique_id,
            identifiers={(DOMAIN, self._feed.unique_id)},
            manufacturer=config.model.manufacturer,
            model=config.model.title,
            model_id=identity.get("product"),
            sw_version=identity.get("firmware"),
            # The device page has no row for an address, and this one is the nearest.
            hw_version=self._place(config),
            name=config.name,
            via_device_id=self._line_device_id,
        ).id

    @property
    def is_disabled(self) -> bool:
        """Whether the user has disabled the instrument's device."""
        device = self._devices.async_get(self.device_id)
        return device is None or device.disabled

    def card_devices(self) -> dict[int, dr.ChildDeviceEntry]:
        """Give the devices of its cards, by number."""
        return {
            int(identifier.rpartition("_")[2]): device
            for device in dr.async_entries_for_parent_device(self._devices, self.device_id)
            for _, identifier in device.identifiers
        }

    def sync(self, points: Iterable[Point], *, complete: bool) -> None:
        """Add and update entities and, if the points are `complete`, remove the others."""
        wanted = {(point.kind, point.key): point for point in points}
        if complete:
            self._remove_all_but(wanted.values())
            self._added = {key: e for key, e in self._added.items() if key in wanted}
        devices: dict[int | None, dr.DeviceEntry | dr.ChildDeviceEntry | None] = {
            None: self._devices.async_get(self.device_id)
        }
        new: defaultdict[Kind, list[PointEntity]] = defaultdict(list)
        for key, point in wanted.items():
            if entity := self._added.get(key):
                if entity.point != point:
                    entity.redescribe(point)
                continue
            if point.card is not None and point.card not in devices:
                devices[point.card] = self._register_card(point.card)
            entity = self._platforms[point.kind].make(self._feed, point)
            entity.device_entry = devices[point.card]
            self._added[key] = entity
            new[point.kind].append(entity)
        for kind, entities in new.items():
            add = self._platforms[kind].add
            add(entities, config_subentry_id=self._feed.unique_id)

    def redescribe(self) -> None:
        """Have each entity work out its unit again."""
        for entity in self._added.values():
            entity.redescribe(entity.point)

    async def withdraw_changed(self, points: Iterable[Point]) -> None:
        """Remove entities whose point has changed, for `sync` to remake with their new names."""
        unchanged = set(points)
        for key, entity in list(self._added.items()):
            if entity.point not in unchanged:
                del self._added[key]
                if entity.point.key in self._feed.listeners:
                    await entity.async_remove()

    def _place(self, config: InstrumentConfig) -> str:
        parts = [TRAITS[config.protocol].title]
        if not config.model.point_to_point:
            address = lookup(self._feed.hass, "common.device_address") or "{address}"
            parts.append(address.format(address=config.address_text))
        if converter := config.converter:
            parts.append(f"SS-iD {converter.id:02X}" if converter.style else "SS-iD")
        return " · ".join(parts)

    def _register_card(self, card: int) -> dr.ChildDeviceEntry:
        return self._devices.async_get_or_create_child(
            config_entry_id=self._entry_id,
            config_subentry_id=self._feed.unique_id,
            identifiers={(DOMAIN, f"{self._feed.unique_id}_card_{card}")},
            parent_device_id=self.device_id,
            translation_key="card",
            translation_placeholders={"number": str(card)},
        )

    def _remove_all_but(self, points: Iterable[Point]) -> None:
        # The registry keeps a removed entity's ID and settings for the day that it returns.
        registry = er.async_get(self._feed.hass)
        kept = {(point.kind.value, f"{self._feed.unique_id}_{point.key}") for point in points}
        for device_id in (self.device_id, *(card.id for card in self.card_devices().values())):
            for entry in er.async_entries_for_device(registry, device_id, True):
                if entry.platform == DOMAIN and (entry.domain, entry.unique_id) not in kept:
                    registry.async_remove(entry.entity_id)
