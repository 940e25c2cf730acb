"""What the program card's editor and setpoints do is what the user meant."""

import asyncio
import base64

import pytest

from custom_components.panel_instruments.const import DOMAIN
from simulator.devices.pcb1 import items
from tests.support.alarming import call
from tests.support.card import Card, Refused
from tests.support.firings import MINUTE, add_controller, program, start
from tests.support.records import add_operator
from tests.support.rig import fails


async def kiln_and_card(rig, words=None):
    kiln, panel = await add_controller(rig, words or {})
    return kiln, panel, Card(panel, add_operator(rig.hass))


async def test_a_change_of_unit_converts_what_is_typed(rig):
    _, _, card = await kiln_and_card(rig)
    steps = [{"setpoint": "1100", "rate": "180"}, {"setpoint": "", "rate": "full", "wait": True}]
    draft = {"unit": "°F", "steps": steps, "start": "68", "wait_band": "9", "repeat": ""}
    assert await card.send("convert", device_id=None, schedule=draft, unit="°C") == draft | {
        "unit": "°C",
        "steps": [{"setpoint": 593.3, "rate": 100}, steps[1]],
        "start": 20,
        "wait_band": 5,
    }
    with pytest.raises(Refused, match="Step 1"):
        await card.send(
            "convert", device_id=None, schedule=draft | {"steps": [{"setpoint": "x"}]}, unit="°C"
        )


async def test_a_table_without_headings_is_handed_back_as_cells(rig):
    _, _, card = await kiln_and_card(rig)
    file = base64.b64encode(b"Bisque\n80;200;30\n120;600;0").decode()
    assert await card.send("cells", device_id=None, file=file) == [
        ["Bisque"],
        ["80", "200", "30"],
        ["120", "600", "0"],
    ]


async def test_linked_patterns_load_as_one_schedule(rig):
    _, panel, card = await kiln_and_card(rig)
    steps = [{"setpoint": 50 * n, "time": "0:10"} for n in range(1, 15)]
    await call(rig.hass, "save_schedule", name="Long", schedule={"unit": "°C", "steps": steps})
    place = {"device_id": panel.device.id, "pattern": 6}
    await call(rig.hass, "write_schedule", name="Long", spill=True, **place)
    loaded = await card.send("load", pattern=6)
    schedule = loaded["schedule"]
    assert [step["setpoint"] for step in schedule["steps"]] == [50 * n for n in range(1, 15)]
    assert (schedule["name"], schedule.get("link")) == ("Long", None)
    assert loaded["notes"] == ["Patterns 6 to 7 are linked, and were loaded as one schedule."]


async def test_the_name_that_was_written_stays_through_a_copy_and_follows_a_rename(rig):
    _, panel, card = await kiln_and_card(rig)
    hass, schedule = rig.hass, {"unit": "°C", "steps": [{"setpoint": 500, "time": "1:00"}]}

    async def name():
        return (await card.send("preview", pattern=1))["name"]

    async def rename(name, new_name):
        data = {"name": name, "new_name": new_name}
        await hass.services.async_call(DOMAIN, "rename_schedule", data, True)

    for saved in ("Glaze", "Written"):
        await call(hass, "save_schedule", name=saved, schedule=schedule)
    await call(hass, "write_schedule", name="Written", device_id=panel.device.id, pattern=1)
    await call(hass, "save_schedule", name="A copy", schedule=schedule)
    assert await name() == "Written"
    with fails("schedule_exists"):
        await rename("written", "GLAZE")
    await rename("written", "Zinc")
    assert await name() == "Zinc"
    listed = (await call(hass, "list_schedules"))["schedules"]
    assert [each["name"] for each in listed] == ["A copy", "Glaze", "Zinc"]


async def test_a_steps_setpoint_is_written_only_to_the_step_that_was_shown(rig):
    kiln, panel, card = await kiln_and_card(rig, program(1, (100, 30), (200, 30), wait_at=2))
    assert (await card.send("preview", pattern=1))["waits"]
    await card.subscribe()
    await start(kiln, panel)
    assert {"key": "step_setpoint", "name": "Step setpoint", "value": 100} in card.status[
        "setpoints"
    ]
    assert (card.status["firing"]["waits"], card.status["firing"]["is_last_step"]) == (True, False)
    await card.send("set", key="step_setpoint", value="110", pattern=1, step=1)
    kiln.advance()
    await asyncio.sleep(MINUTE)
    with pytest.raises(Refused, match="step_not_as_shown"):
        await card.send("set", key="step_setpoint", value="120", pattern=1, step=1)
    assert [kiln.words[items.step_setpoint(1, step)] for step in (1, 2)] == [110, 200]
    assert card.status["firing"]["is_last_step"]
