import asyncio

from homeassistant.data_entry_flow import (
    EVENT_DATA_ENTRY_FLOW_PROGRESS_UPDATE,
    EVENT_DATA_ENTRY_FLOW_PROGRESSED,
)
import pytest
from pytest_homeassistant_custom_component.common import async_capture_events

from simulator import Ae500, Converter, ForeignModbus, Lig2a, Pcb1, Smdf, serve_rfc2217
from simulator.quirks import Ignored, Refused
from tests.support.rig import until
from tests.support.stations import Station


async def scan(rig, **choices):
    dialog = await (await rig.instrument_dialog("scan")).submit(**choices)
    started = rig.hass.loop.time()
    await dialog.wait_out_progress()
    dialog.took = rig.hass.loop.time() - started
    return dialog


def listed(dialog):
    assert not dialog["errors"]
    return set(dialog["data_schema"]({})["instruments"])


@pytest.mark.parametrize("echo", [False, True])
async def test_finds_everything_and_adds_the_chosen(rig, echo):
    rig.line.echo = echo
    devices = [Lig2a(1, "modbus_rtu"), Lig2a(128, "modbus_rtu"), Ae500(0), Ae500(1), Ae500(99)]
    devices += [Pcb1(0, "shinko"), Pcb1(95, "modbus_rtu"), Pcb1(9, "modbus_ascii")]
    strangers = [ForeignModbus(7, "modbus_rtu"), ForeignModbus(8, "modbus_ascii", vendor="OTHER")]
    for device in devices + strangers:
        rig.attach(device)
    progress = async_capture_events(rig.hass, EVENT_DATA_ENTRY_FLOW_PROGRESS_UPDATE)
    dialog = await scan(rig)
    assert listed(dialog) == {
        *("lig2a_modbus_rtu_1", "lig2a_modbus_rtu_128", "ae500_rkc_0", "ae500_rkc_1"),
        *("ae500_rkc_99", "pcb1_shinko_0", "pcb1_modbus_rtu_95", "pcb1_modbus_ascii_9"),
    }
    assert dialog["description_placeholders"]["unknown"] == "Modbus ASCII · 8, Modbus RTU · 7"
    assert dialog.took <= 45
    assert len(progress) == 100
    assert not any(device.writes for device in devices)
    assert not any(getattr(device, "unlisted_accesses", None) for device in devices)
    await dialog.submit(instruments=sorted(listed(dialog) - {"ae500_rkc_1"}))
    assert len(rig.entry.subentries) == 7
    for subentry in rig.entry.subentries.values():
        await rig.panel(subentry.title).shows("connected", "on")


async def test_set_up_instruments_are_polled_meanwhile(rig):
    stations = [await Station("lig2a:modbus_rtu", n).add(rig, wait=False) for n in range(1, 30)]
    stations.append(await Station("ae500:rkc", 40).add(rig))
    # Its late replies to the scan must not pass for those of its neighbour.
    rig.attach(Ae500(39, interval=0.25))
    rig.attach(Lig2a(77, "modbus_rtu"))
    seen = stations[-1].panel.watch("pv")
    scanning = asyncio.create_task(scan(rig))
    for value in (11, 12):
        await asyncio.sleep(5)
        for station in (stations[0], stations[-1]):
            await station.follows(value, timeout=8)
    dialog = await scanning
    assert listed(dialog) - {"ae500_rkc_39"} == {"lig2a_modbus_rtu_77"}
    assert dialog.took <= 45
    assert [state.state for state in seen] == ["11", "12"]


async def test_default_scan_copes_with_network_jitter(rig):
    rig.use("7E1")
    rig.line.jitter = 0.1
    for device in (Lig2a(3), Lig2a(4), Ae500(12), Pcb1(50, "shinko")):
        rig.attach(device)
    dialog = await scan(rig)
    assert listed(dialog) == {"lig2a_hikari_3", "lig2a_hikari_4", "ae500_rkc_12", "pcb1_shinko_50"}
    assert dialog.took <= 45


async def test_thorough_scan_waits_for_slow_instruments(rig):
    rig.attach(Pcb1(5, "modbus_rtu")).reply_delay = 1
    rig.attach(Ae500(5, interval=0.25))
    dialog = await scan(rig, thorough=True)
    assert listed(dialog) == {"pcb1_modbus_rtu_5", "ae500_rkc_5"}
    assert dialog.took < 8 * 60


async def test_gateway(rig):
    rig.attach(Smdf({}))
    assert listed(await scan(rig)) == {"smdf_smdf_0"}


@pytest.mark.parametrize(("baudrate", "framing"), [(9600, "7E1"), (19200, "7E1")])
async def test_other_settings_and_switching_the_line(rig, baudrate, framing):
    rig.use(framing, baudrate)
    await rig.serve(serve_rfc2217, strict_parity=True)
    rig.attach(Lig2a(1))
    rig.attach(Lig2a(100))
    await rig.start(baudrate=9600, framing="8N1")
    dialog = await scan(rig)
    assert dialog.error == "nothing_found"
    await (await dialog.submit(**dialog.suggested)).wait_out_progress()
    assert dialog["step_id"] == "found_elsewhere"
    assert listed(dialog) == {"lig2a_hikari_1", "lig2a_hikari_100"}
    assert rig.entry.runtime_data.line.settings.framing == "8N1"
    await dialog.submit()
    assert (rig.entry.data["baudrate"], rig.entry.data["framing"]) == (baudrate, framing)
    for title in ("LIG-2A 1", "LIG-2A 100"):
        await rig.panel(title).shows("connected", "on")


async def test_raw_socket_tries_the_other_protocols(rig):
    rig.use("7E1")
    rig.attach(Lig2a(1))
    await rig.start(framing="8N1")
    assert listed(await scan(rig, other_settings=True)) == {"lig2a_hikari_1"}


@pytest.mark.parametrize(("mode", "ids"), [("1", ""), ("5", "ｃ１、 0xC2")])
async def test_behind_converters(rig, mode, ids):
    for converter_id in (0xC1, 0xC2):
        rig.attach(Converter(mode, converter_id)).attach(Lig2a(1))
    rig.attach(Pcb1(2, "modbus_ascii"))
    dialog = await scan(rig, converter={"converter_mode": mode, "converter_id": ids})
    assert listed(dialog) == {"lig2a_hikari_1_c1", "lig2a_hikari_1_c2", "pcb1_modbus_ascii_2"}
    await dialog.submit()
    await rig.panel("LIG-2A 1 (SS-iD C2)").shows("connected", "on")


async def test_converters_without_ack_need_their_ids(rig):
    assert (await scan(rig, converter={"converter_mode": "2"})).error == "converter_ids_needed"


async def test_closing_the_dialog_stops_it(rig):
    dialog = await scan_at_other_settings(rig)
    dialog.manager.async_abort(dialog["flow_id"])
    await asyncio.sleep(0.5)
    sent = rig.sent()
    await asyncio.sleep(10)
    assert sent == []
    assert rig.entry.runtime_data.line.settings.framing == "8N1"


async def test_unloading_the_line_ends_it(rig):
    dialog = await (await rig.instrument_dialog("scan")).submit()
    await asyncio.sleep(1)
    await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    assert (await dialog.wait_out_progress())["reason"] == "line_not_loaded"


@pytest.mark.parametrize("error", ["only_unknown_found", "wrong_framing", "garbled_reply"])
async def test_fruitless_scan_names_the_cause(rig, error):
    if error == "only_unknown_found":
        rig.attach(ForeignModbus(1, "modbus_rtu"))
    elif error == "wrong_framing":
        rig.attach(Pcb1(1, "shinko"))
        rig.line.parity_in_bit_7 = True
    else:
        rig.line.babble(600)
    assert (await scan(rig)).error == error


async def test_port_that_is_gone(rig):
    await rig.start()
    await rig.server.close()
    assert (await scan(rig)).error == "port_unreachable"


async def test_nothing_ticked(rig):
    rig.attach(Ae500(0))
    assert (await (await scan(rig)).submit(instruments=[]))["reason"] == "nothing_added"


@pytest.mark.parametrize("thorough", [False, True])
async def test_indicator_is_polled_while_only_its_protocol_is_scanned(rig, thorough):
    rig.use("8N1", 4800)
    station = await Station("ae500:rkc", 50).add(rig)
    scanning = asyncio.create_task(scan(rig, thorough=thorough))
    for value in (11, 12, 13):
        await asyncio.sleep(1)
        await station.follows(value, timeout=4)
    assert not scanning.done()
    assert (await scanning).error == "nothing_new"


async def scan_at_other_settings(rig):
    """Give a dialog whose scan has left the line's own settings."""
    await rig.serve(serve_rfc2217, strict_parity=True)
    dialog = await (await rig.instrument_dialog("scan")).submit(other_settings=True)
    await until(lambda: rig.entry.runtime_data.line.settings.framing != "8N1", 100)
    rig.attach(Ae500(0))
    return dialog


async def test_new_scan_takes_over(rig):
    abandoned = await scan_at_other_settings(rig)
    # Its dialog is lost at once, as by a second reload of the page.
    await (await rig.instrument_dialog("scan")).submit()
    dialog = await scan(rig)
    assert (dialog["step_id"], listed(dialog)) == ("found", {"ae500_rkc_0"})
    assert (await abandoned.wait_out_progress())["reason"] == "scan_stopped"
    assert rig.entry.runtime_data.line.settings.framing == "8N1"


async def test_entering_by_hand_stops_a_scan_at_other_settings(rig):
    abandoned = await scan_at_other_settings(rig)
    by_hand = await (await rig.instrument_dialog("manual")).submit(model="ae500", address="0")
    assert by_hand["step_id"] == "options"
    assert (await abandoned.wait_out_progress())["reason"] == "scan_stopped"


async def test_gateway_among_others_is_behind_a_converter(rig):
    for device in (Lig2a(11, "modbus_rtu"), Lig2a(12, "modbus_rtu"), Ae500(13)):
        rig.attach(device)
    rig.attach(Converter("0", 0)).attach(Smdf({}))
    await (await scan(rig, thorough=True)).submit()
    for title in ("LIG-2A 11", "LIG-2A 12", "AE500 13", "SMDF"):
        await rig.panel(title).shows("connected", "on")
    assert rig.panel("SMDF").instrument.config.converter.mode == "0"
    assert (await scan(rig)).error == "nothing_new"


async def test_line_that_a_gateway_has_to_itself(rig):
    await Station("smdf:smdf").add(rig)
    assert (await scan(rig)).error == "needs_own_line"


@pytest.mark.parametrize("when", ["list", "notice"])
async def test_clash_is_shown_before_anything_is_added(rig, when):
    rig.use("8N1", 4800)
    behind = rig.attach(Converter("2", 0xC1))
    for address in (1, 2):
        behind.attach(Ae500(address))
    dialog = await scan(rig, converter={"converter_mode": "2", "converter_id": "C1"})
    if when == "notice":
        await dialog.submit()
    await rig.add("ae500", "rkc", 2, name="Tank", converter_mode="2", converter_id="C1")
    assert (await dialog.submit()).error == "ticked_clash"
    assert "RKC · 2" in dialog["description_placeholders"]["ticked"]
    assert "Tank" in dialog["description_placeholders"]["reason"]
    assert len(rig.entry.subentries) == 1
    await (await dialog.submit(instruments=["ae500_rkc_1_c1"])).submit()
    assert len(rig.entry.subentries) == 2


@pytest.mark.parametrize(
    ("wire", "stored", "protocol"), [("7E1", "8N1", "hikari"), ("8N1", "7E1", "modbus_rtu")]
)
async def test_raw_server_keeps_its_own_framing(rig, wire, stored, protocol):
    rig.use(wire)
    for device in (Pcb1(1, "shinko"), Lig2a(2, protocol)):
        rig.attach(device)
    await rig.start(framing=stored)
    dialog = await scan(rig)
    assert listed(dialog) == {"pcb1_shinko_1", f"lig2a_{protocol}_2"}
    assert stored not in dialog["description_placeholders"]["line"]
    assert dialog.took < 60
    await dialog.submit()
    panel = rig.panel("LIG-2A 2")
    await panel.shows("connected", "on")
    rig.attach(Lig2a(3, protocol))
    by_hand = await (await rig.instrument_dialog("manual")).submit(model="lig2a", address="3")
    assert (await by_hand.submit())["data"]["protocol"] == protocol
    dialog = await rig.instrument_dialog(panel=panel)
    await (await dialog.submit(**dialog.suggested | {"name": "Board"})).submit()
    assert panel.device.name == "Board"


@pytest.mark.parametrize("raw", [True, False])
async def test_advice_names_only_what_is_on_the_form(rig, raw):
    rig.use("8N1", 4800)
    await (rig.serve() if raw else rig.serve(serve_rfc2217))
    dialog = await scan(rig)
    is_named = "Try other speeds" in dialog["description_placeholders"]["advice"]
    assert is_named == ("other_settings" in dialog["data_schema"].schema) == (not raw)


async def test_progress_names_the_settings_each_time_it_restarts(rig):
    rig.use("7E1", 19200)
    await rig.serve(serve_rfc2217, strict_parity=True)
    rig.attach(Lig2a(1))
    await rig.start(baudrate=9600, framing="8N1")
    refreshes = async_capture_events(rig.hass, EVENT_DATA_ENTRY_FLOW_PROGRESSED)
    dialog = await (await rig.instrument_dialog("scan")).submit(other_settings=True)
    shown = []
    while dialog["step_id"] == "scanning":
        shown.append((dialog["progress_action"], dialog["description_placeholders"]["line"]))
        refreshes.clear()
        await until(lambda: refreshes)
        # The frontend fetches the step again when it is told to.
        dialog.result = await dialog.manager.async_configure(dialog["flow_id"])
    stages = list(dict.fromkeys(shown))
    assert stages[:3] == [("scanning", f"9600 {framing}") for framing in ("8N1", "7E1", "8E1")]
    assert stages[-2:] == [("low_addresses", "19200 7E1"), ("scanning", "19200 7E1")]


@pytest.mark.parametrize("quirk", [Refused(), Ignored()], ids=["refused", "ignored"])
@pytest.mark.parametrize("items", [(0x80, 0x81), (0x80, 0x81, 0x83)], ids=["two", "all"])
async def test_controller_that_lacks_the_older_item_numbers(rig, quirk, items):
    # The last address is examined while the line still allows for late replies to the scan.
    rig.attach(Pcb1(94, "shinko")).quirks.update(dict.fromkeys(items, quirk))
    dialog = await scan(rig)
    assert listed(dialog) == {"pcb1_shinko_94"}
    await dialog.submit()
    await rig.panel("PCB1 94").shows("connected", "on")
