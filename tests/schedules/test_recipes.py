"""The manual's recipes, run as they are printed."""

import asyncio
from datetime import timedelta
from pathlib import Path
import re

from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
import pytest
import yaml

from tests.support.kiln import add_kiln

pytestmark = pytest.mark.usefixtures("no_frame_log")

PAGE = (Path(__file__).parents[2] / "docs/use/recipes.md").read_text(encoding="utf-8")
DELAYED_START, ENERGY = re.findall(r"```yaml\n(.*?)```", PAGE, re.DOTALL)


async def follow(rig, recipe):
    await rig.start(scan_interval=5)
    kiln, panel = await add_kiln(rig, "modbus_rtu", name="Kiln")
    config = yaml.safe_load(recipe)
    for domain in config:
        if domain == "sensor":
            # It is set up by now, and so would skip its configuration.
            await rig.hass.data["sensor"].async_setup(config)
        assert await async_setup_component(rig.hass, domain, config)
    await rig.hass.async_block_till_done()
    return kiln, panel


async def test_a_delayed_start_runs_once_and_releases_no_hold(hass, rig):
    _, panel = await follow(rig, DELAYED_START)

    async def wait_for_start(*, armed):
        start = {"entity_id": "input_datetime.kiln_start_time"}
        start["datetime"] = dt_util.now() + timedelta(seconds=30)
        await hass.services.async_call("input_datetime", "set_datetime", start, blocking=True)
        if armed:
            switch = {"entity_id": "input_boolean.kiln_delayed_start"}
            await hass.services.async_call("input_boolean", "turn_on", switch, blocking=True)
        await asyncio.sleep(25)
        before = panel.state("program_state")
        await asyncio.sleep(15)
        assert hass.states.get("input_boolean.kiln_delayed_start").state == "off"
        return before, panel.state("program_state")

    assert await wait_for_start(armed=False) == ("standby", "standby")
    assert await wait_for_start(armed=True) == ("standby", "running")
    await panel.press("hold")
    assert await wait_for_start(armed=True) == ("hold", "hold")


async def test_each_firing_counts_its_own_energy(hass, rig):
    kiln, panel = await follow(rig, ENERGY)
    for minutes in (10, 5):
        await panel.press("run")
        kiln.outputs = [50, 0]
        await asyncio.sleep(minutes * 60)
        await panel.press("stop")
        kiln.outputs = [0, 0]
        await asyncio.sleep(70)
        used = hass.states.get("sensor.kiln_firing_energy")
        assert float(used.state) == pytest.approx(3 * minutes / 60, abs=0.01)
        assert used.attributes["unit_of_measurement"] == "kWh"
