"""Takes the answers that come from the buttons of a push.

That is done here and not in the blueprint, since an automation's actions run as nobody: they could
neither check the right of the phone's user, nor record who pressed.
"""

from collections.abc import Mapping
from typing import Any

from homeassistant.core import Event, HomeAssistant, callback
from homeassistant.exceptions import Unauthorized

from ...const import LOGGER
from ...typed_input.text import is_showable
from ..actions import LONGEST_NOTE
from ..manager import alarm_manager
from ..wording import ACKNOWLEDGE_BUTTON, NOTE_BUTTON

_EVENT = "mobile_app_notification_action"
# No push can carry more.
_LONGEST_ACTION = 4096


def listen(hass: HomeAssistant) -> None:
    """Acknowledge the alarms that a pressed button names."""

    async def pressed(event: Event) -> None:
        named = _action(event.data).removeprefix(ACKNOWLEDGE_BUTTON).removeprefix(NOTE_BUTTON)
        note = _note(event.data.get("reply_text"))
        try:
            await alarm_manager(hass).answer(named.split("_"), event.context, note)
        except Unauthorized:
            LOGGER.warning(
                "Acknowledge was pressed by user %s, who may not control that instrument",
                event.context.user_id,
            )

    hass.bus.async_listen(_EVENT, pressed, _is_our_button)


def _action(data: Mapping[str, Any]) -> str:
    action = data.get("action")
    # An app may hand the action back in capitals.
    return action.lower() if isinstance(action, str) and len(action) <= _LONGEST_ACTION else ""


@callback
def _is_our_button(data: Mapping[str, Any]) -> bool:
    return _action(data).startswith((ACKNOWLEDGE_BUTTON, NOTE_BUTTON))


def _note(reply: object) -> str | None:
    """Make any reply fit, since a phone can't be shown an error and its answer must count."""
    text = "\n".join(reply.strip().splitlines()) if isinstance(reply, str) else ""
    if len(text) > LONGEST_NOTE:
        text = f"{text[: LONGEST_NOTE - 1]}…"
    return "".join(c if c == "\n" or is_showable(c) else " " for c in text).strip() or None
