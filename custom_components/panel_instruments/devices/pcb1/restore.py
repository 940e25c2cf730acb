"""Reads all of a PCB1's settings, and writes them back in a safe order."""

from collections.abc import Mapping
from typing import NamedTuple

from ...errors import InputError, PanelError, RefusalError
from ...line import Link
from .backup import item_name
from .driver import Pcb1
from .transfer import differences, write_batch

_NAMED_IN_ERRORS = 20


class Difference(NamedTuple):
    """A setting that the instrument and the backup disagree on."""

    item: str
    instrument: int
    backup: int


async def read_settings(driver: Pcb1, link: Link) -> dict[int, int]:
    """Read every stored setting."""
    async with driver.guard.transfer_lock:
        scale = await driver.current_scale(link)
        words = await _read_all(driver, link)
        if scale != await driver.current_scale(link):
            raise PanelError("scale_changed")
        return words


async def restore_settings(
    driver: Pcb1, link: Link, wanted: Mapping[int, int], *, dry_run: bool
) -> list[Difference]:
    """List the differences and, unless this is a dry run, remove them."""
    async with driver.guard.transfer_lock if dry_run else driver.rewriting(is_restore=True):
        if not dry_run:
            await _require_standby(driver, link)
        held = await _read_all(driver, link)
        found = differences(held, wanted)
        if found and not dry_run:
            await _require_standby(driver, link)
            await _restore(driver, link, dict(held), wanted)
    return [Difference(item_name(item), held[item], word) for item, word in found.items()]


async def _read_all(driver: Pcb1, link: Link) -> dict[int, int]:
    words = await driver.words.read(link, driver.items.stored)
    return {item: words[item] for item in driver.items.stored}


async def _require_standby(driver: Pcb1, link: Link) -> None:
    if await driver.running_step(link):
        raise InputError("not_in_standby")


async def _write(driver: Pcb1, link: Link, batch: range, words: Mapping[int, int]) -> None:
    await write_batch(driver, link, batch, words, lambda: _require_standby(driver, link))


async def _restore(
    driver: Pcb1, link: Link, held: dict[int, int], wanted: Mapping[int, int]
) -> None:
    items = driver.items
    selection = items.settings["pattern"]
    driver.stored_writes += 1
    try:
        if await _write_in_order(driver, link, items.restore_first, held, wanted):
            # Those writes have reset other settings.
            held = await _read_all(driver, link)
        rest = {
            item: word
            for item, word in differences(held, wanted).items()
            if item not in (*items.restore_first, *items.restore_last)
        }
        await _write_interdependent(driver, link, rest)
        await _require_standby(driver, link)
        await _write_in_order(driver, link, items.restore_last, held, wanted)
        left = differences(await _read_all(driver, link), wanted)
    except PanelError as error:
        raise PanelError("restore_interrupted", reason=error) from error
    if driver.state.pattern_is_wired:
        # The wiring chooses the pattern, and the instrument takes no other choice.
        left.pop(selection, None)
    if left:
        names = [item_name(item) for item in left]
        listed = ", ".join(names[:_NAMED_IN_ERRORS]) + (", …" if names[_NAMED_IN_ERRORS:] else "")
        raise PanelError("restore_incomplete", count=len(names), items=listed)


async def _write_in_order(
    driver: Pcb1,
    link: Link,
    order: tuple[int, ...],
    held: Mapping[int, int],
    wanted: Mapping[int, int],
) -> bool:
    changed = [item for item in order if held[item] != wanted[item]]
    for item in changed:
        await _require_standby(driver, link)
        await _write(driver, link, range(item, item + 1), wanted)
    return bool(changed)


async def _write_interdependent(driver: Pcb1, link: Link, words: Mapping[int, int]) -> None:
    """Write settings that limit one another: what is refused now may fit once the rest is in."""
    scaling = [driver.items.settings[name] for name in ("scale_high", "scale_low")]
    batches = driver.words.batches([item for item in words if item not in scaling], gap=0)
    # These come last, since a stored setpoint may lie outside the limits that it was left with.
    batches += [range(item, item + 1) for item in scaling if item in words]
    while batches:
        refused: list[range] = []
        for batch in batches:
            # Polling goes on, and tells us if someone starts the program at the keypad.
            if driver.state.position:
                raise InputError("not_in_standby")
            try:
                await _write(driver, link, batch, words)
            except RefusalError as refusal:
                if refusal.key not in ("value_refused", "not_now"):
                    raise
                refused += [range(item, item + 1) for item in batch]
        if refused == batches:
            return
        batches = refused
