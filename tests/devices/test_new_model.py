"""The recipe for a new model in the architecture page works as it is printed."""

from collections.abc import Mapping
from pathlib import Path
import re
from textwrap import dedent
from types import MappingProxyType
from typing import Any

import pytest

from custom_components.panel_instruments.devices import MODELS, driver, model, points
from custom_components.panel_instruments.line import Link
from custom_components.panel_instruments.protocols import Protocol, modbus
from simulator import ForeignModbus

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
