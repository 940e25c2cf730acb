"""A write means what the user saw, and whoever acts at the panel meanwhile wins."""

import asyncio

from homeassistant.core import callback
from homeassistant.helpers.dispatcher import async_dispatcher_connect
import pytest

from custom_components.panel_instruments.runtime.signals import OPERATED
from simulator import faults
from tests.schedules.test_patterns import picture, write
from tests.support.kiln import add_kiln, each_model, each_protocol, make_kiln, writes
from tests.support.rig import fails, until
from tests.support.stations import Station

RUN = (0x8001, 1)
STEPS = [{"setpoint": n, "time": time} for n, time in ((600, "0:10"), (700, "0:30"), (9, "1:00"))]


def then(action):
    """Give a fault that leaves the reply alone, and acts at the panel as it goes out."""
    return lambda reply: action() or reply


@pytest.fixture
async def seldom_polled(rig):
    await rig.start(scan_interval=30)


@each_protocol
async def test_setpoint_of_a_step_that_has_ended(rig, seldom_polled, protocol):
    kiln, panel = await add_kiln(rig, protocol, words={0x2100: 150})
    await panel.press("run")
    await panel.press("advance")
    kiln.stop()
    with fails("target_changed"):
        await panel.set("step_setpoint", 1020)
    assert (kiln.words[0x2100], kiln.words[0x2103]) == (150, 500)
    assert panel.state("step") == "0"
    await panel.set("step_setpoint", 160)
    assert kiln.words[0x2100] == 160


async def test_write_that_waited_while_its_step_ended(rig, seldom_polled):
    kiln, panel = await add_kiln(rig, "modbus_rtu")
    await panel.press("run")
    first = asyncio.create_task(panel.press("advance"))
    with fails("target_changed"):
        await asyncio.create_task(panel.set("step_setpoint", 20))
    await first
    assert kiln.writes == [RUN, (0x8003, 1)]


async def test_alarm_point_whose_function_has_changed(rig, seldom_polled):
    kiln, panel = await add_kiln(rig, "modbus_rtu", words={0x7004: 7})
    kiln.keypad_set(0x7004, 1)
    with fails("target_changed"):
        await panel.set("alarm_setpoint_1", 1200)
    assert kiln.words[0x3100] == 0


@pytest.mark.parametrize("protocol", ["shinko", "modbus_rtu"])
async def test_a_write_sends_only_what_it_needs(rig, seldom_polled, protocol):
    kiln, panel = await add_kiln(rig, protocol)
    await panel.press("run")
    await asyncio.sleep(8)
    before = kiln.requests
    await panel.set("step_setpoint", 400)
    # The scale, the word, the step, the write, the word and the scale.
    assert (kiln.requests - before, panel.state("step_setpoint")) == (6, "400.0")
    await panel.set("auto_tune", True)
    # The flag, the step, the write and the flag.
    assert (kiln.requests - before, panel.state("auto_tune")) == (6 + 4, "on")


async def test_pid_value_of_a_block_that_is_no_longer_in_use(rig, seldom_polled):
    kiln, panel = await add_kiln(rig, "modbus_rtu")
    await panel.enable("integral_time")
    await panel.shows("integral_time", "200.0")
    await panel.press("run")
    kiln.advance()
    await panel.set("integral_time", 100)
    kiln.advance()
    with fails("target_changed"):
        await panel.set("integral_time", 50)
    assert (kiln.words[0x4113], kiln.words[0x4213]) == (100, 200)


@pytest.mark.parametrize("kind", ["pcb1:modbus_rtu", "ae500:rkc"])
async def test_resend_never_undoes_the_keypad(rig, kind):
    station = await Station(kind, 1).add(rig)
    device, panel = station.device, station.panel
    await until(lambda: panel.state(station.setting_key) != "unavailable")

    def lose_reply_and_type(_reply):
        if kind == "ae500:rkc":
            device.values["A1"] += 7
        else:
            device.keypad_set(0x2100, 57)

    is_write = writes(0x2100) if kind != "ae500:rkc" else lambda request: b"\x02A1" in request
    device.inject(lose_reply_and_type, when=is_write)
    with fails("outcome_unknown"):
        await panel.set(station.setting_key, 50)
    assert station.setting == 57


@each_protocol
async def test_run_is_sent_once(rig, seldom_polled, protocol):
    kiln, panel = await add_kiln(rig, protocol)
    kiln.inject(faults.LoseReply(), when=writes(0x8001))
    await panel.press("run")
    assert panel.state("program_state") == "running"
    await panel.press("stop")
    kiln.inject(lambda _: rig.hass.loop.call_later(0.5, kiln.stop) and None, when=writes(0x8001))
    with fails("outcome_unknown"):
        await panel.press("run")
    assert (kiln.writes.count(RUN), kiln.program.running) == (2, False)


@each_protocol
@each_model
async def test_resume(rig, seldom_polled, protocol, model):
    kiln, panel = await add_kiln(rig, protocol, model)
    with fails("nothing_to_resume"):
        await panel.press("resume")
    await panel.press("run")
    kiln.advance()
    kiln.hold()
    await panel.press("resume")
    assert (panel.state("program_state"), panel.state("step")) == ("running", "2")
    kiln.stop()
    with fails("nothing_to_resume"):
        await panel.press("resume")
    assert not kiln.program.running


async def test_broadcast_run_checks_every_controller(rig, seldom_polled):
    kiln, _ = await add_kiln(rig, "modbus_rtu")
    zone = rig.attach(make_kiln("modbus_rtu", 2))
    await rig.add("pcb1", "modbus_rtu", 2, name="Zone")
    await rig.broadcast("run")
    await rig.broadcast("hold")
    zone.stop()
    with fails("at_instrument") as caught:
        await rig.broadcast("run")
    assert "Zone" in str(caught.value)
    assert (kiln.program.held, zone.program.running) == (True, False)


async def test_stray_start_by_a_broadcast_is_put_on_record(rig, seldom_polled):
    kiln, _ = await add_kiln(rig, "modbus_rtu")
    errors = []
    async_dispatcher_connect(rig.hass, OPERATED, callback(lambda done: errors.append(done.error)))
    last_check = b"\x01\x03\x90\x04"
    kiln.inject(then(lambda: kiln.keypad_set(0x8000, 2)), when=lambda r: r.startswith(last_check))
    with fails("at_instrument"):
        await rig.broadcast("run")
    assert not kiln.program.running
    assert errors[-1].key == "stray_start_stopped"


async def test_stop_withdraws_a_broadcast_run_that_is_being_checked(rig, seldom_polled):
    kiln, panel = await add_kiln(rig, "shinko")
    run = asyncio.create_task(rig.broadcast("run"))
    await asyncio.sleep(0.01)
    await panel.press("stop")
    with fails("superseded"):
        await run
    assert RUN not in kiln.writes


@pytest.mark.parametrize(
    ("before", "field"), [({}, {"link": True}), ({}, {"repeat": 1}), ({0x211F: 1}, {})]
)
async def test_unused_steps_keep_the_last_setpoint(rig, seldom_polled, before, field):
    kiln, panel = await add_kiln(rig, "modbus_rtu", words=before)
    await write(panel, steps=[{"setpoint": 600, "time": "0:01"}] * 2, **field)
    assert [kiln.words[item] for item in range(0x2100, 0x211E, 3)] == [600] * 10
    kiln.run()
    kiln.program.pass_time(120, 600)
    assert (kiln.program.step, kiln.program.setpoint) == (1, 600)


async def test_linking_a_pattern_later_mends_its_unused_steps(rig, seldom_polled):
    kiln, panel = await add_kiln(rig, "modbus_rtu")
    await write(panel, link=True)
    assert [kiln.words[item] for item in range(0x2100, 0x211E, 3)] == [500, 500] + [1000] * 8


@each_protocol
async def test_running_pattern_is_checked_against_the_scaling_limits(rig, seldom_polled, protocol):
    kiln, panel = await add_kiln(rig, protocol, words={0x7001: 1100})
    kiln.run()
    kiln.advance()
    steps = [*STEPS[:2], {"setpoint": 1200, "time": "1:00"}]
    with fails("out_of_range") as caught:
        await write(panel, steps=steps, overwrite_running=True)
    assert "steps #3" in str(caught.value)
    assert (kiln.writes, kiln.program.step) == ([], 2)


async def test_failure_says_that_the_program_moved_on(rig, seldom_polled):
    kiln, panel = await add_kiln(rig, "modbus_rtu")
    kiln.run()
    kiln.advance()
    kiln.program.pass_time(45 * 60, 500)
    kiln.inject(then(lambda: kiln.words.update({0x2106: 1000})), when=writes(0x2106))
    with fails("pattern_restored") as caught:
        await write(panel, steps=STEPS, overwrite_running=True)
    assert "pattern 1, step 3" in str(caught.value)


@each_model
async def test_guard_follows_links(rig, seldom_polled, model):
    kiln, panel = await add_kiln(rig, "modbus_rtu", model, {0x211F: 1, 0x221F: 1})
    kiln.run()
    for pattern in (2, 3):
        with fails("pattern_is_running"):
            await write(panel, pattern=pattern, steps=STEPS)
    assert kiln.writes == []
    await write(panel, pattern=4, steps=STEPS)
    await write(panel, pattern=2, steps=STEPS, overwrite_running=True)


@each_protocol
async def test_run_at_the_panel_ends_a_pattern_write(rig, seldom_polled, protocol):
    kiln, panel = await add_kiln(rig, protocol)
    before = dict(kiln.words)
    kiln.inject(then(kiln.run), when=writes(0x2100))
    with fails("pattern_restored") as caught:
        await write(panel, steps=STEPS)
    assert "started at the panel" in str(caught.value)
    assert {item for item, _ in kiln.writes} <= {0x2100, 0x2101}
    assert (kiln.words, kiln.program.running, rig.repairs) == (before, True, set())


@pytest.mark.parametrize(("function", "running"), [(0, False), (3, True)])
async def test_restore_onto_a_controller_whose_input_selects(rig, seldom_polled, function, running):
    words = {0x8000: 3, 0x2301: 10, 0x7013: function, 0x6005: 5}
    kiln, panel = await add_kiln(rig, "modbus_rtu", words=words)
    backup = await panel.call("backup_settings")
    before = dict(kiln.words)
    kiln.words |= {0x8000: 1, 0x6005: 0}
    kiln.closed_inputs = {1}
    kiln.write(0x7013, 1)
    result = await panel.call("restore_settings", backup=backup)
    assert kiln.words == before
    assert result["running"] is kiln.program.running is running
    assert kiln.program.pattern == (3 if running else 1)


@pytest.mark.parametrize("protocol", ["shinko", "modbus_rtu"])
async def test_curve_starts_at_the_pv(rig, protocol):
    await rig.start(scan_interval=5)
    kiln, panel = await add_kiln(rig, protocol, words={0x2100: 600, 0x2103: 400, 0x2107: 0})
    await picture(panel)
    kiln.pv = 400
    await panel.press("run")
    svg = await picture(panel)
    corners = [corner.split(",") for corner in svg.find("{*}polyline").get("points").split()]
    # The pattern ends at 400 too.
    assert svg.find("{*}circle").get("cy") == corners[0][1] == corners[-1][1]
    changes = panel.watch("program_curve")
    await asyncio.sleep(130)
    assert len(changes) <= 2
