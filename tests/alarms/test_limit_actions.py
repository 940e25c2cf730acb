"""Setting limits: what is typed, what is refused, who may, and what is stored."""

import asyncio

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
import pytest

from custom_components.panel_instruments.alarms.limits import actions
from tests.support.alarming import add_monitor, add_user, call, hold, line_device, listed
from tests.support.limits import add_chiller, limits
from tests.support.rig import Panel, fails


@pytest.fixture
async def chiller(rig):
    return await add_chiller(rig, alarms=[1])


async def test_fields_are_read_as_people_type_them(rig, hass, chiller):
    for field, typed, held in (
        ("above", "８．５℃", 8.5),
        ("above", " 50 °F ", 10),
        ("above", "9度", 9),
        ("below", "ー１８", -18),
        ("below", 0, 0),
        ("deadband", "1.8 F", 1),
        ("delay", "30分", "0:30:00"),
        ("delay", {"hours": 1, "minutes": 30}, "1:30:00"),
        ("delay", "168:00:00", "168:00:00"),
        ("delay", 0, "0:00:00"),
        ("repeat_after", "4 hours", "4:00:00"),
        ("repeat_after", {"hours": 0}, None),
        ("priority", " LOW", "low"),
        ("priority", "低", "low"),
        ("name", " 冷蔵庫 <b> ", "冷蔵庫 <b>"),
    ):
        assert (await chiller.limit(**{"above": 20, field: typed}))[field] == held, typed
    _, board = await add_monitor(rig, 2)
    for key, fields, held in (
        ("igr", {"above": "15ma"}, (15, None)),
        ("igr", {"above": "0.015 A"}, (15, None)),
        ("fault_cause", {"state": "None"}, (None, "none")),
        ("connected", {"state": "オフ"}, (None, "off")),
    ):
        entity_id = f" {board.entity_id(key).upper()} "
        (limit,) = (await call(hass, "set_limit", entity_id=entity_id, **fields))["limits"]
        assert (limit["above"], limit["state"]) == held


async def test_each_refusal_names_its_field_and_sets_nothing(rig, hass, chiller):
    pv = chiller.panel.entity_id("pv")
    for key, fields, error, field in (
        ("pv", {}, "limit_needs_number", "above"),
        ("pv", {"above": 8, "state": "on"}, "limit_needs_number", "state"),
        ("pv", {"above": 2, "below": 2}, "limits_crossed", "below"),
        ("pv", {"above": 8, "below": 2, "deadband": 6}, "deadband_too_wide", "deadband"),
        ("pv", {"above": 8, "deadband": -1}, "out_of_range", "deadband"),
        ("pv", {"above": 10**12}, "out_of_range", "above"),
        ("pv", {"above": float("nan")}, "not_a_number", "above"),
        ("pv", {"below": float("inf")}, "not_a_number", "below"),
        ("pv", {"above": True}, "not_a_number", "above"),
        ("pv", {"above": "8,5"}, "number_with_comma", "above"),
        ("pv", {"above": "8 mA"}, "other_unit", "above"),
        ("pv", {"above": 8, "delay": 30}, "time_is_bare_number", "delay"),
        ("pv", {"above": 8, "delay": "-1 min"}, "not_a_time", "delay"),
        ("pv", {"above": 8, "delay": "8 days"}, "limit_time_out_of_range", "delay"),
        ("pv", {"above": 8, "repeat_after": "10 s"}, "limit_time_out_of_range", "repeat_after"),
        ("pv", {"above": 8, "priority": "urgent"}, "not_an_option", "priority"),
        ("pv", {"above": 8, "name": "x" * 65}, "text_too_long", "name"),
        ("pv", {"above": 8, "name": "a\nb"}, "text_has_control", "name"),
        ("pv", {"above": 8, "unless": "schedule.nowhere"}, "unknown_entity", "unless"),
        ("pv", {"above": 8, "unless": pv}, "limit_unless_itself", "unless"),
        ("pv", {"above": 8, "limit_id": "l0"}, "unknown_limit", "limit_id"),
        ("pv", {"above": 8, "abov": 9}, "unknown_field", "set_limit"),
        ("connected", {}, "limit_needs_state", "state"),
        ("connected", {"above": 0, "state": "on"}, "limit_needs_state", "above"),
        ("connected", {"state": "broken"}, "not_a_boolean", "state"),
        ("alarm_1", {"above": 8}, "limit_on_own_alarm", "above"),
        ("alarm_event", {"state": "on"}, "not_guardable", "entity_id"),
    ):
        with fails(error) as caught:
            await chiller.limit(key, **fields)
        assert caught.value.translation_placeholders["field"] == field, fields
    of_line = Panel(rig, rig.entry.entry_id).entity_id("unacknowledged_alarms")
    for other, error in (
        ("sensor.nowhere", "not_guardable"),
        (of_line, "not_guardable"),
        (chiller.panel.entity_id("connected"), "limit_needs_state"),
    ):
        with fails(error):
            await call(hass, "set_limit", entity_id=[pv, other], above=8)
    for action in ("set_limit", "delete_limit"):
        with fails("missing_field"):
            await call(hass, action)
    assert await limits(hass) == []


async def test_one_call_sets_many_and_a_repeated_one_adds_none(rig, hass, chiller, monkeypatch):
    other = await add_chiller(rig, 2, "Other")
    entity_ids = [each.panel.entity_id("pv") for each in (chiller, other, other)]
    first = await call(hass, "set_limit", entity_id=entity_ids, above=8)
    assert await call(hass, "set_limit", entity_id=entity_ids, above=8) == first
    assert await limits(hass, "instrument") == [("Chiller",), ("Other",)]
    assert len(await limits(hass, device_id=line_device(rig).id)) == 2
    for chosen in ({"device_id": other.panel.device.id}, {"entity_id": entity_ids[1]}):
        assert await limits(hass, "instrument", **chosen) == [("Other",)]

    monkeypatch.setattr(actions, "_MOST_LIMITS", 3)
    with fails("too_many_limits"):
        await call(hass, "set_limit", entity_id=entity_ids, above=9)


async def test_change_keeps_what_is_left_out_and_resets_what_is_blank(hass, chiller):
    before = await chiller.limit(name="Warm", above=8, below=2, delay="5 min", priority="low")
    limit_id = before["limit_id"]
    after = await chiller.limit(limit_id=limit_id, below=None, delay="", above=9)
    assert after == before | {"above": 9, "below": None, "delay": "0:00:00"}
    with fails("limit_of_other_entity"):
        await chiller.limit("pv_bias", limit_id=limit_id)
    with fails("limit_needs_number"):
        await chiller.limit(limit_id=limit_id, above="")
    with fails("unknown_limit"):
        await call(hass, "delete_limit", limit_id=[limit_id, "l0"])
    assert await limits(hass) == [after]


async def test_limits_need_the_right_to_control_the_instrument(rig, hass, chiller):
    other, hidden = await add_chiller(rig, 2, "Other"), await add_chiller(rig, 3, "Hidden")
    context = Context(add_user(hass, "Cook", control=[chiller.panel], read=[other.panel]).id)
    limit_id = (await other.limit(above=8))["limit_id"]
    await hidden.limit(above=8)
    await chiller.limit(context=context, above=8)
    own, foreign = chiller.panel.entity_id("pv"), other.panel.entity_id("pv")
    for action, fields in (
        ("set_limit", {"entity_id": [own, foreign], "above": 9}),
        ("set_limit", {"limit_id": limit_id, "above": 9}),
        ("set_limit", {"entity_id": own, "above": 9, "unless": hidden.panel.entity_id("burnout")}),
        ("delete_limit", {"limit_id": limit_id}),
    ):
        with pytest.raises(Unauthorized):
            await call(hass, action, context, **fields)
    assert await limits(hass, "instrument", "above", "may_control", context=context) == [
        ("Other", 8, False),
        ("Chiller", 8, True),
    ]


async def test_stopped_line_lists_and_deletes_its_limits_but_takes_no_new_one(rig, hass, chiller):
    limit = await chiller.limit(above=1)
    await hass.config_entries.async_unload(rig.entry.entry_id)
    assert await limits(hass) == [limit]
    with fails("line_not_loaded"):
        await chiller.limit(above=9)
    await call(hass, "delete_limit", limit_id=limit["limit_id"])
    await asyncio.sleep(1)
    assert (await limits(hass), await listed(hass)) == ([], [])


async def test_limit_whose_reading_has_gone_gets_a_repair_until_it_is_deleted(rig, hass, chiller):
    limit = await chiller.limit("alarm_setpoint_1", name="Raised", above=50)
    await hold(chiller.device, 900, alarms=())
    assert await limits(hass, "entity_id", "problem") == [(None, "no_reading")]
    assert (await listed(hass, "alarm"), rig.repairs) == ([("unreadable",)], {"limit_unusable"})
    await call(hass, "delete_limit", limit_id=limit["limit_id"])
    assert (await listed(hass), rig.repairs) == ([], set())
