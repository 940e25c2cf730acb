"""Keeps a PCB1's commands, writes and transfers out of each other's way."""

import asyncio
from collections.abc import AsyncIterator, Callable
from contextlib import asynccontextmanager

from ...errors import PanelError

# Stop and hold jump the queue, and cancel a run, resume or advance that is still waiting.
HALTS = ("stop", "hold")
_STARTS = ("run", "resume", "advance")


class Guard:
    """A transfer is the reading or writing of a whole pattern, or of all settings."""

    def __init__(self, name: str, write_lock: asyncio.Lock) -> None:
        """`name` is the instrument's, for messages."""
        self._name = name
        self._write_lock = write_lock
        self._halts = 0
        self._rewrites = 0
        self.is_restoring = False
        # One transfer at a time.
        self.transfer_lock = asyncio.Lock()

    @property
    def is_rewriting(self) -> bool:
        """Whether patterns or settings are being written, or are waiting to be."""
        return self._rewrites > 0

    def announce(self, command: str) -> Callable[[], bool]:
        """Refuse to start a program that is being rewritten, and note stops and holds."""
        self._halts += command in HALTS
        if command in _STARTS and self.is_rewriting:
            raise PanelError("transfer_under_way", name=self._name)
        halts = self._halts
        return lambda: command in _STARTS and halts != self._halts

    def refuse_during_restore(self) -> None:
        """Refuse a write rather than queue it: after the restore, even the unit may be another."""
        if self.is_restoring:
            raise PanelError("transfer_under_way", name=self._name)

    @asynccontextmanager
    async def rewriting(self, *, is_restore: bool) -> AsyncIterator[None]:
        """Keep other writes and transfers out while many settings are written."""
        self.refuse_during_restore()
        self._rewrites += 1
        self.is_restoring = is_restore
        try:
            async with self.transfer_lock, self._write_lock:
                yield
        finally:
            self._rewrites -= 1
            self.is_restoring &= not is_restore
