"""The steps that add what a scan found."""

from dataclasses import replace
from types import MappingProxyType
from typing import Any

from homeassistant.config_entries import ConfigSubentry, SubentryFlowResult
import voluptuous as vol

from ..const import CONF_BAUDRATE, CONF_FRAMING, CONF_MODEL, CONF_READ_ONLY, SUBENTRY_INSTRUMENT
from ..devices import placement
from ..devices.model import InstrumentConfig
from ..devices.scan import Findings, Guess
from ..errors import InputError
from ..line import Station
from ..protocols import TRAITS
from ..runtime.stored import dump_instrument, load_line
from ..translate import error_text, lookup
from . import wording
from .fields import ADD_ANYWAY, CHECK_BOX, choice_field, tick_list
from .names import Names
from .notices import NoticeSteps, converter_notices

_INSTRUMENTS = "instruments"
_PARITY_TEXT = "config_subentries.instrument.step.parity_warning.description"


class FoundSteps(NoticeSteps):
    """The list of what answered, a form for each unrecognised device, and then any notices."""

    _findings: Findings
    _ticks: dict[str, Any]
    _chosen_configs: list[InstrumentConfig]
    # For each unrecognised device that is still to be asked about, what it may be.
    _undecided: list[list[Guess]]

    async def async_step_found(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Take the ticked instruments."""
        self._ticks, found = user_input or {}, self._findings
        keys = self._ticks.get(_INSTRUMENTS, [])
        self._chosen_configs = [config for config in found.instruments if _key(config) in keys]
        self._undecided = self._guesses() if self._ticks.get(ADD_ANYWAY) else []
        return self._refuse_clash() or await self.async_step_unknown()

    async_step_found_elsewhere = async_step_found

    async def async_step_unknown(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Ask what an unrecognised device is, and whether to add it."""
        if user_input is not None:
            configs = {guess.config.model.key: guess.config for guess in self._undecided.pop(0)}
            if user_input[ADD_ANYWAY]:
                config = configs[user_input[CONF_MODEL]]
                self._chosen_configs.append(replace(config, read_only=user_input[CONF_READ_ONLY]))
        if self._undecided:
            return self._unknown_form(self._undecided[0])
        # A converter that is left unticked is on the line all the same.
        others = [*self._neighbours(), *self._findings.instruments]
        notices = [n for config in self._chosen_configs for n in converter_notices(config, others)]
        return self._show_notices(notices, self._add)

    async def async_step_line_found(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Offer to switch the line to the settings at which its instruments answer."""
        line = wording.settings_text(self.hass, self._findings.settings)
        if user_input is None:
            return self._form("line_found", {}, line=line)
        self._switch_line()
        return self.async_abort(reason="line_switched", description_placeholders={"line": line})

    def _add(self) -> SubentryFlowResult:
        """Add instruments, and switch the line to the settings that they answered at."""
        if refusal := self._refuse_clash():
            return refusal
        if not self._chosen_configs:
            return self.async_abort(reason="nothing_added")
        entry = self._get_entry()
        names = Names(self.hass, entry, ())
        *others, last = (
            replace(placement.with_write_ban(config), name=names.default(config))
            for config in self._chosen_configs
        )
        self._switch_line()
        for config in others:
            subentry = ConfigSubentry(
                data=MappingProxyType(dump_instrument(config)),
                subentry_type=SUBENTRY_INSTRUMENT,
                title=config.name,
                unique_id=None,
            )
            self.hass.config_entries.async_add_subentry(entry, subentry)
        return self.async_create_entry(
            title=last.name,
            data=dump_instrument(last),
            description="scanned",
            description_placeholders={"count": str(len(self._chosen_configs))},
        )

    def _switch_line(self) -> None:
        entry, settings = self._get_entry(), self._findings.settings
        speed = {CONF_BAUDRATE: settings.baudrate, CONF_FRAMING: settings.framing}
        self.hass.config_entries.async_update_entry(entry, data={**entry.data, **speed})

    def _refuse_clash(self) -> SubentryFlowResult | None:
        """Go back to the list if one clashes, as with an instrument added in another dialog."""
        placed = self._neighbours()
        for config in self._chosen_configs:
            try:
                placement.check_neighbours(config, placed)
            except InputError as error:
                reason = wording.error_text(self.hass, error)
                clash = InputError("ticked_clash", ticked=self._label(config), reason=reason)
                return self._found_form(self._ticks, clash)
            placed.append(replace(config, name=config.default_name))
        return None

    def _found_form(
        self, ticks: dict[str, Any] | None = None, error: InputError | None = None
    ) -> SubentryFlowResult:
        found = self._findings
        labels = {_key(config): self._label(config) for config in found.instruments}
        fields = {vol.Optional(_INSTRUMENTS, default=list(labels)): tick_list(labels)}
        return self._form(
            "found_elsewhere" if self._is_elsewhere() else "found",
            fields | self._anyway_field(),
            ticks,
            error,
            line=wording.settings_text(self.hass, found.settings),
            unknown=self._unknown_text(),
            warnings="\n\n".join(self._warnings()),
        )

    def _unknown_form(self, guesses: list[Guess]) -> SubentryFlowResult:
        models = [guess.config.model.key for guess in guesses]
        # The address is shown in hex too if it may be a unit with hex switches.
        first = max((guess.config for guess in guesses), key=lambda c: c.model.hex_switches)
        fields = {
            vol.Required(CONF_MODEL, default=models[0]): choice_field(models, CONF_MODEL),
            vol.Optional(ADD_ANYWAY, default=False): CHECK_BOX,
            vol.Optional(CONF_READ_ONLY, default=True): CHECK_BOX,
        }
        notes = []
        for config, findings in guesses:
            if config.model.is_other_make:
                notes.append(wording.text(self.hass, "other_make"))
                continue
            key = "failed_checks" if findings else "passed_checks"
            notes.append(wording.text(self.hass, key, model=config.model.title))
            # The advice is about the address and the model that someone has typed.
            notes.append(wording.findings_text(self.hass, findings, advise=False))
        notes.append(wording.text(self.hass, "risk"))
        if self._is_elsewhere():
            notes.append(wording.text(self.hass, "switches_line"))
        return self._form(
            "unknown",
            fields,
            place=_place(first.station, first.address_text),
            line=wording.settings_text(self.hass, self._findings.settings),
            notes="\n\n".join(notes),
        )

    def _is_elsewhere(self) -> bool:
        return self._findings.settings != load_line(self._get_entry().data)

    def _guesses(self) -> list[list[Guess]]:
        return [guesses for guesses in self._findings.unknown.values() if guesses]

    def _anyway_field(self) -> dict[Any, Any]:
        return {vol.Optional(ADD_ANYWAY, default=False): CHECK_BOX} if self._guesses() else {}

    def _label(self, config: InstrumentConfig) -> str:
        label = f"{config.model.title} · {_place(config.station, config.address_text)}"
        if config.converter and not config.converter.style:
            return f"{label} · {wording.text(self.hass, 'mode', mode=config.converter.mode)}"
        return label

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


def _key(config: InstrumentConfig) -> str:
    behind = f"_{config.converter.id:02x}" if config.converter else ""
    return f"{config.model.key}_{config.protocol}_{config.address}{behind}"


def _place(station: Station, address: str) -> str:
    place = f"{TRAITS[station.protocol].title} · {address}"
    behind = station.converter
    return f"{place} · SS-iD {behind.id:02X}" if behind and behind.style else place
