"""From an alarm to a phone and back, through the real phone app and a relay that fails."""

import asyncio
from datetime import timedelta
import logging
from pathlib import Path
import re

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from homeassistant.util import dt as dt_util
from homeassistant.util.yaml import parse_yaml
import pytest
from pytest_homeassistant_custom_component.common import async_fire_time_changed, async_mock_service

from custom_components.panel_instruments.alarms.manager import alarm_manager
from custom_components.panel_instruments.alarms.rules.entries import LIMIT, Quote, Slot, Terms
from custom_components.panel_instruments.const import DOMAIN
from custom_components.panel_instruments.runtime import clock
from tests.alarms import test_alarm_blueprint
from tests.alarms.test_alarm_blueprint import APP_LOG, add_chat
from tests.support.alarming import (
    INSULATION,
    LEAKAGE,
    add_monitor,
    add_user,
    call,
    hold,
    listed,
    listen,
)
from tests.support.relay import FAULTS
from tests.support.rig import fails, until

add_phone, automate = test_alarm_blueprint.add_phone, test_alarm_blueprint.automate
relay = test_alarm_blueprint.relay
PAGE = Path(__file__).parents[2] / "docs/use/phones.md"
CLEAR = "clear_notification"


@pytest.fixture
async def site(rig, hass, add_phone, automate):
    """Give a monitor, its panel, and the two phones that the blueprint tells."""
    await rig.start(scan_interval=20)
    monitor, board = await add_monitor(rig)
    phones = [await add_phone(name) for name in ("Aiko", "Ben")]
    await automate(notify_targets=[phone.entity_id for phone in phones])
    return monitor, board, *phones


def card(hass):
    audience = alarm_manager(hass).audience
    return audience.is_anybody_told, audience.untold_reason


def notify_of_firing(hass, board):
    alarm_manager(hass).send_notice(board.instrument.subject, "Finished", "Kiln: 1200 °C")


async def answers(hass):
    records = (await call(hass, "read_journal"))["records"]
    return [(r["key"], r["user"], r["note"]) for r in records if r["kind"] == "acknowledged"]


async def test_healthy_relay_gets_each_message_once(hass, site, relay):
    monitor, board, phone, _ = site
    await hold(monitor, 30, contacts=LEAKAGE)
    notify_of_firing(hass, board)
    alarm_manager(hass).send_notice(board.instrument.subject, "Other", "At the same moment")
    await asyncio.sleep(300)
    await hold(monitor, 300, contacts=0)
    assert phone.titles == [
        "Alarm: Board",
        "Finished",
        "Other",
        "Not acknowledged: Board",
        "Alarm cleared: Board",
    ]
    assert (relay.tries, card(hass)) == (10, (True, None))
    urgency = [(x["data"].get("channel"), x["data"].get("push")) for x in phone.pushes]
    urgent, normal = ("Panel Instruments", {"interruption-level": "time-sensitive"}), (None, None)
    assert urgency == [urgent, normal, normal, urgent, normal]


@pytest.mark.parametrize("fault", [*FAULTS, "slow"])
async def test_push_that_fails_once_is_sent_again(hass, site, relay, fault):
    _, board, phone, _ = site
    relay.fault = fault
    notify_of_firing(hass, board)
    await until(lambda: relay.tries == 2)
    relay.fault = None
    await asyncio.sleep(200)
    assert [(x["title"], x["message"]) for x in phone.shown] == [("Finished", "Kiln: 1200 °C")]
    assert (relay.tries, card(hass)) == (4, (True, None))


@pytest.mark.parametrize("silenced", ["homeassistant", APP_LOG])
async def test_failure_is_noticed_though_the_log_is_silenced(hass, site, relay, silenced, caplog):
    _, board, phone, _ = site
    caplog.set_level(logging.NOTSET, APP_LOG)
    caplog.set_level(logging.CRITICAL, silenced)
    relay.fault = "429"
    notify_of_firing(hass, board)
    await asyncio.sleep(2)
    await hold(relay, 10, fault=None)
    assert phone.titles == ["Finished"]


async def test_failure_of_another_push_is_not_taken_for_ours(hass, site, relay, caplog):
    _, board, phone, _ = site

    # This runs in the wake of our own push, which has just ended the failure.
    def push_when_all_is_well():
        if card(hass) == (True, None):
            stop()
            relay.fault = "500"
            data = {"message": "Dinner"}
            hass.async_create_task(hass.services.async_call("notify", "mobile_app_aiko", data))

    relay.fault, relay.faulty = "500", {phone.token}
    notify_of_firing(hass, board)
    await asyncio.sleep(2)
    stop = alarm_manager(hass).subscribe(push_when_all_is_well)
    await hold(relay, 60, fault=None)
    assert [r.levelname for r in caplog.records if "Aiko" in r.message][-1] == "ERROR"
    assert (relay.tries, card(hass)) == (4, (True, None))


@pytest.mark.parametrize("fault", ["timeout", "500"])
async def test_long_outage_ends_in_one_catch_up(rig, hass, site, relay, fault, caplog):
    monitor, board, phone, _ = site
    other, answered = await add_monitor(rig, 2, "Answered")
    relay.fault = fault
    other.contacts = LEAKAGE
    await hold(monitor, 100, igr=30, io=152, contacts=LEAKAGE | INSULATION)
    assert (card(hass), rig.repairs) == ((False, "failing"), set())
    notify_of_firing(hass, board)
    await answered.call("acknowledge")
    await hold(monitor, 4500, contacts=LEAKAGE)
    assert (phone.pushes, rig.repairs) == ([], {"pushes_failing"})
    assert relay.tries < 2 * 70
    (warning,) = (
        r for r in caplog.records if r.levelno > logging.INFO and "aiko" in r.message.lower()
    )
    assert warning.message.startswith("A push to notify.aiko failed")

    await hold(relay, 120, fault=None)
    (push,) = phone.shown
    assert (push["title"], push["data"]["channel"]) == ("Delayed messages", "Panel Instruments")
    assert re.sub(r"\d\d-\d\d \d\d:\d\d", "T", push["message"]).splitlines() == [
        "Board: Leakage alarm (152 mA), since T",
        "Board: Insulation alarm (30 mA) of T has cleared",
        "T Finished",
        "Kiln: 1200 °C",
    ]
    assert [title for title in phone.titles if title != CLEAR] == ["Delayed messages"]
    assert (card(hass), rig.repairs) == ((True, None), set())

    phone.press(push)
    await asyncio.sleep(1)
    assert await listed(hass, "state") == [("acknowledged",)] * 2
    (left,) = phone.shown
    assert (left["message"][-22:], left["data"]["actions"]) == ("Finished\nKiln: 1200 °C", [])


async def test_local_push_that_falls_back_on_a_failing_relay_is_sent_again(
    hass, site, relay, hass_ws_client
):
    _, board, phone, _ = site
    user = await hass.auth.async_get_user(phone.entry.data["user_id"])
    token = await hass.auth.async_create_refresh_token(user, "https://example.org/")
    app = await hass_ws_client(hass, hass.auth.async_create_access_token(token))
    channel = {"webhook_id": phone.entry.data["webhook_id"], "support_confirm": True}
    await app.send_json_auto_id({"type": "mobile_app/push_notification_channel", **channel})
    assert (await app.receive_json())["success"]
    relay.fault = "500"
    notify_of_firing(hass, board)
    alarm_manager(hass).send_notice(board.instrument.subject, "Other", "At the same moment")
    # The phone has left the network, so it confirms neither.
    assert (await app.receive_json())["event"]["title"] == "Finished"
    await asyncio.sleep(12)
    await hold(relay, 120, fault=None)
    (push,) = phone.pushes
    assert push["message"].splitlines()[1::2] == ["At the same moment", "Kiln: 1200 °C"]


async def test_phone_that_is_not_connected_has_no_secret_logged(rig, hass, add_phone, caplog):
    await rig.start()
    phone = await add_phone("Aiko")
    local_only = {**phone.entry.data, "app_data": {"push_websocket_channel": True}}
    hass.config_entries.async_update_entry(phone.entry, data=local_only)
    data = {"notify_targets": phone.entity_id, "message": "Hello"}
    await hass.services.async_call(DOMAIN, "send_push", data, True)
    await asyncio.sleep(30)
    (warning,) = (
        r.message for r in caplog.records if r.levelno > logging.INFO and "push" in r.message
    )
    assert "not connected" in warning
    assert phone.entry.data["webhook_id"] not in warning


async def test_any_notify_entity_is_tried_again(rig, hass, automate):
    monitor, _ = await add_monitor(rig)
    chat = await add_chat(hass)
    await automate(notify_targets=["notify.chat"])
    chat.error = OSError("No route")
    await hold(monitor, 30, io=152, contacts=LEAKAGE)
    await hold(chat, 60, error=None)
    await rig.panel("Board").call("acknowledge")
    await asyncio.sleep(5)
    assert chat.messages == [("Alarm: Board", "Board: Leakage alarm (152 mA)")]


async def test_unchosen_phone_is_given_up_after_a_day(rig, hass, add_phone, relay, monkeypatch):
    await rig.start()
    phone = await add_phone("Old")
    relay.fault = "500"
    data = {"notify_targets": phone.entity_id, "message": "Hello"}
    await hass.services.async_call(DOMAIN, "send_push", data, True)
    await asyncio.sleep(10)
    real_now = clock.now
    monkeypatch.setattr(clock, "now", lambda hass: real_now(hass) + 86400 - 120)
    tries = relay.tries
    await asyncio.sleep(600)
    assert 1 <= relay.tries - tries <= 3


async def test_deleted_phone_raises_a_repair(rig, hass, site, add_phone):
    *_, first, second = site
    await hass.config_entries.async_remove(first.entry.entry_id)
    assert (card(hass), rig.repairs) == ((True, "no_phone"), {"phone_gone"})
    er.async_get(hass).async_update_entity(
        second.entity_id, disabled_by=er.RegistryEntryDisabler.USER
    )
    await add_phone("New")
    assert (card(hass), rig.repairs) == ((False, "no_phone"), {"phone_gone"})
    await hass.services.async_call("automation", "turn_off", {"entity_id": "all"}, True)
    assert (card(hass), rig.repairs) == ((False, "no_automation"), set())


@pytest.mark.parametrize("chosen", [0, 1])
@pytest.mark.parametrize("names", [("iPhone", "iPhone"), ("My phone", "my-phone")])
async def test_of_two_phones_of_one_name_the_chosen_gets_it(
    rig, hass, add_phone, automate, names, chosen
):
    monitor, _ = await add_monitor(rig)
    phones = [await add_phone(name) for name in names]
    await automate(notify_targets=phones[chosen].entity_id)
    await hold(monitor, 4, contacts=LEAKAGE)
    (push,) = phones[chosen].pushes
    assert (len(push["data"]["actions"]), phones[1 - chosen].pushes) == (2, [])


async def test_webhook_id_goes_to_no_other_integration(rig, hass, add_phone, automate):
    monitor, _ = await add_monitor(rig)
    foreign = async_mock_service(hass, "notify", "notify")
    chosen, other = await add_phone("iPhone"), await add_phone("iPhone")
    await automate(notify_targets=chosen.entity_id)
    await hold(monitor, 4, contacts=LEAKAGE)
    assert (chosen.titles, other.titles, foreign) == (["Alarm: Board"], [], [])


@pytest.mark.parametrize("answer", ["acknowledge", "shelve"])
async def test_answered_alarm_closes_on_every_phone(hass, site, relay, answer):
    monitor, _, *phones = site
    await hold(monitor, 30, igr=30, io=152, contacts=LEAKAGE | INSULATION)
    ids = dict(await listed(hass, "alarm", "id"))
    await call(hass, answer, alarm_ids=ids["leakage_alarm"])
    await asyncio.sleep(1)
    for phone in phones:
        (push,) = phone.shown
        assert push["message"].startswith("Board: Insulation alarm (30 mA), since")
        assert "Leakage" not in push["message"]
        assert push["data"]["actions"][0]["action"].endswith(f"ge_{ids['insulation_alarm']}")
        assert push["data"]["alert_once"]
    relay.fault = "500"
    await call(hass, answer, alarm_ids=ids["insulation_alarm"])
    await asyncio.sleep(300)
    await hold(relay, 120, fault=None)
    assert [(phone.shown, len(phone.pushes)) for phone in phones] == [([], 3)] * 2


async def test_alarm_that_is_acknowledged_as_it_clears_is_told_as_cleared(hass, site):
    monitor, board, phone, _ = site
    await hold(monitor, 30, contacts=LEAKAGE)
    monitor.contacts = 0
    await board.shows("leakage_alarm", "off")
    phone.press(phone.pushes[0])
    await asyncio.sleep(40)
    assert phone.titles == ["Alarm: Board", CLEAR, "Alarm cleared: Board"]
    assert await listed(hass) == []


@pytest.mark.parametrize(
    ("reply", "note"),
    [
        (" 確認します\r\n<b>", "確認します\n<b>"),
        ("a\x00b\u202e", "a b"),
        ("x" * 9999, "x" * 499 + "…"),
        (" ", None),
        (["no text"], None),
    ],
    ids=["plain", "controls", "long", "blank", "odd"],
)
async def test_two_answer_a_cleared_alarm_at_once_with_notes(hass, site, reply, note):
    monitor, _, first, second = site
    await hold(monitor, 30, contacts=LEAKAGE)
    await hold(monitor, 60, contacts=0)
    (push,) = first.shown
    assert [button.get("behavior") for button in push["data"]["actions"]] == [None, "textInput"]
    first.press(push, "Add a note", reply_text=reply)
    second.press(push, "Add a note", reply_text="Replaced the cable")
    await asyncio.sleep(1)
    assert await answers(hass) == [
        ("leakage_alarm", "Aiko", note),
        ("leakage_alarm", "Ben", "Replaced the cable"),
    ]


async def test_alarm_that_chatters_is_told_with_the_peak_of_all(rig, hass):
    await rig.start(scan_interval=5)
    monitor, _ = await add_monitor(rig)
    messages = await listen(hass, "message")
    for current in (300, 60):
        await hold(monitor, 70, io=current, contacts=LEAKAGE)
        await hold(monitor, 10, io=0, contacts=0)
    await hold(monitor, 160, io=55, contacts=LEAKAGE)
    ((last_raise,),) = await listed(hass, "last_raised_at")
    time = f"{dt_util.as_local(dt_util.parse_datetime(last_raise)):%m-%d %H:%M}"
    assert messages.of("message")[1:] == [
        f"Board: Leakage alarm (55 mA), since {time} (raised 3 times, peak 300 mA)"
    ]


def raise_limit(hass, board, name, **terms):
    """Raise an alarm on the line, where no poll clears it."""
    manager = alarm_manager(hass)
    line = manager.sources.line(board.rig.entry.entry_id)
    manager.sources.is_watched = lambda *_: True
    slot = Slot(line.id, LIMIT, None, name)
    manager.raise_alarm(line, slot, name, Quote(), Terms(limit_id=name, **terms))


async def test_low_priority_is_never_critical(rig, hass, add_phone, automate):
    _, board = await add_monitor(rig)
    phone = await add_phone("Aiko")
    await automate(notify_targets=phone.entity_id, critical=True)
    changes, messages = await listen(hass, "alarm"), await listen(hass, "message")
    raise_limit(hass, board, "Caution", priority="low")
    await asyncio.sleep(5)
    raise_limit(hass, board, "Second", priority="low")
    raise_limit(hass, board, "Rule")
    await asyncio.sleep(5)
    assert [(x["data"].get("channel"), "push" in x["data"]) for x in phone.pushes] == [
        (None, False),
        ("alarm_stream", True),
    ]
    assert changes.of("priority", "limit_id")[::2] == [("low", "Caution"), ("high", "Rule")]
    assert messages.of("priority", "limit_id") == [("low", "Caution"), ("high", None)]


async def test_acknowledged_alarm_is_repeated_without_buttons(hass, site):
    _, board, phone, _ = site
    raise_limit(hass, board, "Too warm", repeat_after=600)
    await asyncio.sleep(100)
    phone.press(phone.pushes[0])
    await asyncio.sleep(590)
    assert phone.shown == []
    await asyncio.sleep(20)
    (push,) = phone.shown
    assert (push["title"], push["data"]["actions"]) == ("Still on: Line", [])
    assert await listed(hass, "state") == [("acknowledged",)]


async def test_test_alarm_runs_the_whole_chain(rig, hass, add_phone, automate, tmp_path):
    await rig.start(scan_interval=60)
    first_line = rig.entry
    await rig.start(port=str(tmp_path / "unplugged"), scan_interval=60)
    elsewhere = await rig.add("lig2a", "modbus_rtu", 9, wait=False, watches={"silent": False})
    rig.entry, other_line = first_line, rig.entry
    first, further = await add_phone("Aiko"), await add_phone("Ben")
    device = alarm_manager(hass).sources.instrument_devices(other_line.entry_id)[elsewhere.id]
    await automate(
        notify_targets=first.entity_id, further_targets=further.entity_id, devices=[device]
    )
    alarm_id = (await call(hass, "test_alarm"))["alarm_id"]
    await asyncio.sleep(910)
    assert await listed(hass, "id", "alarm", "state") == [(alarm_id, "test", "unacknowledged")]
    assert first.pushes[0]["message"] == "Line: Test"
    assert (len(first.pushes), further.titles) == (3, ["Not acknowledged: Line"])
    further.press(further.pushes[0], "Add a note", reply_text="Heard it")
    await asyncio.sleep(40)
    assert (await listed(hass), await answers(hass)) == ([], [("test", "Ben", "Heard it")])
    assert first.titles[3:] == [CLEAR, "Alarm cleared: Line"]


async def test_each_test_is_told_also_after_one_was_shelved(hass, site):
    phone = site[2]
    for _ in range(2):
        alarm_id = (await call(hass, "test_alarm"))["alarm_id"]
        await asyncio.sleep(5)
    await call(hass, "shelve", alarm_ids=alarm_id)
    await call(hass, "test_alarm")
    await asyncio.sleep(5)
    assert phone.titles.count("Alarm: Line") == 3
    assert await listed(hass, "state") == [("unacknowledged",)]


async def test_test_alarm_needs_a_line_and_the_right_to_control_it(rig, hass):
    _, board = await add_monitor(rig)
    with pytest.raises(Unauthorized):
        await call(hass, "test_alarm", Context(add_user(hass, "Viewer", read=[board]).id))
    with fails("unknown_field"):
        await call(hass, "test_alarm", phone="mine")
    await call(hass, "test_alarm", Context(add_user(hass, "Foreman", control=[board]).id))
    await hass.config_entries.async_remove(rig.entry.entry_id)
    with fails("no_line_to_test"):
        await call(hass, "test_alarm")


@pytest.mark.parametrize(
    ("data", "error"),
    [
        ({"notify_targets": ["light.kitchen"]}, "not_a_notify_entity"),
        ({"notify_targets": ["notify.a"] * 101}, "wrong_count"),
        ({"alarm_ids": "leakage_alarm"}, "unknown_alarm"),
        ({"message": " "}, "missing_field"),
        ({"message": "x" * 2001}, "text_too_long"),
        ({"kind": "loud"}, "not_an_option"),
    ],
)
async def test_bad_push_is_refused(rig, hass, data, error):
    await rig.start()
    with fails(error):
        await hass.services.async_call(
            DOMAIN, "send_push", {"notify_targets": "notify.a", "message": "Hi", **data}, True
        )


async def test_flood_of_alarms_fits_a_push_and_crowds_out_no_notice(hass, site, relay):
    _, board, phone, _ = site
    hass.config.language = "ja"
    relay.fault = "500"
    notify_of_firing(hass, board)
    for number in range(100):
        raise_limit(hass, board, f"冷蔵庫{number}の温度が高すぎます")
    await asyncio.sleep(10)
    await hold(relay, 120, fault=None)
    (push,) = phone.shown
    *lines, last = push["message"].splitlines()
    assert "Kiln: 1200 °C" in lines
    assert re.findall(r"\d+", last) == [str(102 - len(lines))]


async def test_heartbeat_in_the_docs(hass):
    requests = []

    async def serve(reader, writer):
        requests.append((await reader.readuntil(b"\r\n\r\n")).split()[:2])
        writer.write(b"HTTP/1.1 200 OK\r\nContent-Length: 0\r\nConnection: close\r\n\r\n")
        writer.close()

    async with await asyncio.start_server(serve, "127.0.0.1", 0) as service:
        address = f"http://127.0.0.1:{service.sockets[0].getsockname()[1]}/"
        (example,) = re.findall("```yaml\n(.*?)```", PAGE.read_text(), re.DOTALL)
        config = parse_yaml(example.replace("https://heartbeat.example/", address))
        assert config["rest_command"]["heartbeat"]["url"].startswith(address)
        for domain in ("rest_command", "automation"):
            assert await async_setup_component(hass, domain, config)
        async_fire_time_changed(hass, dt_util.utcnow() + timedelta(minutes=1))
        await until(lambda: requests)
        await hass.services.async_call("automation", "turn_off", {"entity_id": "all"}, True)
    assert requests[0] == [b"GET", b"/your-check"]
