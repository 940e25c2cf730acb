"""A chiller on an indicator with no alarm fitted, and its limits as a user sets them."""

import asyncio
from decimal import Decimal

from simulator import Ae500
from tests.support.alarming import call


class Chiller:
    """The simulated indicator, and the instrument that reads it."""

    def __init__(self, device, panel):
        self.device = device
        self.panel = panel
        self.hass = panel.hass

    async def stand_at(self, degrees, seconds=6):
        self.device.values["M1"] = Decimal(str(degrees))
        await asyncio.sleep(seconds)

    async def limit(self, key="pv", context=None, **fields):
        """Set a limit, and give it as it is listed."""
        entity_id = self.panel.entity_id(key)
        response = await call(self.hass, "set_limit", context, entity_id=entity_id, **fields)
        (limit,) = response["limits"]
        return limit


async def add_chiller(rig, address=1, name="Chiller", alarms=(), **data):
    device = rig.attach(Ae500(address, alarms=alarms, analog_output=False))
    device.values["M1"] = Decimal(4)
    if rig.entry is None:
        await rig.start(scan_interval=5)
    chiller = Chiller(device, await rig.add("ae500", "rkc", address, name=name, **data))
    await asyncio.sleep(6)
    return chiller


async def limits(hass, *names, context=None, **filters):
    """Give the limits, or only these fields of each."""
    rows = (await call(hass, "list_limits", context, **filters))["limits"]
    return [tuple(row[name] for name in names) for row in rows] if names else rows
