"""`read_raw` reads anything, anywhere on a line, and can't be made to write."""

import asyncio
from contextlib import suppress
import random
import re

from homeassistant.core import Context
from homeassistant.exceptions import HomeAssistantError, Unauthorized
import pytest

from custom_components.panel_instruments.const import DOMAIN
from simulator import Converter, ForeignModbus, ForeignRkc, ForeignShinko, Lig2a, Smdf
from simulator.envelopes import ENVELOPES
from simulator.facility import demo_cards
from simulator.quirks import Answered, Function, Ignored, Refused
from tests.support.rig import fails
from tests.support.stations import KINDS, Station, add_stations

pytestmark = pytest.mark.usefixtures("no_frame_log")


async def read_line(rig, **fields):
    data = {"device_id": rig.entry.runtime_data.device_id, **fields}
    return await rig.hass.services.async_call(DOMAIN, "read_raw", data, True, None, None, True)


@pytest.mark.parametrize(
    ("kind", "reads"),
    [
        (
            "lig2a:hikari",
            [
                ({}, [10, 10, 0, 0, 0, 0]),
                ({"function": "21H", "count": 1}, [10]),
                ({"function": 22, "item": 2}, [0]),
                ({"function": "0x25"}, [0]),
            ],
        ),
        ("lig2a:modbus_rtu", [({"function": "04", "register": 0, "count": 3}, [10, 10, 0])]),
        ("ae500:rkc", [({"identifier": " ｍ１"}, ["10"])]),
        (
            "pcb1:shinko",
            [({"item": "9000H"}, [10]), ({"register": "0x9000", "count": 2.0}, [10, 0])],
        ),
        ("pcb1:modbus_ascii", [({"item": "９０００ｈ"}, [10])]),
        (
            "pcb1:modbus_rtu",
            [({"register": 36864}, [10]), ({"function": "2BH"}, ["SHINKO TECHNOS CO., LTD."])],
        ),
        (
            "smdf:smdf",
            [
                ({"card": 0, "group": 2, "item": 3}, ["0"]),
                ({"function": "is", "card": 0, "group": 2, "item": 3}, ["SP:0"]),
                ({"function": "PD", "card": 0}, [0, {"pv": 1000, "sp": 0, "mv": 0, "status": 1}]),
                ({"function": "CI", "card": 0}, [{"loops": [1], "terminals": []}]),
                ({"function": "AI", "card": 0}, [{"0": {"loops": [1], "terminals": []}}]),
                ({"function": "CD", "card": 0}, ["00E8030000000001"]),
                ({"function": "AD", "card": 0}, [{"cards": [0], "data": "00E8030000000001"}]),
            ],
        ),
    ],
)
async def test_values_come_with_the_frames_that_crossed_the_wire(rig, kind, reads):
    (station,) = await add_stations(rig, kind)
    for fields, values in reads:
        result = await station.panel.call("read_raw", **fields)
        assert (result["values"], result.get("error")) == (values, None), fields
        on_the_wire = [record.data.hex(" ").upper() for record in rig.line.log]
        assert result["frames"]
        for frame in result["frames"]:
            assert frame["sent"] in on_the_wire
            assert frame["received"] in on_the_wire


async def test_an_address_with_no_instrument(rig):
    rig.attach(ForeignModbus(200, registers={7: 0xFFFE}))
    rig.attach(ForeignShinko(3, default=5))
    rig.attach(Converter("1", 0x0A, "passed")).attach(ForeignRkc(0))
    rig.attach(Converter("0")).attach(Smdf(demo_cards()))
    await rig.start()
    for fields, values in [
        ({"protocol": "Modbus RTU", "address": "0xC8", "register": 7}, [-2]),
        ({"protocol": "shinko", "address": 3, "item": 1}, [5]),
        (
            {"protocol": "rkc", "address": 0, "identifier": "S1"}
            | {"converter_mode": 1, "converter_id": "0a"},
            ["0.0"],
        ),
        (
            {"protocol": "smdf", "address": 0, "function": "RD", "card": 1, "group": 11}
            | {"converter_mode": "0"},
            [0, {"1": 6500, "2": 3800}],
        ),
    ]:
        assert (await read_line(rig, **fields))["values"] == values
    await asyncio.sleep(1)
    assert not rig.entry.runtime_data.line.wire.is_open


async def test_a_refusal_a_silence_and_an_odd_reply_are_results(rig):
    kiln, indicator = await Station("pcb1:shinko").add(rig), await Station("ae500:rkc").add(rig)
    kiln.device.quirks |= {0x2101: Refused(), 0x2103: Ignored()}
    result = await kiln.panel.call("read_raw", item="2100H", count=3)
    assert (result["values"], result["error"]) == ([0, None, 1], "no_such_item")
    assert "(code 01)" in result["message"]
    result = await kiln.panel.call("read_raw", item="2102H", count=100)
    assert (result["values"], result["error"]) == ([1], "no_reply")
    assert result["frames"][-1]["received"] == ""

    result = await indicator.panel.call("read_raw", identifier="ZZ")
    assert (result["error"], result["frames"][-1]["received"]) == ("no_such_item", "04")
    indicator.device.quirks["ZZ"] = Answered(b"AE500 V1")
    result = await indicator.panel.call("read_raw", identifier="ZZ")
    assert b"AE500 V1" in bytes.fromhex(result["frames"][-1]["received"])
    assert (kiln.panel.state("connected"), kiln.counters.timeouts) == ("on", 0)


async def test_a_device_that_ignores_all_it_lacks_can_be_read_after_a_silence(rig):
    device = rig.attach(ForeignModbus(9, registers={1: 42}))
    device.quirks |= dict.fromkeys([Function(4), Function(43), 0], Ignored())
    await rig.start()
    place = {"protocol": "modbus_rtu", "address": 9}
    assert (await read_line(rig, **place, register=0))["error"] == "no_reply"
    assert (await read_line(rig, **place, register=1))["values"] == [42]


async def test_what_cannot_be_read_is_explained(rig, hass_read_only_user):
    (station,) = await add_stations(rig, "pcb1:modbus_rtu")
    rtu, rkc = {"protocol": "modbus_rtu", "address": 1}, {"protocol": "rkc", "address": 1}
    for fields, key in [
        ({"register": 0}, "missing_field"),
        (rtu, "missing_field"),
        (rtu | {"register": 0, "function": 6}, "not_an_option"),
        (rtu | {"register": 0, "address": 0}, "out_of_range"),
        (rtu | {"register": "FFFFH", "count": 2}, "out_of_range"),
        (rtu | {"register": 0, "item": 1}, "unknown_field"),
        (rtu | {"register": 0, "value": 1}, "unknown_field"),
        (rtu | {"register": 0, "converter_id": 1}, "missing_field"),
        (rtu | {"register": 0, "converter_mode": 3, "converter_id": 8}, "not_a_converter_id"),
        (rkc | {"identifier": "\x02A1"}, "not_an_identifier"),
        ({"protocol": "shinko", "address": 95, "item": 1}, "out_of_range"),
        ({"protocol": "hikari", "address": 1, "function": 26}, "not_an_option"),
    ]:
        with fails(key):
            await read_line(rig, **fields)
    with fails("place_is_for_a_line"):
        await station.panel.call("read_raw", address=2, register=0)
    with pytest.raises(Unauthorized):
        await station.panel.call("read_raw", context=Context(hass_read_only_user.id), register=0)
    await rig.server.close()
    await station.panel.shows("connected", "off")
    with fails("port_unreachable"):
        await station.panel.call("read_raw", register=0)


# Sound values, and then those that would make a write if they reached a frame.
SOUND = {
    "hikari": {"function": [21, 22, 24], "item": [1], "count": [1, 2]},
    "rkc": {"identifier": ["M1", "A1", "LK", "ZZ"]},
    "shinko": {"item": [0x2100, 0x8001, 0x5020, 0x9000], "count": [1, 2]},
    "modbus_rtu": {"function": [3, 4], "register": [0, 1, 0x8001, 0x3031], "count": [1, 2, 6]},
    "modbus_ascii": {"function": [3, 4], "register": [0, 0x2100, 0x8001], "count": [1, 16]},
    "smdf": {"function": ["IR", "IS"], "card": [0, 1], "group": [2, 12], "item": [1, 3]},
}
HOSTILE = {
    "function": [5, 6, 8, 15, 16, "10H", 22, 23, "23H", 26, "P", "IW", "GW", "AW", "DW", "IR\x03"],
    "register": [-1, 0x10000, "0001\x03", " P21000001", 1.5],
    "item": [0, 256, 0x10000, "P2100", "2100 0001", "03\x0201"],
    "identifier": ["\x02A1", "A1000010\x03", "\x04", "A", "\x0201\x02", "A1\x05\x02"],
    "count": [0, 126, 256, 0x10001],
    "address": [0, 95, 255, 256, -1, "FF"],
    "card": [16, "IW"],
    "value": [1],
    "data": ["01 06 00 01 00 01 19 CA"],
}
TEXT_READS = re.compile(
    rb"\x05(?!FF)[0-9A-F]{2}2[1245][0-9A-F]{6}\r"
    rb"|\x04|\x04[0-9]{2}[A-Z0-9]{2}\x05"
    rb"|\x02[ -~]  [0-9A-F]{6}\x03"
    rb"|:(?!00)[0-9A-F]{2}(03|04|2B)[0-9A-F]+\r\n"
    rb"|\x02(I[RS]|[PRCA]D|[CA]I)[0-9A-Z]+\x03"
)


def is_a_read(frame):
    if message := ENVELOPES["modbus_rtu"].open(frame):
        return message.address != 0 and message.body[0] in (3, 4, 43)
    return TEXT_READS.fullmatch(frame) is not None


@pytest.mark.parametrize("seed", range(2))
async def test_nothing_that_it_is_given_makes_it_write(rig, seed):
    draw = random.Random(seed)
    stations = [Station(kind, address) for address, kind in enumerate(KINDS, 1)]
    devices = [rig.attach(station.device) for station in stations] + [rig.attach(Lig2a(0x26))]
    await rig.start()
    sent, answered = rig.sent(), set()
    for _ in range(400):
        station = draw.choice(stations)
        fields = {"protocol": station.protocol, "address": station.address}
        fields |= {name: draw.choice(values) for name, values in SOUND[station.protocol].items()}
        for name in draw.choices([*HOSTILE, *fields], k=draw.choice([0, 1, 1, 2])):
            noise = [
                draw.randrange(draw.choice([32, 0x10000])),
                draw.randbytes(2).decode("latin-1"),
            ]
            fields[name] = draw.choice([draw.choice(noise), *HOSTILE.get(name, SOUND)])
        with suppress(HomeAssistantError):
            if (await read_line(rig, **fields))["values"]:
                answered.add(station)
    assert answered == set(stations)
    assert [record.data for record in sent if not is_a_read(record.data)] == []
    assert [device.write_attempts for device in devices] == [[]] * len(devices)
