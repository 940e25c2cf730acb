"""Gives the demo a month that never happened, so that its records have something to show."""

from collections.abc import Mapping
import time

from ..instance import HomeAssistant
from ..panel import Instrument
from .journal import write_journal
from .statistics import import_statistics
from .story import HOUR, Story


async def make_up_history(
    home_assistant: HomeAssistant, instruments: Mapping[str, Instrument], words: Mapping[str, str]
) -> None:
    """Fill the statistics, the journal and the firing log with one story."""
    story = Story(end=time.time() // HOUR * HOUR)
    await import_statistics(home_assistant.client, instruments, story)
    await write_journal(home_assistant.config_dir, instruments, words, story)
