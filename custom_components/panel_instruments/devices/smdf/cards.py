"""The cards behind an SMDF: their maps, and the values that they broadcast."""

from collections.abc import Callable, Collection, Iterable, Iterator, Mapping
from functools import partial
from typing import Any

from ...errors import RefusalError
from ...line import Link
from ...protocols import nestbus
from ...protocols.nestbus import CARDS, LOOPS, TERMINALS, CardData, CardMap, Terminal
from ...protocols.smdf import StationData
from ..evidence import APART, confirmed, up_to_date
from ..findings import Missing
from ..remembered import recall, whole_number
from . import points
from .declared import Span
from .fetching import Fetcher

_ROUNDS = 3

type Group = tuple[int, ...]


class Cards:
    """Cuts data up only by a map that held both before and after the data was read.

    A new card, a new map and a card's dropping out are believed when two replies in a row agree.
    """

    def __init__(
        self,
        fetcher: Fetcher,
        spans: Mapping[str, Span],
        memory: Mapping[str, Any],
        on_new_map: Callable[[], None],
    ) -> None:
        """Start from the maps of last time."""
        self._fetcher = fetcher
        self._spans = spans
        self._on_new_map = on_new_map
        self.maps = dict(recall(memory, "cards", _load_card).values())
        self.values: dict[int, dict[str, object]] = {}
        # The data that `values` came from. While it stands still, no map needs reading.
        self._replies: dict[Group, StationData] = {}
        # Data that waits for its map to be read again, with the map that it was cut up by.
        self._held: dict[int, tuple[CardMap, CardData]] = {}

    def dump(self) -> dict[str, Any]:
        """Give the maps in their stored form."""
        return {
            str(card): {"loops": list(m.loops), "terminals": [list(t) for t in m.terminals]}
            for card, m in self.maps.items()
        }

    def forget(self) -> None:
        """Drop the values."""
        self._replies.clear()
        self._held.clear()
        self.values.clear()

    def is_online(self, card: int) -> bool:
        """Tell whether the card was on the bus when it was last asked for."""
        return self.values.get(card, {}).get(points.offline_key(card)) is False

    def is_offline(self, card: int) -> bool:
        """Tell whether the card is known to be off the bus."""
        return self.values.get(card, {}).get(points.offline_key(card)) is True

    def has_values(self, card: int) -> bool:
        """Tell whether the card's data has been read by its present map."""
        return len(self.values.get(card, ())) > 1

    def missing(self) -> Iterator[Missing]:
        """List the loops and terminals that can be read neither with their card nor alone."""
        lasting = self._fetcher.lacking.lasting
        for card, layout in self.maps.items():
            if not lasting(("data", card)):
                continue
            parts = {("PD", card, n): CardMap((n,), ()) for n in layout.loops}
            parts |= {("RD", card, t.group): CardMap((), (t,)) for t in layout.terminals}
            for key, part in parts.items():
                if lasting(key):
                    yield Missing("{} {}/{}".format(*key), points.keys_in(card, part))

    async def read_maps(self, link: Link, cards: Collection[int]) -> dict[int, CardMap]:
        """Give the maps of those cards that are on the bus, and keep them."""
        maps = await confirmed(
            partial(self._fetcher.maps, link, cards), lambda maps: maps.items() <= self.maps.items()
        )
        if changed := [card for card in maps if maps[card] != self.maps.get(card)]:
            self.maps |= maps
            self._replies.clear()
            self.values |= {card: {points.offline_key(card): False} for card in changed}
            self._on_new_map()
        return maps

    async def check_maps(self, link: Link, cards: Group) -> None:
        """Read the maps of cards whose data stands still."""
        try:
            await self.read_maps(link, cards)
        except RefusalError:
            self._replies.pop(cards, None)

    async def read(self, link: Link, cards: Group) -> None:
        """Read all that these cards broadcast."""
        for card in cards:
            self._held.pop(card, None)
        for _ in range(_ROUNDS):
            # These values are shown before the sweep ends, so its own repeat would come too late.
            changes = await up_to_date(link, partial(self._fetch_changes, link, cards))
            if changes is None:
                return
            reply, maps = changes
            if reply is None:
                break
            if maps is None:
                continue
            try:
                data = nestbus.cut(reply.data, maps)
            except ValueError:
                if len(cards) > 1:
                    break
                continue
            self._outdate(cards)
            self._replies[cards] = reply
            for card in cards:
                self._fetcher.lacking.note(("data", card), given=True)
                self.values[card] = (
                    points.card_values(card, maps[card], data[card], self._spans)
                    if card in data
                    else {points.offline_key(card): True}
                )
            return
        # Some card's data is withheld, or doesn't fit its map. Find which.
        self._outdate(cards)
        for card in cards:
            if len(cards) > 1:
                await self.read(link, (card,))
            else:
                await self._read_in_parts(link, card)

    async def read_loop(self, link: Link, card: int, number: int) -> bool:
        """Read a card's status and one loop, and tell whether any flag may have changed.

        The request names the loop, so its reply needs no map.
        """
        if (reply := await self._fetcher.loop(link, card, number)) is None:
            # The card may have dropped out, or lost this loop.
            await self._read_anew(link, card)
            return True
        if not self.has_values(card):
            # A write has found a new map meanwhile.
            return True
        status, loop = reply
        read = points.loop_values(card, status, {number: loop}, self._spans)
        has_new_flag = self._changes_flag(card, read)
        if not read.items() <= self.values[card].items():
            self._outdate([card])
            self.values[card] = self.values[card] | read
        return has_new_flag

    async def fetch_terminals(self, link: Link, card: int) -> bool:
        """Read a card's data, and hold it back for `confirm_terminals`.

        True if its flags are those that are shown, so that its loops have no alarm to tell.
        """
        layout = self.maps[card]
        reply = await self._fetcher.card_data(link, card)
        try:
            data = nestbus.cut(reply or b"", {card: layout})[card]
        except ValueError:
            await self._read_anew(link, card)
            return False
        self._held[card] = layout, data
        loops = points.loop_values(card, data.status, data.loops, self._spans)
        return self.has_values(card) and not self._changes_flag(card, loops)

    async def confirm_terminals(self, link: Link, card: int) -> None:
        """Read a card's map, and show the terminals that were held back if it is still the same."""
        layout, data = self._held.pop(card, (self.maps[card], None))
        if not await self.still_has(link, card, layout):
            await self._read_anew(link, card)
        elif data and self.has_values(card):
            self._outdate([card])
            terminals = points.terminal_values(card, layout, data, self._spans)
            self.values[card] = self.values[card] | terminals

    async def still_has(self, link: Link, card: int, layout: CardMap) -> bool:
        """Tell whether the shortest read of a card's map gives this one. A no proves nothing."""
        return await self._fetcher.card_map(link, card) == layout

    async def _read_in_parts(self, link: Link, card: int) -> None:
        """Read each loop and terminal by a request that names it, once the trouble has lasted."""
        fetcher, offline = self._fetcher, points.offline_key(card)
        if (layout := (await self.read_maps(link, [card])).get(card)) is None:
            self.values[card] = {offline: True}
            return
        fetcher.lacking.note(("data", card), given=False)
        values: dict[str, object] = {offline: False}
        # Until then, the card may just be in the middle of being reprogrammed.
        if fetcher.lacking.duration(("data", card)) >= APART:
            for number in layout.loops:
                if loop := await fetcher.loop(link, card, number):
                    values |= points.loop_values(card, loop[0], {number: loop[1]}, self._spans)
            for terminal in layout.terminals:
                if read := await fetcher.terminal(link, card, terminal):
                    data = CardData(read[0], {}, {terminal.group: read[1]})
                    values |= points.card_values(card, CardMap((), (terminal,)), data, self._spans)
            if len(values) == 1 and fetcher.lacking.lasting(("data", card)):
                # Nothing of it is watched, which must not pass for a card without alarms.
                values[offline] = True
        self.values[card] = values

    async def _read_anew(self, link: Link, card: int) -> None:
        self._outdate([card])
        await self.read(link, (card,))

    def _changes_flag(self, card: int, read: Mapping[str, object]) -> bool:
        shown = self.values[card]
        return any(isinstance(new, bool) and new != shown.get(key) for key, new in read.items())

    def _outdate(self, cards: Iterable[int]) -> None:
        stale = set(cards)
        self._replies = {g: reply for g, reply in self._replies.items() if stale.isdisjoint(g)}

    async def _fetch_changes(
        self, link: Link, cards: Group
    ) -> tuple[StationData | None, dict[int, CardMap] | None] | None:
        """Give the data if it has changed, and its maps if they are the same before and after."""
        reply = await confirmed(
            partial(self._fetcher.data, link, cards, self.maps),
            lambda reply: not reply or all(c in reply.cards or self.is_offline(c) for c in cards),
            lambda reply: reply and reply.cards,
        )
        if reply is None:
            return None, None
        if reply == self._replies.get(cards):
            return None
        before = {card: self.maps.get(card) for card in reply.cards}
        # A card can be reprogrammed to data of the same length, so new data needs its map.
        after = await self.read_maps(link, reply.cards) if reply.cards else {}
        return reply, after if after == before else None


def _load_card(number: str, stored: Any) -> tuple[int, CardMap]:
    loops = tuple(whole_number(loop, range(LOOPS[0], LOOPS[-1] + 1)) for loop in stored["loops"])
    terminals = tuple(
        Terminal(
            whole_number(group, TERMINALS),
            bool(digital),
            whole_number(start, range(32)),
            whole_number(length, range(5)),
        )
        for group, digital, start, length in stored["terminals"]
    )
    return whole_number(int(number), CARDS), CardMap(loops, terminals)
