"""The event that tells of each alarm's coming and going."""

import asyncio

from homeassistant.components.event import EventEntity
from homeassistant.core import CoreState, HomeAssistant, callback
from homeassistant.helpers.start import async_at_started

from .devices.points import Kind
from .entity import PanelEntity, platform_setup
from .runtime.alarm_flags import CLEARED, RAISED, AlarmChange, quoted_reading
from .runtime.instrument import Instrument
from .runtime.registry import entity_name

# The line orders its own requests, so Home Assistant needn't limit them.
PARALLEL_UPDATES = 0
# Lets a quick automation in single mode finish before the next event.
_SPACING = 0.05


class AlarmEvent(PanelEntity[Instrument], EventEntity):
    """Fires once for each change of an alarm."""

    _timer: asyncio.TimerHandle | None = None

    @property
    def available(self) -> bool:
        """Always: triggers ignore an event that follows `unavailable`."""
        return True

    async def async_added_to_hass(self) -> None:
        """Hold events back until automations are listening."""
        await super().async_added_to_hass()
        self.async_on_remove(async_at_started(self.hass, self._start))

    async def async_will_remove_from_hass(self) -> None:
        """Leave what is still queued for the next reading to find."""
        if self._timer:
            self._timer.cancel()
            self._timer = None

    def _describe(self) -> None:
        self._attr_event_types = [RAISED, CLEARED]

    @callback
    def _start(self, hass: HomeAssistant) -> None:
        self.async_on_remove(self.feed.publisher.listen_to_alarms(self._fire_when_due))
        self._timer = hass.loop.call_later(_SPACING, self._fire)

    def _fire_when_due(self) -> None:
        if self._timer is None:
            self._fire()

    def _fire(self) -> None:
        self._timer = None
        # A change fired during shutdown wouldn't be remembered, so it waits for the next start.
        if self.feed.is_closed or self.hass.state is not CoreState.running:
            return
        if (change := self.feed.publisher.take_alarm_change()) is None:
            return
        self._timer = self.hass.loop.call_later(_SPACING, self._fire)
        self._trigger_event(change.event_type, self._attributes(change))
        self.async_write_ha_state()

    def _attributes(self, change: AlarmChange) -> dict[str, object]:
        point, instrument_id = change.point, self.feed.unique_id
        return {
            "alarm": change.key,
            "alarm_name": entity_name(self.hass, instrument_id, point) if point else change.key,
            "value": change.value,
            "unit": change.about.unit if change.about else None,
            "reading": quoted_reading(self.hass, change),
        }


async_setup_entry = platform_setup(Kind.EVENT, AlarmEvent)
