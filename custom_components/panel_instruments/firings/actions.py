"""Lists the firing log."""

from typing import Any

from homeassistant.core import HomeAssistant, ServiceCall, SupportsResponse

from .. import typed_input
from ..actions.access import user_of
from ..actions.calls import register_action
from ..records.actions import readable_devices
from ..runtime import clock
from ..runtime.clock import local_time
from .downloads import CSV_PATH
from .firing import Firing
from .manager import firing_manager
from .views import summary

_LIMITS = range(1, 1001)
_DEFAULT_LIMIT = 50


def register(hass: HomeAssistant) -> None:
    """Add the action."""
    register_action(hass, list_firings, SupportsResponse.ONLY)


async def list_firings(call: ServiceCall) -> dict[str, Any]:
    """Give the latest firings of the instruments that the caller may read, newest first."""
    hass = call.hass
    fields = typed_input.record(call.data, call.service, ("device_id", "limit"))
    limit = typed_input.whole_number(fields.get("limit", _DEFAULT_LIMIT), "limit", _LIMITS)
    user = await user_of(hass, call.context)
    devices = await readable_devices(hass, user, fields.get("device_id"))
    firings = await firing_manager(hass).log.latest("device_id", devices, limit)
    return {"firings": [_describe(firing, clock.now(hass)) for firing in firings]}


def _describe(firing: Firing, now: float) -> dict[str, Any]:
    started, ended = (
        None if time is None else local_time(time).isoformat(timespec="seconds")
        for time in (firing.started, firing.ended)
    )
    csv = CSV_PATH.format(firing_id=firing.id)
    return summary(firing, now) | {"started": started, "ended": ended, "csv": csv}
