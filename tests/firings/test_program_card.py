"""The program card's websocket commands."""

import asyncio
import base64

import pytest

from simulator import Lig2a, Pcb1
from tests.schedules.test_library import call
from tests.schedules.test_schedules import STONEWARE, SUYAKI, steps_of
from tests.support.card import Card, Refused
from tests.support.kiln import add_kiln, each_protocol
from tests.support.rig import until

DRAFT = {
    "name": "",
    "unit": "°F",
    "start": "",
    "steps": [{"setpoint": "212", "rate": "90"}, {"setpoint": "572", "time": "2h", "wait": False}],
}


@pytest.fixture
async def kiln_card(rig, hass_admin_user):
    kiln, panel = await add_kiln(rig, "modbus_rtu")
    return kiln, Card(panel, hass_admin_user)


def refused(key):
    return pytest.raises(Refused, match=f"^{key}:")


async def test_the_status_follows_a_firing_a_reload_and_an_outage(rig, kiln_card):
    kiln, card = kiln_card
    await card.subscribe()
    await card.shows(state="standby", pattern=1, pv=25, unit="°C", commands=["run"], firing=None)
    await card.shows(curve=[[0, 0], [1800, 500], [5400, 500], [7800, 1000]])
    await asyncio.sleep(5)
    count = len(card.events)
    await asyncio.sleep(5)
    assert len(card.events) == count

    kiln.run()
    await card.shows(state="running", step=1, commands=["hold", "advance", "stop"])
    await until(lambda: card.status["firing"] and card.status["firing"]["end"])
    assert card.status["firing"]["ahead"][-1][1] == 1000
    await rig.reload()
    assert False in [event.get("online") for event in card.events]
    await card.shows(online=True, state="running")
    rig.line.detach(kiln)
    await card.shows(online=False, pv=None, state=None, commands=[])
    with refused("offline"):
        await card.send("command", command="stop")


@each_protocol
async def test_run_is_refused_unless_the_pattern_is_the_one_shown(rig, hass_admin_user, protocol):
    kiln, panel = await add_kiln(rig, protocol, words={0x211E: 1, 0x211F: 1})
    card = Card(panel, hass_admin_user)
    await call(rig, "save_schedule", schedule=await panel.call("read_pattern", pattern=1), name="A")
    shown = await card.send("preview", pattern=1)
    assert (shown["name"], shown["patterns"], shown["peak"]) == ("A → …", [1, 2], 1000)
    assert shown["seconds"] == (2 * 130 + 10) * 60

    async def run():
        await card.send("command", command="run", pattern=1, fingerprint=shown["fingerprint"])

    kiln.keypad_set(0x2200, 1300)
    with refused("pattern_not_as_shown"):
        await run()
    kiln.keypad_set(0x2200, 222)
    await card.send("select", pattern=2)
    with refused("target_changed"):
        await run()
    assert not kiln.program.running
    await card.send("select", pattern=1)
    await run()
    assert kiln.program.running


async def test_advance_hold_resume_and_stop(rig, kiln_card, hass_admin_user):
    kiln, card = kiln_card
    pattern = await card.panel.call("read_pattern", pattern=1)
    await call(rig, "save_schedule", schedule=pattern, name="Bisque")
    await card.subscribe()
    kiln.run()
    await card.shows(step=1, name="Bisque")
    await until(lambda: card.status["firing"] and card.status["firing"]["name"])
    assert [firing["name"] for firing in await card.send("firings")] == ["Bisque"]
    await card.send("command", command="advance", pattern=1, step=1)
    with refused("target_changed"):
        await card.send("command", command="advance", pattern=1, step=1)
    assert kiln.program.step == 2
    await card.send("command", command="hold")
    await card.shows(state="hold", commands=["resume", "stop"])
    await card.send("command", command="resume")
    await card.shows(state="running")
    await card.send("command", command="stop")
    await card.shows(state="standby", firing=None)

    (firing,) = await card.send("firings")
    assert firing["outcome"] == "stopped"
    assert (await card.send("firing", firing_id=firing["id"]))["samples"]["time"]
    with refused("unknown_firing"):
        await card.send("firing", firing_id="12345")
    # The right to read one controller opens no other's firings.
    rig.attach(Pcb1(2, "modbus_rtu"))
    other = Card(await rig.add("pcb1", "modbus_rtu", 2), hass_admin_user)
    with refused("unknown_firing"):
        await other.send("firing", firing_id=firing["id"])


async def test_a_ring_of_patterns_has_no_length(rig, hass_admin_user):
    words = {0x201F + (pattern << 8): 1 for pattern in range(1, 11)}
    _, panel = await add_kiln(rig, "modbus_rtu", words=words)
    shown = await Card(panel, hass_admin_user).send("preview", pattern=10)
    assert (shown["patterns"][:2], shown["seconds"], shown["name"]) == ([10, 1], None, None)


async def test_checking_a_draft_costs_no_line_time(rig, kiln_card):
    _, card = kiln_card
    checked = await card.send("check", schedule=DRAFT, pattern=1)
    assert checked["problems"] == []
    assert checked["curve"] == [[0, 0], [7200, 100], [14400, 300]]
    assert (checked["unit"], checked["peak"], checked["seconds"]) == ("°C", 300, 14400)
    assert checked["paces"] == [{"seconds": 7200, "rate": 90}, {"seconds": 7200, "rate": 180}]
    assert checked["schedule"]["steps"][1] == {"setpoint": 572, "time": "2:00:00"}
    sent = rig.sent()
    for _ in range(20):
        await card.send("check", schedule=DRAFT, pattern=1)
    assert len(sent) < 5


async def test_each_problem_is_given_with_its_field_in_the_users_language(kiln_card):
    _, card = kiln_card
    steps = [
        {"setpoint": "100", "hold": True},
        {"setpoint": "hot", "time": "1:00"},
        {"setpoint": "600", "time": "90"},
        {"setpoint": "9000", "rate": "100"},
    ]
    draft = {"unit": "°C", "steps": steps, "repeat": "x"}
    checked = await card.send("check", schedule=draft, pattern=1, language="ja")
    places = [(problem["step"], problem["field"]) for problem in checked["problems"]]
    assert places == [(None, "repeat"), (2, "setpoint"), (3, "time"), (4, "setpoint")]
    assert checked["problems"][1]["message"].startswith("目標温度")
    assert checked["schedule"] is None
    assert checked["curve"] == [[0, 0], [0, 100], [3600, 100]]

    long = {"unit": "°C", "steps": [{"setpoint": 5, "time": "0:01"}] * 11}
    checked = await card.send("check", schedule=long, pattern=1)
    assert (checked["patterns"], checked["problems"][0]["field"]) == (2, None)
    assert (await card.send("check", schedule=long, pattern=1, spill=True))["problems"] == []


async def test_editing_goes_on_while_the_controller_is_off(rig, kiln_card):
    kiln, card = kiln_card
    rig.line.detach(kiln)
    await card.panel.shows("connected", "off")
    checked = await card.send("check", schedule=DRAFT, pattern=1)
    assert (checked["unit"], checked["peak"], checked["problems"]) == ("°F", 572, [])


async def test_loading(kiln_card):
    _, card = kiln_card

    async def load(data, **fields):
        encoded = base64.b64encode(data).decode()
        return (await card.send("import", device_id=None, file=encoded, **fields))["schedule"]

    assert await load(SUYAKI.encode("cp932")) == await load(SUYAKI.encode("utf-16"))
    assert (await load(b"Rate,Target\n1,2", unit="°F"))["unit"] == "°F"
    for key, data in [
        ("schedule_needs_unit", b"Rate,Target\n1,2"),
        ("schedule_too_large", b"#" * 1_000_001),
        ("schedule_too_large", b"#" * 2_000_000),
    ]:
        with refused(key):
            await load(data)
    for file in ("not base 64", [1]):
        with refused("schedule_not_text"):
            await card.send("import", device_id=None, file=file)
    assert len((await card.send("load", pattern=1))["schedule"]["steps"]) == 3
    assert (await card.send("load", pattern=5))["schedule"]["steps"] == []


@each_protocol
async def test_only_the_differences_that_were_shown_are_written(rig, hass_admin_user, protocol):
    kiln, panel = await add_kiln(rig, protocol)
    card = Card(panel, hass_admin_user)
    await card.subscribe()
    fields = {"schedule": STONEWARE, "pattern": 1}
    review = await card.send("review", **fields)
    assert not review["running"]
    kiln.keypad_set(0x2100, 510)
    with refused("differences_not_as_shown"):
        await card.send("write", fingerprint=review["fingerprint"], **fields)
    assert kiln.words[0x2100] == 510

    review = await card.send("review", **fields)
    await card.send("write", fingerprint=review["fingerprint"], **fields)
    assert steps_of(kiln, 1, 2) == [(100, 67), (1060, 302)]
    *_, full, cleared = (event["progress"] for event in card.events if "progress" in event)
    assert (full, cleared) == ([len(review["differences"])] * 2, None)
    kiln.run()
    assert (await card.send("review", **fields))["running"]


@pytest.mark.parametrize("key", ["unauthorized", "read_only"])
async def test_no_controls_for_a_read_only_user_or_instrument(
    rig, hass_admin_user, hass_read_only_user, key
):
    kiln, panel = await add_kiln(rig, "modbus_rtu", read_only=key == "read_only")
    card = Card(panel, hass_admin_user if key == "read_only" else hass_read_only_user)
    kiln.run()
    await card.subscribe()
    await card.shows(state="running", pattern=1, may_control=False, commands=[])
    for name, fields in [
        ("select", {"pattern": 2}),
        ("command", {"command": "stop"}),
        ("write", {"pattern": 2, "schedule": DRAFT}),
    ]:
        with refused(key):
            await card.send(name, **fields)
    assert kiln.writes == []


async def test_a_user_who_may_not_see_it_is_told_nothing(kiln_card, hass_admin_user):
    kiln, card = kiln_card
    await card.subscribe()
    await card.shows(pv=25)
    hass_admin_user.mock_policy({})
    kiln.pv = 99
    await card.panel.shows("pv", "99")
    assert (card.status["pv"], card.status["online"]) == (25, False)
    for name in ("subscribe", "firings"):
        with refused("unauthorized"):
            await card.send(name)


async def test_bad_input(rig, hass_admin_user):
    _, panel = await add_kiln(rig, "modbus_rtu", "pcd33a")
    card = Card(panel, hass_admin_user)
    rig.attach(Lig2a(2, "modbus_rtu"))
    monitor = await rig.add("lig2a", "modbus_rtu", 2)
    for key, name, fields in [
        ("unknown_device", "subscribe", {"device_id": "x"}),
        ("not_supported", "subscribe", {"device_id": monitor.device.id}),
        ("not_supported", "command", {"command": "hold"}),
        ("out_of_range", "select", {"pattern": 10}),
        ("unknown_field", "select", {"patern": 1}),
        ("text_too_long", "preview", {"pattern": "1" * 4000}),
        ("not_a_mapping", "check", {"pattern": 1, "schedule": 5}),
    ]:
        with refused(key):
            await card.send(name, **fields)
