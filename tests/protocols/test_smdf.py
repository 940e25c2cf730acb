"""The SMDF's fourteen commands against the simulator, and every status by name."""

import pytest

from custom_components.panel_instruments.errors import InputError, RefusalError
from custom_components.panel_instruments.protocols import nestbus, smdf
from custom_components.panel_instruments.protocols.nestbus import CardData, CardMap, Loop, Terminal
from custom_components.panel_instruments.protocols.smdf import Item, Smdf
import simulator

from .support import GARBLED, PENDING, ask, in_english, outcome, refusal, smdf_reply

SMDF = Smdf("AB")
TAG, LOCKED, SETPOINT, MISSING = Item(1, 1), Item(1, 2), Item(3, 1), Item(9, 9)
JAPANESE = "冷却水流量".encode("cp932")
LOOP = Loop(10000, -1, 258, 0x11)
ANALOG, DIGITAL = Terminal(11), Terminal(13, digital=True, start=8, length=1)
ANALOG_POINTS = {1: -1500, 2: 11500}
DIGITAL_POINTS = dict(zip(range(9, 17), (1, 0, 1, 0, 0, 0, 0, 1), strict=True))
MAP = CardMap((2,), (ANALOG, DIGITAL))
CARD = CardData(0x08, {2: LOOP}, {11: ANALOG_POINTS, 13: DIGITAL_POINTS})
DATA = b"08" + b"1027FFFF020111" + b"24FAEC2C" + b"00850000"

COMMANDS = {
    "PD": (SMDF.loop(5, 2), (0x08, LOOP)),
    "RD": (SMDF.terminal(5, DIGITAL), (0x08, DIGITAL_POINTS)),
    "CI": (SMDF.card_map(5), MAP),
    "CD": (SMDF.card_data(5), DATA),
    "AI": (SMDF.station_map([4, 5]), {5: MAP}),
    "AD": (SMDF.station_data([4, 5], len(DATA)), ((5,), DATA)),
    "IR": (SMDF.read_item(5, TAG), JAPANESE),
    "IS": (SMDF.read_item(5, TAG, named=True), b"TC:" + JAPANESE),
    "GR": (SMDF.read_items(5, [TAG, MISSING, LOCKED]), [JAPANESE, b"", b"1"]),
    "GS": (SMDF.read_items(5, [LOCKED, SETPOINT], named=True), [b"VR:1", b"SP:50"]),
    "IW": (SMDF.write_item(5, TAG, "温度".encode("cp932")), True),
    "DW": (SMDF.write_digital(5, 14, 31, 2, 0b10), True),
    "AW": (SMDF.write_analog(5, 12, 2, -123), True),
    "GW": (
        SMDF.write_items(5, [(LOCKED, b"2"), (SETPOINT, b"42.5"), (MISSING, b"x")]),
        {0: 4, 2: 3},
    ),
}
WRITES = {
    "IW": [(("item", 5, 1, 1), "温度")],
    "DW": [(("di", 5, 14, 31), 0), (("di", 5, 14, 32), 1)],
    "AW": [(("ai", 5, 12, 2), -123)],
    "GW": [(("item", 5, 3, 1), "42.5")],
}
STATUSES = {
    0x01: "smdf_parity",
    0x02: "smdf_overrun",
    0x03: "smdf_framing",
    0x04: "unknown_refusal",
    0x05: "smdf_checksum",
    0x06: "smdf_bad_command",
    0x07: "smdf_card_down",
    0x08: "unknown_refusal",
    0x09: "smdf_no_such_group",
    0x0A: "smdf_busy",
    0x0B: "smdf_unsupported",
    0x0C: "smdf_card_timeout",
    0x0D: "smdf_item_length",
}
ITEM_STATUSES = {
    0x03: "smdf_bad_item",
    0x04: "smdf_item_locked",
    0x05: "smdf_bad_format",
    0x06: "smdf_memory_damaged",
    0x07: "smdf_memory_write",
    0x08: "unknown_refusal",
}


def new_gateway(**options):
    card = simulator.Card(
        status=0x08,
        loops={2: simulator.Loop(*LOOP)},
        terminals={
            11: simulator.AnalogTerminal([-1500, 11500]),
            13: simulator.DigitalTerminal(0xFFFF85FF, start=8, length=1),
        },
        receivers={12: simulator.AnalogTerminal(), 14: simulator.DigitalTerminal()},
        items={
            TAG: simulator.Item("TC", "冷却水流量"),
            LOCKED: simulator.Item("VR", "1", read_only=True),
            SETPOINT: simulator.Item("SP", "50", limits=(0, 100)),
        },
    )
    return simulator.Smdf({5: card}, **options)


def test_no_command_is_left_out():
    assert " ".join(sorted(COMMANDS)) == "AD AI AW CD CI DW GR GS GW IR IS IW PD RD"


@pytest.mark.parametrize("code", COMMANDS)
def test_command(code):
    (request, expected), gateway = COMMANDS[code], new_gateway()
    reply = gateway.answer(request.frame)
    assert request.frame[1:5] == code.encode() + b"00"
    assert outcome(request, reply) == expected
    assert gateway.writes == WRITES.get(code, [])
    assert len(reply) <= request.reply_size
    assert request.think_time == (smdf.CARD_TIMEOUT if code[0] in "IG" or code[1] == "W" else 0)


def test_an_analog_terminal():
    assert ask(new_gateway(), SMDF.terminal(5, ANALOG)) == (0x08, ANALOG_POINTS)


@pytest.mark.parametrize(("status", "key"), STATUSES.items())
def test_each_status_is_a_named_error(status, key):
    gateway = new_gateway()
    for request, _ in COMMANDS.values():
        gateway.forced_statuses.append(status)
        error = refusal(request, gateway.answer(request.frame))
        assert (error.key, error.code) == (key, status)
        assert in_english(error)
        # Only a command that the gateway dropped unread is safe to send again.
        assert (error.retry_after is not None) == (status in (0x01, 0x02, 0x03, 0x05, 0x0A))


@pytest.mark.parametrize(("status", "key"), ITEM_STATUSES.items())
def test_each_item_status_is_a_named_error(status, key):
    alone = b"00%02X" % status
    replies = dict.fromkeys(("IW", "DW", "AW", "GR", "GS", "GW"), alone)
    replies |= dict.fromkeys(("IR", "IS"), alone + b"00")
    errors = [refusal(COMMANDS[code][0], smdf_reply(data)) for code, data in replies.items()]
    errors.append(COMMANDS["GW"][0].parse(smdf_reply(alone + b"01%02X" % status))[1])
    assert {(error.key, error.code, error.retry_after) for error in errors} == {(key, status, None)}
    assert in_english(errors[0])


def test_no_two_statuses_read_alike():
    keys = [*smdf.STATUS_ERRORS.values(), *smdf.ITEM_ERRORS.values()]
    messages = {in_english(RefusalError(key, 0)) for key in keys}
    assert len(messages) == len(keys) == 16


def test_the_manuals_card_map_is_cf64():
    cards = (0, 1, 2, 3, 6, 7, 10, 13, 14)
    request = SMDF.station_map(cards)
    assert request.frame[1:-3] == b"AI0000ABCF64"
    assert tuple(ask(simulator.Smdf(simulator.full_bus()), request)) == cards


def test_the_manuals_100_percent_is_1027():
    request = Smdf("AB", station=1).write_analog(0, 12, 1, 10000)
    assert request.frame[1:-3] == b"AW0100AB0C%02X011027" % smdf.CARD_TIMEOUT


def test_the_manuals_twelve_bits_are_bc0a():
    request = Smdf("AB", station=1).write_digital(0, 12, 3, 12, 0b101010111100)
    assert request.frame[1:-3] == b"DW0100AB0C%02X030CBC0A" % smdf.CARD_TIMEOUT


@pytest.mark.parametrize("length_order", ["little", "big"])
@pytest.mark.parametrize("digital_data", ["full", "len"])
def test_each_reading_of_the_manual_gives_the_same_card(length_order, digital_data):
    gateway = new_gateway(length_order=length_order, digital_data=digital_data)
    maps = ask(gateway, COMMANDS["AI"][0])
    assert nestbus.cut(ask(gateway, COMMANDS["AD"][0]).data, maps) == {5: CARD}
    assert nestbus.cut(ask(gateway, COMMANDS["CD"][0]), maps) == {5: CARD}


def test_a_full_bus():
    gateway = simulator.Smdf(simulator.full_bus())
    maps = ask(gateway, SMDF.station_map(nestbus.CARDS))
    cards = nestbus.cut(ask(gateway, SMDF.station_data(nestbus.CARDS, 0)).data, maps)
    assert list(cards) == list(nestbus.CARDS)
    for number, truth in gateway.cards.items():
        loops = {n: (loop.pv, loop.sp, loop.mv, loop.status) for n, loop in truth.loops.items()}
        assert cards[number].loops == loops
        for group, terminal in truth.terminals.items():
            values = terminal.values if group % 2 else [terminal.bits >> n & 1 for n in range(32)]
            assert cards[number].terminals[group] == dict(enumerate(values, 1))


@pytest.mark.parametrize("data", [b"", DATA[:-2], DATA + b"00", DATA * 2])
def test_data_that_does_not_fit_its_map_is_not_cut(data):
    with pytest.raises(ValueError, match="length"):
        nestbus.cut(data, {5: MAP})


def test_an_overflow_keeps_the_items_before_it():
    assert ask(new_gateway(), SMDF.read_items(5, [TAG] * 22)) == [JAPANESE] * 21


def test_a_reply_to_another_transaction_is_passed_over():
    request, late = COMMANDS["IR"][0], smdf_reply(b"0C", transaction=b"AA")
    assert outcome(request, late) is PENDING
    assert request.parse(late + smdf_reply(b"0000017")) == b"7"


@pytest.mark.parametrize(
    ("code", "data"),
    [
        ("PD", b"001027FFFF02011100"),
        ("PD", b"001027ffff020111"),
        ("CI", b"000000" + b"3000" * 16),
        ("CI", b"000000" + b"2500" * 16),
        ("CD", b""),
        ("CD", b"00"),
        ("CD", b"00080"),
        ("CD", b"0008+1"),
        ("AD", b"0900200000" + b"08"),
        ("AD", b"0800010000" + b"08"),
        ("IR", b"00031"),
        ("GR", b"00011"),
        ("GW", b"030303"),
    ],
)
def test_a_sound_frame_with_the_wrong_content_is_garbled(code, data):
    assert outcome(COMMANDS[code][0], smdf_reply(b"00" + data)) is GARBLED


def test_card_data_is_refused_when_a_lost_byte_leaves_a_checksum_that_fits():
    replies = (smdf_reply(b"000000%08X" % value) for value in range(0x10000))
    shortened = (reply[:-2] + reply[-1:] for reply in replies)
    reply = next(data for data in shortened if data == smdf_reply(data[7:-3]))
    assert outcome(COMMANDS["CD"][0], reply) is GARBLED


@pytest.mark.parametrize("text", ["FIC-0001", "冷却水流量", "表示ソ能①㈱髙～", "ｵﾝﾄﾞ", "x" * 16])
def test_text_survives_both_ways(text):
    gateway = new_gateway()
    ask(gateway, SMDF.write_item(5, TAG, smdf.encode_text(text, "tag")))
    assert smdf.decode_text(ask(gateway, SMDF.read_item(5, TAG))) == text


@pytest.mark.parametrize(
    ("text", "key"),
    [
        ("", "text_length"),
        ("x" * 17, "text_length"),
        ("温" * 8 + "x", "text_length"),
        ("a\x03", "text_has_control"),
        ("a\x7f", "text_has_control"),
        ("é", "text_not_shift_jis"),
        ("\ue000", "text_not_shift_jis"),
        ("\N{FIRE}", "text_not_shift_jis"),
    ],
)
def test_text_that_cannot_be_written(text, key):
    with pytest.raises(InputError, match=key) as caught:
        smdf.encode_text(text, "tag")
    assert in_english(caught.value)


def test_a_group_write_may_fill_its_limit_exactly():
    writes = [(TAG, b"x" * 16)] * 12 + [(TAG, b"yy")]
    assert smdf.write_batch_size(writes) == smdf.BATCH_LIMIT
    assert ask(new_gateway(), SMDF.write_items(5, writes)) == {}
    with pytest.raises(ValueError, match="does not fit"):
        SMDF.write_items(5, [*writes[:-1], (TAG, b"yyy")])


@pytest.mark.parametrize(
    ("build", "arguments"),
    [
        (SMDF.loop, (16, 1)),
        (SMDF.loop, (0, 3)),
        (SMDF.terminal, (0, Terminal(27))),
        (SMDF.station_map, ([16],)),
        (SMDF.write_item, (0, TAG, b"\x03")),
        (SMDF.write_digital, (0, 14, 32, 1, 1)),
        (SMDF.write_digital, (0, 14, 31, 3, 1)),
        (SMDF.write_digital, (0, 14, 1, 1, 2)),
        (SMDF.write_analog, (0, 12, 3, 0)),
        (SMDF.write_analog, (0, 12, 1, 0x8000)),
        (SMDF.read_items, (0, [])),
        (Smdf("\x03A").card_map, (0,)),
    ],
)
def test_requests_outside_the_manual_are_not_built(build, arguments):
    with pytest.raises(ValueError, match=r"no such|not |more bits"):
        build(*arguments)
