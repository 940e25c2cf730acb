"""The steps that search a line."""

import asyncio
from collections.abc import Mapping
import re
from typing import Any

from homeassistant.config_entries import ConfigEntryState, SubentryFlowResult
import voluptuous as vol

from .. import typed_input
from ..const import CONF_CONVERTER_ID
from ..devices.scan import Findings, Scan, Stage
from ..errors import InputError, PanelError
from ..line import Converter
from ..runtime.stored import load_line
from . import converter, wording
from .fields import ADD_ANYWAY, CHECK_BOX, flatten
from .found import FoundSteps

_THOROUGH = "thorough"
_OTHER_SETTINGS = "other_settings"


class ScanSteps(FoundSteps):
    """The choices, the progress bar, and the reason if nothing can be listed."""

    _choices: Mapping[str, Any]
    _task: asyncio.Task[Findings]
    _stage: Stage
    _percent = -1

    async def async_step_scan(self, user_input: dict[str, Any] | None = None) -> SubentryFlowResult:
        """Ask how to search, and start."""
        if user_input is None:
            return self._scan_form({})
        if user_input.get(ADD_ANYWAY):
            return await self.async_step_found(user_input)
        self._choices = user_input
        coordinator, existing = self._coordinator(), self._neighbours()
        try:
            fields = flatten(user_input)
            behind, ids = self._parse_converters(fields)
            for config in existing:
                if config.model.point_to_point and config.converter is None:
                    raise InputError("needs_own_line", other=config.name)
        except InputError as error:
            return self._scan_form(user_input, error)
        self._stage = Stage(settings := load_line(self._get_entry().data))
        thorough = fields.get(_THOROUGH, False)
        scan = Scan(coordinator.line, settings, existing, self._show_progress, thorough=thorough)
        other_settings = fields.get(_OTHER_SETTINGS, False) and self._may_retune()
        # Home Assistant cancels it when the dialog is closed.
        self._task = coordinator.start_scan(
            lambda: scan.run(behind, ids, other_settings=other_settings)
        )
        return await self.async_step_scanning()

    async def async_step_scanning(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Show the progress bar until the search ends."""
        if self._task.done():
            return self.async_show_progress_done(next_step_id="scan_done")
        stage = self._stage
        return self.async_show_progress(
            step_id="scanning",
            progress_action=stage.action,
            description_placeholders={"line": wording.settings_text(self.hass, stage.settings)},
            progress_task=self._task,
        )

    async def async_step_scan_done(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """List what was found, or go back to the choices with the reason."""
        if self._get_entry().state is not ConfigEntryState.LOADED:
            return self.async_abort(reason="line_not_loaded")
        if self._task.cancelled():
            return self.async_abort(reason="scan_stopped")
        try:
            self._findings = found = self._task.result()
        except PanelError as error:
            return self._scan_form(self._choices, error)
        if found.has_existing:
            return await self.async_step_line_found()
        if found.instruments:
            return self._found_form()
        await self._coordinator().line.release_port()
        if found.problems:
            return self._scan_form(self._choices, found.problems[0])
        if found.unknown:
            failure = PanelError("only_unknown_found", unknown=self._unknown_text())
            return self._scan_form(self._choices, failure, offer=self._anyway_field())
        if self._is_answering():
            failure = PanelError("garbled_reply" if found.garbage else "nothing_new")
        else:
            advice = wording.text(
                self.hass, "try_settings" if self._may_retune() else "check_server"
            )
            failure = PanelError(found.garbage or "nothing_found", advice=advice)
        return self._scan_form({**self._choices, _OTHER_SETTINGS: True}, failure)

    def _is_answering(self) -> bool:
        return any(instrument.online for instrument in self._coordinator().instruments.values())

    def _may_retune(self) -> bool:
        """Other settings would cut working instruments off, and a raw socket can't set any."""
        return self._coordinator().line.settings.sets_speed and not self._is_answering()

    def _scan_form(
        self,
        values: Mapping[str, Any],
        error: PanelError | None = None,
        offer: Mapping[Any, Any] | None = None,
    ) -> SubentryFlowResult:
        names = [_OTHER_SETTINGS, _THOROUGH] if self._may_retune() else [_THOROUGH]
        fields = {vol.Optional(name, default=False): CHECK_BOX for name in names}
        form = self._form("scan", {**(offer or {}), **fields, **converter.fields()}, values, error)
        # An API call may send `other_settings` also where the form has no use for it.
        if schema := form["data_schema"]:
            form["data_schema"] = schema.extend({}, extra=vol.REMOVE_EXTRA)
        return form

    def _parse_converters(self, fields: Mapping[str, Any]) -> tuple[Converter | None, list[int]]:
        behind = converter.parse_mode(fields)
        if behind is None or behind.style is None:
            return behind, []
        typed = re.findall(r"[^,\s]+", typed_input.clean(fields.get(CONF_CONVERTER_ID, "")))
        if not typed and not behind.acknowledges:
            raise InputError("converter_ids_needed", mode=behind.mode)
        return behind, sorted({converter.with_id(behind, text).id for text in typed})

    def _show_progress(self, stage: Stage, share: float) -> None:
        if stage != self._stage:
            self._stage, self._percent = stage, -1
            self.async_notify_flow_changed()
        if (percent := int(100 * share)) != self._percent:
            self._percent = percent
            self.async_update_progress(share)
