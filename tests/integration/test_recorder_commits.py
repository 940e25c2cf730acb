"""The recorder commits a large site's first states in parts, and otherwise at the user's pace."""

import asyncio

from homeassistant.components.recorder.db_schema import States
import pytest
from pytest_homeassistant_custom_component.components.recorder.common import (
    async_recorder_block_till_done,
    async_wait_recording_done,
)
from sqlalchemy import event

from custom_components.panel_instruments.runtime import bursts
from tests.integration.rig import until
from tests.integration.stations import add_stations

# The recorder has a thread of its own.
pytestmark = pytest.mark.real_time


async def commit(hass):
    # The recorder passes over a commit that is asked for before it has taken in any state.
    await async_recorder_block_till_done(hass)
    await async_wait_recording_done(hass)


@pytest.fixture
def recorder_config():
    return {"commit_interval": 3600}


@pytest.fixture
async def monitors(recorder_mock, rig):
    return await add_stations(rig, "lig2a:modbus_rtu", 4)


@pytest.fixture
async def commits(recorder_mock, hass, monitors, monkeypatch):
    """Give a list that collects the number of states in each commit that has any."""
    monkeypatch.setattr(bursts, "_BURSTS_A_COMMIT", 1)
    await commit(hass)
    sizes = []

    @event.listens_for(recorder_mock.event_session, "before_flush")
    def note(session, *_):
        if size := sum(isinstance(row, States) for row in session.new):
            sizes.append(size)

    return sizes


async def test_a_start_is_committed_in_parts(rig, monitors, commits):
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    await commit(rig.hass)
    commits.clear()
    await rig.hass.config_entries.async_setup(rig.entry.entry_id)
    await until(lambda: all(m.panel.state("igr") == str(m.value) for m in monitors))
    await commit(rig.hass)
    entities = len(monitors[0].panel.keys)
    assert sum(commits) > len(monitors) * entities
    assert max(commits) <= 2 * entities


async def test_readings_wait_for_the_users_commit_interval(rig, monitors, commits):
    await asyncio.gather(*(monitor.follows(monitor.value - 1) for monitor in monitors))
    await commit(rig.hass)
    assert len(commits) == 1
