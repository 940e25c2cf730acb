"""Tells a PCB1 from other devices, by what its manual promises."""

from collections.abc import Mapping
from contextlib import suppress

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


async def examine(
    link: Link, words: Words, items: ItemSet, accepted: Mapping[str, str]
) -> list[Finding]:
    """Check a few words, and the product code where it gives one."""
    await words.make_contact(link)
    places = {name: items.live[name] for name in _LIVE if name in items.live}
    places |= {name: items.settings[name] for name in _SETTINGS}
    read = await words.read_available(link, places.values())
    found = {name: read[item] for name, item in places.items() if item in read}
    odd = {item_name(places[name]) for name in (*implausible_words(found), *places.keys() - found)}
    # Many devices answer for any register, with one and the same word.
    is_uniform = len(found) > 1 and len(set(found.values())) == 1
    return [
        _judge_words(odd, accepted.get("pcb1_words")),
        compare("pcb1_distinct_words", "> 1", "1" if is_uniform else "> 1"),
        *([await _product(link, words.modbus)] if words.modbus else []),
    ]


def _judge_words(odd: set[str], accepted: str | None) -> Finding:
    """Let one word differ from the manual, or from how the unit answered when it was accepted.

    Whether a word is odd can depend on the program's state, so a firing must not fail the unit.
    """
    got = ", ".join(sorted(odd)) or _NONE
    if accepted and len(odd ^ set(accepted.split(", "))) <= 1:
        return compare("pcb1_words", _NONE, accepted)
    return compare("pcb1_words", _NONE, got, agrees=len(odd) <= 1)


async def _product(link: Link, station: modbus.Modbus) -> Finding:
    expected = " / ".join(_PRODUCTS)
    # No answer proves nothing: not every gateway passes function 43 on.
    with suppress(LineError, RefusalError):
        product = await link.with_tries(1).ask(station.identify(modbus.PRODUCT))
        is_named = any(name in product.upper() for name in _PRODUCTS)
        return compare("pcb1_product", expected, product, agrees=is_named)
    return Finding("pcb1_product", Result.NOT_TESTED, expected)
