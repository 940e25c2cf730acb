"""Gives the demo a month that never happened, so that its records have something to show."""

from collections.abc import Mapping
import time

from ..instance import HomeAssistant
from ..panel import Instrument
from .firings import write_firings
from .journal import write_journal
from .statistics import import_statistics
from .story import Story


async def make_up_history(
    home_assistant: HomeAssistant, instruments: Mapping[str, Instrument], words: Mapping[str, str]
) -> None:
    """Fill the statistics, the journal and the firing log with one story."""
    story = Story(end=time.time())
    await import_statistics(home_assistant, instruments, story)
    await write_journal(home_assistant.config_dir, instruments, words, story)
    await write_firings(home_assistant.config_dir, instruments["kiln"], words, story)
