"""A push relay on loopback, which fails in the ways that a real one and the internet do."""

import asyncio
from collections import defaultdict
import json

_REPLIES = {
    None: (201, "application/json", "{}"),
    "500": (500, "application/json", '{"errorMessage": "Internal error"}'),
    "429": (429, "application/json", '{"message": "Too many notifications"}'),
    "gateway": (502, "text/html", "<h1>Bad gateway</h1>"),
    "garbled": (200, "application/json", "{"),
}
FAULTS = ["timeout", "reset", *filter(None, _REPLIES)]


class Relay:
    """Set `fault` to one of `FAULTS`, or to `slow`: the push arrives, but no reply does."""

    def __init__(self):
        self.fault = None
        # With any token in here, only those phones have the fault.
        self.faulty = set()
        self.tries = 0
        # By token.
        self.pushes = defaultdict(list)
        self._handlers = set()

    async def __aenter__(self):
        self._server = await asyncio.start_server(self._serve, "127.0.0.1", 0)
        self.url = f"http://127.0.0.1:{self._server.sockets[0].getsockname()[1]}/push"
        return self

    async def __aexit__(self, *_error):
        self._server.close()
        self._server.abort_clients()
        await asyncio.gather(*self._handlers, return_exceptions=True)

    async def _serve(self, reader, writer):
        self._handlers.add(asyncio.current_task())
        try:
            head = (await reader.readuntil(b"\r\n\r\n")).lower()
            body = await reader.readexactly(int(head.split(b"content-length:")[1].split()[0]))
            await self._answer(body, reader, writer)
        except asyncio.IncompleteReadError, ConnectionError:
            pass
        finally:
            writer.close()

    async def _answer(self, body, reader, writer):
        self.tries += 1
        push = json.loads(body)
        token = push["push_token"]
        fault = self.fault if not self.faulty or token in self.faulty else None
        if len(body) > 4096:
            fault = "500"
        if fault in (None, "slow"):
            self.pushes[token].append(push)
        if fault in ("timeout", "slow"):
            await reader.read()
        elif fault != "reset":
            status, kind, text = _REPLIES[fault]
            writer.write(
                f"HTTP/1.1 {status} Reply\r\nContent-Type: {kind}\r\nConnection: close\r\n"
                f"Content-Length: {len(text)}\r\n\r\n{text}".encode()
            )
