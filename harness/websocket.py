"""Home Assistant's websocket API."""

import asyncio
from collections.abc import AsyncIterator
from contextlib import asynccontextmanager
from itertools import count
from typing import Any, Self

import aiohttp

from .errors import HarnessError
from .waiting import PATIENCE

type Json = dict[str, Any]


class Subscription:
    """The messages that answer one command, in order of arrival."""

    def __init__(self, inbox: asyncio.Queue[Json]) -> None:
        self._inbox = inbox

    async def next(self, timeout: float | None = PATIENCE) -> Json:
        """Return the next event, or raise TimeoutError."""
        event: Json = (await asyncio.wait_for(_receive(self._inbox), timeout))["event"]
        return event

    def drain(self) -> list[Json]:
        """Return the events that have arrived and not been taken yet."""
        return [self._inbox.get_nowait()["event"] for _ in range(self._inbox.qsize())]

    def __aiter__(self) -> Self:
        return self

    async def __anext__(self) -> Json:
        return await self.next(timeout=None)


class WebSocket:
    """An authenticated connection on which commands can overlap."""

    def __init__(self, socket: aiohttp.ClientWebSocketResponse) -> None:
        self._socket = socket
        self._ids = count(1)
        self._inboxes: dict[int, asyncio.Queue[Json]] = {}
        self._reader = asyncio.create_task(self._read())

    @classmethod
    async def connect(cls, session: aiohttp.ClientSession, token: str) -> Self:
        """Open and authenticate a connection."""
        # The registries of a large installation exceed the default message size.
        socket = await session.ws_connect("/api/websocket", max_msg_size=0)
        await socket.receive_json()
        await socket.send_json({"type": "auth", "access_token": token})
        if (verdict := await socket.receive_json())["type"] != "auth_ok":
            await socket.close()
            raise HarnessError(f"The websocket refused the token: {verdict}")
        return cls(socket)

    async def close(self) -> None:
        """Close the connection, which fails whatever still waits on it."""
        await self._socket.close()
        await self._reader

    async def command(self, message: Json) -> Any:
        """Send a command and return its result."""
        async with self._exchange(message) as (_, inbox):
            return _result_of(message, await _receive(inbox))

    @asynccontextmanager
    async def subscribe(self, message: Json) -> AsyncIterator[Subscription]:
        """Send a command that is answered with events, and unsubscribe on leaving."""
        async with self._exchange(message) as (message_id, inbox):
            _result_of(message, await _receive(inbox))
            try:
                yield Subscription(inbox)
            finally:
                if not self._socket.closed:
                    await self.command({"type": "unsubscribe_events", "subscription": message_id})

    @asynccontextmanager
    async def _exchange(self, message: Json) -> AsyncIterator[tuple[int, asyncio.Queue[Json]]]:
        if self._socket.closed:
            raise HarnessError("The websocket is closed")
        message_id = next(self._ids)
        inbox = self._inboxes[message_id] = asyncio.Queue()
        try:
            await self._socket.send_json(message | {"id": message_id})
            yield message_id, inbox
        finally:
            del self._inboxes[message_id]

    async def _read(self) -> None:
        try:
            async for frame in self._socket:
                if frame.type is not aiohttp.WSMsgType.TEXT:
                    break
                message = frame.json()
                if (inbox := self._inboxes.get(message["id"])) is not None:
                    inbox.put_nowait(message)
        finally:
            for inbox in self._inboxes.values():
                inbox.shutdown()


async def _receive(inbox: asyncio.Queue[Json]) -> Json:
    try:
        return await inbox.get()
    except asyncio.QueueShutDown:
        raise HarnessError("The websocket closed while an answer was awaited") from None


def _result_of(request: Json, reply: Json) -> Any:
    if "error" in reply:
        raise HarnessError(f"{request['type']}: {reply['error']}")
    return reply.get("result")
