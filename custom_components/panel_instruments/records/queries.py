"""Finds records in the journal. All of it blocks."""

from collections.abc import Collection, Mapping
from dataclasses import dataclass, replace
import json
import logging
import sqlite3
from typing import Any, Literal, NamedTuple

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
# An alarm's first raise, unless it was a test, or has a note or an answer with one.
_WITHOUT_NOTE = """
    kind = 'raised' AND key IS NOT 'test' AND NOT EXISTS (
        SELECT 1 FROM records AS other INDEXED BY by_alarm WHERE other.alarm_id = records.alarm_id
            AND (other.note != '' AND other.kind IN ('note', 'acknowledged', 'shelved')
                OR other.kind = 'raised' AND other.id < records.id)
    )
"""

type Link = Literal["alarm_id", "note_id", "corrects", "firing_id"]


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
    key: str | None = None
    without_note: bool = False
    # The lines whose `line_down` is given too, since it silenced some of `device_ids`.
    line_ids: Collection[str] = ()


class Page(NamedTuple):
    """Some of a query's records."""

    records: list[Record]
    # Where the next page follows on, if there is one.
    next: Position | None


def find_page(
    connection: sqlite3.Connection, query: Query, limit: int, after: Position | None
) -> Page:
    """Give up to `limit` records. Rows that are beyond use are passed over, and stay stored."""
    rows = _find_rows(connection, query, limit + 1, after)
    if query.line_ids:
        outages = replace(query, device_ids=query.line_ids, key="line_down")
        rows += _find_rows(connection, outages, limit + 1, after)
        rows.sort(key=lambda row: (row[1], row[0]), reverse=query.newest_first)
    page = rows[:limit]
    records = records_of([row[1:] for row in page])
    if skipped := len(page) - len(records):
        _LOGGER.warning("Passed over %d unreadable records of the journal", skipped)
    return Page(records, Position(page[-1][1], page[-1][0]) if len(rows) > limit else None)


def _find_rows(
    connection: sqlite3.Connection, query: Query, limit: int, after: Position | None
) -> list[Any]:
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
            values | {"limit": limit - len(rows)},
        )
    return rows


def find_linked(
    connection: sqlite3.Connection, link: Link, ids: Collection[str], kind: str
) -> list[Record]:
    """Give the records of one kind that carry one of these IDs."""
    # Corrections have no index of their own, but there are few notes to look through.
    among = "INDEXED BY by_note WHERE note_id IS NOT NULL AND" if link == "corrects" else "WHERE"
    rows = connection.execute(
        f"SELECT {_SELECTED} FROM records {among}"
        f" {link} IN (SELECT value FROM json_each(?)) AND +kind = ? ORDER BY id",
        (json.dumps(list(ids)), kind),
    )
    return records_of(rows.fetchall())


def find_excursions(
    connection: sqlite3.Connection, values: Mapping[str, object]
) -> list[tuple[Record, bool]]:
    """Give a limit's excursions, each with whether its alarm was raised meanwhile."""
    # An instrument's own alarm is raised by the poll that begins the excursion, a moment before.
    rows = connection.execute(
        f"""
        SELECT {_SELECTED}, EXISTS (
            SELECT 1 FROM records AS alarm INDEXED BY by_device
            WHERE alarm.device_id = records.device_id AND alarm.kind = 'raised'
                AND alarm.time BETWEEN records.time - 0.1 AND records.until
                AND (alarm.detail = :id OR alarm.key = :own_alarm)
        ) FROM records INDEXED BY by_limit
        WHERE kind = 'excursion' AND detail = :id AND time < :end AND until > :start ORDER BY time
        """,
        values,
    ).fetchall()
    alarmed = set(records_of([row[:-1] for row in rows if row[-1]]))
    return [(record, record in alarmed) for record in records_of([row[:-1] for row in rows])]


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
    """Give the names of the devices with an alarm or a note in this period."""
    rows = connection.execute(
        """
        SELECT device_id, instrument FROM records INDEXED BY by_time
        WHERE time >= ? AND time < ? AND kind IN ('raised', 'note') GROUP BY device_id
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
    if query.key:
        values["key"] = query.key
        filters.append("key = :key")
    if query.without_note:
        filters.append(_WITHOUT_NOTE)
    lists = {"device_id": query.device_ids, "kind": query.kinds, "alarm_id": query.alarm_ids}
    for column, wanted in lists.items():
        if wanted is not None and len(wanted) == 1:
            (values[column],) = wanted
            filters.append(f"{column} = :{column}")
        elif wanted is not None:
            values[column] = json.dumps(list(wanted))
            filters.append(f"{column} IN (SELECT value FROM json_each(:{column}))")
    return " AND ".join(filters), values | {"low": low, "high": high}
