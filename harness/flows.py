"""Steps through config and subentry flows as the frontend does."""

import asyncio
from collections.abc import Awaitable, Callable
from typing import Any

from .errors import HarnessError
from .websocket import Json

CONFIG_FLOWS = "/api/config/config_entries/flow"
SUBENTRY_FLOWS = "/api/config/config_entries/subentries/flow"
PATH_BY_FLOW_TYPE = {"config_flow": CONFIG_FLOWS, "config_subentries_flow": SUBENTRY_FLOWS}
PROGRESS_POLL_SECONDS = 0.1

type Request = Callable[[str, str, Json | None], Awaitable[Any]]


class Flow:
    """A flow in progress. `step` is its latest result: a form, a menu, an entry or an abort."""

    def __init__(self, request: Request, path: str, step: Json) -> None:
        self._request = request
        self._url = f"{path}/{step['flow_id']}"
        self.step = step

    @property
    def entry_id(self) -> str:
        """The ID of the config entry that this flow created."""
        self._expect("create_entry")
        entry_id: str = self.step["result"]["entry_id"]
        return entry_id

    async def submit(self, fields: Json, *, wait: bool = True) -> Json:
        """Submit the form and, unless `wait` is false, wait out any progress step after it."""
        self._expect("form", "menu")
        self.step = await self._request("POST", self._url, fields)
        return await self.wait_out_progress() if wait else self.step

    async def choose(self, option: str, *, wait: bool = True) -> Json:
        """Pick an entry of the menu."""
        self._expect("menu")
        return await self.submit({"next_step_id": option}, wait=wait)

    async def wait_out_progress(self, timeout: float = 120) -> Json:
        """Return the first step that is not a progress bar."""
        async with asyncio.timeout(timeout):
            while self.step["type"] in {"progress", "progress_done"}:
                await asyncio.sleep(PROGRESS_POLL_SECONDS)
                self.step = await self._request("GET", self._url, None)
        return self.step

    async def next_flow(self) -> Flow:
        """Return the flow that this finished one leads on to."""
        if "next_flow" not in self.step:
            raise HarnessError(f"No flow follows {self.step}")
        flow_type, flow_id = self.step["next_flow"]
        path = PATH_BY_FLOW_TYPE[flow_type]
        return Flow(self._request, path, await self._request("GET", f"{path}/{flow_id}", None))

    async def abort(self) -> None:
        """Close the dialog."""
        await self._request("DELETE", self._url, None)

    def _expect(self, *step_types: str) -> None:
        if self.step["type"] not in step_types:
            raise HarnessError(
                f"Expected {' or '.join(step_types)}, but the flow is at {self.step}"
            )
