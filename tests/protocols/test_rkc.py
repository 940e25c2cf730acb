"""Polling and selecting, with a check character that can be any byte."""

from decimal import Decimal

import pytest

from custom_components.panel_instruments.protocols import rkc
from custom_components.panel_instruments.protocols.base import ACK, EOT, NAK
from simulator import Ae500

from .support import GARBLED, PENDING, ask, in_english, outcome, refusal, rkc_reply


def text_with_check(check):
    texts = (b"HA%s" % (form % n) for n in range(100) for form in (b"%06d", b"%04d.0"))
    return next(text for text in texts if rkc_reply(text)[-1] == check)


@pytest.mark.parametrize("check", range(0x20))
def test_the_check_character_may_be_any_control_character(check):
    text = text_with_check(check)
    reply, expected = rkc_reply(text), ("HA", Decimal(text[2:].decode()))
    for request in (rkc.poll(0, "HA"), rkc.next_block(), rkc.repeat_block("HA")):
        assert outcome(request, reply[:-1]) is PENDING
        assert request.parse(reply) == expected
        assert request.parse(b"\xff" + reply + b"\x00") == expected
    assert rkc.poll(0, "M1").parse(reply + rkc_reply(b"M1000500")) == ("M1", 500)


def test_a_write_whose_check_character_is_a_control_character_arrives():
    indicator, checks = Ae500(), set()
    for tenths in range(1000):
        request = rkc.select(0, "HA", Decimal(tenths).scaleb(-1))
        if (check := request.frame[-1]) not in checks:
            checks.add(check)
            assert ask(indicator, request) is None
            assert indicator.values["HA"] * 10 == tenths
    assert checks >= set(NAK)


@pytest.mark.parametrize(
    ("data", "text"),
    [(b"000500", "500"), (b"0010.0", "10.0"), (b"-01.50", "-1.50"), (b"-000.0", "0.0")],
)
def test_decimals_come_from_the_text(data, text):
    assert str(rkc.poll(0, "M1").parse(rkc_reply(b"M1" + data)).value) == text


@pytest.mark.parametrize(
    "data", [b"+00500", b"001.0", b"0000500", b"1.2.30", b"00-500", b"0001E2", b"00\xb1500"]
)
def test_data_that_is_no_six_character_number_is_garbled(data):
    assert outcome(rkc.poll(0, "M1"), rkc_reply(b"M1" + data)) is GARBLED


def test_a_chain_runs_in_the_manuals_order_and_ends_with_eot():
    indicator = Ae500(7, alarms=(1,), analog_output=False)
    identifiers = [ask(indicator, rkc.poll(7, "M1")).identifier]
    assert ask(indicator, rkc.repeat_block("M1")).identifier == "M1"
    while block := ask(indicator, rkc.next_block()):
        identifiers.append(block.identifier)
    assert identifiers == ["M1", "AA", "B1", "ER", "A1", "HA", "PB", "LK"]


def test_an_option_that_is_not_fitted_gives_none():
    assert ask(Ae500(alarms=()), rkc.poll(0, "AA")) is None
    assert rkc.poll(0, "AA").parse(b"\x00" + EOT + b"\xff") is None


def test_a_plus_sign_is_never_sent():
    assert rkc.select(1, "A1", Decimal("+5.0")).frame == EOT + b"01" + rkc_reply(b"A15.0")
    assert rkc.select(1, "A1", Decimal("1E+2")).frame == EOT + b"01" + rkc_reply(b"A1100")


@pytest.mark.parametrize("value", ["1234567", "-199.99", "0.00001", "NaN", "Infinity"])
def test_data_that_does_not_fit_is_never_sent(value):
    with pytest.raises(ValueError, match="does not fit"):
        rkc.select(0, "A1", Decimal(value))


@pytest.mark.parametrize("text", [b"A1+5.0", b"A100005.0", b"A1-", b"A1.", b"M15.0", b"HA101"])
def test_the_instruments_nak_is_a_named_refusal(text):
    indicator = Ae500()
    reply = indicator.answer(EOT + b"00" + rkc_reply(text))
    error = refusal(rkc.select(0, "A1", Decimal(5)), reply)
    assert (error.key, error.retry_after, indicator.writes) == ("rkc_refused", 0, [])
    assert in_english(error)


@pytest.mark.parametrize("reply", [EOT, ACK + NAK, b"\x86", rkc_reply(b"AD000000")])
def test_only_a_lone_ack_confirms_a_write(reply):
    assert outcome(rkc.select(0, "A1", Decimal(5)), reply) is GARBLED


@pytest.mark.parametrize(("address", "identifier"), [(-1, "M1"), (100, "M1"), (0, "m1"), (0, "M")])
def test_polls_outside_the_manual_are_not_built(address, identifier):
    with pytest.raises(ValueError, match=r"address|identifier"):
        rkc.poll(address, identifier)
