"""What holds for every protocol, whatever the values and however the bytes arrive."""

from decimal import Decimal
from typing import NamedTuple

from hypothesis import given, strategies as st
import pytest

from custom_components.panel_instruments.line.port import BUFFER_LIMIT
from custom_components.panel_instruments.protocols import Protocol, hikari, nestbus, rkc, shinko
from custom_components.panel_instruments.protocols.base import Request
from custom_components.panel_instruments.protocols.modbus import VENDOR, Modbus
from custom_components.panel_instruments.protocols.smdf import Item, Smdf, encode_text
import simulator

from .support import (
    GARBLED,
    PENDING,
    REFUSED,
    ascii_reply,
    ask,
    hikari_reply,
    outcome,
    rkc_reply,
    rtu_reply,
    seeded,
    shinko_reply,
    smdf_reply,
)
from .test_smdf import COMMANDS, new_gateway

WORDS = st.integers(-0x8000, 0x7FFF)
BYTES = st.integers(0, 0xFF)
TURNAROUNDS = st.lists(st.sampled_from(b"\x00\xff"), max_size=3).map(bytes)
TEXTS = st.text("AFRSaz019-. :冷却表ソ①ｵ", min_size=1, max_size=8)
DELIMITERS = st.sampled_from(b"\x00\x02\x03\x04\x06\x15\r\n:\xff")


class Exchange(NamedTuple):
    request: Request
    reply: bytes
    answer: object


def answered(device, request, answer):
    return Exchange(request, device.answer(request.frame), answer)


@st.composite
def hikari_exchanges(draw):
    monitor = simulator.Lig2a(station := draw(st.integers(1, 128)))
    igr, igr_max, io, io_max = currents = [draw(st.integers(0, 1100)) for _ in range(4)]
    monitor.igr, monitor.igr_max, monitor.io, monitor.io_max = currents
    monitor.faults, monitor.contacts = faults, contacts = draw(BYTES), draw(st.integers(0, 7))
    reads = [
        (hikari.read_batch, (*currents, faults, contacts)),
        (hikari.read_present, (igr, io, faults)),
        (hikari.read_maxima, (igr_max, io_max)),
        (hikari.read_contacts, (contacts,)),
    ]
    read, answer = draw(st.sampled_from(reads))
    return answered(monitor, read(station), answer)


@st.composite
def rkc_exchanges(draw):
    address, decimals = draw(st.integers(0, 99)), draw(st.integers(0, 3))
    indicator = simulator.Ae500(address, decimals)
    value = Decimal(draw(st.integers(-1999, 9999))).scaleb(-decimals)
    identifier = draw(st.sampled_from(["A1", "A4", "PB"]))
    write = answered(indicator, rkc.select(address, identifier, value), None)
    read = answered(indicator, rkc.poll(address, identifier), (identifier, value))
    return draw(st.sampled_from([read, write]))


@st.composite
def shinko_exchanges(draw):
    controller = simulator.Pcb1(address := draw(st.integers(0, 94)))
    controller.pv, minutes = draw(WORDS), draw(st.integers(-1, 5999))
    exchanges = [
        answered(controller, shinko.read(address, 0x9000), [controller.pv]),
        answered(controller, shinko.write(address, 0x2101, minutes), True),
        answered(controller, shinko.read(address, 0x2101), [minutes]),
    ]
    return draw(st.sampled_from(exchanges))


@st.composite
def modbus_exchanges(draw, protocol):
    controller = simulator.Pcb1(address := draw(st.integers(1, 95)), protocol)
    modbus = Modbus(address, ascii=protocol == Protocol.MODBUS_ASCII)
    words, minutes = draw(st.lists(WORDS, min_size=1, max_size=15)), draw(st.integers(-1, 5999))
    exchanges = [
        answered(controller, modbus.write(0x2101, minutes), minutes),
        answered(controller, modbus.read_holding(0x2101, 1), [minutes]),
        answered(controller, modbus.write_many(0x2101, [minutes, 1]), 2),
        answered(controller, modbus.loop_back([word & 0xFFFF for word in words]), True),
        answered(controller, modbus.identify(VENDOR), controller.vendor),
    ]
    controller.words.update(enumerate(words, 0x2100))
    block = answered(controller, modbus.read_holding(0x2100, len(words)), words)
    return draw(st.just(block) | st.sampled_from(exchanges))


@st.composite
def smdf_exchanges(draw):
    if draw(st.booleans()):
        return answered(new_gateway(), *draw(st.sampled_from(list(COMMANDS.values()))))
    smdf, number = Smdf(f"{draw(BYTES):02X}"), draw(st.integers(0, 15))
    loop = draw(WORDS), draw(WORDS), draw(WORDS), draw(BYTES)
    item, text = Item(draw(BYTES), draw(BYTES)), encode_text(draw(TEXTS), "text")
    card = simulator.Card(loops={1: simulator.Loop(*loop)}, items={item: simulator.Item("TG")})
    gateway = simulator.Smdf({number: card})
    exchanges = [
        answered(gateway, smdf.loop(number, 1), (0, loop)),
        answered(gateway, smdf.write_item(number, item, text), True),
        answered(gateway, smdf.read_item(number, item), text),
        answered(gateway, smdf.read_items(number, [item, item]), [text, text]),
    ]
    return draw(st.sampled_from(exchanges))


EXCHANGES = {
    Protocol.HIKARI: hikari_exchanges(),
    Protocol.RKC: rkc_exchanges(),
    Protocol.SHINKO: shinko_exchanges(),
    Protocol.MODBUS_RTU: modbus_exchanges("modbus_rtu"),
    Protocol.MODBUS_ASCII: modbus_exchanges("modbus_ascii"),
    Protocol.SMDF: smdf_exchanges(),
}
# How to take a reply's content out of its frame, and how to give content a sound frame.
ENVELOPES = {
    Protocol.HIKARI: (lambda reply: reply[1:-4], hikari_reply),
    Protocol.RKC: (lambda reply: reply[1:-2], rkc_reply),
    Protocol.SHINKO: (lambda reply: reply[1:-3], shinko_reply),
    Protocol.MODBUS_RTU: (lambda reply: reply[:-2], rtu_reply),
    Protocol.MODBUS_ASCII: (lambda reply: bytes.fromhex(reply[1:-4].decode()), ascii_reply),
    Protocol.SMDF: (lambda reply: reply[5:-3], lambda text: smdf_reply(text, transaction=b"")),
}

each_protocol = pytest.mark.parametrize("protocol", Protocol)


@each_protocol
@seeded
@given(data=st.data())
def test_values_make_the_round_trip(protocol, data):
    request, reply, answer = data.draw(EXCHANGES[protocol])
    assert outcome(request, reply) == answer
    assert len(reply) <= request.reply_size


@each_protocol
@seeded
@given(data=st.data(), before=TURNAROUNDS, after=TURNAROUNDS)
def test_any_split_between_turnaround_bytes_parses_the_same(protocol, data, before, after):
    request, reply, answer = data.draw(EXCHANGES[protocol])
    received, complete = before + reply + after, len(before + reply)
    for end in range(len(received) + 1):
        assert outcome(request, received[:end]) == (PENDING if end < complete else answer)


@each_protocol
@seeded
@given(data=st.data(), bit=st.integers(0, 7), extra=DELIMITERS | BYTES)
def test_one_damaged_byte_gives_no_other_value(protocol, data, bit, extra):
    # A byte that moves the end of a frame is caught only with the checksum's odds, which is why
    # the lengths and layouts are checked too.
    request, reply, answer = data.draw(EXCHANGES[protocol])
    for index, byte in enumerate(reply):
        for replacement in ([byte ^ 1 << bit], [], [extra, byte]):
            damaged = reply[:index] + bytes(replacement) + reply[index + 1 :]
            assert outcome(request, damaged) in (answer, PENDING, GARBLED), damaged


@each_protocol
@seeded
@given(data=st.data(), junk=st.lists(DELIMITERS | BYTES, min_size=2, max_size=20).map(bytes))
def test_a_buffer_full_of_junk_gives_only_our_own_errors(protocol, data, junk):
    request, reply, _ = data.draw(EXCHANGES[protocol])
    pattern = reply[: data.draw(st.integers(0, len(reply) // 2))] + b"?" + junk
    for received in (pattern, (pattern * BUFFER_LIMIT)[:BUFFER_LIMIT]):
        assert outcome(request, received) in (PENDING, GARBLED)


@each_protocol
@seeded
@given(data=st.data(), patch=st.binary(max_size=4) | st.text("012AF", max_size=4).map(str.encode))
def test_any_content_behind_a_sound_checksum_is_an_answer_or_our_own_error(protocol, data, patch):
    request, reply, answer = data.draw(EXCHANGES[protocol])
    unwrap, wrap = ENVELOPES[protocol]
    content = unwrap(reply)
    for index in range(len(content)):
        for rest in (b"", content[index + len(patch) :]):
            result = outcome(request, wrap(content[:index] + patch + rest))
            assert result in (PENDING, GARBLED, REFUSED) or isinstance(result, answer_type(answer))


def answer_type(answer):
    return tuple if isinstance(answer, tuple) else type(answer)


TERMINALS = st.builds(
    simulator.AnalogTerminal, st.lists(WORDS, min_size=2, max_size=2)
) | st.builds(
    simulator.DigitalTerminal, st.integers(0, 2**32 - 1), st.integers(0, 31), st.integers(1, 4)
)
CARDS = st.builds(
    simulator.Card,
    BYTES,
    st.dictionaries(st.integers(1, 2), st.builds(simulator.Loop, WORDS, WORDS, WORDS, BYTES)),
    st.dictionaries(st.integers(11, 26), TERMINALS, max_size=4),
)


def true_points(terminal):
    if isinstance(terminal, simulator.AnalogTerminal):
        return dict(enumerate(terminal.values, 1))
    bits = range(32)[terminal.start : terminal.start + 8 * terminal.length]
    return {bit + 1: terminal.bits >> bit & 1 for bit in bits}


@seeded
@given(
    cards=st.dictionaries(st.integers(0, 15), CARDS, max_size=3),
    digital_data=st.sampled_from(["full", "len"]),
)
def test_any_bus_is_cut_at_the_right_offsets(cards, digital_data):
    for terminal in (t for card in cards.values() for t in card.terminals.values()):
        if digital_data == "len" and getattr(terminal, "length", 0) == 4:
            # Four bytes are as long in both layouts, which agree only from bit 0.
            terminal.start = 0
    gateway, smdf = simulator.Smdf(cards, digital_data=digital_data), Smdf("AB")
    maps = ask(gateway, smdf.station_map(nestbus.CARDS))
    assert nestbus.cut(ask(gateway, smdf.station_data(nestbus.CARDS, 0)).data, maps) == {
        number: nestbus.CardData(
            card.status,
            {n: (loop.pv, loop.sp, loop.mv, loop.status) for n, loop in card.loops.items()},
            {group: true_points(terminal) for group, terminal in card.terminals.items()},
        )
        for number, card in cards.items()
    }
