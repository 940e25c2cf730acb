"""The Acknowledge button of a push.

It is handled here and not in the blueprint, since an automation's actions run as nobody: they could
neither check the right of the phone's user, nor record who pressed.
"""

from collections.abc import Mapping
from typing import Any

from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.exceptions import Unauthorized

from ...const import LOGGER
from .desk import Desk
from .wording import BUTTON_PREFIX

_BUTTON_EVENT = "mobile_app_notification_action"
# No push can carry more.
_LONGEST_ACTION = 4096


def listen_for_button(hass: HomeAssistant, desk: Desk) -> None:
    """Acknowledge the alarms that a pressed button names, if they are still listed."""

    async def pressed(event: Event) -> None:
        alarm_ids = _action(event.data).removeprefix(BUTTON_PREFIX).split("_")
        try:
            await desk.answer(alarm_ids, event.context)
        except Unauthorized:
            LOGGER.warning(
                "Acknowledge was pressed by user %s, who may not control that instrument",
                event.context.user_id,
            )

    hass.bus.async_listen(_BUTTON_EVENT, pressed, _is_our_button)


def _action(data: Mapping[str, Any]) -> str:
    action = data.get("action")
    # An app may hand the action back in capitals.
    return action.lower() if isinstance(action, str) and len(action) <= _LONGEST_ACTION else ""


@callback
def _is_our_button(data: Mapping[str, Any]) -> bool:
    return _action(data).startswith(BUTTON_PREFIX)
