"""Tells a PCB1 from other devices, by what its manual promises."""

from collections.abc import Mapping
from contextlib import suppress

from ...errors import LineError, RefusalError
from ...line import Link
from ...protocols import modbus
from ..identity import lacks_it
from .items import PATTERNS, STEPS, ItemSet
from .words import Words

_PRODUCTS = ("PCB1", "PCD")
_LIVE = ("position", "status", "state")
_SETTINGS = ("scale_high", "scale_low", "pattern")


def implausible_words(live: Mapping[str, int | None]) -> int:
    """Count the live words that a PCB1 can't have sent."""
    position, state = live.get("position") or 0, live.get("state", 1)
    return sum(
        (
            # Two hex digits, for the step and the pattern (manual, 7.1.3).
            not 0 <= position >> 4 <= STEPS[-1] or position & 0xF > PATTERNS[-1],
            # Bit 0, program control, is always set.
            state is not None and not state & 1,
        )
    )


async def looks_like_pcb1(link: Link, words: Words, items: ItemSet) -> bool:
    """Check a few words, and the product code where it gives one. One odd word is let pass."""
    places = {name: items.live[name] for name in _LIVE if name in items.live}
    places |= {name: items.settings[name] for name in _SETTINGS}
    read: dict[int, int] = {}
    for batch in words.batches(places.values()):
        try:
            read |= await words.read(link, batch)
        except RefusalError as refusal:
            if not lacks_it(refusal):
                raise
    found = {name: read[item] for name, item in places.items() if item in read}
    # Many devices answer for any register, with one and the same word.
    if "status" not in found or len(set(found.values())) == 1:
        return False
    implausible = len(places) - len(found) + implausible_words(found)
    implausible += found.get("pattern", 1) not in PATTERNS
    implausible += found.get("scale_high", 0x7FFF) <= found.get("scale_low", -0x8000)
    return implausible <= 1 and not await _names_another_product(link, words)


async def _names_another_product(link: Link, words: Words) -> bool:
    # No answer proves nothing: not every gateway passes function 43 on.
    if words.modbus:
        with suppress(LineError, RefusalError):
            product = await link.with_tries(1).ask(words.modbus.identify(modbus.PRODUCT))
            return not any(name in product.upper() for name in _PRODUCTS)
    return False
