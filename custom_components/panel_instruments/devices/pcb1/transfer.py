"""Writes many words, each at most once, and keeps track of what the controller holds."""

from collections import defaultdict
from collections.abc import AsyncIterator, Awaitable, Callable, Collection, Mapping
from contextlib import asynccontextmanager, suppress
from typing import NamedTuple

from ...errors import InputError, PanelError, RefusalError
from ...line import Link
from ..writing import deliver
from .catalog import Change
from .direct import Direct
from .driver import Pcb1
from .snapshot import KeypadWatch

# Raises if the program's state no longer allows the write.
type Check = Callable[[], Awaitable[None]]


class Hooks(NamedTuple):
    """What a transfer needs from the layers above."""

    # Saves the driver's memory, and returns once it is on disk.
    save_memory: Callable[[], Awaitable[None]]
    # Told of each setting that has ended up changed, also after a failure.
    changed: Callable[[Change], None]


def differences(held: Mapping[int, int], wanted: Mapping[int, int]) -> dict[int, int]:
    """Give the wanted words that the instrument doesn't hold."""
    return {item: word for item, word in wanted.items() if held[item] != word}


class ProgramWatch:
    """A pattern is in use while it runs, or while the running pattern links on to it."""

    def __init__(self, direct: Direct, link: Link, patterns: Collection[int]) -> None:
        """`patterns` are those that are to be written. Call `begin` next."""
        self._direct = direct
        self._link = link
        self._patterns = patterns
        self._position: tuple[int, int] | None = None
        self._chain: tuple[int, ...] = ()
        # The running pattern and step, if any of the patterns was in use at the beginning.
        self.overwritten: tuple[int, int] | None = None
        self._is_same_firing = False

    async def begin(self, *, overwrite_running: bool) -> None:
        """Refuse patterns that are in use, unless the user has allowed it."""
        position, in_use = await self._look()
        if in_use and not overwrite_running:
            raise InputError("pattern_is_running", pattern=in_use[0])
        if in_use and position is None:
            # The order of writing depends on the running step.
            raise PanelError("unknown_position")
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
        now = await self._direct.where(self._link)
        position = now.position
        if position is None or (self._position or ())[:1] != position[:1]:
            self._chain = await self._direct.patterns_in_use(self._link, now)
        self._position = position
        return position, [pattern for pattern in self._chain if pattern in self._patterns]


class Transfer:
    """Never writes over a word that somebody has changed at the panel since it was read."""

    def __init__(self, driver: Pcb1, link: Link, held: Mapping[int, int]) -> None:
        """`held` has every word that may be written or reset, and those that give the units."""
        self._driver = driver
        self._link = link
        self.old = dict(held)
        self.held = dict(held)
        self._sent: defaultdict[int, set[int]] = defaultdict(set)
        self._unconfirmed: set[int] = set()
        self._reset: set[int] = set()

    @property
    def touched(self) -> list[int]:
        """The items that hold a word of ours or have been reset, in the order of writing."""
        written = [item for item, words in self._sent.items() if self.held[item] in words]
        return list(dict.fromkeys([*written, *sorted(self._reset)]))

    @property
    def own_changes(self) -> list[int]:
        """Those of them that differ from what they were."""
        return [item for item in self.touched if self.held[item] != self.old[item]]

    @property
    def is_known(self) -> bool:
        """Whether it is known what has become of every word that was sent."""
        return not self._unconfirmed

    @property
    def in_doubt(self) -> list[int]:
        """The items that we have changed, or may have."""
        return sorted({*self.own_changes, *self._unconfirmed})

    @asynccontextmanager
    async def marking(self, items: Collection[int], hooks: Hooks) -> AsyncIterator[None]:
        """Mark items as unfinished before the first word, so that a kill leaves the mark.

        After a failure they all stay marked, unless nothing has changed. After a success, the
        caller takes the marks away.
        """
        driver, unfinished = self._driver, self._driver.unfinished
        newly_marked = set(items) - unfinished.items
        unfinished.add(items)
        driver.stored_writes += 1
        try:
            await hooks.save_memory()
            yield
        except BaseException:
            if not self.in_doubt:
                unfinished.remove(newly_marked)
            raise
        finally:
            units = driver.units_of(self.old), driver.units_of(self.held)
            for item in self.own_changes:
                hooks.changed(driver.catalog.change(item, self.old[item], self.held[item], *units))

    async def write(self, batch: range, wanted: Mapping[int, int], check: Check | None) -> None:
        """Write one request's worth. `check` runs last before each time that it is sent."""
        words = {item: wanted[item] for item in batch}
        request = self._driver.words.write_request(batch.start, list(words.values()))

        async def has_arrived() -> bool:
            expected = {item: (self.held[item], word) for item, word in words.items()}
            await self.reread(batch)
            if any(self.held[item] not in expected[item] for item in batch):
                raise PanelError("changed_at_panel")
            return not differences(self.held, words)

        async def send() -> None:
            for item, word in words.items():
                self._sent[item].add(word)
            self._unconfirmed.update(batch)
            await self._link.ask(request, tries=1)

        if await has_arrived():
            return
        if check:
            await check()
        try:
            await deliver(send, has_arrived, check)
        except RefusalError as refusal:
            # The words of a block before the refused one may have been stored.
            await self.reread(batch)
            if len(batch) == 1 or refusal.key != "no_such_function":
                raise
            for item in batch:
                await self.write(range(item, item + 1), wanted, check)
        self._learn(words)

    async def reread(self, items: Collection[int]) -> None:
        """Find out what these items hold."""
        words = await self._driver.words.read(self._link, items)
        self._learn({item: words[item] for item in items})

    async def reread_sent(self) -> None:
        """Find out what has become of everything that was written."""
        self._unconfirmed.update(self._sent)
        await self.reread(list(self._sent))
        await self.reread(list(self._reset))

    async def verify(self, wanted: Mapping[int, int]) -> list[int]:
        """Read words back, and list those that differ."""
        await self.reread(wanted)
        return list(differences(self.held, wanted))

    async def follow_resets(self, keypad: KeypadWatch) -> None:
        """Read everything again: a controller may reset more than its manual lists."""
        before = dict(self.held)
        await self.reread(before)
        surprises = differences(before, self.held).keys() - self._reset
        if surprises and await keypad.may_have_been_used():
            raise PanelError("changed_at_panel")
        self._reset.update(surprises)

    def _learn(self, words: Mapping[int, int]) -> None:
        """Take note of what items hold, and of what our words among them have reset."""
        catalog = self._driver.catalog
        ours = {item: word for item, word in words.items() if word in self._sent.get(item, ())}
        resets = self.held.keys() & catalog.items_of(*catalog.resets(self.held, ours))
        self.held |= words
        self._reset.update(resets)
        self._unconfirmed = self._unconfirmed.union(resets).difference(words)
