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


@pytest.fixture
def pass_time(freezer):
    """The helpers go by the time of day, which the virtual clock leaves alone."""

    async def pass_time(seconds):
        for _ in range(seconds):
            freezer.tick(1)
            await asyncio.sleep(1)

    return pass_time


async def follow(rig, recipe):
    config = yaml.safe_load(recipe)
    # The others would set up `sensor` without its configuration.
    for domain in sorted(config, key=lambda domain: domain != "sensor"):
        assert await async_setup_component(rig.hass, domain, config)
    await rig.start(scan_interval=5)
    return await add_kiln(rig, "modbus_rtu", name="Kiln")


async def test_a_delayed_start_runs_once_and_releases_no_hold(hass, rig, pass_time):
    _, panel = await follow(rig, DELAYED_START)

    async def wait_for_start(*, armed):
        start = {"entity_id": "input_datetime.kiln_start_time"}
        start["datetime"] = dt_util.now() + timedelta(seconds=30)
        await hass.services.async_call("input_datetime", "set_datetime", start, blocking=True)
        if armed:
            switch = {"entity_id": "input_boolean.kiln_delayed_start"}
            await hass.services.async_call("input_boolean", "turn_on", switch, blocking=True)
        await pass_time(25)
        before = panel.state("program_state")
        await pass_time(15)
        assert hass.states.get("input_boolean.kiln_delayed_start").state == "off"
        return before, panel.state("program_state")

    assert await wait_for_start(armed=False) == ("standby", "standby")
    assert await wait_for_start(armed=True) == ("standby", "running")
    await panel.press("hold")
    assert await wait_for_start(armed=True) == ("hold", "hold")


async def test_each_firing_counts_its_own_energy(hass, rig, pass_time):
    kiln, panel = await follow(rig, ENERGY)
    for minutes in (10, 5):
        await panel.press("run")
        kiln.output_1 = 500
        await pass_time(minutes * 60)
        await panel.press("stop")
        kiln.output_1 = 0
        await pass_time(70)
        used = hass.states.get("sensor.kiln_firing_energy")
        assert float(used.state) == pytest.approx(3 * minutes / 60, abs=0.01)
        assert used.attributes["unit_of_measurement"] == "kWh"
