import asyncio
from pathlib import Path
import re
import shutil

from homeassistant.components import persistent_notification
from homeassistant.core import CoreState, callback
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import entity_registry as er
from homeassistant.setup import async_setup_component
from homeassistant.util.yaml import parse_yaml
import pytest
from pytest_homeassistant_custom_component.common import async_mock_service

from simulator import Lig2a, Pcb1
from simulator.devices.pcb1 import items

ROOT = Path(__file__).parents[2]
INSULATION, LEAKAGE = 2, 4
SILENT = "Board: not answering, so its alarms are not being watched"
SUSTAINED = "Board Igr: 50 mA or more for 5 min (now 50 mA)"
RECURRING = "Board Igr: 50 mA or more 3 times within 60 min (now 80 mA)"


@pytest.fixture
async def automate(rig, hass, tmp_path, caplog):
    """Give a function that sets a blueprint up, and returns the list of its notifications."""
    shutil.copytree(ROOT / "blueprints", tmp_path / "blueprints")
    hass.config.config_dir = str(tmp_path)
    messages = []

    @callback
    def note(_change, notifications):
        messages.extend(notification["message"] for notification in notifications.values())

    async def automate(blueprint, **inputs):
        use = {"path": f"panel_instruments/{blueprint}.yaml", "input": inputs}
        assert await async_setup_component(hass, "persistent_notification", {})
        assert await async_setup_component(
            hass, "automation", {"automation": {"alias": "Test", "use_blueprint": use}}
        )
        assert hass.states.get("automation.test").state == "on"
        persistent_notification.async_register_callback(hass, note)
        return messages

    yield automate
    await switch(hass, "turn_off")
    assert not [
        record.getMessage()
        for record in caplog.get_records("call")
        if record.levelname == "WARNING" and re.search("automation|template", record.name)
    ]


@pytest.fixture
def monitor(rig):
    return rig.attach(Lig2a(1, "modbus_rtu"))


@pytest.fixture
async def board(rig, monitor):
    await rig.start(scan_interval=5)
    return await rig.add("lig2a", "modbus_rtu", 1, name="Board")


async def switch(hass, action):
    await hass.services.async_call("automation", action, {"entity_id": "all"}, True)


async def reload(rig):
    # The rig's own reload would wait for the automation's run to end.
    assert await rig.hass.config_entries.async_reload(rig.entry.entry_id)


async def hold(device, seconds, **values):
    for name, value in values.items():
        setattr(device, name, value)
    await asyncio.sleep(seconds)


def alarms_of(*panels):
    return {
        "alarm_events": [panel.entity_id("alarm_event") for panel in panels],
        "connections": [panel.entity_id("connected") for panel in panels],
    }


async def test_each_alarm_of_a_chosen_instrument_is_told(rig, automate, board, monitor):
    other = rig.attach(Lig2a(2, "modbus_rtu"))
    await rig.add("lig2a", "modbus_rtu", 2)
    messages = await automate("alarm_notification", **alarms_of(board))
    other.contacts = LEAKAGE
    await hold(monitor, 10, igr=63, io=152, contacts=INSULATION | LEAKAGE)
    await hold(monitor, 10, io=0, contacts=INSULATION)
    assert messages == [
        "Board: Insulation alarm raised (63 mA)",
        "Board: Leakage alarm raised (152 mA)",
        "Board: Leakage alarm cleared (0 mA)",
    ]


async def test_reload_repeats_no_alarm_and_misses_none(rig, automate, board, monitor):
    messages = await automate("alarm_notification", **alarms_of(board))
    await hold(monitor, 10, igr=63, io=152, contacts=INSULATION)
    await reload(rig)
    er.async_get(rig.hass).async_update_entity(board.entity_id("alarm_event"), name="Renamed")
    await asyncio.sleep(10)
    assert messages == ["Board: Insulation alarm raised (63 mA)"]
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    # After a restart the entity has no earlier state at all.
    rig.hass.states.async_remove(board.entity_id("alarm_event"))
    monitor.contacts = INSULATION | LEAKAGE
    await rig.hass.config_entries.async_setup(rig.entry.entry_id)
    await asyncio.sleep(10)
    assert messages[1:] == ["Board: Leakage alarm raised (152 mA)"]


async def test_silence_and_return(automate, board, monitor):
    messages = await automate("alarm_notification", **alarms_of(board))
    await hold(monitor, 60, powered=False)
    await hold(monitor, 60, powered=True)
    assert messages == [SILENT, "Board: answering again"]


@pytest.mark.parametrize("start_up_time", [0, 60])
@pytest.mark.parametrize(
    ("values", "message"),
    [
        ({"powered": False}, SILENT),
        ({"io": 152, "contacts": LEAKAGE}, "Board: Leakage alarm raised (152 mA)"),
    ],
)
async def test_trouble_at_start_up(rig, automate, monitor, values, message, start_up_time):
    rig.hass.set_state(CoreState.not_running)
    await hold(monitor, 0, **values)
    board = await rig.add("lig2a", "modbus_rtu", 1, name="Board", wait=False)
    messages = await automate("alarm_notification", **alarms_of(board))
    await asyncio.sleep(start_up_time)
    await rig.hass.async_start()
    await asyncio.sleep(60)
    assert messages == [message]


@pytest.mark.parametrize("name", ["{{ 1 + 1 }} {0} {% if %}", "[1] #", "1.10"])
async def test_phone_and_extra_actions_get_the_name_as_text(rig, automate, monitor, name):
    board = await rig.add("lig2a", "modbus_rtu", 1, name=name)
    sent = async_mock_service(rig.hass, "notify", "send_message")
    extra = async_mock_service(rig.hass, "test", "extra")
    messages = await automate(
        "alarm_notification",
        **alarms_of(board),
        notify_targets=["notify.phone"],
        persistent=False,
        extra_actions=[{"action": "test.extra", "data": {"text": "{{ kind }}/{{ message }}"}}],
    )
    await hold(monitor, 5, io=152, contacts=LEAKAGE)
    message = f"{name}: Leakage alarm raised (152 mA)"
    assert [{**call.data, "message": str(call.data["message"])} for call in sent] == [
        {"entity_id": ["notify.phone"], "title": f"Alarm: {name}", "message": message}
    ]
    assert [call.data["text"] for call in extra] == [f"raised/{message}"]
    assert messages == []


async def test_unreachable_phone_holds_nothing_up(rig, automate, board, monitor):
    rig.may_crash = True
    async_mock_service(rig.hass, "notify", "send_message", raise_exception=HomeAssistantError())
    extra = async_mock_service(rig.hass, "test", "extra")
    messages = await automate(
        "alarm_notification",
        **alarms_of(board),
        notify_targets=["notify.phone"],
        extra_actions=[{"action": "test.extra"}],
    )
    await hold(monitor, 10, contacts=LEAKAGE)
    assert (len(messages), len(extra)) == (1, 1)


async def test_alarms_in_japanese(rig, automate, monitor):
    rig.hass.config.language = "ja"
    board = await rig.add("lig2a", "modbus_rtu", 1, name="主幹盤")
    messages = await automate("alarm_notification", **alarms_of(board), language="ja")
    await hold(monitor, 5, faults=1)
    await hold(monitor, 30, powered=False)
    assert messages == [
        "主幹盤: 異常警報が発生しました (基準電圧異常)",
        "主幹盤: 応答がないため、警報を監視できません",
    ]


async def test_lasting_leak_is_told_once(automate, board, monitor):
    messages = await automate("leak_watch", sensor=board.entity_id("igr"))
    await hold(monitor, 400, igr=49)
    await hold(monitor, 150, igr=70)
    await hold(monitor, 145, igr=50)
    assert messages == []
    await asyncio.sleep(15)
    assert messages == [SUSTAINED]
    await hold(monitor, 60, powered=False)
    await hold(monitor, 400, powered=True)
    assert messages == [SUSTAINED]
    await hold(monitor, 10, igr=0)
    await hold(monitor, 310, igr=50)
    assert messages == [SUSTAINED, SUSTAINED]


async def leak_briefly(monitor, *pauses):
    for pause in pauses:
        await hold(monitor, 20, igr=80)
        await hold(monitor, pause, igr=5)


@pytest.mark.parametrize(("excursions", "expected"), [(3, [RECURRING]), (0, [])])
async def test_recurring_leaks_are_told_once(automate, board, monitor, excursions, expected):
    messages = await automate("leak_watch", sensor=board.entity_id("igr"), excursions=excursions)
    await leak_briefly(monitor, 400, 20)
    assert messages == []
    await leak_briefly(monitor, 20, 20, 20, 20)
    assert messages == expected


async def test_window_slides_and_a_quiet_one_starts_afresh(automate, board, monitor):
    messages = await automate(
        "leak_watch", sensor=board.entity_id("igr"), window_minutes=5, language="ja"
    )
    await leak_briefly(monitor, 160, 160, 20)
    assert messages == []
    await leak_briefly(monitor, 320)
    assert messages == ["Board Igr: 50 mA以上が5分以内に3回発生しました (現在 80 mA)"]
    await leak_briefly(monitor, 20, 20, 20)
    assert len(messages) == 2


async def test_outages_make_no_leak(rig, automate, board, monitor):
    messages = await automate("leak_watch", sensor=board.entity_id("igr"))
    for _ in range(3):
        await hold(monitor, 60, igr=50, powered=True)
        await hold(monitor, 310, powered=False)
    assert messages == []
    await hold(monitor, 330, powered=True)
    assert messages == [SUSTAINED]


@pytest.mark.parametrize("restart", [True, False])
async def test_leak_that_is_already_there(rig, automate, board, monitor, restart):
    await hold(monitor, 10, igr=50)
    if restart:
        rig.hass.set_state(CoreState.not_running)
    messages = await automate("leak_watch", sensor=board.entity_id("igr"))
    if restart:
        await rig.hass.async_start()
    else:
        rig.hass.bus.async_fire("automation_reloaded")
    await asyncio.sleep(310)
    assert messages == [SUSTAINED]


async def test_threshold_stays_in_milliamperes(rig, automate, board, monitor):
    sensor = board.entity_id("igr")
    er.async_get(rig.hass).async_update_entity_options(
        sensor, "sensor", {"unit_of_measurement": "A"}
    )
    messages = await automate("leak_watch", sensor=sensor, minutes=0)
    await hold(monitor, 10, igr=49)
    await hold(monitor, 10, igr=50)
    assert messages == ["Board Igr: 50 mA or more for 0 min (now 0.050 A)"]


@pytest.fixture
def kiln(rig):
    kiln = rig.attach(Pcb1(1, "modbus_rtu"))
    kiln.words[items.step_time(1, 1)] = 2
    return kiln


async def fire(rig, automate, kiln, model="pcb1", **inputs):
    panel = await rig.add(model, "modbus_rtu", 1, name="Kiln")
    messages = await automate("program_end", programs=[panel.entity_id("program_state")], **inputs)
    kiln.run()
    await panel.shows("program_state", "running")
    return messages


@pytest.mark.parametrize(
    ("model", "language", "message"),
    [
        ("pcb1", "en", "Kiln: the program has ended"),
        ("pcb1", "ja", "Kiln: プログラムが終了しました"),
        ("pcd33a", "en", "Kiln: the program has ended or was stopped"),
    ],
)
async def test_program_ends(rig, automate, kiln, model, language, message):
    messages = await fire(rig, automate, kiln, model, language=language)
    await asyncio.sleep(130)
    await reload(rig)
    await asyncio.sleep(10)
    kiln.stop()
    await asyncio.sleep(10)
    assert messages == [message]


async def test_program_is_stopped(rig, automate, kiln):
    messages = await fire(rig, automate, kiln)
    kiln.hold()
    await asyncio.sleep(10)
    kiln.stop()
    await asyncio.sleep(10)
    assert messages == ["Kiln: the program was stopped"]


async def test_outage_is_no_end_and_hides_none(rig, automate, kiln):
    messages = await fire(rig, automate, kiln)
    await hold(kiln, 20, powered=False)
    await hold(kiln, 25, powered=True)
    await reload(rig)
    await asyncio.sleep(10)
    rig.line.detach(kiln)
    await asyncio.sleep(120)
    assert messages == []
    rig.attach(kiln)
    await asyncio.sleep(30)
    assert messages == ["Kiln: the program has ended"]


async def test_example_in_the_docs(rig, monitor):
    await rig.add("lig2a", "modbus_rtu", 1, name="Workshop")
    (example,) = re.findall(
        "```yaml\n(.*?)```", (ROOT / "docs/reference/automations.md").read_text(), re.DOTALL
    )
    sent = async_mock_service(rig.hass, "notify", "send_message")
    assert await async_setup_component(rig.hass, "automation", {"automation": parse_yaml(example)})
    await hold(monitor, 5, io=152, contacts=INSULATION | LEAKAGE)
    await rig.reload()
    await hold(monitor, 5, contacts=0)
    assert [call.data["message"] for call in sent] == ["Leakage in the workshop: 152 mA"]
