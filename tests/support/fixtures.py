"""The in-process tests' fixtures. Any test that uses Home Assistant gets the virtual clock."""

import asyncio
from datetime import UTC, datetime
import logging
import random
from types import SimpleNamespace

import pytest

from custom_components.panel_instruments.records.journal import SCHEMA
from custom_components.panel_instruments.runtime import clock
from custom_components.panel_instruments.storage.database import Database
from tests.support.rig import Rig
from tests.support.virtual_clock import START, VirtualClock

TIME_OF_DAY = datetime(2026, 12, 15, 20, tzinfo=UTC).timestamp()

# The recorder's thread logs between tests too, where nothing captures it.
for name in ("sqlalchemy.engine", "homeassistant.components.recorder"):
    logging.getLogger(name).setLevel(logging.WARNING)


@pytest.fixture(autouse=True)
def enable_event_loop_debug():
    """Replace the plugin's fixture: a stack trace for each timer makes long runs crawl."""


@pytest.fixture
async def virtual_clock(request, monkeypatch):
    """Make every run of a test the same, whatever the date and however busy the machine."""
    # The gateway's driver draws its first transaction ID from the shared generator.
    random.seed(request.node.name)
    if not request.node.get_closest_marker("real_time"):
        VirtualClock(asyncio.get_running_loop(), monkeypatch)
        at_the_start = SimpleNamespace(time=lambda: TIME_OF_DAY, monotonic=lambda: START)
        monkeypatch.setattr(clock, "time", at_the_start)


@pytest.fixture
def hass_config_dir(virtual_clock, tmp_path):
    """Give each test a folder of its own for the journal. The plugin's is shared."""
    (tmp_path / "config").mkdir()
    return str(tmp_path / "config")


@pytest.fixture
def mock_recorder_before_hass(recorder_db_url):
    """Have the recorder's address chosen before Home Assistant is made."""


@pytest.fixture
def no_frame_log(caplog):
    """Keep a long run from capturing every frame."""
    caplog.set_level(logging.ERROR)


@pytest.fixture
async def rig(virtual_clock, hass, enable_custom_integrations, caplog):
    rig = Rig(hass)
    yield rig
    await rig.close()
    crashes = [record for record in caplog.get_records("call") if record.exc_info]
    assert rig.may_crash or not crashes, crashes[0].getMessage()


@pytest.fixture
def path(tmp_path):
    return tmp_path / "records" / "journal.db"


@pytest.fixture
async def open_database(virtual_clock, path):
    """Give a function that opens the file, as a start of Home Assistant would."""
    opened = []

    def open_database(file=path, schema=SCHEMA, on_condition=None):
        opened.append(Database(file, schema, on_condition))
        return opened[-1]

    yield open_database
    for database in opened:
        await database.close()
