from pathlib import Path
import threading

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
import pytest

from custom_components.panel_instruments.schedules import formats, scheduling
from tests.support.alarming import call
from tests.support.kiln import add_kiln, each_model, each_protocol
from tests.support.rig import fails

SAMPLES = Path(__file__).parents[1] / "schedules" / "samples"
STONEWARE = (SAMPLES / "stoneware.json").read_text(encoding="utf-8")
SUYAKI = (SAMPLES / "suyaki.tsv").read_text(encoding="utf-8")
TWELVE_STEPS = "".join(f"{100 * n}:10:5\n" for n in range(1, 7))


def steps_of(kiln, pattern, count):
    first = 0x2000 + (pattern << 8)
    return [(kiln.words[first + 3 * n], kiln.words[first + 3 * n + 1]) for n in range(count)]


@each_protocol
@each_model
async def test_a_fahrenheit_file_is_converted_rounded_and_written(rig, protocol, model):
    kiln, panel = await add_kiln(rig, protocol, model, {0x211F: 1, 0x5102: 1})
    dry = await panel.call("write_schedule", pattern=1, schedule=STONEWARE, dry_run=True)
    assert kiln.writes == []
    assert (dry["unit"], dry["peak"], dry["duration"]) == ("°C", 1205, "8:13:00")
    assert dry["rounded"][0] == {
        "step": 1,
        "field": "time",
        "exact": "1:06:40",
        "written": "1:07:00",
    }
    first = {"pattern": 1, "step": 1, "field": "setpoint", "old": 500, "new": 100}
    assert first in dry["differences"]

    written = await panel.call("write_schedule", pattern=1, schedule=STONEWARE)
    assert written == dry | {"dry_run": False}
    assert steps_of(kiln, 1, 5) == [(100, 67), (1060, 302), (1205, 109), (1205, 15), (0, 0)]
    # The old pattern's link and wait are gone.
    assert (kiln.words[0x211F], kiln.words[0x5102]) == (0, 0)
    assert (await panel.call("write_schedule", pattern=1, schedule=STONEWARE))["differences"] == []


@each_protocol
async def test_more_than_ten_steps_need_spill(rig, protocol):
    kiln, panel = await add_kiln(rig, protocol)
    with fails("schedule_line") as caught:
        await panel.call("write_schedule", pattern=2, schedule=TWELVE_STEPS)
    assert str(caught.value).startswith("Line 6: It doesn't fit")
    with fails("schedule_line") as caught:
        await panel.call("write_schedule", pattern=10, schedule=TWELVE_STEPS, spill=True)
    assert "start at pattern 9" in str(caught.value)
    assert kiln.writes == []
    result = await panel.call("write_schedule", pattern=2, schedule=TWELVE_STEPS, spill=True)
    assert result["patterns"] == [2, 3]
    assert steps_of(kiln, 2, 10)[-1] == (500, 5)
    assert steps_of(kiln, 3, 3) == [(600, 10), (600, 5), (0, 0)]
    assert (kiln.words[0x221F], kiln.words[0x231F]) == (1, 0)


@pytest.mark.parametrize(("held", "band", "notes"), [(0, 5, 2), (2, 2, 1)])
async def test_a_full_rate_step_really_waits(rig, held, band, notes):
    kiln, panel = await add_kiln(rig, "modbus_rtu", words={0x5100: held, 0x701A: 40})
    result = await panel.call("write_schedule", pattern=1, schedule=SUYAKI)
    assert steps_of(kiln, 1, 6) == [
        (200, 120),
        (200, 30),
        (780, 290),
        (780, 10),
        (500, 0),
        (500, 60),
    ]
    assert (kiln.words[0x5105], kiln.words[0x5100]) == (1, band)
    assert "timed from 40 °C" in result["notes"][0]
    assert len(result["notes"]) == notes


@pytest.mark.parametrize(("low", "lead_in"), [(0, [(20, 0)]), (90, [])])
async def test_a_hot_start_setpoint_does_not_skip_the_first_ramp(rig, low, lead_in):
    words = {0x701A: 400, 0x701B: 2, 0x7002: low}
    kiln, panel = await add_kiln(rig, "modbus_rtu", words=words)
    await call(rig.hass, "save_schedule", schedule=STONEWARE)
    await panel.call("write_schedule", pattern=1, name="stoneware")
    assert steps_of(kiln, 1, len(lead_in) + 1) == [*lead_in, (100, 67)]
    assert (await panel.call("read_pattern", pattern=1))["name"] == "stoneware"


async def test_our_own_format_with_everything_in_it(rig):
    kiln, panel = await add_kiln(rig, "modbus_rtu", words={0x7000: 0x0F, 0x7001: 2498})
    export = (SAMPLES / "export.json").read_text(encoding="utf-8")
    assert (await panel.call("write_schedule", pattern=1, schedule=export))["duration"] is None
    assert steps_of(kiln, 1, 4) == [(1004, 187), (1373, 40), (1373, 12), (140, -1)]
    assert [kiln.words[item] for item in (0x2105, 0x5102, 0x5100, 0x211E)] == [2, 1, 7, 1]
    pattern = await panel.call("read_pattern", pattern=1)
    await panel.call("write_schedule", pattern=4, schedule=pattern)
    assert steps_of(kiln, 4, 10) == steps_of(kiln, 1, 10)
    result = await panel.call("write_schedule", pattern=4, schedule=pattern | {"wait_band": 0})
    assert "none of its steps will wait" in result["notes"][0]


async def test_refusals_come_before_any_write(rig):
    kiln, panel = await add_kiln(rig, "modbus_rtu", "pcd33a", {0x7001: 1200})
    step = {"setpoint": 100, "time": "1:00"}
    for key, fields in [
        ("schedule_needs_unit", {"schedule": "Rate,Target\n100,600"}),
        ("schedule_too_large", {"schedule": "#" * 1_000_001}),
        ("schedule_or_name", {}),
        ("schedule_or_name", {"schedule": SUYAKI, "name": "x"}),
        ("unknown_schedule", {"name": "x"}),
        ("wrong_unit", {"schedule": [step], "unit": "%"}),
        ("schedule_cannot_repeat", {"schedule": {"steps": step, "repeat": 1}, "unit": "celsius"}),
        (
            "schedule_repeat_spills",
            {"schedule": {"steps": [step] * 11, "repeat": 1, "unit": "℃"}, "spill": True},
        ),
        ("schedule_step", {"schedule": STONEWARE}),
    ]:
        with fails(key) as caught:
            await panel.call("write_schedule", pattern=1, **fields)
    assert str(caught.value).startswith("Step 3: 2201 °F (1205 °C) is outside")
    assert kiln.writes == []


async def test_a_schedule_fitted_to_other_units_is_not_written(rig):
    kiln, panel = await add_kiln(rig, "modbus_rtu")
    plan = await scheduling.make_plan(panel.instrument, formats.read(STONEWARE), 1, spill=False)
    kiln.words[0x7018] = 1
    with fails("scale_changed"):
        await scheduling.write_plan(panel.instrument, plan, Context(), dry_run=False)
    assert kiln.writes == []


async def test_a_running_pattern_is_guarded(rig):
    kiln, panel = await add_kiln(rig, "modbus_rtu")
    await panel.press("run")
    await panel.call("write_schedule", pattern=1, schedule=STONEWARE, dry_run=True)
    with fails("pattern_is_running"):
        await panel.call("write_schedule", pattern=1, schedule=STONEWARE)
    assert kiln.words[0x2100] == 500
    await panel.call("write_schedule", pattern=1, schedule=STONEWARE, overwrite_running=True)
    assert kiln.words[0x2100] == 100


async def test_read_only_instruments_and_users(rig, hass_read_only_user):
    kiln, panel = await add_kiln(rig, "modbus_rtu", read_only=True)
    fields = {"pattern": 1, "schedule": STONEWARE}
    assert (await panel.call("write_schedule", dry_run=True, **fields))["differences"]
    with fails("read_only"):
        await panel.call("write_schedule", **fields)
    with pytest.raises(Unauthorized):
        await panel.call(
            "write_schedule", context=Context(user_id=hass_read_only_user.id), **fields
        )
    assert kiln.writes == []


async def test_parsing_stays_off_the_event_loop(rig, monkeypatch):
    _, panel = await add_kiln(rig, "modbus_rtu")
    threads, read = [], formats.read

    def noting(*arguments):
        threads.append(threading.current_thread())
        return read(*arguments)

    monkeypatch.setattr(formats, "read", noting)
    await panel.call("write_schedule", pattern=1, schedule=STONEWARE, dry_run=True)
    assert threads
    assert threading.current_thread() not in threads
