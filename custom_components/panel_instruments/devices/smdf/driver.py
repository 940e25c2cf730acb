"""Sweeps an SMDF's cards, and writes the points that the user declared."""

from collections.abc import AsyncIterator, Collection, Container, Mapping, Sequence
from decimal import Decimal
from itertools import batched
from types import MappingProxyType
from typing import Any

from ...errors import InputError, PanelError
from ...line import Link
from ...protocols import smdf
from ...protocols.base import Request
from ...protocols.nestbus import CARDS, LOOPS, CardMap
from ..driver import NOBODY, Audience, DriverConfig, SelectiveDriver
from ..evidence import despite_refusals
from ..findings import ANSWERED, Finding, Missing, compare, outcome
from ..points import Reading, Setting, to_counts, word_limits
from ..remembered import recall
from ..rota import Rota
from ..writing import command
from . import planning, points
from .cards import Cards, Group
from .check import check
from .declared import DeclaredKind, DeclaredPoint, load_contact_alarms, load_points, load_spans
from .fetching import Fetcher
from .gateway import Gateway, number_in
from .planning import Part, Step

_MAPS_A_REQUEST = 6
_WORD_LIMITS = word_limits(points.PERCENT_DECIMALS)


class SmdfDriver(SelectiveDriver):
    """Only an SMDF sends its replies' header and transaction ID, so no model check is needed."""

    def __init__(
        self, config: DriverConfig, memory: Mapping[str, Any], audience: Audience = NOBODY
    ) -> None:
        """Start from the maps of last time, and what was last written to receive points."""
        super().__init__(config, memory, audience)
        self.gateway = Gateway()
        self._fetcher = Fetcher(self.gateway)
        self._declared = load_points(config.options)
        self._spans = load_spans(config.options)
        self._alarms = load_contact_alarms(config.options)
        self._cards = Cards(self._fetcher, self._spans, memory, self._describe)
        sent = recall(memory, "sent", _load_number)
        self._sent = {key: number for key, number in sent.items() if key in self._declared}
        self._discovered = False
        # On a late line, the cards that take turns, and the step that was done last.
        self._in_turns: list[int] = []
        self._last_step = Step(-1, Part.DATA)
        self._texts: dict[str, bytes] = {}
        self._rota: Rota[Group] = Rota()
        self._describe()

    @property
    def memory(self) -> dict[str, Any]:
        """The maps, and what can't be read back."""
        return {"cards": self._stored_maps, "sent": {k: str(n) for k, n in self._sent.items()}}

    @property
    def missing(self) -> tuple[Missing, ...]:
        """The loops, terminals and declared numbers that a card on the bus doesn't give."""
        items = (
            Missing(f"IR {point.card}/{point.group}/{point.number}", (key,))
            for key, point in self._declared.items()
            if self._fetcher.lacking.lasting(key) and self._cards.is_online(point.card)
        )
        return (*self._cards.missing(), *items)

    def knock(self) -> Request[Any]:
        """Ask for one card's map; a refusal is an answer too."""
        return self.gateway.next().station_map([0])

    async def probe(self, link: Link) -> None:
        """Ask for a map. A gateway without cards is still a gateway."""
        await self._fetcher.lacking.persist(link, lambda link: self._cards.read_maps(link, [0]))

    async def probe_point(self, link: Link, point: DeclaredPoint) -> int | None:
        """Check a point before it is saved, and give its decimals if it is a number."""
        # This also finds out the station.
        layout = (await self._fetcher.maps(link, [point.card])).get(point.card)
        if point.kind is DeclaredKind.ITEM:
            number = number_in(
                await link.ask(self.gateway.next().read_item(point.card, point.item))
            )
            return None if number is None else -int(number.as_tuple().exponent)
        # A receive terminal can't be read, but a transmit terminal's group can be ruled out.
        layout = layout or await link.ask(self.gateway.next().card_map(point.card))
        if any(terminal.group == point.group for terminal in layout.terminals):
            raise InputError("transmit_terminal")
        return points.PERCENT_DECIMALS if point.kind is DeclaredKind.ANALOG else None

    def remove_card(self, card: int) -> bool:
        """Forget a card that is off the bus and has no declared point."""
        if not self.reading.get(points.offline_key(card)) or any(
            point.card == card for point in self._declared.values()
        ):
            return False
        del self._cards.maps[card]
        self._describe()
        return True

    async def update(self, link: Link) -> Reading:
        """Read all cards, look for new ones, then read the declared items."""
        cards = [card for card in CARDS if card not in self._audience.disabled_cards]
        was_discovered = self._discovered
        if not was_discovered:
            for some in batched(cards, _MAPS_A_REQUEST, strict=False):
                await self._cards.read_maps(link, some)
            self._discovered = True
        maps = self._enabled_maps()
        if was_discovered and planning.loops_come_first(link, maps, self._time_to_spare):
            read_whole = await self._read_loops_first(link)
        else:
            read_whole, self._in_turns = list(maps), []
            await self._read_whole(link, read_whole)
        if was_discovered and (unknown := [c for c in cards if c not in self._cards.maps]):
            await self._cards.read_maps(link, unknown)
        await self._read_items(link, read_whole)
        self._show()
        return self.reading

    async def tend(self, link: Link, interval: float, until: float) -> None:
        """Check the maps of cards whose data stands still, unless their turns do that."""

        def groups() -> list[Group]:
            maps = self._enabled_maps()
            return planning.groups(link, {c: maps[c] for c in maps if c not in self._in_turns})

        await self._rota.run(link, interval, until, groups, self._cards.check_maps, lambda _: None)

    def forget(self) -> None:
        """Discover the cards again too: they may be others when it comes back."""
        super().forget()
        self._discovered = False
        self._cards.forget()
        self._texts.clear()

    def target(self, key: str) -> object:
        """Give the map of the point's card."""
        return self._cards.maps.get(self._declared[key].card) if key in self._declared else None

    async def require_same_card(self, link: Link, card: int) -> None:
        """Refuse to write to a card whose map is no longer the one that was shown."""
        shown = self._cards.maps.get(card)
        if shown is not None and not await self._cards.still_has(link, card, shown):
            maps = await despite_refusals(lambda: self._cards.read_maps(link, [card]))
            if maps.get(card, shown) != shown:
                self._show()
                raise PanelError("card_changed", card=card)

    async def write(self, link: Link, key: str, value: Setting) -> object:
        """Write a declared point."""
        point = self._declared[key]
        number = self._card_number(point, Decimal(value))
        try:
            await self.require_same_card(link, point.card)
            if point.kind is DeclaredKind.ITEM:
                old = await self._write_item(link, point, number)
                return points.declared_value(point, points.span_of(point, self._spans), old)
            await self._write_terminal(link, point, number)
            return None
        finally:
            self._show()

    async def _check_assumptions(self, link: Link) -> AsyncIterator[Finding]:
        maps: dict[int, CardMap] = {}
        for some in batched(CARDS, _MAPS_A_REQUEST, strict=False):
            found, got = await outcome(self._cards.read_maps(link, some))
            if found is None:
                yield compare("reading", ANSWERED, got)
                return
            maps |= found
        async for finding in check(link, self.gateway, maps, self._declared.values(), self._spans):
            yield finding

    def _card_number(self, point: DeclaredPoint, value: Decimal) -> Decimal:
        if point.limits is None or point.decimals is None:
            return value
        span = points.span_of(point, self._spans)
        to_counts(value, span.decimals(point.decimals), point.limits, point.name or point.key)
        return span.percent(value, point.decimals)

    async def _write_item(
        self, link: Link, point: DeclaredPoint, number: Decimal
    ) -> Decimal | None:
        digits = smdf.encode_text(f"{number:f}", point.name or point.key)

        async def read() -> Decimal | None:
            request = self.gateway.next().read_item(point.card, point.item)
            held = self._texts[point.key] = await link.ask(request)
            if held.strip() and number_in(held) is None:
                # It held a number when it was declared.
                raise PanelError("card_changed", card=point.card)
            return number_in(held)

        async def send() -> None:
            await link.ask(self.gateway.next().write_item(point.card, point.item, digits), tries=1)

        return await self._set(number, read, send)

    async def _write_terminal(self, link: Link, point: DeclaredPoint, number: Decimal) -> None:
        layout = self._cards.maps.get(point.card)
        if layout and any(terminal.group == point.group for terminal in layout.terminals):
            # It has become a transmit terminal since it was declared.
            raise PanelError("card_changed", card=point.card)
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
        self._sent[point.key] = number

    def _enabled_maps(self) -> dict[int, CardMap]:
        disabled = self._audience.disabled_cards
        return {card: m for card, m in sorted(self._cards.maps.items()) if card not in disabled}

    async def _read_whole(self, link: Link, cards: Collection[int]) -> None:
        maps = {card: m for card, m in self._enabled_maps().items() if card in cards}
        for group in planning.groups(link, maps):
            await self._cards.read(link, group)
            self._show_progress()

    async def _read_loops_first(self, link: Link) -> list[int]:
        """Read every loop, and one step of a card's turn. Gives the cards that were read whole."""
        maps, cards = self._enabled_maps(), self._cards
        self._in_turns = [card for card in maps if maps[card].loops and cards.has_values(card)]
        steps = planning.steps_after(self._last_step, self._in_turns, self._wanted_items())
        skipped = None
        for card in self._in_turns:
            if card != steps[0].card:
                await self._read_loops(link, card)
            elif await self._read_with_step(link, steps[0]):
                skipped = card
        others = [card for card in maps if card not in self._in_turns]
        await self._read_whole(link, others)
        # With no time to spare, the next sweep reads them, as it goes on with that card's map.
        if skipped is not None and self._time_to_spare > 0:
            await self._read_loops(link, skipped)
        for step in steps[1:]:
            if self._time_to_spare <= 0:
                break
            await self._take_step(link, step)
        return others

    async def _read_with_step(self, link: Link, step: Step) -> bool:
        """Read the card whose turn it is. True if the step has taken the place of its loops."""
        if step.part is not Part.DATA:
            await self._read_loops(link, step.card)
            await self._take_step(link, step)
            return False
        # The data takes the place of the loops, unless it hints at a new alarm.
        if not (has_same_flags := await self._take_step(link, step)):
            await self._read_loops(link, step.card)
        return has_same_flags

    async def _read_loops(self, link: Link, card: int) -> None:
        cards = self._cards
        for number in LOOPS:
            # Any reply may have shown that the card is gone, or has another map.
            is_there = cards.has_values(card) and number in cards.maps[card].loops
            if is_there and await cards.read_loop(link, card, number):
                self._show_progress()

    async def _take_step(self, link: Link, step: Step) -> bool:
        """Do one step. True if it has shown that the card's loops have no alarm to tell."""
        self._last_step = card, part = step
        if not self._cards.has_values(card):
            return False
        shown, has_same_flags = self._cards.values[card], False
        if part is Part.DATA:
            has_same_flags = await self._cards.fetch_terminals(link, card)
        elif part is Part.MAP:
            await self._cards.confirm_terminals(link, card)
        elif declared := self._wanted_items().get(card):
            await self._read_card_items(link, card, declared)
        if self._cards.values[card] is not shown:
            self._show_progress()
        return has_same_flags

    def _wanted_items(self) -> dict[int, list[DeclaredPoint]]:
        by_card: dict[int, list[DeclaredPoint]] = {}
        for point in self._declared.values():
            if point.kind is DeclaredKind.ITEM and point.key in self._audience.wanted:
                by_card.setdefault(point.card, []).append(point)
        return by_card

    async def _read_items(self, link: Link, cards: Container[int]) -> None:
        for card, declared in self._wanted_items().items():
            is_due = card in cards or any(point.key not in self._texts for point in declared)
            if is_due and self._cards.is_online(card):
                await self._read_card_items(link, card, declared)

    async def _read_card_items(
        self, link: Link, card: int, declared: Sequence[DeclaredPoint]
    ) -> None:
        by_item = {point.item: point for point in declared}

        def keep(item: smdf.Item, text: bytes) -> None:
            point = by_item[item]
            self._texts[point.key] = text
            # A text may be empty.
            is_given = point.decimals is None or number_in(text) is not None
            self._fetcher.lacking.note(point.key, given=is_given)

        await self._fetcher.items(link, card, sorted(by_item), keep)

    def _describe(self) -> None:
        self._stored_maps = self._cards.dump()
        self.points = (
            *(
                self._alarms[point.key].describe(point) if point.key in self._alarms else point
                for card, layout in sorted(self._cards.maps.items())
                for point in points.describe_card(card, layout, self._spans)
            ),
            *(
                points.describe_declared(point, points.span_of(point, self._spans))
                for point in self._declared.values()
            ),
        )

    def _show_progress(self) -> None:
        self._show()
        self._audience.show_progress()

    def _show(self) -> None:
        reading: dict[str, object] = {}
        for card, values in self._cards.values.items():
            if card not in self._audience.disabled_cards:
                reading |= values
        for key, alarm in self._alarms.items():
            if isinstance(contact := reading.get(key), bool):
                reading[key] = contact != alarm.invert
        for key, point in self._declared.items():
            if not self._cards.is_online(point.card):
                self._texts.pop(key, None)
                continue
            span = points.span_of(point, self._spans)
            if point.kind is not DeclaredKind.ITEM:
                reading[key] = points.declared_value(point, span, self._sent.get(key))
            elif (text := self._texts.get(key)) is None:
                continue
            elif point.decimals is None:
                reading[key] = smdf.decode_text(text) or None
            else:
                reading[key] = points.declared_value(point, span, number_in(text))
        self.reading = MappingProxyType(reading)


def _load_number(_key: str, stored: Any) -> Decimal:
    # A word's hundredths of a percent are the most that can have been sent.
    if not _WORD_LIMITS[0] <= (number := Decimal(stored)) <= _WORD_LIMITS[1]:
        raise ValueError("out of range")
    return number
