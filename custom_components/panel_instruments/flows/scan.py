"""The steps that search a line and add what was found."""

import asyncio
from collections.abc import Mapping
from contextlib import suppress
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
from . import converter
from .base import Steps
from .fields import CHECK_BOX, flatten, tick_list

_THOROUGH = "thorough"
_OTHER_SETTINGS = "other_settings"
_INSTRUMENTS = "instruments"


class ScanSteps(Steps):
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
        fields = flatten(user_input)
        try:
            behind, ids = self._parse_converters(fields)
        except InputError as error:
            return self._scan_form(user_input, error)
        line, existing = self._coordinator().line, self._neighbours()
        scan = Scan(line, existing, self._show_progress, thorough=fields[_THOROUGH])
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
        key = "only_unknown_found" if found.unknown else found.garbage or "nothing_found"
        failure = PanelError(key, unknown=self._unknown_text())
        return self._scan_form({**self._choices, _OTHER_SETTINGS: not found.unknown}, failure)

    async def async_step_found(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Add the ticked instruments, and switch the line to the settings that they answered at."""
        ticked = (user_input or {}).get(_INSTRUMENTS, [])
        entry, settings = self._get_entry(), self._findings.settings
        others = self._neighbours()
        chosen: list[InstrumentConfig] = []
        for config in self._findings.instruments:
            # Another dialog may have added it in the meantime.
            with suppress(InputError):
                if _key(config) in ticked:
                    placement.check_neighbours(config, [*others, *chosen])
                    chosen.append(config)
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

    async_step_found_elsewhere = async_step_found

    def _scan_form(
        self, values: Mapping[str, Any], error: PanelError | None = None
    ) -> SubentryFlowResult:
        # Other settings would cut set-up instruments off.
        names = [_THOROUGH] if self._neighbours() else [_OTHER_SETTINGS, _THOROUGH]
        fields = {vol.Optional(name, default=False): CHECK_BOX for name in names}
        return self._form("scan", fields | converter.CONVERTER_FIELDS, values, error)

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
            },
            last_step=True,
        )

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
