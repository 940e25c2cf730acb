"""A sweep that faults hold up doesn't show what it read at its start, or from a stranger."""

import asyncio
from contextlib import suppress

from homeassistant.exceptions import HomeAssistantError
import pytest

from simulator import faults
from simulator.devices.foreign import ForeignRkc
from simulator.envelopes import ENVELOPES
from tests.devices.test_confirming import just_before_a_sweep
from tests.support.kiln import add_kiln
from tests.support.rig import until
from tests.support.stations import KINDS, WRITABLE, Station, add_stations


@pytest.mark.parametrize(
    ("kind", "model_check"), [("ae500:rkc", b"S1"), ("lig2a:modbus_rtu", b"\x01\x03")]
)
async def test_value_that_changed_while_the_sweep_waited(rig, kind, model_check):
    (station,) = await add_stations(rig, kind)
    await asyncio.sleep(30)
    instrument = station.panel.instrument
    turns, scope = rig.entry.runtime_data.line.turns, instrument.config.station.scope

    def changes_after_the_pv_is_read(request):
        if model_check not in request:
            return False
        station.measure(12)
        # Stands for the time-outs and retries of many neighbours.
        turns.rest(scope, rig.hass.loop.time() + 40)
        return True

    await just_before_a_sweep(station.panel)
    pvs = station.panel.watch(station.key)
    station.measure(11)
    # The time-out has the model checked after the PV is read.
    station.device.inject(faults.LoseReply())
    station.device.inject(faults.Late(0), when=changes_after_the_pv_is_read)
    await station.panel.shows(station.key, "12")
    assert [state.state for state in pvs] == ["12"]


@pytest.mark.parametrize("gap", range(1, 5))
@pytest.mark.parametrize("kind", KINDS)
async def test_value_that_changed_while_a_lost_request_waited_for_its_repeat(rig, kind, gap):
    (station,) = await add_stations(rig, kind)
    await asyncio.sleep(5)
    turns, scope = rig.entry.runtime_data.line.turns, station.panel.instrument.config.station.scope

    def holds_up_the_repeat(_request):
        turns.rest(scope, rig.hass.loop.time() + 40)
        return True

    def lose_the_next_request():
        station.measure(12)
        station.device.inject(faults.LoseRequest(), when=holds_up_the_repeat)

    station.measure(11)
    rig.at_reply(station.device, gap, lose_the_next_request)
    await asyncio.sleep(20)
    pvs = station.panel.watch(station.key)
    await station.panel.shows(station.key, station.text(12))
    assert [state.state for state in pvs] == [station.text(12)]


async def test_strangers_reading_while_its_check_waits(rig):
    (station,) = await add_stations(rig, "ae500:rkc")
    station.alarm(True)
    await asyncio.sleep(30)
    await just_before_a_sweep(station.panel)
    fired, pvs = station.panel.alarm_events(), station.panel.watch("pv")
    turns, scope = rig.entry.runtime_data.line.turns, station.panel.instrument.config.station.scope

    def holds_up_the_check(request):
        if is_check := b"S1" in request:
            # The health sensors are updated meanwhile, which publishes too.
            turns.rest(scope, rig.hass.loop.time() + 70)
        return is_check

    rig.line.detach(station.device)
    stranger = rig.attach(ForeignRkc(station.address, decimals=0))
    stranger.inject(faults.LoseReply())
    stranger.inject(faults.Late(0), when=holds_up_the_check)
    await until(lambda: rig.repairs >= {"another_device"}, 120)
    assert (fired(), [state.state for state in pvs]) == ([], ["unavailable"])


@pytest.mark.parametrize("words", [[0x8000] * 14, [25, *[0] * 9, 0x8000, 1, 0, 0]])
async def test_replies_that_a_later_model_check_cant_vouch_for_cause_nothing(rig, words):
    """Another device answers a poll and its repeat, and has gone by the time of the check."""
    kiln, panel = await add_kiln(rig, "modbus_rtu")
    await panel.shows("pv", "25")
    await asyncio.sleep(10)
    seen = panel.watch("pv")
    body = bytes([3, 28]) + b"".join(word.to_bytes(2) for word in words)
    reply = faults.Replace(ENVELOPES["modbus_rtu"].seal(1, body))
    kiln.inject(reply, reply, when=lambda request: request[2:6] == b"\x90\x00\x00\x0e")
    await asyncio.sleep(10)
    assert not kiln.pending_faults
    assert (kiln.writes, [state.state for state in seen]) == ([], [])


@pytest.mark.parametrize("kind", WRITABLE)
async def test_writes_to_an_instrument_that_has_gone_dont_keep_it_online(rig, kind):
    """An automation tries again and again, and each try takes the turn after a time-out."""
    (station,) = await add_stations(rig, kind)
    for address in range(2, 12):
        await Station("lig2a:modbus_rtu", address).add(rig)
    await asyncio.sleep(30)

    async def keep_writing():
        while station.panel.instrument.online:
            with suppress(HomeAssistantError):
                await station.panel.instrument.write(station.setting_key, 50)

    rig.line.detach(station.device)
    writer = asyncio.create_task(keep_writing())
    await station.panel.shows("connected", "off", timeout=40)
    await writer
    assert station.panel.state(station.key) == "unavailable"


async def test_confirmed_setting_shows_while_a_sweep_waits_for_its_check(rig, monkeypatch):
    (station,) = await add_stations(rig, "ae500:rkc")
    await asyncio.sleep(30)
    driver, held = station.panel.instrument.driver, asyncio.Event()
    require = driver.model_check.require

    async def waits_for_a_busy_line(link, **options):
        if driver.is_checking and not held.is_set():
            held.set()
            await asyncio.sleep(5)
        await require(link, **options)

    monkeypatch.setattr(driver.model_check, "require", waits_for_a_busy_line)
    await held.wait()
    await station.panel.instrument.write(station.setting_key, 50)
    assert (station.setting, station.panel.state(station.setting_key)) == (50, "50.0")
