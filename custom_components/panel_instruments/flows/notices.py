"""What the user must know before an instrument is saved, whether typed in or found by a scan."""

from collections.abc import Callable, Collection, Iterable
from typing import Any, NamedTuple

from homeassistant.config_entries import SubentryFlowResult

from ..devices import placement
from ..devices.model import InstrumentConfig
from .base import Steps


class Notice(NamedTuple):
    """A step that has only text, and the placeholders of that text."""

    step_id: str
    details: dict[str, str]


PARITY_WARNING = Notice("parity_warning", {})


def converter_notices(
    config: InstrumentConfig, others: Collection[InstrumentConfig]
) -> list[Notice]:
    """Give the notices about an instrument and the converters of its line."""
    notices = []
    if placement.with_write_ban(config) != config:
        notices.append(Notice("converter_read_only", {}))
    if mistaken := placement.mistaken_converter(config, others):
        speaker, converter_id = mistaken
        details = {
            "model": speaker.model.title,
            "address": speaker.address_text,
            "converter": f"{converter_id:02X}",
        }
        notices.append(Notice("converter_warning", details))
    return notices


class NoticeSteps(Steps):
    """Shows notices one after the other."""

    _notices: list[Notice]
    _after_notices: Callable[[], SubentryFlowResult]

    def _show_notices(
        self, notices: Iterable[Notice], then: Callable[[], SubentryFlowResult]
    ) -> SubentryFlowResult:
        self._notices, self._after_notices = list(notices), then
        return self._next_notice()

    async def async_step_converter_warning(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Go on once the user has read the notice."""
        return self._next_notice()

    async_step_converter_read_only = async_step_parity_warning = async_step_converter_warning

    def _next_notice(self) -> SubentryFlowResult:
        if not self._notices:
            return self._after_notices()
        notice = self._notices[0]
        self._notices = [other for other in self._notices if other != notice]
        return self.async_show_form(step_id=notice.step_id, description_placeholders=notice.details)
