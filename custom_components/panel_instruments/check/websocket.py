"""Lets the dashboard begin a check, and follow it."""

from homeassistant.core import HomeAssistant

from ..api.requests import Request, register_command
from ..devices.driver import Driver
from .checks import begin_check
from .examination import KNOCKS
from .wording import in_words


def register(hass: HomeAssistant) -> None:
    """Add the websocket command."""
    register_command(hass, "check/subscribe", _subscribe, "device_id")


async def _subscribe(request: Request) -> None:
    instrument = request.to_read(Driver)  # type: ignore[type-abstract]
    check = begin_check(request.hass, instrument)
    examination = check.examination

    def send() -> None:
        progress = {
            "line_id": instrument.subject.line_id,
            "stage": examination.stage,
            "knocks": [examination.knocks, KNOCKS],
        }
        found = in_words(request.hass, examination, request.language)
        request.connection.send_event(request.id, progress | found)

    def begin() -> None:
        if request.id in request.connection.subscriptions:
            check.listeners.add(send)
            send()

    request.connection.subscriptions[request.id] = lambda: check.listeners.discard(send)
    # The first event has to follow the result.
    request.hass.loop.call_soon(begin)
