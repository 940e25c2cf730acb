"""Looks after the database files: their repairs, backups, and closing at shutdown."""

from datetime import datetime, timedelta
from functools import partial
from pathlib import Path

from homeassistant.const import EVENT_HOMEASSISTANT_FINAL_WRITE
from homeassistant.core import Event, HomeAssistant
from homeassistant.helpers.event import async_track_time_interval
from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from ..issues import Repairs
from .database import Database
from .opening import Schema
from .sqlite_file import Condition

_DATABASES: HassKey[list[Database]] = HassKey(f"{DOMAIN}_databases")
_CHECK_INTERVAL = timedelta(minutes=5)


def open_database(hass: HomeAssistant, file_name: str, schema: Schema) -> Database:
    """Give a database in the integration's folder. The disk isn't touched until it is used."""
    path = Path(hass.config.path(DOMAIN, file_name))
    database = Database(path, schema, partial(_show_repairs, Repairs(hass, path.stem)))
    hass.data.setdefault(_DATABASES, []).append(database)

    async def check(_now: datetime) -> None:
        if database.condition.damaged:
            await database.check()

    async def close(_event: Event) -> None:
        stop_checking()
        await database.close()

    stop_checking = async_track_time_interval(hass, check, _CHECK_INTERVAL, cancel_on_shutdown=True)
    hass.bus.async_listen_once(EVENT_HOMEASSISTANT_FINAL_WRITE, close)
    return database


async def freeze_databases(hass: HomeAssistant) -> None:
    """Make every file safe to copy. Recording goes on meanwhile."""
    for database in hass.data.get(_DATABASES, ()):
        await database.freeze()


async def thaw_databases(hass: HomeAssistant) -> None:
    """End what `freeze_databases` began."""
    for database in hass.data.get(_DATABASES, ()):
        await database.thaw()


def _show_repairs(repairs: Repairs, condition: Condition) -> None:
    """Raise those that apply, and clear the others."""
    path, later, damaged, failure = condition
    file, copies = str(path), ", ".join(copy.name for copy in damaged)
    repairs.report("failure", "records_not_written", bool(failure), file=file, reason=f"{failure}")
    repairs.report("damaged", "records_damaged", bool(damaged), file=file, copies=copies)
    repairs.report("later", "records_later_version", bool(later), file=file, later=str(later))
