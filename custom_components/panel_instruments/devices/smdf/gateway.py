"""Numbers an SMDF's transactions, and moves any number of items through it."""

from collections.abc import AsyncIterator, Container, Mapping, Sequence
from decimal import Decimal
from itertools import count
import random
import re
from typing import NamedTuple

from ...errors import LineError, PanelError, RefusalError
from ...line import Link
from ...protocols import smdf
from ...protocols.smdf import NAME_SIZE, Item, Smdf
from ...typed_input import is_number

# The manual's text has the first, and two of its examples the second.
STATIONS = (0, 1)
# More would overflow the reply even with short values.
_ITEMS_A_READ = 40
# CC:GGNN.
_SEQUENCE_COMMAND = re.compile(rb"[0-9A-Z]{2}:")

type Outcome = bytes | PanelError


class Written(NamedTuple):
    """Whether an item was written, or why not, and its text before if that could be read."""

    result: bool | PanelError
    old: bytes | None = None


class Gateway:
    """The commands of one SMDF."""

    def __init__(self) -> None:
        """Start anywhere, so that a reply from before a reload matches nothing."""
        self._transactions = count(random.randrange(256))
        self.station = STATIONS[0]

    def next(self) -> Smdf:
        """Start a transaction."""
        return Smdf(f"{next(self._transactions) & 0xFF:02X}", self.station, strict=False)

    async def read_batches(
        self, link: Link, card: int, items: Sequence[Item], *, named: bool = False
    ) -> AsyncIterator[dict[Item, bytes]]:
        """Give each reply's texts as it arrives. The text of an item that failed is empty."""
        while items:
            request = self.next().read_items(card, items[:_ITEMS_A_READ], named=named)
            # After an overflow, go on from the first item that is missing.
            texts = await link.ask(request) or [b""]
            yield dict(zip(items, texts, strict=False))
            items = items[len(texts) :]

    async def read_items(
        self, link: Link, card: int, items: Sequence[Item], *, named: bool = False
    ) -> dict[Item, Outcome]:
        """Give each item's text, or the reason why there is none."""
        outcomes: dict[Item, Outcome] = {}
        try:
            async for texts in self.read_batches(link, card, items, named=named):
                for item, text in texts.items():
                    try:
                        # A batch doesn't say why an item failed, but a read of its own does.
                        request = self.next().read_item(card, item, named=named)
                        outcomes[item] = text or await link.ask(request)
                    except RefusalError as refusal:
                        outcomes[item] = refusal
        except PanelError as error:
            return {item: outcomes.get(item, error) for item in items}
        return outcomes

    async def write_items(
        self, link: Link, card: int, texts: Mapping[Item, bytes], numbers: Container[Item]
    ) -> dict[Item, Written]:
        """Write what differs, in order.

        Only the `numbers` are compared by value beforehand: as a tag, 101.1 isn't 101.10.
        """
        before = await self._read_to_compare(link, card, texts)
        if lost := next((e for e in before.values() if isinstance(e, LineError)), None):
            return dict.fromkeys(texts, Written(lost))
        results: dict[Item, bool | PanelError] = dict.fromkeys(texts, False)
        writes = [
            (item, text)
            for item, text in texts.items()
            if not _holds(before[item], text, by_value=item in numbers)
        ]
        unconfirmed: list[Item] = []
        for batch in _write_batches(writes):
            try:
                if lost:
                    raise lost
                failures = await link.ask(self.next().write_items(card, batch), tries=1)
                results |= {item: failures.get(n, True) for n, (item, _) in enumerate(batch)}
            except PanelError as error:
                results |= {item: error for item, _ in batch}
                if error.sent:
                    unconfirmed += [item for item, _ in batch]
                # Later items may count on these, so they aren't sent.
                lost = LineError("not_sent", reason=error)
        sent = [item for item, result in results.items() if result is True] + unconfirmed
        after = await self._read_to_compare(link, card, {item: texts[item] for item in sent})
        for item, held in after.items():
            # A card may show a number that it has accepted in a form of its own, 5 as 05.
            is_accepted = item not in unconfirmed or held != before[item]
            if _holds(held, texts[item], by_value=is_accepted or item in numbers):
                results[item] = True
            elif item in unconfirmed:
                results[item] = PanelError("outcome_unknown", reason=results[item])
            elif isinstance(held, bytes):
                results[item] = PanelError("not_kept")
            elif isinstance(before[item], bytes):
                results[item] = PanelError("outcome_unknown", reason=held)
        return {
            item: Written(results[item], old if isinstance(old := before[item], bytes) else None)
            for item in texts
        }

    async def _read_to_compare(
        self, link: Link, card: int, texts: Mapping[Item, bytes]
    ) -> dict[Item, Outcome]:
        """Read items in the form in which these texts would stand in them.

        A sequence command's code comes back only in the place of an item's name (manual, 5.6).
        """
        coded = [item for item, text in texts.items() if _SEQUENCE_COMMAND.match(text)]
        held = await self.read_items(link, card, [item for item in texts if item not in coded])
        for item, named in (await self.read_items(link, card, coded, named=True)).items():
            # An ordinary item can hold such a text too, and then has its name in front.
            is_ordinary = isinstance(named, bytes) and _SEQUENCE_COMMAND.match(named, NAME_SIZE)
            held[item] = named[NAME_SIZE:] if isinstance(named, bytes) and is_ordinary else named
        return held


def number_in(text: bytes) -> Decimal | None:
    """Give an item's text as a number, if it is one."""
    digits = smdf.decode_text(text).strip()
    return Decimal(digits) if is_number(digits) else None


def _holds(held: Outcome, text: bytes, *, by_value: bool) -> bool:
    """Tell whether a card holds this text or, `by_value`, the same number in another form."""
    if not isinstance(held, bytes):
        return False
    if by_value and (number := number_in(held)) is not None:
        return number == number_in(text)
    return held.rstrip() == text.rstrip()


def _write_batches(writes: Sequence[tuple[Item, bytes]]) -> list[list[tuple[Item, bytes]]]:
    batches: list[list[tuple[Item, bytes]]] = []
    for write in writes:
        if batches and smdf.write_batch_size([*batches[-1], write]) <= smdf.BATCH_LIMIT:
            batches[-1].append(write)
        else:
            batches.append([write])
    return batches
