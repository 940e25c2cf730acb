"""What `write_items` and declared points compare, refuse and announce."""

import asyncio

from homeassistant.core import Context, callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
import pytest

from simulator import AnalogTerminal, Card, Item, Loop, Smdf, faults
from simulator.devices.smdf.cards import SequenceCommand
from tests.support.rig import fails

SETPOINT, RECEIVER = "card_0_group_2_item_3", "card_0_terminal_12_ai_1"
LIMITS = {"card": 0, "minimum": "0", "maximum": "100", "decimals": 2}


class TwoDigits(Item):
    def write(self, text):
        self.text = f"{int(text):02}"


@pytest.fixture
def gateway(rig):
    items = {
        (2, 1): Item("TG", "-"),
        (2, 2): TwoDigits("MD", "05"),
        (2, 3): Item("SP", "50.00"),
        (81, 11): SequenceCommand("01", "0102"),
    }
    return rig.attach(Smdf({0: Card(0, {1: Loop()}, {}, {12: AnalogTerminal()}, items)}))


@pytest.fixture
async def panel(rig, gateway):
    await rig.start(scan_interval=30)
    points = [
        LIMITS | {"kind": "item", "group": 2, "number": 3},
        LIMITS | {"kind": "ai", "group": 12, "number": 1},
    ]
    panel = await rig.add("smdf", "smdf", 0, options={"points": points})
    panel.instrument.refresh()
    await panel.shows(SETPOINT, "50.0")
    return panel


async def write(panel, group, item, value):
    items = [{"card": 0, "group": group, "item": item, "value": value}]
    (result,) = (await panel.call("write_items", items=items))["items"]
    return result.get("error", result.get("written"))


@pytest.mark.parametrize("place", [(81, 11), (2, 1)])
async def test_text_with_a_code_is_compared_through_gs(gateway, panel, place):
    assert [await write(panel, *place, "13:0102") for _ in range(2)] == [True, False]
    gateway.inject(faults.LoseReply(), when=lambda request: request[1:3] == b"GW")
    assert await write(panel, *place, "14:0102") is True
    assert gateway.memory_writes == 2


async def test_number_with_leading_zeros(gateway, panel):
    results = [await write(panel, 2, 2, value) for value in (5, 6, 6.0, "7")]
    assert results == [False, True, False, True]
    assert gateway.cards[0].items[2, 2].text == "07"


@pytest.mark.parametrize(
    ("typed", "stored"),
    [
        ("¥100", b"\\100"),
        ("\u30db\u309a\u30f3\u30d5\u309a", "ポンプ".encode("cp932")),
        ("5\N{MICRO SIGN}m\N{EM DASH}", "5μm―".encode("cp932")),
        ("\ufa19", "\ufa19".encode("cp932")),
    ],
)
async def test_text_as_people_type_it(gateway, panel, typed, stored):
    assert [await write(panel, 2, 1, typed) for _ in range(2)] == [True, False]
    assert gateway.cards[0].items[2, 1].text.encode("cp932") == stored


async def test_character_that_shift_jis_lacks_is_shown_as_typed(panel):
    with fails("text_not_shift_jis") as caught:
        await write(panel, 2, 1, "5€")
    assert "€ (U+20AC)" in str(caught.value)


@pytest.mark.parametrize("key", [SETPOINT, RECEIVER, "write_items"])
async def test_write_to_a_reprogrammed_card_is_refused(gateway, panel, key):
    gateway.cards[0].loops = {2: Loop()}
    if key == "write_items":
        assert await write(panel, 2, 3, 7) == "card_changed"
    else:
        with fails("card_changed"):
            await panel.set(key, 7)
    assert gateway.writes == []
    assert "card_0_loop_2_pv" in panel.keys


async def test_point_that_has_become_something_else_takes_no_write(gateway, panel):
    gateway.cards[0].items[2, 3].text = "FIC-1"
    gateway.cards[0].terminals[12] = AnalogTerminal()
    await asyncio.sleep(35)
    for key in (SETPOINT, RECEIVER):
        with fails("card_changed"):
            await panel.set(key, 7)
    assert gateway.writes == []


async def test_each_item_is_announced(rig, panel):
    operations, context = [], Context()

    @callback
    def note(operation):
        operations.append(operation)

    async_dispatcher_connect(rig.hass, "panel_instruments_operated", note)
    items = [{"card": 0, "group": 2, "item": item, "value": "60.5"} for item in (3, 9)]
    await panel.call("write_items", items=items, context=context)
    assert [(o.key, o.old, o.new, o.error and o.error.key, o.context) for o in operations] == [
        (SETPOINT, "50.00", "60.5", None, context),
        ("card_0_group_2_item_9", None, "60.5", "smdf_bad_item", context),
    ]
