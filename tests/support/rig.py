"""Home Assistant on one end of a socket, and simulated instruments on the other."""

import asyncio
from contextlib import contextmanager
from itertools import count
from types import MappingProxyType

from homeassistant.config_entries import ConfigEntryState, ConfigSubentry
from homeassistant.const import EVENT_STATE_CHANGED
from homeassistant.core import callback
from homeassistant.data_entry_flow import FlowResultType
from homeassistant.exceptions import HomeAssistantError
from homeassistant.helpers import (
    device_registry as dr,
    entity_registry as er,
    issue_registry as ir,
)
import pytest
from pytest_homeassistant_custom_component.common import MockConfigEntry

from custom_components.panel_instruments.const import DOMAIN
from custom_components.panel_instruments.devices.points import Kind
from simulator import HOST, Line, serve_tcp


async def until(condition, timeout=60):
    """Wait until the condition holds, and tell how long that took."""
    loop = asyncio.get_running_loop()
    start = loop.time()
    while not condition():
        assert loop.time() - start < timeout, "the condition never held"
        await asyncio.sleep(0.02)
    return loop.time() - start


@contextmanager
def fails(key):
    """Expect a translated error, whose message can be put together."""
    with pytest.raises(HomeAssistantError) as caught:
        yield caught
    assert caught.value.translation_key == key, str(caught.value)
    assert str(caught.value) != key
    assert "{" not in str(caught.value)


class Panel:
    """One instrument as a user sees it."""

    def __init__(self, rig, subentry_id):
        self.rig = rig
        self.hass = rig.hass
        self.id = subentry_id

    def entity_id(self, key):
        registry = er.async_get(self.hass)
        ids = (registry.async_get_entity_id(kind, DOMAIN, f"{self.id}_{key}") for kind in Kind)
        return next(filter(None, ids), None)

    def state(self, key):
        state = (entity_id := self.entity_id(key)) and self.hass.states.get(entity_id)
        return state.state if state else None

    def attributes(self, key):
        return self.hass.states.get(self.entity_id(key)).attributes

    @property
    def keys(self):
        entries = er.async_get(self.hass).entities.values()
        return {
            e.unique_id.removeprefix(f"{self.id}_")
            for e in entries
            if e.config_subentry_id == self.id
        }

    @property
    def device(self):
        registry = dr.async_get(self.hass)
        return registry.async_get_device_by_identifier((DOMAIN, self.id), self.rig.entry.entry_id)

    @property
    def instrument(self):
        return self.rig.entry.runtime_data.instruments[self.id]

    async def shows(self, key, state, timeout=60):
        try:
            return await until(lambda: self.state(key) == state, timeout)
        except AssertionError:
            raise AssertionError(f"{key} is {self.state(key)!r}, not {state!r}") from None

    def watch(self, key):
        """Give a list that collects the entity's state objects from now on."""
        seen = []

        @callback
        def note(event):
            if event.data["new_state"] and event.data["entity_id"] == self.entity_id(key):
                seen.append(event.data["new_state"])

        self.hass.bus.async_listen(EVENT_STATE_CHANGED, note)
        return seen

    def alarm_events(self):
        """Give a function that lists the (type, alarm) pairs fired from now on."""
        seen, known = self.watch("alarm_event"), self.state("alarm_event")

        def fired():
            events = {s.state: s.attributes for s in seen if s.attributes.get("event_type")}
            return [(a["event_type"], a["alarm"]) for time, a in events.items() if time != known]

        return fired

    async def set(self, key, value):
        entity_id = self.entity_id(key)
        domain = entity_id.partition(".")[0]
        action, data = {
            "number": ("set_value", {"value": value}),
            "select": ("select_option", {"option": value}),
            "switch": ("turn_on" if value else "turn_off", {}),
            "button": ("press", {}),
        }[domain]
        await self.hass.services.async_call(domain, action, {"entity_id": entity_id, **data}, True)

    async def press(self, key):
        await self.set(key, None)

    async def call(self, action, *, response=True, context=None, **data):
        return await self.hass.services.async_call(
            DOMAIN,
            action,
            {"device_id": self.device.id, **data},
            blocking=True,
            context=context,
            return_response=response,
        )

    async def enable(self, *keys):
        for key in keys:
            er.async_get(self.hass).async_update_entity(self.entity_id(key), disabled_by=None)
        await self.rig.reload()


class Dialog:
    """A config flow or a subentry flow."""

    def __init__(self, manager, result):
        self.manager = manager
        self.result = result

    def __getitem__(self, key):
        return self.result.get(key)

    @property
    def error(self):
        (key,) = self.result["errors"].values()
        return key

    @property
    def suggested(self):
        """What the form's fields are filled in with."""
        markers = self.result["data_schema"].schema
        return {str(m): m.description["suggested_value"] for m in markers if m.description}

    async def submit(self, **fields):
        self.result = await self.manager.async_configure(self.result["flow_id"], fields)
        await self.manager.hass.async_block_till_done()
        return self

    async def choose(self, option):
        return await self.submit(next_step_id=option)

    async def wait_out_progress(self):
        while self.result["type"] is FlowResultType.SHOW_PROGRESS:
            await asyncio.sleep(0.5)
            self.result = await self.manager.async_configure(self.result["flow_id"])
        return self


class Rig:
    """One line. `attach` simulated devices, `start`, then `add` instruments."""

    def __init__(self, hass):
        self.hass = hass
        self.use("8N1")
        self.server = None
        self.entry = None
        self.may_crash = False

    def use(self, framing, baudrate=9600):
        self.line = Line(baudrate, framing)
        self._settings = {"baudrate": baudrate, "framing": framing}

    def attach(self, device):
        return self.line.attach(device)

    def at_reply(self, device, number, act):
        """Call `act` as the device sends its reply of that number, counted from now."""
        replies = count(1)

        def note(record):
            if record.sender is device and next(replies) == number:
                act()

        self.line.on_frame = note

    async def serve(self, serve=serve_tcp, **options):
        self.server = await serve(self.line, **options)
        return self.server

    async def start(self, **data):
        """Set the line up, with no instrument."""
        if "port" not in data:
            data["port"] = (self.server or await self.serve()).url
        settings = self._settings
        self.entry = MockConfigEntry(
            domain=DOMAIN, title="Line", data={**settings, "scan_interval": 1, **data}
        )
        self.entry.add_to_hass(self.hass)
        assert await self.hass.config_entries.async_setup(self.entry.entry_id)
        await self.hass.async_block_till_done()

    async def add(self, model, protocol, address, *, name=None, wait=True, **data):
        """Store an instrument as the flow would, and wait until it answers."""
        if self.entry is None:
            await self.start()
        subentry = ConfigSubentry(
            data=MappingProxyType(
                {"model": model, "protocol": protocol, "address": address, **data}
            ),
            subentry_type="instrument",
            title=name or f"{model} {address}",
            unique_id=None,
        )
        self.hass.config_entries.async_add_subentry(self.entry, subentry)
        await self.hass.async_block_till_done()
        panel = Panel(self, subentry.subentry_id)
        if wait:
            await panel.shows("connected", "on")
        return panel

    def panel(self, title):
        (subentry_id,) = (key for key, s in self.entry.subentries.items() if s.title == title)
        return Panel(self, subentry_id)

    async def reload(self):
        assert await self.hass.config_entries.async_reload(self.entry.entry_id)
        await self.hass.async_block_till_done()

    async def broadcast(self, command, context=None):
        data = {"config_entry_id": self.entry.entry_id, "command": command}
        await self.hass.services.async_call(DOMAIN, "broadcast", data, True, context)

    async def line_dialog(self, entry=None):
        context = {"source": "reconfigure", "entry_id": entry.entry_id} if entry else {}
        manager = self.hass.config_entries.flow
        result = await manager.async_init(DOMAIN, context=context or {"source": "user"})
        return Dialog(manager, result)

    async def instrument_dialog(self, option=None, panel=None):
        if self.entry is None:
            await self.start()
        context = {"source": "reconfigure", "subentry_id": panel.id} if panel else {}
        manager = self.hass.config_entries.subentries
        handler = (self.entry.entry_id, "instrument")
        dialog = Dialog(
            manager, await manager.async_init(handler, context=context or {"source": "user"})
        )
        return await dialog.choose(option) if option else dialog

    @property
    def repairs(self):
        issues = ir.async_get(self.hass).issues.values()
        return {issue.translation_key for issue in issues if issue.domain == DOMAIN}

    def sent(self):
        """Give a list that collects the simulator's records of what Home Assistant sends."""
        records = []
        self.line.on_frame = lambda record: record.sender is HOST and records.append(record)
        return records

    async def close(self):
        for entry in self.hass.config_entries.async_entries(DOMAIN):
            if entry.state is ConfigEntryState.LOADED:
                await self.hass.config_entries.async_unload(entry.entry_id)
        if self.server:
            await self.server.close()
        self.line.cancel_timers()
        await self.hass.async_block_till_done()
