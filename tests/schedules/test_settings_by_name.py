"""`read_settings` and `write_settings`."""

from pathlib import Path
import re

from homeassistant.core import Context, callback
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers.dispatcher import async_dispatcher_connect
import pytest

from custom_components.panel_instruments.devices.pcb1 import settings
from custom_components.panel_instruments.devices.pcb1.catalog import CATALOGS
from custom_components.panel_instruments.runtime.signals import OPERATED
from simulator.devices.pcb1 import pcd33a
from simulator.devices.pcb1.settings import SETTINGS
from tests.support.kiln import add_kiln, each_model, each_protocol, writes
from tests.support.rig import fails
from tests.support.strikes import Scene


@pytest.fixture
async def kiln_and_panel(rig):
    await rig.start(scan_interval=30)
    return await add_kiln(rig, "modbus_rtu", words={0x6003: -5, 0x7004: 1, 0x7006: 33})


async def write(panel, dry_run=False, **values):
    return await panel.call("write_settings", settings=values, dry_run=dry_run)


@each_model
async def test_every_stored_item_has_a_name_and_survives_a_round_trip(model):
    scene = Scene(model, "modbus_rtu", {0x7000: 1, 0x2104: -1, 0x4002: 0})
    driver = scene.driver
    await driver.update(scene)
    entries = settings.select(driver.catalog, ())
    stored = {item for item, view in pcd33a.VIEWS.items() if view.item in SETTINGS}
    assert {entry.item for entry in entries} == (SETTINGS.keys() if model == "pcb1" else stored)
    values = (await settings.read(driver, scene, entries))["settings"]
    units = driver.units_of(
        {entry.item: await driver.direct.word(scene, entry.item) for entry in entries}
    )
    for name, item, form, _ in entries:
        if not name.startswith(("scale_", "retransmission_")):
            assert form.parse(values[name], name, units) == await driver.direct.word(scene, item)
    outcome = await settings.write(driver, scene, values, scene.hooks, unit="°C", dry_run=False)
    assert (outcome.differences, scene.kiln.writes) == ([], [])


@each_protocol
@each_model
async def test_write_then_read(rig, protocol, model):
    await rig.start(scan_interval=30)
    kiln, panel = await add_kiln(rig, protocol, model)
    values = {
        "scale_high": 350.5,
        "input_type": "k_celsius_tenths",
        "event_2_hysteresis": 2.5,
        "event_2_function": "absolute_high",
        "event_3_function": "pattern_end",
        "time_unit": "seconds",
        "start_method": "setpoint",
        "cycle_1": 0.5,
        "pid_7_integral_time": 90,
        "pattern_3_step_2_time": "0:01:30",
    }
    await write(panel, **values)
    expected = {0x7001: 3505, 0x7000: 1, 0x700B: 25, 0x7009: 7, 0x700E: 0x11, 0x7018: 1}
    expected |= {0x701B: 2, 0x4002: 0, 0x4713: 90, 0x2304: 90}
    assert {item: kiln.words[item] for item in expected} == expected
    read = await panel.call("read_settings", names=list(values))
    assert (read["unit"], read["settings"]) == ("°C", values)
    assert (read["units"]["scale_high"], read["units"]["cycle_1"]) == ("°C", "s")
    assert (await panel.call("write_settings", **read))["differences"] == []
    await panel.shows("step_setpoint", "50.0")
    assert (kiln.unlisted_accesses, rig.repairs) == ([], set())


async def test_groups_and_spellings(kiln_and_panel):
    kiln, panel = kiln_and_panel
    read = await panel.call("read_settings", names=["PID 1", "general"])
    assert len(read["settings"]) == 5 + 58
    assert read["settings"]["after_power_cut"] == "stop"
    typed = {"After power cut": "ＨＯＬＤ", "scale_high": "１３００℃", "show_errors": "はい"}
    await write(panel, **typed, loop_alarm_time="20 min", pv_filter="")
    assert [kiln.words[item] for item in (0x7019, 0x7001, 0x7020, 0x4010)] == [2, 1300, 1, 20]


async def test_times_and_counts_as_people_type_them(kiln_and_panel):
    kiln, panel = kiln_and_panel
    await write(panel, pid_2_integral_time="2 min", loop_alarm_time="1時間30分", cycle_1="20秒")
    await write(panel, selected_pattern="#3", pattern_2_step_1_pid_block="No.2")
    assert dict(kiln.writes) == {0x4213: 120, 0x4010: 90, 0x4002: 20, 0x8000: 3, 0x2202: 2}
    # The controller shows minutes and seconds here, and hours and minutes elsewhere.
    with fails("not_a_number"):
        await write(panel, display_time="1:00")


async def test_all_settings_go_back_straight_after_a_change_of_unit(kiln_and_panel):
    kiln, panel = kiln_and_panel
    before, read = dict(kiln.words), await panel.call("read_settings")
    backup = await panel.call("backup_settings")
    for action, data in (("write_settings", read), ("restore_settings", {"backup": backup})):
        await write(panel, input_type="k_fahrenheit_tenths", time_unit="seconds")
        await panel.call(action, **data)
        assert kiln.words == before
    assert (await write(panel, scale_high="1370°C"))["differences"] == []


async def test_resets_are_listed_and_need_standby(kiln_and_panel):
    kiln, panel = kiln_and_panel
    kiln.run()
    change = {"input_type": "k_fahrenheit", "event_1_function": "low", "scale_high": 2000}
    listed = await write(panel, dry_run=True, **change)
    resets = {reset["name"]: reset for reset in listed["resets"]}
    assert resets["sensor_correction"] == {
        "name": "sensor_correction",
        "old": -5,
        "unit": "°C",
        "cause": "input_type",
    }
    assert (resets["event_1_hysteresis"]["old"], len(resets)) == (33, 10 + 4)
    difference = {"name": "scale_high", "old": "1370 °C", "new": 2000, "unit": "°F"}
    assert difference in listed["differences"]
    assert listed["needs_standby"] is listed["rescales_patterns"] is listed["running"] is True
    with fails("not_in_standby"):
        await write(panel, **change)
    with fails("pattern_is_running"):
        await write(panel, pattern_1_step_3_setpoint=5)
    assert kiln.writes == []
    await write(panel, after_power_cut="continue", pattern_2_link=True)
    kiln.stop()
    before = dict(kiln.words)
    await write(panel, **change)
    names = panel.instrument.driver.catalog.by_item
    changed = {names[item].name for item in before if before[item] != kiln.words[item]}
    assert change.keys() < changed <= {*change, *resets}


async def test_bad_input_writes_nothing(kiln_and_panel, hass_read_only_user):
    kiln, panel = kiln_and_panel
    for values, error in (
        ({"reply_delay": 100}, "communication_setting"),
        ({"baudrate": 19200}, "communication_setting"),
        ({"scale_hihg": 1}, "unknown_setting"),
        ({"after_power_cut": "explode"}, "not_an_option"),
        ({"scale_high": 1371}, "out_of_range"),
        ({"scale_high": "2000°F"}, "other_unit"),
        ({"pv_filter": 0.25}, "too_precise"),
        ({"pattern_1_step_1_time": 90}, "time_is_bare_number"),
        ({"scale_high": [1]}, "not_a_number"),
    ):
        with fails(error):
            await write(panel, display_time=5, **values)
    with fails("no_settings"):
        await write(panel)
    with fails("other_unit"):
        await panel.call("write_settings", settings={"scale_high": 1000}, unit="F")
    with fails("unknown_setting"):
        await panel.call("read_settings", names="pid_11")
    context = Context(user_id=hass_read_only_user.id)
    with pytest.raises(Unauthorized):
        await panel.call("write_settings", settings={"display_time": 5}, context=context)
    assert kiln.writes == []


async def test_refused_value_puts_everything_back(rig, kiln_and_panel):
    kiln, panel = kiln_and_panel
    before = dict(kiln.words)
    with fails("settings_restored") as caught:
        await write(panel, input_type="j_celsius", event_1_function="low", output_high_1=101)
    assert "output_high_1" in str(caught.value)
    assert (kiln.words, rig.repairs) == (before, set())


async def test_keypad_midway_names_what_changed(rig, kiln_and_panel):
    kiln, panel = kiln_and_panel
    kiln.inject(lambda reply: setattr(kiln, "at_keypad", True) or reply, when=writes(0x7004))
    change = {"event_1_function": "low", "event_1_delay": 5}
    with fails("settings_half_written") as caught:
        await write(panel, **change)
    assert caught.value.translation_placeholders["names"] == "event_1_function, event_1_hysteresis"
    assert rig.repairs == {"settings_half_written"}
    kiln.at_keypad = False
    await write(panel, **change)
    assert rig.repairs == set()


async def test_every_write_is_signalled_with_who_old_and_new(rig, kiln_and_panel, hass_admin_user):
    _, panel = kiln_and_panel
    context, seen = Context(user_id=hass_admin_user.id), []

    @callback
    def note(operation):
        assert operation.context.user_id == hass_admin_user.id
        seen.append((operation.key, operation.old, operation.new, operation.unit))

    async_dispatcher_connect(rig.hass, OPERATED, note)
    backup = await panel.call("backup_settings")
    for dry_run in (True, False):
        common = {"context": context, "dry_run": dry_run}
        await panel.call("write_pattern", pattern=2, wait_band=4, **common)
        await panel.call("write_settings", settings={"event_1_function": "low"}, **common)
    await panel.call("restore_settings", backup=backup, context=context)
    await rig.broadcast("stop", context)
    assert seen == [
        ("pattern_2_wait_band", 0, 4, "°C"),
        ("write_pattern", None, "2", None),
        ("event_1_function", "high", "low", None),
        ("event_1_hysteresis", 33, 10, "°C"),
        ("write_settings", None, None, None),
        ("event_1_function", "low", "high", None),
        ("pattern_2_wait_band", 4, 0, "°C"),
        ("event_1_hysteresis", 10, 33, "°C"),
        ("restore_settings", None, None, None),
        ("stop", None, None, None),
    ]


def test_docs_name_every_general_setting():
    page = (Path(__file__).parents[2] / "docs/reference/settings.md").read_text(encoding="utf-8")
    for entry in settings.select(CATALOGS["pcb1"], ["general", "pid_1"]):
        name = re.sub("^(event|pid)_[0-9]", r"\1_N", entry.name)
        assert f"`{name}`" in page
