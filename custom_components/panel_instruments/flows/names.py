"""Default names. Messages name only the instrument, so these differ across all lines."""

from collections.abc import Collection, Iterator
from itertools import count, islice

from homeassistant.config_entries import ConfigEntry
from homeassistant.core import HomeAssistant

from ..const import DOMAIN
from ..devices.model import InstrumentConfig
from ..protocols import TRAITS

# The end of a line's title tells most, as in a long path under /dev/serial/by-id.
_LONGEST_HINT = 30


class Names:
    """Hands out names for the instruments of one line."""

    def __init__(self, hass: HomeAssistant, entry: ConfigEntry, renamed: Collection[str]) -> None:
        """Count the names of the `renamed` subentries as free."""
        self._line = entry.title[-_LONGEST_HINT:]
        self._here = {s.title for key, s in entry.subentries.items() if key not in renamed}
        self._elsewhere = {
            subentry.title
            for other in hass.config_entries.async_entries(DOMAIN)
            if other is not entry
            for subentry in other.subentries.values()
        }

    def default(self, config: InstrumentConfig) -> str:
        """Give its model and address, and its line or protocol where another has those too."""
        base, taken = config.default_name, self._here | self._elsewhere
        hints = [self._line] * (base in self._elsewhere) + [TRAITS[config.protocol].title]
        name = next(name for name in _variants(base, hints) if name not in taken)
        self._here.add(name)
        return name

    def following(self, old: InstrumentConfig, new: InstrumentConfig) -> str:
        """Give the name after a change: one that the user chose stays, a default one follows."""
        base, hints = old.default_name, [self._line, TRAITS[old.protocol].title]
        if base == new.default_name:
            return old.name
        if old.name in islice(_variants(base, hints), len(hints) + 1):
            return self.default(new)
        if old.name.startswith(f"{base} ("):
            return new.default_name + old.name.removeprefix(base)
        return old.name


def _variants(base: str, hints: list[str]) -> Iterator[str]:
    yield base
    yield from (f"{base} ({hint})" for hint in hints)
    yield from (f"{base} ({number})" for number in count(2))
