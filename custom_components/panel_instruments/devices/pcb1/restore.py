"""Reads all of a PCB1's settings, and writes them back."""

from collections.abc import Awaitable, Callable, Mapping
from typing import NamedTuple

from ...errors import PanelError
from ...line import Link
from .catalog import Change
from .driver import Pcb1
from .items import item_name
from .ordering import write_in_order
from .scale import DC_INPUTS
from .snapshot import KeypadWatch, read_settled, read_words
from .transfer import Hooks, Transfer, differences
from .words import require_items, shortlist


class Difference(NamedTuple):
    """A setting that the instrument and the backup disagree on."""

    item: str
    instrument: int
    backup: int


class Restored(NamedTuple):
    """What differed, and whether a program is running afterwards."""

    differences: list[Difference]
    running: bool
    # The items that the unit or the backup lacks, which were left as they are.
    missing: list[str]
    # The differences by name, in real units.
    changes: list[Change]


class Safeguards(NamedTuple):
    """What happens between comparing settings and writing the first of them."""

    # Raises if these changes aren't the ones that the user agreed to.
    approve: Callable[[object], None]
    # Given every stored word, when the write can't simply be reversed by hand.
    back_up: Callable[[Mapping[int, int]], Awaitable[object]]


async def read_settings(driver: Pcb1, link: Link) -> dict[int, int]:
    """Read every stored setting that the unit has."""
    async with driver.guard.transfer_lock:
        _, words = await read_settled(driver, link, driver.items.stored)
    if not words:
        require_items(words, driver.items.stored)
    return words


async def restore_settings(
    driver: Pcb1,
    link: Link,
    backup: Mapping[int, int],
    hooks: Hooks,
    *,
    dry_run: bool,
    safeguards: Safeguards | None = None,
) -> Restored:
    """List the differences and, unless this is a dry run, remove them."""
    direct = driver.direct
    async with driver.guard.transfer_lock if dry_run else driver.rewriting(is_restore=True):
        if not dry_run:
            await direct.require_standby(link)
        keypad = KeypadWatch(driver, link)
        held = await read_words(driver, link, driver.items.stored)
        wanted = {item: word for item, word in backup.items() if item in held}
        found = differences(held, wanted)
        units = driver.units_of(held), driver.units_of(held | wanted)
        changes = [
            driver.catalog.change(item, held[item], found[item], *units)
            for item in driver.catalog.by_item
            if item in found
        ]
        if not dry_run:
            _require_units(driver, wanted)
            if found:
                if safeguards:
                    safeguards.approve(changes)
                    await safeguards.back_up(held)
                await direct.require_standby(link)
                await _restore(driver, link, Transfer(driver, link, held), keypad, wanted, hooks)
            driver.unfinished.remove({*wanted, *set(driver.items.stored) - held.keys()})
        is_running = await direct.is_under_way(link)
    if found and not dry_run:
        # The next write is checked against the unit and the pattern that are shown.
        await driver.refresh(link)
    listed = [Difference(item_name(item), held[item], word) for item, word in found.items()]
    missing = [item_name(item) for item in driver.items.stored if item not in wanted]
    return Restored(listed, is_running, missing, changes)


def _require_units(driver: Pcb1, wanted: Mapping[int, int]) -> None:
    """Refuse to restore words without the settings that say what they mean: 1200 may be 120.0."""
    catalog = driver.catalog
    decimals = ["decimals"] if catalog.word(wanted, "input_type") in DC_INPUTS else []
    names = [
        item_name(i)
        for i in catalog.items_of("input_type", "time_unit", *decimals)
        if i not in wanted
    ]
    if names:
        raise PanelError("restore_without_units", items=shortlist(names))


async def _restore(
    driver: Pcb1,
    link: Link,
    transfer: Transfer,
    keypad: KeypadWatch,
    wanted: Mapping[int, int],
    hooks: Hooks,
) -> None:
    catalog, direct = driver.catalog, driver.direct
    resets = catalog.items_of(*catalog.resets(transfer.held, wanted))
    async with transfer.marking([*differences(transfer.held, wanted), *resets], hooks):
        try:
            refused = await write_in_order(
                driver, transfer, keypad, wanted, lambda: direct.require_standby(link)
            )
            left = await transfer.verify(wanted)
            if left and await _may_be_wired(driver, link):
                # The wiring chooses the pattern, and the instrument takes no other choice.
                left = [item for item in left if item != driver.items.settings["pattern"]]
            if set(left) - set(refused) and await keypad.may_have_been_used():
                raise PanelError("changed_at_panel")
        except PanelError as error:
            raise PanelError("restore_interrupted", reason=error) from error
    if left:
        # The message names what is missing, but a pattern that lacks a word is half written.
        driver.unfinished.remove(wanted)
        driver.unfinished.add(item for item in left if catalog.by_item[item].pattern)
        names = [item_name(item) for item in left]
        raise PanelError("restore_incomplete", count=len(names), items=shortlist(names))


async def _may_be_wired(driver: Pcb1, link: Link) -> bool:
    return (await driver.direct.look(link, "input_pattern")).pattern_is_wired is not False
