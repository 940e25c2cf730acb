"""The alarms that the integration works out itself, and their settings."""

import asyncio

from homeassistant.helpers import device_registry as dr
import pytest

from simulator import Card, Smdf
from tests.support.alarming import add_monitor, hold, line_device, listed, listen


async def adjust(rig, panel, option=None, **watches):
    dialog = await rig.instrument_dialog(option, panel)
    await dialog.submit(**dialog.suggested, **({"watches": watches} if watches else {}))
    while dialog["step_id"] == "options":
        await dialog.submit(**dialog.suggested)
    return dialog


def shown(dialog):
    markers = dialog["data_schema"].schema["watches"].schema.schema
    return {str(marker): marker.description["suggested_value"] for marker in markers}


@pytest.mark.parametrize(("scan_interval", "neighbours"), [(1, 0), (5, 1), (300, 1)])
async def test_silent_after_30_seconds(rig, hass, scan_interval, neighbours):
    await rig.start(scan_interval=scan_interval)
    if neighbours:
        await add_monitor(rig, 2, "Neighbour")
    monitor, board = await add_monitor(rig)
    changes, events = await listen(hass, "alarm"), board.alarm_events()
    monitor.powered = False
    await board.shows("connected", "off", 400)
    lost_at = hass.loop.time()
    await asyncio.sleep(100)
    assert changes.of("kind", "alarm", "device_id") == [("raised", "silent", board.device.id)]
    assert 29.9 <= changes[0].at - lost_at < 33
    await rig.reload()
    await hold(monitor, 60, powered=False)
    await hold(monitor, 25, powered=True)
    assert changes.of("kind") == ["raised", "cleared"]
    assert (events(), board.state("any_alarm")) == ([], "off")


async def test_line_that_returns_without_one_instrument(rig, hass):
    await rig.start(scan_interval=5)
    (one, _), (two, _) = await add_monitor(rig, 1, "One"), await add_monitor(rig, 2, "Two")
    changes = await listen(hass, "alarm")
    one.powered = False
    await hold(two, 100, powered=False)
    await hold(two, 100, powered=True)
    assert changes.of("kind", "alarm", "instrument") == [
        ("raised", "line_down", "Line"),
        ("cleared", "line_down", "Line"),
        ("raised", "silent", "One"),
    ]


@pytest.mark.parametrize(("late", "alarms"), [(25, []), (45, ["line_down", "line_down"])])
async def test_port_has_30_seconds_at_start_up(rig, hass, late, alarms):
    server = await rig.serve()
    await server.close()
    await rig.start(port=server.url)
    changes = await listen(hass, "alarm")
    await add_monitor(rig, wait=False, watches={"silent_seconds": 10})
    await asyncio.sleep(late)
    await rig.serve(port=server.port)
    await asyncio.sleep(40)
    assert changes.of("alarm", "device_id") == [(key, line_device(rig).id) for key in alarms]


async def test_lasting_leak(rig, hass):
    await rig.start(scan_interval=10)
    monitor, board = await add_monitor(rig)
    changes, events = await listen(hass, "alarm"), board.alarm_events()
    await hold(monitor, 405, igr=49, io=500)
    await hold(monitor, 150, igr=70)
    await rig.reload()
    await hold(monitor, 145, igr=50)
    assert changes == []
    await asyncio.sleep(25)
    await hold(monitor, 20, igr=90)
    assert (events(), board.state("any_alarm")) == ([], "off")
    await hold(monitor, 20, igr=3)
    assert changes.of("kind", "alarm", "reading") == [
        ("raised", "leak_sustained", "50 mA"),
        ("cleared", "leak_sustained", "3 mA"),
    ]
    assert await listed(hass, "alarm_name", "peak") == [("Lasting leak", 90)]


async def test_recurring_leak_holds_until_a_whole_window_is_quiet(rig, hass):
    await rig.start(scan_interval=30)
    monitor, _ = await add_monitor(rig)
    changes = await listen(hass, "alarm")
    await asyncio.sleep(15)
    for pause in (1800, 1800, 60):
        await hold(monitor, 30, igr=80)
        await hold(monitor, pause, igr=5)
    assert changes == []
    await hold(monitor, 30, igr=80)
    await hold(monitor, 3500, igr=5)
    assert changes.of("kind", "alarm", "reading") == [("raised", "leak_recurring", "80 mA")]
    await asyncio.sleep(150)
    assert changes.of("kind") == ["raised", "cleared"]


async def test_stopped_cards(rig, hass):
    cards = {0: Card(), 3: Card()}
    rig.attach(Smdf(cards))
    await rig.start(scan_interval=5)
    gateway = await rig.add("smdf", "smdf", 0, name="Plant")
    devices = gateway.instrument.entities.card_devices()
    of_card = await listen(hass, "alarm", devices[3].id)
    events = gateway.alarm_events()
    cards[0].status = 0x02
    await asyncio.sleep(6)
    await hold(cards[3], 6, status=0x02)
    assert await listed(hass, "alarm", "alarm_name") == [
        ("card_stopped", "Card 3 stopped"),
        ("card_stopped", "Card 0 stopped"),
    ]
    assert (events(), gateway.state("any_alarm")) == ([], "off")
    await gateway.call("acknowledge", device_id=devices[3].id)
    await hold(cards[3], 6, status=0)
    assert of_card.of("kind") == ["raised", "acknowledged", "cleared"]
    assert await listed(hass, "alarm_name", "state") == [("Card 0 stopped", "unacknowledged")]
    dr.async_get(hass).async_update_child_device(
        devices[0].id, disabled_by=dr.DeviceEntryDisabler.USER
    )
    await asyncio.sleep(6)
    assert await listed(hass) == []

    await adjust(rig, gateway, "connection", card_stopped=False)
    await (await rig.instrument_dialog("add_digital", gateway)).submit(
        card="3", group="14", point="1"
    )
    assert "points" in rig.entry.subentries[gateway.id].data["options"]
    await hold(cards[3], 12, status=0x02)
    assert await listed(hass) == []


async def test_adjusting_watches_keeps_the_instrument_online(rig, hass):
    await rig.start(scan_interval=5)
    monitor, board = await add_monitor(rig, options={"label": "igr"})
    assert shown(await rig.instrument_dialog(panel=board)) == {
        "silent": True,
        "silent_seconds": 30,
        "leak_sustained": True,
        "leak_recurring": True,
        "leak_current": "igr",
        "leak_threshold": 50,
        "leak_minutes": 5,
        "leak_excursions": 3,
        "leak_window_minutes": 60,
    }
    states, driver = board.watch("connected"), board.instrument.driver
    changed = {"leak_current": "io", "leak_threshold": 200, "leak_minutes": 0}
    await adjust(rig, board, **changed | {"leak_threshold": "２００"}, silent_seconds=30)
    assert (await adjust(rig, board, leak_minutes=0.5)).error == "not_whole"
    await adjust(rig, board)
    assert rig.entry.subentries[board.id].data["watches"] == changed
    assert shown(await rig.instrument_dialog(panel=board)).items() >= changed.items()
    await hold(monitor, 6, igr=300, io=199)
    assert await listed(hass) == []
    await hold(monitor, 6, io=200)
    assert await listed(hass, "alarm", "reading") == [("leak_sustained", "200 mA")]
    await adjust(rig, board, leak_sustained=False, silent=False)
    await asyncio.sleep(6)
    assert (states, board.instrument.driver) == ([], driver)
    await hold(monitor, 100, powered=False)
    assert await listed(hass) == []


@pytest.mark.parametrize("stored", [None, [1], {"silent": "no", "silent_seconds": 0, "later": 1}])
async def test_settings_that_cannot_be_used_leave_the_defaults(rig, hass, stored):
    monitor, board = await add_monitor(rig, watches=stored)
    await hold(monitor, 28, powered=False)
    assert await listed(hass) == []
    await asyncio.sleep(7)
    assert await listed(hass, "alarm") == [("silent",)]
    await adjust(rig, board, silent=True, silent_seconds=30)
    kept = {"later": 1} if isinstance(stored, dict) else None
    assert rig.entry.subentries[board.id].data.get("watches") == kept


async def test_instrument_that_cannot_be_started_is_silent(rig, hass):
    await rig.start(scan_interval=30)
    _, board = await add_monitor(rig)
    changes, subentry = await listen(hass, "alarm"), rig.entry.subentries[board.id]
    for protocol in ("of_a_later_version", "modbus_rtu"):
        data = {**subentry.data, "protocol": protocol}
        hass.config_entries.async_update_subentry(rig.entry, subentry, data=data)
        await asyncio.sleep(35)
    assert changes.of("kind", "alarm") == [("raised", "silent"), ("cleared", "silent")]


async def test_line_that_fails_to_set_up_is_down(rig, hass):
    rig.may_crash = True
    await rig.start(scan_interval=30)
    await add_monitor(rig)
    changes, sound = await listen(hass, "alarm"), dict(rig.entry.data)
    hass.config_entries.async_update_entry(rig.entry, data={"port": sound["port"]})
    await asyncio.sleep(35)
    assert changes.of("kind", "alarm") == [("raised", "line_down")]
    hass.config_entries.async_update_entry(rig.entry, data=sound)
    await rig.reload()
    await asyncio.sleep(5)
    assert changes.of("kind") == ["raised", "cleared"]


async def test_a_watch_is_named_in_english_until_a_new_language_has_loaded(rig, hass):
    monitor, _ = await add_monitor(rig)
    # Loaded texts outlast a test, so this is a language that no other test uses.
    hass.config.language = "fi"
    await hold(monitor, 60, powered=False)
    assert await listed(hass, "alarm", "alarm_name") == [("silent", "Not answering")]
