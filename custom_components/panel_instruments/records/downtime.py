"""Sends one notice when the journal shows that Home Assistant was down for long."""

from contextlib import suppress
import sqlite3

from homeassistant.core import HomeAssistant
from homeassistant.setup import async_when_setup

from ..alarms import wording
from ..alarms.manager import alarm_manager
from ..alarms.triggers import SITE
from ..const import DOMAIN
from ..errors import PanelError
from ..storage.database import Database
from .record import Cause, is_time

_WORTH_TELLING = 600


def tell_of_downtime(hass: HomeAssistant, database: Database, end: float) -> None:
    """Tell of the downtime that has just been put on record, and that ended at this time."""

    def read_start(connection: sqlite3.Connection) -> float | None:
        (start,) = connection.execute(
            """
            SELECT max(time) FROM records INDEXED BY spans
            WHERE kind = 'not_monitored' AND coalesce(until, 1e12) >= ? AND key = ?
            """,
            (end, Cause.DOWNTIME),
        ).fetchone()
        return start if is_time(start) else None

    async def tell(hass: HomeAssistant, _domain: str) -> None:
        # A journal that can't be read has a repair of its own.
        with suppress(PanelError):
            if (start := await database.read(read_start)) and end - start > _WORTH_TELLING:
                alarm_manager(hass).send_notice(SITE, *wording.downtime(hass, start, end))

    async_when_setup(hass, DOMAIN, tell)
