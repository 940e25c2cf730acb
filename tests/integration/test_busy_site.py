"""On a site that polls a great deal, moving measurements are shown together. Nothing else waits."""

import asyncio
from functools import partial

from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import callback
import pytest

from custom_components.panel_instruments.runtime import batching
from tests.integration.rig import until
from tests.integration.stations import add_stations


@pytest.fixture
async def monitors(rig):
    return await add_stations(rig, "lig2a:modbus_rtu", 8)


@pytest.fixture
async def busy(monitors, monkeypatch):
    monkeypatch.setattr(batching, "_BUSY_JOBS_A_SECOND", 4)
    await asyncio.sleep(3)


def waits(rig, monitors):
    """Give a list that collects each changed key, its state and the time since the last reply."""
    loop, replied_at, seen = rig.hass.loop, {}, []
    owners = {m.panel.entity_id(key): (m, key) for m in monitors for key in m.panel.keys}
    rig.line.on_frame = lambda record: replied_at.update({record.sender: record.end})

    @callback
    def note(event):
        monitor, key = owners.get(event.data["entity_id"], (None, None))
        if monitor:
            wait = round(loop.time() - replied_at[monitor.device], 3)
            seen.append((key, event.data["new_state"].state, wait))

    rig.hass.bus.async_listen(EVENT_STATE_CHANGED, note)
    return seen


async def move_all(rig, monitors):
    seen = waits(rig, monitors)
    for monitor in monitors:
        monitor.measure(monitor.value - 1)
    await asyncio.sleep(2)
    assert [m.panel.state("igr") for m in monitors] == [str(m.value) for m in monitors]
    return [wait for key, _, wait in seen if key == "igr"]


async def test_on_an_ordinary_site_no_measurement_waits(rig, monitors):
    await asyncio.sleep(3)
    assert await move_all(rig, monitors) == [0] * 8


async def test_measurements_wait_half_a_second_at_most(rig, monitors, busy):
    assert max(await move_all(rig, monitors)) == 0.5


async def test_other_work_gets_in_between_the_jobs_of_a_large_batch(rig, busy):
    done, done_by_then = [], []
    batch = batching.batch(rig.hass)
    batch.run_soon(lambda: rig.hass.loop.call_soon(lambda: done_by_then.append(len(done))))
    for number in range(1000):
        batch.run_soon(partial(done.append, number))
    await asyncio.sleep(0.6)
    assert done == list(range(1000))
    assert done_by_then[0] < 100


async def test_an_alarm_and_its_measurement_do_not_wait(rig, monitors, busy):
    seen = waits(rig, monitors)
    monitors[3].measure(7)
    monitors[3].alarm(True)
    await asyncio.sleep(2)
    assert {("igr", "7", 0), ("leakage_alarm", "on", 0), ("any_alarm", "on", 0)} <= set(seen)


async def test_unloading_leaves_nothing_waiting(rig, monitors, busy):
    await until(lambda: batching.batch(rig.hass)._jobs)
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    assert not batching.batch(rig.hass)._jobs
