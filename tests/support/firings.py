"""A simulated electric kiln under supervision, and its firings as a user gets them."""

import asyncio
from contextlib import asynccontextmanager
from pathlib import Path
import shutil

from homeassistant import loader
from homeassistant.util import dt as dt_util
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry, async_test_home_assistant

from custom_components.panel_instruments.const import DOMAIN
from custom_components.panel_instruments.firings import views
from custom_components.panel_instruments.firings.labels import search
from custom_components.panel_instruments.firings.manager import firing_manager
from custom_components.panel_instruments.runtime import clock
from simulator import Pcb1
from simulator.devices.pcb1 import items
from simulator.devices.pcb1.kiln import Kiln
from tests.support.alarming import call
from tests.support.rig import Panel

MINUTE, HOUR = 60, 3600
FOR_EVER = -1
AFTER_POWER_CUT = 0x7019
STOP, CONTINUE, HOLD = range(3)

each_controller = pytest.mark.parametrize(
    "controller",
    [
        {"protocol": "modbus_rtu"},
        {"protocol": "modbus_ascii", "read_only": True},
        {"protocol": "shinko"},
        {"protocol": "modbus_rtu", "model": "pcd33a"},
    ],
    ids=lambda controller: "-".join(map(str, controller.values())),
)


def program(number, *steps, repeat=0, link=False, wait_at=None):
    """Give the words of a pattern. Each step is a setpoint and a time."""
    words = {items.repeat(number): repeat, items.link(number): int(link)}
    for step, (setpoint, time) in enumerate((*steps, *[(steps[-1][0], 0)] * 10)[:10], 1):
        words[items.step_setpoint(number, step)] = setpoint
        words[items.step_time(number, step)] = time
    if wait_at:
        words |= {items.wait_band(number): 5, items.wait_band(number) + wait_at: 1}
    return words


async def add_controller(
    rig, words, protocol="modbus_rtu", model="pcb1", *, interval=15, pv=25, address=1, **data
):
    kiln = rig.attach(Pcb1(address, protocol, kiln=Kiln()))
    kiln.words |= words
    kiln.pv = pv
    if rig.entry is None:
        await rig.start(scan_interval=interval)
    return kiln, await rig.add(model, protocol, address, **{"name": "Kiln", **data})


async def wait_for(condition, timeout=120):
    """Wait in whole seconds, which keeps hours cheap, and tell how many it took."""
    for seconds in range(timeout + 1):
        if condition():
            return seconds
        await asyncio.sleep(1)
    raise AssertionError("the condition never held")


async def start(kiln, panel):
    """Press RUN at the panel, wait until the plan is read, and give the time of the press."""
    started = clock.now(panel.hass)
    kiln.run()
    await wait_for(lambda: (live(panel) or {}).get("schedule"), 3 * MINUTE)
    return started


@asynccontextmanager
async def restarted(panel, meanwhile):
    """Go on in a new Home Assistant, with the records as a kill would have left them."""
    rig, old = panel.rig, panel.hass
    await asyncio.sleep(1)
    folder = Path(old.config.config_dir, "restarted")
    shutil.copytree(old.config.path(DOMAIN), folder / DOMAIN)
    subentries = [subentry.as_dict() for subentry in rig.entry.subentries.values()]
    await old.config_entries.async_unload(rig.entry.entry_id)
    await old.async_stop(force=True)
    await meanwhile(folder / DOMAIN)
    async with async_test_home_assistant(config_dir=str(folder)) as hass:
        hass.data.pop(loader.DATA_CUSTOM_COMPONENTS)
        rig.hass, rig.entry = (
            hass,
            MockConfigEntry(
                domain=DOMAIN,
                entry_id=rig.entry.entry_id,
                data=rig.entry.data,
                subentries_data=subentries,
            ),
        )
        rig.entry.add_to_hass(hass)
        try:
            assert await hass.config_entries.async_setup(rig.entry.entry_id)
            await Panel(rig, panel.id).shows("connected", "on")
            yield Panel(rig, panel.id)
        finally:
            await hass.config_entries.async_unload(rig.entry.entry_id)
            await hass.async_stop(force=True)


def live(panel):
    return firing_manager(panel.hass).live(panel.id)


def finish_time(panel):
    time = dt_util.parse_datetime(panel.state("program_end"))
    return time and time.timestamp()


async def firings(hass, context=None, **data):
    return (await call(hass, "list_firings", context, **data))["firings"]


async def last_firing(hass):
    firing = await firing_manager(hass).find((await firings(hass))[0]["id"])
    return views.detail(firing, clock.now(hass))


async def past(hass, instrument_id):
    """List an instrument's firings, as its card does."""
    found = await search(hass, "instrument_id", [instrument_id], 10, None)
    return [views.summary(firing, clock.now(hass)) for firing in found]


async def outcomes(hass):
    return [listed["outcome"] for listed in await firings(hass)]
