"""Waits for what Home Assistant does in its own time."""

import asyncio
from collections.abc import Awaitable, Callable

POLL_SECONDS = 0.1
# Only a failure waits this long, so it allows for a slow and busy machine.
PATIENCE = 120


async def eventually[T](look: Callable[[], Awaitable[T | None]], timeout: float = PATIENCE) -> T:
    """Look again and again, and return the first answer that is not empty."""
    async with asyncio.timeout(timeout):
        while True:
            if found := await look():
                return found
            await asyncio.sleep(POLL_SECONDS)
