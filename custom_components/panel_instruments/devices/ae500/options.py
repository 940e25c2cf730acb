"""Finds out which options an AE500 has."""

from collections.abc import Awaitable, Callable, Iterable
from decimal import Decimal

from ...line import Link
from ..evidence import Doubts
from .points import BURNOUT, ERROR_CODE, OPTION_OF, OPTIONS, Option

# How many looks in a row decide: for an indicator that is new to us, and for a change.
_LOOKS_AT_FIRST = 2
_LOOKS_TO_CHANGE = 3


class Options:
    """A poll can reach a neighbour or draw a false EOT, so no single one adds or removes any."""

    def __init__(
        self, poll: Callable[[Link, str], Awaitable[Decimal | None]], identifiers: Iterable[str]
    ) -> None:
        """Start from the identifiers that it had last time."""
        self._poll = poll
        self._fitted = {OPTION_OF[i] for i in identifiers if i in OPTION_OF}
        # An option's first identifier may be lacking, so its second is asked for too, but once.
        self._unasked = {option[1] for option in OPTIONS}
        self._last_to_answer = {option: option[0] for option in OPTIONS}
        self.doubts: Doubts[Option] = Doubts()
        self.doubt_absent()

    def has(self, identifier: str) -> bool:
        """Tell whether the identifier is believed to be there."""
        return identifier not in OPTION_OF or OPTION_OF[identifier] in self._fitted

    def absent(self) -> list[str]:
        """Give the identifiers by which to look for the options that are believed to be missing."""
        return [
            identifier
            for option in OPTIONS
            for identifier in option
            if option not in self._fitted and identifier in (option[0], *self._unasked)
        ]

    def doubt_absent(self) -> None:
        """Look for the missing options again. A fitted one is put to the test by every read."""
        for identifier in self.absent():
            self.doubts.add(OPTION_OF[identifier])

    def note(self, identifier: str, *, answered: bool) -> None:
        """Doubt an option if an ordinary read went against what is believed of it."""
        if identifier not in OPTION_OF:
            return
        option = OPTION_OF[identifier]
        self._unasked.discard(identifier)
        if answered:
            self._last_to_answer[option] = identifier
        if answered != self.has(identifier):
            self.doubts.add(option)

    async def examine(self, link: Link, *, is_first: bool = False) -> None:
        """Take one look at each option in doubt, if the last was long enough ago."""
        for option in self.doubts.due():
            if await self._is_as_believed(link, option):
                self.doubts.dismiss(option)
            elif self.doubts.overturns(option, _LOOKS_AT_FIRST if is_first else _LOOKS_TO_CHANGE):
                self._fitted ^= {option}

    async def _is_as_believed(self, link: Link, option: Option) -> bool:
        async def answers(*identifiers: str) -> bool:
            for identifier in identifiers:
                if await self._poll(link, identifier) is not None:
                    return True
            return False

        first = self._last_to_answer[option]
        others = [identifier for identifier in option if identifier != first]
        if option in self._fitted:
            # EOT says nothing about an option while even the standard identifiers draw it.
            return await answers(first, *others) or not await answers(BURNOUT, ERROR_CODE)
        return not (await answers(first) and await answers(*others, first))
