"""Asks the controller itself, for decisions that can't rest on the last poll."""

from dataclasses import replace

from ...errors import InputError
from ...line import Link
from .items import next_pattern
from .state import State
from .words import Words


class Direct:
    """Reads and writes single words. A refusal is raised, and nothing read here is shown."""

    def __init__(self, words: Words, state: State) -> None:
        """`state` only serves as the model of what `look` gives."""
        self._words = words
        self._state = state
        self.items = state.items

    async def look(self, link: Link, *names: str) -> State:
        """Read live words, flags and settings by name. Name last what must be freshest."""
        items = self.items
        known = {name: items.live[word] for name, (word, _) in items.flags.items()}
        known = {**items.settings, **known, **items.live}
        words = await self._words.read(link, [known[name] for name in names if name in known])
        return replace(self._state, words=dict(words))

    async def word(self, link: Link, item: int) -> int:
        """Read one word."""
        return (await self._words.read(link, [item]))[item]

    async def running_step(self, link: Link) -> tuple[int, int] | None:
        """Ask which pattern and step are running; None in standby."""
        return (await self.look(link, "position")).position

    async def require_standby(self, link: Link) -> None:
        """Refuse to go on while a program is under way."""
        if await self.running_step(link):
            raise InputError("not_in_standby")

    async def chain(self, link: Link, pattern: int) -> tuple[int, ...]:
        """List a pattern and those that it links on to."""
        chain: list[int] = []
        while pattern not in chain:
            chain.append(pattern)
            if await self.word(link, self.items.pattern(pattern)["link"]):
                pattern = next_pattern(pattern)
        return tuple(chain)

    async def send(self, link: Link, item: int, word: int, *, tries: int | None = 1) -> None:
        """Write one word, by default without a second try."""
        await link.ask(self._words.write_request(item, [word]), tries=tries)
