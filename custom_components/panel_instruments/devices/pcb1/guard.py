"""Keeps a PCB1's commands, writes and transfers out of each other's way, also after one fails."""

import asyncio
from collections.abc import AsyncIterator, Callable, Collection, Iterable
from contextlib import asynccontextmanager

from ...errors import PanelError
from .catalog import Catalog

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

    def note_command(self, command: str) -> Callable[[], bool]:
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


class Unfinished:
    """The items that may hold a mix of old and new words. No program should start on them."""

    def __init__(self, catalog: Catalog, remembered: object) -> None:
        """If what was remembered makes no sense, everything is in doubt."""
        self._catalog = catalog
        self.items: frozenset[int] = frozenset()
        if isinstance(remembered, list) and all(
            isinstance(item, int) and item in catalog.by_item for item in remembered
        ):
            self.add(remembered)
        elif remembered is not None:
            self.add(catalog.by_item)

    @property
    def patterns(self) -> list[int]:
        """The patterns in doubt."""
        return sorted({p for item in self.items if (p := self._catalog.by_item[item].pattern)})

    @property
    def has_settings(self) -> bool:
        """Whether anything outside the patterns is in doubt, which concerns every program."""
        return any(self._catalog.by_item[item].pattern is None for item in self.items)

    def add(self, items: Iterable[int]) -> None:
        """Put items in doubt."""
        self.items = self.items.union(items)

    def remove(self, items: Collection[int]) -> None:
        """Note that these hold what somebody meant them to."""
        self.items = self.items.difference(items)
