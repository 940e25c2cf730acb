"""Stores firings, and finds them again."""

from collections.abc import Callable, Collection, Iterable, Mapping, Sequence
from functools import partial
from itertools import islice
import json
import logging
import sqlite3
from typing import Any, Literal

from ..errors import PanelError
from ..records.journal import RETENTION
from ..storage.database import Database
from ..typed_input.text import fold
from . import storage
from .firing import Firing, Sample, Span
from .rules.ending import Outcome, Progress

type Column = Literal["device_id", "instrument_id"]

_LOGGER = logging.getLogger(__name__)
# The oldest firings go when all together have more samples than this. Each counts as 100 at least.
MOST_SAMPLES = 2_000_000
_LEAST_SIZE = 100
_COLUMNS = ", ".join(storage.FIRING_COLUMNS)
_MARKS = ", ".join("?" * len(storage.FIRING_COLUMNS))
_SELECT = f"SELECT {_COLUMNS}, lot, operator FROM firings LEFT JOIN labels ON firing = id"
_EXPIRED = """
    SELECT id FROM (
        SELECT id, ended, sum(max(size, :least)) OVER (ORDER BY started DESC, id) AS total
        FROM firings
    ) WHERE ended < :cutoff OR (ended IS NOT NULL AND total > :most)
"""


class FiringLog:
    """Writes are queued, so they never wait. A bad row is skipped with a warning, and stays."""

    def __init__(self, database: Database) -> None:
        """Use a database of `storage.SCHEMA`."""
        self._database = database

    def add(self, firing: Firing, progress: Progress | None = None) -> None:
        """Store a whole firing, in place of whatever is stored of it."""
        self._delete(firing, "samples", "spans")
        self.save(firing, progress, sync=progress is not None)
        self.save_schedule(firing)
        for sample in firing.samples:
            self.save_sample(firing, sample)
        for span in firing.spans:
            self.save_span(firing, span)

    def remove(self, firing: Firing) -> None:
        """Delete a firing."""
        self._delete(firing, "samples", "spans", "schedules", "labels")
        self._database.write("DELETE FROM firings WHERE id = ?", [firing.id])

    def after_loss(self, listener: Callable[[], None]) -> None:
        """Call the listener when the file takes writes again after it has lost some."""
        self._database.after_loss(lambda _seconds: listener())

    def save(self, firing: Firing, progress: Progress | None = None, *, sync: bool = False) -> None:
        """Store all but its lists. With `sync`, it outlasts a power cut a second later."""
        sight = progress and storage.dump_progress(progress)
        self._database.write(
            f"REPLACE INTO firings ({_COLUMNS}, size, progress) VALUES ({_MARKS}, ?, ?)",
            [*storage.dump_firing(firing), len(firing.samples), sight],
            sync=sync,
        )

    def save_schedule(self, firing: Firing) -> None:
        """Store its patterns and its plan."""
        row = firing.id, *storage.dump_schedule(firing)
        self._database.write("REPLACE INTO schedules VALUES (?, ?, ?)", row)

    def save_sample(self, firing: Firing, sample: Sample) -> None:
        """Store one sample."""
        row = firing.id, *sample
        self._database.write("REPLACE INTO samples VALUES (?, ?, ?, ?, ?, ?, ?, ?)", row)

    def drop_samples(self, firing: Firing, samples: Iterable[Sample]) -> None:
        """Delete some of its samples."""
        self._database.write(
            "DELETE FROM samples WHERE firing = ? AND time IN (SELECT value FROM json_each(?))",
            (firing.id, json.dumps([sample.time for sample in samples])),
        )

    def save_span(self, firing: Firing, span: Span) -> None:
        """Store one span."""
        row = firing.id, *storage.dump_span(span)
        self._database.write("REPLACE INTO spans VALUES (?, ?, ?, ?, ?, ?, ?, ?)", row)

    async def label(self, firing_id: int, labels: Mapping[str, str]) -> None:
        """Set some of a firing's labels, or raise if they don't reach the file."""
        self._database.write("INSERT OR IGNORE INTO labels (firing) VALUES (?)", [firing_id])
        for column, text in labels.items():
            statement = f"UPDATE labels SET {column} = ? WHERE firing = ?"
            self._database.write(statement, [text or None, firing_id], sync=True)
        stored = await self.get(firing_id)
        if any(getattr(stored, column, ...) != (text or None) for column, text in labels.items()):
            raise PanelError("labels_not_saved")

    def purge(self, now: float) -> None:
        """Delete the firings that are too old, or too many."""
        limits = {"cutoff": now - RETENTION, "most": MOST_SAMPLES, "least": _LEAST_SIZE}
        for table in ("samples", "spans", "schedules", "labels"):
            self._database.write(f"DELETE FROM {table} WHERE firing IN ({_EXPIRED})", limits)
        self._database.write(f"DELETE FROM firings WHERE id IN ({_EXPIRED})", limits)

    async def latest(
        self,
        by: Column,
        ids: Collection[str] | None,
        limit: int,
        text: str = "",
        also: Collection[str] = (),
    ) -> list[Firing]:
        """List the firings with these IDs in that column, or with None all, newest first.

        With a folded `text`, only those whose name or labels hold it, and those with IDs in `also`.
        """
        query = (
            f"{_SELECT} WHERE :ids IS NULL"
            f" OR {by} IN (SELECT value FROM json_each(:ids)) ORDER BY started DESC LIMIT :limit"
        )
        given = {
            "ids": None if ids is None else json.dumps(list(ids)),
            "limit": -1 if text else limit,
        }

        def matches(firing: Firing) -> bool:
            words = (fold(word or "") for word in (firing.name, firing.lot, firing.operator))
            return str(firing.id) in also or any(text in word for word in words)

        def read(db: sqlite3.Connection) -> list[Firing]:
            found = _sound(storage.load_firing, db.execute(query, given))
            return list(islice(filter(matches, found), limit))

        return await self._database.read(read)

    async def between(self, start: float, end: float) -> list[Firing]:
        """List the firings that ran at some time in a period, oldest first."""
        query = f"{_SELECT} WHERE started < ? AND (ended IS NULL OR ended >= ?) ORDER BY started"
        return await self._database.read(
            lambda db: _sound(storage.load_firing, db.execute(query, (end, start)))
        )

    async def get(self, firing_id: int) -> Firing | None:
        """Give a whole firing."""
        return await self._database.read(partial(_get, firing_id=firing_id))

    async def unfinished(self) -> list[tuple[Firing, Progress | None]]:
        """Give the firings that were running at the last stop, oldest first."""
        return await self._database.read(_unfinished)

    def _delete(self, firing: Firing, *tables: str) -> None:
        for table in tables:
            self._database.write(f"DELETE FROM {table} WHERE firing = ?", [firing.id])


def _get(db: sqlite3.Connection, firing_id: int) -> Firing | None:
    def rows(query: str) -> sqlite3.Cursor:
        return db.execute(query, (firing_id,))

    found = _sound(storage.load_firing, rows(f"{_SELECT} WHERE id = ?"))
    if not found:
        return None
    (firing,) = found
    schedules = rows("SELECT patterns, plan FROM schedules WHERE firing = ?")
    for patterns, plan in _sound(lambda row: storage.load_schedule(*row), schedules):
        firing.schedule, firing.plan = patterns, plan
    samples = rows(
        f"SELECT {', '.join(Sample._fields)} FROM samples WHERE firing = ? ORDER BY time"
    )
    firing.samples = _sound(storage.load_sample, samples)
    spans = rows(
        "SELECT kind, start, until, alarm, text, pattern, id FROM spans"
        " WHERE firing = ? ORDER BY start, kind"
    )
    firing.spans = _sound(storage.load_span, spans)
    return firing


def _unfinished(db: sqlite3.Connection) -> list[tuple[Firing, Progress | None]]:
    # One that a later, ended firing has followed can't go on, so it is given no progress.
    query = """
        SELECT id, iif(EXISTS (
            SELECT 1 FROM firings later WHERE later.started > firings.started
                AND later.instrument_id = firings.instrument_id AND later.ended IS NOT NULL
        ), NULL, progress) FROM firings WHERE outcome = ? ORDER BY started
    """
    return [
        (firing, _progress(progress))
        for firing_id, progress in db.execute(query, (Outcome.RUNNING,)).fetchall()
        if (firing := _get(db, firing_id))
    ]


def _progress(stored: str | None) -> Progress | None:
    rows = [[stored]] if stored else []
    return next(iter(_sound(lambda row: storage.load_progress(*row), rows)), None)


def _sound[T](load: Callable[[Sequence[Any]], T], rows: Iterable[Sequence[Any]]) -> list[T]:
    """Load the rows that make sense."""
    loaded = []
    for row in rows:
        try:
            loaded.append(load(row))
        except storage.BAD_ROW as error:
            _LOGGER.warning("A row of the firing log is skipped (%r): %.2000r", error, row)
    return loaded
