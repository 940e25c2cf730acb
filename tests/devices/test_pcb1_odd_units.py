"""PCB1s that depart in one thing from our reading of the manual."""

import asyncio
import json

import pytest
import yaml

from custom_components.panel_instruments.devices.findings import Result
from custom_components.panel_instruments.devices.identity import ModelMismatchError
from custom_components.panel_instruments.line import Link, Priority
from custom_components.panel_instruments.translate import finding_texts, missing_text
from simulator import ForeignModbus, faults
from simulator.quirks import Answered, Function, Ignored, Refused
from tests.support.kiln import each_model, each_protocol, make_kiln
from tests.support.rig import fails, until

two_protocols = pytest.mark.parametrize("protocol", ["shinko", "modbus_rtu"])
each_absence = pytest.mark.parametrize("absence", [Refused(), Ignored()], ids=str)
STEPS = [{"setpoint": 600, "time": "0:10", "wait": False}]


def odd_kiln(rig, protocol, quirks=(), words=(), **options):
    kiln = rig.attach(make_kiln(protocol))
    kiln.quirks.update(quirks)
    kiln.words.update(words)
    vars(kiln).update(options)
    return kiln


async def add_odd_kiln(rig, protocol, quirks=(), words=(), model="pcb1", **options):
    return odd_kiln(rig, protocol, quirks, words, **options), await rig.add(model, protocol, 1)


def missing(panel):
    driver = panel.instrument.driver
    return [missing_text(panel.hass, item, driver.points) for item in driver.missing]


@two_protocols
@pytest.mark.parametrize(
    "oddity",
    [
        *({"quirks": {item: Refused()}} for item in (0x9004, 0x9005, 0x9006, 0x9007, 0x900B)),
        {"quirks": {0x9007: Ignored()}},
        {"quirks": {0x900B: Answered(0)}},
        {"mirrors_pattern": True},
        {"mirrors_pattern": True, "words": {0x7013: 1}},
        {"standby_step": 1},
        {"run_bit_in_hold": False},
        {"status_lag": 0.125},
    ],
    ids=str,
)
async def test_a_firing_can_be_chosen_run_and_resumed(rig, protocol, oddity):
    await rig.start(scan_interval=30)
    kiln, panel = await add_odd_kiln(rig, protocol, **oddity)
    assert panel.state("program_state") == "standby"
    for pattern in "321":
        await panel.set("pattern", pattern)
        assert panel.state("pattern") == pattern
    await panel.press("run")
    assert panel.state("program_state") == "running"
    await panel.press("hold")
    assert panel.state("program_state") == ("running" if 0x900B in kiln.quirks else "hold")
    with fails("not_in_standby"):
        await panel.call("write_settings", settings={"time_unit": "seconds"})
    with fails("pattern_is_running"):
        await panel.call("write_pattern", pattern=1, steps=STEPS)
    await panel.press("resume")
    assert (kiln.program.running, kiln.program.held) == (True, False)
    await panel.press("stop")
    assert (panel.state("program_state"), panel.state("step")) == ("standby", "0")
    with fails("nothing_to_resume"):
        await panel.press("resume")
    commands = [(0x8001, 1), (0x8002, 1), (0x8001, 1), (0x8001, 0)]
    assert kiln.write_attempts == [(0x8000, 3), (0x8000, 2), (0x8000, 1), *commands]
    await panel.call("write_pattern", pattern=1, steps=STEPS)
    assert kiln.words[0x2100] == 600


@two_protocols
async def test_pattern_is_unknown_if_an_input_may_select_it_unseen(rig, protocol):
    kiln, panel = await add_odd_kiln(rig, protocol, {0x9007: Refused()}, {0x7014: 1})
    kiln.input_pattern = 2
    assert panel.state("pattern") == "unknown"
    with fails("pattern_not_selectable"):
        await panel.set("pattern", "3")
    await panel.press("run")
    assert panel.state("running_pattern") == "2"


@pytest.mark.parametrize("oddity", [{"standby_step": 1}, {"status_lag": 0.3}], ids=str)
async def test_run_at_the_panel_still_guards_its_pattern(rig, oddity):
    await rig.start(scan_interval=30)
    kiln, panel = await add_odd_kiln(rig, "modbus_rtu", **oddity)
    kiln.write(0x8001, 1)
    with fails("pattern_is_running"):
        await panel.call("write_pattern", pattern=1, steps=STEPS)
    assert kiln.write_attempts == []


@each_protocol
@each_model
async def test_status_that_follows_late(rig, protocol, model):
    kiln, panel = await add_odd_kiln(rig, protocol, model=model, status_lag=0.125)
    await panel.press("run")
    for on in (True, False) * 4:
        await panel.set("auto_tune", on)
        assert kiln.program.auto_tuning is on
    assert len(kiln.writes) == 9


async def test_event_output_that_follows_late(rig):
    _, panel = await add_odd_kiln(rig, "modbus_rtu", words={0x7004: 0x12}, status_lag=0.125)
    await panel.enable("event_output_1")
    await panel.shows("event_output_1", "off")
    await panel.set("event_output_1", True)
    assert panel.state("event_output_1") == "on"


@two_protocols
@each_absence
async def test_backup_and_settings_without_one_item(rig, protocol, absence):
    await rig.start(scan_interval=30)
    kiln, panel = await add_odd_kiln(rig, protocol, {0x6006: absence}, {0x6003: 4})
    backup = await panel.call("backup_settings")
    assert (backup["missing"], len(backup["settings"])) == (["6006H"], len(kiln.words) - 1)
    assert missing(panel) == ["6006H: this setting, also in backups"]
    read = await panel.call("read_settings", names=["general"])
    assert (read["missing"], read["settings"]["sensor_correction"]) == (["svtc_bias"], 4)
    # The input type resets the missing item, among others.
    await panel.call("write_settings", **read | {"settings": {"input_type": "j_celsius"}})
    with fails("item_missing"):
        await panel.call("write_settings", settings={"svtc_bias": 1})
    restored = await panel.call("restore_settings", backup=backup)
    assert (restored["missing"], kiln.words[0x7000], kiln.words[0x6003]) == (["6006H"], 0, 4)
    assert 0x6006 not in dict(kiln.write_attempts)


async def test_backup_that_lacks_an_item_is_told_from_a_damaged_one(rig):
    kiln, panel = await add_odd_kiln(rig, "modbus_rtu", {0x6006: Refused()})
    backup = await panel.call("backup_settings")
    kiln.quirks.clear()
    quoted = "Hello,\n" + "".join(f"> {line}\n" for line in yaml.safe_dump(backup).splitlines())
    for text in (json.dumps(backup), quoted):
        assert (await panel.call("restore_settings", backup=text))["missing"] == ["6006H"]
    del backup["settings"]["7020H"]
    with fails("backup_item") as caught:
        await panel.call("restore_settings", backup=backup)
    assert caught.value.translation_placeholders["item"] == "7020H"


async def test_nothing_is_restored_in_an_unknown_unit(rig):
    kiln, panel = await add_odd_kiln(rig, "modbus_rtu", {0x7018: Refused()})
    backup = await panel.call("backup_settings")
    read = await panel.call("read_settings", names=["pattern_1_step_1"])
    assert read["missing"] == ["pattern_1_step_1_time"]
    kiln.words[0x2101] = 5
    with fails("restore_without_units"):
        await panel.call("restore_settings", backup=backup)
    assert kiln.write_attempts == []


async def test_setting_that_cannot_be_written_spares_the_rest_of_a_restore(rig):
    quirks = dict.fromkeys((0x6003, 0x6005), Refused(only="write"))
    kiln, panel = await add_odd_kiln(rig, "modbus_rtu", quirks)
    backup = await panel.call("backup_settings")
    kiln.words |= {0x6003: 1, 0x6005: 1, 0x701A: 1}
    with fails("restore_incomplete") as caught:
        await panel.call("restore_settings", backup=backup)
    assert (caught.value.translation_placeholders["items"], kiln.words[0x701A]) == (
        "6003H, 6005H",
        0,
    )
    await panel.press("run")


async def test_pattern_without_one_field(rig):
    quirks = {0x5101: Refused(), 0x2201: Refused(), Function(16): Refused()}
    kiln, panel = await add_odd_kiln(rig, "modbus_rtu", quirks)
    steps = (await panel.call("read_pattern", pattern=1))["steps"]
    assert ("wait" in steps[0], "wait" in steps[1]) == (False, True)
    with fails("item_missing"):
        await panel.call("write_pattern", pattern=1, steps=[STEPS[0] | {"wait": True}])
    with fails("item_missing"):
        await panel.call("read_pattern", pattern=2)
    assert kiln.write_attempts == []
    await panel.call("write_pattern", pattern=1, steps=STEPS)
    assert (kiln.words[0x2100], kiln.words[0x2101]) == (600, 10)


async def test_unit_without_the_pcd33a_items_is_found_and_recovers(rig):
    kiln = odd_kiln(rig, "shinko", dict.fromkeys(range(0x80, 0x87), Refused()))
    dialog = await rig.instrument_dialog("scan")
    await (await dialog.submit()).wait_out_progress()
    await dialog.submit()
    panel = rig.panel("PCB1 1")
    await panel.shows("pv", "25")
    connected = panel.watch("connected")
    kiln.inject(faults.LoseReply())
    await asyncio.sleep(5)
    kiln.pv = 26
    await panel.shows("pv", "26", timeout=5)
    assert connected == []


@each_absence
async def test_scan_needs_no_product_code(rig, absence):
    odd_kiln(rig, "modbus_rtu", {Function(43): absence})
    dialog = await rig.instrument_dialog("scan")
    await (await dialog.submit()).wait_out_progress()
    await dialog.submit()
    await rig.panel("PCB1 1").shows("pv", "25")


async def test_unit_that_ignores_all_it_need_not_answer(rig):
    quirks = dict.fromkeys((Function(4), Function(8), Function(43)), Ignored())
    kiln, panel = await add_odd_kiln(rig, "modbus_rtu", quirks)
    kiln.inject(faults.LoseReply())
    await asyncio.sleep(5)
    kiln.pv = 26
    await panel.shows("pv", "26")


@two_protocols
async def test_word_far_outside_the_range_is_no_pv(rig, protocol):
    kiln, panel = await add_odd_kiln(rig, protocol)
    for word, state in ((0x7FFF, "unknown"), (1420, "1420"), (-0x8000, "unknown"), (25, "25")):
        kiln.quirks[0x9000] = Answered(word)
        await panel.shows("pv", state, timeout=5)


async def test_pv_beyond_the_range_says_which_way_unless_the_sensor_is_broken(rig):
    kiln, panel = await add_odd_kiln(rig, "modbus_rtu")
    kiln.overscale = True
    await until(lambda: panel.attributes("pv").get("out_of_range") == "above")
    kiln.errors_1 = 1 << 6
    await panel.shows("sensor_break", "on")
    assert (panel.state("pv"), panel.attributes("pv").get("out_of_range")) == ("unknown", None)


@two_protocols
@each_absence
async def test_unit_without_a_status_word(rig, protocol, absence):
    kiln, panel = await add_odd_kiln(rig, protocol, {0x900A: absence})
    await asyncio.sleep(6)
    assert (panel.state("pv"), panel.state("overscale")) == ("25", "unknown")
    (text,) = missing(panel)
    assert text.startswith("900AH: Loop")
    seen = panel.watch("pv")
    kiln.keypad_set(0x7000, 1)
    kiln.pv = 250
    await panel.shows("pv", "25.0", timeout=5)
    kiln.pv, kiln.overscale = 4050, True
    await panel.shows("pv", "unknown", timeout=5)
    assert [state.state for state in seen] == ["25.0", "unknown"]


@pytest.mark.parametrize("oddity", [Refused(), Answered(0x33)], ids=str)
async def test_event_of_unknown_function_is_an_alarm(rig, oddity):
    kiln, panel = await add_odd_kiln(rig, "modbus_rtu", {0x7009: oddity})
    kiln.forced_events = {2: True}
    await panel.shows("any_alarm", "on", timeout=3)


@each_absence
async def test_missing_item_is_named_costs_little_and_comes_back(rig, absence):
    kiln, panel = await add_odd_kiln(rig, "modbus_rtu", {0x9002: absence}, output_2=78)
    await asyncio.sleep(60)
    assert missing(panel) == ["9002H: Output 2"]
    counters, requests = panel.instrument.counters, kiln.requests
    failures = counters.failures + counters.refusals
    await asyncio.sleep(60)
    assert kiln.requests - requests < 2.5 * 60
    assert counters.failures + counters.refusals - failures <= 4
    await rig.reload()
    await panel.shows("pv", "25", timeout=3)
    assert (missing(panel), rig.repairs) == (["9002H: Output 2"], {"unit_lacks"})
    kiln.quirks.clear()
    await panel.shows("output_2", "7.8", timeout=70)
    assert (missing(panel), rig.repairs) == ([], set())


@pytest.mark.parametrize(
    "fault", [faults.Refuse(3), faults.LoseRequest()], ids=["refused", "ignored"]
)
async def test_unit_that_takes_no_blocks(rig, fault):
    kiln = odd_kiln(rig, "modbus_rtu")
    kiln.inject(*[fault] * 999, when=lambda request: request[1] == 3 and request[5] > 1)
    panel = await rig.add("pcb1", "modbus_rtu", 1, wait=False)
    await panel.shows("pv", "25", timeout=120)
    assert missing(panel) == []


@each_absence
async def test_keypad_flag_that_cannot_be_cleared(rig, absence):
    kiln, panel = await add_odd_kiln(rig, "modbus_rtu", {0x8005: absence})
    connected = panel.watch("connected")
    kiln.keypad_set(0x2100, 321)
    await panel.shows("step_setpoint", "321.0")
    await until(lambda: missing(panel) == ["8005H: showing a change at the keypad at once"])
    assert connected == []


async def test_unit_that_was_added_anyway_is_held_to_its_answers(rig):
    kiln, panel = await add_odd_kiln(rig, "modbus_rtu")
    await panel.instrument.stop()
    kiln.quirks |= {0x7001: Refused(), 0x900B: Answered(0)}
    kiln.product_code = "PCB2"
    with pytest.raises(ModelMismatchError) as caught:
        await panel.instrument.config.driver().probe(link_to(panel))
    accepted = caught.value.fingerprint
    assert accepted == {"pcb1_words": "7001H, 900BH", "pcb1_product": "PCB2"}
    rig.hass.config_entries.async_remove_subentry(rig.entry, panel.id)
    panel = await rig.add("pcb1", "modbus_rtu", 1, accepted=accepted)
    # One word may come and go with the program's state.
    del kiln.quirks[0x900B]
    await rig.reload()
    await panel.shows("pv", "25")
    rig.line.detach(kiln)
    await panel.shows("connected", "off")
    stranger = rig.attach(ForeignModbus(default=0x8000))
    await until(lambda: "another_device" in rig.repairs)
    assert stranger.writes == []


def link_to(panel):
    line = panel.rig.entry.runtime_data.line
    return Link(line, panel.instrument.config.station, Priority.BULK)


async def check(panel):
    """Give the findings by result, and see that each has its texts."""
    driver = panel.instrument.config.driver()
    found = {result: {} for result in Result}
    async for finding in driver.check(link_to(panel)):
        texts = finding_texts(panel.hass, finding, driver.points)
        assert texts["advice"]
        found[finding.result][finding.about or finding.check] = finding.got
    return found


@each_protocol
@each_model
async def test_check_of_a_sound_unit(rig, protocol, model):
    words = {0x7004: 7, 0x2103: 600}
    kiln, panel = await add_odd_kiln(rig, protocol, words=words, model=model, output_1=456)
    await panel.instrument.stop()
    kiln.keypad_flag = True
    in_standby = await check(panel)
    kiln.run()
    kiln.advance()
    kiln.hold()
    held = await check(panel)
    assert in_standby[Result.DIFFERS] == held[Result.DIFFERS] == {}
    untested = in_standby[Result.NOT_TESTED].keys() & held[Result.NOT_TESTED].keys()
    assert {key for key in untested if key.startswith("pcb1_")} == set()
    scales = [held[Result.NOT_TESTED][key] for key in ("pv", "output_1", "integral_time")]
    assert (scales, kiln.write_attempts) == (["25 °C", "45.6 %", "200 s"], [])


@pytest.mark.parametrize(
    ("oddity", "is_held", "differences"),
    [
        ({"quirks": {0x6006: Ignored()}}, False, {"pcb1_settings": "6006H"}),
        ({"quirks": {0x9007: Refused()}}, False, {"pcb1_live_words": "9007H"}),
        ({"quirks": {0x5100: Refused()}}, False, {"pcb1_pattern": "5100H"}),
        ({"quirks": {0x9000: Answered(0x7FFF)}}, False, {"pcb1_pv_range": "32767"}),
        ({"words": {0x7000: 0x55}}, False, {"pcb1_input_type": "55H"}),
        ({"words": {0x7018: 2}}, False, {"pcb1_time_unit": "2"}),
        ({"words": {0x7001: 13700}}, False, {"pcb1_scaling_limit": "13700"}),
        ({"words": {0x7009: 0x33}}, False, {"event_2": "33H"}),
        ({"output_1": 4560}, False, {"pcb1_output": "4560"}),
        ({"standby_step": 3}, False, {"pcb1_standby_step": "3"}),
        ({"mirrors_pattern": True, "words": {0x8000: 2}}, False, {"pcb1_input_pattern": "2"}),
        ({"run_bit_in_hold": False}, True, {"pcb1_run_bit": "0"}),
        ({"forced_readings": {0x9004: 3600}}, True, {"pcb1_time_left": "3600"}),
        ({"forced_readings": {0x9005: 1}, "run_bit_in_hold": True}, True, {"pcb1_step": "0"}),
        ({"forced_readings": {0x9006: 1}}, True, {"pcb1_repeat_count": "1"}),
        ({"forced_readings": {0x9003: 600}, "words": {0x2103: 600}}, True, {"pcb1_ramp": "600"}),
    ],
    ids=lambda value: next(iter(value)) if isinstance(value, dict) else "",
)
async def test_check_names_what_differs(rig, oddity, is_held, differences):
    kiln, panel = await add_odd_kiln(rig, "modbus_rtu", **oddity)
    if is_held:
        kiln.run()
        kiln.advance()
        kiln.hold()
    assert (await check(panel))[Result.DIFFERS] == differences
