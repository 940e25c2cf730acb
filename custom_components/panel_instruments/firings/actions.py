"""Lists the firing log, and labels a firing."""

from typing import Any

from homeassistant.core import HomeAssistant, ServiceCall, SupportsResponse

from .. import typed_input
from ..actions.access import may_read, require_control, user_of
from ..actions.calls import register_action
from ..errors import InputError
from ..records.actions import readable_devices
from ..runtime import clock
from ..runtime.clock import local_time
from .downloads import CSV_PATH, SHEET_PATH
from .firing import Firing
from .labels import LABELS, read_labels, search
from .manager import firing_manager
from .views import summary

_LIMITS = range(1, 1001)
_DEFAULT_LIMIT = 50


def register(hass: HomeAssistant) -> None:
    """Add the actions."""
    register_action(hass, label_firing, SupportsResponse.NONE)
    register_action(hass, list_firings, SupportsResponse.ONLY)


async def list_firings(call: ServiceCall) -> dict[str, Any]:
    """Give the latest firings of the instruments that the caller may read, newest first."""
    hass = call.hass
    fields = typed_input.record(call.data, call.service, ("device_id", "limit", "search"))
    limit = typed_input.whole_number(fields.get("limit", _DEFAULT_LIMIT), "limit", _LIMITS)
    user = await user_of(hass, call.context)
    devices = await readable_devices(hass, user, fields.get("device_id"))
    firings = await search(hass, "device_id", devices, limit, fields.get("search"))
    return {"firings": [_describe(firing, clock.now(hass)) for firing in firings]}


async def label_firing(call: ServiceCall) -> None:
    """Set a firing's lot or operator. An empty one is cleared."""
    hass = call.hass
    fields = typed_input.record(call.data, call.service, ("firing_id", *LABELS), ["firing_id"])
    # The fields above leave out what is empty.
    labels = read_labels(typed_input.folded(call.data, call.service))
    manager = firing_manager(hass)
    firing = await manager.find(typed_input.clean(fields["firing_id"]))
    if firing is None or not may_read(hass, await user_of(hass, call.context), firing.device_id):
        raise InputError("unknown_firing")
    await require_control(hass, call.context, firing.device_id)
    await manager.log.label(firing.id, labels)


def _describe(firing: Firing, now: float) -> dict[str, Any]:
    started, ended = (
        None if time is None else local_time(time).isoformat(timespec="seconds")
        for time in (firing.started, firing.ended)
    )
    csv, sheet = (path.format(firing_id=firing.id) for path in (CSV_PATH, SHEET_PATH))
    return summary(firing, now) | {"started": started, "ended": ended, "csv": csv, "sheet": sheet}
