import fcntl
import os

from homeassistant.config_entries import FlowType
from homeassistant.data_entry_flow import FlowResultType
import pytest

from simulator import serve_pty, serve_tcp
from tests.support.rig import Dialog
from tests.support.stations import Station


async def test_new_line_leads_on_to_an_instrument(rig):
    server = await rig.serve()
    dialog = await (await rig.line_dialog()).submit(port=server.url)
    entry = dialog["result"]
    assert entry.title == f"127.0.0.1:{server.port}"
    assert entry.data == {
        "port": server.url,
        "baudrate": 9600,
        "framing": "8N1",
        "scan_interval": 5,
        "pause_ms": 0,
        "latency_ms": 150,
    }
    assert (entry.version, entry.subentries) == (1, {})
    kind, flow_id = dialog["next_flow"]
    manager = rig.hass.config_entries.subentries
    menu = Dialog(manager, await manager.async_configure(flow_id))
    assert (kind, menu["menu_options"]) == (FlowType.CONFIG_SUBENTRIES_FLOW, ["scan", "manual"])


async def test_input_as_people_type_it(rig):
    server = await rig.serve()
    dialog = await (await rig.line_dialog()).submit(
        port=f"　１２７．０．０．１：{server.port} ",
        baudrate=19200,
        framing=" ７ｅ１",
        scan_interval="１０",
        tuning={"pause_ms": "５"},
    )
    typed = {"port": server.url, "baudrate": 19200, "framing": "7E1", "scan_interval": 10}
    assert dialog["data"] == typed | {"pause_ms": 5, "latency_ms": 150}


@pytest.mark.parametrize(
    ("port", "error"),
    [
        ("{folder}/ttyUSB9", "port_not_found"),
        ("{folder}", "port_not_found"),
        ("nothing://127.0.0.1:1", "port_not_found"),
        ("127.0.0.1", "port_unreadable"),
        ("127.0.0.1:{closed}", "port_unreachable"),
    ],
)
async def test_port_errors_leave_the_form_filled_in(rig, tmp_path, port, error):
    closed = await serve_tcp(rig.line)
    await closed.close()
    port = port.format(folder=tmp_path, closed=closed.port)
    dialog = await (await rig.line_dialog()).submit(port=port, framing="7E1")
    assert dialog.error == error
    assert (dialog.suggested["port"], dialog.suggested["framing"]) == (port, "7E1")
    await dialog.submit(port=(await rig.serve()).url)
    assert dialog["type"] is FlowResultType.CREATE_ENTRY


@pytest.mark.real_time
async def test_port_in_use_or_set_up_under_another_path(rig, tmp_path):
    server = await rig.serve(serve_pty, link=tmp_path / "by-id")
    other_program = os.open(server.url, os.O_RDWR | os.O_NOCTTY)
    fcntl.flock(other_program, fcntl.LOCK_EX)
    dialog = await (await rig.line_dialog()).submit(port=server.url)
    assert dialog.error == "port_in_use"
    os.close(other_program)
    station = await Station("lig2a:modbus_rtu").add(rig)
    await dialog.submit(port=os.path.realpath(server.url))
    assert dialog.error == "port_already_set_up"
    # Its own hold on the port doesn't stand in the way of a change of path.
    dialog = await (await rig.line_dialog(rig.entry)).submit(port=os.path.realpath(server.url))
    assert dialog["reason"] == "reconfigure_successful"
    await station.follows(11)


@pytest.mark.parametrize("loaded", [True, False])
async def test_new_port_keeps_the_entities(rig, loaded):
    station = await Station("lig2a:modbus_rtu").add(rig)
    entity_id, old_server = station.panel.entity_id("igr"), rig.server
    if not loaded:
        await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    await rig.serve()
    dialog = await rig.line_dialog(rig.entry)
    assert dialog.suggested["port"] == old_server.url
    await dialog.submit(port=rig.server.url, scan_interval=2)
    await old_server.close()
    await station.follows(11)
    assert (station.panel.entity_id("igr"), rig.entry.title) == (entity_id, "Line")
    assert rig.entry.runtime_data.interval == 2


@pytest.mark.parametrize(
    ("change", "error"),
    [({"framing": "8N2"}, "framing_unusable"), ({"baudrate": "2400"}, "baudrate_unusable")],
)
async def test_settings_that_an_instrument_cannot_use(rig, change, error):
    await Station("lig2a:modbus_rtu").add(rig)
    dialog = await (await rig.line_dialog(rig.entry)).submit(port=rig.server.url, **change)
    assert dialog.error == error
    assert dialog["description_placeholders"]["name"] == "lig2a 1"


async def test_monitor_changes_its_protocol_and_keeps_its_entities(rig):
    station = await Station("lig2a:modbus_rtu").add(rig)
    entity_id = station.panel.entity_id("igr")
    rig.line.detach(station.device)
    rig.attach(Station("lig2a:hikari", 1, 77).device)
    await (await rig.line_dialog(rig.entry)).submit(port=rig.server.url, framing="7E1")
    dialog = await rig.instrument_dialog(panel=station.panel)
    await (await dialog.submit(**dialog.suggested | {"protocol": "hikari"})).submit()
    await station.panel.shows("igr", "77")
    assert station.panel.entity_id("igr") == entity_id
