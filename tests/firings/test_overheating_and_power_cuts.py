"""A kiln that gets heat that nobody asked for, or loses its power in mid-program."""

import asyncio
import math

import pytest

from custom_components.panel_instruments.firings.rules.supervision import Supervision
from tests.firings.test_firing_restarts import down_for
from tests.firings.test_firing_rules import LIMITS, idle, pattern, running, watched
from tests.support.alarming import call, listed, listen
from tests.support.firings import (
    AFTER_POWER_CUT,
    CONTINUE,
    HOUR,
    MINUTE,
    add_controller,
    last_firing,
    program,
    restarted,
    start,
    wait_for,
)


def off(pv, setpoint, **fields):
    return running(pv=pv, setpoint=setpoint, output=0, **fields)


def resting(pv):
    return idle(pv=round(pv))


def cooling(start, hours, slowness):
    return 25 + (start - 25) * math.exp(-hours / slowness)


def door(hours):
    """Give what a look inside after an hour takes off the temperature."""
    return 150 * math.exp((1 - hours) * 12) if hours >= 1 else 0


@pytest.mark.parametrize(
    ("status_at", "minutes"),
    [
        (lambda h: off(800 + 230 * h, 800), (5, 8)),
        (lambda h: off(260, 200), (10, 14)),
        (lambda h: off(260 + 3 * math.sin(h * 100), 200), (10, 20)),
        (lambda h: off(500, 392, unit="°F"), (10, 14)),
        (lambda h: running(pv=260, setpoint=200, output=20), (10, 14)),
        (lambda h: resting(1200 + 40 * h), (20, 26)),
        (lambda h: resting(25 + 450 * max(h - 2, 0)), (123, 126)),
        # It rises again while it is still far cooler than it was.
        (lambda h: resting(900 - 200 * h if h < 2 else 500 + 300 * (h - 2)), (135, 150)),
        (lambda h: off(225, 200), None),
        (lambda h: off(440, 392, unit="°F"), None),
        (lambda h: off(cooling(1000, h, 3.5), max(1000 - 900 * h, 20)), None),
        (lambda h: off(cooling(300, h, 20), 20), None),
        (lambda h: off(cooling(70, h, 20), 0), None),
        (lambda h: off(38, 5 * h), None),
        # The elements' stored heat carries it on for some minutes.
        (lambda h: off(cooling(800, h, 5) + 25 * (1 - math.exp(-h * 30)), 500), None),
        (lambda h: resting(cooling(600, h, 8) - door(h)), None),
        (lambda h: resting(5 + 7 * h), None),
        (lambda h: running(pv=100 + 150 * h, setpoint=100 + 150 * h), None),
        (lambda h: off(60 + 20 * h, 10, unit="%"), None),
    ],
)
def test_when_a_kiln_is_overheating(status_at, minutes):
    rules, states = watched(), []
    for now in range(0, 5 * HOUR, 20):
        rules.observe(now, status_at(now / HOUR), LIMITS)
        states.append(rules.overheating.is_on)
    if minutes is None:
        assert not any(states)
    else:
        first = states.index(True)
        assert minutes[0] <= first / 3 <= minutes[1]
        assert all(states[first:])


async def test_a_stuck_relay_is_raised_and_outlasts_the_program_and_a_restart(rig):
    kiln, panel = await add_controller(rig, program(1, (800, 0), (800, 15)), pv=800, interval=30)
    changes, messages = await listen(rig.hass, "alarm"), await listen(rig.hass, "message")
    await start(kiln, panel)
    kiln.kiln.relay_stuck = True
    await wait_for(lambda: changes, 8 * MINUTE)
    assert changes.of("kind", "alarm") == [("raised", "overheating")]
    await asyncio.sleep(12 * MINUTE)
    assert "Kiln: firing ended after overheating" in messages.of("title")
    assert panel.state("any_alarm") == "off"

    async with restarted(panel, down_for(MINUTE)):
        await asyncio.sleep(2 * MINUTE)
        assert await listed(rig.hass, "alarm", "active", "count") == [("overheating", True, 1)]
        kiln.kiln.relay_stuck = False
        await asyncio.sleep(5 * MINUTE)
        assert await listed(rig.hass, "alarm", "active") == [("overheating", False)]


WAITS = (pattern(1, (500, HOUR, True), (500, HOUR), (500, None)),)
NO_WAITS = (pattern(1, (500, HOUR), (500, HOUR), (500, None)),)


@pytest.mark.parametrize(
    ("before", "minutes", "after", "is_cut"),
    [
        (running(1, 1800), 60, running(1, 1680, pv=333), True),
        (running(1, 1800), 5, running(1, 1800), True),
        (running(1, 600), 60, running(2, 3000, plan=NO_WAITS), True),
        (running(1, 1800), 20, running(1, 660), False),
        (running(1, 1800), 2, running(1, 1800), False),
        (running(1, 600), 60, running(2, 600, plan=NO_WAITS), False),
        (running(1, 1800), 60, running(1, 1800, state="hold", pv=333), False),
        (running(1, 1800, state="hold"), 60, running(1, 1700), False),
        # Where the clock may have stood by right, the temperature tells.
        (running(1, 600), 60, running(2, 3000, plan=WAITS), False),
        (running(1, 600), 60, running(2, 3000, plan=WAITS, pv=400), True),
        (running(1, 600), 60, running(2, 3000, plan=WAITS, pv=400, setpoint=400), False),
        (running(3, math.inf), 60, running(3, math.inf, plan=NO_WAITS), False),
        (running(3, math.inf), 60, running(3, math.inf, plan=NO_WAITS, pv=400), True),
    ],
)
def test_which_outage_was_a_power_cut(before, minutes, after, is_cut):
    rules = Supervision(watched(before).progress)
    # The pattern is read a little later than the position.
    news = [
        rules.observe(minutes * MINUTE + delay, status, LIMITS)
        for delay, status in enumerate((after._replace(plan=None), after, after))
    ]
    assert [n.power_cut for n in news if n.power_cut] == [minutes * MINUTE] * is_cut


async def test_a_power_cut_that_took_home_assistant_too_is_raised_until_it_is_answered(rig):
    words = program(1, (500, 0), (500, 50)) | {AFTER_POWER_CUT: CONTINUE}
    kiln, panel = await add_controller(rig, words, pv=500)
    await start(kiln, panel)
    await asyncio.sleep(MINUTE)
    async with restarted(panel, down_for(90 * MINUTE, kiln)):
        await asyncio.sleep(MINUTE)
        ((alarm_id, key, reading),) = await listed(rig.hass, "id", "alarm", "reading")
        assert key == "power_cut"
        assert reading.startswith("pattern 1 step 2, PV 33")
        assert reading.endswith("setpoint 500 °C, after 1 h 30 min unmonitored")
        await call(rig.hass, "acknowledge", alarm_ids=[alarm_id])
        assert await listed(rig.hass) == []
        spans = (await last_firing(rig.hass))["spans"]
        assert [span["alarm"] for span in spans if span["end"]] == [None, "power_cut"]


async def test_a_firing_with_a_gap_that_fell_short_gets_both_warnings(rig):
    kiln, panel = await add_controller(rig, program(1, (1200, 0), (1200, 10)), pv=900, interval=30)
    await start(kiln, panel)
    async with restarted(panel, down_for(3 * MINUTE)):
        messages = await listen(rig.hass, "message")
        await wait_for(lambda: messages, 10 * MINUTE)
    assert "wasn't monitored for 3 min" in messages[0].message
    assert "well below the setpoint's peak of 1200 °C" in messages[0].message
