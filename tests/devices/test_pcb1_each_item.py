"""Each item and function in turn is refused, ignored or oddly answered.

Pattern 1 and PID block 1 stand for the rest. By default each item gets one seeded oddity in each
protocol, which between them cover all three kinds. For every oddity everywhere:
QUIRKS=all scripts/test tests/devices/test_pcb1_each_item.py
"""

import asyncio
from contextlib import suppress
from decimal import Decimal
from itertools import product
import os
import random

import pytest

from custom_components.panel_instruments.devices.pcb1 import pattern, programs, restore
from custom_components.panel_instruments.devices.pcb1.items import ITEM_SETS
from custom_components.panel_instruments.errors import PanelError
from simulator.quirks import Answered, Function, Ignored, Refused
from tests.support.kiln import PROTOCOLS, make_kiln
from tests.support.strikes import Scene

IS_EXHAUSTIVE = os.environ.get("QUIRKS") == "all"
ODDITIES = (
    [Refused(), Refused(4), Refused(spares_blocks=True)],
    [Ignored()],
    [Answered(0x7FFF), Answered(-1), Answered(-0x8000), Answered(0), Answered(b"?")],
)
# The PCD-33A items go a word to a request in every protocol, so by default one will do.
DIALECTS = list(product(["pcb1", "pcd33a"], PROTOCOLS))
READS = (Function(3), Function("read"))
WRITES = (Function(6), Function("write"))
STEPS = [{"setpoint": 600, "time": "0:10"}, {"setpoint": 700, "time": "0:30"}]

pytestmark = [
    pytest.mark.parametrize(("model", "protocol"), DIALECTS if IS_EXHAUSTIVE else DIALECTS[:4]),
    pytest.mark.timeout(3600),
]


def cases(targets, protocol):
    seeded = random.Random(protocol)
    for number, target in enumerate(targets, PROTOCOLS.index(protocol)):
        chosen = [seeded.choice(ODDITIES[number % len(ODDITIES)])]
        for quirk in [q for kind in ODDITIES for q in kind] if IS_EXHAUSTIVE else chosen:
            yield target, quirk


def functions(protocol):
    """Give all but the read function, without which a unit says nothing at all."""
    return [function for function in make_kiln(protocol).list_functions() if function not in READS]


def named_items(items):
    step = {f"step_{name}": item for name, item in items.step(1, 1).items()}
    commands = {name: item for name, (item, _) in items.commands.items()}
    return {**items.pattern(1), **step, **items.settings, **items.live, **commands}


def is_plainly_absent(quirk):
    """Tell it from a wrong value, which can't always be told from a true one."""
    return isinstance(quirk, Refused | Ignored) and not quirk.spares_blocks


class Day:
    """A day's work on one odd unit. Each function must work unless it needs the odd item."""

    def __init__(self, model, protocol, target, quirk):
        self.scene = Scene(model, protocol, {0x7004: 7, 0x3100: 1300, 0x8000: 2})
        self.kiln, self.driver = self.scene.kiln, self.scene.driver
        self.items = self.driver.items
        self.named = named_items(self.items)
        self.target, self.quirk = target, quirk
        self.kiln.quirks[target] = quirk

    def needs(self, *names):
        return self.target in {self.named.get(name, name) for name in names}

    async def poll(self):
        for _ in range(2):
            with suppress(PanelError):
                await self.driver.sweep(self.scene, float("inf"))
                await self.driver.update(self.scene, everything=True)
                return self.driver.reading
            self.driver.forget()
        raise AssertionError("it stays offline")

    async def do(self, job, *, writes, needs=(), done):
        """`writes` are the items that the job may write. Tells whether it has worked."""
        await self.poll()
        self.kiln.write_attempts.clear()
        error = None
        try:
            await job()
        except PanelError as caught:
            error = caught
        written = {item for item, _ in self.kiln.write_attempts}
        assert written <= {*writes, self.named["clear_keypad_flag"]}
        is_sure = is_plainly_absent(self.quirk) or self.target not in self.named.values()
        if is_sure and not self.needs(*needs, *writes, *WRITES, Function(16)):
            assert error is None
            assert done()
        return error is None and done()

    async def press(self, key, done, needs=()):
        item, _ = self.items.commands[key]
        writes = [item]
        return await self.do(
            lambda: self.driver.press(self.scene, key), writes=writes, needs=needs, done=done
        )

    async def watch(self):
        kiln = self.kiln
        kiln.pv, kiln.forced_events, kiln.errors_1, kiln.errors_2 = 321, {1: True}, 0x200, 8
        reading = await self.poll()
        if not self.needs("pv", "input_type"):
            # An odd status or error word may say that the PV is no measurement.
            may_flag = isinstance(self.quirk, Answered) and self.needs("status", "errors_1")
            assert may_flag or reading["pv"] == 321
        elif is_plainly_absent(self.quirk) or self.quirk in (Answered(0x7FFF), Answered(-0x8000)):
            assert reading["pv"] is None
        alarms = {point.key for point in self.driver.points if point.alarm and reading[point.key]}
        for key in self.items.flags.keys() & {"event_1", "hardware_error", "auto_tune_error"}:
            is_reassigned = self.needs("function_1") and not is_plainly_absent(self.quirk)
            if not self.needs(self.items.flags[key][0]):
                assert key in alarms or (key == "event_1" and is_reassigned)
        flag = (self.named["clear_keypad_flag"], 1)
        assert set(kiln.write_attempts) <= ({flag} if self.needs("status") else set())
        kiln.forced_events, kiln.errors_1, kiln.errors_2 = {}, 0, 0
        kiln.keypad_set(0x6003, 1)

    async def fire(self):
        kiln, driver, scene = self.kiln, self.driver, self.scene
        program = kiln.program
        await self.do(
            lambda: driver.write(scene, "pattern", "1"),
            writes=[self.named["pattern"]],
            done=lambda: kiln.words[0x8000] == 1,
        )
        kiln.keypad_set(0x8000, 1)
        driver.expire()
        await self.do(
            lambda: driver.write(scene, "step_setpoint", Decimal(400)),
            writes=[self.named["step_setpoint"]],
            needs=["input_type", "pattern"],
            done=lambda: kiln.words[0x2100] == 400,
        )
        if await self.press("run", lambda: program.running):
            await self.press("advance", lambda: program.step == 2, ["position"])
            kiln.hold()
            await self.press("resume", lambda: program.running and not program.held)
            await self.press("stop", lambda: not program.running)
        kiln.stop()

    async def transfer(self):
        kiln, driver, scene = self.kiln, self.driver, self.scene
        await self.poll()
        backup = await restore.read_settings(driver, scene)
        assert set(self.items.stored) - backup.keys() <= {self.target}
        before = dict(kiln.words)
        change = pattern.parse(self.items, {"pattern": 1, "steps": STEPS})
        slots = pattern.layout(self.items, 1)
        shape = [i for (_, name), i in slots.items() if name in ("setpoint", "time", "wait")]
        needs = ["input_type", "time_unit", "repeat", "link"]
        if await self.do(
            lambda: programs.write_patterns(
                driver, scene, [change], programs.Options(), scene.hooks
            ),
            writes=shape,
            needs=needs,
            done=lambda: kiln.words[0x2103] == 700,
        ):
            await self.do(
                lambda: restore.restore_settings(driver, scene, backup, scene.hooks, dry_run=False),
                writes=shape,
                done=lambda: kiln.words == before,
            )


async def test_an_odd_item_costs_only_what_needs_it(virtual_clock, monkeypatch, model, protocol):
    items = ITEM_SETS[model]
    first = tuple(item for item in items.stored if item >> 8 & 0xF < 2)
    assert items.readable
    monkeypatch.setitem(vars(items), "stored", first)
    targets = [*sorted({*first, *named_items(items).values()}), *functions(protocol)]
    for target, quirk in cases(targets, protocol):
        day = Day(model, protocol, target, quirk)
        try:
            await day.watch()
            if IS_EXHAUSTIVE or target not in items.general or target in day.named.values():
                await day.fire()
            await day.transfer()
            assert day.kiln.unlisted_accesses == []
        except (AssertionError, PanelError) as failure:
            failure.add_note(f"{target:04X}H" if isinstance(target, int) else str(target))
            failure.add_note(str(quirk))
            raise


async def test_an_odd_unit_stays_online(rig, no_frame_log, model, protocol):
    """The same through the line's own timing and markers, which a time-out brings into play."""
    items = ITEM_SETS[model]
    spared = (items.live["pv"], items.live["status"], items.live.get("errors_1"))
    targets = [*items.live.values(), 0x0080, 0x0081, 0x6002, items.settings["time_unit"]]
    targets = [t for t in dict.fromkeys(targets) if t not in spared]
    targets += [*functions(protocol), Function(4)]
    chosen = list(cases(targets, protocol))
    if not IS_EXHAUSTIVE:
        chosen = random.Random(model + protocol).sample(chosen, 4)
    await rig.start(scan_interval=5)
    for target, quirk in chosen:
        kiln = rig.attach(make_kiln(protocol))
        kiln.quirks[target], kiln.words[0x7004] = quirk, 7
        panel = await rig.add(model, protocol, 1)
        kiln.powered = False
        await asyncio.sleep(6)
        kiln.powered, kiln.pv, kiln.forced_events = True, 321, {1: True}
        await panel.shows("pv", "321")
        connected = panel.watch("connected")
        await asyncio.sleep(70)
        found = panel.state("event_1"), panel.state("any_alarm"), connected, kiln.write_attempts
        assert found == ("on", "on", [], []), (target, quirk)
        rig.hass.config_entries.async_remove_subentry(rig.entry, panel.id)
        await rig.hass.async_block_till_done()
        rig.line.detach(kiln)
