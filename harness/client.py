"""What a user can do with a running Home Assistant, over its REST and websocket APIs."""

import asyncio
from collections.abc import Callable
from contextlib import AbstractAsyncContextManager
from typing import Any

import aiohttp

from .errors import HarnessError
from .flows import CONFIG_FLOWS, SUBENTRY_FLOWS, Flow
from .login import PASSWORD
from .waiting import PATIENCE, POLL_SECONDS, eventually
from .websocket import Json, Subscription, WebSocket

__all__ = ["POLL_SECONDS", "Client"]

_ARITHMETIC_MEAN = 1


class Client:
    """A connection to one Home Assistant, which can be reopened after a restart."""

    def __init__(self, session: aiohttp.ClientSession) -> None:
        self._session = session
        self._websocket: WebSocket | None = None

    async def connect(self, token: str) -> None:
        """Use this access token from now on."""
        await self.disconnect()
        self._session.headers["Authorization"] = f"Bearer {token}"
        self._websocket = await WebSocket.connect(self._session, token)

    async def disconnect(self) -> None:
        """Close the websocket, which ends every subscription."""
        websocket, self._websocket = self._websocket, None
        if websocket is not None:
            await websocket.close()

    async def request(self, method: str, path: str, body: Json | None = None) -> Any:
        """Make a REST call and return its JSON, or its bytes if it is something else."""
        async with self._session.request(method, path, json=body) as response:
            if not response.ok:
                raise HarnessError(f"{method} {path}: {response.status} {await response.text()}")
            is_json = response.content_type == "application/json"
            return await (response.json() if is_json else response.read())

    async def command(self, command_type: str, /, **fields: Any) -> Any:
        """Send a websocket command and return its result."""
        return await self._connected().command({"type": command_type, **fields})

    def subscribe(
        self, command_type: str, /, **fields: Any
    ) -> AbstractAsyncContextManager[Subscription]:
        """Send a websocket command that is answered with events."""
        return self._connected().subscribe({"type": command_type, **fields})

    def events(self, event_type: str) -> AbstractAsyncContextManager[Subscription]:
        """Collect the bus's events of one type."""
        return self.subscribe("subscribe_events", event_type=event_type)

    async def states(self) -> dict[str, Json]:
        """Return every state by entity ID."""
        return {state["entity_id"]: state for state in await self.request("GET", "/api/states")}

    async def state(self, entity_id: str) -> Json:
        """Return one entity's state and attributes."""
        state: Json = await self.request("GET", f"/api/states/{entity_id}")
        return state

    async def wait_for_state(
        self, entity_id: str, wanted: str | Callable[[Json], bool], timeout: float = PATIENCE
    ) -> Json:
        """Return the entity's state once it has this value or passes this test."""
        latest: Json | None = None
        try:
            async with asyncio.timeout(timeout), self.events("state_changed") as changes:
                latest = (await self.states()).get(entity_id)
                while latest is None or not (
                    wanted(latest) if callable(wanted) else latest["state"] == wanted
                ):
                    change = (await changes.next(timeout=None))["data"]
                    if change["entity_id"] == entity_id:
                        latest = change["new_state"]
                return latest
        except TimeoutError:
            raise TimeoutError(f"{entity_id} did not reach {wanted!r}; it is {latest}") from None

    async def call_action(
        self, action: str, data: Json | None = None, *, return_response: bool = False
    ) -> Any:
        """Run an action such as `number.set_value` to its end, and return any response."""
        domain, service = action.split(".")
        # Unlike REST, the websocket passes on the reason for a refusal.
        result = await self.command(
            "call_service",
            domain=domain,
            service=service,
            service_data=data or {},
            return_response=return_response,
        )
        return result.get("response")

    async def entity_id(self, unique_id: str, timeout: float = PATIENCE, domain: str = "") -> str:
        """Return the ID of the entity with this unique ID, once it is registered."""

        async def find() -> str | None:
            for entity in await self.command("config/entity_registry/list"):
                if entity["unique_id"] == unique_id and entity["entity_id"].startswith(domain):
                    return str(entity["entity_id"])
            return None

        try:
            return await eventually(find, timeout)
        except TimeoutError:
            raise TimeoutError(f"No entity has the unique ID {unique_id}") from None

    async def import_statistics(
        self, entity_id: str, unit: str, unit_class: str, hours: list[Json]
    ) -> None:
        """Store an entity's `start`, `min`, `mean` and `max` for some hours, oldest first."""
        metadata = {
            "source": "recorder",
            "statistic_id": entity_id,
            "name": None,
            "mean_type": _ARITHMETIC_MEAN,
            "has_sum": False,
            "unit_class": unit_class,
            "unit_of_measurement": unit,
        }
        await self.command("recorder/import_statistics", metadata=metadata, stats=hours)
        # The import is only queued.
        last = {"start_time": hours[-1]["start"], "statistic_ids": [entity_id], "period": "hour"}
        await eventually(lambda: self.command("recorder/statistics_during_period", **last))

    async def subentry_id(self, entry_id: str, title: str) -> str:
        """Return the ID of the entry's subentry with this title."""
        for subentry in await self.command("config_entries/subentries/list", entry_id=entry_id):
            if subentry["title"] == title:
                return str(subentry["subentry_id"])
        raise HarnessError(f"Entry {entry_id} has no subentry titled {title!r}")

    async def start_config_flow(self, domain: str, *, reconfigure: str | None = None) -> Flow:
        """Start adding an entry, or reconfiguring the one with the given ID."""
        target = {"entry_id": reconfigure} if reconfigure else {}
        return await self._start_flow(CONFIG_FLOWS, {"handler": domain, **target})

    async def start_subentry_flow(
        self, entry_id: str, subentry_type: str, *, reconfigure: str | None = None
    ) -> Flow:
        """Start adding a subentry, or reconfiguring the one with the given ID."""
        target = {"subentry_id": reconfigure} if reconfigure else {}
        handler = [entry_id, subentry_type]
        return await self._start_flow(SUBENTRY_FLOWS, {"handler": handler, **target})

    async def save_dashboard(
        self, url_path: str, title: str, config: Json, *, default: bool = False
    ) -> None:
        """Create or overwrite a dashboard. Home Assistant wants a hyphen in `url_path`."""
        dashboards = await self.command("lovelace/dashboards/list")
        if all(dashboard["url_path"] != url_path for dashboard in dashboards):
            await self.command("lovelace/dashboards/create", url_path=url_path, title=title)
        await self.command("lovelace/config/save", url_path=url_path, config=config)
        if default:
            core = (await self.command("frontend/get_system_data", key="core"))["value"] or {}
            value = core | {"default_panel": url_path}
            await self.command("frontend/set_system_data", key="core", value=value)

    async def add_user(self, username: str, group: str) -> None:
        """Add a user with the owner's password to a group, such as `system-read-only`."""
        user = (await self.command("config/auth/create", name=username, group_ids=[group]))["user"]
        await self.command(
            "config/auth_provider/homeassistant/create",
            user_id=user["id"],
            username=username,
            password=PASSWORD,
        )

    async def _start_flow(self, path: str, body: Json) -> Flow:
        return Flow(self.request, path, await self.request("POST", path, body))

    def _connected(self) -> WebSocket:
        if self._websocket is None:
            raise HarnessError("Home Assistant is not running")
        return self._websocket
