"""Choosing and opening a port: proxies, other users, modem pins, and settings that don't take."""

import asyncio

from homeassistant.config_entries import ConfigEntryState
from homeassistant.core import CoreState
from homeassistant.exceptions import ConfigEntryNotReady
import pytest
from pytest_homeassistant_custom_component.common import (
    MockConfigEntry,
    MockModule,
    mock_integration,
)
import serialx
from serialx.platforms.serial_socket import SocketSerial, SocketSerialTransport

from custom_components.panel_instruments.const import DOMAIN
from simulator import serve_pty, serve_rfc2217
from tests.line.test_ports import free_port
from tests.support.stations import Station

LIG2A = "lig2a:modbus_rtu"


@pytest.fixture
async def proxy(rig):
    """Stand in for Home Assistant's ESPHome integration, with the URLs that it hands out."""
    server = await rig.serve()
    entry = MockConfigEntry(domain="esphome", title="Shed proxy")
    entry.add_to_hass(rig.hass)

    class Proxy(SocketSerialTransport):
        url = f"esphome-hass://esphome/{entry.entry_id}"
        is_loaded = True
        pins = frozenset()

        async def _connect(self, *, path, **options):
            if not Proxy.is_loaded:
                raise ConfigEntryNotReady
            self.asked = set()
            await super()._connect(path=server.url, **options)

        async def set_modem_pins(self, **levels):
            """As the firmware does, take all pins at once, and refuse if one isn't wired."""
            self.asked = {pin for pin in self.asked | levels.keys() if levels.get(pin, True)}
            if "dtr" in self.asked:
                raise serialx.SerialException("not configured")
            Proxy.pins = frozenset(self.asked)

    unregister = serialx.register_uri_handler(
        scheme="esphome-hass://",
        unique_scheme="esphome-hass://",
        sync_cls=SocketSerial,
        async_transport_cls=Proxy,
    )
    yield Proxy
    unregister()


async def submit(rig, port, **fields):
    return await (await rig.line_dialog()).submit(port=port, **fields)


@pytest.mark.parametrize("state", [ConfigEntryState.LOADED, ConfigEntryState.NOT_LOADED])
async def test_a_port_that_another_integration_uses_is_not_opened(rig, proxy, state):
    mock_integration(rig.hass, MockModule("meter", dependencies=["usb"]))
    port = f"{proxy.url}?port_name=RS+485"
    other = MockConfigEntry(domain="meter", title="Heat meter", data={"port": port}, state=state)
    other.add_to_hass(rig.hass)
    dialog = await submit(rig, f"{proxy.url}?port_name=RS%20485")
    other.mock_state(rig.hass, ConfigEntryState.NOT_LOADED)
    if state is ConfigEntryState.LOADED:
        assert dialog.error == "port_used_by"
        assert dialog["description_placeholders"]["other"] == "Heat meter (meter)"
        assert rig.server.connections == 0
    else:
        assert dialog["type"] == "create_entry"


async def test_a_proxys_adapters_are_told_apart_and_named(rig, proxy):
    queries = ["port_udev_id=usb-A", "port_udev_id=usb-B", "port_name=bus&port_usb_vid=1"]
    titles = [(await submit(rig, f"{proxy.url}?{query}"))["title"] for query in queries]
    assert titles == ["Shed proxy usb-A", "Shed proxy usb-B", "Shed proxy bus"]
    again = await submit(rig, f"{proxy.url}?port_usb_vid=1&port_name=bus")
    assert again.error == "port_already_set_up"


@pytest.mark.parametrize("is_chosen", [False, True])
async def test_a_line_that_was_named_by_the_proxys_id_is_renamed(rig, proxy, is_chosen):
    title = "Barn" if is_chosen else f"{proxy.url.partition('://')[2]} bus"
    data = {"port": f"{proxy.url}?port_name=bus", "baudrate": 9600, "framing": "8N1"}
    entry = MockConfigEntry(domain=DOMAIN, title=title, data=data)
    entry.add_to_hass(rig.hass)
    assert await rig.hass.config_entries.async_setup(entry.entry_id)
    assert entry.title == ("Barn" if is_chosen else "Shed proxy bus")


async def test_a_proxy_that_connects_late_alarms_nobody(rig, proxy):
    proxy.is_loaded = False
    await rig.start(port=f"{proxy.url}?port_name=bus")
    station = await Station(LIG2A).add(rig, wait=False)
    seen = station.panel.watch("connected")
    for _ in range(25):
        await asyncio.sleep(1)
        assert rig.repairs == set()
    proxy.is_loaded = True
    await station.follows(11, timeout=3)
    assert [state.state for state in seen] == ["on"]

    proxy.is_loaded = False
    rig.server.drop_clients()
    await station.panel.shows("connected", "off", timeout=5)
    assert rig.repairs == {"port_gone"}


async def test_any_port_has_half_a_minute_while_home_assistant_starts(rig):
    rig.hass.set_state(CoreState.starting)
    await rig.start(port=f"socket://127.0.0.1:{free_port()}")
    station = await Station(LIG2A).add(rig, wait=False)
    rig.hass.set_state(CoreState.running)
    assert 28 < await station.panel.shows("connected", "off") < 35
    assert rig.repairs == {"port_gone"}


async def test_a_proxy_without_dtr_still_gets_rts(rig, proxy):
    await rig.start(port=f"{proxy.url}?port_name=bus")
    await Station("smdf:smdf").add(rig)
    assert proxy.pins == {"rts"}


@pytest.mark.parametrize("has_pins", [True, False])
async def test_rfc2217_raises_dtr_and_rts_where_it_can(rig, has_pins):
    server = await rig.serve(serve_rfc2217)
    server.has_pins = has_pins
    await Station("smdf:smdf").add(rig)
    assert server.pins == {"dtr": has_pins, "rts": has_pins}


@pytest.mark.parametrize("asked", [{"baudrate": "19200"}, {"framing": "7E1"}, {"framing": "8N2"}])
async def test_a_server_that_keeps_its_own_settings(rig, asked):
    server = await rig.serve(serve_rfc2217)
    server.fixed = True
    assert (await submit(rig, server.url, **asked)).error == "port_settings_refused"
    assert (await submit(rig, server.url))["type"] == "create_entry"


@pytest.mark.real_time
async def test_a_uart_that_keeps_its_old_framing(rig, monkeypatch):
    # A pty drops parity just as such a UART does, so under another name it plays one.
    server = await rig.serve(serve_pty)
    with monkeypatch.context() as patch:
        patch.setattr("os.ttyname", lambda _: "/dev/ttyS0")
        assert (await submit(rig, server.url, framing="7E1")).error == "port_settings_refused"
        dialog = await submit(rig, server.url, baudrate="19200")
        assert dialog["type"] == "create_entry"
    dialog = await rig.line_dialog(dialog["result"])
    await dialog.submit(port=server.url, baudrate="38400", framing="7E1")
    assert dialog["reason"] == "reconfigure_successful"


async def test_zeros_in_an_address_are_dropped(rig):
    server = await rig.serve()
    dialog = await submit(rig, f"127.000.000.001:{server.port}")
    assert dialog["data"]["port"] == f"socket://127.0.0.1:{server.port}"


@pytest.mark.parametrize(
    ("port", "key"),
    [
        ("http://127.0.0.1", "port_scheme"),
        ("Telnet://127.0.0.1:1", "port_scheme"),
        ("127.0.0.300:1", "port_unreadable"),
        ("\u3000", "port_unreadable"),
        ("/" + "a" * 100_000, "text_too_long"),
    ],
    ids=range(5),
)
async def test_what_is_no_port(rig, port, key):
    assert (await submit(rig, port)).error == key


async def test_reconfiguring_a_line_keeps_what_is_left_out(rig):
    rig.use("8E1", 19200)
    await rig.start(pause_ms=7, latency_ms=300)
    before = dict(rig.entry.data)
    await (await rig.line_dialog(rig.entry)).submit(tuning={"pause_ms": 9})
    assert rig.entry.data == before | {"pause_ms": 9}
