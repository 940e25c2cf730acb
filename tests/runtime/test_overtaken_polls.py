"""Wherever a write overtakes a poll, what the poll has read doesn't bring the old value back."""

import asyncio
from functools import partial

from homeassistant.config_entries import RELOAD_AFTER_UPDATE_DELAY
import pytest

from simulator import faults
from tests.support.kiln import add_kiln
from tests.support.rig import until
from tests.support.stations import Station

# A poll that reads a PCB1 anew, word by word, draws dozens of replies.
GAPS = range(1, 70)
# For each entity, two states and the values that set them.
VALUES = {
    "step_setpoint": {"500.0": 500, "600.0": 600},
    "pattern": {"1": "1", "2": "2"},
    "auto_tune": {"on": True, "off": False},
    "event_output_1": {"on": True, "off": False},
}


def is_block_read(request):
    """Tell whether a Modbus ASCII request reads several words."""
    return request[3:5] == b"03" and request[9:13] != b"0001"


async def overtake(rig, device, gap, write):
    """Start a write as the device sends its reply of that number, and wait for both to settle."""
    writing = []

    def start():
        device.pending_faults.clear()
        writing.append(asyncio.create_task(write()))

    rig.at_reply(device, gap, start)
    await until(lambda: writing)
    await writing[0]
    await asyncio.sleep(4)


def changes(seen):
    """List the values that were shown, without repeats."""
    known = [state.state for state in seen if state.state not in ("unknown", "unavailable")]
    return [state for state, before in zip(known, [None, *known], strict=False) if state != before]


def unsettle(kiln, gap, *, refuses_blocks):
    """Have the next poll check the scale and read all settings."""
    kiln.keypad_flag, kiln.pv = True, 25 + 10 * gap
    if refuses_blocks:
        kiln.inject(*[faults.Refuse(2)] * len(GAPS), when=is_block_read)


@pytest.mark.parametrize(
    ("protocol", "model", "refuses_blocks", "key"),
    [
        *(("modbus_ascii", "pcb1", refuses, key) for refuses in (False, True) for key in VALUES),
        *(("shinko", "pcb1", False, key) for key in VALUES),
        ("shinko", "pcd33a", False, "auto_tune"),
    ],
)
async def test_controller(rig, protocol, model, refuses_blocks, key):
    kiln, panel = await add_kiln(rig, protocol, model, words={0x7004: 0x12, 0x2101: 5999})
    await panel.enable(key)
    # Home Assistant reloads once more after an entity is enabled.
    await asyncio.sleep(RELOAD_AFTER_UPDATE_DELAY + 10)
    if key == "auto_tune":
        await panel.press("run")
    seen, wrong = panel.watch(key), []
    for gap in GAPS:
        before = panel.state(key)
        state, value = next(pair for pair in VALUES[key].items() if pair[0] != before)
        unsettle(kiln, gap, refuses_blocks=refuses_blocks)
        seen.clear()
        await overtake(rig, kiln, gap, partial(panel.set, key, value))
        if changes(seen) not in ([state], [before, state]):
            wrong.append((gap, changes(seen)))
    assert wrong == []


async def test_setting_written_by_name_is_read_again(rig):
    kiln, panel = await add_kiln(rig, "modbus_ascii")
    stale = []
    for gap in GAPS:
        unsettle(kiln, gap, refuses_blocks=True)
        settings = {"pattern_1_step_1_setpoint": 100 + gap}
        write = partial(panel.call, "write_settings", settings=settings, dry_run=False)
        await overtake(rig, kiln, gap, write)
        if panel.state("step_setpoint") != f"{100 + gap}.0":
            stale.append(gap)
    assert stale == []


@pytest.mark.parametrize("kind", ["ae500:rkc", "smdf:smdf"])
async def test_other_models(rig, kind):
    station = await Station(kind).add(rig)
    panel, key = station.panel, station.setting_key
    seen = panel.watch(key)
    for gap in GAPS:
        station.measure(gap)
        await overtake(rig, station.device, gap, partial(panel.set, key, 100 + gap))
    assert changes(seen) == [f"{100 + gap}.0" for gap in GAPS]
