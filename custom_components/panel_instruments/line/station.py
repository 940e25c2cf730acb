"""An instrument as the line sees it: where it is, and how long it may take."""

from collections.abc import Hashable
from dataclasses import dataclass, field
from typing import Any

from ..protocols import TRAITS, Protocol
from ..protocols.base import Request
from ..protocols.markers import markers
from .converter import CONVERTER_DELAY, Converter
from .settings import LineSettings

# After a time-out, the address gets no request for this long, in case the reply still comes.
_LATENESS = 1.0
# Shorter where replies don't name their sender, since every such instrument has to wait it out.
_ANONYMOUS_LATENESS = 0.5
_LONGEST_CHARACTER_BITS = 12


@dataclass(frozen=True, slots=True)
class Station:
    """One address in one protocol."""

    protocol: Protocol
    address: int
    converter: Converter | None = None
    # The longest that the instrument can be set to wait before it replies.
    reply_delay: float = 0
    slowest_baudrate: int = 9600
    # Whether the reply to one of its requests could pass for the reply to another.
    replies_look_alike: bool = False
    # For a model that needs more silence between Modbus RTU frames than the standard asks.
    least_silence: float = 0
    # For a device that may not answer its protocol's usual markers.
    own_markers: tuple[Request[Any], ...] = field(default=(), compare=False, repr=False)

    @property
    def markers(self) -> list[Request[Any]]:
        """The reads that are sent only to see their reply come back."""
        return list(self.own_markers) or markers(self.protocol, self.address)

    @property
    def scope(self) -> Hashable:
        """What is shared by all stations whose replies could be taken for this one's."""
        named = TRAITS[self.protocol].replies_name_sender
        return self.protocol, self.address if named else None

    @property
    def lateness(self) -> float:
        """How long the scope rests after a time-out."""
        return _LATENESS if TRAITS[self.protocol].replies_name_sender else _ANONYMOUS_LATENESS

    def silence(self, settings: LineSettings) -> float:
        """Give the silence that its frames need around them."""
        traits = TRAITS[self.protocol]
        own = self.least_silence if self.protocol is Protocol.MODBUS_RTU else 0
        return max(traits.silent_characters * settings.character_time, traits.silent_seconds, own)

    def relay_time(self, characters: int) -> float:
        """Give what a converter may add: it stores and forwards, at a speed that we don't know."""
        if self.converter is None:
            return 0
        return 2 * CONVERTER_DELAY + characters * _LONGEST_CHARACTER_BITS / self.slowest_baudrate
