"""The SS-iD's modes and buffer."""

import pytest

from simulator import Converter, Lig2a, Line, Pcb1, faults

from .bench import Master, hikari, pending_timers, rtu, virtual_time

ACK = b"\x06"
ASCII_READ, ASCII_REPLY = b":0103900000016B\r\n", b":0103020019E1\r\n"
SELECTING_MODES = "1234569ABCDE"


def select(mode, converter_id):
    return bytes([converter_id]) if mode in "36BE" else b"\x02%02X" % converter_id


def behind(mode, device=None, **options):
    line = Line()
    converter = line.attach(Converter(mode, 1, **options))
    return converter, converter.attach(device or Pcb1(1, "modbus_ascii")), Master(line)


@pytest.mark.parametrize("select_bytes", ["swallowed", "passed"])
@pytest.mark.parametrize("mode", SELECTING_MODES)
@virtual_time
async def test_selecting_and_deselecting(mode, select_bytes):
    converter, _, master = behind(mode, select_bytes=select_bytes)
    assert await master.ask(ASCII_READ) == b""
    assert await master.ask(select(mode, 1)) == (ACK if mode in "149C" else b"")
    assert await master.ask(ASCII_READ) == ASCII_REPLY
    assert await master.ask(select(mode, 2)) == b""
    assert await master.ask(ASCII_READ) == b""
    assert converter.selects == 1
    assert [record.data for record in converter.device_side.log] == [ASCII_READ, ASCII_REPLY]


@pytest.mark.parametrize("mode", SELECTING_MODES)
@virtual_time
async def test_a_reply_while_deselected_is_kept_unless_the_mode_clears(mode):
    _, device, master = behind(mode)
    device.inject(faults.Late(0.7))
    await master.ask(select(mode, 1) + ASCII_READ)
    assert await master.ask(select(mode, 2)) == b""
    kept = (await master.ask(select(mode, 1))).removeprefix(ACK)
    assert kept == (ASCII_REPLY if mode in "456CDE" else b"")


@pytest.mark.parametrize("mode", "08")
@virtual_time
async def test_transparent_modes_store_and_forward_at_another_speed(mode):
    converter, _, master = behind(mode, Lig2a(2, "modbus_rtu"), device_side=Line(19200))
    converter.power_cut()
    assert await master.ask(rtu("02 04 0000 0001")) == rtu("02 04 02 0000")
    host_side, device_side = (8 + 1.5 + 7) / 960, (8 + 3.5 + 7 + 1.5) / 1920
    assert master.arrivals[0][0] == pytest.approx(host_side + device_side)


@pytest.mark.parametrize("mode", "13")
@pytest.mark.parametrize(("select_bytes", "works"), [("swallowed", False), ("passed", True)])
@virtual_time
async def test_select_bytes_inside_a_frame(mode, select_bytes, works):
    converter, _, master = behind(mode, Pcb1(), select_bytes=select_bytes)
    await master.ask(select(mode, 1))
    assert bool(await master.ask(b"\x02!  9000D6\x03")) == works
    assert converter.selected == works


@virtual_time
async def test_a_select_in_two_parts():
    _, _, master = behind("1")
    await master.ask(b"\x020")
    assert await master.ask(b"1") == ACK


@virtual_time
async def test_ff_selects_without_an_ack_and_a_power_cut_deselects():
    converter, _, master = behind("1")
    assert await master.ask(b"\x02FF") == b""
    assert await master.ask(ASCII_READ) == ASCII_REPLY
    converter.power_cut()
    assert await master.ask(ASCII_READ) == b""
    converter.powered = False
    assert await master.ask(b"\x0201") == b""


@pytest.mark.parametrize("hears_replies", [False, True])
@virtual_time
async def test_a_reply_can_select_a_converter_that_hears_it(hears_replies):
    converter, _, master = behind("2", hears_replies=hears_replies)
    converter.line.attach(Lig2a(1))
    await master.ask(hikari(b"01240105"))
    assert converter.selected == hears_replies


@virtual_time
async def test_closing_cancels_the_device_sides_timers():
    _, device, master = behind("0")
    device.inject(faults.Late(60))
    await master.ask(ASCII_READ)
    master.port.close()
    assert pending_timers() == []


@pytest.mark.parametrize(("mode", "converter_id"), [("7", 1), ("F", 1), ("1", 0xFF), ("3", 8)])
def test_reserved_modes_and_ids(mode, converter_id):
    with pytest.raises(ValueError, match=r"[Mm]ode"):
        Converter(mode, converter_id)
