"""An AE500's replies don't name it, so a neighbour's reply or a run of EOTs must prove nothing."""

import asyncio
from decimal import Decimal

import pytest

from simulator import Ae500, faults
from tests.support.evidence import restart, shown, used_up
from tests.support.rig import fails, until
from tests.support.stations import add_stations

ACK = b"\x06"


def polls(identifier):
    return lambda request: request.endswith(identifier + b"\x05")


def neighbours(rig, alarms=(1,)):
    """00 has nothing to report, and 01 is in alarm throughout."""
    own, other = rig.attach(Ae500(0, alarms=alarms)), rig.attach(Ae500(1, alarms=(1, 2)))
    own.values["M1"] = Decimal("-20.0")
    other.values |= {"M1": Decimal("-19.9"), "AA": 1, "AB": 1, "ER": 4, "A1": Decimal(77)}
    return own, other


async def add_indicator(rig):
    panel = await rig.add("ae500", "rkc", 0)
    await panel.shows("key_lock", "off")
    return panel


@pytest.mark.parametrize("at_first", [False, True])
@pytest.mark.parametrize("identifier", [b"M1", b"AB", b"A1"])
async def test_misdirected_poll_shows_nothing_of_the_neighbour(rig, identifier, at_first):
    own, _ = neighbours(rig)
    sound = lambda reply: reply  # noqa: E731
    if not at_first:
        await add_indicator(rig)
    own.inject(*[faults.Misdirected(1), sound, sound] * 2, when=polls(identifier))
    panel = await rig.add("ae500", "rkc", 0, wait=False) if at_first else rig.panel("ae500 0")
    fired, pvs, setpoints = panel.alarm_events(), panel.watch("pv"), panel.watch("alarm_setpoint_1")
    await asyncio.sleep(45)
    assert len(own.pending_faults) < 6
    assert "alarm_2" not in panel.keys
    assert (fired(), shown(pvs) - {"-20.0"}, shown(setpoints) - {"0.0"}) == ([], set(), set())
    assert panel.state("any_alarm") == "off"


async def test_misdirected_poll_clears_no_alarm(rig):
    own, other = neighbours(rig)
    own.values |= {"AA": 1, "M1": other.values["M1"]}
    other.values["AA"] = 0
    panel = await add_indicator(rig)
    fired = panel.alarm_events()
    own.inject(faults.Misdirected(1), when=polls(b"M1"))
    await used_up(own)
    assert fired() == []


async def test_a_real_alarm_costs_one_more_poll(rig):
    own, _ = neighbours(rig)
    panel = await add_indicator(rig)
    await asyncio.sleep(3)
    own.values |= {"AA": 1, "M1": Decimal(55)}
    await until(lambda: b"AA000001" in b"".join(record.data for record in rig.line.log))
    sent = rig.sent()
    await panel.shows("alarm_1", "on")
    assert len([record for record in sent if record.data.endswith(b"\x05")]) <= 1
    assert panel.attributes("alarm_event")["reading"] == "55.0 °C"


async def test_remembered_phantom_option_goes_and_lost_ones_return(rig, hass_storage):
    neighbours(rig)
    panel = await add_indicator(rig)
    keys, fired = panel.keys, panel.alarm_events()

    def as_remembered_wrongly(record):
        record["driver"] = {"fitted": {"M1": 1, "AB": 0, "B1": 0}}
        record["alarms"] = ["alarm_2"]

    await restart(rig, hass_storage, panel, as_remembered_wrongly)
    assert {"error_code", "self_test_error", "pv_bias", "key_lock"} <= panel.keys
    await until(lambda: panel.keys == keys, 15)
    await panel.shows("any_alarm", "off")
    assert fired() == [("cleared", "alarm_2")]


@pytest.mark.parametrize("unfitted", ["skip", "end_chain"])
async def test_options_follow_the_indicator_without_an_outage(rig, unfitted):
    indicator = rig.attach(Ae500(0, alarms=(1,), analog_output=False, unfitted=unfitted))
    panel = await add_indicator(rig)
    indicator.alarms, indicator.analog_output = (3,), True
    await until(lambda: {"alarm_3", "analog_output_low"} <= panel.keys, 60)
    assert not {"alarm_1", "alarm_setpoint_1"} & panel.keys


@pytest.mark.parametrize("eots", [3, 8])
@pytest.mark.parametrize(("key", "first"), [("self_test_error", b"ER"), ("alarm_1", b"AA")])
async def test_eots_after_an_outage_clear_no_alarm(rig, key, first, eots):
    indicator = rig.attach(Ae500(0))
    indicator.values |= {"ER": 4, "AA": 1}
    panel = await add_indicator(rig)
    keys, fired = panel.keys, panel.alarm_events()
    indicator.powered = False
    await panel.shows("connected", "off")

    def asks_for_it(request):
        follows = indicator._next_in_chain().encode() if request == ACK else request[3:5]
        return follows == first

    indicator.inject(*[faults.Refuse()] * eots, when=asks_for_it)
    indicator.powered = True
    await used_up(indicator)
    assert (fired(), panel.keys, panel.state(key)) == ([], keys, "on")


async def test_thermocouple_that_makes_contact_within_a_chain(rig):
    indicator = rig.attach(Ae500(0))
    sound, burnt = {"M1": Decimal("25.0"), "B1": 0}, {"M1": Decimal("999.9"), "B1": 1}
    indicator.values |= sound
    panel = await add_indicator(rig)
    seen = panel.watch("pv")
    for lasts_a_sweep in (False, True):
        indicator.values |= burnt
        if lasts_a_sweep:
            await panel.shows("burnout", "on")
        indicator.inject(lambda reply: indicator.values.update(sound) or reply, when=polls(b"M1"))
        await used_up(indicator, 2)
    assert shown(seen) == {"25.0"}


async def test_misdirected_write_is_named(rig):
    own, other = neighbours(rig)
    panel = await add_indicator(rig)
    own.inject(faults.Misdirected(1), when=lambda request: b"\x02" in request)
    with fails("write_misdirected") as caught:
        await panel.set("alarm_setpoint_1", 5)
    assert "another AE500" in str(caught.value)
    assert (own.writes, other.writes) == ([], [("A1", 5)])


async def test_misdirected_read_does_not_stand_in_for_a_write(rig):
    own, _ = neighbours(rig)
    panel = await add_indicator(rig)
    own.inject(faults.Misdirected(1), when=polls(b"A1"))
    await panel.set("alarm_setpoint_1", 77)
    assert own.writes == [("A1", 77)]


async def test_write_to_an_indicator_with_another_range_is_refused(rig):
    await rig.start(scan_interval=30)
    own, _ = neighbours(rig)
    panel = await add_indicator(rig)
    own.decimals = 0
    with fails("decimals_changed"):
        await panel.set("alarm_setpoint_1", 50)
    assert own.writes == []
    await panel.set("alarm_setpoint_1", 50)
    assert own.writes == [("A1", 50)]


async def test_run_of_eots_is_no_shared_address(rig):
    (station,) = await add_stations(rig, "ae500:rkc")
    # Garbled replies have the address checked, and the check's polls draw the EOTs.
    station.device.inject(*[faults.Flip(5, 1)] * 2, *[faults.Refuse()] * 14)
    while station.device.pending_faults:
        await asyncio.sleep(0.5)
        assert "shared_address" not in rig.repairs
    await station.follows(11, timeout=15)
