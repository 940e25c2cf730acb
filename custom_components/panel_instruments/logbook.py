"""Names each alarm and its reading in Activity."""

from collections.abc import Callable, Mapping
from typing import Any

from homeassistant.const import ATTR_ENTITY_ID, ATTR_NAME
from homeassistant.core import Event, HomeAssistant, callback

from .const import DOMAIN
from .records.changes import EVENT_ALARM_ACTIVITY
from .translate import lookup

type _Describe = Callable[[Event], dict[str, str]]


@callback
def async_describe_events(
    hass: HomeAssistant, describe_event: Callable[[str, str, _Describe], None]
) -> None:
    """Describe the changes of the alarm list."""

    def describe(event: Event) -> dict[str, str]:
        entry = {key: event.data[key] for key in (ATTR_NAME, ATTR_ENTITY_ID) if key in event.data}
        return entry | {"message": _message(hass, event.data)}

    describe_event(DOMAIN, EVENT_ALARM_ACTIVITY, describe)


def _message(hass: HomeAssistant, data: Mapping[str, Any]) -> str:
    template = lookup(hass, f"common.activity_{data.get('kind')}") or "{alarm}"
    message = template.format(alarm=data.get("alarm_name", ""))
    if reading := data.get("reading"):
        message += f" ({reading})"
    if note := data.get("note"):
        message += f": {note}"
    return message
