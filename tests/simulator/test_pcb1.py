"""The PCB1's items, refusals, resets and program."""

import asyncio

import pytest

from simulator import Line, Pcb1

from .bench import Master, rtu, virtual_time


def shinko(device, text):
    """Return a reply's first byte and what follows its address."""
    text = b"! " + text
    reply = device.answer(b"\x02%s%02X\x03" % (text, -sum(text) % 256))
    return reply[0], reply[2:-3]


def read(device, item):
    header, text = shinko(device, b" %04X" % item)
    assert header == 0x06
    return int(text[-4:], 16)


def write(device, item, value):
    """Return the refusal's code, or 0."""
    return int(shinko(device, b"P%04X%04X" % (item, value & 0xFFFF))[1] or 0)


def running(steps, words=None, **options):
    """Start pattern 1 from a PV of 0, with times in seconds."""
    device = Pcb1(**options)
    device.pv = 0
    device.words[0x7018] = 1
    for index, (setpoint, seconds) in enumerate(steps):
        device.words.update({0x2100 + 3 * index: setpoint, 0x2101 + 3 * index: seconds})
    device.words.update(words or {})
    assert write(device, 0x8001, 1) == 0
    return device


def progress(device):
    """Return the setpoint, time left, step and pattern, and run state."""
    return tuple(read(device, item) for item in (0x9003, 0x9004, 0x9005, 0x900B))


@pytest.mark.parametrize(
    ("item", "value", "shinko_code", "modbus_code"),
    [
        (0x2000, 0, 1, 0x02),
        (0x9000, 0, 1, 0x02),
        (0x2100, 1371, 3, 0x03),
        (0x2101, 6000, 3, 0x03),
        (0x7002, 1371, 3, 0x03),
        (0x7004, 0x14, 3, 0x03),
        (0x003F, 10, 3, 0x03),
        (0x4000, 1, 4, 0x11),
        (0x8002, 1, 4, 0x11),
        (0x8003, 1, 4, 0x11),
        (0x0043, 1, 4, 0x11),
    ],
)
def test_refusals(item, value, shinko_code, modbus_code):
    assert write(Pcb1(), item, value) == shinko_code
    reply = Pcb1(1, "modbus_rtu").answer(rtu(f"01 06 {item:04X} {value:04X}"))
    assert reply == rtu(f"01 86 {modbus_code:02X}")


def test_the_keypad_raises_its_flag_and_bars_writes():
    device = Pcb1()
    device.at_keypad = True
    device.keypad_set(0x7000, 1)
    assert (write(device, 0x8005, 1), read(device, 0x900A), read(device, 0x7001)) == (
        5,
        0x8000,
        4000,
    )
    device.at_keypad = False
    assert (write(device, 0x8005, 1), read(device, 0x900A)) == (0, 0)


def test_limit_pairs_are_checked_against_each_other():
    device = Pcb1()
    assert [write(device, 0x4004, 40), write(device, 0x4005, 41)] == [0, 3]
    assert [write(device, 0x7001, 500), write(device, 0x2100, 501)] == [0, 3]


def test_an_equal_value_reaches_no_memory():
    device = Pcb1()
    write(device, 0x2100, -123)
    write(device, 0x2100, -123)
    assert (device.writes, device.memory_writes) == ([(0x2100, -123)] * 2, 1)
    assert read(device, 0x2100) == 0xFF85


@pytest.mark.parametrize(
    ("item", "reset"),
    [
        (0x7000, {0x4010, 0x4011, 0x6002, 0x6003, 0x6006, 0x7001, 0x7002, 0x701A, 0x701D}),
        (0x7004, {0x7005, 0x7006, 0x7007, 0x7008}),
        (0x7009, {0x700A, 0x700B, 0x700C, 0x700D}),
        (0x700E, {0x700F, 0x7010, 0x7011, 0x7012}),
        (0x7015, {0x7016, 0x7017}),
    ],
)
def test_only_a_real_change_resets_other_settings(item, reset):
    device = Pcb1()
    device.words.update(dict.fromkeys(device.words, 2))
    write(device, item, 2)
    assert set(device.words.values()) == {2}
    write(device, item, 1)
    assert {other for other, word in device.words.items() if word != 2} == {item, *reset}


def test_the_input_type_resets_retransmission_of_pv():
    device = Pcb1()
    write(device, 0x7000, 0x12)
    assert (read(device, 0x7017), read(device, 0x7016)) == (32, 3200)


def test_block_rules():
    device = Pcb1(1, "modbus_rtu")
    assert device.answer(rtu("01 10 211F 0002 04 0001 0005")) == rtu("01 10 211F 0002")
    assert device.answer(rtu("01 03 211F 0002")) == rtu("01 03 04 0001 0000")
    assert device.unlisted_accesses == [0x2120, 0x2120]
    assert device.answer(rtu("01 03 2100 0065")) == rtu("01 83 03")
    assert device.answer(rtu("01 03 0080 0002")) == rtu("01 83 03")
    assert device.answer(rtu("01 03 8001 0001")) == rtu("01 83 02")
    assert device.answer(rtu("01 04 9000 0001")) == rtu("01 84 01")


@pytest.mark.parametrize(
    ("asked", "refusal"),
    [
        ("08 0001 0000", "88 01"),
        ("08 0000", "88 03"),
        ("2B 0E 04 03", "AB 02"),
        ("2B 0E 02 00", "AB 03"),
    ],
)
def test_diagnostic_refusals(asked, refusal):
    assert Pcb1(1, "modbus_rtu").answer(rtu(f"01 {asked}")) == rtu(f"01 {refusal}")


def test_a_broadcast_is_obeyed_in_silence():
    device = Pcb1(1, "modbus_rtu")
    assert device.answer(rtu("00 06 8001 0000")) is None
    assert device.writes == [(0x8001, 0)]


@pytest.mark.parametrize(
    ("own", "value", "item", "stored"),
    [
        (0x12A0, 300, 0x221B, 300),
        (0x1231, 90, 0x2207, 90),
        (0x1232, 1, 0x5203, 1),
        (0x1215, 7, 0x3204, 7),
        (0x131B, 60, 0x4313, 60),
        (0x000F, 5, 0x7004, 7),
        (0x003B, 2, 0x700E, 0x13),
        (0x0033, 1, 0x701B, 2),
    ],
)
def test_pcd33a_items_share_the_state(own, value, item, stored):
    device = Pcb1()
    assert write(device, own, value) == 0
    assert (read(device, own), read(device, item)) == (value, stored)


def test_pcd33a_inert_items_and_status():
    device = running([(100, 60)])
    assert (write(device, 0x0002, 50), read(device, 0x0002), device.memory_writes) == (0, 0, 0)
    device.hold()
    device.overscale = device.loop_break = True
    assert read(device, 0x0086) == 1 << 7 | 1 << 9 | 1 << 12


@virtual_time
async def test_the_reply_delay_setting():
    line = Line()
    line.attach(Pcb1()).words[0x6005] = 300
    await Master(line).ask(b"\x02!  9000D6\x03")
    assert line.log[1].start - line.log[0].end == pytest.approx(0.3)


@virtual_time
async def test_ramp_hold_soak_and_end():
    device = running([(100, 100), (100, 50)])
    await asyncio.sleep(40)
    assert progress(device) == (40, 60, 0x11, 0b000101)
    write(device, 0x8002, 1)
    await asyncio.sleep(1000)
    assert progress(device) == (40, 60, 0x11, 0b001101)
    write(device, 0x8001, 1)
    await asyncio.sleep(70)
    assert progress(device) == (100, 40, 0x21, 0b000101)
    await asyncio.sleep(41)
    assert progress(device) == (0, 0, 0x01, 0b100001)


@virtual_time
async def test_wait_for_ever_and_advance():
    device = running([(100, 10), (200, -1), (0, 10)], {0x5100: 5, 0x5101: 1})
    await asyncio.sleep(500)
    assert progress(device) == (100, 0, 0x11, 0b010101)
    device.pv = 96
    await asyncio.sleep(1e6)
    assert progress(device) == (200, 0xFFFF, 0x21, 0b000101)
    write(device, 0x8003, 1)
    await asyncio.sleep(5)
    assert (progress(device), device.advances) == ((100, 5, 0x31, 0b000101), 1)


@virtual_time
async def test_repeat_then_link():
    device = running([(100, 10)], {0x211E: 2, 0x211F: 1, 0x2201: 10})
    await asyncio.sleep(25)
    assert (read(device, 0x9005), read(device, 0x9006)) == (0x11, 2)
    await asyncio.sleep(10)
    assert (read(device, 0x9005), read(device, 0x9006)) == (0x12, 0)


def test_a_ring_of_empty_patterns_ends():
    assert running([], {0x201F + (n << 8): 1 for n in range(1, 11)}).program.ended


def test_pattern_selection_needs_standby_and_no_digital_input():
    device = running([(100, 60)], {0x2301: 60})
    assert (write(device, 0x8000, 2), read(device, 0x8000)) == (0, 1)
    device.stop()
    device.input_pattern = 3
    assert (write(device, 0x8000, 2), read(device, 0x8000)) == (0, 1)
    device.run()
    assert read(device, 0x9005) == 0x13


def test_auto_tune():
    device = running([(100, 60)], {0x2102: 2})
    assert [write(device, 0x4000, 1), write(device, 0x4000, 1)] == [0, 4]
    assert read(device, 0x900B) & 0b10
    device.finish_auto_tune(band=33)
    assert (read(device, 0x4000), read(device, 0x4212)) == (0, 33)
    write(device, 0x4212, 0)
    assert write(device, 0x4000, 1) == 4


@pytest.mark.parametrize(
    ("function", "point", "pvs", "states"),
    [
        (1, 20, (119, 120, 111, 110), "0110"),
        (1, 0, (500,), "0"),
        (2, -20, (100, 81, 80), "001"),
        (3, 20, (100, 120, 100, 80), "0101"),
        (5, 20, (0, 100, 200), "010"),
        (7, 300, (299, 300), "01"),
        (10, -20, (0, 100, 0), "001"),
        (0x13, 0, (0,), "1"),
    ],
)
def test_alarms_follow_their_function(function, point, pvs, states):
    device = running([(100, -1)], {0x7004: function, 0x3100: point})
    seen = ""
    for pv in pvs:
        device.pv = pv
        seen += str(read(device, 0x900A) >> 2 & 1)
    assert seen == states


@virtual_time
async def test_time_signal_wire_output_and_forcing():
    device = running([(0, 100)], {0x7004: 0x0F, 0x3102: 10, 0x3103: 5, 0x7009: 0x12})
    write(device, 0x8004, 0b111)
    assert read(device, 0x900A) == 0b01000
    await asyncio.sleep(12)
    assert read(device, 0x900A) == 0b01100
    await asyncio.sleep(5)
    device.forced_events = {2: False, 3: True}
    assert read(device, 0x900A) == 0b10000


@virtual_time
async def test_a_kiln_follows_its_setpoint():
    device = running([(600, 600), (600, 600)], follow=True)
    await asyncio.sleep(300)
    assert 280 < device.pv < 300
    assert 0 < read(device, 0x9001) < 1000
    await asyncio.sleep(5000)
    assert (device.pv, read(device, 0x9001)) == (25, 0)
