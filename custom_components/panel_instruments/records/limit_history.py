"""Keeps what each limit asked and when, so that a report states those that were in force."""

from collections.abc import Collection
from contextlib import suppress
import json
import sqlite3
from typing import NamedTuple

from ..alarms.rules.limits import Limit
from ..errors import DAMAGE
from ..storage.database import Database
from ..storage.dataclass_json import from_json, to_json
from .record import is_time

_END = "UPDATE limits SET until = max(since, :now) WHERE until IS NULL"


class InForce(NamedTuple):
    """A limit as it was from one change to the next."""

    limit: Limit
    since: float
    until: float | None


class LimitHistory:
    """Telling it the same again changes nothing."""

    def __init__(self, database: Database) -> None:
        """Use a database of the journal's schema."""
        self._database = database

    def restate(self, limits: Collection[Limit], now: float) -> None:
        """Note that these limits, and no others, are in force."""
        self._database.write(
            f"{_END} AND limit_id NOT IN (SELECT value FROM json_each(:ids))",
            {"now": now, "ids": json.dumps([limit.id for limit in limits])},
        )
        for limit in limits:
            self.note(limit.id, limit, now)

    def note(self, limit_id: str, limit: Limit | None, now: float) -> None:
        """Note a limit's present terms, or that it has been deleted."""
        terms = json.dumps(to_json(limit)) if limit else None
        values = {"id": limit_id, "terms": terms, "now": now}
        self._database.write(f"{_END} AND limit_id = :id AND terms IS NOT :terms", values)
        if limit:
            self._database.write(
                """
                INSERT INTO limits (limit_id, terms, since) SELECT :id, :terms, :now
                WHERE NOT EXISTS (SELECT 1 FROM limits WHERE limit_id = :id AND until IS NULL)
                """,
                values,
            )

    async def between(self, start: float, end: float) -> list[InForce]:
        """Give those that were in force at some time in a period."""

        def read(connection: sqlite3.Connection) -> list[InForce]:
            found = []
            for terms, since, until in connection.execute(
                "SELECT terms, since, until FROM limits"
                " WHERE since < ? AND coalesce(until, 1e12) > ? ORDER BY id",
                (end, start),
            ):
                if is_time(since) and (until is None or is_time(until)):
                    with suppress(*DAMAGE):
                        found.append(InForce(from_json(Limit, json.loads(terms)), since, until))
            return found

        return await self._database.read(read)
