"""What the cards are told: the list, the limits, and what is not being watched."""

import asyncio

from homeassistant.config_entries import ConfigEntryDisabler
from homeassistant.core import Context
from homeassistant.helpers import device_registry as dr, entity_registry as er
import pytest
from pytest_homeassistant_custom_component.common import CLIENT_ID

from custom_components.panel_instruments.alarms import manager, subscribers
from custom_components.panel_instruments.const import DOMAIN
from simulator import Card, Smdf
from tests.support.alarming import LEAKAGE, add_monitor, add_user, call, hold, line_device, listed
from tests.support.limits import add_chiller
from tests.support.records import journal, seconds


class Screen:
    """One websocket connection with one subscription."""

    def __init__(self, socket):
        self.socket = socket

    async def ask(self, command, **fields):
        await self.socket.send_json_auto_id({"type": f"{DOMAIN}/{command}", **fields})
        return await self.socket.receive_json()

    async def shows(self, key, wanted, field=None):
        """Wait for an event with this under the key, or with these values of a field."""
        shown = None
        try:
            async with asyncio.timeout(30):
                while shown != wanted:
                    shown = (await self.socket.receive_json())["event"][key]
                    shown = [row[field] for row in shown] if field else shown
        except TimeoutError:
            raise AssertionError(f"{key} is {shown}, not {wanted}") from None


@pytest.fixture
def screen(hass, hass_ws_client):
    async def screen(subject=None, user=None):
        tokens = []
        if user:
            refresh = await hass.auth.async_create_refresh_token(user, CLIENT_ID)
            tokens.append(hass.auth.async_create_access_token(refresh))
        opened = Screen(await hass_ws_client(hass, *tokens))
        if subject:
            assert (await opened.ask(f"{subject}/subscribe"))["success"]
        return opened

    return screen


def disable(hass, device_id, by=dr.DeviceEntryDisabler.USER):
    dr.async_get(hass).async_update_device(device_id, disabled_by=by)


async def test_list_says_what_is_not_monitored(rig, hass, screen):
    monitor, board = await add_monitor(rig)
    _, other = await add_monitor(rig, 2, "Other")
    await hold(monitor, 3, contacts=LEAKAGE)
    card = await screen("alarms")
    limited = await screen("alarms", add_user(hass, "Guest", read=[other]))
    await card.shows("unmonitored", [])
    await limited.shows("unmonitored", [])

    disable(hass, board.device.id)
    entry = {"device_id": board.device.id, "name": "Board", "cause": "disabled"}
    await card.shows("unmonitored", [entry])
    await limited.shows("unmonitored", [])
    disable(hass, board.device.id, None)
    await card.shows("unmonitored", [])
    await hass.config_entries.async_unload(rig.entry.entry_id)
    await card.shows("unmonitored", ["not_running"], "cause")
    await limited.shows("unmonitored", ["not_running"], "cause")
    await hass.config_entries.async_set_disabled_by(rig.entry.entry_id, ConfigEntryDisabler.USER)
    await card.shows("unmonitored", [entry | {"device_id": line_device(rig).id, "name": "Line"}])


async def test_disabled_card_is_not_monitored(rig, hass, screen):
    rig.attach(Smdf({0: Card(), 1: Card()}))
    gateway = await rig.add("smdf", "smdf", 0, name="Gateway")
    await asyncio.sleep(30)
    card = await screen("alarms")
    child = gateway.instrument.entities.card_devices()[1]
    dr.async_get(hass).async_update_child_device(child.id, disabled_by=dr.DeviceEntryDisabler.USER)
    await card.shows("unmonitored", ["Gateway Card 1"], "name")


async def test_instrument_with_no_alarm_fitted_is_unguarded_until_it_has_a_limit(rig, hass, screen):
    chiller = await add_chiller(rig)
    await add_chiller(rig, 2, "Fitted", alarms=[1])
    await chiller.limit("burnout", name="Broken sensor")
    card = await screen("alarms")
    await card.shows("unguarded", [chiller.panel.device.id])
    limit = await chiller.limit(above=8)
    await card.shows("unguarded", [])
    await call(hass, "delete_limit", limit_id=limit["limit_id"])
    await card.shows("unguarded", [chiller.panel.device.id])


async def test_reading_beyond_a_limit_is_held_off_during_its_delay(rig, hass, screen):
    chiller, other = await add_chiller(rig), await add_chiller(rig, 2, "Other")
    await chiller.limit(above=8, delay="30 min")
    card = await screen("alarms")
    limited = await screen("alarms", add_user(hass, "Guest", read=[other.panel]))
    await card.shows("held_off", [])
    await limited.shows("held_off", [])
    await chiller.stand_at(25)
    await card.shows("held_off", [chiller.panel.device.id])
    await limited.shows("held_off", [])
    await chiller.stand_at(4)
    await card.shows("held_off", [])


async def test_dialog_gets_the_readings_and_follows_the_limits(rig, hass, screen):
    chiller, hidden = await add_chiller(rig), await add_chiller(rig, 2, "Hidden")
    user, pv = add_user(hass, "Cook", read=[chiller.panel]), chiller.panel.entity_id("pv")
    dialog = await screen(user=user)
    readings = (await dialog.ask("limits/readings", device_id=chiller.panel.device.id))["result"]
    kinds = {reading["entity_id"]: (reading["kind"], reading["unit"]) for reading in readings}
    assert kinds[pv] == ("number", "°C")
    assert kinds[chiller.panel.entity_id("burnout")] == ("alarm", None)
    assert kinds[chiller.panel.entity_id("connected")] == ("state", None)
    assert chiller.panel.entity_id("alarm_event") not in kinds
    refused = await dialog.ask("limits/readings", device_id=hidden.panel.device.id)
    assert refused["error"]["code"] == "unauthorized"
    assert (await dialog.ask("limits/readings", device_id="none"))["result"] == []

    await dialog.ask("limits/subscribe")
    await hidden.limit(above=5)
    await chiller.limit(above=10)
    await dialog.shows("limits", [10], "above")
    er.async_get(hass).async_update_entity_options(pv, "sensor", {"unit_of_measurement": "°F"})
    await dialog.shows("limits", [50], "above")


async def test_long_list_reaches_every_card_whole_and_is_answered_at_once(
    rig, hass, screen, monkeypatch
):
    for module in (manager, subscribers):
        monkeypatch.setattr(module, "_BATCH", 2)
    chiller = await add_chiller(rig)
    for number in range(5):
        await chiller.limit(above=-number)
    cards = [await screen("alarms") for _ in range(2)]
    assert len((await chiller.panel.call("acknowledge"))["alarm_ids"]) == 5
    for card in cards:
        await card.shows("alarms", ["acknowledged"] * 5, "state")


async def test_chattering_alarm_has_the_peak_of_all_and_its_own_reading(rig, hass):
    monitor, board = await add_monitor(rig)
    for current in (300, 60, 55):
        await hold(monitor, 5, io=1, contacts=0)
        await hold(monitor, 5, io=current, contacts=LEAKAGE)
    (alarm,) = await listed(hass)
    assert (alarm["reading"], alarm["peak"], alarm["count"]) == ("55 mA", 300, 3)
    assert seconds(alarm["last_raised_at"]) - seconds(alarm["raised_at"]) == pytest.approx(20, 0.1)
    assert alarm["entity_id"] == board.entity_id("io")


async def test_second_answer_to_a_cleared_alarm_keeps_its_note(rig, hass):
    monitor, board = await add_monitor(rig)
    await hold(monitor, 3, contacts=LEAKAGE)
    await hold(monitor, 3, contacts=0)
    ((alarm_id,),) = await listed(hass, "id")
    for name in ("First", "Second"):
        context = Context(add_user(hass, name, control=[board]).id)
        await call(hass, "acknowledge", context, alarm_ids=alarm_id, note=f"{name} note")
    assert await journal(hass, "user", "note", "alarm_id", kind="acknowledged") == [
        ("First", "First note", alarm_id),
        ("Second", "Second note", alarm_id),
    ]
    assert await listed(hass) == []


@pytest.mark.parametrize(("downtime", "state"), [(60, "acknowledged"), (7200, "unacknowledged")])
async def test_list_depends_on_no_entity(rig, hass, downtime, state):
    monitor, board = await add_monitor(rig)
    for key in board.keys:
        er.async_get(hass).async_update_entity(
            board.entity_id(key), disabled_by=er.RegistryEntryDisabler.USER
        )
    await asyncio.sleep(40)
    await hold(monitor, 3, contacts=LEAKAGE)
    await board.call("acknowledge")
    await hass.config_entries.async_unload(rig.entry.entry_id)
    await asyncio.sleep(downtime)
    await hass.config_entries.async_setup(rig.entry.entry_id)
    await asyncio.sleep(10)
    assert await listed(hass, "state") == [(state,)]
