"""Reads the journal as users do."""

from datetime import datetime
from pathlib import Path

from homeassistant.core import Context
from pytest_homeassistant_custom_component.common import MockUser

from custom_components.panel_instruments.const import DOMAIN


async def read_journal(hass, user=None, **fields):
    context = Context(user.id if user else None)
    return await hass.services.async_call(DOMAIN, "read_journal", fields, True, context, None, True)


async def journal(hass, *columns, **fields):
    """Give these columns of the records that match."""
    records = (await read_journal(hass, **fields))["records"]
    return [tuple(record[column] for column in columns) for record in records]


def seconds(iso):
    return datetime.fromisoformat(iso).timestamp()


def journal_path(hass):
    return Path(hass.config.path(DOMAIN, "journal.db"))


def add_operator(hass):
    """Add a user who may operate everything."""
    user = MockUser(name="Operator").add_to_hass(hass)
    user.mock_policy({"entities": True})
    return user


async def leak(monitor, panel, *currents):
    """Have the leakage alarm come on at the first current, and clear after the last."""
    for current in currents:
        monitor.io, monitor.contacts = current, 4
        await panel.shows("io", str(current))
        await panel.shows("leakage_alarm", "on")
    monitor.io, monitor.contacts = 3, 0
    await panel.shows("leakage_alarm", "off")


async def spans(hass):
    """Give each unmonitored span's cause, start and end."""
    found = await journal(hass, "key", "time", "until", kind="not_monitored")
    return [(cause, seconds(start), end and seconds(end)) for cause, start, end in found]


async def add_note(hass, user=None, **fields):
    context = Context(user.id if user else None)
    return await hass.services.async_call(DOMAIN, "add_note", fields, True, context, None, True)
