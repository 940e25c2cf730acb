"""Follows the program while patterns are being written."""

from collections.abc import Collection
from contextlib import suppress

from ...errors import InputError, PanelError
from ...line import Link
from .direct import Direct


class ProgramWatch:
    """A pattern is in use while it runs, or while the running pattern links on to it."""

    def __init__(self, direct: Direct, link: Link, patterns: Collection[int]) -> None:
        """`patterns` are those that are to be written. Call `begin` next."""
        self._direct = direct
        self._link = link
        self._patterns = patterns
        self._chain: tuple[int, ...] = ()
        # The running pattern and step, if any of the patterns was in use at the beginning.
        self.overwritten: tuple[int, int] | None = None
        self._is_same_firing = False

    async def begin(self, *, overwrite_running: bool) -> None:
        """Refuse patterns that are in use, unless the user has allowed it."""
        position, in_use = await self._look()
        if in_use and not overwrite_running:
            raise InputError("pattern_is_running", pattern=in_use[0])
        self.overwritten = position if in_use else None
        self._is_same_firing = bool(in_use)

    async def has_started(self) -> bool:
        """Tell whether a program that uses the patterns has been started since the beginning."""
        _, in_use = await self._look()
        self._is_same_firing &= bool(in_use)
        return bool(in_use) and not self._is_same_firing

    async def check(self) -> None:
        """Raise if one has."""
        if await self.has_started():
            raise PanelError("program_started")

    async def explain(self, reason: PanelError) -> PanelError:
        """Add to a failure's reason what has become of the program, which can't be put back."""
        with suppress(PanelError):
            position, in_use = await self._look()
            if self.overwritten and position is None:
                return PanelError("program_ended_meanwhile", reason=reason)
            if position and position != self.overwritten and (in_use or self.overwritten):
                pattern, step = position
                return PanelError("program_moved_on", reason=reason, pattern=pattern, step=step)
        return reason

    async def _look(self) -> tuple[tuple[int, int] | None, list[int]]:
        if (position := await self._direct.running_step(self._link)) is None:
            self._chain = ()
        elif self._chain[:1] != position[:1]:
            self._chain = await self._direct.chain(self._link, position[0])
        return position, [pattern for pattern in self._chain if pattern in self._patterns]
