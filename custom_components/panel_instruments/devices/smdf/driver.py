"""Sweeps an SMDF's cards, and writes the points that the user declared."""

from collections.abc import Collection, Mapping, Sequence
from decimal import Decimal
from itertools import batched
from types import MappingProxyType
from typing import Any

from ...errors import InputError, PanelError, RefusalError
from ...line import Link
from ...protocols import nestbus, smdf
from ...protocols.base import Request
from ...protocols.nestbus import CARDS, CardMap, Terminal
from ...protocols.smdf import StationData
from ..driver import NOBODY, Audience, DriverConfig, SelectiveDriver
from ..points import Reading, Setting, to_counts, word_limits
from ..rota import Rota
from ..writing import command
from . import points
from .declared import DeclaredKind, DeclaredPoint, load_points, load_spans
from .gateway import Gateway, number_in

# A write waits for at most one reply.
_LONGEST_REPLY = 0.53
_CHARACTER_TIME = 10 / 9600
_MAPS_A_REQUEST = 6
_ROUNDS = 3
_WORD_LIMITS = word_limits(points.PERCENT_DECIMALS)

type _Cards = tuple[int, ...]


class SmdfDriver(SelectiveDriver):
    """Cuts data up only by a map that held both before and after the data was read."""

    def __init__(
        self, config: DriverConfig, memory: Mapping[str, Any], audience: Audience = NOBODY
    ) -> None:
        """Start from the maps of last time, and what was last written to receive points."""
        super().__init__(config, memory, audience)
        self.gateway = Gateway()
        self._declared = load_points(config.options)
        self._spans = load_spans(config.options)
        self._maps = {
            int(card): CardMap(tuple(m["loops"]), tuple(Terminal(*t) for t in m["terminals"]))
            for card, m in memory.get("cards", {}).items()
        }
        self._sent: dict[str, str] = {
            key: text for key, text in memory.get("sent", {}).items() if key in self._declared
        }
        self._discovered = False
        self._replies: dict[_Cards, StationData] = {}
        self._card_values: dict[int, dict[str, object]] = {}
        self._texts: dict[str, bytes] = {}
        self._rota: Rota[_Cards] = Rota()
        self._describe()

    @property
    def memory(self) -> dict[str, Any]:
        """The maps, and what can't be read back."""
        return {"cards": self._stored_maps, "sent": dict(self._sent)}

    def knock(self) -> Request[Any]:
        """Ask for one card's map; a refusal is an answer too."""
        return self.gateway.next().station_map([0])

    async def probe(self, link: Link) -> None:
        """Ask for a map. A gateway without cards is still a gateway."""
        await self._fetch_maps(link, [0])

    async def probe_point(self, link: Link, point: DeclaredPoint) -> int | None:
        """Check a point before it is saved, and give its decimals if it is a number."""
        if point.kind is DeclaredKind.ITEM:
            number = number_in(
                await link.ask(self.gateway.next().read_item(point.card, point.item))
            )
            return None if number is None else -int(number.as_tuple().exponent)
        # A receive terminal can't be read, but a transmit terminal's group can be ruled out.
        layout = await link.ask(self.gateway.next().card_map(point.card))
        if any(terminal.group == point.group for terminal in layout.terminals):
            raise InputError("transmit_terminal")
        return points.PERCENT_DECIMALS if point.kind is DeclaredKind.ANALOG else None

    def remove_card(self, card: int) -> bool:
        """Forget a card that is off the bus and has no declared point."""
        if not self.reading.get(points.offline_key(card)) or any(
            point.card == card for point in self._declared.values()
        ):
            return False
        del self._maps[card]
        self._describe()
        return True

    async def update(self, link: Link) -> Reading:
        """Read all cards, look for new ones, then read the declared items."""
        cards = [card for card in CARDS if card not in self._audience.disabled_cards]
        was_discovered = self._discovered
        if not was_discovered:
            for some in batched(cards, _MAPS_A_REQUEST, strict=False):
                await self._read_maps(link, some)
            self._discovered = True
        for group in self._groups(link):
            await self._read_cards(link, group)
            self._show()
            self._audience.show_progress()
        if was_discovered and (unknown := [card for card in cards if card not in self._maps]):
            await self._read_maps(link, unknown)
        await self._read_items(link)
        self._show()
        return self.reading

    async def tend(self, link: Link, interval: float, until: float) -> None:
        """Check the maps of cards whose data stands still."""
        await self._rota.run(
            link, interval, until, lambda: self._groups(link), self._check_maps, lambda _: None
        )

    def forget(self) -> None:
        """Discover the cards again too: they may be others when it comes back."""
        super().forget()
        self._discovered = False
        self._replies.clear()
        self._card_values.clear()
        self._texts.clear()

    async def write(self, link: Link, key: str, value: Setting) -> object:
        """Write a declared point."""
        point = self._declared[key]
        number = self._card_number(point, Decimal(value))
        try:
            if point.kind is DeclaredKind.ITEM:
                old = await self._write_item(link, point, number)
                return points.declared_value(point, points.span_of(point, self._spans), old)
            await self._write_terminal(link, point, number)
            return None
        finally:
            self._show()

    def _card_number(self, point: DeclaredPoint, value: Decimal) -> Decimal:
        if point.limits is None or point.decimals is None:
            return value
        span = points.span_of(point, self._spans)
        to_counts(value, span.decimals(point.decimals), point.limits, point.name or point.key)
        return span.percent(value, point.decimals)

    async def _write_item(
        self, link: Link, point: DeclaredPoint, number: Decimal
    ) -> Decimal | None:
        text = smdf.encode_text(f"{number:f}", point.name or point.key)

        async def read() -> Decimal | None:
            request = self.gateway.next().read_item(point.card, point.item)
            held = self._texts[point.key] = await link.ask(request)
            return number_in(held)

        async def send() -> None:
            await link.ask(self.gateway.next().write_item(point.card, point.item, text), tries=1)

        return await self._set(number, read, send)

    async def _write_terminal(self, link: Link, point: DeclaredPoint, number: Decimal) -> None:
        builder = self.gateway.next()
        if point.kind is DeclaredKind.DIGITAL:
            request = builder.write_digital(point.card, point.group, point.number, 1, int(number))
        else:
            counts = to_counts(number, points.PERCENT_DECIMALS, _WORD_LIMITS, point.key)
            request = builder.write_analog(point.card, point.group, point.number, counts)
        try:
            await command(link.ask(request))
        except PanelError as error:
            if error.key == "outcome_unknown":
                self._sent.pop(point.key, None)
            raise
        self._sent[point.key] = str(number)

    def _groups(self, link: Link) -> list[_Cards]:
        """Split the cards so that neither their data nor their maps hold the line for long."""
        character_time = link.line.settings.character_time
        if link.station.converter:
            character_time += _CHARACTER_TIME
        room = _LONGEST_REPLY / character_time - smdf.STATION_REPLY_OVERHEAD
        groups: list[_Cards] = []
        used = room
        for card in sorted(self._maps.keys() - self._audience.disabled_cards):
            size = max(self._maps[card].data_size(), nestbus.MAP_SIZE)
            if used + size > room:
                groups.append(())
                used = 0
            groups[-1] += (card,)
            used += size
        return groups

    async def _fetch_maps(self, link: Link, cards: Collection[int]) -> dict[int, CardMap]:
        try:
            return await link.ask(self.gateway.next().station_map(cards))
        except RefusalError as refusal:
            if refusal.key != "smdf_card_down":
                raise
            return {}

    async def _read_maps(self, link: Link, cards: Collection[int]) -> dict[int, CardMap]:
        maps = await self._fetch_maps(link, cards)
        if changed := [card for card in maps if maps[card] != self._maps.get(card)]:
            self._maps |= maps
            self._replies.clear()
            self._card_values |= {card: {points.offline_key(card): False} for card in changed}
            self._describe()
        return maps

    async def _check_maps(self, link: Link, cards: _Cards) -> None:
        try:
            await self._read_maps(link, cards)
        except RefusalError:
            self._replies.pop(cards, None)

    async def _fetch_data(self, link: Link, cards: _Cards) -> StationData:
        size = sum(self._maps[card].data_size() for card in cards if card in self._maps)
        try:
            return await link.ask(self.gateway.next().station_data(cards, size))
        except RefusalError as refusal:
            if refusal.key != "smdf_card_down":
                raise
            return StationData((), b"")

    async def _read_cards(self, link: Link, cards: _Cards) -> None:
        for _ in range(_ROUNDS):
            reply = await self._fetch_data(link, cards)
            if reply == self._replies.get(cards):
                return
            maps = {card: self._maps.get(card) for card in reply.cards}
            # A card can be reprogrammed to data of the same length, so new data needs its map.
            current = await self._read_maps(link, reply.cards) if reply.cards else {}
            if maps != current:
                continue
            try:
                data = nestbus.cut(reply.data, current)
            except ValueError:
                break
            self._replies = {
                group: old for group, old in self._replies.items() if not {*group} & {*cards}
            } | {cards: reply}
            for card in cards:
                self._card_values[card] = (
                    points.card_values(card, current[card], data[card], self._spans)
                    if card in data
                    else {points.offline_key(card): True}
                )
            return
        # Some card's data doesn't fit its map. Find which, and show nothing of that one.
        self._replies.pop(cards, None)
        for card in cards:
            if len(cards) > 1:
                await self._read_cards(link, (card,))
            else:
                self._card_values[card] = {points.offline_key(card): True}

    def _is_online(self, card: int) -> bool:
        return self._card_values.get(card, {}).get(points.offline_key(card)) is False

    async def _read_items(self, link: Link) -> None:
        by_card: dict[int, list[DeclaredPoint]] = {}
        for point in self._declared.values():
            if point.kind is DeclaredKind.ITEM and point.key in self._audience.wanted:
                by_card.setdefault(point.card, []).append(point)
        for card, declared in by_card.items():
            if self._is_online(card):
                await self._read_card_items(link, card, declared)

    async def _read_card_items(
        self, link: Link, card: int, declared: Sequence[DeclaredPoint]
    ) -> None:
        keys = {point.item: point.key for point in declared}
        try:
            async for texts in self.gateway.read_batches(link, card, sorted(keys)):
                self._texts |= {keys[item]: text for item, text in texts.items()}
        except RefusalError:
            self._texts |= dict.fromkeys(keys.values(), b"")

    def _describe(self) -> None:
        self._stored_maps = {
            str(card): {"loops": list(m.loops), "terminals": [list(t) for t in m.terminals]}
            for card, m in self._maps.items()
        }
        self.points = (
            *(
                point
                for card, layout in sorted(self._maps.items())
                for point in points.describe_card(card, layout, self._spans)
            ),
            *(
                points.describe_declared(point, points.span_of(point, self._spans))
                for point in self._declared.values()
            ),
        )

    def _show(self) -> None:
        reading: dict[str, object] = {}
        for card, values in self._card_values.items():
            if card not in self._audience.disabled_cards:
                reading |= values
        for key, point in self._declared.items():
            if not self._is_online(point.card):
                self._texts.pop(key, None)
                continue
            span = points.span_of(point, self._spans)
            if point.kind is not DeclaredKind.ITEM:
                sent = Decimal(self._sent[key]) if key in self._sent else None
                reading[key] = points.declared_value(point, span, sent)
            elif (text := self._texts.get(key)) is None:
                continue
            elif point.decimals is None:
                reading[key] = smdf.decode_text(text) or None
            else:
                reading[key] = points.declared_value(point, span, number_in(text))
        self.reading = MappingProxyType(reading)
