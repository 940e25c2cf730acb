"""The blueprint that ships with the integration, with Home Assistant's real phone app."""

import asyncio
import logging
from pathlib import Path
import re

from homeassistant.components.notify import NotifyEntity
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from custom_components.panel_instruments.alarms import blueprint
from custom_components.panel_instruments.alarms.blueprint import BLUEPRINT_PATH
from tests.support.alarming import LEAKAGE, add_monitor, add_user, hold, listed
from tests.support.phones import Phone, set_up_app
from tests.support.relay import Relay

APP_LOG = "homeassistant.components.mobile_app.notify"


@pytest.fixture
def installed(hass):
    return Path(hass.config.path("blueprints/automation", BLUEPRINT_PATH))


@pytest.fixture
async def relay(caplog):
    # Its debug lines have tracebacks, which the rig would take for crashes.
    caplog.set_level(logging.INFO, APP_LOG)
    caplog.handler.setLevel(logging.NOTSET)
    async with Relay() as relay:
        yield relay


@pytest.fixture
async def add_phone(rig, hass, relay):
    async def add_phone(name, user=None):
        await set_up_app(hass)
        return await Phone.register(hass, relay, name, user)

    return add_phone


@pytest.fixture
async def automate(rig, hass, caplog):
    async def automate(**inputs):
        await hass.async_block_till_done()
        use = {"alias": "Test", "use_blueprint": {"path": BLUEPRINT_PATH, "input": inputs}}
        assert await async_setup_component(hass, "automation", {"automation": use})
        assert hass.states.get("automation.test").state == "on"

    yield automate
    await hass.services.async_call("automation", "turn_off", {"entity_id": "all"}, True)
    assert not [
        record.getMessage()
        for record in caplog.get_records("call")
        if record.levelname == "WARNING" and re.search("automation|template", record.name)
    ]


class Chat(NotifyEntity):
    """A notify entity of some other integration."""

    _attr_name = "Chat"

    def __init__(self):
        self.messages = []
        self.error = None

    async def async_send_message(self, message, title=None):
        if self.error:
            raise self.error
        self.messages.append((title, message))


async def add_chat(hass):
    assert await async_setup_component(hass, "notify", {})
    await hass.data["notify"].async_add_entities([chat := Chat()])
    return chat


async def test_push_escalates_until_the_button_is_pressed(rig, hass, automate, add_phone, caplog):
    await rig.start(scan_interval=30)
    monitor, board = await add_monitor(rig)
    first = await add_phone("First", add_user(hass, "Latecomer", control=[board]))
    second = await add_phone("Second", add_user(hass, "Foreman", control=[board]))
    viewer = await add_phone("Third", add_user(hass, "Viewer", read=[board]))
    await automate(
        notify_targets=["notify.first"],
        further_targets=["notify.second", "notify.first"],
        critical=True,
    )
    await hold(monitor, 400, io=152, contacts=LEAKAGE)
    assert (len(first.pushes), len(second.pushes)) == (2, 0)
    raised = first.pushes[0]
    assert raised["message"] == "Board: Leakage alarm (152 mA)"
    data = raised["data"]
    assert (data["channel"], data["push"]["sound"]["critical"]) == ("alarm_stream", 1)
    assert (data["actions"][0]["title"], data["tag"]) == (
        "Acknowledge",
        first.pushes[1]["data"]["tag"],
    )

    viewer.press(raised)
    await asyncio.sleep(600)
    assert "may not control" in caplog.text
    assert (len(first.pushes), len(second.pushes)) == (3, 1)
    second.press(second.pushes[0])
    first.press(raised)
    await asyncio.sleep(1)
    assert await listed(hass, "state", "user") == [("acknowledged", "Foreman")]
    assert first.shown == second.shown == []

    await hold(monitor, 100, contacts=0)
    for pushes in (first.pushes[4:], second.pushes[2:]):
        (push,) = pushes
        assert push["title"] == "Alarm cleared: Board"
        assert (push["data"]["actions"], "channel" in push["data"]) == ([], False)
    await hold(monitor, 40, contacts=LEAKAGE)
    first.press(raised)
    await asyncio.sleep(1)
    assert await listed(hass, "state") == [("unacknowledged",)]


@pytest.mark.parametrize("name", ["{{ 1 + 1 }} {0} {% if %}", "None #", 'it\'s "1.10"'])
async def test_failing_phones_hold_up_no_other(rig, hass, automate, add_phone, relay, name):
    rig.may_crash = True
    monitor, _ = await add_monitor(rig, name=name)
    slow, plain, sound = [await add_phone(phone) for phone in ("Slow", "Plain", "Sound")]
    relay.fault, relay.faulty = "timeout", {slow.token}
    hass.services.async_remove("notify", "mobile_app_plain")
    chat = await add_chat(hass)
    extra = async_mock_service(hass, "test", "extra")
    await automate(
        notify_targets=[f"notify.{x}" for x in ("slow", "gone", "plain", "sound", "chat")],
        extra_actions=[
            {"action": "test.extra", "data": {"text": "{{ kind }}/{{ title }}"}},
            {"action": "test.missing"},
        ],
    )
    await hold(monitor, 3, io=152, contacts=LEAKAGE)
    text = (f"Alarm: {name}", f"{name}: Leakage alarm (152 mA)")
    assert [(x["title"], x["message"]) for x in (*sound.pushes, *plain.pushes)] == [text] * 2
    assert chat.messages == [text]
    assert [call.data["text"] for call in extra] == [f"raised/Alarm: {name}"]
    relay.fault = None
    await asyncio.sleep(20)
    assert [len(x) for x in (sound.pushes, plain.pushes, chat.messages, extra)] == [1, 1, 1, 1]
    assert [(x["title"], x["message"], x["data"]) for x in slow.pushes] == [
        (*text, sound.pushes[0]["data"])
    ]


async def test_running_it_by_hand_tests_every_phone(rig, hass, automate, add_phone):
    await rig.start()
    first, second = await add_phone("First"), await add_phone("Second")
    await automate(notify_targets="notify.first", further_targets=["notify.second"])
    await hass.services.async_call("automation", "trigger", {"entity_id": "automation.test"}, True)
    await hass.async_block_till_done()
    assert [push["message"] for push in (*first.pushes, *second.pushes)] == ["Test / テスト"] * 2


async def test_only_an_unedited_copy_is_updated(rig, hass, installed, tmp_path, monkeypatch):
    await rig.start()
    first = installed.read_bytes()
    assert first.endswith(blueprint._SHIPPED.read_bytes())
    (later := tmp_path / "later.yaml").write_bytes(b"# A later version\n")
    monkeypatch.setattr(blueprint, "_SHIPPED", later)
    for edited in (first + b"# Mine\n", first.partition(b"\n")[2], b"\xff", b""):
        installed.write_bytes(edited)
        await blueprint.install_blueprint(hass)
        assert installed.read_bytes() == edited
    installed.write_bytes(first)
    await blueprint.install_blueprint(hass)
    assert installed.read_bytes().endswith(b"\n# A later version\n")


async def test_folder_that_cannot_be_written_stops_nothing(rig, installed, caplog):
    installed.parents[2].write_text("A file is in the way")
    await add_monitor(rig)
    assert "could not be installed" in caplog.text
