"""A write that stops partway raises a repair, and Run is refused until that is dealt with."""

import asyncio
from copy import deepcopy

from homeassistant.components.repairs import repairs_flow_manager
from homeassistant.helpers import issue_registry as ir
from homeassistant.setup import async_setup_component
import pytest

from custom_components.panel_instruments.const import DOMAIN
from tests.schedules.test_patterns import write
from tests.support.kiln import add_kiln, each_protocol, writes, written_item
from tests.support.rig import Dialog, fails, until

# Step 1 takes half an hour before the write.
STEPS = [{"setpoint": 1200, "time": "10:00"}, {"setpoint": 20, "time": "9:00"}]


@pytest.fixture(autouse=True)
async def seldom_polled(rig):
    await rig.start(scan_interval=30)


def enter_keypad_after(kiln, is_request):
    kiln.inject(lambda reply: setattr(kiln, "at_keypad", True) or reply, when=is_request)


async def half_write(kiln, panel, pattern=1):
    enter_keypad_after(kiln, written_item)
    with fails("pattern_half_written"):
        await write(panel, pattern=pattern, steps=STEPS)
    kiln.at_keypad = False


async def restart(rig, panel, hass_storage, memory):
    """Start again from this memory file, as after a kill."""
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    hass_storage[f"{DOMAIN}.{rig.entry.entry_id}"] = memory
    await rig.hass.config_entries.async_setup(rig.entry.entry_id)
    await panel.shows("connected", "on")


@each_protocol
async def test_run_is_refused_until_the_pattern_is_written_again(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol)
    await half_write(kiln, panel)
    assert rig.repairs == {"pattern_half_written"}
    await rig.reload()
    await panel.shows("connected", "on")
    await write(panel, wait_band=3)
    assert rig.repairs == {"pattern_half_written"}
    with fails("run_on_unfinished_pattern"):
        await panel.press("run")
    with fails("at_instrument"):
        await rig.broadcast("run")
    assert not kiln.program.running
    await write(panel, steps=STEPS)
    assert rig.repairs == set()
    await panel.press("run")
    assert kiln.program.running


async def test_repeating_only_the_words_that_arrived_leaves_the_mark(rig):
    kiln, panel = await add_kiln(rig, "shinko")
    await half_write(kiln, panel)
    await panel.call("write_settings", settings={"pattern_1_step_1_setpoint": 1200})
    assert (kiln.words[0x2101], rig.repairs) == (30, {"pattern_half_written"})


async def test_only_programs_that_reach_the_pattern_are_refused(rig):
    kiln, panel = await add_kiln(rig, "modbus_rtu")
    await half_write(kiln, panel, pattern=2)
    await panel.press("run")
    await panel.press("stop")
    kiln.words[0x211F] = 1
    with fails("run_on_unfinished_pattern"):
        await panel.press("run")


async def test_repair_can_be_confirmed(rig):
    assert await async_setup_component(rig.hass, "repairs", {})
    kiln, panel = await add_kiln(rig, "modbus_rtu")
    await half_write(kiln, panel)
    ((_, issue_id),) = (key for key in ir.async_get(rig.hass).issues if key[0] == DOMAIN)
    manager = repairs_flow_manager(rig.hass)
    dialog = Dialog(manager, await manager.async_init(DOMAIN, data={"issue_id": issue_id}))
    assert dialog["description_placeholders"]["patterns"] == "1"
    with fails("run_on_unfinished_pattern"):
        await panel.press("run")
    await dialog.submit()
    await rig.reload()
    await panel.shows("connected", "on")
    assert rig.repairs == set()
    await panel.press("run")


async def test_mark_is_on_disk_before_the_first_word(rig, hass_storage):
    kiln, panel = await add_kiln(rig, "modbus_rtu")
    on_disk = []

    def kill(reply):
        on_disk.append(deepcopy(hass_storage[f"{DOMAIN}.{rig.entry.entry_id}"]))
        assert rig.repairs == set()
        return reply

    kiln.inject(kill, when=written_item)
    await write(panel, steps=STEPS)
    marked = on_disk[0]["data"][panel.id]["driver"]["unfinished"]
    assert marked == [0x2100, 0x2101, 0x2103, 0x2104, 0x2106, 0x2107]
    await restart(rig, panel, hass_storage, on_disk[0])
    assert rig.repairs == {"pattern_half_written"}
    with fails("run_on_unfinished_pattern"):
        await panel.press("run")


@pytest.mark.parametrize(
    ("stored", "repair"),
    [([8448, 8449], "pattern_half_written"), ({"later": [1]}, "settings_half_written")],
)
async def test_stored_mark(rig, hass_storage, stored, repair):
    _, panel = await add_kiln(rig, "modbus_rtu")
    record = {"model": "pcb1", "driver": {"unfinished": stored}, "alarms": []}
    await restart(rig, panel, hass_storage, {"version": 1, "data": {panel.id: record}})
    assert rig.repairs == {repair}
    rig.hass.config_entries.async_remove_subentry(rig.entry, panel.id)
    await until(lambda: not rig.repairs)


async def test_reload_in_mid_write_leaves_the_mark(rig):
    kiln, panel = await add_kiln(rig, "shinko")
    call = asyncio.create_task(write(panel, steps=STEPS))
    await until(lambda: kiln.writes)
    await rig.reload()
    with fails("pattern_uncertain"):
        await call
    assert rig.repairs == {"pattern_half_written"}


async def test_interrupted_restore_blocks_every_pattern(rig):
    kiln, panel = await add_kiln(rig, "modbus_rtu", words={0x7004: 7, 0x7006: 33})
    backup = await panel.call("backup_settings")
    kiln.write(0x7004, 1)
    enter_keypad_after(kiln, writes(0x7004))
    with fails("restore_interrupted"):
        await panel.call("restore_settings", backup=backup)
    kiln.at_keypad = False
    assert rig.repairs == {"settings_half_written"}
    with fails("run_on_unfinished_settings"):
        await panel.press("run")
    kiln.powered = False
    await panel.shows("connected", "off")
    with fails("at_instrument"):
        await rig.broadcast("run")
    kiln.powered = True
    await panel.shows("connected", "on")
    await panel.call("restore_settings", backup=backup)
    assert rig.repairs == set()
    await panel.press("run")
