"""The demo facility."""

import asyncio

from simulator import Line, demo_facility

from .bench import Master, rtu, smdf_frame, virtual_time

SWEEP = (
    rtu("01 04 0000 0006"),
    rtu("02 04 0000 0006"),
    b"\x0403M1\x05",
    rtu("04 03 9000 000E"),
    smdf_frame("AD0000ABFFFF"),
)


@virtual_time
async def test_all_devices_share_the_line_while_alarms_come_and_go():
    line = Line()
    facility = demo_facility(line)
    running = asyncio.create_task(facility.run())
    master = Master(line)
    leakage, cold_store, kiln, defrosts = set(), set(), set(), set()
    for _ in range(140):
        for request in SWEEP:
            assert await master.ask(request)
            await master.ask(b"\x04")
        leakage.add(facility.workshop_board.contacts & 0b100)
        cold_store.add(facility.cold_store.values["AA"])
        kiln.add(facility.kiln.pv)
        if facility.is_defrosting:
            defrosts.add(facility.cold_store.values["M1"])
    running.cancel()
    # Past the demo's limit, and short of the indicator's own alarm.
    assert -17 < max(defrosts) < -15
    assert (leakage, cold_store) == ({0, 0b100}, {0, 1})
    assert max(kiln) == 1100
    assert facility.kiln.program.repeats_done == 1
    assert line.collisions == line.short_silences == 0
