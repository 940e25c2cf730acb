"""The times in which an instrument was not monitored go on record."""

import asyncio

from homeassistant.config_entries import ConfigEntryDisabler, ConfigSubentryData
from homeassistant.helpers import device_registry as dr
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.panel_instruments.const import DOMAIN
from custom_components.panel_instruments.records.journal import SCHEMA
from custom_components.panel_instruments.records.monitoring import Monitoring
from custom_components.panel_instruments.runtime import clock
from custom_components.panel_instruments.runtime.clock import now
from custom_components.panel_instruments.storage.database import Database
from simulator import Lig2a
from tests.support.alarming import add_monitor
from tests.support.journal import run_sql
from tests.support.records import journal_path, leak, spans


async def test_time_that_the_clock_skips_is_downtime(rig, hass, monkeypatch):
    await rig.start(scan_interval=30)
    await add_monitor(rig)
    await asyncio.sleep(40)
    suspended, wall_clock = now(hass), clock.time.time
    monkeypatch.setattr(clock.time, "time", lambda: wall_clock() + 7200)
    await asyncio.sleep(65)
    ((cause, start, end),) = await spans(hass)
    assert cause == "downtime"
    assert suspended - 30 <= start <= suspended
    assert end - start == pytest.approx(7200, abs=31)


async def test_a_silence_runs_from_the_last_answer_to_the_next(rig, hass):
    monitor, panel = await add_monitor(rig)
    await asyncio.sleep(5)
    assert await spans(hass) == []
    monitor.powered, cut = False, now(hass)
    await asyncio.sleep(20)
    ((cause, start, end),) = await spans(hass)
    assert (cause, end) == ("silent", None)
    assert cut - 1.1 < start <= cut
    monitor.powered = True
    await panel.shows("connected", "on")
    assert await spans(hass) == [("silent", start, pytest.approx(now(hass), abs=0.1))]


async def test_disabling_and_unloading_are_spans_too(rig, hass):
    _, panel = await add_monitor(rig)
    entries, line, devices = hass.config_entries, rig.entry.entry_id, dr.async_get(hass)
    devices.async_update_device(panel.device.id, disabled_by=dr.DeviceEntryDisabler.USER)
    await asyncio.sleep(10)
    devices.async_update_device(panel.device.id, disabled_by=None)
    await asyncio.sleep(1)
    await entries.async_unload(line)
    await asyncio.sleep(15)
    await entries.async_setup(line)
    await asyncio.sleep(1)
    await entries.async_set_disabled_by(line, ConfigEntryDisabler.USER)
    *over, (cause, _, end) = await spans(hass)
    assert [(c, int(end - start)) for c, start, end in over] == [("disabled", 10), ("unloaded", 15)]
    assert (cause, end) == ("disabled", None)


async def test_the_time_since_a_crash_is_downtime_until_the_first_answer(rig, hass):
    crash = now(hass) - 3600
    earlier = Database(journal_path(hass), SCHEMA)
    rig.attach(Lig2a(1, "modbus_rtu"))
    data = {"model": "lig2a", "protocol": "modbus_rtu", "address": 1}
    line = {"port": (await rig.serve()).url, "baudrate": 9600, "framing": "8N1"}
    for name, disabled_by in (("running", None), ("off", ConfigEntryDisabler.USER)):
        subentry = ConfigSubentryData(
            data=data, subentry_id=name, subentry_type="instrument", title=name, unique_id=None
        )
        entry = MockConfigEntry(
            domain=DOMAIN, data=line, subentries_data=[subentry], disabled_by=disabled_by
        )
        entry.add_to_hass(hass)
        device = dr.async_get(hass).async_get_or_create(
            config_entry_id=entry.entry_id, config_subentry_id=name, identifiers={(DOMAIN, name)}
        )
        Monitoring(earlier).enrol(name, device.id, name, "LIG-2A", crash - 999)
    Monitoring(earlier).beat(crash)
    await earlier.close()
    assert await async_setup_component(hass, DOMAIN, {})
    await asyncio.sleep(31)
    assert [(c, round(a - crash), b and round(b - crash)) for c, a, b in await spans(hass)] == [
        ("downtime", 0, 3600),
        ("downtime", 0, 3630),
        ("disabled", 3630, None),
    ]
    ((beat,),) = run_sql(journal_path(hass), "SELECT time FROM heartbeat")
    assert beat == pytest.approx(crash + 3630, abs=1)


async def test_a_clean_stop_stores_everything_and_opens_no_span(rig, hass):
    monitor, panel = await add_monitor(rig)
    await leak(monitor, panel, 152)
    path, stopped = journal_path(hass), now(hass)
    await hass.async_stop(force=True)
    assert [file.name for file in path.parent.glob("journal*")] == ["journal.db"]
    assert run_sql(path, "SELECT kind FROM records") == [("raised",), ("cleared",)]
    assert run_sql(path, "SELECT time FROM heartbeat") == [(pytest.approx(stopped, abs=0.1),)]
