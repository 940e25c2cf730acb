"""What the dashboard asks of the backend, and what each user is given."""

import asyncio
from unittest.mock import patch

from homeassistant.auth.models import Group
from homeassistant.auth.permissions.models import PermissionLookup
from homeassistant.components import frontend
from homeassistant.components.lovelace.const import LOVELACE_DATA
from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.helpers import device_registry as dr, entity_registry as er
from homeassistant.setup import async_setup_component
import pytest
from pytest_homeassistant_custom_component.common import CLIENT_ID, MockConfigEntry, MockUser

from custom_components.panel_instruments.api import bundle
from custom_components.panel_instruments.const import DOMAIN
from simulator import Ae500, Lig2a, Pcb1

LEAKAGE = 0b100


@pytest.fixture
def connect(hass, hass_ws_client):
    """Give a function that connects as a user with a policy for entities."""

    async def connect(policy=True):
        group = Group(name="Group", policy={"entities": policy})
        user = MockUser(groups=[group]).add_to_hass(hass)
        user.perm_lookup = PermissionLookup(er.async_get(hass), dr.async_get(hass))
        token = await hass.auth.async_create_refresh_token(user, CLIENT_ID)
        return await hass_ws_client(hass, hass.auth.async_create_access_token(token))

    return connect


async def ask(socket, command, **fields):
    await socket.send_json_auto_id({"type": f"{DOMAIN}/{command}", **fields})
    return await socket.receive_json()


async def listed(socket):
    return {one["device_id"]: one for one in (await ask(socket, "instruments"))["result"]}


async def add_monitor(rig, address):
    device = rig.attach(Lig2a(address, "modbus_rtu"))
    return device, await rig.add("lig2a", "modbus_rtu", address)


def reading_only(panel):
    return {"device_ids": {panel.device.id: {"read": True}}}


async def test_each_model_is_listed_with_its_main_entities(rig, connect):
    _, monitor = await add_monitor(rig, 1)
    rig.attach(Ae500(3, alarms=(1,)))
    rig.attach(Pcb1(4, "modbus_rtu"))
    indicator = await rig.add("ae500", "rkc", 3, read_only=True)
    kiln = await rig.add("pcb1", "modbus_rtu", 4)
    await asyncio.sleep(20)

    found = await listed(await connect())

    assert found[monitor.device.id] == {
        "device_id": monitor.device.id,
        "connected": monitor.entity_id("connected"),
        "any_alarm": monitor.entity_id("any_alarm"),
        "reading": monitor.entity_id("igr"),
        "readings": [monitor.entity_id("igr"), monitor.entity_id("io")],
        "setpoints": [],
        "program": None,
        "may_control": True,
    }
    assert found[indicator.device.id]["readings"] == [indicator.entity_id("pv")]
    assert found[indicator.device.id]["setpoints"] == ["sensor.ae500_3_alarm_1_setpoint"]
    controller = found[kiln.device.id]
    assert controller["reading"] == kiln.entity_id("pv")
    assert controller["program"]["step_setpoint"] == kiln.entity_id("step_setpoint")
    assert kiln.entity_id("step_setpoint") not in controller["setpoints"]


async def test_unloaded_instrument_stays_listed_and_a_disabled_one_goes(rig, connect, hass):
    _, kept = await add_monitor(rig, 1)
    _, disabled = await add_monitor(rig, 2)
    socket = await connect()
    er.async_get(hass).async_update_entity(
        kept.entity_id("igr"), hidden_by=er.RegistryEntryHider.USER
    )
    dr.async_get(hass).async_update_device(
        disabled.device.id, disabled_by=dr.DeviceEntryDisabler.USER
    )
    await hass.config_entries.async_unload(rig.entry.entry_id)

    found = await listed(socket)
    assert found.keys() == {kept.device.id}
    assert found[kept.device.id]["readings"] == [kept.entity_id("io")]

    await hass.config_entries.async_set_disabled_by(rig.entry.entry_id, ConfigEntryDisabler.USER)
    assert await listed(socket) == {}


async def test_user_is_given_only_what_they_may_read(rig, connect):
    visible_device, visible = await add_monitor(rig, 1)
    hidden_device, hidden = await add_monitor(rig, 2)
    socket = await connect(reading_only(visible))
    assert [(key, one["may_control"]) for key, one in (await listed(socket)).items()] == [
        (visible.device.id, False)
    ]

    assert (await ask(socket, "alarms/subscribe"))["success"]
    first = (await socket.receive_json())["event"]
    assert (first["alarms"], first["is_anybody_told"]) == ([], False)

    hidden_device.contacts = LEAKAGE
    await hidden.shows("any_alarm", "on")
    visible_device.contacts = LEAKAGE
    while not (alarms := (await socket.receive_json())["event"]["alarms"]):
        pass
    assert [(a["device_id"], a["may_control"]) for a in alarms] == [(visible.device.id, False)]


async def test_nothing_is_sent_after_unsubscribing(rig, connect):
    device, monitor = await add_monitor(rig, 1)
    socket = await connect()
    subscription = (await ask(socket, "alarms/subscribe"))["id"]
    await socket.receive_json()
    await socket.send_json_auto_id({"type": "unsubscribe_events", "subscription": subscription})
    assert (await socket.receive_json())["success"]

    device.contacts = LEAKAGE
    await monitor.shows("any_alarm", "on")
    await asyncio.sleep(2)

    assert (await ask(socket, "instruments"))["type"] == "result"


@pytest.mark.parametrize("command", ["instruments", "alarms/subscribe"])
async def test_commands_take_no_input(rig, connect, command):
    await rig.start()

    reply = await ask(await connect(), command, device_id=["x"] * 100)

    assert reply["error"]["code"] == "invalid_format"


@pytest.fixture
async def extra_modules(hass):
    """Stand in for the frontend, whose package only the end-to-end tests install."""
    hass.config.components.add(frontend.DOMAIN)
    with patch.object(frontend, "add_extra_js_url") as add:
        yield add


def resource_urls(hass):
    return [item["url"] for item in hass.data[LOVELACE_DATA].resources.async_items()]


async def test_bundle_is_a_resource_while_there_is_a_line(rig, hass, hass_client, extra_modules):
    assert await async_setup_component(hass, "lovelace", {})
    for url in (f"{bundle.PATH}?v=earlier", "/local/other-card.js"):
        resource = {"res_type": "module", "url": url}
        await hass.data[LOVELACE_DATA].resources.async_create_item(resource)

    await rig.start()
    ((_, url),) = (call.args for call in extra_modules.call_args_list)
    assert resource_urls(hass) == ["/local/other-card.js", url]
    response = await (await hass_client()).get(url)
    assert await response.read() == bundle.FILE.read_bytes()

    second = MockConfigEntry(domain=DOMAIN)
    second.add_to_hass(hass)
    await hass.config_entries.async_remove(rig.entry.entry_id)
    await hass.async_block_till_done()
    assert url in resource_urls(hass)
    await hass.config_entries.async_remove(second.entry_id)
    await hass.async_block_till_done()
    assert resource_urls(hass) == ["/local/other-card.js"]


async def test_resources_kept_in_yaml_are_left_alone(rig, hass, extra_modules):
    assert await async_setup_component(hass, "lovelace", {"lovelace": {"resource_mode": "yaml"}})

    await rig.start()

    assert extra_modules.call_count == 1
    assert resource_urls(hass) == []
