"""Works out from the cards' maps which requests a sweep of an SMDF is made of."""

from collections.abc import Container, Iterable, Mapping
from enum import IntEnum
from typing import NamedTuple

from ...line import Link
from ...protocols import nestbus, smdf
from ...protocols.nestbus import CardMap
from .cards import Group

# A write waits for at most one reply.
_LONGEST_REPLY = 0.53
_GATEWAY_CHARACTER_TIME = 10 / 9600


class Part(IntEnum):
    """What a card's turn is made of. Together they would hold up the alarms for too long."""

    DATA = 0
    MAP = 1
    ITEMS = 2


class Step(NamedTuple):
    """What a late sweep reads besides the loops."""

    card: int
    part: Part


def steps_after(last: Step, cards: Iterable[int], with_items: Container[int]) -> list[Step]:
    """List a whole round of steps, from the one that is next."""
    steps = [
        Step(card, part)
        for card in cards
        for part in Part
        if part is not Part.ITEMS or card in with_items
    ]
    return sorted(steps, key=lambda step: (step <= last, step))


def groups(link: Link, maps: Mapping[int, CardMap]) -> list[Group]:
    """Split the cards so that neither their data nor their maps hold the line for long."""
    room = _LONGEST_REPLY / _character_time(link) - smdf.STATION_REPLY_OVERHEAD
    split: list[Group] = []
    used = room
    for card, layout in maps.items():
        size = max(layout.data_size(), nestbus.MAP_SIZE)
        if used + size > room:
            split.append(())
            used = 0
        split[-1] += (card,)
        used += size
    return split


def loops_come_first(link: Link, maps: Mapping[int, CardMap], seconds: float) -> bool:
    """Tell whether all data takes more than so many seconds, and asking by loop takes less."""
    with_loops = [layout for layout in maps.values() if layout.loops]
    by_loop = smdf.LOOP_EXCHANGE_SIZE * sum(len(layout.loops) for layout in with_loops)
    whole = [layout.data_size() for layout in with_loops]
    # One card is still read whole in each sweep, with its map.
    saves_time = by_loop + max(whole, default=0) + nestbus.MAP_SIZE < sum(whole)
    size = sum(layout.data_size() for layout in maps.values())
    return saves_time and size * _character_time(link) > seconds


def _character_time(link: Link) -> float:
    # A converter stores and forwards, so each character crosses two wires in turn.
    relayed = _GATEWAY_CHARACTER_TIME if link.station.converter else 0
    return link.line.settings.character_time + relayed
