"""Reads and writes a PCB1's stored settings by name, in real units."""

from collections.abc import Collection, Mapping
from contextlib import suppress
from difflib import get_close_matches
from functools import partial
import re
from typing import NamedTuple

from ... import typed_input
from ...errors import InputError, PanelError
from ...line import Link
from ...typed_input.text import keyword
from .catalog import UNIT_SETTINGS, Catalog, Change, Entry
from .driver import Pcb1
from .forms import Units
from .ordering import write_in_order
from .restore import Safeguards
from .snapshot import KeypadWatch, read_settled, read_words, require_units
from .transfer import Check, Hooks, ProgramWatch, Transfer, differences
from .words import require_items, shortlist

# A wrong one of these would cut the line that is needed to put it right.
COMMUNICATION = ("protocol", "address", "baudrate", "framing", "reply_delay")
_GENERAL = "general"
_LATER_NUMBER = re.compile(r"(pattern|step|pid)_([2-9]|10)_")


class Reset(NamedTuple):
    """A setting that goes back to its factory value. `old` is None if it can't be read."""

    name: str
    old: object
    unit: str | None
    cause: str


class Outcome(NamedTuple):
    """What a write changes."""

    differences: list[Change]
    resets: list[Reset]
    # Whether the stored patterns mean other temperatures or times afterwards.
    rescales_patterns: bool
    needs_standby: bool
    running: bool


def select(catalog: Catalog, names: Collection[object]) -> list[Entry]:
    """Find settings by name, or by the first words of their names. With no name, give all."""
    found = {} if names else dict(catalog.by_name)
    for name in dict.fromkeys(map(keyword, names)):
        matches = {
            entry.name: entry
            for entry in catalog.by_name.values()
            if f"{entry.name}_".startswith(f"{name}_")
            or (name == _GENERAL and not entry.pattern and not entry.name.startswith("pid_"))
        }
        if not matches:
            raise _unknown(catalog, name)
        found |= matches
    return list(found.values())


def parse(catalog: Catalog, settings: object) -> dict[str, object]:
    """Check the names. The values can only be read once the controller's units are known."""
    values = typed_input.folded(settings, "settings")
    for name in values:
        if name not in catalog.by_name:
            raise _unknown(catalog, name)
    if not (values := {n: value for n, value in values.items() if not typed_input.is_blank(value)}):
        raise InputError("no_settings")
    return values


async def read(driver: Pcb1, link: Link, entries: Collection[Entry]) -> dict[str, object]:
    """Give the settings' values, their units, and those that can't be had."""
    async with driver.guard.transfer_lock:
        units, words = await read_settled(driver, link, [entry.item for entry in entries])
    values: dict[str, object] = {}
    for entry in entries:
        # Without the input type or the time unit, a word in those units has no value either.
        with suppress(KeyError, PanelError):
            values[entry.name] = entry.form.show(words[entry.item], units)
    missing = [entry.name for entry in entries if entry.name not in values]
    return {
        "unit": units.unit,
        "settings": values,
        "units": {
            e.name: unit for e in entries if e.name in values and (unit := e.form.unit(units))
        },
        **({"missing": missing} if missing else {}),
    }


async def write(
    driver: Pcb1,
    link: Link,
    values: Mapping[str, object],
    hooks: Hooks,
    *,
    unit: str | None,
    dry_run: bool,
    safeguards: Safeguards | None = None,
) -> Outcome:
    """Write the values that differ. After a failure, put the old ones back."""
    catalog, shown_scale = driver.catalog, driver.shown_scale
    may_reset = not set(catalog.items_of(*values)).isdisjoint(driver.items.restore_first)
    async with driver.guard.transfer_lock if dry_run else driver.rewriting(is_restore=may_reset):
        keypad = KeypadWatch(driver, link)
        held = await read_words(driver, link, catalog.items_of(*values, *UNIT_SETTINGS))
        require_items(held, catalog.items_of(*values))
        units = driver.units_of(held)
        if units.known_scale and (shown_scale is None or units.unit != shown_scale.unit):
            raise PanelError("scale_changed")
        # The other values are meant in the units that this same write brings about.
        new_units = driver.units_of(held | _words(catalog, values, UNIT_SETTINGS, held, units))
        if unit is not None and unit != new_units.unit:
            given, own = unit, new_units.unit or "-"
            raise InputError("other_unit", field="settings", given=given, unit=own)
        wanted = _words(catalog, values, values, held, new_units)
        resets = catalog.items_of(*catalog.resets(held, wanted))
        held |= await read_words(driver, link, [item for item in resets if item not in held])
        outcome = _foresee(driver, held, wanted, units, new_units)
        if not dry_run:
            if differences(held, wanted):
                if safeguards:
                    safeguards.approve([outcome.differences, outcome.resets])
                    if outcome.resets or outcome.rescales_patterns:
                        await driver.direct.require_standby(link)
                        await safeguards.back_up(
                            await read_words(driver, link, driver.items.stored)
                        )
                writing = _Writing(driver, link, Transfer(driver, link, held), keypad)
                await writing.run(wanted, new_units, hooks)
            driver.unfinished.remove([*wanted, *catalog.dependents(values)])
        is_running = await driver.direct.is_under_way(link)
    if outcome.differences and not dry_run:
        # The next write is checked against the unit and the pattern that are shown.
        await driver.refresh(link)
    return outcome._replace(running=is_running)


class _Writing:
    """The part of a write that changes words."""

    def __init__(self, driver: Pcb1, link: Link, transfer: Transfer, keypad: KeypadWatch) -> None:
        self._driver = driver
        self._link = link
        self._transfer = transfer
        self._keypad = keypad

    async def run(self, wanted: Mapping[int, int], new_units: Units, hooks: Hooks) -> None:
        driver, link, transfer = self._driver, self._link, self._transfer
        catalog = driver.catalog
        new = differences(transfer.held, wanted)
        standby = partial(driver.direct.require_standby, link)
        check: Check | None = standby if _needs_standby(driver, new) else None
        undo_check = check
        if check:
            await check()
        elif patterns := {p for item in new if (p := catalog.by_item[item].pattern)}:
            watch = ProgramWatch(driver.direct, link, patterns)
            await watch.begin(overwrite_running=False)
            check = watch.check
        resets = catalog.items_of(*catalog.resets(transfer.held, wanted))
        async with transfer.marking([*new, *resets], hooks):
            try:
                await write_in_order(driver, transfer, self._keypad, wanted, check)
                await self._verify(wanted, new_units)
            except PanelError as error:
                raise await self._roll_back(undo_check, error) from error

    async def _verify(self, wanted: Mapping[int, int], new_units: Units) -> None:
        wrong = await self._transfer.verify(wanted)
        await require_units(self._driver, self._link, new_units)
        if wrong:
            raise PanelError("settings_not_taken", names=self._names(wrong))

    async def _roll_back(self, check: Check | None, reason: PanelError) -> PanelError:
        """Put back what we changed or reset, and give the error that says where things stand."""
        transfer = self._transfer
        with suppress(PanelError):
            await transfer.reread_sent()
            # Putting a setting back resets the same others again, whatever they hold by now.
            old = {item: transfer.old[item] for item in transfer.touched}
            try:
                await write_in_order(self._driver, transfer, self._keypad, old, check)
            finally:
                await transfer.reread_sent()
        if transfer.is_known and not transfer.own_changes:
            return PanelError("settings_restored", reason=reason)
        doubtful = transfer.own_changes if transfer.is_known else transfer.in_doubt
        return PanelError("settings_half_written", reason=reason, names=self._names(doubtful))

    def _names(self, items: Collection[int]) -> str:
        return shortlist([self._driver.catalog.by_item[item].name for item in items])


def _unknown(catalog: Catalog, name: str) -> InputError:
    if name in COMMUNICATION:
        return InputError("communication_setting", setting=name)
    # Comparing is slow, so the first pattern, step and PID block stand for all of them.
    examples = [known for known in catalog.by_name if not _LATER_NUMBER.search(known)]
    similar = get_close_matches(name[:40], examples, n=3)
    return InputError("unknown_setting", setting=name, similar=", ".join(similar) or "-")


def _words(
    catalog: Catalog,
    values: Mapping[str, object],
    names: Collection[str],
    held: Mapping[int, int],
    units: Units,
) -> dict[int, int]:
    """Give the words of those values that have one of these names."""
    words = {}
    for name, item, form, _ in (catalog.by_name[name] for name in values if name in names):
        # What it holds passes even if out of range, so that settings read can be written.
        is_held = values[name] == form.show(held[item], units)
        words[item] = held[item] if is_held else form.parse(values[name], name, units)
        if name in COMMUNICATION and words[item] != held[item]:
            raise InputError("communication_setting", setting=name)
    return words


def _foresee(
    driver: Pcb1, held: Mapping[int, int], wanted: Mapping[int, int], old: Units, new: Units
) -> Outcome:
    catalog, changed = driver.catalog, differences(held, wanted)
    given = {item: catalog.change(item, held[item], wanted[item], old, new) for item in wanted}
    names = {change.name for change in given.values()}
    return Outcome(
        # In other units, the same word is another value.
        differences=[c for item, c in given.items() if item in changed or c.old != c.new],
        resets=[
            _reset(catalog, name, cause, held, old)
            for name, cause in catalog.resets(held, wanted).items()
            if name not in names
        ],
        rescales_patterns=_meaning(old) != _meaning(new),
        needs_standby=_needs_standby(driver, changed),
        running=False,
    )


def _meaning(units: Units) -> tuple[object, ...]:
    return units.unit, units.known_scale and units.known_scale.decimals, units.known_tick


def _needs_standby(driver: Pcb1, items: Collection[int]) -> bool:
    """Tell whether any of these resets or rescales others, or acts on the program."""
    sensitive = (*driver.items.restore_first, *driver.items.restore_last)
    return any(item in items for item in (*sensitive, driver.items.settings["pattern"]))


def _reset(catalog: Catalog, name: str, cause: str, held: Mapping[int, int], units: Units) -> Reset:
    if (entry := catalog.by_name.get(name)) is None or entry.item not in held:
        return Reset(name, None, None, cause)
    change = catalog.change(entry.item, held[entry.item], held[entry.item], units, units)
    return Reset(name, change.old, change.unit, cause)
