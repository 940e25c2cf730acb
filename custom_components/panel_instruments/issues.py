"""Raises repairs, and clears each when its cause has gone."""

from homeassistant.core import HomeAssistant
from homeassistant.helpers import issue_registry as ir

from .const import DOMAIN
from .translate import as_text


class Repairs:
    """The repairs of one line, instrument or store. A subject has one repair at a time."""

    def __init__(self, hass: HomeAssistant, scope: str) -> None:
        """`scope` starts the ID of each repair."""
        self._hass = hass
        self._scope = scope
        self._raised: set[str] = set()

    def is_raised(self, subject: str) -> bool:
        """Tell whether the subject has a repair."""
        return subject in self._raised

    def report(
        self,
        subject: str,
        key: str,
        applies: bool,
        *,
        advice: bool = False,
        fixable: bool = False,
        **placeholders: str,
    ) -> None:
        """Raise the repair with this translation key, or clear it. Advice is only a warning."""
        if not applies:
            self._withdraw(subject)
            return
        self._raised.add(subject)
        ir.async_create_issue(
            self._hass,
            DOMAIN,
            f"{self._scope}_{subject}",
            is_fixable=fixable,
            severity=ir.IssueSeverity.WARNING if advice else ir.IssueSeverity.ERROR,
            translation_key=key,
            translation_placeholders={name: as_text(text) for name, text in placeholders.items()},
        )

    def clear(self) -> None:
        """Clear every repair."""
        for subject in list(self._raised):
            self._withdraw(subject)

    def _withdraw(self, subject: str) -> None:
        if subject in self._raised:
            self._raised.remove(subject)
            ir.async_delete_issue(self._hass, DOMAIN, f"{self._scope}_{subject}")
