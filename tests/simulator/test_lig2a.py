"""The LIG-2A beyond its manual's examples, and the foreign device beside it."""

import asyncio

import pytest

from simulator import ForeignModbus, Lig2a

from .bench import hikari, rtu, virtual_time


def test_maxima_follow_and_clear_to_the_present_values():
    device = Lig2a()
    device.igr, device.io = 40, 300
    device.igr, device.io = 5, 100
    assert (device.igr_max, device.io_max) == (40, 300)
    device.answer(hikari(b"FF230000"))
    assert (device.igr_max, device.io_max) == (5, 100)


@virtual_time
async def test_contacts_are_reported_for_a_minute_after_a_reset():
    device = Lig2a()
    device.contacts = 0b110
    device.answer(hikari(b"01260000"))
    await asyncio.sleep(59)
    assert device.answer(hikari(b"01250101"))[5:7] == b"06"
    await asyncio.sleep(2)
    assert device.answer(hikari(b"01250101"))[5:7] == b"00"


def test_a_single_point_and_the_fault_mask():
    device = Lig2a(0x1A)
    device.faults, device.contacts = 0xA1, 1
    assert device.answer(hikari(b"1A240501"))[1:9] == b"1AA4A101"
    assert device.answer(hikari(b"1A210301"))[1:9] == b"1AA100A1"


@pytest.mark.parametrize(
    "frame",
    [hikari(b"01210104"), hikari(b"01210001"), hikari(b"01270101"), b"\x050121010300\r"],
)
def test_bad_hikari_requests_get_silence(frame):
    assert Lig2a().answer(frame) is None


@pytest.mark.parametrize(
    ("asked", "refusal"),
    [
        ("03 0000 0001", "83 01"),
        ("04 0006 0001", "84 02"),
        ("04 0001 0006", "84 03"),
        ("06 0002 0001", "86 02"),
        ("06 0001 0002", "86 03"),
        ("10 0001 0002 04 0001 0001", "90 03"),
    ],
)
def test_modbus_refusals(asked, refusal):
    assert Lig2a(1, "modbus_rtu").answer(rtu(f"01 {asked}")) == rtu(f"01 {refusal}")


def test_a_foreign_device_answers_anywhere():
    device = ForeignModbus(200, registers={0x9001: -2}, default=7)
    assert device.answer(rtu("C8 03 9000 0002")) == rtu("C8 03 04 0007 FFFE")
    assert device.answer(rtu("C8 2B 0E 04 00")) == rtu("C8 AB 01")
    device.vendor = "EXAMPLE"
    assert b"\x07EXAMPLE" in device.answer(rtu("C8 2B 0E 04 00"))
