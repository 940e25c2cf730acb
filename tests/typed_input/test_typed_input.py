"""Values and ports as people type them."""

from datetime import timedelta
from decimal import Decimal

import pytest

from custom_components.panel_instruments import typed_input
from custom_components.panel_instruments.errors import InputError
from custom_components.panel_instruments.line.settings import parse_port, port_identity, port_label
from tests.protocols.support import in_english


def complaint(read, *arguments):
    """Give the error's key, once its English message has all that it needs."""
    with pytest.raises(InputError) as caught:
        read(*arguments)
    assert in_english(caught.value)
    return caught.value.key


@pytest.mark.parametrize(
    ("typed", "number"),
    [
        ("5.1", "5.1"),
        (" +5.1\n", "5.1"),
        ("\u3000５．１\u3000", "5.1"),
        ("ー１２。３", "-12.3"),
        ("−12.3", "-12.3"),
        ("\ufeff12\u200b", "12"),
        (".5", "0.5"),
        ("5.", "5"),
        (7, "7"),
        (0.0, "0"),
        (100.0, "100"),
        (0.1 + 0.2, "0.3"),
        (1e-05, "0.00001"),
    ],
)
def test_decimal_number(typed, number):
    assert typed_input.decimal_number(typed, "value") == Decimal(number)


@pytest.mark.parametrize(
    ("typed", "key"),
    [
        ("1,5", "number_with_comma"),
        ("１、０００", "number_with_comma"),
        *[
            (typed, "not_a_number")
            for typed in ("", "-", "1 2", "1e3", "1_0", "5 mA", "NaN", "9" * 5000, None, True)
        ],
        (float("nan"), "not_a_number"),
        (float("inf"), "not_a_number"),
    ],
    ids=lambda value: str(value)[:20],
)
def test_what_is_no_decimal_number(typed, key):
    assert complaint(typed_input.decimal_number, typed, "value") == key


@pytest.mark.parametrize(
    "typed",
    [
        26,
        26.0,
        "26",
        " 026 ",
        "２６",
        "26.0",
        "0x1A",
        "0X1a",
        "1A",
        "1a",
        "1Ah",
        "０ｘ１Ａ",
        "１ａＨ",
    ],
)
def test_whole_number(typed):
    assert typed_input.whole_number(typed, "address", range(1, 129)) == 26


def test_digits_alone_are_decimal_except_on_switches():
    numbers = [typed_input.whole_number(t, "address", range(99)) for t in ("12", "12h", "0x12")]
    assert numbers == [12, 0x12, 0x12]
    assert typed_input.switch_position("12") == 0x12


@pytest.mark.parametrize(
    ("typed", "key"),
    [
        ("0", "out_of_range"),
        ("129", "out_of_range"),
        ("FF", "out_of_range"),
        ("1.5", "not_whole"),
        ("0x", "not_a_number"),
        ("1G", "not_a_number"),
        ("", "not_a_number"),
    ],
)
def test_what_is_no_allowed_whole_number(typed, key):
    assert complaint(typed_input.whole_number, typed, "address", range(1, 129)) == key


@pytest.mark.parametrize(
    ("typed", "position"),
    [
        *[(typed, 0x1A) for typed in ("1A", " 1 a ", "0x1a", "1AH", "１Ａ")],
        ("0", 0),
        *[(typed, None) for typed in ("", "100", "G1", "-1")],
    ],
)
def test_switch_position(typed, position):
    assert typed_input.switch_position(typed) == position


@pytest.mark.parametrize(
    ("typed", "truth"),
    [
        *[(typed, True) for typed in (True, 1, " Yes ", "ＯＮ", "TRUE")],
        *[(typed, False) for typed in (False, 0, "no", "Off", "０")],
    ],
)
def test_boolean(typed, truth):
    assert typed_input.boolean(typed, "link") is truth


@pytest.mark.parametrize("typed", ["", "maybe", 2, None])
def test_what_is_no_boolean(typed):
    assert complaint(typed_input.boolean, typed, "link") == "not_a_boolean"


def test_choice():
    assert typed_input.choice(" Ｒｕｎ ", "command", ("run", "stop")) == "run"
    assert complaint(typed_input.choice, "go", "command", ("run", "stop")) == "not_an_option"


@pytest.mark.parametrize(
    ("typed", "symbol"),
    [
        *[(typed, "°C") for typed in ("℃", "°c", " ° C", "degC", "Ｃ")],
        ("℉", "°F"),
        ("mW", "mW"),
        ("MW", "MW"),
        (" ｍ³／ｈ\u3000", "m³/h"),
        ("％", "%"),
        ("リットル", "リットル"),
    ],
)
def test_unit_symbol(typed, symbol):
    assert typed_input.unit_symbol(typed) == symbol


@pytest.mark.parametrize(
    ("typed", "seconds"),
    [
        *[(typed, 5400) for typed in ("1:30", "01:30:00", " 1 : 30 ", "１：３０")],
        ("0:00:45", 45),
        ("99:59", 359940),
        (timedelta(minutes=90), 5400),
        ({"hours": 1.5}, 5400),
        ({" Hours": "１", "minutes": 30, "seconds": None}, 5400),
        ({"days": 1, "milliseconds": 2000}, 86402),
    ],
)
def test_duration(typed, seconds):
    assert typed_input.duration_seconds(typed, "time") == seconds


@pytest.mark.parametrize(
    ("typed", "key"),
    [
        *[(typed, "time_is_bare_number") for typed in (90, 1.5, "90", "９０")],
        *[(typed, "not_a_time") for typed in ("1:60", "1:5", "-1:30", "", None, {})],
        ({"seconds": -1}, "not_a_time"),
        ({"seconds": 0.5}, "not_a_time"),
        ({"weeks": 1}, "unknown_field"),
    ],
)
def test_what_is_no_duration(typed, key):
    assert complaint(typed_input.duration_seconds, typed, "time") == key


def test_record_cleans_its_keys_and_drops_empty_values():
    typed = {" Ｔｉｍｅ": 0, "wait": None}
    assert typed_input.record(typed, "step", ("time", "wait"), ("time",)) == {"time": 0}


@pytest.mark.parametrize(
    ("typed", "key"),
    [
        ([], "not_a_mapping"),
        ({"time": 1, "TIME": 2}, "repeated_field"),
        ({"time": 1, "tiem": 2}, "unknown_field"),
        ({"time": None}, "missing_field"),
    ],
)
def test_what_is_no_record(typed, key):
    assert complaint(typed_input.record, typed, "step", ("time",), ("time",)) == key


@pytest.mark.parametrize(("typed", "entries"), [([1, 2], [1, 2]), ((1,), [1]), ("abc", ["abc"])])
def test_sequence(typed, entries):
    assert typed_input.sequence(typed, "steps", 2) == entries


@pytest.mark.parametrize("typed", [[], [1, 2, 3]])
def test_a_sequence_of_the_wrong_length(typed):
    assert complaint(typed_input.sequence, typed, "steps", 2) == "wrong_count"


@pytest.mark.parametrize(
    ("typed", "port"),
    [
        (" /dev/ttyUSB0\n", "/dev/ttyUSB0"),
        ("／ｄｅｖ／ｔｔｙＵＳＢ０", "/dev/ttyUSB0"),
        ("・dev・ttyUSB0", "/dev/ttyUSB0"),
        ("/dev/serial/by-path/pci-0:1.0", "/dev/serial/by-path/pci-0:1.0"),
        ("ＣＯＭ３", "COM3"),
        ("192.0.2.1:4001", "socket://192.0.2.1:4001"),
        ("１９２。０。２。１：４００１", "socket://192.0.2.1:4001"),
        (" Panel.Example : 04001 ", "socket://panel.example:4001"),
        ("[2001:DB8::1]:4001", "socket://[2001:db8::1]:4001"),
        ("SOCKET://Panel.Example:4001/", "socket://panel.example:4001"),
        ("ＲＦＣ２２１７：／／panel.example：23", "rfc2217://panel.example:23"),
        ("rfc2217://panel.example:23?Option=A", "rfc2217://panel.example:23?Option=A"),
        ("ESPHome://proxy.example/?key=Ab+/c=", "esphome://proxy.example/?key=Ab+/c="),
    ],
)
def test_parse_port(typed, port):
    assert parse_port(typed) == port
    assert parse_port(port) == port


@pytest.mark.parametrize(
    "typed",
    [
        "",
        "ttyUSB0",
        "panel.example",
        "panel.example:0",
        "panel.example:65536",
        "socket://panel.example",
        "socket://:4001",
        "esphome://[::1",
    ],
)
def test_what_is_no_port(typed):
    with pytest.raises(InputError, match="port_unreadable"):
        parse_port(typed)


@pytest.mark.parametrize(
    ("port", "label"),
    [
        ("/dev/ttyUSB0", "/dev/ttyUSB0"),
        ("socket://panel.example:4001", "panel.example:4001"),
        ("rfc2217://panel.example:23?password=secret", "panel.example:23"),
        ("esphome://user:secret@proxy.example:6053/", "proxy.example:6053"),
        ("esphome://user:se@cret@proxy.example", "proxy.example"),
        ("esphome://proxy.example/?key=se/cret=&port_name=RS%20485", "proxy.example RS 485"),
        ("esphome://proxy.example/1#secret", "proxy.example/1"),
    ],
)
def test_a_label_names_the_place_and_no_secret(port, label):
    assert port_label(port) == label


@pytest.mark.parametrize(
    ("one", "other", "same"),
    [
        ("LOCALHOST:4001", "rfc2217://127.0.0.1:4001", True),
        ("panel.example:4001", "panel.example:4002", False),
        ("esphome://p.example/?port_name=A&key=1", "esphome://p.example?key=2&port_name=A", True),
        ("esphome://p.example/?port_name=A", "esphome://p.example/?port_name=B", False),
    ],
)
def test_identity_of_remote_ports(one, other, same):
    assert (port_identity(parse_port(one)) == port_identity(parse_port(other))) is same


def test_a_link_and_its_target_are_one_port(tmp_path):
    device, link = tmp_path / "ttyUSB0", tmp_path / "by-id"
    device.touch()
    link.symlink_to(device)
    assert port_identity(str(link)) == port_identity(str(device))
    assert port_identity(str(link)) != port_identity(str(tmp_path / "ttyUSB1"))
