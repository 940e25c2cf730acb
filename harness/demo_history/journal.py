"""Puts the story into the journal. Each record's note says that it is made up."""

from collections.abc import AsyncIterator, Mapping
from pathlib import Path

from custom_components.panel_instruments.records.journal import FILE_NAME, SCHEMA, Journal
from custom_components.panel_instruments.records.record import Cause, Record, RecordKind
from custom_components.panel_instruments.storage.database import Database

from ..panel import DOMAIN, Instrument
from .story import MINUTE, Story


async def write_journal(
    config_dir: Path, instruments: Mapping[str, Instrument], words: Mapping[str, str], story: Story
) -> None:
    """Add to the file directly, since no action can write to the past."""
    database = Database(config_dir / DOMAIN / FILE_NAME, SCHEMA)
    journal = Journal(database)
    async for record in _records(instruments, words, story):
        journal.add(record._replace(note=f"{words['made_up']} {record.note or ''}".strip()))
    await database.close()


async def _records(
    instruments: Mapping[str, Instrument], words: Mapping[str, str], story: Story
) -> AsyncIterator[Record]:
    who = {name: (await one.device_id(), words[name]) for name, one in instruments.items()}
    user = words["user"]

    for start, end in story.outages:
        for subject in who.values():
            yield Record(start, RecordKind.NOT_MONITORED, *subject, Cause.DOWNTIME, until=end)

    for number, incident in enumerate(story.incidents):
        name = await instruments[incident.instrument].entity_name(incident.alarm)
        alarm = (*who[incident.instrument], incident.alarm, name, f"made-up-{number}")
        reading = f"{incident.threshold} {incident.unit}"
        answered, note = incident.start + 6 * MINUTE, words[incident.cause]
        yield Record(incident.start, RecordKind.RAISED, *alarm, reading)
        yield Record(answered, RecordKind.ACKNOWLEDGED, *alarm, user=user, note=note)
        yield Record(
            incident.end, RecordKind.CLEARED, *alarm, peak=incident.peak, unit=incident.unit
        )

    run = await instruments["kiln"].entity_name("run")
    for firing in story.runs:
        yield Record(firing.start, RecordKind.COMMAND, *who["kiln"], "run", run, user=user)

    key = "alarm_setpoint_1"
    setting = (*who["cold_store"], key, await instruments["cold_store"].entity_name(key))
    yield Record(
        story.ago(22.2),
        RecordKind.SETTING,
        *setting,
        old="-12.0",
        new="-15.0",
        unit="°C",
        user=user,
    )
