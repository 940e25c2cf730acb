"""What goes wrong with the port itself."""

import asyncio
import errno
import os
from pathlib import Path
import shutil
import socket

from homeassistant.config_entries import ConfigEntryState
from homeassistant.const import EVENT_HOMEASSISTANT_STOP
from homeassistant.exceptions import ConfigEntryNotReady
import pytest
import serialx
from serialx.platforms.serial_socket import SocketSerial, SocketSerialTransport

from custom_components.panel_instruments.runtime.health import Health
from simulator import serve_pty, serve_rfc2217
from tests.support.rig import fails, until
from tests.support.stations import KINDS, Station, add_stations, framing_for

LIG2A = "lig2a:modbus_rtu"


def descriptors_of(path):
    links = Path("/proc/self/fd").iterdir()
    return sum(os.path.realpath(link).removesuffix(" (deleted)") == path for link in links)


def free_port():
    with socket.create_server(("127.0.0.1", 0)) as server:
        return server.getsockname()[1]


def our_tasks():
    return [task for task in asyncio.all_tasks() if task.get_name().startswith(("poll", "job"))]


@pytest.mark.real_time
async def test_adapter_is_unplugged_and_comes_back(rig, tmp_path):
    server = await rig.serve(serve_pty, link=tmp_path / "ttyUSB0")
    station = await Station(LIG2A).add(rig)
    device = os.path.realpath(server.url)
    server.unplug()
    await until(lambda: descriptors_of(device) == 0)
    await station.panel.shows("connected", "off")
    assert rig.repairs == {"port_gone"}
    server.replug()
    await station.follows(11)
    assert rig.repairs == set()


@pytest.mark.real_time
async def test_local_port_is_not_reopened_while_others_answer(rig):
    await rig.serve(serve_pty)
    await Station(LIG2A).add(rig)
    dead = [await Station(LIG2A, n).add(rig, attach=False, wait=False) for n in (2, 3, 4)]
    await until(lambda: all(station.counters.timeouts >= 4 for station in dead))
    assert rig.entry.runtime_data.line.wire.opens == 1


@pytest.mark.real_time
async def test_uart_refuses_the_framing(rig, monkeypatch):
    def refuse(*args, **kwargs):
        raise OSError(errno.EINVAL, "Invalid argument")

    await rig.serve(serve_pty)
    monkeypatch.setattr("serialx.platforms.serial_posix.tcsetattr", refuse)
    dialog = await (await rig.line_dialog()).submit(port=rig.server.url, framing="7E1")
    assert dialog.error == "port_settings_refused"
    station = await Station(LIG2A).add(rig, wait=False)
    await station.panel.shows("connected", "off")
    assert rig.repairs == {"port_settings_refused"}


@pytest.mark.parametrize("kind", KINDS)
async def test_server_reboots_without_closing_the_socket(rig, kind):
    (station,) = await add_stations(rig, kind)
    rig.server.freeze_clients()
    await asyncio.sleep(0.5)
    await station.follows(11, timeout=15)
    assert rig.server.connections == 2


@pytest.mark.parametrize("kind", KINDS)
async def test_server_closes_idle_sockets(rig, kind, caplog):
    rig.use(framing_for(kind))
    await rig.serve(idle_timeout=2)
    await rig.start(scan_interval=5)
    station = await Station(kind).add(rig)
    connected = station.panel.watch("connected")
    caplog.clear()
    await asyncio.sleep(60)
    await station.follows(11, timeout=6)
    assert rig.server.connections > 10
    assert connected == []
    assert not [record for record in caplog.records if record.levelname == "WARNING"]


async def test_reloads_never_hold_two_connections(rig):
    await rig.serve(single_client=True)
    station = await Station("ae500:rkc").add(rig)
    for round_ in range(10):
        await rig.reload()
        await asyncio.sleep(round_ * 0.1)
    await station.follows(11)
    assert rig.server.max_concurrent == 1


async def test_failed_set_up_frees_the_port(rig, monkeypatch):
    await rig.serve(single_client=True)
    for address in range(1, 6):
        station = await Station(LIG2A, address).add(rig)
    rig.may_crash = True
    with monkeypatch.context() as patch:
        patch.setattr(Health, "check_connection", None)
        await rig.hass.config_entries.async_reload(rig.entry.entry_id)
    assert rig.entry.state is ConfigEntryState.SETUP_ERROR
    assert our_tasks() == []
    await rig.reload()
    await station.follows(11)
    assert rig.server.max_concurrent == 1


@pytest.mark.parametrize("stop", ["unload", "shutdown"])
@pytest.mark.parametrize("trouble", ["time_out", "mute_while_open", "mute_while_opening"])
async def test_stopping_is_quick_and_final(rig, stop, trouble):
    await rig.serve(serve_rfc2217, mute=trouble == "mute_while_opening")
    station = await Station("pcb1:modbus_rtu").add(rig, wait=not rig.server.mute)
    station.device.powered = False
    rig.server.mute = trouble != "time_out"
    await asyncio.sleep(1.2)
    started, connections = rig.hass.loop.time(), rig.server.connections
    if stop == "unload":
        await rig.hass.config_entries.async_unload(rig.entry.entry_id)
    else:
        rig.hass.bus.async_fire(EVENT_HOMEASSISTANT_STOP)
        await rig.hass.async_block_till_done()
    assert rig.hass.loop.time() - started < 2
    assert our_tasks() == []
    await asyncio.sleep(60)
    assert rig.server.connections == connections


async def test_port_is_missing_at_start_up(rig):
    port = free_port()
    await rig.start(port=f"socket://127.0.0.1:{port}")
    station = await Station(LIG2A).add(rig, wait=False)
    started = rig.hass.loop.time()
    await rig.reload()
    assert rig.hass.loop.time() == started
    assert station.panel.state("igr") == "unavailable"
    await station.panel.shows("connected", "off", timeout=3)
    await asyncio.sleep(100)
    await rig.serve(port=port)
    await station.follows(11, timeout=3)


async def test_proxy_loads_later_and_its_key_stays_secret(rig, caplog):
    server = await rig.serve()
    loaded = False

    class Proxy(SocketSerialTransport):
        async def _connect(self, *, path, **options):
            if not loaded:
                raise ConfigEntryNotReady(f"not loaded: {path}")
            await super()._connect(path=server.url, **options)

    unregister = serialx.register_uri_handler(
        scheme="proxy://",
        unique_scheme="proxy://",
        sync_cls=SocketSerial,
        async_transport_cls=Proxy,
    )
    await rig.start(port="proxy://node/?port_name=rs485&key=secret")
    station = await Station(LIG2A).add(rig, wait=False)
    await station.panel.shows("connected", "off")
    loaded = True
    await station.follows(11, timeout=3)
    unregister()
    ours = [record.getMessage() for record in caplog.records if "panel_instruments" in record.name]
    assert any("node rs485" in message for message in ours)
    assert not any("secret" in message for message in ours)


@pytest.mark.real_time
@pytest.mark.parametrize(
    ("scheme", "accepter"), [("socket", "tcp"), ("rfc2217", "telnet(rfc2217),tcp")]
)
async def test_ser2net(rig, tmp_path, scheme, accepter):
    pty, port = await rig.serve(serve_pty), free_port()
    config = tmp_path / "ser2net.yaml"
    config.write_text(
        "connection: &line\n"
        f"  accepter: {accepter},127.0.0.1,{port}\n"
        f"  connector: serialdev(nouucplock),{pty.url},9600n81,local\n"
    )
    program = shutil.which("ser2net", path=f"{os.environ['PATH']}:/usr/sbin")
    assert program, "ser2net is not installed; scripts/test installs it"

    async def start_server():
        return await asyncio.create_subprocess_exec(program, "-n", "-c", str(config))

    process = await start_server()
    try:
        await rig.start(port=f"{scheme}://127.0.0.1:{port}")
        # 255 puts FFH into the frames, which Telnet has to escape.
        monitor = await Station(LIG2A, 1, 255).add(rig)
        kiln = await Station("pcb1:modbus_rtu", 2).add(rig)
        indicator = await Station("ae500:rkc", 3).add(rig)
        assert monitor.panel.state("igr") == "255"
        for station in (kiln, indicator):
            await station.panel.set(station.setting_key, 255)
            assert station.setting == 255
        process.kill()
        await process.wait()
        await monitor.panel.shows("connected", "off")
        process = await start_server()
        await monitor.follows(11)
    finally:
        process.kill()
        await process.wait()


async def test_server_that_is_taken_by_another_client(rig, caplog):
    server = await rig.serve(single_client=True)
    _, other_client = await asyncio.open_connection("127.0.0.1", server.port)
    station = await Station(LIG2A).add(rig, wait=False)
    await asyncio.sleep(120)
    assert rig.repairs == {"port_gone"}
    assert caplog.text.count("is down") == 1
    other_client.close()
    await station.follows(11, timeout=5)
    assert rig.repairs == set()


async def test_write_to_the_port_fails(rig, monkeypatch):
    def fail(transport, data):
        raise OSError(errno.EIO, "Input/output error")

    station = await Station("ae500:rkc").add(rig)
    with monkeypatch.context() as patch:
        patch.setattr(SocketSerialTransport, "write", fail)
        with fails("port_lost"):
            await station.panel.set(station.setting_key, 5)
    await station.follows(11)
    assert station.device.writes == []
