"""The SMDF's commands and statuses."""

import pytest

from simulator import AnalogTerminal, Card, DigitalTerminal, Item, Line, Loop, Smdf, full_bus

from .bench import Master, smdf_frame, virtual_time


@pytest.fixture
def gateway():
    loop = Loop(pv=10000, sp=-1, mv=0x0102, status=0x11)
    card = Card(
        loops={2: loop},
        terminals={11: AnalogTerminal([1, 2]), 13: DigitalTerminal(0xFFABCDFF, start=8, length=2)},
        receivers={12: AnalogTerminal(), 14: DigitalTerminal()},
        items={
            (1, 1): Item("TC", "冷却水流量"),
            (1, 2): Item("VR", "1", read_only=True),
            (3, 1): Item("SP", limits=(0, 100), setpoint_of=loop),
        },
    )
    return Smdf({0: card, 1: Card(dla2=True), 2: Card(active=False)})


def command(gateway, op, data="", card=0, station=0):
    """Return the status and data of the reply."""
    reply = gateway.answer(smdf_frame(f"{op}{station:02X}{card:02X}AB{data.replace(' ', '')}"))
    text = reply[1:-3].decode("cp932")
    assert reply == smdf_frame(text)
    assert text.startswith("RSFFAB")
    return text[6:]


MAP = "00 01 1200 0000 2208" + "0000" * 13
DATA = "00 1027 FFFF 0201 11 0100 0200 00CDAB00"


@pytest.mark.parametrize(
    ("op", "data", "reply"),
    [
        ("PD", "03", "00 00 1027 FFFF 0201 11"),
        ("RD", "0B", "00 00 0100 0200"),
        ("RD", "0D", "00 00 00CDAB00"),
        ("CI", "", f"00 00 {MAP}"),
        ("CD", "", f"00 00 {DATA}"),
        ("AI", "0500", f"00 4A00 0100 00 {MAP}"),
        ("AD", "0700", f"00 2800 0300 00 {DATA} 00"),
        ("IR", "01 01 03", "00 00 0A 冷却水流量"),
        ("IS", "03 01 03", "00 00 08 SP:-0.01"),
        ("IR", "09 09 03", "00 03 00"),
        ("GR", "03 02 01 02 02 09 03 01 01", "00 00 01 1 00 05 -0.01"),
        ("GS", "03 01 01 01 02", "00 00 04 VR:1"),
        ("IW", "01 02 03 01 2", "00 04"),
        ("IW", "03 01 03 03 101", "00 03"),
        ("IW", "03 01 03 03 2A1", "00 05"),
        ("AW", "0E 03 01 0000", "00 03"),
        ("XX", "", "06"),
        ("PD", "04", "06"),
        ("RD", "0b", "06"),
        ("CI", "00", "06"),
        ("DW", "0E 03 20 01 01", "06"),
        ("PD", "02", "09"),
        ("RD", "0C", "09"),
        ("IW", "01 01 03 00", "0D"),
        ("IW", "01 01 03 11" + "x" * 17, "0D"),
        ("GW", "03 01 01 0D" + ("01 10" + "x" * 16) * 13, "06"),
    ],
)
def test_commands(gateway, op, data, reply):
    assert command(gateway, op, data) == reply.replace(" ", "")
    assert gateway.writes == []


def test_the_manuals_card_map():
    cards = full_bus()
    reply = command(Smdf(cards), "AD", "CF64")
    assert reply[6:10] == "CF64"
    first_pvs = [reply[offset + 2 : offset + 6] for offset in range(12, len(reply), 158)]
    assert [int.from_bytes(bytes.fromhex(pv), "little") for pv in first_pvs] == [
        cards[number].loops[1].pv for number in (0, 1, 2, 3, 6, 7, 10, 13, 14)
    ]


def test_the_manuals_terminal_writes():
    analog, digital = AnalogTerminal(), DigitalTerminal(0xFFFF0001)
    gateway = Smdf({0: Card(receivers={12: analog}, dla2=True)}, station=1)
    assert command(gateway, "AW", "0C 03 01 1027", station=1) == "0000"
    gateway.cards[0].receivers[12] = digital
    assert command(gateway, "DW", "0C 03 03 0C BC0A", station=1) == "0000"
    assert analog.values == [10000, 0]
    assert digital.bits == 0xFFFF0001 | 0b101010111100 << 2


def test_the_other_readings_of_the_manual(gateway):
    gateway.length_order, gateway.digital_data = "big", "len"
    reply = command(gateway, "AD", "0100")
    assert (reply[2:6], reply[-8:]) == ("0022", "0200CDAB")


def test_statuses_of_the_gateway(gateway):
    assert command(gateway, "PD", "02", card=1) == "0B"
    assert command(gateway, "IR", "01 01 03", card=1) == "0B"
    assert [command(gateway, "CI", card=card) for card in (2, 3, 16)] == ["07", "07", "06"]
    assert gateway.answer(b"\x02CI0000AB00\x03") == smdf_frame("RSFFAB05")
    gateway.forced_statuses += [1, 2, 3]
    assert [command(gateway, "CI")[:2] for _ in range(4)] == ["01", "02", "03", "00"]


@pytest.mark.parametrize(
    ("attribute", "status"), [("status", "04"), ("database_broken", "06"), ("eeprom_fails", "07")]
)
def test_a_card_that_cannot_be_written(gateway, attribute, status):
    setattr(gateway.cards[0], attribute, 1)
    assert command(gateway, "IW", "01 01 03 01 x") == "00" + status


def test_group_write_reports_each_failure(gateway):
    data = "03 02 01 03 01 04 温度 02 01 2 09 01 x 03 01 01 04 42.5"
    assert command(gateway, "GW", data) == "00" + "04" + "0104" + "0203"
    assert gateway.writes == [(("item", 0, 1, 1), "温度"), (("item", 0, 3, 1), "42.5")]
    assert gateway.cards[0].loops[2].sp == 4250


@pytest.mark.parametrize(("count", "status"), [(21, "00"), (22, "FF")])
def test_group_read_overflows_past_252_bytes(gateway, count, status):
    reply = command(gateway, "GR", f"03 01 01 {count:02X}" + "01" * count)
    assert reply == "00" + status + "0A冷却水流量" * 21


def test_other_protocols_get_no_error_reply(gateway):
    assert gateway.answer(b"\x02!  9000D6\x03\x02HA0002.0\x03") is None


@virtual_time
async def test_a_slow_card_keeps_the_gateway_busy_until_the_time_out(gateway):
    line = Line()
    line.attach(gateway).cards[0].item_latency = 5
    master = Master(line)
    assert await master.ask(smdf_frame("IR0000t1010102"), wait=1) == b""
    assert await master.ask(smdf_frame("IR0000t2010102")) == smdf_frame("RSFFt20A")
    assert await master.ask(b"", wait=1) == smdf_frame("RSFFt10C")
