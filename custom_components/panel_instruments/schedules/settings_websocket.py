"""The card's settings and backups. Its rules and rights are those of the actions."""

from typing import Any, cast

from homeassistant.core import HomeAssistant
from homeassistant.exceptions import Unauthorized

from .. import typed_input
from ..actions import access
from ..api.requests import Request, fingerprint, register_command
from ..devices.pcb1 import Pcb1, settings
from ..devices.pcb1.catalog import Entry
from ..devices.pcb1.forms import Choice, Count, Cycle, Switch, Time
from ..devices.pcb1.items import item_name
from ..line import Priority
from ..runtime.instrument import Instrument
from . import configuring
from .backups import BACKUPS

# The manual gives these numbers' units. Those of the others are assumed.
_DOCUMENTED = ("display_time", "reply_delay")


def register(hass: HomeAssistant) -> None:
    """Add the commands. Without a review's `fingerprint`, a write or restore only reviews."""
    register_command(hass, "settings/read", _read, "device_id", "group")
    register_command(hass, "settings/write", _write, "device_id", "settings", "fingerprint")
    register_command(hass, "settings/backups", _backups, "device_id")
    register_command(hass, "settings/back_up", _back_up, "device_id")
    register_command(hass, "settings/download", _download, "backup_id")
    register_command(hass, "settings/upload", _upload, "device_id", "file")
    register_command(hass, "settings/restore", _restore, "device_id", "backup_id", "fingerprint")


def _controller(request: Request, *, admin: bool = False) -> tuple[Instrument, Pcb1]:
    if admin and not request.connection.user.is_admin:
        raise Unauthorized(context=request.context)
    instrument = request.to_read(Pcb1)
    return instrument, cast("Pcb1", instrument.driver)


def _reviewed(request: Request) -> str | None:
    return typed_input.clean(request.fields.get("fingerprint") or "") or None


async def _read(request: Request) -> list[dict[str, Any]]:
    instrument, driver = _controller(request)
    entries = settings.select(driver.catalog, [request.fields.get("group", "general")])
    found: dict[str, Any] = await instrument.perform(
        lambda link: settings.read(driver, link, entries), Priority.BULK, writes=False
    )
    return [
        _describe(entry)
        | {"value": found["settings"].get(entry.name), "unit": found["units"].get(entry.name)}
        for entry in entries
    ]


def _describe(entry: Entry) -> dict[str, Any]:
    form = entry.form
    is_certain = isinstance(form, Choice | Switch | Count | Cycle | Time)
    return {
        "name": entry.name,
        "choices": form.names if isinstance(form, Choice) else None,
        "assumed": not is_certain and entry.name not in _DOCUMENTED,
        "fixed": entry.name in settings.COMMUNICATION,
    }


async def _write(request: Request) -> dict[str, Any]:
    reviewed = _reviewed(request)
    outcome = await configuring.write(
        *_controller(request, admin=True),
        request.fields.get("settings"),
        request.context,
        dry_run=reviewed is None,
        reviewed=reviewed,
    )
    shown = fingerprint([outcome.differences, outcome.resets])
    return configuring.outcome_fields(outcome) | {"fingerprint": shown}


async def _backups(request: Request) -> dict[str, Any]:
    """List this controller's backups, and for an administrator those of others of its model."""
    instrument, _ = _controller(request)
    kept, config = request.hass.data[BACKUPS], instrument.config
    is_admin = request.connection.user.is_admin
    return {
        "may_write": is_admin and not config.read_only,
        "protocol": config.protocol,
        "address": config.address,
        "backups": [
            kept.summary(backup)
            | {
                "own": backup.instrument_id == instrument.unique_id,
                "other_controller": configuring.other_controller(instrument, backup.document),
            }
            for backup in kept.all()
            if backup.instrument_id == instrument.unique_id
            or (is_admin and backup.document["model"] == config.model.key)
        ],
    }


async def _back_up(request: Request) -> dict[str, Any]:
    return request.hass.data[BACKUPS].summary(await configuring.back_up(*_controller(request)))


async def _download(request: Request) -> dict[str, Any]:
    backup = request.hass.data[BACKUPS].get(request.fields.get("backup_id"))
    if not access.may_read(request.hass, request.connection.user, backup.device_id):
        raise Unauthorized(context=request.context)
    return backup.document


async def _upload(request: Request) -> dict[str, Any]:
    instrument, _ = _controller(request, admin=True)
    words, labels = await configuring.open_backup(instrument, request.fields.get("file"))
    kept = request.hass.data[BACKUPS]
    return kept.summary(await kept.add(instrument.subject, "uploaded", words, labels))


async def _restore(request: Request) -> dict[str, Any]:
    instrument, driver = _controller(request, admin=True)
    backup = request.hass.data[BACKUPS].get(request.fields.get("backup_id"))
    words, _ = await configuring.open_backup(instrument, backup.document)
    reviewed = _reviewed(request)
    restored = await configuring.restore(
        instrument, driver, words, request.context, dry_run=reviewed is None, reviewed=reviewed
    )
    return {
        "differences": [change._asdict() for change in restored.changes],
        "missing": [
            entry.name
            for entry in driver.catalog.by_name.values()
            if item_name(entry.item) in restored.missing
        ],
        "needs_standby": True,
        "running": restored.running,
        "fingerprint": fingerprint(restored.changes),
    }
