"""Automations that listen to the triggers, and the alarm list as a user gets it."""

import asyncio
from types import SimpleNamespace

from homeassistant.core import callback
from homeassistant.helpers import device_registry as dr, trigger
from pytest_homeassistant_custom_component.common import MockUser

from custom_components.panel_instruments.const import DOMAIN, LOGGER
from simulator import Lig2a

INSULATION, LEAKAGE = 2, 4


class Heard(list):
    """The variables of each firing of a trigger, with the time as `at`."""

    def of(self, *names):
        return [
            getattr(x, names[0]) if len(names) == 1 else tuple(getattr(x, n) for n in names)
            for x in self
        ]


async def listen(hass, kind, *device_ids, without=()):
    """Attach a trigger as an automation does. `detach` on the result takes it off again."""
    heard = Heard()

    @callback
    def note(variables, context=None):
        if variables["trigger"].get("title") in without:
            return
        heard.append(SimpleNamespace(**variables["trigger"], at=hass.loop.time(), context=context))

    config = {"platform": f"{DOMAIN}.{kind}"}
    if device_ids:
        config["options"] = {"device_id": list(device_ids)}
    configs = await trigger.async_validate_trigger_config(hass, [config])
    heard.detach = await trigger.async_initialize_triggers(
        hass, configs, note, "test", "test", LOGGER.log
    )
    return heard


async def call(hass, action, context=None, **data):
    return await hass.services.async_call(DOMAIN, action, data, True, context, return_response=True)


async def listed(hass, *names, context=None):
    """Give the alarm list, or only these fields of each alarm."""
    alarms = (await call(hass, "list_alarms", context))["alarms"]
    return [tuple(alarm[name] for name in names) for alarm in alarms] if names else alarms


async def add_monitor(rig, address=1, name="Board", **data):
    monitor = rig.attach(Lig2a(address, "modbus_rtu"))
    return monitor, await rig.add("lig2a", "modbus_rtu", address, name=name, **data)


async def hold(device, seconds, **values):
    for name, value in values.items():
        setattr(device, name, value)
    await asyncio.sleep(seconds)


def line_device(rig):
    entry_id = rig.entry.entry_id
    return dr.async_get(rig.hass).async_get_device_by_identifier((DOMAIN, entry_id), entry_id)


def add_user(hass, name, **rights):
    """Add a user with `read` or `control` over the listed panels alone."""
    user = MockUser(name=name).add_to_hass(hass)
    entities = {
        panel.entity_id(key): {"read": True, right: True}
        for right, panels in rights.items()
        for panel in panels
        for key in panel.keys
    }
    user.mock_policy({"entities": {"entity_ids": entities}})
    return user
