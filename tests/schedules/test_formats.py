from decimal import Decimal
import json
from pathlib import Path

import pytest
import yaml

from custom_components.panel_instruments.errors import InputError
from custom_components.panel_instruments.schedules.formats import own, read

SAMPLES = Path(__file__).parent / "samples"
BISQUE = [(110, "60/h"), (110, 2700), (600, "112.5/h"), (1040, "150/h"), (1040, 600)]
EXPECTED = {
    "stoneware.json": ("°F", [(212, 4000), (1940, 18130), (2201, 6545), (2201, 900)]),
    "slump.txt": (
        "°C",
        [(150, 2700), (150, 900), (640, 10200), (640, 600), (482, 2100), (482, 3600), (370, 8100)],
    ),
    "bisque.csv": ("°C", BISQUE),
    "suyaki.tsv": (
        "°C",
        [(200, "80/h"), (200, 1800), (780, "120/h"), (780, 600), (500, 0), (500, 3600)],
    ),
    "export.json": ("°C", [(540, "166.5/h"), (745, 2400), (745, 720), (60, None)]),
}


def sample(name):
    return (SAMPLES / name).read_text(encoding="utf-8")


def gist(source, unit=None):
    schedule = read(source, unit)
    steps = [(s.setpoint, f"{s.rate}/h" if s.rate else s.seconds) for s in schedule.steps]
    return schedule.unit, steps


def refusal(source, unit=None):
    """Give the key of the cause, and the line or step that is named with it."""
    with pytest.raises(InputError) as caught:
        read(source, unit)
    place = dict(caught.value.placeholders)
    return (place.pop("reason").key, place) if "reason" in place else (caught.value.key, {})


@pytest.mark.parametrize("name", EXPECTED)
@pytest.mark.parametrize(
    "saved",
    [
        lambda text: text,
        lambda text: text.encode(),
        lambda text: text.replace("\n", "\r\n").encode("utf-8-sig"),
        lambda text: text.replace("\n", "\r").encode("utf-16"),
        lambda text: text.encode("utf-16-be"),
        lambda text: text.encode("utf-32"),
        lambda text: text.encode("cp932") + b"\x1a",
        lambda text: f"#\n{text}",
        lambda text: f"Here it is:\n```\n{text}```\n",
    ],
)
def test_each_format_however_it_was_saved(name, saved):
    assert gist(saved(sample(name))) == EXPECTED[name]


def test_western_code_page():
    schedule = read(("Dégourdi\n" + sample("bisque.csv")).encode("cp1252"))
    assert (schedule.name, schedule.unit) == ("Dégourdi", "°C")


def test_titles_and_the_room_temperature():
    profile = read(sample("stoneware.json"))
    assert (profile.name, profile.start) == ("stoneware", 68)
    assert read(sample("slump.txt")).name == "Slump for a shallow bowl"
    assert read(("素焼き\n\n" + sample("suyaki.tsv")).encode("cp932")).name == "素焼き"
    assert read("04 bisque: slow\n" + sample("bisque.csv")).name == "04 bisque: slow"
    assert read("sep=,\n" + sample("bisque.csv")).name is None


@pytest.mark.parametrize("name", EXPECTED)
def test_an_export_reads_back_as_a_mapping_as_json_and_as_yaml(name):
    schedule = read(sample(name))
    exported = own.export(schedule)
    for source in (exported, json.dumps(exported), yaml.safe_dump({"schedules": [exported]})):
        assert read(source) == schedule


def test_a_pattern_loses_its_cleared_steps_and_its_alarm_points():
    steps = [{"setpoint": 600, "time": "1:00:00"}, {"setpoint": 400, "time": "0:00", "wait": True}]
    steps += [{"setpoint": 0, "time": "0:00:00"}] * 8
    pattern = {"pattern": 2, "unit": "°C", "steps": steps, "alarm_setpoint_1": 5}
    assert gist(pattern) == gist({"response": pattern}) == ("°C", [(600, 3600), (400, 0)])


@pytest.mark.parametrize(
    "table",
    [
        "Rate;Target °C;Hold min\n60;110;45\n112,5;600;\n150;1.040,0;10",
        'Hold,Temp,Ramp\n0:45,110℃,60\n-,600℃,112.5 °C/hr\n10 min,"1,040℃",150',
        (
            "| Seg | Rate | Temperature (C) | Soak (h) |\n|--|--|--|--|\n|1|60|110|0.75|\n"
            "|2|112.5|600|0|\n|3|150|1040|10m|\n|Total|||55m|"
        ),
        "Rate (°C/h) Target (°C) Hold (hh.mm)\n60 110 0.45\n112.5 600 0\n150 1040 0.1",
        "Ramp rate  Target temp  Hold time\n60  110 °C  45\n112.5  600 °C  0\n150  1 040 °C  10",
        '"Rate\n(°C/min)"\tTemp (ºC)\tHold (mm:ss)\n1\t110\t45:00\n1.875\t600\n\n2.5\t1040\t10:00',
        "#,Rate °F/h,Target °C,Hold\n#1,108,110,45\n# glaze next\n#2,202.5,600,0\n#3,270,1040,10",
        "Rate,Target,Hold\n60,110°C (230°F),45\n112.5,1112°F,\n150,1040°C,10",
        "速度、温度（摂氏）、キープ（分）\n６０、１１０、４５\n１１２．５、６００、なし\n１５０、１０４０、１０分",
        "Rate,Target,Hold\n°C/h,°C,h\n6.0E+01,110,0.75\n112.5,600,0\n150,1.04e3,10 min",
        "Step,Rate,Target C,Hold\n#REF!,60,110,45\n# 2,1,2,3\n#N/A,112.5,600\n###,150,1040,10",
        "℃/h,℃,Hold\n60,110,45\n112.5,600,0\n150,1040,10",
        "Rate,Target C,Hold\n60,110,\n,110,45\n112.5,600\n150,1040\n9999,1040,10",
    ],
)
def test_tables_as_people_write_them(table):
    assert gist(table) == ("°C", BISQUE)


def test_a_table_with_both_units_gives_the_one_asked_for():
    table = "Rate °F,Rate °C,Temp °F,Temp °C\n300,167,1225,663"
    assert gist(table) == ("°F", [(1225, "300/h")])
    assert gist(table, "°C") == ("°C", [(663, "167/h")])


@pytest.mark.parametrize("headings", ["Ramp (min),Target °C,Hold", "時間(分),温度℃,保持"])
def test_a_table_by_time(headings):
    assert gist(f"{headings}\n90,600,1時間") == ("°C", [(600, 5400), (600, 3600)])


@pytest.mark.parametrize("full", ["9999", "FULL", "afap", "最大"])
def test_full_rate_waits_for_the_temperature_unless_the_kiln_is_left_to_cool(full):
    steps = read(f"Rate,Target\n{full},800\n{full},500\n-50,400\n{full},20", "°C").steps
    assert [(s.seconds, s.rate, s.wait) for s in steps] == [
        (0, None, True),
        (0, None, True),
        (None, 50, False),
        (0, None, False),
    ]


def test_bare_holds_are_minutes_and_a_note_says_so():
    assert read("Rate,Target,Hold\n60,100,5", "°C").notes == (
        ("minutes_assumed", {"column": "Hold"}),
    )
    assert not read(sample("bisque.csv")).notes


def test_a_unit_is_never_guessed():
    bare = {"data": [[0, 20], [600, 93.33333333333333]]}
    for source in (bare, "Rate,Target\n100,600", [{"setpoint": 600, "rate": 100}]):
        assert refusal(source) == ("schedule_needs_unit", {})
        assert read(source, "°F").unit == "°F"
    assert gist(bare | {"temp_units": "c"}) == ("°C", [(Decimal("93.333333"), 600)])
    assert refusal(bare | {"units": "C", "temp_units": "f"})[0] == "schedule_unit_conflict"
    assert refusal(sample("slump.txt"), "°F")[0] == "schedule_unit_conflict"


def test_a_first_point_after_time_zero_is_a_delay():
    assert gist("[[600, 20], [1200.4, 100]]", "°C") == ("°C", [(20, 600), (100, 600)])


@pytest.mark.parametrize(
    ("source", "key", "place"),
    [
        (" \n", "schedule_empty", {}),
        ("Rate,Target\n", "schedule_empty", {}),
        ({"data": [[0, 20]]}, "schedule_empty", {}),
        ("100,600,10\n50,900,0", "schedule_unreadable", {}),
        ({"name": "x"}, "schedule_unreadable", {}),
        (7, "schedule_unreadable", {}),
        (b"PK\x03\x04\x14\x00\x06\x00\x08\x00\x00\x00!\x00b", "schedule_not_text", {}),
        ("#" * 1_000_001, "schedule_too_large", {}),
        ("#" + "炉" * 400_000, "schedule_too_large", {}),
        ("\n" + "#" * 20_000, "schedule_line_too_long", {"line": 2}),
        ("[" * 100_000, "nested_too_deeply", {}),
        ("a: &a [1]\nsteps: [*a, *a]", "has_aliases", {}),
        ('{"data": [[0, 20],\n[60, 30}', "bad_syntax", {}),
        ({"version": 2, "steps": [], "ramps": 1}, "schedule_version", {}),
        ({"units": 5, "data": []}, "schedule_bad_unit", {}),
        ({"data": [[n, 20] for n in range(102)]}, "schedule_too_many_steps", {}),
        ("[" + "[]," * 300_000 + "[]]", "schedule_too_many_steps", {}),
        ("100:1:1\n" * 51, "schedule_too_many_steps", {"line": 51}),
        ("Rate,Target\n" + "1,5\n" * 101, "schedule_too_many_steps", {}),
        ({"data": [[0, 20], [90, 30], [60, 40]]}, "schedule_time_runs_back", {"step": 2}),
        ({"data": [[0, 20], [90]]}, "schedule_not_a_point", {"step": 1}),
        ('{"data": [[0, 20], [60, NaN]]}', "not_a_number", {"step": 1}),
        ('{"data": [[0, 20], [60, ' + "9" * 5000 + "]]}", "not_a_number", {"step": 1}),
        ("# t\n100:10:0\n200:10", "schedule_not_pidkiln", {"line": 3}),
        ("100:-10:0", "schedule_time_range", {"line": 1}),
        ("100000:10:0", "out_of_range", {"line": 1}),
        ("Rate,Target\n\n0,600", "schedule_zero_rate", {"line": 3}),
        ("Rate,Target\n100,hot", "not_a_number", {"line": 2}),
        ("Rate,Target\n100,600 K", "not_a_number", {"line": 2}),
        ("Rate,Target\n100,", "schedule_needs_value", {"line": 2}),
        ("Rate,Target\n,600", "schedule_needs_value", {"line": 2}),
        ("Rate,Target,Hold\n100,1,225,10", "schedule_extra_cells", {"line": 2}),
        ("Rate;Target\n100;1.225", "schedule_ambiguous_number", {"line": 2}),
        ("Rate;Target;Hold (h)\n100;600;1,250", "schedule_ambiguous_number", {"line": 2}),
        ("Rate,Target,Hold\n100,600,0.30", "schedule_time_unit", {"line": 2}),
        ("Time,Temperature\n0,20\n60,600", "schedule_unclear_column", {}),
        ("Rate,Target,Time\n100,600,0:30", "schedule_unclear_column", {}),
        ("Rate,Target,Stay\n100,600,30", "schedule_unclear_column", {}),
        ("Rate,Start temp,End temp\n1,2,3", "schedule_two_columns", {}),
        ([{"setpoint": 1, "time": "1:00"}, {"setpoint": 2}], "schedule_needs_pace", {"step": 2}),
        ([{"setpoint": 1, "time": "1:00", "rate": 5}], "schedule_one_pace", {"step": 1}),
        ([{"setpoint": 1, "time": 90}], "time_is_bare_number", {"step": 1}),
        ([{"setpoint": 1, "time": "90"}], "schedule_time_unit", {"step": 1}),
        ([{"time": "1:00"}], "schedule_needs_value", {"step": 1}),
    ],
    ids=lambda value: str(value)[:20].encode("ascii", "replace").decode(),
)
def test_a_refusal_names_the_cause_and_the_place(source, key, place):
    assert refusal(source, "°C") == (key, place)


@pytest.mark.parametrize(
    "table",
    [
        "Rate of rise,Target\n100,600",
        "Rate,Temperature of the kiln\n100,600",
        "Rate,Target\n100,600°C\n100,1800°F\n100,900",
    ],
)
def test_a_table_that_names_no_one_unit_has_none(table):
    assert refusal(table) == ("schedule_needs_unit", {})


@pytest.mark.parametrize(
    "table",
    [
        "Rate of climb,Target (°C),Hold (h)\n120,600,2",
        "Rate oF per hour,Target oF,Hold\n216,600°C,120",
        "RatePerMin,TargetC,HoldHours\n2,600,2",
        "Rate (°C/day),Target,Hold (days)\n2880,600,0.083333",
        "昇温速度,目標温度,保持時間\n℃/時,℃,時間\n120,600,2",
        "Notes,Rate,Target °C,Hold\nTotal burn-out,120,600,120\nTotal,,600,120",
        "Rate,Target °C,Hold (h),Time (h)\n120,600,0,5\n,600,2,2",
    ],
)
def test_headings_and_rows_that_could_be_misread(table):
    schedule = read(table)
    ramp, hold = schedule.steps
    scale, offset = (Decimal("1.8"), 32) if schedule.unit == "°F" else (1, 0)
    assert (ramp.setpoint, ramp.rate, hold.seconds) == (600 * scale + offset, 120 * scale, 7200)


@pytest.mark.parametrize("heading", ["Rate (°C/30 min)", "昇温速度(℃/10分)", "Rate (min/°C)"])
def test_a_rate_in_some_other_measure_is_refused(heading):
    assert refusal(f"{heading},Target\n20,600", "°C") == ("schedule_rate_heading", {})


@pytest.mark.parametrize(("heading", "cell"), [("Hold (min)", "30:00"), ("Hold (Std)", "2")])
def test_a_time_that_its_heading_leaves_in_doubt_is_refused(heading, cell):
    table = f"Rate,Target,{heading}\n100,600,{cell}"
    assert refusal(table, "°C") == ("schedule_time_unit", {"line": 2})


def test_a_title_in_a_guessed_code_page_comes_with_a_note():
    def notes(title, encoding):
        return [note.key for note in read(f"# {title}\n100:10:0".encode(encoding)).notes]

    assert notes("Обжиг", "cp1251") == notes("素焼き", "cp932") == ["check_title"]
    assert notes("Обжиг", "utf-8") == notes("Обжиг", "utf-16") == notes("Dry", "cp1251") == []


@pytest.mark.parametrize("typed", ["300(℃)", "300 [°C]", "300⁰C", "300゜C", "572 (°F)"])
def test_a_setpoint_takes_every_spelling_of_its_unit(typed):
    (step,) = read({"unit": "°C", "steps": [{"setpoint": typed, "time": "1:00"}]}).steps
    assert step.setpoint == 300
