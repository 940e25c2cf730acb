"""An odd unit, its diagnostics, the replay, and the same behaviour."""

import asyncio
import json

from homeassistant.helpers.json import json_dumps
import pytest

from custom_components.panel_instruments.const import DOMAIN
from custom_components.panel_instruments.diagnostics import async_get_config_entry_diagnostics
from simulator import Converter, ForeignModbus, faults, read_report, replay
from simulator.envelopes import ENVELOPES
from simulator.quirks import Answered, Function, Ignored, Refused
from tests.support.rig import Rig, until
from tests.support.stations import Station, add_stations, framing_for

LIG2A = "lig2a:modbus_rtu"
TIMESTAMPS = {"alarm_event", "program_curve"}
RTU = ENVELOPES["modbus_rtu"]

pytestmark = pytest.mark.usefixtures("no_frame_log")


async def download(rig):
    """Give the file's contents, as Home Assistant wraps them."""
    data = await async_get_config_entry_diagnostics(rig.hass, rig.entry)
    return json.loads(json_dumps({"data": data}))


@pytest.fixture
async def second_rig(rig):
    """A line for the replay, to be started once the first is gone."""
    second = Rig(rig.hass)
    yield second
    await second.close()


async def move_to_replay(rig, second_rig, contents):
    await rig.hass.config_entries.async_remove(rig.entry.entry_id)
    report = read_report(contents)
    second_rig.use(report.framing, report.baudrate)
    return replay(second_rig.line, report)


async def behaviour(panel):
    """Give all that the owner sees of an instrument, once it has settled."""
    await asyncio.sleep(40)
    findings = (await panel.call("check_instrument"))["findings"]
    await asyncio.sleep(25)
    return {
        "states": {key: panel.state(key) for key in panel.keys - TIMESTAMPS},
        "error": getattr(panel.instrument.last_error, "key", None),
        "findings": [
            (f["check"], f["result"], f["check"] == "reply_time" or f["got"]) for f in findings
        ],
    }


@pytest.mark.parametrize(
    ("kind", "quirks"),
    [
        ("lig2a:hikari", {"reply_delay": 0.4}),
        (LIG2A, {Function(3): Answered(0)}),
        (LIG2A, {Function(3): Ignored()}),
        (LIG2A, {0: Answered(1200), 5: Answered(0x0A)}),
        ("ae500:rkc", {"B1": Refused(), "HA": Ignored()}),
        ("ae500:rkc", {"M1": Answered(b"  12.5")}),
        ("pcb1:shinko", {0x9000: Answered(0x7FFF), 0x2101: Refused()}),
        ("pcb1:modbus_rtu", {0x9007: Refused()}),
        ("pcb1:modbus_ascii", {0x7000: Answered(0x7E)}),
        ("smdf:smdf", {Function("AD"): Refused()}),
    ],
)
async def test_the_replay_behaves_as_the_odd_unit_did(rig, second_rig, kind, quirks):
    rig.use(framing_for(kind))
    station = Station(kind, 3, value=42)
    station.alarm(on=True)
    ordinary = await behaviour((await station.add(rig)).panel)
    rig.hass.config_entries.async_remove_subentry(rig.entry, station.panel.id)
    await rig.hass.async_block_till_done()
    station.device.reply_delay = quirks.get("reply_delay", 0)
    station.device.quirks |= quirks
    odd = await behaviour((await station.add(rig, attach=False, wait=False)).panel)
    assert odd != ordinary

    await move_to_replay(rig, second_rig, await download(rig))
    await station.add(second_rig, attach=False, wait=False)
    assert await behaviour(station.panel) == odd


@pytest.mark.parametrize("kind", ["ae500:rkc", "pcb1:shinko", "pcb1:modbus_rtu", "smdf:smdf"])
async def test_a_unit_that_was_known_before_a_restart_can_be_added_to_the_replay(
    rig, second_rig, kind
):
    (station,) = await add_stations(rig, kind)
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    del rig.hass.data[f"{DOMAIN}_histories"]
    await rig.hass.config_entries.async_setup(rig.entry.entry_id)
    before = await behaviour(station.panel)

    await move_to_replay(rig, second_rig, await download(rig))
    dialog = await second_rig.instrument_dialog("manual")
    place = {"model": station.model, "protocol": station.protocol, "address": str(station.address)}
    assert not (await dialog.submit(**place))["errors"]
    for subentry_id in list(second_rig.entry.subentries):
        rig.hass.config_entries.async_remove_subentry(second_rig.entry, subentry_id)
    await station.add(second_rig, attach=False, wait=False)
    assert await behaviour(station.panel) == before


async def test_a_line_with_converters_and_an_echo(rig, second_rig):
    rig.line.echo = True
    stations = {"0A": Station("ae500:rkc", 1, 11), "0B": Station("ae500:rkc", 1, 22)}
    stations["0C"] = Station("pcb1:modbus_ascii")

    async def add_all(rig):
        for number, station in stations.items():
            await station.add(
                rig, attach=False, wait=False, converter_mode="1", converter_id=number
            )
        await asyncio.sleep(40)
        return [
            (s.panel.state("pv"), getattr(s.panel.instrument.last_error, "key", None))
            for s in stations.values()
        ]

    for number in ("0A", "0B"):
        rig.attach(Converter("1", int(number, 16))).attach(stations[number].device)
    seen = await add_all(rig)
    assert seen[:2] == [("11", None), ("22", None)]
    assert seen[2][1] == "converter_silent"
    await move_to_replay(rig, second_rig, await download(rig))
    assert await add_all(second_rig) == seen
    assert second_rig.line.echo


async def test_a_device_that_could_not_be_added_is_in_the_file(rig, second_rig):
    rig.attach(ForeignModbus(7, registers={0: 1, 1: 2, 2: 3, 3: 4}))

    async def try_to_add(rig):
        dialog = await rig.instrument_dialog("manual")
        await dialog.submit(model="lig2a", protocol="modbus_rtu", address="7")
        return dialog["step_id"], dialog["errors"], dialog["description_placeholders"]

    refusal = await try_to_add(rig)
    assert not rig.entry.subentries
    for register in (1, 3):
        data = {"protocol": "modbus_rtu", "address": 7, "register": register, "count": 2}
        data["device_id"] = rig.entry.runtime_data.device_id
        await rig.hass.services.async_call(DOMAIN, "read_raw", data, True, None, None, True)
    (device,) = await move_to_replay(rig, second_rig, await download(rig))
    assert await try_to_add(second_rig) == refusal

    # Registers that were read apart can be read together, but nothing is made up.
    together, beyond = (RTU.seal(7, bytes.fromhex(f"03 0002 {n:04X}")) for n in (2, 4))
    assert device.answer(together) == RTU.seal(7, bytes.fromhex("03 04 0003 0004"))
    assert (device.answer(beyond), device.unrecorded) == (None, [beyond])


async def test_failures_outlast_the_last_frames_and_a_reload(rig):
    healthy, station = await add_stations(rig, LIG2A, 2)
    await station.panel.call("check_instrument")
    station.device.inject(faults.Replace(b"junk"))
    await asyncio.sleep(20)
    station.device.powered = False
    await asyncio.sleep(300)
    station.device.powered = True
    await rig.reload()
    await asyncio.sleep(60)
    contents = await download(rig)
    first, second = contents["data"]["instruments"]
    assert first["check"] is None
    assert {f["error"] for f in first["failures"]} <= {"no_such_function", "no_such_item"}
    assert ("answers", "agrees") in [(f["check"], f["result"]) for f in second["check"]["findings"]]

    garbled, silent, *later = [f for f in second["failures"] if "no_such" not in f["error"]]
    assert (garbled["error"], garbled["received"]) == ("garbled_reply", "6A 75 6E 6B")
    frames = [frame.get("sent") or frame["received"] for frame in garbled["frames"]]
    assert frames[6:8] == [garbled["sent"], garbled["received"]]
    assert len(frames) == 14
    assert any(frame.startswith(f"{healthy.address:02X} 04") for frame in frames)
    # Five minutes of silence have not pushed its beginning out.
    assert (silent["error"], silent["sent"]) == ("no_reply", garbled["sent"])
    assert sum(failure["times"] for failure in (silent, *later)) > 10


async def test_the_file_stays_small_whatever_the_line_carries(rig):
    gateway = await Station("smdf:smdf").add(rig)
    await asyncio.sleep(60)
    (entry,) = (await download(rig))["data"]["instruments"]
    assert gateway.counters.requests > 60
    assert len(entry["answers"]) < 20

    for address in range(1, 13):
        rig.attach(ForeignModbus(address)).quirks[Function(4)] = Refused()
    line = {"device_id": rig.entry.runtime_data.device_id, "protocol": "modbus_rtu", "count": 125}
    reads = [(address, 3, 0) for address in range(1, 16)]
    reads += [(12, function, n) for function, times in ((3, 200), (4, 20)) for n in range(times)]
    for address, function, register in reads:
        data = line | {"address": address, "function": function, "register": register}
        await rig.hass.services.async_call(DOMAIN, "read_raw", data, True, None, None, True)
    data = (await download(rig))["data"]
    assert [other["settings"]["address"] for other in data["other_addresses"]] == [*range(5, 13)]
    busiest = data["other_addresses"][-1]
    assert len(busiest["failures"]) == 10
    assert sum(len(bytes.fromhex(a["sent"] + a["received"])) for a in busiest["answers"]) <= 48_000
    assert data["instruments"][0]["answers"]


async def test_the_file_holds_no_host_key_or_password(rig):
    port = (await rig.serve()).port
    await rig.start(port=f"socket://owner:hunter2@127.0.0.1:{port}?key=c2VjcmV0")
    await rig.server.close()
    station = await Station(LIG2A).add(rig, wait=False)
    await until(lambda: station.panel.instrument.last_error)
    await station.panel.call("check_instrument")
    contents = await download(rig)
    assert contents["data"]["instruments"][0]["check"]["findings"][0]["got"].startswith("port_")
    for secret in ("owner", "hunter2", "127.0.0.1", "c2VjcmV0"):
        assert secret not in json.dumps(contents)
