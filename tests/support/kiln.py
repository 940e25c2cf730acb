"""A simulated PCB1 with a short program, and ways to tell its requests apart."""

import pytest

from simulator import Pcb1

PROTOCOLS = ["shinko", "modbus_ascii", "modbus_rtu"]
each_protocol = pytest.mark.parametrize("protocol", PROTOCOLS)
each_model = pytest.mark.parametrize("model", ["pcb1", "pcd33a"])


def make_kiln(protocol, address=1):
    """Pattern 1 ramps to 500 in 30 minutes, soaks for an hour, and ramps to 1000."""
    kiln = Pcb1(address, protocol)
    kiln.words |= {0x2100: 500, 0x2101: 30, 0x2103: 500, 0x2104: 60, 0x2106: 1000, 0x2107: 40}
    kiln.words |= {0x2108: 2, 0x2200: 222, 0x2201: 10}
    kiln.pv = 25
    return kiln


async def add_kiln(rig, protocol, model="pcb1", words=(), **data):
    kiln = rig.attach(make_kiln(protocol))
    kiln.keypad_set(0x7000, dict(words).get(0x7000, 0))
    kiln.keypad_flag = False
    kiln.words.update(words)
    return kiln, await rig.add(model, protocol, 1, **data)


def written_item(request):
    """Give the first item that a request writes, in any protocol, or None for a read."""
    if request.startswith(b"\x02"):
        return int(request[4:8], 16) if request[3:4] == b"P" else None
    message = bytes.fromhex(request[1:-2].decode()) if request.startswith(b":") else request
    return int.from_bytes(message[2:4]) if message[1] in (6, 16) else None


def writes(item):
    return lambda request: written_item(request) == item
