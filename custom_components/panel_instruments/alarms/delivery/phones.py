"""Hands a push to Home Assistant's phone app, and finds out whether it was taken.

Only a phone's own action can carry buttons and a priority. When the relay fails, that action logs
a line and returns as if all were well, so the line is the only evidence that there is.
"""

from collections.abc import Callable
from contextvars import ContextVar
import logging
from typing import Any

from homeassistant.const import CONF_WEBHOOK_ID, STATE_UNAVAILABLE
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.util import slugify

from .. import wording
from ..rules.outbox import Push

_APP = "mobile_app"
_NOTIFY = "notify"
_APP_LOG = logging.getLogger(f"homeassistant.components.{_APP}.{_NOTIFY}")
# Follows one push through the app's code, also into the timer that sends it by the relay when a
# phone on the local network fails to confirm it.
_ON_FAILURE: ContextVar[Callable[[str], None] | None] = ContextVar("on_failure", default=None)
# Android's owner lets a channel through Do Not Disturb by its name, so the name must not change.
_CHANNEL = "Panel Instruments"
_BY_URGENCY: dict[str, dict[str, Any]] = {
    "normal": {},
    "urgent": {
        "channel": _CHANNEL,
        "importance": "high",
        "push": {"interruption-level": "time-sensitive"},
    },
    "critical": {
        "channel": "alarm_stream",
        "push": {"sound": {"name": "default", "critical": 1, "volume": 1.0}},
    },
}
_QUIET = {"alert_once": True, "push": {"interruption-level": "passive", "sound": "none"}}


def is_phone(hass: HomeAssistant, entity_id: str) -> bool:
    """Tell whether a notify entity is one of the phone app's."""
    entity = er.async_get(hass).async_get(entity_id)
    return entity is not None and entity.platform == _APP


async def send(
    hass: HomeAssistant, entity_id: str, push: Push, on_failure: Callable[[str], None]
) -> None:
    """Send a push. A failure is raised, or else given to `on_failure`, up to 20 s later."""
    state = hass.states.get(entity_id)
    # An action on such an entity does nothing, and raises nothing.
    if state is None or state.state == STATE_UNAVAILABLE:
        raise HomeAssistantError(f"{entity_id} is not available")
    if route := _route(hass, entity_id):
        action, target = route
        data = _with_buttons(hass, push) | target
        _watch_app_log()
        with _ON_FAILURE.set(on_failure):
            await hass.services.async_call(_NOTIFY, action, data, True)
    elif not push.is_update:
        text = {"entity_id": [entity_id], **wording.push_text(hass, push)}
        await hass.services.async_call(_NOTIFY, "send_message", text, True)


def _with_buttons(hass: HomeAssistant, push: Push) -> dict[str, Any]:
    if not push.lines:
        return {"message": "clear_notification", "data": {"tag": push.tag}}
    data = {
        "tag": push.tag,
        "actions": wording.buttons(hass, push.open_ids),
        "ttl": 0,
        "priority": "high",
        **(_QUIET if push.is_update else _BY_URGENCY[push.urgency]),
    }
    return {**wording.push_text(hass, push), "data": data}


def _route(hass: HomeAssistant, entity_id: str) -> tuple[str, dict[str, Any]] | None:
    """Give the action that reaches this phone and no other, with its target if it needs one."""
    entity = er.async_get(hass).async_get(entity_id)
    if entity is None or entity.platform != _APP:
        return None
    device = dr.async_get(hass).async_get(entity.device_id or "")
    actions = hass.services.async_services_for_domain(_NOTIFY)
    if device is None or (own := _action_name(device.name)) not in actions:
        return None
    entries = hass.config_entries.async_entries(_APP)
    chosen = next((entry for entry in entries if entry.entry_id == entity.config_entry_id), None)
    if chosen is None or all(
        entry is chosen or _action_name(entry.data.get("device_name")) != own for entry in entries
    ):
        return own, {}
    # Phones of one name share an action, which reaches the last of them. `notify.notify` takes a
    # webhook ID, but may be another integration's, and that ID is a secret.
    if _NOTIFY in actions and actions[_NOTIFY].job.target == actions[own].job.target:
        return _NOTIFY, {"target": [chosen.data[CONF_WEBHOOK_ID]]}
    return None


def _action_name(phone_name: str | None) -> str:
    return slugify(f"{_APP}_{phone_name}")


def _watch_app_log() -> None:
    if _note_failure not in _APP_LOG.filters:
        # Ahead of the user's own filters, which may drop the line.
        _APP_LOG.filters.insert(0, _note_failure)
    if not _APP_LOG.isEnabledFor(logging.WARNING):
        # Home Assistant's own `setLevel` does nothing to a logger that the user has named.
        logging.Logger.setLevel(_APP_LOG, logging.WARNING)


def _note_failure(record: logging.LogRecord) -> bool:
    """Take the line about a push of ours out of the log, which a long outage would fill."""
    if record.levelno < logging.WARNING or (on_failure := _ON_FAILURE.get()) is None:
        return True
    # Whatever follows from this must not be taken for the push.
    _ON_FAILURE.set(None)
    on_failure(record.getMessage())
    return False
