"""The steps that describe one instrument, probe it and save it."""

from collections.abc import Mapping
from contextlib import suppress
from dataclasses import replace
from typing import Any, NamedTuple

from homeassistant.config_entries import SOURCE_RECONFIGURE, SubentryFlowResult
import voluptuous as vol

from ..const import CONF_READ_ONLY
from ..devices import placement
from ..devices.driver import Driver
from ..devices.model import Choice, InstrumentConfig
from ..devices.watches import WatchSettings
from ..errors import InputError, PanelError
from ..runtime.stored import load_line, update_instrument
from ..translate import as_text
from . import instrument_form, probing, watches, wording
from .fields import ADD_ANYWAY, CHECK_BOX, choice_field, unit_field
from .names import Names
from .notices import PARITY_WARNING, NoticeSteps, converter_notices

_SWAP = "swap"


class _Swap(NamedTuple):
    """The instrument whose place was asked for, moved to the place that becomes free."""

    subentry_id: str
    moved: InstrumentConfig


class _Stranger(NamedTuple):
    """A device that failed the model check: as it would be stored, and what the form says of it."""

    config: InstrumentConfig
    notes: str


class ManualSteps(NoticeSteps):
    """The form, then any notices, then what can't be read from the instrument."""

    _config: InstrumentConfig
    _option_defaults: Mapping[str, str | bool]
    _typed: Mapping[str, Any]
    _watches: WatchSettings
    # What the form offers a check box for. A tick counts only for the offer that was shown.
    _swap: _Swap | None = None
    _stranger: _Stranger | None = None

    async def async_step_manual(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Add an instrument."""
        if user_input is None:
            return self._instrument_form({})
        return await self._submit(user_input, None)

    async def async_step_connection(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Change an instrument."""
        if user_input is None:
            return self._instrument_form(instrument_form.shown(self._stored()))
        return await self._submit(user_input, self._stored())

    async def async_step_options(
        self, user_input: dict[str, Any] | None = None
    ) -> SubentryFlowResult:
        """Take what can't be read from the instrument."""
        config = self._config
        typed = {key: value for key, value in (user_input or {}).items() if value is not None}
        # The frontend leaves out a text that was cleared.
        cleared = {key: "" for key, default in self._option_defaults.items() if default == ""}
        options = {**self._option_defaults, **config.options, **cleared, **typed}
        try:
            for key, choice in config.model.choices.items():
                if choice.parse_other and options.get(key) != config.options.get(key):
                    options[key] = choice.parse_other(unit_field(options[key], key))
        except InputError as error:
            return self._options_form(typed, error)
        self._config = replace(config, options=options)
        return self._finish()

    def _instrument_form(
        self, values: Mapping[str, Any], error: PanelError | None = None
    ) -> SubentryFlowResult:
        stored = self._stored() if self.source == SOURCE_RECONFIGURE else None
        fields, offers, notes = instrument_form.fields(stored), {}, []
        if self._swap:
            moved = self._swap.moved
            offers[vol.Optional(_SWAP, default=False)] = CHECK_BOX
            other, address = as_text(moved.name), moved.address_text
            notes.append(wording.text(self.hass, "swap", other=other, address=address))
        if self._stranger:
            offers[vol.Optional(ADD_ANYWAY, default=False)] = CHECK_BOX
            # Read-only moves up, since it is the guard against that risk.
            offers |= {key: field for key, field in fields.items() if key == CONF_READ_ONLY}
            notes.append(self._stranger.notes)
        if stored is None:
            return self._form("manual", offers | fields, values, error, notes="\n\n".join(notes))
        subentry = self._get_reconfigure_subentry()
        driver = self._coordinator().memory.make_driver(subentry.subentry_id, stored)
        return self._form(
            "reconfigure",
            offers | fields | watches.section(subentry),
            {**watches.shown(subentry), **values},
            error,
            notes="\n\n".join(notes),
            controls=wording.controls_text(self.hass, driver.points),
        )

    async def _submit(
        self, user_input: Mapping[str, Any], stored: InstrumentConfig | None
    ) -> SubentryFlowResult:
        # If the form comes back, it may be about another device, so this box starts empty.
        self._typed = {key: value for key, value in user_input.items() if key != ADD_ANYWAY}
        agreed_swap = self._swap if user_input.get(_SWAP) else None
        accepted = self._stranger.config if self._stranger and user_input.get(ADD_ANYWAY) else None
        self._swap = self._stranger = None
        settings = load_line(self._get_entry().data)
        try:
            candidates = instrument_form.parse(user_input, stored, settings)
            self._watches = watches.parse(user_input)
            unmoved = [config for config in candidates if _stays(config, stored)]
            if unmoved and (unmoved == candidates or placement.suits(unmoved[0], settings)):
                # It stays where it was, so it can be renamed while it is switched off.
                config, memory = unmoved[0], self._coordinator().memory
                driver = memory.make_driver(self._reconfigure_subentry_id, config)
            else:
                candidates = self._with_room(candidates, stored, agreed_swap)
                config, driver = await self._probe(candidates, accepted)
        except PanelError as error:
            return self._instrument_form(self._typed, error)
        self._config = placement.with_write_ban(config)
        self._option_defaults = driver.option_defaults
        others = self._neighbours_after(self._swap)
        notices = converter_notices(config, others)
        if not _stays(config, stored) and placement.needs_parity(config, others, settings):
            notices.append(PARITY_WARNING)
        return self._show_notices(notices, self._ask_options)

    def _ask_options(self) -> SubentryFlowResult:
        return self._options_form({}) if self._option_defaults else self._finish()

    def _options_form(
        self, typed: Mapping[str, Any], error: InputError | None = None
    ) -> SubentryFlowResult:
        values = {**self._option_defaults, **self._config.options}
        fields = {
            vol.Required(key, default=values[key]) if default else vol.Optional(key): (
                _option_field(key, self._config.model.choices.get(key))
            )
            for key, default in self._option_defaults.items()
        }
        return self._form("options", fields, {**values, **typed}, error)

    def _finish(self) -> SubentryFlowResult:
        config, entry, swap = self._config, self._get_entry(), self._swap
        stored = self._stored() if self.source == SOURCE_RECONFIGURE else None
        # Another dialog may have changed the line's instruments in the meantime.
        if swap and stored and swap != self._swap_for(config, stored):
            self._swap = swap = None
        try:
            placement.check_neighbours(config, self._neighbours_after(swap))
        except InputError as error:
            return self._instrument_form(self._typed, error)
        renamed = [self.context.get("subentry_id", ""), swap.subentry_id if swap else ""]
        names = Names(self.hass, entry, renamed)
        if not config.name:
            config = replace(config, name=names.default(config))
        elif stored and config.name == stored.name:
            config = replace(config, name=names.following(stored, config))
        if swap:
            name = names.following(self._others()[swap.subentry_id], swap.moved)
            update_instrument(self.hass, entry, swap.subentry_id, replace(swap.moved, name=name))
        return self._save(config, self._watches)

    def _neighbours_after(self, swap: _Swap | None) -> list[InstrumentConfig]:
        return list((self._others() | dict([swap] if swap else [])).values())

    def _swap_for(self, config: InstrumentConfig, stored: InstrumentConfig) -> _Swap | None:
        """Give the swap that makes room for the instrument, if one does."""
        others = self._others()
        for key, other in others.items():
            if moved := placement.swapped(config, stored, other):
                rest = [c for c in others.values() if c is not other]
                with suppress(InputError):
                    placement.check_reach(moved, load_line(self._get_entry().data))
                    placement.check_neighbours(moved, [config, *rest])
                    placement.check_neighbours(config, rest)
                    return _Swap(key, moved)
        return None

    def _with_room(
        self,
        candidates: list[InstrumentConfig],
        stored: InstrumentConfig | None,
        agreed_swap: _Swap | None,
    ) -> list[InstrumentConfig]:
        """Give the candidates that clash with no other instrument."""
        free, errors = [], []
        for config in candidates:
            try:
                placement.check_neighbours(config, self._neighbours())
            except InputError as error:
                # If the address is taken in one protocol, that says more than silence in another.
                if error.key == "address_taken":
                    self._swap = self._swap_for(config, stored) if stored else None
                    if self._swap and self._swap == agreed_swap:
                        return [config]
                    self._typed = {**self._typed, _SWAP: False}
                    raise
                errors.append(error)
            else:
                free.append(config)
        if not free:
            raise errors[0]
        return free

    async def _probe(
        self, candidates: list[InstrumentConfig], accepted: InstrumentConfig | None
    ) -> tuple[InstrumentConfig, Driver]:
        """Give the candidate that answers, and its driver."""
        coordinator = self._coordinator()
        await coordinator.return_to_own_settings()
        if accepted:
            candidates = [
                replace(c, accepted=accepted.accepted) if _stays(c, accepted) else c
                for c in candidates
            ]
        config, driver = await probing.find(self.hass, coordinator.line, candidates)
        if mismatch := driver.model_check.mismatch:
            notes = wording.mismatch_text(self.hass, config, mismatch.findings)
            self._stranger = _Stranger(replace(config, accepted=mismatch.fingerprint), notes)
            await coordinator.line.release_port()
            raise mismatch
        return config, driver


def _stays(config: InstrumentConfig, stored: InstrumentConfig | None) -> bool:
    return stored is not None and (stored.model, stored.station) == (config.model, config.station)


def _option_field(key: str, choice: Choice | None) -> object:
    if choice is None:
        return CHECK_BOX
    if choice.parse_other:
        return choice_field(choice.values, custom=True, optional=True)
    return choice_field(choice.values, key)
