"""Installs the blueprint that ships with the integration, and finds the others in use."""

from collections.abc import Callable
from hashlib import sha256
from pathlib import Path, PurePath

from homeassistant.components.automation import blueprint_in_automation
from homeassistant.components.automation.const import DOMAIN as AUTOMATION
from homeassistant.components.automation.helpers import async_get_blueprints
from homeassistant.const import STATE_ON
from homeassistant.core import Event, EventStateChangedData, HomeAssistant, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.event import TrackStates, async_track_state_change_filtered
from homeassistant.util.file import write_utf8_file

from ..const import DOMAIN, LOGGER

_SHIPPED = Path(__file__).parents[1] / "blueprints/alarm_messages.yaml"
BLUEPRINT_PATH = f"{DOMAIN}/{_SHIPPED.name}"
# The first line of an installed copy, which ends with the checksum of the other lines.
_STAMP = b"# Kept up to date by Panel Instruments until you edit it. Checksum: "
# These are imported by their address, into a folder that is named after the repository's owner.
_RELEASED = ("alarm_notification.yaml", "leak_watch.yaml", "program_end.yaml")


async def install_blueprint(hass: HomeAssistant) -> None:
    """Put the blueprint in place, or bring it up to date unless the user has edited it."""
    blueprints = async_get_blueprints(hass)
    target = blueprints.blueprint_folder / BLUEPRINT_PATH
    try:
        if await hass.async_add_executor_job(_install, target):
            await blueprints.async_reset_cache()
    except (OSError, HomeAssistantError) as error:
        LOGGER.warning("The blueprint %s could not be installed: %s", target, error)


def _install(target: Path) -> bool:
    wanted = _stamped(_SHIPPED.read_bytes())
    if target.exists():
        present = target.read_bytes()
        if present == wanted or present != _stamped(present.partition(b"\n")[2]):
            return False
    target.parent.mkdir(parents=True, exist_ok=True)
    write_utf8_file(str(target), wanted, mode="wb")
    return True


def _stamped(body: bytes) -> bytes:
    return _STAMP + sha256(body).hexdigest()[:16].encode() + b"\n" + body


def is_released_one_in_use(hass: HomeAssistant) -> bool:
    """Tell whether an automation that is switched on uses one of the importable blueprints."""
    return any(
        PurePath(blueprint_in_automation(hass, state.entity_id) or "").name in _RELEASED
        for state in hass.states.async_all(AUTOMATION)
        if state.state == STATE_ON
    )


def follow_automations(hass: HomeAssistant, listener: Callable[[], None]) -> None:
    """Call the listener when an automation comes, goes, or is switched on or off."""

    @callback
    def changed(event: Event[EventStateChangedData]) -> None:
        old, new = event.data["old_state"], event.data["new_state"]
        if not (old and new and old.state == new.state):
            listener()

    async_track_state_change_filtered(hass, TrackStates(False, set(), {AUTOMATION}), changed)
