"""What the two triggers fire, when, and how often."""

import asyncio
from pathlib import Path
import re

from homeassistant.core import Context, CoreState
from homeassistant.helpers import device_registry as dr, trigger
from homeassistant.setup import async_setup_component
from homeassistant.util.yaml import parse_yaml
import pytest
from pytest_homeassistant_custom_component.common import async_mock_service
import voluptuous as vol

from custom_components.panel_instruments.alarms.manager import alarm_manager
from custom_components.panel_instruments.const import DOMAIN
from tests.support.alarming import (
    INSULATION,
    LEAKAGE,
    add_monitor,
    add_user,
    hold,
    line_device,
    listed,
    listen,
)
from tests.support.rig import until


async def full_line(rig, scan_interval):
    """Give 31 monitors that are polled one after another, as they are after any start."""
    await rig.start(scan_interval=scan_interval)
    added = [await add_monitor(rig, n, f"Board {n}", wait=False) for n in range(1, 32)]
    await added[-1][1].shows("connected", "on")
    return [monitor for monitor, _ in added]


def power(monitors, is_on):
    for monitor in monitors:
        monitor.powered = is_on


async def cut_off(rig, monitors, cause, seconds):
    if cause == "server":
        port = rig.server.port
        await rig.server.close()
        await asyncio.sleep(seconds)
        await rig.serve(port=port)
    else:
        power(monitors, False)
        await asyncio.sleep(seconds)
        power(monitors, True)


async def test_each_change_fires_at_once_and_the_message_follows(rig, hass):
    monitor, board = await add_monitor(rig)
    changes, messages = await listen(hass, "alarm"), await listen(hass, "message")
    dr.async_get(hass).async_update_device(board.device.id, name_by_user="Workshop")
    closed_at = hass.loop.time()
    await hold(monitor, 4, igr=30, io=152, contacts=INSULATION | LEAKAGE)
    assert changes[1].at - closed_at < 1.2
    assert messages[0].at - closed_at < 3
    assert messages.of("title", "message", "alarm_ids", "reminder") == [
        (
            "Alarm: Workshop",
            "Workshop: Insulation alarm (30 mA)\nWorkshop: Leakage alarm (152 mA)",
            changes.of("alarm_id"),
            0,
        )
    ]
    context = Context(add_user(hass, "Operator", control=[board]).id)
    await board.call("acknowledge", context=context, note="On my way")
    await hold(monitor, 400, io=0, contacts=INSULATION)
    assert set(changes.of("device_id")) == {board.device.id}
    assert sorted(changes.of("kind", "alarm", "reading", "user")) == [
        ("acknowledged", "insulation_alarm", "30 mA", "Operator"),
        ("acknowledged", "leakage_alarm", "152 mA", "Operator"),
        ("cleared", "leakage_alarm", "0 mA", None),
        ("raised", "insulation_alarm", "30 mA", None),
        ("raised", "leakage_alarm", "152 mA", None),
    ]
    assert changes[2].context is context
    assert messages.of("title", "buttons")[1:] == [("Alarm cleared: Workshop", [])]


async def test_reminders_come_at_5_15_and_60_minutes_then_hourly(rig, hass):
    await rig.start(scan_interval=300)
    monitor, board = await add_monitor(rig)
    messages = await listen(hass, "message")
    await hold(monitor, 300 + 181 * 60, io=152, contacts=LEAKAGE)
    assert [round((m.at - messages[0].at) / 60, 1) for m in messages] == [0, 5, 15, 60, 120, 180]
    assert messages.of("reminder") == [0, 1, 2, 3, 4, 5]
    assert messages[1].title == "Not acknowledged: Board"
    assert messages[1].message.startswith("Board: Leakage alarm (152 mA), since ")
    await board.call("acknowledge")
    await asyncio.sleep(7200)
    assert len(messages) == 6


async def test_two_hours_of_chatter_give_few_messages_and_hold_up_no_other(rig, hass):
    await rig.start(scan_interval=10)
    monitor, _ = await add_monitor(rig)
    changes, messages = await listen(hass, "alarm"), await listen(hass, "message")
    await asyncio.sleep(5)
    for _ in range(360):
        await hold(monitor, 10, contacts=LEAKAGE)
        await hold(monitor, 10, contacts=0)
    assert len(changes) == 720
    assert 4 <= len(messages) <= 20
    assert await listed(hass, "count") == [(360,)]
    await hold(monitor, 10, igr=30, contacts=LEAKAGE | INSULATION)
    (new,) = [change for change in changes if change.alarm == "insulation_alarm"]
    (told,) = [message for message in messages if new.alarm_id in message.alarm_ids]
    assert told.at - new.at < 3


@pytest.mark.parametrize("cause", ["server", "instruments"])
async def test_ten_second_outage_of_a_full_line_gives_no_message(rig, hass, cause):
    monitors = await full_line(rig, 9)
    changes, messages = await listen(hass, "alarm"), await listen(hass, "message")
    await cut_off(rig, monitors, cause, 10)
    await asyncio.sleep(70)
    assert (changes, messages) == ([], [])


@pytest.mark.parametrize("cause", ["server", "instruments"])
async def test_ten_minute_outage_of_a_full_line_is_one_alarm(rig, hass, cause):
    monitors = await full_line(rig, 20)
    changes, messages = await listen(hass, "alarm"), await listen(hass, "message")
    await cut_off(rig, monitors, cause, 600)
    await asyncio.sleep(120)
    assert changes.of("kind", "alarm", "device_id") == [
        (kind, "line_down", line_device(rig).id) for kind in ("raised", "cleared")
    ]
    assert messages.of("kind") == ["raised", "reminder", "cleared"]
    assert messages.of("message")[::2] == ["Line: Line down", "Line: answering again"]


@pytest.mark.parametrize("scan_interval", [5, 30])
async def test_half_a_line_that_falls_silent_is_one_message(rig, hass, scan_interval):
    monitors = await full_line(rig, scan_interval)
    messages = await listen(hass, "message")
    await asyncio.sleep(3)
    power(monitors[::2], False)
    await asyncio.sleep(120)
    assert messages.of("title") == ["16 alarms"]


async def test_alarms_of_a_full_line_come_as_one_message_that_fits_a_push(rig, hass):
    hass.config.language = "ja"
    monitors = await full_line(rig, 5)
    messages = await listen(hass, "message")
    await asyncio.sleep(1)
    for monitor in monitors:
        monitor.io, monitor.contacts = 152, LEAKAGE | INSULATION
    await asyncio.sleep(9)
    (message,) = messages
    assert (message.title, len(message.alarm_ids)) == ("警報発生: 62件", 62)
    *lines, last = message.message.splitlines()
    assert lines[1].endswith(": 漏電警報 (152 mA)が発生しました")
    assert last == f"ほか{62 - len(lines)}件"
    assert len(f"{message.title}{message.message}{message.buttons}".encode()) < 3500


async def test_instruments_that_are_polled_at_different_moments_share_a_message(rig, hass):
    await rig.start(scan_interval=10)
    monitors = []
    for address in (1, 2, 3):
        monitors.append((await add_monitor(rig, address, f"Board {address}"))[0])
        await asyncio.sleep(3)
    messages = await listen(hass, "message")
    for monitor in monitors:
        monitor.contacts = LEAKAGE
    await asyncio.sleep(15)
    assert messages.of("title") == ["3 alarms"]


async def test_slow_automation_gets_a_burst_of_changes_at_once(rig, hass):
    monitors = await full_line(rig, 5)
    notes = async_mock_service(hass, "test", "note")
    siren = SIREN | {"actions": [SIREN["actions"], {"delay": 1}], "mode": "parallel", "max": 99}
    assert await async_setup_component(hass, "automation", {"automation": siren})
    changes = await listen(hass, "alarm")
    for monitor in monitors:
        monitor.contacts = LEAKAGE | INSULATION
    await until(lambda: len(changes) == 62)
    assert await until(lambda: len(notes) == 62) < 0.3
    await asyncio.sleep(2)


async def test_automation_that_is_switched_on_again_gets_no_replay(rig, hass):
    monitor, _ = await add_monitor(rig)
    (await listen(hass, "alarm")).detach()
    await hold(monitor, 4, contacts=LEAKAGE)
    changes = await listen(hass, "alarm")
    await asyncio.sleep(1)
    assert changes == []


async def test_trigger_for_an_unknown_device_is_refused_in_the_users_language(rig, hass):
    hass.config.language = "ja"
    with pytest.raises(vol.Invalid, match=r"nonesuch.*機器"):
        await listen(hass, "alarm", "nonesuch")


async def test_chosen_instruments_get_their_own_alarms_and_their_lines(rig, hass):
    await rig.start(scan_interval=5)
    (one, first), (two, _) = await add_monitor(rig, 1, "One"), await add_monitor(rig, 2, "Two")
    chosen = await listen(hass, "message", first.device.id, "deleted")
    changes = await listen(hass, "alarm", first.device.id)
    whole_line = await listen(hass, "message", line_device(rig).id)
    await asyncio.sleep(1)
    one.contacts = two.contacts = LEAKAGE
    await asyncio.sleep(10)
    power([one, two], False)
    await asyncio.sleep(60)
    assert chosen.of("message") == ["One: Leakage alarm (0 mA)", "Line: Line down"]
    assert changes.of("alarm") == ["leakage_alarm", "line_down"]
    assert whole_line.of("title") == ["2 alarms", "Alarm: Line"]


@pytest.mark.parametrize("options", [{"device_id": "kitchen"}, {"devices": []}, {"device_id": [1]}])
async def test_trigger_that_could_never_fire_is_refused(rig, hass, options):
    await rig.start()
    with pytest.raises(vol.Invalid):
        await trigger.async_validate_trigger_config(
            hass, [{"platform": f"{DOMAIN}.alarm", "options": options}]
        )


def automation(kind, text):
    action = {"action": "test.note", "data": {"text": text}}
    return {"triggers": {"trigger": f"{DOMAIN}.{kind}"}, "actions": action}


SIREN = automation("alarm", "{{ trigger.kind }} {{ trigger.alarm }}")
PHONE = automation("message", "{{ trigger.title }}")


async def test_nothing_is_lost_during_start_up(rig, hass):
    hass.set_state(CoreState.not_running)
    notes = async_mock_service(hass, "test", "note")
    monitor, _ = await add_monitor(rig)
    assert await async_setup_component(hass, "automation", {"automation": [SIREN, PHONE]})
    await hold(monitor, 3, contacts=INSULATION | LEAKAGE)
    await hold(monitor, 60, contacts=LEAKAGE)
    assert notes == []
    await hass.async_start()
    await asyncio.sleep(60)
    assert sorted(note.data["text"] for note in notes) == [
        "Alarm: Board",
        "cleared insulation_alarm",
        "raised insulation_alarm",
        "raised leakage_alarm",
    ]


@pytest.mark.parametrize("kind", ["alarm", "message"])
async def test_nothing_is_lost_or_doubled_while_one_automation_reloads(rig, hass, kind):
    monitor, board = await add_monitor(rig)
    staying, reloading = await listen(hass, kind), await listen(hass, kind)
    monitor.contacts = LEAKAGE
    if kind == "message":
        await board.shows("leakage_alarm", "on")
    reloading.detach()
    await until(lambda: staying)
    reloaded, added = await listen(hass, kind, board.device.id), await listen(hass, kind)
    await asyncio.sleep(60)
    assert [len(heard) for heard in (staying, reloading, reloaded, added)] == [1, 0, 1, 0]


async def test_messages_wait_for_the_first_automation(rig, hass):
    await rig.start(scan_interval=30)
    monitor, board = await add_monitor(rig, name="<b>[x](y)")
    manager, updates = alarm_manager(hass), []
    manager.send_notice(board.instrument.subject, "Stale", "No longer news")
    await hold(monitor, 4000, contacts=LEAKAGE)
    manager.send_notice(board.instrument.subject, "Done", "It has *ended*")
    await asyncio.sleep(60)
    manager.subscribe(lambda: updates.append(manager.is_anybody_told))
    assert not manager.is_anybody_told
    messages = await listen(hass, "message")
    await asyncio.sleep(1)
    assert messages.of("kind", "title", "reminder") == [
        ("raised", "Alarm: ＜b>[x］(y)", 0),
        ("notice", "Done", 0),
    ]
    assert (messages[1].message, messages[1].alarm_ids) == ("It has ＊ended＊", [])
    messages.detach()
    await asyncio.sleep(1)
    assert (updates[0], updates[-1]) == (True, False)


async def test_triggers_are_described_for_the_editor(rig, hass):
    await rig.start()
    await trigger.async_setup(hass)
    await listen(hass, "alarm")
    described = await trigger.async_get_all_descriptions(hass)
    for kind in ("alarm", "message"):
        (field,) = described[f"{DOMAIN}.{kind}"]["fields"].values()
        assert field["selector"]["device"]["multiple"]
        assert not field.get("required")


async def test_example_in_the_docs(rig, hass):
    monitor, board = await add_monitor(rig)
    page = (Path(__file__).parents[2] / "docs/use/alarms.md").read_text()
    (example,) = re.findall("```yaml\n(.*?)```", page, re.DOTALL)
    sounded = async_mock_service(hass, "siren", "turn_on")
    assert await async_setup_component(hass, "automation", {"automation": parse_yaml(example)})
    await hold(monitor, 3, contacts=LEAKAGE)
    await board.call("shelve")
    await hold(monitor, 3, contacts=0)
    await hold(monitor, 3, contacts=LEAKAGE)
    assert len(sounded) == 1
