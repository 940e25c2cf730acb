"""A firing's lot and operator, and finding firings by them or by their notes."""

from collections.abc import Collection, Mapping

from homeassistant.core import HomeAssistant

from .. import typed_input
from ..records.notes import firings_with_note
from ..typed_input.text import fold
from .firing import Firing
from .log import Column
from .manager import firing_manager

LABELS = ("lot", "operator")


def read_labels(fields: Mapping[str, object]) -> dict[str, str]:
    """Read the labels that were given."""
    return {key: typed_input.free_text(fields[key], key) for key in LABELS if key in fields}


async def search(
    hass: HomeAssistant, by: Column, ids: Collection[str] | None, limit: int, text: object
) -> list[Firing]:
    """List the latest firings whose name, labels or notes hold the text, if there is one."""
    wanted = fold(typed_input.free_text(text, "search"))
    noted = await firings_with_note(hass, lambda note: wanted in fold(note)) if wanted else ()
    return await firing_manager(hass).log.latest(by, ids, limit, wanted, noted)
