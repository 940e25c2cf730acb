"""The many ways in which people write one value, and the limits that all input has."""

from decimal import Decimal
from functools import reduce
import json

import pytest

from custom_components.panel_instruments import typed_input
from custom_components.panel_instruments.errors import InputError
from custom_components.panel_instruments.schedules.rules import values
from custom_components.panel_instruments.translate import as_text
from tests.typed_input.test_typed_input import complaint

DEEP = reduce(lambda inner, _: [inner], range(100_000), [])


@pytest.mark.parametrize(
    "typed",
    [
        *("ºC", "˚C", "゜C", "゜Ｃ", "oC", "ᵒC", "度C", "deg. C", "degrees Celsius", "摂氏"),
        *("⁰C", "∘C", "○C", "*C", "'C", "°\N{CYRILLIC CAPITAL LETTER ES}", "セ氏"),
        *("[℃]", "（℃）", "°C."),
    ],
)
def test_celsius(typed):
    assert typed_input.unit_symbol(typed) == "°C"


@pytest.mark.parametrize(
    "degrees", ["°", "˚", "度", " deg.", "⁰C", "゜C", "*C", " C°", " centigrade"]
)
def test_a_schedule_takes_the_same_degrees(degrees):
    assert values.temperature(f"100{degrees}", "to", "°C") == 100
    assert values.rate(f"100{degrees}/h", "rate", "°C") == 100
    assert values.rate(f"2{degrees} per minute", "rate", "°C") == 120


def test_a_schedules_rate_is_converted_or_refused_by_its_unit():
    assert values.rate("100⁰C/h", "rate", "°F") == 180
    assert values.rate("180⁰F/h", "rate", "°C") == 100
    for typed in ("100⁰/h", "100 K/h", "100 °C/day"):
        with pytest.raises(InputError, match="not_a_number"):
            values.rate(typed, "rate", "°C")


def test_fahrenheit_and_units_that_only_look_like_temperatures():
    typed = ["ºF", "華氏", "Fahrenheit", "度", "°", "µF", "cc"]
    assert list(map(typed_input.unit_symbol, typed)) == ["°F"] * 3 + typed[3:]


@pytest.mark.parametrize(
    "typed",
    [
        *("1時間30分", "１時間３０分", "1時間 30分間", "1時間半", "90分", "1.5時間", "5400秒"),
        *("90 min", "90 mins.", "90m", "1h30m", "1H 30M", "1h30", "1.5h", "1.5 hours", "1:30 h"),
        *("1 hour and 30 minutes", "1 hr, 30 min", "PT1H30M", "0 days, 1:30:00", "89m60s"),
        *("1hr30", "1 hour 30", "1時間30", "1h:30m", "1h + 30m", "90m00", "90分00"),
    ],
)
def test_ninety_minutes(typed):
    assert typed_input.duration_seconds(typed, "time") == 5400


@pytest.mark.parametrize("typed", ["1m30", "1 min 30", "1分30"])
def test_a_bare_last_part_is_in_the_next_smaller_unit(typed):
    assert typed_input.duration_seconds(typed, "time") == 90


@pytest.mark.parametrize(("typed", "days"), [("1 week", 7), ("2日", 2), ("P3D", 3), ("1週間", 7)])
def test_days(typed, days):
    assert typed_input.duration_seconds(typed, "time") == days * 86400


@pytest.mark.parametrize(
    "typed",
    ["h", "30m1h", "1h 1h", "-5 min", "0.5 s", "1,5 h", "1 month", "5 ms", "1時30分", "1h5"],
)
def test_what_is_no_time(typed):
    assert complaint(typed_input.duration_seconds, typed, "time") == "not_a_time"


@pytest.mark.parametrize(
    ("typed", "number", "unit"),
    [
        *[(t, "300", "°C") for t in ("300℃", "３００ ℃", "300 ºC", "300c", "摂氏300度", "300度C")],
        *[(t, "300", None) for t in (300, "300", "300°", "300度", "300 deg", "300º")],
        *[(t, "300", "°C") for t in ("300⁰C", "300 [°C]", "300(℃)", "300*C")],
        ("− 40.5 °F", "-40.5", "°F"),
        ("12.5%", "12.5", "%"),
    ],
)
def test_quantity(typed, number, unit):
    assert typed_input.quantity(typed, "setpoint") == (Decimal(number), unit)


@pytest.mark.parametrize(
    ("typed", "key"),
    [
        ("572°F", "other_unit"),
        ("300 K", "other_unit"),
        ("30O", "other_unit"),
        ("300*", "other_unit"),
        ("1'100", "not_a_number"),
        ("1,100℃", "number_with_comma"),
        *[(typed, "not_a_number") for typed in ("1 100℃", "1e3", "℃", "300-400", "1.2.3℃")],
    ],
)
def test_what_is_not_in_the_unit(typed, key):
    assert complaint(typed_input.in_unit, typed, "setpoint", "°C") == key


@pytest.mark.parametrize(
    "typed", ["#3", "＃３", "No.3", "no 3", "№3", "第3", "3番", "3回", "3号機", "n°3", "no:3"]
)
def test_numbered(typed):
    assert typed_input.whole_number(typed, "pattern", range(1, 11)) == 3
    assert typed_input.switch_position(typed) == 3


def test_yes_and_no():
    assert all(typed_input.boolean(t, "link") for t in ("はい", "ｵﾝ", "あり", "Y", "○", 1.0))
    assert not any(typed_input.boolean(t, "link") for t in ("いいえ", "オフ", "なし", "N", "×"))


def test_yes_and_no_in_katakana_or_with_a_full_stop():
    typed = ("ハイ", "はい。", "Yes.", "イイエ", "いいえ。", "No.")
    assert [typed_input.boolean(t, "link") for t in typed] == [True] * 3 + [False] * 3


def test_blank_optional_fields_are_left_out():
    typed = {"Dry run": "", "unit": "\u3000", "value": " "}
    allowed = ("dry_run", "unit", "value")
    assert typed_input.record(typed, "call", allowed, ["value"]) == {"value": " "}


def test_a_comma_that_yaml_took_for_a_separator_is_named():
    typed = {"setpoint": 1, 100: None, "time": "1:00"}
    assert complaint(typed_input.record, typed, "step", ("setpoint", "time")) == "number_with_comma"


def test_free_text():
    assert typed_input.free_text(" ホ\u309aンフ\u309a Ｎｏ．１\u3000", "name") == "ポンプ Ｎｏ．１"
    assert typed_input.free_text("a\r\nb", "note", multiline=True) == "a\nb"
    for typed in ("a\nb", "a\x1b[31m", "a\u202eb", "a\ud800"):
        assert complaint(typed_input.free_text, typed, "name") == "text_has_control"
    assert complaint(typed_input.free_text, "炉" * 90, "name") == "text_too_long"
    assert complaint(typed_input.free_text, ["a"], "name") == "unusable_value"


@pytest.mark.parametrize(
    ("value", "key"),
    [
        ("9" * 4_000_000, "text_too_long"),
        ({"x" * 5000: 1}, "text_too_long"),
        (DEEP, "nested_too_deeply"),
        ([0] * 100_000, "too_many_values"),
        (reduce(lambda inner, _: [inner] * 9, range(9), 0), "too_many_values"),
        (10**5000, "unusable_value"),
        (b"bytes", "unusable_value"),
    ],
    ids=range(7),
)
def test_limits(value, key):
    assert complaint(typed_input.check_size, {"pattern": value}) == key


def test_only_a_file_may_be_long():
    typed_input.check_size({"backup": "x" * 2**20}, ["backup"])
    too_long = {"backup": "x" * (2**20 + 1)}
    assert complaint(typed_input.check_size, too_long, ["backup"]) == "file_too_large"


SAMPLE = {"format": "x", "steps": [{"time": "010"}]}
AS_JSON = json.dumps(SAMPLE, indent=2)


@pytest.mark.parametrize(
    "text",
    [
        json.dumps({"response": SAMPLE}),
        f"Here it is:\n```json\n{AS_JSON}\n```\nRegards",
        "On Monday you wrote:\r\n" + "".join(f"> {line}\r\n" for line in AS_JSON.splitlines()),
        "\ufeff{“format”:\u00a0“x”, “steps”: [{“time”: “010”}]}",
        "format: x\nsteps:\n\t- time: 010\n",
    ],
)
def test_document(text):
    assert typed_input.document(text, "backup") == SAMPLE


@pytest.mark.parametrize(
    ("text", "key"),
    [
        ("a: &a [1, 1]\nb: [*a, *a]", "has_aliases"),
        ("[" * 100_000, "nested_too_deeply"),
        ("a: 1\nb: [\n", "bad_syntax"),
        ("a: \x00", "bad_syntax"),
        ("? [a]\n: 1", "bad_syntax"),
    ],
    ids=range(5),
)
def test_what_is_no_document(text, key):
    assert complaint(typed_input.document, text, "backup") == key


@pytest.mark.parametrize(
    ("name", "shown"),
    [
        *[(name, name) for name in ("Kiln #2 [old]", "a_b", "R&D", "T < 5", "1~5", "炉（東）")],
        ("[x](y)", "[x］(y)"),
        ("<b>", "＜b>"),
        ("*a* _b_ `c`", "＊a＊ ＿b＿ ｀c｀"),
        ("# a\n&lt;", "＃ a ＆lt;"),
    ],
)
def test_names_stay_text(name, shown):
    assert as_text(name) == shown
