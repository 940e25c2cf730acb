"""The recipe for a new model in the architecture page works as it is printed."""

import asyncio
from collections.abc import Mapping
from datetime import UTC, datetime
from pathlib import Path
import re
from textwrap import dedent
from types import MappingProxyType
from typing import Any

from homeassistant.components.recorder.statistics import async_import_statistics
import pytest
from pytest_homeassistant_custom_component.components.recorder.common import (
    async_wait_recording_done,
)

from custom_components.panel_instruments.devices import MODELS, driver, model, points
from custom_components.panel_instruments.line import Link
from custom_components.panel_instruments.protocols import Protocol, modbus
from simulator import ForeignModbus
from tests.support.alarming import listed

PAGE = Path(__file__).parents[2] / "docs" / "architecture.md"


@pytest.fixture
def thermometer(monkeypatch):
    (code,) = re.findall(r"```python\n(.*?) *```", PAGE.read_text(encoding="utf-8"), re.DOTALL)
    names = {"Any": Any, "Mapping": Mapping, "MappingProxyType": MappingProxyType}
    names |= vars(points) | vars(modbus) | vars(model) | vars(driver)
    names |= {"Link": Link, "Protocol": Protocol}
    exec(dedent(code), names)
    monkeypatch.setitem(MODELS, "thermometer", names["THERMOMETER"])


async def test_the_thermometer_is_added_by_hand_and_read(rig, thermometer):
    device = rig.attach(ForeignModbus(7, "modbus_rtu", registers={0: 215}))
    dialog = await rig.instrument_dialog("manual")
    await dialog.submit(model="thermometer", address="7")
    panel = rig.panel("TH-1 7")
    await panel.shows("pv", "21.5")
    assert panel.attributes("pv")["unit_of_measurement"] == "°C"
    device.powered = False
    await panel.shows("pv", "unavailable")


async def add_thermometer(rig):
    device = rig.attach(ForeignModbus(7, "modbus_rtu", registers={0: 215}))
    return device, await rig.add("thermometer", "modbus_rtu", 7)


async def test_the_thermometer_has_a_dashboard_cell_and_is_watched(
    rig, thermometer, hass, hass_ws_client
):
    device, panel = await add_thermometer(rig)
    socket = await hass_ws_client(hass)
    await socket.send_json_auto_id({"type": "panel_instruments/instruments"})
    (cell,) = (await socket.receive_json())["result"]
    assert cell["reading"] == panel.entity_id("pv")
    await socket.close()
    device.powered = False
    await asyncio.sleep(90)
    assert await listed(hass, "alarm") == [("silent",)]


@pytest.mark.real_time
async def test_the_thermometer_is_in_the_report(recorder_mock, rig, thermometer, hass, hass_client):
    _, panel = await add_thermometer(rig)
    hour = datetime(datetime.now(UTC).year, datetime.now(UTC).month, 1, tzinfo=UTC)
    await hass.config.async_set_time_zone("UTC")
    metadata = {"statistic_id": panel.entity_id("pv"), "source": "recorder", "name": None}
    metadata |= {"unit_class": "temperature", "unit_of_measurement": "°C"}
    metadata |= {"mean_type": 1, "has_sum": False}
    async_import_statistics(hass, metadata, [{"start": hour, "min": 17.3, "mean": 20, "max": 24}])
    await async_wait_recording_done(hass)
    page = await (await (await hass_client()).get("/api/panel_instruments/report")).text()
    assert "TH-1" in page
    assert ">17.3<" in page
