"""Finds out which options an AE500 has."""

from collections import Counter
from collections.abc import Iterable

from ...errors import LineError
from ...line import TRIES, Link
from ..evidence import Doubts
from .dialogue import Dialogue
from .points import BURNOUT, OPTION_OF, OPTIONS, Option

# How many looks in a row decide: for an indicator that is new to us, and for a change.
_LOOKS_AT_FIRST = 2
_LOOKS_TO_CHANGE = 3


class Options:
    """A poll can reach a neighbour or draw a false EOT, so no single one adds or removes any."""

    def __init__(self, dialogue: Dialogue, identifiers: Iterable[str]) -> None:
        """Start from the identifiers that it had last time."""
        self._dialogue = dialogue
        self._fitted = {OPTION_OF[i] for i in identifiers if i in OPTION_OF}
        self._failures: Counter[Option] = Counter()
        self.doubts: Doubts[Option] = Doubts()
        self.doubt_absent()

    def has(self, identifier: str) -> bool:
        """Tell whether the identifier is believed to be there."""
        return identifier not in OPTION_OF or OPTION_OF[identifier] in self._fitted

    def absent(self) -> list[str]:
        """Give one identifier of each option that is believed to be missing."""
        return [option[0] for option in OPTIONS if option not in self._fitted]

    def doubt_absent(self) -> None:
        """Look for the missing options again. A fitted one is put to the test by every read."""
        for identifier in self.absent():
            self.doubts.add(OPTION_OF[identifier])

    def note(self, identifier: str, *, answered: bool) -> None:
        """Doubt an option if an ordinary read went against what is believed of it."""
        if identifier in OPTION_OF and answered != self.has(identifier):
            self.doubts.add(OPTION_OF[identifier])

    async def examine(self, link: Link, *, is_first: bool = False) -> None:
        """Take one look at each option in doubt, if the last was long enough ago."""
        for option in self.doubts.due():
            try:
                is_as_believed = await self._is_as_believed(link, option)
            except LineError:
                self._failures[option] += 1
                if self._failures[option] < TRIES:
                    raise
                is_as_believed = True
            del self._failures[option]
            if is_as_believed:
                self.doubts.dismiss(option)
            elif self.doubts.overturns(option, _LOOKS_AT_FIRST if is_first else _LOOKS_TO_CHANGE):
                self._fitted ^= {option}

    async def _is_as_believed(self, link: Link, option: Option) -> bool:
        async def answers(*identifiers: str) -> bool:
            for identifier in identifiers:
                if await self._dialogue.poll(link, identifier) is not None:
                    return True
            return False

        if option in self._fitted:
            # EOT says nothing about an option while even a standard identifier draws it.
            return await answers(*option) or not await answers(BURNOUT)
        return not (await answers(option[0]) and await answers(*option[1:]))
