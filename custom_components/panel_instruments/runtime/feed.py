"""The values behind a device's entities."""

from collections.abc import Callable, Mapping

from homeassistant.core import HomeAssistant

_ABSENT = object()


class Feed:
    """Tells each entity when its own value changes, and at no other time."""

    def __init__(self, hass: HomeAssistant, unique_id: str) -> None:
        """`unique_id` starts the unique ID of each entity."""
        self.hass = hass
        self.unique_id = unique_id
        self.values: Mapping[str, object] = {}
        self.listeners: dict[str, Callable[[], None]] = {}

    def show(
        self, values: Mapping[str, object], redescribe: Callable[[], None] | None = None
    ) -> None:
        """Replace the values. A key that is missing is unavailable.

        `redescribe` changes units in the same step, so that no value shows in another's unit.
        """
        before, self.values = self.values, values
        if redescribe:
            redescribe()
        if values != before:
            for key, listener in list(self.listeners.items()):
                if values.get(key, _ABSENT) != before.get(key, _ABSENT):
                    listener()

    def refresh(self) -> None:
        """Read anew as soon as possible, where there is something to read."""
