"""The steps that search a line and add what was found."""

import asyncio
from collections.abc import Mapping, Sequence
from contextlib import suppress
from functools import partial
import re
from types import MappingProxyType
from typing import Any

from homeassistant.config_entries import ConfigEntryState, ConfigSubentry, SubentryFlowResult
import voluptuous as vol

from .. import typed_input
from ..const import CONF_BAUDRATE, CONF_CONVERTER_ID, CONF_FRAMING, SUBENTRY_INSTRUMENT
from ..devices import placement
from ..devices.model import InstrumentConfig
from ..devices.scan import Findings, Scan
from ..errors import InputError, PanelError
from ..line import Converter, Station
from ..protocols import TRAITS
from ..runtime.stored import dump_instrument, load_line
from ..translate import error_text, lookup
from . import converter
from .fields import CHECK_BOX, flatten, tick_list
from .notices import NoticeSteps, converter_notices

_THOROUGH = "thorough"
_OTHER_SETTINGS = "other_settings"
_INSTRUMENTS = "instruments"
_PARITY_TEXT = "config_subentries.instrument.step.parity_warning.description"


class ScanSteps(NoticeSteps):
    """The choices, the progress bar, and the list of what answered."""

    _choices: Mapping[str, Any]
    _task: asyncio.Task[Findings]
    _findings: Findings
    _percent = -1

    async def async_step_scan(self, user_input: dict[str, Any] | None = None) -> SubentryFlowResult:
        """Ask how to search, and start."""
        if user_input is None:
            return self._scan_form({})
        self._choices = user_input
        try:
            fields = flatten(user_input)
            behind, ids = self._parse_converters(fields)
        except InputError as error:
            return self._scan_form(user_input, error)
        line, existing = self._coordinator().line, self._neighbours()
        scan = Scan(line, existing, self._show_progress, thorough=fields.get(_THOROUGH, False))
        other_settings = fields.get(_OTHER_SETTINGS, False) and not existing
        # Home Assistant cancels it when the dialog is closed.
        self._task = self._get_entry().async_create_background_task(
            self.hass, scan.run(behind, ids, other_settings=other_settings), "scan", False
        )
        # If the line is unloaded, no step is left to collect the scan's error.
        self._task.add_done_callback(lambda task: task.cancelled() or task.exception())
        return await self.async_step_scanning()

    async def async_step_scanning(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Show the progress bar until the search ends."""
        if self._task.done():
            return self.async_show_progress_done(next_step_id="scan_done")
        return self.async_show_progress(
            step_id="scanning", progress_action="scanning", progress_task=self._task
        )

    async def async_step_scan_done(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """List what was found, or go back to the choices with the reason."""
        if self._task.cancelled() or self._get_entry().state is not ConfigEntryState.LOADED:
            return self.async_abort(reason="line_not_loaded")
        try:
            self._findings = found = self._task.result()
        except PanelError as error:
            return self._scan_form(self._choices, error)
        if found.instruments:
            return self._found_form()
        await self._coordinator().line.release_port()
        if found.problems:
            return self._scan_form(self._choices, found.problems[0])
        key = "only_unknown_found" if found.unknown else found.garbage or "nothing_found"
        failure = PanelError(key, unknown=self._unknown_text())
        return self._scan_form({**self._choices, _OTHER_SETTINGS: not found.unknown}, failure)

    async def async_step_found(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Show the notices about the ticked instruments, and then add them."""
        keys = (user_input or {}).get(_INSTRUMENTS, [])
        found, others = self._findings.instruments, self._neighbours()
        ticked = [config for config in found if _key(config) in keys]
        # A converter that is left unticked is on the line all the same.
        notices = [n for config in ticked for n in converter_notices(config, [*others, *found])]
        return self._show_notices(notices, partial(self._add, ticked))

    async_step_found_elsewhere = async_step_found

    def _add(self, ticked: Sequence[InstrumentConfig]) -> SubentryFlowResult:
        """Add instruments, and switch the line to the settings that they answered at."""
        entry, settings = self._get_entry(), self._findings.settings
        others = self._neighbours()
        chosen: list[InstrumentConfig] = []
        for config in ticked:
            # Another dialog may have added it in the meantime.
            with suppress(InputError):
                placement.check_neighbours(config, [*others, *chosen])
                chosen.append(placement.with_write_ban(config))
        if not chosen:
            return self.async_abort(reason="nothing_added")
        speed = {CONF_BAUDRATE: settings.baudrate, CONF_FRAMING: settings.framing}
        self.hass.config_entries.async_update_entry(entry, data={**entry.data, **speed})
        for config in chosen[:-1]:
            subentry = ConfigSubentry(
                data=MappingProxyType(dump_instrument(config)),
                subentry_type=SUBENTRY_INSTRUMENT,
                title=config.name,
                unique_id=None,
            )
            self.hass.config_entries.async_add_subentry(entry, subentry)
        return self.async_create_entry(
            title=chosen[-1].name,
            data=dump_instrument(chosen[-1]),
            description="scanned",
            description_placeholders={"count": str(len(chosen))},
        )

    def _scan_form(
        self, values: Mapping[str, Any], error: PanelError | None = None
    ) -> SubentryFlowResult:
        # Other settings would cut set-up instruments off.
        names = [_THOROUGH] if self._neighbours() else [_OTHER_SETTINGS, _THOROUGH]
        fields = {vol.Optional(name, default=False): CHECK_BOX for name in names}
        return self._form("scan", fields | converter.fields(), values, error)

    def _found_form(self) -> SubentryFlowResult:
        found = self._findings
        labels = {
            _key(config): f"{config.model.title} · {_place(config.station, config.address_text)}"
            for config in found.instruments
        }
        is_elsewhere = found.settings != load_line(self._get_entry().data)
        return self.async_show_form(
            step_id="found_elsewhere" if is_elsewhere else "found",
            data_schema=vol.Schema(
                {vol.Optional(_INSTRUMENTS, default=list(labels)): tick_list(labels)}
            ),
            description_placeholders={
                "line": f"{found.settings.baudrate} {found.settings.framing}",
                "unknown": self._unknown_text(),
                "warnings": "\n\n".join(self._warnings()),
            },
        )

    def _warnings(self) -> list[str]:
        """Say what is wrong with addresses that were left out, and whether parity is needed."""
        found = self._findings
        warnings = [error_text(self.hass, problem) for problem in found.problems]
        everyone = [*self._neighbours(), *found.instruments]
        if any(
            placement.needs_parity(config, [c for c in everyone if c is not config], found.settings)
            for config in found.instruments
        ):
            warnings.append(lookup(self.hass, _PARITY_TEXT) or "")
        return warnings

    def _unknown_text(self) -> str:
        return ", ".join(_place(s, str(s.address)) for s in self._findings.unknown) or "—"

    def _parse_converters(self, fields: Mapping[str, Any]) -> tuple[Converter | None, list[int]]:
        behind = converter.parse_mode(fields)
        if behind is None or behind.style is None:
            return behind, []
        typed = re.findall(r"[^,\s]+", typed_input.clean(fields.get(CONF_CONVERTER_ID, "")))
        if not typed and not behind.acknowledges:
            raise InputError("converter_ids_needed", mode=behind.mode)
        return behind, sorted({converter.with_id(behind, text).id for text in typed})

    def _show_progress(self, share: float) -> None:
        if (percent := int(100 * share)) != self._percent:
            self._percent = percent
            self.async_update_progress(share)


def _key(config: InstrumentConfig) -> str:
    behind = f"_{config.converter.id:02x}" if config.converter else ""
    return f"{config.model.key}_{config.protocol}_{config.address}{behind}"


def _place(station: Station, address: str) -> str:
    place = f"{TRAITS[station.protocol].title} · {address}"
    behind = station.converter
    return f"{place} · SS-iD {behind.id:02X}" if behind and behind.style else place
