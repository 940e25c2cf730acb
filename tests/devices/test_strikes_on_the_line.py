"""The strikes of test_frame_boundaries.py, through Home Assistant and a socket, while it polls.

Each action gets a seeded sample of its frame boundaries. STRIKES=all takes every one.
"""

import asyncio
from itertools import count, product
import os
import random

from homeassistant.exceptions import HomeAssistantError
import pytest

from custom_components.panel_instruments.schedules import unfinished
from tests.support.kiln import add_kiln, each_protocol
from tests.support.strikes import EDITED, STRIKES, held_in_step_2, in_step_2

SAMPLE = 5
STEPS = [{"setpoint": 600, "time": "0:10"}, {"setpoint": 900, "time": "0:30"}]
PATTERN = {0x2100: 600, 0x2101: 10, 0x2103: 900, 0x2104: 30, 0x2106: 0, 0x2107: 0}
SETTINGS = {"event_1_function": "absolute_high", "event_1_delay": 5}


def standby(kiln):
    pass


# Where the program stands, the action, and the words that it means to leave.
ACTIONS = {
    "setpoint": (in_step_2, lambda panel: panel.set("step_setpoint", 300), {EDITED: 300}),
    "run": (standby, lambda panel: panel.press("run"), {}),
    "resume": (held_in_step_2, lambda panel: panel.press("resume"), {}),
    "advance": (in_step_2, lambda panel: panel.press("advance"), {}),
    "pattern": (
        standby,
        lambda panel: panel.call("write_pattern", pattern=1, steps=STEPS),
        PATTERN,
    ),
    "settings": (
        standby,
        lambda panel: panel.call("write_settings", settings=SETTINGS),
        {0x7004: 7, 0x7007: 5},
    ),
}


async def start_afresh(kiln, panel, words, prepare):
    kiln.pending_faults.clear()
    kiln.restore_power()
    kiln.stop()
    kiln.words.update(words)
    kiln.at_keypad, kiln.keypad_flag, kiln.advances = False, True, 0
    prepare(kiln)
    await panel.shows("connected", "on")
    await unfinished.confirm(panel.hass, f"unfinished_{panel.id}")
    await panel.instrument.perform(panel.instrument.driver.refresh)
    await panel.shows("step_setpoint", "500.0")
    kiln.writes.clear()


async def play(kiln, action, strike, boundary):
    """Strike after that many requests. Gives the action's error, and what the strike changed."""
    typed, requests = {}, count(1)

    def fault(reply):
        before = dict(kiln.words)
        STRIKES[strike](kiln)
        typed.update(kiln.words.items() - before.items())
        return None if strike.startswith("power") else reply

    kiln.inject(fault, when=lambda _: next(requests) == boundary)
    try:
        await action
    except HomeAssistantError as error:
        return error, typed
    return None, typed


@each_protocol
@pytest.mark.timeout(3600)
async def test_strikes(rig, protocol):
    await rig.start(scan_interval=2)
    kiln, panel = await add_kiln(rig, protocol)
    words, program = dict(kiln.words), kiln.program
    for name, (prepare, action, wanted) in ACTIONS.items():
        await start_afresh(kiln, panel, words, prepare)
        await asyncio.sleep(2)
        before = kiln.requests
        await action(panel)
        cases = list(product(STRIKES, range(1, kiln.requests - before + 1)))
        if os.environ.get("STRIKES") != "all":
            cases = random.Random(f"{protocol} {name}").sample(cases, SAMPLE)
        for strike, boundary in cases:
            await start_afresh(kiln, panel, words, prepare)
            advances = kiln.advances
            error, typed = await play(kiln, action(panel), strike, boundary)
            case = f"{name}: {strike} after request {boundary}; {error}"
            ours = {i for i, word in kiln.words.items() if word not in (words[i], typed.get(i))}
            is_whole = all(
                kiln.words[item] == word or item in typed for item, word in wanted.items()
            )
            if (name, strike) == ("setpoint", "keypad_scale"):
                # A new scale that is seen in time gets the same 300 degrees, in tenths.
                is_whole |= kiln.words[EDITED] == 3000
            assert ours <= {*wanted, 0x7006}, case
            assert is_whole or (error and (not ours or rig.repairs)), case
            assert kiln.writes.count((0x8001, 1)) <= (name in ("run", "resume")), case
            assert kiln.advances - advances <= (name == "advance"), case
            if name == "resume" and strike != "run":
                assert not (program.running and program.step == 1), case
            if name == "run":
                assert not (program.running and program.pattern == 2), case
    assert kiln.unlisted_accesses == []
