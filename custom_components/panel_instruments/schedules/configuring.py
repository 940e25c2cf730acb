"""Changes, backs up and restores a controller's settings, for the actions and the card alike."""

from collections.abc import Mapping
from functools import partial
from typing import Any

from homeassistant.core import Context

from .. import typed_input
from ..api.requests import fingerprint
from ..const import LOGGER
from ..devices.pcb1 import Pcb1, backup, settings
from ..devices.pcb1.restore import Restored, Safeguards, read_settings, restore_settings
from ..errors import PanelError
from ..line import Priority
from ..runtime.instrument import Instrument
from ..runtime.signals import Operation
from . import programs
from .backups import BACKUPS, Backup


async def back_up(instrument: Instrument, driver: Pcb1) -> Backup:
    """Read every stored setting, and keep them."""
    words = await instrument.perform(
        lambda link: read_settings(driver, link), Priority.BULK, writes=False
    )
    return await instrument.hass.data[BACKUPS].add(instrument.subject, "requested", words)


async def open_backup(
    instrument: Instrument, document: object
) -> tuple[dict[int, int], dict[str, str]]:
    """Give the words and the labels of a backup that suits this controller."""
    model = instrument.config.model.key
    return await instrument.hass.async_add_executor_job(
        lambda: (backup.from_document(model, document), backup.labels(document))
    )


def other_controller(instrument: Instrument, labels: Mapping[str, Any]) -> str | None:
    """Name the controller that a backup was made of, if it is known to be another."""
    origin = labels.get("controller_id", instrument.unique_id)
    is_same = typed_input.clean(origin).lower() == instrument.unique_id.lower()
    return None if is_same else str(labels.get("controller", origin))


async def restore(
    instrument: Instrument,
    driver: Pcb1,
    words: Mapping[int, int],
    context: Context,
    *,
    dry_run: bool,
    reviewed: str | None = None,
) -> Restored:
    """Write a backup's words, or compare them. `reviewed` is the fingerprint of a comparison."""
    kept = instrument.hass.data[BACKUPS]

    async def keep(held: Mapping[int, int]) -> None:
        # After an interrupted try, the way back is the backup from before that try.
        if not (driver.unfinished.items and instrument.unique_id in kept.restoring):
            await kept.add(instrument.subject, "before_restore", held)
        kept.restoring.add(instrument.unique_id)

    safeguards = Safeguards(partial(_require_reviewed, reviewed), keep)
    restored = await programs.transfer(
        instrument,
        Operation(instrument.subject, "command", "restore_settings", context),
        lambda link, hooks: restore_settings(
            driver, link, words, hooks, dry_run=dry_run, safeguards=safeguards
        ),
        Priority.BULK,
        dry_run=dry_run,
    )
    if not dry_run:
        kept.restoring.discard(instrument.unique_id)
    if restored.running and not dry_run:
        LOGGER.warning("%s is running a program after the restore", instrument.config.name)
    return restored


async def write(
    instrument: Instrument,
    driver: Pcb1,
    given: object,
    context: Context,
    *,
    dry_run: bool,
    unit: str | None = None,
    reviewed: str | None = None,
) -> settings.Outcome:
    """Write settings by name, or list what that would change and reset."""
    values = settings.parse(driver.catalog, given)
    keep = partial(instrument.hass.data[BACKUPS].add, instrument.subject, "before_change")
    safeguards = Safeguards(partial(_require_reviewed, reviewed), keep)
    return await programs.transfer(
        instrument,
        Operation(instrument.subject, "command", "write_settings", context),
        lambda link, hooks: settings.write(
            driver, link, values, hooks, unit=unit, dry_run=dry_run, safeguards=safeguards
        ),
        Priority.BULK,
        dry_run=dry_run,
    )


def outcome_fields(outcome: settings.Outcome) -> dict[str, Any]:
    """Give an outcome as JSON."""
    return outcome._asdict() | {
        "differences": [change._asdict() for change in outcome.differences],
        "resets": [reset._asdict() for reset in outcome.resets],
    }


def _require_reviewed(reviewed: str | None, changes: object) -> None:
    if reviewed is not None and reviewed != fingerprint(changes):
        raise PanelError("review_outdated")
