"""A PCB1's patterns and settings, as actions and cards read and write them."""

from collections.abc import Awaitable, Callable, Collection, Mapping, Sequence
from typing import Any

from homeassistant.core import Context
from homeassistant.helpers.dispatcher import async_dispatcher_send

from ..devices.pcb1 import Pcb1, pattern, programs
from ..devices.pcb1.catalog import Change
from ..devices.pcb1.items import PATTERNS
from ..devices.pcb1.limits import Limits
from ..devices.pcb1.transfer import Hooks
from ..errors import InputError, PanelError
from ..line import Link, Priority
from ..runtime.instrument import Instrument
from ..runtime.signals import OPERATED, Operation
from ..translate import translated_errors


async def read_limits(instrument: Instrument) -> Limits:
    """Read what a program has to fit."""
    limits, _ = await read_patterns(instrument, ())
    return limits


async def read_patterns(
    instrument: Instrument, numbers: Collection[int] = PATTERNS
) -> tuple[Limits, list[dict[str, object]]]:
    """Read the limits, and patterns in the form that `write_patterns` takes."""
    driver = _driver_of(instrument)
    return await instrument.perform(
        lambda link: programs.read_patterns(driver, link, numbers), Priority.BULK, writes=False
    )


async def write_patterns(
    instrument: Instrument,
    patterns: Sequence[Mapping[str, object]],
    *,
    context: Context | None,
    overwrite_running: bool = False,
    dry_run: bool = False,
    planned_for: Limits | None = None,
    progress: Callable[[int, int], None] | None = None,
) -> list[dict[str, Any]]:
    """Write patterns whole or not at all, and list what that changes."""
    driver = _driver_of(instrument)
    with translated_errors(instrument.hass):
        changes = [pattern.parse(driver.items, fields) for fields in patterns]
        numbers = [change.pattern for change in changes]
        if len(set(numbers)) < len(numbers):
            raise InputError("repeated_field", field="pattern")
    options = programs.Options(overwrite_running, dry_run, planned_for, progress)
    listed = ", ".join(map(str, numbers))
    differences = await transfer(
        instrument,
        Operation(instrument.subject, "command", "write_pattern", context, new=listed),
        lambda link, hooks: programs.write_patterns(driver, link, changes, options, hooks),
        Priority.WRITE,
        dry_run=dry_run,
    )
    return [difference._asdict() for difference in differences]


async def press_as_shown(
    instrument: Instrument, command: str, pattern: int, step: int | None, context: Context | None
) -> None:
    """Press a button for this running step or, with no step, for this pattern in standby."""
    shown = _driver_of(instrument).shown
    with translated_errors(instrument.hass):
        if step is None:
            is_same = not shown.is_under_way and shown.selected_pattern == pattern
        else:
            is_same = shown.position == (pattern, step)
        if instrument.online and not is_same:
            raise PanelError("target_changed")
    await instrument.press(command, context)


async def transfer[T](
    instrument: Instrument,
    operation: Operation,
    job: Callable[[Link, Hooks], Awaitable[T]],
    priority: Priority,
    *,
    dry_run: bool,
) -> T:
    """Run a job that writes many settings, and signal it and each setting that it changes."""

    def changed(change: Change) -> None:
        name, old, new, unit = change
        setting = Operation(operation.subject, "setting", name, operation.context, old, new, unit)
        async_dispatcher_send(instrument.hass, OPERATED, setting)

    hooks = Hooks(instrument.remember_now, changed)
    if dry_run:
        return await instrument.perform(lambda link: job(link, hooks), Priority.BULK, writes=False)

    try:
        return await instrument.perform(
            lambda link: job(link, hooks), priority, operation=operation
        )
    finally:
        instrument.refresh()


def _driver_of(instrument: Instrument) -> Pcb1:
    with translated_errors(instrument.hass):
        if not isinstance(instrument.driver, Pcb1):
            raise InputError("not_supported", model=instrument.config.model.title)
    return instrument.driver
