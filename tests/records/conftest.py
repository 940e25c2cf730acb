import asyncio

import pytest

from custom_components.panel_instruments.records.journal import SCHEMA
from custom_components.panel_instruments.storage.database import Database
from tests.virtual_clock import VirtualClock


@pytest.fixture
def path(tmp_path):
    return tmp_path / "records" / "journal.db"


@pytest.fixture
async def open_database(path, monkeypatch):
    """Give a function that opens the file, as a start of Home Assistant would."""
    VirtualClock(asyncio.get_running_loop(), monkeypatch)
    opened = []

    def open_database(file=path, schema=SCHEMA, on_condition=None):
        opened.append(Database(file, schema, on_condition))
        return opened[-1]

    yield open_database
    for database in opened:
        await database.close()
