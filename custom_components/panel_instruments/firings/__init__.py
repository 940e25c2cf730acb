"""Firings: the program card, and the supervision and log of each run of a program."""

from homeassistant.core import HomeAssistant

from ..records.firings import FIRINGS
from ..storage.upkeep import open_database
from . import actions, controls, downloads, websocket
from .for_records import FiringsForRecords
from .log import FiringLog
from .manager import MANAGER, FiringManager
from .storage import FILE_NAME, SCHEMA


async def set_up(hass: HomeAssistant) -> None:
    """Take up the firings that were running, before any instrument is polled."""
    log = FiringLog(open_database(hass, FILE_NAME, SCHEMA))
    manager = hass.data[MANAGER] = FiringManager(hass, log)
    hass.data[FIRINGS] = FiringsForRecords(hass)
    await manager.start()
    for module in (actions, controls, downloads, websocket):
        module.register(hass)
