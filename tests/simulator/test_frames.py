"""Every example frame of the manuals."""

from decimal import Decimal

import pytest

from simulator import Ae500, Lig2a, Line, Pcb1
from tests.support.frames import FRAMES

from .bench import Master, rtu, virtual_time

FIVE_STEPS = dict(
    enumerate((500, 30, 1, 500, 60, 1, 1000, 40, 2, 1000, 60, 2, 0, 120, 1), start=0x2100)
)

# By a phrase of the frame's meaning: the state beforehand, and the writes afterwards.
LIG2A_CASES = {
    "present values": (1, {"igr": 12, "io": 152}, []),
    "maxima: Igr": (1, {"igr_max": 63, "io_max": 278}, []),
    "station 48": (48, {"contacts": 2}, []),
    "batch": (1, {"igr": 10, "igr_max": 20, "io": 180, "io_max": 220}, []),
    "registers": (2, {"igr_max": 999, "io": 200, "io_max": 1100, "faults": 1, "contacts": 5}, []),
    "18, reset": (18, {}, [("reset", 1)]),
    "18, clear": (18, {}, [("clear_max", 1)]),
    "reset by function 16": (1, {}, [("clear_max", 0), ("reset", 1)]),
    "maxima by function 16": (1, {}, [("clear_max", 1), ("reset", 0)]),
    "reset": (1, {}, [("reset", 1)]),
    "clear maxima": (1, {}, [("clear_max", 1)]),
}
PCB1_WRITES = {
    "= 500": [(0x2100, 500)],
    "= 600": [(0x2100, 600)],
    "write five": list(FIVE_STEPS.items()),
    "": [],
}
# The manual prints these refusals without the requests that draw them.
PROVOCATIONS = {
    ("modbus_rtu", "write refused"): rtu("01 06 2100 7FFF"),
    ("modbus_rtu", "read refused"): rtu("01 03 2000 0001"),
    ("modbus_rtu", "identification refused"): rtu("01 2B 0F 04 00"),
    ("modbus_ascii", "write refused"): b":010621007FFF5A\r\n",
    ("modbus_ascii", "read refused"): b":010320000001DB\r\n",
}


def case_for(frame, cases):
    return next(case for phrase, case in cases.items() if phrase in frame.meaning)


def prepare(frame):
    """Return the device, the request, and the writes that must follow."""
    if frame.protocol == "rkc":
        device = Ae500(2, decimals=0)
        device.values["M1"] = Decimal(500)
        return device, frame.request, []
    if frame.meaning.startswith("PCB1"):
        device = Pcb1(int(frame.meaning[5]), frame.protocol)
        device.pv = 500
        if "read" in frame.meaning:
            device.words.update(FIVE_STEPS)
        refusal = frame.meaning.removeprefix("PCB1 1, ").partition(":")[0]
        request = frame.request or PROVOCATIONS[frame.protocol, refusal]
        return device, request, case_for(frame, PCB1_WRITES)
    address, state, writes = case_for(frame, LIG2A_CASES)
    device = Lig2a(address, frame.protocol)
    for name, value in state.items():
        setattr(device, name, value)
    return device, frame.request, writes


def reply_to(frame):
    # The manual omits this acknowledgement; its form is that of station 1's.
    return b"\x06 E0\x03" if "request only" in frame.meaning else frame.reply


each_frame = pytest.mark.parametrize("frame", FRAMES, ids=lambda f: f"{f.protocol}: {f.meaning}")


@each_frame
def test_frame_answered_directly(frame):
    device, request, writes = prepare(frame)
    assert device.answer(request) == reply_to(frame)
    assert device.writes == writes


@each_frame
@virtual_time
async def test_frame_on_a_mixed_line(frame):
    device, request, writes = prepare(frame)
    line = Line()
    for other in (Lig2a(90), Ae500(90), Pcb1(90), Pcb1(91, "modbus_ascii"), device):
        line.attach(other)
    assert await Master(line).ask(request) == (reply_to(frame) or b"")
    assert (device.writes, device.requests, line.collisions) == (writes, 1, 0)
