"""Every example frame of the manuals, built and parsed."""

from decimal import Decimal

import pytest

from custom_components.panel_instruments.protocols import hikari, rkc, shinko
from custom_components.panel_instruments.protocols.modbus import PRODUCT, VENDOR, Modbus
from tests.support.frames import FRAMES

from .support import refusal

STEPS = [500, 30, 1, 500, 60, 1, 1000, 40, 2, 1000, 60, 2, 0, 120, 1]


def pcb1_cases(modbus):
    return {
        "PCB1 1, read PV": (modbus.read_holding(0x9000, 1), [500]),
        "PCB1 1, write 2100H = 500": (modbus.write(0x2100, 500), 500),
        "PCB1 1, read 2100H": (modbus.read_holding(0x2100, 1), [500]),
        "PCB1 1, write five steps of pattern 1": (modbus.write_many(0x2100, STEPS), 15),
        "PCB1 1, read five steps of pattern 1": (modbus.read_holding(0x2100, 15), STEPS),
        "PCB1 1, write refused": (modbus.write(0x2100, 9999), "value_refused"),
        "PCB1 1, read refused": (modbus.read_holding(0x2000, 1), "no_such_item"),
    }


# By each row's meaning up to its colon: the request, and its answer or its refusal's key.
CASES = {
    "hikari": {
        "station 1, present values": (hikari.read_present(1), (12, 152, 0)),
        "station 1, maxima": (hikari.read_maxima(1), (63, 278)),
        "station 48, contacts": (hikari.read_contacts(48, count=2), (2,)),
        "station 1, batch": (hikari.read_batch(1), (10, 20, 180, 220, 0, 0)),
        "all stations, reset": (hikari.reset(hikari.ALL_STATIONS), None),
        "station 18, reset": (hikari.reset(18), None),
        "station 18, clear maxima": (hikari.clear_maxima(18), None),
    },
    "modbus_rtu": {
        "LIG-2A 2, registers 0-5": (Modbus(2).read_input(0, 6), [0, 999, 200, 1100, 1, 5]),
        "LIG-2A 1, clear maxima": (Modbus(1).write(0, 1), 1),
        "LIG-2A 1, reset": (Modbus(1).write(1, 1), 1),
        "all LIG-2A, reset": (Modbus(0).write(1, 1), None),
        "LIG-2A 1, clear maxima by function 16": (Modbus(1).write_many(0, [1, 0]), 2),
        "LIG-2A 1, reset by function 16": (Modbus(1).write_many(0, [0, 1]), 2),
        "all LIG-2A, reset by function 16": (Modbus(0).write_many(0, [0, 1]), None),
        "PCB1 1, loop-back": (Modbus(1).loop_back([200, 60, 10]), True),
        "PCB1 1, vendor name": (Modbus(1).identify(VENDOR), "SHINKO TECHNOS CO., LTD."),
        "PCB1 1, product code": (Modbus(1).identify(PRODUCT), "PCB1R00-11"),
        "PCB1 1, identification refused": (Modbus(1).identify(VENDOR), "no_such_function"),
        **pcb1_cases(Modbus(1)),
    },
    "modbus_ascii": pcb1_cases(Modbus(1, ascii=True)),
    "shinko": {
        "PCB1 1, read PV": (shinko.read(1, 0x9000), [500]),
        "PCB1 1, write 2100H = 500": (shinko.write(1, 0x2100, 500), True),
        "PCB1 1, read 2100H": (shinko.read(1, 0x2100), [500]),
        "PCB1 0, write 2100H = 600 (request only)": (shinko.write(0, 0x2100, 600), None),
    },
    "rkc": {"AE500 2, poll M1": (rkc.poll(2, "M1"), ("M1", Decimal(500)))},
}


def name(row):
    return row.meaning.partition(":")[0]


def test_each_row_has_a_case_of_its_own():
    cases = [(protocol, meaning) for protocol, table in CASES.items() for meaning in table]
    assert sorted(cases) == sorted((row.protocol, name(row)) for row in FRAMES)


@pytest.mark.parametrize("row", FRAMES, ids=lambda row: f"{row.protocol} {name(row)}")
def test_row(row):
    request, expected = CASES[row.protocol][name(row)]
    if row.request is None:
        assert refusal(request, row.reply).key == expected
        return
    assert getattr(request, "frame", request) == row.request
    if row.reply is not None:
        assert request.parse(row.reply) == expected
        assert len(row.reply) <= request.reply_size
        assert request.mirrored == (row.reply == row.request)
