"""The finish time, the heating rate and the watches, on the simulated kiln."""

import asyncio
from pathlib import Path

from homeassistant.util import dt as dt_util
from homeassistant.util.unit_system import US_CUSTOMARY_SYSTEM
import pytest

from custom_components.panel_instruments.const import DOMAIN
from custom_components.panel_instruments.runtime import clock
from simulator.devices.pcb1 import items
from simulator.faults import LoseReply
from tests.support.alarming import call, listed, listen
from tests.support.firings import (
    AFTER_POWER_CUT,
    CONTINUE,
    FOR_EVER,
    HOLD,
    HOUR,
    MINUTE,
    add_controller,
    each_controller,
    finish_time,
    last_firing,
    live,
    outcomes,
    program,
    start,
    wait_for,
)
from tests.support.kiln import each_protocol, writes, written_item
from tests.support.rig import fails

SOAK = program(1, (500, 10), (500, 120))
CLEARING_THE_KEYPAD_FLAG = {0x8005, 0x70}


@each_controller
async def test_a_firing_is_followed_through_links_and_edits_to_its_end(rig, controller):
    has_repeats = "model" not in controller
    words = program(1, (35, 2), repeat=int(has_repeats), link=True) | program(2, (35, 1), (40, 9))
    kiln, panel = await add_controller(rig, words, interval=10, **controller)
    messages, sent = await listen(rig.hass, "message"), rig.sent()
    assert panel.state("program_end") == "unknown"

    started = await start(kiln, panel)
    first = (4 if has_repeats else 2) * MINUTE
    assert finish_time(panel) == pytest.approx(started + first + 10 * MINUTE, abs=30)
    changes = panel.watch("program_end")
    await asyncio.sleep(70)
    assert not changes

    kiln.keypad_set(items.step_time(2, 2), 2)
    await asyncio.sleep(MINUTE)
    assert finish_time(panel) == pytest.approx(started + first + 3 * MINUTE, abs=30)
    await wait_for(lambda: messages, 10 * MINUTE)

    assert len(changes) == 2
    assert panel.state("program_end") == "unknown"
    minutes = 7 if has_repeats else 5
    assert messages.of("title", "alarm_ids") == [("Kiln: firing finished", [])]
    assert messages[0].message.startswith(
        f"Kiln finished pattern 1 in {minutes} min. The peak was 3"
    )
    assert await listed(rig.hass) == []
    firing = await last_firing(rig.hass)
    assert [[s["seconds"] for s in p["steps"][:2]] for p in firing["schedule"]] == [
        [120, 0],
        [60, 540],
    ]
    assert [span["kind"] for span in firing["spans"]] == ["edit"]
    allowed = set() if controller.get("read_only") else CLEARING_THE_KEYPAD_FLAG
    assert {written_item(record.data) for record in sent} <= {None, *allowed}


async def test_words_that_are_read_apart_never_make_the_end_jump(rig):
    """Steps last seconds, and each word takes a request."""
    steps = (25, 13), (25, 14), (25, 15)
    words = program(1, *steps, repeat=2, link=True) | program(2, (25, 17)) | {items.TIME_UNIT: 1}
    kiln, panel = await add_controller(rig, words, "shinko", interval=1)
    messages, ends = await listen(rig.hass, "message"), panel.watch("program_end")
    started = await start(kiln, panel)
    await wait_for(lambda: messages, 4 * MINUTE)
    assert await outcomes(rig.hass) == ["finished"]
    times = [dt_util.parse_datetime(state.state) for state in ends]
    assert [time and time.timestamp() for time in times] == [
        pytest.approx(started + 143, abs=10),
        None,
    ]


@each_controller
async def test_each_watch_fires(rig, controller):
    watches = {"stall_minutes": 2, "silent": False}
    words = program(1, (1200, 0), (1200, 120)) | {AFTER_POWER_CUT: HOLD}
    kiln, panel = await add_controller(rig, words, pv=1075, watches=watches, **controller)
    changes = await listen(rig.hass, "alarm")
    kiln.lose_element()
    await start(kiln, panel)
    assert await wait_for(lambda: changes, 4 * MINUTE) > 100
    assert changes.of("alarm", "reading") == [
        ("heating_stalled", "pattern 1 step 2, PV 1075 °C, setpoint 1200 °C")
    ]

    kiln.cut_power()
    await panel.shows("connected", "off")
    kiln.restore_power()
    await wait_for(lambda: len(changes) == 2)
    assert changes.of("kind", "alarm")[1] == ("raised", "program_paused")

    # In the last step, a time left of 0 must not pass for the program's end.
    kiln.run()
    await wait_for(lambda: len(changes) == 3)
    kiln.stop()
    await wait_for(lambda: len(changes) == 5)
    assert changes.of("kind", "alarm")[2:] == [
        ("cleared", "program_paused"),
        ("cleared", "heating_stalled"),
        ("raised", "program_interrupted"),
    ]
    assert panel.state("any_alarm") == "off"
    firing = await last_firing(rig.hass)
    assert (firing["outcome"], firing["alarms"]) == ("interrupted", 3)
    logged = sorted(span["alarm"] or span["kind"] for span in firing["spans"])
    assert logged == ["gap", "heating_stalled", "hold", "program_paused"]


@each_protocol
async def test_a_sound_firing_leaves_every_watch_quiet(rig, protocol):
    """It ramps at full power into a wait, is advanced, and waits to cool by itself."""
    words = program(1, (1000, 1), wait_at=1, link=True)
    words |= program(2, (1000, 300), (945, 1), wait_at=2)
    watches = {"stall_minutes": 5, "wait_minutes": 5}
    kiln, panel = await add_controller(rig, words, protocol, pv=940, interval=120, watches=watches)
    changes, messages = await listen(rig.hass, "alarm"), await listen(rig.hass, "message")
    await start(kiln, panel)
    planned = finish_time(panel)

    await asyncio.sleep(12 * MINUTE)
    assert (panel.state("program_state"), panel.state("output_1")) == ("wait", "100.0")
    assert 165 < float(panel.state("heating_rate")) < 200
    assert finish_time(panel) - planned == pytest.approx(12 * MINUTE, abs=2 * MINUTE)
    await wait_for(lambda: panel.state("running_pattern") == "2", HOUR)
    await asyncio.sleep(4 * MINUTE)
    await panel.press("advance")
    await asyncio.sleep(10 * MINUTE)
    assert (panel.state("program_state"), panel.state("output_1")) == ("wait", "0.0")
    assert float(panel.state("heating_rate")) < -150
    await wait_for(lambda: messages, HOUR)

    assert not changes
    assert messages[0].message.endswith("The peak was 1000 °C.")
    assert [span["kind"] for span in (await last_firing(rig.hass))["spans"]] == ["wait", "wait"]


@pytest.mark.parametrize(("peak", "is_warned"), [(900, True), (40, False)])
async def test_a_peak_that_was_skipped_is_pointed_out_unless_it_was_lowered(rig, peak, is_warned):
    kiln, panel = await add_controller(rig, program(1, (900, 600)))
    messages = await listen(rig.hass, "message")
    await start(kiln, panel)
    await asyncio.sleep(2 * MINUTE)
    await panel.set("step_setpoint", peak)
    await asyncio.sleep(2 * MINUTE)
    await panel.press("advance")
    await wait_for(lambda: messages, 5 * MINUTE)
    assert ("well below the setpoint's peak" in messages[0].message) == is_warned


async def test_a_weak_kiln_that_made_way_to_the_end_is_said_to_have_fallen_short(rig):
    words = program(1, (1200, 0), (1200, 25))
    kiln, panel = await add_controller(rig, words, pv=900, interval=120)
    messages = await listen(rig.hass, "message")
    kiln.lose_element()
    await start(kiln, panel)
    await asyncio.sleep(28 * MINUTE)
    assert messages.of("title") == ["Kiln: firing finished"]
    assert "well below the setpoint's peak of 1200 °C" in messages[0].message


async def test_a_wait_that_does_not_end_is_a_stall_until_the_kiln_is_mended(rig):
    words = program(1, (1090, 1), (1090, 60), wait_at=1)
    kiln, panel = await add_controller(rig, words, pv=1075, interval=120)
    changes = await listen(rig.hass, "alarm")
    kiln.lose_element()
    await start(kiln, panel)
    assert await wait_for(lambda: changes, 70 * MINUTE) > 58 * MINUTE
    kiln.kiln.lost_elements = 0
    await asyncio.sleep(10 * MINUTE)
    assert changes.of("kind", "alarm") == [
        ("raised", "heating_stalled"),
        ("cleared", "heating_stalled"),
    ]


async def test_a_hold_slips_the_end_and_is_told_when_it_gets_long(rig):
    kiln, panel = await add_controller(rig, SOAK, pv=500, interval=60)
    await start(kiln, panel)
    planned = finish_time(panel)
    await panel.press("hold")
    await asyncio.sleep(29 * MINUTE)
    assert finish_time(panel) - planned == pytest.approx(29 * MINUTE, abs=90)
    assert await listed(rig.hass) == []
    await asyncio.sleep(3 * MINUTE)
    assert await listed(rig.hass, "alarm", "active") == [("program_paused", True)]
    await panel.press("resume")
    assert await listed(rig.hass, "alarm", "state") == [("program_paused", "returned")]


async def test_our_own_edits_move_the_end_and_a_hold_for_ever_has_none(rig):
    kiln, panel = await add_controller(rig, SOAK, pv=500)
    started = await start(kiln, panel)
    for last_step, end in (({"time": "1:00"}, started + 70 * MINUTE), ({"hold": True}, None)):
        steps = [{"setpoint": 500, "time": "0:10"}, {"setpoint": 500, **last_step}]
        await panel.call(
            "write_pattern", response=False, pattern=1, steps=steps, overwrite_running=True
        )
        await asyncio.sleep(5)
        assert finish_time(panel) == (end and pytest.approx(end, abs=30))
    assert kiln.words[items.step_time(1, 2)] == FOR_EVER
    assert live(panel)["schedule"][0]["steps"][1]["seconds"] == 2 * HOUR


async def test_an_interruption_is_repeated_until_it_is_acknowledged(rig):
    kiln, panel = await add_controller(rig, SOAK, pv=500, interval=60, watches={"silent": False})
    messages = await listen(rig.hass, "message")
    await start(kiln, panel)
    kiln.cut_power()
    await wait_for(lambda: panel.state("connected") == "off")
    assert (panel.state("program_end"), live(panel)["state"]) == ("unavailable", None)
    kiln.restore_power()
    await asyncio.sleep(6 * MINUTE)
    assert messages.of("reminder") == [0, 1]
    assert "pattern 1 step 1, PV 4" in messages[0].message

    await call(rig.hass, "acknowledge", device_id=panel.device.id)
    assert await listed(rig.hass) == []
    await start(kiln, panel)
    kiln.stop()
    await asyncio.sleep(MINUTE + 5)
    assert await listed(rig.hass, "alarm", "active") == [("program_interrupted", True)]
    await start(kiln, panel)
    assert await listed(rig.hass, "alarm", "state") == [("program_interrupted", "returned")]


async def test_a_power_cut_after_which_it_carries_on_slips_the_end_and_is_raised(rig):
    words = SOAK | {AFTER_POWER_CUT: CONTINUE}
    kiln, panel = await add_controller(rig, words, pv=500, watches={"silent": False})
    await start(kiln, panel)
    planned, changes = finish_time(panel), await listen(rig.hass, "alarm")
    kiln.cut_power()
    await asyncio.sleep(5 * MINUTE)
    kiln.restore_power()
    await asyncio.sleep(MINUTE)
    assert finish_time(panel) - planned == pytest.approx(5 * MINUTE, abs=MINUTE)
    assert changes.of("kind", "alarm") == [("raised", "power_cut")]
    assert await outcomes(rig.hass) == ["running"]


@pytest.mark.parametrize(
    ("protocol", "how"),
    [
        ("modbus_ascii", "button"),
        ("modbus_rtu", "broadcast"),
        ("shinko", "broadcast"),
        ("shinko", "lost reply"),
        ("modbus_rtu", "refused"),
    ],
)
async def test_our_own_stop_is_no_interruption(rig, protocol, how):
    kiln, panel = await add_controller(rig, SOAK, protocol, pv=500, interval=1)
    messages = await listen(rig.hass, "message")
    await start(kiln, panel)
    if how == "broadcast":
        await rig.broadcast("stop")
    elif how == "refused":
        kiln.at_keypad = True
        with fails("keypad_in_use"):
            await panel.press("stop")
        kiln.stop()
    else:
        if how == "lost reply":
            kiln.inject(LoseReply(), when=writes(items.RUN))
        await panel.press("stop")
    await wait_for(lambda: live(panel) is None)
    await asyncio.sleep(3)
    assert await outcomes(rig.hass) == ["interrupted" if how == "refused" else "stopped"]
    assert len(messages) == (how == "refused")


async def test_a_log_that_cannot_be_opened_holds_up_no_alarm(rig):
    Path(rig.hass.config.path(DOMAIN, "firings.db")).mkdir(parents=True)
    kiln, panel = await add_controller(rig, SOAK, pv=500)
    await start(kiln, panel)
    kiln.stop()
    await wait_for(lambda: live(panel) is None)
    assert await listed(rig.hass, "alarm") == [("program_interrupted",)]
    assert "records_not_written" in rig.repairs
    with fails("records_unreadable"):
        await outcomes(rig.hass)


async def test_watches_can_be_switched_off(rig):
    off = dict.fromkeys(("heating_stalled", "program_paused", "program_interrupted"), False)
    watches = off | {"stall_minutes": 1, "hold_minutes": 1}
    words = program(1, (1300, 0), (1300, 60))
    kiln, panel = await add_controller(rig, words, pv=1100, watches=watches)
    kiln.lose_element()
    await start(kiln, panel)
    kiln.hold()
    await asyncio.sleep(3 * MINUTE)
    kiln.stop()
    await wait_for(lambda: live(panel) is None)
    assert await listed(rig.hass) == []
    assert await outcomes(rig.hass) == ["interrupted"]


@pytest.mark.parametrize(
    ("input_type", "counts", "is_us", "unit", "rate"),
    [
        (0x00, 1, True, "°F/h", 216),
        (0x0F, 1, False, "°C/h", 66.7),
        (0x01, 10, False, "°C/h", 120),
    ],
)
async def test_the_rate_is_shown_in_the_users_degrees(rig, input_type, counts, is_us, unit, rate):
    if is_us:
        rig.hass.config.units = US_CUSTOMARY_SYSTEM
    words = program(1, (220 * counts, 60)) | {items.INPUT_TYPE: input_type}
    kiln, panel = await add_controller(rig, words, pv=100 * counts, interval=60)
    started = await start(kiln, panel)
    assert panel.state("heating_rate") == "unknown"
    await asyncio.sleep(started + 14 * MINUTE - clock.now(rig.hass))
    assert float(panel.state("heating_rate")) == pytest.approx(rate, rel=0.05)
    assert panel.attributes("heating_rate")["unit_of_measurement"] == unit
