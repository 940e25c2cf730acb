"""Finds records in the journal. All of it blocks."""

from collections.abc import Collection
from dataclasses import dataclass
import json
import logging
import sqlite3
from typing import Any, NamedTuple

from .record import END_OF_TIME, Record, records_of

_LOGGER = logging.getLogger(__name__)
COLUMNS = ", ".join(Record._fields)
# A peak that is no finite number costs a record only its peak.
_SELECTED = COLUMNS.replace("peak", "iif(peak BETWEEN -1e300 AND 1e300, peak, NULL)")
# The spans that began before the period, and lasted into it.
_REACHING_IN = """
    spans WHERE kind = 'not_monitored' AND coalesce(until, 1e12) > :start
    AND time >= 0 AND time < :start
"""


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
    where, values = _conditions(query, after)
    is_one_device = query.device_ids is not None and len(query.device_ids) == 1
    within = f"{'by_device' if is_one_device else 'by_time'} WHERE time BETWEEN :low AND :high"
    if query.newest_first:
        parts, order = [within, _REACHING_IN], "DESC"
    elif after is None or after.time < query.start:
        parts, order = [_REACHING_IN, within], "ASC"
    else:
        parts, order = [within], "ASC"
    rows: list[Any] = []
    for part in parts:
        rows += connection.execute(
            f"SELECT id, {_SELECTED} FROM records INDEXED BY {part} AND {where}"
            f" ORDER BY time {order}, id {order} LIMIT :limit",
            values | {"limit": limit + 1 - len(rows)},
        )
    page = rows[:limit]
    records = records_of([row[1:] for row in page])
    if skipped := len(page) - len(records):
        _LOGGER.warning("Passed over %d unreadable records of the journal", skipped)
    return Page(records, Position(page[-1][1], page[-1][0]) if len(rows) > limit else None)


def find_alarms_on(connection: sqlite3.Connection, device_id: str, time: float) -> list[Record]:
    """Give the record that raised each of the device's alarms that was on at this time."""
    rows = connection.execute(
        f"""
        SELECT {_SELECTED} FROM records WHERE kind = 'raised' AND id IN (
            SELECT max(id) FROM records
            WHERE device_id = ? AND time < ? AND kind IN ('raised', 'cleared', 'withdrawn')
            GROUP BY key, card, detail
        ) ORDER BY time
        """,
        (device_id, time),
    )
    return records_of(rows.fetchall())


def find_alarming_devices(
    connection: sqlite3.Connection, start: float, end: float
) -> dict[str, str]:
    """Give the names of the devices that raised an alarm in this period."""
    rows = connection.execute(
        """
        SELECT device_id, instrument FROM records INDEXED BY by_time
        WHERE time >= ? AND time < ? AND kind = 'raised' GROUP BY device_id
        """,
        (start, end),
    )
    return {str(device_id): str(name) for device_id, name in rows}


def _conditions(query: Query, after: Position | None) -> tuple[str, dict[str, object]]:
    """Give the query's filters as SQL, and the values that go into it."""
    low, high = query.start, query.end
    values: dict[str, object] = {"start": query.start, "end": query.end}
    # A plus sign keeps SQLite from taking that condition as the index's range.
    filters = ["+time < :end"]
    if after:
        values |= after._asdict()
        filters.append(f"(+time, id) {'<' if query.newest_first else '>'} (:time, :row_id)")
        # The range begins at the position, so that a late page costs no more than the first.
        if query.newest_first:
            high = min(high, after.time)
        else:
            low = max(low, after.time)
    lists = {"device_id": query.device_ids, "kind": query.kinds, "alarm_id": query.alarm_ids}
    for column, wanted in lists.items():
        if wanted is not None and len(wanted) == 1:
            (values[column],) = wanted
            filters.append(f"{column} = :{column}")
        elif wanted is not None:
            values[column] = json.dumps(list(wanted))
            filters.append(f"{column} IN (SELECT value FROM json_each(:{column}))")
    return " AND ".join(filters), values | {"low": low, "high": high}
