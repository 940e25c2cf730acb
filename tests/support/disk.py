"""A disk that can fill up, and a system clock that can be set."""

import errno
import sqlite3

from homeassistant.helpers.storage import Store
from homeassistant.util.file import WriteError

from custom_components.panel_instruments.const import DOMAIN
from custom_components.panel_instruments.runtime import clock
from custom_components.panel_instruments.storage import opening


class Disk:
    """Stands before each write of ours: a file in `.storage`, or an SQLite commit."""

    def __init__(self, monkeypatch):
        # A write fails if one of these is in its file's name. "" is in all.
        self.full_for = set()
        self.before_write = lambda name: None
        write, disk = Store._async_write_data, self

        async def write_if_room(store, data):
            if store.key.startswith(DOMAIN) and not self._takes(store.key):
                raise WriteError(OSError(errno.ENOSPC, "No space left on device"))
            await write(store, data)

        class Connection(sqlite3.Connection):
            def execute(self, sql, *values):
                is_change = sql == "COMMIT" and self.total_changes > self.changes_before
                if sql.startswith("BEGIN"):
                    self.changes_before = self.total_changes
                if is_change and not disk._takes(self.name):
                    error = sqlite3.OperationalError("database or disk is full")
                    error.sqlite_errorcode = sqlite3.SQLITE_FULL
                    raise error
                return super().execute(sql, *values)

        def connect(name):
            options = {"autocommit": True, "check_same_thread": False, "uri": isinstance(name, str)}
            connection = sqlite3.connect(name, factory=Connection, **options)
            connection.name = str(name).rpartition("/")[2]
            return connection

        monkeypatch.setattr(Store, "_async_write_data", write_if_room)
        monkeypatch.setattr(opening, "_connect", connect)

    def fill(self, name=""):
        self.full_for.add(name)

    def free(self):
        self.full_for.clear()

    def _takes(self, name):
        self.before_write(name)
        return not any(part in name for part in self.full_for)


def set_clock_by(seconds):
    """Step the time of day that the virtual clock's fixture gives the integration."""
    time_of_day = clock.time.time() + seconds
    clock.time.time = lambda: time_of_day
