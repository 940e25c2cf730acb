"""Tells a PCB1 from other devices, by what its manual promises."""

import asyncio
from collections.abc import Mapping
import math

from ...errors import LineError, RefusalError
from ...line import Link
from ...protocols import modbus
from ..findings import Finding, Result, compare
from .items import PATTERNS, STEPS, ItemSet, item_name
from .words import Words

_PRODUCTS = ("PCB1", "PCD")
_LIVE = ("position", "status", "state")
_SETTINGS = ("scale_high", "scale_low", "pattern")
_NONE = "-"
# Function 43 is left alone for this many seconds once it has gone unanswered so often in a row.
_PAUSE, _SILENCES = 600.0, 2


def implausible_words(words: Mapping[str, int | None]) -> list[str]:
    """Name the words that a PCB1 can't have sent."""
    position, state = words.get("position") or 0, words.get("state")
    high, low = words.get("scale_high"), words.get("scale_low")
    is_odd = {
        # Two hex digits, for the step and the pattern (manual, 7.1.3).
        "position": not 0 <= position >> 4 <= STEPS[-1] or position & 0xF > PATTERNS[-1],
        # Bit 0, program control, is always set.
        "state": state is not None and not state & 1,
        "pattern": words.get("pattern") not in (None, *PATTERNS),
        "scale_high": high is not None and low is not None and high <= low,
    }
    return [name for name in is_odd if is_odd[name]]


class ModelTest:
    """Checks a few words, and the product code where the unit gives one."""

    def __init__(self, words: Words, items: ItemSet, accepted: Mapping[str, str]) -> None:
        """Hold a unit that was added anyway to what was `accepted`."""
        self._words = words
        self._accepted = accepted.get("pcb1_words")
        self._places = {name: items.live[name] for name in _LIVE if name in items.live}
        self._places |= {name: items.settings[name] for name in _SETTINGS}
        self._silences = 0
        self._paused_until = -math.inf

    @property
    def ignores_function_43(self) -> bool:
        """Whether asking would only cost a time-out, which would itself call for another test."""
        return asyncio.get_running_loop().time() < self._paused_until

    async def run(self, link: Link) -> list[Finding]:
        """Only read."""
        words, places = self._words, self._places
        await words.make_contact(link)
        read = await words.read_available(link, places.values())
        found = {name: read[item] for name, item in places.items() if item in read}
        odd = {*implausible_words(found), *places.keys() - found}
        # Many devices answer for any register, with one and the same word.
        is_uniform = len(found) > 1 and len(set(found.values())) == 1
        return [
            _judge_words({item_name(places[name]) for name in odd}, self._accepted),
            compare("pcb1_distinct_words", "> 1", "1" if is_uniform else "> 1"),
            *([await self._judge_product(link, words.modbus)] if words.modbus else []),
        ]

    async def _judge_product(self, link: Link, station: modbus.Modbus) -> Finding:
        expected = " / ".join(_PRODUCTS)
        # No answer proves nothing: not every gateway passes function 43 on.
        untested = Finding("pcb1_product", Result.NOT_TESTED, expected)
        if self.ignores_function_43:
            return untested
        try:
            product = await link.with_tries(1).ask(station.identify(modbus.PRODUCT))
        except RefusalError:
            return untested
        except LineError:
            self._silences += 1
            if self._silences >= _SILENCES:
                self._paused_until = asyncio.get_running_loop().time() + _PAUSE
            return untested
        self._silences = 0
        is_named = any(name in product.upper() for name in _PRODUCTS)
        return compare("pcb1_product", expected, product, agrees=is_named)


def _judge_words(odd: set[str], accepted: str | None) -> Finding:
    """Let one word differ from the manual, or from how the unit answered when it was accepted.

    Whether a word is odd can depend on the program's state, so a firing must not fail the unit.
    """
    got = ", ".join(sorted(odd)) or _NONE
    if accepted and len(odd ^ set(accepted.split(", "))) <= 1:
        return compare("pcb1_words", _NONE, accepted)
    return compare("pcb1_words", _NONE, got, agrees=len(odd) <= 1)
