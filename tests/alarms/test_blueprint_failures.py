"""The importable blueprints, with extra actions that fail and names that look like markup."""

import asyncio

from homeassistant.core import CoreState
from homeassistant.exceptions import HomeAssistantError
import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from custom_components.panel_instruments.alarms.manager import alarm_manager
from tests.alarms import test_blueprints
from tests.alarms.test_blueprints import RECURRING, SUSTAINED, alarms_of, leak_briefly, switch
from tests.support.alarming import LEAKAGE, add_monitor, hold

automate, kiln = test_blueprints.automate, test_blueprints.kiln


@pytest.fixture(
    params=[
        {"action": "test.fails"},
        {"action": "test.missing"},
        {"action": "test.note", "data": {"text": "{{ 1 / 0 }}"}},
        {"stop": "Enough"},
        {"delay": "01:00:00"},
    ],
    ids=["error", "no such action", "template", "stop", "slow"],
)
def failing(request, rig):
    """Give extra actions that note the message and then fail, and the list of their notes."""
    rig.may_crash = True
    async_mock_service(rig.hass, "test", "fails", raise_exception=HomeAssistantError())
    note = {"action": "test.note", "data": {"text": "{{ kind }}/{{ title }}/{{ message }}"}}
    return [note, request.param], async_mock_service(rig.hass, "test", "note")


async def test_every_instrument_that_is_silent_at_start_is_told(rig, automate, failing):
    rig.hass.set_state(CoreState.not_running)
    panels = [await rig.add("lig2a", "modbus_rtu", n, wait=False) for n in (1, 2, 3)]
    extra_actions, notes = failing
    messages = await automate(
        "alarm_notification", **alarms_of(*panels), extra_actions=extra_actions
    )
    await asyncio.sleep(20)
    await rig.hass.async_start()
    await asyncio.sleep(10)
    assert [message[:7] for message in messages] == ["lig2a 1", "lig2a 2", "lig2a 3"]
    assert [note.data["text"].split("/")[:2] for note in notes] == [
        ["silent", f"No reply: lig2a {n}"] for n in (1, 2, 3)
    ]


async def test_leak_is_told_once_and_still_counted(rig, automate, failing):
    await rig.start(scan_interval=10)
    monitor, board = await add_monitor(rig)
    extra_actions, notes = failing
    messages = await automate(
        "leak_watch", sensor=board.entity_id("igr"), extra_actions=extra_actions
    )
    await hold(monitor, 320, igr=50)
    await hold(monitor, 320, igr=51)
    await hold(monitor, 20, igr=0)
    await leak_briefly(monitor, 20, 20)
    assert messages == [SUSTAINED, RECURRING]
    assert [note.data["text"] for note in notes] == [
        f"sustained/Leak: Board/{SUSTAINED}",
        f"recurring/Leak: Board/{RECURRING}",
    ]


@pytest.mark.parametrize("blueprint", ["alarm_notification", "leak_watch", "program_end"])
async def test_name_is_no_markdown_under_notifications(rig, automate, kiln, blueprint):
    name = "[x](y) <b>"
    monitor, board = await add_monitor(rig, 2, name)
    controller = await rig.add("pcb1", "modbus_rtu", 1, name=name)
    inputs = {
        "alarm_notification": alarms_of(board),
        "leak_watch": {"sensor": board.entity_id("igr"), "minutes": 0},
        "program_end": {"programs": [controller.entity_id("program_state")]},
    }
    messages = await automate(blueprint, **inputs[blueprint])
    kiln.run()
    await hold(monitor, 5, igr=60, contacts=LEAKAGE)
    kiln.stop()
    await asyncio.sleep(5)
    (message,) = messages
    assert message.startswith(r"\[x\](y) \<b\>")
    assert alarm_manager(rig.hass).is_anybody_told
    await switch(rig.hass, "turn_off")
    assert not alarm_manager(rig.hass).is_anybody_told
