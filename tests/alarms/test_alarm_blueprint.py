"""The blueprint that ships with the integration. The end-to-end test has the real phone app."""

import asyncio
from pathlib import Path
import re

from homeassistant.components.notify import NotifyEntity
from homeassistant.core import Context, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers.device_registry import DeviceInfo
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import (
    MockConfigEntry,
    MockEntityPlatform,
    async_mock_service,
)

from custom_components.panel_instruments.alarms import blueprint
from custom_components.panel_instruments.alarms.blueprint import BLUEPRINT_PATH
from tests.support.alarming import LEAKAGE, add_monitor, add_user, hold, listed


@pytest.fixture
def installed(hass):
    return Path(hass.config.path("blueprints/automation", BLUEPRINT_PATH))


@pytest.fixture
async def add_phone(rig, hass):
    """Give a function that adds what the phone app would: a notify entity, and an action."""
    platform = MockEntityPlatform(hass, domain="notify", platform_name="mobile_app")
    platform.config_entry = MockConfigEntry(domain="phones")
    platform.config_entry.add_to_hass(hass)

    async def add_phone(name):
        phone = NotifyEntity()
        phone.entity_id = f"notify.{name.lower()}"
        phone._attr_unique_id = name
        phone._attr_device_info = DeviceInfo(identifiers={("mobile_app", name)}, name=name)
        await platform.async_add_entities([phone])
        pushes = []

        @callback
        def push(call):
            pushes.append(call)
            phone._async_record_notification()

        hass.services.async_register("notify", f"mobile_app_{name.lower()}", push)
        return pushes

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


async def press(hass, push, user):
    (button,) = push.data["data"]["actions"]
    data = {"action": button["action"].upper()}
    hass.bus.async_fire("mobile_app_notification_action", data, context=Context(user.id))
    await asyncio.sleep(1)


async def test_push_escalates_until_the_button_is_pressed(rig, hass, automate, add_phone, caplog):
    await rig.start(scan_interval=30)
    first, second = await add_phone("First"), await add_phone("Second")
    await automate(
        notify_targets=["notify.first"],
        further_targets=["notify.second", "notify.first"],
        critical=True,
    )
    monitor, board = await add_monitor(rig)
    await hold(monitor, 400, io=152, contacts=LEAKAGE)
    assert (len(first), len(second)) == (2, 0)
    assert first[0].data["message"] == "Board: Leakage alarm (152 mA)"
    data = first[0].data["data"]
    assert (data["channel"], data["push"]["sound"]["critical"]) == ("alarm_stream", 1)
    assert (data["actions"][0]["title"], data["tag"]) == (
        "Acknowledge",
        first[1].data["data"]["tag"],
    )

    await press(hass, first[0], add_user(hass, "Viewer", read=[board]))
    assert "may not control" in caplog.text
    await asyncio.sleep(600)
    assert (len(first), len(second)) == (3, 1)
    await press(hass, second[0], add_user(hass, "Foreman", control=[board]))
    await press(hass, first[0], add_user(hass, "Latecomer", control=[board]))
    assert await listed(hass, "state", "user") == [("acknowledged", "Foreman")]

    await hold(monitor, 100, contacts=0)
    for pushes in (first[3:], second[1:]):
        (push,) = pushes
        assert push.data["title"] == "Alarm cleared: Board"
        assert (push.data["data"]["actions"], "channel" in push.data["data"]) == ([], False)
    await hold(monitor, 40, contacts=LEAKAGE)
    await press(hass, first[0], add_user(hass, "Owner", control=[board]))
    assert await listed(hass, "state") == [("unacknowledged",)]


@pytest.mark.parametrize("name", ["{{ 1 + 1 }} {0} {% if %}", "None #", 'it\'s "1.10"'])
async def test_failing_phones_hold_up_no_other(rig, hass, automate, add_phone, name):
    rig.may_crash = True
    monitor, _ = await add_monitor(rig, name=name)
    *_, sound = [await add_phone(phone) for phone in ("Failing", "Gone", "Slow", "Sound")]
    async_mock_service(hass, "notify", "mobile_app_failing", raise_exception=HomeAssistantError())
    hass.services.async_remove("notify", "mobile_app_gone")

    async def slow(_call):
        await asyncio.sleep(10)

    hass.services.async_register("notify", "mobile_app_slow", slow)
    others = async_mock_service(hass, "notify", "send_message")
    extra = async_mock_service(hass, "test", "extra")
    await automate(
        notify_targets=[f"notify.{x}" for x in ("failing", "gone", "slow", "sound", "chat")],
        extra_actions=[
            {"action": "test.extra", "data": {"text": "{{ kind }}/{{ title }}"}},
            {"action": "test.missing"},
        ],
    )
    await hold(monitor, 3, io=152, contacts=LEAKAGE)
    text = {"title": f"Alarm: {name}", "message": f"{name}: Leakage alarm (152 mA)"}
    (push,) = sound
    assert push.data == {**text, "data": push.data["data"]}
    assert "channel" not in push.data["data"]
    assert [call.data for call in others] == [{"entity_id": ["notify.chat"], **text}]
    assert [call.data["text"] for call in extra] == [f"raised/Alarm: {name}"]
    await asyncio.sleep(20)
    assert (len(sound), len(extra)) == (1, 1)
    assert sorted((call.data["entity_id"], call.data["message"]) for call in others[1:]) == [
        ([f"notify.{phone}"], text["message"]) for phone in ("failing", "gone", "slow")
    ]


async def test_running_it_by_hand_tests_every_phone(rig, hass, automate, add_phone):
    await rig.start()
    first, second = await add_phone("First"), await add_phone("Second")
    await automate(notify_targets="notify.first", further_targets=["notify.second"])
    await hass.services.async_call("automation", "trigger", {"entity_id": "automation.test"}, True)
    await hass.async_block_till_done()
    assert [push.data["message"] for push in (*first, *second)] == ["Test / テスト"] * 2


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
