"""Writes settings in an order that allows for how they affect one another."""

from collections.abc import Mapping

from ...errors import RefusalError
from ..identity import lacks_it
from .catalog import DIGITAL_INPUT
from .driver import Pcb1
from .snapshot import KeypadWatch
from .transfer import Check, Transfer, differences

_UNUSED, _SELECTS_PATTERN, _RUNS = map(DIGITAL_INPUT.names.index, ("none", "select_pattern", "run"))


async def write_in_order(
    driver: Pcb1,
    transfer: Transfer,
    keypad: KeypadWatch,
    wanted: Mapping[int, int],
    check: Check | None,
) -> list[int]:
    """Write the words that differ. Gives the items whose value the controller refused."""
    items, catalog = driver.items, driver.catalog
    changed = differences(transfer.held, wanted)
    if first := [item for item in items.restore_first if item in changed]:
        for item in first:
            await transfer.write(_alone(item), wanted, check)
        await transfer.follow_resets(keypad)
    rest = {
        item: word
        for item, word in differences(transfer.held, wanted).items()
        if item not in (*items.restore_first, *items.restore_last)
    }
    refused = await _write_interdependent(driver, transfer, rest, check)
    inputs = [i for i in catalog.items_of("digital_input_1", "digital_input_2") if i in changed]
    await _select_pattern_again(driver, transfer, inputs, wanted, check)
    # An input that runs the program may start it at once: it goes last, and only if all is well.
    for item in sorted(inputs, key=lambda item: wanted[item] == _RUNS):
        if wanted[item] != _RUNS or not refused:
            await transfer.write(_alone(item), wanted, check)
            check = None if wanted[item] == _RUNS else check
    for item in items.restore_last:
        if item in changed and item not in inputs:
            refused += await _write_interdependent(driver, transfer, {item: wanted[item]}, None)
    return refused


def _alone(item: int) -> range:
    return range(item, item + 1)


async def _write_interdependent(
    driver: Pcb1, transfer: Transfer, words: Mapping[int, int], check: Check | None
) -> list[int]:
    """Write settings that limit one another: what is refused now may fit once the rest is in."""
    scaling = driver.catalog.items_of("scale_high", "scale_low")
    batches = driver.words.batches([item for item in words if item not in scaling], gap=0)
    # These come last, since a stored setpoint may lie outside the limits that it was left with.
    batches += [_alone(item) for item in scaling if item in words]
    while True:
        refused: list[range] = []
        for batch in batches:
            try:
                await transfer.write(batch, words, check)
            except RefusalError as refusal:
                if not lacks_it(refusal) and refusal.key != "not_now":
                    raise
                refused += map(_alone, batch)
        if refused == batches:
            return [batch.start for batch in refused]
        batches = refused


async def _select_pattern_again(
    driver: Pcb1,
    transfer: Transfer,
    inputs: list[int],
    wanted: Mapping[int, int],
    check: Check | None,
) -> None:
    """Retry the choice of pattern, which is dropped for as long as a digital input makes it."""
    selection = driver.items.settings["pattern"]
    selecting = [item for item in inputs if transfer.held[item] == _SELECTS_PATTERN]
    if selecting and selection in wanted and await transfer.verify({selection: wanted[selection]}):
        for item in selecting:
            harmless = _UNUSED if wanted[item] == _RUNS else wanted[item]
            await transfer.write(_alone(item), {item: harmless}, check)
        await transfer.write(_alone(selection), wanted, check)
