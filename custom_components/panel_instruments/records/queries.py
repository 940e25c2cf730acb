"""Finds records in the journal. All of it blocks."""

from collections.abc import Collection
from dataclasses import dataclass
import json
import logging
import sqlite3
from typing import NamedTuple

from .record import END_OF_TIME, Record

_LOGGER = logging.getLogger(__name__)
COLUMNS = ", ".join(Record._fields)


class Position(NamedTuple):
    """A place in the journal's order."""

    time: float
    row_id: int


@dataclass(frozen=True, slots=True)
class Query:
    """The records from `start` up to `end`, with the unmonitored spans that reach into it."""

    start: float = 0
    end: float = END_OF_TIME
    # None stands for all.
    device_ids: Collection[str] | None = None
    kinds: Collection[str] | None = None
    alarm_ids: Collection[str] | None = None
    newest_first: bool = False


class Page(NamedTuple):
    """Some of a query's records."""

    records: list[Record]
    # Where the next page follows on, if there is one.
    next: Position | None


def find_page(
    connection: sqlite3.Connection, query: Query, limit: int, after: Position | None
) -> Page:
    """Give up to `limit` records. Rows that are beyond use are passed over, and stay stored."""
    rows = connection.execute(*_select(query, limit + 1, after)).fetchall()
    page = rows[:limit]
    records = [record for row in page if (record := Record.from_row(row[1:]))]
    if skipped := len(page) - len(records):
        _LOGGER.warning("Passed over %d unreadable records of the journal", skipped)
    return Page(records, Position(page[-1][1], page[-1][0]) if len(rows) > limit else None)


def find_alarms_on(connection: sqlite3.Connection, device_id: str, time: float) -> list[Record]:
    """Give the record that raised each of the device's alarms that was on at this time."""
    rows = connection.execute(
        f"""
        SELECT {COLUMNS} FROM records WHERE kind = 'raised' AND id IN (
            SELECT max(id) FROM records
            WHERE device_id = ? AND time < ? AND kind IN ('raised', 'cleared', 'withdrawn')
            GROUP BY key, card
        ) ORDER BY time
        """,
        (device_id, time),
    )
    return [record for row in rows if (record := Record.from_row(row))]


def find_alarming_devices(connection: sqlite3.Connection, query: Query) -> dict[str, str]:
    """Give the names of the devices that raised an alarm in the query's period."""
    rows = connection.execute(
        """
        SELECT device_id, instrument FROM records INDEXED BY by_time
        WHERE time >= ? AND time < ? AND kind = 'raised' GROUP BY device_id
        """,
        (query.start, query.end),
    )
    return {str(device_id): str(name) for device_id, name in rows}


def _select(query: Query, limit: int, after: Position | None) -> tuple[str, dict[str, object]]:
    values: dict[str, object] = {"start": query.start, "end": query.end, "limit": limit}
    # The range begins at the position, so that a late page costs no more than the first.
    values |= {"low": query.start, "high": query.end}
    # A plus sign keeps SQLite from using that condition as the index's range.
    filters = ["+time < :end"]
    if after:
        values |= after._asdict()
        if query.newest_first:
            values["high"] = min(query.end, after.time)
        else:
            values["low"] = max(query.start, after.time)
        filters.append(f"(+time, id) {'<' if query.newest_first else '>'} (:time, :row_id)")
    lists = {"device_id": query.device_ids, "kind": query.kinds, "alarm_id": query.alarm_ids}
    for column, wanted in lists.items():
        if wanted is not None:
            values[column] = json.dumps(list(wanted))
            filters.append(f"{column} IN (SELECT value FROM json_each(:{column}))")
    index = "by_time"
    if query.device_ids is not None and len(query.device_ids) == 1:
        (values["only"],) = query.device_ids
        index = "by_device"
        filters.append("device_id = :only")
    where = " AND ".join(filters)
    order = "DESC" if query.newest_first else "ASC"
    sql = f"""
        SELECT id, {COLUMNS} FROM records INDEXED BY {index}
        WHERE time BETWEEN :low AND :high AND {where}
        UNION ALL
        SELECT id, {COLUMNS} FROM records INDEXED BY spans
        WHERE kind = 'not_monitored' AND coalesce(until, 1e12) > :start
            AND time >= 0 AND time < :start AND {where}
        ORDER BY time {order}, id {order} LIMIT :limit
    """
    return sql, values
