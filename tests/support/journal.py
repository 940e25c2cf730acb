"""Looks at a journal from outside, and ill-treats its file."""

from contextlib import closing
import sqlite3

from custom_components.panel_instruments.records.queries import Query


def run_sql(path, sql, parameters=()):
    """Run a statement over a connection of its own, as another program would."""
    with closing(sqlite3.connect(path, autocommit=True)) as connection:
        return connection.execute(sql, parameters).fetchall()


async def everything(journal, **query):
    return [record async for page in journal.pages(Query(**query)) for record in page]


async def limit_size(database, pages):
    """Have SQLite report a full disk once the file would grow past this; 1 is its present size."""
    await database.read(lambda file: file.execute(f"PRAGMA max_page_count = {pages}").fetchall())
