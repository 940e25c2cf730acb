"""Patterns and backups as people type and paste them."""

import html
import json
import quopri
import textwrap

import pytest
import yaml

from custom_components.panel_instruments.devices.pcb1 import backup
from custom_components.panel_instruments.devices.pcb1.items import ITEM_SETS
from custom_components.panel_instruments.errors import InputError
from custom_components.panel_instruments.schedules import programs
from tests.schedules.test_patterns import write
from tests.support.kiln import add_kiln, each_model
from tests.support.rig import fails

WORDS = {item: item % 2000 - 700 for item in ITEM_SETS["pcb1"].stored}
BACKUP = backup.to_document("pcb1", WORDS, "2026-12-01T09:30:00+09:00")
JSON, YAML = json.dumps(BACKUP), yaml.safe_dump(BACKUP, sort_keys=False)
PASTED = {
    "response": {"response": BACKUP},
    "response_as_text": json.dumps({"context": {"id": "01"}, "response": BACKUP}),
    "service_response": {"changed_states": [], "service_response": BACKUP},
    "fence": f"Here it is:\n```yaml\n{YAML}```\nGood luck!",
    "quoted": "On Monday you wrote:\r\n" + textwrap.indent(YAML, "> > ").replace("\n", "\r\n"),
    "greeting": f"お世話になります。\n\n{YAML}\n-- \nThe studio",
    "no_indentation": YAML.replace("\n  ", "\n\n"),
    "hard_spaces": YAML.replace(" ", "\u00a0"),
    "curly_quotes": JSON.replace(' "', " “").replace('{"', "{“").replace('"', "”"),
    "wrapped": "\n".join(JSON[start : start + 72] for start in range(0, len(JSON), 72)),
    "quoted_printable": quopri.encodestring(JSON.encode()).decode(),
    "twice": YAML + textwrap.indent(YAML, "> "),
    "mail_headers": f"MIME-Version: 1.0\nSubject: Kiln\n\n{JSON}",
    "note": f"Model: the big kiln\nVersion: the old one\nChecksum: below\n\n{YAML}",
    "html": html.escape(json.dumps(BACKUP, indent=2)).replace("\n", "<br>"),
    "text_in_json": json.dumps({"response": YAML}),
    "websocket_result": {"id": 3, "success": True, "result": {"response": BACKUP}},
}


@pytest.fixture
async def kiln_and_panel(rig):
    await rig.start(scan_interval=30)
    return await add_kiln(rig, "modbus_rtu", words={0x701A: 20})


def times(kiln, pattern, count):
    return [kiln.words[0x2001 + (pattern << 8) + 3 * step] for step in range(count)]


@pytest.mark.parametrize("form", PASTED)
def test_pasted_backup(form):
    assert backup.from_document("pcb1", PASTED[form]) == WORDS


def test_damage_is_still_found_in_a_mail():
    for text, error in (
        (PASTED["greeting"].replace("2100H: -252", "2100H: 252"), "backup_checksum"),
        (PASTED["greeting"].replace("version: 1", "version: 2"), "backup_version"),
        (YAML.replace("  2100H: -252\n", ""), "backup_item"),
        (YAML + YAML.replace("2100H: -252", "2100H: 1"), "backup_unreadable"),
    ):
        with pytest.raises(InputError, match=error):
            backup.from_document("pcb1", text)


async def test_unreadable_backup_names_the_line_and_the_cause(kiln_and_panel):
    _, panel = kiln_and_panel
    aliases = "a0: &a0 [x, x]\n"
    aliases += "".join(f"a{n}: &a{n} [{f'*a{n - 1}, ' * 9}]\n" for n in range(1, 9))
    for text, cause in (
        (aliases + "format: *a8", "alias at line 2"),
        ("format: x\nsettings: [1\nmodel: {", "not valid JSON or YAML at line 3"),
        ("pattern: 1", "format: panel_instruments.settings"),
    ):
        with fails("backup_unreadable") as caught:
            await panel.call("restore_settings", backup=text)
        assert cause in str(caught.value)
    with fails("too_many_values"):
        await panel.call("restore_settings", backup=yaml.safe_load(aliases))


async def test_pattern_as_people_type_it(kiln_and_panel):
    kiln, panel = kiln_and_panel
    steps = [
        {"setpoint": "300℃", "time": "1時間30分", "wait": "はい", "pid_block": "No.2", "rate": ""},
        {"setpoint": "400 °C", "time": "90 min", "hold": " ", "pid_block": ""},
    ]
    await write(panel, pattern="#3", steps=steps, wait_band="5度", unit="", link="", repeat=None)
    words = {0x2300: 300, 0x2301: 90, 0x2302: 2, 0x2303: 400, 0x2304: 90, 0x5300: 5, 0x5301: 1}
    assert dict(kiln.writes) == words


async def test_rates(kiln_and_panel):
    kiln, panel = kiln_and_panel
    steps = [
        {"setpoint": 620, "rate": "毎時100℃"},
        {"setpoint": 620, "time": "0:15"},
        {"setpoint": 1220, "rate": "150℃/Hr.", "time": {"hours": 0, "minutes": 0, "seconds": 0}},
        {"setpoint": 1000, "rate": "Full"},
        {"setpoint": 800, "rate": -50},
    ]
    await write(panel, steps=steps, wait_band=5, link=True)
    assert (times(kiln, 1, 5), kiln.words[0x5104]) == ([360, 15, 240, 0, 240], 1)
    # It is linked to, so it ramps from 800. Each step takes 8.57 minutes.
    await write(panel, pattern=2, steps=[{"setpoint": n, "rate": 70} for n in range(790, 720, -10)])
    assert times(kiln, 2, 7) == [9, 8, 9, 8, 9, 8, 9]


async def test_bad_steps_are_named(kiln_and_panel):
    kiln, panel = kiln_and_panel
    for step, error in (
        ({"rate": 0}, "rate_is_zero"),
        ({"rate": 100, "time": "1:00"}, "rate_and_time"),
        ({"rate": 100, "hold": True}, "rate_and_time"),
        ({"rate": 1}, "out_of_range"),
        ({"rate": "100°F/h"}, "other_unit"),
        ({"rate": "2℃/min"}, "other_unit"),
        ({"rate": "fast"}, "not_a_number"),
        ({"rate": 9999}, "full_rate_needs_wait_band"),
        ({"setpoint": "572°F", "time": "1:00"}, "other_unit"),
    ):
        with fails(error) as caught:
            await write(panel, steps=[{"setpoint": 600} | step])
        assert "steps #1" in str(caught.value)
    assert kiln.writes == []


@each_model
async def test_several_patterns_are_written_whole_or_not_at_all(rig, model):
    await rig.start(scan_interval=30)
    kiln, panel = await add_kiln(rig, "modbus_rtu", model, {0x7001: 1100})
    instrument, before, progress = panel.instrument, dict(kiln.words), []
    limits = await programs.read_limits(instrument)
    assert (limits.high, limits.tick, limits.can_repeat) == (1100, 60, model == "pcb1")

    async def write_both(top, **options):
        patterns = [
            {"pattern": 3, "steps": [{"setpoint": 600, "rate": 100}], "link": True},
            {"pattern": 4, "steps": [{"setpoint": top, "rate": 100}]},
        ]
        return await programs.write_patterns(instrument, patterns, context=None, **options)

    listed = await write_both(1000, dry_run=True)
    assert {"pattern": 4, "step": 1, "field": "time", "old": "0:00:00", "new": "4:00:00"} in listed
    with fails("out_of_range"):
        await write_both(1200, planned_for=limits)
    assert kiln.writes == []
    with fails("pattern_restored"):
        await write_both(1200)
    assert kiln.words == before
    assert await write_both(1000, progress=lambda *count: progress.append(count)) == listed
    assert progress[-1] == (len(listed), len(listed))
    kiln.words[0x7018] = 1
    with fails("scale_changed"):
        await write_both(900, planned_for=limits)
