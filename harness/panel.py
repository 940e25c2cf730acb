"""Sets up the integration's lines and instruments through its own flows."""

from dataclasses import dataclass

from .client import Client
from .errors import HarnessError
from .flows import Flow
from .websocket import Json

DOMAIN = "panel_instruments"
SUBENTRY_TYPE = "instrument"
# A line's `tuning` for a simulator whose process has other work too, which can hold replies up.
PATIENT = {"latency_ms": 1000}


@dataclass(frozen=True)
class Instrument:
    """An instrument that is set up."""

    client: Client
    entry_id: str
    subentry_id: str

    async def entity_id(self, key: str) -> str:
        """Return the ID of the entity with this key, once it is registered."""
        return await self.client.entity_id(f"{self.subentry_id}_{key}")

    async def wait_for(self, key: str, state: str) -> Json:
        """Return the entity's state once it has this value."""
        return await self.client.wait_for_state(await self.entity_id(key), state)

    async def device_id(self) -> str:
        """Return the ID of its device."""
        return str((await self._registered("connected"))["device_id"])

    async def entity_name(self, key: str) -> str:
        """Return the entity's name in Home Assistant's language, without its device's."""
        return str((await self._registered(key))["original_name"])

    async def reconfigure(self, option: str, *forms: Json) -> None:
        """Pick an entry of a gateway's menu, and fill in the forms that follow."""
        flow = await self.client.start_subentry_flow(
            self.entry_id, SUBENTRY_TYPE, reconfigure=self.subentry_id
        )
        await flow.choose(option)
        for fields in forms:
            await _submit(flow, fields)
        if flow.step.get("reason") != "reconfigure_successful":
            raise HarnessError(f"{option} ended in {flow.step}")

    async def _registered(self, key: str) -> Json:
        entity_id = await self.entity_id(key)
        entity: Json = await self.client.command("config/entity_registry/get", entity_id=entity_id)
        return entity


async def add_line(client: Client, port: str, **fields: object) -> str:
    """Add a line with no instrument, and return its entry's ID."""
    flow = await client.start_config_flow(DOMAIN)
    await _submit(flow, {"port": port, **fields})
    await (await flow.next_flow()).abort()
    return flow.entry_id


async def add_instrument(client: Client, entry_id: str, name: str, **fields: object) -> Instrument:
    """Enter an instrument by hand, and accept the defaults of any further form."""
    flow = await client.start_subentry_flow(entry_id, SUBENTRY_TYPE)
    await flow.choose("manual")
    await _submit(flow, {"name": name, **fields})
    while flow.step["type"] == "form":
        await _submit(flow, {})
    return Instrument(client, entry_id, await client.subentry_id(entry_id, name))


async def _submit(flow: Flow, fields: Json) -> None:
    step = await flow.submit(fields)
    if step.get("errors"):
        raise HarnessError(f"{fields}: {step['errors']} {step['description_placeholders']}")
