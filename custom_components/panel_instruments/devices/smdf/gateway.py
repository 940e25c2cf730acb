"""Numbers an SMDF's transactions, and moves any number of items through it."""

from collections.abc import AsyncIterator, Container, Mapping, Sequence
from decimal import Decimal
from itertools import count
import random

from ...errors import LineError, PanelError, RefusalError
from ...line import Link
from ...protocols import smdf
from ...protocols.smdf import Item, Smdf
from ...typed_input import is_number

# More would overflow the reply even with short values.
_ITEMS_A_READ = 40

type Outcome = bytes | PanelError


class Gateway:
    """The commands of one SMDF."""

    def __init__(self) -> None:
        """Start anywhere, so that a reply from before a reload matches nothing."""
        self._transactions = count(random.randrange(256))

    def next(self) -> Smdf:
        """Start a transaction."""
        return Smdf(f"{next(self._transactions) & 0xFF:02X}")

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
    ) -> dict[Item, bool | PanelError]:
        """Write what differs, in order. Give for each item whether it was written, or why not.

        Only the `numbers` are compared by value beforehand: as a tag, 101.1 isn't 101.10.
        """
        before = await self.read_items(link, card, list(texts))
        if lost := next((e for e in before.values() if isinstance(e, LineError)), None):
            return dict.fromkeys(texts, lost)
        results: dict[Item, bool | PanelError] = dict.fromkeys(texts, False)
        writes = [
            (item, text)
            for item, text in texts.items()
            if not (same(before[item], text) if item in numbers else before[item] == text)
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
        written = [item for item, result in results.items() if result is True]
        after = await self.read_items(link, card, written + unconfirmed)
        for item, held in after.items():
            if same(held, texts[item]):
                results[item] = True
            elif item in unconfirmed:
                results[item] = PanelError("outcome_unknown", reason=results[item])
            elif isinstance(held, bytes):
                results[item] = PanelError("not_kept")
            elif isinstance(before[item], bytes):
                results[item] = PanelError("outcome_unknown", reason=held)
        return results


def number_in(text: bytes) -> Decimal | None:
    """Give an item's text as a number, if it is one."""
    digits = smdf.decode_text(text).strip()
    return Decimal(digits) if is_number(digits) else None


def same(held: Outcome, text: bytes) -> bool:
    """Tell whether a card holds this text. It shows 50 as 50.00, but the tag 007 isn't 7."""
    if not isinstance(held, bytes):
        return False
    if b"." in held + text and (number := number_in(held)) is not None:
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
