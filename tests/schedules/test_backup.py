import asyncio
from itertools import pairwise
import json

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
import pytest
import yaml

from simulator import faults
from tests.support.kiln import PROTOCOLS, add_kiln, make_kiln, writes
from tests.support.rig import fails, until

# Each of the second group is reset by a change to one of the first.
TUNED = {0x7000: 1, 0x7004: 7, 0x7009: 3, 0x700E: 0x11, 0x7018: 1, 0x8000: 2, 0x2A1B: 77} | {
    0x7001: 3000,
    0x7002: 100,
    0x6003: -5,
    0x7006: 33,
    0x700C: 44,
    0x701A: 150,
    0x4004: 20,
    0x4005: 10,
    0x3100: 2500,
    0x4A13: 99,
}
ONLY_PCB1 = {0x7015: 1, 0x7016: 2000, 0x7017: 50, 0x4010: 12, 0x701D: 9, 0x6005: 20, 0x7013: 3}
FOREIGN = {0x7000: 0x12, 0x7004: 1, 0x7009: 2, 0x700E: 0x13, 0x7001: 3200, 0x7002: 3100} | {
    0x4004: 100,
    0x4005: 90,
    0x6003: -5,
    0x7006: 33,
    0x700C: 44,
    0x2100: 3150,
    0x2A00: 3150,
}


async def restore(panel, backup, **data):
    return await panel.call("restore_settings", backup=backup, **data)


@pytest.fixture
async def backed_up(rig):
    """A backup of the tuned kiln, which has since been changed."""
    kiln, panel = await add_kiln(rig, "modbus_rtu", words=TUNED)
    backup = await panel.call("backup_settings")
    kiln.keypad_set(0x7000, 0)
    await until(lambda: not kiln.keypad_flag)
    kiln.writes.clear()
    return kiln, panel, backup


@pytest.mark.parametrize("protocol", PROTOCOLS)
@pytest.mark.parametrize("model", ["pcb1", "pcd33a"])
async def test_replacing_a_dead_controller(rig, protocol, model):
    dead, panel = await add_kiln(
        rig, protocol, model, TUNED | (ONLY_PCB1 if model == "pcb1" else {})
    )
    backup = await panel.call("backup_settings")
    assert (backup["version"], backup["model"]) == (1, model)
    rig.line.detach(dead)
    await panel.shows("connected", "off")
    spare = rig.attach(make_kiln(protocol))
    spare.words |= FOREIGN
    await panel.shows("connected", "on")

    listed = await restore(panel, backup, dry_run=True)
    input_type = {"item": "7000H" if model == "pcb1" else "0044H", "instrument": 0x12, "backup": 1}
    assert input_type in listed["differences"]
    assert spare.writes == []

    done = await restore(panel, backup)
    assert done["differences"] == listed["differences"]
    assert (await panel.call("backup_settings"))["settings"] == backup["settings"]
    if model == "pcb1":
        assert spare.words == dead.words
        order = [item for item, _ in spare.writes]
        assert (order[0], order[-2:]) == (0x7000, [0x7013, 0x6005])
        assert 0x4000 not in order
    assert dead.unlisted_accesses == spare.unlisted_accesses == []
    assert (await restore(panel, backup))["differences"] == []


@pytest.mark.parametrize("protocol", PROTOCOLS)
async def test_polling_goes_on_and_stays_true(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol, words={0x7000: 1})
    sweeps = []

    async def move_pv():
        while True:
            kiln.output_1 = len(sweeps) + 1
            await panel.shows("output_1", str(kiln.output_1 / 10))
            sweeps.append(rig.hass.loop.time())

    mover = asyncio.create_task(move_pv())
    backup = await panel.call("backup_settings")
    kiln.keypad_set(0x7000, 0)
    await panel.shows("pv", "25")
    seen = panel.watch("pv")
    kiln.inject(lambda reply: setattr(kiln, "pv", 250) or reply, when=writes(0x7000))
    await restore(panel, backup)
    await panel.shows("pv", "25.0")
    mover.cancel()
    assert {state.state for state in seen} <= {"25.0", "unknown"}
    assert max(b - a for a, b in pairwise(sweeps)) < 5


async def test_only_in_standby_and_for_administrators(backed_up, hass_read_only_user):
    kiln, panel, backup = backed_up
    with pytest.raises(Unauthorized):
        await restore(panel, backup, context=Context(user_id=hass_read_only_user.id))
    kiln.run()
    with fails("not_in_standby"):
        await restore(panel, backup)
    assert (await restore(panel, backup, dry_run=True))["differences"]
    assert kiln.writes == []


async def test_unsound_documents_are_refused_before_any_write(backed_up):
    kiln, panel, backup = backed_up
    settings = backup["settings"]
    cut_short = dict(list(settings.items())[:-1])
    for document, error in (
        (backup | {"model": "pcd33a"}, "backup_model"),
        (backup | {"version": 2}, "backup_version"),
        (backup | {"format": "other"}, "backup_unreadable"),
        (backup | {"settings": []}, "backup_unreadable"),
        (backup | {"settings": cut_short}, "backup_item"),
        (backup | {"settings": settings | {"4000H": 1}}, "backup_item"),
        (backup | {"settings": settings | {"2100H": 40000}}, "backup_item"),
        (backup | {"settings": settings | {"2100H": 1}}, "backup_checksum"),
        (json.dumps(backup)[:-40], "backup_unreadable"),
        ("[" * 5000, "backup_unreadable"),
        (" " * 300_000, "backup_unreadable"),
    ):
        with fails(error):
            await restore(panel, document)
    assert kiln.writes == []


async def test_backup_pasted_as_text(backed_up):
    _, panel, backup = backed_up
    expected = await restore(panel, backup, dry_run=True)
    as_yaml = yaml.safe_dump(backup)
    full_width = as_yaml.translate({code: code + 0xFEE0 for code in range(0x21, 0x7F)})
    for text in (
        "\ufeff" + json.dumps(backup, indent="\t"),
        as_yaml.replace("\n", "\r\n").lower(),
        full_width.replace(" ", "\u3000"),
    ):
        assert await restore(panel, text, dry_run="ｔｒｕｅ") == expected


async def test_interrupted_restore_says_so_and_can_be_repeated(backed_up):
    kiln, panel, backup = backed_up
    kiln.inject(lambda reply: setattr(kiln, "at_keypad", True) or reply, when=writes(0x7000))
    with fails("restore_interrupted"):
        await restore(panel, backup)
    kiln.at_keypad = False
    await restore(panel, backup)
    assert kiln.words[0x7001] == 3000


async def test_settings_that_the_controller_refuses_are_named(rig):
    kiln, panel = await add_kiln(rig, "modbus_rtu", words={0x4002: 999, 0x4003: 7})
    backup = await panel.call("backup_settings")
    kiln.words |= {0x4002: 1, 0x4003: 1}
    with fails("restore_incomplete") as caught:
        await restore(panel, backup)
    assert caught.value.translation_placeholders["items"] == "4002H"
    assert kiln.words[0x4003] == 7


async def test_only_stop_and_hold_get_past_a_restore(backed_up):
    kiln, panel, backup = backed_up
    restoring = asyncio.create_task(restore(panel, backup))
    await until(lambda: kiln.writes)
    with fails("transfer_under_way"):
        await panel.press("run")
    with fails("transfer_under_way"):
        await panel.call("write_pattern", response=False, pattern=1, link=True)
    await panel.press("stop")
    assert not restoring.done()
    await restoring
    assert not kiln.program.running


async def test_program_started_at_the_keypad_ends_a_restore(backed_up):
    kiln, panel, backup = backed_up
    kiln.inject(faults.LoseRequest(), when=writes(0x7000))
    restoring = asyncio.create_task(restore(panel, backup))
    await until(lambda: not kiln.pending_faults)
    kiln.run()
    with fails("restore_interrupted"):
        await restoring
    assert kiln.writes == []
