import asyncio
from datetime import timedelta
from xml.etree import ElementTree as ET

from homeassistant.components.image import async_get_image
from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
import pytest

from simulator import Lig2a, faults
from tests.support.kiln import add_kiln, each_protocol, writes, written_item
from tests.support.rig import fails, until

STEPS = [
    {"setpoint": 100, "time": "1:30", "pid_block": 3, "wait": True},
    {"setpoint": 200, "time": {"hours": 2, "minutes": 0, "seconds": 0}},
    {"setpoint": 300, "hold": True},
]


async def write(panel, **data):
    await panel.call("write_pattern", response=False, **{"pattern": 1, **data})


@each_protocol
@pytest.mark.parametrize("model", ["pcb1", "pcd33a"])
async def test_write_then_read(rig, protocol, model):
    kiln, panel = await add_kiln(rig, protocol, model, {0x7000: 1, 0x2109: 70, 0x210A: 5})
    extras = {"link": True, "wait_band": 2.5, "alarm_setpoint_2": -1.5, "time_signal_on_1": "0:10"}
    await write(panel, steps=STEPS, **extras)
    assert [kiln.words[item] for item in range(0x2100, 0x210C)] == [
        *(1000, 90, 3),
        *(2000, 120, 1),
        *(3000, -1, 2),
        *(3000, 0, 1),
    ]
    assert [kiln.words[item] for item in (0x5101, 0x211F, 0x5100, 0x3104)] == [1, 1, 25, -15]
    assert kiln.words[0x3103] == 10
    assert len(kiln.writes) == kiln.memory_writes
    await panel.shows("step_setpoint", "100.0", timeout=3)

    pattern = await panel.call("read_pattern", pattern=1)
    assert pattern["steps"][0] == STEPS[0] | {"time": "1:30:00"}
    assert pattern["steps"][2] == {"setpoint": 300, "hold": True, "pid_block": 2, "wait": False}
    assert (pattern["unit"], pattern["wait_band"], len(pattern["steps"])) == ("°C", 2.5, 10)
    count = len(kiln.writes)
    await write(panel, **pattern)
    assert len(kiln.writes) == count
    await write(panel, **pattern | {"pattern": 10})
    assert await panel.call("read_pattern", pattern=10) == pattern | {"pattern": 10}
    assert kiln.unlisted_accesses == []


async def test_unused_steps_outside_the_input_range_can_be_written_back(rig):
    kiln, panel = await add_kiln(rig, "modbus_rtu", words={0x7000: 0x12, 0x7002: 32})
    await write(panel, **await panel.call("read_pattern", pattern=1) | {"repeat": 2})
    await write(panel, steps=[{"setpoint": 500, "time": "0:30"}])
    assert (kiln.words[0x211E], kiln.words[0x2103], kiln.words[0x2104]) == (2, 500, 0)


@pytest.mark.parametrize(
    "step",
    [
        {"setpoint": "１２３", "time": "０：０１：３０"},
        {" Setpoint ": " 123.0 ", "TIME": " 0:01:30 ", "hold": "ＦＡＬＳＥ", "wait": None},
        {"setpoint": 123, "time": timedelta(seconds=90)},
        {"setpoint": 123, "time": {"minutes": "1.5"}},
    ],
)
async def test_input_as_people_type_it(rig, step):
    kiln, panel = await add_kiln(rig, "modbus_rtu", words={0x7018: 1})
    await write(panel, pattern="３", unit="℃", steps=[step])
    assert kiln.writes == [(0x2300, 123), (0x2301, 90)]


@pytest.mark.parametrize(
    ("data", "error", "before_any_byte"),
    [
        ({"time": 90}, "time_is_bare_number", True),
        ({"time": "90"}, "time_is_bare_number", True),
        ({"time": "1:75"}, "not_a_time", True),
        ({"time": None}, "missing_field", True),
        ({"hold": True}, "time_and_hold", True),
        ({"setpoint": "1,200"}, "number_with_comma", True),
        ({"setpoint": True}, "not_a_number", True),
        ({"setpoint": float("nan")}, "not_a_number", True),
        ({"pid_block": 11}, "out_of_range", True),
        ({"wait": "perhaps"}, "not_a_boolean", True),
        ({"temperature": 1}, "unknown_field", True),
        ({"time": "0:01:30"}, "time_needs_whole_minutes", False),
        ({"time": "100:00"}, "out_of_range", False),
        ({"setpoint": 1371}, "out_of_range", False),
        ({"setpoint": 10.5}, "too_precise", False),
    ],
)
async def test_bad_last_step_writes_nothing(rig, data, error, before_any_byte):
    kiln, panel = await add_kiln(rig, "modbus_rtu")
    before = rig.hass.loop.time()
    with fails(error) as caught:
        await write(panel, steps=[*STEPS, {"setpoint": 1, "time": "1:00"} | data])
    assert "steps #4" in str(caught.value)
    assert (rig.hass.loop.time() == before) == before_any_byte
    assert kiln.writes == []


async def test_other_refusals(rig, hass_read_only_user, hass_admin_user):
    kiln, panel = await add_kiln(rig, "modbus_rtu", "pcd33a")
    for data, error in (
        ({"steps": STEPS * 4}, "wrong_count"),
        ({"steps": []}, "wrong_count"),
        ({"steps": ["hot"]}, "not_a_mapping"),
        ({"repeat": 2}, "unknown_field"),
        ({"unit": "°F", "steps": STEPS}, "wrong_unit"),
        ({"pattern": 0}, "out_of_range"),
        ({"device_id": "none"}, "unknown_device"),
        ({"device_id": panel.device.via_device_id}, "unknown_device"),
    ):
        with fails(error):
            await write(panel, **data)
    with pytest.raises(Unauthorized):
        await write(panel, steps=STEPS, context=Context(user_id=hass_read_only_user.id))
    await write(panel, link=False, context=Context(user_id=hass_admin_user.id))
    rig.attach(Lig2a(2, "modbus_rtu"))
    with fails("not_supported"):
        await write(await rig.add("lig2a", "modbus_rtu", 2), steps=STEPS)
    kiln.powered = False
    await panel.shows("connected", "off")
    with fails("offline"):
        await write(panel, steps=STEPS)
    kiln.powered = True
    await panel.shows("connected", "on")
    assert kiln.writes == []


async def test_read_only_can_be_read_but_not_written(rig):
    _, panel = await add_kiln(rig, "shinko", read_only=True)
    pattern = await panel.call("read_pattern", pattern=1)
    with fails("read_only"):
        await write(panel, **pattern)


@each_protocol
async def test_running_pattern_needs_the_flag(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol)
    kiln.run()
    with fails("pattern_is_running"):
        await write(panel, steps=STEPS)
    assert kiln.writes == []
    await write(panel, pattern=2, steps=STEPS)
    await write(panel, steps=STEPS, overwrite_running=True)
    assert kiln.words[0x2100] == kiln.words[0x2200] == 100


@each_protocol
async def test_refusal_midway_restores_the_old_pattern(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol, words={0x7001: 1100})
    before = dict(kiln.words)
    with fails("pattern_restored") as caught:
        await write(panel, steps=[*STEPS, {"setpoint": 1200, "time": "1:00"}])
    assert "outside its range" in str(caught.value)
    assert kiln.memory_writes
    assert kiln.words == before


@each_protocol
async def test_keypad_midway_names_the_changed_steps(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol)
    kiln.inject(lambda reply: setattr(kiln, "at_keypad", True) or reply, when=writes(0x2103))
    steps = [{"setpoint": n, "time": time} for n, time in enumerate(("0:30", "1:00", "0:40"), 1)]
    with fails("pattern_half_written") as caught:
        await write(panel, steps=steps)
    assert caught.value.translation_placeholders["steps"] == "1, 2"
    assert [kiln.words[item] for item in (0x2100, 0x2103, 0x2106)] == [1, 2, 1000]


@each_protocol
async def test_power_cut_midway(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol)
    kiln.inject(lambda reply: setattr(kiln, "powered", False), when=writes(0x2100))
    with fails("pattern_uncertain"):
        await write(panel, steps=STEPS)


@each_protocol
async def test_lost_frames_write_each_word_once(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol)
    kiln.inject(faults.LoseReply(), faults.LoseRequest(), when=written_item)
    await write(panel, steps=STEPS)
    assert len(kiln.writes) == len(dict(kiln.writes))
    assert kiln.words[0x2106] == 300


async def test_cancelled_caller_does_not_leave_half_a_pattern(rig, caplog):
    kiln, panel = await add_kiln(rig, "shinko")
    call = asyncio.create_task(write(panel, steps=STEPS))
    await until(lambda: kiln.writes)
    call.cancel()
    await until(lambda: kiln.words[0x2107] == -1)
    await asyncio.sleep(5)
    assert "could not be written" not in caplog.text
    kiln.inject(lambda reply: setattr(kiln, "at_keypad", True) or reply, when=written_item)
    call = asyncio.create_task(write(panel, pattern=3, steps=STEPS))
    await asyncio.sleep(0.1)
    call.cancel()
    await until(lambda: "These steps have changed: 1." in caplog.text)


async def test_reload_during_a_write_says_so(rig):
    kiln, panel = await add_kiln(rig, "shinko")
    call = asyncio.create_task(write(panel, steps=STEPS))
    await until(lambda: kiln.writes)
    await rig.reload()
    with fails("pattern_uncertain") as caught:
        await call
    assert caught.value.translation_placeholders["steps"] == "1, 2, 3"
    await panel.shows("connected", "on")
    call = asyncio.create_task(panel.call("backup_settings"))
    await asyncio.sleep(1)
    await rig.reload()
    with fails("interrupted"):
        await call


async def test_stop_overtakes_a_pattern_write_and_run_is_refused(rig):
    kiln, panel = await add_kiln(rig, "shinko")
    kiln.reply_delay = 0.5
    call = asyncio.create_task(write(panel, steps=STEPS))
    await until(lambda: kiln.writes)
    with fails("transfer_under_way"):
        await panel.press("run")
    with fails("transfer_under_way"):
        await rig.broadcast("run")
    await panel.press("stop")
    await call
    assert kiln.writes.index((0x8001, 0)) <= 2
    assert not kiln.program.running


async def test_time_signal_cannot_hold(rig):
    kiln, panel = await add_kiln(rig, "shinko")
    with fails("not_a_time"):
        await write(panel, steps=STEPS, time_signal_on_1="hold")
    assert kiln.writes == []


async def picture(panel):
    await until(lambda: panel.state("program_curve") != "unavailable")
    image = await async_get_image(panel.hass, panel.entity_id("program_curve"))
    assert image.content_type == "image/svg+xml"
    return ET.fromstring(image.content)


def texts(svg):
    return [element.text for element in svg.findall(".//{*}text")]


@each_protocol
async def test_picture_follows_the_program(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol)
    svg = await picture(panel)
    assert {"Pattern 1", "Setpoint (°C)", "Time (h:min)", "1000", "2:00"} <= set(texts(svg))
    assert svg.find("{*}circle") is None
    await panel.press("run")
    await panel.press("advance")
    start = (await picture(panel)).find("{*}circle").attrib
    changes = panel.watch("program_curve")
    await asyncio.sleep(200)
    later = (await picture(panel)).find("{*}circle").attrib
    assert float(later["cx"]) > float(start["cx"])
    assert later["cy"] == start["cy"]
    assert 1 <= len(changes) <= 6
    kiln.stop()
    await panel.set("pattern", "3")
    assert "No steps are set" in texts(await picture(panel))


async def test_picture_keeps_a_unit_as_text(rig):
    unit = "</text><script>&\x01"
    words = {0x7000: 0x1E, 0x7018: 1, 0x2107: -1}
    _, panel = await add_kiln(rig, "modbus_rtu", words=words, options={"unit": unit})
    assert {f"Setpoint ({unit[:-1]})", "3 ∞", "Time (min:s)"} <= set(texts(await picture(panel)))


@pytest.mark.parametrize("action", ["read_pattern", "write_pattern", "backup_settings"])
async def test_scale_change_during_a_transfer(rig, action):
    kiln, panel = await add_kiln(rig, "shinko")
    await asyncio.sleep(10)
    trigger = writes(0x5101) if action == "write_pattern" else lambda request: b"5101" in request
    kiln.inject(lambda reply: kiln.keypad_set(0x7000, 1) or reply, when=trigger)
    data = {"read_pattern": {"pattern": 1}, "backup_settings": {}}.get(action)
    with fails("pattern_restored" if data is None else "scale_changed"):
        await (write(panel, steps=STEPS) if data is None else panel.call(action, **data))
    assert kiln.words[0x2100] == 500


@pytest.mark.parametrize("fault", ["never_arrives", "is_dropped"])
async def test_word_that_does_not_stay_restores_the_rest(rig, fault):
    kiln, panel = await add_kiln(rig, "shinko")
    before = dict(kiln.words)
    if fault == "never_arrives":
        kiln.inject(*[faults.LoseRequest()] * 3, when=writes(0x2103))
    else:
        kiln.inject(lambda reply: kiln.words.update({0x2103: 500}) or reply, when=writes(0x2103))
    with fails("pattern_restored"):
        await write(panel, steps=STEPS)
    assert kiln.words == before


async def test_picture_marks_a_step_that_holds_for_ever(rig):
    _, panel = await add_kiln(rig, "modbus_rtu", words={0x2101: -1})
    await picture(panel)
    await panel.press("run")
    assert {"1 ∞", "● Step 1"} <= set(texts(await picture(panel)))
    assert panel.state("step_remaining") == "unknown"
