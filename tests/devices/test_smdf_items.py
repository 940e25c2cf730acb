"""Points that the user declares, and the actions on items."""

import asyncio

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
import pytest

from simulator import AnalogTerminal, Card, DigitalTerminal, Item, Loop, Smdf, faults
from tests.support.rig import fails

SETPOINT = {"card": "0", "group": "2", "item": "3"}
SETPOINT_KEY = "card_0_group_2_item_3"
LIMITS = {"writable": True, "minimum": "0", "maximum": "80"}
AI, DI = "card_1_terminal_12_ai_2", "card_1_terminal_14_di_31"


@pytest.fixture
def gateway(rig):
    loop = Loop(2500, 5000, 0)
    items = {
        (2, 1): Item("TC", "冷却水流量"),
        (2, 3): Item("SP", setpoint_of=loop),
        (2, 4): Item("PV", "25.00", read_only=True),
    }
    receivers = {12: AnalogTerminal(), 14: DigitalTerminal()}
    dla2 = Card(terminals={11: AnalogTerminal()}, receivers=receivers, dla2=True)
    return rig.attach(Smdf({0: Card(loops={1: loop}, items=items), 1: dla2}))


@pytest.fixture
async def panel(rig, gateway):
    return await rig.add("smdf", "smdf", 0, name="Gateway")


async def declare(panel, step, **fields):
    dialog = await (await panel.rig.instrument_dialog(step, panel)).submit(**fields)
    if not dialog["errors"]:
        assert dialog["reason"] == "reconfigure_successful"
        await asyncio.sleep(2)
    return dialog


def command(name):
    return lambda request: request[1:3] == name


async def test_scaling_a_discovered_point(rig, panel):
    key = "card_0_loop_1_pv"

    async def scale(**fields):
        dialog = await (await rig.instrument_dialog("scale_point", panel)).submit(point=key)
        shown = dialog.suggested
        await dialog.submit(**fields)
        await asyncio.sleep(3)
        return shown, dialog

    await scale(low="ー１００", high="1100", unit="℃")
    assert panel.state(key) == "200.0"
    assert panel.attributes(key)["device_class"] == "temperature"
    shown, dialog = await scale(low="5", high="5.0")
    assert shown == {"low": "-100", "high": "1100", "unit": "°C"}
    assert dialog["errors"] == {"high": "span_empty"}
    await scale()
    assert (panel.state(key), panel.attributes(key)["unit_of_measurement"]) == ("25.00", "%")


async def test_items_are_polled_in_one_batch(rig, gateway, panel):
    await declare(panel, "add_item", card="0", group="2", item="1", name="Tag {x}")
    await declare(panel, "add_item", card="0", group="2", item="4", unit="%")
    assert panel.state("card_0_group_2_item_1") == "冷却水流量"
    assert panel.attributes("card_0_group_2_item_1")["friendly_name"].endswith("Tag {x}")
    sent = rig.sent()
    gateway.cards[0].items[2, 4].text = "26.50"
    await panel.shows("card_0_group_2_item_4", "26.50", timeout=2)
    assert [record.data[1:3] for record in sent].count(b"GR") == 1
    del gateway.cards[0].items[2, 4]
    await panel.shows("card_0_group_2_item_4", "unknown", timeout=2)
    assert panel.state("card_0_group_2_item_1") == "冷却水流量"
    gateway.cards[0].item_latency = 5
    await panel.shows("card_0_group_2_item_1", "unknown")
    gateway.cards[0].active = False
    await panel.shows("card_0_group_2_item_1", "unavailable")
    assert panel.state("connected") == "on"


async def test_loop_setpoint_as_a_number(gateway, panel):
    await declare(panel, "add_item", **SETPOINT, **LIMITS)
    for value in (50, 61.25):
        await panel.set(SETPOINT_KEY, value)
    await panel.shows("card_0_loop_1_sp", "61.25")
    gateway.inject(faults.LoseReply(), when=command(b"IW"))
    await panel.set(SETPOINT_KEY, 7)
    gateway.cards[0].status = 1
    with fails("smdf_item_locked"):
        await panel.set(SETPOINT_KEY, 8)
    assert [text for _, text in gateway.writes] == ["61.25", "7.00"]
    gateway.cards[0].status = 0

    def slow_down(reply):
        gateway.cards[0].item_latency = 5
        return reply

    gateway.inject(slow_down, when=command(b"IR"))
    with fails("outcome_unknown"):
        await panel.set(SETPOINT_KEY, 9)


async def test_scaled_number(gateway, panel):
    await declare(
        panel, "add_item", **SETPOINT, **LIMITS | {"maximum": "900"}, low="0", high="1200"
    )
    assert panel.state(SETPOINT_KEY) == "600.0"
    await panel.set(SETPOINT_KEY, 300)
    assert gateway.cards[0].loops[1].sp == 2500


async def test_receive_points_are_assumed_and_never_rewritten(rig, gateway, panel):
    await declare(panel, "add_analog", card="1", group="0x0C", point="2", low="0", high="50")
    await declare(panel, "add_digital", card="1", group="14", point="31")
    assert (panel.state(AI), panel.state(DI)) == ("unknown", "unknown")
    assert panel.attributes(AI)["max"] == 50
    assert panel.attributes(AI)["assumed_state"] is panel.attributes(DI)["assumed_state"] is True
    await panel.set(AI, 50)
    await panel.set(DI, True)
    await rig.reload()
    await panel.shows(AI, "50.0")
    assert panel.state(DI) == "on"
    assert gateway.writes == [(("ai", 1, 12, 2), 10000), (("di", 1, 14, 31), 1)]
    gateway.inject(*[faults.LoseReply()] * 3, when=command(b"DW"))
    with fails("outcome_unknown"):
        await panel.set(DI, False)
    assert panel.state(DI) == "unknown"
    del gateway.cards[1].receivers[12]
    with fails("smdf_bad_item"):
        await panel.set(AI, 1)
    assert panel.state(AI) == "50.0"


async def test_edit_and_remove(rig, gateway, panel):
    await declare(panel, "add_item", **SETPOINT, **LIMITS, name="Flow")
    await declare(panel, "add_digital", card="1", group="14", point="31")
    entity_id, connected = panel.entity_id(SETPOINT_KEY), panel.watch("connected")
    dialog = await (await rig.instrument_dialog("edit_point", panel)).submit(point=SETPOINT_KEY)
    assert dialog.suggested == SETPOINT | LIMITS | {"name": "Flow"}
    await dialog.submit(**dialog.suggested | {"maximum": "70"})
    await panel.shows(SETPOINT_KEY, "50.0")
    assert (panel.entity_id(SETPOINT_KEY), panel.attributes(SETPOINT_KEY)["max"]) == (entity_id, 70)
    dialog = await (await rig.instrument_dialog("edit_point", panel)).submit(point=DI)
    await dialog.submit(**dialog.suggested | {"point": "30"})
    await declare(panel, "remove_points", points=[SETPOINT_KEY])
    assert {SETPOINT_KEY, DI, "card_1_terminal_14_di_30"} & panel.keys == {DI[:-1] + "0"}
    dialog = await rig.instrument_dialog("connection", panel)
    await dialog.submit(model="smdf", name="Renamed", read_only=True)
    assert panel.device.name == "Renamed"
    assert len(rig.entry.subentries[panel.id].data["options"]["points"]) == 1
    assert DI[:-1] + "0" not in panel.keys
    assert {state.state for state in connected} <= {"on"}
    assert gateway.writes == []


@pytest.mark.parametrize(
    ("step", "fields", "error"),
    [
        ("add_item", SETPOINT | {"item": "9"}, "refused"),
        ("add_item", SETPOINT | {"card": "1"}, "refused"),
        ("add_item", SETPOINT | {"card": "16"}, "out_of_range"),
        ("add_item", SETPOINT | {"item": "1"} | LIMITS, "item_is_text"),
        ("add_item", SETPOINT | {"writable": True}, "required"),
        ("add_item", SETPOINT | LIMITS | {"minimum": "90"}, "limits_reversed"),
        ("add_item", SETPOINT | {"low": "1,5", "high": "9"}, "number_with_comma"),
        ("add_item", SETPOINT | {"item": "4"}, "point_exists"),
        ("add_analog", {"card": "1", "group": "11", "point": "1"}, "transmit_terminal"),
        ("add_analog", {"card": "7", "group": "12", "point": "1"}, "refused"),
        ("add_digital", {"card": "1", "group": "14", "point": "32"}, "out_of_range"),
    ],
)
async def test_points_that_are_refused(panel, step, fields, error):
    await declare(panel, "add_item", **SETPOINT | {"item": "4"})
    dialog = await declare(panel, step, **fields)
    assert dialog.error == error
    assert fields.items() <= dialog.suggested.items()


async def test_point_is_not_saved_unprobed(gateway, panel):
    gateway.powered = False
    assert (await declare(panel, "add_item", **SETPOINT)).error == "gateway_silent"


def addresses(count):
    return [{"card": 0, "group": 30 + n // 100, "item": n % 100} for n in range(count)]


@pytest.mark.parametrize("with_names", [False, True])
async def test_500_items_both_ways(rig, gateway, panel, with_names):
    items = addresses(500)
    gateway.cards[0].items |= {(i["group"], i["item"]): Item("TG", "-") for i in items}
    # The second byte of 表 and ソ is a backslash.
    values = [item | {"value": f"表ソ①ｱ温度{n:05}"} for n, item in enumerate(items)]
    result = await panel.call("write_items", items=values)
    assert result == {"items": [item | {"written": True} for item in items], "failed": 0}
    result = await panel.call("read_items", items=items, with_names=with_names)
    assert result["items"] == [v | {"name": "TG"} if with_names else v for v in values]
    result = await panel.call("write_items", items=values[:3])
    assert [item["written"] for item in result["items"]] == [False] * 3
    assert len(gateway.writes) == 500
    before = rig.hass.loop.time()
    with fails("wrong_count"):
        await panel.call("read_items", items=addresses(501))
    assert rig.hass.loop.time() == before


async def test_failures_are_reported_per_item(gateway, panel):
    places = [(0, 2, 4), (0, 2, 3), (0, 2, 99), (1, 2, 3), (9, 2, 3), (0, 2, 1)]
    items = [dict(zip(("card", "group", "item"), place, strict=True)) for place in places]
    result = await panel.call("read_items", items=items)
    assert [item.get("error") or item["value"] for item in result["items"]] == [
        *("25.00", "50.00", "smdf_bad_item", "smdf_unsupported", "smdf_card_down", "冷却水流量")
    ]
    values = [item | {"value": "１２．５"} for item in items]
    result = await panel.call("write_items", items=values)
    assert [item.get("error") for item in result["items"]] == [
        *("smdf_item_locked", None, "smdf_bad_item", "smdf_unsupported", "smdf_card_down", None)
    ]
    assert "read-only" in result["items"][0]["message"]
    assert (result["failed"], gateway.cards[0].loops[1].sp) == (4, 1250)
    with fails("items_failed"):
        await panel.call("write_items", items=values, response=False)


async def test_lost_frames_never_double_a_write(gateway, panel):
    items = addresses(30)
    gateway.cards[0].items |= {(i["group"], i["item"]): Item("TG", "-") for i in items}
    values = [item | {"value": 1234567890.125} for item in items]
    gateway.inject(faults.LoseReply(), faults.LoseRequest(), when=command(b"GW"))
    for first in (None, "outcome_unknown"):
        done = len(gateway.writes)
        errors = [i.get("error") for i in (await panel.call("write_items", items=values))["items"]]
        assert (errors[done], errors[-1]) == (first, "not_sent")
    assert (await panel.call("write_items", items=values))["failed"] == 0
    assert len(gateway.writes) == 30
    gateway.powered = False
    result = await panel.call("write_items", items=values)
    assert {item["error"] for item in result["items"]} == {"no_reply"}


async def test_nothing_is_kept_for_a_gateway_that_has_dropped_out(gateway, panel):
    gateway.powered = False
    items = [SETPOINT | {"card": n % 2, "item": n, "value": 1} for n in range(20)]
    result = await panel.call("write_items", items=items)
    assert [item["error"] for item in result["items"]] == ["no_reply", *["not_sent"] * 19]


async def test_only_numbers_are_compared_by_value(gateway, panel):
    gateway.cards[0].items[2, 1].text = "101.10"
    items = [SETPOINT | {"value": 50}, SETPOINT | {"item": 1, "value": "101.1"}]
    result = await panel.call("write_items", items=items)
    assert [item["written"] for item in result["items"]] == [False, True]


@pytest.mark.parametrize(
    ("bad", "error"),
    [
        ({"value": "冷" * 8 + "x"}, "text_length"),
        ({"value": ""}, "text_length"),
        ({"value": "a\x03b"}, "text_has_control"),
        ({"value": "12\n"}, "text_has_control"),
        ({"value": "🔥"}, "text_not_shift_jis"),
        ({"value": True}, "not_a_number"),
        ({"value": None}, "missing_field"),
        ({"item": 3}, "item_repeated"),
        ({"group": 256}, "out_of_range"),
    ],
)
async def test_bad_item_is_refused_before_anything_is_sent(rig, gateway, panel, bad, error):
    await asyncio.sleep(0.9)
    sent = rig.sent()
    good = SETPOINT | {"value": 1}
    with fails(error):
        await panel.call("write_items", items=[good, good | {"item": 1} | bad])
    assert sent == gateway.writes == []


async def test_writing_is_for_administrators(panel, hass_read_only_user):
    context = Context(user_id=hass_read_only_user.id)
    assert await panel.call("read_items", items=SETPOINT, context=context)
    with pytest.raises(Unauthorized):
        await panel.call("write_items", items=[SETPOINT | {"value": 1}], context=context)


@pytest.mark.parametrize("error", ["not_kept", "outcome_unknown"])
async def test_item_that_does_not_read_back(gateway, panel, error):
    def undo(reply):
        gateway.cards[0].loops[1].sp = 5000
        gateway.powered = error == "not_kept"
        return reply

    def after_the_reply(reply):
        asyncio.get_running_loop().call_later(0.07, undo, reply)
        return reply

    gateway.inject(undo if error == "not_kept" else after_the_reply, when=command(b"GW"))
    result = await panel.call("write_items", items=[SETPOINT | {"value": 1}])
    assert result["items"][0]["error"] == error
