"""Compares an SMDF with its manual, and with what we assume where that is silent."""

from collections.abc import AsyncIterator, Iterable, Mapping
from dataclasses import replace
from typing import Any

from ...line import Link
from ...protocols import nestbus
from ...protocols.base import Request
from ...protocols.nestbus import CardMap
from ..findings import ANSWERED, Finding, Result, assumed_scale, compare, form_of_reply, outcome
from ..points import Role
from . import points
from .declared import DeclaredKind, DeclaredPoint, Span
from .gateway import STATIONS, Gateway

# In hundredths of a percent. With its bytes swapped, a value is mostly far outside.
_USUAL = range(-1500, 11501)


async def check(
    link: Link,
    gateway: Gateway,
    maps: Mapping[int, CardMap],
    declared: Iterable[DeclaredPoint],
    spans: Mapping[str, Span],
) -> AsyncIterator[Finding]:
    """Try once each read command that polling uses, and see that each card's data fits its map."""
    yield compare("smdf_cards", "1-16", str(len(maps)), agrees=bool(maps))
    if not maps:
        return
    yield compare("smdf_station", f"{STATIONS[0]:02X}", f"{gateway.station:02X}")
    first = next(iter(maps))
    requests: dict[str, Request[Any]] = {
        "CI": gateway.next().card_map(first),
        "AD": gateway.next().station_data([first], maps[first].data_size()),
    }
    smdf = gateway.next()
    strict = replace(smdf, strict=True).station_map([first])
    form, got = await outcome(link.ask(form_of_reply(smdf.station_map([first]), strict)))
    yield compare("smdf_command", ANSWERED, form or got, about="AI")
    if loops := [(card, layout.loops[0]) for card, layout in maps.items() if layout.loops]:
        requests["PD"] = gateway.next().loop(*loops[0])
    if items := [point for point in declared if point.kind is DeclaredKind.ITEM]:
        requests["IR"] = gateway.next().read_item(items[0].card, items[0].item)
        requests["GR"] = gateway.next().read_items(items[0].card, [items[0].item])
    for name, request in requests.items():
        yield compare("smdf_command", ANSWERED, (await outcome(link.ask(request)))[1], about=name)
    for card, layout in maps.items():
        async for finding in _check_card(link, gateway, card, layout, spans):
            yield finding


async def _check_card(
    link: Link, gateway: Gateway, card: int, layout: CardMap, spans: Mapping[str, Span]
) -> AsyncIterator[Finding]:
    reply, got = await outcome(link.ask(gateway.next().card_data(card)))
    try:
        data = nestbus.cut(reply or b"", {card: layout})[card]
    except ValueError:
        data = None
    got = str(len(reply)) if reply else got
    yield compare("smdf_data", str(layout.data_size()), got, agrees=bool(data), about=str(card))
    if data and data.loops:
        values = [value for loop in data.loops.values() for value in (loop.pv, loop.sp, loop.mv)]
        got = " ".join(f"{value / 100:.2f}" for value in values)
        fits = all(value in _USUAL for value in values)
        yield compare("smdf_percent", "-15...115", got, agrees=fits, about=str(card))
    shown = points.card_values(card, layout, data, spans) if data else {}
    for point in points.describe_card(card, layout, spans):
        if point.role in (Role.MAIN, Role.TARGET):
            yield assumed_scale(point.key, shown.get(point.key), point.unit)
    if any(terminal.digital and terminal.start for terminal in layout.terminals):
        yield Finding("smdf_bits", Result.NOT_TESTED, about=str(card))
