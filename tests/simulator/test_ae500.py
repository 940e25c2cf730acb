"""The AE500's polling, selecting and timing."""

from decimal import Decimal

import pytest

from simulator import Ae500, Line, faults

from .bench import Master, rkc_block, virtual_time

EOT, ACK, NAK = b"\x04", b"\x06", b"\x15"
POLL = b"\x0400M1\x05"
# From the poll's first byte to the reply's last.
POLL_TIME = 17 / 960 + 0.002 + 0.00833


def select(device, text):
    return device.answer(b"\x0400" + rkc_block(text))


def on_a_line():
    line = Line()
    return line.attach(Ae500()), Master(line)


@pytest.mark.parametrize(
    ("options", "chain"),
    [
        ({}, "M1 AA AB AC AD B1 ER A1 A2 A3 A4 HA HB HC HD PB HV HW LK"),
        ({"alarms": (2,), "analog_output": False}, "M1 AB B1 ER A2 HB PB LK"),
        ({"alarms": (1, 2), "unfitted": "end_chain"}, "M1 AA AB"),
    ],
)
def test_ack_walks_the_identifiers(options, chain):
    device = Ae500(**options)
    seen, block = [], device.answer(POLL)
    while block != EOT:
        seen.append(block[1:3].decode())
        block = device.answer(ACK)
    assert seen == chain.split()
    assert device.answer(ACK) is None


def test_nak_repeats_the_block():
    device = Ae500()
    device.values["M1"] = Decimal("-20.5")
    assert device.answer(POLL) == device.answer(NAK) == rkc_block(b"M1-020.5")


@pytest.mark.parametrize("frame", [b"\x0400S1\x05", b"\x0400AB\x05", b"\x0400M\x05"])
def test_a_bad_poll_gets_eot(frame):
    assert Ae500(alarms=(1,)).answer(frame) == EOT


def test_an_unclear_verdict_ends_the_link():
    device = Ae500()
    device.answer(POLL)
    assert device.answer(b"x") == EOT


@pytest.mark.parametrize(
    ("decimals", "sent", "held"),
    [
        (1, b"-001.5", b"-001.5"),
        (1, b"-1.500", b"-001.5"),
        (0, b"100.5", b"000100"),
        (2, b"-.058", b"-00.05"),
        (2, b"-0", b"000.00"),
    ],
)
def test_written_data_is_truncated(decimals, sent, held):
    device = Ae500(decimals=decimals)
    assert select(device, b"A1" + sent) == ACK
    assert device.answer(b"\x0400A1\x05") == rkc_block(b"A1" + held)
    assert device.writes == [("A1", Decimal(held.decode()))]


@pytest.mark.parametrize(
    "text",
    [
        *(b"A1+1", b"A1-", b"A1.", b"A1-.", b"A1", b"A1-0001.5", b"A11000"),
        *(b"M11", b"S11", b"A21", b"HA100.1", b"HA-1", b"LK2"),
    ],
)
def test_refused_writes(text):
    device = Ae500(alarms=(1,))
    assert select(device, text) == NAK
    assert device.writes == []


def test_a_dc_input_has_narrower_limits():
    device = Ae500(dc_input=True, input_range=(Decimal(0), Decimal(100)))
    replies = [select(device, text) for text in (b"HA10.1", b"A1-1", b"PB-101", b"PB-100")]
    assert replies == [NAK, NAK, NAK, ACK]


def test_blocks_follow_each_other_and_the_lock_does_not_bar_them():
    device = Ae500()
    assert select(device, b"LK1") == ACK
    assert device.answer(rkc_block(b"HW50")[:-1] + b"?") == NAK
    assert device.answer(rkc_block(b"HW50")) == ACK
    assert device.answer(rkc_block(b"HV49")) == NAK


def test_a_block_check_equal_to_eot():
    block = rkc_block(b"HA-.=")[:-1] + EOT
    assert Ae500().answer(b"\x0400" + block) == NAK


@virtual_time
async def test_eot_after_three_seconds_of_silence():
    _, master = on_a_line()
    await master.ask(POLL, wait=10)
    times = [when for when, _ in master.arrivals]
    assert times == pytest.approx([POLL_TIME, POLL_TIME + 3 + 1 / 960])
    assert master.arrivals[1][1] == EOT


@virtual_time
async def test_the_hosts_eot_ends_the_link_quietly():
    _, master = on_a_line()
    await master.ask(POLL)
    assert await master.ask(EOT, wait=10) == b""


@pytest.mark.parametrize(("pause", "heard"), [(0.0009, False), (0.001, True)])
@virtual_time
async def test_it_needs_a_millisecond_after_sending(pause, heard):
    _, master = on_a_line()
    await master.ask(POLL, wait=POLL_TIME + pause)
    assert bool(await master.ask(ACK)) == heard


@pytest.mark.parametrize(
    ("fault", "following"), [(faults.LoseRequest(), b"AA"), (faults.LoseReply(), b"AB")]
)
@virtual_time
async def test_only_a_heard_ack_moves_the_chain(fault, following):
    device, master = on_a_line()
    device.inject(fault, when=lambda request: request == ACK)
    await master.ask(POLL)
    assert await master.ask(ACK) == b""
    assert (await master.ask(ACK))[1:3] == following
