"""Reads a pattern from a PCB1, and writes one whole or not at all."""

import asyncio
from collections.abc import Collection, Mapping

from ...errors import InputError, PanelError
from ...line import Link
from . import pattern
from .driver import Pcb1
from .pattern import PatternChange, Slot
from .scale import Scale
from .transfer import differences, write_and_verify


async def read_pattern(driver: Pcb1, link: Link, number: int) -> dict[str, object]:
    """Read one pattern in real units."""
    slots = pattern.layout(driver.items, number)
    async with driver.guard.transfer_lock:
        scale, tick = await driver.current_scale(link, "time_unit"), _tick(driver)
        words = await driver.words.read(link, slots.values())
        await _require_unchanged(driver, link, scale, tick)
    return pattern.describe(number, {slot: words[i] for slot, i in slots.items()}, scale, tick)


async def write_pattern(
    driver: Pcb1, link: Link, change: PatternChange, *, overwrite_running: bool
) -> None:
    """Write what differs. After a failure, put the old words back."""
    items = driver.items
    slots = pattern.layout(items, change.pattern)
    low, high = items.settings["scale_low"], items.settings["scale_high"]
    async with driver.rewriting():
        old = await driver.words.read(link, [*slots.values(), low, high])
        scale, tick = await driver.scale_for_writing(link, "time_unit"), _tick(driver)
        held = {slot: old[item] for slot, item in slots.items()}
        idle_setpoint = min(max(0, old[low]), old[high])
        changes = pattern.to_words(change, held, scale, tick, idle_setpoint)
        if not changes:
            return
        running = await driver.running_step(link)
        if running and running[0] == change.pattern and not overwrite_running:
            raise InputError("pattern_is_running", pattern=change.pattern)
        new = {slots[slot]: word for slot, word in changes.items()}
        driver.stored_writes += 1
        try:
            try:
                await write_and_verify(driver, link, new)
                await _require_unchanged(driver, link, scale, tick)
            except PanelError as error:
                changed = {slot: slots[slot] for slot in changes}
                raise await _roll_back(driver, link, changed, old, error) from error
        except asyncio.CancelledError:
            # The line is closing, so there is no time to put anything back.
            reason = PanelError("interrupted", name=driver.config.name)
            raise PanelError("pattern_uncertain", reason=reason, **_places(changes)) from None


async def _require_unchanged(driver: Pcb1, link: Link, scale: Scale, tick: int) -> None:
    if (scale, tick) != (await driver.current_scale(link, "time_unit"), _tick(driver)):
        raise PanelError("scale_changed")


def _tick(driver: Pcb1) -> int:
    if (tick := driver.state.seconds_per_count) is None:
        raise PanelError("unknown_scale")
    return tick


async def _roll_back(
    driver: Pcb1, link: Link, slots: Mapping[Slot, int], old: Mapping[int, int], reason: PanelError
) -> PanelError:
    """Put back what was changed, and give the error that says where things stand."""
    wanted = {item: old[item] for item in slots.values()}
    try:
        try:
            held = await driver.words.read(link, wanted)
            await write_and_verify(driver, link, differences(held, wanted))
        except PanelError:
            stuck = differences(await driver.words.read(link, wanted), wanted)
            if changed := [slot for slot, item in slots.items() if item in stuck]:
                return PanelError("pattern_half_written", reason=reason, **_places(changed))
    except PanelError:
        return PanelError("pattern_uncertain", reason=reason, **_places(slots))
    return PanelError("pattern_restored", reason=reason)


def _places(slots: Collection[Slot]) -> dict[str, str]:
    return {
        "steps": ", ".join(map(str, sorted({step for step, _ in slots if step}))) or "-",
        "fields": ", ".join(name for step, name in slots if not step) or "-",
    }
