"""Keeps the journal's account of which instruments there are, and when each went unmonitored."""

from collections.abc import Collection, Iterable
import json
import logging
import sqlite3
from typing import NamedTuple

from ..storage.database import Database
from .record import Cause, is_time, storable

_LOGGER = logging.getLogger(__name__)
_IS_OPEN = "kind = 'not_monitored' AND coalesce(until, 1e12) = 1e12"
_ITS_DEVICE = "(SELECT device_id FROM instruments WHERE instrument_id = :id)"
# `max` keeps a span from ending before it began, if the clock has been set back.
_END_SPANS = f"UPDATE records INDEXED BY spans SET until = max(time, {{time}}) WHERE {_IS_OPEN}"
_WITHOUT_OPEN_SPAN = f"""
    FROM instruments WHERE removed IS NULL AND NOT EXISTS (
        SELECT 1 FROM records INDEXED BY spans
        WHERE {_IS_OPEN} AND records.device_id = instruments.device_id
    )
"""
_BEGIN_SPANS = f"""
    INSERT INTO records (time, kind, device_id, instrument, key)
    SELECT {{time}}, 'not_monitored', device_id, name, :cause {_WITHOUT_OPEN_SPAN}
"""
_LAST_ALIVE = "(SELECT time FROM heartbeat)"
# A gap is noticed within this time of its end, so later records may be from after it.
_AFTER_GAP = 60


class Measurement(NamedTuple):
    """A sensor whose statistics go into the report."""

    key: str
    entity_id: str
    name: str
    decimals: int
    # The instrument's own unit, which `decimals` is for.
    unit: str | None


class Enrolled(NamedTuple):
    """An instrument that the journal knows of, which may since have been deleted."""

    instrument_id: str
    device_id: str
    name: str
    model: str
    measurements: tuple[Measurement, ...]
    added: float
    removed: float | None


class Monitoring:
    """An instrument has at most one open span. Nothing is read first, so nothing here waits."""

    def __init__(self, database: Database) -> None:
        """Use a database of the journal's schema."""
        self._database = database

    def resume(self, now: float, configured: Collection[str]) -> None:
        """Begin a span of downtime for each instrument, from the last sign of life."""
        self._database.write(
            """
            REPLACE INTO heartbeat SELECT 1, coalesce(max(time), :now) FROM (
                SELECT min(time, :now) AS time FROM heartbeat
                UNION ALL SELECT max(time) FROM records WHERE time <= :now
            )
            """,
            {"now": now},
        )
        self._database.write(f"{_END_SPANS.format(time=_LAST_ALIVE)} AND key = 'silent'")
        self._database.write(_BEGIN_SPANS.format(time=_LAST_ALIVE), {"cause": Cause.DOWNTIME})
        gone = "removed IS NULL AND instrument_id NOT IN (SELECT value FROM json_each(:ids))"
        self._retire(gone, {"ids": json.dumps(list(configured)), "time": now})
        self.beat(now)

    def beat(self, now: float) -> None:
        """Note a sign of life. After a crash, the downtime counts from the last one."""
        self._database.write("REPLACE INTO heartbeat VALUES (1, ?)", (now,))

    def add_gap(self, start: float, end: float) -> None:
        """Note downtime that came without a restart."""
        # A clock that started years behind must not mark the years on record as not monitored.
        self._database.write(
            f"""
            INSERT INTO records (time, until, kind, device_id, instrument, key)
            SELECT max(:start, (SELECT coalesce(max(time), 0) FROM records WHERE time < :before)),
                :end, 'not_monitored', device_id, name, :cause {_WITHOUT_OPEN_SPAN}
            """,
            {"start": start, "end": end, "before": end - _AFTER_GAP, "cause": Cause.DOWNTIME},
        )

    def add_loss(self, start: float, end: float) -> None:
        """Note that records were lost in this time, and wherever damage has left IDs out."""
        self._database.write(
            """
            INSERT INTO records (time, until, kind, device_id, instrument, key)
            SELECT start, max(start, end), 'not_monitored', device_id, name, :cause
            FROM instruments, (
                SELECT :start AS start, :end AS end UNION ALL SELECT start, time FROM (
                    SELECT id, coalesce(written, time) AS time,
                        lag(id) OVER (ORDER BY id) AS previous,
                        lag(coalesce(written, time)) OVER (ORDER BY id) AS start
                    FROM records
                ) WHERE id > previous + 1 AND time < :end
            ) WHERE min(added, start) < :end AND coalesce(removed, :end) >= start AND NOT EXISTS (
                SELECT 1 FROM records
                WHERE device_id = instruments.device_id AND time = start AND key = :cause
            )
            """,
            {"start": start, "end": end, "cause": Cause.UNRECORDED},
        )

    def enrol(self, instrument_id: str, device_id: str, name: str, model: str, now: float) -> None:
        """Note an instrument, or its new name."""
        # Its device gets a new ID if a crash has cost Home Assistant the old one.
        self._database.write(
            f"UPDATE records SET device_id = :new WHERE device_id = nullif({_ITS_DEVICE}, :new)",
            {"id": instrument_id, "new": device_id},
        )
        self._database.write(
            """
            INSERT INTO instruments VALUES (?1, ?2, ?3, ?4, NULL, ?5, NULL)
            ON CONFLICT DO UPDATE SET device_id = ?2, name = ?3, model = ?4, removed = NULL
            """,
            [instrument_id, device_id, storable(name), model, now],
        )

    def describe(self, instrument_id: str, measurements: Iterable[Measurement]) -> None:
        """Note an instrument's sensors, so that its report can be made once it is deleted."""
        self._database.write(
            "UPDATE instruments SET measurements = ? WHERE instrument_id = ?",
            (json.dumps(list(measurements)), instrument_id),
        )

    def begin_span(self, instrument_id: str, cause: Cause, time: float) -> None:
        """Note that an instrument isn't monitored. An open span of the same cause goes on."""
        values = {"id": instrument_id, "cause": cause, "time": time}
        self._database.write(
            f"{_END_SPANS.format(time=':time')} AND device_id = {_ITS_DEVICE} AND key != :cause",
            values,
        )
        self._database.write(f"{_BEGIN_SPANS.format(time=':time')} AND instrument_id = :id", values)

    def end_span(self, instrument_id: str, time: float) -> None:
        """Note that an instrument is monitored."""
        self._database.write(
            f"{_END_SPANS.format(time=':time')} AND device_id = {_ITS_DEVICE}",
            {"id": instrument_id, "time": time},
        )
        self.beat(time)

    def remove(self, instrument_id: str, time: float) -> None:
        """Note that an instrument was deleted. Its records stay."""
        self._retire("instrument_id = :id", {"id": instrument_id, "time": time})

    async def instruments(self) -> list[Enrolled]:
        """Give every instrument on record."""
        return await self._database.read(_read_instruments)

    def _retire(self, which: str, values: dict[str, object]) -> None:
        devices = f"(SELECT device_id FROM instruments WHERE {which})"
        self._database.write(
            f"{_END_SPANS.format(time=':time')} AND device_id IN {devices}", values
        )
        self._database.write(f"UPDATE instruments SET removed = :time WHERE {which}", values)


def _read_instruments(connection: sqlite3.Connection) -> list[Enrolled]:
    rows = connection.execute(
        """
        SELECT instrument_id, device_id, name, model, measurements, min(added, coalesce((
            SELECT min(time) FROM records
            WHERE device_id = instruments.device_id AND time >= 0 AND kind != 'note'
        ), added)), removed FROM instruments
        """
    )
    instruments = []
    for *names, measurements, added, removed in rows:
        has_times = is_time(added) and (removed is None or is_time(removed))
        if has_times and all(isinstance(name, str) for name in names):
            instruments.append(
                Enrolled._make((*names, _measurements(measurements), added, removed))
            )
        else:
            _LOGGER.warning("Passed over an unreadable instrument of the journal: %r", names)
    return instruments


def _measurements(stored: str | None) -> tuple[Measurement, ...]:
    try:
        return tuple(
            Measurement(
                str(key),
                str(entity_id),
                str(name),
                min(max(int(decimals), 0), 9),
                None if unit is None else str(unit),
            )
            for key, entity_id, name, decimals, unit in json.loads(stored or "[]")
        )
    except ValueError, TypeError, OverflowError:
        _LOGGER.warning("Passed over an unreadable list of sensors in the journal")
        return ()
