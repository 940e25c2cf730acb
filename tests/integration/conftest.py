import asyncio
import logging

import pytest

from tests.integration.rig import Rig
from tests.virtual_clock import VirtualClock

# The recorder's thread logs between tests too, where nothing captures it.
for name in ("sqlalchemy.engine", "homeassistant.components.recorder"):
    logging.getLogger(name).setLevel(logging.WARNING)


@pytest.fixture(autouse=True)
def enable_event_loop_debug():
    """Replace the plugin's fixture: a stack trace for each timer makes long runs crawl."""


@pytest.fixture(autouse=True)
async def virtual_clock(request, monkeypatch):
    if not request.node.get_closest_marker("real_time"):
        VirtualClock(asyncio.get_running_loop(), monkeypatch)


@pytest.fixture
def hass_config_dir(tmp_path):
    """Give each test a folder of its own for the journal. The plugin's is shared."""
    (tmp_path / "config").mkdir()
    return str(tmp_path / "config")


@pytest.fixture
async def rig(virtual_clock, hass, enable_custom_integrations, caplog):
    rig = Rig(hass)
    yield rig
    await rig.close()
    crashes = [record for record in caplog.get_records("call") if record.exc_info]
    assert rig.may_crash or not crashes, crashes[0].getMessage()
