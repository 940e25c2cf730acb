"""What the journal and the report know of firings. Their log is in the layer above."""

from collections.abc import Sequence
from typing import Protocol

from homeassistant.util.hass_dict import HassKey

from ..const import DOMAIN
from .report.content import Firing

__all__ = ["FIRINGS", "Firing", "FiringLog"]


class FiringLog(Protocol):
    """Finds firings."""

    async def find(self, firing_id: str) -> Firing | None:
        """Give the firing with this ID."""

    async def between(self, start: float, end: float) -> Sequence[Firing]:
        """Give the firings that touch a period."""


FIRINGS: HassKey[FiringLog] = HassKey(f"{DOMAIN}_firings_on_record")
