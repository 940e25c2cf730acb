"""Reads patterns from a PCB1, and writes them whole or not at all."""

import asyncio
from collections.abc import Callable, Collection, Mapping, Sequence
from contextlib import suppress
from typing import NamedTuple

from ...errors import InputError, PanelError
from ...line import Link
from . import pattern
from .catalog import UNIT_SETTINGS
from .driver import Pcb1
from .forms import Units
from .items import STEPS, previous_pattern
from .limits import Limits
from .pattern import PatternChange
from .snapshot import read_settled, read_units, read_words, require_units
from .transfer import Hooks, ProgramWatch, Transfer, differences
from .words import require_items

_LIMIT_SETTINGS = ("scale_high", "scale_low", "start_setpoint")
# Without these, nobody can tell what running a pattern would do.
_ESSENTIAL = ("setpoint", "time", "repeat", "link")


class Options(NamedTuple):
    """How patterns are to be written."""

    overwrite_running: bool = False
    dry_run: bool = False
    # The limits that the patterns were fitted to.
    planned_for: Limits | None = None
    # Told how many words have been written, and how many there are.
    progress: Callable[[int, int], None] | None = None


class Difference(NamedTuple):
    """A field that a write changes. `step` is None for one of the pattern as a whole."""

    pattern: int
    step: int | None
    field: str
    old: object
    new: object


class _Place(NamedTuple):
    pattern: int
    step: int
    field: str


async def read_patterns(
    driver: Pcb1, link: Link, numbers: Collection[int]
) -> tuple[Limits, list[dict[str, object]]]:
    """Read patterns in real units, and the limits that they have to keep."""
    items = [*_places(driver, numbers), *driver.catalog.items_of(*_LIMIT_SETTINGS)]
    async with driver.guard.transfer_lock:
        units, words = await read_settled(driver, link, items)
        running = await driver.direct.patterns_in_use(link, await driver.direct.where(link))
    patterns = [
        pattern.describe(driver.items, number, _by_slot(driver, number, words), units)
        for number in numbers
    ]
    return _limits(driver, units, words, running), patterns


async def write_patterns(
    driver: Pcb1, link: Link, changes: Sequence[PatternChange], options: Options, hooks: Hooks
) -> list[Difference]:
    """Write what differs. After a failure, put the old words back."""
    shown_scale = driver.shown_scale
    places = _places(driver, [change.pattern for change in changes])
    async with driver.guard.transfer_lock if options.dry_run else driver.rewriting():
        units = await read_units(driver, link)
        _require_known_units(units, shown_scale.unit if shown_scale else None, options.planned_for)
        held = await read_words(driver, link, [*places, *_context_items(driver, changes)])
        wanted = _wanted_words(driver, changes, held, units)
        new = differences(held, wanted)
        watch = ProgramWatch(driver.direct, link, {places[item].pattern for item in new})
        await watch.begin(overwrite_running=options.overwrite_running or options.dry_run)
        # The manual doesn't say that the scaling limits bound a setpoint. So the controller is
        # left to judge a plain write in standby, where a refusal can be undone without harm.
        if watch.overwritten or options.dry_run or options.planned_for:
            _check_scaling_limits(_limits(driver, units, held, ()), units, new, places)
        await require_units(driver, link, units)
        was_started = False
        if new and not options.dry_run:
            rewrite = _Rewrite(driver, link, Transfer(driver, link, held), watch, places)
            was_started = await rewrite.run(wanted, units, hooks, options.progress)
        if not options.dry_run:
            whole = [change.pattern for change in changes if change.steps]
            driver.unfinished.remove([*wanted, *_places(driver, whole)])
    if was_started:
        raise PanelError("pattern_written_and_started")
    return [_difference(driver, places[item], item, held[item], new[item], units) for item in new]


class _Rewrite:
    """The part of a write that changes words."""

    def __init__(
        self,
        driver: Pcb1,
        link: Link,
        transfer: Transfer,
        watch: ProgramWatch,
        places: Mapping[int, _Place],
    ) -> None:
        self._driver = driver
        self._link = link
        self._transfer = transfer
        self._watch = watch
        self._places = places

    async def run(
        self,
        wanted: Mapping[int, int],
        units: Units,
        hooks: Hooks,
        progress: Callable[[int, int], None] | None,
    ) -> bool:
        """Tell whether the program was started just as the last word was written."""
        transfer = self._transfer
        new = differences(transfer.held, wanted)
        async with transfer.marking(new, hooks):
            try:
                try:
                    await self._write(new, progress)
                    was_started = await self._watch.has_started()
                    await self._verify(wanted, new, units)
                except PanelError as error:
                    raise await self._roll_back(new, error) from error
            except asyncio.CancelledError:
                # The line is closing, so there is no time to put anything back.
                reason = PanelError("interrupted", name=self._driver.config.name)
                raise PanelError("pattern_uncertain", reason=reason, **self._name(new)) from None
        return was_started

    async def _write(
        self, new: Mapping[int, int], progress: Callable[[int, int], None] | None
    ) -> None:
        words, running = self._driver.words, self._watch.overwritten
        # A shorter time can end the running step, so the steps that follow it are written first.
        time = self._driver.items.step(*running)["time"] if running else None
        batches = words.batches([item for item in new if item != time], gap=0)
        done = 0
        for batch in batches + words.batches([item for item in new if item == time]):
            await self._transfer.write(batch, new, self._watch.check)
            done += len(batch)
            if progress:
                progress(done, len(new))

    async def _verify(self, wanted: Mapping[int, int], new: Collection[int], units: Units) -> None:
        wrong = await self._transfer.verify(wanted)
        await require_units(self._driver, self._link, units)
        if wrong:
            raise PanelError("not_kept" if set(wrong) <= set(new) else "changed_at_panel")

    async def _roll_back(self, new: Collection[int], reason: PanelError) -> PanelError:
        """Put back what we changed, and give the error that says where things stand."""
        transfer = self._transfer
        with suppress(PanelError):
            await transfer.reread_sent()
            try:
                for batch in self._driver.words.batches(transfer.own_changes[::-1], gap=0):
                    await transfer.write(batch, transfer.old, None)
            finally:
                await transfer.reread_sent()
        if not transfer.is_known:
            return PanelError("pattern_uncertain", reason=reason, **self._name(new))
        reason = await self._watch.explain(reason)
        if stuck := transfer.own_changes:
            return PanelError("pattern_half_written", reason=reason, **self._name(stuck))
        return PanelError("pattern_restored", reason=reason)

    def _name(self, items: Collection[int]) -> dict[str, str]:
        """List steps and fields. Among several patterns, 3/2 is step 2 of pattern 3."""
        has_several = len({place.pattern for place in self._places.values()}) > 1
        steps: dict[str, None] = {}
        fields = []
        for number, step, field in sorted(self._places[item] for item in items):
            prefix = f"{number}/" if has_several else ""
            if step:
                steps[f"{prefix}{step}"] = None
            else:
                fields.append(f"{prefix}{field}")
        return {"steps": ", ".join(steps) or "-", "fields": ", ".join(fields) or "-"}


def _places(driver: Pcb1, numbers: Collection[int]) -> dict[int, _Place]:
    return {
        item: _Place(number, *slot)
        for number in numbers
        for slot, item in pattern.layout(driver.items, number).items()
    }


def _by_slot(driver: Pcb1, number: int, words: Mapping[int, int]) -> dict[pattern.Slot, int]:
    """Give the fields of a pattern that the unit has."""
    slots = pattern.layout(driver.items, number)
    require_items(words, [item for slot, item in slots.items() if slot[1] in _ESSENTIAL])
    return {slot: words[item] for slot, item in slots.items() if item in words}


def _lead_in(driver: Pcb1, number: int) -> tuple[int, int]:
    """Give the items of the previous pattern's link and last setpoint."""
    before = previous_pattern(number)
    return driver.items.pattern(before)["link"], driver.items.step(before, STEPS[-1])["setpoint"]


def _context_items(driver: Pcb1, changes: Sequence[PatternChange]) -> list[int]:
    """List what the words depend on, outside the patterns."""
    items = driver.catalog.items_of(*_LIMIT_SETTINGS, *UNIT_SETTINGS)
    for change in changes:
        if (1, "rate") in change.values:
            items += _lead_in(driver, change.pattern)
    return items


def _wanted_words(
    driver: Pcb1, changes: Sequence[PatternChange], held: Mapping[int, int], units: Units
) -> dict[int, int]:
    high, low, start = _limit_words(driver, units, held)
    wanted: dict[int, int] = {}
    for change in changes:
        after = {**held, **wanted}
        link, last_setpoint = _lead_in(driver, change.pattern)
        slots = pattern.layout(driver.items, change.pattern)
        words = pattern.to_words(
            change,
            # A field that the unit lacks counts as switched off.
            dict.fromkeys(slots, 0) | _by_slot(driver, change.pattern, held),
            units,
            start=after.get(last_setpoint, start) if after.get(link) else start,
            idle=min(max(0, low), high),
        )
        wanted |= {slots[slot]: word for slot, word in words.items() if word or slots[slot] in held}
    require_items(held, wanted)
    return wanted


def _limit_words(driver: Pcb1, units: Units, words: Mapping[int, int]) -> tuple[int, int, int]:
    """Give the scaling limits and the start setpoint. The input's range and 0 stand in for them."""
    high, low, start = driver.catalog.items_of(*_LIMIT_SETTINGS)
    return words.get(high, units.scale.high), words.get(low, units.scale.low), words.get(start, 0)


def _require_known_units(units: Units, shown_unit: str | None, planned_for: Limits | None) -> None:
    scale = units.scale
    is_as_planned = planned_for is None or (
        (planned_for.unit, planned_for.decimals, planned_for.tick)
        == (scale.unit, scale.decimals, units.tick)
    )
    if scale.unit != shown_unit or not is_as_planned:
        raise PanelError("scale_changed")


def _check_scaling_limits(
    limits: Limits, units: Units, new: Mapping[int, int], places: Mapping[int, _Place]
) -> None:
    for item, word in new.items():
        value, place = units.scale.value(word), places[item]
        if place.field == "setpoint" and not limits.low <= value <= limits.high:
            field = pattern.field_label((place.step, place.field))
            raise InputError(
                "out_of_range", field=field, value=value, min=limits.low, max=limits.high
            )


def _limits(
    driver: Pcb1, units: Units, words: Mapping[int, int], running: tuple[int, ...]
) -> Limits:
    scale = units.scale
    high, low, start = _limit_words(driver, units, words)
    return Limits(
        unit=scale.unit,
        decimals=scale.decimals,
        low=scale.value(max(low, scale.low)),
        high=scale.value(min(high, scale.high)),
        tick=units.tick,
        start_setpoint=scale.value(start),
        can_repeat="repeat" in driver.items.pattern(1),
        running=running,
    )


def _difference(
    driver: Pcb1, place: _Place, item: int, old: int, new: int, units: Units
) -> Difference:
    change = driver.catalog.change(item, old, new, units, units)
    return Difference(place.pattern, place.step or None, place.field, change.old, change.new)
