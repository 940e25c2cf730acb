"""Faults of the installation are named, with their remedy, by the form, the scan and a repair."""

import asyncio

from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import issue_registry as ir
import pytest

from simulator import (
    Ae500,
    Converter,
    Lig2a,
    Pcb1,
    faults,
    serve_modbus_tcp,
    serve_rfc2217,
    serve_telnet,
)
from tests.flows.test_instrument_flow import enter
from tests.flows.test_scan import listed, scan
from tests.protocols.support import ascii_reply, rtu_reply
from tests.support.kiln import make_kiln
from tests.support.rig import fails, until
from tests.support.stations import ADDRESSED, Station, add_stations, framing_for

# The second instrument's reply delay is in shares of the longest that its model can have.
each_pair = pytest.mark.parametrize(
    ("kind", "delay"),
    [
        *((kind, 0.3) for kind in ADDRESSED),
        *((kind, delay) for kind in ("ae500:rkc", "pcb1:modbus_rtu") for delay in (0, 0.95)),
    ],
)


def twin_of(station, delay):
    twin = Station(f"{station.model}:{station.protocol}", station.address, 77).device
    twin.reply_delay = delay * {"pcb1": 1, "ae500": 0.24, "lig2a": 0.1}[station.model]
    return twin


@each_pair
async def test_form_finds_a_shared_address(rig, kind, delay):
    rig.use(framing_for(kind))
    station = Station(kind)
    rig.attach(station.device)
    twin = rig.attach(twin_of(station, delay))
    dialog = await enter(rig, model=station.model, address="1")
    assert dialog.error == "shared_address"
    rig.line.detach(twin)
    assert not (await dialog.submit(**dialog.suggested))["errors"]


@each_pair
async def test_polling_finds_a_shared_address(rig, kind, delay):
    station, neighbour = await add_stations(rig, kind, 2)
    await asyncio.sleep(3)
    twin = rig.attach(twin_of(station, delay))
    await until(lambda: rig.repairs == {"shared_address"}, 30)
    assert station.panel.state("connected") == "off"
    await neighbour.follows(21)
    rig.line.detach(twin)
    await station.follows(11)
    assert rig.repairs == set()


@pytest.mark.parametrize(
    ("protocol", "delay"), [("shinko", 0.04), ("modbus_ascii", 1.0), ("modbus_rtu", 0.3)]
)
async def test_run_starts_neither_of_two_kilns(rig, protocol, delay):
    kilns = [rig.attach(make_kiln(protocol)) for _ in range(2)]
    kilns[1].reply_delay, kilns[1].keypad_flag, kilns[0].keypad_flag = delay, True, True
    panel = await rig.add("pcb1", protocol, 1, wait=False)
    await until(lambda: panel.state("connected") in ("on", "off"))
    with pytest.raises(HomeAssistantError):
        await panel.instrument.press("run")
    await until(lambda: rig.repairs == {"shared_address"}, 30)
    with fails("at_instrument"):
        await rig.broadcast("run")
    assert [kiln.writes for kiln in kilns] == [[], []]


async def test_write_checks_first_when_a_second_reply_came_since_the_last_poll(rig):
    await rig.start(scan_interval=30)
    station = await Station("pcb1:modbus_rtu").add(rig)
    await asyncio.sleep(5)
    twin = rig.attach(twin_of(station, 0.3))
    await until(lambda: twin.requests)
    await asyncio.sleep(2)
    with fails("shared_address"):
        await station.panel.set(station.setting_key, 5)
    assert station.device.writes == twin.writes == []


@pytest.mark.parametrize("delay", [0, 0.3])
async def test_scan_reports_a_shared_address(rig, delay):
    rig.use("8N1", 38400)
    for reply_delay in (0, delay):
        rig.attach(Pcb1(1, "modbus_rtu")).reply_delay = reply_delay
    if delay:
        assert (await scan(rig)).error == "shared_address"
        return
    rig.attach(Lig2a(9, "modbus_rtu"))
    dialog = await scan(rig)
    assert listed(dialog) == {"lig2a_modbus_rtu_9"}
    assert "Modbus RTU address 1" in dialog["description_placeholders"]["warnings"]


def monitors_on_two_wires(rig, mode):
    rig.use("7E1")
    converters = [rig.attach(Converter(mode, n, hears_replies=True)) for n in (1, 2)]
    return [converter.attach(Lig2a(1)) for converter in converters]


async def test_reply_that_selects_another_converter(rig):
    monitors = monitors_on_two_wires(rig, "2")
    monitors[1].igr = 22
    dialog = await scan(rig, converter={"converter_mode": "2", "converter_id": "01 02"})
    await dialog.submit()
    assert dialog["step_id"] == "converter_warning"
    assert dialog["description_placeholders"]["converter"] == "01"
    await dialog.submit()
    panel = rig.panel("LIG-2A 1 (SS-iD 02)")
    await panel.shows("igr", "22")
    for _ in range(4):
        await asyncio.sleep(0.7)
        await panel.press("reset")
    await asyncio.sleep(1)
    assert [len(monitor.writes) for monitor in monitors] == [0, 4]
    assert panel.instrument.counters.failures == 0


async def test_reply_that_selects_a_converter_that_is_not_set_up(rig):
    monitors = monitors_on_two_wires(rig, "2")
    panel = await rig.add("lig2a", "hikari", 1, converter_mode="2", converter_id="02")
    await panel.press("reset")
    await asyncio.sleep(1)
    assert [len(monitor.writes) for monitor in monitors] == [0, 1]


async def test_converter_that_acknowledges_a_reply(rig):
    monitors_on_two_wires(rig, "1")
    place = {"converter_mode": "1", "converter_id": "02"}
    dialog = await enter(rig, model="lig2a", address="1", converter=place)
    assert dialog.error == "converter_cuts_in"
    assert dialog["description_placeholders"]["converter"] == "01"
    await rig.add("lig2a", "hikari", 1, wait=False, **place)
    await until(lambda: rig.repairs == {"converter_cuts_in"})


async def test_scan_says_that_an_indicator_will_be_read_only(rig):
    rig.use("8N1", 4800)
    rig.attach(Converter("2", 0xC1)).attach(Ae500(0))
    dialog = await scan(rig, converter={"converter_mode": "2", "converter_id": "C1"})
    assert (await dialog.submit())["step_id"] == "converter_read_only"
    assert (await dialog.submit())["data"]["read_only"] is True


@pytest.mark.parametrize(("framing", "warns"), [("8N1", True), ("7E1", False)])
async def test_second_indicator_without_parity(rig, framing, warns):
    rig.use(framing, 4800)
    await Station("ae500:rkc", 0).add(rig)
    rig.attach(Ae500(1))
    assert ("parity" in (await scan(rig))["description_placeholders"]["warnings"]) == warns
    dialog = await enter(rig, model="ae500", address="1")
    assert dialog["step_id"] == ("parity_warning" if warns else "options")


@pytest.mark.parametrize("server", [{}, {"patience": None}, {"hangs_up": True}])
async def test_server_in_modbus_tcp_mode(rig, server):
    rig.use("8N1", 57600)
    rig.attach(Lig2a(3, "modbus_rtu"))
    await rig.serve(serve_modbus_tcp, **server)
    assert (await enter(rig, model="lig2a", address="3")).error == "modbus_tcp_mode"
    assert (await scan(rig)).error == "modbus_tcp_mode"


async def test_echo_of_the_modbus_tcp_probe_is_not_its_reply(rig):
    rig.line.echo = True
    assert (await enter(rig, model="lig2a", address="3")).error == "no_reply"


async def test_telnet_port(rig):
    rig.use("8N1", 38400)
    server = await rig.serve(serve_telnet)
    await rig.start(port=server.raw_url)
    station = Station("lig2a:modbus_rtu")
    rig.attach(station.device)
    assert (await enter(rig, model="lig2a", address="1")).error == "telnet_port"
    assert (await enter(rig, model="pcb1", protocol="shinko", address="2")).error == "telnet_port"
    assert (await scan(rig)).error == "telnet_port"
    await station.add(rig, attach=False)
    await station.follows(255)
    (issue,) = ir.async_get(rig.hass).issues.values()
    assert issue.translation_key == "telnet_port"
    remedy = f"rfc2217://{issue.translation_placeholders['port']}"
    await (await rig.line_dialog(rig.entry)).submit(port=remedy, baudrate="38400")
    await station.follows(11)
    assert rig.repairs == set()


@pytest.mark.parametrize("kind", ["lig2a:modbus_rtu", "pcb1:modbus_rtu"])
async def test_telnet_port_that_sends_no_greeting(rig, kind):
    server = await rig.serve(serve_rfc2217)
    await rig.start(port=f"socket://127.0.0.1:{server.port}")
    station = await Station(kind).add(rig)
    await station.follows(255)
    assert rig.repairs == {"telnet_port"}


async def test_one_added_byte_is_no_telnet_port(rig):
    station = await Station("lig2a:modbus_rtu", value=255).add(rig)
    station.device.inject(faults.AddByte(4, 0xFF))
    await station.follows(255)
    await asyncio.sleep(3)
    assert (rig.repairs, station.device.pending_faults) == (set(), [])


async def test_turnaround_bytes_are_no_telnet_greeting(rig):
    rig.line.turnaround = (b"\xff\xfe", b"")
    await Station("lig2a:modbus_rtu").add(rig)
    assert rig.repairs == set()


@pytest.mark.parametrize(("protocol", "code"), [("modbus_rtu", 0x0B), ("modbus_ascii", 0x0A)])
async def test_gateway_exception_is_silence(rig, protocol, code):
    (station,) = await add_stations(rig, f"pcb1:{protocol}")
    seal = rtu_reply if protocol == "modbus_rtu" else ascii_reply

    def gateway(reply):
        function = reply.data[1] if protocol == "modbus_rtu" else int(reply.data[3:5], 16)
        return faults.Reply(seal(bytes([1, function | 0x80, code])))

    station.device.inject(*[gateway] * 100)
    await station.panel.shows("connected", "off")
    assert (station.panel.instrument.last_error.key, rig.repairs) == ("no_reply", set())
    rig.hass.config_entries.async_remove_subentry(rig.entry, station.panel.id)
    assert (await enter(rig, model="pcb1", protocol=protocol, address="1")).error == "no_reply"


async def test_scan_does_not_rely_on_the_contact_request(rig):
    rig.use("7E1", 57600)
    count_of_one = {"when": lambda request: request[3:9] == b"250101"}
    rig.attach(Lig2a(1)).inject(*[faults.LoseRequest()] * 9, **count_of_one)
    assert listed(await scan(rig)) == {"lig2a_hikari_1"}


async def test_shared_address_is_checked_before_its_neighbours(rig):
    for address in range(1, 9):
        station = await Station("pcb1:modbus_rtu", address).add(rig, wait=False)
    rig.attach(twin_of(station, 0.01))
    await until(lambda: rig.repairs == {"shared_address"}, 30)
