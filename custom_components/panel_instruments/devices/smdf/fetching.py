"""Gets the cards' maps, data and items by whichever commands this gateway answers."""

from collections.abc import Callable, Collection, Hashable, Mapping, Sequence
from contextlib import suppress
from functools import partial
from typing import Any

from ...errors import RefusalError
from ...line import Link
from ...protocols.base import Request
from ...protocols.nestbus import CardMap, Loop, Terminal
from ...protocols.smdf import Item, Smdf, StationData
from ..lacking import Lacking
from .gateway import STATIONS, Gateway

_CARD_DOWN = "smdf_card_down"
# These are about the whole card, so its items would get them one by one too.
_CARD_TROUBLES = (_CARD_DOWN, "smdf_card_timeout", "smdf_unsupported")

type _Build[T] = Callable[[Smdf], Request[T]]


class Fetcher:
    """Falls back from a command for several cards or items to one for each.

    None is what the gateway refuses or ignores while it answers other commands.
    """

    def __init__(self, gateway: Gateway) -> None:
        """Start by expecting every command to work."""
        self._gateway = gateway
        self._has_found_cards = False
        # A key is a command's name and what it asks for, or else a point's key.
        self.lacking: Lacking[Hashable] = Lacking(
            partial(self._knock, lambda smdf: smdf.card_map(0)),
            partial(self._knock, lambda smdf: smdf.station_map([0])),
        )

    async def maps(self, link: Link, cards: Collection[int]) -> dict[int, CardMap]:
        """Give the maps of those cards that are on the bus, or raise."""
        maps = await self._maps(link, cards)
        if not maps and not self._has_found_cards:
            # A gateway may call every card down if it takes the station for another's.
            usual = self._gateway.station
            (self._gateway.station,) = set(STATIONS) - {usual}
            try:
                with suppress(RefusalError):
                    maps = await self._maps(link, cards)
            finally:
                if not maps:
                    self._gateway.station = usual
        self._has_found_cards |= bool(maps)
        return maps

    async def data(
        self, link: Link, cards: Sequence[int], maps: Mapping[int, CardMap]
    ) -> StationData | None:
        """Give the data of those cards that are on the bus."""
        size = sum(maps[card].data_size() for card in cards if card in maps)
        build = partial(Smdf.station_data, cards=cards, expected_size=size)
        if whole := await self._ask(link, ("AD", *cards), build, StationData((), b"")):
            return whole
        each = {card: await self.card_data(link, card) for card in cards}
        if None in each.values():
            return None
        present = {card: data for card, data in each.items() if data}
        return StationData(tuple(present), b"".join(present.values()))

    async def card_map(self, link: Link, card: int) -> CardMap | None:
        """Give one card's map, by the shortest command."""
        return await self._ask(link, ("CI", card), lambda smdf: smdf.card_map(card))

    async def card_data(self, link: Link, card: int) -> bytes | None:
        """Give one card's data, which is empty if the card is down."""
        return await self._ask(link, ("CD", card), lambda smdf: smdf.card_data(card), b"")

    async def loop(self, link: Link, card: int, number: int) -> tuple[int, Loop] | None:
        """Give a card's status and one loop."""
        return await self._ask(link, ("PD", card, number), lambda smdf: smdf.loop(card, number))

    async def terminal(
        self, link: Link, card: int, terminal: Terminal
    ) -> tuple[int, dict[int, int]] | None:
        """Give a card's status and one transmit terminal."""
        key = "RD", card, terminal.group
        return await self._ask(link, key, lambda smdf: smdf.terminal(card, terminal))

    async def items(
        self, link: Link, card: int, items: Sequence[Item], keep: Callable[[Item, bytes], None]
    ) -> None:
        """Hand each item's text to `keep` as it arrives. That of an item that failed is empty."""

        async def read_together(link: Link) -> bool:
            try:
                async for texts in self._gateway.read_batches(link, card, items):
                    for item, text in texts.items():
                        keep(item, text)
            except RefusalError as refusal:
                if refusal.key not in _CARD_TROUBLES and refusal.retry_after is None:
                    raise
                for item in items:
                    keep(item, b"")
            return True

        if not await self.lacking.ask(link, ("GR", card), read_together):
            for item in items:
                build = partial(Smdf.read_item, card=card, item=item)
                keep(item, await self._ask(link, ("IR", card, item), build) or b"")

    async def _maps(self, link: Link, cards: Collection[int]) -> dict[int, CardMap]:
        maps: dict[int, CardMap] = {}
        whole = await self._ask(link, ("AI", *cards), lambda smdf: smdf.station_map(cards), maps)
        if whole is not None:
            return whole
        for card in cards:
            if layout := await self._unless_down(partial(Smdf.card_map, card=card), None, link):
                maps[card] = layout
        return maps

    async def _ask[T](
        self, link: Link, key: Hashable, build: _Build[T], if_down: T | None = None
    ) -> T | None:
        return await self.lacking.ask(
            link, key, lambda link: self._unless_down(build, if_down, link)
        )

    async def _unless_down[T](self, build: _Build[T], if_down: T | None, link: Link) -> T | None:
        try:
            return await link.ask(build(self._gateway.next()))
        except RefusalError as refusal:
            if refusal.key != _CARD_DOWN:
                raise
            return if_down

    async def _knock(self, build: _Build[Any], link: Link) -> None:
        with suppress(RefusalError):
            await link.ask(build(self._gateway.next()))
