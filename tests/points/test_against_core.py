"""Our values are those of Home Assistant's `modbus`, with both reading pymodbus's server."""

import asyncio
import random
import struct

from homeassistant.setup import async_setup_component
from pymodbus import FramerType
from pymodbus.server import ModbusTcpServer
from pymodbus.simulator import DataType, SimData, SimDevice
import pytest
import yaml

from tests.support.rig import until

pytestmark = pytest.mark.usefixtures("no_frame_log")

TYPES = {"int16": "h", "uint16": "H", "float16": "e", "int32": "i", "uint32": "I"}
TYPES |= {"float32": "f", "int64": "q", "uint64": "Q", "float64": "d"}
EXTRAS = (
    {},
    {"scale": 0.1},
    {"scale": -0.05, "offset": 3.5, "precision": 1},
    {"min_value": -900, "max_value": 20000.5, "zero_suppress": 950, "precision": 3},
    {"virtual_count": 2, "scale": 0.01, "precision": 2, "unique_id": ""},
)


def installation(draw):
    """Give sensors of every type and order, binary sensors, and the registers for them."""
    registers, sensors = {"holding": [], "input": []}, []

    def add(data, **fields):
        table = draw.choice(list(registers))
        name = f"s{len(sensors)}"
        fields |= {"unique_id": name} if "unique_id" in fields else {}
        sensors.append(
            {"name": name, "input_type": table, "address": len(registers[table]), **fields}
        )
        words = struct.unpack(f">{len(data) // 2}H", data)
        registers[table] += words

    for data_type, code in TYPES.items():
        size = struct.calcsize(code)
        for swap in [None, "byte", "word", "word_byte"][: 4 if size > 2 else 2]:
            for extra in EXTRAS:
                data = draw.randbytes(size * (1 + extra.get("virtual_count", 0)))
                if "float" in data_type:
                    # In any order of its bytes, it stays finite and short enough for a state.
                    data = bytes(byte & 0x83 | 0x40 for byte in data)
                add(data, data_type=data_type, **extra, **({"swap": swap} if swap else {}))
    add(b"\x80\x00", nan_value="0x8000")
    add(b"\x00\x05", nan_value=-5)
    add(b"\xff\xff", nan_value="0xFFFF")
    add(b"\x00\x19", scale=0.1)
    add(b"\x00\x23", scale=0.1)
    add(b"\x7f\xc0\x00\x00", data_type="float32")
    add(b"nan\x00", data_type="int32")
    add(b"KM-N1 ", data_type="string", count=3)
    add(b"KM-N1 ", data_type="string", count=3, swap="byte")
    add(draw.randbytes(4), data_type="custom", count=2, structure="<xxh", scale=2)
    add(draw.randbytes(6), data_type="custom", count=3, structure=">hI", precision=0)
    flags = [
        {"name": f"b{n}", "address": 3 + 11 * n, "slave_count": 9, **table}
        for n, table in enumerate(
            [{}, *({"input_type": t} for t in ("coil", "discrete_input", "holding", "input"))]
        )
    ]
    return sensors, flags, registers


def same(ours, theirs):
    try:
        # Home Assistant shows a float, as `modbus` gives for a virtual sensor, to 15 digits.
        return float(theirs) in (float(ours), float(f"{float(ours):.15g}"))
    except ValueError:
        return ours == theirs


@pytest.mark.parametrize(("protocol", "seed"), [("modbus_rtu", 1), ("modbus_ascii", 2)])
async def test_every_type_and_order(rig, socket_enabled, protocol, seed):
    hass, draw = rig.hass, random.Random(seed)
    sensors, flags, registers = installation(draw)
    bits = [[draw.random() < 0.5 for _ in range(64)] for _ in range(2)]
    tables = [[SimData(0, values=values, datatype=DataType.BITS)] for values in bits]
    tables += [[SimData(0, values=v, datatype=DataType.REGISTERS)] for v in registers.values()]
    framers = FramerType.RTU, FramerType.RTU if protocol == "modbus_rtu" else FramerType.ASCII
    servers = [
        ModbusTcpServer(SimDevice(1, tuple(tables)), framer=framer, address=("127.0.0.1", 0))
        for framer in framers
    ]
    for server in servers:
        await server.serve_forever(background=True)
    theirs, ours = (server.transport.sockets[0].getsockname()[1] for server in servers)
    hub = {"name": "hub", "type": "rtuovertcp", "host": "127.0.0.1", "port": theirs}
    text = yaml.dump({"modbus": [hub | {"sensors": sensors, "binary_sensors": flags}]})
    try:
        assert await async_setup_component(hass, "modbus", yaml.safe_load(text))
        await rig.start(port=f"socket://127.0.0.1:{ours}")
        panel = await rig.add("modbus_device", protocol, 1, name="Meter")
        assert (await panel.call("set_points", points=text))["skipped"] == []
        await asyncio.sleep(10)
        listed = (await panel.call("list_points"))["points"]
        assert len(listed) == 221 + 50
        await until(lambda: panel.state(listed[-1]["key"]) != "unavailable")
        for point in listed:
            state = hass.states.get(point["entity_id"])
            core = hass.states.get(point["entity_id"].replace(".meter_", "."))
            assert state.state != "unavailable", point
            assert same(state.state, core.state), (point, state.state, core.state)
            assert state.attributes.get("state_class") == core.attributes.get("state_class")
    finally:
        await hass.services.async_call("modbus", "stop", {"hub": "hub"}, blocking=True)
        await rig.close()
        for server in servers:
            await server.shutdown()
