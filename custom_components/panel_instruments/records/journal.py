"""The journal: alarms, answers, notes, settings, commands, and spans without monitoring."""

from collections.abc import AsyncIterator, Callable, Collection
from functools import partial

from ..storage.database import Database
from .queries import (
    COLUMNS,
    Link,
    Page,
    Position,
    Query,
    find_alarming_devices,
    find_alarms_on,
    find_excursions,
    find_linked,
    find_page,
)
from .record import Record, RecordKind, storable

FILE_NAME = "journal.db"
# Five years, with as many leap days as they can have.
RETENTION = (5 * 365 + 2) * 86400
# An open span has no `until`. In the index of spans it stands at 1e12, after every real time.
SCHEMA = (
    """
    CREATE TABLE records (
        id INTEGER PRIMARY KEY, time REAL NOT NULL, kind TEXT NOT NULL,
        device_id TEXT NOT NULL, instrument TEXT NOT NULL, key TEXT, name TEXT, alarm_id TEXT,
        reading TEXT, old TEXT, new TEXT, unit TEXT,
        user TEXT, automation TEXT, note TEXT, error TEXT, peak REAL, until REAL, card INTEGER
    );
    CREATE INDEX by_time ON records (time);
    CREATE INDEX by_device ON records (device_id, time);
    CREATE INDEX spans ON records (coalesce(until, 1e12), device_id, time)
        WHERE kind = 'not_monitored';
    CREATE TABLE instruments (
        instrument_id TEXT NOT NULL PRIMARY KEY, device_id TEXT NOT NULL, name TEXT NOT NULL,
        model TEXT NOT NULL, measurements TEXT, added REAL NOT NULL, removed REAL
    );
    CREATE TABLE heartbeat (id INTEGER PRIMARY KEY, time REAL NOT NULL)
    """,
    """
    ALTER TABLE records ADD COLUMN detail TEXT;
    ALTER TABLE records ADD COLUMN excursions INTEGER;
    ALTER TABLE records ADD COLUMN seconds REAL;
    ALTER TABLE records ADD COLUMN circumstance TEXT;
    ALTER TABLE records ADD COLUMN note_id TEXT;
    ALTER TABLE records ADD COLUMN corrects TEXT;
    ALTER TABLE records ADD COLUMN firing_id TEXT;
    ALTER TABLE records ADD COLUMN written REAL;
    CREATE INDEX by_limit ON records (detail, time) WHERE kind = 'excursion';
    CREATE INDEX by_alarm ON records (alarm_id) WHERE alarm_id IS NOT NULL;
    CREATE INDEX by_note ON records (note_id) WHERE note_id IS NOT NULL;
    CREATE INDEX by_firing ON records (firing_id) WHERE firing_id IS NOT NULL;
    CREATE TABLE settings (
        instrument_id TEXT NOT NULL, key TEXT NOT NULL, target TEXT NOT NULL, value TEXT NOT NULL,
        text TEXT, PRIMARY KEY (instrument_id, key)
    );
    CREATE TABLE limits (
        id INTEGER PRIMARY KEY, limit_id TEXT NOT NULL, terms TEXT NOT NULL,
        since REAL NOT NULL, until REAL
    );
    CREATE INDEX in_force ON limits (limit_id) WHERE until IS NULL
    """,
)

_INSERT = f"INSERT INTO records ({COLUMNS}) VALUES ({', '.join('?' * len(Record._fields))})"
# A limit's first 50 excursions in a day have a record each. Further ones share a record an hour, so
# that a reading which hovers at a limit can't fill the disk.
_ADD_TO_EXCURSION = """
    UPDATE records SET
        excursions = excursions + 1, seconds = seconds + :seconds, until = max(until, :until),
        reading = coalesce(reading, :reading),
        peak = coalesce(iif(:is_falling, min(peak, :peak), max(peak, :peak)), peak, :peak)
    WHERE id = (
        SELECT max(id) FROM records
        WHERE kind = 'excursion' AND detail = :detail AND time > :time - 3600 AND time <= :time
            AND key = :key AND circumstance IS :circumstance
            AND coalesce(unit, :unit) IS coalesce(:unit, unit)
    ) AND 50 <= (
        SELECT count(*) FROM records
        WHERE kind = 'excursion' AND detail = :detail AND time > :time - 86400 AND time <= :time
    )
"""
_INSERT_UNLESS_ADDED = (
    f"INSERT INTO records ({COLUMNS}) SELECT {', '.join('?' * len(Record._fields))}"
    " WHERE changes() = 0"
)
_PURGE_SIZE = 5000
# A leak, or the answer to it, may be the last thing that happens before the power goes.
_SYNCED = (RecordKind.RAISED, RecordKind.ACKNOWLEDGED, RecordKind.SHELVED, RecordKind.NOTE)


class Journal:
    """Adds and finds records."""

    def __init__(self, database: Database) -> None:
        """Use a database of this module's `SCHEMA`."""
        self._database = database

    def add(self, record: Record) -> None:
        """Have a record stored within a second."""
        self._database.write(_INSERT, record.to_row(), sync=record.kind in _SYNCED)

    def add_excursion(self, record: Record, *, is_falling: bool) -> None:
        """Have an excursion stored, in a record of its own or with the one before."""
        row = record.to_row()
        values = dict(zip(Record._fields, row, strict=True)) | {"is_falling": is_falling}
        self._database.write(_ADD_TO_EXCURSION, values)
        self._database.write(_INSERT_UNLESS_ADDED, row)

    async def page(self, query: Query, limit: int, after: Position | None = None) -> Page:
        """Give the first records that match, or those that follow on from a page."""
        return await self._database.read(partial(find_page, query=query, limit=limit, after=after))

    async def pages(self, query: Query, size: int = 1000) -> AsyncIterator[list[Record]]:
        """Give all that match, a page at a time. New records are stored in between."""
        after = None
        while True:
            records, after = await self.page(query, size, after)
            yield records
            if after is None:
                return

    async def alarms_on_at(self, device_id: str, time: float) -> list[Record]:
        """Give the record that raised each of a device's alarms that was on at this time."""
        return await self._database.read(partial(find_alarms_on, device_id=device_id, time=time))

    async def linked(self, link: Link, ids: Collection[str], kind: RecordKind) -> list[Record]:
        """Give the records of one kind that carry one of these IDs, in the order of writing."""
        return await self._database.read(partial(find_linked, link=link, ids=ids, kind=kind))

    async def excursions(
        self, limit_id: str, own_alarm: str | None, start: float, end: float
    ) -> list[tuple[Record, bool]]:
        """Give a limit's excursions that touch a period, and whether each raised the alarm."""
        values = {"id": limit_id, "own_alarm": own_alarm, "start": start, "end": end}
        return await self._database.read(partial(find_excursions, values=values))

    async def firings_with_note(self, matches: Callable[[str], bool]) -> set[str]:
        """Give the IDs of the firings that have a matching note."""
        sql = "SELECT firing_id, note FROM records WHERE firing_id IS NOT NULL"
        return await self._database.read(
            lambda file: {str(firing) for firing, note in file.execute(sql) if matches(str(note))}
        )

    async def store(self) -> str | None:
        """Write what has been added. Gives the reason if the disk refuses it for now."""
        await self._database.flush()
        return self._database.condition.failure

    async def alarming_devices(self, start: float, end: float) -> dict[str, str]:
        """Give the names of the devices with an alarm or a note in this period, by their IDs."""
        return await self._database.read(partial(find_alarming_devices, start=start, end=end))

    async def mentions(self, device_id: str) -> bool:
        """Tell whether the journal knows a device, which may since have been deleted."""
        sql = """
            SELECT 1 FROM instruments WHERE device_id = :id
            UNION ALL SELECT 1 FROM records WHERE device_id = :id LIMIT 1
        """
        values = {"id": storable(device_id)}
        return bool(await self._database.read(lambda file: file.execute(sql, values).fetchall()))

    def purge(self, now: float) -> None:
        """Delete the oldest of the records that ended over five years ago."""
        self._database.write(
            """
            DELETE FROM records WHERE id IN (
                SELECT id FROM records WHERE time >= 0 AND time < :cutoff
                    AND coalesce(until, iif(kind = 'not_monitored', :cutoff, time)) < :cutoff
                ORDER BY time LIMIT :most
            )
            """,
            {"cutoff": now - RETENTION, "most": _PURGE_SIZE},
        )
        self._database.write("DELETE FROM instruments WHERE removed < ?", (now - RETENTION,))
        self._database.write("DELETE FROM limits WHERE until < ?", (now - RETENTION,))
        self._database.write(
            "DELETE FROM settings"
            " WHERE instrument_id NOT IN (SELECT instrument_id FROM instruments)"
        )
