"""Memory and options that make no sense stop no other instrument."""

from itertools import count

import pytest

from simulator import Card, Loop, Smdf
from tests.support.evidence import restart
from tests.support.stations import add_stations

ODD = [None, 7, "x", [], [[]], {"x": None}, {"0": {"loops": [9], "terminals": 1}}, {"M1": 10**9}]


@pytest.mark.parametrize("kind", ["ae500:rkc", "pcb1:modbus_rtu", "smdf:smdf"])
async def test_odd_memory_stops_nothing(rig, hass_storage, kind):
    (station,) = await add_stations(rig, kind)
    values = count(11)
    odd_values = {"input_type": "x", "product": 5, station.setting_key: "NaN"}
    for odd in (*ODD, odd_values):
        sections = dict.fromkeys(("fitted", "profile", "identity", "cards", "sent"), odd)
        edit = {"driver": sections, "alarms_at": odd}
        await restart(rig, hass_storage, station.panel, lambda record, e=edit: record.update(e))
        await station.follows(next(values))


ITEM = {"kind": "item", "card": 0, "group": 2, "number": 3}


def span(low, high):
    return {"spans": {"card_0_loop_1_pv": {"low": low, "high": high, "unit": None}}}


async def test_odd_options_stop_only_their_own_instrument(rig):
    (neighbour,) = await add_stations(rig, "lig2a:modbus_rtu")
    rig.attach(Smdf({0: Card(loops={1: Loop(5000)})}))
    odd = [span("1", "1"), span("NaN", "1"), span("0", "1e99")]
    odd += [{"points": [ITEM | change]} for change in ({"group": 999}, {"card": "x"}, {"name": 5})]
    for options in odd:
        panel = await rig.add("smdf", "smdf", 0, options=options, wait=False)
        assert rig.repairs == {"instrument_skipped"}, options
        rig.hass.config_entries.async_remove_subentry(rig.entry, panel.id)
    await neighbour.follows(11)
    panel = await rig.add("smdf", "smdf", 0, options=span("1000000", "1000000." + "0" * 22 + "1"))
    assert float(panel.state("card_0_loop_1_pv")) == 1000000
