import asyncio
from datetime import datetime
from decimal import Decimal

from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.core import Context, callback
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import device_registry as dr
from homeassistant.helpers.dispatcher import async_dispatcher_connect
import pytest

from custom_components.panel_instruments.alarms.manager import ALARM_CHANGED
from custom_components.panel_instruments.runtime import clock
from simulator import Ae500, Card, Loop, Smdf
from tests.support.alarming import (
    INSULATION,
    LEAKAGE,
    add_monitor,
    add_user,
    call,
    hold,
    line_device,
    listed,
    listen,
)
from tests.support.rig import Panel, fails


@pytest.fixture
async def leaking(rig):
    await rig.start(scan_interval=5)
    monitor, board = await add_monitor(rig)
    await hold(monitor, 6, io=152, contacts=LEAKAGE)
    return monitor, board


def unacknowledged(rig):
    return Panel(rig, rig.entry.entry_id).state("unacknowledged_alarms")


async def test_alarm_stays_until_acknowledged_and_then_cleared(rig, hass, leaking):
    monitor, board = leaking
    (alarm,) = await listed(hass)
    assert alarm.items() >= {
        ("device_id", board.device.id),
        ("instrument", "Board"),
        ("alarm", "leakage_alarm"),
        ("alarm_name", "Leakage alarm"),
        ("state", "unacknowledged"),
        ("reading", "152 mA"),
    }
    assert 0 <= clock.now(hass) - datetime.fromisoformat(alarm["raised_at"]).timestamp() < 7
    assert unacknowledged(rig) == "1"
    sent, user = rig.sent(), add_user(hass, "Operator", control=[board])
    await call(hass, "acknowledge", Context(user.id), alarm_ids=alarm["id"], note=" 点検中 ")
    await call(hass, "acknowledge", alarm_ids=[alarm["id"]])
    await asyncio.sleep(65)
    assert await listed(hass, "state", "user", "note") == [("acknowledged", "Operator", "点検中")]
    assert unacknowledged(rig) == "0"
    assert {record.data[1] for record in sent} == {4}
    await hold(monitor, 6, contacts=0)
    assert await listed(hass) == []
    await hold(monitor, 6, contacts=LEAKAGE)
    with fails("unknown_alarm"):
        await call(hass, "acknowledge", alarm_ids=alarm["id"])
    assert await listed(hass, "state", "count") == [("unacknowledged", 1)]


async def test_chatter_is_one_entry_that_stays_until_acknowledged(rig, hass, leaking):
    monitor, board = leaking
    ((alarm_id,),) = await listed(hass, "id")
    for contacts in (0, LEAKAGE, 0, LEAKAGE, 0):
        await hold(monitor, 6, contacts=contacts)
    await rig.reload()
    assert await listed(hass, "id", "state", "count") == [(alarm_id, "returned", 3)]
    assert unacknowledged(rig) == "1"
    assert await board.call("acknowledge") == {"alarm_ids": [alarm_id]}
    assert await listed(hass) == []


async def test_shelved_alarm_is_quiet_and_comes_back(rig, hass, leaking):
    monitor, board = leaking
    messages = await listen(hass, "message")
    await asyncio.sleep(3)
    changes = await listen(hass, "alarm")
    await board.call("shelve", duration="10 min", note="Rewiring")
    await board.call("acknowledge")
    await hold(monitor, 100, contacts=0)
    await hold(monitor, 490, contacts=LEAKAGE)
    assert (await listed(hass, "state"), len(messages), unacknowledged(rig)) == (
        [("shelved",)],
        1,
        "0",
    )
    await asyncio.sleep(13)
    assert await listed(hass, "state") == [("unacknowledged",)]
    assert messages.of("kind") == ["raised", "raised"]
    assert changes.of("kind", "state") == [
        ("shelved", "shelved"),
        ("cleared", "shelved"),
        ("raised", "shelved"),
        ("raised", "unacknowledged"),
    ]


@pytest.mark.parametrize(
    ("action", "data", "error"),
    [
        ("acknowledge", {"alarm_ids": None}, "no_alarm_chosen"),
        ("acknowledge", {"alarm_ids": ["{id}", "leakage_alarm"]}, "unknown_alarm"),
        ("acknowledge", {"device_id": "kitchen"}, "unknown_device"),
        ("acknowledge", {"note": "x" * 501}, "text_too_long"),
        ("acknowledge", {"note": "a\x00b"}, "text_has_control"),
        ("acknowledge", {"duration": "1:00"}, "unknown_field"),
        ("shelve", {"duration": {"days": 7, "seconds": 1}}, "shelf_out_of_range"),
        ("shelve", {"duration": "0:00"}, "shelf_out_of_range"),
        ("shelve", {"duration": 90}, "time_is_bare_number"),
    ],
)
async def test_bad_input_changes_nothing(hass, leaking, action, data, error):
    before = await listed(hass)
    data = {"alarm_ids": ["{id}"], **data}
    data["alarm_ids"] = [x.format(id=before[0]["id"]) for x in data["alarm_ids"] or ()]
    with fails(error):
        await call(hass, action, **data)
    assert await listed(hass) == before


async def test_ids_as_people_type_them_and_a_week_on_the_shelf(hass, leaking):
    await hold(leaking[0], 6, contacts=LEAKAGE | INSULATION)
    ids = [alarm["id"] for alarm in await listed(hass)]
    gone = "a0123456789"
    await call(
        hass, "shelve", Alarm_IDs=f" {ids[0].upper()}、{ids[1]} {gone}", duration={"days": 7}
    )
    assert await listed(hass, "state") == [("shelved",), ("shelved",)]
    await call(hass, "acknowledge", alarm_ids=ids[0])
    assert await listed(hass, "state") == [("acknowledged",), ("shelved",)]


async def test_users_see_and_answer_only_what_they_may(rig, hass, leaking):
    monitor, board = leaking
    other_monitor, other = await add_monitor(rig, 2, "Other", read_only=True)
    await hold(other_monitor, 6, contacts=LEAKAGE)
    ids = [alarm["id"] for alarm in await listed(hass)]
    viewer = Context(add_user(hass, "Viewer", read=[board]).id)
    keeper = Context(add_user(hass, "Keeper", read=[board], control=[other]).id)
    assert await listed(hass, "instrument", "may_control", context=viewer) == [("Board", False)]
    for action, context, data in [
        ("acknowledge", viewer, {"device_id": board.device.id}),
        ("shelve", viewer, {"alarm_ids": ids[1]}),
        ("acknowledge", keeper, {"alarm_ids": ids}),
    ]:
        with pytest.raises(Unauthorized):
            await call(hass, action, context, **data)
    assert unacknowledged(rig) == "2"
    await other.call("acknowledge", context=keeper)
    assert [a["state"] for a in (await other.call("list_alarms"))["alarms"]] == ["acknowledged"]

    monitor.powered = other_monitor.powered = False
    await asyncio.sleep(60)
    assert ("line_down", False) in await listed(hass, "alarm", "may_control", context=keeper)
    with pytest.raises(Unauthorized):
        await call(hass, "acknowledge", keeper, device_id=line_device(rig).id)
    await call(hass, "acknowledge", device_id=line_device(rig).id)
    assert unacknowledged(rig) == "1"


@pytest.mark.parametrize("way", ["disable", "delete", "disable line", "delete line"])
async def test_instrument_that_is_gone_nags_no_more(rig, hass, leaking, way):
    _, board = leaking
    messages, changes = await listen(hass, "message"), await listen(hass, "alarm")
    await asyncio.sleep(3)
    device_id, entries = board.device.id, hass.config_entries
    match way:
        case "disable":
            dr.async_get(hass).async_update_device(
                device_id, disabled_by=dr.DeviceEntryDisabler.USER
            )
        case "delete":
            entries.async_remove_subentry(rig.entry, board.id)
        case "disable line":
            await entries.async_set_disabled_by(rig.entry.entry_id, ConfigEntryDisabler.USER)
        case "delete line":
            await entries.async_remove(rig.entry.entry_id)
    await asyncio.sleep(1000)
    assert (await listed(hass), len(messages)) == ([], 1)
    assert changes.of("kind", "state") == [("cleared", None)]
    if way == "disable":
        dr.async_get(hass).async_update_device(device_id, disabled_by=None)
        await asyncio.sleep(5)
        assert (await listed(hass, "alarm"), len(messages)) == ([("leakage_alarm",)], 2)


async def test_peak_follows_the_way_that_the_value_went(rig, hass):
    peaks = []

    @callback
    def note(change, _context):
        if change.kind == "cleared":
            peaks.append((change.alarm.peak, change.alarm.unit))

    indicator = rig.attach(Ae500(3))
    indicator.values.update(M1=Decimal("5.0"))
    await rig.add("ae500", "rkc", 3, options={"unit": "°C"})
    async_dispatcher_connect(hass, ALARM_CHANGED, note)
    for values in (["8.5", "9.5", "7.0"], ["1.0", "-2.5", "3.0"]):
        for value in values:
            indicator.values.update(M1=Decimal(value), AA=Decimal(1))
            await asyncio.sleep(4)
        indicator.values.update(M1=Decimal("5.0"), AA=Decimal(0))
        await asyncio.sleep(4)
    assert peaks == [(9.5, "°C"), (-2.5, "°C")]


async def test_tripped_breaker_is_quoted_with_the_maximum(rig, hass):
    monitor, _ = await add_monitor(rig)
    await hold(monitor, 3, io=0, io_max=850, contacts=LEAKAGE)
    assert await listed(hass, "reading", "peak") == [("0 mA, maximum 850 mA", 850)]


@pytest.mark.parametrize(("downtime", "state"), [(600, "acknowledged"), (2000, "unacknowledged")])
async def test_alarm_that_is_on_after_a_long_gap_is_a_new_one(rig, hass, leaking, downtime, state):
    await leaking[1].call("acknowledge")
    messages = await listen(hass, "message")
    await hass.config_entries.async_unload(rig.entry.entry_id)
    await asyncio.sleep(downtime)
    await hass.config_entries.async_setup(rig.entry.entry_id)
    await asyncio.sleep(10)
    assert await listed(hass, "state") == [(state,)]
    assert len(messages) == (state == "unacknowledged")


async def test_alarm_that_cannot_be_read_stays_and_one_that_is_gone_clears(rig, hass):
    loop = Loop(pv=1000, status=0x08)
    card = Card(loops={1: loop})
    rig.attach(Smdf({0: card, 1: Card()}))
    await rig.start(scan_interval=5)
    await rig.add("smdf", "smdf", 0)
    for pv in (500, 1500):
        await hold(loop, 6, pv=pv)
    await hold(card, 20, active=False)
    low = "card_0_loop_1_pv_low_alarm"
    assert await listed(hass, "alarm", "active", "peak") == [
        ("card_0_offline", True, None),
        (low, True, 5.0),
    ]
    await hold(card, 90, active=True, loops={})
    assert (low, "returned") in await listed(hass, "alarm", "state")
