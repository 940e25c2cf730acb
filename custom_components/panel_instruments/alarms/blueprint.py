"""Installs the blueprint that ships with the integration, and keeps it up to date."""

from hashlib import sha256
from pathlib import Path

from homeassistant.components.automation import automations_with_blueprint
from homeassistant.components.automation.const import DOMAIN as AUTOMATION
from homeassistant.components.automation.helpers import async_get_blueprints
from homeassistant.const import SERVICE_RELOAD
from homeassistant.core import HomeAssistant
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.start import async_at_started
from homeassistant.setup import async_when_setup
from homeassistant.util.file import write_utf8_file

from ..const import DOMAIN, LOGGER

SHIPPED_NAME = "alarm_messages.yaml"
_SHIPPED = Path(__file__).parents[1] / "blueprints" / SHIPPED_NAME
BLUEPRINT_PATH = f"{DOMAIN}/{SHIPPED_NAME}"
# The first line of an installed copy, which ends with the checksum of the other lines.
_STAMP = b"# Kept up to date by Panel Instruments until you edit it. Checksum: "
# These are imported by their address, into a folder that is named after the repository's owner.
IMPORTABLE = ("alarm_notification.yaml", "leak_watch.yaml", "program_end.yaml")


def keep_installed(hass: HomeAssistant) -> None:
    """Update a blueprint that is in use during start-up, so that the first message gains by it."""

    async def update(hass: HomeAssistant, _domain: str) -> None:
        if automations_with_blueprint(hass, BLUEPRINT_PATH):
            await install_blueprint(hass)

    async_when_setup(hass, AUTOMATION, update)
    # No sooner: Home Assistant adds its own blueprints only if it finds no folder for them.
    async_at_started(hass, install_blueprint)


async def install_blueprint(hass: HomeAssistant) -> None:
    """Put the blueprint in place, or bring it up to date unless the user has edited it."""
    blueprints = async_get_blueprints(hass)
    target = blueprints.blueprint_folder / BLUEPRINT_PATH
    try:
        if await hass.async_add_executor_job(_install, target):
            await blueprints.async_reset_cache()
            if automations_with_blueprint(hass, BLUEPRINT_PATH):
                await hass.services.async_call(AUTOMATION, SERVICE_RELOAD, blocking=True)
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
