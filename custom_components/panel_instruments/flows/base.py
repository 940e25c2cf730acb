"""What the instrument flow's steps share."""

from collections.abc import Mapping
from typing import Any

from homeassistant.config_entries import (
    SOURCE_RECONFIGURE,
    ConfigEntryState,
    ConfigSubentryFlow,
    SubentryFlowResult,
)
from homeassistant.data_entry_flow import AbortFlow

from ..coordinator import LineCoordinator
from ..devices.model import InstrumentConfig
from ..devices.watches import WatchSettings
from ..errors import InputError, PanelError
from ..runtime.stored import dump_instrument, load_instrument, load_instruments
from ..translate import as_text, error_text
from . import watches
from .fields import form_arguments


class Steps(ConfigSubentryFlow):
    """A flow on a running line."""

    def _coordinator(self) -> LineCoordinator:
        entry = self._get_entry()
        if entry.state is not ConfigEntryState.LOADED:
            raise AbortFlow("line_not_loaded")
        coordinator: LineCoordinator = entry.runtime_data
        return coordinator

    def _stored(self) -> InstrumentConfig:
        try:
            return load_instrument(self._get_reconfigure_subentry())
        except InputError as error:
            reason = as_text(error_text(self.hass, error))
            raise AbortFlow("instrument_unusable", {"reason": reason}) from error

    def _others(self) -> dict[str, InstrumentConfig]:
        """Give the line's other instruments by their IDs."""
        configs = load_instruments(self._get_entry())
        return {key: c for key, c in configs.items() if key != self.context.get("subentry_id")}

    def _neighbours(self) -> list[InstrumentConfig]:
        return list(self._others().values())

    def _form(
        self,
        step_id: str,
        fields: Mapping[Any, Any],
        values: Mapping[str, Any] | None = None,
        error: PanelError | None = None,
        **details: str,
    ) -> SubentryFlowResult:
        return self.async_show_form(
            step_id=step_id, **form_arguments(self, fields, values, error, details)
        )

    def _save(
        self, config: InstrumentConfig, changed_watches: WatchSettings | None = None
    ) -> SubentryFlowResult:
        data = dump_instrument(config)
        if self.source != SOURCE_RECONFIGURE:
            next_step = "other_make" if config.model.is_other_make else None
            return self.async_create_entry(title=config.name, data=data, description=next_step)
        subentry = self._get_reconfigure_subentry()
        data |= watches.stored(subentry, changed_watches or {})
        return self.async_update_and_abort(
            self._get_entry(), subentry, title=config.name, data=data
        )
