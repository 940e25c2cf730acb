"""Asks the controller itself, for decisions that can't rest on the last poll."""

from dataclasses import replace
from functools import partial

from ...errors import InputError, PanelError
from ...line import Link
from ..writing import read_until
from .items import PATTERNS, next_pattern
from .state import State
from .words import Words


class Direct:
    """Reads and writes single words. Nothing read here is shown."""

    def __init__(self, words: Words, state: State) -> None:
        """`state` is the last poll's. It says what would be a surprise."""
        self._words = words
        self._state = state
        self.items = state.items

    async def look(self, link: Link, *names: str) -> State:
        """Read live words, flags and settings by name. Name last what must be freshest.

        A word that the unit lacks is None.
        """
        items = self.items
        known = {name: items.live[word] for name, (word, _) in items.flags.items()}
        known = {**items.settings, **known, **items.live}
        wanted = [known[name] for name in names if name in known]
        words = dict.fromkeys(wanted) | await self._words.read_available(link, wanted)
        now = replace(self._state, words=words)
        if "input_pattern" in names:
            words |= await self._words.read_available(link, now.wiring_items)
        return now

    async def look_at_program(self, link: Link, *names: str) -> State:
        """Also read the step and the run state, until they agree as well as they do in polls.

        The program can start between the two words, and the run state can follow a moment late.
        """

        def is_settled(now: State) -> bool:
            polled = self._state
            is_usual = polled.is_at_odds and polled.live("position") == now.live("position")
            return is_usual or not now.is_at_odds

        look = partial(self.look, link, *names, "position", "running")
        now = await read_until(look, is_settled)
        if now.is_under_way is None:
            raise PanelError("unknown_position")
        return now

    async def where(self, link: Link, *names: str) -> State:
        """Also find where the program stands. The step alone will do if it bears the poll out."""
        polled = self._state
        if polled.is_under_way is not None and not polled.is_at_odds:
            now = await self.look(link, *names, "position")
            if now.is_under_way == polled.is_under_way:
                return now
        return await self.look_at_program(link, *names)

    async def word(self, link: Link, item: int) -> int:
        """Read one word that can't be done without."""
        return (await self._words.read(link, [item]))[item]

    async def word_if_any(self, link: Link, item: int) -> int | None:
        """Read one word. None if the unit lacks it."""
        return (await self._words.read_available(link, [item])).get(item)

    async def is_under_way(self, link: Link) -> bool:
        """Ask whether a program is running, held or waiting."""
        return bool((await self.where(link)).is_under_way)

    async def require_standby(self, link: Link) -> None:
        """Refuse to go on while a program is under way."""
        if await self.is_under_way(link):
            raise InputError("not_in_standby")

    async def patterns_in_use(self, link: Link, now: State) -> tuple[int, ...]:
        """List the running pattern and those that it links on to; all, if it doesn't say which."""
        if now.position:
            return await self.chain(link, now.position[0])
        return tuple(PATTERNS) if now.is_under_way else ()

    async def chain(self, link: Link, pattern: int) -> tuple[int, ...]:
        """List a pattern and those that it links on to. A link that can't be read may be set."""
        chain: list[int] = []
        while pattern not in chain:
            chain.append(pattern)
            if await self.word_if_any(link, self.items.pattern(pattern)["link"]) != 0:
                pattern = next_pattern(pattern)
        return tuple(chain)

    async def send(self, link: Link, item: int, word: int, *, tries: int | None = 1) -> None:
        """Write one word, by default without a second try."""
        await link.ask(self._words.write_request(item, [word]), tries=tries)
