"""`check_instrument`, and the dashboard's command that follows it.

For the figures, on lines of 31:
CHECK_FIGURES=1 scripts/test tests/check/test_check.py -k holds_up -s
"""

import asyncio
from itertools import pairwise, product
import os

from homeassistant.core import Context
from homeassistant.exceptions import Unauthorized
from homeassistant.helpers import device_registry as dr
import pytest

from custom_components.panel_instruments.check.link import ReadingLink
from custom_components.panel_instruments.const import DOMAIN
from custom_components.panel_instruments.devices.lig2a import Lig2a
from custom_components.panel_instruments.errors import InputError
from custom_components.panel_instruments.protocols import hikari, modbus
from simulator import SecondMaster, faults, serve_modbus_tcp
from simulator.envelopes import ENVELOPES
from simulator.quirks import Answered, Function
from tests.support.card import Card
from tests.support.rig import fails, until
from tests.support.stations import ADDRESSED, KINDS, Station, add_stations, framing_for

FIGURES = "CHECK_FIGURES" in os.environ
LIG2A = "lig2a:modbus_rtu"

pytestmark = pytest.mark.usefixtures("no_frame_log")


async def check(station):
    """Give the findings that differ, by their check, and the whole response."""
    began = station.panel.hass.loop.time()
    response = await station.panel.call("check_instrument")
    assert station.panel.hass.loop.time() - began < 60
    differing = {f["check"]: f for f in response["findings"] if f["result"] == "differs"}
    for finding in response["findings"]:
        assert finding["text"] != finding["check"]
        assert finding["advice"] or finding["result"] != "differs", finding
    return differing, response


@pytest.mark.parametrize("kind", KINDS)
async def test_a_unit_that_follows_its_manual_agrees_and_is_only_read(rig, kind):
    (station,) = await add_stations(rig, kind)
    station.device.write_attempts.clear()
    connected = station.panel.watch("connected")
    differing, response = await check(station)
    assert differing == {}
    results = {(f["check"], f["result"]) for f in response["findings"]}
    assert {("answers", "agrees"), ("steady", "agrees"), ("reply_time", "agrees")} < results
    scales = [f["got"] for f in response["findings"] if f["check"] == "scale"]
    assert any(text.startswith("10") for text in scales), scales
    assert response["latency_ms"] == 150
    assert (station.device.write_attempts, connected) == ([], [])


@pytest.mark.parametrize(
    ("kind", "is_dead"),
    list(product(ADDRESSED, (False, True)))
    if FIGURES
    else [("pcb1:shinko", False), ("ae500:rkc", True)],
)
async def test_it_holds_up_no_alarm(rig, kind, is_dead):
    """An alarm waits for its instrument's next reading, so compare the gaps between readings."""
    rig.use(framing_for(kind))
    # A short line is kept as busy as a full one.
    await rig.start(scan_interval=1 if FIGURES else 0.05)
    checked, *others = [await Station(kind, n + 1).add(rig) for n in range(31 if FIGURES else 4)]
    checked.device.powered = not is_dead
    await asyncio.sleep(60 if FIGURES else 15)
    now = rig.hass.loop.time

    async def longest_gap(work):
        task = asyncio.ensure_future(work)
        watched = others if is_dead else [checked, *others]
        seen = {station: {} for station in watched}
        while not task.done() or min(map(len, seen.values())) < 3:
            for station, times in seen.items():
                times.setdefault(station.panel.instrument.sweeps, now())
            await asyncio.sleep(0.02)
        await task
        return max(b - a for times in seen.values() for a, b in pairwise(times.values()))

    usual = await longest_gap(asyncio.sleep(45 if FIGURES else 15))
    began = now()
    during = await longest_gap(check(checked))
    figures = f"{usual:.2f} s, then {during:.2f} s for {now() - began:.0f} s"
    print(f"\n{kind}, dead={is_dead}: {figures}")  # noqa: T201
    # A request that gets no reply holds the line for one time-out.
    assert during < 1.25 * usual + (1.2 if is_dead else 0)


@pytest.mark.parametrize(("kind", "lag"), [(LIG2A, 0.18), (LIG2A, 1.6), ("ae500:rkc", 0.6)])
async def test_its_advice_on_latency_brings_a_slow_connection_to_life(rig, kind, lag):
    rig.line.lag = lag
    station = await Station(kind).add(rig, wait=False)
    await asyncio.sleep(20)
    response = await station.panel.call("check_instrument")
    findings = {f["check"]: f for f in response["findings"]}
    assert (findings["reply_time"]["result"], findings["answers"]["result"]) == (
        "differs",
        "agrees",
    )
    assert 0 <= int(findings["reply_time"]["got"].removesuffix(" ms")) - 1000 * lag < 20
    assert (
        f"“Allowance for the connection” to {response['latency_ms']} ms"
        in (findings["reply_time"]["advice"])
    )

    data = {**rig.entry.data, "latency_ms": response["latency_ms"]}
    rig.hass.config_entries.async_update_entry(rig.entry, data=data)
    await rig.hass.async_block_till_done()
    await station.follows(77)
    findings = (await station.panel.call("check_instrument"))["findings"]
    assert [f for f in findings if f["result"] == "differs"] == []


@pytest.mark.parametrize("kind", KINDS)
async def test_a_unit_that_is_off(rig, kind):
    station = await Station(kind).add(rig, attach=False, wait=False)
    await station.panel.shows("connected", "off")
    differing, response = await check(station)
    assert list(differing) == ["answers"]
    assert differing["answers"]["got"] == "no reply"
    assert response["latency_ms"] is None
    assert not any(f["result"] == "agrees" for f in response["findings"])


async def test_a_unit_that_failed_the_model_check(rig):
    station = Station(LIG2A)
    station.device.quirks[Function(3)] = Answered(0)
    await station.add(rig, wait=False)
    await station.panel.shows("connected", "off")
    differing, response = await check(station)
    finding = differing.pop("lig2a_function_3")
    assert (finding["expected"], finding["got"], differing) == ("a refusal (01)", "an answer", {})
    assert "10 mA" in [f["got"] for f in response["findings"]]

    rig.hass.config_entries.async_remove_subentry(rig.entry, station.panel.id)
    await station.add(rig, attach=False, accepted={"lig2a_function_3": "answered"})
    differing, _ = await check(station)
    assert "nothing to do" in differing["lig2a_function_3"]["advice"]


async def test_lost_replies_are_counted(rig):
    (station,) = await add_stations(rig, LIG2A)
    knock = station.panel.instrument.driver.knock().frame
    station.device.inject(faults.Late(0), faults.Flip(3, 1), faults.LoseReply(), when=knock.__eq__)
    differing, _ = await check(station)
    assert [(f["check"], f["expected"], f["got"]) for f in differing.values()] == [
        ("steady", "10", "8")
    ]


@pytest.mark.parametrize(
    ("fault", "words"),
    [
        ("port", "127.0.0.1"),
        ("converter", "0A"),
        ("twin", "More than one instrument"),
        ("framing", "7 data bits"),
        ("modbus_tcp", "Modbus TCP"),
        ("master", "Another master"),
    ],
)
async def test_a_fault_of_the_line_is_named(rig, fault, words):
    station = Station("lig2a:hikari" if fault == "framing" else LIG2A)
    rig.line.parity_in_bit_7 = fault == "framing"
    if fault == "twin":
        rig.attach(Station(LIG2A, value=99).device)
    if fault == "modbus_tcp":
        await rig.serve(serve_modbus_tcp)
    converter = {"converter_mode": "1", "converter_id": "0A"} if fault == "converter" else {}
    await station.add(rig, wait=False, **converter)
    if fault == "port":
        await rig.server.close()
    if fault == "master":
        rig.attach(Station(LIG2A, 2).device)
        request = ENVELOPES["modbus_rtu"].seal(2, bytes.fromhex("04 0000 0002"))
        rig.attach(SecondMaster(request, period=0.7, heard=True, polite=True)).start()
    await asyncio.sleep(30)
    differing, _ = await check(station)
    assert words in differing["line"]["advice"]


async def test_the_dashboard_follows_a_check_in_the_users_language(rig, hass_admin_user):
    first, second = await add_stations(rig, LIG2A, 2)
    cards = [Card(s.panel, hass_admin_user, "check") for s in (first, first, second)]
    for card, language in zip(cards, ("ja", "en", "en"), strict=True):
        await card.send("subscribe", language=language)
    japanese, english, waiting = cards
    await japanese.shows(stage="comparing")
    assert waiting.status["stage"] == "waiting"
    await waiting.shows(stage="done")
    assert {event["knocks"][0] for event in japanese.events} == set(range(11))
    counts = [len(event["findings"]) for event in japanese.events]
    assert sorted(set(counts)) == list(range(counts[-1] + 1))
    assert "応答" in japanese.status["findings"][0]["text"]
    # The second viewer joined the first one's check.
    assert english.status["findings"] == (await check(first))[1]["findings"]
    assert english.events[-1]["stage"] == "done"


async def test_a_disabled_instrument_can_be_checked_and_the_port_is_let_go(rig):
    (station,) = await add_stations(rig, LIG2A)
    registry = dr.async_get(rig.hass)
    registry.async_update_device(station.panel.device.id, disabled_by=dr.DeviceEntryDisabler.USER)
    await asyncio.sleep(40)
    assert (await check(station))[0] == {}
    assert not rig.entry.runtime_data.line.wire.is_open


async def test_a_reload_or_a_removal_ends_it(rig):
    (station,) = await add_stations(rig, LIG2A)
    call = asyncio.ensure_future(check(station))
    await asyncio.sleep(0.05)
    await rig.reload()
    with fails("check_interrupted"):
        await call
    call = asyncio.ensure_future(check(station))
    await asyncio.sleep(0.05)
    rig.hass.config_entries.async_remove_subentry(rig.entry, station.panel.id)
    with fails("check_interrupted"):
        await call
    sent = rig.sent()
    await asyncio.sleep(5)
    assert sent == []


async def test_a_bug_in_a_check_keeps_what_was_found(rig, monkeypatch, caplog):
    (station,) = await add_stations(rig, LIG2A)
    rig.may_crash = True
    monkeypatch.setattr(Lig2a, "_check_assumptions", None)
    differing, response = await check(station)
    assert "unexpected error" in differing["line"]["advice"]
    assert response["latency_ms"] == 150
    assert "Unexpected error while checking" in caplog.text


async def test_its_link_refuses_a_write(rig):
    (station,) = await add_stations(rig, LIG2A)
    link = ReadingLink(rig.entry.runtime_data.line, station.panel.instrument.config.station, 3)
    sent = rig.sent()
    with pytest.raises(InputError, match="only_reads"):
        await link.with_tries(1).ask(modbus.Modbus(1).write(0, 1))
    with pytest.raises(InputError, match="only_reads"):
        await link.tell(hikari.reset(1))
    await until(lambda: sent)
    assert {record.data[1] for record in sent} == {4}


async def test_only_for_those_who_may_see_the_instrument(rig, hass_admin_user, hass_read_only_user):
    (station,) = await add_stations(rig, LIG2A)
    assert await station.panel.call("check_instrument", context=Context(hass_read_only_user.id))
    hass_admin_user.groups = []
    with pytest.raises(Unauthorized):
        await station.panel.call("check_instrument", context=Context(hass_admin_user.id))
    with fails("unknown_device"):
        line = {"device_id": rig.entry.runtime_data.device_id}
        await rig.hass.services.async_call(DOMAIN, "check_instrument", line, True)
