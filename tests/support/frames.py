"""The example frames that the instruments' manuals print."""

from typing import NamedTuple


class Frame(NamedTuple):
    """One exchange; None where the manual shows no request, or no reply."""

    protocol: str
    meaning: str
    request: bytes | None
    reply: bytes | None


_hex = bytes.fromhex

FRAMES = (
    Frame(
        "hikari",
        "station 1, present values: Igr 12, Io 152, no fault",
        _hex("05 30 31 32 31 30 31 30 33 38 38 0D"),
        _hex("02 30 31 41 31 30 30 31 32 30 31 35 32 30 30 30 30 03 32 31 0D"),
    ),
    Frame(
        "hikari",
        "station 1, maxima: Igr 63, Io 278",
        _hex("05 30 31 32 32 30 31 30 32 38 38 0D"),
        _hex("02 30 31 41 32 30 30 36 33 30 32 37 38 03 37 31 0D"),
    ),
    Frame(
        "hikari",
        "station 48, contacts: insulation alarm (point count 02 as printed; the text says 01)",
        _hex("05 33 30 32 35 30 31 30 32 38 44 0D"),
        _hex("02 33 30 41 35 30 32 03 33 45 0D"),
    ),
    Frame(
        "hikari",
        "station 1, batch: Igr 10, max 20, Io 180, max 220, no fault, no contact",
        _hex("05 30 31 32 34 30 31 30 35 38 44 0D"),
        _hex(
            "02 30 31 41 34 30 30 31 30 30 30 32 30 30 31 38 30 30 32 32 30 30 30 30 30 03 41 39 0D"
        ),
    ),
    Frame(
        "hikari",
        "all stations, reset",
        _hex("05 46 46 32 36 30 30 30 30 42 34 0D"),
        None,
    ),
    Frame(
        "hikari",
        "station 18, reset",
        _hex("05 31 32 32 36 30 30 30 30 38 42 0D"),
        None,
    ),
    Frame(
        "hikari",
        "station 18, clear maxima",
        _hex("05 31 32 32 33 30 30 30 30 38 38 0D"),
        None,
    ),
    Frame(
        "modbus_rtu",
        "LIG-2A 2, registers 0-5: 0, 999, 200, 1100, "
        "reference voltage fault, leakage and fault contacts",
        _hex("02 04 00 00 00 06 70 3B"),
        _hex("02 04 0C 00 00 03 E7 00 C8 04 4C 00 01 00 05 01 08"),
    ),
    Frame(
        "modbus_rtu",
        "LIG-2A 1, clear maxima",
        _hex("01 06 00 00 00 01 48 0A"),
        _hex("01 06 00 00 00 01 48 0A"),
    ),
    Frame(
        "modbus_rtu",
        "LIG-2A 1, reset",
        _hex("01 06 00 01 00 01 19 CA"),
        _hex("01 06 00 01 00 01 19 CA"),
    ),
    Frame(
        "modbus_rtu",
        "all LIG-2A, reset",
        _hex("00 06 00 01 00 01 18 1B"),
        None,
    ),
    Frame(
        "modbus_rtu",
        "LIG-2A 1, clear maxima by function 16",
        _hex("01 10 00 00 00 02 04 00 01 00 00 A2 6F"),
        _hex("01 10 00 00 00 02 41 C8"),
    ),
    Frame(
        "modbus_rtu",
        "LIG-2A 1, reset by function 16",
        _hex("01 10 00 00 00 02 04 00 00 00 01 32 6F"),
        _hex("01 10 00 00 00 02 41 C8"),
    ),
    Frame(
        "modbus_rtu",
        "all LIG-2A, reset by function 16",
        _hex("00 10 00 00 00 02 04 00 00 00 01 36 93"),
        None,
    ),
    Frame(
        "modbus_rtu",
        "PCB1 1, read PV: 500",
        _hex("01 03 90 00 00 01 A9 0A"),
        _hex("01 03 02 01 F4 B8 53"),
    ),
    Frame(
        "modbus_rtu",
        "PCB1 1, write 2100H = 500",
        _hex("01 06 21 00 01 F4 83 E1"),
        _hex("01 06 21 00 01 F4 83 E1"),
    ),
    Frame(
        "modbus_rtu",
        "PCB1 1, read 2100H: 500",
        _hex("01 03 21 00 00 01 8E 36"),
        _hex("01 03 02 01 F4 B8 53"),
    ),
    Frame(
        "modbus_rtu",
        "PCB1 1, write five steps of pattern 1",
        _hex(
            "01 10 21 00 00 0F 1E 01 F4 00 1E 00 01 01 F4 00 3C 00 01 03 E8 00 28 00 "
            "02 03 E8 00 3C 00 02 00 00 00 78 00 01 9A 89"
        ),
        _hex("01 10 21 00 00 0F 8A 31"),
    ),
    Frame(
        "modbus_rtu",
        "PCB1 1, read five steps of pattern 1",
        _hex("01 03 21 00 00 0F 0F F2"),
        _hex(
            "01 03 1E 01 F4 00 1E 00 01 01 F4 00 3C 00 01 03 E8 00 28 00 02 03 E8 00 "
            "3C 00 02 00 00 00 78 00 01 26 E0"
        ),
    ),
    Frame(
        "modbus_rtu",
        "PCB1 1, write refused: out of range",
        None,
        _hex("01 86 03 02 61"),
    ),
    Frame(
        "modbus_rtu",
        "PCB1 1, read refused: no such item",
        None,
        _hex("01 83 02 C0 F1"),
    ),
    Frame(
        "modbus_rtu",
        "PCB1 1, loop-back",
        _hex("01 08 00 00 00 C8 00 3C 00 0A E7 D9"),
        _hex("01 08 00 00 00 C8 00 3C 00 0A E7 D9"),
    ),
    Frame(
        "modbus_rtu",
        "PCB1 1, vendor name",
        _hex("01 2B 0E 04 00 73 27"),
        _hex(
            "01 2B 0E 04 81 00 00 01 00 18 53 48 49 4E 4B 4F 20 54 45 43 48 4E 4F 53 "
            "20 43 4F 2E 2C 20 4C 54 44 2E 1C 54"
        ),
    ),
    Frame(
        "modbus_rtu",
        "PCB1 1, product code",
        _hex("01 2B 0E 04 01 B2 E7"),
        _hex("01 2B 0E 04 81 00 00 01 01 0A 50 43 42 31 52 30 30 2D 31 31 EF 0B"),
    ),
    Frame(
        "modbus_rtu",
        "PCB1 1, identification refused",
        None,
        _hex("01 AB 01 9E F0"),
    ),
    Frame(
        "modbus_ascii",
        "PCB1 1, read PV: 500",
        _hex("3A 30 31 30 33 39 30 30 30 30 30 30 31 36 42 0D 0A"),
        _hex("3A 30 31 30 33 30 32 30 31 46 34 30 35 0D 0A"),
    ),
    Frame(
        "modbus_ascii",
        "PCB1 1, write 2100H = 500",
        _hex("3A 30 31 30 36 32 31 30 30 30 31 46 34 45 33 0D 0A"),
        _hex("3A 30 31 30 36 32 31 30 30 30 31 46 34 45 33 0D 0A"),
    ),
    Frame(
        "modbus_ascii",
        "PCB1 1, read 2100H: 500",
        _hex("3A 30 31 30 33 32 31 30 30 30 30 30 31 44 41 0D 0A"),
        _hex("3A 30 31 30 33 30 32 30 31 46 34 30 35 0D 0A"),
    ),
    Frame(
        "modbus_ascii",
        "PCB1 1, write five steps of pattern 1",
        _hex(
            "3A 30 31 31 30 32 31 30 30 30 30 30 46 31 45 30 31 46 34 30 30 31 45 30 "
            "30 30 31 30 31 46 34 30 30 33 43 30 30 30 31 30 33 45 38 30 30 32 38 30 "
            "30 30 32 30 33 45 38 30 30 33 43 30 30 30 32 30 30 30 30 30 30 37 38 30 "
            "30 30 31 41 34 0D 0A"
        ),
        _hex("3A 30 31 31 30 32 31 30 30 30 30 30 46 42 46 0D 0A"),
    ),
    Frame(
        "modbus_ascii",
        "PCB1 1, read five steps of pattern 1",
        _hex("3A 30 31 30 33 32 31 30 30 30 30 30 46 43 43 0D 0A"),
        _hex(
            "3A 30 31 30 33 31 45 30 31 46 34 30 30 31 45 30 30 30 31 30 31 46 34 30 "
            "30 33 43 30 30 30 31 30 33 45 38 30 30 32 38 30 30 30 32 30 33 45 38 30 "
            "30 33 43 30 30 30 32 30 30 30 30 30 30 37 38 30 30 30 31 45 31 0D 0A"
        ),
    ),
    Frame(
        "modbus_ascii",
        "PCB1 1, write refused: out of range",
        None,
        _hex("3A 30 31 38 36 30 33 37 36 0D 0A"),
    ),
    Frame(
        "modbus_ascii",
        "PCB1 1, read refused: no such item",
        None,
        _hex("3A 30 31 38 33 30 32 37 41 0D 0A"),
    ),
    Frame(
        "shinko",
        "PCB1 1, read PV: 500",
        _hex("02 21 20 20 39 30 30 30 44 36 03"),
        _hex("06 21 20 20 39 30 30 30 30 31 46 34 46 42 03"),
    ),
    Frame(
        "shinko",
        "PCB1 1, write 2100H = 500",
        _hex("02 21 20 50 32 31 30 30 30 31 46 34 44 31 03"),
        _hex("06 21 44 46 03"),
    ),
    Frame(
        "shinko",
        "PCB1 1, read 2100H: 500",
        _hex("02 21 20 20 32 31 30 30 44 43 03"),
        _hex("06 21 20 20 32 31 30 30 30 31 46 34 30 31 03"),
    ),
    Frame(
        "shinko",
        "PCB1 0, write 2100H = 600 (request only)",
        _hex("02 20 20 50 32 31 30 30 30 32 35 38 44 45 03"),
        None,
    ),
    Frame(
        "rkc",
        "AE500 2, poll M1: 500 (two separate examples, paired here)",
        _hex("04 30 32 4D 31 05"),
        _hex("02 4D 31 30 30 30 35 30 30 03 7A"),
    ),
)
