"""Shinko's signed words and refusals."""

import pytest

from custom_components.panel_instruments.protocols import shinko
from custom_components.panel_instruments.protocols.base import NAK
from simulator import Pcb1

from .support import GARBLED, PENDING, ask, in_english, outcome, refusal, shinko_reply


def test_minus_12_point_3_is_ff85():
    assert shinko.write(1, 0x2100, -123).frame == shinko_reply(b"! P2100FF85", head=b"\x02")
    assert shinko.read(1, 0x9000).parse(shinko_reply(b"!  9000FF85")) == [-123]


@pytest.mark.parametrize(
    ("code", "key"),
    [
        (1, "no_such_item"),
        (2, "unknown_refusal"),
        (3, "value_refused"),
        (4, "not_now"),
        (5, "keypad_in_use"),
    ],
)
def test_refusal_codes(code, key):
    for request in (shinko.read(1, 0x2100), shinko.write(1, 0x2100, 0)):
        error = refusal(request, shinko_reply(b"!%d" % code, head=NAK))
        assert (error.key, error.code, error.retry_after) == (key, code, None)
        assert in_english(error)


def test_a_write_to_all_arrives_and_gets_no_reply():
    controller = Pcb1(94)
    assert controller.answer(shinko.write(shinko.ALL_ADDRESSES, 0x2100, 500).frame) is None
    assert ask(controller, shinko.read(94, 0x2100)) == [500]


@pytest.mark.parametrize(
    "late",
    [
        shinko_reply(b'"  90000001'),
        shinko_reply(b"!  90010001"),
        shinko_reply(b"!"),
        shinko_reply(b'"3', head=NAK),
    ],
)
def test_a_reply_to_another_request_is_passed_over(late):
    request = shinko.read(1, 0x9000)
    assert outcome(request, late) is PENDING
    assert request.parse(late + shinko_reply(b"!  900001F4")) == [500]


def test_data_does_not_confirm_a_write():
    assert outcome(shinko.write(1, 0x2100, 500), shinko_reply(b"!  210001F4")) is PENDING


@pytest.mark.parametrize("word", [b"01f4", b"-001", b"1_F4", b"1F4", b"001F4"])
def test_a_word_is_four_capital_hex_digits(word):
    assert outcome(shinko.read(1, 0x9000), shinko_reply(b"!  9000" + word)) is GARBLED


@pytest.mark.parametrize(
    ("build", "arguments"),
    [
        (shinko.read, (shinko.ALL_ADDRESSES, 0)),
        (shinko.read, (0, 0x10000)),
        (shinko.write, (96, 0, 0)),
        (shinko.write, (0, 0, 0x8000)),
        (shinko.write, (0, 0, -0x8001)),
    ],
)
def test_requests_outside_the_manual_are_not_built(build, arguments):
    with pytest.raises(ValueError, match=r"address|word"):
        build(*arguments)
