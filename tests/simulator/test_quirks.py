"""Units that depart from their manuals, and the record of what they were asked."""

import asyncio
from decimal import Decimal

import pytest

from simulator import (
    Ae500,
    ForeignModbus,
    ForeignRkc,
    ForeignShinko,
    Lig2a,
    Line,
    Pcb1,
    Smdf,
    faults,
)
from simulator.facility import demo_cards
from simulator.quirks import Answered, Function, Ignored, Refused

from .bench import Master, hikari, rkc_block, rtu, smdf_frame, virtual_time

EOT, ACK, NAK = b"\x04", b"\x06", b"\x15"
SPARED = Refused(spares_blocks=True)


def odd(device, quirks):
    device.quirks.update(quirks)
    return device


def monitor(protocol):
    device = Lig2a(1, protocol)
    device.igr, device.io, device.faults, device.contacts = 12, 34, 1, 2
    return device


def hikari_reply(text):
    text = b"01" + text + b"\x03"
    return b"\x02%s%02X\r" % (text, sum(text) % 256)


def shinko(text, header=b"\x02"):
    text = b"!" + text
    return b"%s%s%02X\x03" % (header, text, -sum(text) % 256)


def modbus_ascii(text):
    message = bytes.fromhex(text)
    return b":%s%02X\r\n" % (message.hex().upper().encode(), -sum(message) % 256)


def poll(identifier):
    return b"\x0400%s\x05" % identifier.encode()


def select(text):
    return b"\x0400" + rkc_block(text)


def smdf(op, card, data=""):
    return smdf_frame(f"{op}00{card:02X}AB{data.replace(' ', '')}")


def smdf_reply(text):
    return smdf_frame("RSFFAB" + text.replace(" ", ""))


@pytest.mark.parametrize(
    ("quirks", "asked", "reply"),
    [
        ({}, "03 0000 0002", "83 01"),
        ({0: Ignored()}, "03 0000 0002", "83 01"),
        ({Function(3): Answered(7)}, "03 0000 0002", "03 04 0007 0007"),
        ({Function(3): Refused(2)}, "03 0000 0002", "83 02"),
        ({Function(3): Ignored()}, "03 0000 0002", None),
        ({Function(3): Ignored()}, "04 0000 0001", "04 02 000C"),
        ({Function(4): Refused()}, "04 0000 0001", "84 01"),
        ({Function(43): Answered(b"\x0e\x01")}, "2B 0E 04 00", "2B 0E 01"),
        ({6: Answered(9)}, "04 0006 0001", "04 02 0009"),
        ({6: Answered(9)}, "04 0005 0002", "04 04 0002 0009"),
        ({6: Answered(9)}, "04 0005 0003", "84 03"),
        ({6: Answered(9)}, "04 0007 0001", "84 02"),
        ({1: Refused()}, "04 0000 0003", "84 02"),
        ({1: Refused(4)}, "04 0001 0001", "84 04"),
        ({1: Refused()}, "04 0002 0001", "04 02 0022"),
        ({1: Ignored()}, "04 0000 0003", None),
        ({1: SPARED}, "04 0000 0003", "04 06 000C 0000 0022"),
        ({1: SPARED}, "04 0001 0001", "84 02"),
        ({1: Answered(b"\x01")}, "04 0000 0002", "04 03 000C 01"),
        ({"reset": Refused()}, "06 0001 0001", "86 02"),
        ({1: Refused()}, "06 0001 0001", "06 0001 0001"),
    ],
)
def test_lig2a_in_rtu(quirks, asked, reply):
    device = odd(monitor("modbus_rtu"), quirks)
    assert device.answer(rtu("01" + asked)) == (reply and rtu("01" + reply))


@pytest.mark.parametrize(
    ("quirks", "asked", "reply"),
    [
        ({Function("24"): Refused()}, b"240105", None),
        ({Function("24"): Ignored()}, b"210103", b"A1001200340001"),
        ({Function("25"): Answered(b"xyz")}, b"250101", b"A5xyz"),
        ({Function("27"): Answered(0x1F)}, b"270101", b"A7001F"),
        ({1: Ignored()}, b"240105", None),
        ({1: Ignored()}, b"210102", b"A100120034"),
        ({1: SPARED}, b"220102", b"A200000034"),
        ({0: Answered(b"----"), 5: Answered(0x82)}, b"240105", b"A4----0012003400340182"),
    ],
)
def test_lig2a_in_hikari(quirks, asked, reply):
    device = odd(monitor("hikari"), quirks)
    assert device.answer(hikari(b"01" + asked)) == (reply and hikari_reply(reply))


def test_lig2a_reports_a_huge_leak_and_an_unknown_contact():
    text, binary = Lig2a(1, "hikari"), Lig2a(1, "modbus_rtu")
    for device in (text, binary):
        device.igr, device.contacts = 1200, 0x0A
    assert text.answer(hikari(b"01240105")) == hikari_reply(b"A41200120000000000000A")
    assert binary.answer(rtu("01 04 0000 0006")) == rtu("01 04 0C 04B0 04B0 0000 0000 0000 000A")


@pytest.mark.parametrize(
    ("protocol", "seal"), [("modbus_rtu", rtu), ("modbus_ascii", modbus_ascii)]
)
@pytest.mark.parametrize(
    ("quirks", "asked", "reply", "writes"),
    [
        ({0x6006: Refused()}, "03 6006 0001", "83 02", []),
        ({0x6006: Refused(0x11)}, "03 6002 0005", "83 11", []),
        ({0x6002: SPARED}, "03 6002 0002", "03 04 0000 0000", []),
        ({0x9007: Ignored()}, "03 9000 000E", None, []),
        ({0x9001: Answered(-2)}, "03 9000 0002", "03 04 0019 FFFE", []),
        ({0x9100: Answered(5)}, "03 9100 0001", "03 02 0005", []),
        ({0x0080: Refused()}, "03 9000 0001", "03 02 0019", []),
        ({Function(43): Refused()}, "2B 0E 04 00", "AB 01", []),
        ({Function(4): Answered(1)}, "04 9000 0001", "04 02 0001", []),
        ({0x6004: Refused()}, "06 6004 0001", "86 02", []),
        ({0x6004: Ignored()}, "06 6004 0001", None, []),
        ({0x6004: Refused(only="read")}, "06 6004 0001", "06 6004 0001", [(0x6004, 1)]),
        ({0x6002: Refused(only="write")}, "03 6002 0001", "03 02 03E8", []),
        ({0x6004: Refused()}, "10 6003 0002 04 0001 0002", "90 02", []),
        ({0x6004: SPARED}, "10 6003 0002 04 0001 0002", "10 6003 0002", [(0x6003, 1)]),
        ({Function(6): Answered(b"\x00")}, "06 6004 0001", "06 00", [(0x6004, 1)]),
    ],
)
def test_pcb1_in_modbus(protocol, seal, quirks, asked, reply, writes):
    device = odd(Pcb1(1, protocol), quirks)
    assert device.answer(seal("01" + asked)) == (reply and seal("01" + reply))
    assert device.writes == writes


@pytest.mark.parametrize("model", [Pcb1, ForeignShinko])
@pytest.mark.parametrize(
    ("quirks", "asked", "reply"),
    [
        ({0x0080: Refused()}, b"  0080", shinko(b"1", NAK)),
        ({0x0080: Refused(4)}, b"  0080", shinko(b"4", NAK)),
        ({0x0080: Ignored()}, b"  0080", None),
        ({0x0080: Answered(-1)}, b"  0080", shinko(b"  0080FFFF", ACK)),
        ({0x0099: Answered(b"12")}, b"  0099", shinko(b"  009912", ACK)),
        ({0x0030: Refused(5)}, b" P00300001", shinko(b"5", NAK)),
        ({Function("write"): Ignored()}, b" P00300001", None),
        ({Function("read"): Answered(3)}, b"  0080", shinko(b"  00800003", ACK)),
    ],
)
def test_shinko(model, quirks, asked, reply):
    device = odd(model(1), quirks)
    assert device.answer(shinko(asked)) == reply
    assert device.writes == []


def test_another_modbus_device():
    device = odd(ForeignModbus(default=1), {2: SPARED, 3: Answered(9)})
    assert device.answer(rtu("01 03 0001 0003")) == rtu("01 03 06 0001 0000 0009")
    assert device.answer(rtu("01 10 0001 0002 04 0005 0006")) == rtu("01 10 0001 0002")
    assert device.writes == [(1, 5)]


def word(device, item):
    reply = device.answer(rtu(f"01 03 {item:04X} 0001"))
    assert reply[:3] == b"\x01\x03\x02"
    return int.from_bytes(reply[3:5])


def command(device, item, value):
    request = rtu(f"01 06 {item:04X} {value:04X}")
    assert device.answer(request) == request


@pytest.fixture
def kiln():
    device = Pcb1(1, "modbus_rtu")
    device.words[0x2101] = 60
    return device


def test_pcb1_mirrors_the_selected_pattern(kiln):
    command(kiln, 0x8000, 4)
    assert word(kiln, 0x9007) == 1
    kiln.mirrors_pattern = True
    command(kiln, 0x8000, 5)
    assert word(kiln, 0x9007) == 5
    kiln.input_pattern = 2
    assert word(kiln, 0x9007) == 2


def test_pcb1_shows_a_step_in_standby(kiln):
    kiln.standby_step = 3
    assert (word(kiln, 0x9005), word(kiln, 0x0085), word(kiln, 0x900B)) == (0x31, 0x31, 0b1)
    command(kiln, 0x8001, 1)
    assert word(kiln, 0x9005) == 0x11


def test_pcb1_drops_its_run_bit_in_a_hold(kiln):
    kiln.run_bit_in_hold = False
    command(kiln, 0x8001, 1)
    command(kiln, 0x8002, 1)
    assert (word(kiln, 0x900B), word(kiln, 0x0086)) == (0b1001, 0x1000)
    command(kiln, 0x8001, 1)
    assert word(kiln, 0x900B) == 0b0101


@virtual_time
async def test_pcb1_status_follows_each_command_late(kiln):
    kiln.status_lag = 0.125
    command(kiln, 0x8001, 1)
    await asyncio.sleep(0.1)
    command(kiln, 0x4000, 1)
    seen = []
    for pause in (0.02, 0.01, 0.09, 0.01):
        await asyncio.sleep(pause)
        seen.append(word(kiln, 0x900B))
    assert seen == [0b001, 0b101, 0b101, 0b111]


def test_pcb1_pv_is_7fff_with_no_flag(kiln):
    kiln.forced_readings[0x9000] = 0x7FFF
    assert [word(kiln, item) for item in (0x9000, 0x0080, 0x900A, 0x900C)] == [0x7FFF, 0x7FFF, 0, 0]


@pytest.mark.parametrize(
    ("quirks", "asked", "reply"),
    [
        ({"S1": Answered(20)}, poll("S1"), rkc_block(b"S10020.0")),
        ({"S1": Answered(20)}, select(b"S11"), NAK),
        ({"M1": Answered(b"oooo")}, poll("M1"), rkc_block(b"M1oooo")),
        ({"B1": Refused()}, poll("B1"), EOT),
        ({"B1": SPARED}, poll("B1"), EOT),
        ({"B1": Ignored()}, poll("B1"), None),
        ({"A1": Refused()}, select(b"A11"), NAK),
        ({"A1": Ignored()}, select(b"A11"), None),
        ({Function("select"): Refused()}, select(b"A11"), NAK),
        ({Function("select"): Answered(EOT)}, select(b"M11"), EOT),
        ({Function("poll"): Answered(1)}, poll("ZZ"), rkc_block(b"ZZ0001.0")),
    ],
)
def test_ae500(quirks, asked, reply):
    device = odd(Ae500(), quirks)
    assert device.answer(asked) == reply
    assert device.writes == []


@pytest.mark.parametrize(
    ("quirks", "chain", "end"),
    [
        ({"S1": Answered(1), "AC": Answered(1)}, "M1 AA AC B1 S1 ER", EOT),
        ({"B1": Refused()}, "M1 AA", EOT),
        ({"B1": SPARED}, "M1 AA ER", EOT),
        ({"B1": Ignored()}, "M1 AA", None),
        ({"B1": Ignored(spares_blocks=True)}, "M1 AA ER", EOT),
        ({Function("ACK"): Refused()}, "M1", EOT),
        ({Function("ACK"): Ignored()}, "M1", None),
        ({Function("ACK"): Answered(1)}, "M1 AA B1 ER", EOT),
    ],
)
def test_ae500_chain(quirks, chain, end):
    device = odd(Ae500(alarms=(1,)), quirks)
    device.chain[6:] = ["S1", "ER"]
    seen, block = [], device.answer(poll("M1"))
    while block not in (EOT, None):
        seen.append(block[1:3].decode())
        block = device.answer(ACK)
    assert (seen, block) == (chain.split(), end)


LOOP, LEVELS, TAG = ("loop", 0, 1), ("terminal", 1, 11), ("item", 0, 2, 1)
READ_TWO, WRITE_TWO = smdf("GR", 0, "05 01 02 02 01 04"), smdf("GW", 0, "05 01 02 02 01 01A 02 01B")


@pytest.mark.parametrize(
    ("quirks", "asked", "reply", "writes"),
    [
        ({Function("AD"): Refused()}, smdf("AD", 0, "0100"), "06", 0),
        ({Function("AI"): Refused(7)}, smdf("AI", 0, "0100"), "07", 0),
        ({Function("CD"): Ignored()}, smdf("CD", 0), None, 0),
        ({Function("ZZ"): Answered(b"hi")}, smdf("ZZ", 0), "00 hi", 0),
        ({LOOP: Refused()}, smdf("PD", 0, "02"), "09", 0),
        ({LOOP: Refused()}, smdf("AD", 0, "0300"), "09", 0),
        ({LOOP: Refused()}, smdf("CD", 1), "00 00 00 6419D80E 05000000", 0),
        ({LOOP: Answered(0x7FFF)}, smdf("PD", 0, "02"), "00 00 FF7FFF7FFF7F00", 0),
        ({LEVELS: SPARED}, smdf("CD", 1), "00 00 00 00000000 05000000", 0),
        ({LEVELS: Ignored()}, smdf("RD", 1, "0B"), None, 0),
        ({LEVELS: Answered(b"??")}, smdf("AD", 0, "0200"), "00 1200 0200 00 00 ?? 05000000", 0),
        ({TAG: Refused()}, smdf("IR", 0, "02 01 05"), "00 03 00", 0),
        ({TAG: Answered(-5)}, smdf("IS", 0, "02 01 05"), "00 00 05 TG:-5", 0),
        ({("item", 0, 9, 9): Answered(b"x")}, smdf("IR", 0, "09 09 05"), "00 00 01 x", 0),
        ({TAG: Refused(6)}, READ_TWO, "00 06", 0),
        ({TAG: SPARED}, READ_TWO, "00 00 00 04 1.00", 0),
        ({TAG: Refused(4)}, smdf("IW", 0, "02 01 05 01A"), "00 04", 0),
        ({TAG: Refused(4)}, WRITE_TWO, "00 04 0004 0104", 0),
        ({TAG: Refused(4, spares_blocks=True)}, WRITE_TWO, "00 04 0004", 1),
        ({("ai", 1, 12, 2): Refused()}, smdf("AW", 1, "0C 05 02 0100"), "00 03", 0),
        ({("di", 1, 14, 2): SPARED}, smdf("DW", 1, "0E 05 01 03 07"), "00 00", 2),
    ],
)
def test_smdf(quirks, asked, reply, writes):
    device = odd(Smdf(demo_cards()), quirks)
    assert device.answer(asked) == (reply and smdf_reply(reply))
    assert len(device.writes) == writes


@pytest.mark.parametrize(
    ("options", "map_length", "data_length"),
    [
        ({}, b"4A00", b"1600"),
        ({"length_base": "decimal"}, b"0074", b"0022"),
        ({"length_counts": "bytes"}, b"2500", b"0B00"),
        ({"length_base": "decimal", "length_counts": "bytes"}, b"0037", b"0011"),
    ],
)
def test_smdf_length(options, map_length, data_length):
    device = Smdf(demo_cards(), **options)
    replies = [device.answer(smdf(op, 0, "0100")) for op in ("AI", "AD")]
    assert [reply[9:13] for reply in replies] == [map_length, data_length]
    assert [len(reply[13:-3]) for reply in replies] == [74, 22]


def smdf_request(item):
    match item:
        case ("loop", card, loop):
            return smdf("PD", card, f"{loop + 1:02X}")
        case ("terminal", card, group):
            return smdf("RD", card, f"{group:02X}")
        case ("item", card, group, number):
            return smdf("IR", card, f"{group:02X} {number:02X} 05")
        case ("ai", card, group, point):
            return smdf("AW", card, f"{group:02X} 05 {point:02X} 0100")
        case ("di", card, group, _):
            return smdf("DW", card, f"{group:02X} 05 01 20 FFFFFFFF")


def lig2a_request(item):
    commands = {"clear_max": "01 06 0000 0001", "reset": "01 06 0001 0001"}
    return rtu(commands.get(item) or f"01 04 {item:04X} 0001")


@pytest.mark.parametrize(
    ("device", "request_for", "count", "functions"),
    [
        (Lig2a(1, "modbus_rtu"), lig2a_request, 8, "4 6 16"),
        (Ae500(alarms=(1,)), poll, 10, "poll ACK NAK select"),
        (ForeignRkc(), poll, 23, "poll ACK NAK select"),
        (Pcb1(1, "shinko"), lambda item: shinko(b"  %04X" % item), None, "read write"),
        (Pcb1(1, "modbus_rtu"), lambda item: rtu(f"01 03 {item:04X} 0001"), None, "3 6 8 16 43"),
        (Smdf(demo_cards()), smdf_request, 41, "AI AD PD RD CI CD IR IS IW DW AW GR GS GW"),
    ],
    ids=lambda value: repr(value) if hasattr(value, "quirks") else "",
)
def test_every_listed_item_can_be_ignored(device, request_for, count, functions):
    assert [str(function.code) for function in device.list_functions()] == functions.split()
    listed = device.list_items()
    assert len(listed) == count if count else {0x0080, 0x2100, 0x8001, 0x900D} < set(listed)
    for item in listed:
        device.quirks[item] = Ignored()
        assert device.answer(request_for(item)) is None
        device.quirks.clear()
        assert device.answer(request_for(item))
    assert set(listed) < device.asked


@pytest.mark.parametrize(
    ("device", "asked", "attempts"),
    [
        (Lig2a(), hikari(b"01240105"), []),
        (Lig2a(), hikari(b"FF260000"), [("reset", 1)]),
        (Lig2a(), hikari(b"01300001"), [(Function("30"), b"0001")]),
        (Lig2a(1, "modbus_rtu"), rtu("01 10 0001 0002 04 0001 0009"), [("reset", 1), (2, 9)]),
        (Lig2a(1, "modbus_rtu"), rtu("01 05 0000 FF00"), [(Function(5), b"\x00\x00\xff\x00")]),
        (Pcb1(1, "modbus_rtu"), rtu("01 08 0000 1234"), []),
        (Pcb1(1, "modbus_rtu"), rtu("01 08 0001 0000"), [(Function(8), b"\x00\x01\x00\x00")]),
        (Pcb1(1, "modbus_rtu"), rtu("01 06 9000 FFFF"), [(0x9000, -1)]),
        (Pcb1(), shinko(b" P80020001"), [(0x8002, 1)]),
        (Pcb1(), shinko(b" T2100"), [(Function("T"), b"2100")]),
        (Ae500(), select(b"S1-1.5"), [("S1", Decimal("-1.5"))]),
        (Ae500(), select(b"A1+1"), [("A1", "+1")]),
        (Smdf(), READ_TWO, []),
        (Smdf(), WRITE_TWO, [(TAG, "A"), (("item", 0, 2, 2), "B")]),
        (Smdf(), smdf("AW", 1, "0C 05 02 FFFF"), [(("ai", 1, 12, 2), -1)]),
        (Smdf(), smdf("DW", 1, "0E"), [(Function("DW"), b"0E")]),
    ],
)
def test_every_write_is_on_record_even_if_it_fails(device, asked, attempts):
    device.answer(asked)
    assert device.write_attempts == attempts


@virtual_time
async def test_on_a_line_quirks_last_and_faults_add_to_them():
    line = Line()
    device, master = line.attach(odd(monitor("modbus_rtu"), {"reset": Refused()})), Master(line)
    reset, refusal = rtu("01 06 0001 0001"), rtu("01 86 02")
    device.inject(faults.LoseRequest(), faults.Truncate(2))
    assert [await master.ask(reset) for _ in range(4)] == [b"", refusal[:2], refusal, refusal]
    assert (device.writes, device.write_attempts) == ([], [("reset", 1)] * 4)


@virtual_time
async def test_a_server_prefixes_each_packet_once():
    line = Line()
    line.attach(Ae500())
    line.attach(Pcb1(1, "modbus_rtu"))
    line.packet_prefix = b"SITE01"
    master = Master(line)
    assert await master.ask(poll("M1")) == b"SITE01" + rkc_block(b"M10000.0")
    assert await master.ask(ACK) == b"SITE01" + rkc_block(b"AA000000")
    await master.ask(EOT)
    assert await master.ask(rtu("01 03 5100 0020")) == b"SITE01" + rtu("01 03 40" + "00" * 64)


@virtual_time
async def test_a_foreign_frame_comes_before_each_reply():
    line, foreign = Line(), rtu("09 03 02 0406")
    line.attach(Ae500())
    line.turnaround = (foreign, b"")
    master = Master(line)
    assert await master.ask(poll("M1")) == foreign + rkc_block(b"M10000.0")
    assert await master.ask(ACK) == foreign + rkc_block(b"AA000000")
