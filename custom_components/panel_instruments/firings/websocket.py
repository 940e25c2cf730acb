"""What the program card shows: a controller as it stands, and its past firings."""

from decimal import Decimal
from typing import Any

from homeassistant.core import HomeAssistant, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect

from .. import typed_input
from ..actions import access
from ..api.requests import Request, register_command
from ..devices.curve import Curve
from ..devices.pcb1 import Pcb1
from ..devices.pcb1.items import PATTERNS
from ..devices.pcb1.points import PICTURE
from ..devices.points import Detailed
from ..errors import InputError
from ..runtime import clock
from ..runtime.instrument import Instrument, instruments
from ..runtime.signals import OBSERVED, Observation
from ..schedules import name_sensor
from ..schedules.library import LIBRARY_CHANGED, may_change_library
from ..schedules.rules.schedule import corners, used_steps
from ..schedules.scheduling import PROGRESS
from ..translate import point_name
from .controls import PATTERN_ROLES
from .labels import search
from .manager import firing_manager
from .supervisor import FIRING_CHANGED
from .views import detail, summary

_MOST_FIRINGS = 10_240
_COMMANDS_IN_STATE = {
    "standby": ("run",),
    "ended": ("run",),
    "running": ("hold", "advance", "stop"),
    "wait": ("hold", "advance", "stop"),
    "hold": ("resume", "stop"),
}


def register(hass: HomeAssistant) -> None:
    """Add the commands."""
    register_command(hass, "program/subscribe", _subscribe, "device_id")
    register_command(hass, "program/firings", _list_firings, "device_id", "limit", "search")
    register_command(hass, "program/firing", _get_firing, "device_id", "firing_id")


class _Subscription:
    """Sends the whole status once, and then what changes. It outlasts a reload of the line."""

    def __init__(self, request: Request, instrument: Instrument) -> None:
        self._request = request
        self._instrument_id = instrument_id = instrument.unique_id
        self._device_id = instrument.subject.device_id
        self._sent: dict[str, object] = {}
        hass = request.hass
        self._stops = [
            async_dispatcher_connect(hass, OBSERVED, self._observe),
            async_dispatcher_connect(hass, PROGRESS.format(instrument_id), self._show_progress),
            async_dispatcher_connect(hass, FIRING_CHANGED.format(instrument_id), self._show_firing),
            async_dispatcher_connect(hass, LIBRARY_CHANGED, self._show_library_change),
        ]

    def close(self) -> None:
        while self._stops:
            self._stops.pop()()

    def begin(self) -> None:
        live = firing_manager(self._request.hass).live(self._instrument_id)
        self._send(self._status() | {"firing": live, "progress": None})

    @callback
    def _observe(self, observation: Observation) -> None:
        if self._sent and observation.subject.instrument_id == self._instrument_id:
            self._send(self._status())

    @callback
    def _show_progress(self, progress: tuple[int, int] | None) -> None:
        if self._sent:
            self._send({"progress": progress})

    @callback
    def _show_firing(self) -> None:
        if self._sent:
            self._send({"firing": firing_manager(self._request.hass).live(self._instrument_id)})

    @callback
    def _show_library_change(self) -> None:
        if self._sent:
            self._send({"library_changed": clock.now(self._request.hass)})

    def _status(self) -> dict[str, object]:
        hass, user = self._request.hass, self._request.connection.user
        if (instrument := instruments(hass).get(self._instrument_id)) is None:
            return {"online": False}
        may_control = access.may_control(hass, user, self._device_id)
        may_control &= not instrument.config.read_only
        status = _describe(instrument)
        return status | {
            "may_control": may_control,
            "may_save": may_change_library(user),
            "commands": status["commands"] if may_control else [],
        }

    def _send(self, status: dict[str, object]) -> None:
        request = self._request
        if not access.may_read(request.hass, request.connection.user, self._device_id):
            # The right has been taken away since the user subscribed.
            status = {"online": False}
        if changes := {k: v for k, v in status.items() if self._sent.get(k, ...) != v}:
            self._sent |= changes
            request.connection.send_event(request.id, changes)


async def _subscribe(request: Request) -> None:
    subscription = _Subscription(request, request.to_read(Pcb1))
    request.connection.subscriptions[request.id] = subscription.close
    # The first event has to follow the result.
    request.hass.loop.call_soon(subscription.begin)


async def _list_firings(request: Request) -> list[dict[str, Any]]:
    instrument = request.to_read(Pcb1)
    limit = typed_input.whole_number(
        request.fields.get("limit", 10), "limit", range(1, _MOST_FIRINGS + 1)
    )
    hass, text = request.hass, request.fields.get("search")
    found = await search(hass, "instrument_id", [instrument.unique_id], limit, text)
    return [summary(firing, clock.now(hass)) for firing in found]


async def _get_firing(request: Request) -> dict[str, Any]:
    instrument = request.to_read(Pcb1)
    firing_id = typed_input.clean(request.fields.get("firing_id"))
    firing = await firing_manager(request.hass).find(firing_id)
    if firing is None or firing.instrument_id != instrument.unique_id:
        raise InputError("unknown_firing")
    return detail(firing, clock.now(request.hass))


def _describe(instrument: Instrument) -> dict[str, object]:
    """Give the readings in the controller's own unit, which is that of its patterns."""

    def value(key: str) -> Any:
        held = instrument.values.get(key)
        held = held.state if isinstance(held, Detailed) else held
        return float(held) if isinstance(held, Decimal) else held

    points = {point.key: point for point in instrument.driver.points}
    pv, state, curve = points.get("pv"), value("program_state"), value(PICTURE)
    pattern = value("running_pattern") or value("pattern")
    # In a state that isn't known, the one safe command is Stop.
    commands = _COMMANDS_IN_STATE.get(state, ("stop",)) if instrument.online else ()
    return {
        "online": bool(instrument.online),
        "unit": pv and pv.unit,
        "decimals": (pv and pv.decimals) or 0,
        "state": state,
        "pv": value("pv"),
        "setpoint": value("setpoint"),
        "pattern": pattern and int(pattern),
        "step": value("step") or None,
        "step_remaining": value("step_remaining"),
        "name": value(name_sensor.KEY),
        "curve": _corners_of(curve) if curve else [],
        "commands": [command for command in commands if command in points],
        "patterns": list(PATTERNS),
        "setpoints": [
            {"key": key, "name": point_name(instrument.hass, point), "value": value(key)}
            for key, point in points.items()
            if point.role in PATTERN_ROLES and value(key) is not None
        ],
        "selectable": [int(n) for n in points["pattern"].options] if "pattern" in points else [],
    }


def _corners_of(curve: Curve) -> list[tuple[int, float]]:
    return corners(curve.start, curve.segments[: used_steps(curve.segments)])
