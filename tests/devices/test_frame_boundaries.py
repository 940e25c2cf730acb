"""The keypad, RUN, STOP, a step's end and a power cut strike between any two frames.

Commands and single writes get every strike at every boundary. Transfers are long, so by default
they get a seeded sample, mostly of the boundaries next to a write. For all of them:
STRIKES=all scripts/test tests/devices/test_frame_boundaries.py
"""

from decimal import Decimal
from itertools import product
import os
import random

import pytest

from custom_components.panel_instruments.devices.pcb1 import pattern, programs, restore, settings
from custom_components.panel_instruments.devices.pcb1.items import ITEM_SETS
from custom_components.panel_instruments.errors import PanelError
from tests.support.kiln import PROTOCOLS, written_item
from tests.support.strikes import EDITED, STRIKES, TYPED, Scene, held_in_step_2, in_step_2

IS_EXHAUSTIVE = os.environ.get("STRIKES") == "all"
# The frames that one transfer's sample may take.
SAMPLE_FRAMES = 2400
DIALECTS = [*product(["pcb1"], PROTOCOLS), ("pcd33a", "modbus_rtu")]
STEPS = [{"setpoint": n, "time": time} for n, time in ((600, "0:10"), (1200, "0:30"), (9, "1:00"))]

pytestmark = [
    pytest.mark.parametrize(("model", "protocol"), DIALECTS),
    pytest.mark.timeout(3600),
    pytest.mark.usefixtures("virtual_clock"),
]


@pytest.fixture
def strike_everywhere(model, protocol, request):
    async def strike_everywhere(operation, check, *, prepare=None, words=(), is_long=False):
        """Check every run. Gives the undisturbed one, which has to succeed."""

        async def play(*strike):
            scene = Scene(model, protocol, words)
            if prepare:
                prepare(scene.kiln)
            await scene.play(operation, *strike)
            return scene

        calm = await play()
        assert calm.error is None
        cases = list(product(STRIKES, range(len(calm.frames) + 1)))
        if is_long and not IS_EXHAUSTIVE:
            writes = calm.write_frames
            near = [c for c in cases if any(-1 <= frame - c[1] <= 2 for frame in writes)] or cases
            seeded, size = random.Random(request.node.name), SAMPLE_FRAMES // len(calm.frames) // 3
            cases = seeded.sample(near, min(2 * size, len(near))) + seeded.sample(
                cases, min(size, len(cases))
            )
        elif not IS_EXHAUSTIVE and protocol == "modbus_ascii":
            # Its frames come in the same order as those of RTU.
            cases = random.Random(request.node.name).sample(cases, len(cases) // 8)
        elif not IS_EXHAUSTIVE and calm.write_frames:
            # What follows the last check is an ordinary poll.
            cases = [case for case in cases if case[1] <= calm.write_frames[-1] + 5]
        for strike, boundary in cases:
            scene = await play(strike, boundary)
            try:
                assert scene.kiln.unlisted_accesses == []
                check(scene)
            except AssertionError as failure:
                failure.add_note(f"{strike} after frame {boundary}; {scene.error!r}")
                raise
        return calm

    return strike_everywhere


@pytest.fixture
def few_settings(model, monkeypatch):
    """Leave out patterns and PID blocks 2 to 10, which would only repeat pattern 1's frames."""
    items = ITEM_SETS[model]
    kept = tuple(item for item in items.stored if item >> 8 & 0xF < 2)
    assert items.readable
    monkeypatch.setitem(vars(items), "stored", kept)


def press(key):
    return lambda scene: scene.driver.press(scene, key)


def write(key, value):
    return lambda scene: scene.driver.write(scene, key, value)


def runs_sent(scene):
    return scene.kiln.writes.count((0x8001, 1)) + scene.kiln.writes.count((0x42, 1))


def ours(scene):
    """Give the words that are neither what they were nor what the operator made them."""
    words = scene.kiln.words.items()
    return {item: w for item, w in words if w not in (scene.before[item], scene.typed.get(item))}


def came_before_the_write(scene, within=1):
    """Tell whether the strike came early enough for a check to see it."""
    writes = scene.write_frames
    return not writes or scene.boundary <= writes[0] - within


@pytest.mark.parametrize("running", [False, True])
async def test_step_setpoint(strike_everywhere, running):
    item = EDITED if running else 0x2100
    moves = ("stop", "step_end", "power_blip") if running else ("run",)

    def check(scene):
        assert ours(scene).keys() <= {item}
        if (scene.strike in moves and came_before_the_write(scene)) or (
            scene.strike == "keypad_pattern" and not running and came_before_the_write(scene, 3)
        ):
            assert (scene.error.key, ours(scene)) == ("target_changed", {})
        elif scene.strike == "keypad_scale" and scene.boundary < len(scene.frames):
            # 120.0 must never stay behind as 1200.
            assert scene.kiln.words[item] == (scene.before[item] if scene.error else 120)
        elif scene.error is None:
            assert scene.kiln.words[item] in (1200, TYPED)

    await strike_everywhere(
        write("step_setpoint", Decimal(120)),
        check,
        prepare=in_step_2 if running else None,
        words={0x7000: 1, 0x7001: 4000},
    )


async def test_alarm_setpoint(strike_everywhere):
    def check(scene):
        assert ours(scene).keys() <= {0x3100}
        if scene.strike == "keypad_pattern" and came_before_the_write(scene, 3):
            assert (scene.error.key, ours(scene)) == ("target_changed", {})
        if scene.strike in ("run", "stop", "step_end"):
            assert (scene.error, ours(scene)) == (None, {0x3100: 50})

    await strike_everywhere(write("alarm_setpoint_1", Decimal(50)), check, words={0x7004: 7})


async def test_select_pattern(strike_everywhere):
    def check(scene):
        assert ours(scene) in ({}, {0x8000: 3})
        if scene.error is None:
            assert (0x8000, 3) in scene.kiln.writes or (0x3F, 3) in scene.kiln.writes
            assert scene.kiln.words[0x8000] == 3 or scene.strike == "keypad_pattern"
        if scene.strike == "run":
            assert (scene.error is None) == (scene.kiln.program.pattern == 3)

    await strike_everywhere(write("pattern", "3"), check)


async def test_auto_tune(strike_everywhere):
    def check(scene):
        assert len(scene.write_frames) <= 1
        if scene.strike == "step_end" and came_before_the_write(scene):
            assert (scene.error.key, scene.kiln.program.auto_tuning) == ("target_changed", False)

    await strike_everywhere(write("auto_tune", True), check, prepare=in_step_2)


async def broadcast_run(scene):
    starter = scene.driver.starter
    before = await starter.check_run(scene, scene.driver.shown)
    scene.hear(scene.driver.broadcast_frame("run"))
    await starter.review_run(scene, before)


@pytest.mark.parametrize("operation", [press("run"), broadcast_run], ids=["button", "broadcast"])
async def test_run(strike_everywhere, operation):
    def check(scene):
        program = scene.kiln.program
        assert runs_sent(scene) <= 1
        assert not (program.running and program.pattern == 2)
        if scene.strike == "stop":
            assert program.running == came_before_the_write(scene, 0)

    assert (await strike_everywhere(operation, check)).kiln.program.running


@pytest.mark.parametrize(
    ("operation", "prepare"),
    [
        (press("resume"), held_in_step_2),
        (press("run"), held_in_step_2),
        (press("run"), in_step_2),
        (broadcast_run, in_step_2),
    ],
    ids=["resume", "run_held", "run_running", "broadcast_running"],
)
async def test_no_new_firing_by_mischance(strike_everywhere, operation, prepare):
    def check(scene):
        program = scene.kiln.program
        assert program.step != 1
        if scene.strike in ("stop", "power_blip"):
            assert not program.running
        elif scene.strike in ("run", "step_end", "keypad_pattern"):
            assert (scene.error, program.running, program.held) == (None, True, False)

    await strike_everywhere(operation, check, prepare=prepare)


async def test_advance(strike_everywhere):
    def check(scene):
        kiln = scene.kiln
        assert kiln.advances <= 1
        if scene.strike == "step_end" and scene.boundary <= (scene.write_frames or [99])[0]:
            # Either step 2 is spared, or the user is told that it wasn't.
            outcomes = [("target_changed", 2), ("advanced_too_far", 3)]
            assert (scene.error.key, kiln.program.step) == outcomes[kiln.advances]
            assert came_before_the_write(scene) == (kiln.advances == 0)

    await strike_everywhere(press("advance"), check, prepare=lambda kiln: kiln.run())


async def test_advance_in_standby_spares_a_firing_that_has_just_begun(strike_everywhere):
    async def advance(scene):
        with pytest.raises(PanelError):
            await scene.driver.press(scene, "advance")

    def check(scene):
        assert scene.kiln.advances == 0

    await strike_everywhere(advance, check)


async def test_stop(strike_everywhere):
    def check(scene):
        if scene.error is None and scene.strike != "run":
            assert not scene.kiln.program.running
        elif scene.error:
            assert scene.error.key in ("keypad_in_use", "outcome_unknown")

    await strike_everywhere(press("stop"), check, prepare=in_step_2)


async def test_hold_and_event_output(strike_everywhere, model):
    if model == "pcd33a":
        pytest.skip("these items have neither")

    def check_hold(scene):
        if scene.error is None and scene.strike != "run":
            assert scene.kiln.program.held or not scene.kiln.program.running

    def check_output(scene):
        if scene.strike.startswith("power") and came_before_the_write(scene):
            # The power cut has turned output 3 off, and it stays off.
            assert not scene.kiln.wire_outputs & 0b100
        elif scene.error is None and not scene.strike.startswith("power"):
            assert scene.kiln.wire_outputs == 0b101

    await strike_everywhere(press("hold"), check_hold, prepare=in_step_2)
    await strike_everywhere(
        write("event_output_1", True),
        check_output,
        prepare=lambda kiln: kiln.write(0x8004, 0b100),
        words={0x7004: 0x12, 0x700E: 0x12},
    )


def check_transfer(scene, wanted):
    """It is whole, undone or marked; the mark was saved first; and the operator's word stands."""
    words, marks = scene.kiln.words, scene.driver.unfinished.items
    writes, left = scene.write_frames, ours(scene)
    if writes:
        saved_at, saved = scene.saved_marks[0]
        assert saved
        assert saved_at <= writes[0]
    is_whole = all(words[item] in (word, scene.typed.get(item)) for item, word in wanted.items())
    if scene.error is None:
        assert is_whole
        assert not marks
    else:
        assert not left or is_whole or marks
    if scene.strike == "keypad_edit" and words[EDITED] != TYPED:
        # Unless the transfer began with it in view, only the very next write can hit it.
        is_blind = any(scene.struck_just_before(frame, within=2) for frame in writes)
        assert is_blind or came_before_the_write(scene)
    if scene.kiln.powered and scene.strike in ("run", "stop", "step_end", "keypad_entered"):
        assert len(scene.changes) >= len(left.keys() & wanted.keys())


def write_patterns(*patterns, **options):
    async def operation(scene):
        changes = [pattern.parse(scene.driver.items, fields) for fields in patterns]
        chosen = programs.Options(**options)
        return await programs.write_patterns(scene.driver, scene, changes, chosen, scene.hooks)

    return operation


WRITTEN = {0x2100: 600, 0x2101: 10, 0x2103: 1200, 0x2104: 30, 0x2106: 9, 0x2107: 60}


async def test_write_pattern(strike_everywhere):
    def check(scene):
        check_transfer(scene, WRITTEN)
        if scene.strike == "run" and scene.boundary <= (scene.write_frames or [999])[-1]:
            assert scene.error
            assert ours(scene) in ({}, WRITTEN)
        if scene.strike == "keypad_scale" and scene.error is None and ours(scene):
            assert scene.boundary > scene.write_frames[-1]

    await strike_everywhere(write_patterns({"pattern": 1, "steps": STEPS}), check, is_long=True)


async def test_overwrite_running_pattern(strike_everywhere):
    def check(scene):
        check_transfer(scene, WRITTEN)
        if scene.strike in ("run", "stop", "step_end", "power_blip"):
            assert scene.error is None

    operation = write_patterns({"pattern": 1, "steps": STEPS}, overwrite_running=True)
    calm = await strike_everywhere(operation, check, prepare=in_step_2, is_long=True)
    assert written_item(calm.frames[calm.write_frames[-1]]) in (0x2104, 0x1121)


async def test_write_linked_patterns(strike_everywhere):
    first = {"pattern": 1, "steps": STEPS, "link": True}
    second = {"pattern": 2, "steps": [{"setpoint": 50, "time": "2:00"}]}
    wanted = WRITTEN | {0x211B: 9, 0x211F: 1, 0x2200: 50, 0x2201: 120}
    await strike_everywhere(
        write_patterns(first, second), lambda scene: check_transfer(scene, wanted), is_long=True
    )


def check_standby(scene):
    if scene.strike == "run":
        assert sum(frame >= scene.boundary for frame in scene.write_frames) <= 1


async def test_write_settings(strike_everywhere):
    values = {"event_1_function": "absolute_high", "event_1_delay": 5, "scale_high": 1300}

    def check(scene):
        check_transfer(scene, {0x7004: 7, 0x7007: 5, 0x7001: 1300})
        check_standby(scene)

    def operation(scene):
        return settings.write(scene.driver, scene, values, scene.hooks, unit=None, dry_run=False)

    await strike_everywhere(operation, check, words={0x7004: 1, 0x7006: 33}, is_long=True)


async def test_restore(strike_everywhere, model, protocol, few_settings):
    tuned = {0x7004: 7, 0x7006: 33, 0x2100: 600, 0x2101: 10, EDITED: 600, 0x7001: 1300}
    source = Scene(model, protocol, tuned)
    backup = await restore.read_settings(source.driver, source)

    def check(scene):
        check_transfer(scene, tuned)
        check_standby(scene)
        if scene.error is None:
            assert scene.result.running == scene.kiln.program.running or scene.boundary == len(
                scene.frames
            )

    def operation(scene):
        return restore.restore_settings(scene.driver, scene, backup, scene.hooks, dry_run=False)

    await strike_everywhere(operation, check, is_long=True)


@pytest.mark.parametrize("what", ["backup", "pattern", "settings"])
async def test_reads_are_of_one_moment(strike_everywhere, what, few_settings):
    async def read(scene):
        driver = scene.driver
        if what == "backup":
            words = await restore.read_settings(driver, scene)
            names = ("pattern_1_step_2_setpoint", "pattern_1_wait_band", "event_1_hysteresis")
            return tuple(driver.catalog.word(words, name) for name in names)
        if what == "pattern":
            _, (found,) = await programs.read_patterns(driver, scene, [1])
            return found["steps"][1]["setpoint"], found["wait_band"]
        names = ("pattern_1_step_2_setpoint", "pattern_1_wait_band", "event_1_hysteresis")
        found = await settings.read(driver, scene, settings.select(driver.catalog, names))
        return tuple(found["settings"].values())

    def check(scene):
        assert scene.write_frames == []
        if scene.error:
            assert scene.strike in ("keypad_scale", "power_off")
        else:
            moments = [(500, 0, 33), (TYPED, 9, 10), (50.0, 0, 3.3)]
            assert scene.result in [moment[: len(scene.result)] for moment in moments]

    await strike_everywhere(read, check, words={0x7004: 1, 0x7006: 33}, is_long=what != "settings")
